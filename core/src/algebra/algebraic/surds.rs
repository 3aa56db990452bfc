//! Roots of quadratics and quartics written with square roots, denested where that is possible.
//!
//! The formulas give a few candidates, among them all the roots. Floating point only picks the
//! one that is meant, and no form is given unless that choice is clear.

use num_complex::Complex64;

use crate::algebra::factor::univariate::rational_roots;
use crate::algebra::univariate::IntPoly;
use crate::arith::ball::Dyadic;
use crate::arith::big::{self, Abs, CheckedSqrt, Natural, One, Rational, Zero};
use crate::{Context, Result};

/// A longer form helps nobody.
const LONGEST: usize = 72;

/// Larger coefficients give only long forms, and could overflow floating point.
const MOST_BITS: u64 = 160;

/// Square factors are sought up to the square of this.
const TRIAL_DIVISORS: u32 = 2000;

/// A rational multiple of 1 or of a square root.
#[derive(Clone)]
struct Term {
    factor: Rational,
    /// Empty for 1.
    radical: String,
    /// The value of the radical.
    value: Complex64,
}

fn approximate(q: &Rational) -> f64 {
    num_traits::ToPrimitive::to_f64(&big::to_ratio(q)).unwrap_or(f64::NAN)
}

/// `(k, d)` with `|q| = k²·d` and `d` an integer without small square factors.
fn pull_out_squares(q: &Rational) -> (Rational, Natural) {
    let mut rest = q.numerator_ref() * q.denominator_ref();
    let (mut outside, mut inside) = (Natural::ONE, Natural::ONE);
    for divisor in (2..TRIAL_DIVISORS).map(Natural::from) {
        if rest < divisor {
            break;
        }
        while &rest % &divisor == 0u32 {
            rest /= &divisor;
            if &inside % &divisor == 0u32 {
                inside /= &divisor;
                outside *= &divisor;
            } else {
                inside *= &divisor;
            }
        }
    }
    match (&rest).checked_sqrt() {
        Some(root) => outside *= root,
        None => inside *= rest,
    }
    (
        Rational::from_naturals_ref(&outside, q.denominator_ref()),
        inside,
    )
}

impl Term {
    fn rational(factor: Rational) -> Self {
        Self {
            factor,
            radical: String::new(),
            value: Complex64::ONE,
        }
    }

    fn sqrt(q: &Rational) -> Self {
        let (factor, inside) = pull_out_squares(q);
        let magnitude = approximate(&(&inside).into()).sqrt();
        let (radical, value) = match (*q < 0, inside == 1u32) {
            (false, true) => (String::new(), Complex64::ONE),
            (true, true) => ("i".into(), Complex64::I),
            (false, false) => (format!("sqrt({inside})"), magnitude.into()),
            (true, false) => (format!("i*sqrt({inside})"), Complex64::I * magnitude),
        };
        Self {
            factor,
            radical,
            value,
        }
    }

    /// The square root of `constant + surd`, unless they nearly cancel.
    fn nested_sqrt(constant: Rational, surd: Self) -> Option<Self> {
        let terms = [Self::rational(constant), surd];
        let (radicand, scale) = evaluate(&terms);
        if radicand.norm() < 1e-4 * scale {
            return None;
        }
        let is_negative = radicand.im == 0.0 && radicand.re < 0.0;
        let denominator = Rational::from(big::common_denominator(terms.iter().map(|t| &t.factor)));
        let whole = terms
            .clone()
            .map(|term| (term.factor * &denominator).into_numerator());
        let (factor, _) = pull_out_squares(&(Rational::from(big::content(&whole)) / denominator));
        let inner = Rational::from(if is_negative { -1 } else { 1 }) / (&factor * &factor);
        let terms = terms.map(|term| term.times(&inner));
        let (prefix, unit) = if is_negative {
            ("i*", Complex64::I)
        } else {
            ("", Complex64::ONE)
        };
        Some(Self {
            factor,
            radical: format!("{prefix}sqrt({})", text(&terms)),
            value: unit * evaluate(&terms).0.sqrt(),
        })
    }

    fn times(&self, factor: &Rational) -> Self {
        Self {
            factor: &self.factor * factor,
            ..self.clone()
        }
    }
}

/// The sum, and the size that it would have if nothing cancelled.
fn evaluate(terms: &[Term]) -> (Complex64, f64) {
    let values = terms
        .iter()
        .map(|term| term.value * approximate(&term.factor));
    (values.clone().sum(), values.map(Complex64::norm).sum())
}

/// The sum over one denominator: the rational term, then real and imaginary roots by size.
fn text(terms: &[Term]) -> String {
    let mut terms: Vec<_> = terms.iter().filter(|term| term.factor != 0).collect();
    terms.sort_by_key(|term| {
        (
            term.radical.starts_with('i'),
            term.radical.len(),
            &term.radical,
        )
    });
    let denominator = big::common_denominator(terms.iter().map(|term| &term.factor));
    let mut sum = String::new();
    for term in &terms {
        let whole = &term.factor * Rational::from(&denominator);
        sum += if whole < 0 {
            "-"
        } else if sum.is_empty() {
            ""
        } else {
            "+"
        };
        sum += &match (whole.abs(), &*term.radical) {
            (whole, "") => whole.to_string(),
            (whole, radical) if whole == 1 => radical.into(),
            (whole, radical) => format!("{whole}*{radical}"),
        };
    }
    match terms.len() {
        _ if denominator == 1u32 => sum,
        1 => format!("{sum}/{denominator}"),
        _ => format!("({sum})/{denominator}"),
    }
}

/// The sums of the fixed terms and of the others with either sign.
fn with_signs(fixed: Vec<Term>, signed: impl IntoIterator<Item = Term>) -> Vec<Vec<Term>> {
    signed.into_iter().fold(vec![fixed], |sums, term| {
        let both = [term.times(&Rational::from(-1)), term];
        let extend = |sum: &Vec<Term>| both.clone().map(|term| [&sum[..], &[term]].concat());
        sums.iter().flat_map(extend).collect()
    })
}

/// Candidates for the roots of an irreducible `y⁴ + p·y² + q·y + r`, each plus `centre`. They are
/// `±√z₁ ± √z₂ ± √z₃` for the roots `z` of Euler's resolvent.
fn quartic(centre: Term, [r, q, p]: [&Rational; 3], context: &Context) -> Result<Vec<Vec<Term>>> {
    let over = |value: Rational, divisor: i32| value / Rational::from(divisor);
    let discriminant = p * p - r * Rational::from(4);
    let resolvent = [
        over(-(q * q), 64),
        over(discriminant.clone(), 16),
        over(p.clone(), 2),
        Rational::ONE,
    ];
    let roots = rational_roots::roots(IntPoly::from_fractions(&resolvent), context)?;
    let [z] = &roots[..] else {
        let surds = roots.iter().filter(|z| **z != 0).map(Term::sqrt);
        return Ok(with_signs(vec![centre], surds));
    };
    let mut candidates = Vec::new();
    for sign in [-1, 1].map(Rational::from) {
        let (outer, surd) = match *z == 0 {
            true => (
                Term::rational(Rational::ZERO),
                Term::sqrt(&over(discriminant.clone(), 4)),
            ),
            false => (Term::sqrt(z), Term::sqrt(z).times(&over(-q / z, 4))),
        };
        let Some(nested) = Term::nested_sqrt(over(-p, 2) - z, surd.times(&sign)) else {
            return Ok(Vec::new());
        };
        candidates.extend(with_signs(
            vec![centre.clone(), outer.times(&sign)],
            [nested],
        ));
    }
    Ok(candidates)
}

/// A short form of the root of an irreducible polynomial that `near` is very close to.
pub(super) fn closed_form(f: &IntPoly, near: &Dyadic, context: &Context) -> Result<Option<String>> {
    let degree = f.degree();
    if !matches!(degree, 2 | 4) || f.norm_bits() > MOST_BITS {
        return Ok(None);
    }
    let mut shifted = f.monic().into_coefficients();
    let centre = -&shifted[degree - 1] / Rational::from(degree);
    for start in 0..degree {
        for k in (start..degree).rev() {
            shifted[k] = &shifted[k] + &shifted[k + 1] * &centre;
        }
    }
    let centre = Term::rational(centre);
    let candidates = match degree {
        2 => with_signs(vec![centre], [Term::sqrt(&-&shifted[0])]),
        _ => quartic(centre, [0, 1, 2].map(|k| &shifted[k]), context)?,
    };
    let [re, im] = [near.real_fraction(), near.imaginary_part().real_fraction()];
    let target = Complex64::new(approximate(&re), approximate(&im));
    let is_near = |terms: &&Vec<Term>| {
        let (value, scale) = evaluate(terms);
        (value - target).norm() < 1e-10 * scale
    };
    // Without a rational root of the resolvent, the centre alone is left.
    Ok(
        match candidates.iter().filter(is_near).collect::<Vec<_>>()[..] {
            [terms] if terms.len() > 1 => Some(text(terms)).filter(|text| text.len() <= LONGEST),
            _ => None,
        },
    )
}
