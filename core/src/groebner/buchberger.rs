//! Buchberger's algorithm with the sugar strategy, over any field and free of fractions.

use super::hilbert::Guide;
use super::pairs::{Pair, Pairs};
use super::{Basis, criteria};
use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Divisors, Monomial, Poly, Ring, Term};
use crate::algebra::steps::{Algorithm, Event};
use crate::{Context, Result};

/// The reduced Gröbner basis, by increasing leading monomial.
pub(crate) fn buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    guided_buchberger(ring, generators, None, context)
}

/// [`buchberger`] as the work that was asked for, which a listener may follow.
pub(crate) fn told_buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    context.tell_start(Algorithm::Buchberger, ring, generators);
    let is_told = context.wants_textbook(Algorithm::Buchberger);
    let basis = Basis::from_reduced(ring, run(ring, generators, None, is_told, context)?);
    context.tell_basis(Algorithm::Buchberger, &basis);
    Ok(basis)
}

/// With a guide the generators must be homogeneous.
pub(super) fn guided_buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    guide: Option<Guide>,
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    run(ring, generators, guide, false, context)
}

fn run<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    guide: Option<Guide>,
    is_told: bool,
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    let weights = ring.order().weights();
    let mut state = State {
        ring,
        is_told,
        guide,
        elements: Vec::new(),
        sugars: Vec::new(),
        reducers: Vec::new(),
        queue: Vec::new(),
        queued_elements: 0,
        pairs: Pairs::new(ring.order()),
    };
    let mut generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).collect();
    generators.sort_by(|f, g| ring.order().compare(lead(f), lead(g)));
    for generator in generators {
        let sugar = generator
            .monomials()
            .map(|m| m.weighted_degree(weights))
            .max();
        state.reduce_and_insert(generator, sugar.unwrap_or(0), context)?;
    }
    while let Some(pair) = state.next_pair() {
        if state.elements.last().is_some_and(Poly::is_constant) {
            break;
        }
        if (state.guide.as_ref()).is_some_and(|guide| guide.has_reached(pair.sugar)) {
            state.pairs.take(|_, other| other.sugar == pair.sugar);
            continue;
        }
        let [f, g] = [pair.older, pair.newer].map(|index| &state.elements[index as usize]);
        let [s, t] = cancelling_terms(ring, f, g);
        let difference = ring.sub(
            &ring.mul_term(f, &s.0, &s.1)?,
            &ring.mul_term(g, &t.0, &t.1)?,
        );
        if is_told {
            context.tell(Algorithm::Buchberger, ring, || Event::Pair {
                pair: [pair.older as usize, pair.newer as usize],
                terms: [s, t].map(|(m, c)| ring.shown(&ring.term(m, c))),
            });
        }
        state.reduce_and_insert(&difference, pair.sugar, context)?;
    }
    let minimal = state
        .pairs
        .active()
        .iter()
        .map(|&index| state.elements[index as usize].clone());
    reduce_basis(ring, minimal.collect(), context)
}

/// The reduced basis in `ring`, from a homogeneous one in the ring of [`Ring::homogenize`].
pub(super) fn dehomogenized_basis<F: Field>(
    ring: &Ring<F>,
    homogeneous: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    let affine = homogeneous.iter().map(|f| ring.adopt(f)).collect();
    Ok(Basis::from_reduced(
        ring,
        reduce_basis(ring, affine, context)?,
    ))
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

fn lead<F: Field>(non_zero: &Poly<F>) -> &Monomial {
    &non_zero.terms()[0].0
}

/// The terms that give two non-zero polynomials the same leading term, free of fractions.
fn cancelling_terms<F: Field>(ring: &Ring<F>, f: &Poly<F>, g: &Poly<F>) -> [Term<F>; 2] {
    let ((m, a), (n, b)) = (&f.terms()[0], &g.terms()[0]);
    let (u, v) = ring.field().cofactors(a, b);
    [(n.without(m), u), (m.without(n), v)]
}

struct State<'a, F: Field> {
    ring: &'a Ring<F>,
    is_told: bool,
    guide: Option<Guide>,
    elements: Vec<Poly<F>>,
    sugars: Vec<u64>,
    pairs: Pairs,
    /// The active elements with their cost, index and mask. Short ones come first, since they
    /// keep the intermediate polynomials and their coefficients small.
    reducers: Vec<(u64, usize, u64)>,
    /// The pairs of least sugar among this many first elements, by decreasing lcm.
    queue: Vec<(Monomial, Pair)>,
    queued_elements: usize,
}

impl<F: Field> State<'_, F> {
    /// The pair of least sugar, and among those of least lcm.
    fn next_pair(&mut self) -> Option<Pair> {
        loop {
            let sugar = self.pairs.least_sugar()?;
            if self.queue.last().is_none_or(|next| next.1.sugar != sugar) {
                self.queue.clear();
                self.queued_elements = 0;
            }
            let lead = |index: u32| lead(&self.elements[index as usize]);
            let fresh = (self.pairs.pending().iter())
                .filter(|pair| pair.sugar == sugar && pair.newer as usize >= self.queued_elements);
            let known = self.queue.len();
            (self.queue).extend(fresh.map(|pair| (lead(pair.older).lcm(lead(pair.newer)), *pair)));
            if self.queue.len() > known {
                (self.queue).sort_by(|a, b| self.ring.order().compare(&b.0, &a.0));
            }
            self.queued_elements = self.elements.len();
            let (_, next) = self.queue.pop()?;
            // The chain criterion may have dropped it since.
            if let Some(pair) = self.pairs.take(|_, pair| *pair == next).pop() {
                return Some(pair);
            }
        }
    }

    fn reduce_and_insert(&mut self, f: &Poly<F>, mut sugar: u64, context: &Context) -> Result<()> {
        let weights = self.ring.order().weights();
        context.charge((self.reducers.len() / 4 + self.pairs.pending().len() / 8) as u64)?;
        let sweeten = |index: usize, multiplier: &Term<F>| {
            sugar =
                sugar.max(self.sugars[index].saturating_add(multiplier.0.weighted_degree(weights)));
        };
        let entries =
            (self.reducers.iter()).map(|&(_, index, mask)| (index, mask, &self.elements[index]));
        let divisors = Divisors::prepared(self.ring, entries.collect());
        let remainder = if self.is_told {
            // With fractions, as a reader would divide. The remainder differs only in scale.
            let remainder =
                divisors.told_remainder(Algorithm::Buchberger, f, Depth::Full, context, sweeten)?;
            self.ring.normalize(&remainder)
        } else {
            divisors.normalized_remainder(f, context, sweeten)?
        };
        if let Some(leading) = remainder.leading_monomial() {
            let waiting = self.is_told.then(|| self.pairs.pending().to_vec());
            self.pairs.insert(
                leading,
                sugar.saturating_sub(leading.weighted_degree(weights)),
            );
            if let Some(waiting) = waiting.filter(|_| !leading.is_one()) {
                let leads: Vec<_> = self.elements.iter().map(lead).chain([leading]).collect();
                for event in criteria::discarded(&waiting, &self.pairs, &leads) {
                    context.tell(Algorithm::Buchberger, self.ring, || event);
                }
            }
            if let Some(guide) = &mut self.guide {
                guide.insert(leading, context)?;
            }
            let cost =
                remainder.terms().len() as u64 * self.ring.field().size(&remainder.terms()[0].1);
            (self.reducers).retain(|reducer| !leading.divides(lead(&self.elements[reducer.1])));
            let place = self.reducers.partition_point(|reducer| reducer.0 <= cost);
            (self.reducers).insert(
                place,
                (cost, self.elements.len(), leading.divisibility_mask()),
            );
            self.sugars.push(sugar);
            self.elements.push(remainder);
        }
        Ok(())
    }
}
