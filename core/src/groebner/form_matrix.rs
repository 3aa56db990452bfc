//! Matrices of normal forms, stored without their unit rows.

use std::sync::{Arc, OnceLock};

use crate::algebra::field::{Field, LinearMap};
use crate::{Context, Result};

/// The normal forms of a list of monomials. For the multiples of the standard monomials by one
/// variable it is a multiplication matrix, of which most rows are usually unit vectors.
pub(crate) struct FormMatrix<F: Field> {
    dimension: usize,
    /// `(i, j)` where row `i` is the unit vector `j`.
    units: Vec<(usize, usize)>,
    /// The index and the entries of each other row.
    dense: Vec<(usize, Vec<F::Elem>)>,
    /// The dense rows again, as the field wants them for `pull_back`.
    prepared: OnceLock<Option<LinearMap<F::Elem>>>,
}

impl<F: Field> FormMatrix<F> {
    pub(crate) fn new(
        dimension: usize,
        units: Vec<(usize, usize)>,
        dense: Vec<(usize, Vec<F::Elem>)>,
    ) -> Self {
        Self {
            dimension,
            units,
            dense,
            prepared: OnceLock::new(),
        }
    }

    /// A linear combination of multiplication matrices.
    pub(crate) fn combination(field: &F, dimension: usize, parts: &[(F::Elem, Arc<Self>)]) -> Self {
        let zeros = |_| {
            crate::heed();
            vec![field.zero(); dimension]
        };
        let mut rows: Vec<_> = (0..dimension).map(zeros).collect();
        for (factor, matrix) in parts {
            for &(i, j) in &matrix.units {
                rows[i][j] = field.add(&rows[i][j], factor);
            }
            for (i, row) in &matrix.dense {
                crate::heed();
                field.add_combination(&mut rows[*i], std::slice::from_ref(factor), &[row]);
            }
        }
        Self::new(
            dimension,
            Vec::new(),
            rows.into_iter().enumerate().collect(),
        )
    }

    /// `Σ vector[i] · row i`: for a multiplication matrix, the coordinates of a product.
    pub(crate) fn apply(
        &self,
        field: &F,
        vector: &[F::Elem],
        context: &Context,
    ) -> Result<Vec<F::Elem>> {
        self.charge(field, vector, context)?;
        let mut product = vec![field.zero(); self.dimension];
        self.units
            .iter()
            .for_each(|&(i, j)| product[j] = vector[i].clone());
        let (factors, rows): (Vec<_>, Vec<_>) = self
            .dense
            .iter()
            .map(|(i, row)| (vector[*i].clone(), &row[..]))
            .unzip();
        field.add_combination(&mut product, &factors, &rows);
        Ok(product)
    }

    /// The values of a linear functional on the rows: for a multiplication matrix, the
    /// functional that multiplies first.
    pub(crate) fn pull_back(
        &self,
        field: &F,
        functional: &[F::Elem],
        context: &Context,
    ) -> Result<Vec<F::Elem>> {
        self.charge(field, functional, context)?;
        let mut values = vec![field.zero(); self.units.len() + self.dense.len()];
        self.units
            .iter()
            .for_each(|&(i, j)| values[i] = functional[j].clone());
        let rows = self.dense.iter().map(|row| &row.1[..]);
        let products = match self
            .prepared
            .get_or_init(|| field.linear_map(&rows.clone().collect::<Vec<_>>()))
        {
            Some(map) => map(functional),
            None => rows.map(|row| field.dot(row, functional)).collect(),
        };
        for ((i, _), value) in self.dense.iter().zip(products) {
            values[*i] = value;
        }
        Ok(values)
    }

    fn charge(&self, field: &F, vector: &[F::Elem], context: &Context) -> Result<()> {
        let size = vector
            .iter()
            .map(|entry| field.size(entry))
            .max()
            .unwrap_or(1);
        context.charge((self.dense.len() * self.dimension) as u64 * size * 4)
    }
}
