//! Lazard's triangular sets by dynamic evaluation (D5).
//!
//! Arithmetic modulo a triangular set goes on as if that were a field. An inversion that fails
//! has found a factor of one of its equations, and the work goes on modulo each part.

use super::{leading_coefficient, main_variable, unsplit};
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::groebner::Basis;
use crate::zerodim::job::{Job, Lists};
use crate::{Context, Error, Result};

/// It takes a lexicographic basis.
pub(super) struct Lazard;

/// Why arithmetic modulo a set stopped.
enum Stop<F: Field> {
    /// The equation at this place in the set has this proper monic factor.
    Factor(usize, Poly<F>),
    Failure(Error),
}

impl<F: Field> From<Error> for Stop<F> {
    fn from(error: Error) -> Self {
        Self::Failure(error)
    }
}

type Dynamic<T, F> = std::result::Result<T, Stop<F>>;

impl Job for Lazard {
    const TELLS: Option<Algorithm> = Some(Algorithm::Lazard);

    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        _: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        context.tell_basis(Algorithm::Lazard, basis);
        if let Some(whole) = unsplit(basis) {
            return Ok(whole);
        }
        let ring = basis.ring();
        let (mut pending, mut sets) = (vec![Vec::new()], Vec::new());
        while let Some(set) = pending.pop() {
            context.tell(Algorithm::Lazard, ring, || Event::Set(ring.shown_all(&set)));
            if set.len() == ring.variable_count() {
                sets.push(set);
                continue;
            }
            let tower = Tower {
                ring,
                set: &set,
                context,
            };
            let mut step = (tower.next_equation(basis)).map(|f| vec![[&set[..], &[f]].concat()]);
            pending.extend(loop {
                step = match step {
                    Ok(branches) => break branches,
                    Err(Stop::Factor(place, factor)) => tower.split(place, factor),
                    Err(Stop::Failure(error)) => return Err(error),
                }
            });
        }
        Ok(sets)
    }
}

/// Monic equations for the last variables, from the last one up.
#[derive(Clone, Copy)]
struct Tower<'a, F: Field> {
    ring: &'a Ring<F>,
    set: &'a [Poly<F>],
    context: &'a Context,
}

impl<F: Field> Tower<'_, F> {
    /// The variable above the set.
    fn variable(&self) -> usize {
        self.ring.variable_count() - 1 - self.set.len()
    }

    fn below(&self, place: usize) -> Self {
        Self {
            set: &self.set[..place],
            ..*self
        }
    }

    fn reduce(&self, f: &Poly<F>) -> Result<Poly<F>> {
        self.ring.reduce(f, self.set, self.context)
    }

    fn mul(&self, f: &Poly<F>, g: &Poly<F>) -> Result<Poly<F>> {
        self.reduce(&self.ring.mul(f, g, self.context)?)
    }

    /// The quotient and remainder by a polynomial that is monic in the variable above the set.
    fn divide(&self, f: &Poly<F>, monic: &Poly<F>) -> Result<(Poly<F>, Poly<F>)> {
        let divisors = [self.set, std::slice::from_ref(monic)].concat();
        let (mut quotients, remainder) = self.ring.divide_by_all(f, &divisors, self.context)?;
        Ok((quotients.swap_remove(self.set.len()), remainder))
    }

    /// The least element whose leading coefficient is not zero (Gianni and Kalkbrener), made monic.
    fn next_equation(&self, basis: &Basis<F>) -> Dynamic<Poly<F>, F> {
        let variable = self.variable();
        let (ring, elements) = (self.ring, basis.polys().iter().enumerate());
        for (element, f) in elements.filter(|(_, f)| main_variable(f) == Some(variable)) {
            let coefficient = leading_coefficient(f, variable);
            let leading = self.reduce(&coefficient)?;
            self.context
                .tell(Algorithm::Lazard, ring, || Event::Leading {
                    element,
                    coefficient: ring.shown(&coefficient),
                    value: ring.shown(&leading),
                });
            if !leading.is_zero() {
                let inverse = self.inverse(&leading)?;
                self.context.tell(Algorithm::Lazard, ring, || {
                    Event::Inverse(ring.shown(&inverse))
                });
                return Ok(self.mul(&self.reduce(f)?, &inverse)?);
            }
        }
        unreachable!("a zero-dimensional basis has a monic element in each variable")
    }

    /// For a reduced polynomial that is not zero.
    fn inverse(&self, a: &Poly<F>) -> Dynamic<Poly<F>, F> {
        let Some(variable) = main_variable(a) else {
            return Ok(self
                .ring
                .constant(self.ring.field().inverse(&a.terms()[0].1)?));
        };
        let place = self.ring.variable_count() - 1 - variable;
        let (gcd, inverse) = self.below(place).euclid(&self.set[place], a)?;
        match gcd.is_constant() {
            true => Ok(inverse),
            false => Err(Stop::Factor(place, gcd)),
        }
    }

    /// In the variable above the set, the monic gcd and `u` with `u·a = gcd` modulo `monic`.
    fn euclid(&self, monic: &Poly<F>, a: &Poly<F>) -> Dynamic<(Poly<F>, Poly<F>), F> {
        let mut kept = (monic.clone(), Poly::zero());
        let mut next = (self.divide(a, monic)?.1, self.ring.one());
        while !next.0.is_zero() {
            let scale = self.inverse(&leading_coefficient(&next.0, self.variable()))?;
            let divisor = (self.mul(&next.0, &scale)?, self.mul(&next.1, &scale)?);
            let (quotient, remainder) = self.divide(&kept.0, &divisor.0)?;
            next = (
                remainder,
                self.ring.sub(&kept.1, &self.mul(&quotient, &divisor.1)?),
            );
            kept = divisor;
        }
        Ok(kept)
    }

    /// The sets with the factor, and with what is coprime to it, in place of one equation.
    fn split(&self, place: usize, factor: Poly<F>) -> Dynamic<Lists<F>, F> {
        let (lower, mut rest, mut common) =
            (self.below(place), self.set[place].clone(), factor.clone());
        while !common.is_constant() {
            rest = lower.reduce(&lower.divide(&rest, &common)?.0)?;
            common = lower.euclid(&common, &rest)?.0;
        }
        let mut branches = Vec::new();
        for part in [factor.clone(), rest]
            .into_iter()
            .filter(|f| !f.is_constant())
        {
            let mut set = [lower.set, &[part]].concat();
            for f in &self.set[place + 1..] {
                set.push(self.ring.reduce(f, &set, self.context)?);
            }
            branches.push(set);
        }
        self.context
            .tell(Algorithm::Lazard, self.ring, || Event::Split {
                by: self.ring.shown(&factor),
                parts: branches
                    .iter()
                    .map(|set| self.ring.shown_all(set))
                    .collect(),
            });
        Ok(branches)
    }
}
