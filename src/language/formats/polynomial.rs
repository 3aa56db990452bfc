//! Turns the syntax tree of an equation into a polynomial. Unlike a script's arithmetic it never
//! drops a remainder: what is not a polynomial is an error.

use num_traits::ToPrimitive;
use polysol_core::Context;
use polysol_core::field::{Field, Number};
use polysol_core::poly::Monomial;

use super::split::refine;
pub(crate) use super::variables::Words;
use crate::base::error::{At, Error, Result, bail};
use crate::base::source::{Source, Span};
use crate::language::interp::operators::{on_small_integers, poly_power};
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::{self, terms};
use crate::language::value::run::read_run;
use crate::language::value::{Poly, PolyRing};

pub(crate) struct Evaluator<'a> {
    pub ring: &'a PolyRing,
    /// What the indices after those of the variables stand for.
    pub parameters: &'a [(Symbol, Number)],
    pub words: &'a Words,
    pub source: &'a Source,
    pub context: &'a Context,
}

/// A product in the making. Most are one term, and are built without any polynomial arithmetic.
struct Product {
    coefficient: Number,
    exponents: Vec<u32>,
    /// The factors that are neither constants nor variables.
    rest: Option<Poly>,
}

impl Evaluator<'_> {
    pub fn polynomial(&self, expression: &Expr) -> Result<Poly> {
        let mut terms = Vec::new();
        let mut add = |op, summand: &Expr| -> Result<()> {
            self.context.check()?;
            if summand.is_terms() {
                let (text, letters) = (
                    self.source.slice(summand.span),
                    (self.ring, self.parameters),
                );
                let meaning = |word: &str, _| self.words.get(&Symbol::new(word)).cloned();
                match read_run(text, letters, meaning, self.context) {
                    Some(run) => terms.extend(run),
                    None => terms.extend(self.spelled_out(summand.span)?.into_terms()),
                }
                return Ok(());
            }
            let mut product = Product {
                coefficient: self
                    .ring
                    .field()
                    .integer(if op == Op::Subtract { -1 } else { 1 }),
                exponents: vec![0; self.ring.variable_count()],
                rest: None,
            };
            self.multiply(&mut product, summand).at(summand.span)?;
            let monomial = Monomial::new(product.exponents).at(summand.span)?;
            match product.rest {
                None => terms.push((monomial, product.coefficient)),
                Some(rest) => {
                    let factor = self.ring.term(monomial, product.coefficient);
                    terms.extend(
                        self.ring
                            .mul(&factor, &rest, self.context)
                            .at(summand.span)?
                            .into_terms(),
                    );
                }
            }
            Ok(())
        };
        match &expression.kind {
            ExprKind::Chain(first, links) if is_sum(links) => {
                add(Op::Add, first)?;
                links
                    .iter()
                    .try_for_each(|(op, summand)| add(*op, summand))?;
            }
            _ => add(Op::Add, expression)?,
        }
        Ok(self.ring.sum_of_terms(terms))
    }

    /// The slow way through a run of terms, which finds what is wrong with it.
    fn spelled_out(&self, run: Span) -> Result<Poly> {
        let raw = Vec::from_iter(syntax::placed_tokens(self.source, run, terms::SPELLED_OUT));
        let (sum, _) = syntax::parse_equation(self.source, || refine(self.source, &raw, "comma"))?;
        self.polynomial(&sum)
    }

    fn multiply(&self, product: &mut Product, factor: &Expr) -> Result<()> {
        let field = self.ring.field();
        let constant = match &factor.kind {
            ExprKind::Int(n) => field.integer(i64::from(*n)),
            ExprKind::BigInt(n) => field.big_integer(n),
            ExprKind::Decimal(q) => field
                .rational(q)
                .map_err(|_| self.zero_denominator().at(factor.span))?,
            ExprKind::Negate(operand) => {
                self.multiply(product, operand)?;
                field.integer(-1)
            }
            ExprKind::Fraction(top, bottom) => {
                self.multiply(product, top)?;
                self.reciprocal(bottom).at(bottom.span)?
            }
            ExprKind::Name(_) | ExprKind::Call(..) | ExprKind::Backtick(_)
                if factor.spelling().is_some() =>
            {
                return self.multiply_by_power(product, factor, 1).at(factor.span);
            }
            ExprKind::Power(base, exponent) => {
                let exponent = integer(exponent).ok_or_else(|| {
                    Error::new("an exponent must be a whole number below 2^31").at(exponent.span)
                })?;
                return self
                    .multiply_by_power(product, base, exponent)
                    .at(factor.span);
            }
            ExprKind::Group(items) if items.len() == 1 => return self.multiply(product, &items[0]),
            ExprKind::Chain(_, links) if is_sum(links) => {
                return self.multiply_by_poly(product, self.polynomial(factor)?);
            }
            ExprKind::Chain(first, links)
                if links
                    .iter()
                    .all(|link| matches!(link.0, Op::Multiply | Op::Divide)) =>
            {
                self.multiply(product, first)?;
                for (op, operand) in links {
                    match op {
                        Op::Multiply => self.multiply(product, operand)?,
                        _ => {
                            product.coefficient = field.mul(
                                &product.coefficient,
                                &self.reciprocal(operand).at(operand.span)?,
                            )
                        }
                    }
                }
                return Ok(());
            }
            ExprKind::Excessive(message) => return Err(Error::limit(*message).at(factor.span)),
            _ => return Err(Error::new("this is not a polynomial").at(factor.span)),
        };
        product.coefficient = field.mul(&product.coefficient, &constant);
        Ok(())
    }

    /// In `xy^2` the power binds to the last letter.
    fn multiply_by_power(&self, product: &mut Product, base: &Expr, exponent: i64) -> Result<()> {
        let word = base.spelling();
        let factors = word.and_then(|word| self.words.get(&word));
        let (Some(factors), Ok(exponent)) = (factors, u64::try_from(exponent)) else {
            if factors.is_none() && word.is_some() {
                bail!("this is not a variable");
            }
            return self.multiply_by_poly(
                product,
                poly_power(self.ring, &self.polynomial(base)?, exponent, self.context)?,
            );
        };
        for (position, &(index, power)) in factors.iter().enumerate() {
            let power = if position + 1 == factors.len() {
                power.saturating_mul(exponent)
            } else {
                power
            };
            let Some(sum) = product.exponents.get_mut(index) else {
                let (field, offset) = (self.ring.field(), index - self.ring.variable_count());
                let power = field.power(&self.parameters[offset].1, power, self.context)?;
                product.coefficient = field.mul(&product.coefficient, &power);
                continue;
            };
            *sum = sum.saturating_add(power.try_into().unwrap_or(u32::MAX));
        }
        Ok(())
    }

    fn multiply_by_poly(&self, product: &mut Product, factor: Poly) -> Result<()> {
        product.rest = Some(match &product.rest {
            Some(rest) => self.ring.mul(rest, &factor, self.context)?,
            None => factor,
        });
        Ok(())
    }

    fn reciprocal(&self, denominator: &Expr) -> Result<Number> {
        let value = self.polynomial(denominator)?;
        if !value.is_constant() {
            return Err(
                Error::new("a variable in a denominator: this is not a polynomial")
                    .note("multiply the equation by the denominator"),
            );
        }
        let constant = value
            .leading_coefficient()
            .ok_or_else(|| self.zero_denominator())?;
        Ok(self.ring.field().inverse(constant)?)
    }

    fn zero_denominator(&self) -> Error {
        match self.ring.field().characteristic() {
            0 => Error::new("division by zero"),
            p => Error::new(format!("division by zero: the denominator is 0 modulo {p}")),
        }
    }
}

fn is_sum(links: &[(Op, Expr)]) -> bool {
    matches!(links, [(Op::Add | Op::Subtract, _), ..])
}

/// The value of an exponent, which is an integer whatever the field.
fn integer(expression: &Expr) -> Option<i64> {
    match &expression.ungrouped().kind {
        ExprKind::Int(n) => Some(i64::from(*n)),
        ExprKind::BigInt(n) => n.to_i64(),
        ExprKind::Decimal(q) if q.is_integer() => q.numer().to_i64(),
        ExprKind::Negate(operand) => integer(operand)?.checked_neg(),
        ExprKind::Power(base, exponent) => {
            on_small_integers(Op::Power, integer(base)?, integer(exponent)?)
        }
        ExprKind::Chain(first, links) => links
            .iter()
            .try_fold(integer(first)?, |value, (op, operand)| {
                on_small_integers(*op, value, integer(operand)?)
            }),
        _ => None,
    }
}
