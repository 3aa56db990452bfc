//! Where a curve meets a line that is parallel to an axis.

use num_traits::ToPrimitive;

use super::Window;
use crate::algebra::factor::univariate::integer_gcd::gcd;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::Poly;
use crate::algebra::roots::Roots;
use crate::algebra::univariate::IntPoly;
use crate::arith::big::{self, Rational, SignificantBits, Zero};
use crate::{Context, Result};

/// Crossings are found to this many bits of the window's size.
const BITS: i64 = 30;

/// A curve, made ready to be met with the lines on which one coordinate is constant.
pub(super) struct Pencil {
    /// For each power of the free coordinate, a polynomial in the constant one.
    coefficients: Vec<IntPoly>,
    /// The start and the length of the window, along the constant and the free coordinate.
    ranges: [[Rational; 2]; 2],
}

impl Pencil {
    pub(super) fn new(f: &Poly<AnyField>, constant: usize, window: &Window) -> Self {
        let (field, free) = (AnyField::rationals(), 1 - constant);
        let fractions: Vec<_> = f.coefficients().filter_map(|c| field.lift(c)).collect();
        let (integers, _) = IntPoly::clear_denominators(&fractions);
        let row = vec![Zero::ZERO; f.degree_in(constant) as usize + 1];
        let mut rows = vec![row; f.degree_in(free) as usize + 1];
        for (monomial, c) in f.monomials().zip(integers.coefficients()) {
            let exponent = |axis: usize| monomial.exponents()[axis] as usize;
            rows[exponent(free)][exponent(constant)] = c.clone();
        }
        let range = |axis| [&window.range(axis)[0], &window.length(axis)].map(big::from_ratio);
        Self {
            coefficients: rows.into_iter().map(IntPoly::new).collect(),
            ranges: [constant, free].map(range),
        }
    }

    /// The free coordinate of each real point on the line at `level`, both relative to the window.
    /// A line that is part of the curve has none.
    pub(super) fn crossings(&self, level: &Rational, context: &Context) -> Result<Vec<f64>> {
        context.check()?;
        let [[first, breadth], [start, length]] = &self.ranges;
        let level = first + level * breadth;
        let values: Vec<_> = self
            .coefficients
            .iter()
            .map(|c| c.evaluate(&level))
            .collect();
        let (on_line, _) = IntPoly::clear_denominators(&values);
        if on_line.degree() == 0 {
            return Ok(Vec::new());
        }
        let [_, simple, _] = gcd(&on_line, &on_line.derivative(), context)?;
        let size = length.numerator_ref().significant_bits() as i64
            - length.denominator_ref().significant_bits() as i64;
        let roots = Roots::new(&simple, [], context)?.real_values(size - BITS, context)?;
        let relative = |root: Rational| big::to_ratio(&((root - start) / length)).to_f64();
        Ok(roots.into_iter().filter_map(relative).collect())
    }
}
