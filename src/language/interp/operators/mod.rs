//! The operators. Each family of types has a table of rules, and the first rule that fits the
//! operands after implicit conversions applies; so narrow types come first.

mod algebra;
mod collections;
mod coordinates;
mod integers;
mod matrices;
mod modules;

use std::cmp::Ordering;

use super::dispatch::Call;
use super::table::Form;
use crate::base::error::{Error, Result};
use crate::language::syntax::ast::Op;
use crate::language::value::{Type, Value};
pub(crate) use algebra::poly_power;
pub(crate) use coordinates::power as principal_power;
pub(crate) use integers::on_small_integers;
pub(crate) use modules::compare_vectors;

/// Each table, with the types of which an operand must be one; or with none, if any will do. So
/// two ideals are not compared as matrices, although each converts to one.
const FAMILIES: &[(&[Type], &[Rule])] = &[
    (&[], integers::RULES),
    (&[], algebra::RULES),
    (&[], collections::RULES),
    (&[Type::IntMat], matrices::INTMAT_RULES),
    (&[Type::BigIntMat], matrices::BIGINTMAT_RULES),
    (&[Type::IntMat], matrices::RULES),
    (&[Type::Vector], modules::VECTOR_RULES),
    (&[Type::Vector, Type::Module, Type::Ideal], modules::RULES),
    (
        &[Type::Matrix, Type::Module, Type::Vector, Type::IntVec],
        matrices::RULES,
    ),
];

enum Rule {
    Binary(&'static [Op], Form),
    /// Gives -1, 0 or 1, and so serves all six comparisons.
    Order(Form),
    /// Gives 0 for equal values, and serves `==` and `!=`.
    Difference(Form),
}

impl Rule {
    fn form_for(&self, op: Op) -> Option<&Form> {
        match self {
            Rule::Binary(ops, form) => ops.contains(&op).then_some(form),
            Rule::Order(form) => compare(op, Ordering::Equal).map(|_| form),
            Rule::Difference(form) => matches!(op, Op::Equal | Op::NotEqual).then_some(form),
        }
    }
}

/// Whether `op`, if it is a comparison, holds between values in this order.
fn compare(op: Op, ordering: Ordering) -> Option<bool> {
    Some(match op {
        Op::Equal => ordering.is_eq(),
        Op::NotEqual => ordering.is_ne(),
        Op::Less => ordering.is_lt(),
        Op::LessEqual => ordering.is_le(),
        Op::Greater => ordering.is_gt(),
        Op::GreaterEqual => ordering.is_ge(),
        _ => return None,
    })
}

pub(crate) fn apply(call: &mut Call, op: Op, left: Value, right: Value) -> Result<Value> {
    if matches!(left, Value::Sequence(_)) || matches!(right, Value::Sequence(_)) {
        return over_sequences(call, op, left.entries(), right.entries());
    }
    let mut operands = [left, right];
    let types = operands.each_ref().map(Value::type_of);
    if types.contains(&Type::Coordinate)
        && let Some(result) = coordinates::apply(call, op, &operands)?
    {
        return Ok(result);
    }
    let applies = |own: &[Type]| own.is_empty() || own.iter().any(|kind| types.contains(kind));
    let mut rules = FAMILIES
        .iter()
        .filter(|family| applies(family.0))
        .flat_map(|family| family.1);
    let form = rules.find_map(|rule| rule.form_for(op).filter(|form| form.fits(&operands)));
    let compares_modules = types == [Type::Module; 2] && compare(op, Ordering::Equal).is_some();
    let Some(form) = form.filter(|_| !compares_modules) else {
        return match &operands {
            [base, exponent] if op == Op::Power && base.is_constant() && is_fraction(exponent) => {
                principal_power(call, base, exponent)
            }
            _ => Err(undefined(op, &operands)),
        };
    };
    Ok(match form.call(call, &mut operands)? {
        Value::Int(n) if n != 0 && matches!(op, Op::Equal | Op::NotEqual) => {
            super::quotient_rings::warn_if_equal(call, &operands)?;
            (op == Op::NotEqual).into()
        }
        Value::Int(n) => compare(op, n.cmp(&0)).map_or(Value::Int(n), Value::from),
        result => result,
    })
}

fn is_fraction(value: &Value) -> bool {
    let is_residue = value.ring().is_some_and(|ring| ring.characteristic() != 0);
    matches!(value, Value::Rational(_) | Value::Number(_)) && !is_residue
}

fn undefined(op: Op, operands: &[Value; 2]) -> Error {
    let [left, right] = operands.each_ref().map(Value::type_of);
    let error = Error::new(format!(
        "there is no operation `{left} {} {right}`",
        op.sign()
    ));
    match (left, op, right) {
        (Type::Ideal | Type::Module, Op::Equal | Op::NotEqual, _) => {
            error.note("`size(reduce(I, std(J))) == 0` tests whether I lies in J")
        }
        (Type::String, Op::Add, _) | (_, Op::Add, Type::String) => {
            error.note("`string(…)` makes text of any value")
        }
        (_, Op::Power, _) => error.note("an exponent must be an int"),
        _ => error,
    }
}

/// Sums and comparisons pair the entries of expression lists; the rest repeat a single operand.
fn over_sequences(call: &mut Call, op: Op, left: &[Value], right: &[Value]) -> Result<Value> {
    let is_sum = matches!(op, Op::Add | Op::Subtract);
    let is_comparison = compare(op, Ordering::Equal).is_some();
    let repeats = !is_sum && !is_comparison && (left.len() == 1 || right.len() == 1);
    if left.is_empty() || right.is_empty() || !(is_sum || repeats || left.len() == right.len()) {
        let message = format!(
            "`{}` cannot pair {} values with {}",
            op.sign(),
            left.len(),
            right.len()
        );
        return Err(Error::new(message));
    }
    let mut results = Vec::new();
    for index in 0..left.len().max(right.len()) {
        let pick = |side: &[Value]| {
            side.get(if repeats { index % side.len() } else { index })
                .cloned()
        };
        results.push(match (pick(left), pick(right)) {
            (Some(a), Some(b)) => apply(call, op, a, b)?,
            (None, Some(b)) if op == Op::Subtract => negate(call, b)?,
            (a, b) => a.or(b).unwrap_or_default(),
        });
    }
    let holds = |result: &Value| matches!(result, Value::Int(1));
    Ok(match op {
        Op::NotEqual => results.iter().any(holds).into(),
        _ if is_comparison => results.iter().all(holds).into(),
        _ => Value::sequence(results),
    })
}

pub(crate) fn negate(call: &mut Call, value: Value) -> Result<Value> {
    match value {
        Value::Poly(f) => Ok(f.ring.poly(f.ring.algebra.neg(&f))),
        Value::String(_) | Value::List(_) | Value::Ring(_) | Value::Proc(_) | Value::None => {
            Err(Error::new(format!(
                "{} has no negative",
                value.type_of().with_article()
            )))
        }
        _ => apply(call, Op::Multiply, value, Value::Int(-1)),
    }
}
