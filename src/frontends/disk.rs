//! The machine's files. One is replaced only by its complete successor.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use super::ending::Draft;
use crate::base::error::{Error, Result};
use crate::base::host::Files;

const BUFFER_BYTES: usize = 1 << 16;

pub(crate) struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file: Box<dyn Read> = match path == Path::new("-") {
            true => Box::new(io::stdin()),
            false => Box::new(File::open(path)?),
        };
        let mut bytes = Vec::new();
        file.take(u32::MAX.into()).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn replace(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        write_through_draft(path, |file| file.write_all(contents))
    }

    fn append(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        File::options()
            .create(true)
            .append(true)
            .open(path)?
            .write_all(contents)
    }

    fn is_file(&self, path: &Path) -> bool {
        path.is_file()
    }

    fn list(&self, folder: &Path) -> Vec<String> {
        let name = |entry: fs::DirEntry| {
            let ending = if entry.path().is_dir() { "/" } else { "" };
            Some(entry.file_name().into_string().ok()? + ending)
        };
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        entries.filter_map(name).collect()
    }
}

/// Puts what `write` gives in the place of the file at `path`, in one step. If that fails, the old
/// file is as it was.
pub(crate) fn replace(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    write_through_draft(path, write).map_err(|error| Error::cannot_write(path, &error))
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
    let (_removal, file) = Draft::create(&draft)?;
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
}
