//! Reducing one row at a time, visiting only its non-zero entries: the better way when rows
//! stay short.

use super::elimination::{Problem, Reduced};
use super::layout::Entries;
use super::matrix::Row;
use crate::Result;

type SparseRow = Vec<(u32, u32)>;

#[derive(Clone, Copy)]
enum Column {
    /// Known to cancel.
    Ignored,
    Free {
        position: u32,
    },
    Pivot {
        index: u32,
    },
    /// Led by a row that this elimination found.
    Found {
        index: u32,
    },
}

pub(super) struct Sparse<'a> {
    problem: &'a Problem<'a>,
    columns: Vec<Column>,
    /// The leading position and the tail of each new monic row.
    found: Vec<(u32, SparseRow)>,
    current: Accumulator,
    /// How many entries may be handled for each row, on average, before giving up.
    allowance: u64,
    rows_done: u64,
}

struct Accumulator {
    /// Each below the square of the prime.
    sums: Vec<u64>,
    square: u64,
    occupied: Vec<u64>,
    work: u64,
}

impl Accumulator {
    fn add(&mut self, factor: u32, entries: impl ExactSizeIterator<Item = (u32, u32)>) {
        self.work += 4 + entries.len() as u64;
        for (column, value) in entries {
            let sum = self.sums[column as usize] + u64::from(factor) * u64::from(value);
            self.sums[column as usize] = sum.min(sum.wrapping_sub(self.square));
            self.occupied[column as usize / 64] |= 1 << (column % 64);
        }
    }

    /// Takes the last entry, which is in no word above `*word`.
    fn pop(&mut self, word: &mut usize) -> Option<(usize, u64)> {
        *word = self.occupied[..=*word]
            .iter()
            .rposition(|&bits| bits != 0)?;
        let bit = self.occupied[*word].ilog2() as usize;
        self.occupied[*word] ^= 1 << bit;
        let column = *word * 64 + bit;
        Some((column, std::mem::take(&mut self.sums[column])))
    }
}

impl<'a> Sparse<'a> {
    /// `None` if the last target, which is usually the hardest, already takes too much work.
    pub(super) fn promising(problem: &'a Problem<'a>, allowance: u64) -> Result<Option<Self>> {
        let matrix = problem.matrix;
        let mut columns = vec![Column::Ignored; matrix.column_count];
        (0..)
            .zip(&matrix.free)
            .for_each(|(position, &c)| columns[c as usize] = Column::Free { position });
        (0..)
            .zip(&matrix.pivots)
            .for_each(|(index, row)| columns[row.lead as usize] = Column::Pivot { index });
        let current = Accumulator {
            sums: vec![0; columns.len()],
            square: u64::from(problem.kernels.modulus().prime()).pow(2),
            occupied: vec![0; columns.len() / 64 + 1],
            work: 0,
        };
        let mut sparse = Self {
            problem,
            columns,
            found: Vec::new(),
            current,
            allowance,
            rows_done: 0,
        };
        let is_cheap = match matrix.targets.last() {
            Some(row) => sparse.reduce(row)?.is_some(),
            None => true,
        };
        Ok(is_cheap.then_some(sparse))
    }

    /// The remainder of each target, unless that takes too much work.
    pub(super) fn remainders(mut self) -> Result<Option<Vec<Entries>>> {
        let targets = self.problem.matrix.targets.iter();
        targets
            .map(|row| Ok(self.reduce(row)?.map(Entries::Sparse)))
            .collect()
    }

    /// The reduced echelon form of the targets' remainders, unless that takes too much work.
    pub(super) fn echelon_form(mut self) -> Result<Option<Reduced>> {
        let (matrix, modulus) = (self.problem.matrix, self.problem.kernels.modulus());
        let mut useful = Vec::new();
        for (index, row) in matrix.targets.iter().enumerate() {
            let Some(mut tail) = self.reduce(row)? else {
                return Ok(None);
            };
            if let Some((lead, coefficient)) = tail.pop() {
                let inverse = modulus.inverse(coefficient);
                tail.iter_mut()
                    .for_each(|entry| entry.1 = modulus.mul(entry.1, inverse));
                self.columns[matrix.free[lead as usize] as usize] = Column::Found {
                    index: self.found.len() as u32,
                };
                self.found.push((lead, tail));
                useful.push(index);
            }
        }
        let mut by_lead: Vec<_> = (0..self.found.len()).collect();
        by_lead.sort_unstable_by_key(|&index| self.found[index].0);
        for index in by_lead {
            self.problem.context.check()?;
            self.add_found(index, 1);
            self.found[index].1 = self.drain(u64::MAX).unwrap_or_default();
        }
        let rows = self
            .found
            .into_iter()
            .map(|(lead, tail)| (lead, Entries::Sparse(tail)))
            .collect();
        Ok(Some(Reduced { rows, useful }))
    }

    fn reduce(&mut self, row: &Row) -> Result<Option<SparseRow>> {
        self.problem.context.check()?;
        self.rows_done += 1;
        self.current.add(1, [(row.lead, 1)].into_iter());
        self.add_tail(row, 1);
        Ok(self.drain(self.allowance.saturating_mul(self.rows_done + 1)))
    }

    fn add_tail(&mut self, row: &Row, factor: u32) {
        let columns = self.problem.matrix.columns(row).iter().copied();
        self.current.add(
            factor,
            columns.zip(row.tail(self.problem.tails).iter().copied()),
        );
    }

    fn add_found(&mut self, index: usize, factor: u32) {
        let free = &self.problem.matrix.free;
        self.current.add(
            factor,
            self.found[index]
                .1
                .iter()
                .map(|&(at, value)| (free[at as usize], value)),
        );
    }

    /// Reduces the accumulated row and leaves the accumulator empty, or gives up for good.
    fn drain(&mut self, most_work: u64) -> Option<SparseRow> {
        let modulus = self.problem.kernels.modulus();
        let mut remainder = Vec::new();
        let mut word = self.current.occupied.len() - 1;
        while let Some((column, sum)) = self.current.pop(&mut word) {
            if self.current.work > most_work {
                return None;
            }
            match (modulus.reduce(sum), self.columns[column]) {
                (0, _) | (_, Column::Ignored) => {}
                (value, Column::Free { position }) => remainder.push((position, value)),
                (value, Column::Found { index }) => {
                    self.add_found(index as usize, modulus.neg(value))
                }
                (value, Column::Pivot { index }) => {
                    self.problem.mark_used(index as usize);
                    self.add_tail(
                        &self.problem.matrix.pivots[index as usize],
                        modulus.neg(value),
                    );
                }
            }
        }
        remainder.reverse();
        Some(remainder)
    }
}
