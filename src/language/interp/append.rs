//! Assignments that lengthen a variable in place, so that a loop of them takes linear time.

use super::Interpreter;
use crate::base::error::{At, Result};
use crate::language::interp::dispatch::Call;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{List, Type, Value};
use std::sync::Arc;

impl Interpreter {
    /// Runs `I = I, f` and `L = L + M` without copying the variable, if that is their form.
    pub(super) fn append_in_place(&mut self, name: Symbol, expressions: &[Expr]) -> Result<bool> {
        let Some(slot) = self.find(name) else {
            return Ok(false);
        };
        let is_target = |expression: &Expr| expression.as_name() == Some(name);
        let old = &self.scope[slot].value;
        let kind = old.type_of();
        let old_doubts = self.scope[slot].doubts;
        let ring = self.current_ring().cloned();
        let (old, additions) = match (kind, expressions) {
            (Type::Map, _) => {
                let Value::Map(old) = old.clone() else {
                    return Ok(false);
                };
                let map = self.build_map(expressions, Some(&old))?;
                let slot = self.find(name).ok_or_else(|| self.undefined(name))?;
                self.scope[slot].value = map;
                self.scope[slot].doubts = self.doubts();
                return Ok(true);
            }
            (Type::Ideal | Type::Module | Type::IntVec | Type::String, [first, rest @ ..])
                if is_target(first) && !rest.is_empty() =>
            {
                (old.clone(), self.evaluate_list(rest)?)
            }
            (
                Type::List | Type::String | Type::Ideal,
                [
                    Expr {
                        kind: ExprKind::Chain(first, links),
                        span,
                        ..
                    },
                ],
            ) if is_target(first)
                && links
                    .iter()
                    .all(|link| link.0 == Op::Add && !link.1.is_terms()) =>
            {
                let mut old = old.clone();
                let mut additions = Vec::new();
                for (_, operand) in links {
                    additions.push(self.evaluate(operand)?);
                }
                if !additions
                    .iter()
                    .all(|addition| addition.type_of().converts_to(kind))
                {
                    if let Some(slot) = self.find(name) {
                        self.depend_on(slot);
                    }
                    for addition in additions {
                        old = self.operate(Op::Add, old, addition, *span)?;
                    }
                    return self.store_one(first, old).map(|()| true);
                }
                (old, additions)
            }
            _ => return Ok(false),
        };
        let tail = match kind {
            Type::List => {
                let mut tail = Value::from(List::default());
                additions
                    .into_iter()
                    .try_for_each(|list| tail.append(list))?;
                tail
            }
            _ => Value::assemble(kind, additions, ring.as_ref())?,
        };
        let slot = self.find(name).ok_or_else(|| self.undefined(name))?;
        self.scope[slot].doubts = old_doubts | self.doubts();
        // Moving the old value back leaves the variable its only owner, unless it has been copied.
        let variable = &mut self.scope[slot].value;
        *variable = old;
        match (expressions, variable, tail) {
            ([_], Value::Ideal(ideal), Value::Ideal(tail)) => {
                Arc::make_mut(ideal).add_assign(tail.generators())?
            }
            (_, variable, tail) => variable.append(tail)?,
        }
        Ok(true)
    }

    /// Runs `L = insert(L, item, after)` without copying the list, if that is its form.
    pub(super) fn insert_in_place(&mut self, name: Symbol, expressions: &[Expr]) -> Result<bool> {
        let [
            Expr {
                kind: ExprKind::Call(callee, arguments),
                span,
                ..
            },
        ] = expressions
        else {
            return Ok(false);
        };
        let (Some(function), [list, rest @ ..]) = (callee.as_name(), &arguments[..]) else {
            return Ok(false);
        };
        if list.as_name() != Some(name)
            || &*function.text() != "insert"
            || self.is_procedure(function)
        {
            return Ok(false);
        }
        let (old, rest) = (self.evaluate(list)?, self.evaluate_list(rest)?);
        let insertion = match &rest[..] {
            [item] => Some((item, 0)),
            [item, Value::Int(after @ 0..)] => Some((item, *after as usize)),
            _ => None,
        };
        if let (Some(slot), Value::List(_), Some((item, after))) =
            (self.find(name), &old, insertion)
        {
            self.scope[slot].value = old;
            self.mark(slot);
            if let Value::List(list) = &mut self.scope[slot].value {
                Arc::make_mut(list).insert(after, vec![item.clone()])?;
            }
        } else if let Some(insert) = self.builtins.function(function) {
            let values = [old].into_iter().chain(rest).collect();
            let value =
                super::dispatch::apply(&mut Call::new(self, *span), insert, values).at(*span)?;
            self.store_one(list, value)?;
        }
        Ok(true)
    }
}
