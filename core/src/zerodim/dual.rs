//! The dual space at a point: the differential conditions there that the ideal satisfies.

use super::operations::Operation;
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Poly};
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

impl<F: Field> Ideal<F> {
    /// A basis of the functionals at a point that vanish on this zero-dimensional ideal; as many
    /// as its multiplicity. In each, the monomial `x^a` stands for taking the coefficient of
    /// `(x - point)^a`, so the first is 1: the value at the point.
    pub fn dual_basis(&self, point: &[F::Elem], context: &Context) -> Result<Vec<Poly<F>>> {
        point.iter().try_for_each(|c| self.ring().check_number(c))?;
        let (ring, count) = (self.ring(), self.ring().variable_count());
        if point.len() != count {
            let given = point.len();
            return Err(Error::Invalid(format!(
                "a point has {count} coordinates here, not {given}"
            )));
        }
        let moved = |sign| {
            let offset = |v: usize| ring.scale(&ring.constant(point[v].clone()), &sign);
            let moved = (0..count).map(|v| ring.add(&ring.variable(v), &offset(v)));
            moved.collect::<Vec<_>>()
        };
        let [maximal, shift] = [-1, 1].map(|sign| moved(ring.field().integer(sign)));
        let basis = self.finite_basis(context)?;
        let primary = Operation::Localization.basis(&basis, &maximal, ring.order(), context)?;
        // A translation keeps the leading monomials, so this is a Gröbner basis at the origin.
        let local = primary.iter().map(|f| ring.map(&f, &shift, context));
        let local: Vec<_> = local.collect::<Result<_>>()?;

        // The coefficient of a standard monomial in the normal form is one of the functionals.
        let standard = (primary.staircase()).standard_monomials(None, ring.order(), context)?;
        let mut functionals = vec![Vec::new(); standard.len()];
        let mut pending = vec![(Monomial::one(count), ring.one())];
        while let Some((monomial, product)) = pending.pop() {
            let form = ring.reduce(&product, &local, context)?;
            for (m, c) in form.terms() {
                let place = standard.partition_point(|s| ring.order().compare(s, m).is_lt());
                functionals[place].push((monomial.clone(), c.clone()));
            }
            let first = monomial.support().next_back().unwrap_or(0);
            for variable in (first..count).filter(|_| !form.is_zero()) {
                let product = ring.mul(&form, &ring.variable(variable), context)?;
                pending.push((monomial.times_variable(variable), product));
            }
        }
        let functional = |terms| ring.sum_of_terms(terms);
        Ok(functionals.into_iter().map(functional).collect())
    }
}
