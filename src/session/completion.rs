//! How an unfinished name or path may go on.

use std::path::{Path, is_separator};

use crate::base::host::Files;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::syntax::lexer::{Dialect, LexError, Token, lex};

/// What may replace the end of the text before a cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The byte where the part to replace starts.
    pub start: usize,
    /// In alphabetical order.
    pub candidates: Vec<String>,
}

/// Paths within a string, and names elsewhere.
pub(crate) fn complete(before: &str, words: &Vocabulary, files: Option<&dyn Files>) -> Completion {
    let last = lex(before, 0, Dialect::default()).last();
    let last = last.filter(|lexeme| lexeme.end == before.len());
    let (start, candidates) = match (last.map(|last| (last.token, last.start)), files) {
        (Some((Ok(Token::Word(word)), start)), _) => {
            let names = words.names().filter(|name| name.starts_with(word));
            (start, names.map(String::from).collect())
        }
        (Some((Err(LexError::OpenString), start)), Some(files)) => {
            let mut inside = before[start..].chars();
            inside.next();
            let path = inside.as_str();
            let (folder, stem) = path.split_at(path.rfind(is_separator).map_or(0, |at| at + 1));
            (before.len() - stem.len(), file_names(files, folder, stem))
        }
        _ => (before.len(), Vec::new()),
    };
    Completion { start, candidates }
}

fn file_names(files: &dyn Files, folder: &str, stem: &str) -> Vec<String> {
    let mut names = files.list(Path::new(if folder.is_empty() { "." } else { folder }));
    names.retain(|name| {
        let is_hidden = name.starts_with('.') && stem.is_empty();
        name.starts_with(stem) && !is_hidden && !name.contains(char::is_control)
    });
    names.sort();
    let escaped = |name: &String| name.replace('\\', "\\\\").replace('"', "\\\"");
    names.iter().map(escaped).collect()
}
