//! Exact proofs for bases over Q that were lifted from primes.

use super::buchberger::{buchberger, dehomogenized_basis};
use super::f4::System;
use super::{Basis, EXACT_WORK, Quotient, modular};
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::{Context, Result};

/// The reduced basis, proved.
///
/// That `G` is a Gröbner basis whose ideal contains `I` does not show that it lies in `I`. For
/// homogeneous `I` it does, if `G` has the leading monomials of elements of `I` modulo a prime:
/// in each degree, reducing `I` can only lower its dimension (Arnold). So the generators are
/// made homogeneous first.
pub(super) fn proved_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    let (projective, generators) = ring.homogenize(generators)?;
    let system = System::new(&projective, &generators)?;
    let basis = context.until_unrefuted(|context| {
        let (candidate, _) =
            context.weigh(|context| modular::lifted_basis(&projective, &system, 0, context))?;
        let both = [candidate.polys(), &generators].concat();
        let completed = buchberger(&projective, &both, context)?;
        Ok((completed == candidate.polys()).then_some(completed))
    })?;
    dehomogenized_basis(ring, &basis, context)
}

/// FGLM over Q, lifted from primes. It is proved if that is asked for or takes little work.
pub(super) fn checked_conversion<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    context: &Context,
) -> Result<Basis<F>> {
    let system = System::new(source.ring(), source.polys())?;
    context.checked(
        EXACT_WORK,
        |context| modular::lifted_conversion(target, &system, 0, context),
        |basis, context| is_conversion_of(basis, source, context),
    )
}

/// Whether `converted` is a Gröbner basis of the zero-dimensional ideal of `source`: it lies in
/// the ideal, and leaves no more standard monomials.
pub(super) fn is_conversion_of<F: Field>(
    converted: &Basis<F>,
    source: &Basis<F>,
    context: &Context,
) -> Result<bool> {
    if converted.staircase().count(context)? != source.staircase().count(context)? {
        return Ok(false);
    }
    let (field, mut quotient) = (source.ring().field(), Quotient::of(source, context)?);
    let order = converted.ring().order();
    let mut monomials = converted
        .staircase()
        .standard_monomials(None, order, context)?;
    monomials.extend_from_slice(converted.staircase().corners());
    let mut forms = rustc_hash::FxHashMap::<Monomial, Vec<F::Elem>>::default();
    for monomial in monomials {
        let form = match monomial.support().next_back() {
            None => quotient.unit_vector(0),
            Some(variable) => {
                let parent =
                    &forms[&monomial.with_exponent(variable, monomial.exponents()[variable] - 1)];
                let matrix = quotient.matrix(variable, context)?;
                matrix.apply(field, parent, context)?
            }
        };
        forms.insert(monomial, form);
    }
    for element in converted.iter() {
        let mut sum = vec![field.zero(); quotient.dimension()];
        for (monomial, coefficient) in element.terms() {
            context.charge(4 * sum.len() as u64 * field.size(coefficient))?;
            field.add_combination(
                &mut sum,
                std::slice::from_ref(coefficient),
                &[&forms[monomial]],
            );
        }
        if !sum.iter().all(|entry| field.is_zero(entry)) {
            return Ok(false);
        }
    }
    Ok(true)
}
