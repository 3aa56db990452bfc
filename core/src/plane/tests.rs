use std::f64::consts::TAU;

use num_rational::BigRational;
use rand::Rng;

use super::trace::{CELLS, deviation};
use super::*;
use crate::Context;
use crate::algebra::field::Field;
use crate::testing::{dp_ring, poly, random, random_poly};

fn curve(text: &str) -> Curve {
    let ring = dp_ring(0, "xy");
    Curve::new(&ring, &poly(&ring, text), [0, 1], &Context::new()).unwrap()
}

fn whole(n: i64) -> BigRational {
    BigRational::from_integer(n.into())
}

/// In the square from -2 to 2.
fn traced(curve: &Curve) -> Trace {
    let window = Window::new([-2, 2].map(whole), [-2, 2].map(whole)).unwrap();
    curve.trace(&window, &Context::new()).unwrap()
}

/// The distance from a point of that square to the nearest path, in cells.
fn gap(trace: &Trace, point: [f64; 2]) -> f64 {
    let place = point.map(|c| (c + 2.0) / 4.0);
    let segments = trace.paths.iter().flat_map(|path| path.windows(2));
    let gaps = segments.map(|ends| deviation(place, [ends[0], ends[1]]));
    gaps.fold(f64::INFINITY, f64::min) * CELLS as f64
}

#[test]
fn a_repeated_circle_is_one_closed_path() {
    let trace = traced(&curve("x2+y2-1 * x2+y2-1"));
    let [path] = &trace.paths[..] else {
        panic!("{trace:?}")
    };
    assert!(trace.dots.is_empty() && path.first() == path.last());
    assert!(
        path.iter()
            .all(|[x, y]| ((x - 0.5).hypot(y - 0.5) - 0.25).abs() < 1e-8)
    );
    for angle in (0..100).map(|k| TAU * f64::from(k) / 100.0) {
        assert!(gap(&trace, [angle.cos(), angle.sin()]) < 0.1);
    }
}

#[test]
fn isolated_points_and_tiny_ovals_are_dots() {
    for text in [
        "x2+y2",
        "y2-x3+x2",
        "x2+y2-1/1000000000000",
        "x2+y2-1/100000",
        "x4+y6",
    ] {
        let dots = traced(&curve(text)).dots;
        assert!(
            matches!(dots[..], [[x, y]] if (x - 0.5).hypot(y - 0.5) < 1e-3),
            "{text}: {dots:?}"
        );
    }
    // (x²-2)² + y² has two irrational points.
    assert_eq!(traced(&curve("x4-4x2+4+y2")).dots.len(), 2);
}

#[test]
fn what_is_nearly_real_is_not_drawn() {
    for text in [
        "x2+y2+1/1000000000000000000000000",
        "y2+1/1000000000000000000000000",
        "3",
    ] {
        let trace = traced(&curve(text));
        assert!(trace.paths.is_empty() && trace.dots.is_empty(), "{text}");
    }
}

#[test]
fn paths_reach_singular_points() {
    for text in ["y2-x3", "y2-x3-x2", "y2-x5", "y2-x4+x6", "xy", "x3+y3-3xy"] {
        let trace = traced(&curve(text));
        assert!(
            trace.dots.is_empty() && gap(&trace, [0.0, 0.0]) < 1.5,
            "{text}"
        );
    }
}

#[test]
fn a_thin_oval_is_drawn_along_its_length() {
    let trace = traced(&curve("x2+1000000000000y2-1"));
    assert!((-10..=10).all(|k| gap(&trace, [f64::from(k) / 10.0, 0.0]) < 1.5));
}

#[test]
fn random_curves_pass_through_their_given_points() {
    let (ring, context) = (dp_ring(0, "xy"), Context::new());
    for seed in 0..12 {
        let mut random = random(seed);
        let point = [0; 2].map(|_| random.random_range(-19..20));
        let tenths =
            point.map(|n| ring.constant(ring.field().rational(&(whole(n) / whole(10))).unwrap()));
        let f = ring.add(&random_poly(&ring, 6, 4, &mut random), &poly(&ring, "y5"));
        let f = ring.sub(&f, &ring.map(&f, &tenths, &context).unwrap());
        let trace = traced(&Curve::new(&ring, &f, [0, 1], &context).unwrap());
        assert!(
            gap(&trace, point.map(|n| n as f64 / 10.0)) < 1.5,
            "seed {seed}"
        );
    }
}

#[test]
fn the_chosen_window_fits_the_curve_wherever_it_is() {
    let context = Context::new();
    for text in [
        "x2+y2-1/1000000000000",
        "x2+1000000y2-1",
        // A unit circle around (10^20, 0).
        "x2-200000000000000000000x+y2+9999999999999999999999999999999999999999",
        "x+y-1000",
        "xy-1000000",
        "y-x2",
    ] {
        let curves = [curve(text)];
        let window = Window::around(&curves, &[], &context).unwrap();
        let corners = curves[0].trace(&window, &context).unwrap().paths.concat();
        let heights = corners.iter().map(|corner| corner[1]);
        let height = heights.clone().fold(0.0, f64::max) - heights.fold(1.0, f64::min);
        assert!(height > 0.4, "{text}: {window:?}");
    }
}

#[test]
fn the_chosen_window_holds_a_distant_isolated_point() {
    let window =
        Window::around(&[curve("x2+y2-1 * x2-100x+2500+y2")], &[], &Context::new()).unwrap();
    assert!(
        [-1, 50]
            .iter()
            .all(|&x| window.place(&[x, 0].map(whole)).is_some())
    );
}
