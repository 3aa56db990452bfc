//! Greatest common divisors, factorisation, resultants and Sturm sequences.

mod modular;
mod subsets;
pub(crate) mod univariate;
