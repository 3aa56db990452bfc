//! The world outside a session. The library reaches it in no other way.

use std::io;
use std::path::Path;
use std::time::Duration;

use polysol_core::Context;

/// Gives a [`Session`](crate::Session) its output, input, files and clock.
///
/// Only the two ways to print are required. Without the rest, a script reads no input, has no
/// files, and sees time stand still.
pub trait Host: Send + Sync {
    /// Shows a result, which has no final line end. An error of the kind
    /// [`BrokenPipe`](io::ErrorKind::BrokenPipe) ends the script as `quit` does.
    fn print(&self, text: &str) -> io::Result<()>;

    /// Shows a warning or a note.
    fn complain(&self, text: &str);

    /// What the output may hold. It is asked once, when the session starts.
    fn screen(&self) -> Screen {
        Screen::default()
    }

    /// Shows a result that is more than text, if the [`Screen`] typesets.
    fn show(&self, result: Rich<'_>) -> io::Result<()> {
        let (Rich::Values { text, .. } | Rich::Markdown(text) | Rich::Picture { text, .. }) =
            result;
        self.print(text)
    }

    /// Shows `prompt` and waits for a line, with its end if it has one. `None` means that no more
    /// will come. A host that waits should give up once [`Context::check`] fails.
    fn read_line(&self, prompt: &str, context: &Context) -> io::Result<Option<String>> {
        let _ = (prompt, context);
        Ok(None)
    }

    /// The files that scripts may read and write.
    fn files(&self) -> Option<&dyn Files> {
        None
    }

    /// The time since any fixed moment, for `timer` and the timeout. With a timeout it is asked
    /// often, and from any thread.
    fn clock(&self) -> Duration {
        Duration::ZERO
    }

    /// The bytes of stack that are free wherever the session is called. Recursion and nesting are
    /// limited to fit in them, and 256 MiB allow the most.
    fn stack_size(&self) -> usize {
        1 << 20
    }

    /// Asked after each statement: whether the host has interrupted it for lack of memory. Saying
    /// so takes the interruption back.
    fn take_shortage(&self) -> Option<Shortage> {
        None
    }
}

/// Files, by the paths that scripts give.
pub trait Files {
    /// All of a file.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// Replaces a file or makes it. If that fails, the old one should be as it was.
    fn replace(&self, path: &Path, contents: &[u8]) -> io::Result<()>;

    /// Adds to the end of a file, or makes it.
    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()>;

    /// Whether there is such a file.
    fn is_file(&self, path: &Path) -> bool {
        self.read(path).is_ok()
    }

    /// The names in a folder, for completion. Those of folders end in `/`.
    fn list(&self, folder: &Path) -> Vec<String> {
        let _ = folder;
        Vec::new()
    }
}

/// What a host can show beyond plain text.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Screen {
    /// Whether results may hold ANSI colours.
    pub colours_results: bool,
    /// The same for errors, warnings and notes.
    pub colours_messages: bool,
    /// Whether values, explanations and pictures go to [`Host::show`].
    pub typesets: bool,
}

/// A result for a screen that typesets.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Rich<'a> {
    /// The values of a statement.
    #[non_exhaustive]
    Values {
        /// As a terminal shows them.
        text: &'a str,
        /// As a formula without `$`, unless they are too long or gain nothing by it.
        latex: Option<&'a str>,
    },
    /// A document, with formulas between `$`.
    Markdown(&'a str),
    /// A plot or a staircase.
    #[non_exhaustive]
    Picture {
        /// Drawn in characters.
        text: &'a str,
        /// A whole SVG document.
        svg: &'a str,
    },
}

/// A host's limit on memory was passed.
#[derive(Clone, Copy, Debug)]
pub struct Shortage {
    /// The limit, in bytes.
    pub limit: usize,
    /// Whether it is still exceeded, now that the statement has ended.
    pub lasts: bool,
}
