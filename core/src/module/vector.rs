//! Vectors of polynomials and their arithmetic.

use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::runtime::supervision::reserve_for;
use crate::{Context, Result};

/// Polynomials in the positions 0, 1, …, of which finitely many are not zero.
#[derive(Clone, Debug)]
pub struct Vector<F: Field>(Vec<Poly<F>>);

impl<F: Field> PartialEq for Vector<F> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<F: Field> Eq for Vector<F> {}

impl<F: Field> Default for Vector<F> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<F: Field> Vector<F> {
    /// The vector with these first entries.
    pub fn new(mut entries: Vec<Poly<F>>) -> Self {
        while entries.pop_if(|f| f.is_zero()).is_some() {}
        Self(entries)
    }

    /// The vector whose one entry is `f`.
    pub fn single(position: usize, f: Poly<F>) -> Self {
        Self::new(vec![f]).shifted(position)
    }

    /// The entries up to the last that is not zero.
    pub fn entries(&self) -> &[Poly<F>] {
        &self.0
    }

    /// The entry in any position.
    pub fn entry(&self, position: usize) -> Poly<F> {
        self.0.get(position).cloned().unwrap_or_default()
    }

    /// Whether every entry is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The same entries, after this many zeros.
    pub(crate) fn shifted(&self, zeros: usize) -> Self {
        reserve_for::<Poly<F>>(zeros);
        let zeros = std::iter::repeat_with(Poly::zero).take(zeros);
        Self::new(zeros.chain(self.0.iter().cloned()).collect())
    }

    /// The sum.
    #[must_use]
    pub fn add(&self, other: &Self, ring: &Ring<F>) -> Self {
        let positions = 0..self.0.len().max(other.0.len());
        let sum = |at| ring.add(&self.entry(at), &other.entry(at));
        Self::new(positions.map(sum).collect())
    }

    /// The product with a polynomial.
    pub fn mul(&self, factor: &Poly<F>, ring: &Ring<F>, context: &Context) -> Result<Self> {
        let products = self.0.iter().map(|f| ring.mul(f, factor, context));
        products.collect::<Result<_>>().map(Self::new)
    }
}
