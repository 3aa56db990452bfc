//! The result of `solve`, and its points and coordinates.
//!
//! They remember their ring but do not belong to it: they stay visible after `setring`, and a
//! procedure may return the solutions of a ring of its own.

use std::sync::Arc;

use polysol_core::field::{AnyField, Field};
use polysol_core::solve::Point;

use super::{Algebraic, InRing, Value};
use crate::base::error::{Error, Result};

pub(crate) type Solutions = polysol_core::solve::Solutions<AnyField>;

impl InRing<Solutions> {
    pub(super) fn point(&self, index: usize) -> Value {
        Value::Point(Arc::new(InRing {
            ring: self.ring.clone(),
            inner: self.points[index].clone(),
        }))
    }
}

impl InRing<Point> {
    /// A `number` if the coordinate is a fraction, or lies in a finite field.
    pub(super) fn coordinate(&self, index: usize) -> Result<Value> {
        let (coordinate, ring) = (&self.coordinates[index], &self.ring);
        Ok(match (&coordinate.rational, &coordinate.exact) {
            (Some(fraction), _) if ring.characteristic() == 0 => fraction.clone().into(),
            (Some(residue), _) => ring.number(ring.field().rational(residue)?),
            (None, Some(element)) if ring.characteristic() != 0 => {
                let constant = ring.constant_of(&ring.algebra.parse(element)?);
                ring.number(constant.ok_or_else(|| Error::new("this coordinate is damaged"))?)
            }
            _ => Algebraic::Listed(coordinate.clone()).into(),
        })
    }

    /// The coordinate for the variable of this name.
    pub fn named_coordinate(&self, name: &str) -> Result<Value> {
        let names = self.ring.names();
        let missing = || {
            Error::new(format!("this point has no coordinate `{name}`"))
                .note(format!("its variables are {}", names.join(", ")))
        };
        self.coordinate(
            names
                .iter()
                .position(|own| own == name)
                .ok_or_else(missing)?,
        )
    }
}
