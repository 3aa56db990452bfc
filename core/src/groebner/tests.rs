//! Every route to a basis against Buchberger's algorithm, and that against the definition.

use rand::Rng;

use super::buchberger::buchberger;
use super::*;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Poly, Ring};
use crate::ideal::{Ideal, cyclic, katsura};
use crate::testing::*;
use crate::{Certainty, Context};

/// A ring in three variables under a random order, and up to four generators.
fn random_system(seed: u64, characteristic: u64) -> (Ring<AnyField>, Vec<Poly<AnyField>>) {
    let random = &mut random(seed);
    let ring = ring_with(characteristic, "xyz", random_order(3, random));
    let generators = (0..random.random_range(1..=4))
        .map(|_| random_poly(&ring, 4, 3, random))
        .collect();
    (ring, generators)
}

fn quick_buchberger(
    ring: &Ring<AnyField>,
    generators: &[Poly<AnyField>],
) -> Option<Vec<Poly<AnyField>>> {
    Context::new()
        .attempt(300_000, |context| buchberger(ring, generators, context))
        .unwrap()
}

#[test]
fn buchberger_meets_the_definition() {
    let context = &Context::new();
    let mut skips = Skips::at_most(7);
    for seed in 0..150 {
        let (ring, generators) = random_system(seed, [0, 2, 32003][seed as usize % 3]);
        let Some(basis) = quick_buchberger(&ring, &generators) else {
            skips.count();
            continue;
        };
        let mut members = generators;
        for (f, g) in basis
            .iter()
            .flat_map(|f| basis.iter().map(move |g| (f, g)))
            .filter(|(f, g)| f != g)
        {
            let ((m, a), (n, b)) = (&f.terms()[0], &g.terms()[0]);
            assert!(
                !f.monomials().any(|monomial| n.divides(monomial)),
                "seed {seed}"
            );
            members.push(ring.sub(
                &ring.mul_term(f, &n.without(m), b).unwrap(),
                &ring.mul_term(g, &m.without(n), a).unwrap(),
            ));
        }
        for member in members {
            assert!(
                ring.reduce(&member, &basis, context).unwrap().is_zero(),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn every_route_gives_the_same_basis() {
    let context = &Context::new();
    let mut skips = Skips::at_most(20);
    for seed in 0..400 {
        let (ring, generators) =
            random_system(seed, [0, 2, 7, 32003, 2_147_483_647][seed as usize % 5]);
        let Some(expected) = quick_buchberger(&ring, &generators) else {
            skips.count();
            continue;
        };
        let system = System::new(&ring, &generators).unwrap();
        let mut routes = vec![reduced_basis(&ring, &generators, context)];
        match ring.field().kind() {
            crate::algebra::field::FieldKind::SmallPrime(modulus) => {
                routes.push(modular::basis_modulo(&ring, &system, modulus, 0, context))
            }
            _ => routes.extend([
                modular::lifted_basis(&ring, &system, 0, context),
                proof::proved_basis(&ring, &generators, context),
            ]),
        }
        let graded = Ideal::new(ring.clone(), generators)
            .basis_under(&crate::algebra::poly::MonomialOrder::degrevlex(3), context)
            .unwrap();
        if graded.staircase().is_finite() {
            routes.extend([
                change_order(&graded, &ring, context),
                fglm::convert_exactly(&graded, &ring, context),
            ]);
            if ring.field().characteristic() == 0 {
                routes.push(modular::lifted_conversion(
                    &ring,
                    &System::new(graded.ring(), graded.polys()).unwrap(),
                    0,
                    context,
                ));
                assert_eq!(
                    proof::is_conversion_of(
                        &Basis::from_reduced(&ring, expected.clone()),
                        &graded,
                        context
                    ),
                    Ok(true)
                );
            }
        }
        for (route, basis) in routes.into_iter().enumerate() {
            assert_eq!(
                basis.unwrap().polys(),
                expected,
                "seed {seed}, route {route}"
            );
        }
    }
}

#[test]
fn random_combinations_agree_with_exact_elimination() {
    for characteristic in [2, 3, 32003, 2_147_483_647] {
        let ring = dp_ring(characteristic, "abcdefghij");
        let random = &mut random(characteristic);
        let generators: Vec<_> = (0..10)
            .map(|_| random_poly(&ring, 150, 2, random))
            .collect();
        let [probable, proved] = [false, true].map(|certify| {
            Ideal::new(ring.clone(), generators.clone())
                .basis(&Context::new().with_certify(certify))
                .unwrap()
        });
        assert_eq!(
            (probable.certainty(), proved.certainty()),
            (Certainty::Probable, Certainty::Proved)
        );
        assert!(probable.iter().eq(proved.iter()));
    }
}

#[test]
fn a_constant_generator_proves_the_unit_ideal() {
    for characteristic in [0, 32003] {
        let ring = dp_ring(characteristic, "abcdefghij");
        let random = &mut random(characteristic);
        let others = (0..10).map(|_| random_poly(&ring, 150, 2, random));
        let generators = others.chain([ring.add(&ring.one(), &ring.one())]).collect();
        let basis = (Ideal::new(ring.clone(), generators).basis(&Context::new())).unwrap();
        assert_eq!(basis.certainty(), Certainty::Proved);
        assert!(basis.iter().map(|f| f.into_owned()).eq([ring.one()]));
    }
}

#[test]
fn classical_systems_have_their_known_degrees() {
    let context = &Context::new();
    for characteristic in [0, 32003] {
        let degree = |ideal: Ideal<_>| ideal.vector_space_dimension(context).unwrap();
        assert_eq!(
            degree(katsura(&dp_ring(characteristic, "abcdefgh"), 8).unwrap()),
            Some(128.into())
        );
        assert_eq!(
            degree(cyclic(&dp_ring(characteristic, "abcdef"), 6).unwrap()),
            Some(156.into())
        );
        assert_eq!(
            cyclic(&dp_ring(characteristic, "abcd"), 4)
                .unwrap()
                .dimension(context),
            Ok(Some(1))
        );
        let grid = ideal(
            &dp_ring(characteristic, "xy"),
            "x2000-1, y2000-1, x1000-1 * y1000-1",
        );
        assert_eq!(degree(grid), Some(3_000_000.into()));
    }
}

#[test]
fn a_wrong_conversion_is_refused() {
    let (dp, lp, context) = (dp_ring(0, "xy"), lp_ring(0, "xy"), &Context::new());
    let source = ideal(&dp, "2x2-y, 3y2-x").basis(context).unwrap();
    let check = |text| {
        proof::is_conversion_of(
            &Basis::from_reduced(&lp, polys(&lp, text)),
            &source,
            context,
        )
    };
    assert_eq!(check("18y4-y, x-3y2"), Ok(true));
    assert_eq!(check("19y4-y, x-3y2"), Ok(false));
    assert_eq!(check("18y5-y2, x-3y2"), Ok(false));
}

#[test]
fn exponents_outgrow_every_packing() {
    for exponent in [127, 128, 32_767, 65_537] {
        let ring = dp_ring(32003, "uv");
        let basis = ideal(&ring, &format!("u{exponent}v-1, v3-u"))
            .basis(&Context::new())
            .unwrap();
        assert_eq!(
            basis.staircase().count(&Context::new()),
            Ok(Some((3 * exponent + 1).into()))
        );
    }
}

#[test]
fn binomial_ideals_keep_their_matrices_small() {
    let ring = dp_ring(32003, "abcdefghijklmnop");
    let minor = |at: usize| {
        let name = |offset: usize| &ring.names()[at + offset];
        poly(
            &ring,
            &format!("{}{}-{}{}", name(0), name(5), name(1), name(4)),
        )
    };
    let generators = (0..12).filter(|at| at % 4 != 3).map(minor).collect();
    let context = Context::new().with_progress(|progress| {
        if let crate::Progress::Matrix { columns, .. } = progress {
            assert!(columns < 5000, "{progress:?}");
        }
    });
    assert_eq!(
        Ideal::new(ring.clone(), generators).dimension(&context),
        Ok(Some(9))
    );
}
