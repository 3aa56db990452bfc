//! What polynomial algorithms need of `malachite`: fast products and modular tools.

pub(crate) use malachite_base::num::arithmetic::traits::{DivRem, DivisibleBy, ModInverse};
use malachite_base::polynomial::Polynomial;
use malachite_nz::integer_polynomial::IntegerPolynomial;

use super::big::Integer;

/// The product of two integer polynomials, constant coefficient first, without leading zeros.
pub(crate) fn convolve(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    let [f, g] = [f, g].map(|h| IntegerPolynomial::from_coefficients_asc(h.to_vec()));
    (f * g).into_coefficients_asc()
}
