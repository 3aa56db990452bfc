//! What a session is given to run, and how that can fail.

use std::fmt;

use super::input::{lacks_only_semicolon, shorthand};
use crate::base::console::Console;
use crate::base::error::{Error, ErrorKind};
use crate::base::source::decode;

/// Statements, with the name by which messages point into them.
#[derive(Clone, Debug)]
pub struct Script {
    pub(super) name: String,
    pub(super) text: String,
    pub(super) lines_before: usize,
}

impl Script {
    /// Takes text in UTF-8, UTF-16 or Windows-1252, with any kind of line end.
    pub fn new(name: &str, text: impl Into<Vec<u8>>) -> Script {
        Script {
            name: name.to_string(),
            text: decode(text.into()),
            lines_before: 0,
        }
    }

    /// What a person has typed. Its last `;` may be missing, and `?std` or `help real roots` is a
    /// statement.
    pub fn typed(name: &str, text: &str) -> Script {
        let mut script = Script::new(name, text);
        match shorthand(&script.text) {
            Some(statement) => script.text = statement,
            None if lacks_only_semicolon(&script.text) => script.text += "\n;",
            None => {}
        }
        script
    }

    /// For a piece of a longer text: lines are numbered as if so many came before it.
    #[must_use]
    pub fn after_lines(self, lines_before: usize) -> Script {
        Script {
            lines_before,
            ..self
        }
    }
}

/// A statement that failed, or `quit`. It displays as the full report, with the line at fault.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// What kind of cause it has.
    pub kind: ErrorKind,
    /// The cause in one line.
    pub message: String,
    report: String,
}

impl Failure {
    pub(crate) fn of(error: &Error, console: &Console) -> Failure {
        Failure {
            kind: error.kind,
            message: error.message.clone(),
            report: match error.kind {
                ErrorKind::Quit => "the script called `quit`".to_string(),
                _ => console.error_text(error),
            },
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}

impl std::error::Error for Failure {}
