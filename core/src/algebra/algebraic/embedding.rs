//! The numbers of Q and of Q(a) as complex numbers.

use super::AlgebraicNumber;
use crate::algebra::factor::univariate;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind, Number};
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::Rational;
use crate::{Context, Error, Result};

impl AnyField {
    /// The coefficients of the minimal polynomial of a generator over Q, or those of one of its
    /// numbers as a polynomial in it.
    fn over_generator(&self, number: Option<&Number>) -> Option<Vec<Rational>> {
        let Structure::Algebraic(top) = self.structure() else {
            return None;
        };
        let polynomial = number.map_or(top.modulus().clone(), |a| {
            top.polynomial(&top.element(a.clone()))
        });
        let fractions = polynomial.coefficients().iter().map(|c| top.base().lift(c));
        fractions
            .collect::<Option<_>>()
            .filter(|_| top.base().kind() == FieldKind::Rationals)
    }

    /// The complex number that the generator of Q(a) stands for: the largest real root of its
    /// minimal polynomial, or else the last by real and imaginary part. Other fields have none.
    pub fn complex_generator(&self, context: &Context) -> Result<Option<AlgebraicNumber>> {
        let Some(minimal) = self.over_generator(None) else {
            return Ok(None);
        };
        let mut roots =
            AlgebraicNumber::numbered_roots(&IntPoly::from_fractions(&minimal), context)?;
        if roots[0].is_known_real() {
            roots.retain(AlgebraicNumber::is_known_real);
        }
        Ok(roots.pop())
    }

    /// The number of this field that has a given value, if there is one. The generator of Q(a)
    /// has its [usual value](Self::complex_generator).
    pub fn number_with_value(
        &self,
        value: &AlgebraicNumber,
        context: &Context,
    ) -> Result<Option<Number>> {
        if let Some(fraction) = value.short_fraction(context)? {
            return Ok(self
                .rational(&fraction)
                .ok()
                .filter(|_| self.characteristic() == 0));
        }
        let Some(generator) = self.complex_generator(context)? else {
            let root = value
                .recognized(context)?
                .filter(|_| self.characteristic() == 0);
            return Ok(root.and_then(|q| self.embed(q.fraction()?)));
        };
        Ok(
            match self
                .minimal_polynomial_of(value, Some(&generator), context)?
                .coefficients()
            {
                [constant, _] => Some(self.neg(constant)),
                _ => None,
            },
        )
    }

    /// The monic minimal polynomial of a number over Q, or over Q(a) when `a` stands for `generator`.
    pub(crate) fn minimal_polynomial_of(
        &self,
        value: &AlgebraicNumber,
        generator: Option<&AlgebraicNumber>,
        context: &Context,
    ) -> Result<UniPoly<Self>> {
        let (line, over_q) = (UniRing(self), value.minimal_polynomial(context)?);
        let over_q = line.monic(&line.poly(over_q.iter().map(|c| self.big_integer(c))));
        if generator.is_none() {
            return Ok(over_q);
        }
        let mut factors = univariate::factorize(self, &over_q, context)?;
        // The exact test of a zero is dearest for the longest factor, which is left over untested.
        let last = factors.pop().map_or(over_q, |last| last.0);
        for (factor, _) in factors {
            let mut at_value = AlgebraicNumber::from(0);
            for c in factor.coefficients().iter().rev() {
                at_value = at_value
                    .times(value)
                    .plus(&self.complex_value(c, generator, context)?);
            }
            if at_value.is_zero(context)? {
                return Ok(factor);
            }
        }
        Ok(last)
    }

    /// A number of Q, or of Q(a) when `a` stands for `generator`.
    pub fn complex_value(
        &self,
        number: &Number,
        generator: Option<&AlgebraicNumber>,
        context: &Context,
    ) -> Result<AlgebraicNumber> {
        match (
            self.lift(number),
            generator,
            self.over_generator(Some(number)),
        ) {
            (Some(q), ..) if self.characteristic() == 0 => Ok(q.into()),
            (_, Some(a), Some(coefficients)) => (coefficients.into_iter())
                .try_rfold(0.into(), |sum: AlgebraicNumber, c| {
                    sum.mul(a, context)?.add(&c.into(), context)
                }),
            _ => Err(Error::Invalid(match self.characteristic() {
                0 => "a number with parameters is not an algebraic number".into(),
                p => format!("a number of characteristic {p} is not a complex number"),
            })),
        }
    }
}
