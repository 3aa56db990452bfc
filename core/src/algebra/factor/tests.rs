use rand::Rng;

use super::multivariate::product;
use super::*;
use crate::algebra::extension::tests::{assorted_fields, small_element};
use crate::algebra::poly::MonomialOrder;
use crate::runtime::context::Random;
use crate::testing::{dp_ring, poly, random, random_order, random_poly};

fn random_ring(field: &AnyField, random: &mut Random) -> Ring<AnyField> {
    let most = if field.parameter_names().len() > 1 {
        2
    } else {
        4
    };
    let count = random.random_range(1..=most);
    Ring::anonymous(field.clone(), random_order(count, random))
}

/// Not zero, and with parameters in its coefficients.
fn random_factor(ring: &Ring<AnyField>, random: &mut Random) -> Any {
    let (terms, degree) = (random.random_range(2..5), random.random_range(1..4));
    let twisted = ring.scale(
        &random_poly(ring, 2, degree, random),
        &small_element(ring.field(), random),
    );
    let sum = ring.add(&random_poly(ring, terms, degree, random), &twisted);
    if sum.is_zero() { ring.one() } else { sum }
}

fn for_each_case(mut check: impl FnMut(&Ring<AnyField>, [Any; 3], &mut Random)) {
    for field in &assorted_fields() {
        let is_costly = field.parameter_names().len() > 1;
        for seed in 0..if is_costly { 5 } else { 30 } {
            let random = &mut random(seed);
            let ring = random_ring(field, random);
            check(
                &ring,
                [(); 3].map(|()| random_factor(&ring, random)),
                random,
            );
        }
    }
}

fn expand(ring: &Ring<AnyField>, found: &Factorization<AnyField>) -> Any {
    let repeated = found
        .factors
        .iter()
        .flat_map(|(g, e)| std::iter::repeat_n(g, *e as usize));
    ring.scale(
        &product(ring, repeated, &Context::new()).unwrap(),
        &found.unit,
    )
}

#[test]
fn a_common_factor_comes_out_of_the_gcd() {
    let context = &Context::new();
    for_each_case(|ring, [f, g, h], _| {
        let mul = |a: &Any, b: &Any| ring.mul(a, b, context).unwrap();
        let expected = ring.normalize(&mul(&ring.gcd(&f, &g, context).unwrap(), &h));
        assert_eq!(ring.gcd(&mul(&f, &h), &mul(&g, &h), context), Ok(expected));
    });
}

#[test]
fn factors_of_a_product_are_those_of_its_parts() {
    let context = &Context::new();
    for_each_case(|ring, [f, g, h], random| {
        let mut parts = vec![f, g];
        let most = if ring.field().parameter_names().len() > 1 {
            1
        } else {
            4
        };
        parts.extend(std::iter::repeat_n(h, random.random_range(0..most)));
        let whole = product(ring, &parts, context).unwrap();
        let found = ring.factorize(&whole, context).unwrap();
        assert_eq!(expand(ring, &found), whole);
        let count = |found: &Factorization<_>| found.factors.iter().map(|g| g.1).sum::<u32>();
        let counts = parts
            .iter()
            .map(|g| count(&ring.factorize(g, context).unwrap()));
        assert_eq!(count(&found), counts.sum::<u32>(), "{ring:?}");
        let squarefree = ring.squarefree(&whole, context).unwrap();
        assert_eq!(expand(ring, &squarefree), whole);
        let degree =
            |found: &Factorization<_>| found.factors.iter().flat_map(|g| g.0.degree()).sum::<u64>();
        assert_eq!(degree(&squarefree), degree(&found));
    });
}

#[test]
fn resultants_are_multiplicative_combinations_of_their_arguments() {
    let context = &Context::new();
    for_each_case(|ring, [f, g, h], _| {
        let mul = |a: &Any, b: &Any| ring.mul(a, b, context).unwrap();
        let resultant = |a: &Any| ring.resultant(a, &h, 0, context).unwrap();
        let both = mul(&f, &g);
        assert_eq!(resultant(&both), mul(&resultant(&f), &resultant(&g)));
        let bezout = ring.bezout(&both, &h, 0, context);
        let is_free = [&both, &h].map(|f| !f.is_zero() && f.degree_in(0) == 0);
        assert_eq!(bezout.is_err(), is_free == [true; 2]);
        if let Ok([r, u, v]) = bezout {
            assert_eq!(r, resultant(&both));
            assert_eq!(r, ring.add(&mul(&u, &both), &mul(&v, &h)));
            assert!(u.is_zero() || u.degree_in(0) < h.degree_in(0));
        }
        let other = mul(&f, &h);
        let occurs = |&v: &usize| both.degree_in(v) + other.degree_in(v) > 0;
        if (0..ring.variable_count()).filter(occurs).count() <= 1 {
            let [d, u, v] = ring.extended_gcd(&both, &other, context).unwrap();
            assert_eq!(d, ring.monic(&ring.gcd(&both, &other, context).unwrap()));
            assert_eq!(d, ring.add(&mul(&u, &both), &mul(&v, &other)));
        }
    });
}

#[test]
fn known_factorisations() {
    let cases = [
        (0, "x4+4y4", 2),
        (0, "x4+y4", 1),
        (0, "x24-y24", 8),
        (0, "x3+y3+z3-3xyz", 2),
        (0, "x2-y2z", 1),
        (2, "x2+xy+y2", 1),
        (2, "x2+y * y2+x * x2y2+z2", 4),
        (2, "x16y+xy16", 7),
        (3, "x3-x-y3+y * x9+y3z3+1", 6),
        (32003, "x32-y31z+1", 1),
        (97, "x48-y48+y47", 1),
        (32003, "x60+y59+xy+1 * x50y+y57+x+2", 2),
        (5, "x30+y29+xy+1 * x20y+y21+x+2", 2),
        (97, "x48-y-1 * x24-y2-2", 2),
    ];
    for (characteristic, text, count) in cases {
        let ring = dp_ring(characteristic, "xyz");
        let found = ring.factorize(&poly(&ring, text), &Context::new()).unwrap();
        assert_eq!(expand(&ring, &found), poly(&ring, text));
        assert_eq!(
            found.factors.iter().map(|g| g.1).sum::<u32>(),
            count,
            "{text}"
        );
    }
}

#[test]
fn inseparable_polynomials_over_imperfect_fields() {
    let context = &Context::new();
    // Over Z/3(a), with and without b = √a.
    let extension = assorted_fields().pop().unwrap();
    let functions = AnyField::with_characteristic(3)
        .unwrap()
        .with_parameters(vec!["a".into()]);
    for field in [functions.unwrap(), extension] {
        let (t, ring) = (
            field.parameters().pop().unwrap(),
            Ring::anonymous(field.clone(), MonomialOrder::lex(1)),
        );
        let binomial = |e, k| {
            ring.sub(
                &ring.pow(&ring.variable(0), e, context).unwrap(),
                &ring.constant(field.pow(&t, k)),
            )
        };
        let f = ring.mul(&binomial(3, 1), &binomial(9, 6), context).unwrap();
        let factors = ring.factorize(&f, context).unwrap().factors;
        assert_eq!(factors, [(binomial(3, 1), 1), (binomial(3, 2), 3)]);
    }
}

#[test]
fn sturm_counts_known_roots() {
    let (ring, context) = (dp_ring(0, "yx"), &Context::new());
    let f = poly(&ring, "-2x+1 * x-3 * x-3 * x2-2 * x2+x+1 * x");
    let count = |low: Option<i32>, high: Option<i32>| {
        let [low, high] = [low, high].map(|end| end.map(|n| num_bigint::BigInt::from(n).into()));
        ring.count_real_roots(&f, low.as_ref(), high.as_ref(), context)
    };
    assert_eq!(count(None, None), Ok(5));
    assert_eq!(count(None, Some(0)), Ok(2));
    assert_eq!(count(Some(0), Some(3)), Ok(3));
    assert_eq!(count(Some(3), None), Ok(0));
    assert!(count(Some(1), Some(0)).is_err());
}

#[test]
fn lifted_factors_multiply_to_the_polynomial_up_to_their_degree() -> Result<()> {
    let c = &Context::new();
    for (seed, field) in (0..).zip(crate::testing::fields()) {
        let ring = &Ring::with_variables(field, &["x", "y"])?;
        let starts = ring.parse_list("y - 1, y^2")?;
        let tail = ring.mul(
            &ring.variable(0),
            &random_poly(ring, 4, 2, &mut random(seed)),
            c,
        )?;
        let f = ring.add(&ring.mul(&starts[0], &starts[1], c)?, &tail);
        let factors = ring.hensel_lift(&f, &starts, [0, 1], 4, c)?;
        let product = ring.mul(&factors[0], &factors[1], c)?;
        assert_eq!(ring.jet(&product, 4, &[1, 0]), f);
        let shared = ring.parse_list("y^2 - y, y")?;
        assert!(ring.hensel_lift(&f, &shared, [0, 1], 4, c).is_err());
    }
    Ok(())
}
