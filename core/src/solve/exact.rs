//! Exact coordinates: the minimal polynomial of each, and which of its roots it is.

use super::numeric::{self, Found};
use super::piece::{constant_ratio, roots_of};
use super::surds::closed_form;
use super::{Options, Root};
use crate::algebra::field::{Field, Rationals};
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::univariate::{IntPoly, UniRing};
use crate::arith::ball::Ball;
use crate::arith::big::{self, Integer, Natural, One};
use crate::groebner::Basis;
use crate::zerodim::job::{Job, Lists};
use crate::zerodim::{Algebra, Parametrization};
use crate::{Context, Result};

/// A class is described if its size cubed, times the bits of a coefficient, is below this.
const MOST_WORK: u64 = 1_000_000;

/// The roots of a minimal polynomial are ordered by this many digits.
const ORDERING_DIGITS: usize = 30;

/// The basis is the polynomial of a class, and the inputs are a numerator and the denominator.
struct MinimalPolynomial;

impl Job for MinimalPolynomial {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (ring, line) = (basis.ring(), UniRing(basis.ring().field()));
        let modulus = line.densify(&basis.polys()[0], 0)?;
        let words: u64 = inputs[1].coefficients().map(|c| line.0.size(c)).sum();
        context.charge(words * (modulus.degree() as u64).pow(5))?;
        let (gcd, inverse) = line.half_bezout(&line.densify(&inputs[1], 0)?, &modulus, context)?;
        if gcd.degree() > 0 {
            return Err(crate::Error::UnluckyPrime);
        }
        let value = line.mul_mod(&line.densify(&inputs[0], 0)?, &inverse, &modulus)?;
        let powers = Algebra::new(basis, context)?.powers(&line.sparsify(&value, ring, 0))?;
        Ok(vec![vec![line.sparsify(
            &powers.minimal_polynomial,
            ring,
            0,
        )]])
    }
}

/// The minimal polynomial of `top / bottom` modulo `modulus`, proved.
fn minimal_polynomial(
    [top, bottom, modulus]: [&IntPoly; 3],
    context: &Context,
) -> Result<Option<IntPoly>> {
    let (ring, line) = (
        Ring::anonymous(Rationals, MonomialOrder::lex(1)),
        UniRing(&Rationals),
    );
    let sparse = |f: &IntPoly| {
        line.sparsify(
            &line.poly(f.coefficients().iter().map(Into::into)),
            &ring,
            0,
        )
    };
    let (basis, inputs) = (
        Basis::from_reduced(&ring, vec![sparse(modulus)]),
        [top, bottom].map(sparse),
    );
    let uncertified = context.clone().with_certify(false);
    let (lists, doubts) = uncertified.weigh(|c| MinimalPolynomial.perform(&basis, &inputs, c))?;
    let minimal = IntPoly::from_fractions(line.densify(&lists[0][0], 0)?.coefficients());
    if doubts.is_empty() {
        return Ok(Some(minimal));
    }
    // No lower degree serves modulo the primes, so it is minimal if it vanishes.
    let (mut sum, mut power) = (IntPoly::default(), IntPoly::new([Integer::ONE]));
    for coefficient in minimal.coefficients().iter().rev() {
        context.check()?;
        sum = sum.mul(top).add(&power.scale(coefficient));
        power = power.mul(bottom);
    }
    Ok(sum.exact_quotient(modulus, context)?.map(|_| minimal))
}

fn may_meet(a: &Ball, b: &Ball) -> bool {
    a.center.sub(&b.center).log() <= a.radius.max(b.radius) + 1
}

/// Adds what is known exactly to the points of one class.
pub(super) fn describe(
    class: &Parametrization,
    points: &mut [Found],
    context: &Context,
) -> Result<()> {
    let (modulus, size) = (&class.polynomial, class.polynomial.degree() as u64);
    let bits = modulus.norm_bits().max(class.denominator.0.norm_bits());
    if points.is_empty() || size.pow(3) * bits > MOST_WORK {
        return Ok(());
    }
    for (variable, numerator) in class.numerators.iter().enumerate() {
        if constant_ratio(numerator, &class.denominator).is_some() {
            continue;
        }
        let cross = |(f, _): &(IntPoly, _), (_, divisor): &(_, Natural)| f.scale(&divisor.into());
        let (top, bottom) = (
            cross(numerator, &class.denominator),
            cross(&class.denominator, numerator),
        );
        let Some(minimal) = minimal_polynomial([&top, &bottom, modulus], context)? else {
            continue;
        };
        let options = Options {
            digits: ORDERING_DIGITS,
            ..Options::default()
        };
        let (mut roots, _) = numeric::points(&roots_of(&minimal), &options, context)?;
        numeric::sort(&mut roots);
        let roots: Vec<_> = (roots
            .iter()
            .filter_map(|root| root.coordinates[0].disc.as_ref()))
        .collect();
        for coordinate in points
            .iter_mut()
            .map(|point| &mut point.coordinates[variable])
        {
            let meets = |&k: &usize| {
                coordinate
                    .disc
                    .as_ref()
                    .is_some_and(|d| may_meet(d, roots[k]))
            };
            // The coordinate is one of the roots, so a single candidate is the right one.
            if let [index] = (0..roots.len()).filter(meets).collect::<Vec<_>>()[..] {
                coordinate.closed_form = closed_form(&minimal, &roots[index].center, context)?;
                coordinate.root = Some(Root {
                    polynomial: minimal.coefficients().iter().map(big::to_bigint).collect(),
                    number: index + 1,
                });
            }
        }
    }
    Ok(())
}
