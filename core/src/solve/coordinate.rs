//! A coordinate of a solution, exact and in digits.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::algebra::algebraic::{AlgebraicNumber, Decimal};
use crate::{Context, Error, Result};

/// A coordinate of a solution: its exact [`value`](Self::value), and how it is written. The digits
/// look like `-3.146264370` or `1.267650600e30`, and `==` compares only what is written.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Coordinate {
    /// The real part. A part is `0` only if it is zero.
    pub re: String,
    /// The imaginary part.
    pub im: String,
    /// The true value lies within this distance: a power of ten such as `1e-9`, or `0`.
    pub radius: String,
    /// The value, if it is known to be a fraction or a residue.
    pub rational: Option<BigRational>,
    /// A closed form such as `-1/3` or `(1+i*sqrt(3))/2`, if a short one was found.
    pub exact: Option<String>,
    /// For an irrational value in a small class, what it is a root of.
    pub root: Option<Root>,
    pub(super) value: Option<AlgebraicNumber>,
}

impl PartialEq for Coordinate {
    fn eq(&self, other: &Self) -> bool {
        [&self.re, &self.im, &self.radius] == [&other.re, &other.im, &other.radius]
            && (&self.rational, &self.exact, &self.root)
                == (&other.rational, &other.exact, &other.root)
    }
}

impl Eq for Coordinate {}

impl Coordinate {
    /// A number with this many significant digits, and its exact forms if they are short.
    pub fn of(value: &AlgebraicNumber, digits: usize, context: &Context) -> Result<Self> {
        Decimal::check_digits(digits)?;
        match value.recognized(context)? {
            Some(fraction) if fraction.fraction().is_some() => {
                Self::rounded(fraction, digits, context)
            }
            Some(root) => {
                let mut coordinate = Self::rounded(root.clone(), digits, context)?;
                coordinate.describe(&root, context)?;
                Ok(coordinate.with_value(value.clone()))
            }
            None => Self::rounded(value.clone(), digits, context),
        }
    }

    /// The digits alone.
    pub(crate) fn rounded(
        mut value: AlgebraicNumber,
        digits: usize,
        context: &Context,
    ) -> Result<Self> {
        if value.is_zero(context)? {
            value = 0.into();
        }
        let exact = Self {
            rational: value.as_rational(),
            exact: value.fraction().map(ToString::to_string),
            ..Self::default()
        };
        exact.with_value(value).with_digits(digits, context)
    }

    /// Adds the exact forms, given the value as a root of its minimal polynomial.
    pub(super) fn describe(&mut self, root: &AlgebraicNumber, context: &Context) -> Result<()> {
        if let Some(found) = root.description(context)? {
            self.exact = found.closed_form;
            self.root = Some(Root {
                polynomial: found.polynomial,
                number: found.number,
            });
        }
        Ok(())
    }

    /// With another number of significant digits. It is an error if there is no exact value.
    pub fn with_digits(self, digits: usize, context: &Context) -> Result<Self> {
        Decimal::check_digits(digits)?;
        let missing = || Error::Invalid("this coordinate has no exact value".into());
        let parts = self.value().ok_or_else(missing)?.rounded(digits, context)?;
        Ok(Self {
            re: parts[0].text(),
            im: parts[1].text(),
            radius: Decimal::radius(&parts),
            ..self
        })
    }

    /// The exact value. There is none in a finite field or with parameters.
    pub fn value(&self) -> Option<&AlgebraicNumber> {
        self.value.as_ref()
    }

    /// With the exact value that the digits stand for, as when they were stored apart.
    #[must_use]
    pub fn with_value(self, value: AlgebraicNumber) -> Self {
        Self {
            value: Some(value),
            ..self
        }
    }

    /// The real and the imaginary part: the fraction if the value is one, and else its digits.
    pub fn parts(&self) -> [BigRational; 2] {
        let fraction = |decimal: &str| {
            let (mantissa, exponent) = decimal.split_once('e').unwrap_or((decimal, "0"));
            let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
            let digits: BigInt = [whole, decimals].concat().parse().ok()?;
            let exponent = exponent.parse::<i32>().ok()? - decimals.len() as i32;
            Some(BigRational::from(BigInt::from(10)).pow(exponent) * digits)
        };
        let re = self.rational.clone().or_else(|| fraction(&self.re));
        [re, fraction(&self.im)].map(Option::unwrap_or_default)
    }
}

/// An algebraic number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// The coprime coefficients of its minimal polynomial, the constant one first.
    pub polynomial: Vec<BigInt>,
    /// Its place among the roots, from 1. The real ones come first, in increasing order, and
    /// then the others by real and imaginary part.
    pub number: usize,
}
