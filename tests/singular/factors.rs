//! Factors, gcds and resultants, and bases over fields with parameters.

use crate::harness::assert_same_output;
use crate::random::{Generator, VARIABLES};

/// Each field, with the statement that completes it and a number that is special to it.
const PRIME_FIELDS: [[&str; 3]; 5] = [
    ["0", "", "1/2"],
    ["2", "", "1"],
    ["3", "", "1"],
    ["101", "", "1"],
    ["32003", "", "1"],
];
const EXTENSIONS: [[&str; 3]; 4] = [
    ["(0,a)", "minpoly = a2-2;", "a"],
    ["(7,a)", "minpoly = a2+1;", "a"],
    ["(0,a)", "", "a"],
    ["(7,a)", "", "a"],
];

/// The order and scale of factors are free, so sums of the monic ones are compared.
const PREAMBLE: &str = "
LIB \"rootsur.lib\";
proc monicOf(poly f) { if (f == 0) { return(f); } return(f/leadcoef(f)); }
proc summary(list L)
{
  poly s; poly t; int n;
  for (int i = 1; i <= ncols(L[1]); i++)
  {
    if (deg(L[1][i]) > 0) { s = s + monicOf(L[1][i]); t = t + L[2][i]*monicOf(L[1][i])^2; n = n + L[2][i]; }
  }
  n; s; t;
}";

/// Compares `statements` on random polynomials `f`, `g` and `h`.
fn compare(
    seed: u64,
    fields: &[[&str; 3]],
    [cases, variables, degree]: [usize; 3],
    statements: &str,
) {
    let mut generator = Generator::new(seed);
    let mut scripts = Vec::new();
    for [field, completion, special] in fields {
        for _ in 0..cases {
            let count = generator.between(1..=variables);
            let (names, order) = (
                VARIABLES[..count].join(","),
                ["dp", "lp", "Dp"][generator.between(0..=2)],
            );
            let mut script = format!("ring r = {field},({names}),{order}; {completion}\n");
            for name in ["f", "g", "h"] {
                let (plain, twisted) = (generator.poly(count, degree), generator.poly(count, 1));
                script += &format!("poly {name} = {plain} + {special}*({twisted});\n");
            }
            scripts.push(script + statements);
        }
    }
    assert_same_output(PREAMBLE, &scripts);
}

#[test]
fn factorisations() {
    let statements = "summary(factorize(f*g*h^2)); summary(factorize(f*g+h));";
    compare(11, &PRIME_FIELDS, [80, 4, 5], statements);
    compare(
        12,
        &EXTENSIONS,
        [30, 3, 3],
        "summary(factorize(f*g*(h^2-2)));",
    );
}

#[test]
fn gcds() {
    let statements = "monicOf(gcd(f*h, g*h)); monicOf(gcd(f^2*g, g^3*h+f*g));";
    compare(13, &PRIME_FIELDS, [80, 4, 5], statements);
    compare(14, &EXTENSIONS, [30, 3, 3], statements);
}

#[test]
fn resultants() {
    compare(15, &PRIME_FIELDS, [80, 4, 5], "resultant(f*g+1, h*x+g, x);");
    compare(16, &EXTENSIONS, [30, 3, 3], "resultant(f*x+1, h*x+g, x);");
}

#[test]
fn real_root_counts() {
    let statements = "f = f*g^2*h+x9; nrroots(f); sturm(f, -11/13, 12/11);";
    compare(17, &PRIME_FIELDS[..1], [100, 1, 6], statements);
}

#[test]
fn reduced_bases_with_parameters() {
    let fields = [
        &EXTENSIONS[..],
        &[["(9,a)", "", "a"], ["(0,a,b)", "", "(a+b)"]],
    ]
    .concat();
    compare(
        18,
        &fields,
        [50, 3, 2],
        "ideal G = std(ideal(f, g)); G; monicOf(reduce(h, G));",
    );
}
