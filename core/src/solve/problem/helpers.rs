//! The variables of a problem, and what is known of each.

use super::{Expression, Poly, Problem};
use crate::algebra::algebraic::AlgebraicNumber;
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::{Monomial, MonomialOrder, Ring};
use crate::{Context, Error, Result};

/// What a variable beyond the ring's own stands for.
#[derive(Clone, Debug)]
pub(super) enum Helper {
    Inverse(Poly),
    /// The root with this index that is not negative.
    Root(Poly, u32),
    Absolute(Poly),
    /// Of the unknown with this index. The next variable is its sine.
    Cosine(usize),
    Sine(usize),
    /// An irrational number. It is a variable only until the field of all of them is known.
    Constant(AlgebraicNumber),
    Pi,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Variable {
    pub helper: Option<Helper>,
    /// Whether it stands in a relation or in the equation of a helper.
    pub occurs: bool,
    pub is_real: bool,
    /// For an angle, the index of its cosine.
    pub cosine: Option<usize>,
}

/// `f` in a ring that may have more variables than its own, or fewer if it does not use them.
pub(super) fn in_ring(ring: &Ring<AnyField>, f: Poly) -> Poly {
    match f.leading_monomial() {
        Some(monomial) if monomial.exponents().len() != ring.variable_count() => ring.adopt(&f),
        _ => f,
    }
}

/// The variables that occur, in order.
pub(super) fn support(f: &Poly) -> Vec<usize> {
    let mut occurs = vec![false; f.leading_monomial().map_or(0, |m| m.exponents().len())];
    f.monomials()
        .flat_map(Monomial::support)
        .for_each(|v| occurs[v] = true);
    (0..occurs.len()).filter(|&v| occurs[v]).collect()
}

impl Problem {
    pub(super) fn widened(&self, f: Poly) -> Poly {
        in_ring(&self.wide, f)
    }

    pub(super) fn add_helper(&mut self, helper: Helper) -> usize {
        self.variables.push(Variable {
            helper: Some(helper),
            ..Variable::default()
        });
        let order = MonomialOrder::degrevlex(self.variables.len());
        self.wide = Ring::anonymous(self.ring.field().clone(), order);
        self.variables.len() - 1
    }

    pub(super) fn helpers(&self) -> impl Iterator<Item = (usize, &Helper)> {
        let all = self
            .variables
            .iter()
            .enumerate()
            .skip(self.ring.variable_count());
        all.filter_map(|(index, variable)| Some((index, variable.helper.as_ref()?)))
    }

    pub(super) fn variable(&self, index: usize) -> Expression {
        Expression(self.wide.variable(index))
    }

    /// The number `c` with `f = c·known`, if there is one.
    pub(super) fn ratio(&self, f: &Poly, known: &Poly) -> Option<Number> {
        if f.terms().len() != known.terms().len() {
            return None;
        }
        let known = self.widened(known.clone());
        let ratio = (self.ring.field()).div(f.leading_coefficient()?, known.leading_coefficient()?);
        ratio
            .ok()
            .filter(|ratio| self.wide.scale(&known, ratio) == *f)
    }

    /// Takes note that `f` is part of the problem, unless it is not algebraic.
    pub(super) fn admit(&mut self, f: &Poly) -> Result<()> {
        for index in support(f) {
            if self.variables[index].cosine.is_some() {
                return Err(self.angle_outside(index));
            }
            if matches!(self.variables[index].helper, Some(Helper::Pi)) {
                return Err(Error::Invalid(
                    "`pi` is not algebraic, and may stand only in the angle of `sin`, `cos` or `tan`".into(),
                ));
            }
            self.variables[index].occurs = true;
        }
        Ok(())
    }

    pub(super) fn angle_outside(&self, unknown: usize) -> Error {
        let name = &self.ring.names()[unknown];
        Error::Invalid(format!(
            "the angle `{name}` also stands outside `sin`, `cos` and `tan`, which is not algebraic; \
             for a range of angles, compare `sin({name})` or `cos({name})`"
        ))
    }

    /// Makes the unknowns in `f` real, and fails if `f` would not be real then.
    pub(super) fn make_real(&mut self, f: &Poly, what: &str, context: &Context) -> Result<()> {
        let mut pending = vec![f.clone()];
        while let Some(f) = pending.pop() {
            let mut numbers = Vec::new();
            for c in f
                .coefficients()
                .filter(|c| self.ring.field().lift(c).is_none())
                .collect::<Vec<_>>()
            {
                numbers.push(self.complex_value(c, context)?);
            }
            for index in support(&f) {
                let variable = &mut self.variables[index];
                match &variable.helper {
                    Some(Helper::Constant(value)) => numbers.push(value.clone()),
                    _ if std::mem::replace(&mut variable.is_real, true) => {}
                    Some(Helper::Inverse(denominator)) => pending.push(denominator.clone()),
                    _ => {}
                }
            }
            for number in numbers {
                if !number.is_real(context)? {
                    return Err(Error::Invalid(format!(
                        "{what} cannot hold a number that is not real"
                    )));
                }
            }
        }
        Ok(())
    }
}
