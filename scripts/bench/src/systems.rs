//! Families of polynomial systems, written in msolve's input format.

use std::collections::BTreeMap;

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// A coefficient and the indices of the variables that it multiplies, with repetitions.
pub type Term = (i64, Vec<usize>);
pub type Equation = Vec<Term>;

/// The system `FAMILY-SIZE`, if there is such a family.
pub fn system(name: &str, characteristic: u64) -> Option<String> {
    let (family, size) = name.rsplit_once('-')?;
    let n: usize = size.parse().ok().filter(|&n| n >= 3)?;
    let equations = match family {
        "katsura" => katsura(n),
        "cyclic" => cyclic(n),
        "eco" => eco(n),
        "noon" => noon(n),
        "reimer" => reimer(n),
        "quadrics" => dense(n, n, 2),
        "cubics" => dense(n, n, 3),
        "overdetermined" => dense(n, 2 * n, 2),
        "chain" => chain(n),
        "minors" => adjacent_minors(n),
        _ => return None,
    };
    file(equations, characteristic)
}

pub fn file(equations: Vec<Equation>, characteristic: u64) -> Option<String> {
    let last = equations.iter().flatten().flat_map(|term| &term.1).max()?;
    let names: Vec<_> = (0..=*last).map(|v| format!("x{v}")).collect();
    let lines: Vec<_> = equations.into_iter().map(text).collect();
    Some(format!(
        "{}\n{characteristic}\n{}\n",
        names.join(","),
        lines.join(",\n")
    ))
}

/// Like terms are collected, because msolve does not do that.
pub fn text(equation: Equation) -> String {
    let mut sums = BTreeMap::<Vec<usize>, i64>::new();
    for (coefficient, mut variables) in equation {
        variables.sort_unstable();
        *sums.entry(variables).or_default() += coefficient;
    }
    let term = |(variables, coefficient): (&Vec<usize>, &i64)| {
        let powers = variables
            .chunk_by(|a, b| a == b)
            .map(|run| format!("*x{}^{}", run[0], run.len()));
        format!("{coefficient:+}{}", powers.collect::<String>())
    };
    let terms: String = sums.iter().filter(|sum| *sum.1 != 0).map(term).collect();
    terms.trim_start_matches('+').into()
}

fn with(terms: impl Iterator<Item = Term>, more: impl IntoIterator<Item = Term>) -> Equation {
    terms.chain(more).collect()
}

/// In `n` variables, with `2^(n-1)` solutions.
fn katsura(n: usize) -> Vec<Equation> {
    let variable = |i: usize| i.abs_diff(n - 1);
    let products = |m| (m..2 * n - 1).map(move |i| (1, vec![variable(i), variable(i - m)]));
    let linear = with(
        (0..2 * n - 1).map(|i| (1, vec![variable(i)])),
        [(-1, vec![])],
    );
    [linear]
        .into_iter()
        .chain((0..n - 1).map(|m| with(products(m), [(-1, vec![m])])))
        .collect()
}

fn cyclic(n: usize) -> Vec<Equation> {
    let sum = |length| {
        (0..n)
            .map(|i| (1, (i..i + length).map(|v| v % n).collect()))
            .collect()
    };
    (1..n)
        .map(sum)
        .chain([vec![(1, (0..n).collect()), (-1, vec![])]])
        .collect()
}

fn eco(n: usize) -> Vec<Equation> {
    let last = n - 1;
    let products = |k: usize| (k..last).map(move |i| (1, vec![i - k, i, last]));
    let balance = |k: usize| with(products(k), [(1, vec![k - 1, last]), (-(k as i64), vec![])]);
    (1..n)
        .map(balance)
        .chain([with((0..last).map(|v| (1, vec![v])), [(1, vec![])])])
        .collect()
}

fn noon(n: usize) -> Vec<Equation> {
    let products = |i| {
        (0..n)
            .filter(move |&j| j != i)
            .map(move |j| (10, vec![i, j, j]))
    };
    (0..n)
        .map(|i| with(products(i), [(-11, vec![i]), (10, vec![])]))
        .collect()
}

fn reimer(n: usize) -> Vec<Equation> {
    let powers = |degree| (0..n).map(move |v| ([2, -2][v % 2], vec![v; degree]));
    (2..n + 2)
        .map(|degree| with(powers(degree), [(-1, vec![])]))
        .collect()
}

fn with_random_coefficients(supports: impl Iterator<Item = Vec<Vec<usize>>>) -> Vec<Equation> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut coefficient = || random.random_range(1..100) * [1, -1][random.random_range(0..2usize)];
    supports
        .map(|support| {
            support
                .into_iter()
                .map(|monomial| (coefficient(), monomial))
                .collect()
        })
        .collect()
}

fn dense(variables: usize, equations: usize, degree: usize) -> Vec<Equation> {
    let mut monomials = vec![vec![]];
    for variable in 0..variables {
        let multiples = |m: Vec<usize>| {
            (0..=degree - m.len()).map(move |e| [m.clone(), vec![variable; e]].concat())
        };
        monomials = monomials.into_iter().flat_map(multiples).collect();
    }
    with_random_coefficients(std::iter::repeat_n(monomials, equations))
}

/// Sparse quadrics that tie each variable to its neighbours on a circle.
fn chain(n: usize) -> Vec<Equation> {
    with_random_coefficients(
        (0..n).map(|i| vec![vec![i, (i + 1) % n], vec![(i + 2) % n], vec![i], vec![]]),
    )
}

/// The adjacent 2×2 minors of a generic matrix with four rows and `n` columns: binomials in
/// many variables.
fn adjacent_minors(n: usize) -> Vec<Equation> {
    let corners = (0..3 * n).filter(|at| at % n != n - 1);
    corners
        .map(|at| vec![(1, vec![at, at + n + 1]), (-1, vec![at + 1, at + n])])
        .collect()
}
