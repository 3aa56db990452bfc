//! Monomials packed into one number each, and exact quotients by them.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Monomial, Poly, Ring};
use crate::algebra::field::{Field, FieldKind};
use crate::arith::big;
use crate::{Context, Error, Result};

/// Monomials as numbers in a mixed radix, which add as the monomials multiply.
pub(super) struct Radix {
    pub bases: Vec<u64>,
    pub count: u64,
}

impl Radix {
    /// For exponents up to these, if the numbers fit.
    pub(super) fn new(degrees: impl Iterator<Item = u32>) -> Option<Self> {
        let bases: Vec<_> = degrees.map(|degree| u64::from(degree) + 1).collect();
        let count = bases
            .iter()
            .try_fold(1u64, |n, &base| n.checked_mul(base))?;
        Some(Self { bases, count })
    }

    pub(super) fn pack(&self, monomial: &Monomial) -> u64 {
        let digits = self.bases.iter().zip(monomial.exponents());
        digits.fold(0, |high, (base, &e)| high * base + u64::from(e))
    }

    pub(super) fn unpack(&self, mut number: u64) -> Monomial {
        let mut monomial = Monomial::one(self.bases.len());
        for (exponent, base) in monomial.exponents_mut().iter_mut().zip(&self.bases).rev() {
            (*exponent, number) = ((number % base) as u32, number / base);
        }
        monomial
    }

    pub(super) fn terms<F: Field, C>(
        &self,
        f: &Poly<F>,
        convert: impl Fn(&F::Elem) -> Option<C>,
    ) -> Option<Vec<(u64, C)>> {
        let terms = f.terms().iter();
        terms
            .map(|(m, c)| Some((self.pack(m), convert(c)?)))
            .collect()
    }
}

impl<F: Field> Ring<F> {
    /// The least common multiple of the monomials of `f`.
    pub(crate) fn degrees(&self, f: &Poly<F>) -> Monomial {
        let mut degrees = Monomial::one(self.variable_count());
        for monomial in f.monomials() {
            for (most, &e) in degrees.exponents_mut().iter_mut().zip(monomial.exponents()) {
                *most = e.max(*most);
            }
        }
        degrees
    }

    /// `f / g`, if that is a polynomial.
    pub(crate) fn exact_quotient(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<Option<Poly<F>>> {
        let field = self.field();
        let leading = g.leading_coefficient().ok_or(Error::DivisionByZero)?;
        if f.is_zero() || g.is_constant() {
            return Ok(Some(self.scale(f, &field.inverse(leading)?)));
        }
        let (degrees, divisor_degrees) = (self.degrees(f), self.degrees(g));
        if !divisor_degrees.divides(&degrees) {
            return Ok(None);
        }
        let Some(radix) = Radix::new(degrees.exponents().iter().copied()) else {
            let (quotient, remainder) = self.divide(f, g, context)?;
            return Ok(remainder.is_zero().then_some(quotient));
        };
        // By Gauss's lemma, a fraction in the quotient of primitive polynomials ends the search.
        let over_integers = field.kind() == FieldKind::Rationals;
        let [s, t] = [f, g].map(|h| match over_integers {
            true => field.normalizer(&mut h.coefficients()),
            false => field.one(),
        });
        let is_fraction = |c: &_| over_integers && big::common_denominator(&field.lift(c)) != 1u32;
        let packed = |h, scale| {
            radix
                .terms(h, |c| Some(field.mul(c, scale)))
                .unwrap_or_default()
        };
        let (mut rest, mut divisor) = (FxHashMap::from_iter(packed(f, &s)), packed(g, &t));
        divisor.sort_unstable_by_key(|term| term.0);
        let (top, leading) = divisor.pop().ok_or(Error::DivisionByZero)?;
        let (inverse, scale) = (field.inverse(&leading)?, field.div(&t, &s)?);
        let (top_monomial, room) = (radix.unpack(top), degrees.without(&divisor_degrees));
        let (mut pending, mut quotient) = (BinaryHeap::from_iter(rest.keys().copied()), Vec::new());
        while let Some(place) = pending.pop() {
            let Some(c) = rest.remove(&place).filter(|c| !field.is_zero(c)) else {
                continue;
            };
            context.charge(divisor.len() as u64 * field.size(&c))?;
            let (monomial, digit) = (radix.unpack(place), field.mul(&c, &inverse));
            let step = monomial.without(&top_monomial);
            if !top_monomial.divides(&monomial) || !step.divides(&room) || is_fraction(&digit) {
                return Ok(None);
            }
            quotient.push((step, field.mul(&digit, &scale)));
            let factor = field.neg(&digit);
            for (n, b) in &divisor {
                let product = field.mul(&factor, b);
                match rest.entry(place - top + n) {
                    Entry::Occupied(mut sum) => *sum.get_mut() = field.add(sum.get(), &product),
                    Entry::Vacant(slot) => {
                        pending.push(*slot.key());
                        slot.insert(product);
                    }
                }
            }
        }
        Ok(Some(self.sum_of_terms(quotient)))
    }
}
