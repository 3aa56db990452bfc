//! Fields built on others: algebraic extensions, Galois fields and rational functions.

mod algebraic;
mod derivative;
mod flattening;
mod functions;
mod galois;
mod maps;
mod notation;
mod numbers;
mod parameters;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use algebraic::Extension;
pub(crate) use flattening::Flattening;
pub(crate) use functions::FunctionField;
pub(crate) use galois::GaloisField;
