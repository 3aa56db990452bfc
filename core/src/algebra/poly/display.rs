//! Polynomials and rings as text.

use std::fmt::{self, Write};

use super::{Poly, Ring, Term};
use crate::algebra::field::Field;

/// How the factors of a term are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// `2*x^2*y`.
    Long,
    /// `2x2y`, for names of one letter.
    Short,
    /// `2*x2y`, for coefficients that could run into the monomial.
    ShortMonomials,
}

/// Appends `f` with these names for its variables. `write_coefficient` appends the coefficient of
/// a term so that it can stand in a product, with a leading `-` if it is negative.
pub fn write_terms<F: Field>(
    text: &mut String,
    names: &[String],
    f: &Poly<F>,
    notation: Notation,
    write_coefficient: impl Fn(&mut String, &Term<F>),
) {
    if f.is_zero() {
        text.push('0');
    }
    let is_long = notation == Notation::Long;
    let mut coefficient = String::new();
    for (index, term @ (monomial, _)) in f.terms().iter().enumerate() {
        crate::heed();
        coefficient.clear();
        write_coefficient(&mut coefficient, term);
        let magnitude = coefficient.trim_start_matches('-');
        if magnitude.len() < coefficient.len() {
            text.push('-');
        } else if index > 0 {
            text.push('+');
        }
        let mut after_factor = magnitude != "1" || monomial.is_one();
        if after_factor {
            text.push_str(magnitude);
            if notation == Notation::ShortMonomials && !monomial.is_one() {
                text.push('*');
            }
        }
        for (name, &exponent) in names.iter().zip(monomial.exponents()) {
            if exponent == 0 {
                continue;
            }
            if std::mem::replace(&mut after_factor, true) && is_long {
                text.push('*');
            }
            text.push_str(name);
            if exponent > 1 && is_long {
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

impl<F: Field> Ring<F> {
    /// `f` as `2*x^2*y-1/3`, which [`Self::parse`] reads back.
    pub fn display(&self, f: &Poly<F>) -> String {
        if self.check_terms(f.terms()).is_err() {
            return format!("<not a polynomial of {self}>");
        }
        let mut text = String::new();
        write_terms(&mut text, self.names(), f, Notation::Long, |text, term| {
            self.field().write(text, &term.1)
        });
        text
    }

    /// The polynomials with commas between them, which [`Self::parse_list`] reads back.
    pub fn display_list(&self, polys: &[Poly<F>]) -> String {
        Vec::from_iter(polys.iter().map(|f| self.display(f))).join(", ")
    }
}

/// The field and the variables, as `Q[x, y]`.
impl<F: Field> fmt::Display for Ring<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (field, names) = (self.field().to_any(), self.names().join(", "));
        write!(formatter, "{field}[{names}]")
    }
}
