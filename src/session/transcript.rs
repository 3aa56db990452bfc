//! A host that only collects text.

use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::base::host::Host;

/// A [`Host`] that keeps what is printed, and gives scripts no input, files or clock.
#[derive(Debug, Default)]
pub struct Transcript {
    results: Mutex<String>,
    messages: Mutex<String>,
}

fn locked(text: &Mutex<String>) -> MutexGuard<'_, String> {
    text.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Transcript {
    /// The results since the last call, each with a line end.
    pub fn take_results(&self) -> String {
        std::mem::take(&mut locked(&self.results))
    }

    /// The same for warnings and notes.
    pub fn take_messages(&self) -> String {
        std::mem::take(&mut locked(&self.messages))
    }
}

impl Host for Transcript {
    fn print(&self, text: &str) -> io::Result<()> {
        locked(&self.results).extend([text, "\n"]);
        Ok(())
    }

    fn complain(&self, text: &str) {
        locked(&self.messages).extend([text, "\n"]);
    }
}
