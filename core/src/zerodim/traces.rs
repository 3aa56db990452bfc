//! The trace of multiplication in a quotient algebra: the sum of the values at all points,
//! each counted with its multiplicity.

use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::Poly;
use crate::groebner::Quotient;
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The standard monomial with this index, which is not 1, as a variable times an earlier one.
fn parent<F: Field>(quotient: &Quotient<F>, index: usize) -> (usize, usize) {
    let standard = quotient.standard();
    let monomial = &standard.list[index];
    let variable = monomial.support().next_back().unwrap_or(0);
    let divisor = monomial.with_exponent(variable, monomial.exponents()[variable] - 1);
    (variable, standard.place(&divisor).unwrap_or(0))
}

/// The trace of each standard monomial.
///
/// The trace of `v` is the sum over the standard monomials `b` of the coefficient of `b` in
/// `b·v`. Horner's rule on the tree of standard monomials takes one product for each of them.
pub(super) fn trace_functional<F: Field>(
    quotient: &mut Quotient<F>,
    context: &Context,
) -> Result<Vec<F::Elem>> {
    let field = quotient.field().clone();
    let mut sums: Vec<Option<Vec<F::Elem>>> = vec![None; quotient.dimension()];
    for index in (1..sums.len()).rev() {
        let own = sums[index]
            .take()
            .unwrap_or_else(|| quotient.unit_vector(index));
        let (variable, parent) = parent(quotient, index);
        let product = quotient
            .matrix(variable, context)?
            .pull_back(&field, &own, context)?;
        let sum = sums[parent].get_or_insert_with(|| quotient.unit_vector(parent));
        field.add_combination(sum, &[field.one()], &[&product]);
    }
    Ok(sums
        .into_iter()
        .next()
        .flatten()
        .unwrap_or_else(|| quotient.unit_vector(0)))
}

/// The number of distinct points: the rank of Hermite's form `(u, v) ↦ trace(u·v)`. The
/// characteristic must divide no multiplicity.
pub(super) fn point_count<F: Field>(
    quotient: &mut Quotient<F>,
    traces: &[F::Elem],
    context: &Context,
) -> Result<usize> {
    let field = quotient.field().clone();
    let mut span = Span::new(&field);
    // The kernel is an ideal, so the multiples of a dependent monomial are dependent too.
    let mut rows: Vec<Option<Vec<F::Elem>>> = Vec::new();
    for index in 0..quotient.dimension() {
        let row = match (index > 0).then(|| parent(quotient, index)) {
            None => Some(traces.to_vec()),
            Some((variable, parent)) => match &rows[parent] {
                Some(row) => Some(
                    quotient
                        .matrix(variable, context)?
                        .pull_back(&field, row, context)?,
                ),
                None => None,
            },
        };
        rows.push(match row {
            Some(row) if span.insert(row.clone(), context)?.is_none() => Some(row),
            _ => None,
        });
    }
    Ok(rows.iter().flatten().count())
}

impl<F: Field> Ideal<F> {
    /// The matrix of Hermite's form `(u, v) ↦ trace(h·u·v)` on the standard monomials of this
    /// zero-dimensional ideal, in increasing order. Over Q its signature is the number of real
    /// points where `h` is positive, less that where it is negative.
    pub fn trace_form(&self, h: &Poly<F>, context: &Context) -> Result<Vec<Vec<F::Elem>>> {
        let by_h = self.multiplication_matrix(h, context)?;
        if by_h.is_empty() {
            return Ok(by_h);
        }
        let (field, basis) = (self.ring().field(), self.basis(context)?);
        let quotient = &mut Quotient::of(&basis, context)?;
        let traces = trace_functional(quotient, context)?;
        let mut rows = vec![Vec::from_iter(
            by_h.iter().map(|row| field.dot(row, &traces)),
        )];
        for index in 1..quotient.dimension() {
            let (variable, parent) = parent(quotient, index);
            let by_variable = quotient.matrix(variable, context)?;
            rows.push(by_variable.pull_back(field, &rows[parent], context)?);
        }
        Ok(rows)
    }
}
