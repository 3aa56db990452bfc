//! The angle of a point on the unit circle in fixed point, with a bound on its error: the angle is
//! halved until Gregory's series for the arctangent converges quickly.

use std::cmp::Ordering;

use super::angles::Direction;
use crate::algebra::algebraic::AlgebraicNumber;
use crate::arith::big::{self, *};
use crate::{Context, Error, Result};

/// The cosine and sine are off by 2 units, a tangent from them by 5, its arctangent by 7, and π by 8.
/// Twice the one plus the other is below 2 to this power.
const ERROR_BITS: u64 = 5;

/// An angle and π, as multiples of `2^-bits`.
pub(super) struct Angle {
    value: Integer,
    pi: Integer,
    bits: u64,
}

impl Angle {
    /// `sign` is that of the angle, which digits cannot tell near ±π.
    pub fn of(direction: &Direction, sign: Ordering, bits: u64, context: &Context) -> Result<Self> {
        let precision =
            u32::try_from(bits).map_err(|_| Error::Limit("this angle is too near 0".into()))?;
        let fixed = |x: &AlgebraicNumber| -> Result<Integer> {
            let [[low, _], _] = x.enclosure(precision, context)?;
            let low = big::from_ratio(&low);
            Ok((big::numerator(&low) << bits) / Integer::from(low.denominator_ref()))
        };
        let (cosine, sine, one) = (
            fixed(direction.cosine)?,
            fixed(direction.sine)?,
            Integer::ONE << bits,
        );
        let pi = arctangent(one.clone(), bits, context)? << 2u32;
        // The tangent of half the angle with the nearer end of the horizontal axis.
        let tangent = (sine << bits) / (one + (&cosine).abs());
        let to_axis = arctangent(tangent, bits, context)? << 1u32;
        let value = match sign {
            _ if cosine >= 0 => to_axis,
            Ordering::Less => -&pi - to_axis,
            _ => &pi - to_axis,
        };
        Ok(Self { value, pi, bits })
    }

    /// How many leading bits are right.
    pub fn accuracy(&self) -> u64 {
        self.value.significant_bits().saturating_sub(ERROR_BITS + 1)
    }

    pub fn value(&self) -> Rational {
        Rational::from(&self.value) >> self.bits
    }

    /// The fraction k/n with n up to `bound` that the angle cannot be told from, in units of π.
    pub fn near_multiple_of_pi(&self, bound: u64) -> Option<(i64, u32)> {
        let nearest =
            Rational::from_integers_ref(&self.value, &self.pi).approximate(&bound.max(1).into());
        let (k, n) = (
            big::numerator(&nearest),
            Integer::from(nearest.denominator_ref()),
        );
        let gap = (&self.value * &n - &self.pi * &k).abs();
        (gap <= &n << (ERROR_BITS + 1))
            .then_some((i64::try_from(&k).ok()?, u32::try_from(&n).ok()?))
    }
}

/// The arctangent of `x·2^-bits`, which is hardly above 1 in size, within 2 units.
fn arctangent(x: Integer, bits: u64, context: &Context) -> Result<Integer> {
    // This balances the square roots against the terms of the series.
    let halvings = bits.isqrt() / 2 + 1;
    // Each step loses a few units, which the doublings at the end magnify.
    let guard = halvings + 40;
    let scale = bits + guard;
    let (one, mut x) = (Integer::ONE << scale, x << guard);
    for _ in 0..halvings {
        context.check()?;
        let secant = ((&one << scale) + &x * &x).floor_sqrt();
        x = (x << scale) / (&one + secant);
    }
    let square = (&x * &x) >> scale;
    let (mut sum, mut power, mut odd) = (Integer::ZERO, x, 1u64);
    while power.significant_bits() > 1 {
        context.check()?;
        sum += &power / Integer::from(odd);
        power = -((power * &square) >> scale);
        odd += 2;
    }
    Ok(sum >> (guard - halvings))
}
