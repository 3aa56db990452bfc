//! A polynomial together with its ring.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Poly, Ring};
use crate::Result;
use crate::algebra::field::Field;
use crate::runtime::supervision::supervised;

/// A polynomial that knows its ring, so that it has operators and can be printed.
///
/// `+`, `-` and `*` fail with [`crate::Error::RingMismatch`] if the rings differ in any way. They
/// take no context; [`crate::Context::supervise`] can stop them.
///
/// ```
/// use polysol_core::field::AnyField;
/// use polysol_core::poly::{Element, Ring};
///
/// let ring = Ring::with_variables(AnyField::with_characteristic(7)?, &["x", "y"])?;
/// let (f, g) = (Element::parse(&ring, "x + 3y")?, Element::parse(&ring, "x + 4y")?);
/// assert_eq!((&f * &g)?.to_string(), "x^2-2*y^2");
///
/// let other = Ring::with_variables(AnyField::with_characteristic(11)?, &["x", "y"])?;
/// assert!((&f + &Element::parse(&other, "x")?).is_err());
/// # Ok::<(), polysol_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Element<F: Field> {
    ring: Ring<F>,
    poly: Poly<F>,
}

impl<F: Field> Element<F> {
    /// For a polynomial that passes [`Ring::check`].
    pub fn new(ring: &Ring<F>, poly: Poly<F>) -> Result<Self> {
        ring.check(&poly)?;
        let ring = ring.clone();
        Ok(Self { ring, poly })
    }

    /// Reads the text as [`Ring::parse`] does.
    pub fn parse(ring: &Ring<F>, text: &str) -> Result<Self> {
        Self::new(ring, ring.parse(text)?)
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The polynomial, for the methods of rings and ideals.
    pub fn poly(&self) -> &Poly<F> {
        &self.poly
    }

    fn with(&self, poly: Poly<F>) -> Self {
        let ring = self.ring.clone();
        Self { ring, poly }
    }
}

impl<F: Field> fmt::Display for Element<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.ring.display(&self.poly))
    }
}

impl<F: Field> Neg for &Element<F> {
    type Output = Element<F>;

    fn neg(self) -> Element<F> {
        self.with(self.ring.neg(&self.poly))
    }
}

impl<F: Field> Add for &Element<F> {
    type Output = Result<Element<F>>;

    fn add(self, other: Self) -> Self::Output {
        self.ring.check_same(&other.ring)?;
        Ok(self.with(self.ring.add(&self.poly, &other.poly)))
    }
}

impl<F: Field> Sub for &Element<F> {
    type Output = Result<Element<F>>;

    fn sub(self, other: Self) -> Self::Output {
        self.ring.check_same(&other.ring)?;
        Ok(self.with(self.ring.sub(&self.poly, &other.poly)))
    }
}

impl<F: Field> Mul for &Element<F> {
    type Output = Result<Element<F>>;

    fn mul(self, other: Self) -> Self::Output {
        self.ring.check_same(&other.ring)?;
        let product = supervised(|context| self.ring.mul(&self.poly, &other.poly, context))?;
        Ok(self.with(product))
    }
}
