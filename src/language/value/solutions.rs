//! The result of `solve`, and its points and coordinates.
//!
//! They remember their ring but do not belong to it: they stay visible after `setring`, and a
//! procedure may return the solutions of a ring of its own.

use std::rc::Rc;

use polysol_core::field::{AnyField, Field};
use polysol_core::solve::Point;

use super::{InRing, Value};
use crate::base::error::Result;

pub(crate) type Solutions = polysol_core::solve::Solutions<AnyField>;

impl InRing<Solutions> {
    pub(super) fn point(&self, index: usize) -> Value {
        Value::Point(Rc::new(InRing {
            ring: self.ring.clone(),
            inner: self.points[index].clone(),
        }))
    }
}

impl InRing<Point> {
    /// A `number` if the coordinate lies in the field.
    pub(super) fn coordinate(&self, index: usize) -> Result<Value> {
        let coordinate = &self.coordinates[index];
        Ok(match &coordinate.rational {
            Some(fraction) if self.ring.characteristic() == 0 => fraction.clone().into(),
            Some(residue) => self.ring.number(self.ring.field().rational(residue)?),
            None => Value::Coordinate(Rc::new(coordinate.clone())),
        })
    }
}
