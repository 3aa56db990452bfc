//! The choice of algorithm for a Gröbner basis, by field, order and size.

use super::buchberger::{buchberger, dehomogenized_basis, guided_buchberger};
use super::hilbert::Guide;
use super::quotient::MOST_DIMENSIONS;
use super::traced::ModularBasis;
use super::{Basis, Staircase, System, fglm, flat, modular, proof};
use crate::algebra::field::{Field, FieldKind};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::algebra::steps::Algorithm;
use crate::modular::Primes;
use crate::{Context, Result};

/// The work spent on an exact answer or a proof before settling for a probable one: some tens
/// of milliseconds. An input is "small" if this is enough.
pub(crate) const EXACT_WORK: u64 = 400_000;

/// The work spent on Buchberger's algorithm under an order that is not graded, in case the
/// generators are nearly a basis already.
const DIRECT_WORK: u64 = 50_000;

/// Arithmetic with parameters costs about this many times what it is charged.
const FLAT_SHARE: u64 = 32;

/// An exact attempt that cannot make the whole answer proved is only worth it if it is faster.
fn exact_work(context: &Context) -> u64 {
    if context.is_already_probable() {
        EXACT_WORK / 16
    } else {
        EXACT_WORK
    }
}

/// The reduced basis, by the fastest route.
pub(crate) fn reduced_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    eliminated_basis(ring, generators, 0, context)
}

/// The elements of the reduced basis that are free of the first `dropped` variables, under an
/// order that eliminates those. Over Q the others are never lifted.
pub(crate) fn eliminated_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    if let Some(unit) = evident_unit(ring, generators) {
        return Ok(unit);
    }
    if ring.order().is_graded()
        || generators
            .iter()
            .all(|f| f.is_homogeneous(ring.order().weights()))
    {
        return basis_by_degrees(ring, generators, None, dropped, context);
    }
    if let Some(polys) =
        context.attempt(DIRECT_WORK, |context| buchberger(ring, generators, context))?
    {
        return Ok(Basis::from_reduced(ring, polys).without_first(dropped));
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
                        return modular::lifted_conversion(ring, &system, dropped, context);
                    }
                    modular::lifted_basis(&graded, &system, 0, context)?
                }
            }
        }
        _ => reduced_basis(&graded, &generators, context)?,
    };
    converted_basis(&source, ring, dropped, context)
}

/// [`eliminated_basis`] from a basis under a graded order on the same variables.
pub(crate) fn converted_basis<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    if let Some(basis) = source.resorted(target) {
        return Ok(basis.without_first(dropped));
    }
    let generators: Vec<_> = source.iter().map(|f| target.adopt(&f)).collect();
    let order = target.order();
    if order.is_graded() {
        return basis_by_degrees(target, &generators, None, dropped, context);
    }
    if suits_fglm(source.staircase(), context)? {
        return convert_by_fglm(source, target, dropped, context);
    }
    if order.weights() != source.ring().order().weights() {
        return eliminated_basis(target, &generators, dropped, context);
    }
    guided_basis(
        target,
        &generators,
        source.staircase().corners(),
        dropped,
        context,
    )
}

/// [`eliminated_basis`] from a basis that has these leading monomials under a graded order with
/// the same weights. Such a basis stays one when it is made homogeneous, so nothing spurious
/// appears at infinity, and its Hilbert series tells in which degrees there is work to do.
pub(crate) fn guided_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    corners: &[Monomial],
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let corners = Some(corners).filter(|_| !ring.order().is_graded());
    basis_by_degrees(ring, generators, corners, dropped, context)
}

fn suits_fglm(staircase: &Staircase, context: &Context) -> Result<bool> {
    Ok(staircase
        .count(context)?
        .is_some_and(|count| count <= (MOST_DIMENSIONS / 2).into()))
}

/// A constant generator settles it, however much work the others would be.
fn evident_unit<F: Field>(ring: &Ring<F>, generators: &[Poly<F>]) -> Option<Basis<F>> {
    let is_unit = |f: &Poly<F>| matches!(f.terms(), [(monomial, _)] if monomial.is_one());
    (generators.iter().any(is_unit)).then(|| Basis::from_reduced(ring, vec![ring.one()]))
}

/// The reduced basis by Buchberger's algorithm, if that takes little work.
pub(crate) fn small_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Option<Basis<F>>> {
    if let Some(unit) = evident_unit(ring, generators) {
        return Ok(Some(unit));
    }
    context.attempt(exact_work(context), |context| {
        exact_basis(ring, generators, None, context)
    })
}

/// Works degree by degree, making the generators homogeneous if the order needs that.
fn basis_by_degrees<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    corners: Option<&[Monomial]>,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let system = || match corners {
        Some(corners) => System::new(ring, generators)?.guided(corners, context),
        None => System::new(ring, generators),
    };
    let exactly = |context: &Context| exact_basis(ring, generators, corners, context);
    let whole = match ring.field().kind() {
        FieldKind::SmallPrime(modulus) => {
            return modular::basis_modulo(ring, &system()?, modulus, dropped, context);
        }
        // Where some pairs are left out the result is no Gröbner basis. It then depends on the
        // route, so primes need not agree on it, and no Hilbert function proves it.
        FieldKind::Rationals if ring.order().positions().pairs_need.is_some() => exactly(context)?,
        FieldKind::Rationals => match context.attempt(exact_work(context), exactly)? {
            Some(basis) => basis,
            None if context.certify() => proof::proved_basis(ring, generators, context)?,
            None => return modular::lifted_basis(ring, &system()?, dropped, context),
        },
        // Either route can be the faster by any factor, so they take turns with growing allowances.
        FieldKind::General if flat::applies(ring) => {
            let mut work = DIRECT_WORK;
            loop {
                if let Some(basis) = context.attempt(work, exactly)? {
                    break basis;
                }
                let flatly = |context: &Context| flat::basis(ring, generators, dropped, context);
                if let Some(basis) = context.attempt(work.saturating_mul(FLAT_SHARE), flatly)? {
                    break basis;
                }
                work = work.saturating_mul(4);
            }
        }
        FieldKind::General => exactly(context)?,
    };
    Ok(whole.without_first(dropped))
}

fn exact_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    corners: Option<&[Monomial]>,
    context: &Context,
) -> Result<Basis<F>> {
    if ring.order().is_graded() {
        return Ok(Basis::from_reduced(
            ring,
            buchberger(ring, generators, context)?,
        ));
    }
    let (projective, generators) = ring.homogenize(generators)?;
    let guide = corners.map(|corners| Guide::new(projective.order(), corners, context));
    let basis = guided_buchberger(&projective, &generators, guide.transpose()?, context)?;
    dehomogenized_basis(ring, &basis, context)
}

/// FGLM from the basis of a zero-dimensional ideal to another order on the same variables.
pub(crate) fn change_order<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    context: &Context,
) -> Result<Basis<F>> {
    if context.wants_textbook(Algorithm::Fglm) {
        source.staircase().require_finite(context)?;
        return fglm::convert_exactly(source, target, context);
    }
    convert_by_fglm(source, target, 0, context)
}

fn convert_by_fglm<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    source.staircase().require_finite(context)?;
    let system = || System::new(source.ring(), source.polys());
    let whole = match target.field().kind() {
        FieldKind::SmallPrime(modulus) => modular::convert_modulo(
            target,
            &mut ModularBasis::new(&system()?, modulus, context)?,
            context,
        ),
        FieldKind::Rationals => {
            if let Some(basis) = context.attempt(EXACT_WORK, |context| {
                fglm::convert_exactly(source, target, context)
            })? {
                return Ok(basis.without_first(dropped));
            }
            if dropped > 0 && !context.certify() {
                return modular::lifted_conversion(target, &system()?, dropped, context);
            }
            proof::checked_conversion(source, target, context)
        }
        FieldKind::General => fglm::convert_exactly(source, target, context),
    };
    Ok(whole?.without_first(dropped))
}
