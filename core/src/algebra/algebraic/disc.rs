//! Ball arithmetic for long expressions.
//!
//! The radius of a [`Ball`] is a power of two, which would cost each operation a whole bit. Here
//! its logarithm is a double that is rounded upwards, so a thousand operations cost ten bits.

use std::cmp::Ordering;

use num_complex::Complex64;

use crate::arith::ball::{Ball, Dyadic};
use crate::arith::big::{self, Integer, One, Rational, SignificantBits, Zero};
use crate::arith::wide::Wide;

/// The real or the imaginary part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Real,
    Imaginary,
}

pub(super) const PARTS: [Part; 2] = [Part::Real, Part::Imaginary];

/// A disc of radius `2^radius`.
#[derive(Clone, Debug)]
pub(super) struct Disc {
    pub center: Dyadic,
    pub radius: f64,
}

/// More than the rounding error of a logarithm of this size.
fn slack(log: f64) -> f64 {
    1e-9 + 1e-14 * log.abs().min(1e18)
}

/// Bounds on the logarithm of the modulus.
fn log_bounds(value: &Dyadic) -> [f64; 2] {
    let wide = value.to_wide();
    let log = match wide.is_zero() {
        true => f64::NEG_INFINITY,
        false => wide.log2(),
    };
    [log - slack(log), log + slack(log)]
}

/// A bound on the logarithm of `2^a + 2^b`.
fn log_sum(a: f64, b: f64) -> f64 {
    let (low, high) = (a.min(b), a.max(b));
    match low.is_finite() {
        true => high + (1.0 + (low - high).exp2()).log2() + slack(high),
        false => high + slack(high),
    }
}

impl From<Ball> for Disc {
    fn from(ball: Ball) -> Self {
        Self {
            center: ball.center,
            radius: ball.radius as f64,
        }
    }
}

impl Disc {
    pub(super) fn exact(center: Dyadic) -> Self {
        Self {
            center,
            radius: f64::NEG_INFINITY,
        }
    }

    fn one() -> Self {
        Self::exact(Dyadic::from_integer(Integer::ONE))
    }

    pub(super) fn of_fraction(q: &Rational, bits: i64) -> Self {
        let top = Self::exact(Dyadic::from_integer(big::numerator(q))).trimmed(bits);
        if *q.denominator_ref() == 1u32 {
            return top;
        }
        let bottom = Self::exact(Dyadic::from_integer(q.denominator_ref().into())).trimmed(bits);
        top.mul(&bottom.reciprocal(bits), bits)
    }

    /// Without the bits of the centre beyond the first `bits`, or far below the radius.
    pub(super) fn trimmed(self, bits: i64) -> Self {
        let unit = (self.center.log() - bits - 16).max((self.radius - 24.0) as i64);
        if unit <= self.center.exponent {
            return self;
        }
        Self {
            center: self.center.rounded(unit),
            radius: log_sum(self.radius, unit as f64),
        }
    }

    /// A bound on the logarithm of the modulus of every point.
    pub(super) fn reach(&self) -> f64 {
        log_sum(log_bounds(&self.center)[1], self.radius)
    }

    /// How many leading bits of the centre are right. If positive, the disc excludes 0.
    pub(super) fn accuracy(&self) -> f64 {
        (log_bounds(&self.center)[0] - self.radius).max(f64::NEG_INFINITY)
    }

    pub(super) fn excludes_zero(&self) -> bool {
        self.accuracy() > 0.0
    }

    pub(super) fn meets(&self, other: &Self) -> bool {
        log_bounds(&self.center.sub(&other.center))[0] <= log_sum(self.radius, other.radius)
    }

    pub(super) fn part(&self, part: Part) -> Self {
        Self {
            center: match part {
                Part::Real => self.center.real_part(),
                Part::Imaginary => self.center.imaginary_part(),
            },
            radius: self.radius,
        }
    }

    /// The sign of a part, if it is the same throughout and not 0.
    pub(super) fn sign(&self, part: Part) -> Option<Ordering> {
        let part = self.part(part);
        (part.excludes_zero()).then(|| part.center.re.cmp(&Integer::ZERO))
    }

    /// The ends of an interval that holds a part.
    pub(super) fn interval(&self, part: Part) -> [Rational; 2] {
        let center = self.part(part).center.real_fraction();
        let radius = match self.radius.is_finite() {
            true => Rational::ONE << self.radius.ceil() as i64,
            false => Rational::ZERO,
        };
        [&center - &radius, center + radius]
    }

    pub(super) fn conjugate(&self) -> Self {
        Self {
            center: self.center.conjugate(),
            radius: self.radius,
        }
    }

    pub(super) fn add(&self, other: &Self, bits: i64) -> Self {
        let center = self.center.sub(&other.center.neg());
        let radius = log_sum(self.radius, other.radius);
        Self { center, radius }.trimmed(bits)
    }

    pub(super) fn mul(&self, other: &Self, bits: i64) -> Self {
        // |a·b - c·d| ≤ |a|·|b - d| + |a - c|·|d|.
        let radius = log_sum(
            self.reach() + other.radius,
            self.radius + log_bounds(&other.center)[1],
        );
        let center = self.center.mul(&other.center);
        Self { center, radius }.trimmed(bits)
    }

    pub(super) fn pow(&self, exponent: u32, bits: i64) -> Self {
        let places = (0..exponent.significant_bits()).rev();
        places.fold(Self::one(), |power, place| {
            let square = power.mul(&power, bits);
            match exponent >> place & 1 {
                1 => square.mul(self, bits),
                _ => square,
            }
        })
    }

    /// `None` if the disc is too near 0.
    pub(super) fn inverse(&self, bits: i64) -> Option<Self> {
        (self.accuracy() > 1.0).then(|| self.reciprocal(bits))
    }

    /// For a disc whose radius is at most half the modulus of its centre.
    fn reciprocal(&self, bits: i64) -> Self {
        let unit = -self.center.log() - bits - 16;
        // |1/a - 1/c| = |a - c| / (|a|·|c|).
        let least = log_bounds(&self.center)[0];
        let nearest = least + (1.0 - (self.radius - least).exp2()).log2() - slack(least);
        let center = Self::one().center.div(&self.center, unit);
        let radius = log_sum(self.radius - least - nearest, (unit + 1) as f64);
        Self { center, radius }.trimmed(bits)
    }

    /// The principal root, by Newton's iteration. `None` if the disc is wide, or is near the
    /// negative axis, where that root jumps.
    pub(super) fn root(&self, index: u32, bits: i64) -> Option<Self> {
        if self.sign(Part::Real) != Some(Ordering::Greater) {
            self.sign(Part::Imaginary)?;
        }
        let minus_one = Self::exact(Self::one().center.neg());
        // `self / z^index - 1`.
        let excess = |z: &Self, bits: i64| {
            let inverse = z.pow(index, bits).inverse(bits)?;
            Some(self.mul(&inverse, bits).add(&minus_one, bits))
        };
        let (mut z, mut known) = (Self::exact(self.rough_root(index)), 40);
        let index_bits = index.significant_bits() as i64;
        while known < bits + index_bits {
            known = (2 * known - index_bits - 2).min(bits + index_bits);
            let share = Self::of_fraction(&Rational::from_unsigneds(1, index), known);
            let step = Self::exact(excess(&z, known)?.center).mul(&share, known);
            z = Self::exact(z.add(&z.mul(&step, known), known).center);
        }
        // The root is `z·(1 + e)^(1/index)`, and that factor is within `|e|` of 1.
        let error = excess(&z, known)?.reach();
        (error < -4.0).then(|| Self {
            radius: z.reach() + error,
            center: z.center,
        })
    }

    /// The principal root of the centre, to more than 40 bits.
    fn rough_root(&self, index: u32) -> Dyadic {
        let (log, n) = (self.center.log(), i64::from(index));
        let mantissa = self.center.to_wide().scaled(log);
        // The imaginary part may be lost in a double, and its sign chooses the branch.
        let side = if self.center.im < 0 { -1.0 } else { 1.0 };
        let angle = side * mantissa.im.abs().atan2(mantissa.re) / n as f64;
        let modulus = ((log.rem_euclid(n) as f64 + mantissa.norm().log2()) / n as f64).exp2();
        let root = Complex64::from_polar(modulus, angle);
        Dyadic::from_wide(Wide::new(root, log.div_euclid(n)))
    }
}

/// Splits items into runs whose intervals overlap in a chain, in increasing order.
pub(super) fn overlapping<T>(mut items: Vec<([Rational; 2], T)>) -> Vec<Vec<T>> {
    items.sort_by(|a, b| a.0[0].cmp(&b.0[0]));
    let mut runs: Vec<(Rational, Vec<T>)> = Vec::new();
    for ([low, high], item) in items {
        match runs.last_mut().filter(|(end, _)| low <= *end) {
            Some((end, run)) => {
                run.push(item);
                if high > *end {
                    *end = high;
                }
            }
            None => runs.push((high, vec![item])),
        }
    }
    runs.into_iter().map(|(_, run)| run).collect()
}
