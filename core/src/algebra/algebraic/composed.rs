//! The polynomials whose roots are the sums or the products of the roots of two others, from their
//! power sums (Bostan, Flajolet, Salvy and Schost).

use super::characteristic::with_power_sums;
use crate::algebra::field::Rationals;
use crate::algebra::univariate::IntPoly;
use crate::arith::big::{DivExact, Integer, One, Rational};
use crate::{Context, Error, Result};

/// Beyond this degree, factorising the result would take hours.
const MOST_DEGREE: usize = 1500;

/// Counts the work of making and factorising a polynomial of this size.
pub(super) fn afford(degree: usize, bits: u64, context: &Context) -> Result<()> {
    context.charge(
        (degree as u64)
            .saturating_pow(2)
            .saturating_mul(8 + bits / 64),
    )?;
    match degree <= MOST_DEGREE {
        true => Ok(()),
        false => Err(Error::Limit(format!(
            "the exact answer needs a number field of degree up to {degree}, and the limit is {MOST_DEGREE}"
        ))),
    }
}

fn result_degree(f: &IntPoly, g: &IntPoly, context: &Context) -> Result<usize> {
    let bits = f.norm_bits() * g.degree() as u64 + g.norm_bits() * f.degree() as u64;
    let degree = f.degree() * g.degree();
    afford(degree, bits + degree as u64, context)?;
    Ok(degree)
}

/// The power sums up to the `last` of the roots times `factor` and the leading coefficient, which
/// makes them algebraic integers.
pub(super) fn power_sums(
    f: &IntPoly,
    factor: &Integer,
    last: usize,
    context: &Context,
) -> Result<Vec<Integer>> {
    let (degree, step) = (f.degree(), factor * f.leading());
    let mut weight = factor.clone();
    let mut falling = Vec::new();
    for coefficient in f.coefficients().iter().rev().skip(1) {
        falling.push(coefficient * &weight);
        weight *= &step;
    }
    let mut sums = vec![Integer::from(degree)];
    for k in 1..=last {
        context.check()?;
        let others = falling.iter().zip(sums[1..].iter().rev());
        let own = falling.get(k - 1).map(|c| c * Integer::from(k));
        sums.push(-others.map(|(c, sum)| c * sum).chain(own).sum::<Integer>());
    }
    Ok(sums)
}

/// The polynomial whose roots, times `scale`, have these power sums.
fn unscaled(sums: Vec<Integer>, scale: &Integer) -> Result<IntPoly> {
    let sums: Vec<_> = sums.into_iter().map(Rational::from).collect();
    let mut coefficients = with_power_sums(&Rationals, &sums)?.into_coefficients();
    let (scale, mut weight) = (Rational::from(scale), Rational::ONE);
    for coefficient in &mut coefficients {
        *coefficient *= &weight;
        weight *= &scale;
    }
    Ok(IntPoly::from_fractions(&coefficients))
}

pub(super) fn sum(f: &IntPoly, g: &IntPoly, context: &Context) -> Result<IntPoly> {
    let degree = result_degree(f, g, context)?;
    let left = power_sums(f, g.leading(), degree, context)?;
    let right = power_sums(g, f.leading(), degree, context)?;
    let mut sums = Vec::new();
    for k in 0..=degree {
        context.check()?;
        let (mut binomial, mut sum) = (Integer::ONE, Integer::default());
        for j in 0..=k {
            sum += &binomial * &left[j] * &right[k - j];
            binomial = (binomial * Integer::from(k - j)).div_exact(Integer::from(j + 1));
        }
        sums.push(sum);
    }
    unscaled(sums, &(f.leading() * g.leading()))
}

pub(super) fn product(f: &IntPoly, g: &IntPoly, context: &Context) -> Result<IntPoly> {
    let degree = result_degree(f, g, context)?;
    let [left, right] = [f, g].map(|h| power_sums(h, &Integer::ONE, degree, context));
    let sums = left?.into_iter().zip(right?).map(|(a, b)| a * b).collect();
    unscaled(sums, &(f.leading() * g.leading()))
}

/// `f(T^index)`.
pub(super) fn root(f: &IntPoly, index: u32, context: &Context) -> Result<IntPoly> {
    let (step, degree) = (index as usize, f.degree() * index as usize);
    afford(degree, f.norm_bits(), context)?;
    let coefficient = |k: usize| match k % step {
        0 => f.coefficient(k / step).clone(),
        _ => Integer::default(),
    };
    Ok(IntPoly::new((0..=degree).map(coefficient)))
}
