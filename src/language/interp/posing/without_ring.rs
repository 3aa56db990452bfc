//! `solve` when no ring is active: the names that mean nothing yet are its unknowns.

use std::sync::Arc;

use polysol_core::field::AnyField;
use rustc_hash::FxHashSet;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::source::Span;
use crate::language::interp::table::Definition;
use crate::language::interp::{Basering, Interpreter};
use crate::language::problems::{is_function, is_pi, unknowns};
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms;
use crate::language::value::{OrderBlock, OrderKind, Ring};

impl Basering {
    /// Whether it exists only while the arguments of a problem are read.
    pub fn is_implicit(&self) -> bool {
        self.name.text().is_empty()
    }
}

impl Interpreter {
    /// Runs `work` in the basering, or else in a ring over Q of the unknowns in these arguments.
    pub(super) fn with_ring_for<T>(
        &mut self,
        arguments: &[Expr],
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.basering.is_some() {
            return work(self);
        }
        self.basering = Some(Basering {
            ring: self.ring_of_unknowns(arguments)?,
            name: Symbol::new(""),
            level: self.scope.level(),
        });
        let outcome = work(self);
        self.basering = None;
        outcome
    }

    fn ring_of_unknowns(&mut self, arguments: &[Expr]) -> Result<Arc<Ring>> {
        // `solve(I)` is far more likely a slip than the equation I = 0.
        if let Some(name) = arguments[0].as_name().filter(|&name| self.is_new(name)) {
            return Err(self.undefined(name).at(arguments[0].span));
        }
        let mut found = Vec::new();
        arguments
            .iter()
            .try_for_each(|argument| self.collect_names(argument, &mut found))?;
        let mut seen = FxHashSet::default();
        found.retain(|word| self.is_new(word.0) && seen.insert(word.0));
        let Some(&(_, span)) = found.first() else {
            return Err(Error::new("there is no unknown to solve for")
                .note("without a ring, the unknowns are the names that have no value"));
        };
        let names =
            unknowns::plain_variables(self.source_of(span)?, &found, &[], "declare a ring")?;
        if names.len() > limits::VARIABLES {
            return Err(Error::limit(format!(
                "a system has at most {} variables",
                limits::VARIABLES
            )));
        }
        for name in names.iter().map(|name| name.text()) {
            if unknowns::may_be_unit(&name) {
                self.note_once(
                    format!("read `{name}` as an unknown; the imaginary unit is `sqrt(-1)`"),
                    span,
                );
            } else if unknowns::may_be_product(&name) {
                self.note_once(
                    format!("read `{name}` as one unknown; write a product with `*`"),
                    span,
                );
            }
        }
        let order = vec![OrderBlock::unweighted(OrderKind::DegRevLex, names.len())];
        Ring::new(AnyField::rationals(), &names, order)
    }

    fn is_new(&self, name: Symbol) -> bool {
        let builtin = self.builtins.get(name).map(|builtin| &builtin.definition);
        self.find(name).is_none()
            && !is_pi(&name.text())
            && !matches!(builtin, Some(Definition::Variable { .. }))
    }

    fn is_callable(&self, name: Symbol) -> bool {
        self.find(name).is_some()
            || is_function(&name.text())
            || self.builtins.function(name).is_some()
            || self.library_entry(name).is_some()
    }

    fn collect_names(&mut self, tree: &Expr, found: &mut Vec<(Symbol, Span)>) -> Result<()> {
        let parts: Vec<&Expr> = match &tree.kind {
            ExprKind::Name(name) | ExprKind::Suffix(name) => {
                found.push((*name, tree.span));
                return Ok(());
            }
            ExprKind::Terms => {
                let start = tree.span.start();
                terms::for_each_word(self.source_of(tree.span)?.slice(tree.span), |word, at| {
                    if !word.split_once('(').is_some_and(|call| is_function(call.0)) {
                        found.push((
                            Symbol::new(word),
                            Span::new(start + at, start + at + word.len()),
                        ));
                    }
                });
                return Ok(());
            }
            ExprKind::Call(head, arguments) | ExprKind::Index(head, arguments)
                if head.as_name().is_some_and(|name| self.is_callable(name)) =>
            {
                arguments.iter().collect()
            }
            ExprKind::Index(head, _) if head.as_name().is_some() => {
                return Err(
                    Error::new("only a value can have an index in square brackets")
                        .at(tree.span)
                        .note("an unknown has its index in round ones, as in `x(1)`"),
                );
            }
            ExprKind::Call(head, _) => {
                let names = self
                    .variable_names(tree)
                    .map_err(|error| match head.as_name() {
                        Some(name) if error.kind == ErrorKind::Input => {
                            Error::new(format!("`{name}` is not a function"))
                                .at(head.span)
                                .note(format!("a product needs its sign, as in `{name}*(…)`"))
                        }
                        _ => error,
                    })?;
                found.extend(names.into_iter().flatten().map(|name| (name, tree.span)));
                return Ok(());
            }
            ExprKind::Index(inner, _) | ExprKind::Negate(inner) | ExprKind::Not(inner) => {
                vec![inner]
            }
            ExprKind::Power(a, b) | ExprKind::Fraction(a, b) => vec![a, b],
            ExprKind::Group(items) | ExprKind::Vector(items) => items.iter().collect(),
            ExprKind::Chain(first, links) => [&**first]
                .into_iter()
                .chain(links.iter().map(|link| &link.1))
                .collect(),
            _ => Vec::new(),
        };
        parts
            .into_iter()
            .try_for_each(|part| self.collect_names(part, found))
    }
}
