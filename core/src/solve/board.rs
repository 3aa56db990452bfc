//! Steps with algebraic numbers, which are told as polynomials in the adjoined roots.

use super::tower::{Tower, TowerPoint};

use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::{Block, Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::algebra::univariate::UniPoly;
use crate::{Context, Result};

const ROOT_NAMES: [&str; 4] = ["α", "β", "γ", "δ"];

type Shown = Poly<AnyField>;

#[derive(Clone)]
pub(super) struct Board<'a> {
    /// A variable for each floor of a tower, those of the system, and one for eigenvalues.
    ring: Ring<AnyField>,
    floors: usize,
    algorithm: Algorithm,
    context: &'a Context,
}

impl<'a> Board<'a> {
    /// `None` unless the algorithm was asked for as the textbook's.
    pub(super) fn new<F: Field>(
        system: &Ring<F>,
        algorithm: Algorithm,
        context: &'a Context,
    ) -> Result<Option<Self>> {
        if !context.wants_textbook(algorithm) {
            return Ok(None);
        }
        let floors = system.variable_count() + 1;
        let root = |floor: usize| match ROOT_NAMES.get(floor) {
            Some(name) => system.unused_name(&[name]),
            None => system.unused_name(&[&format!("α{}", floor + 1)]),
        };
        let names = (0..floors).map(root).chain(system.names().iter().cloned());
        let names = names.chain([system.unused_name(&["T", "U", "V"])]);
        let order = MonomialOrder::from_valid(vec![
            Block::ExtraWeights([vec![0; floors], vec![1; floors]].concat()),
            Block::InverseLex(floors),
            Block::Lex(floors),
        ]);
        Ok(Some(Self {
            ring: Ring::new(system.field().to_any(), names.collect(), order)?,
            floors,
            algorithm,
            context,
        }))
    }

    pub(super) fn tell(&self, event: Event) {
        self.context.tell(self.algorithm, &self.ring, || event);
    }

    /// The index that stands for the unknown of a minimal polynomial.
    pub(super) fn eigenvalue(&self) -> usize {
        self.floors - 1
    }

    pub(super) fn poly<F: Field>(&self, system: &Ring<F>, f: &Poly<F>) -> Shown {
        let sources = (0..self.floors).map(|_| usize::MAX).chain(0..self.floors);
        (self.ring).rearrange(&system.shown(f), &sources.collect::<Vec<_>>())
    }

    /// The polynomial with these coefficients in one of the board's variables.
    fn dense(&self, tower: &Tower, coefficients: &[Number], variable: usize) -> Shown {
        let mut terms = Vec::new();
        for (exponent, coefficient) in (0..).zip(coefficients) {
            for (mut place, c) in tower.flatten(coefficient.clone()).into_iter().enumerate() {
                let mut exponents = vec![0; self.ring.variable_count()];
                for (own, floor) in exponents.iter_mut().zip(tower.floors.iter().rev()) {
                    *own = (place % floor.degree()) as u32;
                    place /= floor.degree();
                }
                exponents[variable] += exponent;
                terms.push((Monomial::collect(exponents), c));
            }
        }
        self.ring.sum_of_terms(terms)
    }

    pub(super) fn number(&self, tower: &Tower, a: &Number) -> Shown {
        self.dense(tower, std::slice::from_ref(a), 0)
    }

    pub(super) fn numbers(&self, tower: &Tower, all: &[Number]) -> Vec<Shown> {
        all.iter().map(|a| self.number(tower, a)).collect()
    }

    pub(super) fn univariate(&self, tower: &Tower, f: &UniPoly<AnyField>, unknown: usize) -> Shown {
        self.dense(tower, f.coefficients(), self.floors + unknown)
    }

    pub(super) fn point(&self, point: &TowerPoint) {
        let tower = &point.tower;
        let relations = tower.floors.iter().rev().enumerate().map(|(at, floor)| {
            let coefficients = tower.include_all(floor.base(), floor.modulus().coefficients());
            self.dense(tower, &coefficients, at)
        });
        self.tell(Event::Point {
            coordinates: self.numbers(tower, &point.coordinates),
            relations: relations.collect(),
        });
    }

    /// Tells what [`Tower::roots`] finds.
    pub(super) fn roots(&self, tower: &Tower, f: &UniPoly<AnyField>, unknown: usize) -> Result<()> {
        let factors = tower.factors(f, self.context)?;
        let factors = factors.into_iter().map(|(factor, multiplicity)| {
            let (upper, root) = tower.adjoin(&factor);
            let factor = self.univariate(tower, &factor, unknown);
            (factor, multiplicity, self.number(&upper, &root))
        });
        self.tell(Event::Roots {
            polynomial: self.univariate(tower, f, unknown),
            factors: factors.collect(),
        });
        Ok(())
    }
}
