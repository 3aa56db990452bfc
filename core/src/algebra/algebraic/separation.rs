//! Liouville's inequality: a number of degree `d` and logarithmic Weil height `h` is 0, or at
//! least `2^(-d·h)` in modulus. So enough digits prove a zero, without any minimal polynomial.

use super::element::Element;
use super::number::{AlgebraicNumber, Step};
use crate::arith::big::SignificantBits;
use crate::{Context, Result};

/// The height of a leaf comes from its minimal polynomial, which is cheap up to this degree.
pub(super) const MODEST_DEGREE: usize = 64;

/// A bound on the degree of the field of these generators. Each further root of one polynomial
/// has one conjugate fewer.
fn field_degree<'a>(elements: impl IntoIterator<Item = &'a Element>) -> f64 {
    let (mut distinct, mut degree) = (Vec::<&Element>::new(), 1.0);
    for a in elements {
        if degree < f64::INFINITY && !distinct.iter().any(|b| a.has_generator_of(b)) {
            let taken = distinct.iter().filter(|b| a.has_polynomial_of(b)).count();
            degree *= (a.set.degree() - taken) as f64;
            distinct.push(a);
        }
    }
    degree
}

pub(super) fn elements(program: &[Step<usize>]) -> impl Iterator<Item = &Element> {
    program.iter().filter_map(|step| match step {
        Step::Element(a) => Some(a),
        _ => None,
    })
}

fn radical_degree(program: &[Step<usize>]) -> f64 {
    let index = |step: &Step<usize>| match step {
        Step::Root(_, index) => f64::from(*index),
        _ => 1.0,
    };
    program.iter().map(index).product()
}

/// A bound on the degree of a program's value.
pub(super) fn degree(program: &[Step<usize>]) -> f64 {
    field_degree(elements(program)) * radical_degree(program)
}

/// `b` such that the value of a program is 0 if it is below `2^-b`. It may be infinite.
pub(super) fn separating_bits(program: &[Step<usize>], context: &Context) -> Result<f64> {
    if elements(program).any(|a| a.set.degree() > MODEST_DEGREE) {
        return Ok(f64::INFINITY);
    }
    let (mut heights, mut roots) = (Vec::<f64>::new(), Vec::new());
    for step in program {
        heights.push(match step.map(|&k| heights[k], Clone::clone) {
            Step::Rational(q) => {
                let longer = q.numerator_ref().max(q.denominator_ref());
                (longer - crate::arith::big::Natural::from(1u32)).significant_bits() as f64
            }
            Step::Element(a) => {
                let root = AlgebraicNumber::from(a).minimal_root(context)?;
                // By Landau's inequality, the Mahler measure is at most the norm.
                let minimal = root.own_polynomial();
                roots.extend(root.element().cloned());
                minimal.norm_bits() as f64 / minimal.degree() as f64
            }
            Step::Sum([a, b]) => a + b + 1.0,
            Step::Product([a, b]) => a + b,
            Step::Inverse(a) => a,
            Step::Root(a, index) => a / f64::from(index),
        });
    }
    let degree = degree(program).min(field_degree(&roots) * radical_degree(program));
    Ok(degree * (heights[program.len() - 1] + 1.0))
}
