//! The mathematics of polysol: Gröbner bases and certified solving of polynomial systems.
//!
//! The crate prints nothing, reads no file and has no global state. Every long computation
//! takes a [`Context`], through which it is cancelled and reports its progress.

mod arith;
mod context;
pub mod decompose;
mod error;
mod extension;
pub mod factor;
pub mod field;
pub mod groebner;
pub mod ideal;
pub mod images;
pub mod integers;
mod lifting;
mod linalg;
pub mod matrix;
pub mod module;
pub mod plane;
pub mod poly;
mod roots;
pub mod solve;
pub mod steps;
#[cfg(test)]
mod testing;
pub mod triangular;
mod univariate;
#[cfg(feature = "workers")]
mod worker;
pub mod zerodim;

#[cfg(feature = "kernel-rate")]
pub use arith::kernels::rate::kernel_rates;
pub use context::{Canceller, Certainty, Context, Progress};
pub use error::{Error, Result};
#[cfg(feature = "workers")]
pub use worker::serve;
