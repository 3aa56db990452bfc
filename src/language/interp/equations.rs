//! Equations where an ideal is expected. There `x^2 == 1` is the polynomial `x^2 - 1`; as a
//! comparison it would be 0, and the ideal would silently be another.

use super::Interpreter;
use crate::base::error::Result;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::value::{Type, Value};

fn sides(expression: &Expr) -> Option<(&Expr, &Expr)> {
    match &expression.ungrouped().kind {
        ExprKind::Chain(left, links) => match &links[..] {
            [(Op::Equal, right)] => Some((left, right)),
            _ => None,
        },
        _ => None,
    }
}

/// The entries of `[a, b]` or `(a, b)`.
fn entries(expression: &Expr) -> Option<&[Expr]> {
    match &expression.kind {
        ExprKind::Vector(entries) | ExprKind::Group(entries) => Some(entries),
        _ => None,
    }
}

pub(super) fn has_equation(expressions: &[Expr]) -> bool {
    let is_or_has = |one| sides(one).is_some() || entries(one).is_some_and(has_equation);
    expressions.iter().any(is_or_has)
}

impl Interpreter {
    /// Like `evaluate_list`, with each equation between polynomials as their difference.
    pub(super) fn evaluate_generators(&mut self, expressions: &[Expr]) -> Result<Vec<Value>> {
        if !has_equation(expressions) {
            return self.evaluate_list(expressions);
        }
        let mut values = Vec::new();
        for expression in expressions {
            match (sides(expression), entries(expression)) {
                (Some((left, right)), _) => {
                    let (left, right) = (self.evaluate(left)?, self.evaluate(right)?);
                    let is_algebraic =
                        |side: &Value| side.entries().iter().any(|value| value.ring().is_some());
                    let op = if is_algebraic(&left) || is_algebraic(&right) {
                        Op::Subtract
                    } else {
                        Op::Equal
                    };
                    values.extend(
                        self.operate(op, left, right, expression.span)?
                            .into_entries(),
                    );
                }
                (None, Some(entries)) => values.extend(self.evaluate_generators(entries)?),
                (None, None) => values.extend(self.evaluate(expression)?.into_entries()),
            }
        }
        Ok(values)
    }

    /// The arguments of the built-in `name`. `solve` takes equations, or a list in brackets, for its ideal.
    pub fn evaluate_arguments(&mut self, name: &str, arguments: &[Expr]) -> Result<Vec<Value>> {
        let count = match (name, arguments.first()) {
            ("ideal", _) => return self.evaluate_generators(arguments),
            ("solve", Some(first)) => {
                let last = arguments.chunks(1).rposition(has_equation);
                last.map_or(
                    usize::from(matches!(first.kind, ExprKind::Vector(_))),
                    |last| last + 1,
                )
            }
            _ => 0,
        };
        if count == 0 {
            return self.evaluate_list(arguments);
        }
        let generators = self.evaluate_generators(&arguments[..count])?;
        let mut values = vec![Value::assemble(
            Type::Ideal,
            generators,
            self.current_ring(),
        )?];
        values.extend(self.evaluate_list(&arguments[count..])?);
        Ok(values)
    }
}
