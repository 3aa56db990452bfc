//! What polynomial algorithms need of `malachite`: fast products and modular tools.

pub(crate) use malachite_base::num::arithmetic::traits::{DivRem, DivisibleBy, ModInverse};
use malachite_base::polynomial::{BitPack, BitUnpack, Polynomial};
use malachite_nz::integer_polynomial::IntegerPolynomial;

use super::big::{Integer, Long};
use crate::runtime::supervision::{abandonable, reserve_for};

/// The product of two integer polynomials, constant coefficient first, without leading zeros.
pub(crate) fn convolve(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    /// A product of this many words takes some hundredths of a second.
    const LONG_WORDS: usize = 1 << 19;
    let words = |h: &[Integer]| h.iter().map(|c| c.words() as usize).sum::<usize>();
    let is_long = words(f) + words(g) >= LONG_WORDS;
    reserve_for::<Integer>(2 * (f.len() + g.len()));
    let [f, g] = [f, g].map(|h| IntegerPolynomial::from_coefficients_asc(h.to_vec()));
    let product = match is_long {
        true => abandonable(move || &f * &g),
        false => f * g,
    };
    product.into_coefficients_asc()
}

/// The value of a polynomial at `2^bits`.
pub(crate) fn pack(f: &[Integer], bits: u64) -> Integer {
    IntegerPolynomial::from_coefficients_asc(f.to_vec()).bit_pack(bits)
}

/// The polynomial with the smallest coefficients that has this value at `2^bits`.
pub(crate) fn unpack(value: &Integer, bits: u64) -> Vec<Integer> {
    IntegerPolynomial::bit_unpack(value, bits).into_coefficients_asc()
}
