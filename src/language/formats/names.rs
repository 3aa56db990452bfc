//! Names with indices, which take several tokens.

use crate::language::syntax::functions::is_function;
use crate::language::syntax::lexer::{self, Token};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::tokens::Placed;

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
        // `x(1)_2` would not be read back as one name.
        name = if tokens[length].1 == OpenParen || name.text().ends_with(')') {
            Symbol::new(&format!("{name}({index})"))
        } else {
            Symbol::new(&format!("{name}_{index}"))
        };
        length += 3;
    }
    Some((name, length))
}

/// Reads `x[1, 2]` as `x[1][2]`, so that its comma is not taken for the end of an equation.
pub(super) fn with_single_indices<'s>(
    tokens: impl Iterator<Item = Placed<'s>>,
) -> impl Iterator<Item = Placed<'s>> {
    use Token::*;
    let (mut tokens, mut pending) = (tokens.peekable(), Vec::new().into_iter());
    std::iter::from_fn(move || {
        if let Some(placed) = pending.next() {
            return Some(placed);
        }
        let first = tokens.next()?;
        if matches!(first.1, Word(_))
            && let Some(open) = tokens.next_if(|next| next.1 == OpenBracket)
        {
            let mut indices = vec![open];
            let is_inside = |next: &Placed| matches!(next.1, Integer(_) | Comma);
            indices.extend(std::iter::from_fn(|| tokens.next_if(is_inside)));
            // A faulty index stays as it is, for the error to quote.
            if matches!(indices.last(), Some((_, Integer(_), _)))
                && matches!(tokens.peek(), Some((_, CloseBracket, _)))
            {
                let split = |placed @ (start, token, end)| match token {
                    Comma => vec![(start, CloseBracket, end), (end, OpenBracket, end)],
                    _ => vec![placed],
                };
                indices = indices.into_iter().flat_map(split).collect();
            }
            pending = indices.into_iter();
        }
        Some(first)
    })
}
