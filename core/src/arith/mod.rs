//! Arithmetic below the level of fields: big numbers, residues and their vector kernels.

pub(crate) mod ball;
pub(crate) mod big;
pub(crate) mod convolution;
pub mod integers;
pub(crate) mod kernels;
mod modulus;
pub(crate) mod wide;

pub(crate) use modulus::Modulus;
