//! Matsumoto's radical in positive characteristic, which does not mind inseparable extensions:
//! take p-th roots until the ideal stops growing.

use crate::algebra::extension::Flattening;
use crate::algebra::field::{AnyField, Field, structure};
use crate::algebra::poly::{Poly, Ring};
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

pub(super) fn is_perfect<F: Field>(field: &F) -> bool {
    field.characteristic() == 0 || structure::order(field).is_some()
}

/// The largest power of the characteristic that divides every exponent of a variable in `f`.
pub(crate) fn inseparable_degree<F: Field>(field: &F, f: &Poly<F>, variable: usize) -> u32 {
    let divides = |power: &u32| {
        *power <= f.degree_in(variable)
            && f.monomials()
                .all(|m| m.exponents()[variable].is_multiple_of(*power))
    };
    let p = u32::try_from(field.characteristic())
        .ok()
        .filter(|&p| p > 0);
    let powers = std::iter::successors(Some(1u32), |power| power.checked_mul(p?));
    powers.take_while(divides).last().unwrap_or(1)
}

pub(super) fn powers_of_variables<F: Field>(
    ring: &Ring<F>,
    powers: &[u32],
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    let power = |(v, &e): (usize, &u32)| ring.pow(&ring.variable(v), e, context);
    powers.iter().enumerate().map(power).collect()
}

pub(super) fn radical<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<Ideal<F>> {
    let any = ideal.recast(ideal.ring().field().to_any());
    let radical = match Flattening::of(any.ring()) {
        None => radical_over_finite_field(any, context)?,
        // Radicals commute with making variables into parameters.
        Some(way) => {
            let generators = any.generators().iter().map(|f| Ok(way.to_flat(f)?.0));
            let flat = Ideal::new(way.flat().clone(), generators.collect::<Result<_>>()?);
            let flat = radical_over_finite_field(flat.in_plain_ring(), context)?;
            let generators = flat.generators().iter().map(|f| way.to_parametric(f));
            Ideal::new(any.ring().clone(), generators.collect())
        }
    };
    let radical = radical.recast(ideal.ring().field().clone());
    Ok(Ideal::from_basis(
        ideal.plus(radical.generators()).basis(context)?,
    ))
}

fn radical_over_finite_field(
    mut ideal: Ideal<AnyField>,
    context: &Context,
) -> Result<Ideal<AnyField>> {
    let (ring, field) = (ideal.ring().clone(), ideal.ring().field().clone());
    let p = u32::try_from(field.characteristic()).map_err(|_| Error::ExponentOverflow)?;
    let images = powers_of_variables(&ring, &vec![p; ring.variable_count()], context)?;
    loop {
        let mut roots = ideal.preimage(&ring, &images, context)?;
        for f in roots.generators_mut() {
            let mut terms = std::mem::take(f).into_terms();
            for (_, c) in &mut terms {
                *c = structure::pth_root(&field, c, context)?.ok_or_else(|| {
                    Error::Invalid("inseparable ideals over this field are not supported".into())
                })?;
            }
            *f = Poly::from_sorted(terms);
        }
        if ideal.fills(&roots, context)? {
            return Ok(ideal);
        }
        ideal = roots;
    }
}
