//! Built-ins that solve systems.

pub(crate) mod algorithms;
pub(crate) mod solve;
