//! Operations on one or two numbers that depend on how their field is built.

use super::functions::denominator_of;
use crate::algebra::factor::multivariate;
use crate::algebra::field::structure::{self, Structure};
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind, Number};
use crate::arith::big::{self, Rational};
use crate::{Context, Error, Result};

/// The most machine words that a power of an algebraic number may take.
const LARGEST_POWER: u64 = 1 << 20;

impl AnyField {
    /// Fails if `a` came from arithmetic in which the degree in a parameter outgrew its limits.
    pub fn check(&self, a: &Number) -> Result<()> {
        match self.structure() {
            Structure::Functions(top) => top.element(a.clone()).check(),
            _ => Ok(()),
        }
    }

    /// Like [`Field::pow`], but with parameters it can be cancelled, and refuses huge results.
    pub fn power(&self, a: &Number, exponent: u64, context: &Context) -> Result<Number> {
        match self.structure() {
            Structure::Functions(top) if self.lift(a).is_none() => {
                Ok(top.number(top.power(&top.element(a.clone()), exponent, context)?))
            }
            Structure::Algebraic(_) if structure::order(self).is_none() && exponent > 1 => {
                let half = self.power(a, exponent / 2, context)?;
                context.check()?;
                if 2 * self.size(&half) > LARGEST_POWER {
                    return Err(Error::Limit("this power is too large".into()));
                }
                Ok(self.mul(&self.mul(&half, &half), &self.pow(a, exponent % 2)))
            }
            _ => Ok(self.pow(a, exponent)),
        }
    }

    /// The numerator and denominator of a fraction or rational function; otherwise `a` and 1.
    pub fn lowest_terms(&self, a: &Number) -> Result<[Number; 2]> {
        self.check(a)?;
        let denominator = match self.structure() {
            Structure::Algebraic(_) => self.one(),
            _ => denominator_of(self, std::iter::once(a)),
        };
        Ok([self.mul(a, &denominator), denominator])
    }

    /// The gcd of two integers, or of two polynomials in the parameters. For other numbers it
    /// is 1, unless both are 0.
    pub fn gcd(&self, a: &Number, b: &Number, context: &Context) -> Result<Number> {
        let ([_, s], [_, t]) = (self.lowest_terms(a)?, self.lowest_terms(b)?);
        let are_whole = self.is_one(&s) && self.is_one(&t);
        Ok(match (self.structure(), self.lift(a).zip(self.lift(b))) {
            _ if self.is_zero(a) && self.is_zero(b) => self.zero(),
            (Structure::Functions(top), _) if are_whole => {
                let [a, b] = [a, b].map(|c| top.element(c.clone()));
                let gcd = multivariate::gcd(top.ring(), a.numerator(), b.numerator(), context)?;
                top.number(top.polynomial(gcd))
            }
            (_, Some((a, b))) if are_whole && self.kind() == FieldKind::Rationals => {
                let gcd = Rational::from(big::gcd(a.numerator_ref(), b.numerator_ref()));
                self.embed(&gcd).ok_or(Error::DivisionByZero)?
            }
            _ => self.one(),
        })
    }
}
