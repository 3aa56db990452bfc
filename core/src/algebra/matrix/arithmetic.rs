//! Products, powers and traces of matrices of polynomials.

use super::Matrix;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::{Context, Result};

impl<F: Field> Matrix<Poly<F>> {
    /// The product with `other` on the right.
    pub fn mul(&self, other: &Self, ring: &Ring<F>, context: &Context) -> Result<Self> {
        self.product(other, |row, column| {
            context.charge(row.len() as u64)?;
            let mut terms = Vec::new();
            for (f, g) in row.iter().zip(column) {
                if !f.is_zero() && !g.is_zero() {
                    terms.extend(ring.mul(f, g, context)?.into_terms());
                }
            }
            Ok(ring.sum_of_terms(terms))
        })
    }

    /// A power of a square matrix.
    pub fn pow(&self, exponent: u64, ring: &Ring<F>, context: &Context) -> Result<Self> {
        self.side()?;
        let mut power = self.diagonal_like(&ring.one());
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power, ring, context)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(self, ring, context)?;
            }
        }
        Ok(power)
    }

    /// The sum of the diagonal.
    pub fn trace(&self, ring: &Ring<F>) -> Poly<F> {
        let diagonal = (0..self.rows.min(self.columns)).map(|i| &self[(i, i)]);
        ring.sum_of_terms(diagonal.flat_map(Poly::terms).cloned())
    }
}
