//! The linear relations among vectors.

use super::Span;
use crate::algebra::field::Field;
use crate::{Context, Result};

/// A basis of the `c` with `Σ c[i]·rows[i] = 0`.
pub(crate) fn left_kernel<F: Field>(
    field: &F,
    rows: Vec<Vec<F::Elem>>,
    context: &Context,
) -> Result<Vec<Vec<F::Elem>>> {
    let (count, mut span) = (rows.len(), Span::new(field));
    let (mut independent, mut kernel) = (Vec::new(), Vec::new());
    for (index, row) in rows.into_iter().enumerate() {
        let Some(factors) = span.insert(row, context)? else {
            independent.push(index);
            continue;
        };
        let mut relation = vec![field.zero(); count];
        relation[index] = field.one();
        for (&place, factor) in independent.iter().zip(factors) {
            relation[place] = factor;
        }
        kernel.push(relation);
    }
    Ok(kernel)
}
