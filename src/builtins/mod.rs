//! The built-ins. Each is declared once, in the file of its topic: dispatch, type errors, `help`
//! and docs/builtins.md all come from that declaration, and a test runs its example.
//!
//! A built-in converts values, calls the core and converts back. It holds no mathematics.

pub(crate) mod ideals;
pub(crate) mod language;
pub(crate) mod polynomials;
pub(crate) mod reference;
pub(crate) mod singular;
pub(crate) mod solving;
pub(crate) mod teaching;

use crate::language::interp::table::{Builtin, Table};
use crate::language::saved;
use crate::output::typeset;

/// What a session hands to its interpreter.
pub(crate) static TABLE: Table = Table {
    builtins: || all().collect(),
    apply_map: polynomials::transfer::apply_map,
    ring_from_list: singular::ring_lists::ring_from_list,
    restore: saved::restore,
    typeset: typeset::show_values,
};

/// In the order of the reference page.
const TOPICS: &[Topic] = &[
    solving::solve::TOPIC,
    solving::numbers::TOPIC,
    ideals::bases::TOPIC,
    ideals::decomposition::TOPIC,
    solving::zero_dimensional::TOPIC,
    teaching::textbook::TOPIC,
    teaching::explain::TOPIC,
    ideals::operations::TOPIC,
    ideals::dimension::TOPIC,
    ideals::splitting::TOPIC,
    polynomials::parts::TOPIC,
    polynomials::terms::TOPIC,
    polynomials::coefficients::TOPIC,
    polynomials::derivatives::TOPIC,
    polynomials::factoring::TOPIC,
    polynomials::matrices::TOPIC,
    ideals::modules::TOPIC,
    singular::solve_library::TOPIC,
    singular::routines::TOPIC,
    polynomials::rings::TOPIC,
    polynomials::fields::TOPIC,
    language::numbers::TOPIC,
    language::lists::TOPIC,
    language::conversions::TOPIC,
    language::names::TOPIC,
    teaching::pictures::TOPIC,
    language::text::TOPIC,
    language::control::TOPIC,
    language::session::TOPIC,
    teaching::lessons::TOPIC,
];

pub(crate) struct Topic {
    title: &'static str,
    builtins: &'static [Builtin],
}

pub(crate) fn all() -> impl Iterator<Item = &'static Builtin> {
    TOPICS.iter().flat_map(|topic| topic.builtins)
}
