//! Running programs from tests.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const POLYSOL: &str = env!("CARGO_BIN_EXE_polysol");

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// The output of a run that must have succeeded.
    #[track_caller]
    pub fn output(self) -> String {
        assert_eq!(self.status, Some(0), "{self:?}");
        self.stdout
    }
}

pub fn run(program: &str, arguments: &[&str], input: &[u8]) -> Run {
    let mut child = Command::new(program)
        .args(arguments)
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program may stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn polysol(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    run(POLYSOL, arguments, input.as_ref())
}

/// The files in a folder of the project, in order.
pub fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    files.sort();
    assert!(!files.is_empty(), "{folder} is empty");
    files
}

pub fn read(path: impl AsRef<Path>) -> String {
    let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path));
    text.unwrap().replace("\r\n", "\n")
}

/// Checks that `program` prints the `.out` file of each script in tests/scripts/.
pub fn check_scripts(program: impl Fn(&str) -> String) {
    for script in files_in("tests/scripts") {
        if script
            .extension()
            .is_some_and(|extension| extension == "sol")
        {
            let (actual, expected) = (program(&read(&script)), read(script.with_extension("out")));
            for (index, (actual, expected)) in actual.lines().zip(expected.lines()).enumerate() {
                assert_eq!(
                    actual,
                    expected,
                    "output line {} of {}",
                    index + 1,
                    script.display()
                );
            }
            assert_eq!(actual, expected, "{}", script.display());
        }
    }
}
