//! The polysol shell: Singular's language and a command line over [`polysol_core`], which holds
//! the mathematics and is the crate to use from other Rust programs.
//!
//! Text goes one way: `syntax` parses it, `interp` runs it, `builtins` call the core, and `render`
//! prints the values.

#[macro_use]
mod language;

mod base;
mod builtins;
mod frontends;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod output;
mod session;

pub use frontends::cli::run;
