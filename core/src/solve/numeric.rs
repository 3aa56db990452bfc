//! From a rational univariate representation to points with exact values and justified digits.

use super::piece::{MOST_POINTS, Piece, constant_ratio};
use super::{Coordinate, Options, Point, Selection, Solutions, sort_points};
use crate::algebra::algebraic::{AlgebraicNumber, Points};
use crate::algebra::factor::univariate::rational_roots;
use crate::algebra::field::Field;
use crate::arith::big::Rational;
use crate::zerodim::Parametrization;
use crate::{Context, Result};

/// A class gets minimal polynomials if its size cubed, times the bits of a coefficient, is below this.
const DESCRIBED_WORK: u64 = 1_000_000;

/// The answer for disjoint sets of points.
pub(super) fn solutions<F: Field>(
    parts: &[Parametrization],
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    // If the points are only probable, no tie among them is worth a proof.
    let context = &context.for_one_answer();
    let count = parts.iter().map(|part| part.polynomial.degree()).sum();
    if count <= MOST_POINTS && !parts.iter().any(|part| part.is_wanted_briefly(context)) {
        let pieces = parts.iter().map(|part| Piece::split(part, context));
        if let Some(pieces) = pieces.collect::<Result<Option<Vec<_>>>>()? {
            let pieces: Vec<_> = pieces.into_iter().flatten().collect();
            return of_pieces(&pieces, options, context);
        }
    }
    let (mut all, mut real_count) = (Vec::new(), 0);
    for part in parts {
        let (found, real) = points(part, false, options, context)?;
        all.extend(found);
        real_count += real;
    }
    let degree = parts.iter().map(|part| part.degree).sum();
    answer(all, [degree, count, real_count], context)
}

pub(super) fn of_pieces<F: Field>(
    pieces: &[Piece],
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let (mut all, [mut degree, mut count, mut real_count]) = (Vec::new(), [0; 3]);
    for (index, piece) in pieces.iter().enumerate() {
        let (mut found, real) = points(&piece.parametrization, true, options, context)?;
        describe(&piece.parametrization, &mut found, context)?;
        all.extend(found.into_iter().map(|point| Point {
            multiplicity: piece.multiplicity,
            class: Some(index),
            ..point
        }));
        degree += piece.parametrization.degree * piece.multiplicity as usize;
        count += piece.parametrization.degree;
        real_count += real;
    }
    answer(all, [degree, count, real_count], context)
}

/// Adds to the coordinates of a small class their minimal polynomials and closed forms.
fn describe(class: &Parametrization, points: &mut [Point], context: &Context) -> Result<()> {
    let bits = (class.polynomial.norm_bits()).max(class.denominator.0.norm_bits());
    if (class.polynomial.degree() as u64).pow(3) * bits > DESCRIBED_WORK {
        return Ok(());
    }
    for coordinate in points.iter_mut().flat_map(|point| &mut point.coordinates) {
        if let Some(value) = coordinate.value() {
            coordinate.describe(&value.minimal_root(context)?, context)?;
        }
    }
    Ok(())
}

fn answer<F: Field>(
    mut points: Vec<Point>,
    [degree, count, real_count]: [usize; 3],
    context: &Context,
) -> Result<Solutions<F>> {
    sort_points(&mut points, context)?;
    let mut numbers = rustc_hash::FxHashMap::default();
    for class in points.iter_mut().filter_map(|point| point.class.as_mut()) {
        let next = numbers.len() + 1;
        *class = *numbers.entry(*class).or_insert(next);
    }
    Ok(Solutions {
        real_count: Some(real_count),
        points,
        ..Solutions::finite(degree.into(), count.into())
    })
}

/// The selected points, and how many of all points are real.
fn points(
    parametrization: &Parametrization,
    is_irreducible: bool,
    options: &Options,
    context: &Context,
) -> Result<(Vec<Point>, usize)> {
    let Parametrization {
        polynomial,
        denominator,
        numerators,
        ..
    } = parametrization;
    let point = |values: Vec<AlgebraicNumber>, multiplicity, is_real| {
        context.check()?;
        let round = |value| Coordinate::rounded(value, options.digits, context);
        Ok(Point {
            multiplicity,
            is_real,
            coordinates: values.into_iter().map(round).collect::<Result<_>>()?,
            class: None,
        })
    };
    let rational_roots = rational_roots::roots(polynomial.clone(), context)?;
    let rational_point = |root| {
        let (coordinates, multiplicity) = parametrization.rational_point(root);
        let values = coordinates.into_iter().map(Into::into).collect();
        point(values, u64::try_from(&multiplicity).unwrap_or(0), true)
    };
    let mut found: Vec<_> = rational_roots
        .iter()
        .map(rational_point)
        .collect::<Result<_>>()?;
    if found.len() == polynomial.degree() {
        return Ok((found, polynomial.degree()));
    }

    let slope = (parametrization.degree > polynomial.degree()).then(|| polynomial.derivative());
    let mut all = Points::new(
        polynomial,
        is_irreducible,
        denominator,
        numerators,
        slope.as_ref(),
        context,
    )?;
    if let Some(variable) = form_variable(&parametrization.form) {
        all.identify_with_root(variable);
    }
    for (variable, numerator) in numerators.iter().enumerate() {
        if let Some(value) = constant_ratio(numerator, denominator) {
            all.identify_with_constant(variable, value);
        }
    }
    let (roots, real_count) = (all.roots(), all.roots().real_count());
    let rational: Vec<_> = rational_roots
        .iter()
        .filter_map(|root| roots.index_of(root))
        .collect();
    let selected = match options.selection {
        Selection::All => roots.len(),
        Selection::Real => real_count,
        Selection::Rational => 0,
    };
    let wanted = Vec::from_iter((0..selected).filter(|index| !rational.contains(index)));
    all.sharpen(&wanted, options.digits, context)?;
    let scale = Rational::from(polynomial.leading()) / Rational::from(&denominator.1);
    for index in wanted {
        let multiplicity = match slope {
            Some(_) => u64::try_from(&all.whole_ratio(index, &scale, context)?).unwrap_or(0),
            None => 1,
        };
        let values = all.point(index);
        if index >= real_count {
            let conjugates = values.iter().map(AlgebraicNumber::conjugate);
            found.push(point(conjugates.collect(), multiplicity, false)?);
        }
        found.push(point(values, multiplicity, index < real_count)?);
    }
    Ok((found, real_count))
}

/// The variable that a linear form is, if it is one.
fn form_variable(form: &[i64]) -> Option<usize> {
    let is_single = form.iter().filter(|&&c| c != 0).count() == 1;
    form.iter().position(|&c| c == 1).filter(|_| is_single)
}
