//! Names with indices, which take several tokens.

use super::outline::DIALECT;
use crate::base::source::{Source, Span};
use crate::language::problems::is_function;
use crate::language::syntax::lexer::{self, Token, lex};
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

/// The names that `tokens` list, with commas between them, if they do nothing else.
pub(super) fn name_list(tokens: &[Placed]) -> Option<Vec<Symbol>> {
    let items = tokens.split(|placed| matches!(placed.1, Token::Comma | Token::Semicolon));
    let whole_name =
        |item: &[Placed]| Some(leading_name(item).filter(|found| found.1 == item.len())?.0);
    let names = items.filter(|item| !item.is_empty()).map(whole_name);
    names
        .collect::<Option<Vec<_>>>()
        .filter(|names| !names.is_empty())
}

/// The tokens of a line, if it has nothing that a header cannot have.
pub(super) fn header_tokens(source: &Source, line: Span) -> Option<Vec<Placed<'_>>> {
    placed_header(source.slice(line), line.start())
}

fn placed_header(text: &str, offset: usize) -> Option<Vec<Placed<'_>>> {
    use Token::*;
    let placed = lex(text, offset, DIALECT).map(|lexeme| match lexeme.token {
        Ok(
            token @ (Word(_) | Integer(_) | Comma | Semicolon | OpenParen | CloseParen
            | OpenBracket | CloseBracket),
        ) => Some((lexeme.start, token, lexeme.end)),
        _ => None,
    });
    let placed: Vec<_> = placed.collect::<Option<_>>()?;
    Some(with_single_indices(placed.into_iter()).collect())
}

/// The name that a text from outside the file spells, if a file could spell it too.
pub(crate) fn spelled_name(text: &str) -> Option<Symbol> {
    let tokens = placed_header(text, 0)?;
    Some(
        leading_name(&tokens)
            .filter(|found| found.1 == tokens.len())?
            .0,
    )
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
