//! Quotient rings, and the sizes of quotients of free modules.

use super::{CyclicSum, Ideal, QuotientRing, reduced_numerator};
use crate::algebra::field::AnyField;
use crate::algebra::matrix::Matrix;
use crate::module::{FreeModule, ModuleOrder, Submodule, Vector};
use crate::testing::*;
use crate::{Context, Result};

fn quotient(ideal: &Ideal<AnyField>) -> Result<QuotientRing<AnyField>> {
    QuotientRing::new(ideal.basis(&Context::new())?)
}

#[test]
fn the_image_of_a_basis_has_the_same_preimage_and_is_in_normal_form() -> Result<()> {
    let (c, mut skips) = (&Context::new(), Skips::at_most(8));
    for seed in 0..30 {
        let random = &mut random(seed);
        let ring = ring_with([0, 7][seed as usize % 2], "xyz", random_order(3, random));
        let [relation, f, g] = std::array::from_fn(|_| random_poly(&ring, 3, 2, random));
        let Ok(quotient) = quotient(&Ideal::new(ring, vec![relation])) else {
            skips.count();
            continue;
        };
        let basis = quotient.preimage(&[f, g]).basis(c)?;
        let image = quotient.image(basis.polys());
        assert_eq!(quotient.preimage(&image).basis(c)?.polys(), basis.polys());
        for f in &image {
            assert_eq!(&quotient.normal_form(f, c)?, f);
        }
    }
    Ok(())
}

#[test]
fn the_zero_ring_is_refused() {
    assert!(quotient(&ideal(&dp_ring(0, "x"), "x, x-1")).is_err());
}

#[test]
fn the_rank_allows_for_relations_and_zero_divisors() -> Result<()> {
    let ring = &dp_ring(0, "xyz");
    let quotient = quotient(&ideal(ring, "xy, z2-x"))?;
    for (entries, rank) in [
        ("x,0,0,y", 1),
        ("x,z,z,1", 1),
        ("x,1,1,y", 2),
        ("xy,0,0,0", 0),
    ] {
        let matrix = Matrix::new(2, 2, polys(ring, entries))?;
        assert_eq!(quotient.rank(&matrix, &Context::new())?, rank, "{entries}");
    }
    Ok(())
}

/// The image of `I ⊕ J` under an automorphism of the free module that mixes the positions.
fn sheared(
    i: &Ideal<AnyField>,
    j: &Ideal<AnyField>,
    order: ModuleOrder,
) -> Result<Submodule<AnyField>> {
    let first = (i.generators().iter()).map(|f| Vector::new(vec![f.clone(), f.clone()]));
    let second = j.generators().iter().map(|f| Vector::single(1, f.clone()));
    let free = FreeModule::new(i.ring().clone(), 2, order);
    Submodule::new(free, first.chain(second).collect())
}

#[test]
fn sizes_add_up_over_a_direct_sum() -> Result<()> {
    let (ring, c) = (&dp_ring(0, "xyz"), &Context::new());
    let [plane, conic, cubic] = ["x", "y, x2-z2", "z-x, x3+y3"].map(|text| ideal(ring, text));
    let [eight, two] = ["x2, y2, z2-xy", "x, y-z, z2"].map(|text| ideal(ring, text));
    for position_first in [false, true] {
        let order = ModuleOrder {
            position_first,
            descending: position_first,
        };
        for (i, j, dimension, degree, count) in [
            (&plane, &cubic, 2, 1, None),
            (&conic, &cubic, 1, 5, None),
            (&eight, &two, 0, 10, Some(10.into())),
        ] {
            let sum: CyclicSum<_> = sheared(i, j, order)?.leading_quotient(c)?;
            assert_eq!(sum.dimension(c)?, Some(dimension));
            assert_eq!(sum.multiplicity(c)?, degree.into());
            assert_eq!(sum.vector_space_dimension(c)?, count);
            let series = reduced_numerator(sum.hilbert_numerator(&[1; 3], c)?, c)?;
            assert_eq!(series.into_iter().reduce(|a, b| a + b), Some(degree.into()));
        }
    }
    Ok(())
}

#[test]
fn saturation_and_elimination_act_on_each_summand() -> Result<()> {
    let (ring, c, order) = (&dp_ring(0, "xyz"), &Context::new(), ModuleOrder::default());
    let (i, j, x) = (
        ideal(ring, "x3y, x2z"),
        ideal(ring, "x-y2, xz-1"),
        ideal(ring, "x"),
    );
    let module = sheared(&i, &j, order)?;
    let (saturation, exponent) = module.saturate(&x, c)?;
    assert!(saturation.equals(&sheared(&ideal(ring, "y, z"), &j, order)?, c)?);
    assert_eq!(exponent, 3);
    let kept = module.ambient().eliminate(module.generators(), &[0], c)?;
    assert_eq!(kept, [Vector::single(1, poly(ring, "y2z-1"))]);
    Ok(())
}
