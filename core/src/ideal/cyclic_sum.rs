//! The size of a quotient of a free module: its dimension, degree and Hilbert series.
//!
//! By Macaulay's theorem they are those of the quotient by the leading terms, and that is a direct
//! sum with one cyclic module `R/I` for each position.

use num_bigint::BigInt;
use num_traits::Zero;

use super::Ideal;
use crate::algebra::field::Field;
use crate::module::{FreeModule, Submodule, Vector};
use crate::{Context, Result};

/// A direct sum of quotients of one ring by ideals. Each summand is generated in degree 0.
#[derive(Clone, Debug)]
pub struct CyclicSum<F: Field>(Vec<Ideal<F>>);

/// The ring modulo this one ideal.
impl<F: Field> From<Ideal<F>> for CyclicSum<F> {
    fn from(ideal: Ideal<F>) -> Self {
        Self(vec![ideal])
    }
}

impl<F: Field> CyclicSum<F> {
    /// The free module modulo the leading terms of these vectors, and of its ring's relations.
    pub fn of_leading_terms(free: &FreeModule<F>, vectors: &[Vector<F>]) -> Self {
        let ring = free.ring();
        let monic = |monomial: &_| ring.term(Clone::clone(monomial), ring.field().one());
        let relations = free.relations().iter().filter_map(|f| f.leading_monomial());
        let lengths = vectors.iter().map(|vector| vector.entries().len());
        let rank = lengths.fold(free.rank(), usize::max);
        let mut leads = vec![Vec::from_iter(relations.map(monic)); rank];
        for vector in vectors {
            if let Some(&(position, monomial, _)) = free.terms(vector).first() {
                leads[position].push(monic(monomial));
            }
        }
        Self(Vec::from_iter(
            (leads.into_iter()).map(|leads| Ideal::new(ring.clone(), leads)),
        ))
    }

    /// The ideal of each summand.
    pub fn ideals(&self) -> &[Ideal<F>] {
        &self.0
    }

    /// The Krull dimension; `None` for the zero module.
    pub fn dimension(&self, context: &Context) -> Result<Option<usize>> {
        let mut ideals = self.0.iter();
        ideals.try_fold(None, |most, ideal| Ok(ideal.dimension(context)?.max(most)))
    }

    /// The dimension as a vector space, if it is finite.
    pub fn vector_space_dimension(&self, context: &Context) -> Result<Option<BigInt>> {
        let each = |ideal: &Ideal<F>| ideal.vector_space_dimension(context);
        self.0.iter().map(each).sum()
    }

    /// The sum of the degrees of the leading ideals that have the largest dimension.
    pub fn multiplicity(&self, context: &Context) -> Result<BigInt> {
        let (dimension, mut total) = (self.dimension(context)?, BigInt::ZERO);
        for ideal in &self.0 {
            if ideal.dimension(context)? == dimension {
                total += ideal.basis(context)?.multiplicity(context)?;
            }
        }
        Ok(total)
    }

    /// The sum of [`crate::groebner::Basis::hilbert_numerator`], without zeros at its end.
    pub fn hilbert_numerator(&self, weights: &[u32], context: &Context) -> Result<Vec<BigInt>> {
        let mut total = Vec::new();
        for ideal in &self.0 {
            let series = ideal.basis(context)?.hilbert_numerator(weights, context)?;
            total.resize(total.len().max(series.len()), BigInt::ZERO);
            total.iter_mut().zip(series).for_each(|(sum, c)| *sum += c);
        }
        while total.pop_if(|c| c.is_zero()).is_some() {}
        Ok(total)
    }
}

impl<F: Field> Submodule<F> {
    /// The free module modulo the leading terms of this submodule, which has the size of the
    /// quotient by the submodule itself.
    pub fn leading_quotient(&self, context: &Context) -> Result<CyclicSum<F>> {
        let basis = self.basis(context)?;
        Ok(CyclicSum::of_leading_terms(self.ambient(), &basis))
    }
}

/// The numerator of a Hilbert series without its factors `1 - t`. Coefficients start from `t^0`.
pub fn reduced_numerator(mut numerator: Vec<BigInt>, context: &Context) -> Result<Vec<BigInt>> {
    while !numerator.is_empty() && numerator.iter().sum::<BigInt>().is_zero() {
        context.check()?;
        numerator.pop();
        for at in 1..numerator.len() {
            numerator[at] = &numerator[at] + &numerator[at - 1];
        }
    }
    Ok(numerator)
}
