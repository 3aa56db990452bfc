//! The kernels compiled for AVX2 and AVX-512.

use std::arch::x86_64::*;

use super::LANE_DIGIT_BITS;
use super::vector::Vector;

/// Declares each method of `Vector` as one inlined expression.
macro_rules! methods {
    ($($name:ident $(<$t:ident>)? ($($parameter:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        unsafe fn $name $(<$t>)? ($($parameter)*) -> $result {
            unsafe { $body }
        }
    )*};
}

impl Vector for __m256i {
    const LANES: usize = 4;

    methods! {
        splat(value: u64) -> Self = _mm256_set1_epi64x(value as i64);
        splat_low(value: u32) -> Self = _mm256_set1_epi32(value as i32);
        load<T>(from: *const T) -> Self = _mm256_loadu_si256(from.cast());
        store<T>(self, to: *mut T) -> () = _mm256_storeu_si256(to.cast(), self);
        add(self, other: Self) -> Self = _mm256_add_epi64(self, other);
        sub(self, other: Self) -> Self = _mm256_sub_epi64(self, other);
        mul(self, other: Self) -> Self = _mm256_mul_epu32(self, other);
        mul_signed(self, other: Self) -> Self = _mm256_mul_epi32(self, other);
        split_digit(self) -> [Self; 2] = [
            _mm256_and_si256(self, Self::splat((1 << LANE_DIGIT_BITS) - 1)),
            _mm256_srli_epi64::<{ LANE_DIGIT_BITS as i32 }>(self),
        ];
        low(self) -> Self = _mm256_and_si256(self, Self::splat(0xffff_ffff));
        high(self) -> Self = _mm256_srli_epi64::<32>(self);
        join(self, other: Self) -> Self = _mm256_or_si256(self, _mm256_slli_epi64::<32>(other));
        fold(self, bound: Self) -> Self = {
            // The difference is negative exactly where the lane was already small enough.
            let difference = _mm256_castsi256_pd(self.sub(bound));
            _mm256_castpd_si256(_mm256_blendv_pd(difference, _mm256_castsi256_pd(self), difference))
        };
        is_zero(self) -> bool = _mm256_testz_si256(self, self) == 1;
    }
}

impl Vector for __m512i {
    const LANES: usize = 8;

    methods! {
        splat(value: u64) -> Self = _mm512_set1_epi64(value as i64);
        splat_low(value: u32) -> Self = _mm512_set1_epi32(value as i32);
        load<T>(from: *const T) -> Self = _mm512_loadu_si512(from.cast());
        store<T>(self, to: *mut T) -> () = _mm512_storeu_si512(to.cast(), self);
        add(self, other: Self) -> Self = _mm512_add_epi64(self, other);
        sub(self, other: Self) -> Self = _mm512_sub_epi64(self, other);
        mul(self, other: Self) -> Self = _mm512_mul_epu32(self, other);
        mul_signed(self, other: Self) -> Self = _mm512_mul_epi32(self, other);
        split_digit(self) -> [Self; 2] = [
            _mm512_and_si512(self, Self::splat((1 << LANE_DIGIT_BITS) - 1)),
            _mm512_srli_epi64::<{ LANE_DIGIT_BITS as u32 }>(self),
        ];
        low(self) -> Self = _mm512_and_si512(self, Self::splat(0xffff_ffff));
        high(self) -> Self = _mm512_srli_epi64::<32>(self);
        join(self, other: Self) -> Self = _mm512_or_si512(self, _mm512_slli_epi64::<32>(other));
        fold(self, bound: Self) -> Self = _mm512_min_epu64(self, self.sub(bound));
        is_zero(self) -> bool = _mm512_test_epi64_mask(self, self) == 0;
    }
}

macro_rules! compile_kernels {
    ($module:ident, $feature:literal, $vector:ty) => {
        pub(super) mod $module {
            use super::super::{HornerStep, Kernels, Octet, PANEL_ROWS, PanelColumn};
            use super::super::{digits, generic};

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn run<T>(work: impl FnOnce() -> T) -> T {
                work()
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn horner_step(step: HornerStep<Octet>, result: &mut [[Octet; 2]]) {
                unsafe { digits::horner_step::<$vector>(step, result) }
            }

            #[cfg(feature = "kernel-rate")]
            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn spin(k: &Kernels, rounds: usize) -> usize {
                unsafe { generic::spin::<$vector>(k, rounds) }
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn dot(k: &Kernels, a: &[u32], b: &[u32]) -> u32 {
                unsafe { generic::dot::<$vector>(k, a, b) }
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn panel_product(
                k: &Kernels,
                panel: &[PanelColumn],
                vector: &[u32],
            ) -> [u32; PANEL_ROWS] {
                unsafe { generic::panel_product::<$vector>(k, panel, vector) }
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn add_products(
                k: &Kernels,
                targets: &mut [&mut [u32]],
                factors: &[u32],
                sources: &[&[u32]],
            ) {
                unsafe { generic::add_products::<$vector>(k, targets, factors, sources) }
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn settle<const W: usize>(
                k: &Kernels,
                lanes: &mut [Octet; W],
                negate: bool,
            ) -> bool {
                unsafe { generic::settle::<$vector, W>(k, lanes, negate) }
            }

            #[target_feature(enable = $feature)]
            pub(crate) unsafe fn scatter<const W: usize>(
                k: &Kernels,
                block: &mut [[Octet; W]],
                columns: &[u32],
                rows: &[&[u32]],
                factors: &[[Octet; W]],
            ) {
                unsafe { generic::scatter::<$vector, W>(k, block, columns, rows, factors) }
            }
        }
    };
}

compile_kernels!(avx2, "avx2", super::__m256i);
compile_kernels!(avx512, "avx512f", super::__m512i);
