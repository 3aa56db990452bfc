//! Reduced bases, and what is read off them.

use crate::harness::assert_same_output;
use crate::random::{Generator, VARIABLES};

const FIELDS: [&str; 5] = ["0", "2", "7", "32003", "2147483647"];
const CASES_PER_FIELD: usize = 100;

/// Compares `statements` on random ideals `I` with the bases `G` and random polynomials `f`.
fn compare(seed: u64, statements: impl Fn(&str, usize) -> String) -> Vec<String> {
    let mut generator = Generator::new(seed);
    let mut cases = Vec::new();
    for field in FIELDS {
        for _ in 0..CASES_PER_FIELD {
            let count = generator.between(2..=4);
            let degree = if count == 4 { 2 } else { 3 };
            cases.push(format!(
                "{}\nideal I = {};\npoly f = {};\nideal G = std(I);\n{}",
                generator.ring("r", field, count),
                generator.generators(count, degree),
                generator.poly(count, 4),
                statements(field, count),
            ));
        }
    }
    assert_same_output("", &cases)
}

#[test]
fn reduced_bases() {
    compare(1, |_, _| "G;".into());
}

#[test]
fn dimensions_and_normal_forms() {
    compare(2, |_, _| {
        "dim(G), vdim(G); string(kbase(G)); reduce(f, G);".into()
    });
}

#[test]
fn elimination() {
    compare(3, |_, _| "std(eliminate(I, x));".into());
}

/// Only to `lp`: Singular 4.3.1's own FGLM permutes the variables under some weighted orders.
#[test]
fn change_of_order() {
    let outputs = compare(4, |field, count| {
        let variables = VARIABLES[..count].join(",");
        format!(
            "dim(G); if (dim(G) == 0) {{ ring s = {field},({variables}),lp; std(stdfglm(imap(r, G))); }}"
        )
    });
    let converted = outputs
        .iter()
        .filter(|text| text.starts_with("0\n"))
        .count();
    assert!(
        converted >= outputs.len() / 5,
        "only {converted} ideals have dimension 0"
    );
}
