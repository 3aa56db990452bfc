//! What every other part of the shell uses: errors, sources, limits and the host.

pub(crate) mod big_numbers;
pub(crate) mod error;
pub(crate) mod files;
pub(crate) mod limits;
pub(crate) mod source;
pub(crate) mod spelling;
