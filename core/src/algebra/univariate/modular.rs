//! Sums, remainders, powers and changes of field for dense polynomials.

use super::{UniPoly, UniRing};
use crate::algebra::field::Field;
use crate::arith::big::Natural;
use crate::{Context, Result};

impl<F: Field> UniRing<'_, F> {
    pub(crate) fn add(self, f: &UniPoly<F>, g: &UniPoly<F>) -> UniPoly<F> {
        self.add_multiple(f, &self.0.one(), g)
    }

    pub(crate) fn product<'a>(
        self,
        factors: impl IntoIterator<Item = &'a UniPoly<F>>,
    ) -> UniPoly<F> {
        let factors = factors.into_iter();
        factors.fold(self.one(), |product, f| self.mul(&product, f))
    }

    /// The leading coefficient; 0 for the zero polynomial.
    pub(crate) fn leading(self, f: &UniPoly<F>) -> F::Elem {
        let last = f.coefficients().last();
        last.map_or_else(|| self.0.zero(), Clone::clone)
    }

    pub(crate) fn rem(self, f: &UniPoly<F>, modulus: &UniPoly<F>) -> Result<UniPoly<F>> {
        Ok(self.divide(f, modulus)?.1)
    }

    pub(crate) fn quotient(self, f: &UniPoly<F>, g: &UniPoly<F>) -> Result<UniPoly<F>> {
        Ok(self.divide(f, g)?.0)
    }

    /// A power of `f` modulo `modulus`.
    pub(crate) fn pow_mod(
        self,
        f: &UniPoly<F>,
        exponent: &Natural,
        modulus: &UniPoly<F>,
        context: &Context,
    ) -> Result<UniPoly<F>> {
        let bits = |limb: u64| (0..64).rev().map(move |bit| limb >> bit & 1 == 1);
        let mut power = self.one();
        for bit in exponent.limbs().rev().flat_map(bits).skip_while(|bit| !bit) {
            context.check()?;
            power = self.mul_mod(&power, &power, modulus)?;
            if bit {
                power = self.mul_mod(&power, f, modulus)?;
            }
        }
        Ok(power)
    }

    /// A polynomial over the same field, held in another type.
    pub(crate) fn recast<G: Field>(self, source: &G, f: &UniPoly<G>) -> UniPoly<F> {
        let coefficients = f.coefficients().iter();
        self.poly(coefficients.map(|c| self.0.element(source.number(c.clone()))))
    }
}
