//! Buchberger's algorithm, over any field and free of fractions.
//!
//! This file is the algorithm: while a generator or a pair is left, reduce it or its S-polynomial,
//! and add a remainder that is not zero to the basis. [`Pairs`] applies the criteria of Gebauer
//! and Möller. The choices that the algorithm leaves open belong to a [`Strategy`]: `sugar` makes
//! them for speed, and `told` makes the same ones in front of a listener.

mod sugar;
mod told;

use std::borrow::Cow;

use sugar::Sugar;
pub(crate) use told::told_buchberger;

use super::Basis;
use super::hilbert::Guide;
use super::pairs::{Pair, Pairs};
use crate::algebra::field::Field;
use crate::algebra::poly::{Divisors, Monomial, Poly, Ring, Term};
use crate::{Context, Result};

/// A Gröbner basis of the generators, which is neither minimal nor reduced.
pub(crate) fn complete<'a, F: Field, S: Strategy<F>>(
    ring: &'a Ring<F>,
    generators: &[Poly<F>],
    strategy: &mut S,
    context: &Context,
) -> Result<Partial<'a, F>> {
    let mut basis = Partial::new(ring);
    while let Some(task) = strategy.select(&mut basis, context) {
        let (f, mut sugar) = match task {
            Task::Generator(at) => (
                Cow::Borrowed(&generators[at]),
                degree(ring, &generators[at]),
            ),
            Task::Pair(pair) => (Cow::Owned(basis.s_polynomial(pair)?), pair.sugar),
        };
        let remainder = strategy.reduce(&basis, &f, &mut sugar, context)?;
        if !remainder.is_zero() {
            basis.insert(remainder, sugar, S::PAIRS_WITH_LARGEST);
            strategy.note_insertion(&basis, context)?;
        }
    }
    Ok(basis)
}

/// The reduced Gröbner basis, by increasing leading monomial. With a guide the generators must be
/// homogeneous.
pub(super) fn guided_buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    guide: Option<Guide>,
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    let strategy = &mut Sugar::new(ring, generators, guide);
    complete(ring, generators, strategy, context)?.reduced(context)
}

/// The reduced Gröbner basis, by increasing leading monomial.
pub(crate) fn buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    guided_buchberger(ring, generators, None, context)
}

/// What is reduced in one round.
#[derive(Clone, Copy)]
pub(crate) enum Task {
    /// The generator with this index.
    Generator(usize),
    Pair(Pair),
}

/// The choices that do not change the ideal of leading terms.
pub(crate) trait Strategy<F: Field> {
    /// Of several partners that give a new element the same lcm, one is enough. This chooses the
    /// one with the largest leading monomial instead of the oldest.
    const PAIRS_WITH_LARGEST: bool = false;

    /// The next generator or pair, unless all that are left would reduce to zero.
    fn select(&mut self, basis: &mut Partial<F>, context: &Context) -> Option<Task>;

    /// A remainder of `f` at any scale, whose leading monomial is irreducible.
    fn reduce(
        &mut self,
        basis: &Partial<F>,
        f: &Poly<F>,
        sugar: &mut u64,
        context: &Context,
    ) -> Result<Poly<F>>;

    /// Follows each new element, and the update of the pairs.
    fn note_insertion(&mut self, basis: &Partial<F>, context: &Context) -> Result<()>;
}

/// The elements found so far, and their pairs that are still to be reduced.
pub(crate) struct Partial<'a, F: Field> {
    pub ring: &'a Ring<F>,
    pub elements: Vec<Poly<F>>,
    /// The degree that each element would have if the generators had been made homogeneous.
    pub sugars: Vec<u64>,
    pub pairs: Pairs,
}

impl<'a, F: Field> Partial<'a, F> {
    fn new(ring: &'a Ring<F>) -> Self {
        Self {
            ring,
            elements: Vec::new(),
            sugars: Vec::new(),
            pairs: Pairs::new(ring.order()),
        }
    }

    pub(crate) fn lead(&self, element: usize) -> &Monomial {
        lead(&self.elements[element])
    }

    /// The terms that give the two elements the same leading term, free of fractions.
    fn cancelling_terms(&self, pair: Pair) -> [Term<F>; 2] {
        let [(m, a), (n, b)] = pair.members().map(|at| &self.elements[at].terms()[0]);
        let (u, v) = self.ring.field().cofactors(a, b);
        [(n.without(m), u), (m.without(n), v)]
    }

    pub(crate) fn s_polynomial(&self, pair: Pair) -> Result<Poly<F>> {
        let (ring, [s, t]) = (self.ring, self.cancelling_terms(pair));
        let [f, g] = pair.members().map(|at| &self.elements[at]);
        Ok(ring.sub(
            &ring.mul_term(f, &s.0, &s.1)?,
            &ring.mul_term(g, &t.0, &t.1)?,
        ))
    }

    /// Keeps the sugar of a polynomial up to date as multiples of elements are subtracted from it.
    pub(crate) fn sweeten(&self, sugar: &mut u64) -> impl FnMut(usize, &Term<F>) {
        let weights = self.ring.order().weights();
        move |element, (multiplier, _)| {
            let added = self.sugars[element].saturating_add(multiplier.weighted_degree(weights));
            *sugar = added.max(*sugar);
        }
    }

    fn insert(&mut self, f: Poly<F>, sugar: u64, pairs_with_largest: bool) {
        let (order, elements) = (self.ring.order(), &self.elements);
        let surplus = sugar.saturating_sub(lead(&f).weighted_degree(order.weights()));
        self.pairs.insert_preferring(lead(&f), surplus, |partners| {
            if pairs_with_largest {
                let lead = |at: u32| lead(&elements[at as usize]);
                partners.sort_by(|&a, &b| order.compare(lead(b), lead(a)));
            }
        });
        self.sugars.push(sugar);
        self.elements.push(f);
    }

    fn reduced(&self, context: &Context) -> Result<Vec<Poly<F>>> {
        let minimal = self.pairs.active().iter();
        let minimal = minimal.map(|&at| self.elements[at as usize].clone());
        reduce_basis(self.ring, minimal.collect(), context)
    }
}

/// Turns any Gröbner basis without zeros into the reduced one, by increasing leading monomial.
pub(crate) fn reduce_basis<F: Field>(
    ring: &Ring<F>,
    mut basis: Vec<Poly<F>>,
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    basis.sort_by(|f, g| ring.order().compare(lead(f), lead(g)));
    let mut reduced: Vec<Poly<F>> = Vec::new();
    for f in basis {
        if !reduced.iter().any(|g| lead(g).divides(lead(&f))) {
            let f = Divisors::new(ring, &reduced).normalized_remainder(&f, context, |_, _| ())?;
            reduced.push(f);
        }
    }
    Ok(reduced)
}

/// The reduced basis in `ring`, from a homogeneous one in the ring of [`Ring::homogenize`].
pub(super) fn dehomogenized_basis<F: Field>(
    ring: &Ring<F>,
    homogeneous: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    let affine = homogeneous.iter().map(|f| ring.adopt(f)).collect();
    let reduced = reduce_basis(ring, affine, context)?;
    Ok(Basis::from_reduced(ring, reduced))
}

/// The weighted degree, which is the sugar of a generator.
pub(crate) fn degree<F: Field>(ring: &Ring<F>, f: &Poly<F>) -> u64 {
    let degrees = (f.monomials()).map(|m| m.weighted_degree(ring.order().weights()));
    degrees.max().unwrap_or(0)
}

fn lead<F: Field>(non_zero: &Poly<F>) -> &Monomial {
    &non_zero.terms()[0].0
}
