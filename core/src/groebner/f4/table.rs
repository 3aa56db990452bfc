//! Interned packed monomials, in an open-addressing hash table.

use crate::algebra::poly::packing::Packing;
use crate::{Error, Result};

const VACANT: u32 = u32::MAX;

/// Numbers monomials from 0 in the order of their arrival.
pub(super) struct Table {
    packing: Packing,
    words: Vec<u64>,
    count: usize,
    /// A power of two in length, and at most a quarter full, so that most probes hit at once.
    slots: Vec<u32>,
}

#[inline(always)]
fn slot_of(words: impl Iterator<Item = u64>, slot_count: usize) -> usize {
    let mix = |hash: u64, word: u64| {
        let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    };
    words.fold(0x2545_f491_4f6c_dd1d, mix) as usize & (slot_count - 1)
}

impl Table {
    pub(super) fn new(packing: Packing) -> Self {
        Self {
            packing,
            words: Vec::new(),
            count: 0,
            slots: vec![VACANT; 256],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    pub(super) fn get(&self, id: u32) -> &[u64] {
        let width = self.packing.words();
        &self.words[id as usize * width..][..width]
    }

    pub(super) fn intern(&mut self, monomial: &[u64]) -> Result<u32> {
        self.find_or_add(monomial.len(), |at| monomial[at])
    }

    /// Appends the number of `multiplier` times each of the monomials. Fails with
    /// [`Error::ExponentOverflow`] if a product does not fit the packing.
    pub(super) fn intern_products(
        &mut self,
        multiplier: &[u64],
        monomials: &[u64],
        ids: &mut Vec<u32>,
    ) -> Result<()> {
        // Each arm is compiled for its constant width.
        match multiplier.len() {
            1 => self.intern_products_of_width(1, multiplier, monomials, ids),
            2 => self.intern_products_of_width(2, multiplier, monomials, ids),
            3 => self.intern_products_of_width(3, multiplier, monomials, ids),
            width => self.intern_products_of_width(width, multiplier, monomials, ids),
        }
    }

    #[inline(always)]
    fn intern_products_of_width(
        &mut self,
        width: usize,
        multiplier: &[u64],
        monomials: &[u64],
        ids: &mut Vec<u32>,
    ) -> Result<()> {
        ids.reserve_exact(monomials.len() / width);
        for monomial in monomials.chunks_exact(width) {
            ids.push(self.find_or_add(width, |at| monomial[at] + multiplier[at])?);
        }
        Ok(())
    }

    #[inline(always)]
    fn find_or_add(&mut self, width: usize, word: impl Fn(usize) -> u64) -> Result<u32> {
        let mut slot = slot_of((0..width).map(&word), self.slots.len());
        loop {
            let id = self.slots[slot];
            if id == VACANT {
                self.words.extend((0..width).map(&word));
                return self.register_last(slot);
            }
            let stored = &self.words[id as usize * width..][..width];
            if (0..width).all(|at| stored[at] == word(at)) {
                return Ok(id);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(never)]
    fn register_last(&mut self, slot: usize) -> Result<u32> {
        let id = self.count as u32;
        if self
            .get(id)
            .iter()
            .any(|&word| self.packing.overflowed(word))
        {
            return Err(Error::ExponentOverflow);
        }
        if id >= 1 << 30 {
            return Err(Error::Limit("a matrix has more than 2^30 columns".into()));
        }
        self.slots[slot] = id;
        self.count += 1;
        if 4 * self.count > self.slots.len() {
            self.slots = vec![VACANT; 2 * self.slots.len()];
            for id in 0..self.count as u32 {
                let mut slot = slot_of(self.get(id).iter().copied(), self.slots.len());
                while self.slots[slot] != VACANT {
                    slot = (slot + 1) & (self.slots.len() - 1);
                }
                self.slots[slot] = id;
            }
        }
        Ok(id)
    }
}
