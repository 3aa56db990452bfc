//! Imitation of Singular's conventions, where scripts depend on more than the mathematics.

pub(crate) mod component_form;
pub(crate) mod factor_order;
pub(crate) mod listing;
pub(crate) mod minors;
pub(crate) mod ring_lists;
pub(crate) mod solve_library;
