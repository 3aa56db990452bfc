//! Finding one well-separated approximation for each complex root of a square-free polynomial.

use num_complex::Complex64;

use super::aberth::Secular;
use super::horner::Evaluator;
use super::nodes::survey;
use crate::algebra::univariate::IntPoly;
use crate::arith::ball::{Ball, Dyadic};
use crate::arith::wide::{LOG_OF_ZERO, Wide};
use crate::{Context, Progress, Result};

/// Nodes are kept to this many bits of their distance to the next one.
const NODE_BITS: i64 = 44;

/// The value of `f` at a node that has not moved since, and its error.
type KnownValue = (Wide, i64);
const UNKNOWN: KnownValue = (Wide::ZERO, i64::MAX);

/// Discs with one root each, so far apart that Newton's iteration converges from every centre,
/// and that a disc which meets the real axis holds a real root.
pub(super) fn isolate(f: &IntPoly, evaluator: &Evaluator, context: &Context) -> Result<Vec<Ball>> {
    let degree = f.degree();
    let leading = Dyadic {
        re: f.leading().clone(),
        ..Dyadic::ZERO
    }
    .to_wide();
    let degree_bits = i64::from(degree.ilog2()) + 1;
    let mut nodes = starting_points(f);
    let mut values = vec![UNKNOWN; degree];
    loop {
        let surroundings = survey(&nodes, context)?;
        if let Some(i) = surroundings
            .iter()
            .position(|around| around.gap == LOG_OF_ZERO)
        {
            let nudge = Dyadic {
                re: 3.into(),
                im: (i + 1).into(),
                exponent: nodes[i].exponent - 8,
            };
            (nodes[i], values[i]) = (nodes[i].sub(&nudge), UNKNOWN);
            continue;
        }
        let scale = |i: usize| leading * surroundings[i].product;
        let tolerance = |i: usize| scale(i).log() + surroundings[i].gap - 60;
        let is_stale = |&i: &usize| values[i].1 > tolerance(i);
        let stale: Vec<_> = (0..degree).filter(is_stale).collect();
        let wanted = stale.iter().map(|&i| (&nodes[i], tolerance(i) - 16));
        for (&i, value) in stale.iter().zip(evaluator.values(wanted, context)?) {
            values[i] = (value.to_wide(), tolerance(i) - 16);
        }
        let weights: Vec<_> = (0..degree)
            .map(|i| values[i].0 * scale(i).reciprocal())
            .collect();

        let radius =
            |i: usize| (weights[i].log() + 2).max(surroundings[i].gap - 60) + 2 + degree_bits;
        let is_loose = |&i: &usize| {
            radius(i) > surroundings[i].gap - (degree_bits + 6).min(NODE_BITS - 8 - degree_bits)
        };
        let moving: Vec<_> = (0..degree).filter(is_loose).collect();
        if moving.is_empty() {
            return Ok(nodes
                .into_iter()
                .enumerate()
                .map(|(i, center)| Ball {
                    center,
                    radius: radius(i),
                })
                .collect());
        }
        context.report(Progress::Roots {
            done: degree - moving.len(),
            total: degree,
        });
        let rough: Vec<_> = nodes.iter().map(Dyadic::to_wide).collect();
        let steps = Secular {
            nodes: &rough,
            weights: &weights,
            surroundings: &surroundings,
        }
        .solve(moving.clone(), context)?;
        for i in moving {
            // A step that came to nothing would be repeated for ever.
            let gap = surroundings[i].gap;
            let step = if steps[i].is_zero() {
                Wide::new(Complex64::new(0.7, 0.4), gap - 3)
            } else {
                steps[i]
            };
            nodes[i] = nodes[i]
                .sub(&Dyadic::from_wide(-step))
                .rounded(gap - NODE_BITS);
            values[i] = UNKNOWN;
        }
    }
}

/// Points on the circles where the Newton polygon of the coefficients puts the roots.
fn starting_points(f: &IntPoly) -> Vec<Dyadic> {
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for (power, coefficient) in f
        .coefficients()
        .iter()
        .enumerate()
        .filter(|(_, c)| **c != 0)
    {
        let height = Dyadic {
            re: coefficient.clone(),
            ..Dyadic::ZERO
        }
        .to_wide()
        .log2();
        // Edges of nearly the same slope are merged, so that circles do not almost coincide.
        while let [.., (a, u), (b, v)] = hull[..]
            && (v - u) / (b - a) as f64 <= (height - v) / (power - b) as f64 + 1e-3
        {
            hull.pop();
        }
        hull.push((power, height));
    }
    let mut points = vec![Dyadic::ZERO; hull.first().map_or(0, |corner| corner.0)];
    for edge in hull.windows(2) {
        let count = edge[1].0 - edge[0].0;
        let log_radius = (edge[0].1 - edge[1].1) / count as f64;
        // Each circle is turned by the golden angle, which spreads lone points evenly and
        // avoids symmetry about the real axis.
        let turn = 0.7 + 2.399_963 * edge[0].0 as f64;
        points.extend((0..count).map(|k| {
            let angle = turn + std::f64::consts::TAU * k as f64 / count as f64;
            let point = Wide::new(
                Complex64::from_polar(log_radius.fract().exp2(), angle),
                log_radius as i64,
            );
            Dyadic::from_wide(point).rounded(point.log() - 30)
        }));
    }
    points
}
