//! Solving over Q(a). The generator becomes one more unknown with its minimal polynomial, and the
//! solutions over Q in which it has the chosen value are kept.

use super::{Coordinate, Options, Selection, Solutions, points_of, sort_points};
use crate::algebra::algebraic::AlgebraicNumber;
use crate::algebra::extension::Extension;
use crate::algebra::field::{Dynamic, Field};
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::groebner::flattened;
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

/// The generator has its [usual value](crate::field::AnyField::complex_generator).
pub(super) fn solutions<F: Field>(
    ideal: &Ideal<F>,
    extension: &Extension,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let generator = extension.to_any().complex_generator(context)?;
    let generator = generator.ok_or_else(|| Error::Invalid("this is not a number field".into()))?;
    solutions_at(ideal, extension, &generator, options, context)
}

/// The solutions when the generator stands for this root of its minimal polynomial.
pub(super) fn solutions_at<F: Field>(
    ideal: &Ideal<F>,
    extension: &Extension,
    generator: &AlgebraicNumber,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let mut answer = all_points(ideal, extension, generator, options.digits, context)?;
    match options.selection {
        Selection::Real => answer.points.retain(|point| point.is_real),
        Selection::Rational if answer.dimension == Some(0) => {
            answer.points.clear();
            for part in ideal.in_plain_ring().primary_decomposition(context)? {
                if part.prime.any_basis(context)?.degree(context)? == 1 {
                    let found =
                        all_points(&part.primary, extension, generator, options.digits, context)?;
                    answer.points.extend(found.points);
                }
            }
            sort_points(&mut answer.points, context)?;
        }
        _ => {}
    }
    answer.generator = Some(Coordinate::of(generator, options.digits, context)?);
    Ok(answer)
}

fn all_points<F: Field>(
    ideal: &Ideal<F>,
    extension: &Extension,
    generator: &AlgebraicNumber,
    digits: usize,
    context: &Context,
) -> Result<Solutions<F>> {
    let order = MonomialOrder::degrevlex(ideal.ring().variable_count() + 1);
    let ring = Ring::anonymous(extension.base().clone(), order);
    let generators = flattened(
        extension,
        &ring,
        ideal.recast(extension.to_any()).generators(),
    )?;
    let options = Options {
        digits,
        ..Options::default()
    };
    let whole = points_of(&Ideal::new(ring, generators), &options, context)?;
    if whole.dimension != Some(0) {
        let free = whole.dimension.map(|_| whole.free_variables);
        return Ok(Solutions::without_points(free, true));
    }
    let conjugates = generator.conjugates(context)?;
    let chosen = generator.place_among(&conjugates, context)?;
    let mut points = Vec::new();
    for mut point in whole.points {
        if let Some(last) = point.coordinates.pop().as_ref().and_then(Coordinate::value)
            && last.place_among(&conjugates, context)? == chosen
        {
            point.is_real = point.coordinates.iter().all(|c| c.im == "0");
            point.class = None;
            points.push(point);
        }
    }
    points.sort_by_key(|point| !point.is_real);
    let degree: u64 = points.iter().map(|point| point.multiplicity).sum();
    let answer = Solutions::finite(degree.into(), points.len().into());
    Ok(Solutions {
        real_count: Some(points.iter().filter(|point| point.is_real).count()),
        points,
        ..answer
    })
}
