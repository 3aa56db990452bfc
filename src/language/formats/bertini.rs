//! Bertini's input: settings between `CONFIG` and `END;`, which concern only its own method, then
//! declarations and definitions up to the next `END;`.

use super::names::{leading_name, name_list};
use super::outline::{DIALECT, Format, Input, Outline, Variables, span_of, tokens};
use crate::base::error::{Error, Result};
use crate::base::source::Span;
use crate::language::syntax::lexer::{Token, lex};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

#[derive(Clone, Copy)]
enum Declares {
    Variables,
    Functions,
    /// Names that need a value, from the file or from the command line.
    Constants,
    /// What has no place among affine solutions of one system, with the reason.
    Refused(&'static str),
}

const DECLARATIONS: &[(&str, Declares)] = &[
    ("variable_group", Declares::Variables),
    ("variable", Declares::Variables),
    ("function", Declares::Functions),
    ("constant", Declares::Constants),
    ("subfunction", Declares::Constants),
    ("parameter", Declares::Constants),
    ("random", Declares::Constants),
    ("random_real", Declares::Constants),
    ("pathvariable", Declares::Constants),
    (
        "hom_variable_group",
        Declares::Refused(
            "solutions are affine: write `variable_group`, and add an equation that fixes the scale",
        ),
    ),
    (
        "definedSubfunction",
        Declares::Refused("write the function out in the file"),
    ),
];

fn declaration(word: &str) -> Option<Declares> {
    Some(DECLARATIONS.iter().find(|entry| entry.0 == word)?.1)
}

fn is_word(token: Token, wanted: &str) -> bool {
    matches!(token, Token::Word(word) if word.eq_ignore_ascii_case(wanted))
}

pub(super) fn outline(input: Input, line: Span) -> Result<Option<Outline>> {
    let (source, text) = (input.source, input.source.slice(line));
    let first = text
        .split(|c: char| c.is_whitespace() || c == '%')
        .next()
        .unwrap_or_default();
    let starts_section = ["CONFIG", "INPUT"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(first));
    let declares = declaration(first).is_some() && text.contains([';', ',']);
    let rest = input.rest(line.start());
    if !(starts_section || declares) || !source.slice(rest).contains("function") {
        return Ok(None);
    }
    let body = body(input, rest)?;
    let dialect = input.survey(body, &[], Runs::Anywhere)?;
    let all = Vec::from_iter(tokens(source, body, dialect));
    let mut reader = Statements {
        input,
        outline: Outline::new(Format::Bertini, dialect),
        variables: Vec::new(),
        awaited: Vec::new(),
    };
    for statement in all.split(|placed| placed.1 == Token::Semicolon) {
        if let Some(span) = span_of(statement) {
            reader.read(statement, span)?;
        }
    }
    reader.finish().map(Some)
}

/// The text between `INPUT` and `END`, of which either may be missing.
fn body(input: Input, rest: Span) -> Result<Span> {
    let lexemes = lex(input.source.slice(rest), rest.start(), DIALECT);
    let mut lexemes = lexemes
        .map(|lexeme| {
            (
                lexeme.start,
                lexeme.token.unwrap_or(Token::Colon),
                lexeme.end,
            )
        })
        .peekable();
    let mut start = rest.start();
    if let Some(config) = lexemes.next_if(|placed| is_word(placed.1, "CONFIG")) {
        let end = lexemes.find(|placed| is_word(placed.1, "END"));
        let unended = || Error::new("this section has no `END;`").at(Span::new(config.0, config.2));
        start = end.ok_or_else(unended)?.2;
    }
    while let Some(placed) =
        lexemes.next_if(|next| next.1 == Token::Semicolon || is_word(next.1, "INPUT"))
    {
        start = placed.2;
    }
    let mut previous = Token::Semicolon;
    let end = lexemes.find(|placed| {
        std::mem::replace(&mut previous, placed.1) == Token::Semicolon && is_word(placed.1, "END")
    });
    Ok(Span::new(start, end.map_or(rest.end(), |end| end.0)))
}

struct Statements<'a> {
    input: Input<'a>,
    outline: Outline,
    variables: Vec<Symbol>,
    /// The functions and constants, each with its declaration.
    awaited: Vec<(Symbol, Span)>,
}

impl Statements<'_> {
    fn read(&mut self, statement: &[Placed], span: Span) -> Result<()> {
        if let Some((name, length)) = leading_name(statement)
            && let [(_, Token::Assign, _), value @ ..] = &statement[length..]
            && let Some(value) = span_of(value)
        {
            self.outline.definitions.push((name, value));
            return Ok(());
        }
        let declared = match statement {
            [(_, Token::Word(word), _), list @ ..] => declaration(word).zip(Some(list)),
            _ => None,
        };
        let Some((declares, list)) = declared else {
            return Err(
                Error::new("expected a declaration or `name = …;` in Bertini's input")
                    .at(span)
                    .note("subexpressions with arguments are not read"),
            );
        };
        let names = name_list(list).ok_or_else(|| {
            Error::new("expected names with commas between them, and a `;`").at(span)
        })?;
        match declares {
            Declares::Variables => self.variables.extend(names),
            Declares::Constants => self
                .awaited
                .extend(names.into_iter().map(|name| (name, span))),
            Declares::Functions => {
                let places = list
                    .split(|placed| placed.1 == Token::Comma)
                    .filter_map(span_of);
                for (name, place) in names.into_iter().zip(places) {
                    self.awaited.push((name, place));
                    self.outline.relations.push(place);
                }
            }
            Declares::Refused(remedy) => {
                let word = self
                    .input
                    .source
                    .slice(Span::new(statement[0].0, statement[0].2));
                return Err(Error::new(format!("Bertini's `{word}` is not supported"))
                    .at(span)
                    .note(remedy));
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Outline> {
        let defined: rustc_hash::FxHashSet<_> = self
            .outline
            .definitions
            .iter()
            .map(|entry| entry.0)
            .collect();
        let is_missing = |name| !defined.contains(name) && !self.input.is_given(*name);
        if let Some((name, span)) = self.awaited.iter().find(|entry| is_missing(&entry.0)) {
            return Err(
                Error::new(format!("`{name}` is declared, but has no value"))
                    .at(*span)
                    .note(format!(
                        "add a line `{name} = …;`, or give it one with --set {name}=…"
                    )),
            );
        }
        self.outline.variables = Variables::Listed(self.variables);
        Ok(self.outline)
    }
}
