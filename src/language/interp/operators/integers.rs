//! Arithmetic without a ring: int, bigint and fractions. An int that overflows becomes a bigint.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use polysol_core::integers::divide;

use super::Rule::{self, Binary, Order};
use super::{Call, compare};
use crate::base::error::{Error, Result, bail};
use crate::base::{big_numbers, limits};
use crate::language::syntax::ast::Op::{self, Add, Div, Divide, Mod, Multiply, Power, Subtract};
use crate::language::value::{Type, Value};

/// The commonest operations, for the interpreter to try first. `None` leaves it to the rules.
#[inline]
pub(crate) fn on_small_integers(op: Op, a: i64, b: i64) -> Option<i64> {
    match op {
        Add => a.checked_add(b),
        Subtract => a.checked_sub(b),
        Multiply => a.checked_mul(b),
        Div => a.checked_div(b),
        Mod => a.checked_rem(b),
        Power => a.checked_pow(b.try_into().ok()?),
        _ => compare(op, a.cmp(&b)).map(i64::from),
    }
}

fn big(n: &i64) -> BigInt {
    BigInt::from(*n)
}

pub(super) const RULES: &[Rule] = &[
    Binary(
        &[Add],
        form!(|_, a: Int, b: Int| -> Int { Value::integer(big(a) + b) }),
    ),
    Binary(
        &[Subtract],
        form!(|_, a: Int, b: Int| -> Int { Value::integer(big(a) - b) }),
    ),
    Binary(
        &[Multiply],
        form!(|_, a: Int, b: Int| -> Int { Value::integer(big(a) * b) }),
    ),
    Binary(
        &[Div],
        form!(|_, a: Int, b: Int| -> Int { Value::integer(big(a) / nonzero(&big(b))?) }),
    ),
    Binary(
        &[Mod],
        form!(|_, a: Int, b: Int| -> Int { Value::integer(big(a) % nonzero(&big(b))?) }),
    ),
    Binary(
        &[Power],
        form!(|_, a: Int, n: Int| -> Int { Value::integer(power(&big(a), *n)?) }),
    ),
    Binary(
        &[Divide],
        form!(|call, a: Int, b: Int| -> Int {
            warn_of_remainder(call, &(big(a) % nonzero(&big(b))?));
            Value::integer(big(a) / b)
        }),
    ),
    Binary(
        &[Add],
        form!(|_, a: BigInt, b: BigInt| -> BigInt { &**a + &**b }),
    ),
    Binary(
        &[Subtract],
        form!(|_, a: BigInt, b: BigInt| -> BigInt { &**a - &**b }),
    ),
    Binary(
        &[Multiply],
        form!(|_, a: BigInt, b: BigInt| -> BigInt {
            check_bits(a.bits() + b.bits())?;
            big_numbers::product(a, b)
        }),
    ),
    Binary(
        &[Div],
        form!(|_, a: BigInt, b: BigInt| -> BigInt { divide(a, b)?.0 }),
    ),
    Binary(
        &[Mod],
        form!(|_, a: BigInt, b: BigInt| -> BigInt { divide(a, b)?.1 }),
    ),
    Binary(
        &[Divide],
        form!(|call, a: BigInt, b: Int| -> Any { divide_mixed(call, a, &big(b))? }),
    ),
    Binary(
        &[Divide],
        form!(|call, a: Int, b: BigInt| -> Any { divide_mixed(call, &big(a), b)? }),
    ),
    Binary(
        &[Divide],
        form!(|call, a: BigInt, b: BigInt| -> BigInt { divide_big(call, a, b)? }),
    ),
    Binary(
        &[Power],
        form!(|_, a: BigInt, n: BigInt| -> BigInt { power(a, exponent(n)?)? }),
    ),
    Order(form!(|_, a: BigInt, b: BigInt| -> Int { a.cmp(b) as i64 })),
    Binary(
        &[Add],
        form!(|_, a: Rational, b: Rational| -> Rational { big_numbers::fraction_sum(a, b) }),
    ),
    Binary(
        &[Subtract],
        form!(|_, a: Rational, b: Rational| -> Rational { big_numbers::fraction_sum(a, &-&**b) }),
    ),
    Binary(
        &[Multiply],
        form!(|_, a: Rational, b: Rational| -> Rational { big_numbers::fraction_product(a, b) }),
    ),
    Binary(
        &[Divide],
        form!(|_, a: Rational, b: Rational| -> Rational {
            big_numbers::fraction_product(a, &nonzero(&**b)?.recip())
        }),
    ),
    Binary(
        &[Power],
        form!(|_, a: Rational, n: Int| -> Rational { rational_power(a, *n)? }),
    ),
    Order(form!(|_, a: Rational, b: Rational| -> Int {
        big_numbers::product(a.numer(), b.denom()).cmp(&big_numbers::product(b.numer(), a.denom()))
            as i64
    })),
];

pub(super) fn nonzero<T: Zero>(divisor: &T) -> Result<&T> {
    if divisor.is_zero() {
        bail!("division by zero");
    }
    Ok(divisor)
}

fn warn_of_remainder(call: &mut Call, remainder: &BigInt) {
    if !remainder.is_zero() {
        call.warn("`/` on integers drops the remainder: write `div` if that is meant, or `number(a)/b` for the fraction");
    }
}

fn divide_big(call: &mut Call, a: &BigInt, b: &BigInt) -> Result<BigInt> {
    let (quotient, remainder) = divide(a, b)?;
    warn_of_remainder(call, &remainder);
    Ok(quotient)
}

/// As in Singular, a ring makes the quotient of a bigint and an int a number.
fn divide_mixed(call: &mut Call, a: &BigInt, b: &BigInt) -> Result<Value> {
    match call.interpreter.current_ring() {
        Some(ring) => Value::from(big_numbers::fraction(a.clone(), nonzero(b)?.clone()))
            .convert(Type::Number, Some(ring)),
        None => divide_big(call, a, b).map(Value::from),
    }
}

pub(super) fn check_bits(bits: u64) -> Result<()> {
    if bits > limits::INTEGER_BITS {
        return Err(Error::limit(format!(
            "this number would have more than {} bits",
            limits::INTEGER_BITS
        )));
    }
    Ok(())
}

/// Refuses a power of `base` that would be too large to hold.
pub(super) fn check_power(base: &BigRational, exponent: u64) -> Result<()> {
    let bits = base.numer().bits().max(base.denom().bits());
    check_bits((bits - 1).saturating_mul(exponent))
}

pub(super) fn exponent(n: &BigInt) -> Result<i64> {
    n.to_i64()
        .ok_or_else(|| Error::limit("this exponent is too large"))
}

fn power(base: &BigInt, exponent: i64) -> Result<BigInt> {
    let Ok(exponent) = u64::try_from(exponent) else {
        return Err(
            Error::new("the exponent of an integer must not be negative")
                .note("for a fraction, write `1/2^3` or `number(2)^-3`"),
        );
    };
    if base.abs() > BigInt::one() {
        check_bits((base.bits() - 1).saturating_mul(exponent))?;
    }
    Ok(big_numbers::power(base, exponent))
}

fn rational_power(base: &BigRational, exponent: i64) -> Result<BigRational> {
    check_power(base, exponent.unsigned_abs())?;
    let base = if exponent < 0 {
        nonzero(base)?.recip()
    } else {
        base.clone()
    };
    let [numerator, denominator] =
        [base.numer(), base.denom()].map(|part| big_numbers::power(part, exponent.unsigned_abs()));
    Ok(BigRational::new_raw(numerator, denominator))
}
