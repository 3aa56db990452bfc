//! Rational functions on the roots of a polynomial: their arithmetic and their values.
//!
//! An inverse or a remainder modulo a polynomial of degree `n` has coefficients `n` times as long
//! as its own. So only in a small field is a function brought to its normal form.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::coincidence::Facts;
use super::disc::Disc;
use super::root_set::RootSet;
use crate::algebra::field::Rationals;
use crate::algebra::univariate::{IntPoly, UniRing};
use crate::arith::big::{self, Integer, One, Rational, Reciprocal, Zero};
use crate::{Context, Error, Result};

/// A product of polynomials with more bits than this, a gigabyte, is refused.
const MOST_BITS: u64 = 1 << 33;

/// `scale · top / Π factor^power`. It belongs to one [`RootSet`], which its methods are given.
pub(super) struct Function {
    pub scale: Rational,
    pub top: Arc<IntPoly>,
    /// The factors are kept apart, so that a sum finds its common denominator without a gcd.
    pub bottom: Vec<(Arc<IntPoly>, u32)>,
    /// The place of `top` among the polynomials that the set observes. The denominator is the first.
    pub column: Option<usize>,
    normal_form: OnceLock<Arc<Function>>,
    pub facts: Facts,
}

/// A function equals only itself, which makes it a cheap key.
impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

impl Function {
    pub(super) fn new(
        scale: Rational,
        top: Arc<IntPoly>,
        bottom: Vec<(Arc<IntPoly>, u32)>,
    ) -> Self {
        Self {
            scale,
            top,
            bottom,
            column: None,
            normal_form: OnceLock::new(),
            facts: Facts::default(),
        }
    }

    pub(super) fn polynomial(top: IntPoly) -> Self {
        Self::new(Rational::ONE, Arc::new(top), Vec::new())
    }

    pub(super) fn constant(value: Rational) -> Self {
        Self::new(value, Arc::new(IntPoly::new([Integer::ONE])), Vec::new())
    }

    pub(super) fn identity() -> Self {
        Self::polynomial(IntPoly::new([Integer::ZERO, Integer::ONE]))
    }

    pub(super) fn observed(observed: &[Arc<IntPoly>], column: usize, scale: Rational) -> Self {
        Self {
            column: Some(column),
            ..Self::new(
                scale,
                observed[column].clone(),
                vec![(observed[0].clone(), 1)],
            )
        }
    }

    /// The value, if the function is written as a constant.
    pub(super) fn as_constant(&self) -> Option<Rational> {
        let is_zero = self.scale == 0 || self.top.coefficients().is_empty();
        (is_zero || self.top.degree() == 0 && self.bottom.is_empty())
            .then(|| &self.scale * Rational::from(self.top.leading()))
    }

    pub(super) fn add(&self, other: &Self, set: &RootSet, context: &Context) -> Result<Self> {
        let bottom = merged(&self.bottom, &other.bottom, |a, b| Some(a.max(b)))?;
        let widened = |own: &Self| {
            let missing = merged(&bottom, &own.bottom, |all, own| Some(all - own))?;
            let numerator = Self::new(own.scale.clone(), own.top.clone(), Vec::new());
            numerator.times_all(&missing, set, context)
        };
        let [a, b] = [widened(self)?, widened(other)?];
        let (weights, divisor) = IntPoly::clear_denominators(&[a.scale, b.scale]);
        let top = (a.top.scale(weights.coefficient(0))).add(&b.top.scale(weights.coefficient(1)));
        Ok(Self::new(Rational::from(divisor).reciprocal(), Arc::new(top), bottom).shortened(set))
    }

    pub(super) fn mul(&self, other: &Self, set: &RootSet, context: &Context) -> Result<Self> {
        let length = (self.top.degree() + other.top.degree() + 1) as u64;
        let bits = length * (self.top.norm_bits() + other.top.norm_bits());
        context.charge(bits / 16)?;
        if bits > MOST_BITS {
            return Err(too_large());
        }
        let bottom = merged(&self.bottom, &other.bottom, u32::checked_add)?;
        let top = Arc::new(self.top.mul(&other.top));
        Ok(Self::new(&self.scale * &other.scale, top, bottom).shortened(set))
    }

    fn times_all(
        self,
        factors: &[(Arc<IntPoly>, u32)],
        set: &RootSet,
        context: &Context,
    ) -> Result<Self> {
        let mut product = self;
        for (factor, power) in factors {
            let mut square = Self::new(Rational::ONE, factor.clone(), Vec::new());
            for place in 0..u32::BITS - power.leading_zeros() {
                if place > 0 {
                    square = square.mul(&square, set, context)?;
                }
                if power >> place & 1 == 1 {
                    product = product.mul(&square, set, context)?;
                }
            }
        }
        Ok(product)
    }

    /// The reciprocal. It has poles at the roots where this function vanishes.
    pub(super) fn inverse(&self, set: &RootSet, context: &Context) -> Result<Self> {
        if self.as_constant() == Some(Rational::ZERO) {
            return Err(Error::DivisionByZero);
        }
        let scale = Self::constant((&self.scale).reciprocal());
        let product = scale.times_all(&self.bottom, set, context)?;
        Ok(Self::new(
            product.scale,
            product.top,
            vec![(self.top.clone(), 1)],
        ))
    }

    /// `g` of this function, by Estrin's scheme, whose products are balanced.
    pub(super) fn composed(&self, g: &IntPoly, set: &RootSet, context: &Context) -> Result<Self> {
        let constants = g.coefficients().iter().map(|c| Self::constant(c.into()));
        let (mut terms, mut square): (Vec<_>, Option<Self>) = (constants.collect(), None);
        while terms.len() > 1 {
            let power = square.as_ref().unwrap_or(self);
            let mut rest = std::mem::take(&mut terms).into_iter();
            while let Some(low) = rest.next() {
                terms.push(match rest.next() {
                    Some(high) => high.mul(power, set, context)?.add(&low, set, context)?,
                    None => low,
                });
            }
            if terms.len() > 1 {
                square = Some(power.mul(power, set, context)?);
            }
        }
        Ok(terms
            .pop()
            .unwrap_or_else(|| Self::constant(Rational::ZERO)))
    }

    /// With the numerator reduced modulo the set's polynomial, where that makes it shorter.
    fn shortened(self, set: &RootSet) -> Self {
        let (f, degree) = (&set.polynomial, self.top.degree());
        // Each step of the division adds the bits of `f` to every coefficient.
        let is_shorter = self.top.norm_bits() > f.degree() as u64 * f.norm_bits()
            || f.norm_bits() <= 16 && degree >= 2 * f.degree();
        if !(set.is_small_field() || degree >= f.degree() && is_shorter) {
            return self;
        }
        let (rest, multiplier) = self.top.pseudo_remainder(f);
        let content = big::content(rest.coefficients().iter().map(Integer::unsigned_abs_ref));
        let content = Integer::from_sign_and_abs(*rest.leading() >= 0, content);
        let scale = self.scale * Rational::from_integers(content, multiplier);
        Self::new(scale, Arc::new(rest.primitive()), self.bottom)
    }

    /// In a small field the equal polynomial of lower degree than the field's, and else itself.
    pub(super) fn normal_form(
        self: &Arc<Self>,
        set: &RootSet,
        context: &Context,
    ) -> Result<Arc<Self>> {
        if self.bottom.is_empty() || !set.is_small_field() {
            return Ok(self.clone());
        }
        if let Some(known) = self.normal_form.get() {
            return Ok(known.clone());
        }
        let (line, modulus) = (UniRing(&Rationals), set.polynomial.monic());
        let bottom = Self::constant(Rational::ONE).times_all(&self.bottom, set, context)?;
        let dense = line.poly(bottom.top.coefficients().iter().map(Rational::from));
        let (gcd, inverse) = line.half_bezout(&dense, &modulus, context)?;
        if gcd.degree() > 0 {
            return Err(Error::DivisionByZero);
        }
        let (inverse, divisor) = IntPoly::clear_denominators(inverse.coefficients());
        let scale = &self.scale / (bottom.scale * Rational::from(divisor));
        let numerator = Self::new(scale, self.top.clone(), Vec::new());
        let found = numerator.mul(&Self::polynomial(inverse), set, context)?;
        Ok(self.normal_form.get_or_init(|| Arc::new(found)).clone())
    }

    /// Discs around the values at these roots, when those are known to `bits` bits. There is none
    /// where that does not yet tell the denominator from 0.
    pub(super) fn discs(
        &self,
        set: &RootSet,
        indices: &[usize],
        bits: i64,
        context: &Context,
    ) -> Result<Vec<Option<Disc>>> {
        let words = 1 + bits as u64 / 64;
        context.charge(indices.len() as u64 * set.degree() as u64 * words * words.min(64) / 16)?;
        let upper: Vec<_> = indices.iter().map(|&index| set.upper(index)).collect();
        let working = bits.max(64);
        let divide = |top: Disc, bottom: Disc| Some(top.mul(&bottom.inverse(working)?, working));
        let short = |ball| Disc::from(ball).trimmed(working);
        let quotients: Vec<_> = match self.column {
            Some(column) => {
                let pairs = set.roots.values([column, 0], &upper, bits, context)?;
                let quotient = |[top, bottom]: [_; 2]| divide(short(top), short(bottom));
                pairs.into_iter().map(quotient).collect()
            }
            None => {
                let values = |g| set.roots.evaluate(g, &upper, bits, context);
                let tops = values(&self.top)?.into_iter();
                let mut quotients: Vec<_> = tops.map(|top| Some(short(top))).collect();
                for (factor, power) in &self.bottom {
                    for (quotient, value) in quotients.iter_mut().zip(values(factor)?) {
                        let bottom = short(value).pow(*power, working);
                        *quotient = quotient.take().and_then(|top| divide(top, bottom));
                    }
                }
                quotients
            }
        };
        let scale = Disc::of_fraction(&self.scale, working);
        let value = |(quotient, &index): (Option<Disc>, &usize)| {
            Some(set.reflect(index, quotient?.mul(&scale, working)))
        };
        Ok(quotients.into_iter().zip(indices).map(value).collect())
    }
}

pub(super) fn too_large() -> Error {
    Error::Limit("this algebraic number is too large to work with exactly".into())
}

/// The factors of both lists, with their powers combined.
fn merged(
    own: &[(Arc<IntPoly>, u32)],
    other: &[(Arc<IntPoly>, u32)],
    combine: fn(u32, u32) -> Option<u32>,
) -> Result<Vec<(Arc<IntPoly>, u32)>> {
    let mut all = own.to_vec();
    for (factor, power) in other {
        match all.iter_mut().find(|known| known.0 == *factor) {
            Some(known) => known.1 = combine(known.1, *power).ok_or_else(too_large)?,
            None => all.push((factor.clone(), *power)),
        }
    }
    Ok(all)
}
