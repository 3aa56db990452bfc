//! Bases over K(t) and K(a), from F4 over K with the parameters as last variables.
//!
//! Under a block order such a basis is one over the larger field too. For K(a) the minimal
//! polynomial joins the generators.

use rustc_hash::FxHashSet;

use super::buchberger::reduce_basis;
use super::{Basis, eliminated_basis};
use crate::algebra::extension::{Extension, Flattening};
use crate::algebra::factor::multivariate::{Any, recast};
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::univariate::UniRing;
use crate::{Context, Result};

/// Whether the field is one step above a field that F4 works over.
pub(super) fn applies<F: Field>(ring: &Ring<F>) -> bool {
    let base = match ring.field().to_any().structure() {
        Structure::Algebraic(top) => top.base().kind(),
        Structure::Functions(top) => top.base().kind(),
        _ => FieldKind::General,
    };
    base != FieldKind::General && ring.order().positions().pairs_need.is_none()
}

/// [`eliminated_basis`], for a ring to which this [`applies`].
pub(super) fn basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    dropped: usize,
    context: &Context,
) -> Result<Basis<F>> {
    let (field, count) = (ring.field().to_any(), ring.variable_count());
    let any = Ring::anonymous(field.clone(), ring.order().clone());
    let generators: Vec<_> = generators
        .iter()
        .map(|f| recast(ring.field(), f, &field))
        .collect();
    let mut polys = Vec::new();
    if let Structure::Algebraic(top) = field.structure() {
        let flat = Ring::anonymous(
            top.base().clone(),
            ring.order().then(&MonomialOrder::lex(1)),
        );
        for f in eliminated_basis(
            &flat,
            &flattened(top, &flat, &generators)?,
            dropped,
            context,
        )?
        .iter()
        {
            polys.push(any.sum_of_terms(f.terms().iter().map(|(monomial, c)| {
                let (own, power) = monomial.exponents().split_at(count);
                let c = top.mul(
                    &top.constant(c.clone()),
                    &top.pow(&top.generator(), power[0].into()),
                );
                (Monomial::collect(own.iter().copied()), top.number(c))
            })));
        }
    } else if let Some(way) = Flattening::of(&any) {
        let parameters = MonomialOrder::degrevlex(way.flat().variable_count() - count);
        let flat = way.flat().reordered(ring.order().then(&parameters));
        let cleared = generators
            .iter()
            .map(|f| Ok(flat.adopt(&way.to_flat(f)?.0)));
        let basis = eliminated_basis(
            &flat,
            &cleared.collect::<Result<Vec<_>>>()?,
            dropped,
            context,
        )?;
        polys.extend(basis.iter().map(|f| way.to_parametric(&f)));
    }
    let polys = polys
        .iter()
        .filter(|f| !f.is_zero())
        .map(|f| recast(&field, f, ring.field()));
    Ok(Basis::from_reduced(
        ring,
        reduce_basis(ring, polys.collect(), context)?,
    ))
}

/// Polynomials over K(a) in a ring over K whose last variable is `a`, and then the minimal
/// polynomial: for vectors, once in each position.
pub(crate) fn flattened(top: &Extension, flat: &Ring<AnyField>, polys: &[Any]) -> Result<Vec<Any>> {
    let (last, positions) = (flat.variable_count() - 1, flat.order().positions());
    let flatten = |f: &Any| {
        let mut terms = Vec::new();
        for (monomial, c) in f.terms() {
            for (power, part) in (0..).zip(top.element(c.clone()).coordinates()) {
                let exponents = monomial.exponents().iter().copied().chain([power]);
                terms.push((Monomial::collect(exponents), part.clone()));
            }
        }
        flat.sum_of_terms(terms)
    };
    let mut generators: Vec<_> = polys.iter().map(flatten).collect();
    let minimal = UniRing(flat.field()).sparsify(top.modulus(), flat, last);
    if positions.variables.is_empty() {
        generators.push(minimal);
        return Ok(generators);
    }
    let mut seen = FxHashSet::default();
    for monomial in polys
        .iter()
        .flat_map(Poly::monomials)
        .filter(|m| seen.insert(positions.of(m)))
    {
        let exponent = |v| {
            if positions.variables.contains(&v) {
                monomial.exponents()[v]
            } else {
                0
            }
        };
        let position = Monomial::collect((0..=last).map(exponent));
        generators.push(flat.mul_term(&minimal, &position, &flat.field().one())?);
    }
    Ok(generators)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::poly::Positions;
    use crate::groebner::buchberger::buchberger;
    use crate::testing::*;

    #[test]
    fn the_basis_is_that_of_buchbergers_algorithm() -> Result<()> {
        let context = &Context::new();
        for seed in 0..48 {
            let random = &mut random(seed);
            let prime = AnyField::with_characteristic([0, 5][seed as usize % 2])?;
            let mut field = prime.with_parameters(vec!["a".into()])?;
            if seed % 4 < 2 {
                let minimal = field.sub(&field.pow(&field.parameters()[0], 2), &field.integer(2));
                field = field.with_minimal_polynomial(&minimal, context)?;
            }
            let (plane, a) = (
                Ring::anonymous(field.clone(), random_order(2, random)),
                field.parameters().remove(0),
            );
            let mut ring = plane.clone();
            let mut positions = vec![Monomial::one(2)];
            if seed % 3 == 0 {
                let marked = Positions {
                    variables: vec![2, 3],
                    pairs_need: None,
                };
                let order = plane.order().then(&MonomialOrder::lex(2));
                ring = Ring::anonymous(field, order.with_positions(marked, false));
                positions = [[0, 0, 1, 2], [0, 0, 2, 1]].map(Monomial::collect).into();
            }
            let mut generators = vec![Poly::zero(); 1 + positions.len()];
            for f in &mut generators {
                for position in &positions {
                    for scale in [a.clone(), ring.field().one()] {
                        let part = ring.adopt(&random_poly(&plane, 1, 2, random));
                        *f = ring.add(f, &ring.mul_term(&part, position, &scale)?);
                    }
                }
            }
            let expected = buchberger(&ring, &generators, context)?;
            assert_eq!(
                basis(&ring, &generators, 0, context)?.polys(),
                expected,
                "seed {seed}"
            );
        }
        Ok(())
    }
}
