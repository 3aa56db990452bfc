//! Moving numbers and polynomials between rings whose fields have parameters.

use crate::algebra::factor::multivariate::Any;
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::{Context, Error, Result};

impl AnyField {
    /// The image of a number of another field. Parameters go to those of the same name.
    pub(crate) fn import(&self, source: &Self, a: &Number) -> Result<Number> {
        if let Some(image) = self.include(source, a) {
            return Ok(image);
        }
        if source.lift(a).is_some() {
            return Err(Error::DivisionByZero);
        }
        let ring = Ring::anonymous(self.clone(), MonomialOrder::lex(1));
        let (names, own) = (self.parameter_names(), self.parameters());
        let image = |name| Some(ring.constant(own[names.iter().position(|n| n == name)?].clone()));
        let images: Vec<_> = source.parameter_names().iter().map(image).collect();
        let value = ring.map_number(source, a, &images, &Context::new())?;
        Ok(value
            .leading_coefficient()
            .cloned()
            .unwrap_or_else(|| self.zero()))
    }
}

impl Ring<AnyField> {
    /// The image in this ring of a polynomial of `source`. `images` has an entry for each of its
    /// variables and then for each of its parameters. A variable without an image becomes 0. It
    /// is an error if a parameter without an image occurs, or a variable ends up in a denominator.
    pub fn map_with_parameters(
        &self,
        source: &Self,
        f: &Poly<AnyField>,
        images: &[Option<Poly<AnyField>>],
        context: &Context,
    ) -> Result<Poly<AnyField>> {
        let (variables, parameters) = images.split_at(source.variable_count().min(images.len()));
        let mut terms = Vec::new();
        for (monomial, c) in f.terms() {
            let mut image = self.map_number(source.field(), c, parameters, context)?;
            for v in monomial.support() {
                let base = variables.get(v).cloned().flatten().unwrap_or_default();
                image = self.mul(
                    &image,
                    &self.pow(&base, monomial.exponents()[v], context)?,
                    context,
                )?;
            }
            terms.extend(image.into_terms());
        }
        Ok(self.sum_of_terms(terms))
    }

    /// The image in this ring of a number of `source` whose parameter `i` becomes `images[i]`.
    pub(super) fn map_number(
        &self,
        source: &AnyField,
        a: &Number,
        images: &[Option<Poly<AnyField>>],
        context: &Context,
    ) -> Result<Poly<AnyField>> {
        let parameters = source.parameter_ring();
        let over_this_field = Ring::anonymous(self.field().clone(), parameters.order().clone());
        let places: Vec<_> = (0..parameters.variable_count()).map(Some).collect();
        let image_of = |v| images.get(v).and_then(Option::as_ref);
        let all: Vec<_> = (0..places.len())
            .map(|v| image_of(v).cloned().unwrap_or_default())
            .collect();
        let map = |f: &Any| {
            let mut occurring = f.monomials().flat_map(Monomial::support);
            if let Some(lost) = occurring.find(|&v| image_of(v).is_none()) {
                let name = &parameters.names()[lost];
                return Err(Error::Invalid(format!(
                    "the parameter `{name}` has no image in this ring"
                )));
            }
            self.map(
                &over_this_field.import(&parameters, f, &places)?,
                &all,
                context,
            )
        };
        let [top, bottom] = source.fraction(a)?;
        let (top, bottom) = (map(&top)?, map(&bottom)?);
        if !bottom.is_constant() {
            return Err(Error::Invalid(
                "a variable would end up in a denominator".into(),
            ));
        }
        Ok(self.divide(&top, &bottom, context)?.0)
    }
}
