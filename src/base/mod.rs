//! What every other part of the shell uses: errors, sources, limits, and the host with its console.

pub(crate) mod big_numbers;
pub(crate) mod console;
mod diagnostic;
pub(crate) mod doubts;
pub(crate) mod error;
pub(crate) mod flag;
pub(crate) mod guard;
pub(crate) mod host;
pub(crate) mod limits;
pub(crate) mod memory_size;
pub(crate) mod source;
mod spelling;
