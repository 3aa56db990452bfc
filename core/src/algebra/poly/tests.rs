use super::packing::Packing;
use super::*;
use crate::testing::*;
use crate::{Context, Error};

#[test]
fn orders_sort_the_textbook_example() {
    let leading = |block| {
        let ring = ring_with(0, "xyz", MonomialOrder::new(vec![block]).unwrap());
        poly(&ring, "x3+x2z2+xy2z+z3")
            .leading_monomial()
            .unwrap()
            .exponents()
            .to_vec()
    };
    assert_eq!(leading(Block::Lex(3)), [3, 0, 0]);
    assert_eq!(leading(Block::DegLex(3)), [2, 0, 2]);
    assert_eq!(leading(Block::DegRevLex(3)), [1, 2, 1]);
    assert_eq!(leading(Block::WeightedRevLex(vec![1, 1, 5])), [0, 0, 3]);
}

#[test]
fn dense_products_are_the_sums_of_their_rows() {
    let context = &Context::new();
    for seed in 0..12 {
        let random = &mut random(seed);
        let ring = ring_with(
            [0, 7, 32003][seed as usize % 3],
            "wxyz",
            random_order(4, random),
        );
        // Over Q, the sums of these need 64 bits, 128 bits, and fractions.
        let bases = ["w-x+2y+z+1", "99w-x+y-70z+1", "99w-x+y-70000z+1"];
        let base = poly(&ring, bases[seed as usize / 3 % 3]);
        let f = ring.pow(&base, 5 + seed as u32 % 2 * 7, context).unwrap();
        let g = ring.add(
            &ring.mul(&f, &base, context).unwrap(),
            &random_poly(&ring, 9, 4, random),
        );
        let by_rows = f.terms().iter().fold(Poly::zero(), |sum, (m, c)| {
            ring.add(&sum, &ring.mul_term(&g, m, c).unwrap())
        });
        assert_eq!(ring.mul(&f, &g, context), Ok(by_rows), "seed {seed}");
    }
}

#[test]
fn sort_keys_and_packed_words_agree_with_monomials() {
    for seed in 0..100 {
        let random = &mut random(seed);
        let ring = ring_with(0, "abcdefghij", random_order(10, random));
        let f = random_poly(&ring, 12, 6, random);
        let bound = f
            .monomials()
            .fold(Monomial::one(10), |bound, m| bound.lcm(m));
        let keys: Vec<_> = f
            .monomials()
            .map(|m| ring.order().sort_key(m, &bound))
            .collect();
        assert!(keys.is_sorted_by(|a, b| a > b));

        let packing = Packing::holding(10, 1 << (seed % 20));
        let pack = |monomial| {
            let mut words = Vec::new();
            packing.pack_into(monomial, &mut words);
            words
        };
        for (m, n) in f.monomials().zip(f.monomials().skip(1)) {
            let lcm: Vec<_> = pack(m)
                .iter()
                .zip(pack(n))
                .map(|(&a, b)| packing.lcm(a, b))
                .collect();
            assert_eq!(packing.unpack(&lcm), m.lcm(n));
            assert_eq!(packing.divides(&pack(n), &pack(m)), n.divides(m));
        }
    }
}

#[test]
fn division_and_substitution_satisfy_their_identities() {
    let context = &Context::new();
    for seed in 0..100 {
        let random = &mut random(seed);
        let ring = ring_with(
            [0, 2, 32003][seed as usize % 3],
            "xyz",
            random_order(3, random),
        );
        let [f, g, h] = [6, 2, 2].map(|degree| random_poly(&ring, 5, degree, random));
        let divisors = [g.clone(), h.clone()];
        let (quotients, remainder) = ring.divide_by_all(&f, &divisors, context).unwrap();
        let products = quotients
            .iter()
            .zip(&divisors)
            .map(|(q, d)| ring.mul(q, d, context).unwrap());
        assert_eq!(
            products.fold(remainder.clone(), |sum, p| ring.add(&sum, &p)),
            f
        );
        for leading in divisors.iter().filter_map(Poly::leading_monomial) {
            assert!(!remainder.monomials().any(|m| leading.divides(m)));
        }

        let substitute = |f: &Poly<_>| ring.substitute(f, 1, &h, context).unwrap();
        let cube = |f: &Poly<_>| ring.pow(f, 3, context).unwrap();
        assert_eq!(substitute(&cube(&g)), cube(&substitute(&g)));
        let images = [ring.variable(0), h.clone(), ring.variable(2)];
        assert_eq!(ring.map(&f, &images, context).unwrap(), substitute(&f));
    }
}

#[test]
fn exponents_never_wrap() {
    let (ring, context) = (dp_ring(0, "x"), &Context::new());
    let f = poly(&ring, "x2000000000+1");
    assert_eq!(ring.mul(&f, &f, context), Err(Error::ExponentOverflow));
    assert_eq!(ring.pow(&f, 1 << 31, context), Err(Error::ExponentOverflow));
}
