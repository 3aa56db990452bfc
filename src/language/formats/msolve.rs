//! msolve's input files, which `polysol gb` also writes, and the bases that msolve writes.

use std::io::{self, Write};

use polysol_core::field::Field;
use polysol_core::poly::{Notation, write_terms};

use super::names::{header_tokens, name_list};
use super::outline::{Format, Input, Outline, Variables, tokens};
use super::{doubts, split};
use crate::base::error::{Error, Result};
use crate::base::source::Span;
use crate::language::syntax::lexer::Token;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::text::write_poly;
use crate::language::value::{Poly, PolyRing};

/// A line of names, then a line with one integer. Either may end in a comma.
pub(super) fn outline(input: Input, first: Span, second: Span) -> Result<Option<Outline>> {
    use Token::*;
    let source = input.source;
    let numbers = header_tokens(source, second).unwrap_or_default();
    let ([(start, Integer(digits), end)]
    | [(start, Integer(digits), end), (_, Comma | Semicolon, _)]) = numbers[..]
    else {
        return Ok(None);
    };
    let Some(variables) = header_tokens(source, first).and_then(|tokens| name_list(&tokens)) else {
        return Ok(None);
    };
    // One word above a count of equations is the title of a PHCpack file, unless it is used below.
    let body = input.rest(second.end());
    let below = source.slice(body);
    if variables.len() == 1 && below.contains(';') && !below.contains(&*variables[0].text()) {
        return Ok(None);
    }
    let characteristic = (digits.parse().unwrap_or(u64::MAX), Span::new(start, end));
    let outline = with_body(input, variables, characteristic, body)?;
    if doubts::has_comma_in_digits(below) {
        doubts::refuse_decimal_commas(
            source,
            tokens(source, body, outline.dialect),
            doubts::is_packed(below),
        )?;
    }
    Ok(Some(outline))
}

/// A basis as `msolve -g` writes it: the comments before `start` give the field and the variables.
pub(super) fn outline_of_basis(input: Input, start: usize) -> Result<Option<Outline>> {
    let source = input.source;
    let comments = source.slice(Span::new(source.offset, start));
    // The rest of the line after the first of these phrases that occurs.
    let after = |phrases: &[&str]| {
        let at = (phrases.iter()).find_map(|phrase| Some(comments.find(phrase)? + phrase.len()))?;
        let line = comments[at..].lines().next().unwrap_or_default();
        Some(Span::new(
            source.offset + at,
            source.offset + at + line.len(),
        ))
    };
    let field = after(&["field characteristic:", "for input in characteristic"]);
    let names = after(&["variable order:", "for variable order"]);
    let Some(field) = field else {
        return Ok(None);
    };
    let characteristic = source.slice(field).trim().parse().ok();
    let variables = names.and_then(|names| name_list(&header_tokens(source, names)?));
    let Some((characteristic, variables)) = characteristic.zip(variables) else {
        return Err(Error::new("this looks like a basis from msolve, but its header is damaged")
            .at(field)
            .note("it needs `#field characteristic:` with a number, and `#variable order:` with names"));
    };
    with_body(input, variables, (characteristic, field), input.rest(start)).map(Some)
}

fn with_body(
    input: Input,
    variables: Vec<Symbol>,
    characteristic: (u64, Span),
    body: Span,
) -> Result<Outline> {
    let dialect = input.survey(body, &variables, Runs::Anywhere)?;
    let all = || tokens(input.source, body, dialect);
    let relations = match all().next() {
        Some((_, Token::OpenBracket, _)) => {
            split::at_separators(split::unwrap_list(&Vec::from_iter(all())).iter().copied())
        }
        _ => split::at_separators(all()),
    };
    Ok(Outline {
        variables: Variables::Listed(variables),
        characteristic: Some(characteristic),
        relations,
        ..Outline::new(Format::Msolve, dialect)
    })
}

/// Writes polynomials as an msolve file, one at a time. The format cannot declare an imaginary unit,
/// the only generator that a file's field can have, so that is written `sqrt(-1)`.
pub(crate) fn write_msolve(
    out: &mut dyn Write,
    ring: &PolyRing,
    variables: &[String],
    polys: impl Iterator<Item = impl AsRef<Poly>>,
) -> io::Result<()> {
    let field = ring.field();
    write!(out, "{}\n{}\n", variables.join(","), field.characteristic())?;
    let (mut text, unit) = (String::new(), field.parameter_names().pop());
    for (index, f) in polys.enumerate() {
        text.clear();
        text.push_str(if index == 0 { "" } else { ",\n" });
        match &unit {
            None => write_poly(&mut text, ring, f.as_ref(), false),
            Some(unit) => write_terms(
                &mut text,
                ring.names(),
                f.as_ref(),
                Notation::Long,
                |text, term| {
                    field.write_with(text, &term.1, false);
                    *text = text.replace(unit, "sqrt(-1)");
                },
            ),
        }
        out.write_all(text.as_bytes())?;
    }
    out.write_all(if text.is_empty() { b"0\n" } else { b"\n" })
}
