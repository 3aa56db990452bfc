//! Monomials, their orders, and sparse polynomials in a ring.

mod arithmetic;
mod display;
mod division;
mod element;
mod geobucket;
mod kronecker;
mod membership;
mod monomial;
mod order;
pub(crate) mod packing;
mod parse;
mod power;
mod product;
mod ring;
mod substitution;
#[cfg(test)]
mod tests;

pub use display::{Notation, write_terms};
pub(crate) use division::{Depth, Divisors};
pub use element::Element;
pub use monomial::Monomial;
pub(crate) use order::Positions;
pub use order::{Block, MonomialOrder};
pub use power::fewest_products;
pub use ring::{Poly, Ring, Term};

pub use crate::runtime::error::MAX_EXPONENT;
