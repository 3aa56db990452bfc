//! Random choices that are a function of the input, and that no input can be made to fit.
//!
//! The generator starts from the SHA-256 digest of the input. With a hash that can be inverted,
//! one coefficient could be tuned until the primes divide another.

use std::hash::{Hash, Hasher};

use rand::SeedableRng;
use sha2::{Digest, Sha256};

/// The generator behind every random choice. Its stream is the same on all platforms.
pub(crate) type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// The generator that belongs to `input`, which must hold no slice of `usize`: those are hashed
/// as raw memory.
pub(super) fn generator(input: &impl Hash) -> Random {
    let mut digester = Digester(Sha256::new());
    input.hash(&mut digester);
    Random::from_seed(digester.0.finalize().into())
}

/// The generator for choices that results are expressed in, such as a separating form. It must never
/// change: scripts print such forms, and checkpoints hold images for them.
pub(super) fn lasting_generator(input: &impl Hash) -> Random {
    let mut hasher = rustc_hash::FxHasher::default();
    input.hash(&mut hasher);
    Random::seed_from_u64(hasher.finish())
}

struct Digester(Sha256);

impl Hasher for Digester {
    fn write(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    // Lengths and discriminants get the same width everywhere.
    fn write_usize(&mut self, n: usize) {
        self.write_u64(n as u64);
    }

    fn write_isize(&mut self, n: isize) {
        self.write_i64(n as i64);
    }

    fn finish(&self) -> u64 {
        let digest = self.0.clone().finalize();
        u64::from_le_bytes(std::array::from_fn(|at| digest[at]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_seed_is_the_digest_of_fixed_width_words() {
        let bytes = [&2u64.to_le_bytes()[..], &[7, 0, 0, 0, 9, 0, 0, 0]].concat();
        let expected = Random::from_seed(Sha256::digest(bytes).into());
        assert_eq!(generator(&vec![7u32, 9]), expected);
    }
}
