//! Zero-dimensional ideals: their quotient algebra and the representations of their points.
//!
//! ```
//! use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let ideal = Ideal::parse(&ring, "x - y^2, y^3 - 2")?;
//! assert_eq!(ideal.vector_space_dimension(context)?, Some(3.into()));
//! assert!(ideal.is_in_shape_position(context)?);
//! assert_eq!(ring.display_list(&ideal.eliminants(context)?), "x^3-4, y^3-2");
//! # Ok::<(), polysol_core::Error>(())
//! ```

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
pub(crate) mod series;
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
