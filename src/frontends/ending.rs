//! Ending the process without unwinding, and leaving no temporary file behind.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The draft that is being written. Whoever ends the process keeps the lock, so that no other
/// draft is begun.
static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);

fn current_draft() -> MutexGuard<'static, Option<PathBuf>> {
    DRAFT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn remove(draft: &mut Option<PathBuf>) {
    if let Some(path) = draft.take() {
        let _ = fs::remove_file(path);
    }
}

/// A file that is removed unless it has been renamed, however the process ends.
pub(super) struct Draft(());

impl Draft {
    pub fn create(path: &Path) -> io::Result<(Draft, File)> {
        #[cfg(unix)]
        signals::watch()?;
        let (owned, mut draft) = (path.to_path_buf(), current_draft());
        let file = File::create_new(path)?;
        *draft = Some(owned);
        Ok((Draft(()), file))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        remove(&mut current_draft());
    }
}

/// Ends the process at once, for work that does not stop when it is asked to. The allocator calls
/// it, so it allocates nothing and waits for no lock.
pub(super) fn abandon(status: u8, message: std::fmt::Arguments) -> ! {
    let mut draft = DRAFT.try_lock();
    if let Ok(draft) = &mut draft {
        remove(draft);
    }
    let _ = writeln!(io::stderr(), "error: {message}");
    std::process::exit(status.into())
}

#[cfg(unix)]
pub(super) mod signals {
    use std::io;
    use std::sync::{Mutex, OnceLock, PoisonError};

    use signal_hook::consts::{SIGHUP, SIGTERM};

    static FAREWELL: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

    /// Has SIGTERM or SIGHUP call `farewell`, which may end the process in its own way.
    pub fn on_termination(farewell: impl Fn() + Send + Sync + 'static) -> io::Result<()> {
        FAREWELL.get_or_init(|| Box::new(farewell));
        watch()
    }

    /// As under `nohup`, which a handler must not undo.
    fn is_ignored(signal: i32) -> bool {
        // SAFETY: a `sigaction` may be all zeros, and with no new action the call only fills it in.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction == libc::SIG_IGN
        }
    }

    /// Starts the one thread that clears up before a signal has its usual effect.
    pub(super) fn watch() -> io::Result<()> {
        static IS_WATCHING: Mutex<bool> = Mutex::new(false);
        let mut is_watching = IS_WATCHING.lock().unwrap_or_else(PoisonError::into_inner);
        if *is_watching {
            return Ok(());
        }
        let heeded = [SIGTERM, SIGHUP]
            .into_iter()
            .filter(|&signal| !is_ignored(signal));
        let mut signals = signal_hook::iterator::Signals::new(heeded)?;
        std::thread::Builder::new().spawn(move || {
            if let Some(signal) = signals.forever().next() {
                let mut draft = super::current_draft();
                super::remove(&mut draft);
                FAREWELL.get().inspect(|farewell| farewell());
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        })?;
        *is_watching = true;
        Ok(())
    }
}
