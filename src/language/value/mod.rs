//! The values of the language. They are shared by reference counts, and copied only when one of
//! several owners edits them.
//!
//! A new type needs a variant in [`Value`] and in [`Type`], its conversions in `convert`, its
//! entries in `index`, its printed form in `render`, and its rows in `builtins::operators`.

pub(crate) mod algebraic;
mod convert;
pub(crate) mod float;
mod ideal;
mod index;
mod list;
mod map;
mod matrix;
mod module;
mod ring;
pub(crate) mod run;
mod solutions;
mod types;

use std::ops::Deref;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use polysol_core::field::{AnyField, Field, Number};
use polysol_core::solve::Point;

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::language::syntax::ast::Procedure;
pub(crate) use algebraic::Algebraic;
pub(crate) use ideal::Ideal;
pub(crate) use list::List;
pub(crate) use map::Map;
pub(crate) use matrix::{IntMatrix, PolyMatrix, extent};
pub(crate) use module::{Module, Vector};
pub(crate) use ring::{OrderBlock, OrderKind, Ring};
pub(crate) use solutions::Solutions;
pub(crate) use types::Type;

pub(crate) type Poly = polysol_core::poly::Poly<AnyField>;
pub(crate) type PolyRing = polysol_core::poly::Ring<AnyField>;

#[derive(Clone, Default)]
pub(crate) enum Value {
    #[default]
    None,
    Int(i64),
    BigInt(Arc<BigInt>),
    Rational(Arc<BigRational>),
    Number(Arc<InRing<Number>>),
    Poly(Arc<InRing<Poly>>),
    Ideal(Arc<Ideal>),
    Vector(Arc<InRing<Vector>>),
    Module(Arc<Module>),
    Map(Arc<Map>),
    Matrix(Arc<InRing<PolyMatrix>>),
    Ring(Arc<Ring>),
    String(Arc<String>),
    List(Arc<List>),
    IntVec(Arc<Vec<i64>>),
    IntMat(Arc<IntMatrix>),
    BigIntMat(Arc<IntMatrix>),
    Proc(Arc<Procedure>),
    Solutions(Arc<InRing<Solutions>>),
    Point(Arc<InRing<Point>>),
    Coordinate(Arc<Algebraic>),
    /// Never of length one, never nested, and never stored in a variable.
    Sequence(Arc<Vec<Value>>),
}

/// Something that has a meaning only in its ring.
#[derive(Clone)]
pub(crate) struct InRing<T> {
    pub ring: Arc<Ring>,
    pub inner: T,
}

impl<T> Deref for InRing<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.inner
    }
}

/// Refuses a list, ideal or intvec that would be too long.
pub(crate) fn check_length(length: usize) -> Result<()> {
    polysol_core::heed();
    if length > limits::LENGTH {
        let message = format!(
            "{length} entries are too many: the limit is {}",
            limits::LENGTH
        );
        return Err(Error::limit(message));
    }
    Ok(())
}

/// [`check_length`] before so many entries of a type are made, for which there must be memory.
pub(crate) fn check_room<T>(length: usize) -> Result<()> {
    check_length(length)?;
    polysol_core::reserve(length * size_of::<T>());
    Ok(())
}

impl Value {
    pub fn type_of(&self) -> Type {
        match self {
            Value::None => Type::None,
            Value::Int(_) => Type::Int,
            Value::BigInt(_) => Type::BigInt,
            Value::Rational(_) => Type::Rational,
            Value::Number(_) => Type::Number,
            Value::Poly(_) => Type::Poly,
            Value::Ideal(_) => Type::Ideal,
            Value::Vector(_) => Type::Vector,
            Value::Module(_) => Type::Module,
            Value::Map(_) => Type::Map,
            Value::Matrix(_) => Type::Matrix,
            Value::IntMat(_) => Type::IntMat,
            Value::BigIntMat(_) => Type::BigIntMat,
            Value::Ring(_) => Type::Ring,
            Value::String(_) => Type::String,
            Value::List(_) => Type::List,
            Value::IntVec(_) => Type::IntVec,
            Value::Proc(_) => Type::Proc,
            Value::Solutions(_) => Type::Solutions,
            Value::Point(_) => Type::Point,
            Value::Coordinate(_) => Type::Coordinate,
            Value::Sequence(_) => Type::Sequence,
        }
    }

    /// The ring that the value belongs to. A variable that holds it is visible only there.
    #[inline]
    pub fn ring(&self) -> Option<&Arc<Ring>> {
        match self {
            Value::Number(number) => Some(&number.ring),
            Value::Poly(poly) => Some(&poly.ring),
            Value::Ideal(ideal) => Some(&ideal.ring),
            Value::Vector(vector) => Some(&vector.ring),
            Value::Module(module) => Some(&module.ring),
            Value::Map(map) => Some(&map.images.ring),
            Value::Matrix(matrix) => Some(&matrix.ring),
            Value::List(list) => list.ring(),
            _ => None,
        }
    }

    pub fn belongs_to(&self, ring: &Arc<Ring>) -> bool {
        self.ring().is_some_and(|own| Arc::ptr_eq(own, ring))
    }

    /// Whether the value has a meaning while `basering` is current.
    #[inline]
    pub fn is_usable_in(&self, basering: Option<&Arc<Ring>>) -> bool {
        self.ring()
            .is_none_or(|own| basering.is_some_and(|ring| Arc::ptr_eq(own, ring)))
    }

    /// Whether the value is `ring`, or a list that holds it.
    pub fn names_ring(&self, ring: &Arc<Ring>) -> bool {
        match self {
            Value::Ring(own) => Arc::ptr_eq(own, ring),
            Value::List(list) => {
                polysol_core::heed();
                list.iter().any(|item| item.names_ring(ring))
            }
            _ => false,
        }
    }

    /// Whether this is an ideal or a module that is marked as a Gröbner basis.
    pub fn is_standard(&self) -> bool {
        match self {
            Value::Ideal(ideal) => ideal.is_standard,
            Value::Module(module) => module.is_standard,
            _ => false,
        }
    }

    pub fn set_standard(&mut self, is_standard: bool) {
        match self {
            Value::Ideal(ideal) => Arc::make_mut(ideal).is_standard = is_standard,
            Value::Module(module) => Arc::make_mut(module).is_standard = is_standard,
            _ => {}
        }
    }

    /// An `int` if it fits, and else a `bigint`.
    pub fn integer(n: BigInt) -> Value {
        n.to_i64().map_or_else(|| Value::from(n), Value::Int)
    }

    /// An expression list, or its only entry.
    pub fn sequence(mut values: Vec<Value>) -> Value {
        match values.len() {
            1 => values.swap_remove(0),
            _ => Value::Sequence(Arc::new(values)),
        }
    }

    /// The entries of an expression list, or the value itself.
    pub fn entries(&self) -> &[Value] {
        match self {
            Value::Sequence(values) => values,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn into_entries(self) -> Vec<Value> {
        match self {
            Value::Sequence(values) => Arc::unwrap_or_clone(values),
            _ => vec![self],
        }
    }

    /// The entries of a list, intvec, intmat, ideal or matrix, or else the value itself.
    pub fn items(&self) -> Vec<Value> {
        match self {
            Value::List(list) => list.to_vec(),
            Value::IntVec(entries) => {
                polysol_core::reserve(entries.len() * size_of::<Value>());
                entries.iter().map(|&n| Value::Int(n)).collect()
            }
            Value::IntMat(m) => m.entries().iter().cloned().map(Value::integer).collect(),
            Value::Matrix(m) => m.entries().iter().map(|f| m.ring.poly(f.clone())).collect(),
            Value::Ideal(ideal) => ideal
                .generators()
                .iter()
                .map(|f| ideal.ring.poly(f.clone()))
                .collect(),
            _ => vec![self.clone()],
        }
    }

    /// The entries of ints and intvecs one after another, if there is nothing else.
    pub fn integers(values: &[Value]) -> Option<Vec<i64>> {
        let mut integers = Vec::with_capacity(values.len());
        for value in values {
            match value {
                Value::Int(n) => integers.push(*n),
                Value::BigInt(n) => integers.push(n.to_i64()?),
                Value::IntVec(entries) => integers.extend(entries.iter()),
                _ => return None,
            }
        }
        Some(integers)
    }

    /// The fraction, or least residue, that a constant is.
    pub fn to_rational(&self) -> Option<BigRational> {
        match self {
            Value::Int(n) => Some(BigInt::from(*n).into()),
            Value::BigInt(n) => Some(BigInt::clone(n).into()),
            Value::Rational(q) => Some(BigRational::clone(q)),
            Value::Number(number) => number.ring.field().to_rational(number),
            Value::Poly(f) => f.ring.field().to_rational(&f.ring.constant_of(f)?),
            _ => None,
        }
    }
}

/// Lets a built-in return a plain Rust value.
macro_rules! into_value {
    ($($source:ty => $make:expr),* $(,)?) => {
        $(impl From<$source> for Value {
            fn from(source: $source) -> Value {
                $make(source)
            }
        })*
    };
}

into_value! {
    () => |()| Value::None,
    bool => |truth| Value::Int(i64::from(truth)),
    i64 => Value::Int,
    usize => |n| Value::Int(n as i64),
    BigInt => |n| Value::BigInt(Arc::new(n)),
    BigRational => |q| Value::Rational(Arc::new(q)),
    String => |text| Value::String(Arc::new(text)),
    &str => |text| Value::String(Arc::new(String::from(text))),
    Vec<i64> => |entries| Value::IntVec(Arc::new(entries)),
    Ideal => |ideal| Value::Ideal(Arc::new(ideal)),
    Module => |module| Value::Module(Arc::new(module)),
    List => |list| Value::List(Arc::new(list)),
}
