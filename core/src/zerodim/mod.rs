//! Zero-dimensional ideals: their quotient algebra and the representations of their points.

mod algebra;
pub(crate) mod job;
mod parametrization;
pub(crate) mod radical;
mod rur;
mod traces;
mod verification;

pub(crate) use algebra::Algebra;
pub(crate) use parametrization::{Parametrization, Variety};
pub(crate) use rur::Rur;
