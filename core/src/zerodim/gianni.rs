//! Gianni's radical: square-free eliminants and changes of the last coordinate, until the ideal
//! is in shape position.

use super::Algebra;
use super::job::{Job, Lists};
use super::radical::squarefree_part;
use super::separation::{too_few_forms, trial_coefficients};
use crate::algebra::field::Field;
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::groebner::{Basis, relations};
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The inputs are the constants for the successive changes. The results are the basis and the form.
struct Gianni;

impl Job for Gianni {
    const TELLS: Option<Algorithm> = Some(Algorithm::Gianni);

    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        constants: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (field, last) = (basis.ring().field(), basis.ring().variable_count() - 1);
        let (mut ideal, mut constants) = (MovedIdeal::new(basis, context)?, constants.iter());
        loop {
            let basis = ideal.lex_basis()?;
            let eliminant = UniRing(field).densify(&basis.polys()[0], last)?;
            let part = squarefree_part(field, &eliminant, context)?;
            if part.degree() < eliminant.degree() {
                // Case 1: the square-free part gives a larger ideal with the same radical.
                ideal.add(&part, &eliminant)?;
            } else if let Some(variable) = (0..last).find(|&v| !is_solved(&basis, v)) {
                // Case 3: after almost any change with this variable, the basis is solved for it.
                ideal.change_coordinates(variable, constants.next().ok_or_else(too_few_forms)?)?;
            } else {
                // Case 2: in shape position with a square-free eliminant, the ideal is radical.
                return Ok(vec![basis.polys().to_vec(), vec![ideal.form()]]);
            }
        }
    }

    fn keeps_scale(&self) -> bool {
        true
    }
}

/// Whether the variable lies in the ideal of the leading monomials.
fn is_solved<F: Field>(basis: &Basis<F>, variable: usize) -> bool {
    let mut corners = basis.staircase().corners().iter();
    corners.any(|corner| corner.degree() == u64::from(corner.exponents()[variable].min(1)))
}

/// `L(J)`, for an ideal `J` that contains `I` and a change `L` of the last coordinate.
///
/// No basis is computed from generators. `J` stays in the first coordinates, as an ideal of the
/// quotient by `I`, and FGLM reads off `L(J)` with the new last coordinate in place of the old.
struct MovedIdeal<'a, F: Field> {
    algebra: Algebra<'a, F>,
    /// `J/I`.
    added: Span<F>,
    /// What `L` adds to the last variable.
    shift: Poly<F>,
    lex: Ring<F>,
    last: usize,
    context: &'a Context,
}

impl<'a, F: Field> MovedIdeal<'a, F> {
    fn new(basis: &'a Basis<F>, context: &'a Context) -> Result<Self> {
        let (ring, count) = (basis.ring(), basis.ring().variable_count());
        Ok(Self {
            algebra: Algebra::new(basis, context)?,
            added: Span::new(ring.field()),
            shift: Poly::zero(),
            lex: ring.reordered(MonomialOrder::lex(count)),
            last: count - 1,
            context,
        })
    }

    /// What `L` puts in place of the last variable.
    fn form(&self) -> Poly<F> {
        let ring = self.algebra.ring;
        ring.add(&ring.variable(self.last), &self.shift)
    }

    /// The new last coordinate, in terms of the first ones.
    fn coordinate(&self) -> Poly<F> {
        let ring = self.algebra.ring;
        ring.sub(&ring.variable(self.last), &self.shift)
    }

    fn lex_basis(&mut self) -> Result<Basis<F>> {
        let (multiplier, one) = (
            self.algebra.multiplier(&self.coordinate())?,
            self.algebra.one(),
        );
        let multiply = |variable, v: &[F::Elem]| match variable == self.last {
            true => self.algebra.multiply(&multiplier, v),
            false => self.algebra.times_variable(variable, v),
        };
        let basis = relations(&self.lex, self.added.clone(), &one, multiply, self.context)?;
        self.context.tell_basis(Algorithm::Gianni, &basis);
        Ok(basis)
    }

    /// Adds the square-free part of the eliminant, both in the last variable.
    fn add(&mut self, part: &UniPoly<F>, eliminant: &UniPoly<F>) -> Result<()> {
        let lex = &self.lex;
        let sparse = |f| UniRing(lex.field()).sparsify(f, lex, self.last);
        (self.context).tell(Algorithm::Gianni, lex, || Event::Squarefree {
            polynomial: lex.shown(&lex.monic(&sparse(eliminant))),
            part: lex.shown(&sparse(part)),
        });
        let powers = self.algebra.powers(&self.coordinate())?;
        let nilpotent = self.algebra.combine(part.coefficients(), &powers.vectors)?;
        self.algebra.adjoin(&mut self.added, nilpotent)
    }

    /// Adds `constant` times the variable to the last one.
    fn change_coordinates(&mut self, variable: usize, constant: &Poly<F>) -> Result<()> {
        let (ring, lex) = (self.algebra.ring, &self.lex);
        let change = ring.mul(constant, &ring.variable(variable), self.context)?;
        (self.context).tell(Algorithm::Gianni, lex, || Event::Substitution {
            image: lex.shown(&lex.add(&lex.variable(self.last), &change)),
            variable,
        });
        self.shift = ring.add(&self.shift, &change);
        Ok(())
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
