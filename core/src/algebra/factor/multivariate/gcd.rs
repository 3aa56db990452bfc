//! The greatest common divisor, by Zippel's sparse modular algorithm.

use std::ops::{Div, Mul};

use super::enlargement::persist;
use super::zippel::{Interpolation, Point, SAMPLE_BITS};
use super::*;
use crate::algebra::extension::Flattening;
use crate::algebra::factor::number_field::{self, Image};
use crate::algebra::factor::univariate;
use crate::algebra::field::{FieldKind, PrimeField, structure};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::arith::big::Gcd;
use crate::runtime::context::Random;

/// The greatest common divisor at its standard scale; 0 if both are 0.
pub(crate) fn gcd(ring: &Ring<AnyField>, f: &Any, g: &Any, context: &Context) -> Result<Any> {
    if f.is_zero() || g.is_zero() {
        return Ok(ring.normalize(if f.is_zero() { g } else { f }));
    }
    if f.is_constant() || g.is_constant() {
        return Ok(ring.one());
    }
    let ((m, f), (n, g)) = (split_monomial(f), split_monomial(g));
    let gcd = ring.normalize(&without_monomials(ring, &f, &g, context)?);
    ring.mul_term(&gcd, &common_monomial(&m, &n), &ring.field().one())
}

/// The [`gcd`] of any number of polynomials.
pub(crate) fn gcd_of_all<'a>(
    ring: &Ring<AnyField>,
    all: impl IntoIterator<Item = &'a Any>,
    context: &Context,
) -> Result<Any> {
    let mut all: Vec<_> = all.into_iter().collect();
    all.sort_by_cached_key(|f| (f.terms().len(), f.degree()));
    let mut common = Poly::zero();
    for (index, f) in all.into_iter().enumerate() {
        if index < 2 || common.is_zero() || ring.exact_quotient(f, &common, context)?.is_none() {
            common = gcd(ring, &common, f, context)?;
        }
        if common == ring.one() {
            break;
        }
    }
    Ok(common)
}

/// Any multiple of the gcd of polynomials that no variable divides.
fn without_monomials(ring: &Ring<AnyField>, f: &Any, g: &Any, context: &Context) -> Result<Any> {
    let field = ring.field();
    let (a, b) = (ring.degrees(f), ring.degrees(g));
    if common_monomial(&a, &b).is_one() {
        return Ok(ring.one());
    }
    if f == g {
        return Ok(f.clone());
    }
    let strides = exponent_gcds(ring, [f, g]);
    if strides.iter().any(|&stride| stride > 1) {
        let rescale = |h: &Any, scale: fn(u32, u32) -> u32| {
            ring.sum_of_terms(h.terms().iter().map(|(m, c)| {
                let exponents = m.exponents().iter().zip(&strides);
                (
                    Monomial::collect(exponents.map(|(&e, &stride)| scale(e, stride.max(1)))),
                    c.clone(),
                )
            }))
        };
        let [f, g] = [f, g].map(|h| rescale(h, u32::div));
        return Ok(rescale(
            &without_monomials(ring, &f, &g, context)?,
            u32::mul,
        ));
    }
    if let Some(rings) = Flattening::of(ring) {
        let gcd = gcd(
            rings.flat(),
            &rings.to_flat(f)?.0,
            &rings.to_flat(g)?.0,
            context,
        )?;
        return Ok(rings.to_parametric(&gcd));
    }
    let variables: Vec<_> = a.lcm(&b).support().collect();
    let is_number_field = structure::is_number_field(field);
    if let [x] = variables[..]
        && (field.kind() == FieldKind::Rationals || !is_number_field)
    {
        let line = UniRing(field);
        let (f, g) = (line.densify(f, x)?, line.densify(g, x)?);
        let gcd = match field.kind() {
            FieldKind::General => line.euclid(&f, &g, context)?,
            _ => univariate::gcd(field, &f, &g, context)?,
        };
        return Ok(line.sparsify(&gcd, ring, x));
    }
    if let Some(&v) = variables
        .iter()
        .find(|&&v| a.exponents()[v].min(b.exponents()[v]) == 0)
    {
        return free_of(ring, f, g, v, context);
    }
    let found = if is_number_field {
        let image = |low: &Ring<AnyField>, inputs: &[Any]| {
            let gcd = low.monic(&gcd(low, &inputs[0], &inputs[1], context)?);
            Ok(Image::Found(
                gcd.degree().ok_or(Error::DivisionByZero)?,
                vec![gcd],
            ))
        };
        let accept = |found: &[Any]| divides_both(ring, &found[0], [f, g], context);
        number_field::lift(ring, &[f, g], context, image, accept)?
    } else {
        Some(persist(
            ring,
            &[f, g],
            context,
            |ring, inputs, tries, random| {
                let gcd = attempt(
                    ring,
                    [inputs[0], inputs[1]],
                    &variables,
                    tries,
                    random,
                    context,
                )?;
                Ok(vec![ring.monic(&gcd)])
            },
        )?)
    };
    found
        .and_then(|mut found| found.pop())
        .ok_or(Error::DivisionByZero)
}

/// For each variable, the gcd of its exponents.
fn exponent_gcds(ring: &Ring<AnyField>, all: [&Any; 2]) -> Vec<u32> {
    let mut strides = vec![0; ring.variable_count()];
    for monomial in all.into_iter().flat_map(Poly::monomials) {
        for (stride, &e) in strides
            .iter_mut()
            .zip(monomial.exponents())
            .filter(|s| *s.0 != 1)
        {
            *stride = e.gcd(*stride);
        }
    }
    strides
}

fn divides_both(
    ring: &Ring<AnyField>,
    d: &Any,
    [f, g]: [&Any; 2],
    context: &Context,
) -> Result<bool> {
    let divides = |h| Ok(ring.exact_quotient(h, d, context)?.is_some());
    Ok(d.is_constant() || (divides(f)? && divides(g)?))
}

/// The largest common divisor in which a variable does not occur.
fn free_of(
    ring: &Ring<AnyField>,
    f: &Any,
    g: &Any,
    variable: usize,
    context: &Context,
) -> Result<Any> {
    let [f, g] = [f, g].map(|h| coefficients_in(h, variable));
    gcd_of_all(ring, f.values().chain(g.values()), context)
}

/// One try at the gcd. Bad luck is a division by zero.
fn attempt(
    ring: &Ring<AnyField>,
    [f, g]: [&Any; 2],
    variables: &[usize],
    tries: u32,
    random: &mut Random,
    context: &Context,
) -> Result<Any> {
    let field = ring.field();
    let degrees = ring.degrees(f).lcm(&ring.degrees(g));
    let anchor = Point::random(field, &degrees, SAMPLE_BITS + tries, random);
    // Where a leading coefficient survives, the gcd of the images bounds the degree.
    let mut bounds = vec![0; ring.variable_count()];
    for &v in variables {
        let (a, b) = (anchor.on_line(f, v)?, anchor.on_line(g, v)?);
        if a.degree() < f.degree_in(v) as usize || b.degree() < g.degree_in(v) as usize {
            return Err(Error::DivisionByZero);
        }
        bounds[v] = univariate::gcd(field, &a, &b, context)?.degree() as u32;
        if bounds[v] == 0 {
            return free_of(ring, f, g, v, context);
        }
    }
    for (candidate, other) in [(f, g), (g, f)] {
        if ring.degrees(candidate).exponents() == bounds
            && ring.exact_quotient(other, candidate, context)?.is_some()
        {
            return Ok(candidate.clone());
        }
    }
    let cost = |&v: &usize| {
        let terms = leading_in(f, v)
            .terms()
            .len()
            .min(leading_in(g, v).terms().len());
        (terms, std::cmp::Reverse(bounds[v]))
    };
    let x = variables.iter().copied().min_by_key(cost).unwrap_or(0);
    // The images are scaled to this leading coefficient, a multiple of the gcd's own.
    let scale = gcd(ring, &leading_in(f, x), &leading_in(g, x), context)?;
    let inputs = [f.clone(), g.clone(), scale];
    let scaled = if let FieldKind::SmallPrime(prime) = field.kind() {
        let low = Ring::anonymous(PrimeField::new(prime), ring.order().clone());
        let inputs = inputs.each_ref().map(|h| recast(field, h, low.field()));
        let anchor = anchor.recast(low.field(), &degrees);
        let scaled = interpolate(&low, &inputs, x, &bounds, &anchor, random, context)?;
        recast(low.field(), &scaled, field)
    } else {
        interpolate(ring, &inputs, x, &bounds, &anchor, random, context)?
    };
    let content = gcd_of_all(ring, coefficients_in(&scaled, x).values(), context)?;
    let mut gcd = quotient(ring, &scaled, &content, context)?;
    if gcd.degree_in(x) != bounds[x] || !divides_both(ring, &gcd, [f, g], context)? {
        return Err(Error::DivisionByZero);
    }
    if ring.degrees(&gcd).exponents() != bounds {
        gcd = ring.mul(&gcd, &free_of(ring, f, g, x, context)?, context)?;
    }
    Ok(gcd)
}

/// The gcd of the first two inputs that has the third as its leading coefficient in `x`.
fn interpolate<F: Field>(
    ring: &Ring<F>,
    inputs: &[Poly<F>; 3],
    x: usize,
    bounds: &[u32],
    anchor: &Point<F>,
    random: &mut Random,
    context: &Context,
) -> Result<Poly<F>> {
    let (field, degree) = (ring.field(), bounds[x] as usize);
    let (line, plane) = (UniRing(field), Plane(field));
    let scaled_gcd = |[f, g, scale]: [UniPoly<F>; 3]| {
        let gcd = line.mul(&line.euclid(&f, &g, context)?, &scale);
        (gcd.degree() == degree)
            .then_some(gcd)
            .ok_or(Error::DivisionByZero)
    };
    let [f, g, scale] = inputs.each_ref().map(|h| anchor.on_line(h, x));
    let start = scaled_gcd([f?, g?, scale?])?;
    let mut nodes_random = context.random(&anchor.values);
    let mut imager = |y: usize, images: &[Bivariate<F>], starts: &[UniPoly<F>]| {
        let most = (images[0].len().min(images[1].len())).min(bounds[y] as usize + images[2].len());
        let (mut nodes, mut values) = (
            vec![anchor.values[y].clone()],
            vec![line.padded(&starts[0], degree + 1)],
        );
        let mut misses = 0;
        while nodes.len() < most {
            let node = structure::sample(field, SAMPLE_BITS + misses as u32, &mut nodes_random);
            match scaled_gcd([0, 1, 2].map(|i| plane.evaluate(&images[i], &node))) {
                Ok(gcd) if !nodes.contains(&node) => {
                    nodes.push(node);
                    values.push(gcd.into_coefficients());
                }
                Ok(_) | Err(Error::DivisionByZero) if misses < 4 + nodes.len() => misses += 1,
                Ok(_) => return Err(Error::DivisionByZero),
                Err(error) => return Err(error),
            }
        }
        let mut image = plane.zeros(most, degree + 1);
        line.lagrange(&nodes, context, |k, basis, weight| {
            for (row, c) in image.iter_mut().zip(basis) {
                field.add_combination(row, &[field.mul(c, &weight)], &[&values[k]]);
            }
        })?;
        Ok(vec![image])
    };
    let others: Vec<_> = (0..bounds.len())
        .filter(|&v| v != x && bounds[v] > 0)
        .collect();
    let task = Interpolation {
        ring,
        inputs,
        x,
        anchor,
        context,
    };
    Ok(task
        .run(&[start], &others, random, &mut imager)?
        .swap_remove(0))
}
