//! Gröbner bases. [`crate::ideal::Ideal`] is the way in.
//!
//! ```
//! use polysol_core::poly::{MonomialOrder, Ring};
//! use polysol_core::{Context, field::AnyField, ideal::Ideal};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let lex = ring.with_order(MonomialOrder::lex(2))?;
//! let basis = Ideal::parse(&lex, "x^2 + y^2 - 5, x*y - 2")?.basis(context)?;
//! assert_eq!(lex.display_list(basis.polys()), "y^4-5*y^2+4, 2*x+y^3-5*y");
//! # Ok::<(), polysol_core::Error>(())
//! ```

#[cfg(feature = "workers")]
pub(crate) mod assignment;
mod basis;
pub(crate) mod buchberger;
mod f4;
mod fglm;
mod flat;
mod form_matrix;
mod hilbert;
mod modular;
mod pairs;
mod proof;
mod quotient;
mod staircase;
mod strategy;
#[cfg(test)]
mod tests;
pub(crate) mod traced;

pub use basis::Basis;
pub(crate) use buchberger::{reduce_basis, told_buchberger};
pub(crate) use f4::System;
pub(crate) use fglm::relations;
pub(crate) use flat::flattened;
pub(crate) use form_matrix::FormMatrix;
pub(crate) use hilbert::Numerator;
#[cfg(feature = "workers")]
pub(crate) use modular::{Conversion, CornerForms};
pub(crate) use quotient::{MOST_DIMENSIONS, Quotient};
pub(crate) use staircase::Staircase;
pub(crate) use strategy::{
    EXACT_WORK, change_order, converted_basis, eliminated_basis, guided_basis, reduced_basis,
    small_basis,
};
