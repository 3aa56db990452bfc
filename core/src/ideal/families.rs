//! The classical test systems.

use super::Ideal;
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Ring, Term};
use crate::{Error, Result, heed};

fn require_variables<F: Field>(ring: &Ring<F>, count: usize) -> Result<()> {
    let available = ring.variable_count();
    if (1..=available).contains(&count) {
        return Ok(());
    }
    Err(Error::Invalid(format!(
        "the size must lie between 1 and the ring's {available} variables"
    )))
}

fn product<F: Field>(
    ring: &Ring<F>,
    sign: i64,
    variables: impl IntoIterator<Item = usize>,
) -> Term<F> {
    heed();
    let one = Monomial::one(ring.variable_count());
    (
        variables.into_iter().fold(one, |m, v| m.times_variable(v)),
        ring.field().integer(sign),
    )
}

/// The cyclic `n`-roots system in the first `n` variables.
pub fn cyclic<F: Field>(ring: &Ring<F>, n: usize) -> Result<Ideal<F>> {
    require_variables(ring, n)?;
    let sum = |length| {
        ring.sum_of_terms((0..n).map(|i| product(ring, 1, (i..i + length).map(|v| v % n))))
    };
    let last = ring.sum_of_terms([product(ring, 1, 0..n), product(ring, -1, [])]);
    Ok(Ideal::new(
        ring.clone(),
        (1..n).map(sum).chain([last]).collect(),
    ))
}

/// Katsura's system in the first `n` variables, which has `2^(n-1)` solutions.
pub fn katsura<F: Field>(ring: &Ring<F>, n: usize) -> Result<Ideal<F>> {
    require_variables(ring, n)?;
    // Index `i` of the symmetric sequence u(-n+1), …, u(n-1), shifted to start at 0.
    let span = 0..2 * n - 1;
    let variable = |i: usize| i.abs_diff(n - 1);
    let linear = span
        .clone()
        .map(|i| product(ring, 1, [variable(i)]))
        .chain([product(ring, -1, [])]);
    let quadrics = (0..n - 1).map(|m| {
        let products = (m..span.end).map(|i| product(ring, 1, [variable(i), variable(i - m)]));
        ring.sum_of_terms(products.chain([product(ring, -1, [m])]))
    });
    Ok(Ideal::new(
        ring.clone(),
        std::iter::once(ring.sum_of_terms(linear))
            .chain(quadrics)
            .collect(),
    ))
}
