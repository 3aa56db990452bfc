use rand::Rng;

use super::*;
use crate::algebra::field::AnyField;
use crate::arith::big::{Integer, Pow};
use crate::testing::random;

fn degrees<F: Field>(field: &F, f: &UniPoly<F>) -> Vec<(usize, u32)> {
    let (ring, factors) = (
        UniRing(field),
        factorize(field, f, &Context::new()).unwrap(),
    );
    let repeated = (factors.iter()).flat_map(|(g, power)| std::iter::repeat_n(g, *power as usize));
    assert_eq!(ring.product(repeated), ring.monic(f));
    factors.iter().map(|(g, e)| (g.degree(), *e)).collect()
}

/// The polynomial of all `±√p₁ ± √p₂ …`, plus `shift`.
fn swinnerton_dyer(primes: &[i64], shift: i64) -> IntPoly {
    let x = IntPoly::new([0.into(), 1.into()]);
    let start = IntPoly::new([(-shift).into(), 1.into()]);
    primes.iter().fold(start, |f, &p| {
        // f(x + √p) = even + √p·odd
        let (mut even, mut odd) = (IntPoly::default(), IntPoly::default());
        for c in f.coefficients().iter().rev() {
            let next = even.mul(&x).add(&odd.scale(&p.into()));
            (even, odd) = (next.add(&IntPoly::new([c.clone()])), odd.mul(&x).add(&even));
        }
        even.mul(&even).sub(&odd.mul(&odd).scale(&p.into()))
    })
}

#[test]
fn swinnerton_dyer_polynomials_are_irreducible() {
    let primes = [2, 3, 5, 7, 11, 13, 17];
    let f = swinnerton_dyer(&primes, 0);
    assert_eq!(degrees(&Rationals, &f.monic()), [(128, 1)]);
    let product = swinnerton_dyer(&primes[..6], 0).mul(&swinnerton_dyer(&primes[1..6], 3));
    assert_eq!(degrees(&Rationals, &product.monic()), [(32, 1), (64, 1)]);
}

#[test]
fn roots_of_unity_split_by_their_order() {
    for n in [1usize, 12, 60, 105, 128, 240] {
        let coefficient = |k| i64::from(k == n) - i64::from(k == 0);
        let f = UniRing(&Rationals).poly((0..=n).map(|k| coefficient(k).into()));
        let divisors = (1..=n).filter(|d| n % d == 0).count();
        assert_eq!(degrees(&Rationals, &f).len(), divisors);
    }
}

#[test]
fn the_field_equation_holds_every_irreducible_polynomial() {
    // Gauss's counts of the irreducible polynomials of each degree.
    for (p, n, counts) in [(2u32, 8, [2, 1, 0, 3]), (3, 4, [3, 3, 0, 18])] {
        let (field, q) = (AnyField::with_characteristic(p.into()).unwrap(), p.pow(n));
        let coefficient = |k| field.integer(i64::from(k == q) - i64::from(k == 1));
        let found = degrees(&field, &UniRing(&field).poly((0..=q).map(coefficient)));
        let count = |d| found.iter().filter(|&&g| g == (d, 1)).count();
        assert_eq!([1, 2, 3, 4].map(count), counts);
    }
}

#[test]
fn factors_of_a_product_are_those_of_its_parts() {
    let context = &Context::new();
    for seed in 0..200 {
        let p = [0, 2, 3, 32003, 0][seed as usize % 5];
        let (field, random) = (
            &AnyField::with_characteristic(p).unwrap(),
            &mut random(seed),
        );
        let ring = UniRing(field);
        let (mut product, mut count) = (ring.one(), 0);
        for _ in 0..random.random_range(1..7) {
            let tail = (0..random.random_range(1..12)).map(|_| random.random_range(-20..20));
            let part = ring.poly(tail.chain([5]).map(|c| field.integer(c)));
            for _ in 0..[1, 1, 1, 2, 3, 4][random.random_range(0..6)] {
                count += degrees(field, &part).iter().map(|g| g.1).sum::<u32>();
                product = ring.mul(&product, &part);
            }
            assert_eq!(gcd(field, &product, &part, context), Ok(ring.monic(&part)));
        }
        let found = degrees(field, &product);
        assert_eq!(found.iter().map(|g| g.1).sum::<u32>(), count);
        if p == 0 {
            continue;
        }
        let roots = cantor_zassenhaus::roots(field, &product, context).unwrap();
        assert_eq!(roots.len(), found.iter().filter(|g| g.0 == 1).count());
        assert!(
            roots
                .iter()
                .all(|r| field.is_zero(&ring.evaluate(&product, r)))
        );
    }
}

#[test]
fn rational_roots_are_found_among_long_coefficients() {
    let random = &mut random(1);
    let mut long = || Integer::from(random.random::<i64>()).pow(41) + Integer::from(1);
    let mut f = IntPoly::new((0..200).map(|_| long()));
    let huge = Rational::from_integers(Integer::from(3).pow(900), Integer::from(7).pow(300));
    let expected = [Rational::from_signeds(-2, 3), 0.into(), huge];
    for root in expected.iter().chain(&expected[..1]) {
        f = f.mul(&IntPoly::from_fractions(&[-root, 1.into()]));
    }
    let common = IntPoly::new((0..60).map(|_| long()));
    let [a, b] = [&f, &f.derivative().add(&f)].map(|g| g.mul(&common).monic());
    let repeated = IntPoly::from_fractions(&[-&expected[0], 1.into()]);
    assert_eq!(
        gcd(&Rationals, &a, &b, &Context::new()),
        Ok(common.mul(&repeated).monic())
    );
    let mut found = rational_roots::roots(f, &Context::new()).unwrap();
    found.sort();
    assert_eq!(found, expected);
}
