//! Buchberger's algorithm in front of a listener: each pair, each division, and the criterion
//! that accounts for each pair that is dropped.

use super::{Partial, Strategy, Sugar, Task, complete};
use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Poly, Ring};
use crate::algebra::steps::Algorithm::Buchberger;
use crate::algebra::steps::Event;
use crate::groebner::Basis;
use crate::groebner::pairs::Pair;
use crate::{Context, Result};

/// The reduced basis as the work that was asked for, whose steps a listener may hear.
pub(crate) fn told_buchberger<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    context: &Context,
) -> Result<Basis<F>> {
    context.tell_start(Buchberger, ring, generators);
    let mut sugar = Sugar::new(ring, generators, None);
    let found = if context.wants_textbook(Buchberger) {
        let waiting = Vec::new();
        complete(ring, generators, &mut Told { sugar, waiting }, context)?
    } else {
        complete(ring, generators, &mut sugar, context)?
    };
    let basis = Basis::from_reduced(ring, found.reduced(context)?);
    context.tell_basis(Buchberger, &basis);
    Ok(basis)
}

struct Told {
    sugar: Sugar,
    /// The pairs that were pending before the last insertion.
    waiting: Vec<Pair>,
}

impl<F: Field> Strategy<F> for Told {
    fn select(&mut self, basis: &mut Partial<F>, context: &Context) -> Option<Task> {
        let (task, ring) = (self.sugar.select(basis, context)?, basis.ring);
        if let Task::Pair(pair) = task {
            context.tell(Buchberger, ring, || Event::Pair {
                pair: pair.members(),
                terms: (basis.cancelling_terms(pair)).map(|(m, c)| ring.shown(&ring.term(m, c))),
            });
        }
        Some(task)
    }

    /// With fractions, as a reader would divide. The remainder differs only in scale.
    fn reduce(
        &mut self,
        basis: &Partial<F>,
        f: &Poly<F>,
        sugar: &mut u64,
        context: &Context,
    ) -> Result<Poly<F>> {
        self.waiting = basis.pairs.pending().to_vec();
        let (divisors, sweeten) = (self.sugar.divisors(basis, context)?, basis.sweeten(sugar));
        let remainder = divisors.told_remainder(Buchberger, f, Depth::Full, context, sweeten)?;
        Ok(basis.ring.normalize(&remainder))
    }

    fn note_insertion(&mut self, basis: &Partial<F>, context: &Context) -> Result<()> {
        if !basis.lead(basis.elements.len() - 1).is_one() {
            for event in discarded(&self.waiting, basis) {
                context.tell(Buchberger, basis.ring, || event);
            }
        }
        self.sugar.note_insertion(basis, context)
    }
}

/// The pairs that went, or were never formed, when the last element was inserted. The reasons are
/// worked out afterwards, so that the update itself keeps no records.
fn discarded<F: Field>(waiting: &[Pair], basis: &Partial<F>) -> Vec<Event> {
    let (newest, lead) = (basis.elements.len() - 1, |at| basis.lead(at));
    let kept = rustc_hash::FxHashSet::from_iter(basis.pairs.pending().iter().map(Pair::members));
    let is_coprime = |element: usize| lead(element).without(lead(newest)) == *lead(element);
    let (settled, chained): (Vec<_>, Vec<_>) =
        (0..newest).partition(|&older| is_coprime(older) || kept.contains(&[older, newest]));
    let mut events = Vec::new();
    let mut discard = |pair, link| events.push(Event::Discarded { pair, link });
    for &older in settled.iter().filter(|&&older| is_coprime(older)) {
        discard([older, newest], None);
    }
    for older in chained {
        // A link whose own pair with the newest element is settled keeps the argument free of circles.
        let lcm = lead(older).lcm(lead(newest));
        if let Some(&link) = settled.iter().find(|&&link| lead(link).divides(&lcm)) {
            discard([older, newest], Some(link));
        }
    }
    for pair in waiting.iter().map(Pair::members) {
        if !kept.contains(&pair) {
            discard(pair, Some(newest));
        }
    }
    events
}
