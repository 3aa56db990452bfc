//! Complex floating-point numbers with 53 bits and an exponent that does not overflow.

use std::ops::{Add, Mul, Neg, Sub};

use num_complex::Complex64;

/// `mantissa · 2^exponent`, where the larger part of the mantissa lies in `[1, 2)` unless both are 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wide {
    mantissa: Complex64,
    exponent: i64,
}

/// The exponent of 0: below all others, with room for a few sums.
pub(crate) const LOG_OF_ZERO: i64 = i64::MIN / 16;

#[inline]
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1023) + 1023) as u64) << 52)
}

impl Wide {
    pub(crate) const ZERO: Self = Self {
        mantissa: Complex64::ZERO,
        exponent: LOG_OF_ZERO,
    };
    pub(crate) const ONE: Self = Self {
        mantissa: Complex64::ONE,
        exponent: 0,
    };

    /// What is not a finite number becomes 0.
    #[inline]
    pub(crate) fn new(mantissa: Complex64, exponent: i64) -> Self {
        let biased = |part: f64| (part.to_bits() >> 52 & 0x7ff) as i64;
        match biased(mantissa.re).max(biased(mantissa.im)) {
            0 | 2046.. => Self::ZERO,
            top => Self {
                mantissa: mantissa * power_of_two(1023 - top),
                exponent: exponent + top - 1023,
            },
        }
    }

    pub(crate) fn is_zero(self) -> bool {
        self.exponent == LOG_OF_ZERO
    }

    /// `2^log ≤ |self| < 2^(log + 2)`, unless it is 0.
    #[inline]
    pub(crate) fn log(self) -> i64 {
        self.exponent
    }

    /// The binary logarithm of the absolute value.
    pub(crate) fn log2(self) -> f64 {
        self.exponent as f64 + self.mantissa.norm().max(1.0).log2()
    }

    /// `self / 2^exponent` in plain doubles, saturating.
    #[inline]
    pub(crate) fn scaled(self, exponent: i64) -> Complex64 {
        self.mantissa * power_of_two(self.exponent - exponent)
    }

    /// Between the absolute value and √2 times it.
    #[inline]
    pub(crate) fn l1_norm(self) -> Self {
        Self::new(self.mantissa.l1_norm().into(), self.exponent)
    }

    /// The reciprocal; 0 for 0.
    #[inline]
    pub(crate) fn reciprocal(self) -> Self {
        Self::new(self.mantissa.inv(), -self.exponent)
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.scaled(exponent) + other.scaled(exponent), exponent)
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            mantissa: -self.mantissa,
            ..self
        }
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(
            self.mantissa * other.mantissa,
            self.exponent + other.exponent,
        )
    }
}
