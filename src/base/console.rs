//! The shell's side of its [`Host`]: results, messages, input and files, with errors that name
//! their cause. It keeps the texts that messages point into.

use std::io;
use std::path::Path;
use std::sync::Arc;

use codespan_reporting::diagnostic::Severity;
use colored::Colorize;
use polysol_core::Context;

use super::diagnostic::Message;
use super::error::{Error, ErrorKind, Result};
use super::host::{Files, Host, Rich, Screen};
use super::source::{self, Source, Sources, Span};

pub(crate) struct Console {
    pub host: Arc<dyn Host>,
    pub screen: Screen,
    pub sources: Sources,
    /// Whether results are dropped. Messages are still shown.
    pub is_muted: bool,
    warnings: bool,
}

impl Console {
    pub fn new(host: Arc<dyn Host>, warnings: bool) -> Console {
        Console {
            screen: host.screen(),
            host,
            sources: Sources::default(),
            is_muted: false,
            warnings,
        }
    }

    /// A console with the same settings that has read nothing.
    pub fn fresh(&self) -> Console {
        Console::new(self.host.clone(), self.warnings)
    }

    fn present(&self, show: impl FnOnce(&dyn Host) -> io::Result<()>) -> Result<()> {
        if self.is_muted {
            return Ok(());
        }
        show(&*self.host).map_err(|error| Error::io("cannot write the output", &error))
    }

    /// Prints `text` and a line end.
    pub fn print(&self, text: &str) -> Result<()> {
        self.present(|host| host.print(text))
    }

    /// Only for a screen that typesets.
    pub fn show(&self, result: Rich) -> Result<()> {
        self.present(|host| host.show(result))
    }

    /// A line from the user, with its end, unless no more will come.
    pub fn read_line(&self, prompt: &str, context: &Context) -> Result<Option<String>> {
        let line = self.host.read_line(prompt, context);
        context.check()?;
        line.map_err(|error| Error::io("cannot read standard input", &error))
    }

    fn files(&self) -> Result<&dyn Files> {
        (self.host.files()).ok_or_else(|| Error::new("this session has no access to files"))
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.host.files().is_some_and(|files| files.is_file(path))
    }

    /// The name and the text of a file.
    pub fn read_file(&self, path: &Path) -> Result<(String, String)> {
        source::read(self.files()?, path)
    }

    /// Reads a file that messages may point into.
    pub fn load(&mut self, path: &Path) -> Result<Arc<Source>> {
        let (name, text) = self.read_file(path)?;
        self.sources.add(&name, text, 0)
    }

    pub fn replace_file(&self, path: &Path, text: &str) -> Result<()> {
        let outcome = self.files()?.replace(path, text.as_bytes());
        outcome.map_err(|error| Error::cannot_write(path, &error))
    }

    pub fn append_to_file(&self, path: &Path, text: &str) -> Result<()> {
        let outcome = self.files()?.append(path, text.as_bytes());
        outcome.map_err(|error| Error::cannot_write(path, &error))
    }

    pub fn report(&self, error: &Error) {
        if error.kind != ErrorKind::Quit {
            self.host.complain(&self.error_text(error));
        }
    }

    pub fn error_text(&self, error: &Error) -> String {
        let (span, notes) = match error.kind {
            ErrorKind::Interrupted => (None, &[][..]),
            _ => (error.span, &error.notes[..]),
        };
        self.render(Message {
            severity: Severity::Error,
            text: &error.message,
            span,
            notes,
        })
    }

    pub fn warn(&self, text: &str, span: Span) {
        if self.warnings {
            self.host.complain(&self.render(Message {
                severity: Severity::Warning,
                text,
                span: Some(span),
                notes: &[],
            }));
        }
    }

    pub fn note(&self, message: &str) {
        let label = match self.screen.colours_messages {
            true => "note".green().bold(),
            false => "note".normal(),
        };
        self.host.complain(&format!("{label}: {message}"));
    }

    /// Says so if what `context` has computed is not proved, and why.
    pub fn note_doubts(&self, context: &Context) {
        let doubts = context.take_doubts();
        if !doubts.is_empty() {
            self.note(&super::doubts::note(doubts, None, context.certify()));
        }
    }

    fn render(&self, message: Message) -> String {
        message.render(&self.sources, self.screen.colours_messages)
    }
}
