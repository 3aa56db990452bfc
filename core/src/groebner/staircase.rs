//! What the leading monomials of a Gröbner basis tell: dimension, degree, standard monomials.

use num_bigint::BigInt;

use crate::algebra::poly::{Monomial, MonomialOrder};
use crate::runtime::supervision;
use crate::{Context, Error, Result};

/// The most standard monomials that are ever listed.
const MOST_STANDARD_MONOMIALS: usize = 20_000_000;

/// A monomial ideal, by its minimal generators.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Staircase {
    variables: usize,
    corners: Vec<Monomial>,
}

impl Staircase {
    pub(crate) fn new(variables: usize, corners: Vec<Monomial>) -> Self {
        Self { variables, corners }
    }

    pub(crate) fn corners(&self) -> &[Monomial] {
        &self.corners
    }

    /// The corners that are free of this many first variables.
    pub(super) fn without_first(&self, dropped: usize) -> Self {
        let is_free = |corner: &&Monomial| corner.support().all(|v| v >= dropped);
        let corners = self.corners.iter().filter(is_free).cloned();
        Self::new(self.variables, corners.collect())
    }

    /// The corners once variable `sources[i]` has become variable `i`.
    pub(crate) fn rearranged(&self, sources: &[usize]) -> Vec<Monomial> {
        let moved = |m: &Monomial| Monomial::collect(sources.iter().map(|&v| m.exponents()[v]));
        self.corners.iter().map(moved).collect()
    }

    pub(crate) fn is_unit(&self) -> bool {
        self.corners.iter().any(Monomial::is_one)
    }

    /// Whether the standard monomials are finitely many, perhaps none.
    pub(crate) fn is_finite(&self) -> bool {
        let is_bounded = |variable| {
            self.corners
                .iter()
                .any(|m| m.support().all(|v| v == variable))
        };
        (0..self.variables).all(is_bounded)
    }

    /// Fails with the dimension unless the standard monomials are finitely many.
    pub(crate) fn require_finite(&self, context: &Context) -> Result<()> {
        if self.is_finite() {
            return Ok(());
        }
        let dimension = self
            .independent_variables(context)?
            .map_or(0, |free| free.len());
        Err(Error::NotZeroDimensional { dimension })
    }

    /// A largest set of variables of which no corner is a product, preferring late variables;
    /// `None` for the unit ideal. Its size is the dimension.
    pub(crate) fn independent_variables(&self, context: &Context) -> Result<Option<Vec<usize>>> {
        if self.is_unit() {
            return Ok(None);
        }
        let mut supports: Vec<Vec<usize>> =
            self.corners.iter().map(|m| m.support().collect()).collect();
        supports.sort_by(|a, b| a.len().cmp(&b.len()).then(a.cmp(b)));
        supports.dedup();
        let mut best = (0..self.variables).collect();
        smallest_cover(supports, &mut Vec::new(), &mut best, context)?;
        Ok(Some(
            (0..self.variables).filter(|v| !best.contains(v)).collect(),
        ))
    }

    /// The number of standard monomials, if it is finite. They are not listed.
    pub(crate) fn count(&self, context: &Context) -> Result<Option<BigInt>> {
        let corners = self.corners.iter().map(Monomial::exponents).collect();
        self.is_finite()
            .then(|| count_below(corners, self.variables, context))
            .transpose()
    }

    /// The standard monomials of degree at most `degree`, in increasing order. Without a degree
    /// they must be finitely many.
    pub(crate) fn standard_monomials(
        &self,
        degree: Option<u64>,
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Vec<Monomial>> {
        let too_many = || {
            Error::Limit(format!(
                "there are more than {MOST_STANDARD_MONOMIALS} standard monomials"
            ))
        };
        if degree.is_none() {
            self.require_finite(context)?;
            if self.count(context)? > Some(MOST_STANDARD_MONOMIALS.into()) {
                return Err(too_many());
            }
        }
        let masks: Vec<_> = self
            .corners
            .iter()
            .map(Monomial::divisibility_mask)
            .collect();
        let is_standard = |monomial: &Monomial| {
            let absent = !monomial.divisibility_mask();
            let mut corners = masks.iter().zip(&self.corners);
            !corners.any(|(mask, corner)| mask & absent == 0 && corner.divides(monomial))
        };
        let mut found = Vec::from_iter(Some(Monomial::one(self.variables)).filter(is_standard));
        let mut next = 0;
        while let Some(parent) = found.get(next).cloned() {
            context.check()?;
            next += 1;
            if degree.is_none_or(|degree| parent.degree() < degree) {
                // Each monomial is reached once, from its quotient by its last variable.
                let variables = parent.support().next_back().unwrap_or(0)..self.variables;
                found.extend(
                    variables
                        .map(|v| parent.times_variable(v))
                        .filter(is_standard),
                );
            }
            if found.len() > MOST_STANDARD_MONOMIALS {
                return Err(too_many());
            }
        }
        supervision::sort_by(&mut found, |a, b| order.compare(a, b));
        Ok(found)
    }
}

/// Branch and bound for a smallest set of variables that meets every support.
fn smallest_cover(
    mut supports: Vec<Vec<usize>>,
    chosen: &mut Vec<usize>,
    best: &mut Vec<usize>,
    context: &Context,
) -> Result<()> {
    context.check()?;
    let Some(shortest) = supports.iter().min_by_key(|support| support.len()).cloned() else {
        if chosen.len() < best.len() {
            best.clone_from(chosen);
        }
        return Ok(());
    };
    let mut used = rustc_hash::FxHashSet::<usize>::default();
    let disjoint = supports.iter().filter(|support| {
        let is_fresh = !support.iter().any(|v| used.contains(v));
        used.extend(support.iter().filter(|_| is_fresh));
        is_fresh
    });
    if chosen.len() + disjoint.count() >= best.len() {
        return Ok(());
    }
    for variable in shortest {
        chosen.push(variable);
        let unmet = supports
            .iter()
            .filter(|support| !support.contains(&variable));
        smallest_cover(unmet.cloned().collect(), chosen, best, context)?;
        chosen.pop();
        // The remaining branches are those without this variable.
        supports
            .iter_mut()
            .for_each(|support| support.retain(|&v| v != variable));
    }
    Ok(())
}

/// Counts the monomials in the first `variables` variables under a finite staircase, slice by
/// slice along the last of them. A slice changes only where a corner begins.
fn count_below(mut corners: Vec<&[u32]>, variables: usize, context: &Context) -> Result<BigInt> {
    context.check()?;
    let Some(last) = variables.checked_sub(1) else {
        return Ok(u8::from(corners.is_empty()).into());
    };
    let powers = corners
        .iter()
        .filter(|corner| corner[..last].iter().all(|&e| e == 0));
    let height = powers.map(|corner| corner[last]).min().unwrap_or(0);
    corners.retain(|corner| corner[last] < height);
    corners.sort_by_key(|corner| corner[last]);
    let (mut total, mut level) = (BigInt::ZERO, 0);
    while level < height {
        let begun = corners.partition_point(|corner| corner[last] <= level);
        let next = corners.get(begun).map_or(height, |corner| corner[last]);
        total += count_below(corners[..begun].to_vec(), last, context)? * (next - level);
        level = next;
    }
    Ok(total)
}
