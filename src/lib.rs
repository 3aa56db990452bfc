//! The polysol shell: Singular's language and a command line over [`polysol_core`], which holds
//! the mathematics and is the crate to use from other Rust programs.
//!
//! Text goes one way: `syntax` parses it, `interp` runs it, `builtins` call the core, and `render`
//! prints the values.

mod builtins;
mod cli;
mod completion;
mod console;
mod error;
mod explain;
mod files;
mod formats;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod guard;
mod interp;
mod journal;
mod lessons;
mod library;
mod limits;
mod long;
mod memory;
mod notebook;
mod plot;
mod progress;
mod render;
mod repl;
mod saved;
mod source;
mod spelling;
mod syntax;
mod value;

pub use cli::run;
