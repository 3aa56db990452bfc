//! Trager's factorisation over an algebraic extension, through the norm to the field below.

use crate::algebra::extension::Extension;
use crate::algebra::factor::resultant::resultant;
use crate::algebra::factor::sole_variable;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number, structure};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Error, Result};

type Dense = UniPoly<AnyField>;

/// The product of the conjugates of a polynomial.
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

/// `f(x + offset)` with its norm, which is square-free, and how many offsets failed before it.
struct Separated {
    failures: usize,
    offset: Number,
    shifted: Dense,
    norm: Dense,
}

/// Almost every multiple of the generator, as an offset, moves the roots of the conjugates apart.
fn separate(
    top: &Extension,
    f: &Dense,
    offsets: impl Iterator<Item = Number>,
    context: &Context,
) -> Result<Separated> {
    let (field, base) = (&top.to_any(), top.base());
    for (failures, offset) in offsets.enumerate() {
        let shifted = UniRing(field).shift(f, &offset);
        let norm = norm(top, &shifted, context)?;
        if super::gcd(base, &norm, &UniRing(base).derivative(&norm), context)?.degree() == 0 {
            return Ok(Separated {
                failures,
                offset,
                shifted,
                norm,
            });
        }
    }
    Err(Error::Invalid("no shift gives a square-free norm".into()))
}

impl Ring<AnyField> {
    /// For a square-free `f` in one variable `x` over a number field Q(a): the least `s` for which
    /// `f(x - s·a)` has a square-free norm, that polynomial, and its norm.
    pub fn squarefree_norm(
        &self,
        f: &Poly<AnyField>,
        context: &Context,
    ) -> Result<(usize, Poly<AnyField>, Poly<AnyField>)> {
        self.check(f)?;
        let (field, x) = (self.field(), sole_variable(self, &[f])?);
        let (Structure::Algebraic(top), 0) = (field.structure(), field.characteristic()) else {
            return Err(Error::Invalid(
                "the field must have a minimal polynomial over Q".into(),
            ));
        };
        let (line, generator) = (UniRing(field), top.number(top.generator()));
        let f = line.densify(f, x)?;
        if f.is_zero() || super::gcd(field, &f, &line.derivative(&f), context)?.degree() > 0 {
            return Err(Error::Invalid("the polynomial must be squarefree".into()));
        }
        let offsets = (0..).map(|s: i64| field.mul(&field.integer(-s), &generator));
        let found = separate(top, &f, offsets, context)?;
        let norm = found.norm.coefficients().iter();
        let norm = line.poly(norm.filter_map(|c| field.include(top.base(), c)));
        let [shifted, norm] = [found.shifted, norm].map(|g| line.sparsify(&g, self, x));
        Ok((found.failures, shifted, norm))
    }
}

/// The irreducible factors of a monic separable polynomial over an infinite field.
pub(super) fn factor(top: &Extension, f: &Dense, context: &Context) -> Result<Vec<Dense>> {
    top.require_separable()?;
    let (field, base) = (&top.to_any(), top.base());
    let (ring, below) = (UniRing(field), UniRing(base));
    let random = &mut context.random(&f.coefficients());
    let is_below = f
        .coefficients()
        .iter()
        .all(|c| field.restrict(base, c).is_some());
    let multiples = (0..).map(|tries| top.constant(structure::sample(base, tries / 2, random)));
    let is_hopeless = |multiple: &_| is_below && top.degree() > 1 && top.is_zero(multiple);
    let multiples = multiples.filter(|multiple| !is_hopeless(multiple));
    let offset = |multiple| top.number(top.mul(&multiple, &top.generator()));
    let Separated {
        offset,
        shifted,
        norm,
        ..
    } = separate(top, f, multiples.map(offset), context)?;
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
