//! Where a top-level statement ends. That is settled before it is parsed, and must hold for a
//! faulty one too: whatever is cut off it would run as a statement of its own.

use super::lexer::{Lexeme, Token};

/// The words that announce a block, whose `}` ends the statement.
const BLOCK_WORDS: [&str; 7] = ["if", "else", "while", "for", "proc", "example", "session"];

/// The tokens that are searched for a closing bracket. It keeps the search linear in the text.
const LOOKAHEAD: usize = 10_000;

/// The length in bytes of the first whole statement among `lexemes`, if there is one.
pub(super) fn statement_end<'s>(mut lexemes: impl Iterator<Item = Lexeme<'s>>) -> Option<usize> {
    use Token::*;
    let (mut braces, mut brackets) = (0usize, 0usize);
    let (mut has_block_word, mut in_for_header, mut in_block) = (false, false, false);
    let mut previous = None;
    while let Some(Lexeme { token, end, .. }) = lexemes.next() {
        match token {
            Ok(OpenBrace) if braces == 0 => {
                // Other braces are those of a list, of `x -> { … }`, or of LaTeX's `x^{2}`.
                let follows_heading = matches!(
                    previous,
                    Some(Ok(CloseParen | Word(_) | String(_) | Integer(_)))
                );
                in_block = previous.is_none() || (has_block_word && follows_heading);
                braces = 1;
            }
            Ok(OpenBrace) => braces += 1,
            Ok(CloseBrace) if previous.is_none() || (braces == 1 && in_block) => return Some(end),
            Ok(CloseBrace) => braces = braces.saturating_sub(1),
            _ if braces > 0 => {}
            Ok(Word(word)) => {
                has_block_word |= BLOCK_WORDS.contains(&word);
                in_for_header |= word == "for";
            }
            Ok(OpenParen | OpenBracket) => brackets += 1,
            Ok(CloseParen | CloseBracket) => {
                brackets = brackets.saturating_sub(1);
                in_for_header &= brackets > 0;
            }
            Ok(Dollar) if previous.is_none() => return Some(end),
            Ok(Semicolon) if brackets == 0 => return Some(end),
            Ok(Semicolon) if in_for_header => {}
            Ok(Semicolon) => {
                if !skip_to_closing_bracket(&mut lexemes) {
                    return Some(end);
                }
                brackets -= 1;
                previous = Some(Ok(CloseParen));
                continue;
            }
            _ => {}
        }
        previous = Some(token);
    }
    None
}

/// After a `;` within brackets: whether they are closed later, as in `[1, 2; 3, 4]`, so that it
/// was meant to part entries. Otherwise it is the bracket that is missing.
fn skip_to_closing_bracket<'s>(lexemes: impl Iterator<Item = Lexeme<'s>>) -> bool {
    let mut depth = 0usize;
    for lexeme in lexemes.take(LOOKAHEAD) {
        match lexeme.token {
            Ok(Token::OpenParen | Token::OpenBracket) => depth += 1,
            Ok(Token::CloseParen | Token::CloseBracket) if depth == 0 => return true,
            Ok(Token::CloseParen | Token::CloseBracket) => depth -= 1,
            Ok(Token::OpenBrace | Token::CloseBrace) => return false,
            _ => {}
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use crate::language::syntax::statement_length;

    #[test]
    fn a_faulty_statement_is_taken_whole() {
        for statement in [
            "poly f = x^{2}y - 1;",
            "poly f = x_{1} + x_{2} - 1;",
            "poly f = \\frac{1}{2}x + 1;",
            "poly f = $x$ + 1;",
            "x + } y;",
            "if (n) f = x^{2}y;",
            "matrix m = [1, 2; 3, 4;\n 5, 6];",
            "solve(x = 1; y = 2; z = 3);",
            "std(I;",
            "}",
            "int n = 1 while (n) { n = 0; }",
        ] {
            let text = format!("{statement} next(1);");
            assert_eq!(
                statement_length(&text),
                Some(statement.len()),
                "{statement}"
            );
        }
    }

    #[test]
    fn a_block_ends_its_statement() {
        for statement in [
            "{ 1; }",
            "for (i = 1; i < size(L[1]); i++) { if (i) { 1; } }",
            "else { 1; }",
            "static proc p(int n) \"help\" { n; }",
            "proc p { 1; }",
            "proc p = x -> { x };",
            "ideal I = {x, y};",
            "$",
        ] {
            let text = format!("{statement} next;");
            assert_eq!(
                statement_length(&text),
                Some(statement.len()),
                "{statement}"
            );
        }
    }
}
