//! Radicals, associated primes and primary decompositions.

mod jordan;
pub(crate) mod points;

pub use jordan::Eigenvalues;

use crate::field::Field;
use crate::ideal::Ideal;
use crate::zerodim::radical::proper_radical;
use crate::{Context, Result};

/// A primary ideal with its radical. The generators of each are its reduced basis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Component<F: Field> {
    /// The primary ideal.
    pub primary: Ideal<F>,
    /// Its associated prime.
    pub prime: Ideal<F>,
}

impl<F: Field> Ideal<F> {
    /// The radical. Its generators are its reduced basis.
    pub fn radical(&self, context: &Context) -> Result<Self> {
        self.zero_dimensional_radical(context)
    }

    /// An irredundant primary decomposition. The unit ideal has no components.
    pub fn primary_decomposition(&self, context: &Context) -> Result<Vec<Component<F>>> {
        let ideals = Self::from_work(context, |context| {
            let basis = self.finite_basis(context)?;
            let parts = points::components(&basis, self.ring().order(), context)?;
            let pair = |part: points::Part<F>| [part.primary().clone(), part.prime];
            Ok(parts.into_iter().flat_map(pair).collect())
        })?;
        let component = |pair: &[Self]| Component {
            primary: pair[0].clone(),
            prime: pair[1].clone(),
        };
        Ok(ideals.chunks(2).map(component).collect())
    }

    /// The minimal primes over the ideal. The unit ideal has none.
    pub fn minimal_primes(&self, context: &Context) -> Result<Vec<Self>> {
        Self::from_work(context, |context| {
            points::primes(&self.finite_basis(context)?, self.ring().order(), context)
        })
    }

    /// Whether the ideal is its own radical.
    pub fn is_radical(&self, context: &Context) -> Result<bool> {
        let basis = self.finite_basis(context)?;
        Ok(proper_radical(&basis, basis.ring().order(), context)?.is_none())
    }

    /// Whether the ideal is primary. The unit ideal is not.
    pub fn is_primary(&self, context: &Context) -> Result<bool> {
        let basis = self.finite_basis(context)?;
        Ok(points::primes(&basis, basis.ring().order(), context)?.len() == 1)
    }

    /// Whether the ideal is prime. The unit ideal is not.
    pub fn is_prime(&self, context: &Context) -> Result<bool> {
        Ok(self.is_radical(context)? && self.is_primary(context)?)
    }
}
