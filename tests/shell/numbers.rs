//! Algebraic numbers as values, and the answers of `solve` that rest on exact decisions.

use serde_json::{Value, json};

use crate::saving::check_round_trip;
use crate::solving::solve_json;
use crate::support::{polysol, read};

/// What a script prints, with blanks for its line breaks.
fn shown(script: &str) -> String {
    let output = polysol(&[], script).output();
    output.lines().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn refuses(script: &str, message: &str) {
    let run = polysol(&[], script);
    assert!(
        run.status != Some(0) && run.stderr.contains(message),
        "{run:?}"
    );
}

/// One key of one coordinate at every point.
fn column(answer: &Value, variable: usize, key: &str) -> Vec<Value> {
    let points = answer["solutions"].as_array().unwrap().iter();
    points
        .map(|point| point["coordinates"][variable][key].clone())
        .collect()
}

const CURVES: &str = "ring r = 0,(x,y),dp; solutions S = solve(ideal(x2+y2-4, y-x3+1));";

#[test]
fn a_part_is_zero_only_if_it_is_zero() {
    let answer = solve_json(&read("tests/wrong/false-zero.txt"), &["--digits", "2"]);
    assert_eq!(answer["variables"], json!(["y", "x"]));
    assert_eq!(column(&answer, 1, "im"), ["-1.0e-40", "1.0e-40"]);
    assert_eq!(column(&answer, 0, "re"), ["0", "0"]);
    let answer = solve_json("(x - 1/10^70)^2 + 1", &["--digits", "1"]);
    assert_eq!(column(&answer, 0, "re"), ["1e-70", "1e-70"]);
    for method in ["solve", "trinks", "stetter"] {
        let script = format!("ring r = 0,(x,y),dp; {method}(ideal(y2+1, 10^40*(x-1)-y), 2)[2][1];");
        assert_eq!(shown(&script), "1.0+1.0e-40i");
    }
}

/// The roots of x^204 = 2 are 2^(1/204)·ζ^k: two are real and two imaginary, and x² is real at all four.
#[test]
fn the_zero_parts_of_a_large_system_are_found() {
    let answer = solve_json("z - x - 1/10^50\ny - x^2\nx^204 - 2", &[]);
    let zeros = |variable, key| {
        column(&answer, variable, key)
            .iter()
            .filter(|part| **part == "0")
            .count()
    };
    assert_eq!(
        [
            zeros(1, "re"),
            zeros(1, "im"),
            zeros(2, "im"),
            zeros(0, "re")
        ],
        [2, 2, 4, 0]
    );
}

#[test]
fn the_generator_and_the_order_do_not_depend_on_the_digits() {
    let tables = shown(&read("tests/wrong/generator-root.sol"));
    assert!(
        tables.contains("root 1.00+1.00i of") && tables.contains("root 1.000166667+0.99999"),
        "{tables}"
    );
    for digits in ["1", "60"] {
        let answer = solve_json("x - 1 + y/10^45\ny^2 - 2", &["--digits", digits]);
        assert_eq!(column(&answer, 1, "exact"), ["sqrt(2)", "-sqrt(2)"]);
        // The real parts are 1 - y/10^45, so they decide before the imaginary parts do.
        let answer = solve_json(
            "(x - 1 + y/10^45)^2 + (y + 3)^2\ny^2 - 2",
            &["--digits", digits],
        );
        assert_eq!(column(&answer, 0, "root"), [1, 2, 3, 4]);
        assert_eq!(column(&answer, 1, "root"), [2, 2, 1, 1]);
    }
}

#[test]
fn roots_are_calculated_with_exactly() {
    assert_eq!(
        shown("sqrt(2)^2; sqrt(8)/sqrt(2); sqrt(9/4); 8^(-2/3); abs(3+sqrt(-16));"),
        "2 2 3/2 1/4 5"
    );
    assert_eq!(
        shown("def p = (1+sqrt(5))/2; (p^100 - (1-p)^100)/sqrt(5);"),
        "354224848179261915075"
    );
    assert_eq!(
        shown(
            "def a = sqrt(2)*sqrt(3); a == sqrt(6), a <= sqrt(6), a < sqrt(6), a != sqrt(6) + 1/10^90;"
        ),
        "1 1 0 1"
    );
    assert_eq!(
        shown("approx(sqrt(2), 21); approx(1/8, 2); approx((-8)^(1/3), 3);"),
        "1.41421356237309504880 0.13 1.00+1.73i"
    );
    assert_eq!(
        shown("latex(1/sqrt(2));"),
        r"\frac{\sqrt{2}}{2} \approx 0.7071067812"
    );
    assert_eq!(
        shown("ring r = 0,x,dp; minimalPolynomial(sqrt(2) + sqrt(3));"),
        "x4-10x2+1"
    );
    refuses("sqrt(-1) < 1;", "no order");
    refuses("1/(sqrt(8) - 2*sqrt(2));", "division by zero");
    refuses("2^sqrt(2);", "an exponent must be");
    refuses("sqrt(2)^(10^12);", "too large");
}

#[test]
fn coordinates_go_into_polynomials_variables_and_procedures() {
    let check =
        |script: &str, expected: &str| assert_eq!(shown(&format!("{CURVES} {script}")), expected);
    check(
        "S[2][x]^2 + S[2][\"y\"]^2; evaluate(y-x3, S[5]); subst(x2+y2, x, S[3][1], y, S[3][2]);",
        "4 -1 4",
    );
    check(
        "subst(x2*y+1, x, sqrt(2)); evaluate(x*y, list(sqrt(2), sqrt(8)));",
        "2y+1 4",
    );
    // The six values of x^3 are y + 1, and those of y add up to 0.
    check(
        "number s; for (int k = 1; k <= 6; k++) { s = s + S[k][x]^3; } s;",
        "6",
    );
    check(
        "proc twice(number a) { return(2*a); } twice(S[1][x]) - S[1][x] == S[1][x];",
        "1",
    );
    check(
        "conjugate(S[3][x]) == S[4][x], repart(S[3][x]) == repart(S[4][x]), impart(S[3][x]) < 0;",
        "1 1 1",
    );
    check(
        "ring other = 7,u,dp; evaluate(x2+y2, S[1]); S[1][y] < 0;",
        "4 1",
    );
    check(
        "string(approx(S, 25)) == string(solve(ideal(x2+y2-4, y-x3+1), 25));",
        "1",
    );
    refuses(&format!("{CURVES} x - sqrt(2);"), "minpoly = a^2-2;");
    refuses(
        &format!("{CURVES} subst(x+y, x, sqrt(2), y, x);"),
        "later pair",
    );
}

#[test]
fn each_kind_of_field_takes_what_it_can_hold() {
    let field = "ring r = (0,a),(x,y),dp; minpoly = a2-2; def S = solve(ideal(x2-a, y-a));";
    assert_eq!(
        shown(&format!(
            "{field} x - sqrt(8); S[1][x]^2 == a, evaluate(x2-y, S[2]), a > sqrt(3);"
        )),
        "x+(-2a) 1 0 0"
    );
    refuses(
        &format!("{field} x - sqrt(3);"),
        "does not lie in the field",
    );
    assert_eq!(
        shown("ring r = (real,10),x,dp; x - sqrt(2); sqrt(2.25);"),
        "x-1.414213562 1.5"
    );
    assert_eq!(
        shown(
            "ring r = (9,g),x,dp; def S = solve(x2-g2); S[1][x] + S[2][x]; evaluate(x2, S[1]) == g2;"
        ),
        "0 1"
    );
    refuses("ring r = 7,x,dp; sqrt(2);", "characteristic 7");
}

#[test]
fn json_writes_what_the_command_line_does() {
    let parsed = |script: &str| {
        serde_json::from_str::<Value>(&shown(&format!("{CURVES} {script}"))).unwrap()
    };
    let answer = solve_json("x^2+y^2-4\ny-x^3+1", &[]);
    assert_eq!(parsed("json(S);"), answer);
    assert_eq!(parsed("json(S[3]);"), answer["solutions"][2]);
    assert_eq!(
        parsed("json(S[3][y]);"),
        answer["solutions"][2]["coordinates"][1]
    );
    assert_eq!(
        parsed("json(list(1, \"a\\\"b\", 2x2y, ideal(x, y), intvec(1, 2)));"),
        json!([1, "a\"b", "2*x^2*y", ["x", "y"], [1, 2]])
    );
}

#[test]
fn numbers_are_saved_exactly() {
    let setup =
        format!("{CURVES} def b = S[1][x]*S[3][y] + sqrt(1/S[2][x]); list L = b, sqrt(2), S[4];");
    let probe = "L; evaluate(x2+y2, L[3]), b - sqrt(1/S[2][x]) == S[1][x]*S[3][y], L[2]^2;";
    assert!(check_round_trip("saved-numbers", &setup, probe).ends_with("\n4 1 2\n"));
}

/// Every later version must open this file. It is never to be written again.
#[test]
fn format_2_stays_readable() {
    let probe = "evaluate(x2+y2, S[3]), (b - S[1][x]*S[3][y])^2 * S[2][x], approx(L[1], 12);";
    assert_eq!(
        polysol(&["tests/fixtures/session-2.sol", "-"], probe).output(),
        "4 1 1.41421356237\n"
    );
}

#[test]
fn format_1_gives_exact_values_where_it_holds_them() {
    let run = polysol(
        &["tests/fixtures/session-1.sol", "-"],
        "root^3, P[1] == 2^(1/3);",
    );
    assert_eq!(run.output(), "2 1\n");
    let digits = "session format 1 { def c = coordinate(\"1.414\", \"0\", \"1e-3\"); }\n";
    assert_eq!(
        shown(&format!("{digits} c > 1, c < sqrt(3), c == 2;")),
        "1 1 0"
    );
    refuses(
        &format!("{digits} c == sqrt(2);"),
        "agree in all their digits",
    );
    refuses(&format!("{digits} c + 1;"), "only the digits");
}
