//! Discs around a number, to any precision.

use std::sync::{Arc, PoisonError};

use num_rational::BigRational;

use super::disc::{Disc, PARTS, Part};
use super::function::too_large;
use super::number::{AlgebraicNumber, Step};
use crate::arith::big::{self, Rational, Zero};
use crate::{Context, Error, Result};

/// The precision of a first look. Solving leaves more than this.
pub(super) const FIRST_BITS: i64 = 64;

/// Neither a precision nor the logarithm of a product goes beyond this.
const MOST_BITS: i64 = 1 << 26;

/// The precision to try next.
pub(super) fn finer(bits: i64) -> Result<i64> {
    match bits < MOST_BITS {
        true => Ok((2 * bits).max(FIRST_BITS)),
        false => Err(Error::Limit(format!(
            "{MOST_BITS} bits do not settle this algebraic number"
        ))),
    }
}

impl AlgebraicNumber {
    pub(super) fn known_disc(&self, bits: i64) -> Option<Arc<Disc>> {
        let known = self.0.disc.lock().unwrap_or_else(PoisonError::into_inner);
        (known.as_ref().filter(|known| known.0 >= bits)).map(|known| known.1.clone())
    }

    /// The disc from arithmetic with this many bits, unless they are too few to divide by some
    /// operand or take its root.
    pub(super) fn disc(&self, bits: i64, context: &Context) -> Result<Option<Arc<Disc>>> {
        let is_known = |part: &Self| part.known_disc(bits).is_some();
        if !is_known(self) {
            for part in self.parts(is_known) {
                let Some(mut disc) = part.disc_from_operands(bits, context)? else {
                    return Ok(None);
                };
                if part.is_known_real() {
                    disc = disc.part(Part::Real);
                }
                let mut known = part.0.disc.lock().unwrap_or_else(PoisonError::into_inner);
                if known.as_ref().is_none_or(|known| known.0 < bits) {
                    *known = Some((bits, Arc::new(disc)));
                }
            }
        }
        Ok(self.known_disc(bits))
    }

    fn disc_from_operands(&self, bits: i64, context: &Context) -> Result<Option<Disc>> {
        context.charge(bits as u64 / 16)?;
        Ok(
            match self.step().map(|a| a.known_disc(bits), Clone::clone) {
                Step::Rational(q) => Some(Disc::of_fraction(&q, bits)),
                Step::Element(a) => {
                    (a.function.discs(&a.set, &[a.index], bits, context)?).swap_remove(0)
                }
                Step::Sum([Some(a), Some(b)]) => Some(a.add(&b, bits)),
                Step::Product([Some(a), Some(b)]) => {
                    let product = a.mul(&b, bits);
                    match product.reach().abs() > MOST_BITS as f64 {
                        true if product.excludes_zero() => return Err(too_large()),
                        true if product.reach() > 0.0 => None,
                        _ => Some(product),
                    }
                }
                Step::Inverse(Some(a)) => a.inverse(bits),
                Step::Root(Some(a), index) => a.root(index, bits),
                _ => None,
            },
        )
    }

    /// Raises the precision from `bits` until `answer` can tell something from the disc.
    pub(super) fn refine<T>(
        &self,
        mut bits: i64,
        context: &Context,
        mut answer: impl FnMut(&Disc) -> Result<Option<T>>,
    ) -> Result<T> {
        loop {
            if let Some(disc) = self.disc(bits, context)?
                && let Some(found) = answer(&disc)?
            {
                return Ok(found);
            }
            bits = finer(bits)?;
        }
    }

    /// Some disc, from this precision or the least above it that gives one.
    pub(super) fn rough_disc(&self, bits: i64, context: &Context) -> Result<Arc<Disc>> {
        match self.disc(bits, context)? {
            Some(disc) => Ok(disc),
            None => self.rough_disc(finer(bits)?, context),
        }
    }

    /// The ends of intervals around the real and the imaginary part, each at most `2^-bits` wide.
    pub fn enclosure(&self, bits: u32, context: &Context) -> Result<[[BigRational; 2]; 2]> {
        let start = (i64::from(bits) + 8).max(FIRST_BITS);
        let intervals = match self.fraction() {
            Some(q) => [[q.clone(), q.clone()], [Rational::ZERO, Rational::ZERO]],
            None => self.refine(start, context, |disc| {
                let is_narrow = disc.radius <= -f64::from(bits) - 2.0;
                Ok(is_narrow.then(|| PARTS.map(|part| disc.interval(part))))
            })?,
        };
        Ok(intervals.map(|ends| ends.each_ref().map(big::to_ratio)))
    }
}
