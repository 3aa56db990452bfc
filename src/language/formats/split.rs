//! Cuts the body of a system file into equations, and marks names and implied products in each.

use super::names::leading_name;
use super::wrappers::{unwrap_equalities, unwrap_list};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax::functions::{is_function, not_a_polynomial};
use crate::language::syntax::lexer::Token;
use crate::language::syntax::tokens::Placed;

fn span_of(placed: &Placed) -> Span {
    Span::new(placed.0, placed.2)
}

fn breaks_line(source: &Source, before: &Placed, after: &Placed) -> bool {
    source.slice(Span::new(before.2, after.0)).contains('\n')
}

fn ends_operand(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Word(_)
            | Name(_)
            | Terms(_)
            | Integer(_)
            | Decimal(_)
            | Superscript(_)
            | CloseParen
            | CloseBracket
            | CloseBrace
    )
}

fn starts_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Word(_) | Integer(_) | Decimal(_) | OpenParen)
}

fn is_separator(token: Token) -> bool {
    matches!(token, Token::Comma | Token::Semicolon | Token::And)
}

fn has_equals(tokens: &[Placed]) -> bool {
    tokens
        .iter()
        .any(|placed| matches!(placed.1, Token::Assign | Token::Equal))
}

pub(super) fn nesting_change(token: Token) -> isize {
    match token {
        Token::OpenParen | Token::OpenBracket | Token::OpenBrace => 1,
        Token::CloseParen | Token::CloseBracket | Token::CloseBrace => -1,
        _ => 0,
    }
}

/// The non-empty stretches between commas and semicolons.
pub(super) fn at_separators<'s>(tokens: impl Iterator<Item = Placed<'s>>) -> Vec<Span> {
    let mut pieces = Vec::new();
    let mut piece: Option<Span> = None;
    for placed in tokens {
        if is_separator(placed.1) {
            pieces.extend(piece.take());
        } else {
            piece = Some(piece.unwrap_or(span_of(&placed)).to(span_of(&placed)));
        }
    }
    pieces.extend(piece);
    pieces
}

/// Splits plain equations at commas and semicolons, and at line ends unless the file ends its
/// lines with those.
pub(super) fn plain_equations(source: &Source, mut tokens: Vec<Placed>) -> Result<Vec<Span>> {
    unwrap_equalities(&mut tokens);
    let tokens = unwrap_list(&tokens);
    let punctuated = tokens
        .windows(2)
        .any(|pair| is_separator(pair[0].1) && breaks_line(source, &pair[0], &pair[1]));
    if punctuated {
        return Ok(at_separators(tokens.iter().copied()));
    }
    let mut equations = Vec::new();
    for piece in tokens.split(|placed| is_separator(placed.1)) {
        split_lines(source, piece, &mut equations)?;
    }
    Ok(equations)
}

/// Refuses `1,5`, which may be one number or the end of an equation and the start of the next.
pub(super) fn refuse_decimal_commas<'s>(
    source: &Source,
    tokens: impl Iterator<Item = Placed<'s>>,
) -> Result<()> {
    use Token::*;
    let mut window = [(0, Semicolon, 0); 4];
    for placed in tokens {
        window = [window[1], window[2], window[3], placed];
        if let [
            (_, before, _),
            (start, Integer(_), a),
            (b, Comma, c),
            (d, Integer(_) | Decimal(_), end),
        ] = window
            && (a, c) == (b, d)
            && before != Caret
        {
            let span = Span::new(start, end);
            return Err(Error::new(format!(
                "`{}` looks like a decimal comma",
                source.excerpt(span)
            ))
            .at(span)
            .note(
                "write decimals with a point; between two equations, put a blank after the comma",
            ));
        }
    }
    Ok(())
}

/// Splits at each line end where an equation can stop and another can start.
fn split_lines(source: &Source, tokens: &[Placed], equations: &mut Vec<Span>) -> Result<()> {
    let (mut start, mut at, mut depth, mut has_sides) = (0, 0, 0, false);
    for line in tokens.chunk_by(|before, after| !breaks_line(source, before, after)) {
        if at > 0 && depth <= 0 && ends_operand(tokens[at - 1].1) {
            let alike = has_sides == has_equals(line);
            let is_new = match line[0].1 {
                Token::Plus if has_sides || !alike => alike,
                Token::Minus if alike => true,
                Token::Plus | Token::Minus => {
                    return Err(Error::new(
                        "this line may continue the equation above or start a new one",
                    )
                    .at(span_of(&line[0]))
                    .note("end each equation with `,` or `;`"));
                }
                first => starts_operand(first),
            };
            if is_new {
                equations.push(Span::new(tokens[start].0, tokens[at - 1].2));
                (start, has_sides) = (at, false);
            }
        }
        has_sides |= has_equals(line);
        depth += line
            .iter()
            .map(|placed| nesting_change(placed.1))
            .sum::<isize>();
        at += line.len();
    }
    equations.extend(tokens.last().map(|last| Span::new(tokens[start].0, last.2)));
    Ok(())
}

/// Prepares one equation for the grammar. `separator` is what must stand between two of them.
pub(super) fn refine<'s>(
    source: &Source,
    mut raw: &[Placed<'s>],
    separator: &str,
) -> impl Iterator<Item = Result<Placed<'s>>> {
    let mut previous = None;
    let pairs = std::iter::from_fn(move || {
        let &(start, token, _) = raw.first()?;
        let token = match (token, previous) {
            // What is left of `Eq(a, b)`.
            (Token::Comma, _) => Token::Equal,
            // An exponent as in LaTeX.
            (Token::OpenBrace, Some((_, Token::Caret, _))) => Token::OpenParen,
            (Token::CloseBrace, _) => Token::CloseParen,
            _ => token,
        };
        let sign = sign_before(source, previous, raw, separator).transpose();
        let (token, length) =
            leading_name(raw).map_or((token, 1), |(name, n)| (Token::Name(name), n));
        previous = Some((start, token, raw[length - 1].2));
        raw = &raw[length..];
        Some([
            sign.map(|sign| sign.map(|sign| (start, sign, start))),
            previous.map(Ok),
        ])
    });
    pairs.flatten().flatten()
}

/// The sign that is left unwritten before the first of `tokens`, as in `2x` or `x²`.
fn sign_before(
    source: &Source,
    previous: Option<Placed>,
    tokens: &[Placed],
    separator: &str,
) -> Result<Option<Token<'static>>> {
    use Token::*;
    let next = &tokens[0];
    match (previous, tokens) {
        (_, [(_, Superscript(_), _), ..]) => Ok(Some(Caret)),
        (_, [(_, Terms(_), _), ..]) => Ok(Some(Plus)),
        (_, [(_, Word(word), _), (_, OpenParen | OpenBracket, _), ..]) if is_function(word) => {
            Err(not_a_polynomial(word).at(span_of(next)))
        }
        (Some(previous), _) if ends_operand(previous.1) && starts_operand(next.1) => {
            if breaks_line(source, &previous, next) {
                let span = span_of(&previous);
                let message = format!(
                    "a {separator} or an operator is missing after `{}`",
                    source.excerpt(span)
                );
                return Err(Error::new(message).at(span));
            }
            if matches!(next.1, Integer(_) | Decimal(_)) && previous.1 != CloseParen {
                let span = span_of(next);
                return Err(Error::new(format!(
                    "an operator is missing before `{}`",
                    source.excerpt(span)
                ))
                .at(span));
            }
            Ok(Some(Implied))
        }
        _ => Ok(None),
    }
}
