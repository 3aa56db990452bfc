//! Dense polynomials in one variable over a field.

mod dense;
mod recurrence;

pub(crate) use dense::{UniPoly, UniRing};
