//! Trager's factorisation over an algebraic extension, through the norm to the field below.

use crate::algebra::extension::Extension;
use crate::algebra::factor::resultant::resultant;
use crate::algebra::field::{AnyField, Dynamic, Field, structure};
use crate::algebra::poly::{Monomial, MonomialOrder, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Result};

type Dense = UniPoly<AnyField>;

/// The product of the conjugates of a monic polynomial.
fn norm(top: &Extension, f: &Dense, context: &Context) -> Result<Dense> {
    let plane = Ring::anonymous(top.base().clone(), MonomialOrder::lex(2));
    let mut terms = Vec::new();
    for (i, c) in (0..).zip(f.coefficients()) {
        let c = top.element(c.clone());
        terms.extend(
            (0..)
                .zip(c.coordinates())
                .map(|(j, c)| (Monomial::collect([i, j]), c.clone())),
        );
    }
    let below = UniRing(top.base());
    let modulus = below.sparsify(top.modulus(), &plane, 1);
    below.densify(
        &resultant(&plane, &modulus, &plane.sum_of_terms(terms), 1, context)?,
        0,
    )
}

/// The irreducible factors of a monic separable polynomial over an infinite field.
pub(super) fn factor(top: &Extension, f: &Dense, context: &Context) -> Result<Vec<Dense>> {
    top.require_separable()?;
    let (field, base) = (&top.to_any(), top.base());
    let (ring, below) = (UniRing(field), UniRing(base));
    let (random, mut tries) = (&mut context.random(&f.coefficients()), 0);
    let is_below = f
        .coefficients()
        .iter()
        .all(|c| field.restrict(base, c).is_some());
    let (offset, shifted, norm) = loop {
        // Almost every multiple of the generator moves the roots of the conjugates apart.
        let multiple = top.constant(structure::sample(base, tries / 2, random));
        tries += 1;
        if is_below && top.degree() > 1 && top.is_zero(&multiple) {
            continue;
        }
        let offset = top.number(top.mul(&multiple, &top.generator()));
        let shifted = ring.shift(f, &offset);
        let norm = norm(top, &shifted, context)?;
        if super::gcd(base, &norm, &below.derivative(&norm), context)?.degree() == 0 {
            break (offset, shifted, norm);
        }
    };
    let mut norms = super::split(base, &below.monic(&norm), context)?;
    norms.sort_by_key(UniPoly::degree);
    norms.pop();
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    for norm in norms {
        let norm = ring.poly(
            norm.coefficients()
                .iter()
                .filter_map(|c| field.include(base, c)),
        );
        let factor = ring.shift(
            &super::gcd(field, &shifted, &norm, context)?,
            &field.neg(&offset),
        );
        rest = ring.quotient(&rest, &factor)?;
        factors.push(factor);
    }
    factors.push(rest);
    Ok(factors)
}
