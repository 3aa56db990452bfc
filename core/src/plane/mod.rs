//! The real points of plane curves over Q, to the accuracy of a picture.
//!
//! Sampling the sign of a polynomial would miss a repeated factor, an isolated point and a thin
//! oval. Here each irreducible factor is met with the lines of a grid by isolating real roots, and
//! what slips between the lines is found from its points with a vertical tangent.
//!
//! ```
//! use polysol_core::plane::{Curve, Window};
//! use polysol_core::{Context, field::AnyField, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! // A branch for x ≥ 1, and the origin by itself.
//! let curve = Curve::new(&ring, &ring.parse("y^2 - x^2*(x - 1)")?, [0, 1], context)?;
//! let window = Window::around(std::slice::from_ref(&curve), &[], context)?;
//! let trace = curve.trace(&window, context)?;
//! assert_eq!((trace.paths.len(), trace.dots.len()), (1, 1));
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod curve;
mod grid;
#[cfg(test)]
mod tests;
mod trace;
mod window;

pub use curve::Curve;
pub use trace::Trace;
pub use window::Window;

use num_rational::BigRational;

/// A point of the plane.
pub type Position = [BigRational; 2];

/// A point relative to a [`Window`], whose corners are `[0, 0]` and `[1, 1]`.
pub type Place = [f64; 2];

/// The significant digits of a [`Position`] that is not exact. They bound how far a picture can be
/// magnified.
pub const DIGITS: usize = 40;
