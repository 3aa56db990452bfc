//! Gauss's elimination over a field, as a decomposition `P·A = L·U`.

use super::Matrix;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::{Context, Error, Result};

/// The parts of `P·A = L·U`.
#[derive(Clone, Debug)]
pub struct Lu<F: Field> {
    /// The permutation matrix `P`.
    pub permutation: Matrix<Poly<F>>,
    /// `L`, which is lower triangular with ones on its diagonal.
    pub lower: Matrix<Poly<F>>,
    /// `U`, which is in row echelon form.
    pub upper: Matrix<Poly<F>>,
    /// The number of rows of `U` that are not zero.
    pub rank: usize,
}

impl<F: Field> Matrix<Poly<F>> {
    /// Decomposes a matrix of constants. For each column, `pivot_key` is given how far below the
    /// finished rows a non-zero entry stands, and that entry; the first with the least key is the pivot.
    pub fn lu<K: Ord>(
        &self,
        ring: &Ring<F>,
        pivot_key: impl Fn(usize, &F::Elem) -> K,
        context: &Context,
    ) -> Result<Lu<F>> {
        ring.check_leads(&self.entries)?;
        if !self.entries.iter().all(Poly::is_constant) {
            return Err(Error::Invalid(
                "the entries of the matrix must be constants".into(),
            ));
        }
        let (field, zeros) = (ring.field(), Self::new(self.rows, self.rows, [])?);
        let (mut permutation, mut lower) = (zeros.diagonal_like(&ring.one()), zeros);
        let (mut upper, mut rank) = (self.clone(), 0);
        for column in 0..self.columns {
            let entry = |row| Some((row, upper[(row, column)].leading_coefficient()?));
            let candidates = (rank..self.rows).filter_map(entry);
            let Some((row, pivot)) = candidates.min_by_key(|(row, c)| pivot_key(row - rank, c))
            else {
                continue;
            };
            let inverse = field.inverse(pivot)?;
            for matrix in [&mut permutation, &mut lower, &mut upper] {
                matrix.swap_rows(rank, row);
            }
            for i in rank + 1..self.rows {
                context.charge(self.columns as u64)?;
                let factor = ring.scale(&upper[(i, column)], &inverse);
                for j in column..self.columns {
                    let multiple = ring.mul(&factor, &upper[(rank, j)], context)?;
                    upper[(i, j)] = ring.sub(&upper[(i, j)], &multiple);
                }
                lower[(i, rank)] = factor;
            }
            rank += 1;
        }
        (0..self.rows).for_each(|i| lower[(i, i)] = ring.one());
        Ok(Lu {
            permutation,
            lower,
            upper,
            rank,
        })
    }
}
