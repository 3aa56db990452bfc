//! Equations where an ideal is expected. There `x^2 == 1` is the polynomial `x^2 - 1`; as a
//! comparison it would be 0, and the ideal would silently be another.

use super::Interpreter;
use crate::base::error::Result;
use crate::language::problems::relation;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::value::Value;

/// Longer generators are not repeated in a warning.
const LONGEST_QUOTE: usize = 80;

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

fn is_relation(expression: &Expr) -> bool {
    !matches!(relation(expression), Ok(None))
}

/// Whether there is an equation, or another relation that draws a warning.
pub(super) fn has_equation(expressions: &[Expr]) -> bool {
    let is_or_has = |one| is_relation(one) || entries(one).is_some_and(has_equation);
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
                _ if is_relation(expression) => {
                    self.warn_of_comparison(expression, expressions)?;
                    values.extend(self.evaluate(expression)?.into_entries());
                }
                (None, Some(entries)) => values.extend(self.evaluate_generators(entries)?),
                (None, None) => values.extend(self.evaluate(expression)?.into_entries()),
            }
        }
        Ok(values)
    }

    /// A comparison among generators is 0 or 1, as in Singular, and that is never what was meant.
    fn warn_of_comparison(&mut self, comparison: &Expr, generators: &[Expr]) -> Result<()> {
        let (Some(first), Some(last)) = (generators.first(), generators.last()) else {
            return Ok(());
        };
        let all = first.span.to(last.span);
        let text = self.source_of(all)?.slice(all);
        let call = match text.len() <= LONGEST_QUOTE && !text.contains('\n') {
            true => text,
            false => "I, x > 0",
        };
        let message = format!(
            "an ideal holds only equations, and here this comparison is just 0 or 1; \
             to restrict the solutions, write it in `solve` itself: `solve({call})`"
        );
        self.warn(message, comparison.span);
        Ok(())
    }
}
