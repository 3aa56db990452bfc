//! One step of Horner's rule on long complex numbers, with a different point in each lane.

use super::vector::Vector;
use super::{InstructionSet, Octet};

/// The digits in a lane are signed and have this many bits.
pub(crate) const LANE_DIGIT_BITS: i64 = 28;

/// With more digits in a point, a column of products could pass 2^62.
pub(crate) const MOST_POINT_DIGITS: usize = 60;

/// Digits of `sum · point + coefficient`. A digit is a real and an imaginary part.
#[derive(Clone, Copy)]
pub(crate) struct HornerStep<'a, D> {
    /// Least first. Each window as long as the point gives one column of the product.
    pub sum: &'a [[D; 2]],
    /// Greatest first.
    pub point: &'a [[D; 2]],
    pub is_real: bool,
    /// Real digits of 56 bits, from place 0 up.
    pub coefficient: &'a [i64],
    /// The place of the first digit that is wanted, and the window that belongs to it.
    pub place: i64,
    pub column: i64,
}

impl<'a, D> HornerStep<'a, D> {
    /// The digits of the sum that meet the point's in digit `index` of the result.
    #[inline(always)]
    pub(crate) fn window(&self, index: usize, width: usize) -> Option<&'a [[D; 2]]> {
        let start = (self.column + index as i64) as usize;
        self.sum.get(start..)?.get(..width)
    }
}

impl HornerStep<'_, Octet> {
    /// With fewer points than this, one at a time in 128-bit arithmetic is faster.
    pub(crate) fn fewest_points() -> usize {
        match InstructionSet::chosen() {
            InstructionSet::Portable => usize::MAX,
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => 5,
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => 3,
        }
    }

    pub(crate) fn run(self, result: &mut [[Octet; 2]]) {
        self.run_with(InstructionSet::chosen(), result);
    }

    pub(super) fn run_with(self, set: InstructionSet, result: &mut [[Octet; 2]]) {
        // SAFETY: `set` is only ever one that `InstructionSet::available` detected.
        unsafe {
            match set {
                InstructionSet::Portable => horner_step::<u64>(self, result),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx2 => super::x86::avx2::horner_step(self, result),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx512 => super::x86::avx512::horner_step(self, result),
            }
        }
    }
}

/// # Safety
/// It needs the instruction set of `V`.
#[inline(always)]
pub(super) unsafe fn horner_step<V: Vector>(step: HornerStep<Octet>, result: &mut [[Octet; 2]]) {
    unsafe {
        // A constant width lets the point stay in registers.
        match (step.is_real, step.point.len()) {
            (true, 2) => columns::<V, false>(step, 2, result),
            (true, 3) => columns::<V, false>(step, 3, result),
            (true, 4) => columns::<V, false>(step, 4, result),
            (true, 5) => columns::<V, false>(step, 5, result),
            (true, width) => columns::<V, false>(step, width, result),
            (false, 2) => columns::<V, true>(step, 2, result),
            (false, 3) => columns::<V, true>(step, 3, result),
            (false, 4) => columns::<V, true>(step, 4, result),
            (false, 5) => columns::<V, true>(step, 5, result),
            (false, width) => columns::<V, true>(step, width, result),
        }
    }
}

/// AVX2 has no signed shift of 64 bits, so columns are raised by this to be positive.
const BIAS: u64 = 1 << 62;
const HALF_DIGIT: u64 = 1 << (LANE_DIGIT_BITS - 1);
const CARRY_BIAS: u64 = BIAS >> LANE_DIGIT_BITS;

#[inline(always)]
unsafe fn columns<V: Vector, const COMPLEX: bool>(
    step: HornerStep<Octet>,
    width: usize,
    result: &mut [[Octet; 2]],
) {
    let point = &step.point[..width];
    let offset = BIAS - CARRY_BIAS + HALF_DIGIT;
    for lane in (0..8).step_by(V::LANES) {
        unsafe {
            let mut carries = [V::splat(CARRY_BIAS); 2];
            for (index, digit) in result.iter_mut().enumerate() {
                // A digit of the coefficient is as long as two here, and enters at the lower.
                let place = step.place + index as i64;
                let addend = (step.coefficient.get((place >> 1) as usize))
                    .map_or(0, |&long| long & ((place & 1) - 1));
                let mut sums = [
                    V::splat(offset.wrapping_add_signed(addend)),
                    V::splat(offset),
                ];
                if let Some(window) = step.window(index, width) {
                    for (a, b) in window.iter().zip(point) {
                        let (a_re, b_re) = (load::<V>(&a[0], lane), load::<V>(&b[0], lane));
                        sums[0] = sums[0].add(a_re.mul_signed(b_re));
                        if COMPLEX {
                            let (a_im, b_im) = (load::<V>(&a[1], lane), load::<V>(&b[1], lane));
                            sums[0] = sums[0].sub(a_im.mul_signed(b_im));
                            sums[1] = sums[1].add(a_re.mul_signed(b_im).add(a_im.mul_signed(b_re)));
                        }
                    }
                }
                for part in 0..1 + usize::from(COMPLEX) {
                    let low;
                    [low, carries[part]] = sums[part].add(carries[part]).split_digit();
                    let balanced = low.sub(V::splat(HALF_DIGIT));
                    balanced.store(digit[part].0.as_mut_ptr().add(lane));
                }
            }
        }
    }
}

#[inline(always)]
unsafe fn load<V: Vector>(lanes: &Octet, first: usize) -> V {
    unsafe { V::load(lanes.0.as_ptr().add(first)) }
}
