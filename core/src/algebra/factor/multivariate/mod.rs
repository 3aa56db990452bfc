//! Gcds and factors of sparse polynomials over any field.
//!
//! Both are interpolated from images in two variables, one variable after the other. Over Q and
//! number fields that happens modulo primes, over small finite fields in an extension, and over
//! rational functions with the parameters as further variables. Every result is checked exactly.

mod bivariate;
mod enlargement;
mod factorize;
mod gcd;
mod hensel;
mod lifting;
mod recombination;
mod series;
mod squarefree;
mod zippel;

use std::collections::BTreeMap;

pub(super) use bivariate::{Bivariate, Plane};
pub(super) use factorize::factorize;
pub(crate) use gcd::{gcd, gcd_of_all};
pub(crate) use squarefree::pth_root;
pub(super) use squarefree::squarefree;

use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::{Context, Error, Result};

/// A polynomial over a field chosen at run time.
pub(crate) type Any = Poly<AnyField>;

/// Polynomials with their multiplicities.
pub(super) type Powers = Vec<(Any, u32)>;

/// `f / g`, where `g` is known to divide `f`.
pub(crate) fn quotient(ring: &Ring<AnyField>, f: &Any, g: &Any, context: &Context) -> Result<Any> {
    let quotient = ring.exact_quotient(f, g, context)?;
    quotient.ok_or(Error::DivisionByZero)
}

/// The non-zero coefficients of `f` as a polynomial in one variable, by their power.
pub(super) fn coefficients_in<F: Field>(f: &Poly<F>, variable: usize) -> BTreeMap<u32, Poly<F>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (monomial, c) in f.terms() {
        let group = groups.entry(monomial.exponents()[variable]).or_default();
        group.push((monomial.with_exponent(variable, 0), c.clone()));
    }
    let groups = groups.into_iter();
    groups
        .map(|(e, terms)| (e, Poly::from_sorted(terms)))
        .collect()
}

/// The coefficient of the highest power of one variable.
pub(super) fn leading_in<F: Field>(f: &Poly<F>, variable: usize) -> Poly<F> {
    let degree = f.degree_in(variable);
    let terms = f
        .terms()
        .iter()
        .filter(|t| t.0.exponents()[variable] == degree);
    Poly::from_sorted(
        terms
            .map(|(m, c)| (m.with_exponent(variable, 0), c.clone()))
            .collect(),
    )
}

/// `f` with other coefficients, of which none is zero.
pub(super) fn map_coefficients<F: Field, G: Field>(
    f: &Poly<F>,
    image: impl Fn(&F::Elem) -> G::Elem,
) -> Poly<G> {
    Poly::from_sorted(
        f.terms()
            .iter()
            .map(|(m, c)| (m.clone(), image(c)))
            .collect(),
    )
}

/// A polynomial over the same field, held in another type.
pub(crate) fn recast<F: Field, G: Field>(source: &F, f: &Poly<F>, target: &G) -> Poly<G> {
    map_coefficients(f, |c| target.element(source.number(c.clone())))
}

/// `f` with other monomials, which stand in the same order.
fn map_monomials(f: &Any, image: impl Fn(&Monomial) -> Monomial) -> Any {
    Poly::from_sorted(
        f.terms()
            .iter()
            .map(|(m, c)| (image(m), c.clone()))
            .collect(),
    )
}

fn common_monomial(a: &Monomial, b: &Monomial) -> Monomial {
    a.without(&a.without(b))
}

/// The largest monomial that divides a non-zero `f`, and the quotient.
fn split_monomial(f: &Any) -> (Monomial, Any) {
    let first = f.terms()[0].0.clone();
    let common = f
        .monomials()
        .fold(first, |common, m| common_monomial(&common, m));
    let rest = map_monomials(f, |m| m.without(&common));
    (common, rest)
}

/// The product of several polynomials.
pub(super) fn product<'a>(
    ring: &Ring<AnyField>,
    factors: impl IntoIterator<Item = &'a Any>,
    context: &Context,
) -> Result<Any> {
    (factors.into_iter()).try_fold(ring.one(), |product, f| ring.mul(&product, f, context))
}
