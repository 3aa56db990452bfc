//! The mathematics of polysol: Gröbner bases and certified solving of polynomial systems.
//!
//! # Example
//!
//! Where does a parabola meet a circle?
//!
//! ```
//! use polysol_core::solve::{Options, solve};
//! use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let ideal = Ideal::parse(&ring, "y - x^2, x^2 + y^2 - 6")?;
//! assert_eq!(ideal.eliminate(&[0], context)?.to_string(), "(y^2+y-6)");
//!
//! let solutions = solve(&ideal, &Options::default(), context)?;
//! assert_eq!((solutions.points.len(), solutions.real_count), (4, Some(2)));
//! let x = &solutions.points[1].coordinates[0];
//! assert_eq!((&x.re[..], x.exact.as_deref()), ("1.414213562", Some("sqrt(2)")));
//!
//! // A coordinate is an exact number.
//! let square = x.value().unwrap().pow(2, context)?;
//! assert!(square.equals(&2.into(), context)?);
//! # Ok::<(), polysol_core::Error>(())
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! | --- | --- |
//! | Fields, polynomials and matrices | [`field`], [`poly`], [`factor`], [`matrix`], [`integers`], [`floating`] |
//! | Ideals and submodules | [`ideal`], [`groebner`], [`module`], [`decompose`] |
//! | Finitely many zeros | [`solve`], [`algebraic`], [`zerodim`], [`triangular`] |
//! | Pictures and the working of an algorithm | [`plane`], [`steps`] |
//! | Checkpoints, and work in other processes | [`modular`] |
//!
//! The crate prints nothing and reads no file. Every long computation takes a [`Context`], through
//! which it is stopped, reports its progress, and says whether its result is proved.
//!
//! Without the default feature `threads`, all work runs on the calling thread, to the same results.
//! Only a deadline then reads the clock, so the crate runs in WebAssembly, where
//! [`Context::with_watch`] takes a deadline's place.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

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

pub use algebra::{algebraic, factor, field, floating, matrix, poly, steps};
pub use arith::integers;
#[cfg(feature = "kernel-rate")]
pub use arith::kernels::rate::kernel_rates;
/// Another name for [`modular`].
pub use modular as images;
pub use runtime::certainty::{Certainty, Doubt, Doubts};
pub use runtime::context::{Canceller, Context, Progress};
pub use runtime::error::{Error, Result};
pub use runtime::supervision::{heed, reserve, supervised};
#[cfg(feature = "workers")]
pub use worker::serve;
