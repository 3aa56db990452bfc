//! Gaussian elimination that takes one vector at a time and finds the first dependency.

use crate::algebra::field::Field;
use crate::{Context, Result};

/// So many rows are eliminated in one pass over a vector.
const BLOCK: usize = 16;

/// The span of independent vectors of one length, kept as an LU decomposition.
#[derive(Clone)]
pub(crate) struct Span<F: Field> {
    field: F,
    /// Row `i` is zero before `pivots[i]` and at the earlier pivots, and -1 at its own.
    rows: Vec<Vec<F::Elem>>,
    pivots: Vec<usize>,
    /// Row `i` is `scale · (vector i + Σ factors[j] · row j)`, over the earlier rows.
    origins: Vec<(F::Elem, Vec<F::Elem>)>,
}

impl<F: Field> Span<F> {
    pub(crate) fn new(field: &F) -> Self {
        Self {
            field: field.clone(),
            rows: Vec::new(),
            pivots: Vec::new(),
            origins: Vec::new(),
        }
    }

    pub(crate) fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Adds the vector if it is independent, and tells whether it was.
    pub(crate) fn extend(&mut self, vector: Vec<F::Elem>, context: &Context) -> Result<bool> {
        Ok(self.eliminate(vector, context)?.is_none())
    }

    /// Adds the vector if it is independent. Otherwise returns the `c` with
    /// `vector + Σ c[j]·v[j] = 0`, where `v` are the vectors added so far.
    pub(crate) fn insert(
        &mut self,
        vector: Vec<F::Elem>,
        context: &Context,
    ) -> Result<Option<Vec<F::Elem>>> {
        let Some(mut factors) = self.eliminate(vector, context)? else {
            return Ok(None);
        };
        for (index, (scale, earlier)) in self.origins.iter().enumerate().rev() {
            let (before, own) = factors.split_at_mut(index);
            if !self.field.is_zero(&own[0]) {
                own[0] = self.field.mul(&own[0], scale);
                self.charge(&own[..1], index, context)?;
                self.field.add_combination(before, &own[..1], &[earlier]);
            }
        }
        Ok(Some(factors))
    }

    fn charge(&self, factors: &[F::Elem], length: usize, context: &Context) -> Result<()> {
        let weights = factors
            .iter()
            .map(|f| self.field.size(f).pow(2).div_ceil(4));
        context.charge(4 * weights.sum::<u64>() * length as u64)
    }

    /// Adds an independent vector; for another, gives the multiples of the rows that cancel it.
    fn eliminate(
        &mut self,
        mut vector: Vec<F::Elem>,
        context: &Context,
    ) -> Result<Option<Vec<F::Elem>>> {
        let field = &self.field;
        let mut factors = Vec::with_capacity(self.rows.len());
        let (mut weights, mut used) = (Vec::new(), Vec::<&[F::Elem]>::new());
        for (rows, pivots) in self.rows.chunks(BLOCK).zip(self.pivots.chunks(BLOCK)) {
            for (row, &pivot) in rows.iter().zip(pivots) {
                let mut factor = vector[pivot].clone();
                for (weight, earlier) in weights.iter().zip(&used) {
                    if !field.is_zero(&earlier[pivot]) {
                        factor = field.add(&factor, &field.mul(weight, &earlier[pivot]));
                    }
                }
                if !field.is_zero(&factor) {
                    weights.push(factor.clone());
                    used.push(row);
                }
                factors.push(factor);
            }
            if !used.is_empty() {
                self.charge(&weights, vector.len(), context)?;
                field.add_combination(&mut vector, &weights, &used);
                weights.clear();
                used.clear();
            }
        }
        let Some(pivot) = vector.iter().position(|entry| !field.is_zero(entry)) else {
            return Ok(Some(factors));
        };
        context.check()?;
        let scale = field.neg(&field.inverse(&vector[pivot])?);
        let mut row = vec![field.zero(); vector.len()];
        field.add_combination(&mut row, std::slice::from_ref(&scale), &[&vector]);
        self.rows.push(row);
        self.pivots.push(pivot);
        self.origins.push((scale, factors));
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::algebra::field::PrimeField;
    use crate::arith::Modulus;

    #[test]
    fn dependencies_sum_to_zero_and_the_rank_fills_the_space() {
        let (field, random) = (
            PrimeField::new(Modulus::new(3)),
            &mut crate::testing::random(0),
        );
        let (mut span, mut kept) = (Span::new(&field), Vec::<Vec<u32>>::new());
        for _ in 0..200 {
            let mut vector: Vec<u32> = (0..20)
                .map(|_| random.random_range(0..20u32).saturating_sub(17))
                .collect();
            match span.insert(vector.clone(), &Context::new()).unwrap() {
                None => kept.push(vector),
                Some(factors) => {
                    field.add_combination(
                        &mut vector,
                        &factors,
                        &kept.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                    );
                    assert_eq!(vector, [0; 20]);
                }
            }
        }
        assert_eq!(kept.len(), 20);
    }
}
