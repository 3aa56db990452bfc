//! The operations on submodules that take or give an ideal.

use super::Ideal;
use crate::algebra::field::Field;
use crate::module::{Submodule, Vector};
use crate::{Context, Result};

impl<F: Field> Submodule<F> {
    /// The polynomials that multiply all of `divisor` into this submodule. Over a quotient ring
    /// the ideal holds the ring's relations too.
    pub fn quotient(&self, divisor: &Self, context: &Context) -> Result<Ideal<F>> {
        let free = self.ambient();
        free.check_same(divisor.ambient())?;
        Ideal::derive(context, |context| {
            let polys = free.quotient(self.generators(), divisor.generators(), context)?;
            Ok(Ideal::new(free.ring().clone(), polys).plus(free.relations()))
        })
    }

    /// The annihilator of the free module modulo this submodule.
    pub fn annihilator(&self, context: &Context) -> Result<Ideal<F>> {
        let free = self.ambient();
        let units = (0..free.rank()).map(|at| Vector::single(at, free.ring().one()));
        self.quotient(&Self::new(free.clone(), units.collect())?, context)
    }

    /// The vectors that all of `divisor` multiplies into this submodule.
    pub fn quotient_by_ideal(&self, divisor: &Ideal<F>, context: &Context) -> Result<Self> {
        let divisors = divisor.generators_in(self.ambient().ring())?;
        self.colon(&divisors, context)
    }

    /// The vectors that some power of `divisor` multiplies into this submodule, and the least
    /// exponent that serves for all of them.
    pub fn saturate(&self, divisor: &Ideal<F>, context: &Context) -> Result<(Self, u64)> {
        let (mut current, mut exponent) = (self.clone(), 0);
        loop {
            let next = current.quotient_by_ideal(divisor, context)?;
            if next.basis(context)? == current.basis(context)? {
                return Ok((next, exponent));
            }
            (current, exponent) = (next, exponent + 1);
        }
    }
}
