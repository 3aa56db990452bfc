//! Ring homomorphisms: substituting for variables, and moving polynomials between rings.

use std::collections::BTreeMap;

use super::{Monomial, MonomialOrder, Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::{Context, Error, Result};

impl<F: Field> Ring<F> {
    /// `f` with `value` in place of the variable with this index.
    pub fn substitute(
        &self,
        f: &Poly<F>,
        variable: usize,
        value: &Poly<F>,
        context: &Context,
    ) -> Result<Poly<F>> {
        self.check_variable(variable)?;
        self.check_leads([f, value])?;
        self.horner(f.terms().to_vec(), variable, value, context, |terms| {
            Ok(Poly::from_sorted(terms))
        })
    }

    /// The image in this ring of a polynomial over the same field, under the map that sends
    /// variable `i` of its ring to `images[i]`.
    pub fn map(&self, f: &Poly<F>, images: &[Poly<F>], context: &Context) -> Result<Poly<F>> {
        self.check_leads(images)?;
        f.coefficients().try_for_each(|c| self.check_number(c))?;
        self.map_terms(f.terms().to_vec(), images, context)
    }

    fn map_terms(
        &self,
        terms: Vec<Term<F>>,
        images: &[Poly<F>],
        context: &Context,
    ) -> Result<Poly<F>> {
        let Some(variable) = terms
            .iter()
            .filter_map(|term| term.0.support().next())
            .min()
        else {
            return Ok(terms
                .into_iter()
                .next()
                .map_or_else(Poly::zero, |term| self.constant(term.1)));
        };
        let image = images
            .get(variable)
            .ok_or_else(|| Error::Invalid("a variable has no image".into()))?;
        self.horner(terms, variable, image, context, |terms| {
            self.map_terms(terms, images, context)
        })
    }

    /// Horner's rule in one variable. `convert` receives each coefficient, free of the variable.
    fn horner(
        &self,
        terms: Vec<Term<F>>,
        variable: usize,
        value: &Poly<F>,
        context: &Context,
        convert: impl Fn(Vec<Term<F>>) -> Result<Poly<F>>,
    ) -> Result<Poly<F>> {
        let mut coefficients = BTreeMap::from([(0, Vec::new())]);
        for (monomial, coefficient) in terms {
            let group = coefficients
                .entry(monomial.exponents()[variable])
                .or_default();
            group.push((monomial.with_exponent(variable, 0), coefficient));
        }
        let (mut sum, mut previous) = (Poly::zero(), 0);
        for (exponent, terms) in coefficients.into_iter().rev() {
            if !sum.is_zero() {
                sum = self.mul(
                    &sum,
                    &self.pow(value, previous - exponent, context)?,
                    context,
                )?;
            }
            sum = self.add(&sum, &convert(terms)?);
            previous = exponent;
        }
        Ok(sum)
    }

    /// Brings a polynomial of `source` into this ring. Its variable `i` becomes the variable
    /// `places[i]`, or 0 if that is `None`. Coefficients of another field go through the
    /// fraction or least residue that they are, and parameters go to those of the same name.
    pub fn import<G: Field>(
        &self,
        source: &Ring<G>,
        f: &Poly<G>,
        places: &[Option<usize>],
    ) -> Result<Poly<F>> {
        source.check_leads([f])?;
        places
            .iter()
            .flatten()
            .try_for_each(|&place| self.check_variable(place))?;
        let (from, to) = (source.field().to_any(), self.field().to_any());
        let mut terms = Vec::with_capacity(f.terms().len());
        for (monomial, coefficient) in f.terms() {
            if let Some(monomial) = self.rename(monomial, places)? {
                let value = to.import(&from, &source.field().number(coefficient.clone()))?;
                terms.push((monomial, self.field().element(value)));
            }
        }
        Ok(self.sum_of_terms(terms))
    }

    fn rename(&self, monomial: &Monomial, places: &[Option<usize>]) -> Result<Option<Monomial>> {
        let mut exponents = vec![0u32; self.variable_count()];
        for variable in monomial.support() {
            let Some(place) = places.get(variable).copied().flatten() else {
                return Ok(None);
            };
            exponents[place] = exponents[place].saturating_add(monomial.exponents()[variable]);
        }
        Monomial::new(exponents).map(Some)
    }

    /// A polynomial over the same field whose variable `sources[i]` becomes variable `i` of
    /// this ring. Variables that are not listed are set to 1, and those without a source do not occur.
    pub(crate) fn rearrange(&self, f: &Poly<F>, sources: &[usize]) -> Poly<F> {
        self.sum_of_terms(f.terms().iter().map(|(monomial, coefficient)| {
            let exponent = |v: usize| {
                sources
                    .get(v)
                    .and_then(|&s| monomial.exponents().get(s))
                    .copied()
            };
            let exponents = (0..self.variable_count()).map(|v| exponent(v).unwrap_or(0));
            (Monomial::collect(exponents), coefficient.clone())
        }))
    }

    /// A polynomial over the same field, under this ring's order. Variables keep their index;
    /// those beyond this ring's are set to 1.
    pub(crate) fn adopt(&self, f: &Poly<F>) -> Poly<F> {
        self.rearrange(f, &(0..self.variable_count()).collect::<Vec<_>>())
    }

    /// `f` made homogeneous for the order's weights by powers of a variable of weight 1.
    pub fn homogenize_by(&self, f: &Poly<F>, variable: usize) -> Result<Poly<F>> {
        let weights = Vec::from_iter(self.order().weights().iter().map(|&w| i64::from(w)));
        Ok((self.homogenize_together(std::slice::from_ref(f), variable, &weights)?).remove(0))
    }

    /// This ring with one more variable, last and least, and the polynomials made homogeneous by
    /// powers of it. It has weight 1, and the others have those of the order.
    pub(crate) fn homogenize(&self, polys: &[Poly<F>]) -> Result<(Self, Vec<Poly<F>>)> {
        let order = self.order().then(&MonomialOrder::lex(1));
        let ring = Self::anonymous(self.field().clone(), order);
        let homogenize = |f| ring.homogenize_by(&ring.adopt(f), self.variable_count());
        let polys = polys.iter().map(homogenize).collect::<Result<_>>()?;
        Ok((ring, polys))
    }
}
