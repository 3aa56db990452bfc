//! Operators on vectors and modules.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::Call;
use super::Rule::{self, Binary, Difference, Order};
use super::algebra::{compare_polys, quotient};
use crate::base::error::Result;
use crate::language::syntax::ast::Op::{Add, Divide, Multiply, Subtract};
use crate::language::value::{Ideal, InRing, Module, Poly, Ring, Value, Vector, check_length};

pub(super) const VECTOR_RULES: &[Rule] = &[
    Binary(
        &[Add],
        form!(|_, v: Vector, w: Vector| -> Vector { v.ring.vector(v.add(w, &v.ring.algebra)) }),
    ),
    Binary(
        &[Subtract],
        form!(|_, v: Vector, w: Vector| -> Vector {
            let ring = &v.ring.algebra;
            let negated = Vector::new(w.entries().iter().map(|f| ring.neg(f)).collect());
            v.ring.vector(v.add(&negated, ring))
        }),
    ),
    Binary(
        &[Multiply],
        form!(|call, v: Vector, f: Poly| -> Vector { scale(call, v, f)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, f: Poly, v: Vector| -> Vector { scale(call, v, f)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, v: Vector, i: Ideal| -> Module {
            multiples(
                call,
                &Module::new(&v.ring, 1, vec![v.inner.clone()]),
                i.generators(),
            )?
        }),
    ),
    Binary(
        &[Divide],
        form!(|call, v: Vector, f: Poly| -> Vector {
            Value::Vector(v.clone()).map_polys(&v.ring, &mut |g| quotient(call, &v.ring, g, f))?
        }),
    ),
    Difference(form!(|_, v: Vector, w: Vector| -> Int {
        v.inner != w.inner
    })),
    Order(form!(|_, v: Vector, w: Vector| -> Int {
        compare_vectors(&v.ring, v, w) as i64
    })),
];

/// As in Singular, a matrix beside an ideal or a module stands for the module of its columns.
pub(super) const RULES: &[Rule] = &[
    Difference(form!(|_, m: Module, n: Int| -> Int {
        *n != 0 || m.nonzero().next().is_some()
    })),
    Binary(
        &[Add],
        form!(|_, m: Module, n: Module| -> Module {
            let mut sum = Module::clone(m);
            sum.extend(n)?;
            distinct(&sum)
        }),
    ),
    Binary(
        &[Multiply],
        form!(|call, m: Module, f: Poly| -> Module { multiples(call, m, [&f.inner])? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, f: Poly, m: Module| -> Module { multiples(call, m, [&f.inner])? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, m: Module, i: Ideal| -> Module { product(call, m, i)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, i: Ideal, m: Module| -> Module { product(call, m, i)? }),
    ),
    Binary(
        &[Divide],
        form!(|call, m: Matrix, f: Poly| -> Matrix {
            m.ring.matrix(m.try_map(|g| quotient(call, &m.ring, g, f))?)
        }),
    ),
];

fn scale(call: &Call, vector: &InRing<Vector>, factor: &Poly) -> Result<Value> {
    let ring = &vector.ring;
    Ok(ring.vector(vector.mul(factor, &ring.algebra, call.context())?))
}

fn multiples<'a>(
    call: &Call,
    module: &Module,
    factors: impl IntoIterator<Item = &'a Poly> + Clone,
) -> Result<Module> {
    let mut products = Vec::new();
    for vector in module.generators() {
        call.context().check()?;
        for factor in factors.clone() {
            products.push(vector.mul(factor, &module.ring.algebra, call.context())?);
        }
        check_length(products.len())?;
    }
    Ok(module.with(products))
}

fn product(call: &Call, module: &Module, ideal: &Ideal) -> Result<Module> {
    Ok(distinct(&multiples(call, module, ideal.generators())?))
}

/// Without zeros and multiples of earlier generators.
fn distinct(module: &Module) -> Module {
    let mut seen = FxHashSet::default();
    let is_new =
        |vector: &&Vector| seen.insert(module.ring.monic_vector(vector).entries().to_vec());
    module.with(module.nonzero().filter(is_new).cloned().collect())
}

/// Only the leading terms count.
pub(crate) fn compare_vectors(ring: &Ring, v: &Vector, w: &Vector) -> Ordering {
    polysol_core::heed();
    match (ring.leading_term(v), ring.leading_term(w)) {
        (Some((i, f)), Some((j, g))) if i == j => compare_polys(ring, &f, &g),
        (Some((i, f)), Some((j, g))) => {
            let both = Vector::single(i, f).add(&Vector::single(j, g), &ring.algebra);
            match ring.leading_term(&both) {
                Some((first, _)) if first == i => Ordering::Greater,
                _ => Ordering::Less,
            }
        }
        (v, w) => v.is_some().cmp(&w.is_some()),
    }
}
