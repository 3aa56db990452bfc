//! Settles what a script's tokens mean among their neighbours: which words are keywords, and
//! where a product is implied. Types and most commands are not reserved words, so a script that
//! calls a list `solutions` still runs.

use super::lexer::{self, Lexeme, Token};

/// Every type of Singular, so that one that is not supported can be refused by name.
pub(crate) const TYPE_NAMES: &[&str] = &[
    "bigint",
    "bigintmat",
    "cring",
    "def",
    "ideal",
    "int",
    "intmat",
    "intvec",
    "link",
    "list",
    "map",
    "matrix",
    "module",
    "number",
    "package",
    "poly",
    "proc",
    "qring",
    "resolution",
    "ring",
    "smatrix",
    "solutions",
    "string",
    "vector",
];

/// The built-ins that may start a statement without brackets around their arguments.
pub(crate) const COMMANDS: &[&str] = &[
    "LIB", "example", "exit", "export", "help", "keepring", "kill", "quit", "setring", "type",
];

fn keyword(word: &str) -> Option<Token<'static>> {
    Some(match word {
        "if" => Token::If,
        "else" => Token::Else,
        "while" => Token::While,
        "for" => Token::For,
        "return" => Token::Return,
        "break" => Token::Break,
        "continue" => Token::Continue,
        "div" => Token::Div,
        "mod" => Token::Percent,
        "and" => Token::And,
        "or" => Token::Or,
        "not" => Token::Not,
        _ => return None,
    })
}

/// A token between its two offsets, as the parser takes it.
pub(crate) type Placed<'s> = (usize, Token<'s>, usize);

/// Prepares the tokens of one statement for the grammar.
pub(super) fn refine<'s>(raw: &[Placed<'s>]) -> Vec<Placed<'s>> {
    let mut refined: Vec<Placed> = Vec::with_capacity(raw.len());
    // For each open `(`, whether it groups an expression rather than starts arguments.
    let mut groups = Vec::new();
    let mut after_group = false;
    let mut in_backticks = false;
    let mut index = 0;
    while let Some(&(start, token, mut end)) = raw.get(index) {
        index += 1;
        let ahead = |n: usize| raw.get(index + n).map(|placed| placed.1);
        let previous = refined.last().map(|placed| placed.1);
        let touches = refined.last().is_some_and(|placed| placed.2 == start);
        let after_number = matches!(
            previous,
            Some(Token::Integer(_) | Token::Decimal(_) | Token::Superscript(_))
        );
        let after_factor = after_number || std::mem::take(&mut after_group);
        let token = match token {
            Token::Word(word) => match classify(word, previous, [ahead(0), ahead(1)]) {
                None => continue,
                Some(Token::Name(name)) if after_factor && touches => {
                    refined.push((start, Token::Implied, start));
                    if after_number {
                        Token::Suffix(name)
                    } else {
                        Token::Name(name)
                    }
                }
                Some(token) => token,
            },
            Token::OpenParen => {
                let implied = after_factor && touches;
                if implied {
                    refined.push((start, Token::Implied, start));
                }
                groups.push(implied || !previous.is_some_and(takes_arguments));
                token
            }
            Token::CloseParen => {
                after_group = groups.pop() == Some(true);
                token
            }
            Token::Superscript(_) => {
                refined.push((start, Token::Caret, start));
                token
            }
            Token::Backtick => {
                in_backticks = !in_backticks;
                if in_backticks {
                    token
                } else {
                    Token::ClosingBacktick
                }
            }
            Token::Plus | Token::Minus
                if ahead(0) == Some(token)
                    && matches!(ahead(1), Some(Token::Semicolon | Token::CloseParen)) =>
            {
                end = raw[index].2;
                index += 1;
                if token == Token::Plus {
                    Token::Increment
                } else {
                    Token::Decrement
                }
            }
            _ => token,
        };
        refined.push((start, token, end));
    }
    refined
}

fn takes_arguments(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Name(_) | Suffix(_) | CloseParen | CloseBracket | ClosingBacktick | If | While | For
    )
}

/// The token for a word, or nothing for one that has no effect here.
fn classify(
    word: &str,
    previous: Option<Token>,
    ahead: [Option<Token>; 2],
) -> Option<Token<'static>> {
    use Token::*;
    let name = lexer::name(word);
    if matches!(previous, Some(Command(command)) if &*command.text() == "help") {
        return Some(Name(name));
    }
    if let Some(token) = keyword(word) {
        return Some(token);
    }
    let starts_statement = matches!(
        previous,
        None | Some(Semicolon | OpenBrace | CloseBrace | CloseParen | Else)
    );
    let before_name = match ahead[0] {
        Some(Word(next)) => keyword(next).is_none(),
        next => next == Some(Backtick),
    };
    Some(match word {
        "static" if ahead[0] == Some(Word("proc")) => return None,
        "example" if ahead[0] == Some(OpenBrace) => Example,
        "proc" if before_name && matches!(ahead[1], Some(OpenParen | OpenBrace | String(_))) => {
            Proc
        }
        _ if before_name && TYPE_NAMES.contains(&word) => Type(name),
        _ if starts_statement && COMMANDS.contains(&word) => match ahead[0] {
            Some(Assign | OpenParen) => Name(name),
            _ => Command(name),
        },
        _ => Name(name),
    })
}

/// The length in bytes of the first whole statement among `lexemes`, if there is one.
pub(super) fn statement_end<'s>(lexemes: impl Iterator<Item = Lexeme<'s>>) -> Option<usize> {
    let (mut braces, mut parentheses) = (0usize, 0usize);
    let mut in_for_header = false;
    for lexeme in lexemes {
        match lexeme.token {
            Ok(Token::Word("for")) if braces == 0 => in_for_header = true,
            Ok(Token::OpenParen) => parentheses += 1,
            Ok(Token::CloseParen) => {
                parentheses = parentheses.saturating_sub(1);
                in_for_header &= parentheses > 0;
            }
            Ok(Token::OpenBrace) => braces += 1,
            Ok(Token::CloseBrace) if braces <= 1 => return Some(lexeme.end),
            Ok(Token::CloseBrace) => braces -= 1,
            Ok(Token::Semicolon) if braces == 0 && !(in_for_header && parentheses > 0) => {
                return Some(lexeme.end);
            }
            _ => {}
        }
    }
    None
}
