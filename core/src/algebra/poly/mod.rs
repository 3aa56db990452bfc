//! Monomials, their orders, and sparse polynomials in a ring.
//!
//! A [`Poly`] is plain data, and its [`Ring`] does the arithmetic. The ring's methods that can fail
//! refuse a polynomial of another field or number of variables; for those that cannot, such as
//! [`Ring::add`], passing one is a programming error. An [`Element`] carries its ring, so that no
//! mixture gets past its operators.
//!
//! ```
//! use polysol_core::{Context, field::AnyField, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let f = ring.parse("(x + y)^2 - 1/2")?;
//! assert_eq!(ring.display(&f), "x^2+2*x*y+y^2-1/2");
//!
//! let (quotient, remainder) = ring.divide(&f, &ring.parse("x + 2y")?, context)?;
//! assert_eq!(ring.display_list(&[quotient, remainder]), "x, y^2-1/2");
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod arithmetic;
mod display;
mod division;
mod element;
mod geobucket;
mod grading;
mod kronecker;
mod membership;
mod monomial;
mod operators;
mod order;
pub(crate) mod packing;
mod parse;
mod power;
mod product;
mod ring;
mod substitution;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod text_tests;

pub use display::{Notation, write_terms};
pub(crate) use division::{Depth, Divisors};
pub use element::Element;
pub use monomial::Monomial;
pub(crate) use order::Positions;
pub use order::{Block, MonomialOrder};
pub use power::fewest_products;
pub use ring::{Poly, Ring, Term};

pub use crate::runtime::error::MAX_EXPONENT;
