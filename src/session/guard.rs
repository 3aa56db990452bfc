//! What stands around each top-level statement and each command: a panic becomes an error, and a
//! stop for lack of memory is named as one.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use polysol_core::Context;

use crate::base::error::{Error, ErrorKind, Result};
use crate::frontends::memory;

/// What the first panic since the last report said, and where.
static PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Keeps the text of panics for [`bug`]. With `RUST_BACKTRACE` they are printed as well.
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
pub(crate) fn bug() -> Error {
    let details = PANIC.lock().unwrap_or_else(PoisonError::into_inner).take();
    let version = env!("CARGO_PKG_VERSION");
    let message = format!("this is a bug in polysol {version}, not a fault in your input");
    let error = details
        .into_iter()
        .fold(Error::of_kind(ErrorKind::Bug, message), Error::note);
    error.note("please report it, with the input that led to it")
}

pub(crate) fn guarded<T>(context: &Context, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outcome = match panic::catch_unwind(AssertUnwindSafe(|| context.supervise(work))) {
        Ok(outcome) => outcome.map_err(Error::from).flatten(),
        Err(_) => Err(bug()),
    };
    match (memory::settle(), outcome) {
        (Some(shortage), Err(error)) if error.kind == ErrorKind::Interrupted => {
            Err(error.span.into_iter().fold(shortage.error(), Error::at))
        }
        (Some(shortage), Ok(_)) if shortage.lasts => Err(shortage.error()),
        (_, outcome) => outcome,
    }
}

/// Ends the process at once, for work that does not stop when it is asked to. It allocates nothing.
pub(crate) fn abandon(status: u8, message: std::fmt::Arguments) -> ! {
    use std::io::Write;
    crate::base::files::remove_draft();
    let _ = writeln!(std::io::stderr(), "error: {message}");
    std::process::exit(status.into())
}
