//! Critical pairs, pruned by the criteria of Gebauer and Möller.

use crate::algebra::poly::packing::Packing;
use crate::algebra::poly::{Monomial, MonomialOrder, Positions};

/// Two basis elements whose S-polynomial is still to be reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pair {
    pub older: u32,
    pub newer: u32,
    /// The weighted degree of the lcm, plus the larger surplus of the two elements.
    pub sugar: u64,
}

impl Pair {
    pub(super) fn members(&self) -> [usize; 2] {
        [self.older as usize, self.newer as usize]
    }
}

/// The leading monomials of a growing basis, and its pending pairs.
pub(crate) struct Pairs {
    packing: Packing,
    weights: Vec<u32>,
    positions: Positions,
    /// In a module, the leading position of each element.
    places: Vec<Vec<u32>>,
    /// The packed leading monomial of each element.
    leads: Vec<u64>,
    /// By how much each element's sugar exceeds the degree of its leading monomial.
    surpluses: Vec<u64>,
    /// The elements whose leading monomial no later one divides, oldest first.
    active: Vec<u32>,
    pending: Vec<Pair>,
    /// The packed lcm of each pending pair.
    lcms: Vec<u64>,
}

impl Pairs {
    pub(super) fn new(order: &MonomialOrder) -> Self {
        let weights = order.weights();
        Self {
            positions: order.positions().clone(),
            places: Vec::new(),
            packing: Packing::holding(weights.len(), 0),
            weights: weights.to_vec(),
            leads: Vec::new(),
            surpluses: Vec::new(),
            active: Vec::new(),
            pending: Vec::new(),
            lcms: Vec::new(),
        }
    }

    pub(crate) fn active(&self) -> &[u32] {
        &self.active
    }

    pub(crate) fn pending(&self) -> &[Pair] {
        &self.pending
    }

    pub(super) fn least_sugar(&self) -> Option<u64> {
        self.pending.iter().map(|pair| pair.sugar).min()
    }

    fn lead(&self, element: u32) -> &[u64] {
        let words = self.packing.words();
        &self.leads[element as usize * words..][..words]
    }

    /// Removes and returns the pairs that `wanted` picks by index and value.
    pub(super) fn take(&mut self, mut wanted: impl FnMut(usize, &Pair) -> bool) -> Vec<Pair> {
        let mut taken = Vec::new();
        self.discard(|pairs, index| {
            let pair = &pairs.pending[index];
            let is_wanted = wanted(index, pair);
            taken.extend(is_wanted.then_some(*pair));
            is_wanted
        });
        taken
    }

    /// Removes a pair, and tells whether it was still pending.
    pub(crate) fn remove(&mut self, pair: Pair) -> bool {
        !self.take(|_, other| *other == pair).is_empty()
    }

    fn discard(&mut self, mut doomed: impl FnMut(&Self, usize) -> bool) {
        let words = self.packing.words();
        // Going backwards, the pair that fills a gap has been seen already.
        for index in (0..self.pending.len()).rev() {
            if doomed(self, index) {
                self.pending.swap_remove(index);
                let last = self.pending.len() * words;
                self.lcms.copy_within(last.., index * words);
                self.lcms.truncate(last);
            }
        }
    }

    /// Registers the next basis element, whose leading monomial no earlier one divides.
    pub(super) fn insert(&mut self, leading: &Monomial, surplus: u64) {
        self.insert_preferring(leading, surplus, |_| ());
    }

    /// [`Self::insert`], where `arrange` sorts the possible partners, which come oldest first. Of
    /// those that give the same lcm, the first is taken.
    pub(super) fn insert_preferring(
        &mut self,
        leading: &Monomial,
        surplus: u64,
        arrange: impl FnOnce(&mut [u32]),
    ) {
        let largest = leading.exponents().iter().copied().max().unwrap_or(0);
        if largest > self.packing.largest_exponent() {
            let wider = Packing::holding(self.weights.len(), largest);
            self.leads = wider.pack_all(self.packing.unpack_all(&self.leads));
            self.lcms = wider.pack_all(self.packing.unpack_all(&self.lcms));
            self.packing = wider;
        }
        let new = self.surpluses.len() as u32;
        self.surpluses.push(surplus);
        self.packing.pack_into(leading, &mut self.leads);
        let (packing, lead) = (self.packing, self.lead(new).to_vec());
        self.discard(|pairs, index| pairs.is_chained(index, &lead));
        let mut peers = self.active.clone();
        if !self.positions.variables.is_empty() {
            let place = self.positions.of(leading);
            let is_paired = (self.positions.pairs_need).is_none_or(|v| leading.exponents()[v] > 0);
            peers.retain(|&element| is_paired && self.places[element as usize] == place);
            self.places.push(place);
        }
        arrange(&mut peers);
        for older in self.partners(&lead, &peers) {
            let start = self.lcms.len();
            for (word, &b) in lead.iter().enumerate() {
                self.lcms.push(packing.lcm(self.lead(older)[word], b));
            }
            let degree = packing
                .unpack(&self.lcms[start..])
                .weighted_degree(&self.weights);
            let sugar = degree.saturating_add(surplus.max(self.surpluses[older as usize]));
            self.pending.push(Pair {
                older,
                newer: new,
                sugar,
            });
        }
        let mut active = std::mem::take(&mut self.active);
        active.retain(|&element| !packing.divides(&lead, self.lead(element)));
        active.push(new);
        self.active = active;
    }

    /// The chain criterion: the pair follows from its members' two pairs with the new element.
    #[inline]
    fn is_chained(&self, index: usize, lead: &[u64]) -> bool {
        let lcm = &self.lcms[index * lead.len()..][..lead.len()];
        let is_smaller_with = |element| {
            let words = self.lead(element).iter().zip(lead).zip(lcm);
            words
                .into_iter()
                .any(|((&a, &b), &lcm)| self.packing.lcm(a, b) != lcm)
        };
        self.packing.divides(lead, lcm)
            && is_smaller_with(self.pending[index].older)
            && is_smaller_with(self.pending[index].newer)
    }

    /// The elements to pair with a new one: one for each minimal lcm, and none for an lcm that
    /// the product criterion settles.
    fn partners(&self, lead: &[u64], peers: &[u32]) -> Vec<u32> {
        let (packing, words) = (self.packing, lead.len());
        // The lcms differ from these cofactors only by the common factor `lead`.
        let mut cofactors = Vec::with_capacity(peers.len() * words);
        let mut linear_lanes = vec![0; words];
        let mut candidates = Vec::new();
        let mut is_linear = Vec::with_capacity(peers.len());
        for &element in peers {
            let start = cofactors.len();
            cofactors.extend(
                self.lead(element)
                    .iter()
                    .zip(lead)
                    .map(|(&a, &b)| packing.excess(a, b)),
            );
            let mut occupied = cofactors[start..]
                .iter()
                .enumerate()
                .filter(|(_, word)| **word != 0);
            let lane = match (occupied.next(), occupied.next()) {
                (Some((at, &word)), None) => {
                    linear_lanes[at] |= packing.lane_if_linear(word);
                    packing.lane_if_linear(word)
                }
                _ => 0,
            };
            is_linear.push(lane != 0);
        }
        // Most cofactors are multiples of one that is a single variable; they need no sorting.
        for (((rank, &element), cofactor), is_linear) in peers
            .iter()
            .enumerate()
            .zip(cofactors.chunks(words))
            .zip(is_linear)
        {
            if is_linear
                || cofactor
                    .iter()
                    .zip(&linear_lanes)
                    .all(|(word, lanes)| word & lanes == 0)
            {
                let shares_a_variable = cofactor != self.lead(element);
                candidates.push((cofactor, shares_a_variable, rank));
            }
        }
        // A divisor sorts before its multiples, and a coprime element before its equals.
        candidates.sort_unstable();
        let mut minimal: Vec<&[u64]> = Vec::new();
        let mut partners = Vec::new();
        for (cofactor, shares_a_variable, rank) in candidates {
            if !minimal
                .iter()
                .any(|smaller| packing.divides(smaller, cofactor))
            {
                minimal.push(cofactor);
                partners.extend(shares_a_variable.then_some(peers[rank]));
            }
        }
        partners
    }
}
