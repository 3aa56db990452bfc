//! Arithmetic in the arguments of `solve`, where `/` is true division and roots and angles may occur.
//! All else is the language's own, so that ideals, matrices and calls mix in.

use num_rational::Rational64;
use polysol_core::Context;
use polysol_core::solve::{Expression, Problem};

use super::Poser;
use crate::base::error::{At, Error, Result};
use crate::base::source::Span;
use crate::language::interp::dispatch::Call;
use crate::language::interp::operators;
use crate::language::problems::{
    Function, Reader, application, is_pi, is_product, is_sum, refuse_loose_denominators,
    small_fraction,
};
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::parse_terms;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value};

#[derive(Clone)]
pub(super) enum Operand {
    Value(Value),
    /// What no value of the language could be, or what was made from such.
    Expression(Expression),
}

impl Operand {
    pub fn is_scalar(&self) -> bool {
        match self {
            Operand::Value(value) => value.type_of().converts_to(Type::Poly),
            Operand::Expression(_) => true,
        }
    }
}

impl Reader for Poser<'_> {
    fn problem(&mut self) -> (&mut Problem, &Context) {
        (&mut self.posed.problem, &self.interpreter.context)
    }

    fn expression(&mut self, tree: &Expr) -> Result<Expression> {
        let operand = self.operand(tree)?;
        self.scalar(operand).at(tree.span)
    }

    fn named_fraction(&mut self, tree: &Expr) -> Result<Option<Rational64>> {
        let Operand::Value(value) = self.operand(tree)? else {
            return Ok(None);
        };
        // A residue does not tell which exponent is meant.
        let is_residue = value.ring().is_some_and(|ring| ring.characteristic() > 0);
        Ok((value.to_rational().filter(|_| !is_residue).as_ref()).and_then(small_fraction))
    }
}

impl Poser<'_> {
    pub(super) fn operand(&mut self, tree: &Expr) -> Result<Operand> {
        self.interpreter.check_interrupt()?;
        self.unplaced_operand(tree.ungrouped()).at(tree.span)
    }

    fn unplaced_operand(&mut self, tree: &Expr) -> Result<Operand> {
        if let Some((name, arguments)) = application(tree)
            && Function::named(&name).is_some()
            && !self.has_meaning(Symbol::new(&name))
            && !tree.spelling().is_some_and(|name| self.has_meaning(name))
        {
            return self.apply(&name, arguments).map(Operand::Expression);
        }
        match &tree.kind {
            ExprKind::Chain(first, links) if is_sum(links) => self.sum(first, links),
            ExprKind::Chain(first, links) if is_product(links) => {
                refuse_loose_denominators(first, links)?;
                let mut product = self.operand(first)?;
                for (op, factor) in links {
                    let (right, span) = (self.operand(factor)?, first.span.to(factor.span));
                    product = self.multiply(product, *op, right, span).at(span)?;
                }
                Ok(product)
            }
            ExprKind::Negate(inner) => Ok(match self.operand(inner)? {
                Operand::Expression(value) => Operand::Expression(self.posed.problem.neg(value)),
                Operand::Value(value) => Operand::Value(operators::negate(
                    &mut Call::new(self.interpreter, tree.span),
                    value,
                )?),
            }),
            ExprKind::Power(base, exponent) => self.power(base, exponent, tree.span),
            ExprKind::Name(name) | ExprKind::Suffix(name)
                if is_pi(&name.text())
                    && !self.has_meaning(*name)
                    && self.interpreter.factors_of(*name).is_none() =>
            {
                Ok(Operand::Expression(self.posed.problem.pi()))
            }
            _ => {
                let value = self.interpreter.evaluate(tree)?;
                self.take(value)
            }
        }
    }

    /// Whether the script or the ring has given the name a meaning.
    fn has_meaning(&self, name: Symbol) -> bool {
        self.interpreter.find(name).is_some() || self.posed.ring.letter_index(name).is_some()
    }

    fn take(&mut self, value: Value) -> Result<Operand> {
        if value.type_of() != Type::Coordinate {
            return Ok(Operand::Value(value));
        }
        let (problem, context) = self.problem();
        let number = value.to_algebraic(context)?;
        Ok(Operand::Expression(problem.constant(&number, context)?))
    }

    pub(super) fn scalar(&self, operand: Operand) -> Result<Expression> {
        match operand {
            Operand::Expression(expression) => Ok(expression),
            Operand::Value(value) if value.type_of().converts_to(Type::Poly) => {
                Ok(value.into_poly(&self.posed.ring)?.into())
            }
            Operand::Value(value) => Err(Error::new(format!(
                "expected a number or a polynomial, not {}",
                value.type_of().with_article()
            ))),
        }
    }

    /// The language's own operation.
    pub(super) fn operate(
        &mut self,
        op: Op,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Result<Value> {
        let [left, right] = [left, right].map(|operand| match operand {
            Operand::Value(value) => Ok(value),
            Operand::Expression(expression) => match self.posed.problem.polynomial(expression) {
                Ok(f) => Ok(self.posed.ring.poly(f)),
                Err(_) => Err(Error::new(
                    "an ideal, a vector or a matrix can hold only polynomials",
                )
                .at(span)
                .note("write each relation with fractions or roots by itself")),
            },
        });
        self.interpreter.operate(op, left?, right?, span)
    }

    fn sum(&mut self, first: &Expr, links: &[(Op, Expr)]) -> Result<Operand> {
        let mut summands = vec![(Op::Add, self.operand(first)?)];
        for (op, summand) in links {
            let operand = match summand.is_terms() {
                true => self.run(summand.span)?,
                false => self.operand(summand)?,
            };
            summands.push((*op, operand));
        }
        let is_variable = |operand: &Operand| {
            matches!(
                operand,
                Operand::Expression(_) | Operand::Value(Value::Poly(_))
            )
        };
        if summands.iter().all(|summand| summand.1.is_scalar())
            && summands.iter().any(|summand| is_variable(&summand.1))
        {
            let mut all = Vec::new();
            for (op, operand) in summands {
                let value = self.scalar(operand)?;
                all.push(if op == Op::Subtract {
                    self.posed.problem.neg(value)
                } else {
                    value
                });
            }
            return Ok(self.simplest(self.posed.problem.sum(all)));
        }
        let (span, mut summands) = (
            first.span.to(links[links.len() - 1].1.span),
            summands.into_iter(),
        );
        let start = summands
            .next()
            .map_or(Operand::Value(Value::Int(0)), |first| first.1);
        summands.try_fold(start, |sum, (op, next)| {
            self.operate(op, sum, next, span).map(Operand::Value)
        })
    }

    /// A long stretch of plain terms. They can hold `sqrt(2)`, which looks like a name with an index.
    fn run(&mut self, span: Span) -> Result<Operand> {
        match self.interpreter.plain_terms(&self.posed.ring, span)? {
            Some(terms) => Ok(Operand::Value(
                self.posed
                    .ring
                    .poly(self.posed.ring.algebra.sum_of_terms(terms)),
            )),
            None => {
                let tree = parse_terms(self.interpreter.source_of(span)?, span)?;
                self.operand(&tree)
            }
        }
    }

    fn simplest(&self, expression: Expression) -> Operand {
        match self.posed.problem.polynomial(expression) {
            Ok(f) => Operand::Value(self.posed.ring.poly(f)),
            Err(expression) => Operand::Expression(expression),
        }
    }

    fn multiply(
        &mut self,
        left: Operand,
        op: Op,
        mut right: Operand,
        span: Span,
    ) -> Result<Operand> {
        if op == Op::Divide {
            if let (Operand::Value(Value::Int(a)), Operand::Value(Value::Int(b))) = (&left, &right)
                && a.checked_rem(*b) == Some(0)
            {
                return Ok(Operand::Value(Value::Int(a / b)));
            }
            let (divisor, context) = (self.scalar(right)?, &self.interpreter.context);
            let inverse = self.posed.problem.inverse(divisor, context)?;
            right = match self.posed.problem.number(&inverse) {
                Some(number) => Operand::Value(self.posed.ring.number(number)),
                None => Operand::Expression(inverse),
            };
        }
        match (&left, &right) {
            (Operand::Expression(_), other) | (other, Operand::Expression(_))
                if other.is_scalar() =>
            {
                let (a, b) = (self.scalar(left)?, self.scalar(right)?);
                Ok(Operand::Expression(self.posed.problem.mul(
                    a,
                    b,
                    &self.interpreter.context,
                )?))
            }
            _ => self
                .operate(Op::Multiply, left, right, span)
                .map(Operand::Value),
        }
    }

    fn power(&mut self, base: &Expr, exponent: &Expr, span: Span) -> Result<Operand> {
        let exponent = self.exponent(exponent)?;
        let whole = (exponent.is_integer() && *exponent.numer() >= 0)
            .then(|| Value::Int(exponent.to_integer()));
        if let Some(whole) = &whole
            && let Some(power) = self.interpreter.short_power(base, whole, span)?
        {
            return Ok(Operand::Value(power));
        }
        let word = base.as_name().filter(|&name| !self.has_meaning(name));
        if word
            .and_then(|name| self.interpreter.factors_of(name))
            .is_some_and(|all| all.len() > 1)
        {
            return Err(
                Error::new("this power may be of the whole product or of its last factor")
                    .note("write the product with `*` or in brackets"),
            );
        }
        match (self.operand(base)?, whole) {
            (Operand::Value(base), Some(whole)) => self
                .interpreter
                .operate(Op::Power, base, whole, span)
                .map(Operand::Value),
            (base, _) => {
                let (base, context) = (self.scalar(base)?, &self.interpreter.context);
                Ok(Operand::Expression(
                    self.posed.problem.pow(base, exponent, context)?,
                ))
            }
        }
    }
}
