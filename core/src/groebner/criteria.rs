//! Which criterion accounts for each pair that [`Pairs`] drops. That is worked out afterwards, so
//! that the update itself keeps no records.

use super::pairs::{Pair, Pairs};
use crate::algebra::poly::Monomial;
use crate::algebra::steps::Event;

/// The pairs that went, or were never formed, when the last of `leads` was inserted. `waiting`
/// were pending before that.
pub(super) fn discarded(waiting: &[Pair], pairs: &Pairs, leads: &[&Monomial]) -> Vec<Event> {
    let newest = leads.len() - 1;
    let members = |pair: &Pair| [pair.older as usize, pair.newer as usize];
    let kept: rustc_hash::FxHashSet<_> = pairs.pending().iter().map(members).collect();
    let is_coprime = |element: usize| leads[element].without(leads[newest]) == *leads[element];
    let (settled, chained): (Vec<_>, Vec<_>) =
        (0..newest).partition(|&older| is_coprime(older) || kept.contains(&[older, newest]));
    let mut events = Vec::new();
    let mut discard = |pair, link| events.push(Event::Discarded { pair, link });
    for &older in settled.iter().filter(|&&older| is_coprime(older)) {
        discard([older, newest], None);
    }
    for older in chained {
        // A link whose own pair with the newest element is settled keeps the argument free of circles.
        let lcm = leads[older].lcm(leads[newest]);
        if let Some(&link) = settled.iter().find(|&&link| leads[link].divides(&lcm)) {
            discard([older, newest], Some(link));
        }
    }
    for pair in waiting.iter().map(members) {
        if !kept.contains(&pair) {
            discard(pair, Some(newest));
        }
    }
    events
}
