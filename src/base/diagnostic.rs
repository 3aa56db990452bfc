//! An error or a warning as text, with the line that it points to.

use std::ops::Range;

use codespan_reporting::diagnostic::{Diagnostic, Label, Severity};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term::{self, termcolor::Buffer};

use super::source::{Sources, Span};

/// The characters of a long line that are shown on each side of an error.
const MARGIN: usize = 60;

pub(super) struct Message<'a> {
    pub severity: Severity,
    pub text: &'a str,
    pub span: Option<Span>,
    pub notes: &'a [String],
}

impl Message<'_> {
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let line = self.span.and_then(|span| Line::around(span, sources));
        let labels = line
            .iter()
            .map(|line| Label::primary((), line.marked.clone()));
        let diagnostic = Diagnostic::new(self.severity)
            .with_message(self.text)
            .with_labels_iter(labels)
            .with_notes(self.notes.to_vec());
        let mut buffer = if colour {
            Buffer::ansi()
        } else {
            Buffer::no_color()
        };
        let (config, line) = (term::Config::default(), line.unwrap_or_default());
        let text = match term::emit_to_write_style(&mut buffer, &config, &line, &diagnostic) {
            Ok(()) => String::from_utf8_lossy(buffer.as_slice()),
            Err(_) => self.text.into(),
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
