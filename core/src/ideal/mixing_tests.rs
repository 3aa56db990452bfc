//! Arguments from another ring give an error, and never a panic or an answer.

use std::slice::from_ref;

use super::Ideal;
use crate::algebra::field::AnyField;
use crate::algebra::matrix::Matrix;
use crate::algebra::poly::{Poly, Ring};
use crate::module::{FreeModule, ModuleOrder, Vector};
use crate::solve::{Options, kalkbrener, solve, stetter, trinks};
use crate::testing::{dp_ring, fields, ideal, lp_ring};
use crate::triangular::Method;
use crate::{Context, Error, Result};

macro_rules! assert_mismatch {
    ($($call:expr),* $(,)?) => {$(
        let error = $call.err();
        assert!(matches!(error, Some(Error::RingMismatch(_))), "{}: {error:?}", stringify!($call));
    )*};
}

/// Polynomials that make no sense in `Q[x, y]`.
fn strangers() -> Vec<Poly<AnyField>> {
    let over = |field| Ring::with_variables(field, &["x", "y"]).unwrap();
    let rings = fields().into_iter().skip(1).map(over);
    let rings = rings.chain([dp_ring(0, "x"), dp_ring(0, "xyz")]);
    rings
        .map(|ring| ring.parse("x^2 + x + 1").unwrap())
        .collect()
}

#[test]
fn a_ring_refuses_a_stranger() -> Result<()> {
    let (ring, c) = (&dp_ring(0, "xy"), &Context::new());
    let own = &ring.parse("x + 1")?;
    let free = FreeModule::new(ring.clone(), 1, ModuleOrder::default());
    for f in &strangers() {
        let (pair, matrix) = (&[own.clone(), f.clone()], Matrix::new(1, 1, [f.clone()])?);
        let [v, w] = &pair.clone().map(|f| [Vector::single(0, f)]);
        assert_mismatch!(
            ring.check(f),
            ring.mul(own, f, c),
            ring.pow(f, 2, c),
            ring.divide(f, own, c),
            ring.reduce(own, pair, c),
            ring.substitute(own, 0, f, c),
            ring.map(own, pair, c),
            ring.import(ring, f, &[Some(0), Some(1)]),
            ring.homogenize_by(f, 1),
            ring.gcd(own, f, c),
            ring.extended_gcd(own, f, c),
            ring.factorize(f, c),
            ring.squarefree(f, c),
            ring.resultant(own, f, 0, c),
            ring.bezout(own, f, 0, c),
            ring.sylvester(own, f, 0),
            ring.sturm_sequence(f, c),
            ring.count_real_roots(f, None, None, c),
            ring.s_polynomial(own, f),
            ring.is_groebner_basis(pair, c),
            ring.interreduce(pair, c),
            matrix.determinant(ring, c),
            matrix.rank(ring, c),
            matrix.pow(2, ring, c),
            matrix.characteristic_polynomial(1, ring, c),
            free.basis(w, c),
            free.reduce(v, w, c),
            free.syzygies(w, c),
            free.modulo_generators(v, w, c),
            free.intersect(v, w, c),
            free.quotient(v, w, c),
            free.quotient_by_ideal(v, from_ref(f), c),
            free.lift(v, w, c),
            free.prune(w, c),
            crate::plane::Curve::new(ring, f, [0, 1], c),
        );
        assert_eq!(ring.display(f), "<not a polynomial of Q[x, y]>");
    }
    Ok(())
}

#[test]
fn an_ideal_refuses_a_stranger() {
    let (ring, c) = (&dp_ring(0, "xy"), &Context::new());
    let own = ideal(ring, "x2-1, y2-x");
    for f in &strangers() {
        assert_mismatch!(
            own.contains(f, c),
            own.radical_contains(f, c),
            own.lift(from_ref(f), c),
            own.divide(f, c),
            own.preimage(ring, from_ref(f), c),
            own.fglm_sum(f, c),
            own.fglm_quotient(f, c),
            own.sum_and_quotient(f, c),
            own.saturation_index(f, c),
            own.multiplication_matrix(f, c),
            own.jordan_structure(f, c),
            own.factorized_bases(from_ref(f), c),
            stetter(&own, Some(f), &Options::default(), c),
        );
    }
}

#[test]
fn an_ideal_with_a_stranger_among_its_generators_does_nothing() {
    let (ring, c, options) = (&dp_ring(0, "xy"), &Context::new(), &Options::default());
    let x = &ring.variable(0);
    for f in strangers() {
        let bad = Ideal::new(ring.clone(), vec![x.clone(), f]);
        assert_mismatch!(
            bad.basis(c),
            bad.buchberger(c),
            bad.fglm(&lp_ring(0, "yx"), c),
            bad.dimension(c),
            bad.degree(c),
            bad.power(2, c),
            bad.contains(x, c),
            bad.radical_contains(x, c),
            bad.lift(from_ref(x), c),
            bad.divide(x, c),
            bad.eliminate(&[0], c),
            bad.preimage(ring, from_ref(x), c),
            bad.radical(c),
            bad.minimal_primes(c),
            bad.primary_decomposition(c),
            bad.equidimensional_parts(c),
            bad.is_prime(c),
            bad.is_primary(c),
            bad.factorized_bases(&[], c),
            bad.split_by_quotients(c),
            bad.eliminants(c),
            bad.gianni_radical(c),
            bad.rational_univariate_representation(c),
            bad.sum_and_quotient(x, c),
            bad.triangular_sets(Method::Lazard, false, c),
            solve(&bad, options, c),
            trinks(&bad, options, c),
            kalkbrener(&bad, options, c),
            stetter(&bad, None, options, c),
        );
    }
}

#[test]
fn ideals_mix_only_if_their_rings_differ_in_the_order_alone() -> Result<()> {
    let (own, c) = (ideal(&dp_ring(7, "xy"), "y2-x, xy"), &Context::new());
    for ring in [dp_ring(11, "xy"), dp_ring(7, "yx"), dp_ring(7, "xyz")] {
        let other = &ideal(&ring, "x");
        assert_mismatch!(
            own.sum(other),
            own.product(other, c),
            own.intersect(other, c),
            own.quotient(other, c),
            own.saturate(other, c),
            own.includes(other, c),
            own.equals(other, c),
        );
    }
    let same = ideal(&lp_ring(7, "xy"), "x-y2, y3");
    assert!(own.equals(&same, c)? && own.sum(&same)?.equals(&own, c)?);
    assert!(own.product(&same, c)?.equals(&own.power(2, c)?, c)?);
    Ok(())
}
