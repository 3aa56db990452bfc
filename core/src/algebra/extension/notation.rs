//! Numbers with parameters as text, the way Singular writes them.

use std::fmt;

use super::GaloisField;
use crate::algebra::factor::multivariate::Any;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::poly::{Notation, Ring, write_terms};

fn write_power(text: &mut String, name: &str, exponent: u32, short: bool) {
    *text += name;
    if exponent > 1 {
        *text += if short { "" } else { "^" };
        *text += &exponent.to_string();
    }
}

/// Appends a polynomial. Coefficients that have parameters bring their own brackets.
pub(super) fn write_polynomial(text: &mut String, ring: &Ring<AnyField>, f: &Any, short: bool) {
    let notation = if short {
        Notation::Short
    } else {
        Notation::Long
    };
    write_terms(text, ring.names(), f, notation, |text, term| {
        ring.field().write_with(text, &term.1, short)
    });
}

/// `Q`, `Z/7`, `GF(9)`, `Q(a, b)` or `(Q[a]/(a^2+1))`.
impl fmt::Display for AnyField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.structure(), self.characteristic()) {
            (Structure::Prime, 0) => write!(formatter, "Q"),
            (Structure::Prime, p) => write!(formatter, "Z/{p}"),
            (Structure::Galois(top), _) => write!(formatter, "GF({})", top.order()),
            (Structure::Functions(top), _) => {
                write!(
                    formatter,
                    "{}({})",
                    top.base(),
                    top.ring().names().join(", ")
                )
            }
            (Structure::Algebraic(top), _) => {
                let minimal = self.minimal_polynomial().unwrap_or_default();
                let minimal = self.parameter_ring().display(&minimal);
                write!(formatter, "({}[{}]/({minimal}))", top.base(), top.name())
            }
        }
    }
}

impl GaloisField {
    pub(super) fn write_with(&self, text: &mut String, a: u32, short: bool) {
        match self.residue(a) {
            Some(n) if n > 1 && u64::from(n) + 1 == self.characteristic() => *text += "-1",
            Some(n) => *text += &n.to_string(),
            None => write_power(text, self.name(), a - 1, short),
        }
    }
}

impl AnyField {
    /// Like [`Field::write`]; if `short`, products of parameters have no `*` or `^`.
    pub fn write_with(&self, text: &mut String, a: &Number, short: bool) {
        match self.structure() {
            Structure::Prime => return self.write(text, a),
            Structure::Galois(top) => return top.write_with(text, top.element(a.clone()), short),
            _ => {}
        }
        let ring = self.parameter_ring();
        let Ok([top, bottom]) = self.fraction(a) else {
            return *text += "(1/0)";
        };
        let write = |text: &mut String, f: &Any| match f.terms() {
            [] => text.push('0'),
            [(monomial, c)] if monomial.is_one() => ring.field().write(text, c),
            _ => {
                text.push('(');
                write_polynomial(text, &ring, f, short);
                text.push(')');
            }
        };
        write(text, &top);
        if bottom != ring.one() {
            text.push('/');
            write(text, &bottom);
        }
    }
}
