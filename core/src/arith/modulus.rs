//! Arithmetic modulo a prime below 2^31, by Barrett's reduction.

use super::big::{Integer, Natural, Rational};

/// A prime below 2^31 with its precomputed reciprocal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulus {
    prime: u32,
    reciprocal: u64,
}

impl Modulus {
    pub(crate) fn new(prime: u32) -> Self {
        debug_assert!((2..1 << 31).contains(&prime));
        Self {
            prime,
            reciprocal: u64::MAX / u64::from(prime),
        }
    }

    pub(crate) fn prime(self) -> u32 {
        self.prime
    }

    #[inline]
    pub(crate) fn reduce(self, n: u64) -> u32 {
        let quotient = ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (n - quotient * u64::from(self.prime)) as u32;
        rest.min(rest.wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn add(self, a: u32, b: u32) -> u32 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn neg(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline]
    pub(crate) fn sub(self, a: u32, b: u32) -> u32 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.prime))
    }

    #[inline]
    pub(crate) fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// The inverse of a non-zero residue, by Euclid's algorithm.
    pub(crate) fn inverse(self, a: u32) -> u32 {
        let (mut r, mut next_r) = (self.prime, a);
        let (mut t, mut next_t) = (0i64, 1i64);
        while next_r != 0 {
            let quotient = r / next_r;
            (r, next_r) = (next_r, r - quotient * next_r);
            (t, next_t) = (next_t, t - i64::from(quotient) * next_t);
        }
        (if t < 0 { t + i64::from(self.prime) } else { t }) as u32
    }

    /// The representative of least absolute value.
    pub(crate) fn symmetric(self, a: u32) -> i64 {
        i64::from(a)
            - if a > self.prime / 2 {
                i64::from(self.prime)
            } else {
                0
            }
    }

    pub(crate) fn of_natural(self, n: &Natural) -> u32 {
        let halves = n.limbs().rev().flat_map(|l| [l >> 32, l & 0xffff_ffff]);
        halves.fold(0, |high, half| self.reduce(u64::from(high) << 32 | half))
    }

    pub(crate) fn of_integer(self, n: &Integer) -> u32 {
        let residue = self.of_natural(n.unsigned_abs_ref());
        if *n < 0 { self.neg(residue) } else { residue }
    }

    /// The image of a fraction, unless the prime divides its denominator.
    pub(crate) fn of_rational(self, q: &Rational) -> Option<u32> {
        let top = self.of_natural(q.numerator_ref());
        let residue = match self.of_natural(q.denominator_ref()) {
            0 => return None,
            1 => top,
            bottom => self.mul(top, self.inverse(bottom)),
        };
        Some(if *q < 0 { self.neg(residue) } else { residue })
    }
}
