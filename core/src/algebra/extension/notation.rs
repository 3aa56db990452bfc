//! Numbers with parameters as text, the way Singular writes them.

use super::GaloisField;
use crate::algebra::factor::multivariate::Any;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::poly::Ring;

fn write_power(text: &mut String, name: &str, exponent: u32, short: bool) {
    *text += name;
    if exponent > 1 {
        *text += if short { "" } else { "^" };
        *text += &exponent.to_string();
    }
}

/// Appends a polynomial. Coefficients that have parameters bring their own brackets.
pub(super) fn write_polynomial(text: &mut String, ring: &Ring<AnyField>, f: &Any, short: bool) {
    for (place, (monomial, coefficient)) in f.terms().iter().enumerate() {
        let mut term = String::new();
        ring.field().write_with(&mut term, coefficient, short);
        let mut needs_star = !matches!(term.as_str(), "1" | "-1");
        if !needs_star && !monomial.is_one() {
            term.pop();
        }
        for variable in monomial.support() {
            term += if needs_star && !short { "*" } else { "" };
            write_power(
                &mut term,
                &ring.names()[variable],
                monomial.exponents()[variable],
                short,
            );
            needs_star = true;
        }
        *text += if place > 0 && !term.starts_with('-') {
            "+"
        } else {
            ""
        };
        *text += &term;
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
