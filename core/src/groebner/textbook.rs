//! The steps of Buchberger's theory, one at a time and on the polynomials as they are given.

use super::Basis;
use super::buchberger::buchberger;
use crate::field::Field;
use crate::ideal::Ideal;
use crate::poly::{Divisors, Poly, Ring};
use crate::{Context, Result};

impl<F: Field> Ring<F> {
    /// `(lt(g)·f - lt(f)·g) / gcd(lm(f), lm(g))`; 0 if either is 0.
    pub fn s_polynomial(&self, f: &Poly<F>, g: &Poly<F>) -> Result<Poly<F>> {
        let (Some((m, a)), Some((n, b))) = (f.terms().first(), g.terms().first()) else {
            return Ok(Poly::zero());
        };
        let [f, g] = [
            self.mul_term(f, &n.without(m), b)?,
            self.mul_term(g, &m.without(n), a)?,
        ];
        Ok(self.sub(&f, &g))
    }

    /// Whether the polynomials are a Gröbner basis: every S-polynomial reduces to 0.
    pub fn is_groebner_basis(&self, polys: &[Poly<F>], context: &Context) -> Result<bool> {
        let polys: Vec<_> = polys.iter().filter(|f| !f.is_zero()).collect();
        let divisors = Divisors::new(self, polys.iter().copied());
        let leads: Vec<_> = polys.iter().filter_map(|f| f.leading_monomial()).collect();
        for (i, j) in (0..polys.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
            context.check()?;
            let (m, n, lcm) = (leads[i], leads[j], leads[i].lcm(leads[j]));
            // Buchberger's criteria: coprime leading monomials, and a chain of smaller pairs.
            let is_link = |k: &&_| [m, n].iter().all(|end| end.lcm(k) != lcm) && k.divides(&lcm);
            if m.without(n) == *m || leads.iter().any(is_link) {
                continue;
            }
            let difference = self.s_polynomial(polys[i], polys[j])?;
            if !(divisors.normalized_remainder(&difference, context, |_, _| ())?).is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Generators of the same ideal, each fully reduced by the others, by increasing leading
    /// monomial. They need not be a Gröbner basis.
    pub fn interreduce(&self, polys: &[Poly<F>], context: &Context) -> Result<Vec<Poly<F>>> {
        let mut pending: Vec<_> = polys.iter().filter(|f| !f.is_zero()).cloned().collect();
        let compare =
            |f: &Poly<F>, g: &Poly<F>| self.order().compare(&f.terms()[0].0, &g.terms()[0].0);
        let mut reduced: Vec<Poly<F>> = Vec::new();
        pending.sort_by(|f, g| compare(g, f));
        while let Some(f) = pending.pop() {
            let f = Divisors::new(self, &reduced).normalized_remainder(&f, context, |_, _| ())?;
            if !f.is_zero() {
                // Only larger elements can be reducible by the new one.
                let place = reduced.partition_point(|g| compare(g, &f).is_lt());
                pending.extend(reduced.drain(place..).rev());
                reduced.push(f);
            }
        }
        Ok(reduced)
    }
}

impl<F: Field> Ideal<F> {
    /// The reduced basis by Buchberger's algorithm under the ring's order, in the ring's field.
    /// [`Self::basis`] gives the same, usually far sooner.
    pub fn buchberger(&self, context: &Context) -> Result<Basis<F>> {
        let polys = buchberger(self.ring(), self.generators(), context)?;
        Ok(Basis::from_reduced(self.ring(), polys))
    }
}
