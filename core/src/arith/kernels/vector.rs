//! The operations that the kernels need of a vector register, and their portable form.

use super::LANE_DIGIT_BITS;

/// A register of 64-bit lanes.
///
/// # Safety
/// Every method needs the instruction set of the implementing type. Pointers must be valid for
/// `8 * LANES` bytes, and need no alignment.
pub(super) trait Vector: Copy {
    const LANES: usize;

    unsafe fn splat(value: u64) -> Self;
    /// `value` in the low half of every lane; the high halves are arbitrary.
    unsafe fn splat_low(value: u32) -> Self;
    unsafe fn load<T>(from: *const T) -> Self;
    unsafe fn store<T>(self, to: *mut T);
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    /// The products of the low halves.
    unsafe fn mul(self, other: Self) -> Self;
    /// The same, for signed halves.
    unsafe fn mul_signed(self, other: Self) -> Self;
    /// The low [`LANE_DIGIT_BITS`] bits, and the rest.
    unsafe fn split_digit(self) -> [Self; 2];
    unsafe fn low(self) -> Self;
    unsafe fn high(self) -> Self;
    /// Lanes with `self` as their low half and `other` as their high half.
    unsafe fn join(self, other: Self) -> Self;
    /// Brings lanes below `2 * bound` to below `bound`, where `bound <= 2^63`.
    unsafe fn fold(self, bound: Self) -> Self;
    unsafe fn is_zero(self) -> bool;
}

impl Vector for u64 {
    const LANES: usize = 1;

    #[inline(always)]
    unsafe fn splat(value: u64) -> Self {
        value
    }
    #[inline(always)]
    unsafe fn splat_low(value: u32) -> Self {
        value.into()
    }
    #[inline(always)]
    unsafe fn load<T>(from: *const T) -> Self {
        unsafe { from.cast::<u64>().read_unaligned() }
    }
    #[inline(always)]
    unsafe fn store<T>(self, to: *mut T) {
        unsafe { to.cast::<u64>().write_unaligned(self) }
    }
    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }
    #[inline(always)]
    unsafe fn sub(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }
    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        u64::from(self as u32) * u64::from(other as u32)
    }
    #[inline(always)]
    unsafe fn mul_signed(self, other: Self) -> Self {
        (i64::from(self as i32) * i64::from(other as i32)) as u64
    }
    #[inline(always)]
    unsafe fn split_digit(self) -> [Self; 2] {
        [self & ((1 << LANE_DIGIT_BITS) - 1), self >> LANE_DIGIT_BITS]
    }
    #[inline(always)]
    unsafe fn low(self) -> Self {
        self & 0xffff_ffff
    }
    #[inline(always)]
    unsafe fn high(self) -> Self {
        self >> 32
    }
    #[inline(always)]
    unsafe fn join(self, other: Self) -> Self {
        self | other << 32
    }
    #[inline(always)]
    unsafe fn fold(self, bound: Self) -> Self {
        self.min(self.wrapping_sub(bound))
    }
    #[inline(always)]
    unsafe fn is_zero(self) -> bool {
        self == 0
    }
}
