//! Schoolbook arithmetic, arranged as dot products so that prime fields use the vector kernels.

use super::IntPoly;
use crate::algebra::field::{Field, FieldKind, Rationals};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::arith::big;
use crate::runtime::supervision::{filled, heed, heed_supervisor, reserve_for};
use crate::{Context, Error, Result};

/// The largest degree at which a sparse polynomial is made dense.
const MOST_COEFFICIENTS: u32 = 50_000_000;

/// Coefficients from the constant one up; the last is not zero.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UniPoly<F: Field>(Vec<F::Elem>);

impl<F: Field> UniPoly<F> {
    pub(crate) fn zero() -> Self {
        Self(Vec::new())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree; 0 for the zero polynomial too.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub(crate) fn coefficients(&self) -> &[F::Elem] {
        &self.0
    }

    pub(crate) fn into_coefficients(self) -> Vec<F::Elem> {
        self.0
    }
}

/// The arithmetic of [`UniPoly`] over one field.
#[derive(Debug)]
pub(crate) struct UniRing<'a, F: Field>(pub &'a F);

impl<F: Field> Clone for UniRing<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Field> Copy for UniRing<'_, F> {}

impl<F: Field> UniRing<'_, F> {
    /// The polynomial with these coefficients, the constant one first.
    pub(crate) fn poly(self, coefficients: impl IntoIterator<Item = F::Elem>) -> UniPoly<F> {
        let mut coefficients: Vec<_> = coefficients.into_iter().collect();
        while coefficients.pop_if(|c| self.0.is_zero(c)).is_some() {}
        heed();
        UniPoly(coefficients)
    }

    pub(crate) fn one(self) -> UniPoly<F> {
        self.poly([self.0.one()])
    }

    pub(crate) fn variable(self) -> UniPoly<F> {
        self.poly([self.0.zero(), self.0.one()])
    }

    /// A sparse polynomial in which no other variable occurs.
    pub(crate) fn densify(self, f: &Poly<F>, variable: usize) -> Result<UniPoly<F>> {
        let degree = f.degree_in(variable);
        if degree > MOST_COEFFICIENTS {
            return Err(Error::Limit(format!(
                "degree {degree} is beyond this algorithm's limit of {MOST_COEFFICIENTS}"
            )));
        }
        let mut coefficients = filled(self.0.zero(), degree as usize + 1);
        for (monomial, coefficient) in f.terms() {
            coefficients[monomial.exponents()[variable] as usize] = coefficient.clone();
        }
        Ok(self.poly(coefficients))
    }

    /// `f` as a polynomial of `ring` in one of its variables.
    pub(crate) fn sparsify(self, f: &UniPoly<F>, ring: &Ring<F>, variable: usize) -> Poly<F> {
        let one = Monomial::one(ring.variable_count());
        ring.sum_of_terms(
            (0..)
                .zip(&f.0)
                .filter(|(_, c)| !self.0.is_zero(c))
                .map(|(e, c)| (one.with_exponent(variable, e), c.clone())),
        )
    }

    /// The first `length` coefficients, with zeros beyond the degree.
    pub(crate) fn padded(self, f: &UniPoly<F>, length: usize) -> Vec<F::Elem> {
        reserve_for::<F::Elem>(length);
        let mut coefficients = f.0.clone();
        coefficients.resize(length, self.0.zero());
        coefficients
    }

    /// `f + factor · g`.
    pub(crate) fn add_multiple(
        self,
        f: &UniPoly<F>,
        factor: &F::Elem,
        g: &UniPoly<F>,
    ) -> UniPoly<F> {
        let mut sum = self.padded(f, f.0.len().max(g.0.len()));
        self.0
            .add_combination(&mut sum[..g.0.len()], std::slice::from_ref(factor), &[&g.0]);
        self.poly(sum)
    }

    pub(crate) fn sub(self, f: &UniPoly<F>, g: &UniPoly<F>) -> UniPoly<F> {
        self.add_multiple(f, &self.0.integer(-1), g)
    }

    pub(crate) fn scale(self, f: &UniPoly<F>, factor: &F::Elem) -> UniPoly<F> {
        self.add_multiple(&UniPoly::zero(), factor, f)
    }

    pub(crate) fn monic(self, f: &UniPoly<F>) -> UniPoly<F> {
        let inverse = f.0.last().and_then(|leading| self.0.inverse(leading).ok());
        inverse.map_or_else(UniPoly::zero, |inverse| self.scale(f, &inverse))
    }

    pub(crate) fn derivative(self, f: &UniPoly<F>) -> UniPoly<F> {
        self.poly(
            (0..)
                .zip(&f.0)
                .skip(1)
                .map(|(e, c)| self.0.mul(c, &self.0.integer(e))),
        )
    }

    pub(crate) fn evaluate(self, f: &UniPoly<F>, point: &F::Elem) -> F::Elem {
        f.0.iter().rfold(self.0.zero(), |sum, c| {
            self.0.add(&self.0.mul(&sum, point), c)
        })
    }

    pub(crate) fn mul(self, f: &UniPoly<F>, g: &UniPoly<F>) -> UniPoly<F> {
        if self.0.kind() == FieldKind::Rationals && f.0.len().min(g.0.len()) > 3 {
            let rationals = UniRing(&Rationals);
            let [(f, a), (g, b)] = [f, g]
                .map(|h| IntPoly::clear_denominators(rationals.recast(self.0, h).coefficients()));
            let (product, denominator) = (f.mul(&g), (a * b).into());
            let fraction = |c| big::fraction(c, &denominator);
            let product = rationals.poly(product.coefficients().iter().map(fraction));
            return self.recast(&Rationals, &product);
        }
        let length = (f.0.len() + g.0.len()).saturating_sub(1);
        self.poly(self.product_range(&f.0, &g.0, 0..length))
    }

    /// Some coefficients of a product.
    pub(crate) fn product_range(
        self,
        f: &[F::Elem],
        g: &[F::Elem],
        range: std::ops::Range<usize>,
    ) -> Vec<F::Elem> {
        const STRIP: usize = 64;
        if f.len().min(g.len()) <= 2 || !matches!(self.0.kind(), FieldKind::SmallPrime(_)) {
            return self.product_range_by_rows(f, g, range);
        }
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let margin = || std::iter::repeat_n(self.0.zero(), STRIP);
        let framed: Vec<_> = margin()
            .chain(long.iter().cloned())
            .chain(margin())
            .collect();
        let mut product = filled(self.0.zero(), range.len());
        for (start, strip) in range.step_by(STRIP).zip(product.chunks_mut(STRIP)) {
            heed_in_long_work(short.len());
            // Only these coefficients of `short` reach the strip.
            let end = short.len().min(start + strip.len());
            let shifts = (start + 1).saturating_sub(long.len()).min(end)..end;
            let windows: Vec<_> = shifts
                .clone()
                .map(|shift| &framed[STRIP + start - shift..])
                .collect();
            self.0.add_combination(strip, &short[shifts], &windows);
        }
        product
    }

    /// Adds one row at a time, which spares the margins that only vector kernels repay.
    fn product_range_by_rows(
        self,
        f: &[F::Elem],
        g: &[F::Elem],
        range: std::ops::Range<usize>,
    ) -> Vec<F::Elem> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let mut product = filled(self.0.zero(), range.len());
        for shift in 0..short.len() {
            heed_in_long_work(long.len());
            let (start, end) = (range.start.max(shift), range.end.min(shift + long.len()));
            if start < end {
                self.0.add_combination(
                    &mut product[start - range.start..end - range.start],
                    &short[shift..=shift],
                    &[&long[start - shift..]],
                );
            }
        }
        product
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(self, f: &UniPoly<F>, g: &UniPoly<F>) -> Result<(UniPoly<F>, UniPoly<F>)> {
        let (leading, tail) = g.0.split_last().ok_or(Error::DivisionByZero)?;
        if f.0.len() < g.0.len() {
            return Ok((UniPoly::zero(), f.clone()));
        }
        let (field, inverse) = (self.0, self.0.inverse(leading)?);
        let mut quotient = vec![field.zero(); f.0.len() - tail.len()];
        let falling: Vec<_> = tail.iter().rev().take(quotient.len()).cloned().collect();
        for k in (0..quotient.len()).rev() {
            heed_in_long_work(falling.len());
            let known = &quotient[k + 1..quotient.len().min(k + 1 + tail.len())];
            let rest = field.sub(&f.0[k + tail.len()], &field.dot(&falling, known));
            quotient[k] = field.mul(&rest, &inverse);
        }
        let product = self.product_range(&quotient, tail, 0..tail.len());
        let remainder = self.poly(f.0.iter().zip(&product).map(|(a, b)| field.sub(a, b)));
        Ok((UniPoly(quotient), remainder))
    }

    /// `f · g` modulo `modulus`.
    pub(crate) fn mul_mod(
        self,
        f: &UniPoly<F>,
        g: &UniPoly<F>,
        modulus: &UniPoly<F>,
    ) -> Result<UniPoly<F>> {
        Ok(self.divide(&self.mul(f, g), modulus)?.1)
    }

    /// Replaces `f` by its remainder. It is quicker than [`Self::divide`] for short quotients.
    pub(crate) fn reduce(self, f: &mut UniPoly<F>, g: &UniPoly<F>) -> Result<()> {
        self.reduce_checked(f, g, || {
            heed_supervisor();
            Ok(())
        })
    }

    fn reduce_checked(
        self,
        f: &mut UniPoly<F>,
        g: &UniPoly<F>,
        check: impl Fn() -> Result<()>,
    ) -> Result<()> {
        let (leading, tail) = g.0.split_last().ok_or(Error::DivisionByZero)?;
        let scale = self.0.neg(&self.0.inverse(leading)?);
        while let Some(shift) = f.0.len().checked_sub(g.0.len()) {
            if shift % 64 == 63 {
                check()?;
            }
            let factor = self.0.mul(&f.0[shift + tail.len()], &scale);
            f.0.pop();
            self.0
                .add_combination(&mut f.0[shift..], &[factor], &[tail]);
            while f.0.pop_if(|c| self.0.is_zero(c)).is_some() {}
        }
        Ok(())
    }

    /// The monic greatest common divisor, by Euclid's algorithm.
    pub(crate) fn euclid(
        self,
        f: &UniPoly<F>,
        g: &UniPoly<F>,
        context: &Context,
    ) -> Result<UniPoly<F>> {
        let (mut a, mut b) = (f.clone(), g.clone());
        while !b.is_zero() {
            context.check()?;
            if !matches!(self.0.kind(), FieldKind::SmallPrime(_)) {
                // Monic remainders have far shorter coefficients.
                b = self.monic(&b);
            }
            self.reduce_checked(&mut a, &b, || context.check())?;
            std::mem::swap(&mut a, &mut b);
        }
        Ok(self.monic(&a))
    }

    /// The monic gcd `d` of `f` and `modulus`, and `u` with `u·f = d` modulo `modulus`.
    pub(crate) fn half_bezout(
        self,
        f: &UniPoly<F>,
        modulus: &UniPoly<F>,
        context: &Context,
    ) -> Result<(UniPoly<F>, UniPoly<F>)> {
        let (mut a, mut b) = ((modulus.clone(), UniPoly::zero()), (f.clone(), self.one()));
        while !b.0.is_zero() {
            context.check()?;
            let (quotient, remainder) = self.divide(&a.0, &b.0)?;
            a = (remainder, self.sub(&a.1, &self.mul(&quotient, &b.1)));
            std::mem::swap(&mut a, &mut b);
        }
        let inverse =
            a.0.0
                .last()
                .map_or(Ok(self.0.one()), |leading| self.0.inverse(leading))?;
        Ok((self.scale(&a.0, &inverse), self.scale(&a.1, &inverse)))
    }
}

/// For a step of a quadratic loop. Short steps are not worth a look at the clock.
fn heed_in_long_work(step_length: usize) {
    if step_length >= 1024 {
        heed_supervisor();
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::algebra::field::PrimeField;
    use crate::arith::Modulus;

    #[test]
    fn products_quotients_and_gcds_satisfy_their_identities() {
        let (field, context) = (PrimeField::new(Modulus::new(32003)), &Context::new());
        let ring = UniRing(&field);
        for seed in 0..60 {
            let random = &mut crate::testing::random(seed);
            let [f, g, h] = [200, 200, 4].map(|most| {
                let length = random.random_range(1..most);
                ring.poly((0..length).map(|_| random.random_range(1..32003)))
            });
            let product = ring.mul(&f, &g);
            let at = |f| ring.evaluate(f, &1234);
            assert_eq!(at(&product), field.mul(&at(&f), &at(&g)));
            let (quotient, remainder) = ring.divide(&f, &g).unwrap();
            assert_eq!(ring.mul(&quotient, &g), ring.sub(&f, &remainder));
            assert!(remainder.coefficients().len() <= g.degree());

            let (fh, gh) = (ring.mul(&f, &h), ring.mul(&g, &h));
            let (gcd, cofactor) = ring.half_bezout(&fh, &gh, context).unwrap();
            assert_eq!(gcd, ring.euclid(&fh, &gh, context).unwrap());
            assert!(ring.divide(&gcd, &h).unwrap().1.is_zero());
            assert_eq!(
                ring.mul_mod(&cofactor, &fh, &gh),
                Ok(ring.divide(&gcd, &gh).unwrap().1)
            );
        }
    }
}
