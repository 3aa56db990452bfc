//! Z/p for primes from 2^31 to 2^63, beyond the reach of the vector kernels.

use super::{Field, FieldKind, Sealed};
use crate::arith::big::{Natural, Rational};
use crate::arith::convolution::ModInverse;
use crate::{Error, Result};

/// Residues in `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BigPrimeField(pub u64);

impl BigPrimeField {
    fn symmetric(self, a: u64) -> i64 {
        a as i64 - if a > self.0 / 2 { self.0 as i64 } else { 0 }
    }

    fn of_natural(self, n: &Natural) -> u64 {
        let step = |high: u128, limb| (high << 64 | u128::from(limb)) % u128::from(self.0);
        n.limbs().rev().fold(0, step) as u64
    }
}

impl Sealed for BigPrimeField {}

impl Field for BigPrimeField {
    type Elem = u64;

    fn characteristic(&self) -> u64 {
        self.0
    }

    fn integer(&self, n: i64) -> u64 {
        n.rem_euclid(self.0 as i64) as u64
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.0))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.0 - a }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        (u128::from(*a) * u128::from(*b) % u128::from(self.0)) as u64
    }

    fn inverse(&self, a: &u64) -> Result<u64> {
        let inverse = (*a != 0).then(|| a.mod_inverse(self.0));
        inverse.flatten().ok_or(Error::DivisionByZero)
    }

    fn write(&self, text: &mut String, a: &u64) {
        *text += &self.symmetric(*a).to_string();
    }

    fn holds(&self, a: &u64) -> bool {
        *a < self.0
    }

    fn kind(&self) -> FieldKind {
        FieldKind::General
    }

    fn embed(&self, q: &Rational) -> Option<u64> {
        let [top, bottom] = [q.numerator_ref(), q.denominator_ref()].map(|n| self.of_natural(n));
        let residue = self.div(&top, &bottom).ok()?;
        Some(if *q < 0 { self.neg(&residue) } else { residue })
    }

    fn lift(&self, a: &u64) -> Option<Rational> {
        Some(self.symmetric(*a).into())
    }
}
