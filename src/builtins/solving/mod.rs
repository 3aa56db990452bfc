//! Built-ins that solve systems.

pub(crate) mod solve;
pub(crate) mod zero_dimensional;
