//! Cofactors and few syzygies for small inputs, from a strategy for Buchberger's algorithm on rows
//! `(vector | cofactors)`.
//!
//! By Schreyer's theorem, the rows whose vector reduces to zero generate the syzygies. They are
//! fewer than a basis has, and with these choices (least sugar first, the shortest reducer) they
//! and the cofactors are mostly those that textbooks and Singular print.

use super::{Encoding, FreeModule, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Divisors, Monomial, Poly, Ring};
use crate::groebner::buchberger::{self, Partial, Strategy, Task};
use crate::{Context, Result};

/// Beyond this much work the cofactors swell, and F4 on the same rows gives far shorter ones.
const ALLOWANCE: u64 = 100_000;

/// A basis of the rows, with reduced tails and by increasing leading term. So the syzygies come
/// first.
pub(super) struct Tracked<F: Field> {
    encoding: Encoding<F>,
    /// The number of positions before the cofactors.
    upper: usize,
    rows: Vec<Poly<F>>,
}

impl<F: Field> FreeModule<F> {
    /// `work` on a basis of the generators, whose cofactors are tracked, and of `others`, whose are
    /// not. `None` if that is too costly, and over a quotient ring.
    pub(super) fn track<T>(
        &self,
        [generators, others]: [&[Vector<F>]; 2],
        upper: usize,
        keeps_syzygies: bool,
        context: &Context,
        work: impl FnOnce(&Tracked<F>, &Context) -> Result<T>,
    ) -> Result<Option<T>> {
        if !self.relations.is_empty() {
            return Ok(None);
        }
        context.attempt(ALLOWANCE, |context| {
            let encoding = Encoding::marked(&self.ring, self.order, upper, generators.len());
            let tag =
                |(v, at): (&Vector<F>, _)| v.add(&Vector::single(at, self.ring.one()), &self.ring);
            let tagged = generators.iter().zip(upper..).map(tag);
            let (ring, mut rows) = (encoding.ring(), Vec::new());
            let mut strategy = Schreyer {
                keeps_syzygies,
                queue: Vec::new(),
            };
            for row in tagged.chain(others.iter().cloned()) {
                context.charge(row.entries().len() as u64)?;
                let (task, row) = (Task::Generator(rows.len()), encoding.encode(&row));
                strategy.postpone(ring, task, &row, buchberger::degree(ring, &row));
                rows.push(row);
            }
            let basis = buchberger::complete(ring, &rows, &mut strategy, context)?;
            let rows = with_reduced_tails(&basis, context)?;
            let tracked = Tracked {
                encoding,
                upper,
                rows,
            };
            work(&tracked, context)
        })
    }
}

impl<F: Field> Tracked<F> {
    fn cofactors(&self, row: &Poly<F>) -> Vector<F> {
        let whole = self.encoding.decode(row);
        Vector::new(whole.entries().iter().skip(self.upper).cloned().collect())
    }

    /// The syzygies that were found, by increasing leading term and scaled like a basis.
    pub(super) fn syzygies(&self) -> Vec<Vector<F>> {
        let found = self.rows.iter().filter(|row| !has_vector(row));
        let scaled = |row| self.cofactors(&self.encoding.ring().normalize(row));
        found.map(scaled).collect()
    }

    /// The cofactors of a vector, if it lies in the module.
    pub(super) fn lift(&self, target: &Vector<F>, context: &Context) -> Result<Option<Vector<F>>> {
        let (ring, mut shortest_first) = (self.encoding.ring(), Vec::from_iter(&self.rows));
        shortest_first.sort_by_key(|row| row.terms().len());
        let (divisors, negated) = (
            Divisors::new(ring, shortest_first),
            ring.neg(&self.encoding.encode(target)),
        );
        let rest = divisors.remainder(&negated, Depth::Leading, context, |_, _| ())?;
        Ok((!has_vector(&rest)).then(|| self.cofactors(&rest)))
    }
}

/// Whether a row is more than cofactors.
fn has_vector<F: Field>(row: &Poly<F>) -> bool {
    (row.leading_monomial()).is_some_and(|lead| lead.exponents()[0] > 0)
}

/// The minimal basis of the vectors, by increasing leading term.
fn minimal<'a, F: Field>(basis: &'a Partial<F>) -> Vec<&'a Poly<F>> {
    let mut places = Vec::from_iter(basis.pairs.active().iter().map(|&at| at as usize));
    places.sort_by(|&a, &b| basis.ring.order().compare(basis.lead(a), basis.lead(b)));
    let rows = places.into_iter().map(|at| &basis.elements[at]);
    rows.filter(|row| has_vector(row)).collect()
}

/// Syzygies form no pairs, so none is redundant for having a leading term that another's divides.
fn with_reduced_tails<F: Field>(basis: &Partial<F>, context: &Context) -> Result<Vec<Poly<F>>> {
    let ring = basis.ring;
    let mut rows = Vec::from_iter(basis.elements.iter().filter(|row| !has_vector(row)));
    rows.sort_by(|f, g| ring.order().compare(&f.terms()[0].0, &g.terms()[0].0));
    rows.extend(minimal(basis));
    let divisors = Divisors::new(ring, rows.iter().copied());
    let reduced = |row: &Poly<F>| {
        let [lead, tail] =
            [&row.terms()[..1], &row.terms()[1..]].map(|t| Poly::from_sorted(t.to_vec()));
        let tail = divisors.remainder(&tail, Depth::Full, context, |_, _| ())?;
        Ok(ring.add(&lead, &tail))
    };
    rows.iter().copied().map(reduced).collect()
}

struct Schreyer {
    keeps_syzygies: bool,
    /// The tasks by decreasing sugar, and then by the leading monomial of what they will reduce.
    queue: Vec<(u64, Monomial, Task)>,
}

impl Schreyer {
    fn postpone<F: Field>(&mut self, ring: &Ring<F>, task: Task, row: &Poly<F>, sugar: u64) {
        if let Some(lead) = row.leading_monomial() {
            let place = self.queue.partition_point(|(other_sugar, other_lead, _)| {
                let by_lead = || ring.order().compare(other_lead, lead);
                other_sugar.cmp(&sugar).then_with(by_lead).is_ge()
            });
            self.queue.insert(place, (sugar, lead.clone(), task));
        }
    }
}

impl<F: Field> Strategy<F> for Schreyer {
    const PAIRS_WITH_LARGEST: bool = true;

    fn select(&mut self, basis: &mut Partial<F>, _: &Context) -> Option<Task> {
        let mut tasks = std::iter::from_fn(|| self.queue.pop().map(|entry| entry.2));
        tasks.find(|task| match *task {
            Task::Generator(_) => true,
            Task::Pair(pair) => basis.pairs.remove(pair),
        })
    }

    /// The leading term by whichever element adds least sugar, and the others of the vector by
    /// the least element that fits.
    fn reduce(
        &mut self,
        basis: &Partial<F>,
        f: &Poly<F>,
        sugar: &mut u64,
        context: &Context,
    ) -> Result<Poly<F>> {
        let (ring, count) = (basis.ring, basis.elements.len());
        context.charge((4 * count + basis.pairs.pending().len() / 8) as u64)?;
        let mut places = Vec::from_iter(0..count);
        places.sort_by_cached_key(|&at| {
            let degree = basis.lead(at).weighted_degree(ring.order().weights());
            let length = basis.elements[at].terms().len();
            (basis.sugars[at].saturating_sub(degree), length)
        });
        let entry = |at| (at, basis.lead(at).divisibility_mask(), &basis.elements[at]);
        let divisors = Divisors::prepared(ring, places.into_iter().map(entry).collect());
        let row = divisors.remainder(f, Depth::Leading, context, basis.sweeten(sugar))?;
        if !self.keeps_syzygies && !has_vector(&row) {
            return Ok(Poly::zero());
        }
        Divisors::new(ring, minimal(basis)).normalized_remainder(&row, context, |_, _| ())
    }

    fn note_insertion(&mut self, basis: &Partial<F>, context: &Context) -> Result<()> {
        let (ring, newest) = (basis.ring, basis.elements.len() - 1);
        let mut fresh = basis.pairs.pending().to_vec();
        fresh.retain(|pair| pair.newer as usize == newest);
        let partner = |at: u32| basis.lead(at as usize);
        fresh.sort_by(|a, b| ring.order().compare(partner(b.older), partner(a.older)));
        for pair in fresh {
            let row = basis.s_polynomial(pair)?;
            context.charge(row.coefficients().map(|c| 2 * ring.field().size(c)).sum())?;
            self.postpone(ring, Task::Pair(pair), &row, pair.sugar);
        }
        Ok(())
    }
}
