//! Real and complex rings. Their numbers are fractions in Q or Q(i), which are rounded to a number
//! of decimal digits after arithmetic, and printed as decimals.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};
use polysol_core::Context;
use polysol_core::field::{AnyField, Field, Number};

use rustc_hash::FxHashMap;

use super::{Poly, Ring};
use crate::base::error::{Result, bail};

/// The precision of Singular's `real`, which is also the least.
const SHORT_DIGITS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precision {
    /// The significant digits that are printed.
    pub shown: usize,
    /// The further digits that are kept.
    pub additional: usize,
}

impl Precision {
    /// From the numbers in a ring's declaration, of which there may be none, one or two.
    pub fn new(digits: &[i64]) -> Result<Precision> {
        let most = polysol_core::solve::MOST_DIGITS / 4;
        if digits.len() > 2
            || digits
                .iter()
                .any(|&count| !(0..=most as i64).contains(&count))
        {
            bail!("a floating-point field takes one or two numbers of digits, up to {most}");
        }
        let count = |digits: Option<&i64>| digits.map_or(0, |&n| n as usize).max(SHORT_DIGITS);
        Ok(Precision {
            shown: count(digits.first()),
            additional: count(digits.last()).max(count(digits.first())),
        })
    }

    /// The digits that arithmetic keeps.
    pub fn working(self) -> usize {
        self.shown + self.additional + 10
    }

    /// Whether real numbers of this precision are Singular's machine floats.
    pub fn is_short(self) -> bool {
        self.additional == SHORT_DIGITS
    }
}

/// Q with a square root of -1 that has this name.
pub(crate) fn complex_field(unit: &str, context: &Context) -> Result<AnyField> {
    let functions = AnyField::rationals().with_parameters(vec![unit.to_string()])?;
    let i = &functions.parameters()[0];
    let minimal = functions.add(&functions.mul(i, i), &functions.one());
    Ok(functions.with_minimal_polynomial(&minimal, context)?)
}

pub(crate) fn power_of_ten(exponent: i64) -> BigRational {
    Pow::pow(BigRational::from(BigInt::from(10)), exponent)
}

/// `(n, e)` such that `n` has this many digits and `n·10^(e - digits)` is nearest to `q`, which is not 0.
pub(crate) fn significant_digits(q: &BigRational, digits: usize) -> (BigInt, i64) {
    let bits = q.numer().bits() as f64 - q.denom().bits() as f64;
    let mut exponent = (bits * std::f64::consts::LOG10_2).floor() as i64 - 1;
    let limit: BigInt = Pow::pow(BigInt::from(10), digits);
    loop {
        let scaled = (q * power_of_ten(digits as i64 - exponent))
            .round()
            .to_integer();
        if scaled.abs() < limit {
            return (scaled, exponent);
        }
        exponent += 1;
    }
}

impl Ring {
    /// The real and imaginary part of a number of a floating-point ring.
    pub fn complex_parts(&self, number: &Number) -> [BigRational; 2] {
        let mut parts = [BigRational::zero(), BigRational::zero()];
        if let Some(real) = self.field().to_rational(number) {
            parts[0] = real;
        } else if let Ok([top, bottom]) = self.field().fraction(number) {
            let letters = self.field().parameter_ring();
            let value = |c: &Number| letters.field().to_rational(c).unwrap_or_default();
            let scale = bottom
                .terms()
                .iter()
                .map(|term| value(&term.1))
                .sum::<BigRational>();
            for (monomial, c) in top.terms() {
                parts[usize::from(!monomial.is_one())] = value(c) / &scale;
            }
        }
        parts
    }

    /// The number with these parts. A real ring drops the second.
    pub fn complex_number(&self, [real, imaginary]: &[BigRational; 2]) -> Result<Number> {
        let field = self.field();
        let unit = self
            .parameters
            .first()
            .map_or_else(|| field.zero(), |unit| unit.1.clone());
        Ok(field.add(
            &field.rational(real)?,
            &field.mul(&unit, &field.rational(imaginary)?),
        ))
    }

    /// The larger of the absolute values of both parts.
    pub fn magnitude(&self, number: &Number) -> BigRational {
        let [real, imaginary] = self.complex_parts(number);
        real.abs().max(imaginary.abs())
    }

    /// The sum of polynomials, with each coefficient [`Self::rounded`].
    pub fn rounded_sum(&self, summands: Vec<Poly>) -> Result<Poly> {
        let mut scales = FxHashMap::<_, BigRational>::default();
        for (monomial, c) in summands.iter().flat_map(Poly::terms) {
            *scales.entry(monomial.clone()).or_default() += self.magnitude(c);
        }
        let sum = self
            .algebra
            .sum_of_terms(summands.into_iter().flat_map(Poly::into_terms));
        let round = |(monomial, c)| self.rounded(c, &scales[&monomial]).map(|c| (monomial, c));
        let terms: Result<Vec<_>> = sum.into_terms().into_iter().map(round).collect();
        Ok(self.algebra.sum_of_terms(terms?))
    }

    /// `number` at the working precision. If it is a sum of terms of size `scale`, a part in which
    /// they have cancelled beyond the printed digits is only their rounding error, and becomes 0.
    pub fn rounded(&self, number: Number, scale: &BigRational) -> Result<Number> {
        let Some(precision) = self.precision else {
            return Ok(number);
        };
        let noise = scale * power_of_ten(-((precision.shown + precision.additional) as i64));
        self.complex_number(&self.complex_parts(&number).map(|part| {
            if part.abs() <= noise {
                return BigRational::zero();
            }
            let (digits, exponent) = significant_digits(&part, precision.working());
            power_of_ten(exponent - precision.working() as i64) * digits
        }))
    }
}
