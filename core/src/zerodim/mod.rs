//! Zero-dimensional ideals: their quotient algebra and the representations of their points.

mod algebra;
mod dual;
mod gianni;
pub(crate) mod imperfect;
pub(crate) mod job;
pub(crate) mod operations;
mod parametrization;
pub(crate) mod radical;
mod rur;
pub(crate) mod separation;
#[cfg(test)]
mod tests;
mod traces;
mod verification;

pub(crate) use algebra::Algebra;
#[cfg(feature = "workers")]
pub(crate) use parametrization::Sizes;
pub(crate) use parametrization::{Parametrization, Variety};
pub(crate) use rur::Rur;
pub use separation::Representation;
