//! The steps of Buchberger's theory, one at a time and on the polynomials as they are given.

use super::Ideal;
use crate::field::Field;
use crate::groebner::{Basis, buchberger};
use crate::module::{FreeModule, ModuleOrder, Vector};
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
        let vectors: Vec<_> = polys.iter().map(|f| Vector::single(0, f.clone())).collect();
        let module = FreeModule::new(self.clone(), 1, ModuleOrder::default());
        let reduced = module.interreduce(&vectors, context)?;
        Ok(reduced.iter().map(|vector| vector.entry(0)).collect())
    }
}

impl<F: Field> Ideal<F> {
    /// A quotient for each generator, and the normal form of `f` as the remainder. Where the
    /// division algorithm stops short of that, the quotients come from a Gröbner basis.
    pub fn divide(&self, f: &Poly<F>, context: &Context) -> Result<(Vec<Poly<F>>, Poly<F>)> {
        let (mut quotients, rest) = self.ring.divide_by_all(f, &self.generators, context)?;
        let remainder = self
            .ring
            .reduce(&rest, self.basis(context)?.polys(), context)?;
        if remainder != rest {
            let lifted = self.lift(&[self.ring.sub(&rest, &remainder)], context)?;
            for (quotient, more) in quotients.iter_mut().zip(lifted.iter().flatten().flatten()) {
                *quotient = self.ring.add(quotient, more);
            }
        }
        Ok((quotients, remainder))
    }

    /// The reduced basis by Buchberger's algorithm under the ring's order, in the ring's field.
    /// [`Self::basis`] gives the same, usually far sooner.
    pub fn buchberger(&self, context: &Context) -> Result<Basis<F>> {
        let polys = buchberger(self.ring(), self.generators(), context)?;
        Ok(Basis::from_reduced(self.ring(), polys))
    }
}
