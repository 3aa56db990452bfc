//! Bad scripts get a message with the place and the cause, and never a crash.

use crate::support::polysol;

#[track_caller]
fn check(script: &str, status: i32, message: &str) {
    let run = polysol(&[], format!("ring r = 0,(x,y),dp;\n{script}"));
    assert!(
        run.stderr.contains(message) && run.stderr.contains("stdin:"),
        "{script:.80}: {run:?}"
    );
    assert_eq!(run.status, Some(status), "{run:?}");
}

#[test]
fn an_error_points_at_its_place_and_stops_the_script() {
    let run = polysol(&[], "1;\nint n = 2 + nosuch;\n3;\n");
    let expected = "error: `nosuch` is undefined\n  ┌─ stdin:2:13\n  │\n2 │ int n = 2 + nosuch;\n  │             ^^^^^^\n";
    assert_eq!(
        (run.status, &*run.stdout, &*run.stderr),
        (Some(1), "1\n", expected)
    );
}

#[test]
fn keep_going_loses_nothing() {
    let script = "int n = 1; n = \"a\"; int n = 1 div 0; int m = (; list L = 1; L[1][2] = 3; n, defined(m), L[1];";
    let run = polysol(&["--keep-going"], script);
    assert_eq!((run.status, &*run.stdout), (Some(1), "1 0 1\n"));
    assert_eq!(run.stderr.matches("error:").count(), 4);
}

#[test]
fn syntax_errors_name_their_cause() {
    for (script, message) in [
        ("poly f = x\npoly g = y;", "missing `;` after `x`"),
        ("x+1", "missing `;` after `1`"),
        ("(x+1;", "this `(` is never closed"),
        ("if (1) { x;", "this `{` is never closed"),
        ("x+1);", "this `)` closes nothing"),
        ("x+;", "expected an expression"),
        ("x y;", "an operator"),
        ("\"text;", "no closing `\"`"),
        ("/* text", "no closing `*/`"),
        ("x $ y;", "unexpected `$`"),
        ("x § y;", "unexpected character `§`"),
        ("poly f = x = 1;", "`a - b`"),
        ("if (0) { 1; }; else { 2; }", "`else` without `if`"),
    ] {
        check(script, 1, message);
    }
}

#[test]
fn wrong_values_are_refused() {
    for (script, message) in [
        ("ring s = 10,x,dp;", "7 and 11"),
        ("ring s = 0,(x,x),dp;", "named twice"),
        ("ring s = 0,x,ds;", "local order"),
        ("ring s = 0,(x,y),wp(1);", "order is for 1"),
        ("ring s = 7,x,dp; 1/14;", "0 modulo 7"),
        ("poly f = x; ring s = 0,z,dp; f;", "imap(r, f)"),
        ("int n = 2^64;", "does not fit"),
        ("int n = x;", "expected an int, not a poly"),
        ("int a, b = 1;", "2 names"),
        ("n = 1;", "`int n = …;`"),
        ("ideal I = x; I[2];", "index 2 is out of range"),
        ("std(\"x\");", "std(ideal) -> ideal"),
        ("x/0;", "division by zero"),
        ("x^-1;", "negative"),
        ("diff(x, xy);", "expected a variable"),
        ("stdfglm(ideal(x));", "dimension 1"),
        ("if (x) { 1; }", "condition"),
        ("break;", "loop"),
        (
            "proc p() { 2e-1; } ring s = 0,e,dp; p();",
            "may be a number or a polynomial",
        ),
        (
            "proc p(int n) { ERROR(\"boom\"); } p(1);",
            "in `p`, called at stdin:2",
        ),
        ("proc p(int n) { } p();", "needs an argument"),
        (
            "proc p() { ring s = 0,z,dp; return(z); } p();",
            "another ring",
        ),
        (
            "proc p() { ring s = 7,z,dp; keepring s; return(z); } x+p();",
            "another ring",
        ),
        ("LIB \"nosuch.lib\";", "there is no library"),
        ("LIB \"homolog.lib\";", "not supported"),
        ("resolution R;", "not supported"),
        ("< \"nosuch.sol\";", "cannot read nosuch.sol"),
    ] {
        check(script, 1, message);
    }
}

#[test]
fn limits_are_refusals() {
    let nest =
        |open: &str, close: &str| format!("{}1{};", open.repeat(100_000), close.repeat(100_000));
    for (script, message) in [
        (nest("(", ")"), "nested too deeply"),
        (nest("- ", ""), "nested too deeply"),
        (nest("", "^1"), "nested too deeply"),
        (nest("{", ";}"), "nested too deeply"),
        ("proc p() { p(); } p();".into(), "recursion is too deep"),
        (
            format!(
                "proc p() {{ return({}p(){}); }} p();",
                "1+(".repeat(900),
                ")".repeat(900)
            ),
            "recursion",
        ),
        (
            "list L; while (1) { L = list(L); }".into(),
            "nested too deeply",
        ),
        ("x^2147483648;".into(), "exponent"),
        ("3^10000000000;".into(), "bits"),
        ("(3x)^2000000000;".into(), "bits"),
        ("(x+1)^2000000000;".into(), "too large"),
        ("subst(x^2000000000, x, x+1);".into(), "too large"),
        ("ideal(x,1)^2000000000;".into(), "too many"),
        ("subst(x^2000000000, x, 3);".into(), "too large"),
        ("ring s = 0,x(1..30),dp; maxideal(30);".into(), "too many"),
        ("1.0e999999999;".into(), "exponent"),
        ("1..2000000000;".into(), "too many"),
        ("list L; L[2000000000] = 1;".into(), "too many"),
        ("ring s = 0,x(1..100000),dp;".into(), "variables"),
    ] {
        check(&script, 3, message);
    }
}

#[test]
fn no_part_of_a_rejected_statement_runs() {
    let from_file = polysol(&["--keep-going", "tests/wrong/half-a-statement.sol"], "");
    let others = [
        "matrix m = [1, 2; 3, 4; 5, 6];",
        "poly f = $x$ + 1;",
        "if (0) { 0; } if (1 +) { 1; } else { 2; }",
    ];
    let run = |script| polysol(&["--keep-going"], format!("ring r = 0,x,dp; {script}"));
    for run in others.map(run).into_iter().chain([from_file]) {
        let errors = run.stderr.matches("error:").count();
        assert_eq!(
            (run.status, &*run.stdout, errors),
            (Some(1), "", 1),
            "{run:?}"
        );
    }
}
