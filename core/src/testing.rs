//! Rings, polynomials from text, and seeded random inputs for the crate's tests.

use rand::{Rng, SeedableRng};

use crate::Context;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Block, Monomial, MonomialOrder, Poly, Ring};
use crate::ideal::Ideal;
use crate::runtime::context::Random;

pub(crate) fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// A ring whose variables are the letters of `names`.
pub(crate) fn ring_with(characteristic: u64, names: &str, order: MonomialOrder) -> Ring<AnyField> {
    let field = AnyField::with_characteristic(characteristic).unwrap();
    Ring::new(field, names.chars().map(String::from).collect(), order).unwrap()
}

pub(crate) fn dp_ring(characteristic: u64, names: &str) -> Ring<AnyField> {
    ring_with(characteristic, names, MonomialOrder::degrevlex(names.len()))
}

pub(crate) fn lp_ring(characteristic: u64, names: &str) -> Ring<AnyField> {
    ring_with(characteristic, names, MonomialOrder::lex(names.len()))
}

/// A field of each kind, Q first, with parameters named `a` and `b`.
pub(crate) fn fields() -> Vec<AnyField> {
    let prime = |p| AnyField::with_characteristic(p).unwrap();
    let with = |base: &AnyField, name: &str| base.with_parameters(vec![name.into()]).unwrap();
    let root = |base: &AnyField, minimal: &str| {
        let ring = Ring::with_variables(with(base, "a"), &["x"]).unwrap();
        let minimal = ring.parse(minimal).unwrap().into_terms().remove(0).1;
        (ring
            .field()
            .with_minimal_polynomial(&minimal, &Context::new()))
        .unwrap()
    };
    vec![
        prime(0),
        prime(2),
        prime(32003),
        prime((1 << 61) - 1),
        AnyField::galois(9, "a").unwrap(),
        root(&prime(0), "2a^3-3"),
        root(&prime(0), "a-2"),
        root(&prime(7), "a^2+1"),
        with(&prime(5), "a"),
        with(&with(&prime(0), "a"), "b"),
        with(&root(&prime(0), "a^2+1"), "b"),
    ]
}

/// Counts the cases that a random test leaves out, and fails once they are too many for the test
/// to mean much.
pub(crate) struct Skips(usize);

impl Skips {
    pub(crate) fn at_most(count: usize) -> Self {
        Self(count)
    }

    #[track_caller]
    pub(crate) fn count(&mut self) {
        self.0 = self.0.checked_sub(1).expect("too many cases were skipped");
    }
}

/// Reads a product, joined by `*`, of sums in short notation: `x2y-1/3y+5 * x-1`.
pub(crate) fn poly<F: Field>(ring: &Ring<F>, text: &str) -> Poly<F> {
    let factors = text.split('*').map(|sum| ring.parse(sum).unwrap());
    let multiply = |f, g| ring.mul(&f, &g, &Context::new()).unwrap();
    factors.reduce(multiply).unwrap()
}

/// Reads polynomials separated by commas.
pub(crate) fn polys<F: Field>(ring: &Ring<F>, text: &str) -> Vec<Poly<F>> {
    text.split(',').map(|text| poly(ring, text)).collect()
}

pub(crate) fn ideal<F: Field>(ring: &Ring<F>, text: &str) -> Ideal<F> {
    Ideal::new(ring.clone(), polys(ring, text))
}

/// At most `terms` terms of degree at most `degree`, with small integer coefficients.
pub(crate) fn random_poly<F: Field>(
    ring: &Ring<F>,
    terms: usize,
    degree: u32,
    random: &mut Random,
) -> Poly<F> {
    let count = ring.variable_count();
    ring.sum_of_terms((0..terms).map(|_| {
        let factors = 0..random.random_range(0..=degree + 1).min(degree);
        let monomial = factors.fold(Monomial::one(count), |m, _| {
            m.times_variable(random.random_range(0..count))
        });
        (monomial, ring.field().integer(random.random_range(-9..=9)))
    }))
}

/// Any supported order, often with several blocks.
pub(crate) fn random_order(mut variables: usize, random: &mut Random) -> MonomialOrder {
    let mut blocks = Vec::new();
    while variables > 0 {
        let size = random.random_range(1..=2 * variables).min(variables);
        let weights = (0..size).map(|_| random.random_range(1..4)).collect();
        if random.random_range(0..6) == 0 {
            let row = (0..variables).map(|_| random.random_range(0..3));
            blocks.push(Block::ExtraWeights(row.collect()));
        }
        blocks.push(match random.random_range(0..7) {
            5 => Block::InverseLex(size),
            6 => {
                // A triangular matrix under a positive row.
                let mut entry = |i: usize, j: usize| match i {
                    0 => random.random_range(1..3),
                    _ if j < i => 0,
                    _ if j == i => -1,
                    _ => random.random_range(-2..3),
                };
                let row = |i| (0..size).map(|j| entry(i, j)).collect();
                Block::Matrix((0..size).map(row).collect())
            }
            0 => Block::Lex(size),
            1 => Block::DegRevLex(size),
            2 => Block::DegLex(size),
            3 => Block::WeightedRevLex(weights),
            _ => Block::WeightedLex(weights),
        });
        variables -= size;
    }
    MonomialOrder::new(blocks).unwrap()
}

/// An ideal with a few known zeros, which often share coordinates, and their multiplicities.
/// The coordinates lie between -2 and 2.
pub(crate) fn ideal_of_points<F: Field>(
    ring: &Ring<F>,
    random: &mut Random,
) -> (Ideal<F>, Vec<(Vec<i64>, u64)>) {
    let (context, count) = (&Context::new(), ring.variable_count());
    let coordinates = |_| (0..count).map(|_| random.random_range(-2..=2)).collect();
    let places: std::collections::BTreeSet<Vec<i64>> = (0..5).map(coordinates).collect();
    let (mut product, mut points) = (vec![ring.one()], Vec::new());
    for place in places {
        // Powers of coordinates that are sheared, and centred on the point.
        let (mut local, mut multiplicity, mut previous) = (Vec::new(), 1, Poly::zero());
        for (variable, &c) in place.iter().enumerate() {
            let centred = ring.sub(
                &ring.variable(variable),
                &ring.constant(ring.field().integer(c)),
            );
            let shear = ring.scale(&previous, &ring.field().integer(random.random_range(0..2)));
            let exponent = [1, 1, 1, 2][random.random_range(0..4)];
            local.push(
                ring.pow(&ring.add(&centred, &shear), exponent, context)
                    .unwrap(),
            );
            (multiplicity, previous) = (multiplicity * u64::from(exponent), centred);
        }
        let products =
            (product.iter()).flat_map(|f| local.iter().map(|g| ring.mul(f, g, context).unwrap()));
        let ideal = Ideal::new(ring.clone(), products.collect());
        product = ideal.basis(context).unwrap().polys().to_vec();
        points.push((place, multiplicity));
    }
    (Ideal::new(ring.clone(), product), points)
}

/// The ideals 𝔭 and 𝔮 of the survey's first exercise.
pub(crate) const SURVEY_PRIME: &str = "x2-2y-5, y2-6";
pub(crate) const SURVEY_PRIMARY: &str =
    "x4-4x2y-10x2+4y2+20y+25, x2y2-6x2-2y3-5y2+12y+30, y4-12y2+36";
