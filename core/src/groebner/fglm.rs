//! The change of order of Faugère, Gianni, Lazard and Mora, by linear algebra in the quotient.

use super::{Basis, Quotient};
use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::{Monomial, MonomialOrder, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::{Context, Result};

/// The monomials of a basis: element `i` is `corners[i]` plus a combination of the first
/// `standard` monomials.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Outline {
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

/// Sees each monomial of a walk: its vector unless a corner divides it, and its tail in the standard
/// monomials so far if it is a corner.
type Visitor<'a, E> = &'a dyn Fn(&Monomial, Option<&[E]>, Option<(&[Monomial], &[E])>);

/// The reduced basis under `order`, as its outline and the tails of its monic elements.
pub(super) fn convert<F: Field>(
    quotient: &mut Quotient<F>,
    order: &MonomialOrder,
    context: &Context,
) -> Result<(Outline, Vec<Vec<F::Elem>>)> {
    convert_visiting(quotient, order, &|_, _, _| (), context)
}

fn convert_visiting<F: Field>(
    quotient: &mut Quotient<F>,
    order: &MonomialOrder,
    visit: Visitor<F::Elem>,
    context: &Context,
) -> Result<(Outline, Vec<Vec<F::Elem>>)> {
    let (field, count) = (quotient.field().clone(), order.variable_count());
    let (variables, one) = (quotient.variables(context)?, quotient.unit_vector(0));
    let multiply = |variable, form: &[F::Elem]| {
        // Under a lexicographic order this spares the matrices of all but the last variable.
        if form == one {
            let selector: Vec<_> = (0..count)
                .map(|v| field.integer((v == variable).into()))
                .collect();
            return variables.apply(&field, &selector, context);
        }
        let matrix = quotient.matrix(variable, context)?;
        matrix.apply(&field, form, context)
    };
    walk(order, Span::new(&field), &one, multiply, visit, context)
}

/// The reduced basis of the polynomials that take `start` into `submodule`, in a vector space on
/// which the variables act by `multiply`.
pub(crate) fn relations<F: Field>(
    ring: &Ring<F>,
    submodule: Span<F>,
    start: &[F::Elem],
    multiply: impl FnMut(usize, &[F::Elem]) -> Result<Vec<F::Elem>>,
    context: &Context,
) -> Result<Basis<F>> {
    let (outline, tails) = walk(
        ring.order(),
        submodule,
        start,
        multiply,
        &|_, _, _| (),
        context,
    )?;
    let tails = tails.into_iter().map(|tail| (ring.field().one(), tail));
    Ok(outline.basis(ring, tails))
}

/// Takes the monomials in increasing order; one whose vector depends on the earlier is a corner.
fn walk<F: Field>(
    order: &MonomialOrder,
    mut span: Span<F>,
    start: &[F::Elem],
    mut multiply: impl FnMut(usize, &[F::Elem]) -> Result<Vec<F::Elem>>,
    visit: Visitor<F::Elem>,
    context: &Context,
) -> Result<(Outline, Vec<Vec<F::Elem>>)> {
    let (count, given) = (order.variable_count(), span.rank());
    let mut outline = Outline {
        corners: Vec::new(),
        standard: Vec::new(),
    };
    let (mut tails, mut forms) = (Vec::new(), Vec::<Vec<F::Elem>>::new());
    // In decreasing order, each with the standard monomial and the variable that it is the product of.
    let mut candidates = vec![(Monomial::one(count), None::<(usize, usize)>)];
    while let Some((monomial, origin)) = candidates.pop() {
        if outline
            .corners
            .iter()
            .any(|corner| corner.divides(&monomial))
        {
            visit(&monomial, None, None);
            continue;
        }
        let form = match origin {
            None => start.to_vec(),
            Some((parent, variable)) => multiply(variable, &forms[parent])?,
        };
        if let Some(mut tail) = span.insert(form.clone(), context)? {
            tail.drain(..given);
            visit(&monomial, Some(&form), Some((&outline.standard, &tail)));
            outline.corners.push(monomial);
            tails.push(tail);
            continue;
        }
        visit(&monomial, Some(&form), None);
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
    let (mut quotient, field) = (Quotient::of(source, context)?, target.field());
    context.tell_basis(Algorithm::Fglm, source);
    context.tell(Algorithm::Fglm, source.ring(), || {
        Event::Standard(quotient.standard().list.clone())
    });
    let visit: Visitor<F::Elem> = &|monomial, form, tail| {
        context.tell(Algorithm::Fglm, target, || Event::Visit {
            monomial: monomial.clone(),
            form: form.map(|form| form.iter().map(|c| field.number(c.clone())).collect()),
            relation: tail.map(|(standard, tail)| {
                let terms = standard.iter().cloned().zip(tail.iter().cloned());
                target.shown(&target.sum_of_terms(terms.chain([(monomial.clone(), field.one())])))
            }),
        });
    };
    let (outline, tails) = convert_visiting(&mut quotient, target.order(), visit, context)?;
    Ok(outline.basis(
        target,
        tails.into_iter().map(|tail| (target.field().one(), tail)),
    ))
}
