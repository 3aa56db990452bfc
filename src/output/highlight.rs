//! Syntax colours and matching brackets.

use colored::{ColoredString, Colorize};

use crate::language::interp::vocabulary::{Role, Vocabulary};
use crate::language::syntax::lexer::{Dialect, LexError, Lexeme, Token, lex};

/// Finished statements in colour.
pub(crate) fn coloured(text: &str, vocabulary: &Vocabulary) -> String {
    highlighted(text, 0, None, vocabulary)
}

/// The part of `text` from `start` on, in colour. A bracket at the cursor stands out with its
/// partner.
pub(crate) fn highlighted(
    text: &str,
    start: usize,
    cursor: Option<usize>,
    vocabulary: &Vocabulary,
) -> String {
    let lexemes: Vec<_> = lex(text, 0, Dialect::default()).collect();
    let (pairs, strays) = brackets(&lexemes);
    let pair_at = |at| pairs.iter().find(|pair| pair.contains(&at));
    let marked = cursor.and_then(|at| pair_at(at).or_else(|| pair_at(at.checked_sub(1)?)));
    let (mut result, mut done) = (String::new(), start);
    for lexeme in lexemes.iter().filter(|lexeme| lexeme.end > start) {
        let from = lexeme.start.max(start);
        let piece = &text[from..lexeme.end];
        let styled = match lexeme.token {
            _ if marked.is_some_and(|pair| pair.contains(&from)) => piece.bold().underline(),
            _ if strays.binary_search(&from).is_ok() => piece.red().bold(),
            Ok(Token::Word(word)) => match vocabulary.role(word) {
                Some(Role::Keyword) => piece.magenta(),
                Some(Role::BuiltIn) => piece.cyan(),
                _ => piece.normal(),
            },
            Ok(Token::Integer(_) | Token::Decimal(_) | Token::Superscript(_)) => piece.yellow(),
            Ok(Token::String(_)) | Err(LexError::OpenString) => piece.green(),
            Err(LexError::OpenComment) => piece.dimmed(),
            Err(LexError::StrayCharacter) if piece != "?" => piece.red().bold(),
            _ => piece.normal(),
        };
        result += &format!("{}{styled}", gap(&text[done..from]));
        done = lexeme.end;
    }
    format!("{result}{}", gap(&text[done..]))
}

/// What lies between tokens is blank or a comment.
fn gap(text: &str) -> ColoredString {
    match text.trim().is_empty() {
        true => text.normal(),
        false => text.dimmed(),
    }
}

/// The places of the brackets that match, and of the closing ones that match nothing.
fn brackets(lexemes: &[Lexeme]) -> (Vec<[usize; 2]>, Vec<usize>) {
    let (mut open, mut pairs, mut strays) = (Vec::new(), Vec::new(), Vec::new());
    for &Lexeme { token, start, .. } in lexemes {
        match token {
            Ok(Token::OpenParen) => open.push((Token::CloseParen, start)),
            Ok(Token::OpenBracket) => open.push((Token::CloseBracket, start)),
            Ok(Token::OpenBrace) => open.push((Token::CloseBrace, start)),
            Ok(closing @ (Token::CloseParen | Token::CloseBracket | Token::CloseBrace)) => {
                match open.pop_if(|awaited| awaited.0 == closing) {
                    Some((_, opening)) => pairs.push([opening, start]),
                    None => strays.push(start),
                }
            }
            _ => {}
        }
    }
    (pairs, strays)
}
