//! Factorisation: split the image on a random line, and lift its factors.

use super::enlargement::persist;
use super::lifting::Lifting;
use super::squarefree::{parts, through_flat_ring};
use super::zippel::{Point, SAMPLE_BITS};
use super::*;
use crate::algebra::factor::number_field::{self, Image};
use crate::algebra::factor::univariate;
use crate::algebra::field::{FieldKind, Number, PrimeField, structure};
use crate::algebra::univariate::UniRing;
use crate::runtime::context::Random;

/// The irreducible factors of a non-zero `f` at their standard scale, in no particular order.
pub(in crate::algebra::factor) fn factorize(
    ring: &Ring<AnyField>,
    f: &Any,
    context: &Context,
) -> Result<Powers> {
    if let Some(powers) = through_flat_ring(ring, f, context, factorize)? {
        return Ok(powers);
    }
    let mut factors = Vec::new();
    for part in parts(ring, f, context)? {
        let irreducibles = match part.separable_in {
            Some(x) if part.poly.degree_in(x) > 1 => split(ring, &part.poly, x, context)?,
            _ => vec![part.poly],
        };
        factors.extend(irreducibles.iter().map(|g| (ring.normalize(g), part.power)));
    }
    Ok(factors)
}

/// The factors of a polynomial that is coprime to its derivative by `x`.
fn split(ring: &Ring<AnyField>, f: &Any, x: usize, context: &Context) -> Result<Vec<Any>> {
    if ring.degrees(f).support().count() == 1 {
        let line = UniRing(ring.field());
        let factors = univariate::split(ring.field(), &line.monic(&line.densify(f, x)?), context)?;
        return Ok(factors.iter().map(|g| line.sparsify(g, ring, x)).collect());
    }
    persist(ring, &[f], context, |ring, inputs, tries, random| {
        attempt(ring, inputs[0], x, tries, random, context)
    })
}

/// One try at the monic factors. Bad luck is a division by zero.
fn attempt(
    ring: &Ring<AnyField>,
    f: &Any,
    x: usize,
    tries: u32,
    random: &mut Random,
    context: &Context,
) -> Result<Vec<Any>> {
    let (field, degrees) = (ring.field(), ring.degrees(f));
    let (line, is_bivariate) = (UniRing(field), degrees.support().count() == 2);
    // Sparse interpolation needs a point in general position; two variables need very little.
    let bits = tries + if is_bivariate { 3 } else { SAMPLE_BITS };
    let anchor = Point::random(field, &degrees, bits, random);
    let image = line.monic(&anchor.on_line(f, x)?);
    if image.degree() < f.degree_in(x) as usize
        || univariate::gcd(field, &image, &line.derivative(&image), context)?.degree() > 0
    {
        return Err(Error::DivisionByZero);
    }
    let starts = univariate::split(field, &image, context)?;
    if starts.len() == 1 {
        return Ok(vec![ring.monic(f)]);
    }
    let mut inputs = vec![f.clone()];
    inputs.extend(starts.iter().map(|g| line.sparsify(g, ring, x)));
    if !is_bivariate {
        inputs.extend(
            factorize(ring, &leading_in(f, x), context)?
                .into_iter()
                .map(|g| g.0),
        );
    }
    if !structure::is_number_field(field) {
        return lift(ring, &inputs, x, anchor.values, random, context);
    }
    let mut is_irreducible = false;
    let image = |low: &Ring<AnyField>, inputs: &[Any]| {
        let values = anchor
            .values
            .iter()
            .filter_map(|a| low.field().include(field, a));
        match lift(low, inputs, x, values.collect(), random, context) {
            Ok(factors) if factors.len() > 1 => Ok(Image::Found(factors.len() as u64, factors)),
            Err(error) if error != Error::DivisionByZero => Err(error),
            outcome => {
                is_irreducible = outcome.is_ok() && low.degrees(&inputs[0]) == degrees;
                Ok(Image::Hopeless)
            }
        }
    };
    let accept = |factors: &[Any]| multiply_to(ring, factors, f, context);
    let factors = number_field::lift(
        ring,
        &inputs.iter().collect::<Vec<_>>(),
        context,
        image,
        accept,
    )?;
    factors
        .or_else(|| is_irreducible.then(|| vec![ring.monic(f)]))
        .ok_or(Error::DivisionByZero)
}

fn multiply_to(ring: &Ring<AnyField>, factors: &[Any], f: &Any, context: &Context) -> Result<bool> {
    let normalized: Vec<_> = factors.iter().map(|g| ring.normalize(g)).collect();
    Ok(ring.normalize(&product(ring, &normalized, context)?) == ring.normalize(f))
}

/// The monic factors of the first input. The others are its factors on the line through the
/// anchor, and then the irreducible factors of its leading coefficient.
fn lift(
    ring: &Ring<AnyField>,
    inputs: &[Any],
    x: usize,
    anchor: Vec<Number>,
    random: &mut Random,
    context: &Context,
) -> Result<Vec<Any>> {
    let field = ring.field();
    let anchor = Point::new(field, anchor, &ring.degrees(&inputs[0]));
    let factors = if let FieldKind::SmallPrime(prime) = field.kind() {
        let low = Ring::anonymous(PrimeField::new(prime), ring.order().clone());
        let anchor = anchor.recast(low.field(), &ring.degrees(&inputs[0]));
        let inputs: Vec<_> = inputs
            .iter()
            .map(|g| recast(field, g, low.field()))
            .collect();
        let factors = Lifting::new(&low, &inputs, x, &anchor, context).run(random)?;
        factors
            .iter()
            .map(|g| recast(low.field(), g, field))
            .collect()
    } else {
        Lifting::new(ring, inputs, x, &anchor, context).run(random)?
    };
    if factors.len() > 1 && !multiply_to(ring, &factors, &inputs[0], context)? {
        return Err(Error::DivisionByZero);
    }
    Ok(factors.iter().map(|g| ring.monic(g)).collect())
}
