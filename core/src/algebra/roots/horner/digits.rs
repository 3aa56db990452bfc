//! Long integers as signed digits: of one number, or of eight side by side in a vector.

use crate::arith::big::{Integer, Natural, SignificantBits};
use crate::arith::kernels::{HornerStep, LANE_DIGIT_BITS, Octet};

/// One digit of each of `LANES` numbers.
pub(super) trait Digit: Copy + Default {
    const BITS: i64;
    const LANES: usize;

    fn get(&self, lane: usize) -> i64;
    fn set(&mut self, lane: usize, digit: i64);

    #[inline]
    fn is_zero(parts: &[Self; 2]) -> bool {
        (0..Self::LANES).fold(0, |any, lane| any | parts[0].get(lane) | parts[1].get(lane)) == 0
    }

    /// Writes digits of least absolute value. For a real step it leaves the imaginary ones alone.
    fn step(step: HornerStep<Self>, result: &mut [[Self; 2]]);
}

impl Digit for Octet {
    const BITS: i64 = LANE_DIGIT_BITS;
    const LANES: usize = 8;

    fn get(&self, lane: usize) -> i64 {
        self.0[lane] as i64
    }

    fn set(&mut self, lane: usize, digit: i64) {
        self.0[lane] = digit as u64;
    }

    fn step(step: HornerStep<Self>, result: &mut [[Self; 2]]) {
        step.run(result);
    }
}

impl Digit for i64 {
    /// So that a column of products fits 128 bits.
    const BITS: i64 = 2 * LANE_DIGIT_BITS;
    const LANES: usize = 1;

    fn get(&self, _: usize) -> i64 {
        *self
    }

    fn set(&mut self, _: usize, digit: i64) {
        *self = digit;
    }

    fn step(step: HornerStep<Self>, result: &mut [[Self; 2]]) {
        match (step.is_real, step.point.len()) {
            (true, 1) => columns::<false>(step, 1, result),
            (true, 2) => columns::<false>(step, 2, result),
            (true, 3) => columns::<false>(step, 3, result),
            (true, 4) => columns::<false>(step, 4, result),
            (true, width) => columns::<false>(step, width, result),
            (false, 1) => columns::<true>(step, 1, result),
            (false, 2) => columns::<true>(step, 2, result),
            (false, width) => columns::<true>(step, width, result),
        }
    }
}

#[inline(always)]
fn columns<const COMPLEX: bool>(step: HornerStep<i64>, width: usize, result: &mut [[i64; 2]]) {
    let point = &step.point[..width];
    let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
    let (mut re, mut im) = (0i128, 0i128);
    for (index, digit) in result.iter_mut().enumerate() {
        if let Some(window) = step.window(index, width) {
            for (a, b) in window.iter().zip(point) {
                re += product(a[0], b[0]);
                if COMPLEX {
                    re -= product(a[1], b[1]);
                    im += product(a[0], b[1]) + product(a[1], b[0]);
                }
            }
        }
        let addend = step.coefficient.get((step.place + index as i64) as usize);
        re += i128::from(addend.copied().unwrap_or(0));
        digit[0] = take_digit(&mut re);
        if COMPLEX {
            digit[1] = take_digit(&mut im);
        }
    }
}

/// Splits off the low digit of least absolute value.
#[inline(always)]
fn take_digit(carry: &mut i128) -> i64 {
    let bits = <i64 as Digit>::BITS;
    let digit = (*carry as i64) << (64 - bits) >> (64 - bits);
    *carry = (*carry - i128::from(digit)) >> bits;
    digit
}

/// Digits with the sign of `n`, least first.
pub(super) fn split<D: Digit>(n: &Integer) -> Vec<i64> {
    let limbs = n.unsigned_abs_ref().as_limbs_asc();
    let limb = |at: usize| u128::from(limbs.get(at).copied().unwrap_or(0));
    let sign = if *n < 0 { -1 } else { 1 };
    let digit = |start: usize| {
        let bits = (limb(start / 64) | limb(start / 64 + 1) << 64) >> (start % 64);
        sign * (bits as i64 & ((1 << D::BITS) - 1))
    };
    let starts = (0..n.significant_bits() as usize).step_by(D::BITS as usize);
    starts.map(digit).collect()
}

pub(super) fn join<D: Digit>(digits: impl ExactSizeIterator<Item = i64> + Clone) -> Integer {
    let magnitude = |sign: i64| {
        let mut limbs = vec![0; digits.len() + 1];
        for (index, digit) in digits.clone().enumerate() {
            let start = index * D::BITS as usize;
            let bits = ((sign * digit).max(0) as u128) << (start % 64);
            limbs[start / 64] |= bits as u64;
            limbs[start / 64 + 1] |= (bits >> 64) as u64;
        }
        Integer::from(Natural::from_owned_limbs_asc(limbs))
    };
    magnitude(1) - magnitude(-1)
}
