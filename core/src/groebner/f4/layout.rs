//! Reduced rows, and their arrangement into sheets of shared positions.

/// A row's entries, by position among the free columns of its matrix.
pub(super) enum Entries {
    Dense(Vec<u32>),
    /// Positions in increasing order with non-zero values.
    Sparse(Vec<(u32, u32)>),
}

impl Entries {
    /// The positions below `end` that are not zero, in increasing order.
    pub(super) fn support(&self, end: u32) -> Vec<u32> {
        match self {
            Self::Dense(values) => (0..end)
                .zip(values)
                .filter(|(_, v)| **v != 0)
                .map(|(at, _)| at)
                .collect(),
            Self::Sparse(entries) => entries
                .iter()
                .map(|entry| entry.0)
                .take_while(|&at| at < end)
                .collect(),
        }
    }

    /// The values at increasing positions.
    pub(super) fn gather(&self, positions: &[u32]) -> Vec<u32> {
        match self {
            Self::Dense(values) => positions.iter().map(|&at| values[at as usize]).collect(),
            Self::Sparse(entries) => {
                let mut entries = entries.iter().peekable();
                let value = |&at: &u32| {
                    while entries.next_if(|entry| entry.0 < at).is_some() {}
                    entries
                        .next_if(|entry| entry.0 == at)
                        .map_or(0, |entry| entry.1)
                };
                positions.iter().map(value).collect()
            }
        }
    }
}

/// Where a list of rows may be non-zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    /// Positions in increasing order.
    pub(super) sheets: Vec<Vec<u32>>,
    /// Each row's sheet, and how many of its first positions the row uses.
    pub(super) rows: Vec<(u32, u32)>,
}

/// How many of the latest sheets a row is compared with.
const OPEN_SHEETS: usize = 24;

/// Shorter rows keep a sheet of their own. They gain little from sharing, and each stored zero
/// would draw reducers into the matrix, which in a sparse system multiplies its size.
const SHORTEST_SHARED: usize = 12;

impl Layout {
    pub(crate) fn positions(&self, row: usize) -> &[u32] {
        let (sheet, length) = self.rows[row];
        &self.sheets[sheet as usize][..length as usize]
    }

    /// Adds rows with these supports, on new sheets. A row joins a sheet if that stores few zeros.
    pub(super) fn extend(&mut self, supports: impl Iterator<Item = Vec<u32>>) {
        let first_sheet = self.sheets.len();
        let (mut members, mut tops) = (Vec::<usize>::new(), Vec::new());
        for support in supports {
            let top = support.last().copied();
            let mut best = (support.len() / 4 + 1, members.len());
            let candidates = if support.len() < SHORTEST_SHARED {
                0
            } else {
                OPEN_SHEETS
            };
            for index in (0..members.len()).rev().take(candidates) {
                let sheet = &self.sheets[first_sheet + index];
                let zeros = added_zeros(sheet, members[index], &support, best.0);
                if zeros < best.0 {
                    best = (zeros, index);
                }
                if best.0 == 0 {
                    break;
                }
            }
            match members.get_mut(best.1) {
                Some(count) => {
                    *count += 1;
                    unite(&mut self.sheets[first_sheet + best.1], &support);
                }
                None => {
                    members.push(1);
                    self.sheets.push(support);
                }
            }
            tops.push((first_sheet + best.1, top));
        }
        self.rows.extend(tops.into_iter().map(|(sheet, top)| {
            let length = self.sheets[sheet].partition_point(|&at| Some(at) <= top);
            (sheet as u32, length as u32)
        }));
    }

    /// Gives the positions new numbers that keep their order.
    pub(super) fn renumber(&mut self, numbers: &[u32]) {
        self.sheets
            .iter_mut()
            .flatten()
            .for_each(|at| *at = numbers[*at as usize]);
    }
}

/// How many zeros a row with this support adds to a sheet and its rows, counted up to `enough`.
fn added_zeros(sheet: &[u32], members: usize, support: &[u32], enough: usize) -> usize {
    let reach = sheet.partition_point(|at| Some(at) <= support.last());
    if reach.saturating_sub(support.len()) >= enough {
        return enough;
    }
    let (mut zeros, mut i, mut j) = (0, 0, 0);
    while i < reach && j < support.len() && zeros < enough {
        let (own, new) = (sheet[i], support[j]);
        zeros += usize::from(own < new) + members * usize::from(new < own);
        i += usize::from(own <= new);
        j += usize::from(new <= own);
    }
    // Positions above the whole sheet lengthen no earlier row, but share nothing either.
    zeros + (support.len() - j) / 2
}

fn unite(sheet: &mut Vec<u32>, support: &[u32]) {
    if !sheet.starts_with(support) {
        sheet.extend(support);
        sheet.sort();
        sheet.dedup();
    }
}
