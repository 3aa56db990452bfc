//! `--max-memory` and `--timeout`, and what is left after them.

use std::sync::Arc;
use std::time::Duration;

use polysol::{ErrorKind, Session, Transcript};

use crate::command_line::spawn;
use crate::support::{polysol, read};

const CYCLIC: &str = "ring r = 32003,x(1..12),dp; ideal I = cyclic(12);";

/// The calls of tests/large-calls.txt that meet this limit, each after what prepares it.
fn large_calls(limit: &str) -> Vec<(String, String)> {
    let (mut ring, mut calls) = (String::new(), Vec::new());
    for line in read("tests/large-calls.txt").lines() {
        if line.starts_with("ring") {
            ring = line.into();
        } else if let Some(line) = line.strip_prefix(limit) {
            let (preparation, call) = line.split_once('|').unwrap_or(("", line));
            calls.push((format!("{ring}{preparation}"), format!("{call};")));
        }
    }
    assert!(calls.len() > 20);
    calls
}

#[cfg(target_os = "linux")]
#[test]
fn no_call_goes_far_beyond_the_memory_limit() {
    // The limit, as much again for one last step, and the program itself.
    const MOST_KILOBYTES: u64 = (40 + 40 + 30) << 10;
    let case = (String::new(), read("tests/wrong/past-the-memory-limit.sol"));
    let mut faults = Vec::new();
    for (preparation, call) in large_calls("memory").into_iter().chain([case]) {
        let script = format!("{preparation} {call} read(\"/proc/self/status\");");
        let run = polysol(&["--max-memory", "40M", "--keep-going"], script);
        let peak = (run.stdout.split_once("VmHWM:"))
            .and_then(|(_, rest)| rest.split_whitespace().next()?.parse::<u64>().ok());
        let is_refused = run.status == Some(3) && run.stderr.contains("memory limit of 40 MB");
        if !is_refused || peak.is_none_or(|peak| peak > MOST_KILOBYTES) {
            faults.push(format!("{call} took {peak:?} KB: {}", run.stderr));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A session has no watchdog, so a call that never looks up would not return.
#[test]
fn every_long_call_can_be_interrupted() {
    for (preparation, call) in large_calls("time") {
        let mut session = Session::new(Arc::new(Transcript::default()));
        session.run(&preparation).unwrap();
        let canceller = session.canceller();
        let failure = std::thread::scope(|scope| {
            scope.spawn(|| {
                std::thread::sleep(Duration::from_millis(60));
                canceller.cancel();
            });
            session.run(&call).expect_err(&call)
        });
        assert_eq!(failure.kind, ErrorKind::Interrupted, "{call}: {failure}");
        canceller.reset();
        session.run("ASSUME(0, nvars(basering) > 1);").unwrap();
    }
}

#[test]
fn an_assignment_that_is_refused_changes_nothing() {
    let script = "ring r; ideal I = x, y; list L = 1, I; module M = gen(1);
        I[9000000] = z; L[2][9000000] = z; M[9000000] = gen(2);
        size(I), ncols(I), size(L[2]), ncols(M), nrows(M);";
    let run = polysol(&["--max-memory", "20M", "--keep-going"], script);
    assert_eq!((run.status, &*run.stdout), (Some(3), "2 2 2 1 1\n"));
}

#[test]
fn too_much_memory_is_a_refusal_that_keeps_the_objects() {
    for work in [
        "I = std(I);",
        "proc p() { ring s = 0,y,dp; list L; while (1) { L[size(L)+1] = (y+1)^50; } } p();",
    ] {
        let script = format!("{CYCLIC} {work} size(I), nvars(basering);");
        let run = polysol(&["--max-memory", "20M", "--keep-going"], script);
        assert!(run.stderr.contains("memory limit of 20 MB"), "{run:?}");
        assert_eq!((run.status, &*run.stdout), (Some(3), "12 12\n"));
    }
}

#[test]
fn objects_beyond_the_limit_can_be_killed() {
    let script =
        "string s = \"x\"; while (1) { s = s + s; } size(s) > 1000; kill s; size(1..100000);";
    let run = polysol(&["--max-memory", "20M", "--keep-going"], script);
    assert_eq!(
        (run.status, &*run.stdout),
        (Some(3), "1\n100000\n"),
        "{run:?}"
    );
}

#[test]
fn one_huge_step_ends_a_script_cleanly() {
    let run = polysol(&["--max-memory", "20M"], "ring r; matrix m[3000][3000]; 1;");
    assert!(run.stderr.starts_with("error: the memory limit"), "{run:?}");
    assert_eq!((run.status, &*run.stdout), (Some(3), ""));
}

#[cfg(target_os = "linux")]
#[test]
fn a_cap_on_the_address_space_is_heeded() {
    let command = format!("ulimit -v 600000; exec '{}'", crate::support::POLYSOL);
    for script in [
        "list L; while (1) { L[size(L)+1] = 1:100000; }",
        "list L = 1:9000000, 2:9000000, 3:9000000, 4:9000000, 5:9000000, 6:9000000, 7:9000000;",
    ] {
        let run = crate::support::run("sh", &["-c", &command], script.as_bytes());
        assert!(
            run.status == Some(3) && run.stderr.contains("memory"),
            "{run:?}"
        );
    }
}

#[test]
fn a_timeout_ends_even_the_wait_for_input() {
    let mut child = spawn(&["solve", "-", "--timeout", "0.05"]);
    let _open = child.stdin.take();
    assert_eq!(child.wait().unwrap().code(), Some(3));
}

#[test]
fn a_degree_in_a_parameter_cannot_overflow() {
    for work in [
        "f*f;",
        "f = f*f;",
        "ideal(f)^2;",
        "subst(x2, x, f);",
        "det(diag(f, 2));",
    ] {
        let script = format!("ring r = (0,a),x,dp; poly f = a^2000000000*x; {work} f;");
        let run = polysol(&["--keep-going"], script);
        assert_eq!(
            (run.status, &*run.stdout),
            (Some(3), "(a2000000000)*x\n"),
            "{run:?}"
        );
    }
}
