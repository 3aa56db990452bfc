//! Built-ins that solve systems.

pub(crate) mod evaluation;
pub(crate) mod numbers;
pub(crate) mod solve;
pub(crate) mod zero_dimensional;
