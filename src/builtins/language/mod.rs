//! Built-ins on the language itself: names, lists, strings, numbers, control and the session.

pub(crate) mod attributes;
pub(crate) mod control;
pub(crate) mod conversions;
pub(crate) mod help;
pub(crate) mod lists;
pub(crate) mod names;
pub(crate) mod numbers;
pub(crate) mod session;
pub(crate) mod text;
