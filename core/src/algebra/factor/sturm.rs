//! Sturm sequences, and the number of real roots in an interval.

use std::cmp::Ordering;

use num_rational::BigRational;

use super::sole_variable;
use crate::algebra::field::{Field, FieldKind, Rationals};
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::{IntPoly, UniRing};
use crate::arith::big::{self, Abs, Integer, One, Zero};
use crate::{Context, Error, Result};

/// Without content, and with the same signs.
fn shrink(f: IntPoly) -> IntPoly {
    let sign = Integer::from(if *f.leading() < 0 { -1 } else { 1 });
    f.primitive().scale(&sign)
}

/// `f`, its derivative and the negated remainders, all divided by the last of them.
fn sequence(f: IntPoly, context: &Context) -> Result<Vec<IntPoly>> {
    let (mut next, mut sequence) = (f.derivative(), vec![shrink(f)]);
    while *next.leading() != 0 {
        context.check()?;
        let divisor = shrink(next);
        let (remainder, scale) = sequence[sequence.len() - 1].pseudo_remainder(&divisor);
        next = remainder.scale(&Integer::from(if scale < 0 { 1 } else { -1 }));
        sequence.push(divisor);
    }
    let gcd = sequence[sequence.len() - 1].clone().primitive();
    if gcd.degree() > 0 {
        for g in &mut sequence {
            *g = g
                .exact_quotient(&gcd, context)?
                .ok_or(Error::DivisionByZero)?;
        }
    }
    Ok(sequence)
}

/// The sign changes at the point `top / bottom`, which is infinite if `bottom` is 0.
fn sign_changes(
    sequence: &[IntPoly],
    [top, bottom]: &[Integer; 2],
    context: &Context,
) -> Result<usize> {
    let mut signs = Vec::new();
    for f in sequence {
        context.check()?;
        let (mut value, mut power) = (Integer::ZERO, Integer::ONE);
        for c in f.coefficients().iter().rev() {
            value = value * top + c * &power;
            power *= bottom;
        }
        signs.push(value.cmp(&Integer::ZERO));
    }
    signs.retain(|&sign| sign != Ordering::Equal);
    Ok(signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
}

impl<F: Field> Ring<F> {
    fn integer_sturm_sequence(
        &self,
        f: &Poly<F>,
        context: &Context,
    ) -> Result<(Vec<IntPoly>, usize)> {
        if self.field().kind() != FieldKind::Rationals {
            return Err(Error::Invalid(
                "real roots are counted over the rational numbers only".into(),
            ));
        }
        if f.is_zero() {
            return Err(Error::Invalid(
                "every number is a root of the zero polynomial".into(),
            ));
        }
        let x = sole_variable(self, &[f])?;
        let dense = UniRing(&Rationals).recast(self.field(), &UniRing(self.field()).densify(f, x)?);
        Ok((
            sequence(IntPoly::clear_denominators(dense.coefficients()).0, context)?,
            x,
        ))
    }

    /// The Sturm sequence of a non-zero polynomial in one variable over Q: `f`, its derivative
    /// and the negated remainders, divided by their gcd, with leading coefficients 1 or -1.
    pub fn sturm_sequence(&self, f: &Poly<F>, context: &Context) -> Result<Vec<Poly<F>>> {
        let ((sequence, x), line) = (
            self.integer_sturm_sequence(f, context)?,
            UniRing(self.field()),
        );
        let scaled = |g: &IntPoly| {
            let size = g.leading().abs();
            let fractions = g.coefficients().iter().map(|c| big::fraction(c, &size));
            line.sparsify(
                &line.poly(fractions.filter_map(|q| self.field().embed(&q))),
                self,
                x,
            )
        };
        Ok(sequence.iter().map(scaled).collect())
    }

    /// By Sturm's theorem, how many distinct real roots of `f` are above `low` and at most
    /// `high`. An end that is not given is infinite.
    pub fn count_real_roots(
        &self,
        f: &Poly<F>,
        low: Option<&BigRational>,
        high: Option<&BigRational>,
        context: &Context,
    ) -> Result<usize> {
        if low.zip(high).is_some_and(|(low, high)| low > high) {
            return Err(Error::Invalid(
                "the lower end of the interval is above the upper end".into(),
            ));
        }
        let sequence = self.integer_sturm_sequence(f, context)?.0;
        let changes = |end: Option<&BigRational>, infinity: i32| {
            let point = end
                .map(big::from_ratio)
                .map(|q| [big::numerator(&q), q.denominator_ref().into()]);
            sign_changes(
                &sequence,
                &point.unwrap_or([infinity.into(), Integer::ZERO]),
                context,
            )
        };
        Ok(changes(low, -1)? - changes(high, 1)?)
    }
}
