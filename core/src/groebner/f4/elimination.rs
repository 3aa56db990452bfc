//! The linear algebra of one F4 step, and the choice among its methods.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rand::RngCore;

use super::echelon::Echelon;
use super::lanes::{self, LANES, Load};
use super::layout::Entries;
use super::matrix::{Matrix, group};
use super::sparse::Sparse;
use crate::arith::kernels::Kernels;
use crate::runtime::context::Random;
use crate::runtime::parallel;
use crate::{Context, Doubt, Result};

/// Matrices that take fewer products than this are always reduced exactly.
const EXACT_PRODUCTS: u64 = 1 << 25;

/// Random combinations go on until so many in a row reduce to zero that a missed row would
/// have a chance below 2^-this. The margin over 2^-40 covers a million rows.
const CONFIDENCE_BITS: f64 = 60.0;

/// Blocks of a matrix with fewer entries than this are not worth another thread.
const PARALLEL_ENTRIES: u64 = 20_000;

/// A matrix with coefficients.
pub(super) struct Problem<'a> {
    pub matrix: &'a Matrix,
    pub tails: &'a [Vec<u32>],
    pub kernels: &'a Kernels,
    pub context: &'a Context,
    /// If not empty, marks the pivots that were needed.
    pub used: &'a [AtomicBool],
}

/// The reduced echelon form of the targets' remainders.
pub(super) struct Reduced {
    /// The leading position and entries of each monic row.
    pub rows: Vec<(u32, Entries)>,
    /// The indices of targets that span the same space, if they were asked for.
    pub useful: Vec<usize>,
}

/// What an elimination may do and must deliver.
pub(super) enum Mode<'a> {
    Exact,
    /// Large matrices may be reduced through random combinations of their rows.
    Random(&'a mut Random),
    /// Likewise, and the useful targets are wanted.
    Learn(&'a mut Random),
}

impl Problem<'_> {
    pub(super) fn mark_used(&self, pivot: usize) {
        if let Some(mark) = self.used.get(pivot) {
            mark.store(true, Relaxed);
        }
    }

    /// The remainders of the targets, delivered in order and in batches.
    pub(super) fn remainders(&self, mut deliver: impl FnMut(Vec<Entries>)) -> Result<()> {
        let allowance = (self.matrix.column_count + self.matrix.free.len()) as u64;
        if let Some(rows) = self.try_sparse(allowance, Sparse::remainders)? {
            deliver(rows);
            return Ok(());
        }
        for batch in self.matrix.targets.chunks(8 * LANES) {
            let rows = self.reduce_blocks(batch.chunks(self.lanes()).map(Load::Rows).collect())?;
            deliver(rows.into_iter().flatten().map(Entries::Dense).collect());
        }
        Ok(())
    }

    /// The new rows, by decreasing lead.
    pub(super) fn echelon_form(&self, mode: Mode) -> Result<Reduced> {
        let mut reduced =
            match self.try_sparse(self.dense_cost_per_target(&mode), Sparse::echelon_form)? {
                Some(reduced) => reduced,
                None => self.dense_echelon_form(mode)?,
            };
        reduced
            .rows
            .sort_unstable_by_key(|row| std::cmp::Reverse(row.0));
        Ok(reduced)
    }

    fn try_sparse<'s, T>(
        &'s self,
        allowance: u64,
        method: impl FnOnce(Sparse<'s>) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        if self.matrix.fills_in.load(Relaxed) {
            return Ok(None);
        }
        let outcome = match Sparse::promising(self, allowance)? {
            Some(sparse) => method(sparse)?,
            None => None,
        };
        self.matrix.fills_in.store(outcome.is_none(), Relaxed);
        Ok(outcome)
    }

    /// An estimate, in units of one entry of a sparse reduction.
    fn dense_cost_per_target(&self, mode: &Mode) -> u64 {
        let matrix = self.matrix;
        let (columns, free, targets) = (
            matrix.column_count as u64,
            matrix.free.len() as u64,
            matrix.targets.len() as u64,
        );
        // The rank is not known yet; a quarter of the rows is typical.
        let saving = if matches!(mode, Mode::Exact) { 1 } else { 4 };
        let sparse_part =
            (matrix.entry_count / 2 + 24 * columns) / targets.clamp(1, saving * LANES as u64);
        sparse_part + free * (64 + targets / saving) / (32 * saving)
    }

    fn dense_echelon_form(&self, mode: Mode) -> Result<Reduced> {
        let targets = self.matrix.targets.len();
        let is_small =
            targets <= LANES || self.matrix.entry_count * targets as u64 <= EXACT_PRODUCTS;
        let (echelon, useful) = match mode {
            Mode::Random(random) if !is_small => (self.mix_targets(random)?, Vec::new()),
            Mode::Learn(random) if !is_small => {
                self.take_targets(self.mix_targets(random)?.rows.len())?
            }
            _ => self.take_targets(targets)?,
        };
        let rows = echelon
            .rows
            .into_iter()
            .map(|(lead, row)| (lead, Entries::Dense(row)))
            .collect();
        Ok(Reduced { rows, useful })
    }

    /// The rows in a block. Where matrix rows are short, the accumulators of a full block would
    /// outweigh the matrix, and moving them would cost more than the products.
    fn lanes(&self) -> usize {
        let is_light = self.matrix.column_count > 10_000
            && self.matrix.entry_count < 128 * self.matrix.column_count as u64;
        if is_light { LANES / 2 } else { LANES }
    }

    fn blocks_per_round(&self) -> usize {
        if self.matrix.entry_count < PARALLEL_ENTRIES {
            1
        } else {
            parallel::thread_count()
        }
    }

    fn reduce_blocks(&self, loads: Vec<Load>) -> Result<Vec<Vec<Vec<u32>>>> {
        if loads.len() == 1 || self.blocks_per_round() == 1 {
            return loads
                .into_iter()
                .map(|load| lanes::reduce(self, load))
                .collect();
        }
        parallel::try_map(loads, 1, |load| lanes::reduce(self, load))
    }

    /// Reduces the targets themselves, until `rank` of them are independent.
    fn take_targets(&self, rank: usize) -> Result<(Echelon<'_>, Vec<usize>)> {
        let mut echelon = Echelon::new(self.kernels, self.context);
        let mut independent = Vec::new();
        for round in self
            .matrix
            .targets
            .chunks(self.lanes() * self.blocks_per_round())
        {
            if echelon.rows.len() >= rank {
                break;
            }
            for rows in self.reduce_blocks(round.chunks(self.lanes()).map(Load::Rows).collect())? {
                independent.extend(echelon.absorb(rows)?);
            }
        }
        Ok((
            echelon,
            (0..independent.len())
                .filter(|&index| independent[index])
                .collect(),
        ))
    }

    /// Reduces random combinations of all the targets: about as many as the rank, which is far
    /// below the number of targets.
    fn mix_targets(&self, random: &mut Random) -> Result<Echelon<'_>> {
        self.context.rely_on(Doubt::MixedRows);
        let mut random = <Random as rand::SeedableRng>::seed_from_u64(random.next_u64());
        let mut rows = self.matrix.targets.clone();
        let groups = group(&mut rows);
        let needed =
            (CONFIDENCE_BITS / f64::from(self.kernels.modulus().prime()).log2()).ceil() as usize;
        let mut echelon = Echelon::new(self.kernels, self.context);
        let (mut zeros, mut count, lanes) = (0, 8, self.lanes());
        while zeros < needed && echelon.rows.len() < rows.len().min(self.matrix.free.len()) {
            let load = |_| Load::Mixtures {
                rows: &rows,
                groups: &groups,
                count,
                seed: random.next_u64(),
            };
            let blocks = if count == lanes {
                self.blocks_per_round()
            } else {
                1
            };
            for block in self.reduce_blocks((0..blocks).map(load).collect())? {
                for independent in echelon.absorb(block)? {
                    zeros = if independent { 0 } else { zeros + 1 };
                }
            }
            count = if zeros == 0 {
                lanes
            } else {
                needed.saturating_sub(zeros).next_multiple_of(8).min(lanes)
            };
        }
        Ok(echelon)
    }
}
