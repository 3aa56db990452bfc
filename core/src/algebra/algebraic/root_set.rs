//! The roots of one polynomial, which all the numbers that are built on them share.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock};

use super::disc::Disc;
use super::element::Element;
use super::function::Function;
use super::number::{AlgebraicNumber, Step};
use crate::algebra::roots::Roots;
use crate::algebra::univariate::IntPoly;
use crate::{Context, Doubts, Result};

/// An expression whose leaves are stripped of their root, so that it stands for its conjugates.
pub(super) type Formula = Vec<Step<usize, Arc<Function>>>;

/// The roots of a primitive square-free polynomial of degree 2 or more. They are indexed as in
/// [`Roots`], and then come those below the real axis.
pub(super) struct RootSet {
    pub polynomial: IntPoly,
    /// If this is false, the polynomial may still be irreducible.
    pub is_irreducible: bool,
    pub roots: Roots,
    /// For solutions, the denominator and the numerators, whose values `roots` keeps track of.
    pub observed: Vec<Arc<IntPoly>>,
    /// The function whose values are the roots themselves.
    pub identity: Arc<Function>,
    /// The latest formulas that were multiplied out.
    pub formulas: Mutex<VecDeque<(Formula, Arc<Function>)>>,
    /// The sums of two roots.
    pub sums: OnceLock<Vec<AlgebraicNumber>>,
    /// The indices in the order in which roots are numbered.
    pub order: OnceLock<(Vec<usize>, Doubts)>,
}

/// Up to this degree squared times the bits of a coefficient, an inverse modulo the polynomial
/// takes about a millisecond.
const SMALL_FIELD: u64 = 10_000;

impl RootSet {
    pub(super) fn new(
        polynomial: IntPoly,
        is_irreducible: bool,
        observed: Vec<Arc<IntPoly>>,
        context: &Context,
    ) -> Result<Arc<Self>> {
        Ok(Arc::new(Self {
            roots: Roots::new(&polynomial, observed.iter().map(|g| &**g), context)?,
            observed,
            polynomial,
            is_irreducible,
            identity: Arc::new(Function::identity()),
            formulas: Mutex::default(),
            sums: OnceLock::new(),
            order: OnceLock::new(),
        }))
    }

    pub(super) fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    /// Whether the roots generate a field in which exact arithmetic is cheap.
    pub(super) fn is_small_field(&self) -> bool {
        let size = (self.degree() as u64).pow(2) * self.polynomial.norm_bits();
        self.is_irreducible && (self.degree() <= 4 || size <= SMALL_FIELD)
    }

    pub(super) fn is_real(&self, index: usize) -> bool {
        index < self.roots.real_count()
    }

    /// The index of the complex conjugate.
    pub(super) fn mirror(&self, index: usize) -> usize {
        let pairs = self.degree() - self.roots.len();
        match index {
            _ if self.is_real(index) => index,
            _ if index < self.roots.len() => index + pairs,
            _ => index - pairs,
        }
    }

    /// This root or its conjugate, whichever is not below the real axis.
    pub(super) fn upper(&self, index: usize) -> usize {
        index.min(self.mirror(index))
    }

    /// Turns a disc that belongs to the upper root into that for `index`.
    pub(super) fn reflect(&self, index: usize, disc: Disc) -> Disc {
        match index < self.roots.len() {
            true => disc,
            false => disc.conjugate(),
        }
    }

    /// A disc that holds this root, and is far from all others.
    pub(super) fn home(&self, index: usize) -> Disc {
        self.reflect(index, self.roots.home(self.upper(index)).into())
    }

    pub(super) fn value(
        self: &Arc<Self>,
        function: &Arc<Function>,
        index: usize,
    ) -> AlgebraicNumber {
        AlgebraicNumber::from(Element {
            set: self.clone(),
            function: function.clone(),
            index,
        })
    }

    pub(super) fn numbers(self: &Arc<Self>) -> Vec<AlgebraicNumber> {
        let root = |index| self.value(&self.identity, index);
        (0..self.degree()).map(root).collect()
    }
}
