//! Exact arithmetic and comparisons with algebraic numbers, and powers with fractional exponents.

use std::cmp::Ordering;

use num_traits::{ToPrimitive, Zero};
use polysol_core::Context;
use polysol_core::algebraic::AlgebraicNumber;

use super::integers::exponent;
use super::{Call, compare};
use crate::base::error::{Error, Result, bail};
use crate::language::syntax::ast::Op;
use crate::language::value::algebraic::{Enclosure, enclosure_like, overlap};
use crate::language::value::{Type, Value};

/// `None` leaves the operation to the rules, which take an algebraic number into the basering.
pub(super) fn apply(call: &Call, op: Op, operands: &[Value; 2]) -> Result<Option<Value>> {
    let ([left, right], context) = (operands, call.context());
    if !(left.is_constant() && right.is_constant()) {
        return Ok(None);
    }
    if compare(op, Ordering::Equal).is_some() {
        return Ok(compare(op, order(op, operands, context)?).map(Value::from));
    }
    let operation = match op {
        Op::Power => return power(call, left, right).map(Some),
        _ if operands.iter().any(is_floating) => return Ok(None),
        Op::Add => AlgebraicNumber::add,
        Op::Subtract => AlgebraicNumber::sub,
        Op::Multiply => AlgebraicNumber::mul,
        Op::Divide => AlgebraicNumber::div,
        _ => return Err(super::undefined(op, operands)),
    };
    let result = operation(
        &left.to_algebraic(context)?,
        &right.to_algebraic(context)?,
        context,
    )?;
    Value::algebraic(result, operands, context).map(Some)
}

fn is_floating(value: &Value) -> bool {
    value.ring().is_some_and(|ring| ring.precision.is_some())
}

/// The principal value of a constant to a rational power.
pub(crate) fn power(call: &Call, base: &Value, power: &Value) -> Result<Value> {
    let context = call.context();
    let is_residue = power.ring().is_some_and(|ring| ring.characteristic() != 0);
    let Some(fraction) = power.to_rational().filter(|_| !is_residue) else {
        bail!("an exponent must be an int, or a fraction in characteristic 0");
    };
    let index = fraction.denom().to_u32().unwrap_or(u32::MAX);
    let root = base.to_algebraic(context)?.root(index, context)?;
    let result = root.pow(exponent(fraction.numer())?, context)?;
    let result = Value::algebraic(result, std::slice::from_ref(base), context)?;
    match call.interpreter.current_ring() {
        Some(ring) if is_floating(base) => result.convert(Type::Number, Some(ring)),
        Some(ring)
            if ring.characteristic() != 0
                && base.type_of() != Type::Coordinate
                && result.type_of() == Type::Coordinate =>
        {
            Err(Error::new(format!(
                "a root is a complex number, and the ring has characteristic {}",
                ring.characteristic()
            ))
            .note("`solve(x^2 - 2)` gives the square roots of 2 in a finite field"))
        }
        _ => Ok(result),
    }
}

/// For `==` and `!=`, unequal numbers come in some order.
fn order(op: Op, operands: &[Value; 2], context: &Context) -> Result<Ordering> {
    let exact = |value: &Value| match value {
        Value::Coordinate(number) => number.exact(context),
        _ => value.to_algebraic(context).map(Some),
    };
    let is_equality = matches!(op, Op::Equal | Op::NotEqual);
    let [a, b] = match [exact(&operands[0])?, exact(&operands[1])?] {
        [Some(a), Some(b)] if is_equality => return Ok(true.cmp(&a.equals(&b, context)?)),
        [Some(a), Some(b)] => return Ok(a.compare(&b, context)?),
        values => enclosures(operands, values, is_equality, context)?,
    };
    if overlap(&a, &b) {
        return Err(Error::new(
            "these values agree in all their digits, which cannot show that they are equal",
        )
        .note("one of them has only digits; if they differ, `solve` with more will show it"));
    }
    Ok(a[0][0].cmp(&b[0][0]).then(Ordering::Less))
}

/// Where two values lie, of which at least one has only digits.
fn enclosures(
    operands: &[Value; 2],
    values: [Option<AlgebraicNumber>; 2],
    may_be_complex: bool,
    context: &Context,
) -> Result<[Enclosure; 2]> {
    let mut found: [Enclosure; 2] = Default::default();
    let mut are_real = true;
    for side in (0..2).filter(|&side| values[side].is_none()) {
        if let Value::Coordinate(number) = &operands[side] {
            found[side] = number.enclosure()?;
            are_real &= (&found[side][1][0] + &found[side][1][1]).is_zero();
        }
    }
    for (side, value) in values.iter().enumerate() {
        if let Some(value) = value {
            found[side] = enclosure_like(value, &found[1 - side], context)?;
            are_real &= value.is_real(context)?;
        }
    }
    if !(are_real || may_be_complex) {
        bail!("complex numbers have no order");
    }
    Ok(found)
}
