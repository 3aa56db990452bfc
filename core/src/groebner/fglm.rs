//! The change of order of Faugère, Gianni, Lazard and Mora, by linear algebra in the quotient.

use super::{Basis, Quotient};
use crate::field::Field;
use crate::linalg::Span;
use crate::poly::{Monomial, MonomialOrder, Ring};
use crate::{Context, Result};

/// The monomials of a basis: element `i` is `corners[i]` plus a combination of the first
/// `standard` monomials.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Outline {
    pub corners: Vec<Monomial>,
    pub standard: Vec<Monomial>,
}

impl Outline {
    pub(super) fn basis<F: Field>(
        &self,
        ring: &Ring<F>,
        tails: impl Iterator<Item = (F::Elem, Vec<F::Elem>)>,
    ) -> Basis<F> {
        let element = |(corner, (leading, tail)): (&Monomial, (F::Elem, Vec<F::Elem>))| {
            let terms = self
                .standard
                .iter()
                .cloned()
                .zip(tail)
                .chain([(corner.clone(), leading)]);
            ring.normalize(&ring.sum_of_terms(terms))
        };
        Basis::from_reduced(ring, self.corners.iter().zip(tails).map(element).collect())
    }
}

/// The reduced basis under `order`, as its outline and the tails of its monic elements.
pub(super) fn convert<F: Field>(
    quotient: &mut Quotient<F>,
    order: &MonomialOrder,
    context: &Context,
) -> Result<(Outline, Vec<Vec<F::Elem>>)> {
    let (field, count) = (quotient.field().clone(), order.variable_count());
    let variables = quotient.variables(context)?;
    let mut span = Span::new(&field);
    let mut outline = Outline {
        corners: Vec::new(),
        standard: Vec::new(),
    };
    let (mut tails, mut forms) = (Vec::new(), Vec::<Vec<F::Elem>>::new());
    // In decreasing order, each with the standard monomial and the variable that it is the product of.
    let mut candidates = vec![(Monomial::one(count), None)];
    while let Some((monomial, origin)) = candidates.pop() {
        if outline
            .corners
            .iter()
            .any(|corner| corner.divides(&monomial))
        {
            continue;
        }
        let form = match origin {
            None => quotient.unit_vector(0),
            // Under a lexicographic order this spares the matrices of all but the last variable.
            Some((0, variable)) => {
                let selector: Vec<_> = (0..count)
                    .map(|v| field.integer((v == variable).into()))
                    .collect();
                variables.apply(&field, &selector, context)?
            }
            Some((parent, variable)) => {
                let matrix = quotient.matrix(variable, context)?;
                matrix.apply(&field, &forms[parent], context)?
            }
        };
        if let Some(tail) = span.insert(form.clone(), context)? {
            outline.corners.push(monomial);
            tails.push(tail);
            continue;
        }
        for variable in 0..count {
            let (product, origin) = (
                monomial.times_variable(variable),
                Some((forms.len(), variable)),
            );
            match candidates.binary_search_by(|candidate| order.compare(&product, &candidate.0)) {
                Ok(at) => candidates[at].1 = origin,
                Err(at) => candidates.insert(at, (product, origin)),
            }
        }
        forms.push(form);
        outline.standard.push(monomial);
    }
    Ok((outline, tails))
}

/// FGLM in the basis's own field.
pub(super) fn convert_exactly<F: Field>(
    source: &Basis<F>,
    target: &Ring<F>,
    context: &Context,
) -> Result<Basis<F>> {
    let (outline, tails) = convert(&mut Quotient::of(source, context)?, target.order(), context)?;
    Ok(outline.basis(
        target,
        tails.into_iter().map(|tail| (target.field().one(), tail)),
    ))
}
