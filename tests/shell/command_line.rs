//! Flags, files and exit statuses.

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use crate::support::{POLYSOL, polysol, read};

/// A path in an empty folder of the test's own.
pub fn scratch_file(test: &str) -> String {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(test);
    std::fs::remove_dir_all(&folder).ok();
    std::fs::create_dir_all(&folder).unwrap();
    folder.join("file").to_str().unwrap().replace('\\', "/")
}

pub fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(POLYSOL);
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn read_line(child: &mut Child) -> String {
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap())
        .read_line(&mut line)
        .unwrap();
    line
}

#[test]
fn files_statements_and_stdin_share_a_session() {
    let file = scratch_file("session");
    std::fs::write(&file, "int n = 6;").unwrap();
    let arguments = ["-q", "--no-rc", &file, "-c", "n = 7*n", "-i"];
    assert_eq!(polysol(&arguments, "n; quit; 1;").output(), "42\n");
    assert_eq!(polysol(&[], format!("< \"{file}\"; n;")).output(), "6\n");
}

#[test]
fn exit_statuses() {
    let status = |arguments: &[&str]| polysol(arguments, "x = 1").status;
    assert_eq!(status(&["nosuch.sol"]), Some(1));
    assert_eq!(status(&["gb", "-", "--eliminate", "1"]), Some(1));
    assert_eq!(status(&["--nosuch"]), Some(2));
    assert_eq!(status(&["-c", "1;", "gb", "-"]), Some(2));
    assert_eq!(status(&["gb", "-", "--threads", "0"]), Some(2));
    assert_eq!(
        status(&["--timeout", "0.05", "--keep-going", "-c", "while (1) {} 1;"]),
        Some(3)
    );
}

#[test]
fn warnings_and_colour_can_be_chosen() {
    let script = "int n; int n;";
    assert!(
        polysol(&[], script)
            .stderr
            .starts_with("warning: redefining `n`")
    );
    assert!(
        polysol(&["--color", "always"], script)
            .stderr
            .starts_with('\x1b')
    );
    assert_eq!(polysol(&["--no-warn"], script).stderr, "");
}

#[test]
fn gb_eliminates_the_first_variables() {
    let run = polysol(
        &["--threads", "2", "gb", "--eliminate", "1", "-"],
        "t^2 = x\nt^3 = y",
    );
    assert_eq!(run.output(), "x,y\n0\nx^3-y^2\n");
    assert_eq!(
        polysol(&["gb", "--eliminate", "1", "-"], "t = x").output(),
        "x\n0\n0\n"
    );
}

#[test]
fn only_a_complete_result_replaces_the_output_file() {
    let file = scratch_file("output");
    std::fs::write(&file, "old").unwrap();
    assert_eq!(polysol(&["gb", "-", "-o", &file], "x = ").status, Some(1));
    assert_eq!(read(&file), "old");
    assert_eq!(polysol(&["gb", "-", "-o", &file], "2x = 4").output(), "");
    assert_eq!(read(&file), "x\n0\nx-2\n");
    assert_eq!(
        PathBuf::from(file)
            .parent()
            .unwrap()
            .read_dir()
            .unwrap()
            .count(),
        1
    );
}

#[test]
fn a_pipe_gets_answers_as_statements_arrive() {
    let mut child = spawn(&[]);
    for n in 1..3 {
        writeln!(child.stdin.as_mut().unwrap(), "{n} +\n 1;").unwrap();
        assert_eq!(read_line(&mut child), format!("{}\n", n + 1));
    }
    assert!(child.wait_with_output().unwrap().status.success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn(&["-c", "while (1) { 1; }"]);
    read_line(&mut child);
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[cfg(unix)]
#[test]
fn an_interrupt_exits_with_130() {
    let mut child = spawn(&["-c", "1; while (1) {}"]);
    read_line(&mut child);
    Command::new("sh")
        .args(["-c", &format!("kill -INT {}", child.id())])
        .status()
        .unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let run = polysol(&["gb", "-", "-o", "/dev/full"], "x = 1");
    assert!(
        run.status == Some(1) && run.stderr.contains("no space"),
        "{run:?}"
    );
}

#[test]
fn completions_and_the_manual_page_know_the_flags() {
    let script = polysol(&["completions", "bash"], "").output();
    assert!(script.contains("--max-memory") && script.contains("--eliminate"));
    let page = polysol(&["man"], "").output().replace('\\', "");
    for part in [
        ".TH polysol 1",
        "--max-memory",
        "POLYSOL SOLVE",
        "--digits",
        "Exit status",
    ] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn a_piped_script_may_read_its_own_input() {
    assert_eq!(polysol(&[], "size(read(\"\"));\n").output(), "0\n");
}

#[cfg(unix)]
#[test]
fn sigterm_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;
    let mut folder = PathBuf::from(scratch_file("terminated"));
    folder.pop();
    let script = "string s = \"x\"; while (size(s) < 10^7) { s = s + s; } while (1) { write(\":w out\", s); }";
    let mut command = Command::new(POLYSOL);
    let mut child = command
        .args(["-c", script])
        .current_dir(&folder)
        .spawn()
        .unwrap();
    let has_draft = || (folder.read_dir().unwrap().flatten()).any(|file| file.file_name() != "out");
    while !has_draft() {
        assert_eq!(child.try_wait().unwrap(), None);
    }
    Command::new("kill")
        .arg(child.id().to_string())
        .status()
        .unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert!(!has_draft());
}
