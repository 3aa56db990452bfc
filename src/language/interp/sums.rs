//! Long sums of polynomials. Adding their terms one by one would take quadratic time.

use polysol_core::field::AnyField;
use polysol_core::poly::Term;

use super::Interpreter;
use crate::base::error::{At, Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::run::{Position, read_run};
use crate::language::value::{Ring, Type, Value};

impl Interpreter {
    /// Adds the polynomials that `links` start with all at once. It also takes the first operand
    /// that is not a polynomial.
    #[inline(never)]
    pub(super) fn long_sum(
        &mut self,
        first: Value,
        start: Span,
        links: &mut &[(Op, Expr)],
    ) -> Result<Value> {
        let ring = self.ring()?;
        let total = |terms| ring.poly(ring.algebra.sum_of_terms(terms));
        let mut terms = first.into_poly(&ring)?.into_terms();
        while let [(op, operand), rest @ ..] = *links {
            *links = rest;
            if operand.is_terms() {
                self.check_interrupt()?;
                match self.plain_terms(&ring, operand.span)? {
                    Some(run) => terms.extend(run),
                    None => return self.add_terms_singly(total(terms), start, operand.span),
                }
                continue;
            }
            let value = self.evaluate(operand)?;
            if !value.type_of().converts_to(Type::Poly) || value.type_of() == Type::Coordinate {
                return self.operate(*op, total(terms), value, start.to(operand.span));
            }
            let summand = value.into_poly(&ring).at(operand.span)?;
            terms.extend(match op {
                Op::Add => summand.into_terms(),
                _ => ring.algebra.neg(&summand).into_terms(),
            });
        }
        Ok(total(terms))
    }

    pub(super) fn source_of(&self, run: Span) -> Result<&Source> {
        let source = self.console.sources.containing(run);
        source.ok_or_else(|| Error::new("the text of this sum is gone"))
    }

    /// The terms of a run in which every name is a product of the ring's letters.
    pub(super) fn plain_terms(
        &self,
        ring: &Ring,
        run: Span,
    ) -> Result<Option<Vec<Term<AnyField>>>> {
        let meaning = |word: &str, position: Position| {
            let is_taken = |name: &str| {
                let name = Symbol::new(name);
                let is_built_in =
                    self.builtins.get(name).is_some() || self.library_entry(name).is_some();
                self.find(name).is_some() || is_built_in && ring.variable_index(name).is_none()
            };
            let mut stems = word.match_indices('(').map(|(at, _)| &word[..at]);
            let factors = self.factors_of(Symbol::new(word))?;
            let draws_warning = position.is_raised && (position.is_suffix || factors.len() > 1);
            let is_plain = !is_taken(word) && !stems.any(is_taken);
            (is_plain && (self.warned_of_powers || !draws_warning)).then_some(factors)
        };
        if ring.precision.is_some() {
            return Ok(None);
        }
        let (text, letters) = (
            self.source_of(run)?.slice(run),
            (&ring.algebra, &ring.parameters[..]),
        );
        Ok(read_run(text, letters, meaning, &self.context))
    }

    /// Adds a run to `sum`, the value of the text from `start`, as if its terms had been parsed.
    #[inline(never)]
    pub(super) fn add_terms_singly(&mut self, sum: Value, start: Span, run: Span) -> Result<Value> {
        match &syntax::parse_terms(self.source_of(run)?, run)?.kind {
            ExprKind::Chain(_, links) => self.chain(sum, start, links),
            _ => Ok(sum),
        }
    }
}
