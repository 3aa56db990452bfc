//! The numbers that a rational univariate representation stands for.

use std::sync::Arc;

use super::disc::Disc;
use super::enclosure::{FIRST_BITS, finer};
use super::function::Function;
use super::root_set::RootSet;
use super::{AlgebraicNumber, Decimal};
use crate::algebra::roots::Roots;
use crate::algebra::univariate::IntPoly;
use crate::arith::ball::Ball;
use crate::arith::big::{Integer, Natural, Rational};
use crate::{Context, Result};

/// A polynomial over Q, as an integer one and its divisor.
type Fraction = (IntPoly, Natural);

/// Points whose coordinates are rational functions at the roots of one polynomial. The real roots
/// come first, then one of each conjugate pair.
pub(crate) struct Points {
    set: Arc<RootSet>,
    coordinates: Vec<Arc<Function>>,
}

impl Points {
    /// The numerators, the denominator and the `extra` polynomial have lower degrees than the
    /// square-free `polynomial`, at whose roots the denominator does not vanish.
    pub(crate) fn new(
        polynomial: &IntPoly,
        is_irreducible: bool,
        denominator: &Fraction,
        numerators: &[Fraction],
        extra: Option<&IntPoly>,
        context: &Context,
    ) -> Result<Self> {
        let observed = [denominator].into_iter().chain(numerators);
        let observed = observed.map(|fraction| &fraction.0).chain(extra);
        let observed = observed.cloned().map(Arc::new).collect();
        let set = RootSet::new(polynomial.clone(), is_irreducible, observed, context)?;
        let coordinate = |((_, divisor), column): (&Fraction, usize)| {
            let scale = Rational::from_naturals_ref(&denominator.1, divisor);
            Arc::new(Function::observed(&set.observed, column, scale))
        };
        let coordinates = numerators.iter().zip(1..).map(coordinate).collect();
        Ok(Self { set, coordinates })
    }

    /// Declares that a coordinate is the root itself, which is far cheaper to calculate with.
    pub(crate) fn identify_with_root(&mut self, variable: usize) {
        self.coordinates[variable] = self.set.identity.clone();
    }

    pub(crate) fn identify_with_constant(&mut self, variable: usize, value: Rational) {
        self.coordinates[variable] = Arc::new(Function::constant(value));
    }

    pub(crate) fn roots(&self) -> &Roots {
        &self.set.roots
    }

    /// Refines these roots until the coordinates that are not 0 have this many digits. Together
    /// they take a fraction of the time that they would one by one.
    pub(crate) fn sharpen(
        &self,
        indices: &[usize],
        digits: usize,
        context: &Context,
    ) -> Result<()> {
        let (mut open, mut bits) = (indices.to_vec(), AlgebraicNumber::working_bits(digits));
        // A quotient is a few bits worse than its numerator and denominator.
        let is_sharp = |ball: &Ball| ball.accuracy() >= Decimal::bits_for(digits) + 8;
        while !open.is_empty() {
            let mut vague = vec![false; open.len()];
            for (function, column) in self.coordinates.iter().zip(1..) {
                let values = self.roots().values([column, 0], &open, bits, context)?;
                for (([top, bottom], &index), vague) in values.iter().zip(&open).zip(&mut vague) {
                    let is_zero =
                        top.accuracy() < 1 && function.vanishes(&self.set, index, context)?;
                    *vague |= !(is_sharp(bottom) && (is_zero || is_sharp(top)));
                }
            }
            let mut vague = vague.into_iter();
            open.retain(|_| vague.next() == Some(true));
            bits += 64.max(bits / 2);
        }
        Ok(())
    }

    /// The quotient of the denominator by the extra polynomial at a root, times `scale`, which is
    /// known to be an integer.
    pub(crate) fn whole_ratio(
        &self,
        index: usize,
        scale: &Rational,
        context: &Context,
    ) -> Result<Integer> {
        let (columns, mut bits) = ([0, self.coordinates.len() + 1], FIRST_BITS);
        loop {
            let [top, bottom] = self
                .roots()
                .values(columns, &[index], bits, context)?
                .swap_remove(0);
            let top = Disc::from(top).mul(&Disc::of_fraction(scale, bits), bits);
            let ratio = Disc::from(bottom)
                .inverse(bits)
                .map(|inverse| inverse.mul(&top, bits));
            if let Some(ratio) = ratio.filter(|ratio| ratio.radius < -1.0) {
                return Ok(ratio.center.rounded(0).re);
            }
            bits = finer(bits)?;
        }
    }

    pub(crate) fn point(&self, index: usize) -> Vec<AlgebraicNumber> {
        let value = |function| self.set.value(function, index);
        self.coordinates.iter().map(value).collect()
    }
}
