//! Z/p for primes below 2^31.

use std::fmt::Write;

use super::{Field, FieldKind, LinearMap, Sealed};
use crate::arith::big::Rational;
use crate::arith::{
    Modulus,
    kernels::{Kernels, Panels},
};
use crate::{Error, Result};

/// Residues in `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField(Kernels);

impl PrimeField {
    pub(crate) fn new(modulus: Modulus) -> Self {
        Self(Kernels::new(modulus))
    }

    pub(crate) fn modulus(&self) -> Modulus {
        self.0.modulus()
    }

    pub(crate) fn kernels(&self) -> &Kernels {
        &self.0
    }
}

impl Sealed for PrimeField {}

impl Field for PrimeField {
    type Elem = u32;

    fn characteristic(&self) -> u64 {
        self.modulus().prime().into()
    }

    #[inline]
    fn integer(&self, n: i64) -> u32 {
        let residue = self.modulus().reduce(n.unsigned_abs());
        if n < 0 { self.neg(&residue) } else { residue }
    }

    #[inline]
    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        self.modulus().add(*a, *b)
    }

    #[inline]
    fn sub(&self, a: &u32, b: &u32) -> u32 {
        self.modulus().sub(*a, *b)
    }

    #[inline]
    fn neg(&self, a: &u32) -> u32 {
        self.modulus().neg(*a)
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        self.modulus().mul(*a, *b)
    }

    fn inverse(&self, a: &u32) -> Result<u32> {
        match a {
            0 => Err(Error::DivisionByZero),
            _ => Ok(self.modulus().inverse(*a)),
        }
    }

    fn write(&self, text: &mut String, a: &u32) {
        // Writing to a `String` cannot fail.
        let _ = write!(text, "{}", self.modulus().symmetric(*a));
    }

    fn holds(&self, a: &u32) -> bool {
        u64::from(*a) < self.characteristic()
    }

    fn kind(&self) -> FieldKind {
        FieldKind::SmallPrime(self.modulus())
    }

    fn embed(&self, q: &Rational) -> Option<u32> {
        self.modulus().of_rational(q)
    }

    fn lift(&self, a: &u32) -> Option<Rational> {
        Some(self.modulus().symmetric(*a).into())
    }

    fn dot(&self, row: &[u32], vector: &[u32]) -> u32 {
        self.0.dot(row, vector)
    }

    fn linear_map(&self, rows: &[&[u32]]) -> Option<LinearMap<u32>> {
        let (kernels, panels) = (self.0, Panels::new(rows));
        Some(Box::new(move |vector| kernels.apply(&panels, vector)))
    }

    fn add_combination(&self, target: &mut [u32], factors: &[u32], rows: &[&[u32]]) {
        self.0.add_products(&mut [target], factors, rows);
    }
}
