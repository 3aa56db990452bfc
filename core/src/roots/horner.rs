//! Horner's rule in fixed point, to a given absolute error.
//!
//! Cancellation can make the working precision far longer than the point. Keeping the two
//! apart makes a step cost their product, which is little more than one pass over the sum.

use std::sync::Arc;

use crate::arith::ball::Dyadic;
use crate::arith::big::{Integer, Natural, SignificantBits};
use crate::univariate::IntPoly;

/// Numbers are signed digits of this many bits, so that a column of products fits 128 bits.
const DIGIT_BITS: i64 = 56;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

/// Digits with the sign of `n`, least first.
fn split(n: &Integer) -> Vec<i64> {
    let limbs = n.unsigned_abs_ref().as_limbs_asc();
    let limb = |at: usize| u128::from(limbs.get(at).copied().unwrap_or(0));
    let digit = |start: usize| {
        ((limb(start / 64) | limb(start / 64 + 1) << 64) >> (start % 64)) as u64 & DIGIT_MASK
    };
    let starts = (0..n.significant_bits() as usize).step_by(DIGIT_BITS as usize);
    starts
        .map(|start| {
            if *n < 0 {
                -(digit(start) as i64)
            } else {
                digit(start) as i64
            }
        })
        .collect()
}

fn join(digits: &[i64]) -> Integer {
    let magnitude = |sign: i64| {
        let mut limbs = vec![0; digits.len() + 1];
        for (index, &digit) in digits.iter().enumerate() {
            let start = index * DIGIT_BITS as usize;
            let bits = ((sign * digit).max(0) as u128) << (start % 64);
            limbs[start / 64] |= bits as u64;
            limbs[start / 64 + 1] |= (bits >> 64) as u64;
        }
        Integer::from(Natural::from_owned_limbs_asc(limbs))
    };
    magnitude(1) - magnitude(-1)
}

/// An integer polynomial, prepared for evaluation. Cloning is cheap.
#[derive(Clone)]
pub(crate) struct Evaluator(Arc<[Vec<i64>]>);

impl Evaluator {
    pub(crate) fn new(f: &IntPoly) -> Self {
        Self(f.coefficients().iter().map(split).collect())
    }

    /// The value at `point`, within `2^error`.
    pub(crate) fn evaluate(&self, point: &Dyadic, error: i64) -> Dyadic {
        if point.re == 0 && point.im == 0 {
            return Dyadic {
                re: self.0.first().map_or(0.into(), |c| join(c)),
                ..Dyadic::ZERO
            };
        }
        let place = point.exponent.div_euclid(DIGIT_BITS);
        let [mut re, mut im] = [&point.re, &point.im]
            .map(|part| split(&(part << point.exponent.rem_euclid(DIGIT_BITS))));
        let width = re.len().max(im.len());
        for digits in [&mut re, &mut im] {
            digits.resize(width, 0);
            digits.reverse();
        }
        let is_real = point.im == 0;
        // A step drops columns worth at most 4·width units of its second-lowest digit, and that
        // error is then multiplied by a power of the point.
        let slack = (8 * width * self.0.len().max(1)).ilog2() as i64 + 1;
        let growth = point.to_wide().log2() + 1e-6;
        let lowest = |power: usize| {
            (error - slack - (power as f64 * growth).ceil() as i64).div_euclid(DIGIT_BITS) - 1
        };

        let (mut sum, mut next) = (Sum::default(), Sum::default());
        for (power, coefficient) in self.0.iter().enumerate().rev() {
            // Below this place the exact result has only zeros.
            let exact = if sum.re.is_empty() {
                0
            } else {
                (sum.place + place).min(0)
            };
            next.place = lowest(power).max(exact);
            let step = Step {
                sum: &sum,
                re: &re,
                im: &im,
                place,
                coefficient,
            };
            match (is_real, width) {
                (true, 1) => step.run::<false>(1, &mut next),
                (true, 2) => step.run::<false>(2, &mut next),
                (true, 3) => step.run::<false>(3, &mut next),
                (true, 4) => step.run::<false>(4, &mut next),
                (true, _) => step.run::<false>(width, &mut next),
                (false, 1) => step.run::<true>(1, &mut next),
                (false, 2) => step.run::<true>(2, &mut next),
                (false, _) => step.run::<true>(width, &mut next),
            }
            std::mem::swap(&mut sum, &mut next);
        }
        let digits = |part: &[i64]| join(part.get(width - 1..).unwrap_or(&[]));
        Dyadic {
            re: digits(&sum.re),
            im: digits(&sum.im),
            exponent: sum.place * DIGIT_BITS,
        }
    }
}

/// Digits from `place` up, with `width - 1` zeros on either side unless there are no digits.
#[derive(Default)]
struct Sum {
    re: Vec<i64>,
    im: Vec<i64>,
    place: i64,
}

/// `sum · point + coefficient`. The point's digits are in decreasing order, down to `place`.
struct Step<'a> {
    sum: &'a Sum,
    re: &'a [i64],
    im: &'a [i64],
    place: i64,
    coefficient: &'a [i64],
}

/// Splits off the low digit of least absolute value.
#[inline(always)]
fn take_digit(carry: &mut i128) -> i64 {
    let digit = (*carry as i64) << (64 - DIGIT_BITS) >> (64 - DIGIT_BITS);
    *carry = (*carry - i128::from(digit)) >> DIGIT_BITS;
    digit
}

impl Step<'_> {
    #[inline(always)]
    fn run<const COMPLEX: bool>(&self, width: usize, next: &mut Sum) {
        let (sum, margin) = (self.sum, width - 1);
        let (point_re, point_im) = (&self.re[..width], &self.im[..width]);
        let columns = sum.re.len().saturating_sub(margin);
        let first_column = sum.place + self.place;
        let product_end = if columns == 0 {
            next.place
        } else {
            first_column + columns as i64
        };
        // Two more digits take up the last carry.
        let length =
            (product_end.max(self.coefficient.len() as i64) + 2 - next.place).max(0) as usize;
        for part in [&mut next.re, &mut next.im] {
            part.clear();
            part.resize(margin + length, 0);
        }
        let (mut re, mut im) = (0i128, 0i128);
        let digits = next.re[margin..].iter_mut().zip(&mut next.im[margin..]);
        for (place, (re_digit, im_digit)) in (next.place..).zip(digits) {
            let column = (place - first_column) as usize;
            if column < columns {
                let (sum_re, sum_im) = (
                    &sum.re[column..column + width],
                    &sum.im[column..column + width],
                );
                for k in 0..width {
                    re += i128::from(sum_re[k]) * i128::from(point_re[k]);
                    if COMPLEX {
                        re -= i128::from(sum_im[k]) * i128::from(point_im[k]);
                        im += i128::from(sum_re[k]) * i128::from(point_im[k])
                            + i128::from(sum_im[k]) * i128::from(point_re[k]);
                    }
                }
            }
            re += i128::from(self.coefficient.get(place as usize).copied().unwrap_or(0));
            *re_digit = take_digit(&mut re);
            if COMPLEX {
                *im_digit = take_digit(&mut im);
            }
        }
        let top = (0..margin + length).rfind(|&at| next.re[at] != 0 || next.im[at] != 0);
        for part in [&mut next.re, &mut next.im] {
            part.resize(top.map_or(0, |top| top + width), 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::arith::big::Pow;

    #[test]
    fn values_are_within_the_stated_error() {
        for seed in 0..400 {
            let random = &mut crate::testing::random(seed);
            let (degree, exponent, error) = (
                random.random_range(0..12),
                random.random_range(-300..80),
                random.random_range(-900..600),
            );
            let mut integer = |most| {
                Integer::from(random.random_range(-99..99)).pow(random.random_range(1..most))
            };
            let f = IntPoly::new((0..degree).map(|_| integer(90)));
            let point = Dyadic {
                re: integer(40),
                im: integer(40) * Integer::from(seed % 2),
                exponent,
            };
            let exact = f.coefficients().iter().rfold(Dyadic::ZERO, |sum, c| {
                let re = &sum.re * &point.re - &sum.im * &point.im;
                let im = &sum.re * &point.im + &sum.im * &point.re;
                Dyadic {
                    re,
                    im,
                    exponent: sum.exponent + exponent,
                }
                .sub(&Dyadic {
                    re: -c,
                    ..Dyadic::ZERO
                })
            });
            let difference = Evaluator::new(&f).evaluate(&point, error).sub(&exact);
            assert!(difference.to_wide().log2() <= error as f64, "seed {seed}");
        }
    }
}
