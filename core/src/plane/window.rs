//! The rectangle that a picture shows, and the choice of one that shows everything of note.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

use super::curve::Component;
use super::grid::Pencil;
use super::{Curve, Place, Position};
use crate::{Context, Error, Result};

/// A rectangle with sides parallel to the axes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window([[BigRational; 2]; 2]);

fn fraction(top: i32, bottom: i32) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

/// A power of ten between about a thousandth and a hundredth of a positive number.
fn grain(size: &BigRational) -> BigRational {
    let bits = size.numer().bits() as f64 - size.denom().bits() as f64;
    Pow::pow(
        BigRational::from(BigInt::from(10)),
        (bits * std::f64::consts::LOG10_2).floor() as i64 - 2,
    )
}

impl Window {
    /// From the least and the greatest value of each coordinate.
    pub fn new(horizontal: [BigRational; 2], vertical: [BigRational; 2]) -> Result<Self> {
        if horizontal[0] >= horizontal[1] || vertical[0] >= vertical[1] {
            return Err(Error::Invalid(
                "each side of a window must go from a lesser to a greater number".into(),
            ));
        }
        Ok(Self([horizontal, vertical]))
    }

    /// A window that holds the points, every bounded part of the curves, and their crossings,
    /// singular points and turning points. Both axes have one scale in a picture of shape 3:2,
    /// unless that would flatten the curves.
    pub fn around(curves: &[Curve], points: &[Position], context: &Context) -> Result<Self> {
        let components: Vec<_> = curves.iter().flat_map(|curve| &curve.components).collect();
        let (mut marks, mut intercepts) = (points.to_vec(), Vec::new());
        for (index, component) in components.iter().enumerate() {
            let mut own = component.extremes.clone();
            for (_, other) in components
                .iter()
                .enumerate()
                .filter(|other| other.0 != index)
            {
                own.extend(component.crossings(&other.equation, context)?);
            }
            if own.is_empty() {
                own = component.nearest_points(context)?;
            }
            marks.extend(own);
            intercepts.extend(component.intercepts(context)?);
        }
        if marks.is_empty() {
            marks.push(Position::default());
        }
        // The axes help the eye, but are not worth shrinking the rest for.
        let core = Self::hull(&marks);
        let size = Some(core.length(0).max(core.length(1))).filter(|size| !size.is_zero());
        let reach = size.map_or(fraction(12, 1), |size| size * fraction(2, 1));
        marks.extend(
            intercepts.into_iter().filter(|point| {
                (0..2).all(|axis| (&point[axis] - core.centre(axis)).abs() <= reach)
            }),
        );
        let (hull, may_stretch) = (Self::hull(&marks), !components.is_empty());
        let snug = hull.widened(&fraction(6, 5), may_stretch);
        for component in components {
            if snug.is_left_by(component, context)? {
                // Marks in a row tell little of how far the branches spread.
                let is_flat = hull.length(0).is_zero() != hull.length(1).is_zero();
                return Ok(hull.widened(&fraction(if is_flat { 15 } else { 8 }, 5), may_stretch));
            }
        }
        Ok(snug)
    }

    /// The least and the greatest value of the horizontal (0) or the vertical (1) coordinate.
    pub fn range(&self, axis: usize) -> &[BigRational; 2] {
        &self.0[axis]
    }

    /// The width (0) or the height (1).
    pub fn length(&self, axis: usize) -> BigRational {
        &self.0[axis][1] - &self.0[axis][0]
    }

    /// Where a point is in the window, unless it is outside.
    pub fn place(&self, point: &Position) -> Option<Place> {
        let relative = |axis: usize| {
            let part = ((&point[axis] - &self.0[axis][0]) / self.length(axis)).to_f64();
            part.filter(|part| (0.0..=1.0).contains(part))
        };
        Some([relative(0)?, relative(1)?])
    }

    fn centre(&self, axis: usize) -> BigRational {
        (&self.0[axis][0] + &self.0[axis][1]) * fraction(1, 2)
    }

    /// The least rectangle around some points. Its sides may be 0.
    fn hull(points: &[Position]) -> Self {
        Self([0, 1].map(|axis| {
            let values = points.iter().map(|point| &point[axis]);
            [values.clone().min(), values.max()].map(|end| end.cloned().unwrap_or_default())
        }))
    }

    /// Larger by a factor, in shape, and with short decimals as its corners.
    fn widened(&self, factor: &BigRational, may_stretch: bool) -> Self {
        // Both sides are measured in units of the picture's sides.
        let shape = [fraction(3, 1), fraction(2, 1)];
        let mut units = [0, 1].map(|axis| self.length(axis) / &shape[axis] * factor);
        let (least, most) = (
            units[0].clone().min(units[1].clone()),
            units[0].clone().max(units[1].clone()),
        );
        if most.is_zero() {
            units = [factor.clone(), factor.clone()];
        } else if !may_stretch || least.is_zero() || most < least * fraction(6, 1) {
            units = [most.clone(), most];
        }
        Self([0, 1].map(|axis| {
            let grain = grain(&units[axis]);
            let centre = (self.centre(axis) / &grain).round() * &grain;
            let half = (&units[axis] / &grain).ceil() * &grain * &shape[axis] * fraction(1, 2);
            [&centre - &half, centre + half]
        }))
    }

    fn is_left_by(&self, component: &Component, context: &Context) -> Result<bool> {
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let crossings =
                Pencil::new(&component.equation, axis, self).crossings(&side.into(), context)?;
            if crossings.iter().any(|place| (0.0..=1.0).contains(place)) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
