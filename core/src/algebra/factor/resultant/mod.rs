//! Resultants: by interpolation for few variables, and by subresultants for many.

mod interpolation;
mod subresultants;

use super::multivariate::{Any, coefficients_in, gcd, quotient, recast};
use crate::algebra::extension::Flattening;
use crate::algebra::field::{
    AnyField, Dynamic, Field, FieldKind, PrimeField, Rationals, structure,
};
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::steps::Algorithm;
use crate::arith::big::{Abs, Rational, SignificantBits};
use crate::modular::{Primes, Residues};
use crate::{Context, Error, Result};

/// The largest Sylvester matrix that is written out.
const MOST_ROWS: u64 = 2000;

/// The determinant of the Sylvester matrix in `x`; 0 if either polynomial is 0.
pub(crate) fn resultant(
    ring: &Ring<AnyField>,
    f: &Any,
    g: &Any,
    x: usize,
    context: &Context,
) -> Result<Any> {
    if f.is_zero() || g.is_zero() {
        return Ok(Poly::zero());
    }
    if context.wants_textbook(Algorithm::Resultant) {
        return Ok(subresultants::resultant(ring, [f, g], x, false, context)?.0);
    }
    let field = ring.field();
    // Scaling one polynomial scales the resultant by a power.
    let unscaled = |scaled: &Any, [s, t]: [_; 2]| {
        let powers = [(s, g), (t, f)].map(|(c, other)| field.pow(&c, other.degree_in(x).into()));
        Ok(ring.scale(scaled, &field.inverse(&field.mul(&powers[0], &powers[1]))?))
    };
    if let Some(rings) = Flattening::of(ring) {
        let ((a, s), (b, t)) = (rings.to_flat(f)?, rings.to_flat(g)?);
        return unscaled(
            &rings.to_parametric(&resultant(rings.flat(), &a, &b, x, context)?),
            [s, t],
        );
    }
    let plan = interpolation::Plan::new(ring, [f, g], x);
    let has_points = |plan: &interpolation::Plan| match structure::order(field) {
        Some(order) => order > plan.points_needed(),
        None => field.characteristic() == 0,
    };
    match (plan.filter(has_points), field.kind()) {
        (Some(plan), FieldKind::Rationals) => {
            let [s, t] = [f, g].map(|h| field.normalizer(&mut h.coefficients()));
            let (a, b) = (ring.scale(f, &s), ring.scale(g, &t));
            unscaled(&over_integers(ring, [&a, &b], &plan, context)?, [s, t])
        }
        (Some(plan), FieldKind::SmallPrime(prime)) => {
            let low = Ring::anonymous(PrimeField::new(prime), ring.order().clone());
            let [f, g] = [f, g].map(|h| recast(field, h, low.field()));
            Ok(recast(
                low.field(),
                &plan.run(&low, [&f, &g], context)?,
                field,
            ))
        }
        (Some(plan), FieldKind::General) => plan.run(ring, [f, g], context),
        (None, _) => Ok(subresultants::resultant(ring, [f, g], x, false, context)?.0),
    }
}

/// Collins's modular algorithm, with as many primes as Goldstein and Graham's bound asks for.
fn over_integers(
    ring: &Ring<AnyField>,
    inputs: [&Any; 2],
    plan: &interpolation::Plan,
    context: &Context,
) -> Result<Any> {
    let x = plan.eliminated();
    let squared_norm_bits = |h: &Any| {
        let magnitude = |c: &Any| {
            c.coefficients()
                .map(|a| Rationals.element(a.clone()).abs())
                .sum::<Rational>()
        };
        let squares = coefficients_in(h, x)
            .into_values()
            .map(|c| magnitude(&c) * magnitude(&c));
        squares.sum::<Rational>().numerator_ref().significant_bits()
    };
    let [m, n] = inputs.map(|h| u64::from(h.degree_in(x)));
    let bits = (n * squared_norm_bits(inputs[0]) + m * squared_norm_bits(inputs[1])) / 2 + 3;
    let (mut primes, mut residues) = (Primes::new(context.random(&inputs)), Residues::<_>::new());
    while residues.bits() <= bits {
        let prime = PrimeField::new(primes.draw());
        let low = Ring::anonymous(prime, ring.order().clone());
        let [f, g] = inputs.map(|h| {
            let residue = |c: &_| {
                prime
                    .embed(&Rationals.element(Clone::clone(c)))
                    .filter(|&r| r != 0)
            };
            Poly::from_sorted(
                h.terms()
                    .iter()
                    .filter_map(|(m, c)| Some((m.clone(), residue(c)?)))
                    .collect(),
            )
        });
        if [m, n] == [&f, &g].map(|h| u64::from(h.degree_in(x))) {
            residues.add(
                prime.modulus(),
                plan.run(&low, [&f, &g], context)?.into_terms(),
            );
        }
    }
    let terms = residues.integers(context)?.into_iter();
    Ok(ring.sum_of_terms(terms.map(|(m, c)| (m, Rationals.number(c.into())))))
}

/// The resultant `r`, then `u` and `v` with `u·f + v·g = r`, of lower degrees than `g` and `f`.
pub(super) fn bezout(
    ring: &Ring<AnyField>,
    f: &Any,
    g: &Any,
    x: usize,
    context: &Context,
) -> Result<[Any; 3]> {
    if f.is_zero() || g.is_zero() {
        return Ok(Default::default());
    }
    if f.degree_in(x) == 0 && g.degree_in(x) == 0 {
        let name = &ring.names()[x];
        return Err(Error::Invalid(format!(
            "`{name}` occurs in neither polynomial"
        )));
    }
    let (resultant, mut u) = subresultants::resultant(ring, [f, g], x, true, context)?;
    if resultant.is_zero() {
        u = quotient(ring, g, &gcd(ring, f, g, context)?, context)?;
    }
    let v = quotient(
        ring,
        &ring.sub(&resultant, &ring.mul(&u, f, context)?),
        g,
        context,
    )?;
    Ok([resultant, u, v])
}

/// The rows of the shifted coefficients of `f` and then of `g`, the highest power first.
pub(super) fn sylvester<F: Field>(f: &Poly<F>, g: &Poly<F>, x: usize) -> Result<Vec<Vec<Poly<F>>>> {
    let (m, n) = (f.degree_in(x), g.degree_in(x));
    if u64::from(m) + u64::from(n) > MOST_ROWS {
        return Err(Error::Limit(format!(
            "a Sylvester matrix has at most {MOST_ROWS} rows"
        )));
    }
    let mut rows = Vec::new();
    for (h, degree, count) in [(f, m, n), (g, n, m)] {
        let coefficients = coefficients_in(h, x);
        for shift in 0..count {
            let mut row = vec![Poly::zero(); (m + n) as usize];
            for (power, c) in &coefficients {
                row[(shift + degree - power) as usize] = c.clone();
            }
            rows.push(row);
        }
    }
    Ok(rows)
}
