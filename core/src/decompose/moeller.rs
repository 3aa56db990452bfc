//! Möller's splitting in any dimension, which needs no factorisation.
//!
//! If `f` is an element of a lexicographic basis of `A` and `R` the ideal of the smaller ones, then
//! `B = A + (R : f)` splits the zeros into those of `B` and those of `A : B^∞`. Where no `f` gives
//! a proper split, the variables are put in another sequence.

use super::factorizing::without_redundant;
use crate::algebra::field::Field;
use crate::algebra::poly::MonomialOrder;
use crate::ideal::{Ideal, inverse_places};
use crate::{Context, Result};

impl<F: Field> Ideal<F> {
    /// Ideals whose zeros together are those of this one, and of which none is redundant, by
    /// Möller's splitting. They need not be prime. Their generators are their reduced bases.
    pub fn split_by_quotients(&self, context: &Context) -> Result<Vec<Self>> {
        Self::derive_all(context, |context| {
            let (mut pending, mut parts) = (vec![self.clone()], Vec::new());
            while let Some(ideal) = pending.pop() {
                if !ideal.is_unit(context)? {
                    match ideal.proper_split(context)? {
                        Some(halves) => pending.extend(halves),
                        None => parts.push(ideal),
                    }
                }
            }
            without_redundant(parts, |ideal, other| {
                let mut generators = other.generators().iter();
                generators.try_fold(true, |so_far, f| {
                    Ok(so_far && ideal.radical_contains(f, context)?)
                })
            })
        })
    }

    fn proper_split(&self, context: &Context) -> Result<Option<[Self; 2]>> {
        let (ring, count) = (self.ring(), self.ring().variable_count());
        let free = self.independent_variables(context)?.unwrap_or_default();
        let mut sources: Vec<_> = (0..count).collect();
        sources.sort_by_key(|v| free.contains(v));
        for _ in 0..count {
            let basis = self.rearranged_basis(MonomialOrder::lex(count), &sources, 0, context)?;
            let places = inverse_places(&sources);
            let mut others: Vec<_> = basis.iter().map(|f| ring.rearrange(&f, &places)).collect();
            while let Some(largest) = others.pop() {
                let quotient =
                    Self::new(ring.clone(), others.clone()).colon(&[largest], context)?;
                let first = self.plus(quotient.generators());
                if !self.fills(&first, context)? {
                    let second = self.saturated_by_all(quotient.generators(), context)?;
                    if !self.fills(&second, context)? {
                        return Ok(Some([first, second]));
                    }
                }
            }
            sources.rotate_left(1);
        }
        Ok(None)
    }
}
