//! What the user sees: results on stdout; errors, warnings and notes on stderr. In a notebook they
//! all go to its [`Frontend`].

use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::rc::Rc;

use codespan_reporting::diagnostic::{Diagnostic, Label, Severity};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term::{self, termcolor::Buffer};
use colored::Colorize;
use polysol_core::Certainty;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::{Sources, Span};
use crate::frontends::progress;
use crate::language::value::Value;
use crate::output::plot::Figure;

/// The characters of a long line that are shown on each side of an error.
const MARGIN: usize = 60;

/// Takes the place of the standard streams, and can show more than text.
pub(crate) trait Frontend {
    fn print(&self, text: &str);
    fn complain(&self, text: &str);
    /// The values of a statement, which a terminal would show as `text`.
    fn show_values(&self, values: &[&Value], text: &str);
    fn show_markdown(&self, document: &str);
    fn draw(&self, figure: &Figure);
    fn read_line(&self) -> Result<String>;
}

pub(crate) struct Console {
    pub sources: Sources,
    pub frontend: Option<Rc<dyn Frontend>>,
    /// Whether results are dropped. Messages are still shown.
    pub is_muted: bool,
    /// Whether stderr takes colour.
    colour: bool,
    warnings: bool,
}

impl Console {
    pub fn new(colour: bool, warnings: bool) -> Console {
        Console {
            sources: Sources::default(),
            frontend: None,
            is_muted: false,
            colour,
            warnings,
        }
    }

    /// A console with the same settings that has read nothing.
    pub fn fresh(&self) -> Console {
        Console {
            frontend: self.frontend.clone(),
            ..Console::new(self.colour, self.warnings)
        }
    }

    /// Gives a result to the front end if there is one, and else prints it.
    fn present(&self, text: &str, show: impl FnOnce(&dyn Frontend)) -> Result<()> {
        match &self.frontend {
            _ if self.is_muted => {}
            Some(frontend) => show(frontend.as_ref()),
            None => {
                progress::clear();
                writeln!(io::stdout().lock(), "{text}")
                    .map_err(|error| Error::io("cannot write the output", &error))?;
            }
        }
        Ok(())
    }

    /// Prints `text` and a line end.
    pub fn print(&self, text: &str) -> Result<()> {
        self.present(text, |frontend| frontend.print(text))
    }

    pub fn print_values<'a>(
        &self,
        values: impl Iterator<Item = &'a Value>,
        text: &str,
    ) -> Result<()> {
        self.present(text, |frontend| {
            frontend.show_values(&Vec::from_iter(values), text)
        })
    }

    pub fn print_markdown(&self, document: &str) -> Result<()> {
        self.present(document, |frontend| frontend.show_markdown(document))
    }

    pub fn draw(&self, figure: &Figure) -> Result<()> {
        let text = figure.text(self.colour && io::stdout().is_terminal());
        self.present(&text, |frontend| frontend.draw(figure))
    }

    /// A line from the user, with its end. It is empty if no more will come.
    pub fn read_line(&self) -> Result<String> {
        crate::base::files::check_access()?;
        if let Some(frontend) = &self.frontend {
            return frontend.read_line();
        }
        progress::clear();
        let mut line = String::new();
        let outcome = io::stdin().read_line(&mut line);
        outcome.map_err(|error| Error::io("cannot read standard input", &error))?;
        Ok(line)
    }

    fn complain(&self, text: &str) {
        if let Some(frontend) = &self.frontend {
            return frontend.complain(text);
        }
        progress::clear();
        // With stderr gone there is nowhere left to complain.
        let _ = writeln!(io::stderr(), "{text}");
    }

    pub fn report(&self, error: &Error) {
        if error.kind != ErrorKind::Quit {
            self.complain(&self.error_text(error));
        }
    }

    pub fn error_text(&self, error: &Error) -> String {
        match error.kind {
            ErrorKind::Interrupted => self.diagnostic(Severity::Error, &error.message, None, &[]),
            _ => self.diagnostic(Severity::Error, &error.message, error.span, &error.notes),
        }
    }

    pub fn warn(&self, message: &str, span: Span) {
        if self.warnings {
            self.complain(&self.diagnostic(Severity::Warning, message, Some(span), &[]));
        }
    }

    pub fn note(&self, message: &str) {
        let label = if self.colour {
            "note".green().bold()
        } else {
            "note".normal()
        };
        self.complain(&format!("{label}: {message}"));
    }

    /// Says so if a result is not proved.
    pub fn note_certainty(&self, certainty: Certainty) {
        if certainty != Certainty::Proved {
            self.note(
                "this result is probable, not proved: it was confirmed modulo fresh primes \
                 (--certify or option(certify) proves it)",
            );
        }
    }

    fn diagnostic(
        &self,
        severity: Severity,
        message: &str,
        span: Option<Span>,
        notes: &[String],
    ) -> String {
        let line = span.and_then(|span| Line::around(span, &self.sources));
        let labels = line
            .iter()
            .map(|line| Label::primary((), line.marked.clone()));
        let diagnostic = Diagnostic::new(severity)
            .with_message(message)
            .with_labels_iter(labels)
            .with_notes(notes.to_vec());
        let mut buffer = if self.colour {
            Buffer::ansi()
        } else {
            Buffer::no_color()
        };
        let config = term::Config::default();
        let text = match term::emit_to_write_style(
            &mut buffer,
            &config,
            &line.unwrap_or_default(),
            &diagnostic,
        ) {
            Ok(()) => String::from_utf8_lossy(buffer.as_slice()),
            Err(_) => message.into(),
        };
        text.trim_end().to_string()
    }
}

/// The line where a span starts, cut down to the part around it: a line may hold a million terms.
#[derive(Default)]
struct Line {
    file: String,
    number: usize,
    column: usize,
    text: String,
    marked: Range<usize>,
}

impl Line {
    fn around(span: Span, sources: &Sources) -> Option<Line> {
        let source = sources.containing(span)?;
        let (before, after) = source.text.split_at_checked(span.start() - source.offset)?;
        let left = before.rsplit('\n').next()?;
        let right = after.split('\n').next()?;
        let mut text = match left.char_indices().nth_back(MARGIN) {
            Some((cut, _)) => format!("…{}", &left[cut..]),
            None => left.to_string(),
        };
        let start = text.len();
        match right.char_indices().nth(2 * MARGIN) {
            Some((cut, _)) => text.extend([&right[..cut], "…"]),
            None => text.push_str(right),
        }
        let mut end = (start + span.end().saturating_sub(span.start())).min(text.len());
        while !text.is_char_boundary(end) {
            end += 1;
        }
        Some(Line {
            file: source.name.clone(),
            number: source.line_of(span),
            column: left.chars().count() + 1,
            text,
            marked: start..end,
        })
    }
}

type Lookup<T> = std::result::Result<T, files::Error>;

impl<'a> Files<'a> for Line {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Lookup<&'a str> {
        Ok(&self.file)
    }

    fn source(&'a self, (): ()) -> Lookup<&'a str> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), _: usize) -> Lookup<usize> {
        Ok(0)
    }

    fn line_number(&'a self, (): (), _: usize) -> Lookup<usize> {
        Ok(self.number)
    }

    fn column_number(&'a self, (): (), _: usize, _: usize) -> Lookup<usize> {
        Ok(self.column)
    }

    fn line_range(&'a self, (): (), _: usize) -> Lookup<Range<usize>> {
        Ok(0..self.text.len())
    }
}
