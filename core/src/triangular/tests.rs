use super::Method::{Lazard, Moeller};
use crate::Context;
use crate::algebra::field::AnyField;
use crate::ideal::Ideal;
use crate::testing::*;

fn sets(
    system: &Ideal<AnyField>,
    method: super::Method,
) -> Vec<Vec<crate::algebra::poly::Poly<AnyField>>> {
    let sets = system
        .triangular_sets(method, false, &Context::new())
        .unwrap();
    sets.iter().map(|set| set.generators().to_vec()).collect()
}

/// Möller's x₃, x₂, x₁ are z, y, x.
#[test]
fn moellers_second_example() {
    let ring = &lp_ring(0, "zyx");
    let system = ideal(ring, "z2+z+y-1, zy+zx+z+yx+x+2, y2+2y-1, x2-2");
    let [first, second] = ["x2-2, y+x+1, z2+z-x-2", "x2-2, y-x+1, z+x"].map(|s| polys(ring, s));
    assert_eq!(sets(&system, Moeller), [first.clone(), second.clone()]);
    assert_eq!(sets(&system, Lazard), [second.clone(), first]);
    let (g, context) = (poly(ring, "y+x+1"), &Context::new());
    assert_eq!(
        system.sum_and_quotient(&g, context).unwrap()[1].generators(),
        second
    );
    assert_eq!(system.saturation_index(&g, context), Ok(1));
}

#[test]
fn the_steps_of_moellers_first_example() {
    let (ring, context) = (&lp_ring(0, "zyx"), &Context::new());
    let curves = "y3x2+y2x3-y-x, y2x6-y2x2-x4+1";
    let system = ideal(
        ring,
        &format!("z2+2zx+x2, zy-zx+y2x4+yx-2x2, zx4-z+x5-x, {curves}"),
    );
    assert_eq!(
        ring.is_groebner_basis(system.generators(), context),
        Ok(true)
    );
    let quotient =
        |i: &Ideal<_>, g| i.sum_and_quotient(&poly(ring, g), context).unwrap()[1].clone();
    let rest = ideal(ring, curves);
    assert_eq!(quotient(&rest, "x4-1").generators(), polys(ring, "y2x2-1"));
    let [sum, _] = system
        .sum_and_quotient(&poly(ring, "y-x"), context)
        .unwrap();
    assert_eq!(quotient(&sum, "x4-1").generators(), [ring.one()]);
    assert_eq!(sets(&sum, Moeller), [polys(ring, "x4-1, y-x, z2+2zx+x2")]);
    assert!(system.triangular_sets(Moeller, false, context).is_err());
}

#[test]
fn the_lectures_ideals_split_without_their_quotients() {
    let ring = &dp_ring(0, "xy");
    for n in [1, 1000] {
        let system = ideal(ring, &format!("x{0}-1, y{0}-1, x{n}-1 * y{n}-1", 2 * n));
        let first = polys(ring, &format!("y{n}-1, x{}-1", 2 * n));
        let second = polys(ring, &format!("y{n}+1, x{n}-1"));
        assert_eq!(sets(&system, Moeller), [first.clone(), second.clone()]);
        assert_eq!(sets(&system, Lazard), [second, first]);
        assert_eq!(system.is_radical(&Context::new()), Ok(true));
    }
}

#[test]
fn sets_are_disjoint_and_cover_known_points() {
    let context = &Context::new();
    for seed in 0..60 {
        let ring = &dp_ring([0, 5, 32003][seed % 3], "xyz");
        let (system, points) = ideal_of_points(ring, &mut random(seed as u64));
        for (method, irreducible) in [(Moeller, false), (Lazard, false), (Lazard, true)] {
            let sets = system
                .triangular_sets(method, irreducible, context)
                .unwrap();
            for (point, _) in &points {
                let values: Vec<_> = point.iter().map(|&c| poly(ring, &c.to_string())).collect();
                let vanishes = |f| ring.map(f, &values, context).unwrap().is_zero();
                let holders = sets
                    .iter()
                    .filter(|set| set.generators().iter().all(vanishes));
                assert_eq!(holders.count(), 1, "seed {seed}");
            }
            let count = |set: &Ideal<_>| {
                assert_eq!(set.generators().len(), 3);
                let radical = set.radical(context).unwrap();
                radical.standard_monomials(None, context).unwrap().len()
            };
            assert_eq!(sets.iter().map(count).sum::<usize>(), points.len());
        }
    }
}
