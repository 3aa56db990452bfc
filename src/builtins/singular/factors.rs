//! The scale, sequence and shape that Singular is observed to give to factors. It sees a polynomial
//! as one in its last variable, whatever the ring's order.

use std::cmp::Ordering;

use num_traits::Signed;
use polysol_core::factor::Factorization;
use polysol_core::field::{AnyField, Field, Number};
use polysol_core::poly::Term;

use crate::base::error::{Result, bail};
use crate::language::interp::dispatch::Call;
use crate::language::value::{InRing, List, Poly, Ring, Value};

/// The exponents from the last variable to the first, with 0 for one that is set to 1.
fn key(term: &Term<AnyField>, omitted: Option<usize>) -> Vec<u32> {
    let exponents = term.0.exponents().iter().enumerate().rev();
    exponents
        .map(|(v, &e)| if Some(v) == omitted { 0 } else { e })
        .collect()
}

/// What a factor is divided by: the sign of a coefficient, or over Z/p all of it.
fn scale(ring: &Ring, c: &Number) -> Number {
    let field = ring.field();
    match field.to_rational(c) {
        Some(_) if field.characteristic() != 0 => c.clone(),
        Some(q) if q.is_negative() => field.integer(-1),
        _ => field.one(),
    }
}

fn last_scale(ring: &Ring, f: &Poly, omitted: Option<usize>) -> Number {
    let last = f.terms().iter().max_by_key(|term| key(term, omitted));
    last.map_or_else(|| ring.field().one(), |term| scale(ring, &term.1))
}

/// An irreducible polynomial as a factor of one that is not homogeneous.
pub(crate) fn as_factor(ring: &Ring, f: &Poly) -> Result<Poly> {
    let inverse = ring.field().inverse(&last_scale(ring, f, None))?;
    Ok(ring.algebra.scale(f, &inverse))
}

fn compare(ring: &Ring, f: &Poly, g: &Poly) -> Ordering {
    let terms = |f: &Poly| {
        let term = |term: &Term<AnyField>| {
            let c = ring.field().to_rational(&term.1).unwrap_or_default();
            // Residues count from 0 to p - 1.
            (
                key(term, None),
                ring.characteristic() != 0 && c.is_negative(),
                c,
            )
        };
        let mut terms = Vec::from_iter(f.terms().iter().map(term));
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms
    };
    terms(f).cmp(&terms(g))
}

/// Scales and sorts the factors of `f`, and puts what they lose into the unit.
fn arranged(
    f: &InRing<Poly>,
    mut found: Factorization<AnyField>,
    are_irreducible: bool,
) -> Result<Factorization<AnyField>> {
    let Factorization { unit, factors } = &mut found;
    let (ring, field, count) = (&f.ring, f.ring.field(), f.ring.names().len());
    if field.has_parameters() {
        return Ok(found);
    }
    // In a homogeneous polynomial the variable of the highest degree is set to 1.
    let omitted = (0..count).max_by_key(|&v| f.degree_in(v));
    let omitted = omitted.filter(|_| are_irreducible && f.is_homogeneous(&vec![1; count]));
    let is_linear = |term| {
        key(term, omitted)
            .iter()
            .map(|&e| u64::from(e))
            .sum::<u64>()
            <= 1
    };
    let keeps_sign =
        field.characteristic() == 0 && omitted.is_some() && f.terms().iter().all(is_linear);
    for (factor, power) in factors.iter_mut().filter(|_| !keeps_sign) {
        let scale = last_scale(ring, factor, omitted);
        *unit = field.mul(unit, &field.pow(&scale, u64::from(*power)));
        *factor = ring.algebra.scale(factor, &field.inverse(&scale)?);
    }
    // The variables of a monomial come in their own order, whatever their powers.
    let rank = |power: u32| if f.terms().len() == 1 { 0 } else { power };
    factors.sort_by(|a, b| {
        rank(a.1)
            .cmp(&rank(b.1))
            .then_with(|| compare(ring, &a.0, &b.0))
    });
    Ok(found)
}

type Decomposition = fn(&Call, &InRing<Poly>) -> Result<Factorization<AnyField>>;

pub(crate) fn factorize(call: &Call, f: &InRing<Poly>) -> Result<Factorization<AnyField>> {
    arranged(f, f.ring.algebra.factorize(f, call.context())?, true)
}

pub(crate) fn squarefree(call: &Call, f: &InRing<Poly>) -> Result<Factorization<AnyField>> {
    arranged(f, f.ring.algebra.squarefree(f, call.context())?, false)
}

/// A decomposition in the shape that the mode asks for.
pub(crate) fn present(
    call: &Call,
    f: &InRing<Poly>,
    decompose: Decomposition,
    mode: i64,
) -> Result<Value> {
    if !(0..=3).contains(&mode) {
        bail!("the mode must be 0, 1, 2 or 3, not {mode}");
    }
    let (ring, algebra) = (&f.ring, &f.ring.algebra);
    let Factorization { unit, mut factors } = decompose(call, f)?;

    if mode == 0 || f.is_zero() {
        factors.insert(0, (algebra.constant(unit), 1));
    } else if factors.is_empty() {
        factors.push((algebra.one(), 1));
    }
    let (factors, powers): (Vec<_>, Vec<_>) =
        factors.into_iter().map(|(g, e)| (g, i64::from(e))).unzip();
    Ok(match mode {
        1 => ring.ideal(factors).into(),
        3 => ring.poly(
            (factors.iter()).try_fold(algebra.one(), |p, g| algebra.mul(&p, g, call.context()))?,
        ),
        _ => List::new(vec![ring.ideal(factors).into(), powers.into()])?.into(),
    })
}
