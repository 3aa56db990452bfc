//! The digits that a real or complex ring is declared with. Its numbers are fractions in Q or Q(i),
//! which are rounded after arithmetic and printed as decimals.

use num_rational::BigRational;
use polysol_core::field::Number;
use polysol_core::floating::Rounding;

use super::{Poly, Ring};
use crate::base::error::{Result, bail};

/// The precision of Singular's `real`, which is also the least.
const SHORT_DIGITS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precision {
    /// The significant digits that are printed.
    pub shown: usize,
    /// The further digits that are kept.
    pub additional: usize,
}

impl Precision {
    /// From the numbers in a ring's declaration, of which there may be none, one or two.
    pub fn new(digits: &[i64]) -> Result<Precision> {
        let most = polysol_core::solve::MOST_DIGITS / 4;
        if digits.len() > 2
            || digits
                .iter()
                .any(|&count| !(0..=most as i64).contains(&count))
        {
            bail!("a floating-point field takes one or two numbers of digits, up to {most}");
        }
        let count = |digits: Option<&i64>| digits.map_or(0, |&n| n as usize).max(SHORT_DIGITS);
        Ok(Precision {
            shown: count(digits.first()),
            additional: count(digits.last()).max(count(digits.first())),
        })
    }

    /// The digits that arithmetic keeps.
    pub fn working(self) -> usize {
        self.shown + self.additional + 10
    }

    /// Whether real numbers of this precision are Singular's machine floats.
    pub fn is_short(self) -> bool {
        self.additional == SHORT_DIGITS
    }
}

impl Ring {
    /// How a real or complex ring rounds. Cancellation is trusted as far as the declared digits go.
    pub fn rounding(&self) -> Option<Rounding<'_>> {
        let precision = self.precision?;
        let declared = precision.shown + precision.additional;
        Some(Rounding::new(self.field(), precision.working(), declared))
    }

    /// The image of `f` under a linear map. A floating-point ring rounds it as a sum over the terms.
    pub fn map_terms(&self, f: &Poly, map: impl Fn(&Poly) -> Result<Poly>) -> Result<Poly> {
        let Some(rounding) = self.rounding() else {
            return map(f);
        };
        let images = (f.terms().iter()).map(|term| map(&self.algebra.sum_of_terms([term.clone()])));
        Ok(rounding.sum(&self.algebra, images.collect::<Result<_>>()?)?)
    }

    /// `number` at the ring's precision, if it has one. For a sum, `term` is one of its terms.
    pub fn rounded(&self, number: Number, term: Option<&Number>) -> Result<Number> {
        let Some(rounding) = self.rounding() else {
            return Ok(number);
        };
        let magnitude = term.map_or_else(BigRational::default, |term| rounding.magnitude(term));
        Ok(rounding.number(&number, &magnitude)?)
    }
}
