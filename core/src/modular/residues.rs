//! Lifting for callers that can check a result exactly, or bound it: gcds, factors and resultants.
//!
//! Such a caller needs no witness, so a result with short coefficients costs one prime. It draws
//! from [`super::Primes`] and hands in images until it is content.

use std::cmp::Ordering;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::crt::Crt;
use super::fractions::{Draft, Evidence, LiftedRow};
use crate::arith::Modulus;
use crate::arith::big::{Integer, Natural, One, SignificantBits};
use crate::{Context, Result};

/// A wider margin would cost more primes than the false candidates cost checks.
const MOST_MARGIN_BITS: u64 = 40;

/// The images of a sparse vector, whose places are named by keys.
pub(crate) struct Residues<K, R = ()> {
    /// In the order in which they came.
    keys: Vec<K>,
    places: FxHashMap<K, usize>,
    primes: Vec<Modulus>,
    images: Vec<Vec<u32>>,
    /// The rank of all these images; see [`Self::add_ranked`].
    rank: Option<R>,
    /// The number of primes at which fractions are next looked for.
    next_attempt: usize,
}

impl<K: Clone + Eq + Hash, R: Ord> Residues<K, R> {
    pub(crate) fn new() -> Self {
        Self {
            keys: Vec::new(),
            places: FxHashMap::default(),
            primes: Vec::new(),
            images: Vec::new(),
            rank: None,
            next_attempt: 0,
        }
    }

    pub(crate) fn keys(&self) -> &[K] {
        &self.keys
    }

    /// The product of the primes has at least this many bits.
    pub(crate) fn bits(&self) -> u64 {
        let bits = |modulus: &Modulus| u64::from(modulus.prime().ilog2());
        self.primes.iter().map(bits).sum::<u64>() + 1
    }

    /// Takes in the image modulo a new prime. Places that it lacks are zero.
    pub(crate) fn add(&mut self, modulus: Modulus, image: impl IntoIterator<Item = (K, u32)>) {
        let (known, mut residues) = (self.keys.len(), vec![0; self.keys.len()]);
        for (key, residue) in image {
            let place = *self.places.entry(key).or_insert_with_key(|key| {
                self.keys.push(key.clone());
                residues.push(0);
                residues.len() - 1
            });
            residues[place] = residue;
        }
        if residues.len() > known {
            (self.images.iter_mut()).for_each(|image| image.resize(residues.len(), 0));
        }
        self.primes.push(modulus);
        self.images.push(residues);
    }

    /// Keeps only the images of least rank, since an unlucky prime raises it.
    pub(crate) fn add_ranked(
        &mut self,
        modulus: Modulus,
        rank: R,
        image: impl IntoIterator<Item = (K, u32)>,
    ) {
        match self.rank.as_ref().map(|least| rank.cmp(least)) {
            Some(Ordering::Greater) => return,
            Some(Ordering::Equal) => {}
            Some(Ordering::Less) | None => *self = Self::new(),
        }
        self.rank = Some(rank);
        self.add(modulus, image);
    }

    /// The integers of least absolute value with these residues.
    pub(crate) fn integers(&self, context: &Context) -> Result<Vec<(K, Integer)>> {
        let crt = Crt::new(&self.primes);
        let entry = |(at, key): (usize, &K)| {
            context.check()?;
            let residues = self.images.iter().map(|image| image[at]);
            Ok((key.clone(), crt.combine(residues)))
        };
        self.keys.iter().enumerate().map(entry).collect()
    }

    /// A fraction for each of [`Self::keys`], if all are markedly shorter than the product of the
    /// primes. It looks only once the primes have grown by a quarter, and may be wrong.
    pub(crate) fn candidate(&mut self, context: &Context) -> Result<Option<LiftedRow>> {
        let count = self.primes.len();
        if count < self.next_attempt {
            return Ok(None);
        }
        self.next_attempt = count + count.div_ceil(4);
        let crt = Crt::new(&self.primes);
        let evidence = Evidence {
            crt: &crt,
            images: self.images.iter().map(Vec::as_slice).collect(),
            witness: None,
            margin_bits: (crt.modulus().significant_bits() / 6).min(MOST_MARGIN_BITS),
        };
        let mut draft = Draft::new(Natural::ONE);
        Ok(draft.extend(&evidence, context)?.then(|| draft.finish()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::big::{Pow, Rational};
    use crate::modular::Primes;
    use crate::testing::random;

    #[test]
    fn images_of_higher_rank_are_dropped_and_missing_places_are_zero() {
        let primes = Vec::from_iter(Primes::new(random(0)).take(40));
        let long = Rational::from(3).pow(150u64) / Rational::from(7).pow(40u64);
        // The first number has no term modulo the first lucky prime.
        let numbers = [Rational::from(primes[2].prime()), long, Rational::from(-1)];
        let (mut residues, context) = (Residues::new(), &Context::new());
        for (index, &modulus) in primes.iter().enumerate() {
            if [0, 1, 5].contains(&index) {
                residues.add_ranked(modulus, 9, [(0, 1), (7, 1)]);
            } else {
                let image = numbers.iter().map(|q| modulus.of_rational(q).unwrap());
                residues.add_ranked(modulus, 2, image.enumerate().filter(|entry| entry.1 != 0));
            }
        }
        let row = residues.candidate(context).unwrap().unwrap();
        assert_eq!(residues.keys(), [1, 2, 0]);
        for (&key, fraction) in residues.keys().iter().zip(row.fractions()) {
            assert_eq!(fraction, numbers[key]);
        }
    }
}
