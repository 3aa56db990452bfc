//! Imitation of Singular's conventions, where scripts depend on more than the mathematics.

pub(crate) mod cofactors;
pub(crate) mod component_form;
pub(crate) mod degrees;
pub(crate) mod factors;
pub(crate) mod listing;
pub(crate) mod methods;
pub(crate) mod minors;
pub(crate) mod ring_lists;
pub(crate) mod routines;
pub(crate) mod sequences;
pub(crate) mod solve_library;
