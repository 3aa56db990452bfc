//! Yan's geobuckets: a running sum of polynomials whose leading term is cheap to take.

use std::cmp::Ordering;

use super::{Ring, Term};
use crate::algebra::field::Field;

/// Bucket `i` holds at most `4^(i+2)` terms, in increasing order.
pub(super) struct Geobucket<'a, F: Field> {
    ring: &'a Ring<F>,
    buckets: Vec<Vec<Term<F>>>,
}

impl<'a, F: Field> Geobucket<'a, F> {
    pub(super) fn new(ring: &'a Ring<F>) -> Self {
        Self {
            ring,
            buckets: Vec::new(),
        }
    }

    /// Adds terms that are in increasing order.
    pub(super) fn add(&mut self, mut terms: Vec<Term<F>>) {
        for level in 0.. {
            if level == self.buckets.len() {
                self.buckets.push(Vec::new());
            }
            let capacity = 16 << (2 * level);
            if terms.len() <= capacity && !self.buckets[level].is_empty() {
                let bucket = std::mem::take(&mut self.buckets[level]);
                terms = self
                    .ring
                    .merge(bucket.into_iter(), terms.into_iter(), Ordering::Less);
            }
            if terms.len() <= capacity {
                self.buckets[level] = terms;
                return;
            }
        }
    }

    pub(super) fn coefficients_mut(&mut self) -> impl Iterator<Item = &mut F::Elem> {
        self.buckets.iter_mut().flatten().map(|term| &mut term.1)
    }

    pub(super) fn pop_leading(&mut self) -> Option<Term<F>> {
        let (field, order) = (self.ring.field(), self.ring.order());
        loop {
            let tops = self
                .buckets
                .iter()
                .enumerate()
                .filter_map(|(i, b)| Some((i, &b.last()?.0)));
            let largest = tops.max_by(|a, b| order.compare(a.1, b.1))?.0;
            let (monomial, mut coefficient) = self.buckets[largest].pop()?;
            for bucket in &mut self.buckets {
                if let Some(same) = bucket.pop_if(|term| term.0 == monomial) {
                    coefficient = field.add(&coefficient, &same.1);
                }
            }
            if !field.is_zero(&coefficient) {
                return Some((monomial, coefficient));
            }
        }
    }
}
