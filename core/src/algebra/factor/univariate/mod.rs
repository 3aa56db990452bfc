//! Gcds, square-free parts, factors and roots of dense polynomials in one variable.

mod berlekamp;
mod cantor_zassenhaus;
mod hensel;
pub(crate) mod integer_gcd;
mod lll;
pub(crate) mod rational_roots;
mod short_vectors;
#[cfg(test)]
mod tests;
mod trager;
mod van_hoeij;
mod zassenhaus;

pub(crate) use cantor_zassenhaus::linear_part;

use super::{multivariate, sparsely};
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{Field, FieldKind, PrimeField, Rationals, structure};
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::Rational;
use crate::{Context, Result};

/// Monic polynomials with their multiplicities.
pub(crate) type Powers<F> = Vec<(UniPoly<F>, u32)>;

fn to_integers<F: Field>(rationals: &F, f: &UniPoly<F>) -> IntPoly {
    IntPoly::from_fractions(UniRing(&Rationals).recast(rationals, f).coefficients())
}

fn from_integers<F: Field>(rationals: &F, f: &IntPoly) -> UniPoly<F> {
    UniRing(rationals).recast(&Rationals, &f.monic())
}

/// The monic greatest common divisor; 0 if both are 0.
pub(crate) fn gcd<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    g: &UniPoly<F>,
    context: &Context,
) -> Result<UniPoly<F>> {
    let ring = UniRing(field);
    if f.is_zero() || g.is_zero() {
        return Ok(ring.monic(if f.is_zero() { g } else { f }));
    }
    if f.degree() == 0 || g.degree() == 0 {
        return Ok(ring.one());
    }
    match field.kind() {
        FieldKind::Rationals => {
            let [f, g] = [f, g].map(|h| to_integers(field, h));
            Ok(from_integers(field, &integer_gcd::gcd(&f, &g, context)?[0]))
        }
        FieldKind::SmallPrime(modulus) => {
            let residues = &PrimeField::new(modulus);
            let [f, g] = [f, g].map(|h| UniRing(residues).recast(field, h));
            Ok(ring.recast(residues, &UniRing(residues).euclid(&f, &g, context)?))
        }
        FieldKind::General if structure::order(field).is_some() => ring.euclid(f, g, context),
        FieldKind::General => {
            let gcd =
                |ring: &_, h: &[_]| Ok(vec![(multivariate::gcd(ring, &h[0], &h[1], context)?, 1)]);
            Ok(sparsely(field, &[f, g], gcd)?.swap_remove(0).0)
        }
    }
}

/// Coprime monic square-free polynomials, by increasing multiplicity, whose powers multiply to
/// a multiple of `f`. A constant has none.
pub(crate) fn squarefree<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<Powers<F>> {
    if field.kind() == FieldKind::Rationals {
        let parts = integer_gcd::yun(&to_integers(field, f), context)?;
        let monic = |(part, power): &(IntPoly, u32)| (from_integers(field, part), *power);
        return Ok(parts.iter().map(monic).collect());
    }
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    sparsely(field, &[f], |ring, f| {
        multivariate::squarefree(ring, &f[0], context)
    })
}

/// The monic irreducible factors, by degree and then by coefficients. A constant has none.
pub(crate) fn factorize<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<Powers<F>> {
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    let mut factors = sparsely(field, &[f], |ring, f| {
        multivariate::factorize(ring, &f[0], context)
    })?;
    factors.sort_by_cached_key(|(factor, _)| {
        let keys = factor
            .coefficients()
            .iter()
            .rev()
            .map(|c| sort_key(field, c));
        (factor.degree(), keys.collect::<Vec<_>>())
    });
    Ok(factors)
}

/// Orders the prime field by value, and the other elements after it by their text.
pub(crate) fn sort_key<F: Field>(field: &F, a: &F::Elem) -> (String, Option<Rational>) {
    let (mut text, value) = (String::new(), field.lift(a));
    if value.is_none() {
        field.write(&mut text, a);
    }
    (text, value)
}

/// The irreducible factors of a monic separable polynomial that is not constant.
pub(super) fn split<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<Vec<UniPoly<F>>> {
    if f.degree() == 1 {
        return Ok(vec![f.clone()]);
    }
    match field.kind() {
        FieldKind::Rationals => {
            let factors = zassenhaus::factor(&to_integers(field, f), context)?;
            Ok(factors.iter().map(|g| from_integers(field, g)).collect())
        }
        FieldKind::SmallPrime(modulus) => {
            let residues = &PrimeField::new(modulus);
            let f = UniRing(residues).recast(field, f);
            let factors = if modulus.prime() == 2 && f.degree() <= berlekamp::LARGEST_DEGREE {
                berlekamp::factor(residues, &f, context)?
            } else {
                cantor_zassenhaus::factor(residues, &f, context)?
            };
            let recast = |g| UniRing(field).recast(residues, g);
            Ok(factors.iter().map(recast).collect())
        }
        FieldKind::General => {
            let any = &field.to_any();
            let f = UniRing(any).recast(field, f);
            let factors = match any.structure() {
                _ if structure::order(any).is_some() => {
                    cantor_zassenhaus::factor(any, &f, context)?
                }
                Structure::Algebraic(top) => trager::factor(top, &f, context)?,
                _ => factorize(any, &f, context)?
                    .into_iter()
                    .map(|g| g.0)
                    .collect(),
            };
            Ok(factors
                .iter()
                .map(|g| UniRing(field).recast(any, g))
                .collect())
        }
    }
}
