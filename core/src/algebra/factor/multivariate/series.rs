//! Factors of a polynomial in two variables as power series in one of them.

use super::{Plane, hensel, recast};
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::UniRing;
use crate::{Context, Error, Result};

impl<F: Field> Ring<F> {
    /// Hensel's lemma. `f` is a polynomial in the variables `x` and `y` whose leading coefficient in
    /// `y` is a constant, and `starts` are coprime polynomials in `y` with the product `f(0, y)`.
    /// Gives the factors of `f` modulo `x^(degree + 1)` that start with them.
    pub fn hensel_lift(
        &self,
        f: &Poly<F>,
        starts: &[Poly<F>],
        [x, y]: [usize; 2],
        degree: u32,
        context: &Context,
    ) -> Result<Vec<Poly<F>>> {
        self.check_leads(starts.iter().chain([f]))?;
        let invalid = |fault: &str| Err(Error::Invalid(fault.into()));
        let is_in =
            |g: &Poly<F>, own: &[usize]| self.degrees(g).support().all(|v| own.contains(&v));
        if x == y || x.max(y) >= self.variable_count() || !is_in(f, &[x, y]) {
            return invalid("the polynomial must be in the two variables alone");
        }
        let top = f.degree_in(y);
        let highest = f.monomials().filter(|m| m.exponents()[y] == top);
        if top == 0 || highest.map(|m| m.exponents()[x]).max() != Some(0) {
            return invalid("the polynomial must be monic in the second variable");
        }
        let product = (starts.iter()).try_fold(self.one(), |all, g| self.mul(&all, g, context))?;
        let fault = "the factors must be coprime, and their product the polynomial where the first variable is 0";
        if product != self.substitute(f, x, &Poly::zero(), context)? {
            return invalid(fault);
        }
        let ring = self.dynamic();
        let (field, dynamic) = (ring.field(), |g| recast(self.field(), g, ring.field()));
        let (line, plane) = (UniRing(field), Plane(field));
        let starts = Vec::from_iter(starts.iter().map(dynamic));
        let monic = |g| Ok(line.monic(&line.densify(g, y)?));
        let monic = starts.iter().map(monic).collect::<Result<Vec<_>>>()?;
        let mut series = plane.with_room([top, degree])?;
        let known = plane.densify(&dynamic(f), [y, x])?;
        (series.iter_mut().zip(known)).for_each(|(row, known)| *row = known);
        let lifted = match hensel::lift(field, &series, &monic, context) {
            Err(Error::DivisionByZero) => return invalid(fault),
            lifted => lifted?,
        };
        let factors = lifted.iter().zip(&starts).map(|(series, start)| {
            let scale = start.leading_coefficient().cloned();
            let monic = plane.sparsify(series, &ring, [y, x]);
            let factor = ring.scale(&monic, &scale.unwrap_or_else(|| field.one()));
            recast(field, &factor, self.field())
        });
        Ok(factors.collect())
    }
}
