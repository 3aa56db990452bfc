//! Operations on ideals of any dimension, and their decompositions.

use crate::harness::assert_same_output;
use crate::random::{Generator, VARIABLES};

/// Each field, with the statement that completes it and a number that is special to it.
const FIELDS: [[&str; 3]; 5] = [
    ["0", "", "2"],
    ["32003", "", "2"],
    ["7", "", "2"],
    ["(0,a)", "minpoly = a2-2;", "a"],
    ["(0,a)", "", "a"],
];

/// The order of components is free, so a sum over them is compared. In characteristic 0 it is a
/// value, since Singular writes some coefficients -1 of number fields as `-1*`.
const PREAMBLE: &str = "
LIB \"primdec.lib\";
proc mark(ideal I)
{
  ideal G = simplify(std(I), 1); poly s = 1;
  for (int k = 1; k <= ncols(G); k++) { s = s + k*G[k]; }
  if (char(basering) == 0)
  {
    for (k = 1; k <= nvars(basering); k++) { s = subst(s, var(k), 101^k); }
  }
  return(s^2);
}
proc marks(list L)
{
  poly s;
  for (int k = 1; k <= size(L); k++) { s = s + mark(L[k]); }
  size(L); s;
}
proc common(list L)
{
  ideal C = 1;
  for (int k = 1; k <= size(L); k++) { C = intersect(C, L[k]); }
  return(C);
}
proc column(list L, int j)
{
  list C;
  for (int k = 1; k <= size(L); k++) { C[k] = L[k][j]; }
  return(C);
}";

/// Zero, one, or a product of small ideals, which may leave out a variable and often has
/// embedded components.
fn ideal(generator: &mut Generator, count: usize, special: &str, factors: usize) -> String {
    let used = generator.between(count - 1..=count + 2).min(count);
    let mut factor = || {
        let mut poly = || match generator.between(0..=5) {
            0 => format!("({})^2", generator.poly(used, 1)),
            1 => format!("{}+{special}", generator.poly(used, 1)),
            2 => format!("{}^2-{special}*{}", VARIABLES[0], VARIABLES[used - 1]),
            3 => VARIABLES[generator.between(0..=used - 1)].to_string(),
            _ => generator.poly(used, 2),
        };
        let polys = [poly(), poly()];
        format!(
            "ideal({})",
            polys[..generator.between(1..=3).min(2)].join(", ")
        )
    };
    let product = (0..factors).map(|_| factor()).collect::<Vec<_>>().join("*");
    match generator.between(0..=24) {
        0 => "0".into(),
        1 => "1".into(),
        _ => product,
    }
}

/// Compares `statements` on random ideals `I` and `J`. `POLYSOL_TEST_CASES` sets their number for
/// each field.
fn compare(seed: u64, statements: &str) {
    let cases = std::env::var("POLYSOL_TEST_CASES").map_or(12, |text| text.parse().unwrap());
    let mut generator = Generator::new(seed);
    let mut scripts = Vec::new();
    for [field, completion, special] in FIELDS {
        for _ in 0..cases {
            let count = generator.between(2..=3);
            let order = match (generator.between(0..=9), count) {
                (0, _) => "rp".into(),
                (1, _) => "(a(0,2),dp)".into(),
                (2, 2) => "M(1,2,0,-1)".into(),
                (2, _) => "M(1,0,1,0,1,-1,0,0,1)".into(),
                _ => generator.order(count),
            };
            scripts.push(format!(
                "ring r = {field},({}),{order}; {completion}\nideal I = {};\nideal J = {};\n{statements}",
                VARIABLES[..count].join(","),
                ideal(&mut generator, count, special, 2),
                ideal(&mut generator, count, special, 1),
            ));
        }
    }
    assert_same_output(PREAMBLE, &scripts);
}

#[test]
fn sums_products_and_intersections() {
    compare(
        21,
        "mark(I+J); mark(I*J); mark(J^2); mark(intersect(I, J));",
    );
}

#[test]
fn quotients_and_saturations() {
    compare(
        22,
        "mark(quotient(I, J)); list L = sat(I*J, J); mark(L[1]); L[2]; rad_con(J[1], I+x*J);",
    );
}

#[test]
fn eliminations_and_preimages() {
    compare(
        23,
        "mark(eliminate(I, x)); mark(elim(J, y)); ideal F = x+y, xy;
         def s = r; ideal P = preimage(s, F, J); mark(P);",
    );
}

#[test]
fn cofactors() {
    compare(
        24,
        "ideal K = I*J; matrix(I)*lift(I, K) == matrix(K);
         matrix T; ideal G = liftstd(I, T); matrix(I)*T == matrix(G); mark(G);",
    );
}

#[test]
fn hilbert_series() {
    compare(
        25,
        "ideal G = std(I); dim(G), mult(G); hilb(G); hilb(G, 1); hilb(G, 2);
         size(indepSet(G, 0)), size(indepSet(G, 1));",
    );
}

#[test]
fn radicals_and_minimal_primes() {
    compare(
        26,
        "mark(radical(I)); marks(minAssGTZ(I)); mark(radical(common(facstd(I))));",
    );
}

#[test]
fn primary_decompositions() {
    compare(
        27,
        "list L = primdecGTZ(I); marks(column(L, 2)); mark(common(column(L, 1)));",
    );
}

#[test]
fn equidimensional_parts() {
    compare(
        28,
        "list L = equidim(I); mark(L[size(L)]); mark(radical(common(L)));",
    );
}
