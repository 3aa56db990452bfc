//! A plane curve, and the points that give it its shape.

use super::{DIGITS, Position};
use crate::algebra::field::{AnyField, Field, FieldKind};
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::ideal::Ideal;
use crate::solve::{Options, Point, Selection, solve};
use crate::{Context, Error, Result};

/// The highest degree of a curve. Each line of the grid costs its square.
const MOST_DEGREE: u64 = 200;

/// The real zeros of a polynomial in two variables.
#[derive(Clone, Debug)]
pub struct Curve {
    pub(super) components: Vec<Component>,
}

/// The curve of an irreducible polynomial.
#[derive(Clone, Debug)]
pub(super) struct Component {
    pub equation: Poly<AnyField>,
    /// The real points that are singular or have a tangent parallel to an axis. Every bounded
    /// connected part has one.
    pub extremes: Vec<Position>,
}

fn plane() -> Ring<AnyField> {
    Ring::anonymous(AnyField::rationals(), MonomialOrder::degrevlex(2))
}

/// The real points on two curves that have no common component.
fn meet(f: &Poly<AnyField>, g: &Poly<AnyField>, context: &Context) -> Result<Vec<Position>> {
    let options = Options {
        digits: DIGITS,
        selection: Selection::Real,
        ..Options::default()
    };
    let found = solve(
        &Ideal::new(plane(), vec![f.clone(), g.clone()]),
        &options,
        context,
    )?;
    let position = |point: &Point| [0, 1].map(|axis| point.coordinates[axis].parts()[0].clone());
    Ok(found.points.iter().map(position).collect())
}

impl Curve {
    /// The curve `f = 0` over Q, where only the two different `variables` may occur. The first is
    /// horizontal.
    pub fn new<F: Field>(
        ring: &Ring<F>,
        f: &Poly<F>,
        variables: [usize; 2],
        context: &Context,
    ) -> Result<Self> {
        ring.check(f)?;
        let place = |variable| variables.iter().position(|&own| own == variable);
        let places: Vec<_> = (0..ring.variable_count()).map(place).collect();
        let is_plane = f
            .monomials()
            .flat_map(|m| m.support())
            .all(|v| places[v].is_some());
        if ring.field().kind() != FieldKind::Rationals || !is_plane {
            return Err(Error::Invalid(
                "a plane curve needs two variables and rational coefficients".into(),
            ));
        }
        match f.degree() {
            None => {
                return Err(Error::Invalid(
                    "0 vanishes on the whole plane, and is no curve".into(),
                ));
            }
            Some(degree) if degree > MOST_DEGREE => {
                let message = format!(
                    "a curve of degree {degree} cannot be drawn: the limit is {MOST_DEGREE}"
                );
                return Err(Error::Limit(message));
            }
            Some(_) => {}
        }
        let (plane, mut components) = (plane(), Vec::new());
        for (equation, _) in plane
            .factorize(&plane.import(ring, f, &places)?, context)?
            .factors
        {
            let mut extremes = Vec::new();
            for variable in 0..2 {
                let slope = plane.derivative(&equation, variable);
                for (factor, _) in plane.factorize(&slope, context)?.factors {
                    extremes.extend(meet(&equation, &factor, context)?);
                }
            }
            components.push(Component { equation, extremes });
        }
        Ok(Self { components })
    }
}

impl Component {
    /// The real points that it shares with another component.
    pub(super) fn crossings(
        &self,
        other: &Poly<AnyField>,
        context: &Context,
    ) -> Result<Vec<Position>> {
        if self.equation == *other || self.equation == plane().neg(other) {
            return Ok(Vec::new());
        }
        meet(&self.equation, other, context)
    }

    /// Its real points on the two axes.
    pub(super) fn intercepts(&self, context: &Context) -> Result<Vec<Position>> {
        let on_axis = |variable| self.crossings(&plane().variable(variable), context);
        Ok([on_axis(0)?, on_axis(1)?].concat())
    }

    /// The points where the distance from the origin is stationary. Unless the component is made
    /// of circles around the origin, every connected part has one.
    pub(super) fn nearest_points(&self, context: &Context) -> Result<Vec<Position>> {
        let (plane, f) = (plane(), &self.equation);
        let moment = |v: usize| plane.mul(&plane.variable(v), &plane.derivative(f, 1 - v), context);
        let mut points = Vec::new();
        for (factor, _) in plane
            .factorize(&plane.sub(&moment(0)?, &moment(1)?), context)?
            .factors
        {
            points.extend(self.crossings(&factor, context)?);
        }
        Ok(points)
    }
}
