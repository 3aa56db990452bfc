//! Homogeneous submodules.

use super::{FreeModule, Vector};
use crate::Result;
use crate::algebra::field::Field;

impl<F: Field> FreeModule<F> {
    /// Whether the positions can be given degrees under which each vector is homogeneous, when the
    /// variables have these weights.
    pub fn are_homogeneous(&self, vectors: &[Vector<F>], weights: &[i64]) -> Result<bool> {
        let degrees = |vector| {
            let terms = self.terms(vector).into_iter();
            Vec::from_iter(terms.map(|(at, monomial, _)| (at, monomial.degree_under(weights))))
        };
        let mut pending = Vec::from_iter(vectors.iter().map(degrees));
        let mut shifts = vec![None; self.rank_with(vectors)?];
        while !pending.is_empty() {
            // A vector that meets a position of known degree settles its others.
            let is_tied =
                |terms: &Vec<(usize, _)>| terms.iter().any(|term| shifts[term.0].is_some());
            let terms = pending.swap_remove(pending.iter().position(is_tied).unwrap_or(0));
            let known = |&(at, degree): &(usize, i128)| Some(shifts[at]? + degree);
            let total: i128 = terms.iter().find_map(known).unwrap_or(0);
            for (at, degree) in terms {
                if *shifts[at].get_or_insert(total - degree) != total - degree {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
