//! Linear algebra with the elements and ideals of a finite algebra `K[x]/I`.

use std::sync::Arc;

use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::groebner::{Basis, FormMatrix, Quotient, relations};
use crate::{Context, Result};

/// An element, as its coordinates in the standard monomials.
pub(crate) type Vector<F> = Vec<<F as Field>::Elem>;

/// The quotient by a zero-dimensional ideal.
pub(crate) struct Algebra<'a, F: Field> {
    pub ring: &'a Ring<F>,
    quotient: Quotient<'a, F>,
    context: &'a Context,
}

/// Multiplication by one element.
pub(crate) enum Multiplier<F: Field> {
    Linear(Arc<FormMatrix<F>>),
    /// Row `i` is the product with standard monomial `i`.
    Rows(Vec<Vector<F>>),
}

/// The powers of an element, up to the first that depends on the others.
pub(crate) struct Powers<F: Field> {
    pub minimal_polynomial: UniPoly<F>,
    /// One more than the degree.
    pub vectors: Vec<Vector<F>>,
}

impl<'a, F: Field> Algebra<'a, F> {
    pub(crate) fn new(basis: &'a Basis<F>, context: &'a Context) -> Result<Self> {
        Ok(Self {
            ring: basis.ring(),
            quotient: Quotient::of(basis, context)?,
            context,
        })
    }

    pub(crate) fn field(&self) -> &'a F {
        self.ring.field()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.quotient.dimension()
    }

    /// The standard monomials, in increasing order.
    pub(crate) fn monomials(&self) -> &[Monomial] {
        &self.quotient.standard().list
    }

    /// The normal form with these coordinates.
    pub(crate) fn polynomial(&self, vector: Vector<F>) -> Poly<F> {
        (self.ring).sum_of_terms(self.monomials().iter().cloned().zip(vector))
    }

    pub(crate) fn one(&self) -> Vector<F> {
        self.quotient.unit_vector(0)
    }

    /// The coordinates of the normal form.
    pub(crate) fn vector(&mut self, f: &Poly<F>) -> Result<Vector<F>> {
        let forms = (self.quotient).forms_of(f.monomials().cloned(), self.context)?;
        let coefficients: Vec<_> = f.coefficients().cloned().collect();
        forms.apply(self.field(), &coefficients, self.context)
    }

    pub(crate) fn times_variable(&mut self, variable: usize, v: &[F::Elem]) -> Result<Vector<F>> {
        let matrix = self.quotient.matrix(variable, self.context)?;
        matrix.apply(self.field(), v, self.context)
    }

    /// The products of an element with the standard monomials.
    pub(crate) fn multiples(&mut self, element: Vector<F>) -> Result<Vec<Vector<F>>> {
        let standard = self.quotient.standard().clone();
        let mut rows: Vec<Vector<F>> = Vec::new();
        for monomial in &standard.list {
            rows.push(match monomial.support().next_back() {
                None => element.clone(),
                Some(v) => {
                    let parent = monomial.with_exponent(v, monomial.exponents()[v] - 1);
                    self.times_variable(v, &rows[standard.place(&parent).unwrap_or(0)])?
                }
            });
        }
        Ok(rows)
    }

    pub(crate) fn multiplier(&mut self, f: &Poly<F>) -> Result<Multiplier<F>> {
        if f.monomials().any(|monomial| monomial.degree() != 1) {
            let element = self.vector(f)?;
            return self.multiples(element).map(Multiplier::Rows);
        }
        let mut parts = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let variable = monomial.support().next().unwrap_or(0);
            let matrix = self.quotient.matrix(variable, self.context)?;
            parts.push((coefficient.clone(), matrix));
        }
        Ok(Multiplier::Linear(match &parts[..] {
            [(coefficient, matrix)] if self.field().is_one(coefficient) => matrix.clone(),
            _ => FormMatrix::combination(self.field(), self.dimension(), &parts).into(),
        }))
    }

    pub(crate) fn multiply(&self, by: &Multiplier<F>, v: &[F::Elem]) -> Result<Vector<F>> {
        match by {
            Multiplier::Linear(matrix) => matrix.apply(self.field(), v, self.context),
            Multiplier::Rows(rows) => self.combine(v, rows),
        }
    }

    /// `Σ factors[k] · rows[k]`, over as many rows as there are factors.
    pub(crate) fn combine(&self, factors: &[F::Elem], rows: &[Vector<F>]) -> Result<Vector<F>> {
        let (field, mut sum) = (self.field(), vec![self.field().zero(); self.dimension()]);
        let weight: u64 = factors.iter().map(|factor| field.size(factor)).sum();
        self.context.charge(4 * weight * sum.len() as u64)?;
        let rows: Vec<_> = rows[..factors.len()].iter().map(Vec::as_slice).collect();
        field.add_combination(&mut sum, factors, &rows);
        Ok(sum)
    }

    pub(crate) fn powers(&mut self, f: &Poly<F>) -> Result<Powers<F>> {
        let (field, multiplier) = (self.field(), self.multiplier(f)?);
        let (mut span, mut vectors) = (Span::new(field), vec![self.one()]);
        loop {
            let power = &vectors[vectors.len() - 1];
            if let Some(tail) = span.insert(power.clone(), self.context)? {
                return Ok(Powers {
                    minimal_polynomial: UniRing(field).poly(tail.into_iter().chain([field.one()])),
                    vectors,
                });
            }
            vectors.push(self.multiply(&multiplier, power)?);
        }
    }

    /// Enlarges an ideal of the algebra by an element and all its multiples.
    pub(crate) fn adjoin(&mut self, ideal: &mut Span<F>, element: Vector<F>) -> Result<()> {
        let mut pending = std::collections::VecDeque::from([element]);
        while let Some(element) = pending.pop_front() {
            if ideal.extend(element.clone(), self.context)? {
                for variable in 0..self.ring.variable_count() {
                    pending.push_back(self.times_variable(variable, &element)?);
                }
            }
        }
        Ok(())
    }

    /// The reduced basis of the polynomials whose product with `element` lies in `ideal`.
    pub(crate) fn colon(
        &mut self,
        ideal: Span<F>,
        element: &[F::Elem],
        order: &MonomialOrder,
    ) -> Result<Basis<F>> {
        let (ring, context) = (self.ring.reordered(order.clone()), self.context);
        let multiply = |variable, v: &[F::Elem]| self.times_variable(variable, v);
        relations(&ring, ideal, element, multiply, context)
    }

    /// The reduced basis of the polynomials whose product with `element` is zero.
    pub(crate) fn annihilator(
        &mut self,
        element: &[F::Elem],
        order: &MonomialOrder,
    ) -> Result<Basis<F>> {
        self.colon(Span::new(self.field()), element, order)
    }

    /// The reduced basis of the polynomials that lie in an ideal of the algebra.
    pub(crate) fn preimage(&mut self, ideal: Span<F>, order: &MonomialOrder) -> Result<Basis<F>> {
        self.colon(ideal, &self.one(), order)
    }
}
