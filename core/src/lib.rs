//! The mathematics of polysol.
