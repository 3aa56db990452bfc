//! Results over Q and number fields from their images modulo primes.
//!
//! Modulo a prime, a number field is a product of fields. The algorithms treat it as one field,
//! and the rare prime at which they meet a zero divisor is passed over.

use super::multivariate::Any;
use crate::algebra::extension::Extension;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number, PrimeField, Rationals};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::univariate::UniRing;
use crate::arith::big::Rational;
use crate::modular::{Primes, Residues};
use crate::{Context, Error, Result};

/// The dimension of a tower over its prime field.
pub(crate) fn degree(field: &AnyField) -> usize {
    match field.structure() {
        Structure::Algebraic(top) => top.degree() * degree(top.base()),
        _ => 1,
    }
}

/// Shows `visit` the coordinates of `a` over the prime field, with their places from `start` on.
fn visit_coordinates(
    field: &AnyField,
    a: &Number,
    start: usize,
    visit: &mut impl FnMut(usize, &Number),
) {
    let Structure::Algebraic(top) = field.structure() else {
        return visit(start, a);
    };
    let stride = degree(top.base());
    for (k, c) in top.element(a.clone()).coordinates().iter().enumerate() {
        visit_coordinates(top.base(), c, start + k * stride, visit);
    }
}

fn from_coordinates(field: &AnyField, coordinates: &[Rational]) -> Number {
    let Structure::Algebraic(top) = field.structure() else {
        return Rationals.number(coordinates[0].clone());
    };
    let parts = coordinates.chunks(degree(top.base()));
    top.number(top.with_coordinates(parts.map(|part| from_coordinates(top.base(), part))))
}

fn reduce_field(field: &AnyField, prime: &PrimeField) -> Result<AnyField> {
    let Structure::Algebraic(top) = field.structure() else {
        return Ok(prime.to_any());
    };
    let base = reduce_field(top.base(), prime)?;
    let modulus = top
        .modulus()
        .coefficients()
        .iter()
        .map(|c| reduce(top.base(), &base, c));
    let modulus = UniRing(&base).poly(modulus.collect::<Result<Vec<_>>>()?);
    Ok(Extension::new(&base, top.name(), &modulus).to_any())
}

fn reduce(field: &AnyField, image: &AnyField, a: &Number) -> Result<Number> {
    let (Structure::Algebraic(top), Structure::Algebraic(low)) =
        (field.structure(), image.structure())
    else {
        return image
            .embed(&Rationals.element(a.clone()))
            .ok_or(Error::DivisionByZero);
    };
    let a = top.element(a.clone());
    let coordinates = a
        .coordinates()
        .iter()
        .map(|c| reduce(top.base(), low.base(), c));
    Ok(low.number(low.with_coordinates(coordinates.collect::<Result<Vec<_>>>()?)))
}

/// What became of the computation modulo one prime.
pub(super) enum Image {
    /// Polynomials with a rank, which is higher for an unlucky prime.
    Found(u64, Vec<Any>),
    /// The computation is not worth trying again.
    Hopeless,
}

/// Lifts the polynomials that `image` computes from the inputs modulo primes, until `accept`
/// finds them right. The primes keep the leading terms of the inputs.
pub(super) fn lift(
    ring: &Ring<AnyField>,
    inputs: &[&Any],
    context: &Context,
    mut image: impl FnMut(&Ring<AnyField>, &[Any]) -> Result<Image>,
    mut accept: impl FnMut(&[Any]) -> Result<bool>,
) -> Result<Option<Vec<Any>>> {
    let (field, mut lifted) = (ring.field(), Residues::new());
    let mut primes = Primes::new(context.random(&inputs));
    loop {
        let prime = PrimeField::new(primes.draw());
        context.check()?;
        let mut attempt = || {
            let low = Ring::anonymous(reduce_field(field, &prime)?, ring.order().clone());
            let mut reduced = Vec::new();
            for f in inputs {
                let terms = f
                    .terms()
                    .iter()
                    .map(|(m, c)| Ok((m.clone(), reduce(field, low.field(), c)?)));
                let mut terms = terms.collect::<Result<Vec<_>>>()?;
                if let Some((_, leading)) = terms.first() {
                    low.field().inverse(leading)?;
                }
                terms.retain(|term| !low.field().is_zero(&term.1));
                reduced.push(Poly::from_sorted(terms));
            }
            Ok((image(&low, &reduced)?, low))
        };
        let (rank, images, low) = match attempt() {
            Ok((Image::Found(rank, images), low)) => (rank, images, low),
            Ok((Image::Hopeless, _)) => return Ok(None),
            Err(Error::DivisionByZero) => continue,
            Err(error) => return Err(error),
        };
        let mut residues = Vec::new();
        for (index, f) in images.iter().enumerate() {
            for (monomial, c) in f.terms() {
                visit_coordinates(low.field(), c, 0, &mut |place, c| {
                    residues.push(((index, monomial.clone(), place), prime.element(c.clone())));
                });
            }
        }
        lifted.add_ranked(prime.modulus(), rank, residues);
        if let Some(row) = lifted.candidate(context)? {
            let fractions = lifted.keys().iter().cloned().zip(row.fractions()).collect();
            let candidates = assemble(ring, images.len(), fractions);
            if accept(&candidates)? {
                return Ok(Some(candidates));
            }
        }
    }
}

fn assemble(
    ring: &Ring<AnyField>,
    count: usize,
    mut fractions: Vec<((usize, Monomial, usize), Rational)>,
) -> Vec<Any> {
    fractions
        .sort_by(|(a, _), (b, _)| a.0.cmp(&b.0).then_with(|| ring.order().compare(&b.1, &a.1)));
    let mut terms = vec![Vec::new(); count];
    for run in fractions.chunk_by_mut(|(a, _), (b, _)| (a.0, &a.1) == (b.0, &b.1)) {
        let mut coordinates = vec![Rational::default(); degree(ring.field())];
        for ((_, _, place), value) in run.iter_mut() {
            coordinates[*place] = std::mem::take(value);
        }
        let (index, monomial, _) = &run[0].0;
        terms[*index].push((
            monomial.clone(),
            from_coordinates(ring.field(), &coordinates),
        ));
    }
    terms.into_iter().map(|t| ring.sum_of_terms(t)).collect()
}

/// The inverse of a non-zero element.
pub(crate) fn inverse(field: &AnyField, a: &Number, context: &Context) -> Result<Number> {
    let ring = Ring::anonymous(field.clone(), MonomialOrder::lex(1));
    let image = |low: &Ring<AnyField>, a: &[Any]| {
        Ok(Image::Found(
            0,
            vec![low.constant(low.field().inverse(&a[0].terms()[0].1)?)],
        ))
    };
    let accept = |b: &[Any]| Ok(ring.scale(&b[0], a) == ring.one());
    let inverse = lift(&ring, &[&ring.constant(a.clone())], context, image, accept)?;
    let inverse = inverse.and_then(|found| found[0].leading_coefficient().cloned());
    inverse.ok_or(Error::DivisionByZero)
}

/// The `u` of least degree with `u·f = 1` modulo `g`, for coprime polynomials in `x` over any field.
pub(super) fn inverse_modulo(
    ring: &Ring<AnyField>,
    f: &Any,
    g: &Any,
    x: usize,
    context: &Context,
) -> Result<Any> {
    let line = UniRing(ring.field());
    if g.is_constant() && !g.is_zero() {
        return Ok(Poly::zero());
    }
    if g.is_zero() || !crate::algebra::field::structure::is_number_field(ring.field()) {
        let (gcd, u) = line.half_bezout(&line.densify(f, x)?, &line.densify(g, x)?, context)?;
        return (gcd.degree() == 0)
            .then(|| line.sparsify(&u, ring, x))
            .ok_or(Error::DivisionByZero);
    }
    let image = |low: &Ring<AnyField>, inputs: &[Any]| {
        Ok(Image::Found(
            0,
            vec![inverse_modulo(low, &inputs[0], &inputs[1], x, context)?],
        ))
    };
    let accept = |u: &[Any]| {
        let excess = ring.sub(&ring.mul(&u[0], f, context)?, &ring.one());
        Ok(ring.exact_quotient(&excess, g, context)?.is_some())
    };
    let found = lift(ring, &[f, g], context, image, accept)?;
    found
        .and_then(|mut found| found.pop())
        .ok_or(Error::DivisionByZero)
}
