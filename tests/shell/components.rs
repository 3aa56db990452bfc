//! `solve` beyond finitely many points over Q: components, parameters and number fields.

use serde_json::json;

use crate::solving::solve_json;
use crate::support::polysol;

fn script(text: &str) -> String {
    polysol(&[], text).output()
}

#[test]
fn a_line_and_a_point() {
    let answer = solve_json("(x+1-y)(x-6+y), (x+1-y)(y-3)", &[]);
    let line =
        json!({"dimension": 1, "degree": 1, "free_variables": ["y"], "equations": ["x-y+1"]});
    assert_eq!(answer["components"], json!([line]));
    let points = answer["solutions"].as_array().unwrap();
    assert_eq!(points.len(), 1);
    assert_eq!(
        [0, 1].map(|v| &points[0]["coordinates"][v]["exact"]),
        ["3", "3"]
    );
}

#[test]
fn isolated_points_keep_their_multiplicity_and_embedded_ones_are_not_listed() {
    for flags in [&[][..], &["--char", "7"], &["--components"]] {
        let answer = solve_json("x^2*(x-1)^3, x*y", flags);
        assert_eq!(answer["components"][0]["equations"], json!(["x"]));
        assert_eq!(answer["solutions"].as_array().unwrap().len(), 1);
        assert_eq!(answer["solutions"][0]["multiplicity"], 3);
    }
}

#[test]
fn assumptions_name_every_value_at_which_the_answer_fails() {
    for (system, conditions) in [
        ("ax, y", vec!["a"]),
        ("x-1/(a-1), y", vec!["a-1"]),
        ("ax+y-1, x+ay-b", vec!["a+1", "a-1"]),
        ("x2+ax+b, y", vec!["a^2-4*b"]),
        ("(x-a)*(x-b), y", vec!["a-b"]),
        ("x-a, x-1, y", vec!["a-1"]),
        ("x-a, y-b", vec![]),
    ] {
        let text = script(&format!(
            "ring r = (0,a,b),(x,y),dp; solve(ideal({system}));"
        ));
        let line = text
            .lines()
            .find_map(|line| line.strip_prefix("  assuming "));
        let found = line.into_iter().flat_map(|line| line.split(", "));
        let mut found: Vec<_> = found.map(|each| each.trim_end_matches(" ≠ 0")).collect();
        found.sort_unstable();
        assert_eq!(found, conditions, "{text}");
    }
}

#[test]
fn a_number_field_has_the_solutions_of_one_root() {
    let field = "ring r = (0,a),(x,y),dp; minpoly = a2-2;";
    let text = script(&format!(
        "{field} solutions S = solve(ideal(x2-a, (y-a)^2), 5); S; size(S);"
    ));
    assert!(
        text.starts_with("2 solutions (4 with multiplicity), all real\n"),
        "{text}"
    );
    assert!(text.contains("a stands for the root 1.4142 of a^2-2") && text.contains("-1.1892"));
    let listed = script(&format!(
        "{field} size(solve(ideal((x2-2)*(x2-3), y), \"rational\"));"
    ));
    assert_eq!(listed, "2\n");
}

#[test]
fn roots_that_agree_in_the_digits_asked_for_are_told_apart() {
    let text = script("ring r = (0,a),x,dp; minpoly = 10^20*(a-1)^2-2; solve(x-10^10*(a-1), 3);");
    assert!(
        text.starts_with("1 solution, real") && text.contains(" 1.41") && !text.contains("-1.41")
    );
}

#[test]
fn phcpack_files_may_have_the_imaginary_unit() {
    let answer = solve_json("2\n(x - 1)*(x - 2*I);\ny - 0.5*x**2;\n", &[]);
    assert_eq!([&answer["count"], &answer["real_count"]], [2, 1]);
    assert_eq!(answer["variables"], json!(["x", "y"]));
    assert_eq!(answer["solutions"][0]["coordinates"][1]["exact"], "1/2");
    assert_eq!(
        answer["solutions"][1]["coordinates"][0]["im"],
        "2.000000000"
    );
}

/// The prime and a primary ideal of the point (√2+√3, √6), from their parts over Q(√2+√3).
#[test]
fn ideals_of_an_algebraic_point_come_from_the_number_field() {
    let text = script(
        "ring k = (0,a),(x,y),lp; minpoly = a4-10a2+1;
         ideal p = x2-2y-5, y2-6; ideal m = x-a, y-(a2-5)/2;
         list L = primdecGTZ(p^2); size(L);
         int found;
         for (int i = 1; i <= size(L); i++) { found = found + (string(L[i][1]) == string(std(m^2))); }
         found;",
    );
    assert_eq!(text, "4\n1\n");
}

#[test]
fn a_costly_decomposition_leaves_the_dimension_and_a_hint() {
    let text = script("ring r = 0,(x(1..8)),dp; solve(cyclic(8));");
    assert!(
        text.starts_with("infinitely many solutions: dimension 1,"),
        "{text}"
    );
    assert!(text.contains("--components"), "{text}");
}
