//! Infinitely many solutions: the irreducible components, and the points beside them.

use num_bigint::BigInt;

use super::{Options, Solutions};
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The work spent on components that nobody insisted on: about a second.
const DECOMPOSITION_WORK: u64 = 20_000_000;

/// A curve, a surface or more, which is irreducible over the coefficient field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Family<F: Field> {
    /// Variables, by index, that can be chosen freely. Their number is the dimension.
    pub free_variables: Vec<usize>,
    /// How many points a general linear space of the complementary dimension has on it.
    pub degree: BigInt,
    /// Generators of its prime ideal, in the ring of the system.
    pub equations: Vec<Poly<F>>,
}

impl<F: Field> Default for Family<F> {
    fn default() -> Self {
        Self {
            free_variables: Vec::new(),
            degree: BigInt::ZERO,
            equations: Vec::new(),
        }
    }
}

/// Adds the components to an answer that has only the dimension, unless that is costly.
pub(super) fn complete<F: Field>(
    answer: Solutions<F>,
    ideal: &Ideal<F>,
    points_of: impl Fn(&Ideal<F>) -> Result<Solutions<F>>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let work = |context: &Context| decompose(ideal, context);
    let found = match options.components {
        true => Some(work(context)?),
        false => context.attempt(DECOMPOSITION_WORK, work)?,
    };
    let Some((components, isolated)) = found else {
        return Ok(answer);
    };
    let isolated = points_of(&isolated)?;
    Ok(Solutions {
        components,
        points: isolated.points,
        classes: isolated.classes,
        ..answer
    })
}

/// The families, and the ideal of the isolated points with their multiplicities.
fn decompose<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<(Vec<Family<F>>, Ideal<F>)> {
    let mut rest = ideal.in_plain_ring();
    let (mut families, mut large, mut points) = (Vec::new(), Vec::new(), Vec::new());
    for prime in rest.minimal_primes(context)? {
        let free_variables = prime.independent_variables(context)?.unwrap_or_default();
        if free_variables.is_empty() {
            points.push(prime);
            continue;
        }
        families.push(Family {
            free_variables,
            degree: prime.degree(context)?,
            equations: prime
                .generators()
                .iter()
                .map(|f| ideal.ring().adopt(f))
                .collect(),
        });
        large.push(prime);
    }
    families.sort_by_key(|family| {
        (
            std::cmp::Reverse(family.free_variables.len()),
            family.degree.clone(),
        )
    });
    if points.is_empty() {
        return Ok((families, ideal.unit()));
    }
    for prime in large {
        let mut divisors = prime.generators();
        // One equation that misses every point removes the family as well as all of them do.
        for f in prime.generators() {
            if !points.iter().try_fold(false, |hit, point| {
                point.contains(f, context).map(|own| hit || own)
            })? {
                divisors = std::slice::from_ref(f);
                break;
            }
        }
        rest = rest.saturated_by_all(divisors, context)?;
    }
    Ok((families, ideal.with_basis(rest.basis(context)?)))
}
