//! Runs the same cases through both programs.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use crate::support::{polysol, run};

const SEPARATOR: &str = "=== end of case";
const QUIET: [&str; 3] = ["-q", "--no-rc", "--no-warn"];

/// Singular does not finish a few random cases. One that is silent for this long is left out.
const PATIENCE: Duration = Duration::from_secs(15);

pub fn singular(script: &str) -> String {
    run("Singular", &QUIET, script.as_bytes()).output()
}

fn script(preamble: &str, cases: &[String]) -> String {
    let end = format!("\n\"{SEPARATOR}\";\n");
    format!("option(redSB);\n{preamble}\n{}{end}", cases.join(&end))
}

/// Singular's output for each case, up to the first that it does not finish.
fn finished_cases(script: String) -> Vec<String> {
    let mut child = Command::new("Singular")
        .args(QUIET)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("cannot run Singular");
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || stdin.write_all(script.as_bytes()));
    std::thread::spawn(move || {
        (BufReader::new(stdout).lines().map_while(Result::ok))
            .try_for_each(|line| sender.send(line))
    });
    let (mut outputs, mut current) = (Vec::new(), String::new());
    while let Ok(line) = lines.recv_timeout(PATIENCE) {
        match line.as_str() {
            SEPARATOR => outputs.push(std::mem::take(&mut current)),
            line => current.extend([line, "\n"]),
        }
    }
    child.kill().unwrap();
    child.wait().unwrap();
    outputs
}

/// Fails with the first case whose outputs differ. The cases run in one session after `preamble`,
/// under `option(redSB)`, and each declares its own ring. It returns what each printed.
pub fn assert_same_output(preamble: &str, cases: &[String]) -> Vec<String> {
    let arguments = ["--no-warn", "--keep-going", "--timeout", "600"];
    let ours = polysol(&arguments, script(preamble, cases));
    let end = format!("{SEPARATOR}\n");
    let our_outputs: Vec<_> = ours.stdout.split(&end).map(String::from).collect();
    if let Some(case) = cases.get(our_outputs.len() - 1) {
        panic!("polysol stopped at\n{case}\n{}", ours.stderr);
    }
    let (mut next, mut left_out) = (0, 0);
    while next < cases.len() {
        for theirs in finished_cases(script(preamble, &cases[next..])) {
            let case = &cases[next];
            assert!(!theirs.trim().is_empty(), "this prints nothing:\n{case}");
            assert_eq!(
                our_outputs[next], theirs,
                "polysol (left) and Singular (right) on\n{case}\n{}",
                ours.stderr
            );
            next += 1;
        }
        if let Some(case) = cases.get(next) {
            println!("Singular did not finish\n{case}");
            (next, left_out) = (next + 1, left_out + 1);
            assert!(left_out <= 1 + cases.len() / 20, "too many are left out");
        }
    }
    ours.output();
    our_outputs
}
