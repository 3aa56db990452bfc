use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use rand::Rng;

use super::AlgebraicNumber as Number;
use crate::arith::big::{Pow, Rational};
use crate::runtime::context::Random;
use crate::{Context, Error};

fn roots(coefficients: &[i64]) -> Vec<Number> {
    let coefficients: Vec<BigInt> = coefficients.iter().map(|&c| c.into()).collect();
    Number::roots_of(&coefficients, &Context::new()).unwrap()
}

fn fraction(text: &str) -> Number {
    text.parse::<Rational>().unwrap().into()
}

fn ten_to(exponent: i64) -> Number {
    Rational::from(10).pow(exponent).into()
}

fn sqrt(a: impl Into<Number>) -> Number {
    a.into().sqrt(&Context::new()).unwrap()
}

fn minimal(a: &Number) -> Vec<i64> {
    let coefficients = a.minimal_polynomial(&Context::new()).unwrap();
    coefficients.iter().map(|c| c.try_into().unwrap()).collect()
}

fn equal(a: &Number, b: &Number) -> bool {
    a.equals(b, &Context::new()).unwrap()
}

fn digits(a: &Number, count: usize) -> [String; 2] {
    a.decimal(count, &Context::new()).unwrap()
}

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl std::ops::$name for &Number {
            type Output = Number;

            fn $method(self, other: Self) -> Number {
                Number::$method(self, other, &Context::new()).unwrap()
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

/// A root of a polynomial of this degree, which is not 0. An odd degree gives a real one.
fn random_root(random: &mut Random, degree: usize, is_real: bool) -> Number {
    let mut coefficients: Vec<i64> = (0..=degree).map(|_| random.random_range(-5..6)).collect();
    (coefficients[0], coefficients[degree]) =
        (random.random_range(-6..0), random.random_range(1..4));
    let mut all = roots(&coefficients);
    all.retain(|root| !is_real || root.is_known_real());
    all.swap_remove(random.random_range(0..all.len()))
}

/// The same number, with nothing left of how it was written.
fn disguised(a: &Number) -> Number {
    a.minimal_root(&Context::new()).unwrap()
}

#[test]
fn the_field_laws_hold_whatever_way_a_number_is_written() {
    for seed in 0..30 {
        let random = &mut crate::testing::random(seed);
        let [a, b, c] = [2 + seed as usize % 3, 3, 2].map(|n| random_root(random, n, false));
        let (ab, ac) = (disguised(&(&a * &b)), disguised(&(&a * &c)));
        assert!(equal(&(&a * &(&b + &c)), &(&ab + &ac)), "seed {seed}");
        assert!(
            equal(&(&ab * &c), &(&a * &disguised(&(&b * &c)))),
            "seed {seed}"
        );
        assert!(
            equal(&(&disguised(&(&a + &b)) + &c), &(&a + &(&b + &c))),
            "seed {seed}"
        );
        assert!(equal(&(&ab / &b), &a), "seed {seed}");
        assert!(!equal(&(&ab / &b), &(&a + &ten_to(-90))), "seed {seed}");
        assert_eq!((&a - &a).as_rational(), Some(BigRational::default()));
    }
}

#[test]
fn the_order_is_that_of_an_ordered_field() {
    let context = &Context::new();
    for seed in 0..30 {
        let random = &mut crate::testing::random(seed);
        let [a, b, c] = [3, 2, 2].map(|n| random_root(random, n, true));
        let order = |a: &Number, b: &Number| a.compare(b, context).unwrap();
        let expected = order(&a, &b);
        assert_eq!(order(&b, &a), expected.reverse());
        assert_eq!(order(&(&a + &c), &(&b + &c)), expected, "seed {seed}");
        let flips = c.sign(context).unwrap().is_lt();
        let scaled = order(&(&a * &c), &(&b * &c));
        assert_eq!(
            if flips { scaled.reverse() } else { scaled },
            expected,
            "seed {seed}"
        );
        let tie = &disguised(&(&a + &b)) - &b;
        assert_eq!(order(&tie, &a), Ordering::Equal, "seed {seed}");
        assert_eq!(
            order(&tie, &(&a + &ten_to(-200))),
            Ordering::Less,
            "seed {seed}"
        );
    }
    assert!(matches!(sqrt(-1).sign(context), Err(Error::Invalid(_))));
}

#[test]
fn a_principal_root_has_the_right_power_and_the_largest_real_part() {
    let context = &Context::new();
    for seed in 0..24 {
        let random = &mut crate::testing::random(seed);
        let (a, index) = (
            random_root(random, 2 + seed as usize % 2, false),
            2 + seed as u32 % 4,
        );
        let root = a.root(index, context).unwrap();
        assert!(
            equal(&root.pow(index.into(), context).unwrap(), &a),
            "seed {seed}"
        );
        let double = |a: &Number| {
            let [re, im] = digits(a, 17).map(|part| part.parse().unwrap());
            num_complex::Complex64::new(re, im)
        };
        let expected = double(&a).powf(1.0 / f64::from(index));
        assert!((double(&root) - expected).norm() < 1e-12, "seed {seed}");
    }
    assert_eq!(
        digits(&Number::from(-8).root(3, context).unwrap(), 4),
        ["1.000", "1.732"]
    );
    let below_the_cut = &Number::from(-1) - &(&sqrt(-1) * &ten_to(-400));
    assert_eq!(digits(&sqrt(below_the_cut), 2), ["5.0e-401", "-1.0"]);
}

#[test]
fn classical_identities_are_decided() {
    let context = &Context::new();
    let cube_root = |a: Number| a.root(3, context).unwrap();
    // Ramanujan's, and the cosine of Gauss's 17-gon.
    let left = cube_root(&cube_root(2.into()) - &1.into());
    let [a, b, c] = ["1/9", "2/9", "4/9"].map(|q| cube_root(fraction(q)));
    assert!(equal(&left, &(&(&a - &b) + &c)));
    let cosine = Number::root_of_unity(1, 17, context)
        .unwrap()
        .re(context)
        .unwrap();
    let (root, twice) = (sqrt(17), sqrt(68));
    let [minus, plus] = [&Number::from(34) - &twice, &Number::from(34) + &twice].map(sqrt);
    let inner = &(&(&Number::from(17) + &sqrt(153)) - &minus) - &(&plus + &plus);
    let sum = &(&(&root - &1.into()) + &minus) + &(&sqrt(inner) * &2.into());
    assert!(equal(&(&cosine * &16.into()), &sum));
    // Vieta's.
    let all = roots(&[7, -1, 0, 4, -3, 2]);
    assert!(equal(
        &all.iter().fold(0.into(), |sum, a| &sum + a),
        &fraction("3/2")
    ));
    assert!(equal(
        &all.iter().fold(1.into(), |product, a| &product * a),
        &fraction("-7/2")
    ));
}

#[test]
fn identities_are_decided_in_fields_of_any_degree() {
    let context = &Context::new();
    let mut coefficients = vec![0; 91];
    (
        coefficients[0],
        coefficients[88],
        coefficients[89],
        coefficients[90],
    ) = (5, -1, 3, 2);
    let all = roots(&coefficients);
    let sum = |power| {
        all.iter().fold(Number::from(0), |sum, a| {
            &sum + &a.pow(power, context).unwrap()
        })
    };
    assert!(equal(&sum(1), &fraction("-3/2")) && equal(&sum(2), &fraction("13/4")));
    assert!(!equal(&sum(1), &(&fraction("-3/2") + &ten_to(-60))));
    assert!(equal(
        &all.iter().fold(1.into(), |product, a| &product * a),
        &fraction("5/2")
    ));
    let (a, b) = (&all[40], &all[70]);
    assert!(equal(&(&(&(a * &sqrt(2)) * &sqrt(8)) / &4.into()), a));
    assert!(equal(&sqrt(a / b).pow(2, context).unwrap(), &(a / b)));
    assert!((a * &a.conjugate()).is_real(context).unwrap());
}

#[test]
fn a_ledger_gives_back_its_numbers_and_refuses_nonsense() {
    let context = &Context::new();
    let quintic = roots(&[-1, -1, 0, 0, 0, 1]);
    let numbers = [
        sqrt(&quintic[1] / &quintic[3]),
        &quintic[1] + &fraction("1/3"),
        quintic[2].clone(),
    ];
    let (mut original, mut copy) = (super::Ledger::default(), super::Ledger::default());
    for number in &numbers {
        let (entries, place) = original.write(number);
        for (word, integers) in entries {
            copy.read(word, &integers, context).unwrap();
        }
        assert!(equal(&copy.number(place).unwrap(), number));
    }
    let mut ledger = super::Ledger::default();
    let mut read = |word, integers: &[i64]| {
        ledger
            .read(
                word,
                &Vec::from_iter(integers.iter().map(|&n| n.into())),
                context,
            )
            .is_ok()
    };
    assert!(
        read("fraction", &[0, 1]) && read("fraction", &[-1, 1]) && read("polynomial", &[1, 2, 1])
    );
    assert!(!read("fraction", &[1, 0]) && !read("inverse", &[1]) && !read("radical", &[2, 2]));
    assert!(!read("roots", &[3, 1]) && !read("sum", &[1, 3]) && !read("sum", &[1, 4]));
}

#[test]
fn minimal_polynomials_are_those_of_the_textbooks() {
    let context = &Context::new();
    assert_eq!(minimal(&(&sqrt(2) + &sqrt(3))), [1, 0, -10, 0, 1]);
    assert_eq!(minimal(&sqrt(&Number::from(3) + &sqrt(8))), [-1, -2, 1]);
    assert_eq!(
        minimal(&Number::root_of_unity(5, 12, context).unwrap()),
        [1, 0, -1, 0, 1]
    );
    assert_eq!(
        minimal(
            &Number::root_of_unity(1, 7, context)
                .unwrap()
                .re(context)
                .unwrap()
        ),
        [-1, -4, 4, 8]
    );
    let z = &Number::from(3) + &sqrt(-16);
    assert_eq!(minimal(&z.abs(context).unwrap()), [-5, 1]);
    assert_eq!(minimal(&z.im(context).unwrap()), [-4, 1]);
}

#[test]
fn digits_are_correctly_rounded_and_zero_only_at_zero() {
    assert_eq!(digits(&sqrt(2), 31)[0], "1.414213562373095048801688724210");
    let tie = &fraction("1/4") + &sqrt(-2);
    assert_eq!(digits(&tie, 1), ["0.3", "1"]);
    assert_eq!(digits(&(&tie - &ten_to(-300)), 1), ["0.2", "1"]);
    assert_eq!(
        digits(&(&Number::from(1) + &(&sqrt(-1) * &ten_to(-40))), 2),
        ["1.0", "1.0e-40"]
    );
    let quintic = roots(&[-1, -1, 0, 0, 0, 1]);
    assert_eq!(digits(&(&quintic[1] + &quintic[2]), 3), ["-1.53", "0"]);
    assert_eq!(digits(&(&quintic[1] - &quintic[2]), 3), ["0", "-0.705"]);
}

#[test]
fn roots_are_numbered_by_their_exact_parts() {
    // ±√2 ± i(1 ± √2): equal real parts that are not those of conjugates.
    let all = (&sqrt(2) + &(&sqrt(-1) + &sqrt(-3))).minimal_polynomial(&Context::new());
    let all = Number::roots_of(&all.unwrap(), &Context::new()).unwrap();
    let listed: Vec<_> = all.iter().map(|a| digits(a, 2).join(" ")).collect();
    let expected =
        ["-1.4", "1.4"].map(|re| ["-2.7", "-0.73", "0.73", "2.7"].map(|im| format!("{re} {im}")));
    assert_eq!(listed, expected.concat());
}

#[test]
fn long_expressions_need_no_deep_stack() {
    let context = &Context::new();
    let terms = [2, 3, 5, 7, 11, 13].map(sqrt);
    let sum = (0..60_000).fold(Number::from(0), |sum, k| sum.plus(&terms[k % 6]));
    assert_eq!(digits(&sum.conjugate(), 6)[0], "149503");
    let once = terms.iter().fold(Number::from(0), |sum, a| &sum + a);
    assert!(!equal(&sum, &once));
    assert_eq!(
        sqrt(2)
            .div(&(&sqrt(8) - &(&sqrt(2) + &sqrt(2))), context)
            .err(),
        Some(Error::DivisionByZero)
    );
    assert!(
        sqrt(2)
            .pow(i64::MAX, context)
            .is_err_and(|error| error.is_limit())
    );
}
