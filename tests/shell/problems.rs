//! Problems as people write them, each in a file and in a script.

use serde_json::Value;

use crate::solving::solve_json;
use crate::support::polysol;

/// The points of an answer: each coordinate exactly or else by its digits, then any multiplicity.
pub fn points(answer: &Value) -> String {
    let coordinate = |c: &Value| match (c["exact"].as_str(), c["im"].as_str().unwrap()) {
        (Some(exact), _) if !exact.contains("sqrt") => exact.to_string(),
        (_, "0") => c["re"].as_str().unwrap().to_string(),
        (_, im) => format!(
            "{}{:+}i",
            c["re"].as_str().unwrap(),
            im.parse::<f64>().unwrap()
        ),
    };
    let point = |point: &Value| {
        let coordinates: Vec<_> = point["coordinates"]
            .as_array()
            .unwrap()
            .iter()
            .map(coordinate)
            .collect();
        match point["multiplicity"].as_u64().unwrap() {
            1 => coordinates.join(" "),
            multiplicity => format!("{} x{multiplicity}", coordinates.join(" ")),
        }
    };
    Vec::from_iter(answer["solutions"].as_array().unwrap().iter().map(point)).join("; ")
}

fn script(text: &str) -> String {
    polysol(&[], text).output()
}

/// The variables, the problem, and its solutions.
const PROBLEMS: &[(&str, &str, &str)] = &[
    ("x,y", "1/x + 1/y = 1, x + y = 4", "2 2 x2"),
    ("x,y", "1/x + 1/y = 5/6, 1/x^2 + 1/y^2 = 13/36", "2 3; 3 2"),
    ("x", "(x^2-1)/(x-1) = 2", ""),
    (
        "x,y",
        "x^2 + y^2 = 4, y = x^3 - 1, x > 0",
        "1.352386863 1.473448259",
    ),
    (
        "x,y",
        "x^2 + y^2 = 4, x*y = x, x != 0",
        "-1.732050808 1; 1.732050808 1",
    ),
    ("x,y", "x*(y-1) = 0, x*(x-2) = 0, x != 0", "2 1"),
    ("x", "sqrt(x+2) = x", "2"),
    ("x", "abs(x-1) = 2x", "1/3"),
    ("x", "x^2 = sqrt(3)", "-1.316074013; 1.316074013"),
    (
        "s,t",
        "cos(s) + cos(s+t) = 1, sin(s) + sin(s+t) = 1",
        "0 pi/2; pi/2 -pi/2",
    ),
    ("t", "cos(t) = -1", "pi x2"),
    // A strict inequality takes a line away too.
    ("x,y", "x*(y-1) = 0, x*(x-2) = 0, x > 0", "2 1"),
    ("x", "x^3 = x, -1 < x <= 1", "0; 1"),
    ("x", "x^3 = x, x ≠ 0, x ≤ 1/2", "-1"),
    ("x,y", "x = y = 2", "2 2"),
    ("x,y", "x^2 = 4 and y = x and x <> 2", "-2 -2"),
    ("x", "x^-2 = 4", "-1/2; 1/2"),
    ("x", "x^2 = x, 1/(1/x) = x", "1"),
    ("x", "x^2 = x, 0/x = 0", "1"),
    ("x", "x^(3/2) = 8", "4"),
    ("x", "x^0.5 = -1", ""),
    ("x", "sqrt(x + sqrt(x)) = sqrt(6)", "4"),
    ("x", "abs(x) + abs(2x - 3) = 3", "0; 2"),
    (
        "x,y",
        "abs(x) + abs(y) = 1, x*y = 0",
        "-1 0; 0 -1; 0 1; 1 0",
    ),
    ("x", "x*abs(x) = 0", "0 x2"),
    ("x", "x = 2^(1/3)", "1.259921050"),
    ("x", "x = (-8)^(1/3)", "1.000000000+1.732050808i"),
    ("x", "x/sqrt(2) = sqrt(8)", "4"),
    // The conjugate system with the other sign of sqrt(6) is a line.
    ("x", "(sqrt(2)*sqrt(3) + sqrt(6))*x = 0", "0"),
    ("x", "x^2 = 2, x >= sqrt(2)", "1.414213562"),
    ("x", "x^2 = 2, x > sqrt(2)", ""),
    // Only the unknown under the root is real.
    ("x,y", "sqrt(x) = 1, y^2 = -4x", "1 -2*i; 1 2*i"),
    ("t", "2sin(t)cos(t) = 1", "-3*pi/4 x2; pi/4 x2"),
    ("x,y", "x/2y = 1, 1/2x = 3", "6 3"),
    ("t", "tan(t) = 1", "-3*pi/4; pi/4"),
    ("t", "sin(2t) = cos(t), cos(t) > 0", "pi/6"),
    ("t", "sin(t - pi/3) = 1/3", "1.387034461; -2.434232012"),
    ("x", "x = 2cos(pi/3) + tan(pi/4)", "2"),
];

#[test]
fn problems_have_their_solutions_in_files_and_in_scripts() {
    for &(variables, problem, expected) in PROBLEMS {
        let answer = solve_json(problem, &[]);
        let mut found: Vec<_> = points(&answer).split("; ").map(String::from).collect();
        let mut wanted: Vec<_> = expected.split("; ").collect();
        found.sort();
        wanted.sort();
        assert_eq!(found, wanted, "{problem}");
        assert_eq!(answer["variables"], Value::from_iter(variables.split(',')));
        assert_eq!(
            answer["count"],
            answer["solutions"].as_array().unwrap().len(),
            "{problem}"
        );
        assert_eq!(answer["certainty"], "proved", "{problem}");

        let table = polysol(
            &["solve", "-"],
            problem.replace(", ", "\n").replace("\n-", ", -"),
        )
        .output();
        let calls = format!("solve({problem}); ring r = 0,({variables}),dp; solve({{{problem}}});");
        assert_eq!(script(&calls), table.repeat(2), "{problem}");
    }
}

#[test]
fn a_switch_with_decimals_has_one_real_state() {
    let problem = "0.1 + 4y^2/(1+y^2) = x, 3x/(0.5+x) = 1.2y";
    let flags = ["--real", "--vars", "x,y"];
    assert_eq!(
        points(&solve_json(problem, &flags)),
        "3.404565289 2.179861929"
    );
    let table = polysol(&[&["solve", "-"], &flags[..]].concat(), problem).output();
    assert_eq!(script(&format!("solve({problem}, x, y, \"real\");")), table);
}

#[test]
fn the_imaginary_unit_has_any_name() {
    let problem = "(1+2j)*z^2 + w = 1, z*w = 3-1j";
    let answer = solve_json(problem, &["--imaginary", "j"]);
    assert_eq!(
        (&answer["count"], &answer["variables"]),
        (&3.into(), &["z", "w"].into())
    );
    let spelled = problem.replace('j', "*sqrt(-1)");
    assert_eq!(points(&solve_json(&spelled, &[])), points(&answer));
    assert!(script(&format!("solve({spelled});")).starts_with("3 solutions, none real"));

    let run = polysol(&["solve", "-"], problem);
    assert!(run.stderr.contains("--imaginary j") && run.output().starts_with("infinitely"));
    assert!(
        polysol(&[], "solve(x = 2i, i = 1);")
            .stderr
            .contains("sqrt(-1)")
    );
    // A real point, although its helper 1/(x+i) is not real.
    assert_eq!(
        solve_json("1/(x+i) = 1/(2+i)", &["--imaginary", "i"])["real_count"],
        1
    );
}

#[test]
fn flags_and_words_select_points() {
    for (system, expected, count) in [("(x^2+1)*(x-3)", "3", 3), ("x^2+1", "", 2)] {
        let answer = solve_json(system, &["--rational", "--char", "7"]);
        assert_eq!(
            (&*points(&answer), &answer["count"]),
            (expected, &count.into())
        );
    }
    let system = "(x^2-2)*(x^2-9)*(x^2+1)*x = 0";
    for (word, expected, count) in [
        ("positive", "1.414213562; 3", 2),
        ("rational", "-3; 0; 3", 7),
    ] {
        let answer = solve_json(system, &[&format!("--{word}")]);
        assert_eq!(
            (&*points(&answer), &answer["count"]),
            (expected, &count.into())
        );
        let table = polysol(&["solve", &format!("--{word}"), "-"], system).output();
        assert_eq!(script(&format!("solve({system}, \"{word}\");")), table);
    }
    assert_eq!(
        points(&solve_json(system, &["--positive", "--rational"])),
        "3"
    );
    assert_eq!(
        points(&solve_json("x^2 = 2 + sqrt(2)*(x-2) + 2", &["--rational"])),
        "2"
    );
    assert_eq!(
        points(&solve_json("sin(2t) = 0", &["--positive"])),
        "pi/2; pi"
    );
}

#[test]
fn constants_get_their_values_from_the_command_line() {
    for (system, settings, expected) in [
        ("a*x = b", &["a=2", "b=0.5"][..], "1/4"),
        ("ax^n = 8, x > 0", &["a=1/2", "n=2"], "4"),
        ("x = b", &["b=-2^(1/2)"], "-1.414213562"),
        ("x = a + b", &["a=3", "b=2a"], "9"),
        ("x = 2sin(q)", &["q=pi/6"], "1"),
        ("x,k\n7\nx^2-k", &["k=2"], "-3; 3"),
        ("x = 1, a > 0", &["a=-1"], ""),
    ] {
        let flags: Vec<_> = settings
            .iter()
            .flat_map(|setting| ["--set", setting])
            .collect();
        assert_eq!(points(&solve_json(system, &flags)), expected, "{system}");
    }
    for (setting, message) in [
        ("b=1", "does not use"),
        ("a=1,5", "cannot be `1,5`"),
        ("a=x", "cannot be `x`"),
        ("a=5%", "cannot be"),
        ("a=0", "division by zero"),
    ] {
        let run = polysol(&["solve", "--set", setting, "-"], "x/a = 1");
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
}

#[test]
fn script_values_mix_with_relations() {
    let setup = "ring r = 0,(x,y),dp; ideal I = x2+y2-25, xy-12; list L = I[1], I[2]; int n = 7; int two = 2;
        proc twice(poly f) { return(2*f); } matrix A[2][2] = 1,1,1,-1;";
    for (call, expected) in [
        ("solve(I, x > 0, y > x)", "3 4"),
        ("solve(I, 30, x > n/two)", "4 3"),
        ("solve(L, twice(x) = 6)", "3 4"),
        ("solve(x2+y2-25, 4x = 3y, \"positive\")", "3 4"),
        ("solve(I + ideal(x+y-7), 1/x < 1/y)", "4 3"),
        ("solve(A*[x,y] == [n,1])", "4 3"),
        ("solve(I, (x,y) > 0, x != 3)", "4 3"),
        ("solve(x2+y2-25, x, y < 0)", "0 -5"),
        ("solve(I, x < -3, y, x)", "-3 -4"),
        ("solve(I, x = solve(x^2 = 2, x)[2][1]^2 + 1)", "3 4"),
        ("apply(list(I + ideal(x-3)), solve)", "3 4"),
    ] {
        let output = script(&format!(
            "{setup} def S = {call}; size(S), S[1][1], S[1][2];"
        ));
        assert_eq!(output, format!("1 {expected}\n"), "{call}");
    }
}

#[test]
fn bare_variables_at_the_end_are_the_unknowns() {
    let roots = script("solve(x^2 = 2);");
    assert!(roots.contains("sqrt(2)"));
    assert_eq!(script("ring r = 0,(x,y),dp; solve(x^2 = 2, x);"), roots);
    assert_eq!(script("solve(x^2 - 2, {x});"), roots);
    assert_eq!(
        script("ring r = 0,(x,y),dp; solve(x, y);"),
        script("solve(x = 0, y = 0);")
    );
    let generic = script("ring r = (0,a),x,dp; solve(a*x - 1);");
    assert_eq!(script("solve(a*x = 1, x);"), generic);
    let run = polysol(&[], "ring r = 0,(x,y),dp; solve(x+y = 3, x-y = 1, x);");
    assert!(
        run.status == Some(1) && run.stderr.contains("name the unknowns"),
        "{run:?}"
    );
    assert!(
        polysol(&[], "solve(x = 1); x;")
            .stderr
            .contains("`x` is undefined")
    );
}

#[test]
fn denominators_work_over_other_fields_and_in_quotient_rings() {
    for (setup, problem, plain) in [
        (
            "ring r = 7,(x,y),dp;",
            "x*(x^2+1)*(x-2) = 0, y = 1/x",
            "(x^2+1)*(x-2), x*y-1",
        ),
        ("ring r = (9,a),x,dp;", "x^3 = a*x, x != 0", "x^2-a"),
        (
            "ring r = (0,a),x,dp; minpoly = a2-2;",
            "x^2 = 2, x > 0",
            "x-a",
        ),
        (
            "ring r = (0,a),x,dp; minpoly = a2-2;",
            "x^2 = 2, x != sqrt(2)",
            "x+a",
        ),
        (
            "ring r = 0,(x,y),dp;",
            "x*y*(x*y-1) = 0, x != 0",
            "y*(x*y-1)",
        ),
        (
            "ring r = 0,(x,y),dp; qring q = std(x2+y2-25);",
            "y/x = 4/3, x > 0",
            "x-3, y-4",
        ),
    ] {
        let [found, expected] = [problem.to_string(), format!("ideal({plain})")]
            .map(|arguments| script(&format!("{setup} solve({arguments});")));
        assert_eq!(found, expected, "{problem}");
    }
    assert!(
        polysol(&[], "solve(x/y = 2);")
            .stderr
            .contains("where a denominator vanishes")
    );
    // At a = 0 the denominator vanishes at the solution x = 2a.
    let generic = script("ring r = (0,a),x,dp; solve(x/(x-a) = 2);");
    assert!(
        generic.contains("assuming a ≠ 0") && generic.contains("x = 2*a"),
        "{generic}"
    );
    assert!(script("ring r = (0,a),x,dp; solve(x = 1, a != 2);").contains("assuming a-2 ≠ 0"));
}

#[test]
fn answers_are_saved_typeset_and_explained() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("problems.sol");
    let path = path.to_str().unwrap().replace('\\', "/");
    let shown = "S; T; U; V; latex(S); latex(T);";
    let first = script(&format!(
        "def S = solve(2cos(t) = 1, x^2 = sqrt(3), x > 0); def T = solve(y = sqrt(2)*x);
         def U = solve(1/x = a, x); def V = solve(x^3 = 2, x != 1); save(\"{path}\"); {shown}"
    ));
    assert_eq!(script(&format!("< \"{path}\"; {shown}")), first);
    assert!(
        first.contains(r"\frac{\pi}{3}") && first.contains("a stands for the root 1.414213562"),
        "{first}"
    );

    let told = script("explain(solve(sqrt(x+2) = x));");
    assert!(
        told.contains("u_1 = sqrt(x + 2)") && told.ends_with(&script("solve(x = 2);")),
        "{told}"
    );
}

#[test]
fn what_cannot_be_handled_is_named() {
    for (problem, message) in [
        ("exp(x) = 2", "`exp(…)`"),
        ("2^x = 3", "exponent"),
        ("sin(t) = t", "the angle `t`"),
        ("t > 0, cos(t) = 0", "the angle `t`"),
        ("sin(t/2) = 0", "integer combination"),
        ("sin(t+1) = 0", "integer combination"),
        ("x*cos(t) = pi", "`pi` is not algebraic"),
        ("x^2 + y^2 = 1, x > 0", "infinitely many complex"),
        ("abs(x) = x", "infinitely many complex"),
        ("x^2 = 1, x > sqrt(-2)", "not real"),
        ("abs(x + sqrt(-1)) = 2", "not real"),
        ("x = 1 or x = 2", "`or`"),
        ("x != y != 1", "chain"),
        ("x = 1/(sqrt(2)^2 - 2)", "division by zero"),
        ("x = tan(pi/2)", "division by zero"),
    ] {
        for run in [
            polysol(&["solve", "-"], problem),
            polysol(&[], format!("solve({problem});")),
        ] {
            assert!(
                run.status == Some(1) && run.stderr.contains(message),
                "{problem}: {run:?}"
            );
        }
    }
    for (text, message) in [
        (
            "ring r = 7,x,dp; solve(x^2 = 2, x > 0);",
            "characteristic 7",
        ),
        ("ring r = 7,x,dp; solve(x = sqrt(2));", "characteristic 7"),
        (
            "ring r = (0,a),x,dp; solve(x = a, \"positive\");",
            "parameters",
        ),
        ("solve(x^2 = a, x > 0, x);", "parameters"),
        ("solve(x = 1, \"banana\");", "`solve` takes"),
        ("solve(x = 1, 5, 6);", "one number of digits"),
        ("solve(I);", "`I` is undefined"),
        (
            "ring r = 0,x,dp; solve(list(ideal(x), ideal(x-1)));",
            "systems of their own",
        ),
        (
            "ring r = 0,x,dp; trinks(x, \"components\");",
            "`trinks` takes",
        ),
    ] {
        let run = polysol(&[], text);
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{text}: {run:?}"
        );
    }
}

#[test]
fn outside_solve_the_signs_keep_their_meaning_and_warn() {
    let run = polysol(
        &[],
        "ring r = 0,(x,y),dp; ideal I = x^2 - 1, x > 0; ideal J = 1/x + y; string(I), string(J);",
    );
    assert!(
        run.stderr.contains("`solve(x^2 - 1, x > 0)`") && run.stderr.contains("solve(1/x"),
        "{run:?}"
    );
    assert_eq!(run.output(), "x2-1,1 y\n");
}

#[test]
fn rounding_is_suspected_only_of_overdetermined_decimals() {
    let suspects = |problem: &str| {
        let runs = [
            polysol(&["solve", "-"], problem),
            polysol(
                &[],
                format!("ring r = 0,(x,y),dp; ideal I = {problem}; solve(I);"),
            ),
        ];
        runs.map(|run| run.stderr.contains("rounding"))
    };
    assert_eq!(suspects("x + y = 3, x - y = 1, x*y = 2.001"), [true; 2]);
    assert_eq!(suspects("x + y = 3, x - y = 1, x*y = 2.0"), [false; 2]);
    assert_eq!(suspects("x + y = 3, x - y = 1, x*y = 3"), [false; 2]);
    assert_eq!(suspects("x + y = 3, x + y = 1.5"), [false; 2]);
}
