use rand::Rng;

use super::*;
use crate::arith::big::{Integer, One, Pow};

fn exact_value(f: &IntPoly, point: &Dyadic) -> Dyadic {
    f.coefficients().iter().rfold(Dyadic::ZERO, |sum, c| {
        let product = Dyadic {
            re: &sum.re * &point.re - &sum.im * &point.im,
            im: &sum.re * &point.im + &sum.im * &point.re,
            exponent: sum.exponent + point.exponent,
        };
        product.sub(&Dyadic {
            re: -c,
            ..Dyadic::ZERO
        })
    })
}

/// Checks the grouping that this processor makes, and both kinds of digit whatever it has.
fn assert_accurate(f: &IntPoly, points: &[(Dyadic, i64)], case: u64) {
    let evaluator = Evaluator::new(f);
    let check = |(point, error): (&Dyadic, i64), value: &Dyadic| {
        let difference = value.sub(&exact_value(f, point));
        assert!(difference.to_wide().log2() <= error as f64, "case {case}");
    };
    let pairs = points.iter().map(|(point, error)| (point, *error));
    let values = evaluator.values(pairs.clone(), &Context::new()).unwrap();
    assert_eq!(values.len(), points.len());
    pairs
        .clone()
        .zip(&values)
        .for_each(|(pair, value)| check(pair, value));

    let request = |(point, error): (_, i64)| Request {
        index: 0,
        point,
        error,
        growth: Dyadic::to_wide(point).log2() + 1e-6,
    };
    let requests: Vec<_> = pairs
        .filter(|pair| !pair.0.to_wide().is_zero())
        .map(request)
        .collect();
    let single = requests
        .chunks(1)
        .flat_map(|one| evaluator.evaluate::<i64>(one));
    let shared = requests
        .chunks(8)
        .flat_map(|group| evaluator.evaluate::<Octet>(group));
    for (request, (single, shared)) in requests.iter().zip(single.zip(shared)) {
        check((request.point, request.error), &single);
        check((request.point, request.error), &shared);
    }
}

#[test]
fn values_are_within_the_stated_error() {
    for seed in 0..400 {
        let random = &mut crate::testing::random(seed);
        let (degree, count) = (random.random_range(0..12), random.random_range(1..14));
        let (exponent, error) = (
            random.random_range(-300..80),
            random.random_range(-900..600),
        );
        let (longest, scatter) = (random.random_range(2..40), random.random_range(1..200));
        let mut integer = |most| {
            Integer::from(random.random_range(-99..99)).pow(random.random_range(1..most))
                * Integer::from(random.random_range(0..5))
        };
        let f = IntPoly::new((0..degree).map(|_| integer(90)));
        let point = |index: i64| {
            let point = Dyadic {
                re: integer(longest),
                im: integer(longest) * Integer::from(seed % 2),
                exponent: exponent + index * 37 % scatter,
            };
            (point, error + index * 53 % scatter)
        };
        assert_accurate(&f, &(0..count).map(point).collect::<Vec<_>>(), seed);
    }
}

#[test]
fn the_longest_points_with_the_greatest_digits_do_not_overflow() {
    let bits = MOST_POINT_DIGITS as i64 * Octet::BITS;
    let full = (Integer::ONE << bits) - Integer::ONE;
    // Every digit of this is the greatest that a sum can have.
    let halves = &full / Integer::from((1 << Octet::BITS) - 1) * Integer::from((1 << 27) - 1);
    let f = IntPoly::new([full.clone(), -&full, halves]);
    let point = |signs: [i32; 2]| {
        let [re, im] = signs.map(|sign| &full * Integer::from(sign));
        (
            Dyadic {
                re,
                im,
                exponent: -bits,
            },
            -2 * bits,
        )
    };
    assert_accurate(&f, &[[1, 1], [1, -1], [-1, 1], [-1, -1]].map(point), 0);
}
