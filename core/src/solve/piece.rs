//! The points over Q in pieces: their conjugate classes, when finding those costs little.

use crate::algebra::factor::univariate;
use crate::algebra::field::{Field, Rationals};
use crate::algebra::poly::Poly;
use crate::algebra::univariate::{IntPoly, UniRing};
use crate::arith::big::{Integer, Natural, Rational};
use crate::groebner::Basis;
use crate::zerodim::{Parametrization, Representation};
use crate::{Context, Result};

/// Up to this many points, and this many bits in their polynomial, it is factorised.
pub(super) const MOST_POINTS: usize = 200;
const MOST_BITS: u64 = 250_000;

/// One class of conjugate points.
pub(super) struct Piece {
    /// Its polynomial is irreducible. It presents the points as simple, and may lack a form.
    pub parametrization: Parametrization,
    pub multiplicity: u64,
}

/// `f / g`, if that is a constant.
pub(super) fn constant_ratio(f: &(IntPoly, Natural), g: &(IntPoly, Natural)) -> Option<Rational> {
    let ((f, f_divisor), (g, g_divisor)) = (f, g);
    let (a, b) = (f.coefficient(g.degree()), g.leading());
    let mut powers = 0..=f.degree().max(g.degree());
    (powers.all(|k| f.coefficient(k) * b == g.coefficient(k) * a)).then(|| {
        Rational::from_integers(a * Integer::from(g_divisor), b * Integer::from(f_divisor))
    })
}

fn simple(
    form: &[i64],
    polynomial: IntPoly,
    mut fractions: Vec<(IntPoly, Natural)>,
) -> Parametrization {
    Parametrization {
        form: form.to_vec(),
        degree: polynomial.degree(),
        polynomial,
        denominator: fractions.remove(0),
        numerators: fractions,
    }
}

impl Piece {
    /// The classes of a small set of points.
    pub(super) fn split(whole: &Parametrization, context: &Context) -> Result<Option<Vec<Self>>> {
        let (polynomial, count) = (&whole.polynomial, whole.polynomial.degree());
        if count > MOST_POINTS || count as u64 * polynomial.norm_bits() > MOST_BITS {
            return Ok(None);
        }
        let leading = polynomial.leading().unsigned_abs_ref().clone();
        let slope = (polynomial.derivative(), leading);
        let mut pieces = Vec::new();
        for (factor, _) in univariate::factorize(&Rationals, &polynomial.monic(), context)? {
            let factor = IntPoly::from_fractions(factor.coefficients());
            let reduce = |(g, divisor): &(IntPoly, Natural)| {
                let (remainder, scale) = g.pseudo_remainder(&factor);
                (remainder, divisor * scale.unsigned_abs_ref())
            };
            let fractions = [&whole.denominator].into_iter().chain(&whole.numerators);
            let fractions: Vec<_> = fractions.map(reduce).collect();
            let multiplicity = constant_ratio(&fractions[0], &reduce(&slope));
            let Some(multiplicity) = multiplicity.and_then(|m| u64::try_from(&m).ok()) else {
                return Ok(None);
            };
            pieces.push(Self {
                parametrization: simple(&whole.form, factor, fractions),
                multiplicity,
            });
        }
        Ok(Some(pieces))
    }

    /// The points of a prime ideal over Q.
    pub(super) fn of_prime<F: Field>(
        prime: &Basis<F>,
        multiplicity: u64,
        context: &Context,
    ) -> Result<Self> {
        let (field, last) = (prime.ring().field(), prime.ring().variable_count() - 1);
        let found = Representation::of_radical(prime, context)?;
        let fraction = |f: &Poly<F>| {
            let dense = UniRing(&Rationals).recast(field, &UniRing(field).densify(f, last)?);
            Ok(IntPoly::clear_denominators(dense.coefficients()))
        };
        let fractions = [&found.denominator].into_iter().chain(&found.numerators);
        let fractions = fractions.map(fraction).collect::<Result<_>>()?;
        Ok(Self {
            parametrization: simple(&[], fraction(&found.polynomial)?.0, fractions),
            multiplicity,
        })
    }
}
