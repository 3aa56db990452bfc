//! Lets the generators of an ideal be written as other systems print equations:
//! `ideal I = {x^2 = 1, y = 2};`. Among them `=` is `==`, and braces are square brackets.

use super::lexer::Token;

#[derive(Default)]
pub(super) struct Generators {
    /// Whether the next token is among generators.
    is_inside: bool,
    /// The same for each open round bracket, once it is closed.
    outside: Vec<bool>,
    /// Whether the statement declares an ideal.
    is_declaration: bool,
    open_braces: usize,
}

impl Generators {
    /// What `token` means after `previous`.
    pub fn read<'s>(&mut self, token: Token<'s>, previous: Option<Token>) -> Token<'s> {
        use Token::*;
        match (token, previous) {
            (Type(name), _) => self.is_declaration = &*name.text() == "ideal",
            (OpenParen, _) => {
                self.outside.push(self.is_inside);
                if let Some(Name(name)) = previous {
                    self.is_inside = ["ideal", "solve"].contains(&&*name.text());
                }
            }
            (CloseParen, _) => self.is_inside = self.outside.pop().unwrap_or_default(),
            (Assign, _) if self.is_inside => return Equal,
            (Assign, _) => self.is_inside = self.is_declaration,
            (OpenBrace, Some(Assign | OpenParen | Comma)) if self.is_inside => {
                self.open_braces += 1;
                return OpenBracket;
            }
            (CloseBrace, _) if self.open_braces > 0 => {
                self.open_braces -= 1;
                return CloseBracket;
            }
            (Semicolon | OpenBrace, _) => (self.is_inside, self.is_declaration) = (false, false),
            _ => {}
        }
        token
    }
}
