//! Where a command's result goes: stdout, or a file that is replaced only by a complete result.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::base::error::{Error, Result};
use crate::frontends::disk::{buffered, replace};

/// Runs `write` on the file at `path`, or on stdout.
pub(super) fn write_to(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    crate::frontends::progress::clear();
    match path.filter(|path| *path != Path::new("-")) {
        None => buffered(io::stdout().lock(), write)
            .map_err(|error| Error::io("cannot write the output", &error)),
        Some(path) => replace(path, write),
    }
}

/// The same for work that writes as it goes, and may fail for reasons of its own.
pub(super) fn try_write_to(
    path: Option<&Path>,
    work: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut own = Ok(());
    let written = write_to(path, |out| {
        own = work(out);
        own.as_ref()
            .map_err(|_| io::ErrorKind::Other.into())
            .copied()
    });
    own.and(written)
}

/// Refuses a hopeless destination now, rather than after a day's computation.
pub(super) fn check_destination(path: Option<&Path>) -> Result<()> {
    let Some(path) = path else {
        return Ok(());
    };
    if path.is_dir() {
        return Err(Error::cannot_write(
            path,
            &io::ErrorKind::IsADirectory.into(),
        ));
    }
    match path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
    {
        Some(folder) => fs::metadata(folder)
            .map(drop)
            .map_err(|error| Error::cannot_write(path, &error)),
        None => Ok(()),
    }
}
