//! `explain`. The intermediate values come from the papers, or are worked by hand.

use crate::command_line::scratch_file;
use crate::support::{polysol, read};

/// The output with single blanks, so that line breaks do not matter.
fn told(script: &str) -> String {
    let output = polysol(&[], script).output();
    output.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_in_order(text: &str, phrases: &[&str]) {
    let mut rest = text;
    for phrase in phrases {
        let found = rest.split_once(phrase);
        rest = found
            .unwrap_or_else(|| panic!("`{phrase}` is missing or too early in\n{text}"))
            .1;
    }
}

const THREE_POINTS: &str = "ideal I = x2-x, xy, y2-y;";

#[test]
fn stetter_reaches_the_matrices_and_eigenvectors_of_the_surveys_exercise_5() {
    let stetter = |g: &str| {
        told(&format!(
            "ring r = 0,(y,x),dp; {THREE_POINTS} explain(stetter(I, {g}));"
        ))
    };
    for (g, matrix, plane, line) in [
        (
            "x",
            "[ 0 1 0 ] [ 0 1 0 ] [ 0 0 0 ]",
            "(1, 0, 0) and (0, 0, 1)",
            "(1, x, y) = (1, 1, 0) So y = 0, x = 1",
        ),
        (
            "y",
            "[ 0 0 1 ] [ 0 0 0 ] [ 0 0 1 ]",
            "(1, 0, 0) and (0, 1, 0)",
            "(1, x, y) = (1, 0, 1) So y = 1, x = 0",
        ),
    ] {
        let text = stetter(g);
        assert_in_order(
            &text,
            &[
                "1, x, y",
                matrix,
                "For T = 0",
                "dimension 2",
                plane,
                "3 solutions",
            ],
        );
        assert_in_order(&text, &["For T = 1", line]);
    }
    let text = stetter("x+2y");
    for (value, vector) in [(0, "(1, 0, 0)"), (1, "(1, 1, 0)"), (2, "(1, 0, 1)")] {
        let line = format!(
            "For T = {value} the eigenvectors form a line. The one that starts with 1 is (1, x, y) = {vector}"
        );
        assert_in_order(&text, &["[ 0 1 2 ] [ 0 1 0 ] [ 0 0 2 ]", &line]);
    }
}

#[test]
fn stetter_gives_the_eigenvector_of_the_surveys_exercise_6_in_a_root() {
    // With α² = 2y + 5, the monomials 1, x, y, xy are 1, α, (α² - 5)/2, (α³ - 5α)/2.
    assert_in_order(
        &told("ring r = 0,(y,x),dp; explain(stetter(ideal(x2-2y-5, y2-6), x));"),
        &[
            "[ 12 0 5 0 ]",
            "T^4 - 10*T^2 + 1",
            "(1, α, 1/2*α^2 - 5/2, 1/2*α^3 - 5/2*α)",
        ],
    );
}

#[test]
fn back_substitution_reaches_the_partial_solutions_of_the_surveys_exercise_8() {
    let tree = "├─ x = 0 │ ├─ y = 0 │ └─ y = 1 └─ x = 1 └─ y = 0";
    let run = |method: &str| {
        told(&format!(
            "ring r = 0,(y,x),lp; {THREE_POINTS} explain({method}(I));"
        ))
    };
    assert_in_order(
        &run("trinks"),
        &[
            "b1 = x^2 - x",
            "x = 0 or x = 1",
            "at x = 0",
            "b2 becomes 0",
            "b3 becomes y^2 - y",
            "y = 0 or y = 1",
            "at x = 1",
            "b2 becomes y b3 becomes y^2 - y",
            "gcd is y.",
            "y = 0",
            tree,
            "3 solutions",
        ],
    );
    assert_in_order(
        &run("kalkbrener"),
        &[
            "at x = 0",
            "Pass over b2",
            "Choose b3",
            "at x = 1",
            "which is 1 here",
            "Choose b2",
            tree,
        ],
    );
}

#[test]
fn gianni_reaches_every_basis_of_the_surveys_exercise_11() {
    let ideal = "x4-4x2y-10x2+4y2+20y+25, x2y2-6x2-2y3-5y2+12y+30, y4-12y2+36";
    assert_in_order(
        &told(&format!(
            "ring r = 0,(x,y),lp; explain(gianni(ideal({ideal})));"
        )),
        &[
            "y^4 - 12*y^2 + 36 = (y^2 - 6)^2",
            "x^4 - 4*x^2*y - 10*x^2 + 20*y + 49",
            "substitute x + y for y",
            "x + 11/384*y^7 - 13/384*y^6 - 157/128*y^5 - 165/128*y^4 + 1835/128*y^3 + 5587/128*y^2 + 15587/384*y + 3419/384",
            "y^8 - 44*y^6 - 96*y^5 + 438*y^4 + 2112*y^3 + 3316*y^2 + 2208*y + 529 = (y^4 - 22*y^2 - 48*y - 23)^2",
            "x + 1/4*y^3 - 1/4*y^2 - 19/4*y - 25/4",
            "shape position",
        ],
    );
}

const MOELLERS_EXAMPLE: &str = "ring r = 0,(x3,x2,x1),lp;
    ideal I = x3^2+x3+x2-1, x3*x2+x3*x1+x3+x2*x1+x1+2, x2^2+2*x2-1, x1^2-2;";

#[test]
fn moeller_reaches_the_steps_of_his_example_2() {
    assert_in_order(
        &told(&format!("{MOELLERS_EXAMPLE} explain(triangM(I));")),
        &[
            "c1 = x1^2 - 2 c2 = x2^2 + 2*x2 - 1 c3 = x2 + x1 + 1",
            "reduces to x1^2 - 2 x2 + x1 + 1 It has one element for each variable",
            // The paper's x3^2 + x3 + x2 - 1, with x2 = -x1 - 1.
            "x3^2 + x3 - x1 - 2",
            "A1 : (x2 + x1 + 1)^∞, with the basis x1^2 - 2 x2 - x1 + 1 x3 + x1",
            "├─ A2: where all leading coefficients vanish, giving T1 └─ A3: where x2 + x1 + 1 ≠ 0, giving T2",
        ],
    );
}

#[test]
fn lazard_splits_moellers_example_at_the_zero_divisor() {
    // (x2 + x1 + 1)(x2 - x1 + 1) = x2² + 2·x2 - 1 where x1² = 2.
    assert_in_order(
        &told(&format!("{MOELLERS_EXAMPLE} explain(triangL(I));")),
        &[
            "factor x2 + x1 + 1 of the equation x2^2 + 2*x2 - 1",
            "x3 + x1 = 0",
            "Pass over b3",
            "form a tree",
        ],
    );
}

#[test]
fn division_tells_each_reduction() {
    assert_in_order(
        &told(
            "ring r = 0,(x,y),lp; explain(division(x2y+xy2+y2, ideal(xy-1, y2-1), \"textbook\"));",
        ),
        &[
            "subtract x*g1. This leaves x*y^2 + x + y^2",
            "subtract y*g1. This leaves x + y^2 + y",
            "No leading term divides x,",
            "subtract g2. This leaves y + 1",
            "= (x + y)*g1 + g2 + (x + y + 1)",
        ],
    );
}

#[test]
fn buchberger_tells_pairs_and_criteria_even_if_the_basis_is_known() {
    let script = "ring r = 0,(x,y),lp; ideal I = x2-1, xy-1; ideal G = std(I);";
    assert_in_order(
        &told(&format!("{script} explain(std(I));")),
        &[
            "textbook method",
            "g1 = x*y - 1",
            "S = x*g1 - y*g2 = -x + y",
            "g3 = x - y",
            "y^2 - 1",
            "product criterion",
        ],
    );
    assert!(
        told(&format!("{script} explain(std(G));"))
            .contains("Skip (g1, g2) by the product criterion")
    );
    assert!(
        told("ring r = 0,(x,y,z),dp; explain(buchberger(ideal(xy, yz, xz)));")
            .contains("chain criterion")
    );
    assert_in_order(
        &told(&format!("{script} explain(isgroebner(I));")),
        &["The remainder is x - y", "not a Gröbner basis"],
    );
}

#[test]
fn fglm_tells_normal_forms_and_dependencies() {
    // y² = x/3 and x² = y/2 give y³ = xy/3 and y⁴ = y/18.
    let steps = [
        "NF(y^2) = 1/3*x",
        "NF(y^3) = 1/3*x*y",
        "NF(y^4) = 1/18*y",
        "y^4 - 1/18*y",
        "3*NF(y^2)",
        "x - 3*y^2",
    ];
    let ideal = "ideal I = 2x2-y, 3y2-x;";
    assert_in_order(
        &told(&format!(
            "ring r = 0,(x,y),lp; {ideal} I = std(I); explain(stdfglm(I));"
        )),
        &steps,
    );
    assert_in_order(
        &told(&format!(
            "ring r = 0,(x,y),dp; {ideal} ring s = 0,(x,y),lp; explain(fglm(r, I));"
        )),
        &steps,
    );
}

#[test]
fn operations_on_ideals_show_their_constructions() {
    for (call, phrases) in [
        (
            "resultant(x2+y2-1, xy-2, x)",
            &[
                "[ 1 0 y^2 - 1 ] [ y -2 0 ] [ 0 y -2 ]",
                "y^2*f1 by f2",
                "y^4 - y^2 + 4",
            ][..],
        ),
        (
            "eliminate(ideal(x-t2, y-t3), t)",
            &["degree in t", "Buchberger", "free of t are x^3 - y^2"],
        ),
        (
            "intersect(ideal(x), ideal(y))",
            &["(x, x) (y, 0)", "(0, x*y)", "A ∩ B = (x*y)"],
        ),
        ("quotient(ideal(x2, xy), x)", &["(x, 1)", "left: (y, x)"]),
        (
            "sat(ideal(x2y), x)",
            &["I1 = I : (x) = (x*y)", "I : J^∞ = (y)", "exponent is 2"],
        ),
        (
            "inradical(x, ideal(x2))",
            &["x*u - 1 = 0", "Buchberger", "vanishes at every solution"],
        ),
        ("inradical(y, ideal(x2))", &["no power of it"]),
        (
            "solve(ideal(x2-2, y-x, t))",
            &[
                "textbook method",
                "Buchberger",
                "Trinks",
                "α^2 - 2 = 0",
                "2 solutions",
            ],
        ),
        ("solve(ideal(xy, t))", &["infinitely many"]),
    ] {
        assert_in_order(
            &told(&format!("ring r = 0,(x,y,t),dp; explain({call});")),
            phrases,
        );
    }
}

#[test]
fn the_value_is_that_of_the_call_over_every_kind_of_field() {
    let calls = [
        "std(I)",
        "buchberger(I)",
        "isgroebner(I)",
        "stdfglm(I)",
        "solve(I)",
        "trinks(I)",
        "kalkbrener(I)",
        "stetter(I)",
        "stetter(I, x)",
        "gianni(I)",
        "triangM(I)",
        "triangL(I)",
        "triangLfak(I)",
        "reduce(x3y2+z, std(I))",
        "division(x3y2+z, I)",
        "eliminate(I, x)",
        "intersect(I, ideal(x-y, z))",
        "quotient(I, ideal(x, y))",
        "sat(I, ideal(x, y))",
        "inradical(xy, I)",
        "resultant(I[1]+x3z, I[2]+x2, x)",
        "bezout(I[1]+x3z, I[2]+x2, x)",
    ];
    for (field, a) in [("0", "2"), ("32003", "5"), ("(0,a)", "a"), ("(49,a)", "a")] {
        for order in ["lp", "dp"] {
            for ideal in [
                "x2-x, xy, y2-({a})*y, z2-xz-y",
                "x2, (y2-({a}))^2, xy, z-x-y",
                "x, x-({a})",
            ] {
                let start = format!(
                    "ring r = {field},(x,y,z),{order}; ideal I = {};",
                    ideal.replace("{a}", a)
                );
                let values = |call: &dyn Fn(&str) -> String| {
                    let line =
                        |own: &&str| format!("def v = {}; \"@@\"; v; \"@@\"; kill v;", call(own));
                    let script = format!("{start} {}", calls.iter().map(line).collect::<String>());
                    let output = polysol(&[], script).output();
                    output.split("@@").map(str::to_string).collect::<Vec<_>>()
                };
                let (plain, explained) = (
                    values(&str::to_string),
                    values(&|call| format!("explain({call})")),
                );
                for (place, call) in calls.iter().enumerate() {
                    assert!(explained[2 * place].contains("===="), "{start} {call}");
                    assert_eq!(
                        explained[2 * place + 1],
                        plain[2 * place + 1],
                        "{start} {call}"
                    );
                }
            }
        }
    }
}

#[test]
fn long_runs_are_summarised_unless_all_is_asked_for() {
    let run = |more: &str| {
        told(&format!(
            "ring r = 32003,x(1..5),dp; size(explain(std(cyclic(5)){more}));"
        ))
    };
    let (short, full) = (run(""), run(", \"full\""));
    assert_in_order(
        &short,
        &[
            "3. ",
            "more steps",
            "The basis grows to",
            "reduced to 0",
            "shortened",
        ],
    );
    assert!(short.len() < 10_000 && full.contains(" 100. ") && !full.contains('…'));
    assert!(short.ends_with(" 20") && full.ends_with(" 20"));
    let heavy = told("ring r = 32003,x(1..7),dp; vdim(explain(std(cyclic(7))));");
    assert!(heavy.contains("textbook method stops here") && heavy.ends_with(" 924"));
}

#[test]
fn a_call_without_narration_gets_a_note_and_its_value() {
    for (call, value) in [
        ("size(std(ideal(x, y)))", "2\n"),
        ("1+2", "3\n"),
        ("std(module([x, y]))", "_[1]=x*gen(1)+y*gen(2)\n"),
    ] {
        let run = polysol(&[], format!("ring r = 0,(x,y),dp; explain({call});"));
        assert!(run.stderr.starts_with("note: `explain`"), "{run:?}");
        assert_eq!(run.output(), value);
    }
}

#[test]
fn errors_name_their_cause_and_leave_no_listener_behind() {
    let script = "ring r = 0,(x,y),dp; explain(); explain(std(x), \"pdf\"); explain(trinks(ideal(x))); std(x);";
    let run = polysol(&["--keep-going"], script);
    assert_in_order(
        &run.stderr,
        &["expected `explain(", "not a setting", "dimension 1"],
    );
    assert_eq!(run.stdout, "_[1]=x\n");
}

#[test]
fn handouts_are_markdown_and_latex() {
    let run = |setting: &str| {
        let script = format!(
            "ring r = 0,(y,x),dp; {THREE_POINTS} def S = explain(stetter(I, x/2), \"{setting}\");"
        );
        polysol(&[], script).output()
    };
    let matrix = r"\begin{pmatrix} 0 & \frac{1}{2} & 0";
    assert_in_order(
        &run("markdown"),
        &[
            "# Solving by eigenvectors\n",
            "**1.** ",
            matrix,
            "## Result",
        ],
    );
    let path = scratch_file("handout") + ".tex";
    assert_eq!(run(&path), "");
    let handout = read(&path);
    assert_in_order(&handout, &[r"\documentclass", matrix, r"\end{document}"]);
    assert_eq!(handout.trim_end(), run("latex").trim_end());
    assert_eq!(handout.matches('$').count() % 2, 0);
}

#[test]
fn a_script_does_not_wait_between_steps() {
    let run = |more: &str| {
        told(&format!(
            "ring r = 0,(x,y),lp; explain(std(ideal(x2-1, xy-1)){more});\n1+1;"
        ))
    };
    assert_eq!(run(", \"step\""), run(""));
}

#[test]
fn coefficients_with_parameters_read_as_on_paper() {
    assert_in_order(
        &told("ring r = (0,a),(x,y),lp; explain(reduce(a*x2-y/a-a, ideal((1-a)*x-y)));"),
        &[
            "divide freely",
            "g1 = -(a-1)*x - y",
            "Divide a*x^2 - 1/a*y - a.",
            "add a/(a-1)*x*g1",
        ],
    );
}

#[cfg(unix)]
#[test]
fn at_the_prompt_a_reader_goes_step_by_step() {
    let mut terminal = crate::terminal::Terminal::start(&[], &[]);
    terminal.enter("ring r = 0,(x,y),lp; ideal I = x2-1, xy-1;");
    for (answer, is_told) in [("q", false), ("a", true)] {
        terminal.enter("explain(std(I), \"step\");");
        terminal.expect("f2 = x*y - 1");
        terminal.enter("");
        terminal.expect("g1 = x*y - 1");
        terminal.enter(answer);
        let rest = terminal.expect("_[2]=x-y");
        assert_eq!(rest.contains("g4 = y^2 - 1"), is_told);
    }
}
