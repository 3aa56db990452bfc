//! The rational numbers.

use std::fmt::Write;

use super::{Field, FieldKind, Sealed};
use crate::arith::big::{self, *};
use crate::runtime::supervision::{abandonable, supervised};
use crate::{Error, Result};

/// Under supervision, a longer power is refused at once.
const LARGEST_POWER_BITS: u64 = 1 << 27;

/// Q. Integers skip the gcds of fraction arithmetic, which fraction-free algorithms rely on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rationals;

fn are_integers(a: &Rational, b: &Rational) -> bool {
    *a.denominator_ref() == 1u32 && *b.denominator_ref() == 1u32
}

fn signed(non_negative: bool, magnitude: Natural) -> Rational {
    Integer::from_sign_and_abs(non_negative, magnitude).into()
}

/// `a ± |b|` for integers.
fn add_magnitude(a: &Rational, plus: bool, b: &Rational) -> Rational {
    let (x, y) = (a.numerator_ref(), b.numerator_ref());
    if (*a >= 0) == plus {
        signed(plus, x + y)
    } else if x >= y {
        signed(!plus, x - y)
    } else {
        signed(plus, y - x)
    }
}

impl Sealed for Rationals {}

impl Field for Rationals {
    type Elem = Rational;

    fn characteristic(&self) -> u64 {
        0
    }

    fn integer(&self, n: i64) -> Rational {
        n.into()
    }

    fn is_zero(&self, a: &Rational) -> bool {
        *a.numerator_ref() == 0u32
    }

    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        if are_integers(a, b) {
            add_magnitude(a, *b >= 0, b)
        } else {
            interruptible(a, b, |a, b| a + b)
        }
    }

    fn sub(&self, a: &Rational, b: &Rational) -> Rational {
        if are_integers(a, b) {
            add_magnitude(a, *b < 0, b)
        } else {
            interruptible(a, b, |a, b| a - b)
        }
    }

    fn neg(&self, a: &Rational) -> Rational {
        -a
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        if are_integers(a, b) {
            signed(
                (*a < 0) == (*b < 0),
                interruptible(a.numerator_ref(), b.numerator_ref(), |a, b| a * b),
            )
        } else {
            interruptible(a, b, |a, b| a * b)
        }
    }

    fn inverse(&self, a: &Rational) -> Result<Rational> {
        if self.is_zero(a) {
            Err(Error::DivisionByZero)
        } else {
            Ok(a.reciprocal())
        }
    }

    fn pow(&self, a: &Rational, exponent: u64) -> Rational {
        let longer = a.numerator_ref().max(a.denominator_ref());
        let bits = (longer.significant_bits() - 1).saturating_mul(exponent);
        if bits > LARGEST_POWER_BITS {
            let _ = supervised::<()>(|_| Err(Error::Limit("this power is too large".into())));
        }
        if bits / 64 < 2 * LONG_WORDS {
            return a.pow(exponent);
        }
        crate::reserve((bits / 8) as usize);
        let a = a.clone();
        abandonable(move || (&a).pow(exponent))
    }

    fn write(&self, text: &mut String, a: &Rational) {
        if a.words() >= LONG_WORDS {
            let a = a.clone();
            return text.push_str(&abandonable(move || a.to_string()));
        }
        // Writing to a `String` cannot fail.
        let _ = write!(text, "{a}");
    }

    fn kind(&self) -> FieldKind {
        FieldKind::Rationals
    }

    fn embed(&self, q: &Rational) -> Option<Rational> {
        Some(q.clone())
    }

    fn lift(&self, a: &Rational) -> Option<Rational> {
        Some(a.clone())
    }

    fn size(&self, a: &Rational) -> u64 {
        1 + a.significant_bits() / 64
    }

    fn normalizer(&self, coefficients: &mut dyn Iterator<Item = &Rational>) -> Rational {
        let coefficients: Vec<_> = coefficients.collect();
        let Some(&leading) = coefficients.first() else {
            return Rational::ONE;
        };
        let content = big::content(coefficients.iter().map(|c| c.numerator_ref()));
        let denominator = big::common_denominator(coefficients);
        Rational::from_sign_and_naturals(*leading >= 0, denominator, content)
    }

    fn cofactors(&self, a: &Rational, b: &Rational) -> (Rational, Rational) {
        let ratio = interruptible(a, b, |a, b| a / b);
        (
            ratio.denominator_ref().into(),
            big::numerator(&ratio).into(),
        )
    }
}
