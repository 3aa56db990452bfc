//! Saved sessions, whose format docs/formats.md describes.
//!
//! A session is one statement, `session format 1 { … }`. What is inside looks like declarations
//! but is read here rather than run. So no name of the user's can change its meaning, no number is
//! rounded or reduced again, and a damaged file changes nothing.

mod read;
mod read_solutions;
mod read_value;
mod write;
mod write_solutions;
mod write_value;

use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::interp::Interpreter;
use crate::language::syntax::lexer::{Dialect, Token, lex};
pub(crate) use write::script;

/// The latest format. It adds exact algebraic numbers, and a session without any is saved in format 1.
const FORMAT: u32 = 2;

/// Restores the statement at `span` if it is a saved session, and says whether it was.
pub(crate) fn restore(interpreter: &mut Interpreter, source: &Source, span: Span) -> Result<bool> {
    match body(source, span)? {
        Some(body) => read::restore(interpreter, source, body).map(|()| true),
        None => Ok(false),
    }
}

/// The text between the braces, if the statement at `span` is a saved session.
fn body(source: &Source, span: Span) -> Result<Option<Span>> {
    let text = source.slice(span);
    let mut lexemes = lex(text, span.start(), Dialect::default());
    for word in ["session", "format"] {
        if lexemes
            .next()
            .is_none_or(|next| next.token != Ok(Token::Word(word)))
        {
            return Ok(None);
        }
    }
    let Some(version) = lexemes.next().map(|next| Span::new(next.start, next.end)) else {
        return Ok(None);
    };
    if !matches!(source.slice(version).parse(), Ok(1..=FORMAT)) {
        let message = format!(
            "this session was saved in format {}, and this polysol reads only formats up to {FORMAT}",
            source.excerpt(version)
        );
        return Err(Error::new(message)
            .at(version)
            .note("a later version of polysol can open it"));
    }
    match lexemes.next() {
        Some(open)
            if open.token == Ok(Token::OpenBrace) && crate::language::syntax::is_complete(text) =>
        {
            Ok(Some(Span::new(open.end, span.end() - 1)))
        }
        _ => Err(Error::new("this saved session is incomplete").at(version)),
    }
}
