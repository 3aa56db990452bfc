//! Rational results from their images modulo primes, for results that can be checked exactly.

use std::hash::Hash;

use rand::Rng;
use rustc_hash::FxHashMap;

use crate::algebra::field::PrimeField;
use crate::algebra::univariate::balanced;
use crate::arith::Modulus;
use crate::arith::big::*;
use crate::arith::kernels::FAST_PRIME_BOUND;
use crate::runtime::context::Random;

/// Distinct primes of 30 bits or so, falling from a random start.
pub(crate) fn prime_fields(random: &mut Random) -> impl Iterator<Item = PrimeField> + use<> {
    let start = random.random_range(1 << 30..FAST_PRIME_BOUND);
    let primes = (2..start).rev().filter(u32::is_prime);
    primes.map(|prime| PrimeField::new(Modulus::new(prime)))
}

/// Chinese remaindering of a sparse vector whose places are named by keys.
pub(crate) struct Remainders<K> {
    modulus: Natural,
    places: FxHashMap<K, usize>,
    entries: Vec<(K, Natural)>,
    /// The size of the modulus at which fractions are next looked for.
    next_try: u64,
}

impl<K: Clone + Eq + Hash> Remainders<K> {
    pub(crate) fn new() -> Self {
        Self {
            modulus: Natural::ONE,
            places: FxHashMap::default(),
            entries: Vec::new(),
            next_try: 0,
        }
    }

    pub(crate) fn bits(&self) -> u64 {
        self.modulus.significant_bits()
    }

    /// Takes in the image modulo a new prime. Places that it lacks are zero.
    pub(crate) fn absorb(&mut self, field: &PrimeField, image: impl IntoIterator<Item = (K, u32)>) {
        let mut residues = vec![0; self.entries.len()];
        for (key, residue) in image {
            let place = *self.places.entry(key).or_insert_with_key(|key| {
                self.entries.push((key.clone(), Natural::ZERO));
                residues.push(0);
                residues.len() - 1
            });
            residues[place] = residue;
        }
        let p = field.modulus();
        let inverse = p.inverse(p.of_natural(&self.modulus));
        for ((_, value), residue) in self.entries.iter_mut().zip(residues) {
            let digit = p.mul(p.sub(residue, p.of_natural(value)), inverse);
            *value += &self.modulus * Natural::from(digit);
        }
        self.modulus *= Natural::from(p.prime());
    }

    /// The integers of least absolute value with these residues.
    pub(crate) fn integers(self) -> impl Iterator<Item = (K, Integer)> {
        let (modulus, entries) = (Integer::from(self.modulus), self.entries.into_iter());
        entries.map(move |(key, value)| (key, balanced(&value.into(), &modulus)))
    }

    /// The fractions with these residues, in the order in which their keys came, if all are
    /// markedly shorter than the modulus. It looks only once the modulus has grown by a quarter.
    pub(crate) fn fractions(&mut self) -> Option<Vec<(K, Rational)>> {
        let bits = self.bits();
        if bits < self.next_try {
            return None;
        }
        self.next_try = bits + bits / 4;
        let room = bits - (bits / 6).min(40);
        let modulus = Integer::from(&self.modulus);
        let mut common = Integer::ONE;
        let mut fraction = |value: &Natural| {
            let numerator = balanced(&(Integer::from(value) * &common), &modulus);
            if numerator.significant_bits() + common.significant_bits() <= room {
                return Some(Rational::from_integers_ref(&numerator, &common));
            }
            let q = Rational::reconstruct_ref(value, &self.modulus)?;
            common = common.unsigned_abs_ref().lcm(q.denominator_ref()).into();
            (q.significant_bits() <= room).then_some(q)
        };
        let entries = self.entries.iter();
        entries
            .map(|(key, value)| Some((key.clone(), fraction(value)?)))
            .collect()
    }
}

/// [`Remainders`] of the images of least rank: the others come from unlucky primes.
pub(crate) struct LuckyRemainders<R, K>(Option<(R, Remainders<K>)>);

impl<R: Ord, K: Clone + Eq + Hash> LuckyRemainders<R, K> {
    pub(crate) fn new() -> Self {
        Self(None)
    }

    /// Takes in an image, and gives the fractions if they seem to be known.
    pub(crate) fn absorb(
        &mut self,
        field: &PrimeField,
        rank: R,
        image: impl IntoIterator<Item = (K, u32)>,
    ) -> Option<Vec<(K, Rational)>> {
        if self.0.as_ref().is_some_and(|(best, _)| *best < rank) {
            return None;
        }
        self.0.take_if(|(best, _)| *best > rank);
        let remainders = &mut self.0.get_or_insert_with(|| (rank, Remainders::new())).1;
        remainders.absorb(field, image);
        remainders.fractions()
    }
}

/// For the end of a loop over [`prime_fields`].
pub(crate) fn out_of_primes() -> crate::Error {
    crate::Error::Limit("the coefficients are too large for modular arithmetic".into())
}
