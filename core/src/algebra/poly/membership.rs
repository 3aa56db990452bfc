//! Telling a ring's own polynomials from those of other rings.
//!
//! A [`Poly`] does not know its ring, so all that can be asked is whether it makes sense here.
//! Ideals, submodules and [`super::Element`]s do know theirs.

use super::{Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::{Error, Result};

impl<F: Field> Ring<F> {
    /// Fails with [`Error::RingMismatch`] unless `f` has as many variables as this ring, has
    /// coefficients of its field, and has its terms in this ring's order.
    pub fn check(&self, f: &Poly<F>) -> Result<()> {
        self.check_terms(f.terms())?;
        if !(f.terms()).is_sorted_by(|a, b| self.order().compare(&a.0, &b.0).is_gt()) {
            return Err(self.stranger("another monomial order"));
        }
        Ok(())
    }

    /// [`Self::check`] for the leading terms alone, where reading them all would cost as much as
    /// the work itself.
    pub(crate) fn check_leads<'a>(
        &self,
        polys: impl IntoIterator<Item = &'a Poly<F>>,
    ) -> Result<()> {
        self.check_terms(polys.into_iter().filter_map(|f| f.terms().first()))
    }

    /// [`Self::check`] without regard to the order.
    pub(crate) fn check_terms<'a>(
        &self,
        terms: impl IntoIterator<Item = &'a Term<F>>,
    ) -> Result<()> {
        for (monomial, coefficient) in terms {
            if monomial.exponents().len() != self.variable_count() {
                return Err(self.stranger("another number of variables"));
            }
            self.check_number(coefficient)?;
        }
        Ok(())
    }

    pub(crate) fn check_number(&self, number: &F::Elem) -> Result<()> {
        match self.field().holds(number) {
            true => Ok(()),
            false => Err(self.stranger("another field")),
        }
    }

    /// A polynomial of this ring under any order, under the ring's own.
    pub(crate) fn accept(&self, f: &Poly<F>) -> Result<Poly<F>> {
        self.check_terms(f.terms())?;
        Ok(self.sum_of_terms(f.terms().iter().cloned()))
    }

    #[cold]
    fn stranger(&self, difference: &str) -> Error {
        Error::RingMismatch(format!(
            "a polynomial is not in {self}: its ring has {difference}"
        ))
    }

    /// Fails unless the two have the same polynomials, under whichever orders.
    pub(crate) fn check_same_elements(&self, other: &Self) -> Result<()> {
        if self.field() != other.field() || self.names() != other.names() {
            return Err(Error::RingMismatch(format!(
                "the rings {self} and {other} differ"
            )));
        }
        Ok(())
    }

    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        self.check_same_elements(other)?;
        if self.order() != other.order() {
            return Err(Error::RingMismatch(format!(
                "the two rings {self} have different monomial orders"
            )));
        }
        Ok(())
    }

    /// Fails unless the ring has a variable with this index.
    pub(crate) fn check_variable(&self, index: usize) -> Result<()> {
        if index >= self.variable_count() {
            return Err(Error::Invalid(format!(
                "{self} has no variable with index {index}"
            )));
        }
        Ok(())
    }
}
