//! Problems as they stand on paper: relations between expressions with denominators, roots,
//! absolute values and angles.
//!
//! Each of those becomes a helper variable with a polynomial equation, as 1/g does in Rabinowitsch's
//! trick, so that an expression is a polynomial. A helper is a function of the unknowns, once its
//! sign is prescribed. So the solutions of the problem correspond, multiplicity included, to those
//! points of the polynomial system that have the prescribed signs.

mod angles;
mod arctangent;
mod constants;
mod corners;
mod expressions;
mod helpers;
mod reduction;
mod selection;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use crate::algebra::algebraic::AlgebraicNumber;
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::Ring;
use crate::ideal::Ideal;
use crate::solve::Solutions;
use crate::{Context, Error, Result};
use helpers::{Helper, Variable};

type Poly = crate::algebra::poly::Poly<AnyField>;

/// Relations between [`Expression`]s in the variables of a ring.
///
/// Making an expression restricts the problem to where that is defined: after [`Problem::inverse`]
/// of `g`, no zero of `g` is a solution, whatever becomes of the result.
///
/// # Example
///
/// The equation √(x + 2) = x has the solution 2, and not the -1 that squaring it would add.
///
/// ```
/// use polysol_core::Context;
/// use polysol_core::field::AnyField;
/// use polysol_core::poly::{MonomialOrder, Ring};
/// use polysol_core::solve::{Comparison, Options, Problem};
///
/// let context = &Context::new();
/// let ring = Ring::new(AnyField::rationals(), vec!["x".into()], MonomialOrder::lex(1))?;
/// let mut problem = Problem::new(ring.clone());
/// let root = problem.pow(ring.parse("x + 2")?.into(), (1, 2).into(), context)?;
/// problem.require(root, Comparison::Equal, ring.variable(0).into(), context)?;
///
/// let points = problem.solve(&Options::default(), context)?.solutions.points;
/// assert_eq!(points.len(), 1);
/// assert_eq!(points[0].coordinates[0].exact.as_deref(), Some("2"));
/// # Ok::<(), polysol_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Problem {
    ring: Ring<AnyField>,
    /// The ring with the helpers so far after its own variables. A polynomial that was made earlier
    /// has fewer exponents, and is widened when it is next used.
    wide: Ring<AnyField>,
    variables: Vec<Variable>,
    /// The equations that were asked for.
    equations: Vec<Poly>,
    /// The equations of the helpers.
    definitions: Vec<Poly>,
    inequalities: Vec<Inequality>,
    /// Functions of parameters that were divided by.
    assumptions: Vec<Number>,
    /// The variables to solve for, if not all in their own order.
    chosen: Option<Vec<usize>>,
    is_positive: bool,
    /// Over a number field, the value of its generator, once that was needed.
    generator: Option<AlgebraicNumber>,
}

/// A function of the unknowns. It has a meaning only in the problem that made it, except that any
/// polynomial of a problem's ring converts into one.
#[derive(Clone, Debug)]
pub struct Expression(Poly);

impl From<Poly> for Expression {
    fn from(f: Poly) -> Self {
        Self(f)
    }
}

/// How the sides of a relation compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// A polynomial that is positive, or at least not negative.
#[derive(Clone, Debug)]
struct Inequality {
    polynomial: Poly,
    is_strict: bool,
}

impl Inequality {
    fn allows(&self, sign: Ordering) -> bool {
        sign.is_gt() || sign.is_eq() && !self.is_strict
    }
}

/// The solutions of a [`Problem`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// Its variables are the unknowns. It is the problem's own ring, unless the unknowns were chosen,
    /// or infinitely many solutions have equations that need a larger field.
    pub ring: Ring<AnyField>,
    /// With real unknowns, the counts describe only the points that meet every relation.
    pub solutions: Solutions<AnyField>,
}

impl Problem {
    /// The problem without any relation.
    pub fn new(ring: Ring<AnyField>) -> Self {
        Self {
            variables: vec![Variable::default(); ring.variable_count()],
            wide: ring.clone(),
            ring,
            equations: Vec::new(),
            definitions: Vec::new(),
            inequalities: Vec::new(),
            assumptions: Vec::new(),
            chosen: None,
            is_positive: false,
            generator: None,
        }
    }

    /// The ring that it was made with.
    pub fn ring(&self) -> &Ring<AnyField> {
        &self.ring
    }

    /// Adds a relation. An inequality makes all unknowns real.
    pub fn require(
        &mut self,
        left: Expression,
        comparison: Comparison,
        right: Expression,
        context: &Context,
    ) -> Result<()> {
        use Comparison::*;
        let [left, right] = [left, right].map(|side| self.widened(side.0));
        let difference = match comparison {
            Less | LessOrEqual => self.wide.sub(&right, &left),
            _ if right.is_zero() => left,
            _ => self.wide.sub(&left, &right),
        };
        let is_true = match comparison {
            Equal => {
                self.admit(&difference)?;
                self.equations.push(difference);
                true
            }
            NotEqual => match self.inverse(Expression(difference), context) {
                Err(Error::DivisionByZero) => false,
                inverse => inverse.map(|_| true)?,
            },
            _ => self.require_sign(difference, matches!(comparison, Less | Greater), context)?,
        };
        if !is_true {
            self.definitions.push(self.wide.one());
        }
        Ok(())
    }

    /// Returns false if the inequality fails whatever the unknowns are.
    fn require_sign(
        &mut self,
        polynomial: Poly,
        is_strict: bool,
        context: &Context,
    ) -> Result<bool> {
        const WHAT: &str = "an inequality";
        self.need_complex_numbers(WHAT)?;
        self.admit(&polynomial)?;
        self.make_real(&polynomial, WHAT, context)?;
        (self.variables[..self.ring.variable_count()].iter_mut())
            .for_each(|unknown| unknown.is_real = true);
        let value = self.constant_value(&polynomial, context)?;
        let inequality = Inequality {
            polynomial,
            is_strict,
        };
        match value {
            Some(value) => return Ok(inequality.allows(value.sign(context)?)),
            None => self.inequalities.push(inequality),
        }
        Ok(true)
    }

    /// Requires every unknown to be above 0, the angles too.
    pub fn require_positive(&mut self) -> Result<()> {
        self.need_complex_numbers("a positive unknown")?;
        self.is_positive = true;
        Ok(())
    }

    /// Makes the variables with these indices the unknowns, in this order. Those of the others that
    /// occur become parameters.
    pub fn choose_unknowns(&mut self, unknowns: &[usize]) -> Result<()> {
        let count = self.ring.variable_count();
        if unknowns.is_empty() || unknowns.iter().any(|&index| index >= count) {
            return Err(Error::Invalid(
                "the unknowns must be among the ring's variables".into(),
            ));
        }
        self.chosen = (!unknowns.iter().copied().eq(0..count)).then(|| unknowns.to_vec());
        Ok(())
    }

    fn unknowns(&self) -> Vec<usize> {
        (self.chosen.clone()).unwrap_or_else(|| (0..self.ring.variable_count()).collect())
    }

    /// Whether the relations make every unknown real.
    pub fn has_real_unknowns(&self) -> bool {
        let mut unknowns = self.unknowns().into_iter();
        self.is_positive || unknowns.all(|unknown| self.variables[unknown].is_real)
    }

    /// Whether there are more equations than unknowns.
    pub fn is_overdetermined(&self) -> bool {
        self.equations.iter().filter(|f| !f.is_zero()).count() > self.unknowns().len()
    }

    /// Whether a denominator or `!=` takes points away. Infinitely many solutions are described by
    /// their closure, which may hold some of those again.
    pub fn has_exclusions(&self) -> bool {
        self.helpers()
            .any(|(_, helper)| matches!(helper, Helper::Inverse(_)))
    }

    /// Whether there is nothing but polynomial equations in the ring's variables.
    pub fn is_polynomial(&self) -> bool {
        let is_plain = |v: &Variable| !v.is_real && (v.helper.is_none() || !v.occurs);
        self.definitions.is_empty()
            && self.assumptions.is_empty()
            && self.chosen.is_none()
            && !self.is_positive
            && self.variables.iter().all(is_plain)
    }

    /// The equations of a problem that [is polynomial](Self::is_polynomial).
    pub fn into_ideal(self) -> Option<Ideal<AnyField>> {
        let is_polynomial = self.is_polynomial();
        let generators = self
            .equations
            .into_iter()
            .map(|f| helpers::in_ring(&self.ring, f));
        is_polynomial.then(|| Ideal::new(self.ring.clone(), generators.collect()))
    }

    /// Fails unless the numbers of the field are complex numbers.
    fn need_complex_numbers(&self, what: &str) -> Result<()> {
        let field = self.ring.field();
        Err(Error::Invalid(match field.characteristic() {
            0 if !constants::has_free_parameters(field) => return Ok(()),
            0 => with_parameters(what),
            p => format!(
                "{what} has no meaning in characteristic {p}: it needs real or complex numbers"
            ),
        }))
    }
}

fn with_parameters(what: &str) -> String {
    format!("{what} cannot be combined with parameters, on whose values the answer would depend")
}
