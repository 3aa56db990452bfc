//! Equality, signs and the parts that are 0, all decided exactly.

use std::cmp::Ordering;

use super::disc::Part;
use super::enclosure::{FIRST_BITS, finer};
use super::formal;
use super::number::{AlgebraicNumber, Step};
use super::separation::{MODEST_DEGREE, separating_bits};
use crate::{Context, Error, Result};

/// Up to this precision, digits prove a zero sooner than minimal polynomials do.
const CHEAP_BITS: f64 = 50_000.0;

/// When the degree rules out minimal polynomials, digits are tried up to this precision.
const LAST_RESORT_BITS: f64 = 4_000_000.0;

/// Where no bound is in reach, a difference is still sought up to this precision.
const NEAR_MISS_BITS: f64 = 4096.0;

impl AlgebraicNumber {
    /// Whether the number is 0.
    pub fn is_zero(&self, context: &Context) -> Result<bool> {
        if let Some(q) = self.fraction() {
            return Ok(*q == 0);
        }
        if self.rough_disc(FIRST_BITS, context)?.excludes_zero() {
            return Ok(false);
        }
        if let Some(element) = self.in_sole_field(context)? {
            return element.is_zero(context);
        }
        let program = self.program();
        if formal::vanishes(&program, context)? {
            return Ok(true);
        }
        let bound = separating_bits(&program, context)?;
        let by_digits = |most: f64| {
            let effort = if bound <= most {
                f64::INFINITY
            } else {
                NEAR_MISS_BITS
            };
            self.is_below(bound, effort, context)
        };
        if let Some(answer) = by_digits(CHEAP_BITS)? {
            return Ok(answer);
        }
        match self.is_zero_by_algebra(context) {
            Err(limit @ Error::Limit(_)) => by_digits(LAST_RESORT_BITS)?.ok_or(limit),
            answer => answer,
        }
    }

    /// True if the modulus is below `2^-bound`, and false if the number is not 0; `None` if
    /// `effort` bits show neither.
    pub(super) fn is_below(
        &self,
        bound: f64,
        effort: f64,
        context: &Context,
    ) -> Result<Option<bool>> {
        let mut bits = FIRST_BITS;
        while bits as f64 <= effort {
            let disc = self.rough_disc(bits, context)?;
            if disc.excludes_zero() || disc.reach() < -bound {
                return Ok(Some(!disc.excludes_zero()));
            }
            bits = finer(bits)?;
            // Short of a modest bound, steps would cost more than the whole way.
            if bits > 2 * FIRST_BITS && bound < NEAR_MISS_BITS / 2.0 {
                bits = bits.max(bound as i64 + FIRST_BITS);
            }
        }
        Ok(None)
    }

    /// The two sides of a difference are compared, since their degrees would multiply.
    fn is_zero_by_algebra(&self, context: &Context) -> Result<bool> {
        match self.step() {
            Step::Sum([a, b]) => a.is_same_root(&b.neg(), context),
            Step::Product([a, b]) => Ok(a.is_zero(context)? || b.is_zero(context)?),
            _ => Ok(false),
        }
    }

    /// Whether the other number is a root of this one's minimal polynomial, and the same root.
    fn is_same_root(&self, other: &Self, context: &Context) -> Result<bool> {
        let degree = |a: &Self| a.element().map_or(1, |a| a.set.degree());
        let mut pair = [self.collapsed(context)?, other.collapsed(context)?];
        pair.sort_by_key(degree);
        let (root, other) = (pair[0].minimal_root(context)?, &pair[1]);
        let Some(element) = root.element() else {
            return other.plus(&root.neg()).is_zero(context);
        };
        if degree(other) <= MODEST_DEGREE.max(element.set.degree()) {
            let twin = other.minimal_root(context)?;
            return Ok(twin
                .element()
                .is_some_and(|twin| twin.has_generator_of(element)));
        }
        let coefficients = element.set.polynomial.coefficients().iter();
        let step = |sum: Self, c| {
            sum.times(other)
                .plus(&crate::arith::big::Rational::from(c).into())
        };
        Ok(coefficients.rfold(Self::from(0), step).is_zero(context)?
            && other.place_among(&element.set.numbers(), context)? == element.index)
    }

    /// Whether two numbers are equal.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        if let (Some(a), Some(b)) = (self.fraction(), other.fraction()) {
            return Ok(a == b);
        }
        if self.address() == other.address() {
            return Ok(true);
        }
        if !(self.rough_disc(FIRST_BITS, context)?).meets(&*other.rough_disc(FIRST_BITS, context)?)
        {
            return Ok(false);
        }
        match (self.element(), other.element()) {
            (Some(a), Some(b)) if a.function == b.function && a.index == b.index => Ok(true),
            (Some(a), Some(b)) if a.function == b.function && a.set.degree() > MODEST_DEGREE => {
                a.function.coincides(1, &a.set, [a.index, b.index], context)
            }
            (Some(a), Some(b)) if !a.has_generator_of(b) => self.is_same_root(other, context),
            _ => self.plus(&other.neg()).is_zero(context),
        }
    }

    /// Whether the imaginary part is 0.
    pub fn is_real(&self, context: &Context) -> Result<bool> {
        let is_real = self.lacks(Part::Imaginary, context)?;
        if is_real {
            self.mark_real();
        }
        Ok(is_real)
    }

    /// Whether a part is 0.
    pub(super) fn lacks(&self, part: Part, context: &Context) -> Result<bool> {
        if self.is_known_real() {
            return Ok(part == Part::Imaginary || self.is_zero(context)?);
        }
        if self.rough_disc(FIRST_BITS, context)?.sign(part).is_some() {
            return Ok(false);
        }
        if self.is_zero(context)? {
            return Ok(true);
        }
        let Some(element) = self.in_sole_field(context)? else {
            return match part {
                Part::Real => self.equals(&self.conjugate().neg(), context),
                Part::Imaginary => self.equals(&self.conjugate(), context),
            };
        };
        // A number that is not 0 lacks a part if its square is real, and digits tell which part.
        let other = if part == Part::Real {
            Part::Imaginary
        } else {
            Part::Real
        };
        let has_part = self.refine(FIRST_BITS, context, |disc| {
            Ok((disc.sign(part).map(|_| true)).or(disc.sign(other).map(|_| false)))
        })?;
        if has_part {
            return Ok(false);
        }
        let mut value = element.without_poles(context)?;
        if element.set.degree() <= MODEST_DEGREE {
            value = value.minimal_root(context)?;
        }
        match value.element() {
            Some(a) if !a.set.is_real(a.index) => {
                let power = if part == Part::Real { 2 } else { 1 };
                a.function
                    .coincides(power, &a.set, [a.index, a.set.mirror(a.index)], context)
            }
            _ => Ok(part == Part::Imaginary),
        }
    }

    /// Whether it lies on the negative axis.
    pub(super) fn is_negative(&self, context: &Context) -> Result<bool> {
        let side = self.rough_disc(FIRST_BITS, context)?.sign(Part::Real);
        Ok(
            side != Some(Ordering::Greater)
                && self.is_real(context)?
                && self.sign(context)?.is_lt(),
        )
    }

    /// How a real number compares with 0. It is an error if the number is not real.
    pub fn sign(&self, context: &Context) -> Result<Ordering> {
        self.compare(&0.into(), context)
    }

    /// The order of two real numbers. It is an error if one is not real.
    pub fn compare(&self, other: &Self, context: &Context) -> Result<Ordering> {
        if let (Some(a), Some(b)) = (self.fraction(), other.fraction()) {
            return Ok(a.cmp(b));
        }
        if !(self.is_real(context)? && other.is_real(context)?) {
            return Err(Error::Invalid("complex numbers have no order".into()));
        }
        match self.equals(other, context)? {
            true => Ok(Ordering::Equal),
            false => self.compare_unequal(other, Part::Real, context),
        }
    }

    /// The order of two parts that are known to differ.
    pub(super) fn compare_unequal(
        &self,
        other: &Self,
        part: Part,
        context: &Context,
    ) -> Result<Ordering> {
        (self.plus(&other.neg())).refine(FIRST_BITS, context, |disc| Ok(disc.sign(part)))
    }
}
