//! Fields of rational functions in any number of parameters.

use std::fmt;
use std::sync::Arc;

use crate::algebra::factor::multivariate::{self, Any};
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind, Number, Sealed, structure};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::arith::big::Rational;
use crate::runtime::supervision::{heed_supervisor, supervised};
use crate::{Context, Error, Result};

/// The fractions of a polynomial ring.
#[derive(Clone)]
pub(crate) struct FunctionField(Arc<Ring<AnyField>>);

impl PartialEq for FunctionField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl fmt::Debug for FunctionField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// A fraction in lowest terms, whose denominator is at its standard scale.
///
/// Arithmetic cannot fail, so outside [`Context::supervise`] a result whose exponents are beyond
/// the limits is `1/0`. That value spreads to all that is computed from it, and its inverse is an error.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction(Arc<[Any; 2]>);

impl Fraction {
    pub(crate) fn numerator(&self) -> &Any {
        &self.0[0]
    }

    pub(crate) fn denominator(&self) -> &Any {
        &self.0[1]
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.denominator().is_zero() {
            return Err(Error::Limit(
                "the degree in a parameter is too large".into(),
            ));
        }
        Ok(())
    }
}

/// The least multiplier that frees the values of fractions, where the field has any.
pub(super) fn denominator_of<'a>(
    field: &AnyField,
    values: impl Iterator<Item = &'a Number>,
) -> Number {
    let one = field.one();
    let values = values.filter(|c| !field.is_zero(c));
    field.normalizer(&mut std::iter::once(&one).chain(values.map(|c| -> &Number { c })))
}

impl FunctionField {
    /// For at least one name.
    pub(crate) fn new(base: &AnyField, names: Vec<String>) -> Result<Self> {
        let order = MonomialOrder::lex(names.len());
        Ok(Self(Arc::new(Ring::new(base.clone(), names, order)?)))
    }

    /// The polynomials in the parameters, in lexicographic order.
    pub(crate) fn ring(&self) -> &Ring<AnyField> {
        &self.0
    }

    pub(crate) fn base(&self) -> &AnyField {
        self.ring().field()
    }

    pub(crate) fn polynomial(&self, numerator: Any) -> Fraction {
        Fraction(Arc::new([numerator, self.ring().one()]))
    }

    pub(crate) fn constant(&self, value: Number) -> Fraction {
        self.polynomial(self.ring().constant(value))
    }

    pub(crate) fn parameter(&self, index: usize) -> Fraction {
        self.polynomial(self.ring().variable(index))
    }

    /// The fraction of two coprime polynomials.
    fn coprime(&self, top: Any, bottom: Any) -> Fraction {
        if top.is_zero() {
            return self.polynomial(top);
        }
        let scale = self.base().normalizer(&mut bottom.coefficients());
        if self.base().is_one(&scale) {
            return Fraction(Arc::new([top, bottom]));
        }
        Fraction(Arc::new(
            [top, bottom].map(|f| self.ring().scale(&f, &scale)),
        ))
    }

    /// Does arithmetic, or gives the value that stands for a failure.
    fn guarded(&self, inputs: &[&Fraction], work: impl FnOnce() -> Result<Fraction>) -> Fraction {
        heed_supervisor();
        let outcome = inputs
            .iter()
            .try_for_each(|a| a.check())
            .and_then(|()| work());
        outcome.unwrap_or_else(|_| Fraction(Arc::new([self.ring().one(), Poly::zero()])))
    }

    fn times(&self, f: &Any, g: &Any) -> Result<Any> {
        supervised(|context| self.ring().mul(f, g, context))
    }

    /// The gcd of two polynomials, then their quotients by it.
    fn cancel(&self, f: &Any, g: &Any) -> Result<[Any; 3]> {
        supervised(|context| {
            let gcd = multivariate::gcd(self.ring(), f, g, context)?;
            let part = |h| multivariate::quotient(self.ring(), h, &gcd, context);
            let (f, g) = (part(f)?, part(g)?);
            Ok([gcd, f, g])
        })
    }

    /// Henrici's sum, which takes gcds of denominators only.
    fn sum(&self, [a, b]: &[Any; 2], [c, d]: &[Any; 2]) -> Result<Fraction> {
        if b.is_constant() && d.is_constant() {
            return Ok(self.polynomial(self.ring().add(a, c)));
        }
        let [common, b, d] = self.cancel(b, d)?;
        let top = self.ring().add(&self.times(a, &d)?, &self.times(c, &b)?);
        let [_, top, common] = self.cancel(&top, &common)?;
        Ok(self.coprime(top, self.times(&self.times(&b, &d)?, &common)?))
    }

    fn product(&self, [a, b]: &[Any; 2], [c, d]: &[Any; 2]) -> Result<Fraction> {
        if b.is_constant() && d.is_constant() {
            return Ok(self.polynomial(self.times(a, c)?));
        }
        let ([_, a, d], [_, c, b]) = (self.cancel(a, d)?, self.cancel(c, b)?);
        Ok(self.coprime(self.times(&a, &c)?, self.times(&b, &d)?))
    }

    /// The factor that leaves polynomials without a common divisor.
    fn primitive_scale(&self, all: &[&Fraction]) -> Result<Fraction> {
        let ring = self.ring();
        let mut common = ring.one();
        for a in all.iter().filter(|a| !a.denominator().is_constant()) {
            common = self.times(&common, &self.cancel(&common, a.denominator())?[2])?;
        }
        let numerators = all.iter().map(|a| a.numerator());
        let content = supervised(|context| multivariate::gcd_of_all(ring, numerators, context))?;
        let scale = self.coprime(common, content);
        // By Gauss's lemma the constant factor can be read off the numerators alone, as the
        // denominators are at their standard scale; other bases need the products.
        let products: Vec<_> = if structure::order(self.base()).is_some() {
            vec![self.mul(all[0], &scale)]
        } else if self.base().kind() == FieldKind::Rationals {
            let normal = self.coprime(
                ring.normalize(scale.numerator()),
                scale.denominator().clone(),
            );
            let mut numbers = all.iter().flat_map(|a| a.numerator().coefficients());
            return Ok(self.mul(
                &normal,
                &self.constant(self.base().normalizer(&mut numbers)),
            ));
        } else {
            all.iter().map(|a| self.mul(a, &scale)).collect()
        };
        let mut numbers = products.iter().flat_map(|a| a.numerator().coefficients());
        Ok(self.mul(&scale, &self.constant(self.base().normalizer(&mut numbers))))
    }

    pub(super) fn power(&self, a: &Fraction, exponent: u64, context: &Context) -> Result<Fraction> {
        a.check()?;
        let exponent = u32::try_from(exponent).map_err(|_| Error::ExponentOverflow)?;
        let power = |f| self.ring().pow(f, exponent, context);
        Ok(self.coprime(power(a.numerator())?, power(a.denominator())?))
    }

    pub(crate) fn pth_root(&self, a: &Fraction, context: &Context) -> Result<Option<Fraction>> {
        a.check()?;
        let root = |f| multivariate::pth_root(self.ring(), f, context);
        let roots = root(a.numerator())?.zip(root(a.denominator())?);
        Ok(roots.map(|(top, bottom)| self.coprime(top, bottom)))
    }

    fn to_base(&self, a: &Fraction) -> Option<Number> {
        let is_constant = a.0.iter().all(Poly::is_constant) && a.check().is_ok();
        let value = a.numerator().leading_coefficient();
        is_constant.then(|| value.cloned().unwrap_or_else(|| self.base().zero()))
    }
}

impl Sealed for FunctionField {}

impl Field for FunctionField {
    type Elem = Fraction;

    fn characteristic(&self) -> u64 {
        self.base().characteristic()
    }

    fn integer(&self, n: i64) -> Fraction {
        self.constant(self.base().integer(n))
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.numerator().is_zero()
    }

    fn is_one(&self, a: &Fraction) -> bool {
        self.to_base(a).is_some_and(|c| self.base().is_one(&c))
    }

    fn add(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.guarded(&[a, b], || self.sum(&a.0, &b.0))
    }

    fn sub(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Fraction) -> Fraction {
        Fraction(Arc::new([
            self.ring().neg(a.numerator()),
            a.denominator().clone(),
        ]))
    }

    fn mul(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.guarded(&[a, b], || self.product(&a.0, &b.0))
    }

    fn inverse(&self, a: &Fraction) -> Result<Fraction> {
        a.check()?;
        if self.is_zero(a) {
            return Err(Error::DivisionByZero);
        }
        Ok(self.coprime(a.denominator().clone(), a.numerator().clone()))
    }

    fn pow(&self, a: &Fraction, exponent: u64) -> Fraction {
        if let Some(constant) = self.to_base(a) {
            return self.constant(self.base().pow(&constant, exponent));
        }
        self.guarded(&[], || {
            supervised(|context| self.power(a, exponent, context))
        })
    }

    fn write(&self, text: &mut String, a: &Fraction) {
        self.to_any()
            .write_with(text, &self.number(a.clone()), false);
    }

    fn holds(&self, a: &Fraction) -> bool {
        self.ring().check_leads(a.0.iter()).is_ok()
    }

    fn kind(&self) -> FieldKind {
        FieldKind::General
    }

    fn embed(&self, q: &Rational) -> Option<Fraction> {
        Some(self.constant(self.base().embed(q)?))
    }

    fn lift(&self, a: &Fraction) -> Option<Rational> {
        self.base().lift(&self.to_base(a)?)
    }

    fn size(&self, a: &Fraction) -> u64 {
        let numbers = a.0.iter().flat_map(Poly::coefficients);
        let degree =
            a.0.iter()
                .flat_map(Poly::leading_monomial)
                .map(Monomial::degree);
        numbers.map(|c| self.base().size(c)).sum::<u64>() + u64::from(degree.sum::<u64>() > 0)
    }

    fn normalizer(&self, coefficients: &mut dyn Iterator<Item = &Fraction>) -> Fraction {
        let all: Vec<_> = coefficients.collect();
        if all.is_empty() {
            return self.one();
        }
        self.guarded(&all, || self.primitive_scale(&all))
    }

    fn cofactors(&self, a: &Fraction, b: &Fraction) -> (Fraction, Fraction) {
        let Some(ratio) = self.div(a, b).ok().filter(|ratio| ratio.check().is_ok()) else {
            return (b.clone(), a.clone());
        };
        let scale = denominator_of(self.base(), ratio.numerator().coefficients());
        let scaled = |f| self.polynomial(self.ring().scale(f, &scale));
        (scaled(ratio.denominator()), scaled(ratio.numerator()))
    }
}
