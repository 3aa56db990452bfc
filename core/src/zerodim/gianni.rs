//! Gianni's radical: square-free eliminants and changes of the last coordinate, until the ideal
//! is in shape position.

use super::Algebra;
use super::job::{Job, Lists};
use super::radical::squarefree_part;
use super::separation::{too_few_forms, trial_coefficients};
use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Poly};
use crate::algebra::steps::{Algorithm, Event};
use crate::algebra::univariate::UniRing;
use crate::groebner::{Basis, relations};
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The inputs are the constants for the successive changes. The results are the basis and the form.
///
/// The ideal `J` is kept in the first coordinates, as an ideal of the quotient by `I`. Each basis
/// of `L(J)` comes from FGLM, with the new last coordinate acting in place of the old.
struct Gianni;

impl Job for Gianni {
    const TELLS: Option<Algorithm> = Some(Algorithm::Gianni);

    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        constants: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (ring, field) = (basis.ring(), basis.ring().field());
        let last = ring.variable_count() - 1;
        let lex = ring.reordered(MonomialOrder::lex(last + 1));
        let (mut algebra, mut added) = (Algebra::new(basis, context)?, Span::new(field));
        let (mut constants, mut shift) = (constants.iter(), Poly::zero());
        loop {
            let coordinate = ring.sub(&ring.variable(last), &shift);
            let (multiplier, one) = (algebra.multiplier(&coordinate)?, algebra.one());
            let multiply = |variable, v: &[F::Elem]| match variable == last {
                true => algebra.multiply(&multiplier, v),
                false => algebra.times_variable(variable, v),
            };
            let changed = relations(&lex, added.clone(), &one, multiply, context)?;
            context.tell_basis(Algorithm::Gianni, &changed);

            let eliminant = UniRing(field).densify(&changed.polys()[0], last)?;
            let part = squarefree_part(field, &eliminant, context)?;
            if part.degree() < eliminant.degree() {
                context.tell(Algorithm::Gianni, &lex, || Event::Squarefree {
                    polynomial: lex.shown(&lex.monic(&changed.polys()[0])),
                    part: lex.shown(&UniRing(field).sparsify(&part, &lex, last)),
                });
                let powers = algebra.powers(&coordinate)?;
                let nilpotent = algebra.combine(part.coefficients(), &powers.vectors)?;
                algebra.adjoin(&mut added, nilpotent)?;
                continue;
            }
            let is_solved = |&v: &usize| {
                let mut corners = changed.staircase().corners().iter();
                corners.any(|corner| corner.degree() == u64::from(corner.exponents()[v].min(1)))
            };
            let Some(variable) = (0..last).find(|v| !is_solved(v)) else {
                let form = ring.add(&ring.variable(last), &shift);
                return Ok(vec![changed.polys().to_vec(), vec![form]]);
            };
            let constant = constants.next().ok_or_else(too_few_forms)?;
            let change = ring.mul(constant, &ring.variable(variable), context)?;
            context.tell(Algorithm::Gianni, &lex, || Event::Substitution {
                image: lex.shown(&lex.add(&lex.variable(last), &change)),
                variable,
            });
            shift = ring.add(&shift, &change);
        }
    }

    fn keeps_scale(&self) -> bool {
        true
    }
}

impl<F: Field> Ideal<F> {
    /// A linear form `L`, and the radical of this zero-dimensional ideal with `L` in place of
    /// the last variable. That radical is in shape position, and is given by its lexicographic
    /// basis. A small finite field may have no such form.
    pub fn gianni_radical(&self, context: &Context) -> Result<(Self, Poly<F>)> {
        let (ring, basis) = (self.ring(), self.finite_basis(context)?);
        let mut lists = Gianni.perform(&basis, &trial_coefficients(&basis, context), context)?;
        let (radical, form) = (lists.remove(0), ring.adopt(&lists[0][0]));
        let lex = ring.reordered(MonomialOrder::lex(ring.variable_count()));
        let generators = radical.iter().map(|f| ring.adopt(&lex.normalize(f)));
        Ok((Self::new(ring.clone(), generators.collect()), form))
    }
}
