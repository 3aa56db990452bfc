//! The numbers of real and complex rings, as Singular writes them.

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use polysol_core::field::Number;
use polysol_core::floating::{power_of_ten, significant_digits};

use crate::language::value::Ring;
use crate::language::value::float::Precision;

fn sign(q: &BigRational) -> &'static str {
    if q.is_negative() { "-" } else { "" }
}

/// At most `count` significant digits, with an exponent only far from 1: `0.05`, `0.1e+21`.
fn decimal(q: &BigRational, count: usize) -> String {
    if q.is_zero() {
        return "0".to_string();
    }
    let (digits, exponent) = significant_digits(&q.abs(), count);
    let (digits, shift) = (digits.to_string(), exponent.unsigned_abs() as usize);
    let digits = digits.trim_end_matches('0');
    sign(q).to_string()
        + &match exponent {
            _ if shift > count => format!("0.{digits}e{exponent:+}"),
            ..=0 => format!("0.{}{digits}", "0".repeat(shift)),
            _ if shift >= digits.len() => format!("{digits:0<shift$}"),
            _ => format!("{}.{}", &digits[..shift], &digits[shift..]),
        }
}

/// A machine float, such as `-(3.333e-01)`.
fn scientific(q: &BigRational) -> String {
    let (digits, exponent) = match q.is_zero() {
        true => Default::default(),
        false => significant_digits(&q.abs(), 4),
    };
    let (digits, exponent) = (format!("{digits:04}"), exponent - i64::from(!q.is_zero()));
    format!(
        "{}({}.{}e{exponent:+03})",
        sign(q),
        &digits[..1],
        &digits[1..]
    )
}

/// A complex number such as `(0.5-i*0.866)`. A part that is negligible beside the other is left out.
pub(crate) fn complex(parts: &[BigRational; 2], unit: &str, digits: usize) -> String {
    let [real, imaginary] = parts;
    let is_negligible =
        |a: &BigRational, b: &BigRational| a.abs() <= b.abs() * power_of_ten(-(digits as i64) - 1);
    let (sign, size) = (sign(imaginary), decimal(&imaginary.abs(), digits));
    match (
        is_negligible(real, imaginary),
        is_negligible(imaginary, real),
    ) {
        (_, true) => decimal(real, digits),
        (true, _) if size == "1" => format!("{sign}{unit}"),
        (true, _) => format!("({sign}{unit}*{size})"),
        _ if sign.is_empty() => format!("({}+{unit}*{size})", decimal(real, digits)),
        _ => format!("({}-{unit}*{size})", decimal(real, digits)),
    }
}

pub(crate) fn number(ring: &Ring, precision: Precision, number: &Number) -> String {
    let parts = ring.field().complex_parts(number);
    match ring.parameters.first() {
        Some(unit) => complex(&parts, &unit.0.text(), precision.shown),
        None if precision.is_short() => scientific(&parts[0]),
        None => decimal(&parts[0], precision.shown),
    }
}

/// The same before a monomial, where 1 and -1 are left out.
pub(crate) fn coefficient(ring: &Ring, precision: Precision, c: &Number) -> String {
    match ring.field().complex_parts(c) {
        [real, imaginary] if real.abs().is_one() && imaginary.is_zero() => real.to_string(),
        _ => number(ring, precision, c),
    }
}

/// The field as `charstr` names it, and as the description of a ring does.
pub(crate) fn field_names(ring: &Ring, precision: Precision) -> [String; 2] {
    let Precision { shown, additional } = precision;
    match ring.parameters.first() {
        Some((i, _)) => [
            format!("complex,{shown},{additional},{i}"),
            format!("real[{i}](complex:{shown} digits, additional {additional} digits)/({i}^2+1)"),
        ],
        None if precision.is_short() => ["Float()"; 2].map(String::from),
        None => std::array::from_fn(|_| format!("Float({shown},{additional})")),
    }
}
