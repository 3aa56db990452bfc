//! Access to files: whether there is any, and replacing one only by its complete successor.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::base::error::{Error, Result, bail};

const BUFFER_BYTES: usize = 1 << 16;

/// Whatever lets a script touch a file or standard input asks here first.
pub(crate) fn check_access() -> Result<()> {
    if cfg!(fuzzing) {
        bail!("access to files is switched off");
    }
    Ok(())
}

/// Puts what `write` gives in the place of the file at `path`, in one step. If that fails, the old
/// file is as it was.
pub(crate) fn replace(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    check_access()?;
    write_through_draft(path, write).map_err(|error| cannot_write(path, &error))
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::io(&format!("cannot write {}", path.display()), error)
}

pub(crate) fn buffered(
    sink: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut writer = BufWriter::with_capacity(BUFFER_BYTES, sink);
    write(&mut writer)?;
    writer.flush()
}

fn write_through_draft(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return buffered(File::options().write(true).open(path)?, write);
    }
    // Through a symbolic link, it is the file behind it that is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_path_buf());
    let draft = target.with_file_name(format!(".polysol-{}.tmp", std::process::id()));
    // A killed run that had this process id may have left its draft.
    let _ = fs::remove_file(&draft);
    let file = File::create_new(&draft)?;
    let draft = Draft::new(draft);
    if let Some(old) = &old {
        file.set_permissions(old.permissions())?;
    }
    buffered(&file, write)?;
    if old.is_some() {
        // The old contents may go only once the new ones are on the disk.
        file.sync_data()?;
    }
    drop(file);
    fs::rename(&draft.0, &target)
}

/// The draft that is being written, for a process that ends without unwinding.
static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);

/// A file that is removed unless it has been renamed.
struct Draft(PathBuf);

impl Draft {
    fn new(path: PathBuf) -> Draft {
        *DRAFT.lock().unwrap_or_else(PoisonError::into_inner) = Some(path.clone());
        Draft(path)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        remove_draft();
    }
}

pub(crate) fn remove_draft() {
    if let Some(path) = DRAFT.try_lock().ok().and_then(|mut draft| draft.take()) {
        let _ = fs::remove_file(path);
    }
}
