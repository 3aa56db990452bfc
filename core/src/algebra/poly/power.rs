//! Powers of polynomials, and how large they get.

use super::{Monomial, Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::{Context, Error, Result};

/// A larger power would take hours to fill the memory, so it is refused at once.
const LARGEST_GIGABYTES: u64 = 8;

/// What a term takes besides a long coefficient.
const TERM_BYTES: u64 = 32;

/// A lower bound on the number of different products of `factors` of these monomials, with
/// repetition.
pub fn fewest_products<'a>(monomials: impl IntoIterator<Item = &'a Monomial>, factors: u32) -> u64 {
    let mut monomials = monomials.into_iter();
    let Some(origin) = monomials.next().map(Monomial::exponents) else {
        return u64::from(factors == 0);
    };
    // A monomial that moves a variable which no earlier one moved is affinely independent of
    // those. With `d` such monomials, the products are as many as the points of a `d`-simplex.
    let mut moved = vec![false; origin.len()];
    let (mut dimension, mut count) = (0, 1u128);
    for monomial in monomials {
        let mut is_independent = false;
        for ((moved, e), start) in moved.iter_mut().zip(monomial.exponents()).zip(origin) {
            is_independent |= e != start && !std::mem::replace(moved, true);
        }
        if is_independent {
            dimension += 1;
            count = (count * (u128::from(factors) + dimension) / dimension).min(u64::MAX.into());
        }
    }
    count as u64
}

impl<F: Field> Ring<F> {
    /// `f` to a power; `0^0` is 1.
    pub fn pow(&self, f: &Poly<F>, exponent: u32, context: &Context) -> Result<Poly<F>> {
        self.check_leads([f])?;
        if let [(monomial, coefficient)] = f.terms() {
            let monomial = monomial.pow(exponent)?;
            return Ok(self.term(monomial, self.field().pow(coefficient, exponent.into())));
        }
        for monomial in f.monomials() {
            monomial.pow(exponent)?;
        }
        if self.least_power_bytes(f, exponent) > LARGEST_GIGABYTES << 30 {
            return Err(Error::Limit(format!(
                "this power is too large: it would take more than {LARGEST_GIGABYTES} GB"
            )));
        }
        if exponent == 0 {
            return Ok(self.one());
        }
        if let Ok(p) = u32::try_from(self.field().characteristic())
            && (1..=exponent).contains(&p)
        {
            // In characteristic p, a p-th power is taken term by term.
            let raise = |(m, c): &Term<F>| {
                context.charge(self.field().size(c))?;
                Ok((m.pow(p)?, self.field().pow(c, p.into())))
            };
            let root = self.pow(f, exponent / p, context)?;
            let terms = root.terms().iter().map(raise).collect::<Result<_>>()?;
            let rest = self.pow(f, exponent % p, context)?;
            return self.mul(&Poly::from_sorted(terms), &rest, context);
        }
        match f.terms() {
            [] => Ok(Poly::zero()),
            [first, second] => self.binomial_power(first, second, exponent, context),
            // Squaring a dense power costs more than all the products with the short base.
            _ => (1..exponent).try_fold(f.clone(), |power, _| self.mul(&power, f, context)),
        }
    }

    /// A low estimate, which takes the power to be no denser than that of a sum of variables.
    fn least_power_bytes(&self, f: &Poly<F>, exponent: u32) -> u64 {
        let terms = |factors| fewest_products(f.terms().iter().rev().map(|t| &t.0), factors);
        let p = self.field().characteristic();
        if p == 0 {
            // Most binomial coefficients have more than half as many bits as the exponent says.
            return terms(exponent).saturating_mul(TERM_BYTES + u64::from(exponent) / 16);
        }
        // A p-th power has as many terms as its base, so each digit counts by itself.
        std::iter::successors(Some(u64::from(exponent)), |n| (*n >= p).then(|| n / p))
            .map(|n| terms((n % p) as u32))
            .fold(TERM_BYTES, u64::saturating_mul)
    }

    /// The binomial theorem, where the characteristic divides no number up to `n`.
    fn binomial_power(
        &self,
        (larger, a): &Term<F>,
        (smaller, b): &Term<F>,
        n: u32,
        context: &Context,
    ) -> Result<Poly<F>> {
        let field = self.field();
        // The powers of `a` come in a second pass, since dividing by it may be costly.
        let (mut terms, mut weight) = (Vec::new(), field.one());
        for k in 0..=n {
            context.charge(field.size(&weight))?;
            terms.push((larger.pow(n - k)?.mul(&smaller.pow(k)?)?, weight.clone()));
            if k < n {
                let ratio = field.div(
                    &field.integer((n - k).into()),
                    &field.integer((k + 1).into()),
                )?;
                weight = field.mul(&weight, &field.mul(&ratio, b));
            }
        }
        let mut power = field.one();
        for (_, coefficient) in terms.iter_mut().rev().skip(1) {
            power = field.mul(&power, a);
            context.charge(field.size(&power))?;
            *coefficient = field.mul(coefficient, &power);
        }
        Ok(Poly::from_sorted(terms))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use rand::Rng;

    use super::*;
    use crate::testing::*;

    #[test]
    fn powers_are_repeated_products_and_no_smaller_than_estimated() {
        let context = &Context::new();
        for seed in 0..200 {
            let random = &mut random(seed);
            let characteristic = [0, 2, 7, 32003][seed as usize % 4];
            let ring = ring_with(characteristic, "xyz", random_order(3, random));
            let f = random_poly(&ring, random.random_range(1..=4), 3, random);
            let (mut product, mut monomials) = (ring.one(), HashSet::from([Monomial::one(3)]));
            for n in 0..10 {
                assert_eq!(
                    ring.pow(&f, n, context).as_ref(),
                    Ok(&product),
                    "seed {seed}"
                );
                assert!(fewest_products(f.monomials(), n) <= monomials.len() as u64);
                if characteristic == 0 {
                    assert!(
                        ring.least_power_bytes(&f, n) <= product.terms().len() as u64 * TERM_BYTES
                    );
                }
                product = ring.mul(&product, &f, context).unwrap();
                let multiples = |m| f.monomials().map(move |factor| factor.mul(m).unwrap());
                monomials = monomials.iter().flat_map(multiples).collect();
            }
        }
    }

    #[test]
    fn only_hopeless_powers_are_refused() {
        let terms = |characteristic, base, exponent| {
            let ring = dp_ring(characteristic, "xyz");
            let power = ring.pow(&poly(&ring, base), exponent, &Context::new());
            power.map(|power| power.terms().len())
        };
        assert!(matches!(terms(0, "x+1", 1 << 30), Err(Error::Limit(_))));
        assert!(matches!(
            terms(32003, "x+y+z+1", 100_000),
            Err(Error::Limit(_))
        ));
        assert_eq!(terms(0, "x+1", 5000), Ok(5001));
        assert_eq!(terms(2, "x+y+z+1", (1 << 30) + 1), Ok(16));
    }
}
