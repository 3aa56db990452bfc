//! Cuts the body of a file into relations, and marks names and implied products in each.

use super::names::leading_name;
use super::outline::place;
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::problems::{Function, is_function, is_relation_name, not_a_polynomial};
use crate::language::syntax::lexer::Token;
use crate::language::syntax::tokens::Placed;

pub(super) fn breaks_line(source: &Source, before: &Placed, after: &Placed) -> bool {
    source.slice(Span::new(before.2, after.0)).contains('\n')
}

pub(super) fn ends_operand(token: Token) -> bool {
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

pub(super) fn starts_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Word(_) | Integer(_) | Decimal(_) | OpenParen)
}

pub(super) fn is_separator(token: Token) -> bool {
    matches!(token, Token::Comma | Token::Semicolon | Token::And)
}

pub(super) fn is_comparison(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Assign | Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual
    )
}

pub(super) fn nesting_change(token: Token) -> isize {
    match token {
        Token::OpenParen | Token::OpenBracket | Token::OpenBrace => 1,
        Token::CloseParen | Token::CloseBracket | Token::CloseBrace => -1,
        _ => 0,
    }
}

/// Whether these two start a call, such as `sqrt(2)`, `Sin[t]` or `Eq(a, b)`.
pub(super) fn is_call(name: Token, bracket: Token) -> bool {
    match (name, bracket) {
        (Token::Word(word), Token::OpenParen) => is_function(word) || is_relation_name(word),
        (Token::Word(word), Token::OpenBracket) => is_function(word),
        _ => false,
    }
}

/// Those of the tokens that stand at `span`.
pub(super) fn within<'t, 's>(tokens: &'t [Placed<'s>], span: Span) -> &'t [Placed<'s>] {
    let before = |offset| tokens.partition_point(|placed| placed.0 < offset);
    &tokens[before(span.start())..before(span.end())]
}

/// The non-empty stretches between commas and semicolons. The commas of a call do not count.
pub(super) fn at_separators<'s>(tokens: impl Iterator<Item = Placed<'s>>) -> Vec<Span> {
    let mut pieces = Vec::new();
    let (mut piece, mut previous, mut depth_in_call) = (None::<Span>, Token::Comma, 0);
    for placed in tokens {
        if depth_in_call > 0 || is_call(previous, placed.1) {
            depth_in_call += nesting_change(placed.1);
        }
        if is_separator(placed.1) && (depth_in_call == 0 || placed.1 != Token::Comma) {
            pieces.extend(piece.take());
        } else {
            piece = Some(piece.unwrap_or(place(&placed)).to(place(&placed)));
        }
        previous = placed.1;
    }
    pieces.extend(piece);
    pieces
}

/// The inside of a list as SymPy, Maple, Mathematica or msolve write it, or else all of `tokens`.
pub(super) fn unwrap_list<'t, 's>(tokens: &'t [Placed<'s>]) -> &'t [Placed<'s>] {
    use Token::*;
    let list = match tokens {
        [(_, Word(_), _), (_, Assign, _), list @ ..] => list,
        _ => tokens,
    };
    let list = match list {
        [list @ .., (_, Semicolon | Colon, _)] => list,
        _ => list,
    };
    match list {
        [(_, OpenBracket, _), inside @ .., (_, CloseBracket, _)]
        | [(_, OpenBrace, _), inside @ .., (_, CloseBrace, _)] => inside,
        [(_, OpenParen, _), inside @ .., (_, CloseParen, _)] if is_tuple(inside) => inside,
        _ => tokens,
    }
}

/// Whether brackets around these tokens would be one pair, with a comma directly inside.
fn is_tuple(inside: &[Placed]) -> bool {
    let (mut depth, mut has_comma) = (0, false);
    let stays_inside = inside.iter().all(|placed| {
        depth += nesting_change(placed.1);
        has_comma |= depth == 0 && placed.1 == Token::Comma;
        depth >= 0
    });
    stays_inside && has_comma
}

/// Prepares one relation for the grammar. `separator` is what must stand between two of them.
pub(super) fn refine<'s>(
    source: &Source,
    mut raw: &[Placed<'s>],
    separator: &str,
) -> impl Iterator<Item = Result<Placed<'s>>> {
    let (mut previous, mut follows_callee) = (None, false);
    let mut comparisons_left = raw.iter().filter(|placed| is_comparison(placed.1)).count();
    let mut is_inside_chain = false;
    let pairs = std::iter::from_fn(move || {
        let &(start, token, _) = raw.first()?;
        if is_comparison(token) {
            comparisons_left -= 1;
            is_inside_chain = comparisons_left > 0;
        }
        let sign = match follows_callee {
            true => Ok(None),
            false => sign_before(source, previous, raw, separator, is_inside_chain),
        };
        let name = leading_name(raw);
        follows_callee = raw.get(1).is_some_and(|next| is_call(token, next.1))
            && name.is_some_and(|name| name.1 == 1);
        let token = match (token, previous) {
            // An exponent as in LaTeX.
            (Token::OpenBrace, Some((_, Token::Caret, _))) => Token::OpenParen,
            (Token::CloseBrace, _) => Token::CloseParen,
            _ => token,
        };
        let (token, length) = name.map_or((token, 1), |(name, n)| (Token::Name(name), n));
        previous = Some((start, token, raw[length - 1].2));
        raw = &raw[length..];
        Some([
            (sign.transpose()).map(|sign| sign.map(|sign| (start, sign, start))),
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
    is_inside_chain: bool,
) -> Result<Option<Token<'static>>> {
    use Token::*;
    let next = &tokens[0];
    refuse_misplaced_function(tokens)?;
    match (previous, next.1) {
        (_, Superscript(_)) => Ok(Some(Caret)),
        (_, Terms(_)) => Ok(Some(Plus)),
        (Some(previous), _) if ends_operand(previous.1) && starts_operand(next.1) => {
            // `x = 1 y = 2` would be the chain `x = 1*y = 2`.
            if breaks_line(source, &previous, next) || is_inside_chain && previous.2 < next.0 {
                let span = place(&previous);
                let message = format!(
                    "a {separator} or an operator is missing after `{}`",
                    source.excerpt(span)
                );
                return Err(Error::new(message).at(span));
            }
            if matches!(next.1, Integer(_) | Decimal(_)) && previous.1 != CloseParen {
                let span = place(next);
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

/// Refuses a call of a function that no problem may hold, and `sin t` and `sin^2(t)`, which would
/// be products with a variable called `sin`.
fn refuse_misplaced_function(tokens: &[Placed]) -> Result<()> {
    use Token::*;
    let [first @ (_, Word(word), _), rest @ ..] = tokens else {
        return Ok(());
    };
    let error = match rest {
        _ if word.len() < 2 || !is_function(word) => return Ok(()),
        [(_, OpenParen | OpenBracket, _), ..] if Function::named(word).is_some() => return Ok(()),
        [(_, OpenParen | OpenBracket, _), ..] => not_a_polynomial(word),
        [(_, Caret, _), (_, Integer(_), _), next, ..]
        | [(_, Superscript(_), _), next, ..]
        | [next, ..]
            if starts_operand(next.1) =>
        {
            Error::new(format!("`{word}` may be a function or a variable")).note(format!(
                "write `{word}(x)` and `{word}(x)^2` for the function, and a product with `*`"
            ))
        }
        _ => return Ok(()),
    };
    Err(error.at(place(first)))
}
