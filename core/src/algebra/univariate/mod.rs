//! Dense polynomials in one variable over a field.

mod dense;
mod integer;
mod interpolation;
mod modular;
mod recurrence;

pub(crate) use dense::{UniPoly, UniRing};
pub(crate) use integer::{IntPoly, balanced};
