//! The numbers along an axis.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use polysol_core::floating::{power_of_ten, significant_digits};

use super::Figure;

pub(super) struct Tick {
    /// From 0 to 1 along the axis.
    pub at: f64,
    pub label: String,
}

/// At most this many significant digits, with an exponent far from 1.
pub(super) fn decimal(q: &BigRational, count: usize) -> String {
    if q.is_zero() {
        return "0".to_string();
    }
    let (digits, exponent) = significant_digits(&q.abs(), count);
    let (digits, whole) = (digits.to_string(), exponent.unsigned_abs() as usize);
    let digits = digits.trim_end_matches('0');
    let magnitude = match exponent {
        -3..=0 => format!("0.{}{digits}", "0".repeat(whole)),
        1.. if whole < digits.len() => format!("{}.{}", &digits[..whole], &digits[whole..]),
        1.. if whole <= digits.len().max(6) => format!("{digits:0<whole$}"),
        _ if digits.len() == 1 => format!("{digits}e{}", exponent - 1),
        _ => format!("{}.{}e{}", &digits[..1], &digits[1..], exponent - 1),
    };
    format!("{}{magnitude}", if q.is_negative() { "-" } else { "" })
}

impl Figure {
    /// The multiples of 1, 2 or 5 times a power of ten, with at most `most` steps along the axis.
    pub(super) fn ticks(&self, axis: usize, most: usize) -> Vec<Tick> {
        let ([low, high], length) = (self.window.range(axis), self.window.length(axis));
        let mut least = &length / BigInt::from(most.max(1));
        if self.is_lattice {
            least = least.max(BigRational::one());
        }
        let decade = power_of_ten(significant_digits(&least, 9).1 - 1);
        let mut steps = [1, 2, 5]
            .into_iter()
            .map(|factor| &decade * BigInt::from(factor));
        let step = steps
            .find(|step| *step >= least)
            .unwrap_or(&decade * BigInt::from(10));
        let values = std::iter::successors(Some((low / &step).ceil() * &step), |value| {
            Some(value + &step)
        });
        let tick = |value: BigRational| Tick {
            at: ((&value - low) / &length).to_f64().unwrap_or_default(),
            // A short decimal has fewer digits than its fraction has bits.
            label: decimal(
                &value,
                (value.numer().bits() + value.denom().bits()) as usize,
            ),
        };
        let values = values.take_while(|value| value <= high);
        values
            .filter(|value| !self.is_lattice || !value.is_negative())
            .map(tick)
            .collect()
    }

    /// As many ticks as have room for their labels, on a horizontal axis of this many characters.
    pub(super) fn spaced_ticks(&self, characters: usize) -> Vec<Tick> {
        let most = characters / if self.is_lattice { 3 } else { 6 };
        let fits = |ticks: &Vec<Tick>| {
            let room = |pair: &[Tick]| (pair[1].at - pair[0].at) * characters as f64;
            ticks
                .windows(2)
                .all(|pair| room(pair) > (pair[0].label.len().max(pair[1].label.len()) + 1) as f64)
        };
        (1..=most.max(1))
            .rev()
            .map(|most| self.ticks(0, most))
            .find(fits)
            .unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn decimals_are_short() {
        for (fraction, text) in [
            ("-1/8", "-0.125"),
            ("20/3", "6.6667"),
            ("1200", "1200"),
            ("25000000", "2.5e7"),
            ("1/10000", "0.0001"),
            ("1/100000", "1e-5"),
        ] {
            assert_eq!(super::decimal(&fraction.parse().unwrap(), 5), text);
        }
    }
}
