//! Polynomials as text.

use std::fmt::Write;

use polysol_core::field::AnyField;
use polysol_core::poly::Term;

use crate::language::value::{Poly, PolyRing};

/// Appends `f`, as `2x2y` if `short` and else as `2*x^2*y`.
pub(crate) fn write_poly(text: &mut String, ring: &PolyRing, f: &Poly, short: bool) {
    // With parameters, a `*` follows every coefficient.
    let style = [short, ring.field().has_parameters()];
    write_terms(text, ring.names(), f, style, |text, term| {
        ring.field().write_with(text, &term.1, short)
    });
}

pub(crate) fn write_terms(
    text: &mut String,
    names: &[String],
    f: &Poly,
    [short, is_starred]: [bool; 2],
    write_coefficient: impl Fn(&mut String, &Term<AnyField>),
) {
    if f.is_zero() {
        text.push('0');
    }
    let mut coefficient_text = String::new();
    for (index, term @ (monomial, _)) in f.terms().iter().enumerate() {
        polysol_core::heed();
        coefficient_text.clear();
        write_coefficient(&mut coefficient_text, term);
        let magnitude = coefficient_text.trim_start_matches('-');
        if magnitude.len() < coefficient_text.len() {
            text.push('-');
        } else if index > 0 {
            text.push('+');
        }
        let mut after_factor = magnitude != "1" || monomial.is_one();
        if after_factor {
            text.push_str(magnitude);
            if short && is_starred && !monomial.is_one() {
                text.push('*');
            }
        }
        for (name, &exponent) in names.iter().zip(monomial.exponents()) {
            if exponent == 0 {
                continue;
            }
            if std::mem::replace(&mut after_factor, true) && !short {
                text.push('*');
            }
            text.push_str(name);
            if exponent > 1 && !short {
                text.push('^');
            }
            match exponent {
                1 => {}
                2..=9 => text.push(char::from(b'0' + exponent as u8)),
                // Writing to a `String` cannot fail.
                _ => drop(write!(text, "{exponent}")),
            }
        }
    }
}
