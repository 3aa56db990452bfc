//! Maps from another ring into the basering.

use std::sync::Arc;

use super::{Ideal, Ring};
use crate::language::syntax::symbol::Symbol;

#[derive(Clone)]
pub(crate) struct Map {
    /// The name of the ring that is mapped. As in Singular, it is looked up at each use.
    pub source_name: Symbol,
    /// That ring, for where its name means nothing.
    pub source: Arc<Ring>,
    /// The image of each variable. Those that are missing are 0.
    pub images: Ideal,
}
