//! Retrying an algorithm that needs random points, in an extension if the field has too few.

use super::{Any, map_coefficients};
use crate::algebra::extension::{Extension, GaloisField};
use crate::algebra::factor::univariate;
use crate::algebra::field::{AnyField, Dynamic, Field, structure};
use crate::algebra::poly::Ring;
use crate::algebra::univariate::UniRing;
use crate::arith::big::SignificantBits;
use crate::runtime::context::Random;
use crate::{Context, Error, Result};

/// A field with this many bits never runs short of points.
const AMPLE_BITS: u64 = 28;
/// How often a field of moderate size is tried before a larger one.
const TRIES: u32 = 5;
/// So many failures in a row are not bad luck.
const MOST_TRIES: u32 = 200;

/// The field for a given try, counted from 0.
fn field_for(
    field: &AnyField,
    tries: u32,
    random: &mut Random,
    context: &Context,
) -> Result<AnyField> {
    let order = structure::order(field);
    let Some(order) = order.filter(|order| order.significant_bits() < AMPLE_BITS) else {
        return Ok(field.clone());
    };
    let p = field.characteristic();
    if tries < TRIES && order == p && p * p <= GaloisField::LARGEST_ORDER {
        let degree = GaloisField::LARGEST_ORDER.ilog(p);
        return Ok(GaloisField::new(p as u32, degree, "@")?.to_any());
    }
    if tries < TRIES && order > 100u32 {
        return Ok(field.clone());
    }
    let degree = (AMPLE_BITS + u64::from(tries))
        .div_ceil(order.significant_bits() - 1)
        .max(2);
    loop {
        let tail = (0..degree).map(|_| structure::sample(field, 0, random));
        let modulus = UniRing(field).poly(tail.chain([field.one()]));
        if univariate::factorize(field, &modulus, context)?[0].0 == modulus {
            return Ok(Extension::new(field, "@", &modulus).to_any());
        }
    }
}

/// Runs `attempt` until it does not divide by zero, which stands for bad luck. It gets a ring
/// over the same or a larger field, the inputs there, and the number of tries so far. The
/// results must be monic; those that are conjugate over the field are multiplied together.
pub(super) fn persist(
    ring: &Ring<AnyField>,
    inputs: &[&Any],
    context: &Context,
    mut attempt: impl FnMut(&Ring<AnyField>, &[&Any], u32, &mut Random) -> Result<Vec<Any>>,
) -> Result<Vec<Any>> {
    let (field, random) = (ring.field(), &mut context.random(&inputs));
    for tries in 0..MOST_TRIES {
        context.check()?;
        let larger = field_for(field, tries, random, context)?;
        let outcome = if larger == *field {
            attempt(ring, inputs, tries, random)
        } else {
            let include = |c: &_| larger.include(field, c).expect("it is a subfield");
            let inputs: Vec<_> = inputs
                .iter()
                .map(|f| map_coefficients(f, include))
                .collect();
            let larger = Ring::anonymous(larger.clone(), ring.order().clone());
            let results = attempt(&larger, &inputs.iter().collect::<Vec<_>>(), tries, random);
            results.and_then(|results| descend(&larger, results, field, context))
        };
        if outcome != Err(Error::DivisionByZero) {
            return outcome;
        }
    }
    Err(Error::Limit(
        "no suitable evaluation point was found".into(),
    ))
}

/// The products of the orbits under the Frobenius map of a small field.
fn descend(
    ring: &Ring<AnyField>,
    mut all: Vec<Any>,
    small: &AnyField,
    context: &Context,
) -> Result<Vec<Any>> {
    let order = structure::order(small).and_then(|order| u64::try_from(&order).ok());
    let (field, order) = (ring.field(), order.expect("only small fields are enlarged"));
    let conjugate = |f: &Any| -> Any { map_coefficients(f, |c| field.pow(c, order)) };
    let mut products = Vec::new();
    while let Some(first) = all.pop() {
        let (mut product, mut next) = (first.clone(), conjugate(&first));
        while next != first {
            all.retain(|f| *f != next);
            product = ring.mul(&product, &next, context)?;
            next = conjugate(&next);
        }
        let restrict = |c: &_| {
            field
                .restrict(small, c)
                .expect("the Frobenius map fixes it")
        };
        products.push(map_coefficients(&product, restrict));
    }
    Ok(products)
}
