//! `latex`.

use crate::support::polysol;

#[track_caller]
fn check(setup: &str, cases: &[(&str, &str)]) {
    for (value, expected) in cases {
        let output = polysol(&[], format!("{setup} latex({value});")).output();
        assert_eq!(output.trim_end(), *expected, "{value}");
    }
}

#[test]
fn values_without_a_ring() {
    check(
        "intmat m[2][2] = 1,-2,3,4; proc a_b() {}",
        &[
            ("-3", "-3"),
            ("2^70", "1180591620717411303424"),
            ("-2/6", r"-\frac{1}{3}"),
            ("intvec(1,2)", "(1, 2)"),
            ("m", r"\begin{pmatrix} 1 & -2 \\ 3 & 4 \end{pmatrix}"),
            ("list(1, \"$5\")", r"\left[ 1,\ \$\text{5} \right]"),
            ("a_b", r"\text{proc a}\_\text{b}"),
        ],
    );
}

#[test]
fn values_of_a_ring() {
    check(
        "ring r = 0,(x,y),dp; map f = r,y2; solutions S = solve(ideal(x2-2, 3y-1));",
        &[
            ("poly(0)", "0"),
            ("1-x12y/2-y", r"-\frac{1}{2} x^{12} y - y + 1"),
            ("ideal(x, 1)", r"\left\langle x,\ 1 \right\rangle"),
            ("[x,0,1]", r"\begin{pmatrix} x \\ 0 \\ 1 \end{pmatrix}"),
            (
                "module([x],[0,y])",
                r"\left\langle \begin{pmatrix} x \\ 0 \end{pmatrix}, \begin{pmatrix} 0 \\ y \end{pmatrix} \right\rangle",
            ),
            ("jacob(ideal(xy))", r"\begin{pmatrix} y & x \end{pmatrix}"),
            ("f", r"\left\{ x \mapsto y^{2},\ y \mapsto 0 \right\}"),
            ("r", r"\mathbb{Q}[x, y]\text{, ordered by dp(2)}"),
            (
                "S[2]",
                r"x = \sqrt{2} \approx 1.414213562,\quad y = \frac{1}{3}",
            ),
            ("S[1][1]", r"-\sqrt{2} \approx -1.414213562"),
        ],
    );
}

#[test]
fn coefficients_of_other_fields() {
    check(
        "ring r = (0,a),(x(1),phi),dp;",
        &[(
            "(a+1)*x(1)^2 - phi/a",
            r"\left(a + 1\right) x_{1}^{2} - \frac{1}{a} \phi",
        )],
    );
    check("ring r = 7,x,dp;", &[("6x+2", "-x + 2")]);
    check("ring r = (9,t),x,dp;", &[("t3*x", "t^{3} x")]);
    check(
        "ring r = (complex,10,i),x,dp;",
        &[("(0.5-2*i)*x", r"\left(0.5 - 2 i\right) x")],
    );
}

#[test]
fn solutions_keep_their_points_and_equations() {
    for (script, parts) in [
        (
            "ring r = 0,x,dp; latex(solve(x2*(2x-1)));",
            [r"1 & 0 & 2", r"2 & \frac{1}{2} & 1"],
        ),
        (
            "ring r = 0,(x,y),dp; latex(solve(ideal(x2-x, xy)));",
            [r"\quad x = 0", "1 & 1 & 0"],
        ),
        (
            "ring r = 7,x,dp; latex(solve((x2+1)*(x-3)));",
            ["x^{2} + 1 = 0", "1 & 3"],
        ),
        (
            "ring r = (0,a),x,dp; latex(solve(a*x-1));",
            [r"x = \frac{1}{a}", r"\neq"],
        ),
    ] {
        let output = polysol(&[], script).output();
        assert!(parts.iter().all(|part| output.contains(part)), "{output}");
    }
}
