//! Settles what a script's tokens mean among their neighbours: which words are keywords, and
//! where a product is implied. Types and most commands are not reserved words, so a script that
//! calls a list `solutions` still runs.

use super::generators::Generators;
use super::lexer::{self, Token};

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
    "LIB", "example", "execute", "exit", "export", "help", "keepring", "kill", "quit", "setring",
    "type",
];

/// The functions of a problem. A name may touch the bracket that closes one, as in `cos(s)cos(t)`.
pub(crate) const FUNCTIONS: [&str; 5] = ["sqrt", "abs", "sin", "cos", "tan"];

pub(crate) const KEYWORDS: [(&str, Token<'static>); 12] = [
    ("if", Token::If),
    ("else", Token::Else),
    ("while", Token::While),
    ("for", Token::For),
    ("return", Token::Return),
    ("break", Token::Break),
    ("continue", Token::Continue),
    ("div", Token::Div),
    ("mod", Token::Percent),
    ("and", Token::And),
    ("or", Token::Or),
    ("not", Token::Not),
];

pub(crate) fn keyword(word: &str) -> Option<Token<'static>> {
    KEYWORDS
        .iter()
        .find(|entry| entry.0 == word)
        .map(|entry| entry.1)
}

/// A token between its two offsets, as the parser takes it.
pub(crate) type Placed<'s> = (usize, Token<'s>, usize);

enum Bracket {
    Group,
    /// The argument of one of the [`FUNCTIONS`].
    Function,
    Arguments,
}

/// Prepares the tokens of one statement for the grammar, as they are needed: a statement may have
/// millions.
pub(super) struct Refined<'s, I> {
    raw: I,
    /// The next two raw tokens.
    ahead: [Option<Placed<'s>>; 2],
    previous: Option<Placed<'s>>,
    /// A token that waits while the sign implied before it is given out.
    waiting: Option<Placed<'s>>,
    /// What each open `(` starts.
    brackets: Vec<Bracket>,
    /// Whether the last token was a closing bracket or a word that a factor may touch.
    after_operand: bool,
    in_backticks: bool,
    generators: Generators,
}

impl<'s, I: Iterator<Item = Placed<'s>>> Refined<'s, I> {
    pub fn new(mut raw: I) -> Self {
        let ahead = [raw.next(), raw.next()];
        Refined {
            raw,
            ahead,
            previous: None,
            waiting: None,
            brackets: Vec::new(),
            after_operand: false,
            in_backticks: false,
            generators: Generators::default(),
        }
    }

    fn advance(&mut self) -> Option<Placed<'s>> {
        let [next, after] = self.ahead;
        self.ahead = [after, self.raw.next()];
        next
    }

    fn refine_next(&mut self) -> Option<Placed<'s>> {
        let (start, token, mut end) = self.advance()?;
        let ahead = self.ahead.map(|placed| placed.map(|placed| placed.1));
        let previous = self.previous.map(|placed| placed.1);
        let after_number = matches!(
            previous,
            Some(Token::Integer(_) | Token::Decimal(_) | Token::Superscript(_))
        );
        let after_factor = std::mem::take(&mut self.after_operand) || after_number;
        let touches_factor = after_factor && self.previous.is_some_and(|placed| placed.2 == start);
        self.after_operand = matches!((token, ahead[0]), (Token::Word(word), Some(Token::Word(_))) if lexer::has_subscript(word));
        let mut sign = None;
        let token = match token {
            Token::Word("static") if ahead[0] == Some(Token::Word("proc")) => {
                return self.refine_next();
            }
            // Values are shared until they are edited, so a parameter needs no `alias`.
            Token::Word("alias") if matches!(ahead[0], Some(Token::Word(next)) if TYPE_NAMES.contains(&next)) =>
            {
                return self.refine_next();
            }
            Token::Word(word) => match classify(word, previous, ahead) {
                Token::Name(name) if touches_factor => {
                    sign = Some(Token::Implied);
                    if after_number {
                        Token::Suffix(name)
                    } else {
                        Token::Name(name)
                    }
                }
                token => token,
            },
            Token::OpenParen => {
                sign = touches_factor.then_some(Token::Implied);
                self.brackets.push(match previous {
                    _ if touches_factor => Bracket::Group,
                    Some(Token::Name(name) | Token::Suffix(name))
                        if FUNCTIONS.contains(&&*name.text()) =>
                    {
                        Bracket::Function
                    }
                    Some(before) if takes_arguments(before) => Bracket::Arguments,
                    _ => Bracket::Group,
                });
                token
            }
            Token::CloseParen => {
                self.after_operand = match self.brackets.pop() {
                    Some(Bracket::Group) => true,
                    Some(Bracket::Function) => matches!(ahead[0], Some(Token::Word(_))),
                    _ => false,
                };
                token
            }
            Token::Comma
                if ahead[0].is_some_and(ends_list) && previous != Some(Token::OpenParen) =>
            {
                return self.refine_next();
            }
            Token::Terms(_) => {
                sign = Some(Token::Plus);
                token
            }
            Token::Superscript(_) => {
                sign = Some(Token::Caret);
                token
            }
            Token::Dollar if previous.is_none() => {
                sign = Some(Token::Command(lexer::name("quit")));
                Token::Semicolon
            }
            Token::Backtick => {
                self.in_backticks = !self.in_backticks;
                if self.in_backticks {
                    token
                } else {
                    Token::ClosingBacktick
                }
            }
            Token::Plus | Token::Minus
                if ahead[0] == Some(token)
                    && matches!(ahead[1], Some(Token::Semicolon | Token::CloseParen)) =>
            {
                end = self.advance()?.2;
                if token == Token::Plus {
                    Token::Increment
                } else {
                    Token::Decrement
                }
            }
            _ => token,
        };
        let placed = (start, self.generators.read(token, previous), end);
        self.waiting = sign.map(|_| placed);
        Some(sign.map_or(placed, |sign| (start, sign, start)))
    }
}

impl<'s, I: Iterator<Item = Placed<'s>>> Iterator for Refined<'s, I> {
    type Item = Placed<'s>;

    fn next(&mut self) -> Option<Placed<'s>> {
        self.previous = self.waiting.take().or_else(|| self.refine_next());
        self.previous
    }
}

fn ends_list(token: Token) -> bool {
    use Token::*;
    matches!(token, Semicolon | CloseParen | CloseBracket | CloseBrace)
}

fn takes_arguments(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Name(_) | Suffix(_) | CloseParen | CloseBracket | ClosingBacktick | If | While | For
    )
}

fn classify(word: &str, previous: Option<Token>, ahead: [Option<Token>; 2]) -> Token<'static> {
    use Token::*;
    let name = lexer::name(word);
    if matches!(previous, Some(Command(command)) if &*command.text() == "help") {
        return Name(name);
    }
    if let Some(token) = keyword(word) {
        return token;
    }
    let starts_statement = matches!(
        previous,
        None | Some(Semicolon | OpenBrace | CloseBrace | CloseParen | Else)
    );
    let before_name = match ahead[0] {
        Some(Word(next)) => keyword(next).is_none(),
        next => next == Some(Backtick),
    };
    match word {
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
    }
}
