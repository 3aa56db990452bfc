//! Turns a syntax tree from a file into an expression of a problem. Unlike a script's arithmetic
//! it never drops a remainder.

use num_rational::Rational64;
use polysol_core::Context;
use polysol_core::field::{Field, Number};
use polysol_core::poly::Monomial;
use polysol_core::solve::{Expression, Problem};
use rustc_hash::FxHashMap;

use super::split::refine;
pub(crate) use super::variables::Words;
use crate::base::error::{At, Error, Result, bail};
use crate::base::source::{Source, Span};
use crate::language::interp::operators::poly_power;
use crate::language::problems::{
    Function, Reader, application, is_pi, is_product, is_sum, refuse_loose_denominators,
};
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::{self, terms};
use crate::language::value::run::read_run;
use crate::language::value::{Poly, PolyRing};

#[derive(Clone, Copy)]
pub(crate) struct Evaluator<'a> {
    pub ring: &'a PolyRing,
    /// What the indices after those of the variables stand for.
    pub parameters: &'a [(Symbol, Number)],
    pub words: &'a Words,
    pub source: &'a Source,
    pub context: &'a Context,
}

impl Evaluator<'_> {
    /// For a text that may hold nothing but polynomials.
    pub fn polynomial(&self, tree: &Expr) -> Result<Poly> {
        let mut problem = Problem::new(self.ring.clone());
        let mut builder = Builder {
            letters: *self,
            named: &Named::default(),
            problem: &mut problem,
        };
        let value = builder.expression(tree)?;
        (problem.polynomial(value))
            .map_err(|_| Error::new("this is not a polynomial").at(tree.span))
    }
}

/// What is known of a file's constants besides their values as numbers of the field, by index.
#[derive(Default)]
pub(super) struct Named {
    /// The values that are no such numbers.
    pub expressions: FxHashMap<usize, Expression>,
    /// The values that can serve as exponents.
    pub fractions: FxHashMap<usize, Rational64>,
    /// The field's square root of -1.
    pub unit: Option<Number>,
}

pub(super) struct Builder<'a> {
    pub letters: Evaluator<'a>,
    pub named: &'a Named,
    pub problem: &'a mut Problem,
}

/// A product in the making. Most are one term, and are built without any polynomial arithmetic.
struct Product {
    coefficient: Number,
    exponents: Vec<u32>,
    /// The factors that are neither numbers nor variables.
    rest: Option<Expression>,
}

impl Reader for Builder<'_> {
    fn problem(&mut self) -> (&mut Problem, &Context) {
        (self.problem, self.letters.context)
    }

    fn expression(&mut self, tree: &Expr) -> Result<Expression> {
        let Evaluator { ring, context, .. } = self.letters;
        let (first, links) = match &tree.kind {
            ExprKind::Chain(first, links) if is_sum(links) => (&**first, &links[..]),
            _ => (tree, &[][..]),
        };
        let (mut terms, mut others) = (Vec::new(), Vec::new());
        for (op, summand) in [(Op::Add, first)]
            .into_iter()
            .chain(links.iter().map(|link| (link.0, &link.1)))
        {
            context.check()?;
            if summand.is_terms() {
                match self.run(summand.span) {
                    Some(run) => terms.extend(run),
                    None => others.push(self.spelled_out(summand.span)?),
                }
                continue;
            }
            let mut product = Product {
                coefficient: ring
                    .field()
                    .integer(if op == Op::Subtract { -1 } else { 1 }),
                exponents: vec![0; ring.variable_count()],
                rest: None,
            };
            self.multiply(&mut product, summand).at(summand.span)?;
            let monomial = Monomial::new(product.exponents).at(summand.span)?;
            match product.rest {
                None => terms.push((monomial, product.coefficient)),
                Some(rest) => {
                    let factor = ring.term(monomial, product.coefficient).into();
                    others.push(self.problem.mul(factor, rest, context).at(summand.span)?);
                }
            }
        }
        others.push(ring.sum_of_terms(terms).into());
        Ok(self.problem.sum(others))
    }

    fn named_fraction(&mut self, tree: &Expr) -> Result<Option<Rational64>> {
        let factors = tree
            .spelling()
            .and_then(|word| self.letters.words.get(&word));
        Ok(match factors.map(Vec::as_slice) {
            Some([(index, 1)]) => self.named.fractions.get(index).copied(),
            _ => None,
        })
    }
}

impl Builder<'_> {
    /// The terms of a run in which every word is made of variables and numbers.
    fn run(&self, run: Span) -> Option<Vec<(Monomial, Number)>> {
        let Evaluator {
            ring,
            parameters,
            words,
            source,
            context,
        } = self.letters;
        let is_plain = |&(index, _): &(usize, u64)| {
            index < ring.variable_count() + parameters.len()
                && !self.named.expressions.contains_key(&index)
        };
        let meaning = |word: &str, _| {
            let factors = words.get(&Symbol::new(word));
            factors
                .filter(|factors| factors.iter().all(is_plain))
                .cloned()
        };
        read_run(source.slice(run), (ring, parameters), meaning, context)
    }

    /// The slow way through a run of terms, which also finds what is wrong with it.
    fn spelled_out(&mut self, run: Span) -> Result<Expression> {
        let source = self.letters.source;
        let raw = Vec::from_iter(syntax::placed_tokens(source, run, terms::SPELLED_OUT));
        self.expression(&syntax::parse_relation(source, || {
            refine(source, &raw, "comma")
        })?)
    }

    fn multiply(&mut self, product: &mut Product, factor: &Expr) -> Result<()> {
        let field = self.letters.ring.field();
        if let Some((name, arguments)) = application(factor) {
            let value = self.call(&name, arguments).at(factor.span)?;
            return self.multiply_by(product, value);
        }
        let constant = match &factor.kind {
            ExprKind::Int(n) => field.integer(i64::from(*n)),
            ExprKind::BigInt(n) => field.big_integer(n),
            ExprKind::Decimal(q) => {
                (field.rational(q)).map_err(|error| self.explained(error).at(factor.span))?
            }
            ExprKind::Negate(operand) => {
                self.multiply(product, operand)?;
                field.integer(-1)
            }
            ExprKind::Fraction(top, bottom) => {
                self.multiply(product, top)?;
                return self.divide(product, bottom).at(bottom.span);
            }
            ExprKind::Name(_) | ExprKind::Call(..) | ExprKind::Backtick(_)
                if factor.spelling().is_some() =>
            {
                return self
                    .multiply_by_power(product, factor, 1.into())
                    .at(factor.span);
            }
            ExprKind::Power(base, exponent) => {
                let exponent = self.exponent(exponent)?;
                return self
                    .multiply_by_power(product, base, exponent)
                    .at(factor.span);
            }
            ExprKind::Group(items) if items.len() == 1 => return self.multiply(product, &items[0]),
            ExprKind::Chain(_, links) if is_sum(links) => {
                let sum = self.expression(factor)?;
                return self.multiply_by(product, sum);
            }
            ExprKind::Chain(first, links) if is_product(links) => {
                refuse_loose_denominators(first, links)?;
                self.multiply(product, first)?;
                return links.iter().try_for_each(|(op, operand)| match op {
                    Op::Multiply => self.multiply(product, operand),
                    _ => self.divide(product, operand).at(operand.span),
                });
            }
            ExprKind::Excessive(message) => return Err(Error::limit(*message).at(factor.span)),
            _ => return Err(Error::new("this is not a polynomial").at(factor.span)),
        };
        product.coefficient = field.mul(&product.coefficient, &constant);
        Ok(())
    }

    fn call(&mut self, name: &str, arguments: &[Expr]) -> Result<Expression> {
        if let (Some(unit), [argument]) = (&self.named.unit, arguments)
            && Function::named(name) == Some(Function::Sqrt)
            && self.fraction(argument)? == Some((-1).into())
        {
            return Ok(self.letters.ring.constant(unit.clone()).into());
        }
        self.apply(name, arguments)
    }

    /// In `xy^2` the power binds to the last letter.
    fn multiply_by_power(
        &mut self,
        product: &mut Product,
        base: &Expr,
        exponent: Rational64,
    ) -> Result<()> {
        let word = base.spelling().filter(|_| application(base).is_none());
        let value = match (word, word.and_then(|word| self.letters.words.get(&word))) {
            (None, _) => self.expression(base)?,
            (Some(word), None) if is_pi(&word.text()) => self.problem.pi(),
            (Some(word), None) => bail!("`{word}` is not a variable"),
            (Some(word), Some(factors)) => {
                let Some((&(last, inner), before)) = factors.split_last() else {
                    return Ok(());
                };
                for &(index, power) in before {
                    self.multiply_by_letter(product, word, index, power)?;
                }
                if let (Ok(outer), true) = (u64::try_from(*exponent.numer()), exponent.is_integer())
                {
                    return self.multiply_by_letter(
                        product,
                        word,
                        last,
                        inner.saturating_mul(outer),
                    );
                }
                let letter = self.letter(word, last)?;
                self.power(letter, whole(inner))?
            }
        };
        let power = self.power(value, exponent)?;
        self.multiply_by(product, power)
    }

    fn multiply_by_letter(
        &mut self,
        product: &mut Product,
        word: Symbol,
        index: usize,
        power: u64,
    ) -> Result<()> {
        if let Some(sum) = product.exponents.get_mut(index) {
            *sum = sum.saturating_add(power.try_into().unwrap_or(u32::MAX));
            return Ok(());
        }
        let number = self.letters.parameters.get(index - product.exponents.len());
        if let (Some((_, number)), 1, false) =
            (number, power, self.named.expressions.contains_key(&index))
        {
            product.coefficient = self.letters.ring.field().mul(&product.coefficient, number);
            return Ok(());
        }
        let letter = self.letter(word, index)?;
        let power = self.power(letter, whole(power))?;
        self.multiply_by(product, power)
    }

    fn letter(&self, word: Symbol, index: usize) -> Result<Expression> {
        let Evaluator {
            ring, parameters, ..
        } = self.letters;
        let Some(offset) = index.checked_sub(ring.variable_count()) else {
            return Ok(ring.variable(index).into());
        };
        match (self.named.expressions.get(&index), parameters.get(offset)) {
            (Some(value), _) => Ok(value.clone()),
            (None, Some((_, number))) => Ok(ring.constant(number.clone()).into()),
            (None, None) => bail!("`{word}` is used before it is defined"),
        }
    }

    fn power(&mut self, base: Expression, exponent: Rational64) -> Result<Expression> {
        let Evaluator { ring, context, .. } = self.letters;
        if exponent == 1.into() {
            return Ok(base);
        }
        let base = match self.problem.polynomial(base) {
            // This way has the language's limits on the size of numbers.
            Ok(f) if exponent.is_integer() && (*exponent.numer() >= 0 || f.is_constant()) => {
                return Ok(poly_power(ring, &f, exponent.to_integer(), context)?.into());
            }
            Ok(f) => f.into(),
            Err(base) => base,
        };
        Ok(self.problem.pow(base, exponent, context)?)
    }

    fn multiply_by(&mut self, product: &mut Product, factor: Expression) -> Result<()> {
        if let Some(number) = self.problem.number(&factor) {
            product.coefficient = self.letters.ring.field().mul(&product.coefficient, &number);
            return Ok(());
        }
        product.rest = Some(match product.rest.take() {
            Some(rest) => self.problem.mul(rest, factor, self.letters.context)?,
            None => factor,
        });
        Ok(())
    }

    fn divide(&mut self, product: &mut Product, denominator: &Expr) -> Result<()> {
        let denominator = self.expression(denominator)?;
        let inverse = self.problem.inverse(denominator, self.letters.context);
        let inverse = inverse.map_err(|error| self.explained(error))?;
        self.multiply_by(product, inverse)
    }

    fn explained(&self, error: polysol_core::Error) -> Error {
        match self.letters.ring.field().characteristic() {
            p @ 1.. if error == polysol_core::Error::DivisionByZero => {
                Error::new(format!("division by zero: the denominator is 0 modulo {p}"))
            }
            _ => error.into(),
        }
    }
}

fn whole(exponent: u64) -> Rational64 {
    i64::try_from(exponent).unwrap_or(i64::MAX).into()
}
