//! Exact complex numbers with a power of two as denominator, and discs around them.

use num_complex::Complex64;

use super::big::{Integer, One, Rational, SignificantBits, Zero};
use super::wide::{LOG_OF_ZERO, Wide};

/// `(re + i·im) · 2^exponent`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dyadic {
    pub re: Integer,
    pub im: Integer,
    pub exponent: i64,
}

impl Dyadic {
    pub(crate) const ZERO: Self = Self {
        re: Integer::ZERO,
        im: Integer::ZERO,
        exponent: 0,
    };

    pub(crate) fn from_integer(re: Integer) -> Self {
        Self { re, ..Self::ZERO }
    }

    pub(crate) fn from_wide(value: Wide) -> Self {
        if value.is_zero() {
            return Self::ZERO;
        }
        let exponent = value.log() - 55;
        let mantissa = value.scaled(exponent);
        Self {
            re: (mantissa.re as i64).into(),
            im: (mantissa.im as i64).into(),
            exponent,
        }
    }

    fn bits(&self) -> i64 {
        self.re.significant_bits().max(self.im.significant_bits()) as i64
    }

    /// As [`Wide::log`].
    pub(crate) fn log(&self) -> i64 {
        match self.bits() {
            0 => LOG_OF_ZERO,
            bits => self.exponent + bits - 1,
        }
    }

    /// With a relative error below 2^-52.
    pub(crate) fn to_wide(&self) -> Wide {
        let shift = (self.bits() - 62).max(0);
        let top = |part: &Integer| i64::try_from(&(part >> shift)).unwrap_or(0) as f64;
        Wide::new(
            Complex64::new(top(&self.re), top(&self.im)),
            self.exponent + shift,
        )
    }

    /// The nearest multiple of `2^exponent`.
    pub(crate) fn rounded(&self, exponent: i64) -> Self {
        let round =
            |part: &Integer| ((part << (self.exponent - exponent + 1)) + Integer::ONE) >> 1u32;
        Self {
            re: round(&self.re),
            im: round(&self.im),
            exponent,
        }
    }

    pub(crate) fn real_part(&self) -> Self {
        Self {
            re: self.re.clone(),
            im: Integer::ZERO,
            exponent: self.exponent,
        }
    }

    pub(crate) fn imaginary_part(&self) -> Self {
        Self {
            re: self.im.clone(),
            im: Integer::ZERO,
            exponent: self.exponent,
        }
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self {
            re: self.re.clone(),
            im: -&self.im,
            exponent: self.exponent,
        }
    }

    /// The real part as a fraction.
    pub(crate) fn real_fraction(&self) -> Rational {
        Rational::from(&self.re) << self.exponent
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let (own, its) = (self.exponent - exponent, other.exponent - exponent);
        Self {
            re: (&self.re << own) - (&other.re << its),
            im: (&self.im << own) - (&other.im << its),
            exponent,
        }
    }

    pub(crate) fn neg(&self) -> Self {
        Self {
            re: -&self.re,
            im: -&self.im,
            exponent: self.exponent,
        }
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        Self {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
            exponent: self.exponent + other.exponent,
        }
    }

    /// The quotient by a non-zero number, within `2^(exponent + 1)`.
    pub(crate) fn div(&self, divisor: &Self, exponent: i64) -> Self {
        let norm = &divisor.re * &divisor.re + &divisor.im * &divisor.im;
        let shift = self.exponent - divisor.exponent - exponent;
        let part = |n: Integer| {
            if shift >= 0 {
                (n << shift) / &norm
            } else {
                n / (&norm << -shift)
            }
        };
        Self {
            re: part(&self.re * &divisor.re + &self.im * &divisor.im),
            im: part(&self.im * &divisor.re - &self.re * &divisor.im),
            exponent,
        }
    }
}

/// A disc of radius `2^radius`.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub center: Dyadic,
    pub radius: i64,
}

impl Ball {
    /// How many leading bits of the centre are right. If positive, the disc excludes 0.
    pub(crate) fn accuracy(&self) -> i64 {
        self.center.log() - self.radius
    }

    /// Balls around the real and the imaginary part.
    pub(crate) fn parts(&self) -> [Self; 2] {
        [self.center.real_part(), self.center.imaginary_part()].map(|center| Self {
            center,
            radius: self.radius,
        })
    }

    /// The quotient, unless the divisor is too near 0.
    pub(crate) fn div(&self, divisor: &Self) -> Option<Self> {
        if divisor.accuracy() < 1 {
            return None;
        }
        // |a/b - c/d| ≤ (|a - c| + |c/d|·|b - d|) / |b|, and |b| ≥ |d|/2.
        let least = divisor.center.log();
        let quotient = self.center.log() + 2 - least;
        let error = self.radius.max(quotient + divisor.radius) + 2 - least;
        Some(Self {
            center: self.center.div(&divisor.center, error - 1),
            radius: error + 1,
        })
    }
}
