//! The rows of an answer from its images, each confirmed by the witness.

use super::Image;
use super::crt::Crt;
use super::fractions::{Draft, Evidence, LiftedRow};
use crate::arith::Modulus;
use crate::arith::big::{Natural, One};
use crate::{Context, Result};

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
            let at = self.lifted.len();
            let evidence = Evidence {
                crt: &crt,
                images: self.images.iter().map(|image| &image[at][..]).collect(),
                witness: Some((self.witness, &self.witness_image[at])),
                margin_bits: MARGIN_BITS,
            };
            let mut drafts = std::mem::take(&mut self.drafts);
            let mut complete = None;
            for (index, draft) in drafts.iter_mut().enumerate() {
                if draft.extend(&evidence, context)? {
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
                .for_each(|image| image[at] = Vec::new());
            self.lifted.push(row);
        }
        Ok(true)
    }

    pub(super) fn into_rows(self) -> Vec<LiftedRow> {
        self.lifted
    }
}
