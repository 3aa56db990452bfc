//! Coefficient fields.
//!
//! A field is a value, and its elements are plain data that only the field can interpret. So a
//! field may carry run-time data, such as a prime or a minimal polynomial.
//!
//! ```
//! use polysol_core::Context;
//! use polysol_core::field::{AnyField, Field};
//!
//! let seven = AnyField::with_characteristic(7)?;
//! assert_eq!(seven.inverse(&seven.integer(3))?, seven.integer(5));
//!
//! // Q(i) is Q with a parameter, which is then given a minimal polynomial.
//! let functions = AnyField::rationals().with_parameters(vec!["i".into()])?;
//! let square = functions.pow(&functions.parameters()[0], 2);
//! let minimal = functions.add(&square, &functions.one());
//! let gaussian = functions.with_minimal_polynomial(&minimal, &Context::new())?;
//! let i = &gaussian.parameters()[0];
//! assert_eq!(gaussian.inverse(i)?, gaussian.neg(i));
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod any;
mod big_prime;
mod prime;
mod rationals;
pub(crate) mod structure;

use std::fmt::Debug;
use std::hash::Hash;

use num_bigint::BigInt;
use num_rational::BigRational;

pub use any::{AnyField, Number};
pub(crate) use prime::PrimeField;
pub(crate) use rationals::Rationals;

use crate::arith::big::{self, Rational};
use crate::{Error, Result};
pub(crate) use private::{Dynamic, FieldKind, Sealed};

pub(crate) type LinearMap<E> = Box<dyn Fn(&[E]) -> Vec<E> + Send + Sync>;

mod private {
    /// Keeps `Field` from being implemented elsewhere, so that it can gain methods.
    pub trait Sealed {}

    /// The way between a field and the same field chosen at run time.
    pub trait Dynamic<E> {
        fn to_any(&self) -> super::AnyField;
        fn number(&self, element: E) -> super::Number;
        fn element(&self, number: super::Number) -> E;
    }

    /// Which specialised algorithms apply to a field.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum FieldKind {
        Rationals,
        /// Z/p for p below 2^31, where the vector kernels work.
        SmallPrime(crate::arith::Modulus),
        /// A field without an engine of its own.
        General,
    }
}

/// A field with exact arithmetic, in which equal elements have equal representations.
///
/// Passing an element of one field to another is a programming error.
pub trait Field:
    Sealed + Dynamic<<Self as Field>::Elem> + Clone + Debug + PartialEq + Send + Sync + 'static
{
    /// An element.
    type Elem: Clone + Debug + Eq + Hash + Send + Sync + 'static;

    /// 0, or the prime that is zero in this field.
    fn characteristic(&self) -> u64;
    /// The image of an integer.
    fn integer(&self, n: i64) -> Self::Elem;
    /// Whether `a` is 0.
    fn is_zero(&self, a: &Self::Elem) -> bool;
    /// `a + b`.
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `a - b`.
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `-a`.
    fn neg(&self, a: &Self::Elem) -> Self::Elem;
    /// `a * b`.
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `1 / a`.
    fn inverse(&self, a: &Self::Elem) -> Result<Self::Elem>;
    /// Appends `a` as Singular writes it, with a leading `-` if it is negative. Residues are
    /// written with least absolute value.
    fn write(&self, text: &mut String, a: &Self::Elem);

    #[doc(hidden)]
    fn kind(&self) -> FieldKind;
    /// The image of a fraction, unless its denominator vanishes.
    #[doc(hidden)]
    fn embed(&self, q: &Rational) -> Option<Self::Elem>;
    /// The fraction or least residue that `a` is, if it lies in the prime field.
    #[doc(hidden)]
    fn lift(&self, a: &Self::Elem) -> Option<Rational>;

    /// Whether `a` could be an element of this field.
    #[doc(hidden)]
    fn holds(&self, _a: &Self::Elem) -> bool {
        true
    }

    /// 0.
    fn zero(&self) -> Self::Elem {
        self.integer(0)
    }

    /// 1.
    fn one(&self) -> Self::Elem {
        self.integer(1)
    }

    /// Whether `a` is 1.
    fn is_one(&self, a: &Self::Elem) -> bool {
        *a == self.one()
    }

    /// `a / b`.
    fn div(&self, a: &Self::Elem, b: &Self::Elem) -> Result<Self::Elem> {
        Ok(self.mul(a, &self.inverse(b)?))
    }

    /// `a` to a power, by repeated squaring.
    fn pow(&self, a: &Self::Elem, exponent: u64) -> Self::Elem {
        let mut power = self.one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.mul(&power, a);
            }
        }
        power
    }

    /// The image of a big integer.
    fn big_integer(&self, n: &BigInt) -> Self::Elem {
        self.embed_integer(big::from_bigint(n))
    }

    #[doc(hidden)]
    fn embed_integer(&self, n: big::Integer) -> Self::Elem {
        self.embed(&n.into()).expect("the denominator is 1")
    }

    /// The image of a fraction; an error if its denominator is zero in this field.
    fn rational(&self, q: &BigRational) -> Result<Self::Elem> {
        self.embed(&big::from_ratio(q)).ok_or(Error::DivisionByZero)
    }

    /// `a` as a fraction, or as the residue of least absolute value, if it is one.
    fn to_rational(&self, a: &Self::Elem) -> Option<BigRational> {
        self.lift(a).as_ref().map(big::to_ratio)
    }

    /// Roughly how many machine words `a` takes; at least 1.
    fn size(&self, _a: &Self::Elem) -> u64 {
        1
    }

    /// The factor that brings a polynomial with these coefficients, the leading one first, to
    /// its standard scale: monic, or free of fractions and content where the field has them.
    #[doc(hidden)]
    fn normalizer(&self, coefficients: &mut dyn Iterator<Item = &Self::Elem>) -> Self::Elem {
        let inverse = coefficients.next().and_then(|c| self.inverse(c).ok());
        inverse.unwrap_or_else(|| self.one())
    }

    /// `(u, v)` with `u·a = v·b` for non-zero `a` and `b`, free of fractions if they are.
    #[doc(hidden)]
    fn cofactors(&self, a: &Self::Elem, b: &Self::Elem) -> (Self::Elem, Self::Elem) {
        match self.div(a, b) {
            Ok(quotient) => (self.one(), quotient),
            Err(_) => (b.clone(), a.clone()),
        }
    }

    /// The dot product of `row` with `vector`, which is no longer than it.
    #[doc(hidden)]
    fn dot(&self, row: &[Self::Elem], vector: &[Self::Elem]) -> Self::Elem {
        let pairs = row.iter().zip(vector);
        let pairs = pairs.filter(|(a, b)| !self.is_zero(a) && !self.is_zero(b));
        pairs.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }

    /// [`Self::dot`] with each of these rows, if the field has a faster way to repeat that.
    #[doc(hidden)]
    fn linear_map(&self, _rows: &[&[Self::Elem]]) -> Option<LinearMap<Self::Elem>> {
        None
    }

    /// `target += Σ factors[k] · rows[k]`, where the rows are no shorter than the target.
    #[doc(hidden)]
    fn add_combination(
        &self,
        target: &mut [Self::Elem],
        factors: &[Self::Elem],
        rows: &[&[Self::Elem]],
    ) {
        for (factor, row) in factors.iter().zip(rows).filter(|(f, _)| !self.is_zero(f)) {
            for (sum, entry) in target
                .iter_mut()
                .zip(*row)
                .filter(|(_, e)| !self.is_zero(e))
            {
                *sum = self.add(sum, &self.mul(factor, entry));
            }
        }
    }
}
