//! The mathematics of polysol: Gröbner bases and certified solving of polynomial systems.
//!
//! The crate prints nothing and reads no file. Every long computation takes a [`Context`],
//! through which it is cancelled and reports its progress.
//!
//! A [`poly::Ring`] over a [`field::AnyField`] makes polynomials and does their arithmetic. An
//! [`ideal::Ideal`] computes and keeps its Gröbner bases, and [`solve::solve`] finds its zeros.
//!
//! # Example
//!
//! Where does the parabola y = x² meet the line y = 2?
//!
//! ```
//! use polysol_core::Context;
//! use polysol_core::field::{AnyField, Field};
//! use polysol_core::ideal::Ideal;
//! use polysol_core::poly::{MonomialOrder, Ring};
//! use polysol_core::solve::{Options, solve};
//!
//! let context = Context::new();
//! let names = vec!["x".to_string(), "y".to_string()];
//! let ring = Ring::new(AnyField::rationals(), names, MonomialOrder::degrevlex(2))?;
//! let (x, y) = (ring.variable(0), ring.variable(1));
//! let parabola = ring.sub(&y, &ring.pow(&x, 2, &context)?);
//! let line = ring.sub(&y, &ring.constant(ring.field().integer(2)));
//! let ideal = Ideal::new(ring, vec![parabola, line]);
//!
//! let solutions = solve(&ideal, &Options::default(), &context)?;
//! assert_eq!(solutions.real_count, Some(2));
//! let x = &solutions.points[1].coordinates[0];
//! assert_eq!(x.re, "1.414213562");
//! assert_eq!(x.exact.as_deref(), Some("sqrt(2)"));
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod algebra;
mod arith;
pub mod decompose;
pub mod groebner;
pub mod ideal;
pub mod modular;
pub mod module;
pub mod plane;
mod runtime;
pub mod solve;
#[cfg(test)]
mod testing;
pub mod triangular;
#[cfg(feature = "workers")]
mod worker;
pub mod zerodim;

pub use algebra::{algebraic, factor, field, matrix, poly, steps};
pub use arith::integers;
#[cfg(feature = "kernel-rate")]
pub use arith::kernels::rate::kernel_rates;
/// Another name for [`modular`].
pub use modular as images;
pub use runtime::certainty::{Certainty, Doubt, Doubts};
pub use runtime::context::{Canceller, Context, Progress};
pub use runtime::error::{Error, Result};
pub use runtime::supervision::{heed, reserve};
#[cfg(feature = "workers")]
pub use worker::serve;
