//! Radicals, associated primes and primary decompositions.
//!
//! ```
//! use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let ideal = Ideal::parse(&ring, "x^2, x*y")?;
//! assert_eq!(ideal.radical(context)?.to_string(), "(x)");
//!
//! // The line x = 0, and an embedded point on it.
//! let components = ideal.primary_decomposition(context)?;
//! let primes = Vec::from_iter(components.iter().map(|part| part.prime.to_string()));
//! assert_eq!(primes, ["(x)", "(y, x)"]);
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod factorizing;
mod frobenius;
mod jordan;
pub(crate) mod localization;
mod moeller;
pub(crate) mod points;
mod primary;
mod primes;
#[cfg(test)]
mod properties;

pub(crate) use frobenius::inseparable_degree;
pub use jordan::Eigenvalues;

use crate::algebra::field::Field;
use crate::groebner::Basis;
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
    /// A basis, if linear algebra in the quotient can decompose the ideal.
    fn basis_of_points(&self, context: &Context) -> Result<Option<Basis<F>>> {
        let suits = frobenius::is_perfect(self.ring().field())
            && self.any_basis(context)?.staircase().is_finite();
        suits.then(|| self.finite_basis(context)).transpose()
    }

    /// Runs an algorithm under `dp`, and brings its ideals back with their reduced bases.
    fn plainly(
        &self,
        context: &Context,
        work: impl FnOnce(&Self, &Context) -> Result<Vec<Self>>,
    ) -> Result<Vec<Self>> {
        self.check()?;
        Self::derive_all(context, |context| {
            let found = work(&self.in_plain_ring(), context)?;
            let back = |ideal: &Self| Ok(self.with_basis(ideal.basis(context)?));
            found.iter().map(back).collect()
        })
    }

    /// The radical. Its generators are its reduced basis.
    pub fn radical(&self, context: &Context) -> Result<Self> {
        let mut radical = self.plainly(context, |ideal, context| {
            let basis = ideal.basis(context)?;
            let mut corners = basis.staircase().corners().iter();
            if corners.all(|corner| corner.exponents().iter().all(|&e| e <= 1)) {
                return Ok(vec![ideal.clone()]);
            }
            if ideal.basis_of_points(context)?.is_some() {
                return Ok(vec![ideal.zero_dimensional_radical(context)?]);
            }
            let primes = primes::minimal_primes(ideal, context)?;
            Ok(vec![primary::intersection(ideal, &primes, context)?])
        })?;
        Ok(radical.remove(0))
    }

    /// An irredundant primary decomposition, with the isolated components first. The unit ideal
    /// has no components.
    pub fn primary_decomposition(&self, context: &Context) -> Result<Vec<Component<F>>> {
        let ideals = match self.basis_of_points(context)? {
            Some(_) => Self::from_work(context, |context| {
                let basis = self.finite_basis(context)?;
                let parts = points::components(&basis, self.ring().order(), context)?;
                let pair = |part: points::Part<F>| [part.primary().clone(), part.prime];
                Ok(parts.into_iter().flat_map(pair).collect())
            })?,
            None => self.plainly(context, |ideal, context| {
                let components = primary::components(ideal, context)?.into_iter();
                Ok(components.flat_map(|c| [c.primary, c.prime]).collect())
            })?,
        };
        let component = |pair: &[Self]| Component {
            primary: pair[0].clone(),
            prime: pair[1].clone(),
        };
        Ok(ideals.chunks(2).map(component).collect())
    }

    /// The minimal primes over the ideal, by decreasing dimension. The unit ideal has none.
    pub fn minimal_primes(&self, context: &Context) -> Result<Vec<Self>> {
        // Factors may split an ideal whose own basis is out of reach.
        let points = context.attempt(factorizing::BASIS_WORK, |context| {
            self.basis_of_points(context)
        })?;
        match points.flatten() {
            Some(_) => Self::from_work(context, |context| {
                points::primes(&self.finite_basis(context)?, self.ring().order(), context)
            }),
            None => self.plainly(context, primes::minimal_primes),
        }
    }

    /// The intersection of the primary components of the largest dimension. Its generators are
    /// its reduced basis.
    pub fn equidimensional_hull(&self, context: &Context) -> Result<Self> {
        let hull = |ideal: &Self, context: &Context| Ok(vec![primary::top_part(ideal, context)?]);
        Ok(self.plainly(context, hull)?.remove(0))
    }

    /// For each dimension that an associated prime has, from the least, an unmixed ideal with
    /// those primes. Only the isolated components in them are those of this ideal.
    pub fn equidimensional_parts(&self, context: &Context) -> Result<Vec<Self>> {
        self.plainly(context, |ideal, context| {
            let (mut rest, mut parts) = (ideal.clone(), Vec::new());
            while !rest.is_unit(context)? {
                parts.insert(0, primary::top_part(&rest, context)?);
                rest = rest.colon(parts[0].generators(), context)?;
            }
            Ok(parts)
        })
    }

    /// Whether the ideal is its own radical.
    pub fn is_radical(&self, context: &Context) -> Result<bool> {
        match self.basis_of_points(context)? {
            Some(basis) => Ok(proper_radical(&basis, basis.ring().order(), context)?.is_none()),
            None => self.fills(&self.in_plain_ring().radical(context)?, context),
        }
    }

    /// Whether the ideal is primary. The unit ideal is not.
    pub fn is_primary(&self, context: &Context) -> Result<bool> {
        self.check()?;
        let ideal = self.in_plain_ring();
        Ok(ideal.minimal_primes(context)?.len() == 1
            && ideal.fills(&primary::top_part(&ideal, context)?, context)?)
    }

    /// Whether the ideal is prime. The unit ideal is not.
    pub fn is_prime(&self, context: &Context) -> Result<bool> {
        self.check()?;
        match &self.in_plain_ring().minimal_primes(context)?[..] {
            [prime] => self.fills(prime, context),
            _ => Ok(false),
        }
    }
}
