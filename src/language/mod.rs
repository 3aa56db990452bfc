//! The language: its syntax, values and their text, the interpreter, and the files that it reads.

pub(crate) mod formats;
#[macro_use]
pub(crate) mod interp;
pub(crate) mod library_sources;
pub(crate) mod problems;
pub(crate) mod saved;
pub(crate) mod syntax;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod value;
