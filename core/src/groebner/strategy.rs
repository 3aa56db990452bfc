//! The choice of algorithm for a Gröbner basis, by field, order and size.

use super::buchberger::{buchberger, dehomogenized_basis};
use super::quotient::MOST_DIMENSIONS;
use super::traced::ModularBasis;
use super::{Basis, Staircase, System, fglm, modular, proof};
use crate::field::{Field, FieldKind};
use crate::lifting::Primes;
use crate::poly::{Poly, Ring};
use crate::{Certainty, Context, Result};

/// The work spent on an exact answer or a proof before settling for a probable one: some tens
/// of milliseconds. An input is "small" if this is enough.
pub(crate) const EXACT_WORK: u64 = 400_000;

/// The work spent on Buchberger's algorithm under an order that is not graded, in case the
/// generators are nearly a basis already.
const DIRECT_WORK: u64 = 50_000;

/// The reduced basis, by the fastest route.
pub(crate) fn reduced_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    if ring.order().is_graded()
        || generators
            .iter()
            .all(|f| f.is_homogeneous(ring.order().weights()))
    {
        return basis_by_degrees(ring, generators, context);
    }
    if let Some(polys) =
        context.attempt(DIRECT_WORK, |context| buchberger(ring, generators, context))?
    {
        return Ok(Basis::from_reduced(ring, polys));
    }
    let graded = ring.reordered(ring.order().graded());
    let generators: Vec<_> = generators.iter().map(|f| graded.adopt(f)).collect();
    let source = match ring.field().kind() {
        FieldKind::Rationals if !context.certify() => {
            match small_basis(&graded, &generators, context)? {
                Some(source) => source,
                None => {
                    let system = System::new(&graded, &generators)?;
                    let probe = ModularBasis::probe(
                        &system,
                        &mut Primes::new(context.random(&system)),
                        context,
                    )?;
                    if suits_fglm(probe.staircase(), context)? {
                        return modular::lifted_conversion(ring, &system, context);
                    }
                    modular::lifted_basis(&graded, &system, context)?
                }
            }
        }
        _ => basis_by_degrees(&graded, &generators, context)?,
    };
    if suits_fglm(source.staircase(), context)? {
        return change_order(&source, ring, context);
    }
    // A graded basis stays a basis when it is made homogeneous, so nothing spurious appears at
    // infinity, and the new basis can be built degree by degree.
    basis_by_degrees(
        ring,
        &source.iter().map(|f| ring.adopt(&f)).collect::<Vec<_>>(),
        context,
    )
}

/// The elements of the reduced basis that are free of the first `dropped` variables, under an
/// order that eliminates those.
pub(crate) fn eliminated_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    Ok(reduced_basis(ring, generators, context)?.without_first(dropped))
}

fn suits_fglm(staircase: &Staircase, context: &Context) -> Result<bool> {
    Ok(staircase
        .count(context)?
        .is_some_and(|count| count <= (MOST_DIMENSIONS / 2).into()))
}

/// The reduced basis by Buchberger's algorithm, if that takes little work.
pub(crate) fn small_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Option<Basis<F>>> {
    context.attempt(EXACT_WORK, |context| exact_basis(ring, generators, context))
}

/// Works degree by degree, making the generators homogeneous if the order needs that.
fn basis_by_degrees<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    match ring.field().kind() {
        FieldKind::SmallPrime(modulus) => {
            modular::basis_modulo(ring, &System::new(ring, generators)?, modulus, context)
        }
        FieldKind::Rationals => match small_basis(ring, generators, context)? {
            Some(basis) => Ok(basis),
            None if context.certify() => proof::proved_basis(ring, generators, context),
            None => modular::lifted_basis(ring, &System::new(ring, generators)?, context),
        },
        FieldKind::General => exact_basis(ring, generators, context),
    }
}

fn exact_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    if ring.order().is_graded() {
        return Ok(Basis::from_reduced(
            ring,
            buchberger(ring, generators, context)?,
        ));
    }
    let (projective, generators) = ring.homogenize(generators)?;
    dehomogenized_basis(
        ring,
        &buchberger(&projective, &generators, context)?,
        context,
    )
}

/// FGLM from the basis of a zero-dimensional ideal to another order on the same variables.
pub(crate) fn change_order<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    context: &Context,
) -> Result<Basis<F>> {
    source.staircase().require_finite(context)?;
    let system = || System::new(source.ring(), source.polys());
    match target.field().kind() {
        FieldKind::SmallPrime(modulus) => modular::convert_modulo(
            target,
            &mut ModularBasis::new(&system()?, modulus, context)?,
            context,
        ),
        FieldKind::Rationals => {
            if let Some(basis) = context.attempt(EXACT_WORK, |context| {
                fglm::convert_exactly(source, target, context)
            })? {
                return Ok(basis);
            }
            let (basis, _) =
                context.weigh(|context| modular::lifted_conversion(target, &system()?, context))?;
            let work = if context.certify() {
                u64::MAX
            } else {
                EXACT_WORK
            };
            match context.attempt(work, |context| {
                proof::is_conversion_of(&basis, source, context)
            })? {
                Some(true) => {}
                Some(false) => return fglm::convert_exactly(source, target, context),
                None => context.rely_on(Certainty::Probable),
            }
            Ok(basis)
        }
        FieldKind::General => fglm::convert_exactly(source, target, context),
    }
}
