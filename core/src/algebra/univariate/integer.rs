//! Dense polynomials over the integers, and modulo a big number.

use super::{UniPoly, UniRing};
use crate::algebra::field::{PrimeField, Rationals};
use crate::arith::big::{self, *};
use crate::arith::convolution::{DivRem, convolve, pack, unpack};
use crate::runtime::supervision::{heed, heed_supervisor};
use crate::{Context, Result};

/// Coefficients from the constant one up; the last is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct IntPoly(Vec<Integer>);

impl IntPoly {
    pub(crate) fn new(coefficients: impl IntoIterator<Item = Integer>) -> Self {
        let mut coefficients: Vec<_> = coefficients.into_iter().collect();
        while coefficients.pop_if(|c| *c == 0).is_some() {}
        heed();
        Self(coefficients)
    }

    /// The fractions times their least common denominator, and that denominator.
    pub(crate) fn clear_denominators(fractions: &[Rational]) -> (Self, Natural) {
        let common = big::common_denominator(fractions);
        let scaled = |q: &Rational| {
            let factor = (&common).div_exact(q.denominator_ref());
            Integer::from_sign_and_abs(*q >= 0, factor * q.numerator_ref())
        };
        (Self::new(fractions.iter().map(scaled)), common)
    }

    /// The multiple with coprime integer coefficients and a positive leading one.
    pub(crate) fn from_fractions(fractions: &[Rational]) -> Self {
        Self::clear_denominators(fractions).0.primitive()
    }

    pub(crate) fn from_residues(f: &UniPoly<PrimeField>) -> Self {
        Self::new(f.coefficients().iter().map(|&c| c.into()))
    }

    /// The monic multiple.
    pub(crate) fn monic(&self) -> UniPoly<Rationals> {
        let fraction = |c| big::fraction(c, self.leading());
        UniRing(&Rationals).poly(self.0.iter().map(fraction))
    }

    pub(crate) fn image(&self, field: &PrimeField) -> UniPoly<PrimeField> {
        let (ring, p) = (UniRing(field), field.modulus());
        let word = p.add(p.reduce(u64::MAX), 1);
        let weights = ring.powers(&word, self.norm_bits() as usize / 64 + 1);
        ring.poly(self.0.iter().map(|c| {
            let limbs = c.unsigned_abs_ref().limbs().zip(&weights);
            let sum: u128 = limbs.map(|(l, &w)| u128::from(l) * u128::from(w)).sum();
            let residue = p.add(
                p.mul(p.reduce((sum >> 64) as u64), word),
                p.reduce(sum as u64),
            );
            if *c < 0 { p.neg(residue) } else { residue }
        }))
    }

    pub(crate) fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn coefficient(&self, power: usize) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.0.get(power).unwrap_or(&ZERO)
    }

    pub(crate) fn leading(&self) -> &Integer {
        self.coefficient(self.degree())
    }

    /// A bound on the bits of the Euclidean norm.
    pub(crate) fn norm_bits(&self) -> u64 {
        let height = self.0.iter().map(|c| c.significant_bits()).max();
        height.unwrap_or(0) + self.0.len().significant_bits().div_ceil(2)
    }

    /// Without content, and with a positive leading coefficient.
    pub(crate) fn primitive(self) -> Self {
        let content = big::content(self.0.iter().rev().map(Integer::unsigned_abs_ref));
        let content = Integer::from_sign_and_abs(*self.leading() >= 0, content);
        Self(self.0.into_iter().map(|c| c.div_exact(&content)).collect())
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        let length = self.0.len().max(other.0.len());
        Self::new((0..length).map(|k| self.coefficient(k) + other.coefficient(k)))
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        let length = self.0.len().max(other.0.len());
        Self::new((0..length).map(|k| self.coefficient(k) - other.coefficient(k)))
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        Self(convolve(&self.0, &other.0))
    }

    pub(crate) fn scale(&self, factor: &Integer) -> Self {
        Self::new(self.0.iter().map(|c| product(c, factor)))
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        Self::new(terms.map(|(power, c)| c * Integer::from(power)))
    }

    /// The quotient by a non-zero divisor, if it is a polynomial over the integers.
    pub(crate) fn exact_quotient(&self, divisor: &Self, context: &Context) -> Result<Option<Self>> {
        const PACKED_FROM: usize = 40;
        if divisor
            .degree()
            .min(self.degree().saturating_sub(divisor.degree()))
            >= PACKED_FROM
        {
            // One division of numbers settles it, unless the quotient is unusually large.
            let bits = self.norm_bits().max(divisor.norm_bits()) + 16;
            let (quotient, excess) = pack(&self.0, bits).div_rem(pack(&divisor.0, bits));
            if excess != 0 {
                return Ok(None);
            }
            let quotient = Self(unpack(&quotient, bits));
            if quotient.mul(divisor) == *self {
                return Ok(Some(quotient));
            }
        }
        // Mignotte's bound stops a hopeless division before its numbers grow.
        let most_bits = self.norm_bits() + self.degree() as u64;
        let mut rest = self.0.clone();
        let mut quotient = Vec::new();
        while let Some(top) = (rest.len() > divisor.degree())
            .then(|| rest.pop())
            .flatten()
        {
            context.check()?;
            let (digit, excess) = top.div_rem(divisor.leading());
            if excess != 0 || digit.significant_bits() > most_bits {
                return Ok(None);
            }
            let shift = rest.len() - divisor.degree();
            for (target, c) in rest[shift..].iter_mut().zip(&divisor.0) {
                target.sub_mul_assign(c, &digit);
            }
            quotient.push(digit);
        }
        let is_exact = rest.iter().all(|c| *c == 0);
        Ok(is_exact.then(|| Self::new(quotient.into_iter().rev())))
    }

    /// The remainder of a multiple of this polynomial by a non-zero divisor, and the multiplier.
    pub(crate) fn pseudo_remainder(&self, divisor: &Self) -> (Self, Integer) {
        let steps = self.0.len().saturating_sub(divisor.degree());
        let scale = divisor.leading().pow(steps as u64);
        let mut rest = self.scale(&scale).0;
        for shift in (0..steps).rev() {
            heed_supervisor();
            let digit = rest.pop().unwrap_or_default().div_exact(divisor.leading());
            for (target, c) in rest[shift..].iter_mut().zip(&divisor.0) {
                *target -= c * &digit;
            }
        }
        (Self::new(rest), scale)
    }

    /// With coefficients in `0..modulus`.
    pub(crate) fn modulo(&self, modulus: &Integer) -> Self {
        Self::new(self.0.iter().map(|c| remainder(c, modulus)))
    }

    /// With coefficients of least absolute value.
    pub(crate) fn balanced(&self, modulus: &Integer) -> Self {
        Self::new(self.0.iter().map(|c| balanced(c, modulus)))
    }

    pub(crate) fn evaluate(&self, point: &Rational) -> Rational {
        let (top, bottom) = (
            big::numerator(point),
            Integer::from(point.denominator_ref()),
        );
        let (mut sum, mut power) = (Integer::ZERO, Integer::ONE);
        for coefficient in self.0.iter().rev() {
            heed();
            power *= &bottom;
            sum = sum * &top + coefficient * &power;
        }
        big::fraction(&sum, &power)
    }

    pub(crate) fn evaluate_modulo(&self, point: &Integer, modulus: &Integer) -> Integer {
        let step = |sum: Integer, c: &Integer| remainder(&(product(&sum, point) + c), modulus);
        self.0.iter().rfold(Integer::ZERO, step)
    }

    fn truncated(&self, length: usize) -> Self {
        Self::new(self.0.iter().take(length).cloned())
    }

    /// The first `length` coefficients in reverse order.
    fn reversed(&self, length: usize) -> Self {
        Self::new((0..length).rev().map(|k| self.coefficient(k).clone()))
    }

    /// The quotient and remainder by a monic divisor, modulo a number.
    pub(crate) fn divide_modulo(&self, divisor: &Self, modulus: &Integer) -> (Self, Self) {
        const NEWTON_FROM: usize = 24;
        let degree = divisor.degree();
        let length = self.0.len().saturating_sub(degree);
        if length.min(degree) < NEWTON_FROM {
            let mut rest = self.0.clone();
            for shift in (0..length).rev() {
                let (low, high) = rest.split_at_mut(shift + degree);
                high[0] = remainder(&high[0], modulus);
                for (target, c) in low[shift..].iter_mut().zip(&divisor.0) {
                    *target -= product(c, &high[0]);
                }
            }
            let quotient = rest.split_off(degree.min(rest.len()));
            return (Self::new(quotient), Self(rest).modulo(modulus));
        }
        let low_product = |f: &Self, g: &Self, length| {
            f.truncated(length).mul(g).truncated(length).modulo(modulus)
        };
        let (series, two) = (divisor.reversed(degree + 1), Self(vec![2.into()]));
        let mut inverse = Self(vec![Integer::ONE]);
        for halvings in (0..length.significant_bits()).rev() {
            let precision = length.div_ceil(1 << halvings);
            let correction = two.sub(&low_product(&series, &inverse, precision));
            inverse = low_product(&correction, &inverse, precision);
        }
        let top = self
            .reversed(self.0.len())
            .truncated(length)
            .modulo(modulus);
        let quotient = low_product(&top, &inverse, length).reversed(length);
        let remainder = self.sub(&quotient.truncated(degree).mul(divisor));
        (quotient, remainder.truncated(degree).modulo(modulus))
    }
}

/// The residue of least absolute value.
pub(crate) fn balanced(n: &Integer, modulus: &Integer) -> Integer {
    let residue = remainder(n, modulus);
    if (&residue << 1u32) > *modulus {
        residue - modulus
    } else {
        residue
    }
}
