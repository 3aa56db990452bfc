//! The way between `K[x, t]` and `K(t)[x]`.

use rustc_hash::FxHashMap;

use super::FunctionField;
use crate::Result;
use crate::algebra::factor::multivariate::Any;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::poly::{Monomial, Ring};

/// A polynomial ring, and the ring in which some of its variables are parameters of the field.
pub(crate) struct Flattening {
    flat: Ring<AnyField>,
    parametric: Ring<AnyField>,
    functions: FunctionField,
    /// The places in the flat ring of the other ring's variables, and of its parameters.
    variables: Vec<usize>,
    parameters: Vec<usize>,
}

impl Flattening {
    /// For a ring over rational functions. The flat ring has its variables, then its parameters.
    pub(crate) fn of(parametric: &Ring<AnyField>) -> Option<Self> {
        let Structure::Functions(functions) = parametric.field().structure() else {
            return None;
        };
        let order = parametric.order().then(functions.ring().order());
        Some(Self {
            variables: (0..parametric.variable_count()).collect(),
            parameters: (parametric.variable_count()..order.variable_count()).collect(),
            flat: Ring::anonymous(functions.base().clone(), order),
            parametric: parametric.clone(),
            functions: functions.clone(),
        })
    }

    /// `K[x, t]`.
    pub(crate) fn flat(&self) -> &Ring<AnyField> {
        &self.flat
    }

    /// A polynomial of the flat ring as one of the parametric ring.
    pub(crate) fn to_parametric(&self, f: &Any) -> Any {
        let mut groups = FxHashMap::<_, Vec<_>>::default();
        for (monomial, c) in f.terms() {
            let part = |places: &[usize]| {
                Monomial::collect(places.iter().map(|&v| monomial.exponents()[v]))
            };
            let group = groups.entry(part(&self.variables)).or_default();
            group.push((part(&self.parameters), c.clone()));
        }
        let functions = &self.functions;
        (self.parametric).sum_of_terms(groups.into_iter().map(|(monomial, terms)| {
            let coefficient = functions.polynomial(functions.ring().sum_of_terms(terms));
            (monomial, functions.number(coefficient))
        }))
    }

    /// The multiple of `f` without denominators or content, in the flat ring, and the multiplier.
    pub(crate) fn to_flat(&self, f: &Any) -> Result<(Any, Number)> {
        let field = self.parametric.field();
        let scale = field.normalizer(&mut f.coefficients());
        let mut terms = Vec::new();
        for (monomial, c) in f.terms() {
            let c = self.functions.element(field.mul(c, &scale));
            c.check()?;
            for (inner, number) in c.numerator().terms() {
                let mut exponents = vec![0; self.flat.variable_count()];
                let places = self.variables.iter().chain(&self.parameters);
                for (&v, &e) in places.zip(monomial.exponents().iter().chain(inner.exponents())) {
                    exponents[v] = e;
                }
                terms.push((Monomial::collect(exponents), number.clone()));
            }
        }
        Ok((self.flat.sum_of_terms(terms), scale))
    }
}
