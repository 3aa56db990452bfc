//! Where a command's result goes: stdout, or a file that is replaced only by a complete result.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use crate::error::{Error, Result};

const BUFFER_BYTES: usize = 1 << 16;

/// Runs `write` on the file at `path`, or on stdout.
pub(crate) fn write_to(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    crate::progress::clear();
    match path.filter(|path| *path != Path::new("-")) {
        None => buffered(io::stdout().lock(), write)
            .map_err(|error| Error::io("cannot write the output", &error)),
        Some(path) => replace(path, write).map_err(|error| cannot_write(path, &error)),
    }
}

/// Refuses a hopeless destination now, rather than after a day's computation.
pub(super) fn check_destination(path: Option<&Path>) -> Result<()> {
    let Some(path) = path else {
        return Ok(());
    };
    if path.is_dir() {
        return Err(cannot_write(path, &io::ErrorKind::IsADirectory.into()));
    }
    match path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
    {
        Some(folder) => fs::metadata(folder)
            .map(drop)
            .map_err(|error| cannot_write(path, &error)),
        None => Ok(()),
    }
}

fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::io(&format!("cannot write {}", path.display()), error)
}

fn buffered(
    sink: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut writer = BufWriter::with_capacity(BUFFER_BYTES, sink);
    write(&mut writer)?;
    writer.flush()
}

fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return buffered(File::options().write(true).open(path)?, write);
    }
    // Through a symbolic link, it is the file behind it that is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_path_buf());
    let draft = target.with_file_name(format!(".polysol-{}.tmp", std::process::id()));
    let file = File::create_new(&draft)?;
    let outcome = (|| {
        if let Some(old) = &old {
            file.set_permissions(old.permissions())?;
        }
        buffered(&file, write)?;
        if old.is_some() {
            // The old contents may go only once the new ones are on the disk.
            file.sync_data()?;
        }
        drop(file);
        fs::rename(&draft, &target)
    })();
    if outcome.is_err() {
        let _ = fs::remove_file(&draft);
    }
    outcome
}
