//! Exact checks of a representation that was lifted from primes.

use num_bigint::BigInt;

use super::Parametrization;
use crate::algebra::factor::univariate::integer_gcd;
use crate::algebra::field::Rationals;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::IntPoly;
use crate::arith::big::{self, DivExact, Integer, Lcm};
use crate::{Context, Result};

/// For as many equations as variables, the product of their degrees. It bounds the sum of the
/// degrees of all components, so if that many points are known there is nothing else.
pub(super) fn bezout_bound(
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
) -> Option<BigInt> {
    let degrees: Vec<_> = generators.iter().filter_map(Poly::degree).collect();
    (degrees.len() == ring.variable_count())
        .then(|| degrees.into_iter().map(BigInt::from).product())
}

/// Whether each root gives a different point, and all of them satisfy the equations.
pub(super) fn verify_simple_points(
    found: &Parametrization,
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    context: &Context,
) -> Result<bool> {
    let f = &found.polynomial;
    let words = |g: &IntPoly| (g.degree() as u64 + 1) * (g.norm_bits() / 64 + 1);
    let division_work = |degree: u64| (words(f).saturating_mul(degree)).saturating_pow(2) / 32;
    let degrees = generators.iter().filter_map(Poly::degree);
    context.charge(degrees.map(division_work).fold(0, u64::saturating_add))?;

    let fractions = || found.numerators.iter().chain([&found.denominator]);
    let common = fractions().fold(found.denominator.1.clone(), |common, (_, divisor)| {
        common.lcm(divisor)
    });
    // Projective coordinates: the numerators, and last the denominator.
    let point: Vec<_> = fractions()
        .map(|(g, divisor)| g.scale(&(&common).div_exact(divisor).into()))
        .collect();
    let denominator = &point[found.numerators.len()];
    let vanishes = |g: IntPoly| Ok(g.exact_quotient(f, context)?.is_some());

    let form = point
        .iter()
        .zip(&found.form)
        .fold(IntPoly::default(), |sum, (g, &c)| {
            sum.add(&g.scale(&c.into()))
        });
    let root = denominator.mul(&IntPoly::new([0, 1].map(Integer::from)));
    let is_derivative = denominator.clone().primitive() == f.derivative().primitive();
    if !is_derivative
        || integer_gcd::gcd(f, denominator, context)?[0].degree() > 0
        || !vanishes(form.sub(&root))?
    {
        return Ok(false);
    }
    let generators: Vec<_> = generators.iter().map(|g| ring.normalize(g)).collect();
    for generator in ring.homogenize(&generators)?.1 {
        let mut sum = IntPoly::default();
        for (monomial, coefficient) in generator.terms() {
            let mut product = IntPoly::new([big::numerator(coefficient)]);
            for (coordinate, &exponent) in point.iter().zip(monomial.exponents()) {
                for _ in 0..exponent {
                    product = product.mul(coordinate);
                    context.charge(words(&product))?;
                }
            }
            sum = sum.add(&product);
        }
        if !vanishes(sum)? {
            return Ok(false);
        }
    }
    Ok(true)
}
