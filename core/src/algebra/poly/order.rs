//! Global monomial orders, as a sequence of simple comparisons.

use std::cmp::Ordering;
use std::ops::Range;

use super::{MAX_EXPONENT, Monomial};
use crate::algebra::field::{Field, Rationals};
use crate::{Error, Result};

/// The order on one run of consecutive variables, of which the first is the largest.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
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
    /// `rp` on this many variables: `lp` with the last variable the largest.
    InverseLex(usize),
    /// `a`: a weighted degree in the variables that follow, which later blocks go on to order.
    ExtraWeights(Vec<i32>),
    /// `M`: the rows of an invertible matrix, each a weighted degree.
    Matrix(Vec<Vec<i32>>),
}

impl Block {
    /// How many variables the block orders.
    pub fn variable_count(&self) -> usize {
        match self {
            Block::Lex(count)
            | Block::DegRevLex(count)
            | Block::DegLex(count)
            | Block::InverseLex(count) => *count,
            Block::ExtraWeights(_) => 0,
            Block::Matrix(rows) => rows.len(),
            Block::WeightedRevLex(weights) | Block::WeightedLex(weights) => weights.len(),
        }
    }

    /// How the block compares, if its variables begin at `first`.
    fn comparisons(&self, first: usize) -> Vec<Comparison> {
        let range = first..first + self.variable_count();
        let by_row = |row: &Vec<i32>| match row.iter().map(|&w| u32::try_from(w)).collect() {
            Ok(weights) => Comparison::Degree(first, weights),
            Err(_) => Comparison::SignedDegree(first, row.clone()),
        };
        let degree = Comparison::Degree(first, vec![1; range.len()]);
        let weighted = |weights: &Vec<u32>| Comparison::Degree(first, weights.clone());
        match self {
            Block::Lex(_) => vec![Comparison::Lex(range)],
            Block::DegRevLex(_) => vec![degree, Comparison::RevLex(range)],
            Block::DegLex(_) => vec![degree, Comparison::Lex(range)],
            Block::WeightedRevLex(weights) => vec![weighted(weights), Comparison::RevLex(range)],
            Block::WeightedLex(weights) => vec![weighted(weights), Comparison::Lex(range)],
            Block::InverseLex(_) => range.rev().map(|v| Comparison::Lex(v..v + 1)).collect(),
            Block::ExtraWeights(row) => vec![by_row(row)],
            Block::Matrix(rows) => rows.iter().map(by_row).collect(),
        }
    }

    /// Fails unless the block can stand where this many variables are still to be ordered.
    fn validate(&self, remaining: usize) -> Result<()> {
        let fault = match self {
            Block::WeightedRevLex(weights) | Block::WeightedLex(weights)
                if weights.iter().any(|w| !(1..=MAX_EXPONENT).contains(w)) =>
            {
                format!("the weights of an order must lie between 1 and {MAX_EXPONENT}")
            }
            Block::ExtraWeights(row) if row.len() > remaining => format!(
                "`a` has {} weights, but {remaining} variables follow it",
                row.len()
            ),
            Block::Matrix(rows) if !is_invertible(rows)? => {
                "the matrix of an order must be square and invertible".into()
            }
            _ => return Ok(()),
        };
        Err(Error::Invalid(fault))
    }
}

fn is_invertible(rows: &[Vec<i32>]) -> Result<bool> {
    if rows.iter().any(|row| row.len() != rows.len()) {
        return Ok(false);
    }
    let exact = |row: &Vec<i32>| row.iter().map(|&w| Rationals.integer(w.into())).collect();
    let mut rows: Vec<Vec<_>> = rows.iter().map(exact).collect();
    while let Some(pivot) = rows.pop() {
        let Some(column) = pivot.iter().position(|w| !Rationals.is_zero(w)) else {
            return Ok(false);
        };
        for row in &mut rows {
            let factor = Rationals.div(&Rationals.neg(&row[column]), &pivot[column])?;
            Rationals.add_combination(row, &[factor], &[&pivot]);
        }
    }
    Ok(true)
}

/// Marks the variables that stand for the basis vectors of a free module.
///
/// Each basis vector is a monomial in them that divides no other, so a vector is a polynomial
/// and division needs no change. Only critical pairs must know: they join equal positions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Positions {
    pub variables: Vec<usize>,
    /// If given, vectors whose leading position lacks this variable form no pairs.
    pub pairs_need: Option<usize>,
}

/// Index by index, since a slice of them would seed other random choices on other platforms.
impl std::hash::Hash for Positions {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.variables.len(), self.pairs_need).hash(state);
        self.variables.iter().for_each(|v| v.hash(state));
    }
}

impl Positions {
    /// The exponents that tell the position of a term.
    pub(crate) fn of(&self, monomial: &Monomial) -> Vec<u32> {
        let exponent = |&v: &usize| monomial.exponents()[v];
        self.variables.iter().map(exponent).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
enum Comparison {
    /// The weighted degree in the variables from this one on.
    Degree(usize, Vec<u32>),
    /// The same, with some negative weights.
    SignedDegree(usize, Vec<i32>),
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

fn signed_sum(exponents: &[u32], weights: impl Iterator<Item = i32>) -> i128 {
    let product = |(&e, w): (&u32, i32)| i128::from(e) * i128::from(w);
    exponents.iter().zip(weights).map(product).sum()
}

/// A well-order on monomials that respects multiplication.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub struct MonomialOrder {
    blocks: Vec<Block>,
    comparisons: Vec<Comparison>,
    weights: Vec<u32>,
    is_graded: bool,
    positions: Positions,
}

impl MonomialOrder {
    /// The product of the blocks: a later block only breaks the ties of the earlier ones.
    /// It must be global, with every variable above 1.
    pub fn new(blocks: Vec<Block>) -> Result<Self> {
        let count = blocks.iter().map(Block::variable_count).sum();
        let mut remaining = count;
        for block in &blocks {
            block.validate(remaining)?;
            remaining -= block.variable_count();
        }
        let may_be_local =
            |block: &Block| matches!(block, Block::ExtraWeights(_) | Block::Matrix(_));
        let (order, one) = (Self::from_valid(blocks), Monomial::one(count));
        let is_local = |&v: &usize| order.compare(&one.times_variable(v), &one).is_lt();
        if order.blocks.iter().any(may_be_local)
            && let Some(variable) = (0..count).find(is_local)
        {
            return Err(Error::Invalid(format!(
                "local and mixed orders are not supported, and this order puts variable {} below 1",
                variable + 1
            )));
        }
        Ok(order)
    }

    pub(crate) fn from_valid(mut blocks: Vec<Block>) -> Self {
        blocks
            .retain(|block| block.variable_count() > 0 || matches!(block, Block::ExtraWeights(_)));
        let (mut comparisons, mut count) = (Vec::new(), 0);
        for block in &blocks {
            comparisons.extend(block.comparisons(count));
            count += block.variable_count();
        }
        let mut weights = vec![1; count];
        for comparison in comparisons.iter().rev() {
            if let Comparison::Degree(first, row) = comparison
                && !row.contains(&0)
            {
                weights[*first..][..row.len()].copy_from_slice(row);
            }
        }
        let by_degree =
            matches!(comparisons.first(), Some(Comparison::Degree(0, w)) if *w == weights);
        Self {
            blocks,
            comparisons,
            weights,
            is_graded: by_degree || count <= 1,
            positions: Positions::default(),
        }
    }

    /// The order of a free module. It counts as graded if it is so on each of a few parts.
    pub(crate) fn with_positions(self, positions: Positions, is_graded: bool) -> Self {
        Self {
            is_graded,
            positions,
            ..self
        }
    }

    pub(crate) fn positions(&self) -> &Positions {
        &self.positions
    }

    /// `wp` with the same weights: the order for which a basis is cheapest.
    pub(crate) fn graded(&self) -> Self {
        let block = match self.weights.iter().all(|&w| w == 1) {
            true => Block::DegRevLex(self.weights.len()),
            false => Block::WeightedRevLex(self.weights.clone()),
        };
        Self::from_valid(vec![block]).with_positions(self.positions.clone(), true)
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
        Self {
            positions: self.positions.clone(),
            ..Self::from_valid([&self.blocks[..], &other.blocks].concat())
        }
    }

    /// The blocks.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// How many variables the order is for.
    pub fn variable_count(&self) -> usize {
        self.weights.len()
    }

    /// The weight of each variable in the first degree with positive weights that covers it, or 1.
    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    /// Whether a larger degree by [`Self::weights`] always makes a larger monomial.
    pub(crate) fn is_graded(&self) -> bool {
        self.is_graded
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
                Comparison::SignedDegree(first, weights) => {
                    let degree = |e: &[u32]| signed_sum(&e[*first..], weights.iter().copied());
                    degree(a).cmp(&degree(b))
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
                Comparison::SignedDegree(first, weights) => {
                    let sum = |e: &[u32], part: fn(i32) -> i32| {
                        signed_sum(&e[*first..], weights.iter().map(|&w| part(w)))
                    };
                    let (least, most) = (sum(bound, |w| w.min(0)), sum(bound, |w| w.max(0)));
                    append(sum(exponents, |w| w).abs_diff(least), most.abs_diff(least));
                }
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
