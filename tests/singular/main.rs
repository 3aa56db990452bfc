//! Comparisons with Singular, which must be installed: `cargo test --features singular --test singular`.
//!
//! To compare a further operation, write scripts with [`random::Generator`] and hand them to
//! [`harness::assert_same_output`].

mod bases;
mod factors;
mod harness;
mod ideals;
mod libraries;
mod points;
mod quotient_rings;
mod random;
#[path = "../support/mod.rs"]
mod support;

#[test]
fn the_expected_outputs_of_scripts_are_singulars() {
    support::check_scripts(harness::singular);
}
