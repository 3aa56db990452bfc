//! Chinese remaindering and rational reconstruction, with one denominator for a whole row.

use super::Image;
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

/// A candidate must leave this many bits of the modulus unused, besides agreeing with the witness.
const MARGIN_BITS: u64 = 20;

/// Rows are lifted in order, each as soon as there are enough primes for it.
pub(super) struct Reconstruction {
    witness: Modulus,
    witness_image: Image,
    primes: Vec<Modulus>,
    images: Vec<Image>,
    lifted: Vec<LiftedRow>,
    /// Two starts on the first row that is not lifted: from the denominator of the row before,
    /// which is often nearly right, and from 1.
    drafts: Vec<Draft>,
}

/// The last numbers of a row, from the end backwards. Denominators tend to grow in that direction.
struct Draft {
    denominator: Natural,
    numerators: Vec<Integer>,
    /// Each factor by which the denominator grew, and how many numerators lack it.
    growth: Vec<(usize, Natural)>,
}

impl Draft {
    fn new(denominator: Natural) -> Self {
        Self {
            denominator,
            numerators: Vec::new(),
            growth: Vec::new(),
        }
    }

    fn finish(mut self) -> LiftedRow {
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

impl Reconstruction {
    pub(super) fn new(witness: Modulus, witness_image: Image) -> Self {
        let drafts = vec![Draft::new(Natural::ONE)];
        Self {
            witness,
            witness_image,
            primes: Vec::new(),
            images: Vec::new(),
            lifted: Vec::new(),
            drafts,
        }
    }

    pub(super) fn prime_count(&self) -> usize {
        self.primes.len()
    }

    /// The image with these residues, if they are as many as an image has.
    pub(super) fn split_into_rows(&self, mut residues: &[u32]) -> Option<Image> {
        let row = |like: &Vec<u32>| residues.split_off(..like.len()).map(<[u32]>::to_vec);
        let image: Option<Image> = self.witness_image.iter().map(row).collect();
        image.filter(|_| residues.is_empty())
    }

    pub(super) fn has(&self, modulus: Modulus) -> bool {
        modulus == self.witness || self.primes.contains(&modulus)
    }

    /// Takes in an image, unless its prime is known.
    pub(super) fn add(&mut self, modulus: Modulus, mut image: Image) {
        if self.has(modulus) {
            return;
        }
        image[..self.lifted.len()].fill(Vec::new());
        self.primes.push(modulus);
        self.images.push(image);
    }

    /// Lifts what the primes so far allow, and tells whether that was everything.
    pub(super) fn advance(&mut self, context: &Context) -> Result<bool> {
        let primes = self.primes.clone();
        let crt = Crt::new(&primes);
        while self.lifted.len() < self.witness_image.len() {
            let mut drafts = std::mem::take(&mut self.drafts);
            let mut complete = None;
            for (index, draft) in drafts.iter_mut().enumerate() {
                if self.extend(draft, &crt, context)? {
                    complete = Some(index);
                    break;
                }
            }
            let Some(index) = complete else {
                self.drafts = drafts;
                return Ok(false);
            };
            let row = drafts.swap_remove(index).finish();
            self.drafts = vec![
                Draft::new(row.denominator.clone()),
                Draft::new(Natural::ONE),
            ];
            self.images
                .iter_mut()
                .for_each(|image| image[self.lifted.len()] = Vec::new());
            self.lifted.push(row);
        }
        Ok(true)
    }

    pub(super) fn into_rows(self) -> Vec<LiftedRow> {
        self.lifted
    }

    /// Continues a draft of the current row, and tells whether it is complete.
    fn extend(&self, draft: &mut Draft, crt: &Crt, context: &Context) -> Result<bool> {
        let row = self.lifted.len();
        let expected = &self.witness_image[row];
        let reduce = |n: &Natural| {
            self.primes
                .iter()
                .map(|modulus| modulus.of_natural(n))
                .collect::<Vec<_>>()
        };
        let (mut scales, mut witness_scale) = (
            reduce(&draft.denominator),
            self.witness.of_natural(&draft.denominator),
        );
        for at in (0..expected.len() - draft.numerators.len()).rev() {
            context.check()?;
            let factors = self.primes.iter().zip(&self.images).zip(&scales);
            let value = crt.combine(
                factors.map(|((modulus, image), &scale)| modulus.mul(image[row][at], scale)),
            );
            let target = self.witness.mul(expected[at], witness_scale);
            if value.significant_bits() + MARGIN_BITS < crt.modulus().significant_bits()
                && self.witness.of_integer(&value) == target
            {
                draft.numerators.push(value);
                continue;
            }
            let Some(fraction) = fractions(value, crt.modulus())
                .find(|q| self.witness.of_rational(q) == Some(target))
            else {
                return Ok(false);
            };
            draft
                .growth
                .push((draft.numerators.len(), fraction.to_denominator()));
            draft.numerators.push(big::numerator(&fraction));
            draft.denominator *= fraction.denominator_ref();
            let factors = scales
                .iter_mut()
                .zip(&self.primes)
                .zip(reduce(fraction.denominator_ref()));
            factors.for_each(|((scale, modulus), factor)| *scale = modulus.mul(*scale, factor));
            witness_scale = self.witness.of_natural(&draft.denominator);
        }
        Ok(true)
    }
}

/// Short fractions with this residue. What a denominator lacks is often far smaller than the
/// numerator, so small ones are tried first: they need fewer primes.
fn fractions(residue: Integer, modulus: &Natural) -> impl Iterator<Item = Rational> {
    let bits = modulus.significant_bits().saturating_sub(MARGIN_BITS);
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
