//! A tree of cases, which grows as they are met and is drawn at the end.

use super::Board;
use super::board::Content;

const MOST_LINES: usize = 40;

/// Each node's parent and label. A node is known by its place, and the root is the first.
#[derive(Default)]
pub(super) struct Tree(Vec<(Option<usize>, String)>);

impl Tree {
    pub fn add(&mut self, parent: Option<usize>, label: String) -> usize {
        self.0.push((parent, label));
        self.0.len() - 1
    }

    pub fn extend_label(&mut self, node: usize, more: &str) {
        self.0[node].1 += more;
    }

    /// Draws it after `introduction`, unless it is too large to take in.
    pub fn draw(&self, board: &mut Board, introduction: &str) {
        if board.allowed(self.0.len(), MOST_LINES) < self.0.len() {
            return;
        }
        let mut children = vec![Vec::new(); self.0.len()];
        for (node, (parent, _)) in self.0.iter().enumerate() {
            parent
                .iter()
                .for_each(|&parent| children[parent].push(node));
        }
        let (mut lines, mut pending) = (Vec::new(), Vec::from_iter(self.0.first().map(|_| (0, 0))));
        while let Some((node, depth)) = pending.pop() {
            lines.push((depth, self.0[node].1.clone()));
            pending.extend(children[node].iter().rev().map(|&child| (child, depth + 1)));
        }
        board.say(introduction);
        board.push(Content::Tree(lines));
    }
}
