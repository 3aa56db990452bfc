//! Problems in files. The format is recognised from the content and yields an outline; from
//! there on all formats are read alike, and every relation goes through the language's one grammar.

mod bertini;
mod doubts;
mod header;
mod maple;
mod msolve;
mod names;
mod outline;
mod phcpack;
mod plain;
pub(crate) mod polynomial;
mod split;
mod symbolic_data;
mod system;
mod variables;

pub(crate) use msolve::write_msolve;
pub(crate) use names::spelled_name;
pub(crate) use system::{Overrides, System};
