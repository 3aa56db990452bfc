//! From the points of a problem's polynomials to its solutions: those with the right signs, without
//! their helpers.

use rustc_hash::FxHashMap;

use super::angles::Direction;
use super::constants::NumberField;
use super::helpers::Helper;
use super::reduction::{Reduction, Unknown};
use super::{Answer, Comparison, Expression, Poly, Problem};
use crate::algebra::algebraic::{AlgebraicNumber, sorted};
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind};
use crate::algebra::poly::Ring;
use crate::algebra::steps::Algorithm;
use crate::ideal::Ideal;
use crate::solve::{
    Coordinate, Options, Point, Selection, Solutions, answer_with, families, finite, number_field,
    parameters, points_of, solve, textbook,
};
use crate::{Context, Error, Result};

type Found = Solutions<AnyField>;

impl Problem {
    /// All solutions. With real unknowns, the equations must leave finitely many complex points once
    /// the zeros of denominators and of strict inequalities are taken away.
    pub fn solve(&self, options: &Options, context: &Context) -> Result<Answer> {
        let mut problem = self.clone();
        if self.is_polynomial()
            && let Some(ideal) =
                std::mem::replace(&mut problem, Self::new(self.ring.clone())).into_ideal()
        {
            let (solutions, ring) = (solve(&ideal, options, context)?, self.ring.clone());
            return Ok(Answer { ring, solutions });
        }
        let mut ring = self.ring.clone();
        let solutions = answer_with(options, context, |context| {
            let answer = problem.solve_with_helpers(options, context)?;
            ring = answer.ring;
            Ok(answer.solutions)
        })?;
        Ok(Answer { ring, solutions })
    }

    fn solve_with_helpers(mut self, options: &Options, context: &Context) -> Result<Answer> {
        for unknown in self.unknowns() {
            if self.is_positive && self.variables[unknown].cosine.is_none() {
                let zero = Expression(Poly::zero());
                self.require(self.variable(unknown), Comparison::Greater, zero, context)?;
            }
        }
        let mut reduction = self.reduce(context)?;
        let mut found = reduction.points(options, context)?;
        // Helpers for the strict inequalities cost time, and only curves need them to be removed.
        if found.dimension > Some(0) && self.exclude_boundaries(context)? {
            reduction = self.reduce(context)?;
            found = reduction.points(options, context)?;
        }
        let assumptions = self.assumptions_of(&reduction, &found, context)?;
        let mut answer = match found.dimension {
            Some(dimension @ 1..) if !reduction.real.is_empty() => {
                return Err(self.too_many(dimension));
            }
            Some(1..) => reduction.families(options, context)?,
            _ if reduction.sees_all_points() => self.select(&reduction, found, options, context)?,
            _ => reduction.project(found, options, context)?,
        };
        for value in assumptions {
            if !answer.solutions.assumptions.contains(&value) {
                answer.solutions.assumptions.push(value);
            }
        }
        Ok(answer)
    }

    /// Takes away the zeros of the strict inequalities, and tells whether there are any such.
    fn exclude_boundaries(&mut self, context: &Context) -> Result<bool> {
        let known = self.definitions.len();
        for inequality in self
            .inequalities
            .clone()
            .into_iter()
            .filter(|own| own.is_strict)
        {
            self.inverse(Expression(inequality.polynomial), context)?;
        }
        Ok(self.definitions.len() > known)
    }

    fn too_many(&self, dimension: usize) -> Error {
        let cause = self.helpers().find_map(|(_, helper)| match helper {
            Helper::Root(..) => Some("a root"),
            Helper::Absolute(_) => Some("an absolute value"),
            Helper::Cosine(_) => Some("an angle"),
            _ => None,
        });
        Error::Invalid(format!(
            "the equations have infinitely many complex solutions (dimension {dimension}), and {} \
             can be handled only on finitely many; add equations until the solutions are isolated",
            cause.unwrap_or("an inequality")
        ))
    }

    /// With parameters, the polynomials in them that the helpers and divisions take to be non-zero.
    fn assumptions_of(
        &self,
        reduction: &Reduction,
        found: &Found,
        context: &Context,
    ) -> Result<Vec<super::Number>> {
        let field = &reduction.numbers.field;
        let Structure::Functions(functions) = field.structure() else {
            return Ok(Vec::new());
        };
        let mut all = parameters::assumptions(&reduction.ideal, functions, found, context)?;
        let mut divisors = Vec::new();
        for value in &self.assumptions {
            divisors.extend(field.fraction(&field.import(self.ring.field(), value)?)?);
        }
        let factors = functions.ring().distinct_factors(&divisors, context)?;
        all.extend(
            factors
                .into_iter()
                .map(|f| functions.number(functions.polynomial(f))),
        );
        Ok(all)
    }

    /// The answer from complex points, which are counted only now.
    fn select(
        &self,
        reduction: &Reduction,
        found: Found,
        options: &Options,
        context: &Context,
    ) -> Result<Answer> {
        let degree = found
            .count
            .and_then(|count| usize::try_from(count).ok())
            .unwrap_or(0);
        let degree = degree * reduction.numbers.degree();
        let field = reduction.ring.field();
        let own = NumberField::new(field.clone(), field.complex_generator(context)?);
        // Elsewhere, points that are conjugate may not be so once their helpers are added.
        let keeps_classes = reduction.numbers.generator.is_none()
            && self
                .helpers()
                .all(|(_, helper)| matches!(helper, Helper::Inverse(_)));
        let mut points = Vec::new();
        for point in found.points {
            context.check()?;
            let values = point
                .values()
                .ok_or_else(|| Error::Invalid("a point has no exact value".into()))?;
            if reduction.admits(&point, &values, self.is_positive, context)? {
                let class = point.class.filter(|_| keeps_classes);
                points.push((Point { class, ..point }, values));
            }
        }
        reduction.mend_corners(&mut points, context)?;
        let mut points = reduction.read_out(points, options.digits, degree, context)?;

        let degree: u64 = points.iter().map(|point| point.multiplicity).sum();
        let mut solutions = match points.len() {
            0 => Solutions::without_points(None, true),
            count => Solutions::finite(degree.into(), count.into()),
        };
        solutions.real_count = Some(points.iter().filter(|point| point.is_real).count());
        points.retain(|point| point.is_real || options.selection != Selection::Real);
        for point in points {
            if options.selection != Selection::Rational
                || lies_in(&own, &point, keeps_classes, context)?
            {
                solutions.points.push(point);
            }
        }
        renumber_classes(&mut solutions.points);
        let generator = own
            .generator
            .map(|value| Coordinate::of(&value, options.digits, context));
        solutions.generator = generator.transpose()?;
        let ring = reduction.ring.clone();
        Ok(Answer { ring, solutions })
    }
}

impl Reduction {
    /// Whether the solver's own counts are of no use, so that each point must be looked at.
    fn sees_all_points(&self) -> bool {
        !self.real.is_empty() || self.numbers.generator.is_some()
    }

    /// Finitely many points of the ideal, or else its dimension.
    fn points(&self, options: &Options, context: &Context) -> Result<Found> {
        let is_real = |unknown: &Unknown| match unknown {
            Unknown::Variable(index) => self.real.contains(index),
            Unknown::Angle(_) => true,
        };
        let selection = match self.numbers.field.kind() {
            FieldKind::Rationals if self.unknowns.iter().all(is_real) => Selection::Real,
            _ if self.sees_all_points() => Selection::All,
            _ => options.selection,
        };
        let options = &Options {
            selection,
            ..*options
        };
        if context.wants_textbook(Algorithm::Solving)
            && let Some(found) = textbook::solutions(&self.ideal, options, context)?
        {
            return Ok(found);
        }
        self.points_of(&self.ideal, options, context)
    }

    pub(super) fn points_of(
        &self,
        ideal: &Ideal<AnyField>,
        options: &Options,
        context: &Context,
    ) -> Result<Found> {
        match (self.numbers.field.structure(), &self.numbers.generator) {
            (Structure::Algebraic(top), Some(value)) => {
                number_field::solutions_at(ideal, top, value, options, context)
            }
            _ => points_of(ideal, options, context),
        }
    }

    fn admits(
        &self,
        point: &Point,
        values: &[AlgebraicNumber],
        is_positive: bool,
        context: &Context,
    ) -> Result<bool> {
        if self
            .real
            .iter()
            .any(|&index| point.coordinates[index].im != "0")
        {
            return Ok(false);
        }
        for inequality in &self.inequalities {
            let value = self
                .numbers
                .evaluate(&inequality.polynomial, values, context)?;
            if !inequality.allows(value.sign(context)?) {
                return Ok(false);
            }
        }
        for unknown in self.unknowns.iter().filter(|_| is_positive) {
            if let Unknown::Angle(index) = *unknown
                && direction(values, index).sign(context)?.is_le()
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The points in the unknowns alone, in order. `degree` bounds that of their values over Q.
    fn read_out(
        &self,
        points: Vec<(Point, Vec<AlgebraicNumber>)>,
        digits: usize,
        degree: usize,
        context: &Context,
    ) -> Result<Vec<Point>> {
        let (mut visible, mut keys) = (Vec::new(), Vec::new());
        for (point, values) in points {
            let (mut coordinates, mut key) = (Vec::new(), Vec::new());
            for unknown in &self.unknowns {
                let (coordinate, rank) = match *unknown {
                    Unknown::Variable(index) => {
                        (point.coordinates[index].clone(), values[index].clone())
                    }
                    Unknown::Angle(index) => {
                        let direction = direction(&values, index);
                        (
                            direction.coordinate(digits, degree, context)?,
                            direction.key(context)?,
                        )
                    }
                };
                coordinates.push(coordinate);
                key.push(rank);
            }
            let is_real = coordinates.iter().all(|coordinate| coordinate.im == "0");
            visible.push(Point {
                coordinates,
                is_real,
                ..point
            });
            keys.push(key);
        }
        if self.helper_count > 0 {
            let order = sorted(&Vec::from_iter(keys.iter().map(Vec::as_slice)), context)?;
            visible = order
                .into_iter()
                .map(|at| std::mem::take(&mut visible[at]))
                .collect();
        }
        visible.sort_by_key(|point| !point.is_real);
        Ok(visible)
    }

    /// A polynomial that is free of helpers, in a ring of the unknowns.
    fn without_helpers(&self, f: &Poly, ring: &Ring<AnyField>) -> Poly {
        ring.rearrange(
            f,
            &Vec::from_iter(self.helper_count..self.ideal.ring().variable_count()),
        )
    }

    /// The answer when the helpers are only inverses, which change no count and no field of a point.
    fn project(&self, mut found: Found, options: &Options, context: &Context) -> Result<Answer> {
        let ring = self.ring.clone();
        for point in &mut found.points {
            point.coordinates.drain(..self.helper_count);
        }
        match ring.field().kind() {
            FieldKind::Rationals => crate::solve::sort_points(&mut found.points, context)?,
            _ => finite::sort_points(&mut found.points),
        }
        renumber_classes(&mut found.points);
        found
            .classes
            .retain(|class| class.size == 1 || options.selection == Selection::All);
        for class in &mut found.classes {
            // They are a lexicographic basis, in which the last ones define the helpers.
            class
                .equations
                .retain(|f| (0..self.helper_count).all(|v| f.degree_in(v) == 0));
            class.equations = class
                .equations
                .iter()
                .map(|f| self.without_helpers(f, &ring))
                .collect();
        }
        Ok(Answer {
            ring,
            solutions: found,
        })
    }

    /// Infinitely many solutions, by their closure: the ideal without the helpers.
    fn families(&self, options: &Options, context: &Context) -> Result<Answer> {
        let (field, names) = (self.numbers.field.clone(), self.ring.names().to_vec());
        let ring = Ring::new(field, names, self.ring.order().clone())?;
        let closure = match self.helper_count {
            0 => self.ideal.clone(),
            count => self.ideal.eliminated(&Vec::from_iter(0..count), context)?,
        };
        let generators = closure
            .generators()
            .iter()
            .map(|f| self.without_helpers(f, &ring));
        let ideal = Ideal::new(ring.clone(), generators.collect());
        let points_of = |ideal: &Ideal<AnyField>| self.points_of(ideal, options, context);
        let mut solutions =
            families::complete(points_of(&ideal)?, &ideal, points_of, options, context)?;
        parameters::qualify(&mut solutions, &ideal, options, context)?;
        Ok(Answer { ring, solutions })
    }
}

fn direction(values: &[AlgebraicNumber], cosine: usize) -> Direction<'_> {
    Direction {
        cosine: &values[cosine],
        sine: &values[cosine + 1],
    }
}

/// `fractions_are_known` tells that the solver has found every point over Q as such.
fn lies_in(
    field: &NumberField,
    point: &Point,
    fractions_are_known: bool,
    context: &Context,
) -> Result<bool> {
    for coordinate in point
        .coordinates
        .iter()
        .filter(|own| own.rational.is_none())
    {
        match coordinate.value().filter(|_| !fractions_are_known) {
            Some(value) if field.minimal_polynomial(value, context)?.degree() == 1 => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

/// Classes are numbered from 1, in the order of their first points.
fn renumber_classes(points: &mut [Point]) {
    let mut numbers = FxHashMap::default();
    for class in points.iter_mut().filter_map(|point| point.class.as_mut()) {
        let next = numbers.len() + 1;
        *class = *numbers.entry(*class).or_insert(next);
    }
}
