//! The steps of Buchberger's theory, one at a time and on the polynomials as they are given.

use super::Ideal;
use crate::algebra::field::{Field, FieldKind};
use crate::algebra::poly::{Depth, Divisors, MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::groebner::{Basis, told_buchberger};
use crate::module::{FreeModule, ModuleOrder, Vector};
use crate::{Context, Result};

/// The work that Buchberger's algorithm gets when it stands in for a faster one: about a second.
const TEXTBOOK_WORK: u64 = 4_000_000;

/// Arithmetic with parameters costs about this many times what it is charged.
const PARAMETER_SHARE: u64 = 32;

impl<F: Field> Ring<F> {
    /// `(lt(g)·f - lt(f)·g) / gcd(lm(f), lm(g))`; 0 if either is 0.
    pub fn s_polynomial(&self, f: &Poly<F>, g: &Poly<F>) -> Result<Poly<F>> {
        self.check_leads([f, g])?;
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
        polys.iter().try_for_each(|f| self.check(f))?;
        const TEST: Algorithm = Algorithm::GroebnerTest;
        let polys: Vec<_> = polys.iter().filter(|f| !f.is_zero()).collect();
        context.tell(TEST, self, || {
            Event::Start(polys.iter().map(|f| self.shown(f)).collect())
        });
        let divisors = Divisors::new(self, polys.iter().copied());
        let leads: Vec<_> = polys.iter().filter_map(|f| f.leading_monomial()).collect();
        for (i, j) in (0..polys.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
            context.check()?;
            let (m, n, lcm) = (leads[i], leads[j], leads[i].lcm(leads[j]));
            // Buchberger's criteria: coprime leading monomials, and a chain of smaller pairs.
            let is_link = |k: &&_| [m, n].iter().all(|end| end.lcm(k) != lcm) && k.divides(&lcm);
            let (pair, is_coprime) = ([i, j], m.without(n) == *m);
            let link = if is_coprime {
                None
            } else {
                leads.iter().position(is_link)
            };
            if is_coprime || link.is_some() {
                context.tell(TEST, self, || Event::Discarded { pair, link });
                continue;
            }
            let difference = self.s_polynomial(polys[i], polys[j])?;
            let remainder = if context.wants_textbook(TEST) {
                let term = |own: usize, other: usize| {
                    self.term(lcm.without(leads[own]), polys[other].terms()[0].1.clone())
                };
                let terms = [term(i, j), term(j, i)].map(|term| self.shown(&term));
                context.tell(TEST, self, || Event::Pair { pair, terms });
                divisors.told_remainder(TEST, &difference, Depth::Full, context, |_, _| ())?
            } else {
                divisors.normalized_remainder(&difference, context, |_, _| ())?
            };
            if !remainder.is_zero() {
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
        let (f, divisors) = (self.ring.accept(f)?, self.generators_in(&self.ring)?);
        let (mut quotients, rest) = self.ring.divide_by_all(&f, &divisors, context)?;
        let quiet = &context.without_textbook();
        let basis = self.basis(quiet)?;
        let corners = basis.staircase().corners();
        let mut remainder = rest.clone();
        if rest
            .monomials()
            .any(|m| corners.iter().any(|corner| corner.divides(m)))
        {
            context.tell_basis(Algorithm::Division, &basis);
            remainder = self.ring.reduce(&rest, basis.polys(), context)?;
            let lifted = self.lift(&[self.ring.sub(&rest, &remainder)], quiet)?;
            for (quotient, more) in quotients.iter_mut().zip(lifted.iter().flatten().flatten()) {
                *quotient = self.ring.add(quotient, more);
            }
        }
        Ok((quotients, remainder))
    }

    /// The reduced basis by Buchberger's algorithm under the ring's order, in the ring's field.
    /// [`Self::basis`] gives the same, usually far sooner.
    pub fn buchberger(&self, context: &Context) -> Result<Basis<F>> {
        told_buchberger(&self.ring, &self.generators_in(&self.ring)?, context)
    }

    /// The basis by Buchberger's algorithm in front of the listener, even if it is known already;
    /// `None` if that is too much work.
    pub(crate) fn textbook_basis(
        &self,
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Option<Basis<F>>> {
        self.check()?;
        let ring = self.ring.reordered(order.clone());
        let generators: Vec<_> = self.generators.iter().map(|f| ring.adopt(f)).collect();
        let work = match ring.field().kind() {
            FieldKind::General => TEXTBOOK_WORK / PARAMETER_SHARE,
            _ => TEXTBOOK_WORK,
        };
        let context = context.clone().with_textbook(Algorithm::Buchberger);
        let basis =
            context.attempt(work, |context| told_buchberger(&ring, &generators, context))?;
        match &basis {
            Some(basis) => self.remember(basis.clone()),
            None => context.tell(Algorithm::Buchberger, &ring, || Event::Abandoned),
        }
        Ok(basis)
    }
}
