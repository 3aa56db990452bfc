//! Rounding to significant decimal digits.

use super::AlgebraicNumber;
use super::disc::{PARTS, Part};
use super::enclosure::FIRST_BITS;
use crate::arith::big::*;
use crate::{Context, Error, Result};

/// The most significant digits that can be asked for.
pub const MOST_DIGITS: usize = 100_000;

/// A part is rounded once it is known to this many bits beyond its digits.
const GUARD_BITS: i64 = 10;

/// A part that is this many more bits from a tie is suspected of being one.
const TIE_BITS: i64 = 64;

/// `mantissa · 10^unit`, where the mantissa has all the significant digits or is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    mantissa: Integer,
    unit: i64,
    is_exact: bool,
}

impl Decimal {
    pub(crate) const ZERO: Self = Self {
        mantissa: Integer::ZERO,
        unit: 0,
        is_exact: true,
    };

    /// The nearest decimal with this many digits. `is_exact` tells whether `value` is the true one.
    pub(crate) fn new(value: &Rational, is_exact: bool, digits: usize) -> Self {
        if *value == 0 {
            return Self::ZERO;
        }
        let (top, bottom) = (value.numerator_ref(), value.denominator_ref());
        let ten_to = |exponent: i64| Natural::from(10u32).pow(exponent.max(0) as u64);
        let bits = top.significant_bits() as i64 - bottom.significant_bits() as i64;
        // This is not above the right unit, so the search goes upwards.
        let mut unit = ((bits - 1) as f64 * std::f64::consts::LOG10_2 - 1e-3).floor() as i64 + 1
            - digits as i64;
        let limit = ten_to(digits as i64);
        loop {
            let (top, bottom) = (top * ten_to(-unit), bottom * ten_to(unit));
            let rounded = ((&top << 1u32) + &bottom) / (&bottom << 1u32);
            if rounded < limit {
                let is_exact = is_exact && &rounded * bottom == top;
                return Self {
                    mantissa: Integer::from_sign_and_abs(*value > 0, rounded),
                    unit,
                    is_exact,
                };
            }
            unit += 1;
        }
    }

    pub(crate) fn check_digits(digits: usize) -> Result<()> {
        match digits {
            1..=MOST_DIGITS => Ok(()),
            _ => Err(Error::Invalid(format!(
                "the number of digits must lie between 1 and {MOST_DIGITS}"
            ))),
        }
    }

    /// The bits that a value must be known to before it is rounded.
    pub(crate) fn bits_for(digits: usize) -> i64 {
        (digits as f64 * std::f64::consts::LOG2_10).ceil() as i64 + GUARD_BITS
    }

    /// The mantissa, and the power of ten that it counts.
    pub(crate) fn parts(&self) -> (num_bigint::BigInt, i64) {
        (to_bigint(&self.mantissa), self.unit)
    }

    fn value(&self) -> Rational {
        Rational::from(&self.mantissa) * Rational::from(10).pow(self.unit)
    }

    /// One unit of the last digit of the coarsest part that is not exact, or `0`.
    pub(crate) fn radius(parts: &[Self]) -> String {
        let units = parts
            .iter()
            .filter(|part| !part.is_exact)
            .map(|part| part.unit);
        units
            .max()
            .map_or_else(|| "0".into(), |unit| format!("1e{unit}"))
    }

    pub(crate) fn text(&self) -> String {
        let digits = self.mantissa.unsigned_abs_ref().to_string();
        let sign = if self.mantissa < 0 { "-" } else { "" };
        let whole = digits.len() as i64 + self.unit;
        match whole {
            _ if self.unit == 0 => format!("{sign}{digits}"),
            1.. if self.unit < 0 => format!(
                "{sign}{}.{}",
                &digits[..whole as usize],
                &digits[whole as usize..]
            ),
            -4..=0 => format!("{sign}0.{}{digits}", "0".repeat(-whole as usize)),
            _ if digits.len() == 1 => format!("{sign}{digits}e{}", whole - 1),
            _ => format!("{sign}{}.{}e{}", &digits[..1], &digits[1..], whole - 1),
        }
    }
}

impl AlgebraicNumber {
    /// The real and the imaginary part with this many significant digits, such as `-3.146` or
    /// `1.268e30`. They are correctly rounded, a tie away from 0, and a part is `0` only if it is zero.
    pub fn decimal(&self, digits: usize, context: &Context) -> Result<[String; 2]> {
        Decimal::check_digits(digits)?;
        let [re, im] = PARTS.map(|part| self.correctly_rounded(part, digits, context));
        Ok([re?.text(), im?.text()])
    }

    /// The parts to within a unit of their last digit. That spares the exact test of a tie.
    pub(crate) fn rounded(&self, digits: usize, context: &Context) -> Result<[Decimal; 2]> {
        let [re, im] = PARTS.map(|part| {
            let bits = Decimal::bits_for(digits);
            self.round_with(part, digits, context, |disc| {
                let disc = disc.part(part);
                let round = || Decimal::new(&disc.center.real_fraction(), false, digits);
                Ok((disc.accuracy() >= bits as f64).then(round))
            })
        });
        Ok([re?, im?])
    }

    fn correctly_rounded(&self, part: Part, digits: usize, context: &Context) -> Result<Decimal> {
        let mut may_tie = true;
        self.round_with(part, digits, context, |disc| {
            let spare_bits = disc.part(part).accuracy() - Decimal::bits_for(digits) as f64;
            if spare_bits < 0.0 {
                return Ok(None);
            }
            let [low, high] = disc
                .interval(part)
                .map(|end| Decimal::new(&end, false, digits));
            if low == high {
                return Ok(Some(low));
            }
            if spare_bits > TIE_BITS as f64 && std::mem::take(&mut may_tie) {
                let tie = (low.value() + high.value()) >> 1u32;
                let exact = match part {
                    Part::Real => self.re(context)?,
                    Part::Imaginary => self.im(context)?,
                };
                if exact.equals(&tie.clone().into(), context)? {
                    return Ok(Some(Decimal::new(&tie, true, digits)));
                }
            }
            Ok(None)
        })
    }

    /// A part that is 0 or belongs to a fraction, or else what `round` makes of ever smaller discs.
    fn round_with(
        &self,
        part: Part,
        digits: usize,
        context: &Context,
        round: impl FnMut(&super::disc::Disc) -> Result<Option<Decimal>>,
    ) -> Result<Decimal> {
        match self.fraction() {
            _ if self.lacks(part, context)? => Ok(Decimal::ZERO),
            Some(q) => Ok(Decimal::new(q, true, digits)),
            None => self.refine(Self::working_bits(digits), context, round),
        }
    }

    /// The precision that mostly suffices for this many digits of a coordinate.
    pub(crate) fn working_bits(digits: usize) -> i64 {
        (Decimal::bits_for(digits) + 48).max(FIRST_BITS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_round_to_their_significant_digits() {
        for (fraction, digits, text, radius) in [
            ("0", 5, "0", "0"),
            ("1", 1, "1", "0"),
            ("-1/8", 4, "-0.1250", "0"),
            ("2/3", 3, "0.667", "1e-3"),
            ("9996/1000", 3, "10.0", "1e-1"),
            ("1/30000", 2, "0.000033", "1e-6"),
            ("1/300000", 2, "3.3e-6", "1e-7"),
            ("123456", 6, "123456", "0"),
            ("123456", 3, "1.23e5", "1e3"),
            ("-95", 1, "-1e2", "1e2"),
        ] {
            let decimal = Decimal::new(&fraction.parse().unwrap(), true, digits);
            assert_eq!(
                (&*decimal.text(), &*Decimal::radius(&[decimal])),
                (text, radius)
            );
        }
    }
}
