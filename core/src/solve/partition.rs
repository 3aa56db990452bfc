//! Splitting many points over Q along equations in one variable, such as `x^2 = x` or `x^3 = 1`.
//!
//! Only a linear form with large coefficients separates the points of such a grid, and its
//! polynomial is then very long. The parts are far cheaper than the whole. Coprime factors split
//! the quotient ring into a product, so every multiplicity is kept.

use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Poly};
use crate::groebner::traced::ModularBasis;
use crate::groebner::{MOST_DIMENSIONS, System};
use crate::ideal::Ideal;
use crate::modular::Primes;
use crate::zerodim::{Parametrization, Variety};
use crate::{Context, Result};

/// A system of this degree is solved whole.
const SMALL_DEGREE: usize = 64;

/// The largest degree of an equation that is factored.
const MOST_DEGREE: u64 = 100;

/// Disjoint sets that hold all the points; `None` if the system is better solved whole.
pub(super) fn parts<F: Field>(
    ideal: &Ideal<F>,
    context: &Context,
) -> Result<Option<Vec<Parametrization>>> {
    if ideal.ring().variable_count() == 1 || !ideal.generators().iter().any(is_short_and_univariate)
    {
        return Ok(None);
    }
    let Some(mut pending) = split(&ideal.in_plain_ring(), context)? else {
        return Ok(None);
    };
    let mut parts = Vec::new();
    while let Some(part) = pending.pop() {
        if let Some(smaller) = split(&part, context)? {
            pending.extend(smaller);
            continue;
        }
        match Variety::of(&part, context)? {
            Variety::Finite(points) => parts.push(points),
            Variety::Other(staircase) if staircase.is_unit() => {}
            // The prime that promised finitely many points was unlucky.
            Variety::Other(_) => return Ok(None),
        }
    }
    Ok(Some(parts).filter(|parts| !parts.is_empty()))
}

/// The ideals with one equation replaced by each of its prime powers, if there are many points.
fn split<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<Option<Vec<Ideal<F>>>> {
    let (ring, generators) = (ideal.ring(), ideal.generators());
    for (index, f) in generators.iter().enumerate() {
        if !is_short_and_univariate(f) {
            continue;
        }
        let factors = ring.factorize(f, context)?.factors;
        if factors.len() < 2 {
            continue;
        }
        if !has_many_points(ideal, context)? {
            break;
        }
        let part = |(factor, power): &(Poly<F>, u32)| {
            let mut generators = generators.to_vec();
            generators[index] = ring.pow(factor, *power, context)?;
            Ok(Ideal::new(ring.clone(), generators))
        };
        return factors.iter().map(part).collect::<Result<_>>().map(Some);
    }
    Ok(None)
}

fn is_short_and_univariate<F: Field>(f: &Poly<F>) -> bool {
    let mut variables = f.monomials().flat_map(Monomial::support);
    let first = variables.next();
    variables.all(|v| Some(v) == first) && matches!(f.degree(), Some(2..=MOST_DEGREE))
}

/// One prime decides, since only the cost depends on the answer.
fn has_many_points<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<bool> {
    let system = System::new(ideal.ring(), ideal.generators())?;
    let mut primes = Primes::new(context.random(&system));
    let probe = ModularBasis::probe(&system, &mut primes, context)?;
    let degree = probe.staircase().count(context)?;
    Ok(degree.is_some_and(|n| n > SMALL_DEGREE.into() && n <= MOST_DIMENSIONS.into()))
}
