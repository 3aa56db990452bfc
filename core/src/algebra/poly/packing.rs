//! Exponents packed into 64-bit words, so that one operation handles several variables.

use std::borrow::Borrow;

use super::Monomial;

/// A layout of exponents in lanes of 8, 16 or 32 bits. The top bit of each lane is a guard: it
/// is clear in a valid monomial, and catches the overflow of a sum or the borrow of a difference.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    variables: usize,
    bits: u32,
    words: usize,
    guards: u64,
}

impl Packing {
    /// The narrowest layout that holds this exponent.
    pub(crate) fn holding(variables: usize, exponent: u32) -> Self {
        let (bits, guards) = match exponent {
            0..0x80 => (8, 0x8080_8080_8080_8080),
            0x80..0x8000 => (16, 0x8000_8000_8000_8000),
            _ => (32, 0x8000_0000_8000_0000),
        };
        let words = (variables * bits as usize).div_ceil(64).max(1);
        Self {
            variables,
            bits,
            words,
            guards,
        }
    }

    pub(crate) fn largest_exponent(&self) -> u32 {
        (1 << (self.bits - 1)) - 1
    }

    /// How many words a monomial takes.
    #[inline]
    pub(crate) fn words(&self) -> usize {
        self.words
    }

    /// Appends a monomial whose exponents fit.
    pub(crate) fn pack_into(&self, monomial: &Monomial, words: &mut Vec<u64>) {
        let end = words.len() + self.words;
        let lanes = monomial.exponents().chunks(64 / self.bits as usize);
        words.extend(lanes.map(|lanes| {
            lanes
                .iter()
                .rev()
                .fold(0, |word, &e| word << self.bits | u64::from(e))
        }));
        words.resize(end, 0);
    }

    pub(crate) fn pack_all(
        &self,
        monomials: impl IntoIterator<Item = impl Borrow<Monomial>>,
    ) -> Vec<u64> {
        let mut words = Vec::new();
        monomials
            .into_iter()
            .for_each(|monomial| self.pack_into(monomial.borrow(), &mut words));
        words
    }

    pub(crate) fn unpack_all(self, words: &[u64]) -> impl Iterator<Item = Monomial> {
        words
            .chunks(self.words)
            .map(move |words| self.unpack(words))
    }

    pub(crate) fn unpack(&self, words: &[u64]) -> Monomial {
        let mut monomial = Monomial::one(self.variables);
        let largest = self.largest_exponent();
        for (lanes, word) in monomial
            .exponents_mut()
            .chunks_mut(64 / self.bits as usize)
            .zip(words)
        {
            for (lane, exponent) in (0..).zip(lanes) {
                *exponent = (word >> (lane * self.bits)) as u32 & largest;
            }
        }
        monomial
    }

    /// Whether a sum of two valid words has left the layout.
    #[inline]
    pub(crate) fn overflowed(&self, word: u64) -> bool {
        word & self.guards != 0
    }

    #[inline]
    pub(crate) fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter()
            .zip(b)
            .all(|(a, b)| ((b | self.guards) - a) & self.guards == self.guards)
    }

    /// `max(a - b, 0)` in each lane.
    #[inline]
    pub(crate) fn excess(&self, a: u64, b: u64) -> u64 {
        let difference = (a | self.guards) - b;
        let no_borrow = difference & self.guards;
        difference & (no_borrow - (no_borrow >> (self.bits - 1)))
    }

    #[inline]
    pub(crate) fn lcm(&self, a: u64, b: u64) -> u64 {
        b + self.excess(a, b)
    }

    /// All bits of the lane, if the word holds one variable to the first power; else 0.
    #[inline]
    pub(crate) fn lane_if_linear(&self, word: u64) -> u64 {
        let is_linear = word.is_power_of_two() && word & self.guards >> (self.bits - 1) != 0;
        if is_linear {
            word * u64::from(self.largest_exponent())
        } else {
            0
        }
    }
}
