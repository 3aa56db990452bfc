//! Fields, polynomials and matrices, with factorisation and roots.

pub mod algebraic;
pub(crate) mod extension;
pub mod factor;
pub mod field;
pub mod floating;
pub(crate) mod linalg;
pub mod matrix;
pub mod poly;
pub(crate) mod roots;
pub mod steps;
pub(crate) mod univariate;
