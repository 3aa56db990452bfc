//! A session of the language.

pub(crate) mod completion;
pub(crate) mod guard;
pub(crate) mod lessons;
