//! The named solvers, and exact answers.

use super::*;
use crate::algebra::field::AnyField;
use crate::testing::*;

/// The answer on which all solvers agree, whichever matrix the eigenvectors come from.
fn agreed(system: &Ideal<AnyField>) -> Solutions<AnyField> {
    let (options, context, ring) = (&Options::default(), &Context::new(), system.ring());
    let expected = solve(system, options, context).unwrap();
    let forms = [ring.variable(0), ring.one()];
    let eigen =
        [None, Some(&forms[0]), Some(&forms[1])].map(|f| stetter(system, f, options, context));
    let back = [trinks, kalkbrener].map(|solver| solver(system, options, context));
    for found in back.into_iter().chain(eigen) {
        let summary = |s: &Solutions<_>| format!("{:?}", (&s.classes, &s.degree, s.real_count));
        let found = found.unwrap();
        assert_eq!(found.points, expected.points);
        assert_eq!(summary(&found), summary(&expected));
    }
    expected
}

fn forms(names: &str, equations: &str) -> Vec<String> {
    let text = |c: &Coordinate| match (&c.exact, &c.root) {
        (Some(exact), _) => exact.clone(),
        (_, Some(root)) => format!("root {} of {:?}", root.number, root.polynomial),
        _ => c.re.clone(),
    };
    let row = |p: &Point| {
        p.coordinates
            .iter()
            .map(text)
            .collect::<Vec<_>>()
            .join(", ")
    };
    agreed(&ideal(&dp_ring(0, names), equations))
        .points
        .iter()
        .map(row)
        .collect()
}

#[test]
fn the_points_of_the_survey_and_the_lecture() {
    let expected = [
        "-sqrt(2)-sqrt(3), sqrt(6)",
        "sqrt(2)-sqrt(3), -sqrt(6)",
        "-sqrt(2)+sqrt(3), -sqrt(6)",
        "sqrt(2)+sqrt(3), sqrt(6)",
    ];
    assert_eq!(forms("xy", SURVEY_PRIME), expected);
    assert_eq!(forms("xy", SURVEY_PRIMARY), expected);
    let primary = agreed(&ideal(&lp_ring(0, "xy"), SURVEY_PRIMARY));
    assert!(
        primary
            .points
            .iter()
            .all(|p| (p.multiplicity, p.class) == (3, Some(1)))
    );
    assert_eq!(forms("xy", "x2-x, xy, y2-y"), ["0, 0", "0, 1", "1, 0"]);
    let expected = ["2, -sqrt(2)", "2, sqrt(2)", "3, -sqrt(3)", "3, sqrt(3)"];
    assert_eq!(forms("xy", "x2-5x+6, y2-x"), expected);
    assert_eq!(
        forms("xy", "x2-1, y2-1, x-1 * y-1"),
        ["-1, 1", "1, -1", "1, 1"]
    );
    assert_eq!(forms("xy", "x2-1, xy-1"), ["-1, -1", "1, 1"]);
    assert!(forms("xy", "x, x-1").is_empty());
}

#[test]
fn square_roots_are_written_out_and_other_roots_numbered() {
    let last = |equation| forms("x", equation).pop().unwrap();
    assert_eq!(forms("x", "x2-x-1"), ["(1-sqrt(5))/2", "(1+sqrt(5))/2"]);
    assert_eq!(forms("x", "x2+1"), ["-i", "i"]);
    assert_eq!(last("x2-72"), "6*sqrt(2)");
    assert_eq!(last("x4+1"), "(sqrt(2)+i*sqrt(2))/2");
    assert_eq!(last("x4-4x2+2"), "sqrt(2+sqrt(2))");
    assert_eq!(last("x4-4x2+1"), "(sqrt(2)+sqrt(6))/2");
    assert_eq!(last("x4+x3+x2+x+1"), "(-1+sqrt(5)+i*sqrt(10+2*sqrt(5)))/4");
    assert_eq!(last("x4-x-1"), "root 4 of [-1, -1, 0, 0, 1]");
    assert_eq!(
        forms("xy", "x3-2, y-x2")[0],
        "root 1 of [-2, 0, 0, 1], root 1 of [-4, 0, 0, 1]"
    );
}

#[test]
fn solvers_return_known_points() {
    for seed in 0..24 {
        let ring = &dp_ring([0, 5, 32003][seed % 3], "xyz");
        let (system, points) = ideal_of_points(ring, &mut random(seed as u64));
        let known = |p: &Point| {
            let value = |c: &Coordinate| c.exact.as_ref().unwrap().parse().unwrap();
            (
                p.coordinates.iter().map(value).collect::<Vec<i64>>(),
                p.multiplicity,
            )
        };
        assert_eq!(
            agreed(&system).points.iter().map(known).collect::<Vec<_>>(),
            points
        );
    }
}

#[test]
fn solvers_agree_on_irrational_points() {
    for seed in 0..36 {
        let (ring, random) = (
            &dp_ring([0, 2, 7][seed % 3], "xy"),
            &mut random(seed as u64),
        );
        let equation =
            |(lead, degree)| ring.add(&poly(ring, lead), &random_poly(ring, 3, degree, random));
        let system = Ideal::new(ring.clone(), [("x2", 1), ("y3", 2)].map(equation).to_vec());
        assert_eq!(agreed(&system).degree, Some(6.into()));
    }
}
