use super::Matrix;
use crate::Context;
use crate::algebra::field::AnyField;
use crate::algebra::poly::{Poly, Ring};
use crate::testing::{dp_ring, poly, polys, random, random_poly};

fn random_matrix(
    ring: &Ring<AnyField>,
    (rows, columns): (usize, usize),
    degree: u32,
    seed: u64,
) -> Matrix<Poly<AnyField>> {
    let mut random = random(seed);
    let entries = std::iter::repeat_with(|| random_poly(ring, 2, degree, &mut random));
    Matrix::new(rows, columns, entries).unwrap()
}

#[test]
fn determinants_multiply() {
    let context = Context::new();
    for (seed, (characteristic, names)) in
        (0..30).zip([(0, "x"), (3, "x"), (7, "x,y")].iter().cycle())
    {
        let (ring, side) = (dp_ring(*characteristic, names), seed as usize % 7);
        let [a, b] = [seed, seed + 100].map(|seed| random_matrix(&ring, (side, side), 1, seed));
        let product = a.mul(&b, &ring, &context).unwrap();
        let [a, b, product] = [a, b, product].map(|m| m.determinant(&ring, &context).unwrap());
        assert_eq!(ring.mul(&a, &b, &context).unwrap(), product, "seed {seed}");
    }
}

#[test]
fn the_characteristic_polynomial_is_a_determinant() {
    let context = Context::new();
    for seed in 0..14 {
        let (ring, side) = (dp_ring(seed % 2 * 5, "x"), seed as usize / 2);
        let a = random_matrix(&ring, (side, side), 0, seed);
        let shifted = a
            .diagonal_like(&ring.variable(0))
            .zip_with(&a, |x, a| ring.sub(x, a));
        assert_eq!(
            a.characteristic_polynomial(0, &ring, &context),
            shifted.unwrap().determinant(&ring, &context)
        );
    }
}

#[test]
fn the_rank_is_the_size_of_the_largest_minor_that_is_not_zero() {
    let (ring, context) = (dp_ring(3, "x,y"), Context::new());
    for seed in 0..12 {
        let inner = seed as usize % 4;
        let [a, b] = [(4, inner), (inner, 5)].map(|shape| random_matrix(&ring, shape, 1, seed));
        let m = a.mul(&b, &ring, &context).unwrap();
        let has_minor = |&size: &usize| {
            let minors = m.minors(size, &ring, &context).unwrap();
            minors.entries().iter().any(|f| !f.is_zero())
        };
        assert_eq!(m.rank(&ring, &context).ok(), (0..6).rfind(has_minor));
    }
}

#[test]
fn a_vandermonde_determinant() {
    let ring = dp_ring(0, "x,y");
    let m = Matrix::new(3, 3, polys(&ring, "1,0,0,1,x,x2,1,y,y2")).unwrap();
    assert_eq!(
        m.determinant(&ring, &Context::new()),
        Ok(poly(&ring, "xy2-x2y"))
    );
}

#[test]
fn lu_decomposes_under_any_choice_of_pivots() -> crate::Result<()> {
    let c = &Context::new();
    for seed in 0..40 {
        let (ring, random) = (&dp_ring([0, 3][seed as usize % 2], "x"), &mut random(seed));
        let (rows, columns) = (2 + seed as usize % 3, 2 + seed as usize % 4);
        let entries = (0..rows * columns).map(|_| random_poly(ring, 1, 0, random));
        let a = Matrix::new(rows, columns, entries)?;
        let lu = a.lu(ring, |depth, _| (depth + seed as usize) % 3, c)?;
        assert_eq!(
            lu.permutation.mul(&a, ring, c)?,
            lu.lower.mul(&lu.upper, ring, c)?
        );
        assert_eq!(lu.rank, a.rank(ring, c)?);
        for i in 0..rows {
            assert!(lu.lower.row(i)[i + 1..].iter().all(|f| f.is_zero()));
            assert!(lu.upper.row(i).iter().take(i).all(|f| f.is_zero()));
        }
    }
    Ok(())
}
