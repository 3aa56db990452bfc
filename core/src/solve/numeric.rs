//! From a rational univariate representation to points with justified digits.

use super::decimal::{Decimal, Rounded};
use super::piece::{MOST_POINTS, Piece, constant_ratio};
use super::{Options, Point, Selection, Solutions, exact};
use crate::algebra::factor::univariate::{integer_gcd, rational_roots};
use crate::algebra::field::Field;
use crate::algebra::roots::Roots;
use crate::arith::ball::Ball;
use crate::arith::big::{self, *};
use crate::zerodim::Parametrization;
use crate::{Context, Result};

/// A part is rounded once it is known to this many bits beyond its digits.
const GUARD_BITS: i64 = 10;

#[derive(Clone)]
pub(super) struct Found {
    multiplicity: u64,
    is_real: bool,
    /// The index of its piece.
    class: Option<usize>,
    pub coordinates: Vec<Rounded>,
}

/// The answer for disjoint sets of points.
pub(super) fn solutions<F: Field>(
    parts: &[Parametrization],
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let count = parts.iter().map(|part| part.polynomial.degree()).sum();
    if count <= MOST_POINTS {
        let pieces = parts.iter().map(|part| Piece::split(part, context));
        if let Some(pieces) = pieces.collect::<Result<Option<Vec<_>>>>()? {
            let pieces: Vec<_> = pieces.into_iter().flatten().collect();
            return of_pieces(&pieces, options, context);
        }
    }
    let (mut all, mut real_count) = (Vec::new(), 0);
    for part in parts {
        let (found, real) = points(part, options, context)?;
        all.extend(found);
        real_count += real;
    }
    let degree = parts.iter().map(|part| part.degree).sum();
    Ok(answer(all, [degree, count, real_count]))
}

pub(super) fn of_pieces<F: Field>(
    pieces: &[Piece],
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let (mut all, [mut degree, mut count, mut real_count]) = (Vec::new(), [0; 3]);
    for (index, piece) in pieces.iter().enumerate() {
        let (mut found, real) = points(&piece.parametrization, options, context)?;
        exact::describe(&piece.parametrization, &mut found, context)?;
        all.extend(found.into_iter().map(|point| Found {
            multiplicity: piece.multiplicity,
            class: Some(index),
            ..point
        }));
        degree += piece.parametrization.degree * piece.multiplicity as usize;
        count += piece.parametrization.degree;
        real_count += real;
    }
    Ok(answer(all, [degree, count, real_count]))
}

/// The selected points, and how many of all points are real.
pub(super) fn points(
    parametrization: &Parametrization,
    options: &Options,
    context: &Context,
) -> Result<(Vec<Found>, usize)> {
    let count = parametrization.polynomial.degree();
    let rational_roots = rational_roots::roots(parametrization.polynomial.clone(), context)?;
    let mut found = Vec::new();
    for root in &rational_roots {
        context.check()?;
        let (coordinates, multiplicity) = parametrization.rational_point(root);
        let coordinates = coordinates
            .into_iter()
            .map(|value| Rounded::of_fraction(value, options.digits))
            .collect();
        found.push(Found {
            multiplicity: u64::try_from(&multiplicity).unwrap_or(0),
            is_real: true,
            class: None,
            coordinates,
        });
    }
    let mut real_count = count;
    if found.len() < count {
        let mut search = Search::new(parametrization, options, &rational_roots, context)?;
        real_count = search.roots.real_count();
        if options.selection != Selection::Rational {
            found.extend(search.points(&found, context)?);
        }
    }
    for (variable, numerator) in parametrization.numerators.iter().enumerate() {
        if let Some(value) = constant_ratio(numerator, &parametrization.denominator) {
            let value = Rounded::of_fraction(value, options.digits);
            (found.iter_mut()).for_each(|point| point.coordinates[variable] = value.clone());
        }
    }
    Ok((found, real_count))
}

pub(super) fn sort(found: &mut [Found]) {
    found.sort_by(|a, b| {
        let keys = [a, b].map(|point| {
            point
                .coordinates
                .iter()
                .map(|c| (c.re.sort_key(), c.im.sort_key()))
        });
        let [first, second] = keys;
        b.is_real.cmp(&a.is_real).then_with(|| first.cmp(second))
    });
}

fn answer<F: Field>(
    mut found: Vec<Found>,
    [degree, count, real_count]: [usize; 3],
) -> Solutions<F> {
    sort(&mut found);
    let mut numbers = rustc_hash::FxHashMap::default();
    let point = |found: Found| Point {
        class: found.class.map(|piece| {
            let next = numbers.len() + 1;
            *numbers.entry(piece).or_insert(next)
        }),
        multiplicity: found.multiplicity,
        is_real: found.is_real,
        coordinates: found
            .coordinates
            .into_iter()
            .map(Rounded::into_coordinate)
            .collect(),
    };
    Solutions {
        real_count: Some(real_count),
        points: found.into_iter().map(point).collect(),
        ..Solutions::finite(degree.into(), count.into())
    }
}

/// The refinement of the points that are not rational.
struct Search<'a> {
    parametrization: &'a Parametrization,
    options: &'a Options,
    /// It observes the numerators, the denominator and, if some point is multiple, the derivative.
    roots: Roots,
    /// The indices of the roots that are not rational.
    irrational: Vec<usize>,
    /// The quotient of an observed numerator by the denominator, times this, is the coordinate.
    scales: Vec<Rational>,
}

impl<'a> Search<'a> {
    fn new(
        parametrization: &'a Parametrization,
        options: &'a Options,
        rational_roots: &[Rational],
        context: &Context,
    ) -> Result<Self> {
        let Parametrization {
            polynomial,
            denominator,
            numerators,
            degree,
            ..
        } = parametrization;
        let derivative = (*degree > polynomial.degree()).then(|| polynomial.derivative());
        let observed = numerators
            .iter()
            .chain([denominator])
            .map(|fraction| &fraction.0)
            .chain(&derivative);
        let roots = Roots::new(polynomial, observed, context)?;
        let rational: Vec<_> = rational_roots
            .iter()
            .filter_map(|root| roots.index_of(root))
            .collect();
        let irrational = (0..roots.len())
            .filter(|index| !rational.contains(index))
            .collect();
        let scales = numerators
            .iter()
            .map(|(_, divisor)| Rational::from_naturals_ref(&denominator.1, divisor))
            .collect();
        Ok(Self {
            parametrization,
            options,
            roots,
            irrational,
            scales,
        })
    }

    fn digit_bits(&self) -> i64 {
        (self.options.digits as f64 * std::f64::consts::LOG2_10).ceil() as i64 + GUARD_BITS
    }

    /// For each variable, at how many points that are not rational it is zero.
    fn zero_counts(&self, rational: &[Found], context: &Context) -> Result<Vec<usize>> {
        let Parametrization {
            polynomial,
            numerators,
            ..
        } = self.parametrization;
        let mut counts = Vec::new();
        for (variable, (numerator, _)) in numerators.iter().enumerate() {
            let everywhere = match numerator.coefficients() {
                [] => polynomial.degree(),
                _ => integer_gcd::gcd(polynomial, numerator, context)?[0].degree(),
            };
            let is_zero =
                |point: &&Found| point.coordinates[variable].rational == Some(Rational::ZERO);
            counts.push(everywhere - rational.iter().filter(is_zero).count());
        }
        Ok(counts)
    }

    fn points(&mut self, rational: &[Found], context: &Context) -> Result<Vec<Found>> {
        let (real_count, zero_counts) = (
            self.roots.real_count(),
            self.zero_counts(rational, context)?,
        );
        let is_wanted =
            |index: usize| index < real_count || self.options.selection == Selection::All;
        let mut bits = vec![0; self.roots.len()];
        for &index in self.irrational.iter().filter(|&&index| is_wanted(index)) {
            bits[index] = self.digit_bits() + 48;
        }
        loop {
            let values = self.roots.values(&bits, context)?;
            let mut vague = vec![false; values.len()];
            // A coordinate is zero where its disc holds 0, once no more discs do than there are zeros.
            for (variable, &zeros) in zero_counts
                .iter()
                .enumerate()
                .filter(|(_, zeros)| **zeros > 0)
            {
                let suspects = self
                    .irrational
                    .iter()
                    .filter(|&&index| values[index][variable].accuracy() < 1);
                if suspects
                    .clone()
                    .map(|&index| if index < real_count { 1 } else { 2 })
                    .sum::<usize>()
                    > zeros
                {
                    suspects.for_each(|&index| vague[index] = true);
                }
            }
            let mut points = Vec::new();
            for &index in self.irrational.iter().filter(|&&index| is_wanted(index)) {
                context.check()?;
                match self.round(&values[index], index < real_count, &zero_counts) {
                    Some(point) => points.push(point),
                    None => vague[index] = true,
                }
            }
            if !vague.contains(&true) {
                let conjugate = |point: &Found| Found {
                    coordinates: point.coordinates.iter().map(Rounded::conjugate).collect(),
                    ..*point
                };
                let conjugates: Vec<_> = points
                    .iter()
                    .filter(|point| !point.is_real)
                    .map(conjugate)
                    .collect();
                return Ok([points, conjugates].concat());
            }
            bits.iter_mut()
                .zip(vague)
                .filter(|(_, vague)| *vague)
                .for_each(|(bits, _)| *bits += 64.max(*bits / 2));
        }
    }

    /// The point with these observed values, if they are accurate enough.
    fn round(&self, values: &[Ball], is_real: bool, zero_counts: &[usize]) -> Option<Found> {
        let (numerators, rest) = values.split_at(self.scales.len());
        let (digits, bits) = (self.options.digits, self.digit_bits());
        let mut coordinates = Vec::new();
        let mut shows_imaginary = false;
        for ((numerator, scale), &zeros) in numerators.iter().zip(&self.scales).zip(zero_counts) {
            if zeros > 0 && numerator.accuracy() < 1 {
                coordinates.push(Rounded::of_fraction(Rational::ZERO, digits));
                continue;
            }
            let value = scaled_quotient(numerator, &rest[0], scale)
                .filter(|value| value.accuracy() >= bits)?;
            let [re, im] = value.parts().map(|part| match part.accuracy() {
                ..1 => Some(Decimal::ZERO),
                accuracy => (accuracy >= bits)
                    .then(|| Decimal::new(&part.center.real_fraction(), false, digits)),
            });
            shows_imaginary |= value.parts()[1].accuracy() >= 1;
            coordinates.push(Rounded {
                re: re?,
                im: im?,
                rational: None,
                disc: Some(value),
                root: None,
                closed_form: None,
            });
        }
        let multiplicity = match rest.get(1) {
            None => 1,
            Some(slope) => {
                let Parametrization {
                    polynomial,
                    denominator,
                    ..
                } = self.parametrization;
                let scale = Rational::from(polynomial.leading()) / Rational::from(&denominator.1);
                let value =
                    scaled_quotient(&rest[0], slope, &scale).filter(|value| value.radius < -1)?;
                u64::try_from(&value.center.rounded(0).re).ok()?
            }
        };
        (is_real || shows_imaginary).then_some(Found {
            multiplicity,
            is_real,
            class: None,
            coordinates,
        })
    }
}

fn scaled_quotient(top: &Ball, bottom: &Ball, scale: &Rational) -> Option<Ball> {
    top.scale(&big::numerator(scale))
        .div(&bottom.scale(&scale.denominator_ref().into()))
}
