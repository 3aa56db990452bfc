//! SymbolicData's polynomial systems: XML with the root `INTPS`.

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::names::name_list;
use super::outline::{DIALECT, FORMATS, Format, Input, Outline, Variables, tokens};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax::terms::Runs;

/// An element with the place of its start tag, and of its text if it has any.
struct Element<'s> {
    name: &'s str,
    parent: &'s str,
    span: Span,
    texts: Vec<Span>,
}

pub(super) fn is_xml(text: &str) -> bool {
    let tag = text.trim_start().strip_prefix('<');
    tag.is_some_and(|tag| tag.starts_with(|c: char| c.is_alphabetic() || "?!".contains(c)))
}

pub(super) fn outline(input: Input) -> Result<Outline> {
    let source = input.source;
    let elements = elements(source)?;
    if let Some(root) = elements.first().filter(|root| root.name != "INTPS") {
        let message = format!("this XML holds `{}`, and not `INTPS`", root.name);
        return Err(Error::new(message).at(root.span).note(FORMATS));
    }
    let mut outline = Outline::new(Format::SymbolicData, DIALECT);
    let mut has_basis = false;
    for element in &elements {
        let is_repeated = match (element.parent, element.name) {
            ("INTPS", "vars") => {
                let text = element.text(source)?;
                input.survey(text, &[], Runs::Nowhere)?;
                let names = name_list(&Vec::from_iter(tokens(source, text, DIALECT)));
                let names = names.ok_or_else(|| {
                    Error::new("expected names with commas between them").at(text)
                })?;
                names
                    .iter()
                    .for_each(|name| outline.dialect.notice(&name.text()));
                !matches!(
                    std::mem::replace(&mut outline.variables, Variables::Listed(names)),
                    Variables::Unsaid
                )
            }
            ("INTPS", "basedomain") => {
                let text = element.text(source)?;
                (outline
                    .characteristic
                    .replace((characteristic(source, text)?, text)))
                .is_some()
            }
            ("INTPS", "basis") => std::mem::replace(&mut has_basis, true),
            ("basis", "poly") => {
                let text = element.text(source)?;
                let found = input.survey(text, &[], Runs::Anywhere)?.variable_e;
                let known = outline.dialect.variable_e;
                outline.dialect.variable_e = [0, 1].map(|k| known[k] || found[k]);
                outline.relations.push(text);
                false
            }
            ("basis" | "poly" | "vars", name) | (_, name @ "poly") => {
                let message = format!("`{name}` cannot stand inside `{}`", element.parent);
                return Err(Error::new(message).at(element.span));
            }
            _ => false,
        };
        if is_repeated {
            return Err(Error::new(format!("this is a second `{}`", element.name)).at(element.span));
        }
        if let ("basis", [text, ..]) = (element.name, &element.texts[..]) {
            return Err(Error::new("a polynomial must stand in `<poly>…</poly>`").at(*text));
        }
    }
    outline.dialect.runs = Runs::Anywhere;
    Ok(outline)
}

impl Element<'_> {
    /// The text is read where it stands, so it must be in one piece and mean itself.
    fn text(&self, source: &Source) -> Result<Span> {
        match self.texts[..] {
            [text] if !source.slice(text).contains(['&', '#', '%']) => Ok(text),
            [] => Err(Error::new(format!("this `{}` is empty", self.name)).at(self.span)),
            _ => Err(Error::new(format!(
                "this `{}` must hold plain text, without entities or comments",
                self.name
            ))
            .at(self.span)),
        }
    }
}

fn characteristic(source: &Source, domain: Span) -> Result<u64> {
    let text = source.slice(domain).trim();
    let order = text
        .strip_prefix("GF(")
        .and_then(|rest| rest.strip_suffix(')'));
    match text {
        "Q" | "QQ" | "Z" | "ZZ" => Ok(0),
        _ => (order.and_then(|order| order.trim().parse().ok()))
            .ok_or_else(|| Error::new("the base domain must be `Q`, `Z` or `GF(p)`").at(domain)),
    }
}

/// All elements, in the order of their start tags.
fn elements(source: &Source) -> Result<Vec<Element<'_>>> {
    let text = source.text.trim_start();
    let offset = source.offset + source.text.len() - text.len();
    let place = |part: xmlparser::StrSpan| Span::new(offset + part.start(), offset + part.end());
    let (mut elements, mut open) = (Vec::<Element>::new(), Vec::<usize>::new());
    let mut read = Span::new(offset, offset);
    for token in Tokenizer::from(text) {
        let token = token.map_err(|error| {
            Error::new(format!("this XML is damaged: {error}"))
                .at(Span::new(read.end(), read.end()))
        })?;
        read = place(token.span());
        let innermost = open.last().copied();
        match token {
            Token::ElementStart { local, .. } => {
                open.push(elements.len());
                elements.push(Element {
                    name: local.as_str(),
                    parent: innermost.map_or("", |parent| elements[parent].name),
                    span: read,
                    texts: Vec::new(),
                });
            }
            Token::ElementEnd {
                end: ElementEnd::Close(_, name),
                ..
            } if innermost.is_none_or(|own| elements[own].name != name.as_str()) => {
                return Err(Error::new(format!(
                    "this closes `{name}`, which is not the open element"
                ))
                .at(read));
            }
            Token::ElementEnd {
                end: ElementEnd::Close(..) | ElementEnd::Empty,
                ..
            } => drop(open.pop()),
            Token::Text { text } | Token::Cdata { text, .. } if !text.trim().is_empty() => {
                if let Some(own) = innermost {
                    elements[own].texts.push(place(text));
                }
            }
            _ => {}
        }
    }
    match open.pop() {
        Some(own) => Err(
            Error::new(format!("this `{}` is never closed", elements[own].name))
                .at(elements[own].span),
        ),
        None => Ok(elements),
    }
}
