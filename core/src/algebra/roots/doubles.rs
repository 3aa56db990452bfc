//! The loops over all pairs of nodes in vectors of plain doubles. Where their range suffices,
//! that is ten times as fast as [`Wide`].

use std::ops::Range;

use num_complex::Complex64;

use crate::arith::kernels::vectorized;
use crate::arith::wide::{LOG_OF_ZERO, Wide};

const LANES: usize = 8;

/// The logarithms of nodes for which [`Doubles::far_differences`] neither overflows nor underflows.
pub(super) const NODE_LOGS: Range<i64> = -90..110;

/// So many differences of such nodes are multiplied before the exponent is taken out.
const FACTORS_AT_ONCE: usize = 8;

#[derive(Clone, Copy, Default)]
struct Block {
    re: [f64; LANES],
    im: [f64; LANES],
}

impl Block {
    #[inline(always)]
    fn get(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re[lane], self.im[lane])
    }

    #[inline(always)]
    fn set(&mut self, lane: usize, value: Complex64) {
        (self.re[lane], self.im[lane]) = (value.re, value.im);
    }
}

/// A list of complex numbers, filled up with zeros to whole blocks.
#[derive(Clone)]
pub(super) struct Doubles {
    blocks: Vec<Block>,
    length: usize,
}

/// The differences from one node to those that are far from it.
pub(super) struct FarDifferences {
    pub product: Wide,
    /// The least [`Wide::log`] among them.
    pub least_log: i64,
    /// The indices that are left out.
    pub others: Vec<usize>,
}

impl Doubles {
    fn zeros(length: usize) -> Self {
        let blocks = vec![Block::default(); length.div_ceil(LANES)];
        Self { blocks, length }
    }

    /// The values, if each is 0 or has its logarithm in the range.
    pub(super) fn of_moderate(values: &[Wide], logs: Range<i64>) -> Option<Self> {
        let mut list = Self::zeros(values.len());
        for (index, &value) in values.iter().enumerate() {
            if !value.is_zero() && !logs.contains(&value.log()) {
                return None;
            }
            list.set(index, value);
        }
        Some(list)
    }

    fn get(&self, index: usize) -> Complex64 {
        self.blocks[index / LANES].get(index % LANES)
    }

    pub(super) fn set(&mut self, index: usize, value: Wide) {
        self.blocks[index / LANES].set(index % LANES, value.scaled(0));
    }

    /// Leaves out at least the nodes whose difference has a logarithm below `near_log`.
    pub(super) fn far_differences(&self, index: usize, near_log: i64) -> FarDifferences {
        let node = self.get(index);
        let near = (near_log.max(NODE_LOGS.start - 20) as f64).exp2();
        let whole = self.length / LANES;
        let mut others: Vec<_> = (whole * LANES..self.length).collect();
        let (mut product, mut least) = (Wide::ONE, [f64::INFINITY; LANES]);
        for (run, blocks) in self.blocks[..whole].chunks(FACTORS_AT_ONCE).enumerate() {
            let (products, sizes) = vectorized(
                #[inline(always)]
                || multiply_far(node, blocks, near),
            );
            for lane in 0..LANES {
                product = product * Wide::new(products.get(lane), 0);
                if sizes[lane] >= near {
                    least[lane] = least[lane].min(sizes[lane]);
                    continue;
                }
                for (offset, block) in blocks.iter().enumerate() {
                    match size(node - block.get(lane)) {
                        size if size >= near => least[lane] = least[lane].min(size),
                        _ => others.push((run * FACTORS_AT_ONCE + offset) * LANES + lane),
                    }
                }
            }
        }
        let least = Wide::new(least.into_iter().fold(f64::INFINITY, f64::min).into(), 0);
        FarDifferences {
            product,
            least_log: if least.is_zero() {
                -LOG_OF_ZERO
            } else {
                least.log()
            },
            others,
        }
    }
}

/// The larger part, which is what [`Wide::log`] measures.
#[inline(always)]
fn size(value: Complex64) -> f64 {
    let (re, im) = (value.re.abs(), value.im.abs());
    if re > im { re } else { im }
}

/// In each lane, the product of the differences that are not near, and the least size of all.
#[inline(always)]
fn multiply_far(node: Complex64, blocks: &[Block], near: f64) -> (Block, [f64; LANES]) {
    let mut products = Block {
        re: [1.0; LANES],
        im: [0.0; LANES],
    };
    let mut least = [f64::INFINITY; LANES];
    for block in blocks {
        for (lane, least) in least.iter_mut().enumerate() {
            let difference = node - block.get(lane);
            let size = size(difference);
            *least = if size < *least { size } else { *least };
            let factor = if size >= near {
                difference
            } else {
                Complex64::ONE
            };
            products.set(lane, products.get(lane) * factor);
        }
    }
    (products, least)
}

/// The state of [`super::aberth::Secular`].
pub(super) struct Secular {
    nodes: Doubles,
    weights: Doubles,
    pub steps: Doubles,
    /// Room for the differences from one node.
    differences: Doubles,
}

impl Secular {
    pub(super) fn new(nodes: Doubles, weights: Doubles) -> Self {
        Self {
            steps: Doubles::zeros(nodes.length),
            differences: Doubles::zeros(nodes.length),
            nodes,
            weights,
        }
    }

    /// The four sums of Aberth's correction over the other nodes. `near` has exact differences.
    pub(super) fn sums(&mut self, index: usize, near: &[(usize, Wide)]) -> [Wide; 4] {
        let (node, step) = (self.nodes.get(index), self.steps.get(index));
        for (differences, nodes) in self.differences.blocks.iter_mut().zip(&self.nodes.blocks) {
            (0..LANES).for_each(|lane| differences.set(lane, node - nodes.get(lane)));
        }
        for &(other, exact) in near {
            self.differences.set(other, exact);
        }
        // The square of this overflows, so the node itself and the filling get poles of 0.
        let remote = Wide::new(Complex64::ONE, 1000);
        for absent in (self.nodes.length..LANES * self.nodes.blocks.len()).chain([index]) {
            self.differences.set(absent, remote);
        }
        let sums = vectorized(
            #[inline(always)]
            || self.lane_sums(step),
        );
        sums.map(|sum| Wide::new((0..LANES).map(|lane| sum.get(lane)).sum(), 0))
    }

    #[inline(always)]
    fn lane_sums(&self, step: Complex64) -> [Block; 4] {
        let reciprocal = |value: Complex64| value.conj() * value.norm_sqr().recip();
        let mut sums = [Block::default(); 4];
        let others = self.weights.blocks.iter().zip(&self.steps.blocks);
        for (differences, (weights, steps)) in self.differences.blocks.iter().zip(others) {
            for lane in 0..LANES {
                let offset = differences.get(lane) + step;
                let pole = reciprocal(offset);
                let term = weights.get(lane) * pole;
                let repulsion = pole - reciprocal(offset - steps.get(lane));
                let parts = [term, term * pole, repulsion, term.l1_norm().into()];
                for (sum, part) in sums.iter_mut().zip(parts) {
                    sum.set(lane, sum.get(lane) + part);
                }
            }
        }
        sums
    }
}
