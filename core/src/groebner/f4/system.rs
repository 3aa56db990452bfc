//! The input of F4: generators over Q or Z/p, ready to be taken modulo a prime.

use super::Rows;
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::arith::Modulus;
use crate::arith::big::{self, Integer};
use crate::groebner::hilbert::Guide;
use crate::{Context, Error, Result};

/// Generators with integer coefficients, under an order for which F4 can go degree by degree.
#[derive(Clone, Hash)]
#[cfg_attr(feature = "workers", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct System {
    /// Either it is graded, or the generators are homogeneous for its weights.
    pub(super) order: MonomialOrder,
    /// The order to return to, if a last variable was added to make the generators homogeneous.
    pub(super) affine_order: Option<MonomialOrder>,
    /// The monomials of each generator in decreasing order, and its coefficients.
    pub(super) supports: Vec<Vec<Monomial>>,
    #[cfg_attr(
        feature = "workers",
        serde(with = "crate::groebner::assignment::integers")
    )]
    coefficients: Vec<Vec<Integer>>,
    /// The Hilbert series, if it is known; the generators are then homogeneous.
    pub(super) guide: Option<Guide>,
}

impl System {
    pub(crate) fn new<F: Field>(ring: &Ring<F>, generators: &[Poly<F>]) -> Result<Self> {
        let order = ring.order();
        if order.is_graded() || generators.iter().all(|f| f.is_homogeneous(order.weights())) {
            return Self::as_given(ring, generators);
        }
        let (projective, generators) = ring.homogenize(generators)?;
        let system = Self::as_given(&projective, &generators)?;
        Ok(Self {
            affine_order: Some(order.clone()),
            ..system
        })
    }

    fn as_given<F: Field>(ring: &Ring<F>, generators: &[Poly<F>]) -> Result<Self> {
        let generators = generators
            .iter()
            .filter(|f| !f.is_zero())
            .map(|f| ring.normalize(f));
        let (mut supports, mut coefficients) = (Vec::new(), Vec::new());
        for generator in generators {
            let integers = generator
                .coefficients()
                .map(|c| ring.field().lift(c).map(|c| big::numerator(&c)));
            let integers = integers.collect::<Option<_>>();
            coefficients.push(
                integers
                    .ok_or_else(|| Error::Invalid("F4 needs coefficients in Q or Z/p".into()))?,
            );
            supports.push(
                generator
                    .into_terms()
                    .into_iter()
                    .map(|term| term.0)
                    .collect(),
            );
        }
        Ok(Self {
            order: ring.order().clone(),
            affine_order: None,
            supports,
            coefficients,
            guide: None,
        })
    }

    /// For a Gröbner basis with these leading monomials under a graded order of the same weights.
    pub(crate) fn guided(self, corners: &[Monomial], context: &Context) -> Result<Self> {
        let guide = Some(Guide::new(&self.order, corners, context)?);
        Ok(Self { guide, ..self })
    }

    /// The order of the resulting basis.
    pub(crate) fn order(&self) -> &MonomialOrder {
        self.affine_order.as_ref().unwrap_or(&self.order)
    }

    /// The tails of the monic generators, unless the prime divides a leading coefficient.
    pub(crate) fn tails(&self, modulus: Modulus) -> Result<Rows> {
        let tail = |coefficients: &Vec<Integer>| {
            let leading = Some(modulus.of_integer(&coefficients[0])).filter(|&c| c != 0)?;
            let inverse = modulus.inverse(leading);
            Some(
                coefficients[1..]
                    .iter()
                    .rev()
                    .map(|c| modulus.mul(modulus.of_integer(c), inverse))
                    .collect(),
            )
        };
        self.coefficients
            .iter()
            .map(tail)
            .collect::<Option<_>>()
            .ok_or(Error::UnluckyPrime)
    }
}
