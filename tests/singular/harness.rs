//! Runs the same cases through both programs.

use crate::support::{polysol, run};

const SEPARATOR: &str = "=== next case";

pub fn singular(script: &str) -> String {
    run(
        "Singular",
        &["-q", "--no-rc", "--no-warn"],
        script.as_bytes(),
    )
    .output()
}

/// Fails with the first case whose outputs differ. The cases run in one session after `preamble`,
/// under `option(redSB)`, and each declares its own ring.
pub fn assert_same_output(preamble: &str, cases: &[String]) {
    let script = format!(
        "option(redSB);\n{preamble}\n{}\n",
        cases.join(&format!("\n\"{SEPARATOR}\";\n"))
    );
    let theirs = singular(&script);
    let ours = polysol(&["--no-warn", "--keep-going"], &script);
    let pairs = ours.stdout.split(SEPARATOR).zip(theirs.split(SEPARATOR));
    assert_eq!(pairs.clone().count(), cases.len(), "{}", ours.stderr);
    for (case, (our_output, their_output)) in cases.iter().zip(pairs) {
        assert!(
            !their_output.trim().is_empty(),
            "this case prints nothing:\n{case}"
        );
        assert_eq!(
            our_output, their_output,
            "polysol (left) and Singular (right) on\n{case}\n{}",
            ours.stderr
        );
    }
    ours.output();
}
