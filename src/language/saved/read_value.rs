//! The values of a saved session, from their syntax trees.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use polysol_core::field::Number;

use super::read::Reader;
use crate::base::big_numbers;
use crate::base::error::{At, Error, Result};
use crate::language::formats::polynomial::{Evaluator, Words};
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{
    Algebraic, InRing, IntMatrix, List, Map, Module, Poly, PolyMatrix, Ring, Type, Value, Vector,
    check_length,
};

pub(super) fn damaged(expected: &str) -> Error {
    Error::new(format!(
        "this saved session is damaged: expected {expected}"
    ))
}

/// The word and the arguments of `word(arguments)`.
pub(super) fn call(expression: &Expr) -> Result<(Arc<str>, &[Expr])> {
    if let ExprKind::Call(word, arguments) = &expression.kind
        && let Some(word) = word.as_name()
    {
        return Ok((word.text(), arguments));
    }
    Err(damaged("a word with arguments").at(expression.span))
}

pub(super) fn text(expression: &Expr) -> Result<String> {
    match &expression.kind {
        ExprKind::String(text) => Ok(text.to_string()),
        _ => Err(damaged("a string").at(expression.span)),
    }
}

pub(super) fn integer<T: TryFrom<BigInt>>(expression: &Expr) -> Result<T> {
    let value = match &expression.kind {
        ExprKind::Int(n) => BigInt::from(*n),
        ExprKind::BigInt(n) => BigInt::clone(n),
        ExprKind::Negate(magnitude) => -integer::<BigInt>(magnitude)?,
        _ => return Err(damaged("an integer").at(expression.span)),
    };
    T::try_from(value).map_err(|_| damaged("an integer in range").at(expression.span))
}

pub(super) fn integers<T: TryFrom<BigInt>>(expressions: &[Expr]) -> Result<Vec<T>> {
    expressions.iter().map(integer).collect()
}

pub(super) fn fraction(expression: &Expr) -> Result<BigRational> {
    match &expression.kind {
        ExprKind::Fraction(top, bottom) => match integer::<BigInt>(bottom)? {
            bottom if bottom.is_positive() => Ok(big_numbers::fraction(integer(top)?, bottom)),
            _ => Err(damaged("a positive denominator").at(expression.span)),
        },
        _ => integer::<BigInt>(expression).map(BigRational::from),
    }
}

/// A ring with the meaning of its variables' and parameters' names.
pub(super) struct Letters {
    pub ring: Arc<Ring>,
    words: Words,
}

impl Letters {
    pub fn of(ring: &Arc<Ring>) -> Letters {
        let variables = ring.names().iter().map(|name| Symbol::new(name));
        let names = variables.chain(ring.parameters.iter().map(|parameter| parameter.0));
        Letters {
            ring: ring.clone(),
            words: names
                .zip(0..)
                .map(|(name, index)| (name, vec![(index, 1)]))
                .collect(),
        }
    }
}

impl Reader<'_> {
    fn poly(&self, letters: &Letters, expression: &Expr) -> Result<Poly> {
        let evaluator = Evaluator {
            ring: &letters.ring.algebra,
            parameters: &letters.ring.parameters,
            words: &letters.words,
            source: self.source,
            context: &self.interpreter.context,
        };
        evaluator.polynomial(expression)
    }

    pub fn polys(&self, letters: &Letters, expressions: &[Expr]) -> Result<Vec<Poly>> {
        expressions.iter().map(|f| self.poly(letters, f)).collect()
    }

    pub fn number(&self, letters: &Letters, expression: &Expr) -> Result<Number> {
        let constant = letters.ring.constant_of(&self.poly(letters, expression)?);
        constant.ok_or_else(|| damaged("a number").at(expression.span))
    }

    pub fn value(&mut self, expression: &Expr) -> Result<Value> {
        match &expression.kind {
            ExprKind::String(text) => Ok(Value::String(text.clone())),
            ExprKind::Call(..) => {
                let (kind, arguments) = call(expression)?;
                self.construct(&kind, arguments).at(expression.span)
            }
            _ => integer(expression).map(Value::Int),
        }
    }

    /// The value of `kind(arguments)`.
    pub fn construct(&mut self, kind: &str, arguments: &[Expr]) -> Result<Value> {
        Ok(match (kind, arguments) {
            ("none", []) => Value::None,
            ("int", [n]) => Value::Int(integer(n)?),
            ("bigint", [n]) => integer::<BigInt>(n)?.into(),
            ("fraction", [q]) => fraction(q)?.into(),
            ("intvec", _) => integers::<i64>(arguments)?.into(),
            ("intmat" | "bigintmat", [rows, columns, entries @ ..]) => {
                let matrix = IntMatrix::new(integer(rows)?, integer(columns)?, integers(entries)?)?;
                Value::integer_matrix(Type::named(kind)?, matrix)?
            }
            ("string", _) => {
                let code = |piece| integer::<u8>(piece).map(|code| char::from(code).to_string());
                let pieces = arguments
                    .iter()
                    .map(|piece| text(piece).or_else(|_| code(piece)));
                pieces.collect::<Result<String>>()?.into()
            }
            ("list", _) => {
                let items = arguments.iter().map(|item| self.value(item));
                List::new(items.collect::<Result<_>>()?)?.into()
            }
            ("standard", [basis]) => {
                let mut basis = self.value(basis)?;
                basis.set_standard(true);
                basis
            }
            ("same", [name]) => self.referent(name)?,
            ("builtin", [name]) => {
                let procedure = self
                    .interpreter
                    .library_procedure(Symbol::new(&text(name)?))?;
                Value::Proc(procedure.ok_or_else(|| damaged("a library procedure"))?)
            }
            ("solutions", [ring, parts @ ..]) => {
                let ring = self.ring(ring)?;
                let inner = self.solutions(&Letters::of(&ring), parts)?;
                Value::Solutions(Arc::new(InRing { ring, inner }))
            }
            ("point", [ring, parts @ ..]) => {
                let ring = self.ring(ring)?;
                let inner = self.point(&ring, parts)?;
                Value::Point(Arc::new(InRing { ring, inner }))
            }
            ("coordinate", _) => Algebraic::Listed(self.coordinate(arguments)?).into(),
            ("algebraic", [place, digits]) => {
                let count = integer(digits)?;
                if !(1..=polysol_core::solve::MOST_DIGITS).contains(&count) {
                    return Err(damaged("a number of digits").at(digits.span));
                }
                Algebraic::calculated(self.exact_number(place)?, count).into()
            }
            _ => self.construct_in_ring(kind, arguments)?,
        })
    }

    fn construct_in_ring(&mut self, kind: &str, arguments: &[Expr]) -> Result<Value> {
        let letters = self.letters()?;
        let (ring, polys) = (&letters.ring, |all| self.polys(&letters, all));
        Ok(match (kind, arguments) {
            ("number", [c]) => ring.number(self.number(&letters, c)?),
            ("poly", [f]) => ring.poly(self.poly(&letters, f)?),
            ("ideal", _) => ring.ideal(polys(arguments)?).into(),
            ("vector", _) => ring.vector(Vector::new(polys(arguments)?)),
            ("matrix", [rows, columns, entries @ ..]) => ring.matrix(PolyMatrix::new(
                integer(rows)?,
                integer(columns)?,
                polys(entries)?,
            )?),
            ("module", [rank, columns @ ..]) => {
                let columns = columns
                    .iter()
                    .map(|column| polys(call(column)?.1).map(Vector::new));
                let rank = integer(rank)?;
                check_length(rank)?;
                Module::new(ring, rank, columns.collect::<Result<_>>()?).into()
            }
            ("map", [source, name, images @ ..]) => Value::Map(Arc::new(Map {
                source: self.ring(source)?,
                source_name: Symbol::new(&text(name)?),
                images: ring.ideal(polys(images)?),
            })),
            _ => return Err(damaged("a value")),
        })
    }
}
