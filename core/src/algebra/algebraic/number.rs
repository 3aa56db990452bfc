//! A number as an expression. Its parts are shared, and may be nested far deeper than the stack.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use num_rational::BigRational;
use rustc_hash::{FxHashMap, FxHashSet};

use super::disc::Disc;
use super::element::Element;
use crate::arith::big::{self, One, Rational};

/// An exact real or complex algebraic number. A clone shares it, with all that has been found out.
///
/// Whatever may take long is given a [`Context`](crate::Context). That includes equality, so
/// there is [`equals`](Self::equals) in place of `==`.
#[derive(Clone)]
pub struct AlgebraicNumber(pub(super) Arc<Node>);

pub(super) struct Node {
    pub step: Step<AlgebraicNumber>,
    /// If this is false, the number may still be real.
    is_real: AtomicBool,
    /// How many steps the expression would have if nothing were shared.
    pub length: u32,
    /// The best disc so far, and the bits that it was computed with.
    pub disc: Mutex<Option<(i64, Arc<Disc>)>>,
}

/// The last operation of an expression.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Step<Operand, Leaf = Element> {
    Rational(Arc<Rational>),
    Element(Leaf),
    Sum([Operand; 2]),
    Product([Operand; 2]),
    /// Of a number that is not 0.
    Inverse(Operand),
    /// The principal root of a number that is neither 0 nor negative.
    Root(Operand, u32),
}

impl<Operand, Leaf> Step<Operand, Leaf> {
    pub(super) fn operands(&self) -> &[Operand] {
        match self {
            Self::Rational(_) | Self::Element(_) => &[],
            Self::Sum(pair) | Self::Product(pair) => pair,
            Self::Inverse(operand) | Self::Root(operand, _) => std::slice::from_ref(operand),
        }
    }

    pub(super) fn map<A, B>(
        &self,
        operand: impl Fn(&Operand) -> A,
        leaf: impl FnOnce(&Leaf) -> B,
    ) -> Step<A, B> {
        match self {
            Self::Rational(q) => Step::Rational(q.clone()),
            Self::Element(element) => Step::Element(leaf(element)),
            Self::Sum(pair) => Step::Sum(pair.each_ref().map(operand)),
            Self::Product(pair) => Step::Product(pair.each_ref().map(operand)),
            Self::Inverse(a) => Step::Inverse(operand(a)),
            Self::Root(a, index) => Step::Root(operand(a), *index),
        }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        // Short expressions may recurse.
        if self.length < 256 {
            return;
        }
        let placeholder = Arc::new(Rational::ONE);
        let mut pending = Vec::new();
        let detach = |node: &mut Node, pending: &mut Vec<_>| {
            let step = std::mem::replace(&mut node.step, Step::Rational(placeholder.clone()));
            pending.extend_from_slice(step.operands());
            node.length = 1;
        };
        detach(self, &mut pending);
        while let Some(AlgebraicNumber(operand)) = pending.pop() {
            if let Some(mut node) = Arc::into_inner(operand) {
                detach(&mut node, &mut pending);
            }
        }
    }
}

impl AlgebraicNumber {
    pub(super) fn new(step: Step<Self>) -> Self {
        let operands = step.operands().iter();
        let is_real = match &step {
            Step::Element(element) => element.set.is_real(element.index),
            _ => operands.clone().all(Self::is_known_real),
        };
        Self(Arc::new(Node {
            is_real: is_real.into(),
            length: operands.fold(1, |sum: u32, a| sum.saturating_add(a.0.length)),
            step,
            disc: Mutex::new(None),
        }))
    }

    pub(super) fn step(&self) -> &Step<Self> {
        &self.0.step
    }

    pub(crate) fn fraction(&self) -> Option<&Rational> {
        match self.step() {
            Step::Rational(q) => Some(q),
            _ => None,
        }
    }

    pub(super) fn element(&self) -> Option<&Element> {
        match self.step() {
            Step::Element(element) => Some(element),
            _ => None,
        }
    }

    /// The value, if it is already known to be a fraction.
    pub fn as_rational(&self) -> Option<BigRational> {
        self.fraction().map(big::to_ratio)
    }

    pub(super) fn is_known_real(&self) -> bool {
        self.0.is_real.load(Relaxed)
    }

    pub(super) fn mark_real(&self) {
        self.0.is_real.store(true, Relaxed);
    }

    pub(super) fn address(&self) -> *const Node {
        Arc::as_ptr(&self.0)
    }

    /// The distinct parts of the expression, each after its operands. Those that are `done` are left
    /// out, with all below them.
    pub(super) fn parts(&self, done: impl Fn(&Self) -> bool) -> Vec<&Self> {
        let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![(self, false)];
        while let Some((number, is_ready)) = pending.pop() {
            if is_ready {
                parts.push(number);
            } else if !done(number) && seen.insert(number.address()) {
                pending.push((number, true));
                pending.extend(number.step().operands().iter().rev().map(|a| (a, false)));
            }
        }
        parts
    }

    /// The expression as steps that refer to earlier ones. The last is the number.
    pub(super) fn program(&self) -> Vec<Step<usize>> {
        let parts = self.parts(|_| false);
        let places: FxHashMap<_, _> = parts.iter().map(|part| part.address()).zip(0..).collect();
        let step = |part: &&Self| part.step().map(|a| places[&a.address()], Clone::clone);
        parts.iter().map(step).collect()
    }

    /// The sum as written, in which only fractions are calculated.
    pub(super) fn plus(&self, other: &Self) -> Self {
        match (self.fraction(), other.fraction()) {
            (Some(a), Some(b)) => big::interruptible(a, b, |a, b| a + b).into(),
            (Some(a), _) if *a == 0 => other.clone(),
            (_, Some(b)) if *b == 0 => self.clone(),
            _ => Self::new(Step::Sum([self.clone(), other.clone()])),
        }
    }

    /// The product as written, in which only fractions are calculated.
    pub(super) fn times(&self, other: &Self) -> Self {
        match (self.fraction(), other.fraction()) {
            (Some(a), Some(b)) => big::interruptible(a, b, |a, b| a * b).into(),
            (Some(a), _) if *a == 0 => self.clone(),
            (Some(a), _) if *a == 1 => other.clone(),
            (None, Some(_)) => other.times(self),
            _ => Self::new(Step::Product([self.clone(), other.clone()])),
        }
    }

    /// The negative.
    #[must_use]
    pub fn neg(&self) -> Self {
        Self::from(-1).times(self)
    }

    /// The complex conjugate.
    #[must_use]
    pub fn conjugate(&self) -> Self {
        let mut images = FxHashMap::<_, Self>::default();
        let image =
            |images: &FxHashMap<_, Self>, a: &Self| images.get(&a.address()).unwrap_or(a).clone();
        for part in self.parts(Self::is_known_real) {
            let step = part.step().map(|a| image(&images, a), Element::conjugate);
            images.insert(part.address(), Self::new(step));
        }
        image(&images, self)
    }
}

impl From<Rational> for AlgebraicNumber {
    #[doc(hidden)]
    fn from(value: Rational) -> Self {
        Self::new(Step::Rational(Arc::new(value)))
    }
}

impl From<BigRational> for AlgebraicNumber {
    fn from(value: BigRational) -> Self {
        big::from_ratio(&value).into()
    }
}

impl From<i64> for AlgebraicNumber {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

impl From<Element> for AlgebraicNumber {
    fn from(element: Element) -> Self {
        match element.function.as_constant() {
            Some(value) => value.into(),
            None => Self::new(Step::Element(element)),
        }
    }
}

impl fmt::Debug for AlgebraicNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.fraction(), self.known_disc(0)) {
            (Some(q), _) => write!(f, "AlgebraicNumber({q})"),
            (_, Some(disc)) => write!(f, "AlgebraicNumber(≈ {})", disc.center.to_wide().scaled(0)),
            _ => f.debug_struct("AlgebraicNumber").finish_non_exhaustive(),
        }
    }
}
