//! Determinants, minors and characteristic polynomials.

use super::Matrix;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::{Context, Error, Result};

/// Up to this size, keeping every minor of the first rows costs less than Bareiss's divisions.
const LARGEST_EXPANSION: usize = 12;

/// The subsets of `0..count` with `size` members, in lexicographic order.
fn subsets(count: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    let first = (size <= count).then(|| Vec::from_iter(0..size));
    std::iter::successors(first, move |subset| {
        let at = (0..size).rfind(|&at| subset[at] < count - size + at)?;
        let tail = (subset[at] + 1..).take(size - at);
        Some(subset[..at].iter().copied().chain(tail).collect())
    })
}

/// How many such subsets there are, or at least 2^32.
fn subset_count(count: usize, size: usize) -> usize {
    let steps = 0..count.checked_sub(size).map_or(0, |rest| rest.min(size));
    let next = |n: u64, i| u32::try_from(n * (count - i) as u64 / (i + 1) as u64).map(u64::from);
    let total = steps.into_iter().try_fold(u64::from(size <= count), next);
    total.unwrap_or(u32::MAX.into()) as usize
}

impl<F: Field> Matrix<Poly<F>> {
    /// The determinant of a square matrix.
    pub fn determinant(&self, ring: &Ring<F>, context: &Context) -> Result<Poly<F>> {
        ring.check_leads(&self.entries)?;
        let side = self.side()?;
        let occurs = |&v: &usize| self.entries.iter().any(|f| f.degree_in(v) > 0);
        let is_multivariate = || (0..ring.variable_count()).filter(occurs).nth(1).is_some();
        if side <= 3 || (side <= LARGEST_EXPANSION && is_multivariate()) {
            return self.expand(ring, context);
        }
        let echelon = self.echelon(ring, context)?;
        let last = &echelon.matrix[(side - 1, side - 1)];
        Ok(if echelon.is_odd {
            ring.neg(last)
        } else {
            last.clone()
        })
    }

    /// Laplace's expansion, with the minor on the first rows kept for each set of columns.
    fn expand(&self, ring: &Ring<F>, context: &Context) -> Result<Poly<F>> {
        let mut minors = vec![ring.one()];
        for set in 1usize..1 << self.rows {
            let (row, mut sum) = (set.count_ones() as usize - 1, Poly::zero());
            for j in (0..self.columns).filter(|j| set >> j & 1 == 1) {
                let product = ring.mul(&self[(row, j)], &minors[set ^ 1 << j], context)?;
                sum = match (set >> j).count_ones() % 2 {
                    1 => ring.add(&sum, &product),
                    _ => ring.sub(&sum, &product),
                };
            }
            minors.push(sum);
        }
        Ok(minors.pop().unwrap_or_default())
    }

    /// The minors of one size: a row for each choice of rows and a column for each choice of
    /// columns, both in lexicographic order.
    pub fn minors(&self, size: usize, ring: &Ring<F>, context: &Context) -> Result<Self> {
        let [height, width] = [self.rows, self.columns].map(|count| subset_count(count, size));
        let mut minors = Self::new(height, width, [])?;
        for (i, rows) in subsets(self.rows, size).enumerate() {
            for (j, columns) in subsets(self.columns, size).enumerate() {
                context.charge(1 + (size * size) as u64)?;
                minors[(i, j)] = self
                    .submatrix(&rows, &columns)?
                    .determinant(ring, context)?;
            }
        }
        Ok(minors)
    }

    /// `det(x - self)` for the variable `x` with this index, which must not occur in the matrix.
    pub fn characteristic_polynomial(
        &self,
        variable: usize,
        ring: &Ring<F>,
        context: &Context,
    ) -> Result<Poly<F>> {
        ring.check_variable(variable)?;
        ring.check_leads(&self.entries)?;
        self.side()?;
        if self.entries.iter().any(|f| f.degree_in(variable) > 0) {
            return Err(Error::Invalid(format!(
                "the matrix must not contain the polynomial's variable `{}`",
                ring.names()[variable]
            )));
        }
        let x = ring.variable(variable);
        let coefficients = self.berkowitz(ring, context)?;
        let horner = |sum, c| Ok(ring.add(&ring.mul(&sum, &x, context)?, c));
        coefficients.iter().try_fold(Poly::zero(), horner)
    }

    /// The coefficients of the characteristic polynomial, the highest first, by Berkowitz's
    /// recurrence on the leading submatrices. It never divides, so that entries stay small.
    fn berkowitz(&self, ring: &Ring<F>, context: &Context) -> Result<Vec<Poly<F>>> {
        let mut coefficients = Self::new(1, 1, [ring.one()])?;
        for k in 0..self.rows {
            let (leading, bordered) = (self.resized(k + 1, k)?, self.column(k).cloned());
            let mut vector = Self::new(k, 1, bordered)?;
            let mut toeplitz = vec![ring.one(), ring.neg(&self[(k, k)])];
            for _ in 0..k {
                let image = leading.mul(&vector, ring, context)?;
                toeplitz.push(ring.neg(&image[(k, 0)]));
                vector = image.resized(k, 1)?;
            }
            let entry = |i: usize, j| i.checked_sub(j).map(|at| toeplitz[at].clone());
            let step = Self::from_fn(k + 2, k + 1, |i, j| entry(i, j).unwrap_or_default())?;
            coefficients = step.mul(&coefficients, ring, context)?;
        }
        Ok(coefficients.entries)
    }
}
