//! The reduction to dimension zero: independent variables `U` become parameters of the field.
//!
//! All the work stays in the polynomial ring, where F4 applies. A basis under a block order with
//! `U` last is one over `K(U)` too, and only its leading coefficients occur in denominators.

use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, MonomialOrder, Poly};
use crate::groebner::Staircase;
use crate::ideal::{Ideal, inverse_places};
use crate::{Context, Result};

/// An ideal as seen over `K(U)`.
pub(crate) struct Localization<F: Field> {
    ideal: Ideal<F>,
    /// A minimal basis over `K(U)`, in the ring of the ideal.
    pub basis: Vec<Poly<F>>,
    /// Its leading coefficients, which are polynomials in `U`.
    pub leading: Vec<Poly<F>>,
    staircase: Staircase,
}

impl<F: Field> Localization<F> {
    pub(crate) fn new(ideal: &Ideal<F>, free: &[usize], context: &Context) -> Result<Self> {
        let ring = ideal.ring();
        let mut sources: Vec<_> = (0..ring.variable_count())
            .filter(|v| !free.contains(v))
            .collect();
        let bound = sources.len();
        sources.extend(free);
        let order = MonomialOrder::degrevlex(bound).then(&MonomialOrder::degrevlex(free.len()));
        let places = inverse_places(&sources);
        let (mut basis, mut leading, mut corners) =
            (Vec::new(), Vec::new(), Vec::<Monomial>::new());
        for f in ideal.rearranged_basis(order, &sources, 0, context)?.iter() {
            let lead = &f.terms()[0].0.exponents()[..bound];
            let corner = Monomial::collect(lead.iter().copied());
            if corners.iter().any(|smaller| smaller.divides(&corner)) {
                continue;
            }
            let top = f
                .terms()
                .iter()
                .take_while(|term| term.0.exponents()[..bound] == *lead);
            let coefficient = top.map(|(m, c)| {
                let exponent = |&place: &usize| {
                    if place < bound {
                        0
                    } else {
                        m.exponents()[place]
                    }
                };
                (Monomial::collect(places.iter().map(exponent)), c.clone())
            });
            leading.push(ring.sum_of_terms(coefficient));
            basis.push(ring.rearrange(&f, &places));
            corners.push(corner);
        }
        Ok(Self {
            ideal: ideal.clone(),
            basis,
            leading,
            staircase: Staircase::new(bound, corners),
        })
    }

    /// The dimension of the quotient over `K(U)`; the largest `usize` if it is more.
    pub(super) fn degree(&self, context: &Context) -> Result<usize> {
        let count = self.staircase.count(context)?;
        Ok(count.and_then(|n| n.try_into().ok()).unwrap_or(usize::MAX))
    }

    /// The intersection of the primary components in which `U` stays independent.
    pub(super) fn contraction(&self, context: &Context) -> Result<Ideal<F>> {
        let ring = self.ideal.ring();
        let mut ideal = self.ideal.clone();
        for factor in ring.distinct_factors(&self.leading, context)? {
            ideal = ideal.saturated(&factor, context)?;
        }
        Ok(Ideal::from_basis(ideal.plain_basis(context)?))
    }
}

impl<F: Field> crate::algebra::poly::Ring<F> {
    /// The irreducible factors of all the polynomials, each once, by increasing degree.
    pub(crate) fn distinct_factors(
        &self,
        polys: &[Poly<F>],
        context: &Context,
    ) -> Result<Vec<Poly<F>>> {
        let mut polys: Vec<_> = polys.iter().filter(|f| !f.is_constant()).cloned().collect();
        polys.sort_by_cached_key(Poly::degree);
        let mut factors: Vec<Poly<F>> = Vec::new();
        for mut f in polys {
            for known in &factors {
                while let Some(quotient) = self.exact_quotient(&f, known, context)? {
                    f = quotient;
                }
            }
            factors.extend(
                self.factorize(&f, context)?
                    .factors
                    .into_iter()
                    .map(|(g, _)| g),
            );
        }
        factors.sort_by_cached_key(|f| (f.degree(), f.terms().len()));
        Ok(factors)
    }
}
