//! Power products of the variables.

use smallvec::SmallVec;

use crate::runtime::error::MAX_EXPONENT;
use crate::runtime::supervision::reserve_for;
use crate::{Error, Result};

/// An exponent for each variable of a ring.
#[derive(Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub struct Monomial(SmallVec<[u32; 8]>);

impl Clone for Monomial {
    fn clone(&self) -> Self {
        announce(self.0.len());
        Self(SmallVec::from_slice(&self.0))
    }
}

/// In many variables, even the terms of one polynomial can fill the memory.
#[inline]
fn announce(variable_count: usize) {
    if variable_count > 64 {
        reserve_for::<u32>(variable_count);
    }
}

impl Monomial {
    /// The monomial with these exponents, if none exceeds [`MAX_EXPONENT`].
    pub fn new(exponents: impl IntoIterator<Item = u32>) -> Result<Self> {
        Self::collect(exponents).checked()
    }

    /// The monomial 1 in this many variables.
    pub fn one(variable_count: usize) -> Self {
        announce(variable_count);
        Self(SmallVec::from_elem(0, variable_count))
    }

    /// For exponents that are known to be in range.
    pub(crate) fn collect(exponents: impl IntoIterator<Item = u32>) -> Self {
        let monomial = Self(exponents.into_iter().collect());
        announce(monomial.0.len());
        monomial
    }

    fn checked(self) -> Result<Self> {
        match self.0.iter().fold(0, |bits, e| bits | e) {
            0..=MAX_EXPONENT => Ok(self),
            _ => Err(Error::ExponentOverflow),
        }
    }

    #[inline]
    fn zip_with(&self, other: &Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        let mut result = self.clone();
        for (a, b) in result.0.iter_mut().zip(other.exponents()) {
            *a = combine(*a, *b);
        }
        result
    }

    /// The exponents, in the order of the ring's variables.
    #[inline]
    pub fn exponents(&self) -> &[u32] {
        &self.0
    }

    pub(super) fn exponents_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> u64 {
        self.0.iter().map(|&e| u64::from(e)).sum()
    }

    /// The sum of the exponents, each times its weight.
    pub fn weighted_degree(&self, weights: &[u32]) -> u64 {
        let products = self
            .0
            .iter()
            .zip(weights)
            .map(|(&e, &w)| u64::from(e) * u64::from(w));
        products.fold(0, u64::saturating_add)
    }

    /// Whether every exponent is 0.
    pub fn is_one(&self) -> bool {
        self.0.iter().all(|&e| e == 0)
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.zip_with(other, |a, b| a + b).checked()
    }

    /// A power.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        Self::new(self.0.iter().map(|e| e.saturating_mul(exponent)))
    }

    /// Whether `other` is a multiple of this monomial.
    #[inline]
    pub fn divides(&self, other: &Self) -> bool {
        self.0.iter().zip(other.exponents()).all(|(a, b)| a <= b)
    }

    /// What is left after cancelling as much as possible of `divisor`: the quotient, if it divides.
    #[must_use]
    pub fn without(&self, divisor: &Self) -> Self {
        self.zip_with(divisor, u32::saturating_sub)
    }

    /// The least common multiple.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        self.zip_with(other, u32::max)
    }

    pub(crate) fn with_exponent(&self, variable: usize, exponent: u32) -> Self {
        let mut result = self.clone();
        result.0[variable] = exponent;
        result
    }

    /// The product with one variable, for monomials far below the largest exponent.
    pub(crate) fn times_variable(&self, variable: usize) -> Self {
        self.with_exponent(variable, self.0[variable] + 1)
    }

    /// The variables that occur.
    pub(crate) fn support(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.0.len()).filter(|&v| self.0[v] > 0)
    }

    /// A summary whose bits are a subset of those of every multiple's summary.
    pub(crate) fn divisibility_mask(&self) -> u64 {
        let width = (64 / self.0.len().max(1)).clamp(1, 32) as u32;
        let bits =
            |(v, &e): (usize, &u32)| ((1u64 << e.min(width)) - 1).rotate_left(v as u32 * width);
        self.0
            .iter()
            .enumerate()
            .map(bits)
            .fold(0, |mask, b| mask | b)
    }
}
