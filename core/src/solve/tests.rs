use num_rational::BigRational;
use rand::Rng;

use super::*;
use crate::Certainty;
use crate::algebra::field::AnyField;
use crate::ideal::{cyclic, katsura};
use crate::testing::*;

fn solve_with(ideal: &Ideal<AnyField>, digits: usize, selection: Selection) -> Solutions<AnyField> {
    solve(
        ideal,
        &Options {
            digits,
            selection,
            ..Options::default()
        },
        &Context::new(),
    )
    .unwrap()
}

/// Each point as its multiplicity and its coordinates, to six digits.
fn table(names: &str, equations: &str) -> Vec<String> {
    let coordinate = |c: &Coordinate| match (&c.exact, &*c.im) {
        (Some(exact), _) if c.rational.is_some() => exact.clone(),
        (_, "0") => c.re.clone(),
        _ => format!("{}|{}", c.re, c.im),
    };
    let row = |p: &Point| {
        format!(
            "{}: {}",
            p.multiplicity,
            p.coordinates
                .iter()
                .map(coordinate)
                .collect::<Vec<_>>()
                .join(" ")
        )
    };
    solve_with(&ideal(&dp_ring(0, names), equations), 6, Selection::All)
        .points
        .iter()
        .map(row)
        .collect()
}

fn counts(solutions: &Solutions<AnyField>) -> [usize; 3] {
    let size = |n: &Option<num_bigint::BigInt>| n.as_ref().unwrap().try_into().unwrap();
    [
        size(&solutions.degree),
        size(&solutions.count),
        solutions.real_count.unwrap(),
    ]
}

#[test]
fn small_systems_have_their_known_points() {
    assert_eq!(
        table("xy", "x2-2y-5, y2-6"),
        [
            "1: -3.14626 2.44949",
            "1: -0.317837 -2.44949",
            "1: 0.317837 -2.44949",
            "1: 3.14626 2.44949"
        ]
    );
    assert_eq!(
        table("x", "x3-1 * x-1"),
        ["2: 1", "1: -0.500000|-0.866025", "1: -0.500000|0.866025"]
    );
    assert_eq!(table("xy", "x2, xy, y2"), ["3: 0 0"]);
    assert_eq!(
        table("xy", "x2+1 * x2+1, y3"),
        ["6: 0|-1.00000 0", "6: 0|1.00000 0"]
    );
    assert_eq!(
        table("xy", "xy, x2+y2-2"),
        [
            "1: -1.41421 0",
            "1: 0 -1.41421",
            "1: 0 1.41421",
            "1: 1.41421 0"
        ]
    );
}

#[test]
fn tiny_values_are_told_from_zero() {
    let tiny = format!("1/1{}", "0".repeat(200));
    assert_eq!(
        table("x", &format!("x2-2x+1+{tiny}")),
        ["1: 1.00000|-1.00000e-100", "1: 1.00000|1.00000e-100"]
    );
    assert_eq!(
        table("xy", &format!("y2-2 * y2-3, x-{tiny}y3+{tiny}y+{tiny}y")),
        [
            "1: -1.73205e-200 -1.73205",
            "1: 0 -1.41421",
            "1: 0 1.41421",
            "1: 1.73205e-200 1.73205"
        ]
    );
}

#[test]
fn many_digits_are_right() {
    let solutions = solve_with(&ideal(&dp_ring(0, "x"), "x2-2"), 1001, Selection::Real);
    let digits: num_bigint::BigInt = solutions.points[1].coordinates[0]
        .re
        .replace('.', "")
        .parse()
        .unwrap();
    let doubled_root = (num_bigint::BigInt::from(10).pow(2000) * 8u8).sqrt();
    assert_eq!(digits, (doubled_root + 1) / 2);
}

#[test]
fn empty_and_infinite_sets_are_answers() {
    let none = solve_with(&ideal(&dp_ring(0, "xy"), "x+y, x+y-1"), 10, Selection::All);
    assert_eq!((none.dimension, counts(&none)), (None, [0, 0, 0]));
    let plane = solve_with(&ideal(&dp_ring(0, "xyz"), "xz, xy"), 10, Selection::All);
    assert_eq!(
        (plane.dimension, plane.free_variables, plane.count),
        (Some(2), vec![1, 2], None)
    );
}

#[test]
fn classical_systems_have_their_known_counts() {
    let katsura = katsura(&dp_ring(0, "abcdefgh"), 8).unwrap();
    let real = solve_with(&katsura, 30, Selection::Real);
    assert_eq!(
        (counts(&real), real.points.len(), real.certainty),
        ([128, 128, 44], 44, Certainty::Probable)
    );
    let cyclic = cyclic(&dp_ring(0, "abcde"), 5).unwrap();
    let proved = solve(
        &cyclic,
        &Options::default(),
        &Context::new().with_certify(true),
    )
    .unwrap();
    assert_eq!(
        (counts(&proved), proved.points.len(), proved.certainty),
        ([70, 70, 10], 70, Certainty::Proved)
    );
}

/// A grid of fat points, sheared so that no variable separates them and nothing is triangular.
#[test]
fn a_large_grid_is_solved_in_parts() {
    // Proper colourings of a path: 3 * 2^5, each at the two points of a double and a simple root.
    let names = ["a", "b", "c", "d", "e", "f"];
    let colours = names.map(|v| format!("{v}3-1"));
    let edges = names
        .windows(2)
        .map(|e| format!("{0}2+{0}{1}+{1}2", e[0], e[1]));
    let equations: Vec<_> = colours
        .into_iter()
        .chain(edges)
        .chain(["t3-t2".into()])
        .collect();
    let system = ideal(&dp_ring(0, "abcdeft"), &equations.join(","));
    assert!(
        partition::parts(&system, &Context::new())
            .unwrap()
            .unwrap()
            .len()
            > 2
    );
    let found = solve_with(&system, 6, Selection::All);
    assert_eq!(counts(&found), [288, 192, 0]);
    for point in &found.points {
        let is_double = point.coordinates[6].re == "0";
        assert_eq!(point.multiplicity, 1 + u64::from(is_double));
    }
}

#[test]
fn grids_of_known_points_come_back_with_their_multiplicities() {
    let (ring, context) = (dp_ring(0, "xyz"), &Context::new());
    for seed in 0..30 {
        let random = &mut random(seed);
        let mut axis = || {
            (0..random.random_range(1..4))
                .map(|k| {
                    (
                        3 * k + random.random_range(-1..2),
                        random.random_range(1..2 + seed as u32 % 3),
                    )
                })
                .collect()
        };
        let axes: [Vec<(i64, u32)>; 3] = [axis(), axis(), axis()];
        let equation = |(axis, form): (&Vec<(i64, u32)>, &str)| {
            let factors = axis
                .iter()
                .flat_map(|(value, power)| vec![format!("{form}+{}", -value); *power as usize]);
            poly(&ring, &factors.collect::<Vec<_>>().join("*"))
        };
        let mut generators: Vec<_> = axes
            .iter()
            .zip(["x+y", "y-z", "2z"])
            .map(equation)
            .collect();
        generators[0] = ring.add(
            &generators[0],
            &ring
                .mul(&generators[1], &random_poly(&ring, 3, 1, random), context)
                .unwrap(),
        );
        let mut expected = Vec::new();
        for (&(a, i), &(b, j), &(c, k)) in axes[0]
            .iter()
            .flat_map(|a| axes[1].iter().map(move |b| (a, b)))
            .flat_map(|(a, b)| axes[2].iter().map(move |c| (a, b, c)))
        {
            let doubled = [2 * a - 2 * b - c, 2 * b + c, c];
            expected.push((
                doubled
                    .map(|n| Some(BigRational::new(n.into(), 2.into())))
                    .to_vec(),
                u64::from(i * j * k),
            ));
        }
        expected.sort();
        let solutions = solve_with(&Ideal::new(ring.clone(), generators), 10, Selection::All);
        let found = solutions.points.iter().map(|p| {
            (
                p.coordinates.iter().map(|c| c.rational.clone()).collect(),
                p.multiplicity,
            )
        });
        assert_eq!(found.collect::<Vec<(Vec<_>, _)>>(), expected, "seed {seed}");
    }
}

#[test]
fn finite_fields_list_their_points_and_classify_the_rest() {
    let summary = |p, names, equations| {
        let found = solve_with(&ideal(&dp_ring(p, names), equations), 6, Selection::All);
        let points = found.points.iter().map(|point| {
            let coordinates: Vec<_> = point.coordinates.iter().map(|c| &*c.re).collect();
            format!("{}x({})", point.multiplicity, coordinates.join(","))
        });
        let classes = (found.classes.iter()).map(|c| format!("{}x{}", c.multiplicity, c.size));
        points.chain(classes).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(summary(7, "u", "u3-1"), "1x(-3) 1x(1) 1x(2)");
    assert_eq!(summary(3, "uv", "u6+1, v3-u3-1"), "9x2");
    assert_eq!(summary(2, "xy", "x2+x+1, y2+y+1"), "1x2 1x2");
    assert_eq!(
        summary(2, "xy", "x2+x, y4+y2"),
        "2x(0,0) 2x(0,1) 2x(1,0) 2x(1,1)"
    );
    assert_eq!(
        summary(257, "uvw", "u2+v2+w2, u+v+w, u+vw"),
        "2x(0,0,0) 1x2"
    );
    assert_eq!(summary(5, "xy", "x, x+1"), "");
}

#[test]
fn classes_over_finite_fields_lie_on_the_system_and_fill_its_degree() {
    let context = &Context::new();
    for seed in 0..120 {
        let random = &mut random(seed);
        let p = [2, 3, 7, 32003, (1 << 61) - 1][seed as usize % 5];
        let (ring, lex) = (dp_ring(p, "xyz"), lp_ring(p, "xyz"));
        let equation = |lead| ring.add(&poly(&ring, lead), &random_poly(&ring, 3, 2, random));
        let system = Ideal::new(ring.clone(), ["x3", "y3", "z3"].map(equation).to_vec());
        let found = solve_with(&system, 6, Selection::All);
        assert_eq!(found.degree, Some(27.into()));
        let radical = system.radical(context).unwrap();
        assert_eq!(
            found.count,
            radical.vector_space_dimension(context).unwrap()
        );
        for class in &found.classes {
            let basis: Vec<_> = class.equations.iter().map(|f| lex.adopt(f)).collect();
            for f in system.generators() {
                assert!(
                    lex.reduce(&lex.adopt(f), &basis, context)
                        .unwrap()
                        .is_zero()
                );
            }
        }
        for point in &found.points {
            let value = |c: &Coordinate| poly(&ring, &c.re);
            let values: Vec<_> = point.coordinates.iter().map(value).collect();
            let vanishes = |f| ring.map(f, &values, context).unwrap().is_zero();
            assert!(system.generators().iter().all(vanishes));
        }
    }
}
