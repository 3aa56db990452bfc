//! Reducing up to 32 rows at once by a matrix's pivots.
//!
//! The rows are interleaved, so that a pivot's entry is one broadcast and a contiguous
//! multiply-add. The pivots of a group wait for its last one and are added together.

use std::cell::RefCell;

use rand::{RngCore, SeedableRng};

use super::elimination::Problem;
use super::matrix::{Group, Row};
use crate::Result;
use crate::arith::kernels::Octet;
use crate::runtime::context::Random;

/// The most rows in a block.
pub(super) const LANES: usize = 32;

/// What a block starts from.
#[derive(Clone, Copy)]
pub(super) enum Load<'a> {
    Rows(&'a [Row]),
    /// Random combinations of grouped rows.
    Mixtures {
        rows: &'a [Row],
        groups: &'a [Group],
        count: usize,
        seed: u64,
    },
}

thread_local! {
    /// The accumulators, kept because fresh pages cost more than a small matrix does.
    static ACCUMULATORS: RefCell<Vec<Octet>> = const { RefCell::new(Vec::new()) };
}

/// The remainders of a block, dense over the free columns.
pub(super) fn reduce(problem: &Problem, load: Load) -> Result<Vec<Vec<u32>>> {
    let count = match load {
        Load::Rows(rows) => rows.len(),
        Load::Mixtures { count, .. } => count,
    };
    match count.div_ceil(8) {
        0 | 1 => Block::<1>::reduce(problem, load, count),
        2 => Block::<2>::reduce(problem, load, count),
        3 => Block::<3>::reduce(problem, load, count),
        _ => Block::<4>::reduce(problem, load, count),
    }
}

struct Block<'a, 'b, const W: usize> {
    problem: &'a Problem<'a>,
    columns: &'b mut [[Octet; W]],
    /// The rows that wait to be added to their shared columns, and their factors.
    tails: Vec<&'a [u32]>,
    factors: Vec<[Octet; W]>,
}

impl<'a, const W: usize> Block<'a, '_, W> {
    fn reduce(problem: &'a Problem<'a>, load: Load, count: usize) -> Result<Vec<Vec<u32>>> {
        ACCUMULATORS.with_borrow_mut(|storage| {
            storage.clear();
            storage.reserve_exact(problem.matrix.column_count * W);
            storage.resize(problem.matrix.column_count * W, Octet::default());
            let columns = storage.as_chunks_mut().0;
            let mut block = Block::<W> {
                problem,
                columns,
                tails: Vec::new(),
                factors: Vec::new(),
            };
            match load {
                Load::Rows(rows) => block.load_rows(rows),
                Load::Mixtures {
                    rows, groups, seed, ..
                } => block.load_mixtures(rows, groups, seed)?,
            }
            block.eliminate()?;
            Ok(block.remainders(count))
        })
    }

    fn load_rows(&mut self, rows: &[Row]) {
        for (lane, row) in rows.iter().enumerate() {
            let entries = self
                .problem
                .matrix
                .columns(row)
                .iter()
                .zip(row.tail(self.problem.tails));
            for (&column, &value) in entries.chain([(&row.lead, &1)]) {
                self.columns[column as usize][lane / 8].0[lane % 8] = value.into();
            }
        }
    }

    fn load_mixtures(&mut self, rows: &[Row], groups: &[Group], seed: u64) -> Result<()> {
        let mut random = Random::seed_from_u64(seed);
        let prime = u128::from(self.problem.kernels.modulus().prime());
        let mut residue = |_| ((u128::from(random.next_u64()) * prime) >> 64) as u64;
        for group in groups {
            self.problem.context.check()?;
            for row in &rows[group.rows.clone()] {
                let factor = [std::array::from_fn(|_| {
                    Octet(std::array::from_fn(&mut residue))
                })];
                self.problem
                    .kernels
                    .scatter(self.columns, &[row.lead], &[&[1]], &factor);
                self.add_unshared(row, group.shared, &factor);
                self.tails.push(row.tail(self.problem.tails));
                self.factors.extend(factor);
            }
            self.add_shared(&rows[group.rows.start], group.shared);
        }
        Ok(())
    }

    fn eliminate(&mut self) -> Result<()> {
        let Problem {
            matrix, kernels, ..
        } = self.problem;
        let mut is_needed = vec![false; matrix.pivots.len()];
        for (step, &(index, group)) in matrix.schedule.iter().enumerate() {
            if step % 1024 == 0 {
                self.problem.context.check()?;
            }
            let (index, group) = (index as usize, &matrix.groups[group as usize]);
            let row = &matrix.pivots[index];
            // Nothing later touches this column, so it keeps the factor until the group is added.
            if kernels.settle(&mut self.columns[row.lead as usize], true) {
                is_needed[index] = true;
                self.problem.mark_used(index);
                if row.length as usize > group.shared {
                    self.add_unshared(row, group.shared, &[self.columns[row.lead as usize]]);
                }
            }
            if index + 1 == group.rows.end {
                for member in group.rows.clone().filter(|&member| is_needed[member]) {
                    let member = &matrix.pivots[member];
                    self.tails.push(member.tail(self.problem.tails));
                    self.factors.push(self.columns[member.lead as usize]);
                }
                self.add_shared(row, group.shared);
            }
        }
        Ok(())
    }

    fn add_unshared(&mut self, row: &Row, shared: usize, factor: &[[Octet; W]; 1]) {
        let columns = &self.problem.matrix.columns(row)[shared..];
        let tail = &row.tail(self.problem.tails)[shared..];
        self.problem
            .kernels
            .scatter(self.columns, columns, &[tail], factor);
    }

    fn add_shared(&mut self, member: &Row, shared: usize) {
        if !self.tails.is_empty() {
            let columns = &self.problem.matrix.columns(member)[..shared];
            self.problem
                .kernels
                .scatter(self.columns, columns, &self.tails, &self.factors);
            self.tails.clear();
            self.factors.clear();
        }
    }

    fn remainders(&mut self, count: usize) -> Vec<Vec<u32>> {
        const TILE: usize = 16;
        let free = &self.problem.matrix.free;
        let mut rows: Vec<_> = (0..count).map(|_| Vec::with_capacity(free.len())).collect();
        for tile in free.chunks(TILE) {
            for &column in tile {
                self.problem
                    .kernels
                    .settle(&mut self.columns[column as usize], false);
            }
            for (lane, row) in rows.iter_mut().enumerate() {
                row.extend(
                    tile.iter()
                        .map(|&column| self.columns[column as usize][lane / 8].0[lane % 8] as u32),
                );
            }
        }
        rows
    }
}
