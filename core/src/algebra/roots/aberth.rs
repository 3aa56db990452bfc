//! Aberth's iteration on the secular equation `1 + Σ w[j] / (x - b[j]) = 0`, after Bini and Robol.
//!
//! The equation is far better conditioned than the polynomial near its nodes, so the iteration
//! runs in doubles. Long arithmetic is needed only to compute new weights between its runs.

use super::doubles::{self, Doubles};
use super::nodes::Surroundings;
use crate::arith::wide::Wide;
use crate::{Context, Result};

/// After this many sweeps, fresh weights help more than further sweeps.
const MOST_SWEEPS: usize = 40;

pub(super) struct Secular<'a> {
    pub nodes: &'a [Wide],
    pub weights: &'a [Wide],
    pub surroundings: &'a [Surroundings],
}

impl Secular<'_> {
    /// The steps from the `moving` nodes towards roots; 0 for the others.
    pub(super) fn solve(&self, mut moving: Vec<usize>, context: &Context) -> Result<Vec<Wide>> {
        let mut steps = vec![Wide::ZERO; self.nodes.len()];
        let mut plain = self.in_doubles();
        for _ in 0..MOST_SWEEPS {
            let mut unfinished = Vec::new();
            for i in moving {
                context.check()?;
                let (around, step) = (&self.surroundings[i], steps[i]);
                let sums = match &mut plain {
                    Some(plain) => plain.sums(i, &around.near),
                    None => self.sums(i, &steps),
                };
                if let Some(change) = correction(step, self.weights[i], sums) {
                    steps[i] = step - change;
                    plain
                        .iter_mut()
                        .for_each(|plain| plain.steps.set(i, steps[i]));
                    unfinished
                        .extend((change.log() > step.log().max(around.gap) - 46).then_some(i));
                }
            }
            moving = unfinished;
        }
        Ok(steps)
    }

    fn in_doubles(&self) -> Option<doubles::Secular> {
        let nodes = Doubles::of_moderate(self.nodes, i64::MIN..150)?;
        let weights = Doubles::of_moderate(self.weights, i64::MIN..600)?;
        let are_apart = self.surroundings.iter().all(|around| around.gap > -150);
        are_apart.then(|| doubles::Secular::new(nodes, weights))
    }

    /// What [`correction`] needs of the other nodes.
    fn sums(&self, i: usize, steps: &[Wide]) -> [Wide; 4] {
        let mut differences: Vec<_> = self
            .nodes
            .iter()
            .map(|&node| self.nodes[i] - node)
            .collect();
        for &(j, exact) in &self.surroundings[i].near {
            differences[j] = exact;
        }
        let others = (0..steps.len()).filter(|&j| j != i);
        others.fold([Wide::ZERO; 4], |sums, j| {
            let offset = differences[j] + steps[i];
            let pole = offset.reciprocal();
            let term = self.weights[j] * pole;
            let repulsion = pole - (offset - steps[j]).reciprocal();
            [
                sums[0] + term,
                sums[1] + term * pole,
                sums[2] + repulsion,
                sums[3] + term.l1_norm(),
            ]
        })
    }
}

/// Aberth's correction at a node plus `step`, unless rounding errors would decide it. The sums
/// are over the other nodes, and the equation is multiplied by `step` to remove its own pole.
fn correction(
    step: Wide,
    weight: Wide,
    [terms, slopes, repulsion, magnitudes]: [Wide; 4],
) -> Option<Wide> {
    let value = step * (Wide::ONE + terms) + weight;
    let noise = weight.l1_norm() + step.l1_norm() * (Wide::ONE + magnitudes);
    let slope = Wide::ONE + terms - step * slopes;
    (value.log() > noise.log() - 50).then(|| value * (slope + value * repulsion).reciprocal())
}
