//! The stored images of one computation.
//!
//! Stored images outlive versions of this library, so nothing in them depends on its internals.
//! They hold only the numbers that are not zero, and their key is a digest of those numbers
//! modulo a fixed prime: it identifies the problem by its answer.

use sha2::{Digest, Sha256};

use super::{Image, ImageStore, unless_unlucky};
use crate::arith::Modulus;
use crate::arith::big::IsPrime;
use crate::{Error, Result};

pub(super) struct Archive<'a> {
    store: &'a dyn ImageStore,
    key: [u8; 32],
    /// Which entries of each row are not zero over Q.
    occupied: Vec<Vec<bool>>,
}

impl<'a> Archive<'a> {
    /// Opens the archive for the numbers of which `samples` are two images and `compute` gives
    /// more, and returns the images that are now at hand.
    pub(super) fn open(
        store: &'a dyn ImageStore,
        samples: [&Image; 2],
        compute: impl Fn(Modulus) -> Result<Image>,
    ) -> Result<(Self, Vec<(Modulus, Image)>)> {
        let either =
            |(a, b): (&Vec<u32>, &Vec<u32>)| a.iter().zip(b).map(|(a, b)| a | b != 0).collect();
        let mut archive = Self {
            store,
            key: [0; 32],
            occupied: samples[0].iter().zip(samples[1]).map(either).collect(),
        };
        let mut digest = Sha256::new();
        for row in &archive.occupied {
            digest.update((row.iter().filter(|&&entry| entry).count() as u64).to_le_bytes());
        }
        let mut images = Vec::new();
        for prime in (0..1 << 31)
            .rev()
            .filter(u32::is_prime)
            .take(super::MOST_FAILURES)
        {
            let modulus = Modulus::new(prime);
            let Some(image) = unless_unlucky(compute(modulus))? else {
                continue;
            };
            let residues = archive.pack(&image);
            std::iter::once(&prime)
                .chain(&residues)
                .for_each(|word| digest.update(word.to_le_bytes()));
            images.push((modulus, image));
            archive.key = digest.clone().finalize().into();
            let stored = store.load(&archive.key, residues.len())?.into_iter();
            let stored = stored.filter(|(prime, _)| *prime < 1 << 31 && prime.is_prime());
            let stored: Vec<_> = stored
                .map(|(prime, residues)| (Modulus::new(prime), archive.unpack(residues)))
                .collect();
            // Numbers can be chosen to agree modulo the fixed prime. Then the next one joins the key.
            let is_own = match stored.first() {
                Some((modulus, image)) => {
                    unless_unlucky(compute(*modulus))?.as_ref() == Some(image)
                }
                None => true,
            };
            if is_own {
                images.extend(stored);
                return Ok((archive, images));
            }
        }
        Err(Error::Storage(
            "the checkpoint has no key for this problem; run without one".into(),
        ))
    }

    pub(super) fn save(&self, modulus: Modulus, image: &Image) -> Result<()> {
        self.store
            .save(&self.key, modulus.prime(), &self.pack(image))
    }

    fn pack(&self, image: &Image) -> Vec<u32> {
        let entries = image.iter().flatten().zip(self.occupied.iter().flatten());
        entries
            .filter(|(_, occupied)| **occupied)
            .map(|(residue, _)| *residue)
            .collect()
    }

    fn unpack(&self, residues: Vec<u32>) -> Image {
        let mut residues = residues.into_iter();
        let mut entry = |&occupied: &bool| occupied.then(|| residues.next()).flatten().unwrap_or(0);
        self.occupied
            .iter()
            .map(|row| row.iter().map(&mut entry).collect())
            .collect()
    }
}
