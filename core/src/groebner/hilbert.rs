//! Hilbert series of monomial ideals by Bigatti's pivots, and Traverso's use of a known series
//! to skip critical pairs.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use crate::algebra::poly::{Monomial, MonomialOrder, Positions};
use crate::{Context, Result};

/// A polynomial in `t`, by its non-zero coefficients.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Numerator(pub BTreeMap<u64, BigInt>);

impl Numerator {
    fn one() -> Self {
        Self([(0, 1.into())].into())
    }

    /// Adds `factor · t^shift · other`.
    fn add(&mut self, factor: &BigInt, shift: u64, other: &Self) {
        for (degree, coefficient) in &other.0 {
            let degree = degree.saturating_add(shift);
            let sum = self.0.entry(degree).or_default();
            *sum += factor * coefficient;
            if *sum == BigInt::ZERO {
                self.0.remove(&degree);
            }
        }
    }

    fn mul(&self, other: &Self, context: &Context) -> Result<Self> {
        let mut product = Self::default();
        for (&shift, factor) in &other.0 {
            context.check()?;
            product.add(factor, shift, self);
        }
        Ok(product)
    }

    /// The Hilbert series of the quotient by the monomials, times all `1 - t^weight`.
    pub(crate) fn of(monomials: Vec<Monomial>, weights: &[u32], context: &Context) -> Result<Self> {
        let mut product = Self::one();
        for group in connected_groups(minimal(monomials)) {
            context.charge(group.len() as u64)?;
            product = product.mul(&Self::of_connected(group, weights, context)?, context)?;
        }
        Ok(product)
    }

    /// The standard monomials are those that a pivot divides, and those that it does not.
    fn of_connected(
        mut corners: Vec<Monomial>,
        weights: &[u32],
        context: &Context,
    ) -> Result<Self> {
        let (pivot, mut series, sign) = match &corners[..] {
            [corner] => (corner.clone(), Self::one(), -1),
            _ => {
                let pivot = pivot(&corners);
                let sum = [&corners[..], std::slice::from_ref(&pivot)].concat();
                (pivot, Self::of(sum, weights, context)?, 1)
            }
        };
        corners.retain(|corner| *corner != pivot);
        let quotient = corners.iter().map(|m| m.without(&pivot)).collect();
        let quotient = Self::of(quotient, weights, context)?;
        series.add(&sign.into(), pivot.weighted_degree(weights), &quotient);
        Ok(series)
    }
}

/// The median power of a most frequent variable, among the corners that are not its powers.
fn pivot(corners: &[Monomial]) -> Monomial {
    let mut counts = vec![0; corners[0].exponents().len()];
    for variable in corners.iter().flat_map(Monomial::support) {
        counts[variable] += 1;
    }
    let most = counts.iter().max();
    let frequent: Vec<_> = (0..counts.len())
        .filter(|&v| Some(&counts[v]) == most)
        .collect();
    // In a chain of corners, the middle one splits it in halves.
    let variable = frequent[frequent.len() / 2];
    let mixed = corners.iter().filter(|m| m.support().nth(1).is_some());
    let mut exponents: Vec<_> = mixed
        .map(|m| m.exponents()[variable])
        .filter(|&e| e > 0)
        .collect();
    exponents.sort_unstable();
    Monomial::one(counts.len()).with_exponent(variable, exponents[exponents.len() / 2])
}

fn minimal(mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    monomials.sort_by_cached_key(Monomial::degree);
    let mut kept: Vec<Monomial> = Vec::new();
    for monomial in monomials {
        if !kept.iter().any(|smaller| smaller.divides(&monomial)) {
            kept.push(monomial);
        }
    }
    kept
}

/// Groups of which no two share a variable.
fn connected_groups(mut rest: Vec<Monomial>) -> Vec<Vec<Monomial>> {
    let mut groups = Vec::new();
    while let Some(first) = rest.pop() {
        let (mut reach, mut group, mut size) = (first.clone(), vec![first], 0);
        while size < group.len() {
            size = group.len();
            group.extend(rest.extract_if(.., |monomial| {
                let touches = monomial.support().any(|v| reach.exponents()[v] > 0);
                if touches {
                    reach = reach.lcm(monomial);
                }
                touches
            }));
        }
        groups.push(group);
    }
    groups
}

/// Follows the leading monomials of a homogeneous ideal or module whose Hilbert series is known.
#[derive(Clone, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Guide {
    weights: Vec<u32>,
    positions: Positions,
    leads: Vec<Monomial>,
    /// The numerator of the series of the leading monomials that are still to be found.
    missing: Numerator,
}

impl Guide {
    /// From the leading monomials of a basis under any other order. They may lack the last
    /// variable, which made the basis homogeneous.
    pub(super) fn new(
        order: &MonomialOrder,
        corners: &[Monomial],
        context: &Context,
    ) -> Result<Self> {
        let mut guide = Self {
            weights: order.weights().to_vec(),
            positions: order.positions().clone(),
            leads: Vec::new(),
            missing: Numerator::default(),
        };
        for corner in corners {
            let exponents = corner
                .exponents()
                .iter()
                .copied()
                .chain(std::iter::repeat(0));
            guide.count(
                &Monomial::collect(exponents.take(order.variable_count())),
                1,
                context,
            )?;
        }
        guide.leads.clear();
        Ok(guide)
    }

    fn count(&mut self, lead: &Monomial, sign: i32, context: &Context) -> Result<()> {
        let place = self.positions.of(lead);
        let peers = self.leads.iter().filter(|m| self.positions.of(m) == place);
        let fresh = Numerator::of(
            peers.map(|m| m.without(lead)).collect(),
            &self.weights,
            context,
        )?;
        (self.missing).add(&sign.into(), lead.weighted_degree(&self.weights), &fresh);
        self.leads.push(lead.clone());
        Ok(())
    }

    /// Notes a new leading monomial.
    pub(super) fn insert(&mut self, lead: &Monomial, context: &Context) -> Result<()> {
        self.count(lead, -1, context)
    }

    /// Whether all that is of this degree reduces to zero.
    pub(super) fn has_reached(&self, degree: u64) -> bool {
        (self.missing.0.keys().next()).is_none_or(|&first| first > degree)
    }
}
