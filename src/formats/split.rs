//! Cuts the body of a system file into equations, and marks names and implied products in each.

use crate::error::{Error, Result};
use crate::source::{Source, Span};
use crate::syntax::lexer::{self, Token};
use crate::syntax::symbol::Symbol;
use crate::syntax::tokens::Placed;

/// Names that are never read as a variable times a bracket.
const FUNCTIONS: &[&str] = &[
    "abs", "acos", "arccos", "arcsin", "arctan", "asin", "atan", "cos", "cosh", "cot", "exp", "ln",
    "log", "max", "min", "sin", "sinh", "sqrt", "tan", "tanh",
];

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
        Word(_) | Name(_) | Integer(_) | Decimal(_) | Superscript(_) | CloseParen | CloseBracket
    )
}

fn starts_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Word(_) | Integer(_) | Decimal(_) | OpenParen)
}

fn is_separator(token: Token) -> bool {
    matches!(token, Token::Comma | Token::Semicolon)
}

fn has_equals(tokens: &[Placed]) -> bool {
    tokens
        .iter()
        .any(|placed| matches!(placed.1, Token::Assign | Token::Equal))
}

fn nesting_change(token: Token) -> isize {
    match token {
        Token::OpenParen | Token::OpenBracket | Token::OpenBrace => 1,
        Token::CloseParen | Token::CloseBracket | Token::CloseBrace => -1,
        _ => 0,
    }
}

/// The inside of a list as SymPy, Maple or Mathematica write it, or else all of `tokens`.
pub(super) fn unwrap_list<'t, 's>(tokens: &'t [Placed<'s>]) -> &'t [Placed<'s>] {
    use Token::*;
    let list = match tokens {
        [(_, Word(_), _), (_, Colon, _), (_, Assign, _), list @ ..]
        | [(_, Word(_), _), (_, Assign, _), list @ ..] => list,
        _ => tokens,
    };
    let list = match list {
        [list @ .., (_, Semicolon | Colon, _)] => list,
        _ => list,
    };
    match list {
        [(_, OpenBracket, _), inside @ .., (_, CloseBracket, _)]
        | [(_, OpenBrace, _), inside @ .., (_, CloseBrace, _)] => inside,
        _ => tokens,
    }
}

/// The non-empty stretches between commas and semicolons.
pub(super) fn at_separators<'t, 's>(tokens: &'t [Placed<'s>]) -> Vec<&'t [Placed<'s>]> {
    let pieces = tokens.split(|placed| is_separator(placed.1));
    pieces.filter(|piece| !piece.is_empty()).collect()
}

/// Splits plain equations at commas and semicolons, and at line ends unless the file ends its
/// lines with those.
pub(super) fn plain_equations<'t, 's>(
    source: &Source,
    tokens: &'t [Placed<'s>],
) -> Result<Vec<&'t [Placed<'s>]>> {
    let punctuated = tokens
        .windows(2)
        .any(|pair| is_separator(pair[0].1) && breaks_line(source, &pair[0], &pair[1]));
    refuse_decimal_commas(source, tokens)?;
    if punctuated {
        return Ok(at_separators(tokens));
    }
    let mut equations = Vec::new();
    for piece in at_separators(tokens) {
        split_lines(source, piece, &mut equations)?;
    }
    Ok(equations)
}

/// Refuses `1,5`, which may be one number or the end of an equation and the start of the next.
fn refuse_decimal_commas(source: &Source, tokens: &[Placed]) -> Result<()> {
    use Token::*;
    for (index, window) in tokens.windows(3).enumerate() {
        if let [(start, Integer(_), a), (b, Comma, c), (d, Integer(_), end)] = *window
            && (a, c) == (b, d)
            && !matches!(tokens[..index], [.., (_, Caret, _)])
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
fn split_lines<'t, 's>(
    source: &Source,
    tokens: &'t [Placed<'s>],
    equations: &mut Vec<&'t [Placed<'s>]>,
) -> Result<()> {
    let (mut start, mut at, mut depth, mut has_sides) = (0, 0, 0, false);
    for line in tokens.chunk_by(|before, after| !breaks_line(source, before, after)) {
        if at > 0 && depth <= 0 && ends_operand(tokens[at - 1].1) {
            let alike = has_sides == has_equals(line);
            let is_new = match line[0].1 {
                Token::Plus => has_sides && alike,
                Token::Minus if !alike => {
                    return Err(Error::new(
                        "this line may continue the equation above or start a new one",
                    )
                    .at(span_of(&line[0]))
                    .note("end each equation with `,` or `;`"));
                }
                first => first == Token::Minus || starts_operand(first),
            };
            if is_new {
                equations.push(&tokens[start..at]);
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
    equations.push(&tokens[start..]);
    Ok(())
}

/// The name that `tokens` start with, and how many of them spell it: `x(1)` and `x[1]` are names.
pub(super) fn leading_name(tokens: &[Placed]) -> Option<(Symbol, usize)> {
    use Token::*;
    let (_, Word(word), _) = tokens.first()? else {
        return None;
    };
    let (mut name, mut length) = (lexer::name(word), 1);
    while let [
        (_, OpenParen, _),
        (_, Integer(index), _),
        (_, CloseParen, _),
        ..,
    ]
    | [
        (_, OpenBracket, _),
        (_, Integer(index), _),
        (_, CloseBracket, _),
        ..,
    ] = tokens[length..]
    {
        if is_function(word) {
            break;
        }
        name = match tokens[length].1 {
            OpenParen => Symbol::new(&format!("{name}({index})")),
            _ => Symbol::new(&format!("{name}_{index}")),
        };
        length += 3;
    }
    Some((name, length))
}

pub(super) fn is_function(word: &str) -> bool {
    FUNCTIONS
        .iter()
        .any(|function| function.eq_ignore_ascii_case(word))
}

/// Prepares one equation for the grammar. `separator` is what must stand between two of them.
pub(super) fn refine<'s>(
    source: &Source,
    raw: &[Placed<'s>],
    separator: &str,
) -> Result<Vec<Placed<'s>>> {
    let mut refined: Vec<Placed> = Vec::with_capacity(raw.len());
    let mut index = 0;
    while let Some(placed @ &(start, token, _)) = raw.get(index) {
        if let Some(previous) = refined.last()
            && ends_operand(previous.1)
            && starts_operand(token)
        {
            if breaks_line(source, previous, placed) {
                let span = span_of(previous);
                let message = format!(
                    "a {separator} or an operator is missing after `{}`",
                    source.excerpt(span)
                );
                return Err(Error::new(message).at(span));
            }
            if matches!(token, Token::Integer(_) | Token::Decimal(_))
                && previous.1 != Token::CloseParen
            {
                let span = span_of(placed);
                return Err(Error::new(format!(
                    "an operator is missing before `{}`",
                    source.excerpt(span)
                ))
                .at(span));
            }
            refined.push((start, Token::Implied, start));
        }
        if let Token::Word(word) = token
            && matches!(
                raw.get(index + 1),
                Some((_, Token::OpenParen | Token::OpenBracket, _))
            )
            && is_function(word)
        {
            return Err(Error::new(format!("`{word}(…)` is not a polynomial"))
                .at(span_of(placed))
                .note(
                    "give its value a variable of its own, and add the equation that it satisfies",
                ));
        }
        if matches!(token, Token::Superscript(_)) {
            refined.push((start, Token::Caret, start));
        }
        let (token, length) =
            leading_name(&raw[index..]).map_or((token, 1), |(name, n)| (Token::Name(name), n));
        index += length;
        refined.push((start, token, raw[index - 1].2));
    }
    Ok(refined)
}
