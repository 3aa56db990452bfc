//! What stands around each top-level statement and each command: a panic becomes an error, and a
//! stop for lack of memory is named as one.

use std::any::Any;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use polysol_core::Context;

use super::error::{Error, ErrorKind, Result};
use super::host::{Host, Shortage};
use super::memory_size::Size;

/// What the first panic since the last report said, and where.
static PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Keeps the text of panics for [`bug`]. With `RUST_BACKTRACE` they are printed as well. It sets
/// the hook of the whole process, so only the command line calls it.
pub(crate) fn silence_panics() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let mut first = PANIC.lock().unwrap_or_else(PoisonError::into_inner);
        first.get_or_insert_with(|| {
            info.to_string()
                .replace('\n', " ")
                .replacen("panicked", "it failed", 1)
        });
        if std::env::var_os("RUST_BACKTRACE").is_some_and(|value| value != "0") {
            usual(info);
        }
    }));
}

/// The error for a panic that was caught.
pub(crate) fn bug(payload: &(dyn Any + Send)) -> Error {
    let kept = PANIC.lock().unwrap_or_else(PoisonError::into_inner).take();
    let details = kept
        .or_else(|| payload.downcast_ref::<String>().cloned())
        .or_else(|| payload.downcast_ref::<&str>().map(ToString::to_string));
    let version = env!("CARGO_PKG_VERSION");
    let message = format!("this is a bug in polysol {version}, not a fault in your input");
    let error = details
        .into_iter()
        .fold(Error::of_kind(ErrorKind::Bug, message), Error::note);
    error.note("please report it, with the input that led to it")
}

pub(crate) fn guarded<T>(
    host: &dyn Host,
    context: &Context,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let outcome = match panic::catch_unwind(AssertUnwindSafe(|| context.supervise(work))) {
        Ok(outcome) => outcome.map_err(Error::from).flatten(),
        Err(payload) => Err(bug(&*payload)),
    };
    match (host.take_shortage(), outcome) {
        (Some(shortage), Err(error)) if error.kind == ErrorKind::Interrupted => {
            Err(error.span.into_iter().fold(shortage.error(), Error::at))
        }
        (Some(shortage), Ok(_)) if shortage.lasts => Err(shortage.error()),
        (_, outcome) => outcome,
    }
}

impl Shortage {
    fn error(&self) -> Error {
        let error = Error::limit(self.to_string());
        match self.lasts {
            true => error.note("the objects alone take that much: `kill` frees them, and --max-memory sets the limit"),
            false => error.note("--max-memory sets the limit"),
        }
    }
}

impl fmt::Display for Shortage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the memory limit of {} was reached", Size(self.limit))
    }
}
