//! Input text: how it is read and decoded, and how a place in it is named.

use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::{Error, Result};
use super::host::Files;

/// A stretch of text. All sources share one range of offsets, so a span also names its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span {
            start: start as u32,
            end: end as u32,
        }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span {
            start: self.start,
            end: last.end,
        }
    }
}

pub(crate) struct Source {
    pub name: String,
    pub text: String,
    /// The offset of the first byte.
    pub offset: usize,
    /// The number of lines before this text, when it is one piece of a stream.
    pub lines_before: usize,
}

impl Source {
    pub fn slice(&self, span: Span) -> &str {
        let range = span.start().wrapping_sub(self.offset)..span.end().wrapping_sub(self.offset);
        self.text.get(range).unwrap_or_default()
    }

    /// The number of the line where `span` starts.
    pub fn line_of(&self, span: Span) -> usize {
        let before = self.slice(Span::new(self.offset, span.start()));
        self.lines_before + before.matches('\n').count() + 1
    }

    /// The text at `span`, shortened to fit in a message.
    pub fn excerpt(&self, span: Span) -> String {
        let text = self.slice(span);
        match text.char_indices().nth(40) {
            Some((cut, _)) => format!("{}…", &text[..cut]),
            None => text.to_string(),
        }
    }
}

/// Every text read so far: a procedure may fail long after the line that defined it.
#[derive(Default)]
pub(crate) struct Sources(Vec<Arc<Source>>);

impl Sources {
    pub fn add(&mut self, name: &str, text: String, lines_before: usize) -> Result<Arc<Source>> {
        let offset = self
            .0
            .last()
            .map_or(0, |last| last.offset + last.text.len() + 1);
        if offset + text.len() >= u32::MAX as usize {
            return Err(Error::limit("the input is larger than 4 GB"));
        }
        let source = Arc::new(Source {
            name: name.to_string(),
            text,
            offset,
            lines_before,
        });
        self.0.push(source.clone());
        Ok(source)
    }

    pub fn containing(&self, span: Span) -> Option<&Source> {
        let after = self
            .0
            .partition_point(|source| source.offset <= span.start());
        self.0[..after].last().map(Arc::as_ref)
    }
}

/// The name and text of a file. By custom `-` is standard input.
pub(crate) fn read(files: &dyn Files, path: &Path) -> Result<(String, String)> {
    let name = match path == Path::new("-") {
        true => "stdin".to_string(),
        false => path.display().to_string(),
    };
    let bytes = files
        .read(path)
        .map_err(|error| Error::io(&format!("cannot read {name}"), &error))?;
    let text = decode(bytes);
    if text.contains('\0') {
        return Err(Error::new(format!("{name} is not a text file")));
    }
    Ok((name, text))
}

/// The UTF-16 variant that `start` is in, going by its mark or by the zero bytes of ASCII text.
pub(crate) fn utf16_encoding(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// Text in UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with `\n` line ends.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let mut text = match utf16_encoding(&bytes) {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes)
            .unwrap_or_else(|error| WINDOWS_1252.decode(error.as_bytes()).0.into_owned()),
    };
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    // DOS editors end a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1A').len());
    if text.contains('\r') {
        text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n");
    }
    text
}
