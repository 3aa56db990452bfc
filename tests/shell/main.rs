//! Tests of the binary as users run it. They are modules of one program, to link only once.

mod algorithms;
mod arguments;
mod builtins;
mod certainty;
mod checkpoints;
mod command_line;
mod components;
mod data;
mod errors;
mod explain;
mod fields;
mod formats;
mod kernel;
mod language;
mod latex;
mod lessons;
mod limits;
mod numbers;
mod pictures;
mod problems;
#[cfg(unix)]
mod prompt;
mod quotient_rings;
mod readers;
mod reference;
mod saving;
mod solving;
mod sums;
#[path = "../support/mod.rs"]
mod support;
#[cfg(unix)]
mod terminal;
