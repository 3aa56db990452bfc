//! What algorithms ask about a field beyond its arithmetic.

use rand::Rng;

use super::{AnyField, Dynamic, Field, FieldKind, Number};
use crate::algebra::extension::{Extension, FunctionField, GaloisField};
use crate::arith::big::{Natural, Pow};
use crate::runtime::context::Random;
use crate::{Context, Result};

/// How a field is built.
pub(crate) enum Structure<'a> {
    /// Q or Z/p.
    Prime,
    Galois(&'a GaloisField),
    Algebraic(&'a Extension),
    Functions(&'a FunctionField),
}

/// The number of elements, if it is finite.
pub(crate) fn order<F: Field>(field: &F) -> Option<Natural> {
    match field.to_any().structure() {
        Structure::Prime => (field.characteristic() > 0).then(|| field.characteristic().into()),
        Structure::Galois(galois) => Some(galois.order().into()),
        Structure::Algebraic(top) => Some(order(top.base())?.pow(top.degree() as u64)),
        Structure::Functions(_) => None,
    }
}

/// Whether the field is Q or a tower of algebraic extensions of it.
pub(crate) fn is_number_field(field: &AnyField) -> bool {
    match field.structure() {
        Structure::Algebraic(top) => is_number_field(top.base()),
        _ => field.kind() == FieldKind::Rationals,
    }
}

/// A random element: any of a finite field, and otherwise one of about `2^bits` small ones.
pub(crate) fn sample<F: Field>(field: &F, bits: u32, random: &mut Random) -> F::Elem {
    let (characteristic, bound) = (field.characteristic(), 1i64 << bits.min(62));
    if characteristic == 0 {
        return field.integer(random.random_range(-bound..=bound));
    }
    field.element(match field.to_any().structure() {
        Structure::Prime => return field.integer(random.random_range(0..characteristic) as i64),
        Structure::Galois(galois) => galois.number(random.random_range(0..galois.order())),
        Structure::Algebraic(top) => {
            let count = order(top.base()).map_or(1, |_| top.degree());
            let coordinates = (0..count).map(|_| sample(top.base(), bits, random));
            top.number(top.with_coordinates(coordinates))
        }
        Structure::Functions(top) => {
            let (t, mut sum) = (top.parameter(0), top.zero());
            for _ in 0..=bits / characteristic.ilog2() {
                let digit = top.constant(sample(top.base(), bits, random));
                sum = top.add(&top.mul(&sum, &t), &digit);
            }
            top.number(sum)
        }
    })
}

/// In positive characteristic p, the element whose p-th power is `a`, if there is one.
pub(crate) fn pth_root(field: &AnyField, a: &Number, context: &Context) -> Result<Option<Number>> {
    Ok(match field.structure() {
        Structure::Prime => Some(a.clone()),
        Structure::Galois(galois) => {
            Some(field.pow(a, u64::from(galois.order()) / field.characteristic()))
        }
        Structure::Algebraic(top) => {
            let root = top.pth_root(&top.element(a.clone()), context)?;
            root.map(|root| top.number(root))
        }
        Structure::Functions(top) => {
            let root = top.pth_root(&top.element(a.clone()), context)?;
            root.map(|root| top.number(root))
        }
    })
}

impl AnyField {
    /// The image of an element of a field that this one was built on, or of its prime field.
    pub(crate) fn include(&self, source: &Self, a: &Number) -> Option<Number> {
        match self.structure() {
            _ if self == source => Some(a.clone()),
            Structure::Algebraic(top) => {
                Some(top.number(top.constant(top.base().include(source, a)?)))
            }
            Structure::Functions(top) => {
                Some(top.number(top.constant(top.base().include(source, a)?)))
            }
            _ => self.embed(&source.lift(a)?),
        }
    }

    /// The inverse of [`Self::include`], for algebraic extensions of `target`.
    pub(crate) fn restrict(&self, target: &Self, a: &Number) -> Option<Number> {
        match self.structure() {
            _ if self == target => Some(a.clone()),
            Structure::Algebraic(top) => {
                let constant = top.to_base(&top.element(a.clone()))?;
                top.base().restrict(target, &constant)
            }
            _ => target.embed(&self.lift(a)?),
        }
    }
}
