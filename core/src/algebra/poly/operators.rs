//! Polynomials that act on others: as differential operators, and by contraction.

use super::{Poly, Ring};
use crate::algebra::field::Field;
use crate::{Context, Result};

impl<F: Field> Ring<F> {
    /// `operator` applied to `f`, where each variable stands for the partial derivative by it.
    pub fn differentiate(
        &self,
        operator: &Poly<F>,
        f: &Poly<F>,
        context: &Context,
    ) -> Result<Poly<F>> {
        self.lower(operator, f, context, |c, exponent, by| {
            (exponent - by + 1..=exponent).try_fold(c, |c, factor| {
                context.check()?;
                Ok(self.field().mul(&c, &self.field().integer(factor.into())))
            })
        })
    }

    /// `f` contracted by `operator`, in which a monomial divides the terms that it can and
    /// takes the others to zero.
    pub fn contract(&self, operator: &Poly<F>, f: &Poly<F>, context: &Context) -> Result<Poly<F>> {
        self.lower(operator, f, context, |c, _, _| Ok(c))
    }

    /// `scale` gives a coefficient the factor for lowering one exponent by some amount.
    fn lower(
        &self,
        operator: &Poly<F>,
        f: &Poly<F>,
        context: &Context,
        scale: impl Fn(F::Elem, u32, u32) -> Result<F::Elem>,
    ) -> Result<Poly<F>> {
        self.check_leads([operator, f])?;
        let mut terms = Vec::new();
        for (divisor, a) in operator.terms() {
            context.check()?;
            for (monomial, b) in f.terms().iter().filter(|term| divisor.divides(&term.0)) {
                let mut pairs = monomial.exponents().iter().zip(divisor.exponents());
                let product = self.field().mul(a, b);
                let coefficient = pairs.try_fold(product, |c, (&e, &by)| scale(c, e, by))?;
                terms.push((monomial.without(divisor), coefficient));
            }
        }
        Ok(self.sum_of_terms(terms))
    }
}
