//! The reduced echelon form of dense rows modulo a prime, built from matrix products.

use crate::arith::kernels::Kernels;
use crate::runtime::parallel;
use crate::{Context, Result};

/// A monic row and the position of its last non-zero entry.
pub(super) type EchelonRow = (u32, Vec<u32>);

/// Rows that are zero at each other's leading positions.
pub(super) struct Echelon<'a> {
    kernels: &'a Kernels,
    context: &'a Context,
    pub rows: Vec<EchelonRow>,
}

/// Below this many products, handing work to another thread costs more than it saves.
const PRODUCTS_PER_TASK: usize = 1 << 20;

impl<'a> Echelon<'a> {
    pub(super) fn new(kernels: &'a Kernels, context: &'a Context) -> Self {
        Self {
            kernels,
            context,
            rows: Vec::new(),
        }
    }

    /// Adds rows, and tells for each whether it was independent of all before it.
    pub(super) fn absorb(&mut self, mut rows: Vec<Vec<u32>>) -> Result<Vec<bool>> {
        self.reduce(rows.iter_mut(), &self.rows)?;
        let mut independent = Vec::with_capacity(rows.len());
        let new = self.echelon_form(rows, &mut independent)?;
        let mut old = std::mem::take(&mut self.rows);
        self.reduce(old.iter_mut().map(|row| &mut row.1), &new)?;
        old.extend(new);
        self.rows = old;
        Ok(independent)
    }

    fn echelon_form(
        &self,
        mut rows: Vec<Vec<u32>>,
        independent: &mut Vec<bool>,
    ) -> Result<Vec<EchelonRow>> {
        if let [row] = &rows[..] {
            let lead = row.iter().rposition(|&entry| entry != 0);
            independent.push(lead.is_some());
            return Ok(Vec::from_iter(lead.map(|lead| {
                let mut monic = vec![0; row.len()];
                let inverse = self.kernels.modulus().inverse(row[lead]);
                self.kernels
                    .add_products(&mut [&mut monic[..=lead]], &[inverse], &[row]);
                (lead as u32, monic)
            })));
        }
        if rows.is_empty() {
            return Ok(Vec::new());
        }
        let mut later = rows.split_off(rows.len().next_power_of_two() / 2);
        let mut first = self.echelon_form(rows, independent)?;
        self.reduce(later.iter_mut(), &first)?;
        let second = self.echelon_form(later, independent)?;
        self.reduce(first.iter_mut().map(|row| &mut row.1), &second)?;
        first.extend(second);
        Ok(first)
    }

    /// Clears the rows at the leading positions of `pivots`.
    fn reduce<'r>(
        &self,
        rows: impl Iterator<Item = &'r mut Vec<u32>>,
        pivots: &[EchelonRow],
    ) -> Result<()> {
        let Some(length) = pivots.iter().map(|pivot| pivot.0 as usize + 1).max() else {
            return Ok(());
        };
        let modulus = self.kernels.modulus();
        let sources: Vec<_> = pivots.iter().map(|pivot| &pivot.1[..]).collect();
        let reduce_some = |rows: &mut [&mut [u32]]| {
            let factors = rows.iter().flat_map(|row| {
                pivots
                    .iter()
                    .map(|pivot| modulus.neg(row[pivot.0 as usize]))
            });
            let factors: Vec<_> = factors.collect();
            self.kernels.add_products(rows, &factors, &sources);
            self.context.check()
        };
        let mut rows: Vec<_> = rows.map(|row| &mut row[..length]).collect();
        let per_task = PRODUCTS_PER_TASK
            .div_ceil(length * pivots.len())
            .next_multiple_of(16);
        if rows.len() <= per_task {
            return reduce_some(&mut rows);
        }
        parallel::try_map(rows.chunks_mut(per_task), 1, reduce_some).map(drop)
    }
}
