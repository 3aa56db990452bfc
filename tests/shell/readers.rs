//! Other programs' files, and text that must not be read as another system.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::problems::points;
use crate::solving::solve_json;
use crate::support::{polysol, read};

/// The solutions of x² + y² = 5, xy = 2.
const FOUR_POINTS: &str = "-2 -1; -1 -2; 1 2; 2 1";

#[test]
fn files_that_were_once_misread_have_their_solutions() {
    for (file, characteristic, expected) in [
        ("header-with-commas.ms", 7, "-3 -2; 3 2"),
        ("basis-from-msolve.txt", 7, "-3 -2; 3 2"),
        ("bertini.txt", 0, FOUR_POINTS),
        ("commas-between-digits.ms", 0, "1"),
    ] {
        let answer = solve_json(&read(format!("tests/wrong/{file}")), &[]);
        assert_eq!(
            (&*points(&answer), &answer["characteristic"]),
            (expected, &characteristic.into()),
            "{file}"
        );
    }
    let system = read("tests/wrong/basis-over-i.txt");
    let basis = polysol(&["gb", "-"], &system).output();
    assert_eq!(solve_json(&basis, &[]), solve_json(&system, &[]));
}

#[test]
fn one_system_as_other_programs_write_it() {
    for system in [
        "CONFIG\ntracktype: 0;\nEND;\nINPUT\nvariable_group x, y;\nfunction f, g;\nf = x^2 + y^2 - 5;\ng = x*y - 2;\nEND;\n",
        "% circle\nCONFIG\nFINALTOL: 1e-11; % it's fine\nEND;\nINPUT\nvariable x;\nvariable y;\nconstant r;\nfunction f,\n g;\nr = 5;\n\
         s = x + y; % a subexpression\np = x*y;\nf = s^2 - 2*p - r;\ng = p + 2*I^2;\nEND;\nanything",
        "variable_group x, y; function f, g; g = x*y - 2; f = x^2 + y^2 - 5 + g;",
        "eqs :=\n[x^2 + y^2 - 5, x*y - 2]:\nunknowns := [x, y]:\n",
        "restart: with(Groebner):\nvars := {x, y};\nr := 5: f := y^2 + x^2 - r:\ne2 := x*y = 2;\nsys := {f, e2};",
        "F:=[x^2+y^2-5,2*x*y-4]:",
        "<?xml version=\"1.0\"?>\n<INTPS>\n <vars>x,y</vars>\n <basis>\n  <poly>x^2+y^2-5</poly>\n  <poly>x*y-2</poly>\n </basis>\n</INTPS>\n",
        "<INTPS createdBy='a'><!-- <poly>x</poly> --><basis><poly>y*x\n-2</poly><poly><![CDATA[x^2+y^2-5]]></poly></basis>\
         <vars>x, y</vars><Comment>x &lt; y</Comment></INTPS>",
        "x, y;\n0;\nx^2+y^2-5,\nx*y-2",
        "x,y\n0\n[x^2+y^2-5,\nx*y-2]:",
        "#Reduced Groebner basis for input in characteristic 0\n#for variable order x, y\n[x^2+y^2-5, x*y-2]:",
        "[x^2+y^2-5,2*x*y-4]",
        "[x^2+y^2\n-5, x*y\n-2]",
        "eqs := [x^2+y^2\n-5, x*y\n-2];",
        "x,y\n0\n0,0,x^2+y^2-5,2*x*y-4,0",
        "[Eq(x**2 + y**2, 5), Eq(x*y, 2), Ne(x, 0), Abs(y) < 3]",
        "{x^2 + y^2 == Sqrt[25], x y == 2}",
    ] {
        let answer = solve_json(system, &[]);
        assert_eq!(points(&answer), FOUR_POINTS, "{system}");
        assert_eq!(
            answer["variables"],
            serde_json::json!(["x", "y"]),
            "{system}"
        );
    }
    let modular = "<INTPS><vars>x</vars><basedomain>GF(7)</basedomain><basis><poly>x^2-2</poly></basis></INTPS>";
    assert_eq!(points(&solve_json(modular, &[])), "-3; 3");
    let open =
        "INPUT\nvariable x;\nparameter p;\nconstant c;\nfunction f;\nc = 1;\nf = c*x - p;\nEND;";
    assert_eq!(
        points(&solve_json(open, &["--set", "p=6", "--set", "c=2"])),
        "3"
    );
}

#[test]
fn what_may_be_something_else_is_refused() {
    for (system, message) in [
        ("x, y\nx^2-2,\ny-3*x", "may list the variables"),
        ("x y\n7\nx^2-2,\ny-3*x", "may list the variables"),
        ("x,y\n2^31-1\nx^2-2,\ny-3*x", "may list the variables"),
        ("x\nx^2-2", "may list the variables"),
        ("x^2-2,\ny-3*x,\nx, y", "may list the variables"),
        ("x, y, 7, x^2-2, y-3*x", "number stands alone"),
        ("x = 1.000,5", "number stands alone"),
        ("characteristic 7\nx^2-2", "name a field"),
        ("#field characteristic: 7\n[x-1]:", "header is damaged"),
        ("x\n0\nx-1,5", "decimal comma"),
        ("x\n0\nx^2-0,5*x", "decimal comma"),
        ("x,y\n0\nx-1,5*y, y-2", "decimal comma"),
        ("{x=1,5y}", "decimal comma"),
        ("1\nx^2-1;\nx-1;", "one more"),
        ("x^2 = 1 y^2 = 4", "a comma or an operator is missing"),
        ("1. x + y = 3\n2. x - y = 1", "may number the equation"),
        (
            "x + y = 3   (1)\nx - y = 1   (2)",
            "may number the equation",
        ),
        ("x^2 = 1\nThis has two roots", "looks like text"),
        ("x^2 = 1\nEND", "looks like text"),
        ("var x, y;\nx + y = 3;\nx = y;", "keyword"),
        ("x^2 = 1 where x > 0", "keyword"),
        ("minimize x\nx^2 = 1", "objectives"),
        ("1/x y = 2, y = 1", "where this denominator ends"),
        ("sqrt(3)/2x = 1", "where this denominator ends"),
        ("x^2+y^2\n-x, x*y-2", "may continue"),
        ("x^2\n-4", "number stands alone"),
        ("e1 := x = 1: eqs := [e1, 2*e1]:", "member of the list"),
        ("cos t = 1", "a function or a variable"),
        ("sin^2(t) = 1", "a function or a variable"),
        ("xsin(t) = 1", "a function or a variable"),
        ("sign(x) = 1", "a function or a variable"),
        (
            "INPUT\nhom_variable_group x, y;\nfunction f;\nf = x - y;\nEND;",
            "hom_variable_group",
        ),
        (
            "INPUT\nvariable x;\nfunction f, g;\nf = x;\nEND;",
            "`g` is declared, but has no value",
        ),
        (
            "INPUT\nvariable x, y;\nfunction f;\nf = xy;\nEND;",
            "`xy` is not one of the variables",
        ),
        (
            "INPUT\nvariable x;\nfunction f;\nf = x - s;\ns = 1;\nEND;",
            "before it is defined",
        ),
        (
            "INPUT\nvariable x;\nfunction f;\nf = x;\nf = x - 1;\nEND;",
            "has a meaning already",
        ),
        ("p := 7:\neqs := [x^2-2]:", "do not use it"),
        ("a := [x-1]:\nb := [x-2]:", "second list of equations"),
        ("eqs := [x-a]: vars := [x]: params := [a]:", "--set a="),
        (
            "<INTPS><vars>x</vars><basis><poly>x&#45;1</poly></basis></INTPS>",
            "entities",
        ),
        (
            "<INTPS><vars>x</vars><basis><poly>x-1</poly>",
            "never closed",
        ),
    ] {
        let run = polysol(&["solve", "-"], system);
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{system}: {run:?}"
        );
    }
}

#[test]
fn another_format_is_refused_with_those_that_are_read() {
    for system in [
        "R<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<R | x-1, y>;",
        "R = QQ[x,y]\nI = ideal(x-1, y)",
        "(declare-const x Real)\n(assert (= x 1))",
        "{\"variables\": [\"x\"], \"equations\": [\"x-1\"]}",
        "<?xml version=\"1.0\"?><math><ci>x</ci></math>",
        "Solve[{x == 1}, {x}]",
        "@var x y\nF = System([x-1, y])",
        "ring r = 0,x,dp;",
    ] {
        let run = polysol(&["solve", "-"], system);
        assert!(
            run.status == Some(1) && run.stderr.contains("Bertini's input"),
            "{system}: {run:?}"
        );
    }
}

#[test]
fn whatever_gb_writes_reads_back_as_the_same_system() {
    const NAMES: [&str; 16] = [
        "x", "x2", "X", "e", "E", "i", "I", "pi", "sin", "and", "y(1)", "θ", "x'", "INPUT", "ring",
        "sqrt",
    ];
    let fields = [
        ("0", false),
        ("0", true),
        ("2", false),
        ("7", true),
        ("32003", false),
        ("2305843009213693951", true),
    ];
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(1);
    for round in 0..96 {
        let (characteristic, is_complex) = fields[round % fields.len()];
        let mut names = vec![NAMES[round / fields.len()]];
        for _ in 0..random.random_range(0..3) {
            let name = NAMES[random.random_range(0..NAMES.len())];
            names.extend((!names.contains(&name)).then_some(name));
        }
        let term = |random: &mut Xoshiro256PlusPlus| {
            let unit = if is_complex && random.random() {
                "*unit"
            } else {
                ""
            };
            let factors = (0..random.random_range(0..3))
                .map(|_| format!("*{}", names[random.random_range(0..names.len())]));
            let factors: String = factors.collect();
            format!("{:+}/3{unit}{factors}", random.random_range(-12..=12))
        };
        let equations = (0..random.random_range(1..=names.len()))
            .map(|_| [(); 3].map(|()| term(random)).concat());
        let system = format!(
            "{}\n{characteristic}\n{}",
            names.join(","),
            Vec::from_iter(equations).join(",\n")
        );
        let unit = if system.contains("unit") {
            &["--imaginary", "unit"][..]
        } else {
            &[]
        };
        let order = ["dp", "lp"][round / 2 % 2];
        let basis = |text: &str, flags: &[&str]| {
            polysol(&[&["gb", "--order", order, "-"], flags].concat(), text).output()
        };
        let written = basis(&system, unit);
        assert_eq!(basis(&written, &[]), written, "{system}");
        // The input adds nothing to what is read back, so that is not a smaller system.
        let equations = system.splitn(3, '\n').nth(2).unwrap();
        assert_eq!(
            basis(&format!("{written},\n{equations}"), unit),
            written,
            "{system}"
        );
    }
}
