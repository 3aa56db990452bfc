//! The command line, the prompt and the Jupyter kernel, with all that belongs to the process.

pub(crate) mod cli;
mod disk;
mod ending;
mod journal;
pub(crate) mod memory;
#[cfg(feature = "notebook")]
mod notebook;
mod progress;
mod repl;
mod terminal;
