//! Arithmetic. It is carried out at once in small fields, and otherwise only written down.

use num_integer::Integer as _;
use rustc_hash::FxHashMap;

use super::element::Element;
use super::function::too_large;
use super::number::{AlgebraicNumber, Step};
use super::root_set::RootSet;
use super::separation;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::IntPoly;
use crate::arith::big::{Integer, Long, Rational, Reciprocal};
use crate::{Context, Error, Result};

/// Up to this degree, numbers of different fields are brought into one at once.
const EAGER_DEGREE: f64 = 16.0;

/// A longer expression has been found too costly before, and is not looked through again.
const EAGER_LENGTH: u32 = 16;

/// Newton's iteration for a root starts from doubles, which must tell it from its neighbours.
pub(super) const MOST_INDEX: u32 = 1 << 20;

/// A fraction is not raised to a power of more words than this.
const MOST_WORDS: u64 = 1 << 22;

#[allow(clippy::should_implement_trait)]
impl AlgebraicNumber {
    /// The square root of -1 above the real axis.
    pub fn imaginary_unit(context: &Context) -> Result<Self> {
        let polynomial = IntPoly::new([1, 0, 1].map(Integer::from));
        let set = RootSet::new(polynomial, true, Vec::new(), context)?;
        Ok(set.value(&set.identity, 0))
    }

    /// `exp(2πi·k/n)`.
    pub fn root_of_unity(k: i64, n: u32, context: &Context) -> Result<Self> {
        let turns = k
            .checked_rem_euclid(n.into())
            .ok_or(Error::DivisionByZero)?;
        let common = (4 * turns).gcd(&n.into());
        let unit = Self::imaginary_unit(context)?;
        (unit.root(n / common as u32, context)?).pow(4 * turns / common, context)
    }

    /// The sum.
    pub fn add(&self, other: &Self, context: &Context) -> Result<Self> {
        self.plus(other).simplified(context)
    }

    /// The difference.
    pub fn sub(&self, other: &Self, context: &Context) -> Result<Self> {
        self.add(&other.neg(), context)
    }

    /// The product.
    pub fn mul(&self, other: &Self, context: &Context) -> Result<Self> {
        self.times(other).simplified(context)
    }

    /// The quotient.
    pub fn div(&self, other: &Self, context: &Context) -> Result<Self> {
        if other.is_zero(context)? {
            return Err(Error::DivisionByZero);
        }
        self.mul(&other.reciprocal(), context)
    }

    /// For a number that is not 0.
    pub(super) fn reciprocal(&self) -> Self {
        match self.fraction() {
            Some(q) if *q != 0 => q.reciprocal().into(),
            _ => Self::new(Step::Inverse(self.clone())),
        }
    }

    /// The power. As for polynomials, `0^0` is 1.
    pub fn pow(&self, exponent: i64, context: &Context) -> Result<Self> {
        let base = match exponent {
            ..0 => Self::from(1).div(self, context)?,
            _ => self.clone(),
        };
        base.raised(exponent.unsigned_abs(), |a, b| a.mul(b, context))
    }

    fn raised(&self, exponent: u64, times: impl Fn(&Self, &Self) -> Result<Self>) -> Result<Self> {
        let mut power = Self::from(1);
        for place in (0..u64::BITS - exponent.leading_zeros()).rev() {
            let words = match power.step() {
                Step::Rational(q) => q.words(),
                Step::Element(a) => a.function.scale.words() + a.function.top.norm_bits() / 64,
                _ => 0,
            };
            if words.saturating_sub(4).saturating_mul(2 << place.min(62)) > MOST_WORDS {
                return Err(too_large());
            }
            power = times(&power, &power)?;
            if exponent >> place & 1 == 1 {
                power = times(&power, self)?;
            }
        }
        Ok(power)
    }

    /// The principal square root: its real part is positive, or else its imaginary part is.
    pub fn sqrt(&self, context: &Context) -> Result<Self> {
        self.root(2, context)
    }

    /// The principal root, whose argument is the `index`-th part of that in (-π, π]. So a root of
    /// a negative number is never real.
    pub fn root(&self, index: u32, context: &Context) -> Result<Self> {
        match index {
            0 => return Err(Error::DivisionByZero),
            1 => return Ok(self.clone()),
            2..=MOST_INDEX => {}
            _ => {
                return Err(Error::Limit(format!(
                    "the index of a root may be at most {MOST_INDEX}"
                )));
            }
        }
        if self.is_zero(context)? {
            return Ok(0.into());
        }
        let principal = |a: Self| Self::new(Step::Root(a, index)).simplified(context);
        if self.is_negative(context)? {
            let turn = Self::root_of_unity(1, 2 * index, context)?;
            return principal(self.neg())?.mul(&turn, context);
        }
        principal(self.clone())
    }

    /// The real part.
    pub fn re(&self, context: &Context) -> Result<Self> {
        if self.is_known_real() {
            return Ok(self.clone());
        }
        let half = Rational::from_signeds(1, 2).into();
        self.plus(&self.conjugate())
            .times(&half)
            .simplified_real(context)
    }

    /// The imaginary part, which is a real number.
    pub fn im(&self, context: &Context) -> Result<Self> {
        if self.is_known_real() {
            return Ok(0.into());
        }
        let factor = Self::imaginary_unit(context)?.times(&Rational::from_signeds(1, 2).into());
        let difference = self.conjugate().sub(self, context)?;
        difference.times(&factor).simplified_real(context)
    }

    /// The absolute value.
    pub fn abs(&self, context: &Context) -> Result<Self> {
        if !self.is_known_real() {
            return self
                .times(&self.conjugate())
                .simplified_real(context)?
                .sqrt(context);
        }
        match self.sign(context)?.is_lt() {
            true => self.neg().simplified(context),
            false => Ok(self.clone()),
        }
    }

    /// The value of a polynomial over Q at a point. Nothing is multiplied out until a question
    /// needs it, and then once for all the conjugates of a solution.
    pub fn evaluate<F: Field>(
        ring: &Ring<F>,
        f: &Poly<F>,
        point: &[Self],
        context: &Context,
    ) -> Result<Self> {
        ring.check_leads([f])?;
        let (field, any) = (ring.field(), ring.field().to_any());
        let coefficient = |c: &F::Elem| any.complex_value(&field.number(c.clone()), None, context);
        Self::evaluate_with(f, coefficient, point, context)
    }

    /// The same for any coefficients, given the number that each stands for.
    pub fn evaluate_with<F: Field>(
        f: &Poly<F>,
        coefficient: impl Fn(&F::Elem) -> Result<Self>,
        point: &[Self],
        context: &Context,
    ) -> Result<Self> {
        let (mut sum, mut powers) = (Self::from(0), FxHashMap::default());
        // From the lowest term up, so that the common denominator grows late.
        for (monomial, c) in f.terms().iter().rev() {
            context.check()?;
            if monomial.exponents().len() != point.len() {
                return Err(Error::Invalid(
                    "a point needs one coordinate for each variable".into(),
                ));
            }
            let mut term = coefficient(c)?;
            for variable in monomial.support() {
                let key @ (_, exponent) = (variable, monomial.exponents()[variable]);
                if let std::collections::hash_map::Entry::Vacant(entry) = powers.entry(key) {
                    entry.insert(point[variable].raised(exponent.into(), |a, b| Ok(a.times(b)))?);
                }
                term = term.times(&powers[&key]);
            }
            sum = sum.plus(&term);
        }
        Ok(sum)
    }

    fn simplified_real(self, context: &Context) -> Result<Self> {
        self.mark_real();
        self.simplified(context)
    }

    /// Carries out a short expression, if that is cheap.
    fn simplified(self, context: &Context) -> Result<Self> {
        if !(2..=EAGER_LENGTH).contains(&self.0.length) {
            return Ok(self);
        }
        let program = self.program();
        let is_cheap = separation::elements(&program).all(|a| a.set.is_small_field())
            && (Element::sole_generator(&program).is_some()
                || separation::degree(&program) <= EAGER_DEGREE);
        if !is_cheap {
            return Ok(self);
        }
        let value = self.collapsed(context)?;
        if self.is_known_real() {
            value.mark_real();
        }
        Ok(value)
    }
}
