//! The five-point problem of relative pose, on many sets of data. The unknowns are the entries of
//! the essential matrix E, whose last is 1.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::systems::{Equation, Term, file, text};

/// The coordinates in an image have four decimals.
const UNIT: i64 = 10_000;

/// Two coordinates in each of two images, for five points.
type Row = [[i64; 4]; 5];

pub struct Poses(Vec<Row>);

/// A multiple of the product of the entries of E at these places.
fn product(coefficient: i64, places: &[(usize, usize)]) -> Term {
    let variables = places.iter().map(|(row, column)| 3 * row + column);
    (
        coefficient,
        variables.filter(|&variable| variable < 8).collect(),
    )
}

fn places() -> impl Iterator<Item = (usize, usize)> {
    (0..9).map(|at| (at / 3, at % 3))
}

/// det E, and the entries of 2EEᵀE − tr(EEᵀ)E.
fn constraints() -> impl Iterator<Item = Equation> {
    let diagonal = |start: usize, step: usize, sign| {
        product(sign, &[0, 1, 2].map(|row| (row, (start + step * row) % 3)))
    };
    let determinant = (0..3).flat_map(|start| [diagonal(start, 1, 1), diagonal(start, 2, -1)]);
    let entry = |(i, j)| {
        let terms = |(k, l)| {
            [
                product(2, &[(i, l), (k, l), (k, j)]),
                product(-1, &[(k, l), (k, l), (i, j)]),
            ]
        };
        places().flat_map(terms).collect()
    };
    [determinant.collect()]
        .into_iter()
        .chain(places().map(entry))
}

impl Poses {
    pub fn random(count: usize) -> Poses {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
        let mut row =
            |_| [[(); 4]; 5].map(|point| point.map(|()| random.random_range(-UNIT..=UNIT)));
        Poses((0..count).map(&mut row).collect())
    }

    /// The equations, with a name for each number of a row.
    pub fn problem() -> String {
        let epipolar = |k| {
            format!(
                "a{k}*(x0*c{k} + x1*d{k} + x2) + b{k}*(x3*c{k} + x4*d{k} + x5) + x6*c{k} + x7*d{k} + 1"
            )
        };
        let equations: Vec<_> = (1..=5)
            .map(epipolar)
            .chain(constraints().map(text))
            .collect();
        equations.join(",\n")
    }

    pub fn table(&self) -> String {
        let names = (1..=5).map(|k| format!("a{k},b{k},c{k},d{k}"));
        let line = |row: &Row| {
            let decimals = row
                .as_flattened()
                .iter()
                .map(|&n| format!("{:.4}", n as f64 / UNIT as f64));
            Vec::from_iter(decimals).join(",")
        };
        let lines = [Vec::from_iter(names).join(",")]
            .into_iter()
            .chain(self.0.iter().map(line));
        Vec::from_iter(lines).join("\n")
    }

    /// A file for each row, with whole coefficients.
    pub fn systems(&self) -> impl Iterator<Item = String> {
        let epipolar = |&[a, b, c, d]: &[i64; 4]| {
            places()
                .map(|(i, j)| product([a, b, UNIT][i] * [c, d, UNIT][j], &[(i, j)]))
                .collect()
        };
        let system =
            move |row: &Row| file(row.iter().map(epipolar).chain(constraints()).collect(), 0);
        self.0.iter().filter_map(system)
    }
}
