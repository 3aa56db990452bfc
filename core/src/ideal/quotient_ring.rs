//! Quotients of a polynomial ring by an ideal.
//!
//! An element is written as any polynomial of its class. The ideals of `R/Q` are the ideals of `R`
//! that contain `Q`, so a question about one is asked of its preimage, and an ideal that comes out
//! is taken back to its image.

use super::Ideal;
use crate::algebra::field::Field;
use crate::algebra::matrix::Matrix;
use crate::algebra::poly::{Poly, Ring};
use crate::groebner::Basis;
use crate::{Context, Error, Result};

/// A polynomial ring modulo a proper ideal, whose reduced basis are the *relations*.
#[derive(Clone, Debug)]
pub struct QuotientRing<F: Field> {
    relations: Basis<F>,
}

impl<F: Field> QuotientRing<F> {
    /// The ring of this basis, modulo its ideal.
    pub fn new(relations: Basis<F>) -> Result<Self> {
        if relations.staircase().is_unit() {
            return Err(Error::Invalid(
                "the ideal contains 1, so that the quotient ring would be zero".into(),
            ));
        }
        Ok(Self { relations })
    }

    /// The polynomial ring that this is a quotient of.
    pub fn base(&self) -> &Ring<F> {
        self.relations.ring()
    }

    /// The reduced basis of the polynomials that are zero here.
    pub fn relations(&self) -> &Basis<F> {
        &self.relations
    }

    /// The one polynomial in the class of `f` of which the relations can reduce no term.
    pub fn normal_form(&self, f: &Poly<F>, context: &Context) -> Result<Poly<F>> {
        self.base().reduce(f, self.relations.polys(), context)
    }

    /// The ideal of the base ring that holds the generators, and after them the relations.
    pub fn preimage(&self, generators: &[Poly<F>]) -> Ideal<F> {
        let all = [generators, self.relations.polys()].concat();
        Ideal::new(self.base().clone(), all)
    }

    /// The reduced basis in this ring, from that of its preimage: the elements whose leading
    /// monomials the relations do not account for.
    pub fn image(&self, basis: &[Poly<F>]) -> Vec<Poly<F>> {
        let corners = self.relations.staircase().corners();
        let is_needed = |f: &&Poly<F>| {
            f.leading_monomial()
                .is_some_and(|lead| !corners.iter().any(|corner| corner.divides(lead)))
        };
        basis.iter().filter(is_needed).cloned().collect()
    }

    /// The largest size of a minor that is not zero here. In a domain, that is the rank over the
    /// field of fractions.
    pub fn rank(&self, matrix: &Matrix<Poly<F>>, context: &Context) -> Result<usize> {
        let matrix = matrix.try_map(|f| self.normal_form(f, context))?;
        let bound = matrix.rank(self.base(), context)?;
        if matrix.entries().iter().all(Poly::is_constant) {
            return Ok(bound);
        }
        // Elimination may meet a pivot that divides zero, so the minors are looked at instead.
        for size in (1..=bound).rev() {
            for minor in matrix.minors(size, self.base(), context)?.entries() {
                if !self.normal_form(minor, context)?.is_zero() {
                    return Ok(size);
                }
            }
        }
        Ok(0)
    }
}
