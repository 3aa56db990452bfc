//! Möller's decomposition of a zero-dimensional variety into disjoint triangular sets.

use super::sum_quotient::sum_and_quotient;
use super::{leading_coefficient, unsplit};
use crate::algebra::field::Field;
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::groebner::{Basis, reduce_basis};
use crate::zerodim::Algebra;
use crate::zerodim::job::{Job, Lists};
use crate::zerodim::operations::Operation;
use crate::{Context, Result};

/// Beyond this degree no quotient algebra is built.
const MOST_LINEAR_ALGEBRA: usize = 5000;

/// It takes a lexicographic basis.
pub(super) struct Moeller;

impl Job for Moeller {
    const TELLS: Option<Algorithm> = Some(Algorithm::Moeller);

    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        _: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (mut pending, mut sets) = (vec![basis.clone()], Vec::new());
        while let Some(basis) = pending.pop() {
            let ring = basis.ring();
            context.tell_basis(Algorithm::Moeller, &basis);
            if let Some(whole) = unsplit(&basis) {
                sets.extend(whole);
                continue;
            }
            // Step 1: the leading coefficients in the first variable, but for the monic element's.
            let (monic, others) = basis.polys().split_last().expect("there are several");
            let coefficients: Vec<_> = others.iter().map(|f| leading_coefficient(f, 0)).collect();
            context.tell_start(Algorithm::Moeller, ring, &coefficients);
            // Step 2: the points at which they all vanish.
            sets.extend(over_common_zeros(ring, monic, &coefficients, context)?);
            // Step 3: the others, by the first coefficient that does not vanish.
            let (mut rest, mut parts) = (basis.clone(), Vec::new());
            for (f, coefficient) in others.iter().zip(&coefficients).rev() {
                if f.degree_in(0) > 0 {
                    let [sum, saturation] = sum_and_saturation(&rest, coefficient, context)?;
                    context.tell(Algorithm::Moeller, ring, || Event::Split {
                        by: ring.shown(coefficient),
                        parts: vec![
                            ring.shown_all(sum.polys()),
                            ring.shown_all(saturation.polys()),
                        ],
                    });
                    parts.push(saturation);
                    rest = sum;
                }
            }
            pending.extend(parts.into_iter().rev());
        }
        Ok(sets)
    }
}

/// The coefficients are a basis in the other variables. Each of its sets gains the monic element.
fn over_common_zeros<F: Field>(
    ring: &Ring<F>,
    monic: &Poly<F>,
    coefficients: &[Poly<F>],
    context: &Context,
) -> Result<Lists<F>> {
    let count = ring.variable_count();
    let names = ring.names()[1..].to_vec();
    let lower = Ring::new(ring.field().clone(), names, MonomialOrder::lex(count - 1))?;
    let down: Vec<_> = (1..count).collect();
    let up: Vec<_> = [count].into_iter().chain(0..count - 1).collect();
    let basis = coefficients.iter().map(|f| lower.rearrange(f, &down));
    let basis = Basis::from_reduced(&lower, reduce_basis(&lower, basis.collect(), context)?);
    let extend = |set: Vec<Poly<F>>| {
        let mut set: Vec<_> = set.iter().map(|f| ring.rearrange(f, &up)).collect();
        set.push(ring.normalize(&ring.reduce(monic, &set, context)?));
        context.tell(Algorithm::Moeller, ring, || {
            Event::Set(ring.shown_all(&set))
        });
        Ok(set)
    };
    (Moeller.run(&basis, &[], context)?.into_iter().map(extend)).collect()
}

/// `A + (g)` and `A : g^∞`. The quotients grow until `g` vanishes at none of their points.
fn sum_and_saturation<F: Field>(
    basis: &Basis<F>,
    g: &Poly<F>,
    context: &Context,
) -> Result<[Basis<F>; 2]> {
    let [sum, mut saturation] = divide_once(basis, g, context)?;
    while !(sum.staircase().is_unit() || saturation.staircase().is_unit()) {
        let [common, quotient] = divide_once(&saturation, g, context)?;
        if common.staircase().is_unit() {
            break;
        }
        saturation = quotient;
    }
    Ok([sum, saturation])
}

/// `A + (g)` and `A : g`: from a module basis if the basis is sparse, else by linear algebra.
fn divide_once<F: Field>(
    basis: &Basis<F>,
    g: &Poly<F>,
    context: &Context,
) -> Result<[Basis<F>; 2]> {
    let (ring, degree) = (basis.ring(), basis.degree(context)?);
    let terms: usize = basis.polys().iter().map(|f| f.terms().len()).sum();
    if degree > MOST_LINEAR_ALGEBRA || degree >= 4 * terms {
        return sum_and_quotient(ring, basis.polys(), g, context);
    }
    let mut algebra = Algebra::new(basis, context)?;
    let mut apply = |how: Operation| how.apply(&mut algebra, std::slice::from_ref(g), ring.order());
    Ok([apply(Operation::Sum)?, apply(Operation::Quotient)?])
}
