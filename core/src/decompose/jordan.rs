//! The Jordan structure of a multiplication matrix, from the ranks of powers.

use super::points::Split;
use crate::algebra::factor::univariate;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::algebra::univariate::UniRing;
use crate::ideal::Ideal;
use crate::zerodim::job::Job;
use crate::zerodim::radical::minimal_polynomial;
use crate::{Context, Result};

/// Conjugate eigenvalues of a multiplication matrix.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Eigenvalues<F: Field> {
    /// Their irreducible polynomial, written in the ring's last variable.
    pub polynomial: Poly<F>,
    /// The sizes of the Jordan blocks of each, the largest first.
    pub blocks: Vec<usize>,
}

impl<F: Field> Ideal<F> {
    /// The eigenvalues and Jordan blocks of multiplication by `f` modulo this zero-dimensional
    /// ideal. The matrix is derogatory if an eigenvalue has several blocks.
    pub fn jordan_structure(&self, f: &Poly<F>, context: &Context) -> Result<Vec<Eigenvalues<F>>> {
        let f = &self.ring().accept(f)?;
        let (ring, line) = (self.ring(), UniRing(self.ring().field()));
        let basis = self.finite_basis(context)?;
        let (order, minimal) = (
            basis.ring().order(),
            minimal_polynomial(&basis, f, context)?,
        );
        let is_derogatory = minimal.degree() < basis.degree(context)?;
        let mut structure = Vec::new();
        for (factor, largest) in univariate::factorize(line.0, &minimal, context)? {
            let mut blocks = vec![largest as usize];
            if is_derogatory {
                let (mut inputs, mut power) = (vec![basis.ring().adopt(f)], line.one());
                for _ in 0..largest {
                    power = line.mul(&power, &factor);
                    inputs.push(line.sparsify(&power, ring, 0));
                }
                // Part `k` has the rank of the factor's power `largest - k` on these blocks, and
                // the rank grows by the number of blocks that are longer than that.
                let (parts, mut rank) = (Split(order).bases(&basis, &inputs, order, context)?, 0);
                for (part, size) in parts.iter().zip((1..=largest as usize).rev()) {
                    let grown = part.degree(context)? / factor.degree();
                    blocks.resize(grown - rank, size);
                    rank = grown;
                }
            }
            let polynomial = line.sparsify(&factor, ring, ring.variable_count() - 1);
            structure.push(Eigenvalues {
                polynomial: ring.normalize(&polynomial),
                blocks,
            });
        }
        Ok(structure)
    }
}
