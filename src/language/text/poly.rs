//! Polynomials as text.

use polysol_core::poly::{Notation, write_terms};

use crate::language::value::{Poly, PolyRing};

/// Appends `f`, as `2x2y` if `short` and else as `2*x^2*y`.
pub(crate) fn write_poly(text: &mut String, ring: &PolyRing, f: &Poly, short: bool) {
    let notation = match (short, ring.field().has_parameters()) {
        (false, _) => Notation::Long,
        (true, false) => Notation::Short,
        (true, true) => Notation::ShortMonomials,
    };
    write_terms(text, ring.names(), f, notation, |text, term| {
        ring.field().write_with(text, &term.1, short)
    });
}
