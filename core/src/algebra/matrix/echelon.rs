//! Bareiss's elimination, in which every entry is a minor and so no fraction arises.

use super::Matrix;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::{Context, Error, Result};

/// The outcome of eliminating below each pivot.
pub(super) struct Echelon<F: Field> {
    /// The pivots are the first `rank` entries of its diagonal.
    pub matrix: Matrix<Poly<F>>,
    pub rank: usize,
    /// Where each column came from.
    columns: Vec<usize>,
    /// Whether the exchanges of rows and columns were odd in number.
    pub is_odd: bool,
}

impl<F: Field> Matrix<Poly<F>> {
    pub(super) fn echelon(&self, ring: &Ring<F>, context: &Context) -> Result<Echelon<F>> {
        ring.check_leads(&self.entries)?;
        let (mut m, mut previous) = (self.clone(), ring.one());
        let (mut rank, mut is_odd, mut columns) = (0, false, Vec::from_iter(0..self.columns));
        while let Some((row, column)) = m.simplest_pivot(rank) {
            m.swap_rows(rank, row);
            m.swap_columns(rank, column);
            columns.swap(rank, column);
            is_odd ^= (row != rank) != (column != rank);
            let pivot = m[(rank, rank)].clone();
            for i in rank + 1..m.rows {
                context.charge(m.columns as u64)?;
                let below = std::mem::take(&mut m[(i, rank)]);
                for j in rank + 1..m.columns {
                    let minor = ring.sub(
                        &ring.mul(&pivot, &m[(i, j)], context)?,
                        &ring.mul(&below, &m[(rank, j)], context)?,
                    );
                    let quotient = ring.exact_quotient(&minor, &previous, context)?;
                    m[(i, j)] = quotient.ok_or(Error::DivisionByZero)?;
                }
            }
            (previous, rank) = (pivot, rank + 1);
        }
        Ok(Echelon {
            matrix: m,
            rank,
            columns,
            is_odd,
        })
    }

    /// The shortest non-zero entry outside the first `done` rows and columns.
    fn simplest_pivot(&self, done: usize) -> Option<(usize, usize)> {
        let places = (done..self.columns).flat_map(|j| (done..self.rows).map(move |i| (i, j)));
        places
            .filter(|&place| !self[place].is_zero())
            .min_by_key(|&place| (self[place].terms().len(), self[place].degree()))
    }

    /// The rank over the field of fractions.
    pub fn rank(&self, ring: &Ring<F>, context: &Context) -> Result<usize> {
        Ok(self.echelon(ring, context)?.rank)
    }

    /// An upper triangular form by Bareiss's elimination, and where each of its columns came from.
    pub fn bareiss(&self, ring: &Ring<F>, context: &Context) -> Result<(Self, Vec<usize>)> {
        let echelon = self.echelon(ring, context)?;
        Ok((echelon.matrix, echelon.columns))
    }
}
