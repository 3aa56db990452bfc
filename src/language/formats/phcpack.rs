//! PHCpack's files: the number of equations and perhaps of variables, that many polynomials that
//! end in `;`, and then any text.

use super::names::header_tokens;
use super::outline::{DIALECT, Format, Input, Outline, Variables, tokens};
use super::{doubts, split};
use crate::base::error::{Error, Result};
use crate::base::source::Span;
use crate::language::syntax::is_blank;
use crate::language::syntax::lexer::{Token, lex};
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

const LAYOUT: &str = "a first line with only a number starts a file in PHCpack's format";

pub(super) fn outline(input: Input, counts_at: Span) -> Result<Option<Outline>> {
    let (source, rest) = (input.source, input.rest(counts_at.end()));
    let count = |placed: &Placed| match placed.1 {
        Token::Integer(digits) => digits.parse::<usize>().ok(),
        _ => None,
    };
    let counts = header_tokens(source, counts_at)
        .and_then(|tokens| tokens.iter().map(count).collect::<Option<Vec<_>>>());
    let (equation_count, variable_count) = match counts.as_deref() {
        Some(&[n]) if n > 0 => (n, n),
        Some(&[n, m]) if n > 0 => (n, m),
        _ => return Ok(None),
    };
    let ends = lex(source.slice(rest), rest.start(), DIALECT)
        .filter(|lexeme| lexeme.token == Ok(Token::Semicolon));
    let ends: Vec<usize> = ends.take(equation_count).map(|lexeme| lexeme.end).collect();
    let announced = format!("the file announces {equation_count} polynomials");
    let end = match ends.last() {
        Some(&end) if ends.len() == equation_count => end,
        None if is_blank(source.slice(rest)) => return Ok(None),
        _ => {
            let message = format!("{announced}, but {} end in `;`", ends.len());
            return Err(Error::new(message).at(counts_at).note(LAYOUT));
        }
    };
    let body = Span::new(rest.start(), end);
    if let Some(surplus) = leading_polynomial(input, body) {
        let message = format!("{announced}, but here is one more");
        return Err(Error::new(message).at(surplus).note(LAYOUT));
    }
    let dialect = input.survey(body, &[], Runs::Anywhere)?;
    doubts::refuse_decimal_commas(source, tokens(source, body, dialect), false)?;
    Ok(Some(Outline {
        variables: Variables::Counted(variable_count, counts_at),
        relations: split::at_separators(tokens(source, body, dialect)),
        ..Outline::new(Format::Phcpack, dialect)
    }))
}

/// The polynomial in the body's own words that the text after it starts with, if there is one.
fn leading_polynomial(input: Input, body: Span) -> Option<Span> {
    use Token::*;
    let (known, rest) = (input.source.slice(body), input.rest(body.end()));
    let (mut span, mut has_name) = (None::<Span>, false);
    for lexeme in lex(input.source.slice(rest), rest.start(), DIALECT) {
        match lexeme.token.ok()? {
            Semicolon => return span.filter(|_| has_name),
            Word(word) if known.contains(word) => has_name = true,
            Terms(_) | Integer(_) | Decimal(_) | Superscript(_) => {}
            Plus | Minus | Star | Slash | Caret | OpenParen | CloseParen | Assign => {}
            _ => return None,
        }
        let own = Span::new(lexeme.start, lexeme.end);
        span = Some(span.unwrap_or(own).to(own));
    }
    None
}
