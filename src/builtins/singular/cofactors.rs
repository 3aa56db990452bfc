//! Which of the many right quotients and cofactors Singular is observed to give.

use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use polysol_core::field::Field;

use crate::base::error::Result;
use crate::language::value::{Ideal, Module, Poly, Ring, Type, Value, Vector};

/// The places of the non-zero divisors: the shortest first, and among those the smallest.
pub(crate) fn preferred_divisors(divisors: &Ideal) -> Vec<usize> {
    let (order, given) = (divisors.ring.algebra.order(), divisors.generators());
    let mut places = Vec::from_iter((0..given.len()).filter(|&at| !given[at].is_zero()));
    places.sort_by(|&a, &b| {
        let (f, g) = (given[a].terms(), given[b].terms());
        (f.len().cmp(&g.len())).then_with(|| order.compare(&f[0].0, &g[0].0))
    });
    places
}

/// Multiplies each element of a basis, and its column of cofactors, by their common denominator.
pub(crate) fn without_denominators(
    basis: Value,
    cofactors: Value,
    ring: &Arc<Ring>,
) -> Result<[Value; 2]> {
    let kinds = [basis.type_of(), Type::Matrix];
    let [basis, cofactors] = [basis, cofactors].map(|value| Module::assemble(vec![value], ring));
    let (basis, cofactors, field) = (basis?, cofactors?, ring.field());
    let factor = |column: &Vector| {
        let terms = column.entries().iter().flat_map(Poly::terms);
        let fractions = terms.filter_map(|term| field.to_rational(&term.1));
        field.big_integer(&fractions.fold(BigInt::from(1), |all, q| all.lcm(q.denom())))
    };
    let factors = Vec::from_iter(cofactors.generators().iter().map(factor));
    let scaled = |module: &Module, kind| {
        let scale = |(v, c): (&Vector, _)| {
            Vector::new(
                v.entries()
                    .iter()
                    .map(|f| ring.algebra.scale(f, c))
                    .collect(),
            )
        };
        module
            .with(
                module
                    .generators()
                    .iter()
                    .zip(&factors)
                    .map(scale)
                    .collect(),
            )
            .into_kind(kind)
    };
    Ok([scaled(&basis, kinds[0])?, scaled(&cofactors, kinds[1])?])
}
