//! Errors as data. `console` is the one place that shows them.

use std::io;
use std::path::Path;

use crate::base::source::Span;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a script stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Something is wrong with the input.
    Input,
    /// One computation was refused as too large.
    Limit,
    /// The time for the whole run is up.
    Timeout,
    /// The user or the host asked for it.
    Interrupted,
    /// A panic: the fault is polysol's.
    Bug,
    /// Not a failure: `quit` was called, or nobody reads the output any more.
    Quit,
}

impl ErrorKind {
    /// Whether the statements after a failed one may still run.
    pub(crate) fn ends_only_its_statement(self) -> bool {
        matches!(self, ErrorKind::Input | ErrorKind::Limit)
    }

    /// The status with which the command `polysol` ends.
    pub fn exit_status(self) -> u8 {
        match self {
            ErrorKind::Quit => 0,
            ErrorKind::Input => 1,
            ErrorKind::Limit | ErrorKind::Timeout => 3,
            ErrorKind::Bug => 70,
            ErrorKind::Interrupted => 130,
        }
    }
}

/// Boxed, so that the interpreter's results stay small.
#[derive(Debug)]
pub(crate) struct Error(Box<Details>);

#[derive(Debug)]
pub(crate) struct Details {
    pub kind: ErrorKind,
    pub message: String,
    pub span: Option<Span>,
    pub notes: Vec<String>,
}

impl Error {
    pub fn of_kind(kind: ErrorKind, message: impl Into<String>) -> Error {
        let message = message.into();
        Error(Box::new(Details {
            kind,
            message,
            span: None,
            notes: Vec::new(),
        }))
    }

    pub fn new(message: impl Into<String>) -> Error {
        Error::of_kind(ErrorKind::Input, message)
    }

    pub fn limit(message: impl Into<String>) -> Error {
        Error::of_kind(ErrorKind::Limit, message)
    }

    pub fn quit() -> Error {
        Error::of_kind(ErrorKind::Quit, "")
    }

    /// A failure of `action`, such as "cannot read x.sol".
    pub fn io(action: &str, error: &io::Error) -> Error {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Error::quit();
        }
        let cause = error.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Error::new(format!("{action}: {}", cause.to_lowercase()))
    }

    pub fn cannot_write(path: &Path, error: &io::Error) -> Error {
        Error::io(&format!("cannot write {}", path.display()), error)
    }

    /// Places the error, unless it has a more exact place already.
    pub fn at(mut self, span: Span) -> Error {
        self.0.span.get_or_insert(span);
        self
    }

    /// Puts the error at another place.
    pub fn moved_to(mut self, span: Span) -> Error {
        self.0.span = Some(span);
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Error {
        self.0.notes.push(note.into());
        self
    }
}

impl std::ops::Deref for Error {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

/// Places the error of a result.
pub(crate) trait At<T> {
    fn at(self, span: Span) -> Result<T>;
}

impl<T, E: Into<Error>> At<T> for std::result::Result<T, E> {
    #[inline]
    fn at(self, span: Span) -> Result<T> {
        self.map_err(|error| error.into().at(span))
    }
}

/// Returns an input error with a formatted message.
macro_rules! bail {
    ($($message:tt)*) => {
        return Err($crate::base::error::Error::new(format!($($message)*)))
    };
}
pub(crate) use bail;

impl From<polysol_core::Error> for Error {
    fn from(error: polysol_core::Error) -> Error {
        let kind = match error {
            polysol_core::Error::Interrupted => ErrorKind::Interrupted,
            polysol_core::Error::TimedOut => ErrorKind::Timeout,
            _ if error.is_limit() => ErrorKind::Limit,
            _ => ErrorKind::Input,
        };
        let converted = Error::of_kind(kind, error.to_string());
        match error {
            polysol_core::Error::NotZeroDimensional { .. } => converted
                .note("`solve` and `std` take any ideal; or add equations until `dim` gives 0"),
            _ => converted,
        }
    }
}
