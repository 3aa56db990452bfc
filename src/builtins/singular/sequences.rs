//! The sequences in which Singular is observed to list monomials and sets of variables.

use std::sync::Arc;

use polysol_core::field::{AnyField, Field};
use polysol_core::poly::Monomial;

use crate::base::error::Result;
use crate::language::interp::dispatch::Call;
use crate::language::value::{Ideal, Poly, Ring, check_length};

type CoreIdeal = polysol_core::ideal::Ideal<AnyField>;

/// Up to this many variables, listing every independent set to find the first one costs little.
const LISTED_VARIABLES: usize = 16;

/// By falling powers of the last variable, then of the one before it.
pub(crate) fn standard_monomials(
    call: &Call,
    ideal: &CoreIdeal,
    degree: Option<u64>,
) -> Result<Vec<Poly>> {
    let (ring, mut monomials) = (
        ideal.ring(),
        ideal.standard_monomials(degree, call.context())?,
    );
    monomials.sort_by(|a, b| b.exponents().iter().rev().cmp(a.exponents().iter().rev()));
    let monic = |monomial| ring.term(monomial, ring.field().one());
    Ok(monomials.into_iter().map(monic).collect())
}

/// One of the largest independent sets, which in a small ring is the first of them.
pub(crate) fn independent_set(call: &Call, ideal: &Ideal) -> Result<Option<Vec<usize>>> {
    Ok(match ideal.ring.names().len() {
        ..=LISTED_VARIABLES => independent_sets(call, ideal)?.into_iter().next(),
        _ => (ideal.basis(call.context())?).independent_variables(call.context())?,
    })
}

/// The largest first, and those with later variables after the others.
pub(crate) fn independent_sets(call: &Call, ideal: &Ideal) -> Result<Vec<Vec<usize>>> {
    let mut sets = ideal.independent_sets(call.context())?;
    sets.iter_mut().for_each(|set| set.sort_unstable());
    sets.sort_by(|a, b| {
        b.len()
            .cmp(&a.len())
            .then_with(|| a.iter().rev().cmp(b.iter().rev()))
    });
    Ok(sets)
}

/// The variables as they are declared, and higher degrees by rising exponents.
pub(crate) fn monomials_of_degree(ring: &Arc<Ring>, degree: i64) -> Result<Ideal> {
    let (count, degree) = (
        ring.names().len(),
        u32::try_from(degree.max(0)).unwrap_or(u32::MAX),
    );
    let mut total = 1usize;
    for k in 1..count {
        total = total.saturating_mul(degree as usize + k) / k;
        check_length(total.saturating_mul(count.div_ceil(8)))?;
    }
    let (mut exponents, mut monomials) = (vec![0; count], Vec::new());
    exponents[0] = degree;
    loop {
        monomials.push(ring.algebra.term(
            Monomial::new(exponents.iter().copied())?,
            ring.field().one(),
        ));

        let last = std::mem::take(&mut exponents[count - 1]);
        let Some(at) = exponents.iter().rposition(|&e| e > 0) else {
            break;
        };
        exponents[at] -= 1;
        exponents[at + 1] = last + 1;
    }
    if degree > 1 {
        monomials.reverse();
    }
    let mut ideal = ring.ideal(monomials);
    ideal.is_standard = ring.quotient.is_none();
    Ok(ideal)
}
