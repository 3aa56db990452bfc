//! Long sums are read straight from their text. They must mean what their terms in brackets mean.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::support::polysol;

/// A sum of 300 terms, and the same with each term in brackets, which hides it from the quick reader.
fn spellings(seed: u64, monomials: &[&str], rare: &str) -> [String; 2] {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut sums = [String::from("x"), String::from("x")];
    for index in 0..300 {
        let sign = ["+", "-", " + ", " -\n"].choose(random).unwrap();
        let coefficient = [
            "",
            "2*",
            "17",
            "3/4*",
            "1/2",
            "0*",
            "123456789012345678901234567890 * ",
        ];
        let term = match index {
            150 => rare.to_string(),
            _ if random.random_ratio(1, 10) => random.random_range(0..99).to_string(),
            _ => format!(
                "{}{}",
                coefficient.choose(random).unwrap(),
                monomials.choose(random).unwrap()
            ),
        };
        sums[0] += &format!("{sign}{term}");
        sums[1] += &format!("{sign}({term})");
    }
    sums
}

const MONOMIALS: [&str; 7] = [
    "x",
    "y^3",
    "x^2*y",
    "x**5 * y^0",
    "xy^2",
    "z(1)*x",
    "y*z(2)^2",
];

#[test]
fn in_scripts() {
    for (seed, (field, rare)) in (0..).zip([
        ("0", "x"),
        ("7", "n"),
        ("(0,a)", "a^2*x"),
        ("(25,a)", "2a3y"),
        ("0", "p(2)"),
        ("0", "gen(2)"),
        ("0", "m"),
        ("0", "2e-1"),
        ("0", "x^2/2"),
    ]) {
        let [quick, slow] = spellings(seed, &MONOMIALS, rare).map(|sum| {
            let names = "int n = 5; matrix m = y; proc p(int k) { return(k*x); }";
            polysol(
                &[],
                format!("ring r = {field},(x,y,z(1..2)),dp; {names} {sum};"),
            )
            .output()
        });
        assert_eq!(quick, slow, "{rare}");
    }
}

#[test]
fn without_a_ring_and_onto_an_ideal() {
    let ones = "+1".repeat(100);
    assert_eq!(
        polysol(&[], format!("int n = 5{ones}; n;")).output(),
        "105\n"
    );
    let script = format!(
        "ring r = 0,(x,y),dp; ideal I; I = I{}; I;",
        "+x+y".repeat(50)
    );
    assert_eq!(polysol(&[], script).output(), "I[1]=x\nI[2]=y\n");
}

#[test]
fn in_system_files() {
    for (seed, (before, after)) in
        (0..).zip([("", " = 1"), ("x,y,z(1),z(2),w\n11\n", ","), ("1 5\n", ";")])
    {
        let monomials = MONOMIALS.map(|text| text.replace("xy", "x*y"));
        let [quick, slow] = spellings(seed, &monomials.each_ref().map(String::as_str), "w")
            .map(|sum| polysol(&["gb", "-"], format!("{before}{sum}{after}")).output());
        assert_eq!(quick, slow);
    }
}

#[test]
fn a_fault_in_the_middle_is_found_and_placed() {
    for (rare, message) in [
        ("1/7*x", "0 modulo 7"),
        ("q*x", "`q`"),
        ("x^2147483648", "exponent"),
        ("sin(1)", "sin"),
    ] {
        let sum = format!("x{0}+\n{rare}{0}", "+x*y".repeat(100));
        for run in [
            polysol(&[], format!("\nring r = 7,(x,y),dp;\n{sum};")),
            polysol(&["gb", "-"], format!("x,y\n7\n{sum}")),
        ] {
            assert!(
                run.stderr.contains(message) && run.stderr.contains("stdin:4:"),
                "{run:?}"
            );
        }
    }
}

#[test]
fn memory_grows_with_the_value_and_not_with_its_tokens() {
    let terms = (0..100_000).map(|k| format!("{}*x^{}*y^{}*z^3", k + 1, k / 300, k % 300));
    let sum = Vec::from_iter(terms).join("+");
    let script = format!("ring r = 0,(x,y,z),dp; poly f = {sum}; size(f);");
    assert_eq!(
        polysol(&["--max-memory", "50M"], script).output(),
        "100000\n"
    );
}
