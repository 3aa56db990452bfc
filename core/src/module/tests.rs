use rand::Rng;

use super::*;
use crate::algebra::field::AnyField;
use crate::runtime::context::Random;
use crate::testing::*;

type Vectors = Vec<Vector<AnyField>>;

fn vectors(ring: &Ring<AnyField>, text: &str) -> Vectors {
    let vector = |text| Vector::new(polys(ring, text));
    text.split(';').map(vector).collect()
}

fn random_case(seed: u64) -> (FreeModule<AnyField>, Vectors, Vectors) {
    let random = &mut random(seed);
    let ring = ring_with(
        [0, 7, 32003][seed as usize % 3],
        "xyz",
        random_order(3, random),
    );
    let order = ModuleOrder {
        position_first: random.random(),
        descending: random.random(),
    };
    let mut free = FreeModule::new(ring.clone(), 2, order);
    if seed.is_multiple_of(4) {
        free = free.over_quotient(&ideal(&ring, "x2-yz").basis(&Context::new()).unwrap());
    }
    let vector = |random: &mut Random| {
        Vector::new((0..2).map(|_| random_poly(&ring, 2, 2, random)).collect())
    };
    let first = (0..3).map(|_| vector(random)).collect();
    (free, first, (0..2).map(|_| vector(random)).collect())
}

fn combine(
    free: &FreeModule<AnyField>,
    vectors: &Vectors,
    by: &Vector<AnyField>,
) -> Vector<AnyField> {
    let parts = vectors.iter().zip(by.entries());
    parts.fold(Vector::default(), |sum, (v, f)| {
        sum.add(&v.mul(f, &free.ring, &Context::new()).unwrap(), &free.ring)
    })
}

fn contains(
    free: &FreeModule<AnyField>,
    module: &[Vector<AnyField>],
    members: &[Vector<AnyField>],
) -> bool {
    let context = &Context::new();
    let rests = free.reduce(members, &free.basis(module, context).unwrap(), context);
    rests.unwrap().iter().all(Vector::is_zero)
}

#[test]
fn bases_are_combinations_of_the_generators_and_generate_them() -> Result<()> {
    let context = &Context::new();
    for seed in 0..40 {
        let (free, generators, others) = random_case(seed);
        assert!(contains(&free, &generators, &generators), "seed {seed}");
        for (element, by) in free.lifted_basis(&generators, context)? {
            let combined = free.reduce(&[combine(&free, &generators, &by)], &[], context)?;
            assert_eq!(combined, [element], "seed {seed}");
        }
        for (other, by) in others.iter().zip(free.lift(&generators, &others, context)?) {
            assert_eq!(
                by.is_some(),
                contains(&free, &generators, std::slice::from_ref(other))
            );
        }
        let tidy = free.interreduce(&generators, context)?;
        assert_eq!(
            free.basis(&tidy, context)?,
            free.basis(&generators, context)?
        );
    }
    Ok(())
}

#[test]
fn an_intersection_is_the_image_of_modulo() -> Result<()> {
    let context = &Context::new();
    for seed in 0..40 {
        let (free, first, second) = random_case(seed);
        let both = free.intersect(&first, &second, context)?;
        assert!(contains(&free, &first, &both) && contains(&free, &second, &both));
        let coefficients = free.modulo(&second, &first, context)?;
        let image: Vectors = coefficients
            .iter()
            .map(|by| combine(&free, &second, by))
            .collect();
        assert_eq!(free.basis(&image, context)?, both, "seed {seed}");
    }
    Ok(())
}

#[test]
fn known_syzygies_quotients_and_presentations() -> Result<()> {
    let (ring, context) = (dp_ring(0, "xyz"), &Context::new());
    let free = FreeModule::new(ring.clone(), 1, ModuleOrder::default());
    let koszul = vectors(&ring, "0,-z,y; -y,x; -z,0,x");
    assert_eq!(free.syzygies(&vectors(&ring, "x;y;z"), context)?, koszul);
    let module = vectors(&ring, "x2,0; 0,xy");
    let units = vectors(&ring, "1; 0,1");
    assert_eq!(
        free.quotient(&module, &units, context)?,
        polys(&ring, "x2y")
    );
    let divided = free.quotient_by_ideal(&module, &polys(&ring, "x"), context)?;
    assert_eq!(divided, vectors(&ring, "0,y; x"));
    let pruned = free.prune(&vectors(&ring, "1,x; y,z"), context)?;
    assert_eq!(pruned, (vectors(&ring, "z-xy"), 1));
    let modulo_xy = free.over_quotient(&ideal(&ring, "xy").basis(context)?);
    assert_eq!(
        modulo_xy.syzygies(&vectors(&ring, "x"), context)?,
        vectors(&ring, "y")
    );
    Ok(())
}

#[test]
fn the_fewer_generators_of_modulo_generate_all_of_it() -> Result<()> {
    let context = &Context::new();
    for seed in 0..60 {
        let (free, first, second) = random_case(seed);
        let others = &second[..seed as usize % 5 / 2];
        let generators = free.modulo_generators(&first, others, context)?;
        let basis = free.modulo(&first, others, context)?;
        assert_eq!(free.basis(&generators, context)?, basis, "seed {seed}");
    }
    let ring = dp_ring(0, "xyzw");
    let free = FreeModule::new(ring.clone(), 1, ModuleOrder::default());
    let twisted_cubic = vectors(&ring, "xz-y2; xw-yz; yw-z2");
    assert_eq!(
        free.modulo_generators(&twisted_cubic, &[], context)?,
        vectors(&ring, "w,-z,y; z,-y,x")
    );
    Ok(())
}

#[test]
fn submodules_keep_the_laws_of_their_operations() -> Result<()> {
    let context = &Context::new();
    for seed in 0..24 {
        let (free, first, second) = random_case(seed);
        let (m, n) = (
            Submodule::new(free.clone(), first)?,
            Submodule::new(free.clone(), second)?,
        );
        let (sum, both) = (m.sum(&n)?, m.intersect(&n, context)?);
        assert!(sum.includes(&m, context)? && m.includes(&both, context)?);
        assert!(m.sum(&both)?.equals(&m, context)?, "seed {seed}");
        assert_eq!(
            both.basis(context)?[..],
            free.basis(both.generators(), context)?
        );

        // M : (M : N) contains N, and M : N contains the annihilator of the quotient by M.
        let quotient = m.quotient(&n, context)?;
        assert!(
            m.quotient_by_ideal(&quotient, context)?
                .includes(&n, context)?
        );
        assert!(quotient.includes(&m.annihilator(context)?, context)?);
        assert_eq!(quotient.is_unit(context)?, m.includes(&n, context)?);

        let (generators, zero) = (
            m.generators().to_vec(),
            Submodule::new(free.clone(), Vec::new())?,
        );
        for syzygy in m.syzygies(context)?.generators() {
            assert!(zero.contains(&combine(&free, &generators, syzygy), context)?);
        }
        for vector in both.generators() {
            let by = m.lift(vector, context)?.unwrap();
            assert_eq!(
                &zero.reduce(&combine(&free, &generators, &by), context)?,
                vector
            );
        }
    }
    Ok(())
}

#[test]
fn submodules_of_different_free_modules_do_not_mix() -> Result<()> {
    let (ring, context) = (dp_ring(0, "xy"), &Context::new());
    let free = |ring: &Ring<_>, rank| FreeModule::new(ring.clone(), rank, ModuleOrder::default());
    let own = Submodule::new(free(&ring, 2), vectors(&ring, "x,y; y"))?;
    assert_eq!(own.to_string(), "([x, y], [y, 0])");
    let quotient = free(&ring, 2).over_quotient(&ideal(&ring, "xy").basis(context)?);
    for ambient in [free(&ring, 3), free(&dp_ring(7, "xy"), 2), quotient] {
        let other = Submodule::new(ambient, Vec::new())?;
        for error in [
            own.sum(&other).err(),
            own.intersect(&other, context).err(),
            own.includes(&other, context).err(),
            own.quotient(&other, context).err(),
        ] {
            assert!(matches!(error, Some(crate::Error::RingMismatch(_))));
        }
    }
    assert!(own.contains(&vectors(&ring, "0,0,1")[0], context).is_err());
    Ok(())
}
