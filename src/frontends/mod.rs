//! The command line, the prompt and the Jupyter kernel, with all that belongs to the process.

pub(crate) mod cli;
pub(crate) mod journal;
pub(crate) mod memory;
pub(crate) mod notebook;
pub(crate) mod progress;
pub(crate) mod repl;
