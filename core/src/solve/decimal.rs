//! Rounding to significant decimal digits.

use super::{Coordinate, Root};
use crate::arith::ball::Ball;
use crate::arith::big::{self, *};

/// `mantissa · 10^unit`, where the mantissa has all the significant digits or is 0.
#[derive(Clone, Debug)]
pub(super) struct Decimal {
    mantissa: Integer,
    unit: i64,
    is_exact: bool,
}

impl Decimal {
    pub(super) const ZERO: Self = Self {
        mantissa: Integer::ZERO,
        unit: 0,
        is_exact: true,
    };

    /// The nearest decimal with this many digits. `is_exact` tells whether `value` is the true one.
    pub(super) fn new(value: &Rational, is_exact: bool, digits: usize) -> Self {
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

    pub(super) fn negated(&self) -> Self {
        Self {
            mantissa: -&self.mantissa,
            ..*self
        }
    }

    /// Orders decimals with equally many digits by value.
    pub(super) fn sort_key(&self) -> (i64, i64, &Integer) {
        let sign = i64::from(self.mantissa > 0) - i64::from(self.mantissa < 0);
        (sign, sign * self.unit, &self.mantissa)
    }

    fn text(&self) -> String {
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

/// A rounded complex number, within one unit of the last digit of its coarser part.
#[derive(Clone, Debug)]
pub(super) struct Rounded {
    pub re: Decimal,
    pub im: Decimal,
    pub rational: Option<Rational>,
    /// Around a value that is not known to be rational.
    pub disc: Option<Ball>,
    pub root: Option<Root>,
    pub closed_form: Option<String>,
}

impl Rounded {
    pub(super) fn of_fraction(value: Rational, digits: usize) -> Self {
        Self {
            re: Decimal::new(&value, true, digits),
            im: Decimal::ZERO,
            rational: Some(value),
            disc: None,
            root: None,
            closed_form: None,
        }
    }

    pub(super) fn conjugate(&self) -> Self {
        Self {
            im: self.im.negated(),
            disc: self.disc.as_ref().map(|disc| Ball {
                center: disc.center.conjugate(),
                radius: disc.radius,
            }),
            ..self.clone()
        }
    }

    pub(super) fn into_coordinate(self) -> Coordinate {
        let unit = [&self.re, &self.im]
            .into_iter()
            .filter(|part| !part.is_exact)
            .map(|part| part.unit)
            .max();
        Coordinate {
            re: self.re.text(),
            im: self.im.text(),
            radius: unit.map_or_else(|| "0".into(), |unit| format!("1e{unit}")),
            exact: (self.rational.as_ref().map(Rational::to_string)).or(self.closed_form),
            root: self.root,
            rational: self.rational.as_ref().map(big::to_ratio),
        }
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
            let coordinate =
                Rounded::of_fraction(fraction.parse().unwrap(), digits).into_coordinate();
            assert_eq!((&*coordinate.re, &*coordinate.radius), (text, radius));
        }
    }
}
