//! The Hilbert series and the degree.

use num_bigint::BigInt;

use super::Ideal;
use crate::algebra::field::Field;
use crate::groebner::{Basis, Numerator};
use crate::{Context, Error, Result};

/// The largest degree of a numerator whose coefficients are listed.
const LONGEST_SERIES: u64 = 10_000_000;

impl<F: Field> Basis<F> {
    fn numerator(&self, weights: &[u32], context: &Context) -> Result<Numerator> {
        Numerator::of(self.staircase().corners().to_vec(), weights, context)
    }

    /// The coefficients, from that of `t^0`, of the polynomial that gives the Hilbert series of the
    /// quotient by the leading ideal when it is divided by `1 - t^w` for each variable's weight.
    pub fn hilbert_numerator(&self, weights: &[u32], context: &Context) -> Result<Vec<BigInt>> {
        if weights.len() != self.ring().variable_count() || weights.contains(&0) {
            return Err(Error::Invalid(
                "each variable needs one positive weight".into(),
            ));
        }
        let mut coefficients = Vec::new();
        for (degree, coefficient) in self.numerator(weights, context)?.0 {
            if degree > LONGEST_SERIES {
                return Err(Error::Limit(format!(
                    "the Hilbert series has a numerator of degree above {LONGEST_SERIES}"
                )));
            }
            context.reserve((degree as usize - coefficients.len()) * size_of::<BigInt>())?;
            coefficients.resize(degree as usize, BigInt::ZERO);
            coefficients.push(coefficient);
        }
        Ok(coefficients)
    }

    /// The indices of a largest set of variables that are independent modulo the leading ideal;
    /// `None` for the unit ideal.
    pub fn independent_variables(&self, context: &Context) -> Result<Option<Vec<usize>>> {
        self.staircase().independent_variables(context)
    }

    /// The degree of the leading ideal; 0 for the unit ideal.
    pub fn multiplicity(&self, context: &Context) -> Result<BigInt> {
        // The first non-zero coefficient of the numerator as a polynomial in `1 - t`.
        let weights = vec![1; self.ring().variable_count()];
        let mut terms = self.numerator(&weights, context)?.0;
        for order in 0..weights.len() as u64 {
            if terms.values().sum::<BigInt>() != BigInt::ZERO {
                break;
            }
            for (&degree, term) in &mut terms {
                *term = &*term * (BigInt::from(order) - degree) / (order + 1);
            }
        }
        Ok(terms.values().sum())
    }
}

impl<F: Field> Ideal<F> {
    /// The number of zeros, with multiplicity, on a general linear space of the complementary
    /// dimension; 0 for the unit ideal.
    pub fn degree(&self, context: &Context) -> Result<BigInt> {
        self.plain_basis(context)?.multiplicity(context)
    }

    /// The sets of variables, by index, that are independent modulo the leading ideal and cannot
    /// be enlarged; the largest first. The unit ideal has none.
    pub fn independent_sets(&self, context: &Context) -> Result<Vec<Vec<usize>>> {
        let (basis, count) = (self.basis(context)?, self.ring.variable_count());
        // Berge's algorithm for the minimal sets that meet every corner.
        let mut covers = vec![Vec::<usize>::new()];
        for corner in basis.staircase().corners() {
            let misses = |cover: &mut Vec<usize>| cover.iter().all(|&v| corner.exponents()[v] == 0);
            let missing: Vec<_> = covers.extract_if(.., misses).collect();
            let kept = covers.len();
            for cover in missing {
                context.check()?;
                for variable in corner.support() {
                    let larger = [&cover[..], &[variable]].concat();
                    let is_inside = |other: &Vec<usize>| other.iter().all(|v| larger.contains(v));
                    if !covers[..kept].iter().any(is_inside) {
                        covers.push(larger);
                    }
                }
            }
        }
        let complement = |cover: &Vec<usize>| (0..count).filter(|v| !cover.contains(v)).collect();
        let mut sets: Vec<Vec<usize>> = covers.iter().map(complement).collect();
        sets.sort_by(|a, b| {
            b.len()
                .cmp(&a.len())
                .then_with(|| b.iter().rev().cmp(a.iter().rev()))
        });
        Ok(sets)
    }
}
