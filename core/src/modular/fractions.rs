//! Rational reconstruction, with one denominator for a whole row.

use super::crt::Crt;
use crate::arith::Modulus;
use crate::arith::big::{self, *};
use crate::{Context, Result};

/// Fractions over their least common denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LiftedRow {
    pub numerators: Vec<Integer>,
    pub denominator: Natural,
}

impl LiftedRow {
    /// The fractions, in lowest terms.
    pub(crate) fn fractions(self) -> impl Iterator<Item = Rational> {
        let denominator = Integer::from(self.denominator);
        (self.numerators.into_iter()).map(move |n| big::fraction(&n, &denominator))
    }
}

/// What is known of one row.
pub(super) struct Evidence<'a> {
    pub crt: &'a Crt<'a>,
    /// The row modulo each prime of `crt`, of which there is at least one.
    pub images: Vec<&'a [u32]>,
    /// Another prime with the row modulo it, with which every number must agree.
    pub witness: Option<(Modulus, &'a [u32])>,
    /// A number must leave this many bits of the modulus unused.
    pub margin_bits: u64,
}

/// The last numbers of a row, from the end backwards. Denominators tend to grow in that direction.
pub(super) struct Draft {
    denominator: Natural,
    numerators: Vec<Integer>,
    /// Each factor by which the denominator grew, and how many numerators lack it.
    growth: Vec<(usize, Natural)>,
}

impl Draft {
    pub(super) fn new(denominator: Natural) -> Self {
        Self {
            denominator,
            numerators: Vec::new(),
            growth: Vec::new(),
        }
    }

    /// Continues as far as the evidence allows, and tells whether the row is complete.
    pub(super) fn extend(&mut self, evidence: &Evidence, context: &Context) -> Result<bool> {
        let (crt, primes) = (evidence.crt, evidence.crt.primes());
        let room = (crt.modulus().significant_bits()).saturating_sub(evidence.margin_bits);
        let mut scales = Vec::from_iter(primes.iter().map(|p| p.of_natural(&self.denominator)));
        let scaled = |denominator: &Natural| {
            let witness = evidence.witness;
            witness.map(|(prime, image)| (prime, image, prime.of_natural(denominator)))
        };
        let mut witness = scaled(&self.denominator);
        for at in (0..evidence.images[0].len() - self.numerators.len()).rev() {
            context.check()?;
            let factors = primes.iter().zip(&evidence.images).zip(&scales);
            let value = crt.combine(factors.map(|((p, image), &scale)| p.mul(image[at], scale)));
            let target = witness.map(|(prime, image, scale)| (prime, prime.mul(image[at], scale)));
            if value.significant_bits() < room
                && target.is_none_or(|(prime, residue)| prime.of_integer(&value) == residue)
            {
                self.numerators.push(value);
                continue;
            }
            let agrees =
                |q: &Rational| target.is_none_or(|(prime, r)| prime.of_rational(q) == Some(r));
            let Some(fraction) = short_fractions(value, crt.modulus(), room).find(agrees) else {
                return Ok(false);
            };
            let growth = fraction.to_denominator();
            for (scale, prime) in scales.iter_mut().zip(primes) {
                *scale = prime.mul(*scale, prime.of_natural(&growth));
            }
            self.denominator *= &growth;
            witness = scaled(&self.denominator);
            self.growth.push((self.numerators.len(), growth));
            self.numerators.push(big::numerator(&fraction));
        }
        Ok(true)
    }

    pub(super) fn finish(mut self) -> LiftedRow {
        let mut missing = Integer::ONE;
        for (index, numerator) in self.numerators.iter_mut().enumerate().rev() {
            while let Some((_, factor)) = self.growth.pop_if(|growth| growth.0 > index) {
                missing *= Integer::from(factor);
            }
            *numerator *= &missing;
        }
        self.numerators.reverse();
        let magnitudes = self.numerators.iter().map(Integer::unsigned_abs_ref);
        let content = big::content(std::iter::once(&self.denominator).chain(magnitudes));
        if content != 1u32 {
            let divisor = Integer::from(&content);
            self.numerators
                .iter_mut()
                .for_each(|n| *n = (&*n).div_exact(&divisor));
        }
        LiftedRow {
            numerators: self.numerators,
            denominator: self.denominator.div_exact(content),
        }
    }
}

/// Fractions of this many bits with this residue. What a denominator lacks is often far smaller
/// than the numerator, so small ones are tried first: they need fewer primes.
fn short_fractions(
    residue: Integer,
    modulus: &Natural,
    bits: u64,
) -> impl Iterator<Item = Rational> {
    let residue = residue.mod_op(Integer::from(modulus)).unsigned_abs();
    [32, 8, 4, 2]
        .into_iter()
        .filter(move |share| bits >= 4 * share)
        .filter_map(move |share| {
            let (top, bottom) = (
                Natural::ONE << (bits - bits / share),
                Natural::ONE << (bits / share),
            );
            Rational::reconstruct_with_bounds_ref(&residue, modulus, &top, &bottom)
        })
}
