//! A field chosen at run time.

use super::big_prime::BigPrimeField;
use super::structure::Structure;
use super::{Dynamic, Field, FieldKind, PrimeField, Rationals, Sealed};
use crate::algebra::extension::{Extension, FunctionField, GaloisField};
use crate::arith::Modulus;
use crate::arith::big::{IsPrime, Rational};
use crate::{Error, Result};

/// Any of the supported fields.
#[derive(Clone, Debug, PartialEq)]
pub struct AnyField(Choice);

/// An element of an [`AnyField`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number(Value);

/// A field that an [`AnyField`] can be.
trait Member: Field {
    fn wrap(&self, element: Self::Elem) -> Number;
    fn open<'a>(&self, number: &'a Number) -> &'a Self::Elem;
    fn holds_number(&self, number: &Number) -> bool;
}

/// Lists the fields once, and defines `with_member!`, which runs code with the chosen one.
macro_rules! members {
    ($($variant:ident($field:ty)),*) => {
        #[derive(Clone, Debug, PartialEq)]
        enum Choice {
            $($variant($field)),*
        }

        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        enum Value {
            $($variant(<$field as Field>::Elem)),*
        }

        $(impl Member for $field {
            #[inline]
            fn wrap(&self, element: Self::Elem) -> Number {
                Number(Value::$variant(element))
            }

            #[inline]
            fn open<'a>(&self, number: &'a Number) -> &'a Self::Elem {
                match &number.0 {
                    Value::$variant(element) => element,
                    _ => unreachable!("a number was passed to another field than its own"),
                }
            }

            #[inline]
            fn holds_number(&self, number: &Number) -> bool {
                matches!(&number.0, Value::$variant(element) if self.holds(element))
            }
        })*

        $(impl Dynamic<<$field as Field>::Elem> for $field {
            fn to_any(&self) -> AnyField {
                AnyField(Choice::$variant(Clone::clone(self)))
            }

            fn number(&self, element: <$field as Field>::Elem) -> Number {
                self.wrap(element)
            }

            fn element(&self, number: Number) -> <$field as Field>::Elem {
                match number.0 {
                    Value::$variant(element) => element,
                    _ => unreachable!("a number was passed to another field than its own"),
                }
            }
        })*

        macro_rules! with_member {
            ($any:expr, $member:ident => $body:expr) => {
                match &$any.0 {
                    $(Choice::$variant($member) => $body),*
                }
            };
        }
    };
}

members!(
    Rationals(Rationals),
    Prime(PrimeField),
    BigPrime(BigPrimeField),
    Galois(GaloisField),
    Algebraic(Extension),
    Functions(FunctionField)
);

/// The largest prime below 2^63.
const LARGEST_PRIME: u64 = (1 << 63) - 25;

impl AnyField {
    /// Q.
    pub fn rationals() -> Self {
        Self(Choice::Rationals(Rationals))
    }

    pub(crate) fn structure(&self) -> Structure<'_> {
        match &self.0 {
            Choice::Rationals(_) | Choice::Prime(_) | Choice::BigPrime(_) => Structure::Prime,
            Choice::Galois(field) => Structure::Galois(field),
            Choice::Algebraic(field) => Structure::Algebraic(field),
            Choice::Functions(field) => Structure::Functions(field),
        }
    }

    /// Q for 0, and Z/p for a prime below 2^63. The error for another number names the nearest
    /// primes.
    pub fn with_characteristic(characteristic: u64) -> Result<Self> {
        if characteristic == 0 {
            return Ok(Self::rationals());
        }
        if characteristic > LARGEST_PRIME {
            return Err(Error::Invalid(format!(
                "the characteristic {characteristic} is too large; the largest is {LARGEST_PRIME}"
            )));
        }
        if characteristic.is_prime() {
            if characteristic >= 1 << 31 {
                return Ok(BigPrimeField(characteristic).to_any());
            }
            let modulus = Modulus::new(characteristic as u32);
            return Ok(Self(Choice::Prime(PrimeField::new(modulus))));
        }
        let above = (characteristic..)
            .find(u64::is_prime)
            .unwrap_or(LARGEST_PRIME);
        let nearest = match (2..characteristic).rfind(u64::is_prime) {
            Some(below) => format!("primes are {below} and {above}"),
            None => format!("prime is {above}"),
        };
        Err(Error::Invalid(format!(
            "the characteristic {characteristic} is not a prime; the nearest {nearest}"
        )))
    }
}

impl Sealed for AnyField {}

impl Dynamic<Number> for AnyField {
    fn to_any(&self) -> AnyField {
        self.clone()
    }

    fn number(&self, element: Number) -> Number {
        element
    }

    fn element(&self, number: Number) -> Number {
        number
    }
}

impl Field for AnyField {
    type Elem = Number;

    fn characteristic(&self) -> u64 {
        with_member!(self, f => f.characteristic())
    }

    fn integer(&self, n: i64) -> Number {
        with_member!(self, f => f.wrap(f.integer(n)))
    }

    fn is_zero(&self, a: &Number) -> bool {
        with_member!(self, f => f.is_zero(f.open(a)))
    }

    fn is_one(&self, a: &Number) -> bool {
        with_member!(self, f => f.is_one(f.open(a)))
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        with_member!(self, f => f.wrap(f.add(f.open(a), f.open(b))))
    }

    fn sub(&self, a: &Number, b: &Number) -> Number {
        with_member!(self, f => f.wrap(f.sub(f.open(a), f.open(b))))
    }

    fn neg(&self, a: &Number) -> Number {
        with_member!(self, f => f.wrap(f.neg(f.open(a))))
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        with_member!(self, f => f.wrap(f.mul(f.open(a), f.open(b))))
    }

    fn inverse(&self, a: &Number) -> Result<Number> {
        with_member!(self, f => Ok(f.wrap(f.inverse(f.open(a))?)))
    }

    fn pow(&self, a: &Number, exponent: u64) -> Number {
        with_member!(self, f => f.wrap(f.pow(f.open(a), exponent)))
    }

    fn write(&self, text: &mut String, a: &Number) {
        with_member!(self, f => f.write(text, f.open(a)))
    }

    fn kind(&self) -> FieldKind {
        with_member!(self, f => f.kind())
    }

    fn embed(&self, q: &Rational) -> Option<Number> {
        with_member!(self, f => Some(f.wrap(f.embed(q)?)))
    }

    fn lift(&self, a: &Number) -> Option<Rational> {
        with_member!(self, f => f.lift(f.open(a)))
    }

    fn holds(&self, a: &Number) -> bool {
        with_member!(self, f => f.holds_number(a))
    }

    fn size(&self, a: &Number) -> u64 {
        with_member!(self, f => f.size(f.open(a)))
    }

    fn normalizer(&self, coefficients: &mut dyn Iterator<Item = &Number>) -> Number {
        with_member!(self, f => f.wrap(f.normalizer(&mut coefficients.map(|c| f.open(c)))))
    }

    fn cofactors(&self, a: &Number, b: &Number) -> (Number, Number) {
        with_member!(self, f => {
            let (u, v) = f.cofactors(f.open(a), f.open(b));
            (f.wrap(u), f.wrap(v))
        })
    }
}
