//! What accompanies every computation: its context, its errors, and the means to stop it.

pub(crate) mod context;
pub(crate) mod error;
pub(crate) mod parallel;
pub(crate) mod supervision;
