//! Global monomial orders, as a sequence of simple comparisons.

use std::cmp::Ordering;
use std::ops::Range;

use super::{MAX_EXPONENT, Monomial};
use crate::{Error, Result};

/// The order on one run of consecutive variables, of which the first is the largest.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Block {
    /// `lp` on this many variables.
    Lex(usize),
    /// `dp` on this many variables.
    DegRevLex(usize),
    /// `Dp` on this many variables.
    DegLex(usize),
    /// `wp`, with a positive weight for each variable.
    WeightedRevLex(Vec<u32>),
    /// `Wp`, with a positive weight for each variable.
    WeightedLex(Vec<u32>),
}

impl Block {
    /// How many variables the block orders.
    pub fn variable_count(&self) -> usize {
        match self {
            Block::Lex(count) | Block::DegRevLex(count) | Block::DegLex(count) => *count,
            Block::WeightedRevLex(weights) | Block::WeightedLex(weights) => weights.len(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Comparison {
    /// The weighted degree in the variables from this one on.
    Degree(usize, Vec<u32>),
    /// The first differing exponent; the larger wins.
    Lex(Range<usize>),
    /// The last differing exponent; the smaller wins.
    RevLex(Range<usize>),
}

fn weighted_sum(exponents: &[u32], weights: &[u32]) -> u128 {
    let products = exponents
        .iter()
        .zip(weights)
        .map(|(&e, &w)| u64::from(e) * u64::from(w));
    products.map(u128::from).sum()
}

/// A well-order on monomials that respects multiplication.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MonomialOrder {
    blocks: Vec<Block>,
    comparisons: Vec<Comparison>,
    weights: Vec<u32>,
}

impl MonomialOrder {
    /// The product of the blocks: a later block only breaks the ties of the earlier ones.
    pub fn new(blocks: Vec<Block>) -> Result<Self> {
        let order = Self::from_valid(blocks);
        if order
            .weights
            .iter()
            .any(|w| !(1..=MAX_EXPONENT).contains(w))
        {
            return Err(Error::Invalid(format!(
                "the weights of an order must lie between 1 and {MAX_EXPONENT}"
            )));
        }
        Ok(order)
    }

    fn from_valid(mut blocks: Vec<Block>) -> Self {
        blocks.retain(|block| block.variable_count() > 0);
        let (mut comparisons, mut weights) = (Vec::new(), Vec::new());
        for block in &blocks {
            let range = weights.len()..weights.len() + block.variable_count();
            let block_weights = match block {
                Block::WeightedRevLex(given) | Block::WeightedLex(given) => given.clone(),
                _ => vec![1; range.len()],
            };
            weights.extend(&block_weights);
            if !matches!(block, Block::Lex(_)) {
                comparisons.push(Comparison::Degree(range.start, block_weights));
            }
            comparisons.push(match block {
                Block::DegRevLex(_) | Block::WeightedRevLex(_) => Comparison::RevLex(range),
                _ => Comparison::Lex(range),
            });
        }
        Self {
            blocks,
            comparisons,
            weights,
        }
    }

    /// `lp`.
    pub fn lex(variable_count: usize) -> Self {
        Self::from_valid(vec![Block::Lex(variable_count)])
    }

    /// `dp`.
    pub fn degrevlex(variable_count: usize) -> Self {
        Self::from_valid(vec![Block::DegRevLex(variable_count)])
    }

    /// This order on the first variables, with ties broken by `other` on further ones.
    pub(crate) fn then(&self, other: &Self) -> Self {
        Self::from_valid([&self.blocks[..], &other.blocks].concat())
    }

    /// The blocks.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// How many variables the order is for.
    pub fn variable_count(&self) -> usize {
        self.weights.len()
    }

    /// The weight of each variable in its block: 1, except under `wp` and `Wp`.
    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    /// Whether a larger degree by [`Self::weights`] always makes a larger monomial.
    pub(crate) fn is_graded(&self) -> bool {
        let by_degree = matches!(self.comparisons.first(), Some(Comparison::Degree(0, w)) if *w == self.weights);
        by_degree || self.weights.len() <= 1
    }

    /// Compares two monomials.
    #[inline]
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        let (a, b) = (a.exponents(), b.exponents());
        for comparison in &self.comparisons {
            let outcome = match comparison {
                Comparison::Degree(first, weights) => {
                    weighted_sum(&a[*first..], weights).cmp(&weighted_sum(&b[*first..], weights))
                }
                Comparison::Lex(range) => a[range.clone()].cmp(&b[range.clone()]),
                Comparison::RevLex(range) => b[range.clone()]
                    .iter()
                    .rev()
                    .cmp(a[range.clone()].iter().rev()),
            };
            if outcome.is_ne() {
                return outcome;
            }
        }
        Ordering::Equal
    }

    /// A key that orders the divisors of `bound` as this order does, except that different
    /// monomials may tie when their exponents do not all fit.
    pub(crate) fn sort_key(&self, monomial: &Monomial, bound: &Monomial) -> u128 {
        let (exponents, bound) = (monomial.exponents(), bound.exponents());
        let (mut key, mut room) = (0u128, u128::BITS);
        let mut append = |value: u128, largest: u128| {
            let width = u128::BITS - largest.leading_zeros();
            let kept = width.min(room);
            key = key << kept | value >> (width - kept);
            room -= kept;
        };
        for comparison in &self.comparisons {
            match comparison {
                Comparison::Degree(first, weights) => append(
                    weighted_sum(&exponents[*first..], weights),
                    weighted_sum(&bound[*first..], weights),
                ),
                Comparison::Lex(range) => range
                    .clone()
                    .for_each(|v| append(exponents[v].into(), bound[v].into())),
                Comparison::RevLex(range) => {
                    range
                        .clone()
                        .rev()
                        .for_each(|v| append((bound[v] - exponents[v]).into(), bound[v].into()));
                }
            }
        }
        key
    }
}
