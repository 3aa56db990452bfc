//! Random primes of the size at which the vector kernels do the most per bit.

use rand::{Rng, SeedableRng};
use rustc_hash::FxHashSet;

use crate::arith::Modulus;
use crate::arith::big::IsPrime;
use crate::arith::kernels::FAST_PRIME_BOUND;
use crate::runtime::context::Random;

/// An endless sequence of distinct primes, drawn from about twenty million.
pub(crate) struct Primes {
    random: Random,
    seen: FxHashSet<u32>,
}

impl Primes {
    pub(crate) fn new(random: Random) -> Self {
        Self {
            random,
            seen: FxHashSet::default(),
        }
    }

    /// Another sequence, which avoids the primes drawn so far.
    pub(super) fn branch(&mut self) -> Self {
        Self {
            random: Random::from_rng(&mut self.random),
            seen: self.seen.clone(),
        }
    }

    pub(crate) fn skip_prime(&mut self, modulus: Modulus) {
        self.seen.insert(modulus.prime());
    }

    pub(crate) fn draw(&mut self) -> Modulus {
        loop {
            let candidate = self.random.random_range(1 << 30..FAST_PRIME_BOUND) | 1;
            if candidate.is_prime() && self.seen.insert(candidate) {
                return Modulus::new(candidate);
            }
        }
    }
}

impl Iterator for Primes {
    type Item = Modulus;

    fn next(&mut self) -> Option<Modulus> {
        Some(self.draw())
    }
}
