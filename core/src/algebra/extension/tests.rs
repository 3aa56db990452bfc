use crate::algebra::field::{AnyField, Dynamic, Field, structure};
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::testing::{lp_ring, poly, random};
use crate::{Context, Error};

use super::Flattening;

fn functions(characteristic: u64, names: &str) -> AnyField {
    let base = AnyField::with_characteristic(characteristic).unwrap();
    base.with_parameters(names.chars().map(String::from).collect())
        .unwrap()
}

/// Adjoins `name` as a root of a polynomial in it and the earlier parameters.
fn adjoin(base: &AnyField, name: &str, minimal: &str) -> crate::Result<AnyField> {
    let field = base.with_parameters(vec![name.into()])?;
    field.with_minimal_polynomial(&number(&field, minimal), &Context::new())
}

fn number(field: &AnyField, text: &str) -> crate::algebra::field::Number {
    let (ring, parameters) = (field.parameter_ring(), field.parameters());
    poly(&ring, text)
        .terms()
        .iter()
        .fold(field.zero(), |sum, (monomial, c)| {
            let powers = parameters
                .iter()
                .zip(monomial.exponents())
                .map(|(a, &e)| field.pow(a, e.into()));
            let c = field.include(ring.field(), c).unwrap();
            field.add(&sum, &powers.fold(c, |product, a| field.mul(&product, &a)))
        })
}

/// A field of every kind.
pub(crate) fn assorted_fields() -> Vec<AnyField> {
    let prime = |p| AnyField::with_characteristic(p).unwrap();
    let root_two = adjoin(&prime(0), "a", "a2-2").unwrap();
    let mut fields = [0, 2, 3, 101, 257, 32003, (1 << 63) - 25]
        .map(prime)
        .to_vec();
    fields.extend([
        AnyField::galois(4, "a").unwrap(),
        AnyField::galois(343, "a").unwrap(),
        adjoin(&prime(7), "a", "a2+1").unwrap(),
        adjoin(&root_two, "b", "3b4-ab-1").unwrap(),
        root_two,
        functions(0, "a"),
        functions(0, "ab"),
        functions(2, "a"),
        adjoin(&functions(0, "a"), "b", "ab2-1").unwrap(),
        adjoin(&functions(3, "a"), "b", "b2-a").unwrap(),
    ]);
    fields
}

/// A small element that involves the parameters.
pub(crate) fn small_element(
    field: &AnyField,
    random: &mut crate::runtime::context::Random,
) -> crate::algebra::field::Number {
    let mut digit = || field.integer(rand::Rng::random_range(random, -4..5));
    let first = digit();
    field
        .parameters()
        .iter()
        .fold(first, |sum, a| field.add(&sum, &field.mul(a, &digit())))
}

#[test]
fn every_field_obeys_the_axioms() {
    for field in &assorted_fields() {
        for seed in 0..25 {
            let random = &mut random(seed);
            let [a, b, c] = [(); 3].map(|()| {
                let top = field.add(
                    &small_element(field, random),
                    &structure::sample(field, 2, random),
                );
                field
                    .div(&top, &small_element(field, random))
                    .unwrap_or(top)
            });
            let sum = field.add(&field.mul(&a, &c), &field.mul(&b, &c));
            assert_eq!(field.mul(&field.add(&a, &b), &c), sum);
            assert_eq!(field.sub(&field.add(&a, &b), &a), b);
            assert_eq!(field.pow(&a, 3), field.mul(&a, &field.mul(&a, &a)));
            if !field.is_zero(&a) && !field.is_zero(&b) {
                assert_eq!(field.div(&field.mul(&a, &c), &a), Ok(c));
                let (u, v) = field.cofactors(&a, &b);
                assert_eq!(field.mul(&u, &a), field.mul(&v, &b));
                // The standard scale does not depend on the scale that it starts from.
                let scaled = |x, y| field.mul(x, &field.normalizer(&mut [x, y].into_iter()));
                let (square, product) = (field.mul(&a, &a), field.mul(&a, &b));
                assert_eq!(scaled(&a, &b), scaled(&square, &product), "{field:?}");
            }
            if (1..10).contains(&field.characteristic()) {
                let power = field.pow(&a, field.characteristic());
                assert_eq!(
                    structure::pth_root(field, &power, &Context::new()),
                    Ok(Some(a.clone()))
                );
            }
            let ring = Ring::anonymous(field.clone(), MonomialOrder::lex(1));
            let images: Vec<_> = field
                .parameters()
                .into_iter()
                .map(|t| Some(ring.constant(t)))
                .collect();
            assert_eq!(
                ring.map_number(field, &a, &images, &Context::new()),
                Ok(ring.constant(a))
            );
        }
    }
}

#[test]
fn galois_fields_use_conway_polynomials() {
    let cases = [
        (9, "a2+2a+2"),
        (25, "a2+4a+2"),
        (64, "a6+a4+a3+a+1"),
        (59049, "a10+2a6+2a5+2a4+a+2"),
    ];
    for (order, conway) in cases {
        let field = AnyField::galois(order, "a").unwrap();
        assert_eq!(
            field.minimal_polynomial(),
            Some(poly(&field.parameter_ring(), conway))
        );
        assert!(field.is_zero(&number(&field, conway)));
    }
    assert!(
        [0, 1, 7, 12, 1 << 17]
            .iter()
            .all(|&order| AnyField::galois(order, "a").is_err())
    );
}

#[test]
fn a_reducible_minimal_polynomial_shows_a_factor() {
    let error = adjoin(&AnyField::rationals(), "a", "a4+4")
        .unwrap_err()
        .to_string();
    assert!(error.ends_with("the factor a^2-2*a+2"), "{error}");
}

#[test]
fn an_overflow_in_a_parameter_is_an_error_later() {
    let field = functions(0, "a");
    let huge = field.pow(&field.parameters()[0], 1 << 30);
    let lost = field.sub(&field.mul(&huge, &huge), &field.one());
    assert!(matches!(field.inverse(&lost), Err(Error::Limit(_))));
    assert!(field.fraction(&lost).is_err());
}

#[test]
fn variables_become_parameters_and_return() {
    let flat = lp_ring(0, "xyt");
    let field = flat.field().with_parameters(vec!["t".into()]).unwrap();
    let parametric = crate::algebra::poly::Ring::anonymous(field, MonomialOrder::lex(2));
    let rings = Flattening::of(&parametric).unwrap();
    let f = rings.to_parametric(&poly(&flat, "2t2-2 * tx+y2+t3y2"));
    assert_eq!(f.terms().len(), 2);
    let (primitive, scale) = rings.to_flat(&parametric.monic(&f)).unwrap();
    assert_eq!(primitive, poly(&flat, "tx+y2+t3y2"));
    assert_eq!(scale, parametric.field().to_any().parameters()[0]);
}
