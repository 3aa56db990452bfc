//! Arithmetic in the basering: numbers, polynomials and ideals.

use std::cmp::Ordering;
use std::sync::Arc;

use polysol_core::Context;
use polysol_core::field::{Field, Number};
use polysol_core::poly::{MonomialOrder, fewest_products};
use rustc_hash::FxHashSet;

use super::Call;
use super::Rule::{self, Binary, Difference, Order};
use super::integers::{check_power, exponent};
use crate::base::error::{Error, Result, bail};
use crate::language::syntax::ast::Op::{Add, Div, Divide, Mod, Multiply, Power, Subtract};
use crate::language::value::{Ideal, InRing, Poly, PolyRing, Ring, Value, check_length};

pub(super) const RULES: &[Rule] = &[
    Binary(
        &[Add],
        form!(|_, a: Number, b: Number| -> Number { summed(a, a.ring.field().add(a, b))? }),
    ),
    Binary(
        &[Subtract],
        form!(|_, a: Number, b: Number| -> Number { summed(a, a.ring.field().sub(a, b))? }),
    ),
    Binary(
        &[Multiply],
        form!(|_, a: Number, b: Number| -> Number { checked(a, a.ring.field().mul(a, b))? }),
    ),
    Binary(
        &[Divide, Div],
        form!(|_, a: Number, b: Number| -> Number { checked(a, a.ring.field().div(a, b)?)? }),
    ),
    Binary(
        &[Power],
        form!(|call, a: Number, n: BigInt| -> Number {
            let power = number_power(&a.ring.algebra, a, exponent(n)?, call.context())?;
            a.ring.number(power)
        }),
    ),
    Order(form!(|_, a: Number, b: Number| -> Int {
        compare_numbers(&a.ring, a, b) as i64
    })),
    Binary(
        &[Add],
        form!(|_, f: Poly, g: Poly| -> Poly { f.ring.poly(f.ring.algebra.add(f, g)) }),
    ),
    Binary(
        &[Subtract],
        form!(|_, f: Poly, g: Poly| -> Poly { f.ring.poly(f.ring.algebra.sub(f, g)) }),
    ),
    Binary(
        &[Multiply],
        form!(|call, f: Poly, g: Poly| -> Poly {
            f.ring.poly(f.ring.algebra.mul(f, g, call.context())?)
        }),
    ),
    Binary(
        &[Divide],
        form!(|call, f: Poly, g: Poly| -> Poly { f.ring.poly(quotient(call, &f.ring, f, g)?) }),
    ),
    Binary(
        &[Div],
        form!(|call, f: Poly, g: Poly| -> Poly { f.ring.poly(divide(call, &f.ring, f, g)?.0) }),
    ),
    Binary(
        &[Mod],
        form!(|call, f: Poly, g: Poly| -> Poly { f.ring.poly(divide(call, &f.ring, f, g)?.1) }),
    ),
    Binary(
        &[Power],
        form!(|call, f: Poly, n: BigInt| -> Poly {
            f.ring.poly(poly_power(
                &f.ring.algebra,
                f,
                exponent(n)?,
                call.context(),
            )?)
        }),
    ),
    Difference(form!(|_, f: Poly, g: Poly| -> Int { f.inner != g.inner })),
    Order(form!(|_, f: Poly, g: Poly| -> Int {
        compare_polys(&f.ring, f, g) as i64
    })),
    Difference(form!(|_, i: Ideal, f: Poly| -> Int {
        i.generators() != std::slice::from_ref(&f.inner)
    })),
    Binary(
        &[Add],
        form!(|_, i: Ideal, j: Ideal| -> Ideal { i.plus(j.generators())? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, i: Ideal, f: Poly| -> Ideal {
            i.map(|g| Ok(i.ring.algebra.mul(f, g, call.context())?))?
        }),
    ),
    Binary(
        &[Multiply],
        form!(|call, f: Poly, i: Ideal| -> Ideal {
            i.map(|g| Ok(i.ring.algebra.mul(f, g, call.context())?))?
        }),
    ),
    Binary(
        &[Multiply],
        form!(|call, i: Ideal, j: Ideal| -> Ideal { ideal_product(call, i, j)?.plus(&[])? }),
    ),
    Binary(
        &[Power],
        form!(|call, i: Ideal, n: Int| -> Ideal { ideal_power(call, i, *n)? }),
    ),
    Binary(
        &[Add],
        form!(|call, r: Ring, s: Ring| -> Ring {
            call.interpreter.call_library(
                "ringtensor",
                vec![Value::Ring(r.clone()), Value::Ring(s.clone())],
                call.span,
            )?
        }),
    ),
    Difference(form!(|_, r: Ring, s: Ring| -> Int {
        !Arc::ptr_eq(r, s)
            && (r.algebra != s.algebra
                || r.blocks != s.blocks
                || r.relations() != s.relations()
                || r.precision != s.precision)
    })),
];

/// The result of arithmetic in the field of `like`, unless it outgrew the limits.
fn checked(like: &InRing<Number>, result: Number) -> Result<Value> {
    like.ring.field().check(&result)?;
    Ok(like.ring.number(like.ring.rounded(result, None)?))
}

/// Like [`checked`], for a sum with the term `term`.
fn summed(term: &InRing<Number>, result: Number) -> Result<Value> {
    let ring = &term.ring;
    match ring.precision {
        Some(_) => Ok(ring.number(ring.rounded(result, Some(term))?)),
        None => checked(term, result),
    }
}

fn number_power(
    ring: &PolyRing,
    base: &Number,
    exponent: i64,
    context: &Context,
) -> Result<Number> {
    let field = ring.field();
    if field.characteristic() == 0
        && !field.is_one(base)
        && let Some(fraction) = field.to_rational(base)
    {
        check_power(&fraction, exponent.unsigned_abs())?;
    }
    let power = field.power(base, exponent.unsigned_abs(), context)?;
    Ok(if exponent < 0 {
        field.inverse(&power)?
    } else {
        power
    })
}

/// `f^exponent`. Only a constant may have a negative exponent.
pub(crate) fn poly_power(
    ring: &PolyRing,
    f: &Poly,
    exponent: i64,
    context: &Context,
) -> Result<Poly> {
    if f.is_constant() {
        let zero = ring.field().zero();
        return Ok(ring.constant(number_power(
            ring,
            f.leading_coefficient().unwrap_or(&zero),
            exponent,
            context,
        )?));
    }
    if exponent < 0 {
        bail!("a negative power of a variable is not a polynomial");
    }
    if let [(_, coefficient)] = f.terms() {
        number_power(ring, coefficient, exponent, context)?;
    }
    Ok(ring.pow(f, exponent.try_into().unwrap_or(u32::MAX), context)?)
}

/// Residues are ordered by their least non-negative representatives, and numbers with parameters
/// come first, by their text.
fn compare_numbers(ring: &Ring, a: &Number, b: &Number) -> Ordering {
    if a == b {
        return Ordering::Equal;
    }
    if ring.precision.is_some() && !ring.parameters.is_empty() {
        // As in Singular, the real parts decide first.
        return ring
            .field()
            .complex_parts(a)
            .cmp(&ring.field().complex_parts(b));
    }
    let key = |n| {
        let value = ring.field().to_rational(n);
        (
            ring.characteristic() != 0
                && value.is_some()
                && value < ring.field().to_rational(&ring.field().zero()),
            value,
        )
    };
    let text = |n| crate::language::text::number(ring, n);
    key(a).cmp(&key(b)).then_with(|| text(a).cmp(&text(b)))
}

/// As in Singular, only the leading terms count: first their monomials, then their coefficients.
pub(super) fn compare_polys(ring: &Ring, f: &Poly, g: &Poly) -> Ordering {
    if let (Some(a), Some(b)) = (ring.constant_of(f), ring.constant_of(g)) {
        return compare_numbers(ring, &a, &b);
    }
    match (f.terms().first(), g.terms().first()) {
        (Some(s), Some(t)) => ring
            .algebra
            .order()
            .compare(&s.0, &t.0)
            .then_with(|| compare_numbers(ring, &s.1, &t.1)),
        (s, t) => s.is_some().cmp(&t.is_some()),
    }
}

/// `f / g`, with a warning if that drops a remainder.
pub(super) fn quotient(call: &mut Call, ring: &Ring, f: &Poly, g: &Poly) -> Result<Poly> {
    let (quotient, remainder) = divide(call, ring, f, g)?;
    if !remainder.is_zero() {
        call.warn(
            "this division is not exact, and `/` drops the remainder; for true division, write the \
             equations in `solve` itself, as in `solve(1/x + 1/y = 1, x + y = 4)`",
        );
    }
    Ok(quotient)
}

/// A quotient that is not exact depends on the order. Singular's is the one under the
/// lexicographic order in which the last variable is the largest.
fn divide(call: &Call, ring: &Ring, f: &Poly, g: &Poly) -> Result<(Poly, Poly)> {
    let ring = &ring.algebra;
    let (quotient, remainder) = ring.divide(f, g, call.context())?;
    if remainder.is_zero() || g.terms().len() == 1 {
        return Ok((quotient, remainder));
    }
    let count = ring.variable_count();
    let mirror = PolyRing::new(
        ring.field().clone(),
        ring.names().to_vec(),
        MonomialOrder::lex(count),
    )?;
    let places: Vec<_> = (0..count).rev().map(Some).collect();
    let (f, g) = (
        mirror.import(ring, f, &places)?,
        mirror.import(ring, g, &places)?,
    );
    let (quotient, remainder) = mirror.divide(&f, &g, call.context())?;
    Ok((
        ring.import(&mirror, &quotient, &places)?,
        ring.import(&mirror, &remainder, &places)?,
    ))
}

/// Each product once.
fn ideal_product(call: &Call, i: &Ideal, j: &Ideal) -> Result<Ideal> {
    check_length(i.nonzero().count().saturating_mul(j.nonzero().count()))?;
    let mut products = Vec::new();
    for f in i.nonzero() {
        call.context().check()?;
        for g in j.nonzero() {
            products.push(i.ring.algebra.mul(f, g, call.context())?);
        }
    }
    let mut seen = FxHashSet::default();
    products.retain(|f| seen.insert(f.clone()));
    Ok(i.ring.ideal(products))
}

fn ideal_power(call: &Call, ideal: &Ideal, exponent: i64) -> Result<Ideal> {
    if exponent < 0 {
        return Err(Error::new("the exponent of an ideal must not be negative"));
    }
    if exponent > 0 && ideal.nonzero().nth(1).is_none() {
        let power = |f| poly_power(&ideal.ring.algebra, f, exponent, call.context());
        let powers: Result<Vec<_>> = ideal.nonzero().map(power).collect();
        return Ok(ideal.ring.ideal(powers?));
    }
    let leading = ideal.nonzero().filter_map(|f| f.leading_monomial());
    let generators = fewest_products(leading, exponent.try_into().unwrap_or(u32::MAX));
    check_length(generators.try_into().unwrap_or(usize::MAX))?;
    let mut power = ideal.ring.ideal([ideal.ring.algebra.one()]);
    for _ in 0..exponent {
        call.context().check()?;
        power = ideal_product(call, &power, ideal)?;
    }
    Ok(power)
}
