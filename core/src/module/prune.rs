//! Smaller presentations of a quotient of a free module.

use super::{FreeModule, Vector};
use crate::algebra::field::Field;
use crate::{Context, Result};

impl<F: Field> FreeModule<F> {
    /// Relations for the same quotient module, and the rank that they need: a relation with a
    /// constant entry makes that position redundant. For homogeneous relations the rank is least.
    pub fn prune(
        &self,
        relations: &[Vector<F>],
        context: &Context,
    ) -> Result<(Vec<Vector<F>>, usize)> {
        let (ring, mut rank) = (&self.ring, self.rank_with(relations)?);
        let mut relations = self.reduce(relations, &[], context)?;
        while let Some((index, position)) = shortest_with_unit(&relations) {
            let pivot = relations.remove(index);
            let unit = &pivot.entries()[position].terms()[0].1;
            let scale = ring.field().neg(&ring.field().inverse(unit)?);
            for relation in &mut relations {
                let factor = ring.scale(&relation.entry(position), &scale);
                let cleared = relation.add(&pivot.mul(&factor, ring, context)?, ring);
                let others = (0..rank).filter(|&at| at != position);
                *relation = Vector::new(others.map(|at| cleared.entry(at)).collect());
            }
            rank -= 1;
            relations = self.reduce(&relations, &[], context)?;
        }
        relations.retain(|relation| !relation.is_zero());
        Ok((relations, rank))
    }
}

/// A relation, and a position where its entry is a non-zero constant.
fn shortest_with_unit<F: Field>(relations: &[Vector<F>]) -> Option<(usize, usize)> {
    let candidates = relations
        .iter()
        .enumerate()
        .filter_map(|(index, relation)| {
            let entries = relation.entries();
            let position = entries
                .iter()
                .position(|f| !f.is_zero() && f.is_constant())?;
            let length: usize = entries.iter().map(|f| f.terms().len()).sum();
            Some((length, index, position))
        });
    candidates
        .min()
        .map(|(_, index, position)| (index, position))
}
