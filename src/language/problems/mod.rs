//! The one grammar of problems. Files and the arguments of `solve` differ in what a name means,
//! and share the rest: relations, exponents and functions. The mathematics is the core's `Problem`.

mod functions;
mod relations;
mod request;
pub(crate) mod unknowns;

use num_rational::Rational64;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, ToPrimitive};
use polysol_core::Context;
use polysol_core::solve::{Expression, Problem};

use crate::base::error::{At, Error, Result};
use crate::language::syntax::ast::{Expr, ExprKind, Op};
pub(crate) use functions::{Function, application, is_function, is_pi, not_a_polynomial};
pub(crate) use relations::{Relation, disjunction, is_relation_name, relation};
pub(crate) use request::{Request, closure_note, rounding_note};

/// Turns syntax trees into the expressions of a problem.
pub(crate) trait Reader {
    /// The problem that is being built.
    fn problem(&mut self) -> (&mut Problem, &Context);

    fn expression(&mut self, tree: &Expr) -> Result<Expression>;

    /// The value in an exponent of what is no arithmetic, such as a name.
    fn named_fraction(&mut self, tree: &Expr) -> Result<Option<Rational64>>;

    /// The value of an exponent, which is a fraction whatever the field.
    fn exponent(&mut self, tree: &Expr) -> Result<Rational64> {
        let is_small = |q: &Rational64| i32::try_from(*q.numer()).is_ok();
        self.fraction(tree)?.filter(is_small).ok_or_else(|| {
            Error::new("an exponent must be a whole number below 2^31, or a fraction")
                .at(tree.span)
                .note("an unknown in an exponent makes a problem transcendental, and polysol solves algebraic ones")
        })
    }

    fn fraction(&mut self, tree: &Expr) -> Result<Option<Rational64>> {
        let mut fold = |first, links: &mut dyn Iterator<Item = (Op, &Expr)>| {
            let mut value = self.fraction(first)?;
            for (op, operand) in links {
                let operands = value.zip(self.fraction(operand)?);
                value = operands.and_then(|(a, b)| on_fractions(op, a, b));
            }
            Ok(value)
        };
        match &tree.ungrouped().kind {
            ExprKind::Int(n) => Ok(Some(i64::from(*n).into())),
            ExprKind::BigInt(n) => Ok(n.to_i64().map(Rational64::from)),
            ExprKind::Decimal(q) => Ok(small_fraction(q)),
            ExprKind::Negate(operand) => {
                let value = self.fraction(operand)?;
                Ok(value.and_then(|value| on_fractions(Op::Subtract, 0.into(), value)))
            }
            ExprKind::Power(a, b) => fold(a, &mut [(Op::Power, &**b)].into_iter()),
            ExprKind::Fraction(a, b) => fold(a, &mut [(Op::Divide, &**b)].into_iter()),
            ExprKind::Chain(first, links) if is_sum(links) || is_product(links) => {
                fold(first, &mut links.iter().map(|link| (link.0, &link.1)))
            }
            _ => self.named_fraction(tree.ungrouped()),
        }
    }

    /// The value of a call such as `sqrt(x + 2)`.
    fn apply(&mut self, name: &str, arguments: &[Expr]) -> Result<Expression> {
        let function = Function::named(name).ok_or_else(|| not_a_polynomial(name))?;
        let [argument] = arguments else {
            return Err(Error::new(format!("`{name}` takes one argument")));
        };
        let argument = self.expression(argument)?;
        let (problem, context) = self.problem();
        function.apply(problem, argument, context)
    }

    /// Adds a chain of comparisons to the problem.
    fn require(&mut self, relation: &Relation) -> Result<()> {
        let (mut left, mut start) = (self.expression(relation.first)?, relation.first.span);
        for &(comparison, side) in &relation.links {
            let right = self.expression(side)?;
            let (problem, context) = self.problem();
            (problem.require(left, comparison, right.clone(), context)).at(start.to(side.span))?;
            (left, start) = (right, side.span);
        }
        Ok(())
    }
}

pub(crate) fn is_sum(links: &[(Op, Expr)]) -> bool {
    matches!(links, [(Op::Add | Op::Subtract, _), ..])
}

pub(crate) fn is_product(links: &[(Op, Expr)]) -> bool {
    (links.iter()).all(|link| matches!(link.0, Op::Multiply | Op::Divide))
}

/// A product without signs binds tighter than `/`, as in `b/2a`. But `a/b c` is `(a/b)*c` to
/// Mathematica, and `sqrt(3)/2x` is meant like `1/2x` as often as not.
pub(crate) fn refuse_loose_denominators(first: &Expr, links: &[(Op, Expr)]) -> Result<()> {
    let mut numerator = first;
    for (op, operand) in links {
        if let (Op::Divide, ExprKind::Chain(head, factors)) = (op, &operand.kind) {
            let starts = factors.iter().map(|factor| &factor.1);
            let has_blank = ([&**head].into_iter().chain(starts.clone()).zip(starts))
                .any(|(before, after)| before.span.end() < after.span.start());
            if has_blank
                || is_number(head) && (is_number(numerator) || application(numerator).is_some())
            {
                return Err(Error::new("it is unclear where this denominator ends")
                    .at(operand.span)
                    .note("put it in brackets, or write `*` after it"));
            }
        }
        numerator = operand;
    }
    Ok(())
}

fn is_number(tree: &Expr) -> bool {
    match &tree.kind {
        ExprKind::Negate(inner) => is_number(inner),
        kind => matches!(
            kind,
            ExprKind::Int(_) | ExprKind::BigInt(_) | ExprKind::Decimal(_)
        ),
    }
}

pub(crate) fn small_fraction(q: &num_rational::BigRational) -> Option<Rational64> {
    Some(Rational64::new_raw(
        q.numer().to_i64()?,
        q.denom().to_i64()?,
    ))
}

fn on_fractions(op: Op, a: Rational64, b: Rational64) -> Option<Rational64> {
    match op {
        Op::Add => a.checked_add(&b),
        Op::Subtract => a.checked_sub(&b),
        Op::Multiply => a.checked_mul(&b),
        Op::Divide => a.checked_div(&b),
        Op::Power if b.is_integer() => {
            let power = |n: &i64| n.checked_pow(b.numer().unsigned_abs().try_into().ok()?);
            let power = Rational64::new_raw(power(a.numer())?, power(a.denom())?);
            match *b.numer() < 0 {
                true => Rational64::ONE.checked_div(&power),
                false => Some(power),
            }
        }
        _ => None,
    }
}
