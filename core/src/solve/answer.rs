//! What a solver returns.

use num_bigint::BigInt;

use super::{Coordinate, Family};
use crate::algebra::algebraic::{AlgebraicNumber, sorted};
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::{Certainty, Context, Result};

/// The zeros of an ideal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions<F: Field> {
    /// The dimension; `None` if there is no solution.
    pub dimension: Option<usize>,
    /// As many variables as the dimension, by index, that can be chosen freely on a component.
    pub free_variables: Vec<usize>,
    /// The number of points with multiplicity; `None` if there are infinitely many.
    pub degree: Option<BigInt>,
    /// The number of distinct points over the algebraic closure; `None` if infinitely many.
    pub count: Option<BigInt>,
    /// The number of distinct real points; `None` if the field is not real or the points are
    /// infinitely many.
    pub real_count: Option<usize>,
    /// The selected points: the real ones first, each group in the order of the coordinates.
    pub points: Vec<Point>,
    /// Over a finite field, the points that do not lie in it; with parameters, all the points.
    pub classes: Vec<Class<F>>,
    /// The components of positive dimension, the largest first; the points are then the isolated
    /// ones. If there are none although the dimension is positive, they were too costly.
    pub components: Vec<Family<F>>,
    /// With parameters, irreducible polynomials in them that the answer takes to be non-zero.
    pub assumptions: Vec<F::Elem>,
    /// Over a number field, the complex number that its generator stands for.
    pub generator: Option<Coordinate>,
    /// Whether all this was proved.
    pub certainty: Certainty,
}

impl<F: Field> Default for Solutions<F> {
    /// An answer with nothing filled in.
    fn default() -> Self {
        Self {
            degree: None,
            count: None,
            ..Self::without_points(None, false)
        }
    }
}

impl<F: Field> Solutions<F> {
    /// No solution for `None`, and otherwise infinitely many.
    pub(crate) fn without_points(free_variables: Option<Vec<usize>>, is_real_field: bool) -> Self {
        let is_empty = free_variables.is_none();
        Self {
            dimension: free_variables.as_ref().map(Vec::len),
            free_variables: free_variables.unwrap_or_default(),
            degree: is_empty.then_some(BigInt::ZERO),
            count: is_empty.then_some(BigInt::ZERO),
            real_count: (is_empty && is_real_field).then_some(0),
            points: Vec::new(),
            classes: Vec::new(),
            components: Vec::new(),
            assumptions: Vec::new(),
            generator: None,
            certainty: Certainty::Proved,
        }
    }

    /// Finitely many solutions, none of them listed yet.
    pub(crate) fn finite(degree: BigInt, count: BigInt) -> Self {
        Self {
            dimension: Some(0),
            degree: Some(degree),
            count: Some(count),
            ..Self::without_points(None, false)
        }
    }
}

/// One solution.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// The dimension of the local algebra.
    pub multiplicity: u64,
    /// Whether every coordinate is real. This is decided exactly.
    pub is_real: bool,
    /// One for each variable.
    pub coordinates: Vec<Coordinate>,
    /// Over Q, a number from 1 that this point shares with exactly its conjugates. Large systems
    /// go without.
    pub class: Option<usize>,
}

impl Point {
    /// The exact coordinates, if they are complex numbers.
    pub fn values(&self) -> Option<Vec<AlgebraicNumber>> {
        let values = self.coordinates.iter().map(|c| c.value().cloned());
        values.collect()
    }
}

/// Puts points with exact coordinates in the order of [`Solutions::points`].
pub(crate) fn sort_points(points: &mut Vec<Point>, context: &Context) -> Result<()> {
    let Some(values) = points.iter().map(Point::values).collect::<Option<Vec<_>>>() else {
        return Ok(());
    };
    let order = sorted(&Vec::from_iter(values.iter().map(Vec::as_slice)), context)?;
    *points = order
        .into_iter()
        .map(|k| std::mem::take(&mut points[k]))
        .collect();
    Ok(())
}

/// Points that are conjugate over the coefficient field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Class<F: Field> {
    /// How many points there are.
    pub size: usize,
    /// The multiplicity of each.
    pub multiplicity: u64,
    /// Generators of their prime ideal, in the ring of the system.
    pub equations: Vec<Poly<F>>,
}

impl<F: Field> Default for Class<F> {
    fn default() -> Self {
        Self {
            size: 0,
            multiplicity: 0,
            equations: Vec::new(),
        }
    }
}
