//! Built-ins on polynomials, their matrices, and their rings and fields.

pub(crate) mod coefficients;
pub(crate) mod derivatives;
pub(crate) mod factoring;
pub(crate) mod fields;
pub(crate) mod matrices;
pub(crate) mod parts;
pub(crate) mod rings;
pub(crate) mod terms;
pub(crate) mod transfer;
