//! Traverso's trace: the useful part of an F4 run, to be repeated modulo other primes without
//! any work on monomials and without reductions to zero.

use std::sync::atomic::AtomicBool;

use super::elimination::{Mode, Problem};
use super::layout::Layout;
use super::matrix::Matrix;
use crate::arith::kernels::Kernels;
use crate::{Context, Error, Result};

/// The coefficients of some rows, in the positions of their [`Layout`].
pub(crate) type Rows = Vec<Vec<u32>>;

struct Step {
    matrix: Matrix,
    layout: Layout,
    /// The leading positions of the new basis elements; `None` for a step of normal forms.
    leads: Option<Vec<u32>>,
}

/// It holds for Q only if its prime was lucky, which the caller must check with another prime.
#[derive(Default)]
pub(crate) struct Trace {
    steps: Vec<Step>,
}

impl Trace {
    /// Keeps of the matrix what is needed to get rows with this layout from its targets.
    pub(super) fn record(
        &mut self,
        matrix: Matrix,
        mut layout: Layout,
        mut leads: Option<Vec<u32>>,
        (tails, kernels): (&[Vec<u32>], &Kernels),
        context: &Context,
    ) -> Result<()> {
        let used: Vec<_> = matrix
            .pivots
            .iter()
            .map(|_| AtomicBool::new(false))
            .collect();
        Problem {
            matrix: &matrix,
            tails,
            kernels,
            context,
            used: &used,
        }
        .remainders(drop)?;
        let used_pivots: Vec<_> = used.into_iter().map(AtomicBool::into_inner).collect();
        let mut used_positions = vec![false; matrix.free.len()];
        for &position in layout.sheets.iter().chain(&leads).flatten() {
            used_positions[position as usize] = true;
        }
        let (matrix, positions) = matrix.restrict(&used_pivots, &used_positions);
        layout.renumber(&positions);
        leads
            .iter_mut()
            .flatten()
            .for_each(|lead| *lead = positions[*lead as usize]);
        self.steps.push(Step {
            matrix,
            layout,
            leads,
        });
        Ok(())
    }

    /// The rows of each recorded request for normal forms, given the tails of the monic
    /// generators. A prime is unlucky if a leading coefficient vanishes.
    pub(crate) fn replay(
        &self,
        mut tails: Rows,
        kernels: &Kernels,
        context: &Context,
    ) -> Result<Vec<Rows>> {
        let mut answers = Vec::new();
        for Step {
            matrix,
            layout,
            leads,
        } in &self.steps
        {
            let problem = Problem {
                matrix,
                tails: &tails,
                kernels,
                context,
                used: &[],
            };
            let Some(leads) = leads else {
                let mut rows = Vec::with_capacity(matrix.targets.len());
                problem.remainders(|batch| {
                    for entries in batch {
                        rows.push(entries.gather(layout.positions(rows.len())));
                    }
                })?;
                answers.push(rows);
                continue;
            };
            let rows = problem.echelon_form(Mode::Exact)?.rows;
            if !rows.iter().map(|row| &row.0).eq(leads) {
                return Err(Error::UnluckyPrime);
            }
            tails.extend(
                rows.into_iter()
                    .enumerate()
                    .map(|(index, row)| row.1.gather(layout.positions(index))),
            );
        }
        Ok(answers)
    }
}
