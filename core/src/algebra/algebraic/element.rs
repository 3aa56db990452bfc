//! Numbers in the field of one root, where exact arithmetic is that of polynomials.

use std::sync::{Arc, PoisonError};

use super::function::Function;
use super::number::{AlgebraicNumber, Step};
use super::root_set::{Formula, RootSet};
use crate::algebra::factor::univariate::integer_gcd;
use crate::{Context, Result};

/// So many formulas are remembered for a set of roots: enough for the relations of a problem.
const KEPT_FORMULAS: usize = 32;

/// The value of a function at a root, which is the element's generator.
#[derive(Clone)]
pub(super) struct Element {
    pub set: Arc<RootSet>,
    pub function: Arc<Function>,
    pub index: usize,
}

impl Element {
    pub(super) fn conjugate(&self) -> Self {
        Self {
            index: self.set.mirror(self.index),
            ..self.clone()
        }
    }

    pub(super) fn has_polynomial_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.set, &other.set) || self.set.polynomial == other.set.polynomial
    }

    pub(super) fn has_generator_of(&self, other: &Self) -> bool {
        match Arc::ptr_eq(&self.set, &other.set) {
            true => self.index == other.index,
            false => {
                self.has_polynomial_of(other)
                    && self
                        .set
                        .home(self.index)
                        .meets(&other.set.home(other.index))
            }
        }
    }

    /// An element whose generator is that of the whole program, which takes no roots.
    pub(super) fn sole_generator(program: &[Step<usize>]) -> Option<&Self> {
        let mut first: Option<&Self> = None;
        for step in program {
            match step {
                Step::Root(..) => return None,
                Step::Element(a) if !first.get_or_insert(a).has_generator_of(a) => return None,
                _ => {}
            }
        }
        first
    }

    /// The value of a program that has this element's generator alone. The function is shared with
    /// the same formula at the other roots, and so is the answer to where it vanishes.
    pub(super) fn run(&self, program: &[Step<usize>], context: &Context) -> Result<Self> {
        let function = match program {
            [Step::Element(only)] => return Ok(only.clone()),
            _ if self.set.is_small_field() => self.multiply_out(&formula(program), context)?,
            _ => self.recall(formula(program), context)?,
        };
        Ok(Self {
            function,
            ..self.clone()
        })
    }

    fn recall(&self, formula: Formula, context: &Context) -> Result<Arc<Function>> {
        let known = || (self.set.formulas.lock()).unwrap_or_else(PoisonError::into_inner);
        if let Some((_, function)) = known().iter().find(|entry| entry.0 == formula) {
            return Ok(function.clone());
        }
        let function = self.multiply_out(&formula, context)?;
        let mut known = known();
        known.truncate(KEPT_FORMULAS - 1);
        known.push_front((formula, function.clone()));
        Ok(function)
    }

    fn multiply_out(&self, formula: &Formula, context: &Context) -> Result<Arc<Function>> {
        let set = &*self.set;
        let mut values: Vec<Arc<Function>> = Vec::new();
        for step in formula {
            let value = match step.map(|&k| &values[k], Clone::clone) {
                Step::Rational(q) => Arc::new(Function::constant((*q).clone())),
                Step::Element(function) => function,
                Step::Sum([a, b]) => Arc::new(a.add(b, set, context)?),
                Step::Product([a, b]) => Arc::new(a.mul(b, set, context)?),
                Step::Inverse(a) => Arc::new(a.inverse(set, context)?),
                Step::Root(..) => unreachable!("a root is a second generator"),
            };
            values.push(value.normal_form(set, context)?);
        }
        Ok(values.swap_remove(formula.len() - 1))
    }

    pub(super) fn is_zero(&self, context: &Context) -> Result<bool> {
        self.function.vanishes(&self.set, self.index, context)
    }

    /// The same number, on a set of roots at none of which its function has a pole.
    pub(super) fn without_poles(&self, context: &Context) -> Result<AlgebraicNumber> {
        let Self { set, function, .. } = self;
        if set.is_irreducible || function.column.is_some() {
            return Ok(self.clone().into());
        }
        let mut rest = set.polynomial.clone();
        for (factor, _) in &function.bottom {
            [_, rest, _] = integer_gcd::gcd(&rest, factor, context)?;
        }
        if rest.degree() == set.degree() {
            return Ok(self.clone().into());
        }
        let generator = set.value(&set.identity, self.index);
        let roots = AlgebraicNumber::distinct_roots(&rest, context)?;
        let root = generator.locate(&roots, context)?;
        if let Some(q) = root.fraction() {
            let mut value = &function.scale * function.top.evaluate(q);
            for (factor, power) in &function.bottom {
                value /= crate::arith::big::Pow::pow(factor.evaluate(q), u64::from(*power));
            }
            return Ok(value.into());
        }
        let copy = Function::new(
            function.scale.clone(),
            function.top.clone(),
            function.bottom.clone(),
        );
        Ok(root.element().map_or(root.clone(), |root| {
            root.set.value(&Arc::new(copy), root.index)
        }))
    }
}

fn formula(program: &[Step<usize>]) -> Formula {
    let strip = |step: &Step<usize>| step.map(|&k| k, |a| a.function.clone());
    program.iter().map(strip).collect()
}
