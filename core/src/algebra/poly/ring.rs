//! Polynomial rings and their elements.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::{Monomial, MonomialOrder};
use crate::algebra::field::Field;
use crate::runtime::supervision::{heed, reserve_for, sort_by};
use crate::{Error, Result};

/// A monomial with its coefficient.
pub type Term<F> = (Monomial, <F as Field>::Elem);

/// A polynomial: its non-zero terms, the largest first in the order of its ring.
///
/// It does not know its ring; arithmetic is done by the methods of [`Ring`].
#[derive(Debug)]
pub struct Poly<F: Field> {
    terms: Vec<Term<F>>,
}

// Whatever makes or copies polynomials in a loop can be stopped here and in `from_sorted`.
impl<F: Field> Clone for Poly<F> {
    fn clone(&self) -> Self {
        reserve_for::<Term<F>>(self.terms.len());
        Self {
            terms: self.terms.clone(),
        }
    }
}

impl<F: Field> PartialEq for Poly<F> {
    fn eq(&self, other: &Self) -> bool {
        self.terms == other.terms
    }
}

impl<F: Field> Eq for Poly<F> {}

impl<F: Field> Hash for Poly<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms.hash(state);
    }
}

impl<F: Field> Default for Poly<F> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<F: Field> Poly<F> {
    /// 0, in any ring.
    pub fn zero() -> Self {
        Self { terms: Vec::new() }
    }

    /// For non-zero terms that are already in decreasing order.
    pub(crate) fn from_sorted(terms: Vec<Term<F>>) -> Self {
        heed();
        Self { terms }
    }

    /// Whether there are no terms.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether no variable occurs.
    pub fn is_constant(&self) -> bool {
        self.leading_monomial().is_none_or(Monomial::is_one)
    }

    /// The terms, the largest first.
    pub fn terms(&self) -> &[Term<F>] {
        &self.terms
    }

    /// The terms, the largest first.
    pub fn into_terms(self) -> Vec<Term<F>> {
        self.terms
    }

    /// The largest monomial, unless the polynomial is 0.
    pub fn leading_monomial(&self) -> Option<&Monomial> {
        self.terms.first().map(|term| &term.0)
    }

    /// The coefficient of the largest monomial, unless the polynomial is 0.
    pub fn leading_coefficient(&self) -> Option<&F::Elem> {
        self.terms.first().map(|term| &term.1)
    }

    pub(crate) fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.terms.iter().map(|term| &term.0)
    }

    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &F::Elem> {
        self.terms.iter().map(|term| &term.1)
    }

    /// The total degree, unless the polynomial is 0.
    pub fn degree(&self) -> Option<u64> {
        self.monomials().map(Monomial::degree).max()
    }

    /// The largest exponent of one variable; 0 for the zero polynomial.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.monomials()
            .map(|m| m.exponents()[variable])
            .max()
            .unwrap_or(0)
    }

    /// Whether all terms have the same weighted degree.
    pub fn is_homogeneous(&self, weights: &[u32]) -> bool {
        let mut degrees = self.monomials().map(|m| m.weighted_degree(weights));
        degrees
            .next()
            .is_none_or(|first| degrees.all(|d| d == first))
    }
}

#[derive(Debug, PartialEq)]
struct Definition<F> {
    field: F,
    names: Vec<String>,
    order: MonomialOrder,
}

/// A field, named variables and a monomial order. Cloning is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Ring<F: Field>(Arc<Definition<F>>);

impl<F: Field> Ring<F> {
    /// The ring in these variables, which must be distinct and as many as the order is for.
    pub fn new(field: F, names: Vec<String>, order: MonomialOrder) -> Result<Self> {
        if names.len() != order.variable_count() {
            return Err(Error::Invalid(format!(
                "the order is for {} variables, but the ring has {}",
                order.variable_count(),
                names.len()
            )));
        }
        let mut seen = rustc_hash::FxHashSet::default();
        if let Some(name) = names.iter().find(|name| !seen.insert(*name)) {
            return Err(Error::Invalid(format!(
                "the variable `{name}` is named twice"
            )));
        }
        Ok(Self(Arc::new(Definition {
            field,
            names,
            order,
        })))
    }

    /// The ring in these variables under the degree reverse lexicographic order, for which Gröbner
    /// bases are cheapest.
    pub fn with_variables(field: F, names: &[&str]) -> Result<Self> {
        let order = MonomialOrder::degrevlex(names.len());
        Self::new(
            field,
            names.iter().map(|&name| name.into()).collect(),
            order,
        )
    }

    /// The same field and variables under another order.
    pub fn with_order(&self, order: MonomialOrder) -> Result<Self> {
        Self::new(self.field().clone(), self.names().to_vec(), order)
    }

    /// A ring for intermediate results, whose variables need no meaningful names.
    pub(crate) fn anonymous(field: F, order: MonomialOrder) -> Self {
        let names = (1..=order.variable_count())
            .map(|v| format!("@{v}"))
            .collect();
        Self(Arc::new(Definition {
            field,
            names,
            order,
        }))
    }

    /// The same field and variables under another order on as many variables.
    pub(crate) fn reordered(&self, order: MonomialOrder) -> Self {
        debug_assert_eq!(order.variable_count(), self.variable_count());
        let (field, names) = (self.field().clone(), self.names().to_vec());
        Self(Arc::new(Definition {
            field,
            names,
            order,
        }))
    }

    /// The coefficient field.
    pub fn field(&self) -> &F {
        &self.0.field
    }

    /// The names of the variables.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        self.0.names.len()
    }

    /// The monomial order.
    pub fn order(&self) -> &MonomialOrder {
        &self.0.order
    }

    /// The polynomial with one term, or 0.
    pub fn term(&self, monomial: Monomial, coefficient: F::Elem) -> Poly<F> {
        if self.field().is_zero(&coefficient) {
            return Poly::zero();
        }
        Poly::from_sorted(vec![(monomial, coefficient)])
    }

    /// A constant polynomial.
    pub fn constant(&self, value: F::Elem) -> Poly<F> {
        self.term(Monomial::one(self.variable_count()), value)
    }

    /// 1.
    pub fn one(&self) -> Poly<F> {
        self.constant(self.field().one())
    }

    /// The variable with this index, counted from 0.
    pub fn variable(&self, index: usize) -> Poly<F> {
        let monomial = Monomial::one(self.variable_count()).times_variable(index);
        self.term(monomial, self.field().one())
    }

    /// The sum of terms in any order.
    pub fn sum_of_terms(&self, terms: impl IntoIterator<Item = Term<F>>) -> Poly<F> {
        let mut terms: Vec<_> = terms.into_iter().collect();
        sort_by(&mut terms, |a, b| self.order().compare(&b.0, &a.0));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 = self.field().add(&kept.1, &later.1);
            }
            same
        });
        terms.retain(|term| !self.field().is_zero(&term.1));
        Poly::from_sorted(terms)
    }
}
