//! The worked examples of the survey and the lecture, and identities on random ideals.

use crate::Context;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Poly, Ring};
use crate::ideal::{Ideal, katsura};
use crate::testing::*;

fn basis(ideal: &Ideal<AnyField>) -> Vec<Poly<AnyField>> {
    ideal.basis(&Context::new()).unwrap().polys().to_vec()
}

fn scaled(ring: &Ring<AnyField>, text: &str) -> Vec<Poly<AnyField>> {
    polys(ring, text)
        .iter()
        .map(|f| ring.normalize(f))
        .collect()
}

fn changed(system: &Ideal<AnyField>, variable: usize, form: &Poly<AnyField>) -> Ideal<AnyField> {
    let image = |f| {
        system
            .ring()
            .substitute(f, variable, form, &Context::new())
            .unwrap()
    };
    Ideal::new(
        system.ring().clone(),
        system.generators().iter().map(image).collect(),
    )
}

#[test]
fn survey_examples_1_and_2_and_exercise_1() {
    let (ring, context) = (&lp_ring(0, "utxy"), &Context::new());
    let degree = |text| {
        ideal(&lp_ring(0, "xy"), text)
            .vector_space_dimension(context)
            .unwrap()
    };
    let degrees = ["x2-5x+6, y2-x", "x3, x2y, xy2, y3", "y-x"].map(degree);
    assert_eq!(degrees, [Some(4.into()), Some(6.into()), None]);
    let yx = &lp_ring(0, "yx");
    assert_eq!(
        basis(&ideal(yx, "y2-2, x2-2xy+2")),
        scaled(yx, "x4-4x2+4, y+1/4x3-3/2x")
    );
    let prime = ideal(ring, "u2-2, t2-3, x-u-t, y-ut");
    assert_eq!(
        basis(&prime),
        polys(ring, "y2-6, x2-2y-5, t+xy-3x, u-xy+2x")
    );
    let primary = ideal(ring, "u2-2, t2-3, x-u-t * x-u-t, y-ut * y-ut, x-u-t * y-ut");
    assert_eq!(basis(&primary)[..3], basis(&ideal(ring, SURVEY_PRIMARY)));
}

#[test]
fn survey_exercises_2_and_4() {
    let (ring, context) = (&lp_ring(0, "yx"), &Context::new());
    let [p, q, pair] = [SURVEY_PRIME, SURVEY_PRIMARY, "x2-2, y2-2"].map(|text| ideal(ring, text));
    let tests = |i: &Ideal<_>| {
        let all = [
            Ideal::is_prime,
            Ideal::is_primary,
            Ideal::is_radical,
            Ideal::is_in_shape_position,
        ];
        all.map(|test| test(i, context).unwrap())
    };
    assert_eq!(tests(&p), [true; 4]);
    assert_eq!(tests(&q), [false, true, false, false]);
    assert_eq!(tests(&pair), [false, false, true, false]);
    assert_eq!(tests(&ideal(ring, "1")), [false, false, true, false]);
    assert_eq!(basis(&p), polys(ring, "x4-10x2+1, 2y-x2+5"));
    let squares = "x4-10x2+1 * x4-10x2+1, x4-10x2+1 * 2y-x2+5, 2y-x2+5 * 2y-x2+5";
    assert_eq!(basis(&q), polys(ring, squares));
    assert_eq!(q.radical(context).unwrap().generators(), basis(&p));
}

#[test]
fn survey_exercises_3_and_9_and_example_3() {
    let ring = &lp_ring(0, "zyx");
    let cube = |form| {
        basis(&changed(
            &ideal(ring, "x2-x, y2-y, z2-z"),
            2,
            &poly(ring, form),
        ))
    };
    assert_eq!(cube("x-y-z")[0], poly(ring, "x4-6x3+11x2-6x"));
    let shape = "x8-28x7+322x6-1960x5+6769x4-13132x3+13068x2-5040x, \
        y-1/630x7+7/180x6-13/36x5+14/9x4-539/180x3+343/180x2-1/7x, \
        z+1/252x7-7/72x6+337/360x5-161/36x4+791/72x3-931/72x2+2341/420x";
    assert_eq!(cube("x-2y-4z"), scaled(ring, shape));
    let ring = &lp_ring(0, "yx");
    let moved = |text, form| basis(&changed(&ideal(ring, text), 1, &poly(ring, form)));
    assert_eq!(
        moved("x2-x, xy, y2-y", "x+2y"),
        scaled(ring, "x3+x2-2x, y-1/6x2+1/6x")
    );
    assert_eq!(moved("x, y2", "x+y"), polys(ring, "x2, y+x"));
    let expected = scaled(ring, "x6-8x4+16x2, y+3/64x5-5/16x3+x");
    assert_eq!(moved("x3-x, y2+2xy+x2", "x+y"), expected);
}

#[test]
fn survey_exercises_5_to_7() {
    let (ring, context) = (&lp_ring(0, "yx"), &Context::new());
    let matrix = |ring: &Ring<AnyField>, system, f| {
        let rows = ideal(ring, system)
            .multiplication_matrix(&poly(ring, f), context)
            .unwrap();
        let text = |c| ring.field().lift(c).unwrap().to_string();
        let rows = rows
            .iter()
            .map(|row| row.iter().map(text).collect::<Vec<_>>().join(" "));
        rows.collect::<Vec<_>>().join(", ")
    };
    let three = "x2-x, xy, y2-y";
    assert_eq!(matrix(ring, three, "x"), "0 1 0, 0 1 0, 0 0 0");
    assert_eq!(matrix(ring, three, "y"), "0 0 1, 0 0 0, 0 0 1");
    assert_eq!(matrix(ring, three, "x+2y"), "0 1 2, 0 1 0, 0 0 2");
    let expected = "0 1 0 0, 5 0 2 0, 0 0 0 1, 12 0 5 0";
    assert_eq!(matrix(&dp_ring(0, "yx"), SURVEY_PRIME, "x"), expected);
    for (system, rows, blocks, dual) in [
        (
            "x-1 * x-1, x-1 * y-1, y-1 * y-1",
            "0 1 0, -1 2 0, -1 1 1",
            &[2, 1][..],
            "1, x, y",
        ),
        (
            "x-1 * x-1 * x-1, y-1",
            "0 1 0, 0 0 1, 1 -3 3",
            &[3],
            "1, x, x2",
        ),
        (
            "x-1, y-1 * y-1 * y-1",
            "1 0 0, 0 1 0, 0 0 1",
            &[1, 1, 1],
            "1, y, y2",
        ),
    ] {
        assert_eq!(matrix(ring, system, "x"), rows);
        let (system, one) = (ideal(ring, system), ring.field().one());
        let structure = system.jordan_structure(&poly(ring, "x"), context).unwrap();
        assert_eq!((structure.len(), &structure[0].blocks[..]), (1, blocks));
        assert_eq!(structure[0].polynomial, poly(ring, "x-1"));
        assert_eq!(
            system.dual_basis(&[one.clone(), one], context),
            Ok(polys(ring, dual))
        );
    }
}

#[test]
fn survey_exercise_11() {
    let ring = &lp_ring(0, "xy");
    let (radical, form) = ideal(ring, SURVEY_PRIMARY)
        .gianni_radical(&Context::new())
        .unwrap();
    assert_eq!(form, poly(ring, "x+y"));
    let expected = scaled(ring, "y4-22y2-48y-23, x+1/4y3-1/4y2-19/4y-25/4");
    assert_eq!(radical.generators(), expected);
}

#[test]
fn the_lectures_reductions() {
    let (ring, context) = (&lp_ring(0, "xyz"), &Context::new());
    let [easy, hard] = ["x2-y, x2-z, y+z", "x2-1, xy-1"].map(|text| polys(ring, text));
    assert_eq!(
        ring.interreduce(&easy, context),
        Ok(polys(ring, "z, y, x2"))
    );
    assert_eq!(ring.s_polynomial(&hard[0], &hard[1]), Ok(poly(ring, "x-y")));
    assert_eq!(ring.is_groebner_basis(&hard, context), Ok(false));
    let completed = Ideal::new(ring.clone(), hard).buchberger(context).unwrap();
    assert_eq!(completed.polys(), polys(ring, "y2-1, x-y"));
    let rest = |f, by| {
        ring.reduce(&poly(ring, f), &polys(ring, by), context)
            .unwrap()
    };
    assert_eq!(rest("xy", "x-1, y-2"), poly(ring, "2"));
    assert_eq!(
        [rest("x2-1", "x-1, x2"), rest("x2-1", "x2, x-1")][..],
        polys(ring, "0, -1")
    );
    let (system, f) = (ideal(ring, "x2-1, xy-1"), poly(ring, "x"));
    let expected = (polys(ring, "y, -x"), poly(ring, "y"));
    assert_eq!(system.divide(&f, context), Ok(expected));
    let mixed = polys(ring, "x+1-y * x-6+y, x+1-y * y-3");
    assert_eq!(ring.is_groebner_basis(&mixed, context), Ok(true));
}

#[test]
fn tiny_fields_have_radicals_but_no_separating_form() {
    let (ring, context) = (&dp_ring(2, "xy"), &Context::new());
    let system = ideal(ring, "x4+x2+y2+y, y4+y2, x2+x * y2+y");
    assert_eq!(
        system.radical(context).unwrap().generators(),
        polys(ring, "y2+y, x2+x")
    );
    assert_eq!(system.minimal_primes(context).unwrap().len(), 4);
    assert!(system.gianni_radical(context).is_err());
    assert!(system.rational_univariate_representation(context).is_err());
}

#[test]
fn inseparable_points_are_decomposed() {
    let context = &Context::new();
    let names = |text: &str| text.chars().map(String::from).collect::<Vec<_>>();
    let field = AnyField::with_characteristic(2)
        .unwrap()
        .with_parameters(names("st"))
        .unwrap();
    let ring = &Ring::new(
        field.clone(),
        names("xy"),
        crate::algebra::poly::MonomialOrder::degrevlex(2),
    )
    .unwrap();
    let root = |square, k: usize| {
        ring.sub(
            &poly(ring, square),
            &ring.constant(field.parameters()[k].clone()),
        )
    };
    let twice = Ideal::new(ring.clone(), vec![root("x2", 0), root("y2", 0)]);
    assert_eq!(
        twice.radical(context).unwrap().generators(),
        [poly(ring, "x+y"), root("y2", 0)]
    );
    let field_without_generator = Ideal::new(ring.clone(), vec![root("x2", 0), root("y2", 1)]);
    assert_eq!(field_without_generator.is_prime(context), Ok(true));
}

#[test]
fn known_points_give_their_components_dual_spaces_and_representations() {
    let context = &Context::new();
    for seed in 0..40 {
        let (random, p) = (&mut random(seed), [0, 32003][seed as usize % 2]);
        let ring = &ring_with(p, "xyz", random_order(3, random));
        let (system, points) = ideal_of_points(ring, random);
        let components = system.primary_decomposition(context).unwrap();
        let found = system.rational_univariate_representation(context).unwrap();
        assert_eq!(components.len(), points.len());
        assert_eq!(found.polynomial.degree(), Some(points.len() as u64));
        for (point, multiplicity) in points {
            let point: Vec<_> = point.iter().map(|&c| ring.field().integer(c)).collect();
            let values: Vec<_> = point.iter().map(|c| ring.constant(c.clone())).collect();
            let at = |f: &_, values: &[_]| ring.map(f, values, context).unwrap();
            let holds =
                |prime: &Ideal<_>| prime.generators().iter().all(|f| at(f, &values).is_zero());
            let primary = &components.iter().find(|c| holds(&c.prime)).unwrap().primary;
            assert_eq!(
                primary.vector_space_dimension(context),
                Ok(Some(multiplicity.into()))
            );

            let dual = system.dual_basis(&point, context).unwrap();
            assert_eq!(dual.len() as u64, multiplicity);
            let shift: Vec<_> = (0..3)
                .map(|v| ring.add(&ring.variable(v), &values[v]))
                .collect();
            for (f, functional) in system.generators().iter().zip(dual.iter().rev().cycle()) {
                let (f, mut sum) = (at(f, &shift), ring.field().zero());
                for ((m, a), (n, b)) in f
                    .terms()
                    .iter()
                    .flat_map(|s| functional.terms().iter().map(move |t| (s, t)))
                {
                    if m == n {
                        sum = ring.field().add(&sum, &ring.field().mul(a, b));
                    }
                }
                assert!(ring.field().is_zero(&sum));
            }

            let root = vec![at(&found.form, &values); 3];
            assert!(at(&found.polynomial, &root).is_zero());
            for (numerator, c) in found.numerators.iter().zip(&point) {
                assert_eq!(
                    at(numerator, &root),
                    ring.scale(&at(&found.denominator, &root), c)
                );
            }
        }
        let (generic, form) = system.gianni_radical(context).unwrap();
        assert_eq!(generic.is_in_shape_position(context), Ok(true));
        assert_eq!(
            basis(&generic),
            basis(&changed(&system.radical(context).unwrap(), 2, &form))
        );
    }
}

#[test]
fn module_bases_and_linear_algebra_agree() {
    let context = &Context::new();
    for seed in 0..60 {
        let random = &mut random(seed);
        let ring = &ring_with(
            [0, 5, 32003][seed as usize % 3],
            "xy",
            random_order(2, random),
        );
        let (system, _) = ideal_of_points(ring, random);
        let g = [poly(ring, "x * y-1"), random_poly(ring, 2, 2, random)][seed as usize % 2].clone();
        let [sum, mut quotient] = system.sum_and_quotient(&g, context).unwrap();
        assert_eq!(
            system.fglm_sum(&g, context).unwrap().generators(),
            sum.generators()
        );
        assert_eq!(
            system.fglm_quotient(&g, context).unwrap().generators(),
            quotient.generators()
        );
        let (mut previous, mut index) = (basis(&system), 0);
        while previous != quotient.generators() {
            (previous, index) = (basis(&quotient), index + 1);
            quotient = quotient.fglm_quotient(&g, context).unwrap();
        }
        assert_eq!(system.saturation_index(&g, context), Ok(index));

        let border = system.border_basis(context).unwrap();
        assert!(basis(&system).iter().all(|f| border.contains(f)));
        assert_eq!(ring.is_groebner_basis(&border, context), Ok(true));
        assert_eq!(ring.interreduce(&border, context), Ok(basis(&system)));
    }
}

#[test]
fn lifting_from_primes_agrees_with_exact_arithmetic() {
    let system = katsura(&dp_ring(0, "abcde"), 5).unwrap();
    let mut generators = system.generators().to_vec();
    generators[0] = system
        .ring()
        .pow(&generators[0], 2, &Context::new())
        .unwrap();
    let [lifted, exact] = [false, true].map(|certify| {
        let system = Ideal::new(system.ring().clone(), generators.clone());
        let components = system
            .primary_decomposition(&Context::new().with_certify(certify))
            .unwrap();
        components
            .iter()
            .map(|c| [basis(&c.primary), basis(&c.prime)])
            .collect::<Vec<_>>()
    });
    assert_eq!(lifted, exact);
}
