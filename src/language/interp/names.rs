//! What a name means: a variable, a ring variable, a short monomial or a system variable.

use super::{Interpreter, Slot};
use crate::base::error::{At, Error, Result, bail};
use crate::base::source::Span;
use crate::language::interp::table::Definition;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::problems;
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::lexer;
use crate::language::syntax::monomial::short_factors;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Value, check_room};

impl Interpreter {
    /// The variable called `name` that is visible here.
    #[inline]
    pub fn find(&self, name: Symbol) -> Option<Slot> {
        self.scope.find(name, self.current_ring())
    }

    /// The same for a name that is called, where a built-in procedure does not see the user's.
    #[inline]
    pub(super) fn find_callee(&self, name: Symbol) -> Option<Slot> {
        self.find(name)
            .filter(|&slot| !self.in_library || self.scope[slot].level > 0)
    }

    pub fn is_procedure(&self, name: Symbol) -> bool {
        self.find(name)
            .is_some_and(|slot| matches!(self.scope[slot].value, Value::Proc(_) | Value::Map(_)))
    }

    /// The variables of a procedure's own ring hide the global names that it does not know of.
    fn is_hidden(&self, slot: Slot) -> bool {
        self.basering.as_ref().is_some_and(|basering| {
            basering.level > self.scope[slot].level
                && basering.ring.letter_index(slot.name).is_some()
        })
    }

    /// Whether the name means a variable of the script here.
    pub(super) fn is_declared(&self, name: Symbol) -> bool {
        self.find(name).is_some_and(|slot| !self.is_hidden(slot))
    }

    #[inline]
    fn read(&mut self, slot: Slot) -> Value {
        self.depend_on(slot);
        self.scope[slot].value.clone()
    }

    #[inline]
    pub fn value_of(&mut self, name: Symbol) -> Result<Value> {
        match self.find(name) {
            Some(slot) if !self.is_hidden(slot) => Ok(self.read(slot)),
            _ => self
                .undeclared_value(name)?
                .ok_or_else(|| self.undefined(name)),
        }
    }

    /// The same for a name that is written at `span`, where a subscript is never an exponent.
    #[inline]
    pub(super) fn value_of_word(&mut self, name: Symbol, span: Span) -> Result<Value> {
        match self.find(name) {
            Some(slot) if !self.is_hidden(slot) => Ok(self.read(slot)),
            _ => self.undeclared_word(name, span),
        }
    }

    fn undeclared_word(&mut self, name: Symbol, span: Span) -> Result<Value> {
        let is_letter = (self.current_ring()).is_some_and(|ring| ring.letter_index(name).is_some());
        if !is_letter && self.has_subscript(span) {
            return Err(self.undefined(name));
        }
        self.undeclared_value(name)?
            .ok_or_else(|| self.undefined(name))
    }

    pub(super) fn has_subscript(&self, word: Span) -> bool {
        let source = self.console.sources.containing(word);
        source.is_some_and(|source| lexer::has_subscript(source.slice(word)))
    }

    /// The meaning of a name that is not a declared variable.
    pub fn undeclared_value(&mut self, name: Symbol) -> Result<Option<Value>> {
        if let Some(ring) = self.current_ring()
            && let Some(index) = ring.variable_index(name)
        {
            return Ok(Some(ring.variable(index)));
        }
        match self.builtins.get(name).map(|builtin| &builtin.definition) {
            Some(Definition::Variable { get, .. }) => get(self).map(Some),
            _ => match self.short_monomial(name)? {
                None => Ok(self.library_procedure(name)?.map(Value::Proc)),
                monomial => Ok(monomial),
            },
        }
    }

    pub(super) fn factors_of(&self, name: Symbol) -> Option<Vec<(usize, u64)>> {
        let ring = self.current_ring()?;
        match ring.letter_index(name) {
            Some(index) => Some(vec![(index, 1)]),
            None => short_factors(&name.text(), |letter| {
                ring.letter_index(Symbol::new(letter))
            }),
        }
    }

    pub(super) fn short_monomial(&self, name: Symbol) -> Result<Option<Value>> {
        let monomial = |factors: Vec<_>| self.ring()?.monomial(&factors, &self.context);
        self.factors_of(name).map(monomial).transpose()
    }

    /// Reads `xy^2` as `x*y^2`. Singular raises the whole word, so the first case draws a warning.
    pub(super) fn short_power(
        &mut self,
        base: &Expr,
        exponent: &Value,
        span: Span,
    ) -> Result<Option<Value>> {
        let (name, after_number) = match base.kind {
            ExprKind::Suffix(name) => (name, true),
            ExprKind::Name(name) if self.find(name).is_none() => (name, false),
            _ => return Ok(None),
        };
        if self.has_subscript(base.span) {
            return Ok(None);
        }
        let (Some(mut factors), &Value::Int(exponent @ 0..)) = (self.factors_of(name), exponent)
        else {
            return Ok(None);
        };
        if (after_number || factors.len() > 1)
            && !std::mem::replace(&mut self.warned_of_powers, true)
        {
            let message = "the power binds to the last factor only: `2x^2` is read as `2*x^2` and \
                           `xy^2` as `x*y^2`, where Singular raises the whole word";
            self.console.warn(message, span);
        }
        if let Some(last) = factors.last_mut() {
            last.1 = last.1.saturating_mul(exponent as u64);
        }
        self.ring()?.monomial(&factors, &self.context).map(Some)
    }

    pub fn undefined(&self, name: Symbol) -> Error {
        if self.builtins.get(name).is_some() {
            return Error::new(format!("`{name}` is a built-in, not a variable"))
                .note(format!("`help {name};` shows how to use it"));
        }
        let error = Error::new(format!("`{name}` is undefined"));
        let slots = self.scope.slots();
        let owner = slots.iter().filter(|slot| slot.name == name).find_map(|&slot| {
            let ring = self.scope[slot].value.ring()?;
            slots.iter().find(|&&s| matches!(&self.scope[s].value, Value::Ring(r) if std::sync::Arc::ptr_eq(r, ring)))
        });
        // A short name is more likely a slip than one of Singular's, unless it is called.
        let text = name.text();
        let stem = text.split('(').next().filter(|stem| {
            owner.is_none() && (stem.len() > 2 || stem.len() == 2 && text.len() > 2)
        });
        if let Some(unsupported) = stem.and_then(crate::language::library_sources::unsupported) {
            return unsupported;
        }
        match (owner, self.current_ring()) {
            (Some(&Slot { name: ring, .. }), _) => error.note(format!(
                "it belongs to the ring `{ring}`: go back with `setring {ring};`, or copy it with `imap({ring}, {name})`"
            )),
            (None, None) if name.text().len() <= 2 => {
                error.note("polynomials need a ring first, such as `ring r = 0,(x,y),dp;`")
            }
            _ => self.with_suggestions(error, &text),
        }
    }

    fn with_suggestions(&self, error: Error, name: &str) -> Error {
        let known = Vocabulary::of(self);
        // `factor(6)` reads as an indexed name, but `x(7)` beside `x(1)` is no slip.
        let stem = name.split('(').next().unwrap_or(name);
        error.suggesting(stem, known.names())
    }

    pub(super) fn spelled_name(&mut self, text: &Expr) -> Result<Symbol> {
        match self.evaluate(text)? {
            Value::String(name) => Ok(Symbol::new(&name)),
            _ => Err(Error::new("backticks need a string between them").at(text.span)),
        }
    }

    /// Whether it is a built-in or a library procedure that can be called.
    pub(super) fn is_built_in(&self, name: Symbol) -> bool {
        self.builtins.function(name).is_some() || self.library_entry(name).is_some()
    }

    /// Whether `stem(indices)` is the user's although `stem` is built in. So a script with objects
    /// `abs(1..3)` goes on working when a built-in `abs` is added.
    pub(super) fn is_own_indexed_name(&self, stem: Symbol, indices: &[Expr]) -> bool {
        let is_indexed = !self.in_library
            && !indices.is_empty()
            && indices.iter().all(|index| self.is_plain_index(index));
        if !is_indexed || !stem.is_stem() {
            return false;
        }
        let start = format!("{stem}(");
        let letters = self
            .current_ring()
            .into_iter()
            .flat_map(|ring| [ring.names().to_vec(), ring.field().parameter_names()]);
        let objects = self
            .scope
            .slots()
            .into_iter()
            .filter(|slot| self.find(slot.name).is_some());
        (letters
            .flatten()
            .chain(objects.map(|slot| slot.name.to_string())))
        .any(|name| name.starts_with(&start))
    }

    /// Whether it is made of integers alone, which can be told without evaluating it.
    fn is_plain_index(&self, expression: &Expr) -> bool {
        match &expression.kind {
            ExprKind::Int(_) => true,
            ExprKind::Name(name) => (self.find(*name)).is_some_and(|slot| {
                matches!(self.scope[slot].value, Value::Int(_) | Value::IntVec(_))
            }),
            ExprKind::Group(items) => items.iter().all(|item| self.is_plain_index(item)),
            ExprKind::Chain(first, links) => {
                self.is_plain_index(first) && links.iter().all(|link| self.is_plain_index(&link.1))
            }
            _ => false,
        }
    }

    /// The names that `expression` spells, if it is a name such as `f` or `x(1..3)` and not a call.
    pub fn variable_names(&mut self, expression: &Expr) -> Result<Option<Vec<Symbol>>> {
        let mut head = expression;
        let mut indices = &[][..];
        while let ExprKind::Call(callee, arguments) = &head.kind {
            (head, indices) = (callee, arguments);
        }
        let is_call = |name| {
            self.is_procedure(name)
                || self.is_built_in(name) && !self.is_own_indexed_name(name, indices)
        };
        match head.kind {
            ExprKind::Name(_) if std::ptr::eq(head, expression) => {}
            ExprKind::Name(name) | ExprKind::Suffix(name) if !is_call(name) => {}
            ExprKind::Backtick(_) if std::ptr::eq(head, expression) => {}
            _ => return Ok(None),
        }
        if let ExprKind::Call(callee, indices) = &expression.kind {
            return match self.variable_names(callee)? {
                Some(stems) if !stems.iter().any(|&stem| self.is_procedure(stem)) => {
                    self.with_indices(&stems, indices, callee.span).map(Some)
                }
                _ => Ok(None),
            };
        }
        self.declared_names(expression).map(Some)
    }

    /// The names that `expression` spells, whatever they mean now.
    pub fn declared_names(&mut self, expression: &Expr) -> Result<Vec<Symbol>> {
        match &expression.ungrouped().kind {
            ExprKind::Name(name) | ExprKind::Suffix(name) => Ok(vec![*name]),
            ExprKind::Backtick(text) => Ok(vec![self.spelled_name(text)?]),
            ExprKind::Call(stem, indices) => {
                let stems = self.declared_names(stem)?;
                self.with_indices(&stems, indices, stem.span)
            }
            _ => Err(Error::new("expected a name").at(expression.span)),
        }
    }

    /// The one name that `expression` spells.
    pub fn declared_name(&mut self, expression: &Expr) -> Result<Symbol> {
        match self.declared_names(expression)?[..] {
            [name] => Ok(name),
            _ => Err(Error::new("expected a single name").at(expression.span)),
        }
    }

    /// Each stem with each index in brackets. The index runs fastest.
    pub(super) fn with_indices(
        &mut self,
        stems: &[Symbol],
        indices: &[Expr],
        stem_span: Span,
    ) -> Result<Vec<Symbol>> {
        let values = self.evaluate_list(indices).map_err(|error| {
            // The arguments of an unsupported command need not make sense here.
            let stem = stems
                .first()
                .filter(|&&stem| self.find(stem).is_none() && stem.text().len() > 2);
            let unsupported =
                stem.and_then(|stem| crate::language::library_sources::unsupported(&stem.text()));
            unsupported.map_or(error, |unsupported| unsupported.at(stem_span))
        })?;
        let indices = Value::integers(&values).filter(|indices| !indices.is_empty());
        let Some(indices) = indices else {
            return self.not_callable(stems).at(stem_span);
        };
        // A name stays for good, with its text and its places in the tables.
        check_room::<[usize; 10]>(stems.len().saturating_mul(indices.len()))?;
        if values.len() > 1 && values.len() == indices.len() {
            let joined = indices
                .iter()
                .map(i64::to_string)
                .collect::<Vec<_>>()
                .join(",");
            return Ok(stems
                .iter()
                .map(|stem| Symbol::new(&format!("{stem}({joined})")))
                .collect());
        }
        let indexed = |stem| {
            indices
                .iter()
                .map(move |index| Symbol::new(&format!("{stem}({index})")))
        };
        Ok(stems.iter().flat_map(indexed).collect())
    }

    fn not_callable<T>(&self, stems: &[Symbol]) -> Result<T> {
        let &[name, ..] = stems else {
            bail!("expected a name");
        };
        if self.find(name).is_none() && problems::is_function(&name.text()) {
            return Err(problems::not_a_polynomial(&name.text()));
        }
        if self.find(name).is_none() && self.factors_of(name).is_none() {
            return Err(crate::language::library_sources::unsupported(&name.text())
                .unwrap_or_else(|| {
                    self.with_suggestions(
                        Error::new(format!("`{name}` is undefined")),
                        &name.text(),
                    )
                }));
        }
        Err(
            Error::new(format!("`{name}` is not a procedure")).note(format!(
                "a product needs its sign, as in `{name}*(…)`; to put in values, use `subst`"
            )),
        )
    }
}
