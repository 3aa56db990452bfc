//! Exact real and complex algebraic numbers.
//!
//! A number is an expression whose leaves are fractions, or rational functions at a root of an
//! integer polynomial. The coordinates of a solution share one such root. Every question is first
//! put to ball arithmetic, and exact algebra is done only if the digits leave it open.
//!
//! ```
//! use polysol_core::Context;
//! use polysol_core::algebraic::AlgebraicNumber;
//!
//! let context = &Context::new();
//! let sqrt = |n: i64| AlgebraicNumber::from(n).sqrt(context);
//! let sum = sqrt(2)?.add(&sqrt(3)?, context)?;
//! let nested = sqrt(24)?.add(&5.into(), context)?.sqrt(context)?;
//! assert!(sum.equals(&nested, context)?);
//! assert_eq!(sum.decimal(6, context)?, ["3.14626", "0"]);
//! assert_eq!(sum.minimal_polynomial(context)?, [1, 0, -10, 0, 1].map(Into::into));
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod arithmetic;
mod characteristic;
mod coincidence;
mod composed;
mod decimal;
mod decision;
mod disc;
mod element;
mod embedding;
mod enclosure;
mod formal;
mod function;
mod ledger;
mod minimal;
mod number;
mod order;
mod points;
mod root_set;
mod separation;
mod surds;
#[cfg(test)]
mod tests;

pub(crate) use decimal::Decimal;
pub use decimal::MOST_DIGITS;
pub use ledger::{Entry, Ledger};
pub use number::AlgebraicNumber;
pub(crate) use order::sorted;
pub(crate) use points::Points;
