//! Scripts: where they agree with Singular, and where they depart from it.

use crate::support::{check_scripts, polysol};

const RING: &str = "ring r = 0,(x,y),dp;";

/// Checks the output of a script, and that its only message is one warning that holds `warning`.
#[track_caller]
fn check(script: &str, expected: &str, warning: Option<&str>) {
    let run = polysol(&[], script);
    assert_eq!(
        run.stderr.matches("warning:").count(),
        usize::from(warning.is_some()),
        "{run:?}"
    );
    assert!(run.stderr.contains(warning.unwrap_or_default()), "{run:?}");
    assert_eq!(run.output().trim_end(), expected);
}

#[track_caller]
fn check_in_ring(script: &str, expected: &str, warning: Option<&str>) {
    check(&format!("{RING}{script}"), expected, warning);
}

#[test]
fn scripts_print_what_singular_prints() {
    check_scripts(|script| polysol(&[], script).output());
}

#[test]
fn a_power_binds_to_the_last_factor() {
    check_in_ring(
        "2x^2, xy^2, 3xy2^2, x^2y^3;",
        "2x2 xy2 3xy4 x2y3",
        Some("Singular"),
    );
    check_in_ring(
        "x^2, x2^3, (2x)^2; poly xy = x+1; xy^2;",
        "x2 x6 4x2\nx2+2x+1",
        None,
    );
}

#[test]
fn fractions_and_decimals_are_ordinary_arithmetic() {
    check(
        "1/2, 1/2+1/3, 6/3, 3/2^2, 2*3/4, (2/3)^-2;",
        "1/2 5/6 2 3/4 3/2 9/4",
        None,
    );
    check(
        "0.144, 1.9e-6, 1e3, .5, 2.;",
        "18/125 19/10000000 1000 1/2 2",
        None,
    );
    check_in_ring(
        "x^2/2, x/2/3, 1 / 2, 0.25x; int n = 6/3; n;",
        "1/2x2 1/6x 1/2 1/4x\n2",
        None,
    );
    check("def half = 1/2; ring r = 7,x,dp; half*x;", "-3x", None);
}

#[test]
fn a_dropped_remainder_warns_once() {
    check("int n = 6; n/2;", "3", None);
    check(
        "for (int n = 3; n < 9; n = n+2) { n/2; }",
        "1\n2\n3",
        Some("remainder"),
    );
    check_in_ring("(x2-1)/(x+1); (x2+y)/x;", "x-1\nx", Some("remainder"));
}

#[test]
fn integers_grow_instead_of_wrapping() {
    check(
        "int i = 2147483647; i++; string(i), i > 0;",
        "2147483648 1",
        None,
    );
    check(
        "2^64, typeof(2^64), -2^63 div -1;",
        "18446744073709551616 bigint 9223372036854775808",
        None,
    );
    check_in_ring("2^40*x;", "1099511627776x", None);
}

#[test]
fn invariants_need_no_standard_basis() {
    check_in_ring(
        "ideal I = x2-y, x2-1, y3-x; dim(I), vdim(I), kbase(I);",
        "0 1 _[1]=1",
        None,
    );
    check_in_ring("reduce(y, ideal(x2-y, x2-1));", "y", Some("standard basis"));
}

#[test]
fn logic_stops_at_the_side_that_decides() {
    check("list L; size(L) > 0 && L[1] == 1; 1 or L[1];", "0\n1", None);
}

#[test]
fn continue_warns_when_the_loop_stands_still() {
    let script = "int i, n; for (i = 1; i <= 3; i++) { n++; if (n == 1) { continue; } } n;";
    check(script, "4", Some("skips"));
    check(
        "for (int i = 1; i < 4; i++) { if (i == 2) { i++; continue; } i; }",
        "1\n3",
        None,
    );
}

#[test]
fn users_may_shadow_builtins() {
    check(
        "proc cyclic(int n) { return(n+1); } cyclic(1); list solutions = 1; size(solutions);",
        "2\n1",
        None,
    );
    check_in_ring("int dim = dim(ideal(x)); dim;", "1", None);
}

#[test]
fn pasted_mathematics_is_read() {
    check_in_ring(
        "x² − 2·x×y,\u{a0}2(x+1), (x+1)(x−1)^2, “a”;",
        "x2-2xy 2x+2 x3-x2-x+1 a",
        None,
    );
    check("ring r = 0,(α,x₁),dp; α*x1^2;", "α*x1^2", None);
}

#[test]
fn else_if_chains() {
    let script = "for (int n = 1; n < 4; n++) { if (n == 1) { \"a\"; } else if (n == 2) { \"b\"; } else { \"c\"; } }";
    check(script, "a\nb\nc", None);
}

#[test]
fn procedures_may_carry_help_and_examples() {
    check(
        "static proc p(int n) \"USAGE: p(n)\" { return(n); } example { p(1); } p(2); help p;",
        "2\nUSAGE: p(n)",
        None,
    );
}

#[test]
fn appending_leaves_copies_alone() {
    check_in_ring(
        "ideal I = x; ideal J = I; I = I,y; I = I+2x+y2; string(I), string(J); J = J+1; J = J+x; J;",
        "x,y,y2 x\nJ[1]=1",
        None,
    );
}

#[test]
fn inserting_into_a_variable_leaves_copies_alone() {
    check(
        "list L = 1; list M = L; L = insert(L,3,1); L = insert(L,2); string(L), string(M);",
        "2,1,3 1",
        None,
    );
}

#[test]
fn long_input_needs_no_deep_stack() {
    let terms: Vec<String> = (1..=50_000).map(|n| format!("{n}*x^{n}")).collect();
    check_in_ring(
        &format!("poly f = {}; size(f), subst(f,x,1);", terms.join("+")),
        "50000 1250025000",
        None,
    );
    check(
        "proc down(int n) { if (n == 0) { return(0); } return(1+down(n-1)); } down(10000);",
        "10000",
        None,
    );
}

#[test]
fn a_script_of_singulars_regression_suite_prints_only_its_results() {
    check(
        "LIB \"tst.lib\"; tst_init();\n1+1;\ntst_status(1);$\n3;",
        "2",
        None,
    );
}

#[test]
fn the_size_of_an_ideal_follows_its_edits() {
    check_in_ring(
        "ideal I; I[3] = x; size(I); I = I, 0, y; size(I); I[3] = 0; size(I); I[5] = x; size(I);
         I = I + 2x + y; size(I); I = I + 1; size(I); I = 0; I = I + 0; size(I);",
        "1\n2\n1\n1\n2\n1\n0",
        None,
    );
}

#[test]
fn a_list_grows_at_both_ends() {
    check(
        "list L; for (int k = 1; k <= 5; k++) { L = insert(L, k); L[size(L)+1] = -k; }
         list M = L; L = insert(L, 0, 5); L[1] = 9; string(L); string(delete(M, 1));",
        "9,4,3,2,1,0,-1,-2,-3,-4,-5\n4,3,2,1,-1,-2,-3,-4,-5",
        None,
    );
}

#[test]
fn long_integers_multiply_as_short_ones_do() {
    // By Fermat's theorem, 3^100002 is 1 modulo the prime 100003.
    let script = "bigint a = (-3)^100003; a mod 100003, (a*(a+1)) mod 100003;";
    assert_eq!(polysol(&[], script).output(), "100000 6\n");
}

#[test]
fn powers_of_principal_ideals_take_one_step() {
    let script = "ring r = 0,(x,y),dp; ideal(0,x)^2000000000; ideal(0)^2000000000; ideal(x-y)^2;";
    assert_eq!(
        polysol(&[], script).output(),
        "_[1]=x2000000000\n_[1]=0\n_[1]=x2-2xy+y2\n"
    );
}

#[test]
fn names_of_the_user_hide_built_ins_that_came_later() {
    let script = "ring r = 0,(json(1..2),x),dp; poly abs(1) = x; int i = 2; int sqrt = 3; poly deg(1) = x2; \
                  abs(1) + json(i) + sqrt; defined(abs(i-1)) > 0, deg(abs(1)); kill abs(1); abs(1);";
    assert_eq!(polysol(&[], script).output(), "json(2)+x+3\n1 1\n1\n");
}
