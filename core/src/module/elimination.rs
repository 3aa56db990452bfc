//! Elimination of variables from a submodule.

use super::{FreeModule, ModuleOrder, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::{Block, MonomialOrder, Ring};
use crate::{Context, Result};

impl<F: Field> FreeModule<F> {
    /// The reduced basis of the vectors of the submodule that are free of the variables with these
    /// indices. Over a quotient ring it is a basis in the base ring, since reducing it by the
    /// relations would bring the variables back.
    pub fn eliminate(
        &self,
        generators: &[Vector<F>],
        variables: &[usize],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let (count, rank) = (self.ring.variable_count(), self.rank_with(generators)?);
        let weights = (0..count).map(|v| i32::from(variables.contains(&v)));
        let eliminating = self.ring.reordered(MonomialOrder::from_valid(vec![
            Block::ExtraWeights(weights.collect()),
            Block::DegRevLex(count),
        ]));
        let carry = |vector: &Vector<F>, ring: &Ring<F>| {
            Vector::new(vector.entries().iter().map(|f| ring.adopt(f)).collect())
        };
        let all = generators.iter().cloned().chain(self.zeros(rank));
        let all = Vec::from_iter(all.map(|vector| carry(&vector, &eliminating)));
        let basis = Self::new(eliminating, rank, ModuleOrder::default()).basis(&all, context)?;
        let is_free = |vector: &&Vector<F>| {
            let monomials = vector.entries().iter().flat_map(|f| f.monomials());
            (monomials.flat_map(|m| m.support())).all(|v| !variables.contains(&v))
        };
        let kept = basis.iter().filter(is_free);
        let kept = Vec::from_iter(kept.map(|vector| carry(vector, &self.ring)));
        Self::new(self.ring.clone(), rank, self.order).basis(&kept, context)
    }
}
