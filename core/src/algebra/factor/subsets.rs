//! The search for the sets of local factors that make up true factors.

use std::hash::Hash;

/// The subsets of at most half of the remaining indices, by increasing size.
pub(super) struct Subsets {
    remaining: Vec<usize>,
    size: usize,
    /// Places in `remaining` of the last subset; empty before the first of a size.
    places: Vec<usize>,
}

impl Subsets {
    pub(super) fn new(count: usize) -> Self {
        Self {
            remaining: (0..count).collect(),
            size: 1,
            places: Vec::new(),
        }
    }

    /// The remaining indices that are not among the chosen.
    pub(super) fn others(&self, chosen: &[usize]) -> Vec<usize> {
        let remaining = self.remaining.iter().copied();
        remaining.filter(|i| !chosen.contains(i)).collect()
    }

    /// Leaves these indices out from now on.
    pub(super) fn remove(&mut self, chosen: &[usize]) {
        self.remaining = self.others(chosen);
        self.places.clear();
    }
}

impl Iterator for Subsets {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let slack = self.remaining.len().saturating_sub(self.size);
        match (0..self.places.len()).rfind(|&k| self.places[k] < k + slack) {
            Some(k) => {
                let first = self.places[k] + 1;
                self.places.splice(k.., first..first + self.size - k);
            }
            None => {
                self.size += usize::from(!self.places.is_empty());
                self.places = (0..self.size).collect();
            }
        }
        (2 * self.size <= self.remaining.len())
            .then(|| self.places.iter().map(|&k| self.remaining[k]).collect())
    }
}

/// The indices below `count`, grouped by equal keys.
pub(super) fn group_by_key<K: Eq + Hash>(
    count: usize,
    key: impl Fn(usize) -> K,
) -> Vec<Vec<usize>> {
    let (mut places, mut groups) = (rustc_hash::FxHashMap::default(), Vec::new());
    for index in 0..count {
        let place = *places.entry(key(index)).or_insert(groups.len());
        groups.resize(groups.len().max(place + 1), Vec::new());
        groups[place].push(index);
    }
    groups
}
