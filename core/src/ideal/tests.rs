use super::*;
use crate::algebra::field::AnyField;
use crate::testing::*;

fn random_ideals(seed: u64) -> [Ideal<AnyField>; 2] {
    let random = &mut random(seed);
    let ring = ring_with(
        [0, 3, 32003][seed as usize % 3],
        "xyz",
        random_order(3, random),
    );
    let mut product = || {
        let [f, g] = [2, 1].map(|terms| random_poly(&ring, terms, 2, random));
        ring.mul(&f, &g, &Context::new()).unwrap()
    };
    [3, 2].map(|count| Ideal::new(ring.clone(), (0..count).map(|_| product()).collect()))
}

#[test]
fn an_intersection_is_that_of_elimination() -> Result<()> {
    let context = &Context::new();
    for seed in 0..40 {
        let [a, b] = random_ideals(seed);
        let big = dp_ring(a.ring().field().characteristic(), "xyzt");
        let mut generators = Vec::new();
        for (part, factor) in [(&a, "t"), (&b, "1-t")] {
            for f in part.generators() {
                generators.push(big.mul(&big.adopt(f), &poly(&big, factor), context)?);
            }
        }
        let rest = Ideal::new(big, generators).eliminate(&[3], context)?;
        let expected = Ideal::new(a.ring().clone(), Vec::new()).plus(rest.generators());
        assert_eq!(
            a.intersect(&b, context)?.generators(),
            expected.basis(context)?.polys()
        );
    }
    Ok(())
}

#[test]
fn a_saturation_is_reached_after_its_exponent_of_quotients() -> Result<()> {
    let context = &Context::new();
    for seed in 0..40 {
        let [a, b] = random_ideals(seed);
        let (saturation, exponent) = a.saturate(&b, context)?;
        let mut current = Ideal::from_basis(a.basis(context)?);
        for _ in 0..exponent {
            assert_ne!(current.generators(), saturation.generators(), "seed {seed}");
            current = current.quotient(&b, context)?;
        }
        assert_eq!(current.generators(), saturation.generators(), "seed {seed}");
        assert_eq!(
            current.quotient(&b, context)?.generators(),
            current.generators()
        );
    }
    Ok(())
}

#[test]
fn the_hilbert_series_counts_standard_monomials() -> Result<()> {
    let context = &Context::new();
    for seed in 0..40 {
        let [a, _] = random_ideals(seed);
        let mut series = a.basis(context)?.hilbert_numerator(&[1; 3], context)?;
        series.resize(12, BigInt::ZERO);
        for _ in 0..3 {
            (1..12).for_each(|at| series[at] = &series[at] + &series[at - 1]);
        }
        for (degree, count) in (0..).zip(series) {
            assert_eq!(
                count,
                a.standard_monomials(Some(degree), context)?.len().into()
            );
        }
    }
    Ok(())
}

#[test]
fn a_guided_change_of_order_agrees_with_a_direct_basis() -> Result<()> {
    let context = &Context::new();
    for seed in 0..90 {
        let [_, a] = random_ideals(seed);
        let direct = Ideal::new(a.ring().clone(), a.generators().to_vec()).basis(context)?;
        a.basis_under(&a.ring().order().graded(), context)?;
        assert_eq!(a.basis(context)?.polys(), direct.polys(), "seed {seed}");
    }
    Ok(())
}

#[test]
fn degrees_do_not_depend_on_the_order_or_the_size_of_exponents() -> Result<()> {
    let (ring, context) = (lp_ring(0, "xyz"), &Context::new());
    assert_eq!(ideal(&ring, "x-z3, y-z2").degree(context)?, 3.into());
    let huge = ideal(&ring, "x1000000000, y1000000000");
    assert_eq!(huge.degree(context)?, BigInt::from(10).pow(18));
    assert_eq!(ideal(&ring, "1").degree(context)?, 0.into());
    assert_eq!(ideal(&ring, "0").degree(context)?, 1.into());
    Ok(())
}

/// In Masser and Philippon's ideal the first cofactor of 1 has degree at least `d^n - d^(n-1)`.
#[test]
fn cofactors_show_why_one_is_in_the_ideal() -> Result<()> {
    let (ring, context) = (dp_ring(0, "xyz"), &Context::new());
    let system = ideal(&ring, "x3, x-y3, 1-yz2");
    let cofactors = system.lift(&[ring.one()], context)?.remove(0).unwrap();
    let mut sum = Poly::zero();
    for (f, cofactor) in system.generators().iter().zip(&cofactors) {
        sum = ring.add(&sum, &ring.mul(f, cofactor, context)?);
    }
    assert_eq!(sum, ring.one());
    assert!(cofactors[0].degree() >= Some(18));
    Ok(())
}

#[test]
fn quotients_by_several_polynomials_agree_with_those_of_modules() -> Result<()> {
    use crate::module::{FreeModule, ModuleOrder, Vector};
    let context = &Context::new();
    for seed in 0..20 {
        let [a, b] = random_ideals(seed);
        let [top, bottom] = [&a, &b].map(|each| {
            let vectors = each
                .generators()
                .iter()
                .map(|f| Vector::single(0, f.clone()));
            vectors.collect::<Vec<_>>()
        });
        let free = FreeModule::new(a.ring().clone(), 1, ModuleOrder::default());
        assert_eq!(
            a.quotient(&b, context)?.generators(),
            free.quotient(&top, &bottom, context)?
        );
    }
    Ok(())
}

#[test]
fn sums_products_and_powers_keep_the_laws_of_a_semiring() -> crate::Result<()> {
    let context = &Context::new();
    for seed in 0..20 {
        let (ring, random) = (dp_ring([0, 7][seed as usize % 2], "xyz"), &mut random(seed));
        let [i, j, k] = [(); 3].map(|()| {
            let generators = (0..2).map(|_| random_poly(&ring, 2, 2, random));
            Ideal::new(ring.clone(), generators.collect())
        });
        let (ij, ik) = (i.product(&j, context)?, i.product(&k, context)?);
        assert!(
            i.product(&j.sum(&k)?, context)?
                .equals(&ij.sum(&ik)?, context)?
        );
        assert!(i.intersect(&j, context)?.includes(&ij, context)?);
        let squares = i.power(2, context)?.sum(&j.power(2, context)?)?;
        assert!(
            i.sum(&j)?
                .power(2, context)?
                .equals(&squares.sum(&ij)?, context)?
        );
        assert!(i.power(0, context)?.is_unit(context)?);
    }
    let origin = ideal(&dp_ring(0, "xy"), "x, y");
    assert_eq!(
        origin.power(3, context)?.to_string(),
        "(x^3, x^2*y, x*y^2, y^3)"
    );
    assert!(!origin.equals(&origin.power(2, context)?, context)?);
    Ok(())
}
