//! Radicals, decompositions and triangular sets of zero-dimensional ideals.

use crate::harness::assert_same_output;
use crate::random::{Generator, VARIABLES};

const CASES_PER_FIELD: usize = 80;

/// `show` prints distinct strings in order, since the programs list components differently.
const PREAMBLE: &str = r#"LIB "primdec.lib"; LIB "triang.lib";
proc show(list L) {
  int i; string last = ""; string least = "~";
  while (1) {
    least = "~";
    for (i = 1; i <= size(L); i++) { if (L[i] > last && L[i] < least) { least = L[i]; } }
    if (least == "~") { break; }
    least; last = least;
  }
}
proc primesOf(list T) {
  list L; list P; int i; int j;
  for (i = 1; i <= size(T); i++) {
    P = minAssGTZ(T[i]);
    for (j = 1; j <= size(P); j++) { L[size(L) + 1] = string(std(P[j])); }
  }
  return(L);
}"#;

/// Each equation is a product, often with a square, whose top form is a power of its variable.
fn equations(generator: &mut Generator, count: usize) -> String {
    let equation = |variable: &&str| {
        let [first, second] = [1, generator.between(1..=4 - count)].map(|degree| {
            format!(
                "({variable}^{degree}+({}))",
                generator.poly(count, degree - 1)
            )
        });
        match generator.between(0..=3) {
            0 => format!("{first}*{second}"),
            1 => format!("{second}^2"),
            2 => format!("{first}*({variable}^2+({}))", generator.poly(count, 1)),
            _ => format!("{variable}^2+({})", generator.poly(count, 1)),
        }
    };
    VARIABLES[..count]
        .iter()
        .map(equation)
        .collect::<Vec<_>>()
        .join(", ")
}

fn compare(seed: u64, fields: &[&str], order: Option<&str>, statements: &str) {
    let (mut generator, mut cases) = (Generator::new(seed), Vec::new());
    for field in fields {
        for _ in 0..CASES_PER_FIELD {
            let count = generator.between(2..=3);
            let order = order.unwrap_or(["dp", "lp"][generator.between(0..=1)]);
            cases.push(format!(
                "ring r = {field},({}),{order};\nideal G = std(ideal({}));\npoly f = {};\n{statements}",
                VARIABLES[..count].join(","),
                equations(&mut generator, count),
                generator.poly(count, 2),
            ));
        }
    }
    assert_same_output(PREAMBLE, &cases);
}

#[test]
fn radicals_eliminants_and_quotients() {
    let statements = "std(zeroRad(G)); simplify(finduni(G), 1); std(fglmquot(G, reduce(f, G)));";
    compare(31, &["0", "2", "3", "7", "32003"], None, statements);
}

#[test]
fn primary_decompositions() {
    let statements = r#"list D = primdecGTZ(G); list L; size(D);
        for (int k = 1; k <= size(D); k++) { L[k] = string(std(D[k][1])) + " " + string(std(D[k][2])); }
        show(L); kill k; kill L; kill D;"#;
    compare(32, &["0", "101", "32003"], None, statements);
}

#[test]
fn varieties_of_triangular_sets() {
    let calls = ["triangM(G)", "triangMH(G)", "triangL(G)", "triangLfak(G)"];
    let statements = calls.map(|call| format!("show(primesOf({call}));"));
    compare(
        33,
        &["0", "101", "32003"],
        Some("lp"),
        &statements.join("\n"),
    );
}
