//! The structure of an F4 matrix. Coefficients stay with the basis elements, so one matrix
//! serves every prime.

use std::ops::Range;
use std::sync::atomic::AtomicBool;

/// Stands for the element of a row that is a single monomial.
pub(super) const NO_ELEMENT: u32 = u32::MAX;

/// A monomial times a basis element: 1 in column `lead`, and the element's tail in the first
/// `length` columns of a strip.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub element: u32,
    pub lead: u32,
    pub strip: u32,
    pub length: u32,
}

impl Row {
    pub(super) fn tail<'a>(&self, tails: &'a [Vec<u32>]) -> &'a [u32] {
        tails.get(self.element as usize).map_or(&[], Vec::as_slice)
    }
}

/// Rows of one strip, by decreasing lead, that all use its first `shared` columns.
pub(super) struct Group {
    pub rows: Range<usize>,
    pub shared: usize,
}

/// Sorts rows into groups.
pub(super) fn group(rows: &mut [Row]) -> Vec<Group> {
    rows.sort_unstable_by_key(|row| (row.strip, std::cmp::Reverse(row.lead)));
    let mut groups: Vec<Group> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let length = row.length as usize;
        let fits = |group: &&mut Group| {
            let first = &rows[group.rows.start];
            // What a row does not share is added alone, at several times the cost.
            first.strip == row.strip && 8 * length.abs_diff(first.length as usize) <= length
        };
        match groups.last_mut().filter(fits) {
            Some(group) => (group.rows.end, group.shared) = (index + 1, group.shared.min(length)),
            None => groups.push(Group {
                rows: index..index + 1,
                shared: length,
            }),
        }
    }
    groups
}

/// Columns are numbered by increasing monomial.
pub(super) struct Matrix {
    pub column_count: usize,
    pub entry_count: u64,
    /// The columns of a sheet times a monomial.
    pub strips: Vec<Vec<u32>>,
    /// The reducers, one for each column that is not free, sorted into `groups`.
    pub pivots: Vec<Row>,
    pub groups: Vec<Group>,
    /// The index and group of each pivot, by decreasing lead.
    pub schedule: Vec<(u32, u32)>,
    /// The rows to reduce.
    pub targets: Vec<Row>,
    /// The columns without a reducer, in increasing order.
    pub free: Vec<u32>,
    /// Set once the sparse method has given up, so that it is not tried for further primes.
    pub fills_in: AtomicBool,
}

impl Matrix {
    pub(super) fn new(
        column_count: usize,
        strips: Vec<Vec<u32>>,
        mut pivots: Vec<Row>,
        targets: Vec<Row>,
        free: Vec<u32>,
    ) -> Self {
        let groups = group(&mut pivots);
        let members = (0..)
            .zip(&groups)
            .flat_map(|(g, group)| group.rows.clone().map(move |row| (row as u32, g)));
        let mut schedule: Vec<_> = members.collect();
        schedule.sort_unstable_by_key(|&(row, _)| std::cmp::Reverse(pivots[row as usize].lead));
        let entry_count = pivots
            .iter()
            .chain(&targets)
            .map(|row| 1 + u64::from(row.length))
            .sum();
        Self {
            column_count,
            entry_count,
            strips,
            pivots,
            groups,
            schedule,
            targets,
            free,
            fills_in: AtomicBool::new(false),
        }
    }

    pub(super) fn columns(&self, row: &Row) -> &[u32] {
        self.strips
            .get(row.strip as usize)
            .map_or(&[], |strip| &strip[..row.length as usize])
    }

    /// The matrix with only the marked pivots and free positions, and the new number of each
    /// position. The other columns are known to cancel, and merge into column 0, which is never read.
    pub(super) fn restrict(
        mut self,
        used_pivots: &[bool],
        used_positions: &[bool],
    ) -> (Self, Vec<u32>) {
        let pivots = self
            .pivots
            .iter()
            .zip(used_pivots)
            .filter(|(_, used)| **used);
        let mut pivots: Vec<_> = pivots.map(|(row, _)| *row).collect();
        let free = self
            .free
            .iter()
            .zip(used_positions)
            .filter(|(_, used)| **used);
        let free: Vec<_> = free.map(|(column, _)| *column).collect();
        let mut kept: Vec<_> = pivots
            .iter()
            .map(|row| row.lead)
            .chain(free.iter().copied())
            .collect();
        kept.sort_unstable();
        let mut numbers = vec![0; self.column_count];
        (1..)
            .zip(&kept)
            .for_each(|(number, &column)| numbers[column as usize] = number);

        let mut strips = vec![Vec::new(); self.strips.len()];
        let mut targets = std::mem::take(&mut self.targets);
        for row in pivots.iter_mut().chain(&mut targets) {
            if let Some(strip) = strips.get_mut(row.strip as usize) {
                let missing = self.columns(row).iter().skip(strip.len());
                strip.extend(missing.map(|&column| numbers[column as usize]));
            }
            row.lead = numbers[row.lead as usize];
        }
        let free = free
            .iter()
            .map(|&column| numbers[column as usize])
            .collect();
        let positions = used_positions.iter().scan(0, |next, &used| {
            Some(std::mem::replace(next, *next + u32::from(used)))
        });
        (
            Self::new(kept.len() + 1, strips, pivots, targets, free),
            positions.collect(),
        )
    }
}
