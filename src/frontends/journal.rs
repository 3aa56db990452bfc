//! A file of lines that are only ever appended, each in one write. A kill loses nothing, and any
//! number of shells may share it. Failures are passed over: they are no reason to refuse work.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::session::lessons::Diary;

/// A file of this size is set aside as `NAME.old`, in place of the one before it.
const FULL_BYTES: u64 = 1 << 20;

pub(crate) struct Journal(PathBuf);

impl Journal {
    /// The file that the environment `variable` names, or `name` in the home folder. There is none
    /// if the variable is empty.
    pub fn named(variable: &str, name: &str) -> Option<Journal> {
        match std::env::var_os(variable) {
            Some(path) => (!path.is_empty()).then(|| Journal(path.into())),
            None => Some(Journal(std::env::home_dir()?.join(name))),
        }
    }
}

impl Diary for Journal {
    fn entries(&self) -> Vec<String> {
        let mut entries = Vec::new();
        for path in [&self.old(), &self.0] {
            if let Some(Ok(bytes)) = path.is_file().then(|| fs::read(path)) {
                let text = String::from_utf8_lossy(&bytes);
                entries.extend(text.lines().map(unescaped));
            }
        }
        entries
    }

    fn append(&self, entry: &str) {
        let line = entry.replace('\\', "\\\\").replace('\n', "\\n") + "\n";
        let _ = self.write(&line);
    }
}

impl Journal {
    fn write(&self, line: &str) -> io::Result<()> {
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let mut file = options.create(true).append(true).open(&self.0)?;
        file.write_all(line.as_bytes())?;
        if is_full(&self.0) {
            // Of two shells that see it full, the second must not set a fresh file aside.
            file.lock()?;
            if is_full(&self.0) {
                fs::rename(&self.0, self.old())?;
            }
        }
        Ok(())
    }

    fn old(&self) -> PathBuf {
        let mut path = self.0.clone().into_os_string();
        path.push(".old");
        path.into()
    }
}

fn is_full(path: &Path) -> bool {
    fs::symlink_metadata(path).is_ok_and(|file| file.len() >= FULL_BYTES)
}

fn unescaped(line: &str) -> String {
    let pieces = line.split("\\\\").map(|piece| piece.replace("\\n", "\n"));
    pieces.collect::<Vec<_>>().join("\\")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writers_at_once_lose_nothing_when_the_file_fills_up() {
        let folder = std::env::temp_dir().join(format!("polysol-journal-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        let journal = Journal(folder.join("file"));
        let entry = |n: usize| format!("{n:04} \\n\\\n{}", "x".repeat(1000));
        std::thread::scope(|scope| {
            for writer in 0..4 {
                let journal = &journal;
                scope.spawn(move || (0..400).for_each(|n| journal.append(&entry(4 * n + writer))));
            }
        });
        let mut entries = journal.entries();
        entries.sort();
        assert!(journal.old().exists());
        fs::remove_dir_all(folder).unwrap();
        assert!(entries == Vec::from_iter((0..1600).map(entry)));
    }
}
