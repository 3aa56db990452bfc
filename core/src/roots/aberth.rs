//! Aberth's iteration on the secular equation `1 + Σ w[j] / (x - b[j]) = 0`, after Bini and Robol.
//!
//! The equation is far better conditioned than the polynomial near its nodes, so the iteration
//! runs in doubles. Long arithmetic is needed only to compute new weights between its runs.

use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;

use super::nodes::Surroundings;
use crate::arith::wide::Wide;
use crate::{Context, Result};

/// After this many sweeps, fresh weights help more than further sweeps.
const MOST_SWEEPS: usize = 40;

/// Plain doubles where their range suffices, which is several times as fast as [`Wide`].
trait Scalar: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn from_wide(value: Wide) -> Self;
    fn to_wide(self) -> Wide;
    fn reciprocal(self) -> Self;
    fn l1_norm(self) -> Self;
}

impl Scalar for Complex64 {
    fn from_wide(value: Wide) -> Self {
        value.scaled(0)
    }

    fn to_wide(self) -> Wide {
        Wide::new(self, 0)
    }

    #[inline]
    fn reciprocal(self) -> Self {
        self.conj() * self.norm_sqr().recip()
    }

    #[inline]
    fn l1_norm(self) -> Self {
        Complex64::l1_norm(&self).into()
    }
}

impl Scalar for Wide {
    fn from_wide(value: Wide) -> Self {
        value
    }

    fn to_wide(self) -> Wide {
        self
    }

    fn reciprocal(self) -> Self {
        Wide::reciprocal(self)
    }

    fn l1_norm(self) -> Self {
        Wide::l1_norm(self)
    }
}

pub(super) struct Secular<'a> {
    pub nodes: &'a [Wide],
    pub weights: &'a [Wide],
    pub surroundings: &'a [Surroundings],
}

impl Secular<'_> {
    /// The steps from the `moving` nodes towards roots; 0 for the others.
    pub(super) fn solve(&self, moving: Vec<usize>, context: &Context) -> Result<Vec<Wide>> {
        let fits_doubles = self.nodes.iter().all(|node| node.log() < 150)
            && self.weights.iter().all(|weight| weight.log() < 600)
            && self.surroundings.iter().all(|around| around.gap > -150);
        if fits_doubles {
            self.iterate::<Complex64>(moving, context)
        } else {
            self.iterate::<Wide>(moving, context)
        }
    }

    fn iterate<S: Scalar>(&self, mut moving: Vec<usize>, context: &Context) -> Result<Vec<Wide>> {
        let [nodes, weights] = [self.nodes, self.weights]
            .map(|values| values.iter().map(|&v| S::from_wide(v)).collect::<Vec<_>>());
        let zero = S::from_wide(Wide::ZERO);
        let (mut steps, mut differences) = (vec![zero; nodes.len()], Vec::new());
        for _ in 0..MOST_SWEEPS {
            let mut unfinished = Vec::new();
            for i in moving {
                context.check()?;
                differences.clear();
                differences.extend(nodes.iter().map(|&node| nodes[i] - node));
                self.surroundings[i]
                    .near
                    .iter()
                    .for_each(|&(j, exact)| differences[j] = S::from_wide(exact));
                let mut sums = [zero; 4];
                for others in [0..i, i + 1..nodes.len()] {
                    let terms = differences[others.clone()]
                        .iter()
                        .zip(&weights[others.clone()])
                        .zip(&steps[others]);
                    for ((&difference, &weight), &step) in terms {
                        let offset = difference + steps[i];
                        let pole = offset.reciprocal();
                        let term = weight * pole;
                        let repulsion = pole - (offset - step).reciprocal();
                        sums = [
                            sums[0] + term,
                            sums[1] + term * pole,
                            sums[2] + repulsion,
                            sums[3] + term.l1_norm(),
                        ];
                    }
                }
                let step = steps[i].to_wide();
                if let Some(change) = correction(step, self.weights[i], sums.map(S::to_wide)) {
                    steps[i] = S::from_wide(step - change);
                    unfinished.extend(
                        (change.log() > step.log().max(self.surroundings[i].gap) - 46).then_some(i),
                    );
                }
            }
            moving = unfinished;
        }
        Ok(steps.into_iter().map(S::to_wide).collect())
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
