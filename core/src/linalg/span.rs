//! Gaussian elimination that takes one vector at a time and finds the first dependency.

use crate::field::Field;
use crate::{Context, Result};

/// The span of independent vectors of one length, kept as an LU decomposition.
#[derive(Clone)]
pub(crate) struct Span<F: Field> {
    field: F,
    /// Row `i` is zero before `pivots[i]` and at the earlier pivots, and -1 at its own.
    rows: Vec<Vec<F::Elem>>,
    pivots: Vec<usize>,
    /// For each row, the entries of the earlier rows at its pivot.
    above: Vec<Vec<F::Elem>>,
    /// Row `i` as a combination of the first `i + 1` vectors, by column: `origins[j][i - j]`.
    origins: Vec<Vec<F::Elem>>,
}

impl<F: Field> Span<F> {
    pub(crate) fn new(field: &F) -> Self {
        Self {
            field: field.clone(),
            rows: Vec::new(),
            pivots: Vec::new(),
            above: Vec::new(),
            origins: Vec::new(),
        }
    }

    pub(crate) fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Adds the vector if it is independent. Otherwise returns the `c` with
    /// `vector + Σ c[j]·v[j] = 0`, where `v` are the vectors added so far.
    pub(crate) fn insert(
        &mut self,
        mut vector: Vec<F::Elem>,
        context: &Context,
    ) -> Result<Option<Vec<F::Elem>>> {
        let field = &self.field;
        let mut factors = Vec::with_capacity(self.rows.len());
        for (&pivot, above) in self.pivots.iter().zip(&self.above) {
            factors.push(field.add(&vector[pivot], &field.dot(above, &factors)));
        }
        let weight: u64 = factors
            .iter()
            .filter(|f| !field.is_zero(f))
            .map(|f| field.size(f).pow(2).div_ceil(4))
            .sum();
        context.charge(4 * weight * vector.len() as u64)?;
        let rows: Vec<_> = self.rows.iter().map(Vec::as_slice).collect();
        field.add_combination(&mut vector, &factors, &rows);
        let combination = self
            .origins
            .iter()
            .enumerate()
            .map(|(j, column)| field.dot(column, &factors[j..]));
        let mut combination: Vec<_> = combination.collect();
        let Some(pivot) = vector.iter().position(|entry| !field.is_zero(entry)) else {
            return Ok(Some(combination));
        };
        let scale = field.neg(&field.inverse(&vector[pivot])?);
        combination.push(field.one());
        self.origins.push(Vec::new());
        for (column, entry) in self.origins.iter_mut().zip(&combination) {
            column.push(field.mul(entry, &scale));
        }
        self.above
            .push(self.rows.iter().map(|row| row[pivot].clone()).collect());
        self.rows.push(
            vector
                .iter()
                .map(|entry| field.mul(entry, &scale))
                .collect(),
        );
        self.pivots.push(pivot);
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::arith::Modulus;
    use crate::field::PrimeField;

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
