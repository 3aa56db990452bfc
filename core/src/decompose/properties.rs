//! What a decomposition must satisfy, on random ideals and on classical ones.

use rand::Rng;

use crate::algebra::field::{AnyField, Field};
use crate::ideal::{Ideal, cyclic};
use crate::testing::*;
use crate::{Context, Result};

type Any = Ideal<AnyField>;

/// A product of two or three small ideals, which often has embedded components.
fn random_ideal(seed: u64) -> Any {
    let (random, context) = (&mut random(seed), &Context::new());
    let ring = ring_with(
        [0, 2, 3, 7, 32003][seed as usize % 5],
        "xyz",
        random_order(3, random),
    );
    let mut generators = vec![ring.one()];
    for _ in 0..2 {
        let count = random.random_range(1..=2);
        let mut factor = || {
            let f = random_poly(&ring, 2, 2, random);
            ring.pow(&f, random.random_range(1..=2), context).unwrap()
        };
        let factors: Vec<_> = (0..count).map(|_| factor()).collect();
        let multiples = |f| {
            factors
                .iter()
                .map(|g| ring.mul(f, g, context).unwrap())
                .collect::<Vec<_>>()
        };
        generators = generators.iter().flat_map(multiples).collect();
    }
    Ideal::new(ring, generators)
}

fn are_equal(a: &Any, b: &Any) -> bool {
    let context = &Context::new();
    a.basis(context).unwrap().polys() == b.basis(context).unwrap().polys()
}

fn assert_decomposes(ideal: &Any) -> Result<usize> {
    let context = &Context::new();
    let components = ideal.primary_decomposition(context)?;
    let primaries: Vec<_> = components.iter().map(|c| c.primary.clone()).collect();
    assert!(are_equal(&ideal.meet_of(&primaries, context)?, ideal));
    for (at, component) in components.iter().enumerate() {
        let (primary, prime) = (&component.primary, &component.prime);
        let others = [&primaries[..at], &primaries[at + 1..]].concat();
        assert!(!are_equal(&ideal.meet_of(&others, context)?, ideal));
        assert!(components[..at].iter().all(|c| !are_equal(&c.prime, prime)));
        // An unmixed ideal with a prime radical is primary.
        assert!(prime.includes(primary, context)? && prime.is_prime(context)?);
        for f in prime.generators() {
            assert!(primary.radical_contains(f, context)?);
        }
        assert!(are_equal(&primary.equidimensional_hull(context)?, primary));
    }
    Ok(components.len())
}

#[test]
fn components_are_primary_irredundant_and_intersect_to_the_ideal() -> Result<()> {
    (0..100).try_for_each(|seed| assert_decomposes(&random_ideal(seed)).map(drop))
}

#[test]
fn every_splitting_keeps_the_zeros() -> Result<()> {
    let context = &Context::new();
    for seed in 100..140 {
        let ideal = random_ideal(seed);
        let radical = ideal.radical(context)?;
        for parts in [
            ideal.factorized_bases(&[], context)?,
            ideal.split_by_quotients(context)?,
            ideal.equidimensional_parts(context)?,
        ] {
            assert!(
                are_equal(&ideal.meet_of(&parts, context)?.radical(context)?, &radical),
                "seed {seed}"
            );
        }
    }
    Ok(())
}

#[test]
fn cyclic_4_is_two_curves_with_six_classes_of_embedded_points() -> Result<()> {
    let (ring, context) = (dp_ring(0, "abcd"), &Context::new());
    let system = cyclic(&ring, 4)?;
    let primes = system.minimal_primes(context)?;
    assert_eq!(primes.len(), 2);
    for curve in ["a+c, b+d, cd+1", "a+c, b+d, cd-1"] {
        assert!(
            primes
                .iter()
                .any(|prime| are_equal(prime, &ideal(&ring, curve)))
        );
    }
    assert_eq!(assert_decomposes(&system)?, 8);
    let factorized = system.factorized_bases(&[], context)?;
    assert!(
        factorized.len() == 2
            && factorized
                .iter()
                .all(|f| primes.iter().any(|p| are_equal(p, f)))
    );
    let parts = system.split_by_quotients(context)?;
    assert!(parts.len() == 1 && parts[0].contains(&poly(&ring, "c2d2-1"), context)?);
    Ok(())
}

#[test]
fn conjugate_curves_need_a_linear_form() -> Result<()> {
    for characteristic in [0, 3, 32003] {
        let system = ideal(&dp_ring(characteristic, "xyt"), "x2-t3-t, y2-t5-t3");
        assert_eq!(assert_decomposes(&system)?, 2);
    }
    Ok(())
}

#[test]
fn inseparable_ideals_lose_their_nilpotents() -> Result<()> {
    let (ring, context) = (dp_ring(3, "xyst"), &Context::new());
    let field = ideal(&ring, "x3-s4-s, y3-t4-t");
    assert!(field.is_prime(context)?);
    let thick = ideal(&ring, "x3-t4-t, y3-t7-t4");
    assert!(are_equal(
        &thick.radical(context)?,
        &ideal(&ring, "x3-t4-t, y-xt")
    ));

    let functions = ring.field().with_parameters(vec!["t".into()])?;
    let t = functions.parameters().remove(0);
    let plane = crate::algebra::poly::Ring::new(
        functions,
        vec!["x".into(), "y".into()],
        crate::algebra::poly::MonomialOrder::lex(2),
    )?;
    let minus = |text, c| plane.sub(&poly(&plane, text), &plane.constant(c));
    let points = Ideal::new(
        plane.clone(),
        vec![
            minus("x3", t.clone()),
            minus("y3", plane.field().pow(&t, 2)),
        ],
    );
    assert!(
        points
            .radical(context)?
            .contains(&poly(&plane, "y-x2"), context)?
    );
    assert_eq!(assert_decomposes(&points)?, 1);
    Ok(())
}
