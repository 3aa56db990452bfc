//! Solving over a finite field: the points in it, and the others by their prime ideals.

use rand::Rng;

use super::{Class, Coordinate, Options, Point, Selection, Solutions};
use crate::algebra::factor::univariate;
use crate::algebra::field::{Field, FieldKind, PrimeField};
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::arith::Modulus;
use crate::arith::big;
use crate::decompose::points;
use crate::groebner::traced::ModularBasis;
use crate::groebner::{System, relations};
use crate::ideal::Ideal;
use crate::zerodim::Rur;
use crate::{Context, Error, Result};

pub(super) fn solutions<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    refuse_real(options)?;
    let ring = ideal.ring();
    if let FieldKind::SmallPrime(modulus) = ring.field().kind()
        && let Some(solutions) = by_separating_form(ideal, modulus, options, context)?
    {
        return Ok(solutions);
    }
    let basis = ideal.any_basis(context)?;
    let free = basis.staircase().independent_variables(context)?;
    if free.as_ref().is_none_or(|free| !free.is_empty()) {
        return Ok(Solutions::without_points(free, false));
    }
    let lex = MonomialOrder::lex(ring.variable_count());
    let mut classes = Vec::new();
    for part in points::components(&basis, &lex, context)? {
        let size = part.prime.degree(context)?;
        classes.push(Class {
            size,
            multiplicity: (part.primary().degree(context)? / size) as u64,
            equations: part.prime.iter().map(|f| ring.adopt(&f)).collect(),
        });
    }
    Ok(from_classes(ring, classes, options))
}

pub(super) fn refuse_real(options: &Options) -> Result<()> {
    match options.selection {
        Selection::Real => Err(Error::Invalid(
            "only a system over Q has real points".into(),
        )),
        _ => Ok(()),
    }
}

/// The usual case, in which the points are simple and a linear form separates them. It takes
/// time about quadratic in the degree for each dense row of the form's matrix.
fn by_separating_form<F: Field>(
    ideal: &Ideal<F>,
    modulus: Modulus,
    options: &Options,
    context: &Context,
) -> Result<Option<Solutions<F>>> {
    let (ring, count) = (ideal.ring(), ideal.ring().variable_count());
    let graded = ring.reordered(MonomialOrder::degrevlex(count));
    let generators: Vec<_> = ideal.generators().iter().map(|f| graded.adopt(f)).collect();
    let system = System::new(&graded, &generators)?;
    let mut basis = ModularBasis::new(&system, modulus, context)?;
    let free = basis.staircase().independent_variables(context)?;
    if free.as_ref().is_none_or(|free| !free.is_empty()) {
        return Ok(Some(Solutions::without_points(free, false)));
    }
    let (mut quotient, mut random) = (basis.quotient(context)?, context.random(&system));
    let last: Vec<_> = (1..=count).map(|v| i64::from(v == count)).collect();
    let generic = (0..count).map(|_| random.random_range(1..1 << 30));
    for form in [last, generic.collect()] {
        if let Some(rur) = Rur::of_simple_points(&mut quotient, &form, &mut random, context)? {
            let field = PrimeField::new(modulus);
            // The points are simple, so they are counted without finding those outside the field.
            let wanted = match options.selection {
                Selection::Rational => univariate::linear_part(&field, &rur.polynomial, context)?,
                _ => rur.polynomial.clone(),
            };
            let classes = factor_classes(ring, &field, &rur, &wanted, context)?;
            let count = Some(rur.polynomial.degree().into());
            return Ok(Some(Solutions {
                degree: count.clone(),
                count,
                ..from_classes(ring, classes, options)
            }));
        }
    }
    Ok(None)
}

/// The classes of the points at the roots of `divisor`, which divides the representation's polynomial.
fn factor_classes<F: Field>(
    ring: &Ring<F>,
    field: &PrimeField,
    rur: &Rur<PrimeField>,
    divisor: &UniPoly<PrimeField>,
    context: &Context,
) -> Result<Vec<Class<F>>> {
    let (line, count) = (UniRing(field), ring.variable_count());
    let lex = Ring::anonymous(*field, MonomialOrder::lex(count));
    let places: Vec<_> = (0..count).map(Some).collect();
    let mut classes = Vec::new();
    for (factor, _) in univariate::factorize(field, divisor, context)? {
        let denominator = line.rem(&rur.denominator, &factor)?;
        let (_, inverse) = line.half_bezout(&denominator, &factor, context)?;
        let coordinate = |g| line.mul_mod(&line.rem(g, &factor)?, &inverse, &factor);
        let coordinates: Vec<_> = (rur.numerators.iter().map(coordinate)).collect::<Result<_>>()?;
        let equations = lex_basis(&lex, &factor, &coordinates, context)?;
        let equations = equations.iter().map(|f| ring.import(&lex, f, &places));
        classes.push(Class {
            size: factor.degree(),
            multiplicity: 1,
            equations: equations.collect::<Result<_>>()?,
        });
    }
    Ok(classes)
}

/// The equations of the points that have these coordinates at the roots of `polynomial`.
fn lex_basis<F: Field>(
    lex: &Ring<F>,
    polynomial: &UniPoly<F>,
    coordinates: &[UniPoly<F>],
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    let (line, last) = (UniRing(lex.field()), coordinates.len() - 1);
    if coordinates[last] == line.variable() {
        let sparse = |f| line.sparsify(f, lex, last);
        let linear = (0..last).rev();
        let linear = linear.map(|v| lex.sub(&lex.variable(v), &sparse(&coordinates[v])));
        return Ok([sparse(polynomial)].into_iter().chain(linear).collect());
    }
    let vector = |f| line.padded(&f, polynomial.degree());
    let multiply = |variable: usize, v: &[F::Elem]| {
        let element = line.poly(v.iter().cloned());
        (line.mul_mod(&element, &coordinates[variable], polynomial)).map(vector)
    };
    let one = vector(line.one());
    let basis = relations(lex, Span::new(line.0), &one, multiply, context)?;
    Ok(basis.polys().to_vec())
}

/// The answer with these classes, whose equations are lexicographic bases. Those of one
/// point become points.
pub(super) fn from_classes<F: Field>(
    ring: &Ring<F>,
    classes: Vec<Class<F>>,
    options: &Options,
) -> Solutions<F> {
    let field = ring.field();
    let count: usize = classes.iter().map(|class| class.size).sum();
    let degree = classes.iter().map(|c| c.size as u64 * c.multiplicity);
    let answer = Solutions::finite(degree.sum::<u64>().into(), count.into());
    let (rational, mut classes): (Vec<_>, Vec<_>) = classes.into_iter().partition(|c| c.size == 1);
    let coordinate = |equation: &Poly<F>| {
        let equation = ring.monic(equation);
        let constant = equation.terms().get(1);
        let value = constant.map_or_else(|| field.zero(), |term| field.neg(&term.1));
        let mut text = String::new();
        field.write(&mut text, &value);
        Coordinate {
            re: text.clone(),
            im: "0".into(),
            radius: "0".into(),
            rational: field.lift(&value).as_ref().map(big::to_ratio),
            exact: Some(text),
            ..Coordinate::default()
        }
    };
    let point = |class: &Class<F>| Point {
        multiplicity: class.multiplicity,
        is_real: false,
        class: None,
        coordinates: class.equations.iter().rev().map(coordinate).collect(),
    };
    let mut points: Vec<_> = rational.iter().map(point).collect();
    sort_points(&mut points);
    classes.retain(|_| options.selection == Selection::All);
    classes.sort_by_cached_key(|class| {
        let terms = class.equations.iter().flat_map(Poly::terms);
        let terms = terms.map(|(m, c)| (m.exponents().to_vec(), univariate::sort_key(field, c)));
        (class.size, terms.collect::<Vec<_>>())
    });
    Solutions {
        points,
        classes,
        ..answer
    }
}

/// Orders points whose coordinates are no complex numbers: residues by value, and others by text.
pub(super) fn sort_points(points: &mut [Point]) {
    points.sort_by_cached_key(|point| {
        let key = |c: &Coordinate| (c.rational.is_none(), c.rational.clone(), c.re.clone());
        point.coordinates.iter().map(key).collect::<Vec<_>>()
    });
}
