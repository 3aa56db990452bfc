//! Derivatives by a parameter of a field of rational functions.

use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Poly, Ring};
use crate::{Context, Error, Result};

impl Ring<AnyField> {
    /// The derivative of each coefficient by the parameter with this index, by the quotient rule.
    pub fn derivative_by_parameter(
        &self,
        f: &Poly<AnyField>,
        index: usize,
        context: &Context,
    ) -> Result<Poly<AnyField>> {
        self.check(f)?;
        let (field, parameters) = (self.field(), self.field().parameters());
        if index >= parameters.len() || field.minimal_polynomial().is_some() {
            return Err(Error::Invalid(
                "only a parameter without a minimal polynomial has a derivative".into(),
            ));
        }
        let letters = field.parameter_ring();
        let images = Vec::from_iter(parameters.into_iter().map(|p| Some(self.constant(p))));
        let number = |g: &Poly<AnyField>| -> Result<_> {
            let image = self.map_with_parameters(&letters, g, &images, context)?;
            Ok((image.leading_coefficient().cloned()).unwrap_or_else(|| field.zero()))
        };
        let mut terms = Vec::new();
        for (monomial, c) in f.terms() {
            let [top, bottom] = field.fraction(c)?;
            let [rise, fall] = [&top, &bottom].map(|g| number(&letters.derivative(g, index)));
            let slope = field.div(&field.sub(&rise?, &field.mul(c, &fall?)), &number(&bottom)?)?;
            terms.push((monomial.clone(), slope));
        }
        Ok(self.sum_of_terms(terms))
    }
}
