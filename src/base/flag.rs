//! A switch inside a value that is shared.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Like a `Cell<bool>`, but a session that holds it can move to another thread.
#[derive(Debug, Default)]
pub(crate) struct Flag(AtomicBool);

impl Flag {
    pub fn get(&self) -> bool {
        self.0.load(Relaxed)
    }

    pub fn set(&self, value: bool) {
        self.0.store(value, Relaxed);
    }
}

impl Clone for Flag {
    fn clone(&self) -> Flag {
        Flag(self.get().into())
    }
}
