//! The named algorithms, as a user calls them.

use crate::support::polysol;

fn output(statements: &str) -> String {
    let run = polysol(&[], format!("ring r = 0,(x,y),lp; {statements}"));
    run.output().trim_end().to_string()
}

#[test]
fn results_have_singulars_form() {
    let split = "ideal g = y3-y, xy-y2, x2-1;";
    for (call, expected) in [
        ("triangMH(g)", "y,x2-1,y2-1,x-y"),
        ("triangL(g)", "y2-1,x-y,y,x2-1"),
        ("triangMH(ideal(x2, y2))", "y2,x2"),
        ("triangMH(ideal(x2, y2), 2)", "y,x"),
        ("primdecGTZ(ideal(1))", "1,1"),
        ("minAssGTZ(ideal(1))", "1"),
        ("finduni(ideal(2x2-y, 3y2-x))", "12x4-x,18y4-y"),
    ] {
        assert_eq!(output(&format!("{split} string({call});")), expected);
    }
}

#[test]
fn the_characteristic_polynomial_of_the_surveys_matrix() {
    let statements = r#"charpoly(multmatrix(ideal(x2-2y-5, y2-6), x), "x");"#;
    assert_eq!(output(statements), "x4-10x2+1");
}

#[test]
fn division_gives_normal_forms_unless_asked_for_the_textbooks() {
    let divide = |mode| {
        output(&format!(
            "ideal F = x2y+x, y; ideal I = x2-1, xy-1; list L = division(F, I{mode});
             matrix(F)*L[3] == matrix(I)*L[1] + matrix(L[2]), string(L[2]);"
        ))
    };
    assert_eq!(divide(""), "1 2y,y");
    assert_eq!(divide(", \"textbook\""), "1 x+y,y");
}

#[test]
fn a_point_can_be_given_in_several_ways() {
    for point in ["1, 1", "list(1, 1)", "ideal(1, 1)", "intvec(1, 1)", "S[1]"] {
        let statements = "ideal I = (x-1)^2, y-x; solutions S = solve(I);";
        let dual = output(&format!("{statements} string(dualbasis(I, {point}));"));
        assert_eq!(dual, "1,x+y");
    }
}

#[test]
fn infinitely_many_solutions_are_refused_with_advice() {
    let alone =
        "trinks kalkbrener stetter gianni zeroRad finduni rur isshape triangM triangL borderbasis";
    let with_poly = "fglmquot fglmsum satindex multmatrix jordanblocks";
    let calls = alone.split(' ').map(|name| format!("{name}(I)"));
    for call in calls.chain(with_poly.split(' ').map(|name| format!("{name}(I, x)"))) {
        let run = polysol(&[], format!("ring r = 0,(x,y),dp; ideal I = xy; {call};"));
        assert_eq!(run.status, Some(1), "{call}");
        assert!(
            run.stderr.contains("dimension 1") && run.stderr.contains("`solve`"),
            "{run:?}"
        );
    }
}

#[test]
fn points_over_an_extension_field_are_its_elements() {
    let script = "ring r = (0,a),x,dp; minpoly = a2-2; trinks(ideal((x-a)*(x2-3)));";
    let table = polysol(&[], script).output();
    assert!(
        table.starts_with("3 solutions, 1 in the field\n      x\n  1   (a)\n"),
        "{table}"
    );
    assert!(
        table.contains("2 conjugate points outside the field"),
        "{table}"
    );
}
