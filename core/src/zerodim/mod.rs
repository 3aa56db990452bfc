//! Zero-dimensional ideals: their quotient algebra and the representations of their points.

mod parametrization;
mod rur;
mod traces;
mod verification;

pub(crate) use parametrization::{Parametrization, Variety};
