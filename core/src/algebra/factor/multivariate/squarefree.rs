//! Square-free decomposition, by Musser's algorithm in one variable after the other.

use super::*;
use crate::algebra::extension::Flattening;
use crate::algebra::factor::univariate;
use crate::algebra::field::{FieldKind, structure};
use crate::algebra::univariate::UniRing;

/// A square-free divisor with its multiplicity.
pub(super) struct Part {
    pub poly: Any,
    pub power: u32,
    /// A variable by which no factor has the derivative zero; none if it is irreducible.
    pub separable_in: Option<usize>,
}

/// In characteristic p, `f` with its exponents divided by p, if they are multiples of it.
fn deflate(ring: &Ring<AnyField>, f: &Any) -> Option<Any> {
    let p = u32::try_from(ring.field().characteristic()).unwrap_or(u32::MAX);
    let is_inflated = f
        .monomials()
        .flat_map(Monomial::exponents)
        .all(|e| e % p == 0);
    let divide = |m: &Monomial| Monomial::collect(m.exponents().iter().map(|e| e / p));
    is_inflated.then(|| map_monomials(f, divide))
}

fn coefficient_roots(ring: &Ring<AnyField>, f: &Any, context: &Context) -> Result<Option<Any>> {
    let root = |(m, c): &(Monomial, _)| {
        Ok(structure::pth_root(ring.field(), c, context)?.map(|c| (m.clone(), c)))
    };
    let terms: Option<Vec<_>> = f.terms().iter().map(root).collect::<Result<_>>()?;
    Ok(terms.map(Poly::from_sorted))
}

/// In characteristic p, the polynomial whose p-th power is `f`, if there is one.
pub(crate) fn pth_root(ring: &Ring<AnyField>, f: &Any, context: &Context) -> Result<Option<Any>> {
    deflate(ring, f).map_or(Ok(None), |g| coefficient_roots(ring, &g, context))
}

/// Coprime parts whose powers multiply to a multiple of a non-zero `f`.
pub(super) fn parts(ring: &Ring<AnyField>, f: &Any, context: &Context) -> Result<Vec<Part>> {
    let (monomial, mut rest) = split_monomial(f);
    let mut parts = Vec::new();
    let mut push = |poly, power, separable_in| {
        parts.push(Part {
            poly,
            power,
            separable_in,
        })
    };
    for v in monomial.support() {
        push(ring.variable(v), monomial.exponents()[v], None);
    }
    if let [x] = ring.degrees(&rest).support().collect::<Vec<_>>()[..]
        && ring.field().kind() == FieldKind::Rationals
    {
        let line = UniRing(ring.field());
        for (part, power) in
            univariate::squarefree(ring.field(), &line.densify(&rest, x)?, context)?
        {
            push(line.sparsify(&part, ring, x), power, Some(x));
        }
        return Ok(parts);
    }
    // Factoring is easiest in a variable with a short leading coefficient and a low degree.
    let cost = |f: &Any, v| {
        (
            f.degree_in(v) > 1,
            leading_in(f, v).terms().len(),
            f.degree_in(v),
        )
    };
    loop {
        let degrees = ring.degrees(&rest);
        let mut variables: Vec<_> = degrees.support().collect();
        variables.sort_by_cached_key(|&v| cost(&rest, v));
        let mut slopes = variables.iter().map(|&v| (v, ring.derivative(&rest, v)));
        let Some((v, slope)) = slopes.find(|(_, slope)| !slope.is_zero()) else {
            break;
        };
        let repeated = gcd(ring, &rest, &slope, context)?;
        let (mut distinct, mut power) = (quotient(ring, &rest, &repeated, context)?, 1);
        rest = repeated;
        while !distinct.is_constant() {
            let repeated = gcd(ring, &distinct, &rest, context)?;
            let part = quotient(ring, &distinct, &repeated, context)?;
            if !part.is_constant() {
                push(part, power, Some(v));
            }
            rest = quotient(ring, &rest, &repeated, context)?;
            (distinct, power) = (repeated, power + 1);
        }
    }
    let Some(deflated) = (!rest.is_constant())
        .then(|| deflate(ring, &rest))
        .flatten()
    else {
        return Ok(parts);
    };
    let p = ring.field().characteristic() as u32;
    if let Some(root) = coefficient_roots(ring, &ring.monic(&deflated), context)? {
        for part in self::parts(ring, &root, context)? {
            push(part.poly, part.power * p, part.separable_in);
        }
        return Ok(parts);
    }
    // In an imperfect field, an irreducible g(x^p) is a p-th power or stays irreducible.
    for (factor, power) in factorize(ring, &deflated, context)? {
        match coefficient_roots(ring, &ring.monic(&factor), context)? {
            Some(root) => push(root, power * p, None),
            None => {
                let inflate = |m: &Monomial| Monomial::collect(m.exponents().iter().map(|e| e * p));
                push(map_monomials(&factor, inflate), power, None);
            }
        }
    }
    Ok(parts)
}

/// Runs a decomposition with the parameters as variables, if the field is one of functions.
pub(super) fn through_flat_ring(
    ring: &Ring<AnyField>,
    f: &Any,
    context: &Context,
    decompose: fn(&Ring<AnyField>, &Any, &Context) -> Result<Powers>,
) -> Result<Option<Powers>> {
    let Some(rings) = Flattening::of(ring) else {
        return Ok(None);
    };
    let powers = decompose(rings.flat(), &rings.to_flat(f)?.0, context)?.into_iter();
    Ok(Some(
        powers
            .map(|(g, e)| (ring.normalize(&rings.to_parametric(&g)), e))
            .collect(),
    ))
}

/// The square-free parts of a non-zero `f` at their standard scale, by increasing multiplicity.
pub(in crate::algebra::factor) fn squarefree(
    ring: &Ring<AnyField>,
    f: &Any,
    context: &Context,
) -> Result<Powers> {
    if let Some(powers) = through_flat_ring(ring, f, context, squarefree)? {
        return Ok(powers);
    }
    let mut parts = parts(ring, f, context)?;
    parts.sort_by_key(|part| part.power);
    let merge = |run: &[Part]| {
        let product = product(ring, run.iter().map(|part| &part.poly), context)?;
        Ok((ring.normalize(&product), run[0].power))
    };
    parts
        .chunk_by(|a, b| a.power == b.power)
        .map(merge)
        .collect()
}
