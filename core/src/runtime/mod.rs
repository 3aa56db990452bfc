//! What accompanies every computation: its context, its errors, and the means to stop it.

pub(crate) mod certainty;
pub(crate) mod context;
pub(crate) mod error;
pub(crate) mod parallel;
mod seed;
pub(crate) mod supervision;
