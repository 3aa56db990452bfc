//! Gröbner bases. [`crate::ideal::Ideal`] is the way in; this module chooses the algorithm.

mod basis;
mod buchberger;
mod pairs;
mod staircase;

pub use basis::Basis;
pub(crate) use buchberger::{buchberger, reduce_basis};
pub(crate) use staircase::Staircase;

use crate::field::Field;
use crate::poly::{Poly, Ring};
use crate::{Context, Result};

pub(crate) fn reduced_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    Ok(Basis::from_reduced(
        ring,
        buchberger(ring, generators, context)?,
    ))
}

pub(crate) fn fglm<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    context: &Context,
) -> Result<Basis<F>> {
    source.staircase().require_finite(context)?;
    let generators: Vec<_> = source.iter().map(|f| target.adopt(&f)).collect();
    reduced_basis(target, &generators, context)
}
