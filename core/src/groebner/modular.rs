//! Reduced bases from F4: directly over Z/p, and by lifting over Q.

use std::sync::Arc;

#[cfg(feature = "workers")]
use super::assignment::Goal;
use super::f4::{FormShapes, System};
use super::fglm::{self, Outline};
use super::traced::{self, ModularBasis, Task};
use super::{Basis, Staircase};
use crate::algebra::field::Field;
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::arith::Modulus;
use crate::arith::big::Integer;
use crate::modular::Image;
use crate::{Context, Result};

/// The normal forms of the corners, which are the negated tails of the reduced basis.
/// Corners with one of this many first variables are left out.
pub(crate) struct CornerForms(pub usize);

impl Task for CornerForms {
    type Shape = (Staircase, Arc<FormShapes>);

    #[cfg(feature = "workers")]
    fn goal(&self) -> Option<Goal> {
        Some(Goal::Basis { dropped: self.0 })
    }

    fn run(&self, basis: &mut ModularBasis, context: &Context) -> Result<(Self::Shape, Image)> {
        let staircase = basis.staircase().without_first(self.0);
        let (shapes, rows) = basis.normal_forms(staircase.corners(), context)?;
        Ok(((staircase, shapes), rows))
    }
}

/// The basis whose element `i` has the leading coefficient and the tail `coefficients(i)`.
fn assemble<F: Field>(
    ring: &Ring<F>,
    (staircase, shapes): (Staircase, Arc<FormShapes>),
    coefficients: impl Fn(&F, usize) -> (F::Elem, Vec<F::Elem>) + Send + Sync + 'static,
) -> Basis<F> {
    let (field, corners) = (ring.field().clone(), staircase.corners().to_vec());
    Basis::compact(ring, staircase, move |index| {
        let (leading, tail) = coefficients(&field, index);
        let mut terms = Vec::with_capacity(tail.len() + 1);
        terms.push((corners[index].clone(), leading));
        let tail = shapes
            .layout
            .positions(index)
            .iter()
            .zip(tail)
            .rev()
            .filter(|(_, c)| !field.is_zero(c));
        terms.extend(tail.map(|(&position, c)| (shapes.monomials[position as usize].clone(), c)));
        Poly::from_sorted(terms)
    })
}

pub(super) fn basis_modulo<F: Field>(
    ring: &Ring<F>,
    system: &System,
    modulus: Modulus,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let (shape, rows) =
        CornerForms(dropped).run(&mut ModularBasis::new(system, modulus, context)?, context)?;
    Ok(assemble(ring, shape, move |field, index| {
        (
            field.one(),
            rows[index]
                .iter()
                .map(|&c| field.integer(-i64::from(c)))
                .collect(),
        )
    }))
}

pub(super) fn lifted_basis<F: Field>(
    ring: &Ring<F>,
    system: &System,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let (shape, rows) = traced::lift(system, CornerForms(dropped), context)?;
    Ok(assemble(ring, shape, move |field, index| {
        let row = &rows[index];
        (
            field.embed_integer((&row.denominator).into()),
            row.numerators
                .iter()
                .map(|n| field.embed_integer(-n))
                .collect(),
        )
    }))
}

/// The target order, and the number of first variables whose corners are left out.
pub(crate) struct Conversion<'a>(pub &'a MonomialOrder, pub usize);

impl Task for Conversion<'_> {
    type Shape = Outline;

    #[cfg(feature = "workers")]
    fn goal(&self) -> Option<Goal> {
        Some(Goal::Conversion {
            order: self.0.clone(),
            dropped: self.1,
        })
    }

    fn run(&self, basis: &mut ModularBasis, context: &Context) -> Result<(Outline, Image)> {
        let (mut outline, mut tails) =
            fglm::convert(&mut basis.quotient(context)?, self.0, context)?;
        (outline.corners).retain(|corner| corner.support().all(|v| v >= self.1));
        tails.truncate(outline.corners.len());
        Ok((outline, tails))
    }
}

/// FGLM on the basis of a zero-dimensional system over Z/p.
pub(super) fn convert_modulo<F: Field>(
    target: &Ring<F>,
    source: &mut ModularBasis,
    context: &Context,
) -> Result<Basis<F>> {
    let (outline, tails) = Conversion(target.order(), 0).run(source, context)?;
    let field = target.field();
    let tails = tails.iter().map(|tail| {
        (
            field.one(),
            tail.iter().map(|&c| field.integer(c.into())).collect(),
        )
    });
    Ok(outline.basis(target, tails))
}

/// FGLM on a zero-dimensional system over Q. Only the converted basis is lifted.
pub(super) fn lifted_conversion<F: Field>(
    target: &Ring<F>,
    system: &System,
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let (outline, rows) = traced::lift(system, Conversion(target.order(), dropped), context)?;
    let embed = |n: Integer| target.field().embed_integer(n);
    let tails = rows.into_iter().map(|row| {
        (
            embed(row.denominator.into()),
            row.numerators.into_iter().map(embed).collect(),
        )
    });
    Ok(outline.basis(target, tails))
}
