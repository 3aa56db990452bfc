//! Solving over Q(a). The generator becomes one more unknown with its minimal polynomial, and the
//! solutions over Q in which it has the chosen value are kept.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed};

use super::{Coordinate, MOST_DIGITS, Options, Point, Selection, Solutions, points_of};
use crate::algebra::extension::Extension;
use crate::algebra::field::{AnyField, Dynamic, Field};
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::algebra::univariate::UniRing;
use crate::groebner::flattened;
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

/// The generator is the largest real root, or else the last root by real and imaginary part.
pub(super) fn solutions<F: Field>(
    ideal: &Ideal<F>,
    extension: &Extension,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let ring = rational_ring(extension, ideal.ring().variable_count() + 1);
    let generators = flattened(
        extension,
        &ring,
        ideal.recast(extension.to_any()).generators(),
    )?;
    let flat = Ideal::new(ring, generators);
    let mut all = Options {
        selection: Selection::All,
        ..*options
    };
    let mut answer = loop {
        if let Some(answer) = at_generator(&flat, extension, &all, context)? {
            break answer;
        }
        all.digits *= 2;
        if all.digits > MOST_DIGITS {
            return Err(Error::Limit(format!(
                "{MOST_DIGITS} digits do not tell the roots apart"
            )));
        }
    };
    match options.selection {
        Selection::Real => answer.points.retain(|point| point.is_real),
        Selection::Rational if answer.dimension == Some(0) => {
            answer.points.clear();
            for part in ideal.in_plain_ring().primary_decomposition(context)? {
                if part.prime.any_basis(context)?.degree(context)? == 1 {
                    answer
                        .points
                        .extend(solutions(&part.primary, extension, &all, context)?.points);
                }
            }
        }
        _ => {}
    }
    Ok(answer)
}

fn rational_ring(extension: &Extension, variable_count: usize) -> Ring<AnyField> {
    Ring::anonymous(
        extension.base().clone(),
        MonomialOrder::degrevlex(variable_count),
    )
}

/// `None` if there are too few digits to match the points for certain.
fn at_generator<F: Field>(
    flat: &Ideal<AnyField>,
    extension: &Extension,
    options: &Options,
    context: &Context,
) -> Result<Option<Solutions<F>>> {
    let (count, line) = (
        flat.ring().variable_count() - 1,
        rational_ring(extension, 1),
    );
    let minimal = UniRing(line.field()).sparsify(extension.modulus(), &line, 0);
    let roots = points_of(&Ideal::new(line, vec![minimal]), options, context)?.points;
    let chosen = roots
        .iter()
        .rposition(|root| root.is_real)
        .unwrap_or(roots.len() - 1);
    let generator = Some(roots[chosen].coordinates[0].clone());
    let whole = points_of(flat, options, context)?;
    if whole.dimension != Some(0) {
        let free = whole.dimension.map(|_| whole.free_variables);
        return Ok(Some(Solutions {
            generator,
            ..Solutions::without_points(free, true)
        }));
    }
    let mut points = Vec::new();
    for mut point in whole.points {
        match sole_match(&point.coordinates.split_off(count), &roots) {
            None => return Ok(None),
            Some(root) => points.extend((root == chosen).then_some(point)),
        }
    }
    // Beside a generator that is not real, only the system without it decides what is.
    let may_be_real = |point: &Point| {
        !point.is_real && (point.coordinates.iter()).all(|c| exact(&c.im).abs() <= exact(&c.radius))
    };
    if !roots[chosen].is_real && points.iter().any(may_be_real) {
        let empty = Ideal::new(rational_ring(extension, count), Vec::new());
        let shadow = empty.plus(flat.eliminated(&[count], context)?.generators());
        let images = points_of(&shadow, options, context)?.points;
        for point in points.iter_mut().filter(|point| may_be_real(point)) {
            let Some(image) = sole_match(&point.coordinates, &images) else {
                return Ok(None);
            };
            *point = Point {
                multiplicity: point.multiplicity,
                ..images[image].clone()
            };
        }
    }
    points.iter_mut().for_each(|point| point.class = None);
    points.sort_by_key(|point| !point.is_real);
    let degree: u64 = points.iter().map(|point| point.multiplicity).sum();
    let answer = Solutions::finite(degree.into(), points.len().into());
    let real_count = Some(points.iter().filter(|point| point.is_real).count());
    Ok(Some(Solutions {
        real_count,
        points,
        generator,
        ..answer
    }))
}

/// The one candidate whose discs all meet those of the coordinates.
fn sole_match(coordinates: &[Coordinate], candidates: &[Point]) -> Option<usize> {
    let meet = |(a, b): (&Coordinate, &Coordinate)| {
        let [re, im] = [exact(&a.re) - exact(&b.re), exact(&a.im) - exact(&b.im)];
        let reach = exact(&a.radius) + exact(&b.radius);
        &re * &re + &im * &im <= &reach * &reach
    };
    let fits = |&at: &usize| {
        coordinates
            .iter()
            .zip(&candidates[at].coordinates)
            .all(meet)
    };
    let mut matches = (0..candidates.len()).filter(fits);
    matches.next().filter(|_| matches.next().is_none())
}

/// The value of a decimal of a [`Coordinate`].
fn exact(decimal: &str) -> BigRational {
    let (mantissa, exponent) = decimal.split_once('e').unwrap_or((decimal, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits: BigInt = format!("{whole}{fraction}").parse().unwrap_or_default();
    let exponent = exponent.parse::<i64>().unwrap_or(0) - fraction.len() as i64;
    BigRational::from(digits) * Pow::pow(BigRational::from(BigInt::from(10)), exponent)
}
