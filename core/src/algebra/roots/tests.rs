use rand::Rng;

use super::*;
use crate::arith::big::{Integer, Pow};

fn poly(coefficients: impl IntoIterator<Item = impl Into<Integer>>) -> IntPoly {
    IntPoly::new(coefficients.into_iter().map(Into::into))
}

/// Discs around the roots themselves.
fn discs(f: &IntPoly, bits: i64) -> (usize, Vec<Ball>) {
    let context = &Context::new();
    let slope = f.derivative();
    let scaled_root = slope.mul(&poly([0, 1])).sub(&f.scale(&f.degree().into()));
    let roots = Roots::new(f, [&scaled_root, &slope], context).unwrap();
    let all = Vec::from_iter(0..roots.len());
    // The bound that is found at few bits must serve at many.
    roots.values([0], &all, 0, context).unwrap();
    let values = roots.values([0, 1], &all, bits, context).unwrap();
    (
        roots.real_count(),
        values
            .iter()
            .map(|pair| pair[0].div(&pair[1]).unwrap())
            .collect(),
    )
}

fn holds(disc: &Ball, re: &Rational, im: &Rational) -> bool {
    let [x, y] = disc.parts().map(|part| part.center.real_fraction());
    (x - re).pow(2u64) + (y - im).pow(2u64) <= Rational::ONE << (2 * disc.radius)
}

#[test]
fn known_roots_lie_in_their_discs() {
    for seed in 0..150 {
        let random = &mut crate::testing::random(seed);
        let mut known = std::collections::BTreeSet::new();
        while known.len() < 2 + seed as usize % 12 {
            // Clusters, near-real pairs and very different sizes are all common.
            let mut number = || {
                Rational::from(random.random_range(-3..4))
                    * Rational::from(10).pow([0i64, 0, -1, -25, -70, 60][random.random_range(0..6)])
            };
            known.insert((
                number() + number(),
                (number() * number()).abs() * Rational::from(known.len() % 2),
            ));
        }
        let factor = |(re, im): &(Rational, Rational)| match *im == 0 {
            true => IntPoly::from_fractions(&[-re, Rational::ONE]),
            false => IntPoly::from_fractions(&[re * re + im * im, -(re + re), Rational::ONE]),
        };
        let f = known.iter().map(factor).fold(poly([1]), |f, g| f.mul(&g));
        let (real_count, discs) = discs(&f, 1200);
        assert_eq!(
            (real_count, discs.len()),
            (known.iter().filter(|root| root.1 == 0).count(), known.len()),
            "seed {seed}"
        );
        for (re, im) in &known {
            assert_eq!(
                discs.iter().filter(|disc| holds(disc, re, im)).count(),
                1,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn hard_classical_polynomials_are_isolated() {
    let wilkinson = (1..=80).fold(poly([1]), |f, k| f.mul(&poly([-k, 1])));
    let (real_count, found) = discs(&wilkinson, 60);
    assert_eq!(real_count, 80);
    assert!(
        (1..)
            .zip(&found)
            .all(|(k, disc)| holds(disc, &k.into(), &0.into()) && disc.accuracy() > 30)
    );

    // Mignotte's x^40 - 2(10^6·x - 1)^2 has four real roots, two of them 10^-126 apart.
    let line = poly([-1, 1_000_000]);
    let mignotte =
        poly((0..=40).map(|k| i32::from(k == 40))).sub(&line.mul(&line).scale(&2.into()));
    assert_eq!(discs(&mignotte, 60).0, 4);

    let unity = poly((0..=300).map(|k| i32::from(k == 300) - i32::from(k == 0)));
    let (real_count, found) = discs(&unity, 60);
    assert_eq!((real_count, found.len()), (2, 151));
}

#[test]
fn surveys_agree_with_exact_differences() {
    for seed in 0..60 {
        let random = &mut crate::testing::random(seed);
        // The widest scales leave the range of doubles.
        let scales = [1, 40, 85, 400][seed as usize % 4];
        let mut nodes = vec![Dyadic::ZERO];
        for _ in 0..random.random_range(1..150) {
            let [re, im] = [0; 2].map(|_| random.random_range(-999_999..999_999).into());
            let exponent = random.random_range(-scales..scales) - 20;
            let offset = Dyadic { re, im, exponent };
            let base = &nodes[random.random_range(0..nodes.len()) * random.random_range(0..2)];
            nodes.push(base.sub(&offset));
        }
        for (i, around) in survey(&nodes, &Context::new()).unwrap().iter().enumerate() {
            let others = (0..nodes.len()).filter(|&j| j != i);
            let differences: Vec<_> = others.map(|j| nodes[i].sub(&nodes[j]).to_wide()).collect();
            let gap = differences.iter().map(|d| d.log()).min().unwrap();
            let product = differences.into_iter().reduce(|a, b| a * b).unwrap();
            assert!((around.gap - gap).abs() <= 1, "seed {seed}");
            assert!(
                (around.product - product).log() < product.log() - 20,
                "seed {seed}"
            );
        }
    }
}
