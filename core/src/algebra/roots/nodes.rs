//! Approximations to all roots at once, and what Lagrange interpolation at them proves.
//!
//! With `P(i)` the product of the differences from node `i` to the others and `a` the leading
//! coefficient, `f(x) = a·Π(x - b[j]) · (1 + Σ w[j] / (x - b[j]))` for the Weierstrass
//! corrections `w[i] = f(b[i]) / (a·P(i))`. So the roots are the eigenvalues of a diagonal matrix
//! minus one of rank 1, and by Gerschgorin a disc of radius `n·|w[i]|` around `b[i]` that meets no
//! other holds exactly one root.

use super::doubles::{self, Doubles};
use crate::arith::ball::Dyadic;
use crate::arith::wide::{LOG_OF_ZERO, Wide};
use crate::runtime::parallel;
use crate::{Context, Result};

/// Nodes that agree in this many leading bits are subtracted exactly.
const NEAR_BITS: i64 = 16;

/// How a node lies among the others.
#[derive(Clone)]
pub(super) struct Surroundings {
    /// `P(i)`, with a relative error far below 1/8.
    pub product: Wide,
    /// No other node is within `2^(gap - 1)`. It is `LOG_OF_ZERO` if two coincide.
    pub gap: i64,
    /// The differences to the nodes that are too near for floating point.
    pub near: Vec<(usize, Wide)>,
}

pub(super) fn survey(nodes: &[Dyadic], context: &Context) -> Result<Vec<Surroundings>> {
    let rough: Vec<_> = nodes.iter().map(Dyadic::to_wide).collect();
    let plain = Doubles::of_moderate(&rough, doubles::NODE_LOGS);
    let around = |i: usize| {
        context.check()?;
        let mut found = Surroundings {
            product: Wide::ONE,
            gap: if nodes.len() == 1 { 0 } else { -LOG_OF_ZERO },
            near: Vec::new(),
        };
        let near_log = rough[i].log() - NEAR_BITS;
        let mut others = match &plain {
            Some(plain) => {
                let far = plain.far_differences(i, near_log + 2);
                (found.product, found.gap) = (far.product, found.gap.min(far.least_log));
                far.others
            }
            None => (0..nodes.len()).collect(),
        };
        others.retain(|&j| j != i);
        for j in others {
            let mut difference = rough[i] - rough[j];
            if difference.log() < near_log {
                difference = nodes[i].sub(&nodes[j]).to_wide();
                found.near.push((j, difference));
            }
            found.product = found.product * difference;
            found.gap = found.gap.min(difference.log());
        }
        Ok(found)
    };
    parallel::try_map(0..nodes.len(), 32, around)
}
