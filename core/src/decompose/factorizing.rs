//! The factorising Gröbner algorithm: whenever a polynomial of the ideal factors, the zeros split
//! into those of each factor.

use rustc_hash::FxHashMap;

use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The work spent on a basis before its generators are factored instead.
pub(super) const BASIS_WORK: u64 = 2_000_000;

/// Remembers factorisations, since most polynomials pass unchanged into the branches.
pub(super) struct Splitter<F: Field> {
    factors: FxHashMap<Poly<F>, Vec<Poly<F>>>,
}

impl<F: Field> Splitter<F> {
    pub(super) fn new() -> Self {
        Self {
            factors: FxHashMap::default(),
        }
    }

    /// The distinct factors of the shortest generator that is not irreducible.
    pub(super) fn find(
        &mut self,
        ideal: &Ideal<F>,
        context: &Context,
    ) -> Result<Option<Vec<Poly<F>>>> {
        let mut candidates: Vec<_> = ideal
            .generators()
            .iter()
            .filter(|f| f.degree() > Some(1))
            .collect();
        candidates.sort_by_cached_key(|f| (f.terms().len(), f.degree()));
        for f in candidates {
            if !self.factors.contains_key(f) {
                let factors = ideal.ring().factorize(f, context)?.factors;
                let proper = factors
                    .into_iter()
                    .map(|(g, _)| g)
                    .filter(|g| g.degree() < f.degree());
                self.factors.insert(f.clone(), proper.collect());
            }
            if !self.factors[f].is_empty() {
                return Ok(Some(self.factors[f].clone()));
            }
        }
        Ok(None)
    }

    /// Proper ideals over `ideal` whose reduced bases are irreducible. Together they have all its
    /// zeros at which none of the `non_zero` vanishes.
    pub(super) fn leaves(
        &mut self,
        ideal: &Ideal<F>,
        non_zero: &[Poly<F>],
        context: &Context,
    ) -> Result<Vec<Ideal<F>>> {
        let (mut pending, mut leaves) = (vec![(ideal.clone(), non_zero.to_vec())], Vec::new());
        'branches: while let Some((mut ideal, mut non_zero)) = pending.pop() {
            let is_quick = context
                .attempt(BASIS_WORK, |context| ideal.basis(context))?
                .is_some();
            let early = if is_quick {
                None
            } else {
                self.find(&ideal, context)?
            };
            let factors = match early {
                Some(factors) => {
                    let has_them = |f: &Poly<F>| self.factors.get(f) == Some(&factors);
                    ideal.generators_mut().retain(|f| !has_them(f));
                    factors
                }
                None => {
                    ideal = Ideal::from_basis(ideal.basis(context)?);
                    for f in non_zero.iter().chain([&ideal.ring().one()]) {
                        if ideal.contains(f, context)? {
                            continue 'branches;
                        }
                    }
                    let Some(factors) = self.find(&ideal, context)? else {
                        leaves.push(ideal);
                        continue;
                    };
                    factors
                }
            };
            // The zeros of a factor belong to its own branch, so the later ones may avoid them.
            for factor in factors {
                pending.push((ideal.plus(std::slice::from_ref(&factor)), non_zero.clone()));
                non_zero.push(factor);
            }
        }
        Ok(leaves)
    }
}

/// Drops each ideal whose zeros `is_within` those of another.
pub(super) fn without_redundant<F: Field>(
    mut ideals: Vec<Ideal<F>>,
    is_within: impl Fn(&Ideal<F>, &Ideal<F>) -> Result<bool>,
) -> Result<Vec<Ideal<F>>> {
    for at in (0..ideals.len()).rev() {
        for other in (0..ideals.len()).filter(|&other| other != at) {
            if is_within(&ideals[at], &ideals[other])? {
                ideals.remove(at);
                break;
            }
        }
    }
    Ok(ideals)
}

impl<F: Field> Ideal<F> {
    /// Reduced bases of irreducible polynomials, whose zeros together are those of the ideal.
    /// Ideals that contain one of `non_zero` are left out, and so is the unit ideal.
    pub fn factorized_bases(&self, non_zero: &[Poly<F>], context: &Context) -> Result<Vec<Self>> {
        self.check()?;
        self.ring()
            .check_terms(non_zero.iter().flat_map(Poly::terms))?;
        Self::derive_all(context, |context| {
            let leaves = Splitter::new().leaves(self, non_zero, context)?;
            without_redundant(leaves, |ideal, other| ideal.includes(other, context))
        })
    }
}
