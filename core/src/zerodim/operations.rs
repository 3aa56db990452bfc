//! Sums, quotients and saturations of a zero-dimensional ideal by linear algebra, in a time
//! cubic in its degree (Möller); border bases and multiplication matrices.

use super::Algebra;
use super::algebra::Vector;
use super::job::{Job, Lists};
use super::radical::minimal_polynomial;
use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Poly};
use crate::algebra::univariate::UniPoly;
use crate::groebner::Basis;
use crate::ideal::Ideal;
use crate::{Context, Result};

/// What to do to the ideal `I` with the polynomials `g`.
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    /// `I + (g)`.
    Sum,
    /// `I : g`, for one `g`.
    Quotient,
    /// The primary components at the common zeros of the `g`.
    Localization,
}

/// The power of the variable that divides a minimal polynomial.
fn order_at_zero<F: Field>(field: &F, f: &UniPoly<F>) -> usize {
    let coefficients = f.coefficients().iter();
    coefficients.take_while(|c| field.is_zero(c)).count()
}

/// The first power of `g` that is zero at the zeros of `g`. It is a unit at the other points.
fn stable_power<F: Field>(algebra: &mut Algebra<F>, g: &Poly<F>) -> Result<Vector<F>> {
    let mut powers = algebra.powers(g)?;
    let index = order_at_zero(algebra.field(), &powers.minimal_polynomial);
    Ok(powers.vectors.swap_remove(index))
}

impl Operation {
    pub(crate) fn apply<F: Field>(
        self,
        algebra: &mut Algebra<F>,
        inputs: &[Poly<F>],
        order: &MonomialOrder,
    ) -> Result<Basis<F>> {
        let mut ideal = Span::new(algebra.field());
        for g in inputs {
            let element = match self {
                Self::Sum | Self::Quotient => algebra.vector(g)?,
                Self::Localization => stable_power(algebra, g)?,
            };
            match self {
                Self::Sum | Self::Localization => algebra.adjoin(&mut ideal, element)?,
                Self::Quotient => return algebra.annihilator(&element, order),
            }
        }
        algebra.preimage(ideal, order)
    }

    /// The resulting basis under `order`, by the fastest route.
    pub(crate) fn basis<F: Field>(
        self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Basis<F>> {
        let inputs: Vec<_> = inputs.iter().map(|g| basis.ring().adopt(g)).collect();
        Ok((self, order)
            .bases(basis, &inputs, order, context)?
            .remove(0))
    }
}

impl Job for (Operation, &MonomialOrder) {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let result = (self.0).apply(&mut Algebra::new(basis, context)?, inputs, self.1)?;
        Ok(vec![result.polys().to_vec()])
    }
}

/// The normal forms of the input's products with the standard monomials.
struct Multiples;

impl Job for Multiples {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let mut algebra = Algebra::new(basis, context)?;
        let element = algebra.vector(&inputs[0])?;
        let rows = algebra.multiples(element)?.into_iter();
        Ok(vec![rows.map(|row| algebra.polynomial(row)).collect()])
    }

    fn keeps_scale(&self) -> bool {
        true
    }
}

/// Each monomial on the border of the standard ones, less its normal form.
struct Border;

impl Job for Border {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        _: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (ring, mut algebra) = (basis.ring(), Algebra::new(basis, context)?);
        let mut border = basis.staircase().corners().to_vec();
        for variable in 0..ring.variable_count() {
            border.extend(
                algebra
                    .monomials()
                    .iter()
                    .map(|m| m.times_variable(variable)),
            );
        }
        border.sort_by(|a, b| ring.order().compare(a, b));
        border.dedup();
        let mut elements = Vec::new();
        for monomial in border {
            let monomial = ring.term(monomial, ring.field().one());
            let form = algebra.vector(&monomial)?;
            elements.push(ring.sub(&monomial, &algebra.polynomial(form)));
        }
        elements.retain(|f| !f.is_zero());
        Ok(vec![elements])
    }
}

impl<F: Field> Ideal<F> {
    fn operate(&self, operation: Operation, g: &Poly<F>, context: &Context) -> Result<Self> {
        let g = &self.ring().accept(g)?;
        let mut ideals = Self::from_work(context, |context| {
            let (basis, inputs) = (self.finite_basis(context)?, std::slice::from_ref(g));
            Ok(vec![operation.basis(
                &basis,
                inputs,
                self.ring().order(),
                context,
            )?])
        })?;
        Ok(ideals.remove(0))
    }

    /// `I : g` for a zero-dimensional ideal, by FGLM started from `g`. Its generators are its
    /// reduced basis.
    pub fn fglm_quotient(&self, g: &Poly<F>, context: &Context) -> Result<Self> {
        self.operate(Operation::Quotient, g, context)
    }

    /// `I + (g)` for a zero-dimensional ideal, by FGLM modulo the multiples of `g`. Its
    /// generators are its reduced basis.
    pub fn fglm_sum(&self, g: &Poly<F>, context: &Context) -> Result<Self> {
        self.operate(Operation::Sum, g, context)
    }

    /// For a zero-dimensional ideal, the least `k` with `I : g^k = I : g^(k+1)`.
    pub fn saturation_index(&self, g: &Poly<F>, context: &Context) -> Result<usize> {
        let g = &self.ring().accept(g)?;
        let polynomial = minimal_polynomial(&self.finite_basis(context)?, g, context)?;
        Ok(order_at_zero(self.ring().field(), &polynomial))
    }

    /// For each product of a variable and a standard monomial that is not standard, in increasing
    /// order, the element of this zero-dimensional ideal that rewrites it in standard monomials.
    pub fn border_basis(&self, context: &Context) -> Result<Vec<Poly<F>>> {
        self.finite_basis(context)?;
        Ok(Border
            .perform(&self.basis(context)?, &[], context)?
            .remove(0))
    }

    /// Row `i` holds the coordinates of `f` times standard monomial `i`, where the standard
    /// monomials of this zero-dimensional ideal are in increasing order.
    pub fn multiplication_matrix(
        &self,
        f: &Poly<F>,
        context: &Context,
    ) -> Result<Vec<Vec<F::Elem>>> {
        let f = &self.ring().accept(f)?;
        self.finite_basis(context)?;
        let basis = self.basis(context)?;
        let forms = Multiples.perform(&basis, std::slice::from_ref(f), context)?;
        let mut algebra = Algebra::new(&basis, context)?;
        forms[0].iter().map(|form| algebra.vector(form)).collect()
    }
}
