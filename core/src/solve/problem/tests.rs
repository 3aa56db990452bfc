use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use rand::Rng;

use super::{Comparison, Expression, Poly, Problem};
use crate::algebra::algebraic::AlgebraicNumber;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::Ring;
use crate::solve::{Options, Point, Solutions};
use crate::testing::{dp_ring, fields, ideal_of_points, poly, random, random_poly};
use crate::{Context, Error};

const COMPARISONS: [Comparison; 5] = [
    Comparison::NotEqual,
    Comparison::Less,
    Comparison::LessOrEqual,
    Comparison::Greater,
    Comparison::GreaterOrEqual,
];

fn zero() -> Expression {
    Poly::zero().into()
}

fn equate(problem: &mut Problem, left: Expression, right: Expression) {
    (problem.require(left, Comparison::Equal, right, &Context::new())).unwrap();
}

fn solved(problem: &Problem) -> Solutions<AnyField> {
    let answer = problem.solve(&Options::default(), &Context::new());
    answer.unwrap().solutions
}

fn value_at(ring: &Ring<AnyField>, f: &Poly, point: &[i64]) -> Poly {
    let images = point
        .iter()
        .map(|&c| ring.constant(ring.field().integer(c)));
    ring.map(f, &Vec::from_iter(images), &Context::new())
        .unwrap()
}

fn fraction_at(ring: &Ring<AnyField>, f: &Poly, point: &[i64]) -> BigRational {
    let value = value_at(ring, f, point);
    let fraction = value
        .leading_coefficient()
        .and_then(|c| ring.field().to_rational(c));
    fraction.unwrap_or_default()
}

fn integer_points(points: &[Point]) -> Vec<(Vec<i64>, u64)> {
    let integer = |c: &crate::solve::Coordinate| c.exact.as_ref().unwrap().parse().unwrap();
    let read = |point: &Point| {
        (
            point.coordinates.iter().map(integer).collect(),
            point.multiplicity,
        )
    };
    points.iter().map(read).collect()
}

/// A random polynomial that is not constant, and half the time vanishes at a planted point.
fn through_a_point(
    ring: &Ring<AnyField>,
    points: &[(Vec<i64>, u64)],
    random: &mut impl Rng,
    seed: u64,
) -> Poly {
    let f = random_poly(ring, 3, 2, &mut crate::testing::random(seed));
    let f = if f.is_constant() { ring.variable(0) } else { f };
    match points.get(random.random_range(0..2 * points.len())) {
        Some((point, _)) => ring.sub(&f, &value_at(ring, &f, point)),
        None => f,
    }
}

#[test]
fn exactly_the_planted_points_survive_that_meet_random_conditions() {
    let (ring, context) = (dp_ring(0, "xy"), &Context::new());
    let (mut kept, mut lost) = (0, 0);
    for seed in 0..40 {
        let random = &mut random(seed);
        let (ideal, mut points) = ideal_of_points(&ring, random);
        let (planted, mut problem) = (points.clone(), Problem::new(ring.clone()));
        for f in ideal.generators() {
            equate(&mut problem, f.clone().into(), zero());
        }
        for round in 0..random.random_range(1..=2) {
            let [top, bottom] = [0, 1]
                .map(|k| through_a_point(&ring, &planted, random, 100 * seed + 2 * round + k));
            let comparison = COMPARISONS[random.random_range(0..COMPARISONS.len())];
            let inverse = problem.inverse(bottom.clone().into(), context).unwrap();
            let quotient = problem.mul(top.clone().into(), inverse, context).unwrap();
            problem
                .require(quotient, comparison, zero(), context)
                .unwrap();
            points.retain(|(point, _)| {
                let [top, bottom] = [&top, &bottom].map(|f| fraction_at(&ring, f, point));
                let product = top * &bottom;
                !bottom.is_zero()
                    && match comparison {
                        Comparison::NotEqual => !product.is_zero(),
                        Comparison::Less => product.is_negative(),
                        Comparison::LessOrEqual => !product.is_positive(),
                        Comparison::Greater => product.is_positive(),
                        _ => !product.is_negative(),
                    }
            });
        }
        let found = solved(&problem);
        assert_eq!(integer_points(&found.points), points, "seed {seed}");
        let degree: u64 = points.iter().map(|point| point.1).sum();
        assert_eq!(found.degree, Some(degree.into()), "seed {seed}");
        assert_eq!(found.count, Some(points.len().into()), "seed {seed}");
        assert_eq!(found.real_count, Some(points.len()), "seed {seed}");
        (kept, lost) = (kept + points.len(), lost + planted.len() - points.len());
    }
    assert!(
        kept > 30 && lost > 30,
        "{kept} points were kept, and {lost} lost"
    );
}

#[test]
fn a_denominator_takes_away_its_curve_and_its_points_over_every_field() {
    let context = &Context::new();
    // In characteristic 2 and 3, the planted points would not be distinct.
    for field in fields()
        .into_iter()
        .filter(|field| !(2..=3).contains(&field.characteristic()))
    {
        let ring = Ring::with_variables(field.clone(), &["x", "y"]).unwrap();
        for seed in 0..3 {
            let random = &mut random(seed);
            let (ideal, mut points) = ideal_of_points(&ring, random);
            let curve = through_a_point(&ring, &points, random, seed + 7);
            let mut problem = Problem::new(ring.clone());
            for f in ideal.generators() {
                equate(
                    &mut problem,
                    ring.mul(f, &curve, context).unwrap().into(),
                    zero(),
                );
            }
            problem.inverse(curve.clone().into(), context).unwrap();
            points.retain(|(point, _)| !value_at(&ring, &curve, point).is_zero());
            let found = solved(&problem);
            let degree: u64 = points.iter().map(|point| point.1).sum();
            let counts = [degree.into(), BigInt::from(points.len())].map(Some);
            assert_eq!(
                [found.degree, found.count],
                counts,
                "{field:?}, seed {seed}"
            );
            assert!(
                found
                    .points
                    .iter()
                    .all(|point| point.coordinates.len() == 2)
            );
            assert!(found.classes.iter().all(|class| class.equations.len() == 2));
        }
    }
}

#[test]
fn signs_are_exact_where_digits_cannot_tell() {
    let (ring, context) = (dp_ring(0, "xy"), &Context::new());
    let tiny = format!("1/1{}", "0".repeat(80));
    for (condition, comparison, count) in [
        ("x2y2-6".to_string(), Comparison::GreaterOrEqual, 4),
        ("x2y2-6".to_string(), Comparison::Greater, 0),
        (format!("x2y2-6+{tiny}"), Comparison::Greater, 4),
        (format!("x2y2-6-{tiny}"), Comparison::GreaterOrEqual, 0),
    ] {
        let mut problem = Problem::new(ring.clone());
        equate(&mut problem, poly(&ring, "x2-2").into(), zero());
        equate(&mut problem, poly(&ring, "y2-3").into(), zero());
        (problem.require(poly(&ring, &condition).into(), comparison, zero(), context)).unwrap();
        assert_eq!(
            solved(&problem).points.len(),
            count,
            "{condition} {comparison:?}"
        );
    }
}

#[test]
fn constants_are_their_principal_roots_in_one_field() {
    let (ring, context) = (dp_ring(0, "x"), &Context::new());
    for seed in 0..12 {
        let random = &mut random(seed);
        let (mut problem, mut summands) = (Problem::new(ring.clone()), Vec::new());
        let mut expected = AlgebraicNumber::from(0);
        for index in [2, 2, 2 + seed as u32 % 2] {
            let radicand = [-3, -1, 2, 3, 6, 8][random.random_range(0..6)];
            let base = ring.constant(ring.field().integer(radicand)).into();
            summands.push(
                problem
                    .pow(base, (1, i64::from(index)).into(), context)
                    .unwrap(),
            );
            let root = AlgebraicNumber::from(radicand)
                .root(index, context)
                .unwrap();
            expected = expected.add(&root, context).unwrap();
        }
        let sum = problem.sum(summands);
        equate(&mut problem, ring.variable(0).into(), sum);
        let found = solved(&problem);
        let [point] = &found.points[..] else {
            panic!("seed {seed}: {found:?}");
        };
        let value = point.coordinates[0].value().unwrap();
        assert!(value.equals(&expected, context).unwrap(), "seed {seed}");
        assert!(found.generator.is_none() && found.degree == Some(1.into()));
    }
}

#[test]
fn planted_angles_come_back_as_their_multiples_of_pi() {
    let (ring, context) = (dp_ring(0, "t"), &Context::new());
    for (k, n, text) in [
        (0, 1, "0"),
        (1, 1, "pi"),
        (-1, 2, "-pi/2"),
        (2, 3, "2*pi/3"),
        (-5, 6, "-5*pi/6"),
        (3, 5, "3*pi/5"),
    ] {
        let mut problem = Problem::new(ring.clone());
        let (pi, multiple) = (problem.pi(), ring.parse(&format!("{k}/{n}")).unwrap());
        let angle = problem.mul(pi, multiple.into(), context).unwrap();
        for function in [Problem::cos, Problem::sin] {
            let [left, right] = [ring.variable(0).into(), angle.clone()]
                .map(|a| function(&mut problem, a, context).unwrap());
            equate(&mut problem, left, right);
        }
        let found = solved(&problem);
        assert_eq!(found.points.len(), 1);
        let coordinate = &found.points[0].coordinates[0];
        assert_eq!(coordinate.exact.as_deref(), Some(text));
        let error = coordinate.re.parse::<f64>().unwrap()
            - std::f64::consts::PI * f64::from(k) / f64::from(n);
        assert!(error.abs() < 1e-9, "{coordinate:?}");
    }
}

#[test]
fn angles_have_all_their_digits() {
    let (ring, context) = (dp_ring(0, "t"), &Context::new());
    let angles = |sine: &str, digits| {
        let mut problem = Problem::new(ring.clone());
        let left = problem.sin(ring.variable(0).into(), context).unwrap();
        equate(&mut problem, left, ring.parse(sine).unwrap().into());
        let options = Options {
            digits,
            ..Options::default()
        };
        let points = problem.solve(&options, context).unwrap().solutions.points;
        Vec::from_iter(
            points
                .into_iter()
                .map(|mut point| point.coordinates.remove(0)),
        )
    };
    assert_eq!(
        angles("0", 50)[1].re,
        "3.1415926535897932384626433832795028841971693993751"
    );
    // An angle just beside π is no multiple of it, and one just beside 0 keeps its digits.
    let near = angles(&format!("-1/1{}", "0".repeat(70)), 5);
    assert_eq!([&near[0].re, &near[1].re], ["-3.1416", "-1.0000e-70"]);
    assert!(near.iter().all(|angle| angle.exact.is_none()));
    for numerator in [-9, -4, 1, 7] {
        let found = angles(&format!("{numerator}/10"), 15);
        let principal = (f64::from(numerator) / 10.0).asin();
        let mut expected = [
            principal,
            std::f64::consts::PI.copysign(principal) - principal,
        ];
        expected.sort_by(f64::total_cmp);
        assert_eq!(found.len(), 2);
        for (angle, expected) in found.iter().zip(expected) {
            assert!(
                (angle.re.parse::<f64>().unwrap() - expected).abs() < 1e-13,
                "{angle:?}"
            );
        }
    }
}

#[test]
fn an_inequality_on_a_curve_is_refused() {
    let (ring, context) = (dp_ring(0, "xy"), &Context::new());
    let mut problem = Problem::new(ring.clone());
    equate(&mut problem, poly(&ring, "x2+y2-1").into(), zero());
    problem.require_positive().unwrap();
    let error = problem.solve(&Options::default(), context).unwrap_err();
    assert!(matches!(error, Error::Invalid(text) if text.contains("infinitely many")));
}
