//! The choices that make Buchberger's algorithm fast: the sugar strategy of Giovini, Mora, Niesi,
//! Robbiano and Traverso, short reducers, and Traverso's use of a known Hilbert series.

use super::{Partial, Strategy, Task, lead};
use crate::algebra::field::Field;
use crate::algebra::poly::{Divisors, Monomial, Poly, Ring};
use crate::groebner::hilbert::Guide;
use crate::groebner::pairs::Pair;
use crate::{Context, Result};

struct Reducer {
    /// Its length times the size of a coefficient.
    cost: u64,
    element: usize,
    mask: u64,
}

pub(super) struct Sugar {
    /// The generators that are still to come, by increasing leading monomial.
    generators: std::vec::IntoIter<usize>,
    guide: Option<Guide>,
    /// The elements of the minimal basis. Cheap ones come first, since they keep the intermediate
    /// polynomials and their coefficients small.
    reducers: Vec<Reducer>,
    /// The pairs of least sugar among this many first elements, by decreasing lcm.
    queue: Vec<(Monomial, Pair)>,
    queued_elements: usize,
}

impl Sugar {
    pub(super) fn new<F: Field>(ring: &Ring<F>, polys: &[Poly<F>], guide: Option<Guide>) -> Self {
        let mut generators = Vec::from_iter((0..polys.len()).filter(|&at| !polys[at].is_zero()));
        generators.sort_by(|&a, &b| ring.order().compare(lead(&polys[a]), lead(&polys[b])));
        Self {
            generators: generators.into_iter(),
            guide,
            reducers: Vec::new(),
            queue: Vec::new(),
            queued_elements: 0,
        }
    }

    /// The pair of least sugar, and among those of least lcm.
    fn next_pair<F: Field>(&mut self, basis: &mut Partial<F>) -> Option<Pair> {
        loop {
            let sugar = basis.pairs.least_sugar()?;
            if self.queue.last().is_none_or(|next| next.1.sugar != sugar) {
                self.queue.clear();
                self.queued_elements = 0;
            }
            let lcm = |[older, newer]: [usize; 2]| basis.lead(older).lcm(basis.lead(newer));
            let fresh = (basis.pairs.pending().iter())
                .filter(|pair| pair.sugar == sugar && pair.newer as usize >= self.queued_elements);
            let known = self.queue.len();
            (self.queue).extend(fresh.map(|pair| (lcm(pair.members()), *pair)));
            if self.queue.len() > known {
                (self.queue).sort_by(|a, b| basis.ring.order().compare(&b.0, &a.0));
            }
            self.queued_elements = basis.elements.len();
            let (_, next) = self.queue.pop()?;
            // The chain criterion may have dropped it since.
            if basis.pairs.remove(next) {
                return Some(next);
            }
        }
    }

    /// The reducers for one round. This also charges for the round's bookkeeping.
    pub(super) fn divisors<'a, F: Field>(
        &self,
        basis: &'a Partial<F>,
        context: &Context,
    ) -> Result<Divisors<'a, F>> {
        context.charge((self.reducers.len() / 4 + basis.pairs.pending().len() / 8) as u64)?;
        let entry = |by: &Reducer| (by.element, by.mask, &basis.elements[by.element]);
        let entries = self.reducers.iter().map(entry).collect();
        Ok(Divisors::prepared(basis.ring, entries))
    }
}

impl<F: Field> Strategy<F> for Sugar {
    fn select(&mut self, basis: &mut Partial<F>, _: &Context) -> Option<Task> {
        if let Some(generator) = self.generators.next() {
            return Some(Task::Generator(generator));
        }
        if basis.elements.last().is_some_and(Poly::is_constant) {
            return None;
        }
        loop {
            let pair = self.next_pair(basis)?;
            if !(self.guide.as_ref()).is_some_and(|guide| guide.has_reached(pair.sugar)) {
                return Some(Task::Pair(pair));
            }
            basis.pairs.take(|_, other| other.sugar == pair.sugar);
        }
    }

    fn reduce(
        &mut self,
        basis: &Partial<F>,
        f: &Poly<F>,
        sugar: &mut u64,
        context: &Context,
    ) -> Result<Poly<F>> {
        (self.divisors(basis, context)?).normalized_remainder(f, context, basis.sweeten(sugar))
    }

    fn note_insertion(&mut self, basis: &Partial<F>, context: &Context) -> Result<()> {
        let element = basis.elements.len() - 1;
        let terms = basis.elements[element].terms();
        let (leading, coefficient) = &terms[0];
        if let Some(guide) = &mut self.guide {
            guide.insert(leading, context)?;
        }
        let reducer = Reducer {
            cost: terms.len() as u64 * basis.ring.field().size(coefficient),
            element,
            mask: leading.divisibility_mask(),
        };
        (self.reducers).retain(|other| !leading.divides(basis.lead(other.element)));
        let place = (self.reducers).partition_point(|other| other.cost <= reducer.cost);
        self.reducers.insert(place, reducer);
        Ok(())
    }
}
