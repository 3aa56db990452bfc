//! Degrees under weights of any sign: truncation, homogeneity and homogenisation.
//!
//! A variable beyond the end of the weights has weight 0.

use super::{Monomial, Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::{Error, Result};

impl Monomial {
    /// The sum of the exponents, each times its weight.
    pub fn degree_under(&self, weights: &[i64]) -> i128 {
        let pairs = self.exponents().iter().zip(weights);
        pairs.map(|(&e, &w)| i128::from(e) * i128::from(w)).sum()
    }
}

impl<F: Field> Poly<F> {
    /// The largest weighted degree of a term; `None` for 0.
    pub fn degree_under(&self, weights: &[i64]) -> Option<i128> {
        self.monomials().map(|m| m.degree_under(weights)).max()
    }

    /// Whether all terms have one weighted degree.
    pub fn is_homogeneous_under(&self, weights: &[i64]) -> bool {
        let degree = self.degree_under(weights);
        (self.monomials()).all(|m| Some(m.degree_under(weights)) == degree)
    }
}

impl<F: Field> Ring<F> {
    /// The terms of `f` whose weighted degree is at most `most`.
    pub fn jet(&self, f: &Poly<F>, most: i64, weights: &[i64]) -> Poly<F> {
        let is_kept = |term: &&Term<F>| term.0.degree_under(weights) <= i128::from(most);
        self.sum_of_terms(f.terms().iter().filter(is_kept).cloned())
    }

    /// Raises each term of the polynomials to the weighted degree of the highest of them all, by
    /// a power of a variable of weight 1.
    pub fn homogenize_together(
        &self,
        polys: &[Poly<F>],
        variable: usize,
        weights: &[i64],
    ) -> Result<Vec<Poly<F>>> {
        self.check_variable(variable)?;
        self.check_leads(polys)?;
        if weights.get(variable) != Some(&1) {
            return Err(Error::Invalid("the variable must have weight 1".into()));
        }
        let degree = polys.iter().filter_map(|f| f.degree_under(weights)).max();
        let raise = |(monomial, coefficient): &Term<F>| {
            let missing = degree.unwrap_or(0) - monomial.degree_under(weights);
            let mut exponents = monomial.exponents().to_vec();
            exponents[variable] =
                exponents[variable].saturating_add(missing.try_into().unwrap_or(u32::MAX));
            Ok((Monomial::new(exponents)?, coefficient.clone()))
        };
        let raise_all = |f: &Poly<F>| {
            let terms: Result<Vec<_>> = f.terms().iter().map(raise).collect();
            Ok(self.sum_of_terms(terms?))
        };
        polys.iter().map(raise_all).collect()
    }
}
