//! The arithmetic of expressions: sums, products, quotients, roots and absolute values.

use num_rational::Rational64;

use super::helpers::{Helper, in_ring, support};
use super::{Expression, Inequality, Poly, Problem, constants};
use crate::algebra::field::{Field, Number};
use crate::algebra::poly::Monomial;
use crate::arith::big::Abs;
use crate::{Context, Error, Result};

/// A root multiplies the degree of the system by its index. One beyond this comes from an exponent
/// such as 0.3333, and would not finish.
pub(super) const LARGEST_INDEX: u32 = 1000;

impl Problem {
    /// The polynomial of the problem's ring that an expression is, or else the expression.
    pub fn polynomial(&self, value: Expression) -> std::result::Result<Poly, Expression> {
        let count = self.ring.variable_count();
        match self.variables.len() > count && support(&value.0).last() >= Some(&count) {
            true => Err(value),
            false => Ok(in_ring(&self.ring, value.0)),
        }
    }

    /// The number of the field that an expression is, if it is one.
    pub fn number(&self, value: &Expression) -> Option<Number> {
        let constant =
            || (value.0.leading_coefficient().cloned()).unwrap_or_else(|| self.ring.field().zero());
        value.0.is_constant().then(constant)
    }

    /// The sum of any number of expressions.
    pub fn sum(&self, mut summands: Vec<Expression>) -> Expression {
        summands.retain(|summand| !summand.0.is_zero());
        if summands.len() == 1 {
            return summands.swap_remove(0);
        }
        let terms = summands
            .into_iter()
            .flat_map(|f| self.widened(f.0).into_terms());
        Expression(self.wide.sum_of_terms(terms))
    }

    /// `-a`.
    pub fn neg(&self, a: Expression) -> Expression {
        Expression(self.wide.neg(&self.widened(a.0)))
    }

    /// `a·b`.
    pub fn mul(&self, a: Expression, b: Expression, context: &Context) -> Result<Expression> {
        let [a, b] = [a, b].map(|factor| self.widened(factor.0));
        self.wide.mul(&a, &b, context).map(Expression)
    }

    /// `1/a`. No point where `a` vanishes is a solution from now on.
    pub fn inverse(&mut self, a: Expression, context: &Context) -> Result<Expression> {
        let (f, field) = (self.widened(a.0), self.ring.field().clone());
        if let Some(number) = self.number(&Expression(f.clone())) {
            let inverse = field.inverse(&number)?;
            if constants::has_free_parameters(&field) && field.lift(&number).is_none() {
                self.assumptions.push(number);
            }
            return Ok(self.wide.constant(inverse).into());
        }
        // Sums of fractions repeat their variables far more often than their monomials.
        let least = |v| f.monomials().map(|m| m.exponents()[v]).min().unwrap_or(0);
        let content = Monomial::collect((0..self.variables.len()).map(least));
        let rest = f
            .terms()
            .iter()
            .map(|(m, c)| (m.without(&content), c.clone()));
        let mut product = self.whole_inverse(self.wide.sum_of_terms(rest), context)?;
        for index in content.support() {
            let inverse = self.whole_inverse(self.wide.variable(index), context)?;
            let power = self.whole_power(inverse, content.exponents()[index].into(), context)?;
            product = self.mul(product, power, context)?;
        }
        Ok(product)
    }

    fn whole_inverse(&mut self, f: Poly, context: &Context) -> Result<Expression> {
        if f.is_constant() {
            return self.inverse(Expression(f), context);
        }
        if let Some(value) = self.constant_value(&f, context)? {
            return self.constant(
                &super::AlgebraicNumber::from(1).div(&value, context)?,
                context,
            );
        }
        let known = self.helpers().find_map(|(index, helper)| match helper {
            Helper::Inverse(known) => Some((index, self.ratio(&f, known)?)),
            _ => None,
        });
        if let Some((index, ratio)) = known {
            let factor = self.inverse(self.wide.constant(ratio).into(), context)?;
            return self.mul(factor, self.variable(index), context);
        }
        self.admit(&f)?;
        let index = self.add_helper(Helper::Inverse(f.clone()));
        let product = self.mul(self.variable(index), Expression(f), context)?;
        self.definitions
            .push(self.wide.sub(&product.0, &self.wide.one()));
        Ok(self.variable(index))
    }

    /// A power. The root of a constant is the principal one. The root of anything else is not
    /// negative, and makes the unknowns under it real.
    pub fn pow(
        &mut self,
        base: Expression,
        exponent: Rational64,
        context: &Context,
    ) -> Result<Expression> {
        let mut base = match u32::try_from(*exponent.denom()) {
            Ok(1) => base,
            Ok(index @ 2..=LARGEST_INDEX) => self.root(base, index, context)?,
            _ => {
                return Err(Error::Limit(format!(
                    "the exponent {exponent} has a denominator above {LARGEST_INDEX}; \
                     if it is rounded, write the fraction that is meant"
                )));
            }
        };
        if *exponent.numer() < 0 {
            base = self.inverse(base, context)?;
        }
        self.whole_power(base, exponent.numer().unsigned_abs(), context)
    }

    fn whole_power(
        &self,
        base: Expression,
        exponent: u64,
        context: &Context,
    ) -> Result<Expression> {
        if let Some(number) = self.number(&base) {
            return Ok(self
                .wide
                .constant(self.ring.field().power(&number, exponent, context)?)
                .into());
        }
        let exponent = exponent.try_into().map_err(|_| Error::ExponentOverflow)?;
        self.wide
            .pow(&self.widened(base.0), exponent, context)
            .map(Expression)
    }

    fn root(&mut self, radicand: Expression, index: u32, context: &Context) -> Result<Expression> {
        let f = self.widened(radicand.0);
        if let Some(value) = self.constant_value(&f, context)? {
            return self.constant(&value.root(index, context)?, context);
        }
        self.need_complex_numbers("a root")?;
        let known = self.helpers().find(|(_, helper)| {
            matches!(helper, Helper::Root(known, n) if *n == index && self.widened(known.clone()) == f)
        });
        match known {
            Some((variable, _)) => Ok(self.variable(variable)),
            None => self.add_root(Helper::Root(f.clone(), index), &f, [index, 1], context),
        }
    }

    /// The absolute value. It makes the unknowns in `a` real.
    pub fn abs(&mut self, a: Expression, context: &Context) -> Result<Expression> {
        let (f, field) = (self.widened(a.0), self.ring.field());
        let known = self.helpers().find_map(|(index, helper)| match helper {
            Helper::Absolute(known) => Some((
                index,
                field.embed(&field.lift(&self.ratio(&f, known)?)?.abs())?,
            )),
            _ => None,
        });
        if let Some((index, factor)) = known {
            return Ok(self.wide.scale(&self.wide.variable(index), &factor).into());
        }
        if let Some(value) = self.constant_value(&f, context)? {
            return self.constant(&value.abs(context)?, context);
        }
        self.need_complex_numbers("an absolute value")?;
        self.add_root(Helper::Absolute(f.clone()), &f, [2, 2], context)
    }

    /// A new helper `r ≥ 0` with `r^m = f^n`.
    fn add_root(
        &mut self,
        helper: Helper,
        f: &Poly,
        [m, n]: [u32; 2],
        context: &Context,
    ) -> Result<Expression> {
        self.admit(f)?;
        self.make_real(f, "a root or an absolute value of unknowns", context)?;
        let index = self.add_helper(helper);
        self.variables[index].is_real = true;
        let left = self.whole_power(self.variable(index), m.into(), context)?;
        let right = self.whole_power(Expression(f.clone()), n.into(), context)?;
        self.definitions.push(self.wide.sub(&left.0, &right.0));
        self.inequalities.push(Inequality {
            polynomial: self.wide.variable(index),
            is_strict: false,
        });
        Ok(self.variable(index))
    }
}
