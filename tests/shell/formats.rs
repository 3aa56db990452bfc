//! Plain, msolve and PHCpack files, and files as people save them.

use crate::support::polysol;

/// The basis under `lp` of the circle x² + y² = 4 and the hyperbola xy = 1.
const BASIS: &str = "x,y\n0\ny^4-4*y^2+1,\nx+y^3-4*y\n";
const PLAIN: &str = "x^2 + y^2 = 4\nx*y = 1\n";
const MSOLVE: &str = "x,y\n0\nx^2+y^2-4,\nx*y-1\n";
const PHC: &str = "2\n x**2 + y**2\n - 0.4E+01;\n x*y - 1;\n\nTITLE : it's \"free; text $\n";

fn basis(system: impl AsRef<[u8]>) -> String {
    polysol(&["gb", "--order", "lp", "-"], system).output()
}

#[test]
fn spellings_of_one_system_agree() {
    for system in [
        PLAIN,
        MSOLVE,
        PHC,
        BASIS,
        "x,y\n0\nx^2+y^2-4,2*x*y-2",
        "x^2+y^2-4, xy-1",
        "x^2 + y^2 == 4;\nx y == 1;",
        "x² + y² − 4,\nx·y\u{a0}− 1,\n",
        "x^2 +\n y^2 = 4\n-x*y = -1",
        "[x**2 + y**2 - 4, x*y - 1]",
        "[Eq(x**2 + y**2, 4), Eq(-(x*y), -1)]",
        "(x**2 + y**2 - 4, x*y - 1,)",
        "[\"x^2 + y^2 - 4\", “x×y - 1”]",
        "x^{2} + y^{2} == 4 && x y == 1",
        "eqs := {(x+y)^2 = 2(x y + 2), (x+1)(y+1) = x + y + 2};",
        "x(x+y) + y^2 = 5\n1/2xy = 0.5",
        "# two curves\nCircle and hyperbola\n\nx^2/4 + y^2/4 = 1 // scaled\nx*y = 1",
        "Two curves:\nx, y\n0\nx^2+y^2-4,\nx*y-1,\n",
        "curves\n 2 2\nx^2+y^2-4;x*y-1;",
    ] {
        assert_eq!(basis(system), BASIS, "{system}");
    }
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let script = "// café\nring r = 0,(x,y),dp;\nx²·y;\n\"é\";\n";
    let cases =
        [PLAIN, MSOLVE, PHC].map(|system| (&["gb", "--order", "lp", "-"][..], system, BASIS));
    for (arguments, text, expected) in cases.into_iter().chain([(&[][..], script, "x2y\né\n")]) {
        let marked = format!("\u{feff}{text}");
        for bytes in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.chars().map(|c| c as u8).collect(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            text.trim_end().into(),
        ] {
            assert_eq!(polysol(arguments, &bytes).output(), expected, "{bytes:?}");
        }
    }
}

#[test]
fn indexed_names_are_written_as_they_can_be_read() {
    for (spelling, name) in [
        ("x[1][2]", "x_1_2"),
        ("x[1, 2]", "x_1_2"),
        ("x[1,2,3]", "x_1_2_3"),
        ("x[1](2)", "x_1(2)"),
        ("x(1)[2]", "x(1)(2)"),
        ("x[1](2)[3]", "x_1(2)(3)"),
    ] {
        let written = format!("{name}\n0\n{name}-5\n");
        assert_eq!(basis(format!("{spelling} = 5")), written);
        assert_eq!(basis(&written), written);
    }
    for system in [
        "[x[1, 2] = 5, x[2, 1] = x[1, 2] + 1]",
        "x[1,2],x[2,1]\n0\nx[1,2]-5,\nx[2,1]-x[1,2]-1",
        "2\nx[1,2]-5;\nx[2,1]-x[1,2]-1;",
    ] {
        assert_eq!(basis(system), "x_1_2,x_2_1\n0\nx_2_1-6,\nx_1_2-5\n");
    }
}

#[test]
fn variables_come_in_order_of_appearance_or_from_the_flag() {
    assert_eq!(
        basis("b = 1\nx(1) = 2\nθ = 3"),
        "b,x(1),θ\n0\nθ-3,\nx(1)-2,\nb-1\n"
    );
    assert_eq!(basis("ab = 2"), "ab\n0\nab-2\n");
    assert_eq!(basis("e = 3\nx = 2e-1"), "e,x\n0\nx-5,\ne-3\n");
    assert_eq!(basis("x = 2e-1"), "x\n0\n5*x-1\n");
    let run = polysol(&["gb", "--vars", "b,a", "--char", "7", "-"], "2ab2 = 1");
    assert!(run.stderr.contains("`ab2` as `a*b^2`"), "{run:?}");
    assert_eq!(run.output(), "b,a\n7\nb^2*a+3\n");
}

#[test]
fn what_is_ambiguous_or_not_a_polynomial_is_refused() {
    for (system, message) in [
        ("", "no equations"),
        ("x = 1,5", "decimal comma"),
        ("x,y\n0\nx-1,5,\ny", "decimal comma"),
        ("1\n1,5E+00*x - 1;", "decimal comma"),
        ("x + X = 1", "both `X` and `x`"),
        ("x2 + x = 1", "a power of `x`"),
        ("x1x2 = 1, x1 = x2", "or `x1*x2`"),
        ("x\n0\nx2 - x₂ - 1", "`x2` is not one of the variables"),
        ("x,y\n0\nx^2-1\ny-1", "a comma or an operator is missing"),
        ("x = 1,\ny = 2\nz = 3", "a comma or an operator is missing"),
        ("x^2 + y\n- x = 3", "may continue"),
        ("+x^2 + y\n+x - 3", "may continue"),
        ("sin(x) = 1", "not a polynomial"),
        ("1/x = 1", "denominator"),
        ("x^(1/2) = 1", "whole number"),
        ("x^-1 = 1", "negative"),
        ("x\n7\nx/14-1", "0 modulo 7"),
        ("x\n10\nx-1", "7 and 11"),
        ("x\n0\nx-y", "`y` is not one of the variables"),
        ("3\nx-1;\ny-1;", "announces 3 polynomials"),
        ("1\nx-y;", "announces 1 variables"),
        ("ring r = 0,x,dp;", "script"),
    ] {
        let run = polysol(&["gb", "-"], system);
        assert!(
            run.stderr.contains(message) && run.stdout.is_empty(),
            "{system}: {run:?}"
        );
        assert_eq!(run.status, Some(1));
    }
}

/// Ways to write x^2 - 2x - 3, which every reader takes.
pub const PASTED: [&str; 7] = [
    "x² − 2·x − 3",
    "x**2\u{a0}-\u{202f}2×x - 3",
    "x^2 - 2(x+1) - 1",
    "(x+1)(x-3)",
    "x^2 = 2x + 3",
    "x^2 == 2x + 3",
    "x^2 -\n\n 2x - 3",
];

#[test]
fn pasted_forms_are_read_in_every_format_and_in_scripts() {
    for (name, plain) in [
        ("x", "x"),
        ("θ", "θ"),
        ("é", "é"),
        ("x₁", "x1"),
        ("x’", "x'"),
    ] {
        for form in PASTED.map(|form| form.replace('x', name)) {
            let expected = format!("{plain}^2-2*{plain}-3\n");
            for system in [
                format!("Pasted from a book\n\n{form},\n"),
                format!("# pasted\n{name}\n0\n{form},"),
                format!("% pasted\n1\n{form};"),
            ] {
                assert_eq!(
                    basis(&system),
                    format!("{plain}\n0\n{expected}"),
                    "{system}"
                );
            }
            let script =
                format!("# A title\nring r = 0,{name},dp; short = 0; ideal I = {form},; I[1];");
            assert_eq!(polysol(&[], script).output(), expected, "{form}");
        }
    }
}

#[test]
fn a_subscript_ends_a_name_and_is_no_exponent() {
    assert_eq!(basis("x₂ - x^2 - 1"), basis("x2,x\n0\nx2-x^2-1"));
    assert_eq!(basis("2x₁x₂²y = 1"), basis("x1,x2,y\n0\n2*x1*x2^2*y-1"));
    let script = "ring r = 0,(x,x₁,x₂),dp; poly x₃ = 5; 2x₁x₂^2x, 2x₃, x₃x₁;";
    assert_eq!(polysol(&[], script).output(), "2*x*x1*x2^2 10 5*x1\n");
    for use_of_it in ["x₂;", "x₂^2;", "3x₂;", "3x₂^2;", "1+x₂;", "yx₂;"] {
        let run = polysol(&[], format!("ring r = 0,(x,y),dp; {use_of_it}"));
        assert!(run.stderr.contains("x2` is undefined"), "{run:?}");
    }
}

#[test]
fn scripts_take_equations_and_lists_from_other_systems() {
    let run = |script: &str| polysol(&[], format!("ring r = 0,(x,y),dp; {script}")).output();
    for list in [
        "x^2 = 4, y = x",
        "[x**2 - 4, y - x,]",
        "{x^2 == 4, y == x}",
        "(x^2 == 4, y - x)",
    ] {
        let script = format!("ideal I = {list}; string(I); string(ideal({list}));");
        assert_eq!(run(&script), "x2-4,-x+y\n".repeat(2), "{list}");
        let script = format!("proc p() {{ return(solve({list}, 5)); }} p()[2][2];");
        assert_eq!(run(&script), "2\n", "{list}");
    }
    assert_eq!(
        run("ideal I = 1 == 2; I = I, x == y; string(I), x == y; “a”;"),
        "0,x-y 0\na\n"
    );
}

#[test]
fn scripts_name_what_is_not_a_polynomial() {
    for (script, message) in [
        ("poly f = 1,5*x;", "a decimal with a point"),
        ("X + x;", "`X` is undefined"),
        ("ideal I = x - 1\n y - 1;", "a comma is missing"),
        ("ideal(x - 1\n y - 1);", "a comma is missing"),
        ("sin(x);", "not a polynomial"),
        ("1/x;", "not exact"),
        ("x/14;", "division by zero"),
    ] {
        let run = polysol(&[], format!("ring r = 7,(x,y),dp; {script}"));
        assert!(run.stderr.contains(message), "{script}: {run:?}");
    }
}
