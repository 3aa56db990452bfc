//! Sums, products and derivatives of polynomials.

use std::cmp::Ordering;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Monomial, Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::{Context, Result};

impl<F: Field> Ring<F> {
    /// Adds two runs of terms, in each of which a term compares as `direction` to the next.
    pub(super) fn merge(
        &self,
        a: impl ExactSizeIterator<Item = Term<F>>,
        b: impl ExactSizeIterator<Item = Term<F>>,
        direction: Ordering,
    ) -> Vec<Term<F>> {
        let mut sum = Vec::with_capacity(a.len() + b.len());
        let (mut a, mut b) = (a.peekable(), b.peekable());
        while let (Some(x), Some(y)) = (a.peek(), b.peek()) {
            match self.order().compare(&x.0, &y.0) {
                Ordering::Equal => {
                    let coefficient = self.field().add(&x.1, &y.1);
                    let shared = a.next().filter(|_| !self.field().is_zero(&coefficient));
                    sum.extend(shared.map(|term| (term.0, coefficient)));
                    b.next();
                }
                outcome if outcome == direction => sum.extend(a.next()),
                _ => sum.extend(b.next()),
            }
        }
        sum.extend(a.chain(b));
        sum
    }

    /// `f + g`.
    pub fn add(&self, f: &Poly<F>, g: &Poly<F>) -> Poly<F> {
        let (f, g) = (f.terms().iter().cloned(), g.terms().iter().cloned());
        Poly::from_sorted(self.merge(f, g, Ordering::Greater))
    }

    /// `f - g`.
    pub fn sub(&self, f: &Poly<F>, g: &Poly<F>) -> Poly<F> {
        let negated = g
            .terms()
            .iter()
            .map(|(m, c)| (m.clone(), self.field().neg(c)));
        Poly::from_sorted(self.merge(f.terms().iter().cloned(), negated, Ordering::Greater))
    }

    /// `-f`.
    pub fn neg(&self, f: &Poly<F>) -> Poly<F> {
        self.sub(&Poly::zero(), f)
    }

    /// `factor · f`.
    pub fn scale(&self, f: &Poly<F>, factor: &F::Elem) -> Poly<F> {
        if self.field().is_zero(factor) {
            return Poly::zero();
        }
        let terms = f
            .terms()
            .iter()
            .map(|(m, c)| (m.clone(), self.field().mul(c, factor)));
        Poly::from_sorted(terms.collect())
    }

    /// The multiple of `f` with leading coefficient 1, or 0.
    pub fn monic(&self, f: &Poly<F>) -> Poly<F> {
        let inverse = f
            .leading_coefficient()
            .and_then(|c| self.field().inverse(c).ok());
        inverse.map_or_else(Poly::zero, |inverse| self.scale(f, &inverse))
    }

    /// The multiple of `f` that a reduced basis would hold: over Q with coprime integer
    /// coefficients and a positive leading one, over Z/p monic.
    pub fn normalize(&self, f: &Poly<F>) -> Poly<F> {
        self.scale(f, &self.field().normalizer(&mut f.coefficients()))
    }

    /// `coefficient · monomial · f`, for a non-zero coefficient.
    pub(crate) fn mul_term(
        &self,
        f: &Poly<F>,
        monomial: &Monomial,
        coefficient: &F::Elem,
    ) -> Result<Poly<F>> {
        let product = |(m, c): &Term<F>| Ok((m.mul(monomial)?, self.field().mul(c, coefficient)));
        f.terms()
            .iter()
            .map(product)
            .collect::<Result<_>>()
            .map(Poly::from_sorted)
    }

    /// `f · g`.
    pub fn mul(&self, f: &Poly<F>, g: &Poly<F>, context: &Context) -> Result<Poly<F>> {
        self.check_leads([f, g])?;
        let (short, long) = if f.terms().len() <= g.terms().len() {
            (f, g)
        } else {
            (g, f)
        };
        if let [(monomial, coefficient)] = short.terms() {
            return self.mul_term(long, monomial, coefficient);
        }
        if short.terms().len() > 1
            && let Some(product) = self.packed_product(short, long, context)?
        {
            return Ok(product);
        }
        let field = self.field();
        let mut sums = FxHashMap::<Monomial, F::Elem>::default();
        for (m, a) in short.terms() {
            context.charge(long.terms().len() as u64 * field.size(a))?;
            for (n, b) in long.terms() {
                let product = field.mul(a, b);
                match sums.entry(m.mul(n)?) {
                    Entry::Occupied(mut sum) => *sum.get_mut() = field.add(sum.get(), &product),
                    Entry::Vacant(slot) => drop(slot.insert(product)),
                }
            }
        }
        Ok(self.sum_of_terms(sums))
    }

    /// The partial derivative by the variable with this index.
    pub fn derivative(&self, f: &Poly<F>, variable: usize) -> Poly<F> {
        let field = self.field();
        let terms = f.terms().iter().filter_map(|(m, c)| {
            let exponent = m.exponents()[variable];
            let coefficient = field.mul(c, &field.integer(exponent.into()));
            (!field.is_zero(&coefficient))
                .then(|| (m.with_exponent(variable, exponent - 1), coefficient))
        });
        Poly::from_sorted(terms.collect())
    }
}
