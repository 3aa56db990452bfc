//! Ctrl-C, `--timeout` and `--max-memory` ask a computation to stop. A run without a prompt has
//! no session to keep, so if nothing heeds them, as while input is awaited, its process is ended.

use std::thread;
use std::time::Duration;

use polysol_core::{Canceller, Error};

use super::arguments::Settings;
use crate::frontends::ending::abandon;
use crate::frontends::memory;

/// How long a run without a prompt has to wind up.
pub(super) const PATIENCE: Duration = Duration::from_millis(500);

/// Lets Ctrl-C stop the computations of `canceller`, and end the process after any `patience`.
pub(super) fn catch_interrupts(canceller: Canceller, patience: Option<Duration>) {
    // If no handler can be set, Ctrl-C keeps its usual effect.
    let _ = ctrlc::set_handler(move || {
        canceller.cancel();
        if let Some(patience) = patience {
            end_after(patience, 130, Error::Interrupted);
        }
    });
}

pub(super) fn enforce_limits(settings: &Settings) {
    if !settings.keep_going {
        memory::enforce_strictly();
    }
    if let Some(timeout) = settings.timeout {
        let watch = move || end_after(timeout.saturating_add(PATIENCE), 3, Error::TimedOut);
        // Without this thread, the computations still look at the clock themselves.
        let _ = thread::Builder::new().spawn(watch);
    }
}

fn end_after(delay: Duration, status: u8, reason: Error) {
    thread::sleep(delay);
    crate::frontends::progress::clear();
    abandon(status, format_args!("{reason}"));
}
