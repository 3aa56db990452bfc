//! Cuts text into tokens. Typographic signs, as pasted from a paper, mean what they look like.

use logos::{Lexer, Logos};

use super::symbol::Symbol;
use super::terms::{self, Runs};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum LexError {
    #[default]
    StrayCharacter,
    OpenString,
    OpenComment,
}

/// What the lexer must know about the text around it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Dialect {
    /// A file of equations, where `#` and `%` start comments.
    pub equations: bool,
    /// `e` or `E` is a variable, so that `2e-1` is a polynomial and not 0.2.
    pub variable_e: [bool; 2],
    pub runs: Runs,
}

impl Dialect {
    /// Takes note of a name that is, or may be, a variable.
    pub fn notice(&mut self, name: &str) {
        self.variable_e[0] |= name == "e";
        self.variable_e[1] |= name == "E";
    }
}

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError, extras = Dialect)]
#[logos(skip r"[ \t\r\n\x0B\x0C\u{A0}\u{AD}\u{2000}-\u{200F}\u{2028}\u{2029}\u{202F}\u{2060}\u{3000}\u{FEFF}]+")]
pub(crate) enum Token<'s> {
    /// A subscript ends it, so that `x₁x₂` is two words.
    #[regex(r"[A-Za-z_@À-ÖØ-öø-ɏͰ-ϿЀ-ӿµ][A-Za-z0-9_@'’′À-ÖØ-öø-ɏ\u{300}-ϿЀ-ӿµ]*([₀-₉]+['’′]*)?")]
    Word(&'s str),
    #[regex("[0-9]+", number)]
    #[regex(r"\.[0-9]+", number)]
    Integer(&'s str),
    #[regex("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")]
    Superscript(&'s str),
    /// The text between the quotes, with its escapes.
    #[regex("[\"“„”]", string)]
    String(&'s str),
    #[token("//", line_comment)]
    #[token("/*", block_comment)]
    Comment,
    #[token("#")]
    Hash,
    /// Ends the session, as `quit;` does.
    #[token("$")]
    Dollar,
    #[token("+")]
    Plus,
    #[regex("[-−–‐‑‒]")]
    Minus,
    #[regex("[*·×⋅∗∙]")]
    Star,
    #[regex("[/÷⁄∕]")]
    Slash,
    #[token("%")]
    Percent,
    #[token("^")]
    #[token("**")]
    Caret,
    #[token("=")]
    Assign,
    #[token("==")]
    Equal,
    #[regex("!=|<>|≠")]
    NotEqual,
    #[token("<")]
    Less,
    #[regex("<=|≤")]
    LessEqual,
    #[token(">")]
    Greater,
    #[regex(">=|≥")]
    GreaterEqual,
    #[regex("&&?")]
    And,
    #[regex(r"\|\|?")]
    Or,
    #[token("!")]
    Not,
    #[token("->")]
    Arrow,
    #[token("..")]
    DotDot,
    #[token(":")]
    Colon,
    #[token("::")]
    ColonColon,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token("`")]
    Backtick,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,

    // The rest depend on their neighbours, and are made from those above.
    Decimal(&'s str),
    /// Many plain terms of a sum, each with its sign.
    Terms(&'s str),
    Name(Symbol),
    /// A name written directly after a number, as in `2xy`.
    Suffix(Symbol),
    Type(Symbol),
    /// A built-in that is called without brackets, such as `kill`.
    Command(Symbol),
    /// The multiplication sign that `2x` leaves out.
    Implied,
    ClosingBacktick,
    Increment,
    Decrement,
    If,
    Else,
    While,
    For,
    Proc,
    Example,
    Return,
    Break,
    Continue,
    Div,
}

/// A token and its place. An unreadable stretch is kept too, to be reported in its turn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme<'s> {
    pub token: Result<Token<'s>, LexError>,
    pub start: usize,
    pub end: usize,
}

/// The tokens of `text` without its comments, placed as if it began at `offset`.
pub(crate) fn lex(text: &str, offset: usize, dialect: Dialect) -> impl Iterator<Item = Lexeme<'_>> {
    let mut lexer = Token::lexer_with_extras(text, dialect);
    let mut run = 0..0;
    std::iter::from_fn(move || {
        if lexer.span().end == run.start && !run.is_empty() {
            lexer.bump(run.len());
            let terms = text[run.clone()].trim_start();
            return Some(Lexeme {
                token: Ok(Token::Terms(terms)),
                start: offset + run.end - terms.len(),
                end: offset + run.end,
            });
        }
        loop {
            let token = match lexer.next()? {
                Ok(sign @ (Token::Plus | Token::Minus)) if lexer.span().start >= run.end => {
                    run = terms::run_after(text, lexer.span().start, dialect.runs);
                    Ok(sign)
                }
                Ok(Token::Comment) => continue,
                Ok(Token::Hash | Token::Percent) if dialect.equations => {
                    line_comment(&mut lexer);
                    continue;
                }
                Ok(Token::Hash) if starts_remark(text, lexer.span().start) => {
                    line_comment(&mut lexer);
                    continue;
                }
                // Programs print their polynomials in quotes.
                Ok(Token::String(_)) if dialect.equations => continue,
                Ok(Token::Hash) => Ok(Token::Word("#")),
                Ok(Token::Integer(text)) if !text.bytes().all(|b| b.is_ascii_digit()) => {
                    Ok(Token::Decimal(text))
                }
                token => token,
            };
            let (start, end) = (offset + lexer.span().start, offset + lexer.span().end);
            return Some(Lexeme { token, start, end });
        }
    })
}

/// Whether the `#` at `at` starts a remark such as `# Title` or `#!/usr/bin/env polysol`, where it
/// cannot be the list of a procedure's arguments.
fn starts_remark(text: &str, at: usize) -> bool {
    let (before, rest) = (text[..at].trim_end_matches([' ', '\t']), &text[at + 1..]);
    let is_prose = rest.starts_with(' ')
        && rest
            .trim_start_matches(' ')
            .starts_with(char::is_alphanumeric);
    (before.is_empty() || before.ends_with(['\n', ';']))
        && (is_prose || rest.starts_with(['!', '#']))
}

/// Such a word is one name, where `x2` may also be a power.
pub(crate) fn has_subscript(word: &str) -> bool {
    !word.is_ascii() && word.contains(|c| ('₀'..='₉').contains(&c))
}

/// The name that a word spells: `x₁` is `x1`.
pub(crate) fn name(word: &str) -> Symbol {
    if word.is_ascii() {
        return Symbol::new(word);
    }
    let plain = |c| {
        "₀₁₂₃₄₅₆₇₈₉"
            .chars()
            .zip('0'..)
            .chain([('’', '\''), ('′', '\''), ('µ', 'μ')])
            .find(|d| d.0 == c)
            .map_or(c, |d| d.1)
    };
    Symbol::new(&word.chars().map(plain).collect::<String>())
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Extends a run of digits by its fraction and exponent, if it has them.
fn number<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> &'s str {
    let rest = lexer.remainder();
    if rest.starts_with('.') && !rest.starts_with("..") && !lexer.slice().starts_with('.') {
        lexer.bump(1 + digits(&rest[1..]));
    }
    let rest = lexer.remainder();
    if let Some(after) = rest.strip_prefix(['e', 'E']) {
        let is_variable = lexer.extras.variable_e[usize::from(rest.starts_with('E'))];
        let unsigned = after.strip_prefix(['+', '-', '−']).unwrap_or(after);
        if digits(unsigned) > 0 && (!is_variable || lexer.slice().contains('.')) {
            lexer.bump(rest.len() - unsigned.len() + digits(unsigned));
        }
    }
    lexer.slice()
}

fn string<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Result<&'s str, LexError> {
    if lexer.extras.equations {
        return Ok("");
    }
    let curly = lexer.slice() != "\"";
    let rest = lexer.remainder();
    let mut characters = rest.char_indices();
    while let Some((at, c)) = characters.next() {
        if c == '\\' {
            characters.next();
        } else if c == '"' || (curly && matches!(c, '”' | '“')) {
            lexer.bump(at + c.len_utf8());
            return Ok(&rest[..at]);
        }
    }
    lexer.bump(rest.len());
    Err(LexError::OpenString)
}

fn line_comment<'s>(lexer: &mut Lexer<'s, Token<'s>>) {
    let rest = lexer.remainder();
    lexer.bump(rest.find('\n').unwrap_or(rest.len()));
}

fn block_comment<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Result<(), LexError> {
    let rest = lexer.remainder();
    let end = rest.find("*/");
    lexer.bump(end.map_or(rest.len(), |at| at + 2));
    end.map(drop).ok_or(LexError::OpenComment)
}
