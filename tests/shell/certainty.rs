//! A probable result stays probable wherever it goes, and the note says why.

use crate::support::{Run, polysol, read};

/// Too large for the exact allowance, so that `G` is lifted.
const LIFTED: &str = "ring r = 0,x(1..7),dp; ideal I = katsura(7); ideal G = std(I);\n";

/// Whether each of these variables is marked, after `statements`.
fn marks(statements: &str, names: &str) -> String {
    let query = |name| format!("string(attrib({name}, \"probable\") != \"\")");
    let queries = Vec::from_iter(names.split(' ').map(query)).join(" + ");
    let output = polysol(&[], format!("{LIFTED}{statements} {queries};")).output();
    output.lines().last().unwrap().into()
}

fn notes(run: &Run) -> Vec<&str> {
    let lines = run.stderr.lines();
    lines.filter(|line| line.starts_with("note:")).collect()
}

#[test]
fn no_constant_fits_the_primes() {
    let system = read("tests/wrong/failed-check.ms");
    let constant = system.trim_end().rsplit(' ').next().unwrap();
    let answer = polysol(&["solve", "-", "--json"], &system).output();
    let answer: serde_json::Value = serde_json::from_str(&answer).unwrap();
    let points = answer["solutions"].as_array().unwrap();
    assert_eq!(points.len(), 32);
    assert!((points.iter()).all(|point| point["coordinates"][0]["exact"] == constant));

    let run = polysol(&["tests/wrong/predictable-primes.sol"], "");
    let f = "y-1692544013385313793";
    let expected = format!("--- now certify\n{f}\n{f}\n0\n64\n--- nocertify\n64\n");
    assert_eq!(run.stdout, expected);
    let certified = notes(&run)[1];
    assert!(certified.contains("rests on `G`") && !certified.contains("certify"));
}

#[test]
fn the_note_outlives_the_end_of_its_statement() {
    let script = read("tests/wrong/lost-note.sol");
    for ending in [
        "quit",
        "ERROR(\"no\")",
        "string s = \"x\"; while (1) { s = s + s; }",
    ] {
        let script = script.replace("quit", ending);
        let run = polysol(&["--max-memory", "30M", "--keep-going"], script);
        assert_eq!(run.stdout, "64\n");
        assert!(notes(&run)[0].contains("probable, not proved: rational numbers were lifted"));
    }
}

#[test]
fn whatever_is_computed_from_a_probable_value_is_probable() {
    let statements = "poly f = G[1]; int n = size(G); list L = 1, 2; L[2] = f;
        ideal J = x(1); J = J, f; list M; M = insert(M, n); string s = \"a\"; s = s + string(n);
        proc twice(int k) { return(2*k); } int t = twice(n);
        proc large(ideal K) { if (size(K) > 1000) { return(1); } return(0); } int b = large(G);
        int taken, skipped, other; if (n > 0) { taken = 1; } if (n < 0) { skipped = 1; } else { other = 1; }
        execute(\"int e = \" + string(n)); n; int last = _;
        ring u = 0,x(1..7),lp; poly g = imap(r, f); setring r;";
    let names = "f n L J M s t b taken skipped other e last";
    assert_eq!(marks(statements, names), "1".repeat(13));
    assert_eq!(marks(&format!("{statements} setring u;"), "g"), "1");
}

#[test]
fn nothing_else_is_marked() {
    let statements = "int n = size(G); n = 5; int i; for (i = 1; i < 3; i++) { G = std(I); }
        proc one() { return(1); } int a, b; if (1) { a = size(G); b = one(); }
        option(certify); ideal H = std(I); int v = vdim(I); int w = vdim(G);";
    assert_eq!(marks(statements, "I n i b H v a w G"), "000000111");
}

#[test]
fn a_quotient_by_a_probable_basis_marks_what_is_computed_in_it() {
    let statements = "qring Q = G; int k = 3; int d = vdim(std(ideal(0))); setring r;
        int e = deg(x(1)); proc inside() { setring Q; } inside(); int f = deg(x(1));";
    assert_eq!(marks(statements, "Q d k e f"), "11000");
}

#[test]
fn the_mark_is_saved() {
    let path = std::env::temp_dir().join(format!("polysol-marks-{}.sol", std::process::id()));
    let name = path.to_str().unwrap().replace('\\', "/");
    let script = format!(
        "{LIFTED} int n = vdim(G); int k = 3; def S = solve(ideal(G[1], x(1..6)));
        qring Q = G; save(\"{name}\");"
    );
    polysol(&[], script).output();
    assert!(read(&path).contains("probable()"));
    for (statement, count) in [
        ("k;", 0),
        ("n;", 1),
        ("x(1)^2;", 1),
        ("setring r; I[1];", 0),
    ] {
        let run = polysol(&[&name, "--certify", "-c", statement], "");
        assert_eq!((run.status, notes(&run).len()), (Some(0), count), "{run:?}");
    }
    std::fs::remove_file(path).unwrap();
}

#[test]
fn a_script_says_it_once_and_then_counts() {
    let lines = "size(G);\n".repeat(1000);
    let script = format!("{LIFTED}{lines}1;\nfor (int i = 0; i < 50; i++) {{ size(G); }}");
    let run = polysol(&[], script);
    let notes = notes(&run);
    assert_eq!(notes.len(), 3, "{notes:?}");
    assert!(notes[1].contains("it rests on `G`"));
    assert!(notes[2].ends_with("1049 more results, from lines 3-1001, 1003"));
}

#[test]
fn the_note_gives_the_reason_of_the_field_and_the_operation() {
    for (script, reason) in [
        (
            "ring r = 32003,x(1..10),dp; vdim(std(katsura(10)));",
            "combinations of rows",
        ),
        ("size(primefactors(bigint(2)^521-1));", "probable prime"),
        (
            "ring r = 0,x(1..8),dp; size(solve(katsura(8) + (x(1)*x(2)*x(3)*x(4)*x(5)-7)));",
            "modulo two random primes",
        ),
    ] {
        let run = polysol(&[], script);
        assert!(
            matches!(notes(&run)[..], [note] if note.contains(reason)),
            "{run:?}"
        );
        if !script.contains("solve") {
            let certified = polysol(&["--certify"], script);
            assert_eq!((&*certified.stderr, certified.stdout), ("", run.stdout));
        }
    }
    let run = polysol(&["--certify"], "size(primefactors(bigint(2)^3217-1));");
    assert!(run.stderr.contains("cannot prove") && !run.stderr.contains("certify"));
}
