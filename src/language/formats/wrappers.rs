//! What SymPy, Maple and Mathematica print around equations.

use super::split::nesting_change;
use crate::language::syntax::lexer::Token;
use crate::language::syntax::tokens::Placed;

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

/// Turns SymPy's `Eq(a, b)` into `a = b`. The text of that equation still has the comma.
pub(super) fn unwrap_equalities(tokens: &mut Vec<Placed>) {
    use Token::*;
    let (mut kept, mut at, mut depth) = (0, 0, None);
    while let Some(&(start, mut token, end)) = tokens.get(at) {
        at += 1;
        match (&mut depth, token) {
            (None, Word("Eq")) if matches!(tokens.get(at), Some((_, OpenParen, _))) => {
                (depth, at) = (Some(0), at + 1);
                continue;
            }
            (Some(0), CloseParen) => {
                depth = None;
                continue;
            }
            (Some(0), Comma) => token = Equal,
            (Some(depth), _) => *depth += nesting_change(token),
            (None, _) => {}
        }
        tokens[kept] = (start, token, end);
        kept += 1;
    }
    tokens.truncate(kept);
}
