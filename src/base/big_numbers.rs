//! Arithmetic on integers and fractions that may be very long. Those go to the core, whose
//! algorithms are faster there and can be interrupted.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Pow;
use polysol_core::field::{AnyField, Field, Number};

/// From here on the core's products are faster, by far enough to matter for Ctrl-C.
const LONG_BITS: u64 = 1 << 17;

/// The same for whatever needs a gcd or decimal digits.
const LONG_FRACTION_BITS: u64 = 1 << 12;

fn in_rationals(work: impl FnOnce(&AnyField) -> Number) -> BigRational {
    let field = AnyField::rationals();
    field.to_rational(&work(&field)).unwrap_or_default()
}

fn number(field: &AnyField, q: &BigRational) -> Number {
    field.rational(q).unwrap_or_else(|_| field.zero())
}

pub(crate) fn product(a: &BigInt, b: &BigInt) -> BigInt {
    if a.bits().min(b.bits()) < LONG_BITS {
        return a * b;
    }
    let product = in_rationals(|field| field.mul(&field.big_integer(a), &field.big_integer(b)));
    product.into_raw().0
}

pub(crate) fn power(base: &BigInt, exponent: u64) -> BigInt {
    if base.bits().saturating_mul(exponent) < LONG_BITS {
        return Pow::pow(base, exponent);
    }
    let power = in_rationals(|field| field.pow(&field.big_integer(base), exponent));
    power.into_raw().0
}

/// In lowest terms. The denominator is not 0.
pub(crate) fn fraction(numerator: BigInt, denominator: BigInt) -> BigRational {
    if numerator.bits().max(denominator.bits()) < LONG_FRACTION_BITS {
        return BigRational::new(numerator, denominator);
    }
    in_rationals(|field| number(field, &BigRational::new_raw(numerator, denominator)))
}

pub(crate) fn fraction_sum(a: &BigRational, b: &BigRational) -> BigRational {
    let numerator = product(a.numer(), b.denom()) + product(b.numer(), a.denom());
    fraction(numerator, product(a.denom(), b.denom()))
}

pub(crate) fn fraction_product(a: &BigRational, b: &BigRational) -> BigRational {
    fraction(product(a.numer(), b.numer()), product(a.denom(), b.denom()))
}

/// In decimal digits.
pub(crate) fn text(n: &BigInt) -> String {
    if n.bits() < LONG_FRACTION_BITS {
        return n.to_string();
    }
    let (field, mut text) = (AnyField::rationals(), String::new());
    field.write(&mut text, &field.big_integer(n));
    text
}

pub(crate) fn fraction_text(q: &BigRational) -> String {
    match q.is_integer() {
        true => text(q.numer()),
        false => format!("{}/{}", text(q.numer()), text(q.denom())),
    }
}

/// Halves long numbers, since reading one digit after another takes quadratic time.
pub(crate) fn parse_digits(digits: &str) -> BigInt {
    if digits.len() <= 4000 {
        return digits.parse().unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    product(&parse_digits(high), &power(&10.into(), low.len() as u64)) + parse_digits(low)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_numbers_agree_with_plain_arithmetic() {
        for exponent in [0u64, 40, 3000, 50_000] {
            let (a, b) = (
                Pow::pow(BigInt::from(-15), exponent + 1),
                Pow::pow(BigInt::from(6), exponent),
            );
            assert_eq!(power(&6.into(), exponent), b);
            assert_eq!(product(&a, &b), &a * &b);
            assert_eq!(
                (text(&a), parse_digits(&b.to_string())),
                (a.to_string(), b.clone())
            );
            if exponent <= 3000 {
                let (p, q) = (
                    BigRational::new(a.clone(), b.clone()),
                    BigRational::new(-&b, &a + 1),
                );
                assert_eq!(fraction(-a, -b).into_raw(), p.clone().into_raw());
                assert_eq!(fraction_sum(&p, &q).into_raw(), (&p + &q).into_raw());
                assert_eq!(fraction_product(&p, &q).into_raw(), (&p * &q).into_raw());
                assert_eq!(fraction_text(&p), p.to_string());
            }
        }
    }
}
