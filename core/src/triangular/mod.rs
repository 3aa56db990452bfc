//! Triangular sets: as many equations as variables, each monic in a variable of its own and free
//! of the larger ones. Such a set is a lexicographic basis.
//!
//! ```
//! use polysol_core::triangular::Method;
//! use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! // The points (0, 0), (1, 0) and (0, 1).
//! let points = Ideal::parse(&ring, "x^2 - x, x*y, y^2 - y")?;
//! let sets = points.triangular_sets(Method::Moeller, false, context)?;
//! let sets = Vec::from_iter(sets.iter().map(Ideal::to_string));
//! assert_eq!(sets, ["(y, x^2-x)", "(y-1, x)"]);
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod lazard;
mod moeller;
mod sum_quotient;
#[cfg(test)]
mod tests;

use crate::algebra::field::Field;
use crate::algebra::poly::{MonomialOrder, Poly};
use crate::decompose::points;
use crate::groebner::Basis;
use crate::ideal::Ideal;
use crate::zerodim::job::Job;
use crate::{Context, Result};

/// How to split a zero-dimensional ideal into triangular sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// By sums and saturations with the leading coefficients of the lexicographic basis.
    Moeller,
    /// By inverting those coefficients, and splitting wherever one proves a zero divisor (D5).
    Lazard,
}

/// The coefficient of the highest power of a variable, for a polynomial that is free of the
/// larger ones under the lexicographic order.
pub(crate) fn leading_coefficient<F: Field>(f: &Poly<F>, variable: usize) -> Poly<F> {
    let degree = f.degree_in(variable);
    let terms = f.terms().iter();
    let terms = terms.take_while(|(m, _)| m.exponents()[variable] == degree);
    Poly::from_sorted((terms.map(|(m, c)| (m.with_exponent(variable, 0), c.clone()))).collect())
}

/// The largest variable of a polynomial under the lexicographic order.
pub(crate) fn main_variable<F: Field>(f: &Poly<F>) -> Option<usize> {
    f.leading_monomial()?.support().next()
}

/// `None` unless the basis needs splitting; else it is one triangular set, or none.
fn unsplit<F: Field>(basis: &Basis<F>) -> Option<Vec<Vec<Poly<F>>>> {
    if basis.staircase().is_unit() {
        return Some(Vec::new());
    }
    (basis.polys().len() == basis.ring().variable_count()).then(|| vec![basis.polys().to_vec()])
}

impl<F: Field> Ideal<F> {
    /// The reduced lexicographic basis; an error if the zeros are infinitely many.
    pub(crate) fn finite_lex_basis(&self, context: &Context) -> Result<Basis<F>> {
        self.finite_basis(context)?;
        self.basis_under(&MonomialOrder::lex(self.ring().variable_count()), context)
    }

    /// Triangular sets whose zeros are disjoint, and together those of this zero-dimensional
    /// ideal. Each starts with its equation in the last variable. Multiplicities may drop; with
    /// `irreducible` the sets are factorised further, into prime ideals.
    pub fn triangular_sets(
        &self,
        method: Method,
        irreducible: bool,
        context: &Context,
    ) -> Result<Vec<Self>> {
        let (sets, doubts) = context.weigh(|context| {
            let basis = self.finite_lex_basis(context)?;
            let lex = basis.ring().order();
            let sets = match method {
                Method::Moeller => moeller::Moeller.bases(&basis, &[], lex, context)?,
                Method::Lazard => lazard::Lazard.bases(&basis, &[], lex, context)?,
            };
            if !irreducible {
                return Ok(sets);
            }
            let primes = sets.iter().map(|set| points::primes(set, lex, context));
            Ok(primes.collect::<Result<Vec<_>>>()?.concat())
        })?;
        context.rely_on(doubts);
        let ideal = |set: Basis<F>| self.with_basis(set.with_doubts(doubts));
        Ok(sets.into_iter().map(ideal).collect())
    }
}
