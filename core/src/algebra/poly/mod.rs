//! Monomials, their orders, and sparse polynomials in a ring.

mod arithmetic;
mod division;
mod geobucket;
mod kronecker;
mod monomial;
mod order;
pub(crate) mod packing;
mod power;
mod product;
mod ring;
mod substitution;
#[cfg(test)]
mod tests;

pub(crate) use division::{Depth, Divisors};
pub use monomial::{MAX_EXPONENT, Monomial};
pub(crate) use order::Positions;
pub use order::{Block, MonomialOrder};
pub use power::fewest_products;
pub use ring::{Poly, Ring, Term};
