//! Decimal floating-point arithmetic: numbers of Q or Q(i) that are rounded after each operation.
//!
//! ```
//! use polysol_core::field::{AnyField, Field};
//! use polysol_core::floating::Rounding;
//!
//! let field = AnyField::rationals();
//! let third = field.inverse(&field.integer(3))?;
//! let rounded = Rounding::new(&field, 4, 2).number(&third, &Default::default())?;
//! assert_eq!(field.mul(&rounded, &field.integer(10_000)), field.integer(3333));
//! # Ok::<(), polysol_core::Error>(())
//! ```

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};
use rustc_hash::FxHashMap;

use super::algebraic::Decimal;
use super::field::{AnyField, Field, Number};
use super::poly::{Poly, Ring};
use crate::arith::big::from_ratio;
use crate::{Context, Result};

/// `10^exponent`.
pub fn power_of_ten(exponent: i64) -> BigRational {
    Pow::pow(BigRational::from(BigInt::from(10)), exponent)
}

/// `(n, e)` such that `n` has this many digits, at least one, and `n·10^(e - digits)` is nearest to
/// `q`. For 0, `n` is 0.
pub fn significant_digits(q: &BigRational, digits: usize) -> (BigInt, i64) {
    let digits = digits.max(1);
    let (mantissa, unit) = Decimal::new(&from_ratio(q), true, digits).parts();
    (mantissa, unit + digits as i64)
}

impl AnyField {
    /// Q with a square root of -1 that has this name.
    pub fn gaussian_rationals(unit: &str, context: &Context) -> Result<Self> {
        let functions = Self::rationals().with_parameters(vec![unit.to_string()])?;
        let i = &functions.parameters()[0];
        let minimal = functions.add(&functions.mul(i, i), &functions.one());
        functions.with_minimal_polynomial(&minimal, context)
    }

    /// The real and imaginary part of a number of Q or Q(i).
    pub fn complex_parts(&self, number: &Number) -> [BigRational; 2] {
        let mut parts = [BigRational::zero(), BigRational::zero()];
        if let Some(real) = self.to_rational(number) {
            parts[0] = real;
        } else if let Ok([top, bottom]) = self.fraction(number) {
            let letters = self.parameter_ring();
            let value = |c: &Number| letters.field().to_rational(c).unwrap_or_default();
            let scale: BigRational = bottom.coefficients().map(value).sum();
            for (monomial, c) in top.terms().iter().filter(|_| !scale.is_zero()) {
                parts[usize::from(!monomial.is_one())] = value(c) / &scale;
            }
        }
        parts
    }

    /// The number of Q(i) with these parts. Q drops the second.
    pub fn complex_number(&self, [real, imaginary]: &[BigRational; 2]) -> Result<Number> {
        let unit = self.parameters().pop().unwrap_or_else(|| self.zero());
        let imaginary = self.mul(&unit, &self.rational(imaginary)?);
        Ok(self.add(&self.rational(real)?, &imaginary))
    }
}

/// How the numbers of Q or Q(i) are rounded.
#[derive(Clone, Copy, Debug)]
pub struct Rounding<'a> {
    field: &'a AnyField,
    kept: usize,
    trusted: usize,
}

impl<'a> Rounding<'a> {
    /// Each part keeps `kept` significant digits. Where a sum cancels more than `trusted` digits of
    /// its terms, what is left is only their rounding error, and becomes 0.
    pub fn new(field: &'a AnyField, kept: usize, trusted: usize) -> Self {
        Self {
            field,
            kept: kept.max(1),
            trusted,
        }
    }

    /// The larger of the absolute values of both parts.
    pub fn magnitude(&self, number: &Number) -> BigRational {
        let [real, imaginary] = self.field.complex_parts(number);
        real.abs().max(imaginary.abs())
    }

    /// Rounds a sum of terms of this [`Self::magnitude`], which is 0 for any other number.
    pub fn number(&self, number: &Number, magnitude: &BigRational) -> Result<Number> {
        let noise = magnitude * power_of_ten(-(self.trusted as i64));
        let round = |part: BigRational| {
            if part.abs() <= noise {
                return BigRational::zero();
            }
            let (digits, exponent) = significant_digits(&part, self.kept);
            power_of_ten(exponent - self.kept as i64) * digits
        };
        (self.field).complex_number(&self.field.complex_parts(number).map(round))
    }

    /// The sum of polynomials of a ring over the field, with each coefficient rounded.
    pub fn sum(
        &self,
        ring: &Ring<AnyField>,
        summands: Vec<Poly<AnyField>>,
    ) -> Result<Poly<AnyField>> {
        ring.check_leads(&summands)?;
        let mut sizes = FxHashMap::<_, BigRational>::default();
        for (monomial, c) in summands.iter().flat_map(Poly::terms) {
            *sizes.entry(monomial.clone()).or_default() += self.magnitude(c);
        }
        let sum = ring.sum_of_terms(summands.into_iter().flat_map(Poly::into_terms));
        let round = |(monomial, c)| self.number(&c, &sizes[&monomial]).map(|c| (monomial, c));
        let terms: Result<Vec<_>> = sum.into_terms().into_iter().map(round).collect();
        Ok(ring.sum_of_terms(terms?))
    }
}
