//! What changes over a field such as Z/p(t), in which not every element is a p-th power.

use rustc_hash::FxHashMap;

use super::Algebra;
use crate::algebra::field::structure::{self, Structure};
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::linalg::{Span, left_kernel};
use crate::algebra::poly::{Monomial, Poly};
use crate::groebner::Basis;
use crate::{Context, Error, Result};

/// `a` as `Σ m·c^p` over monomials `m` in the parameters whose exponents are below p.
fn frobenius_coordinates(
    field: &AnyField,
    a: Number,
    context: &Context,
) -> Result<Vec<(Monomial, Number)>> {
    let unsupported =
        || Error::Invalid("inseparable points are not supported over this field".into());
    let Structure::Functions(functions) = field.structure() else {
        return Err(unsupported());
    };
    let (ring, a) = (functions.ring(), functions.element(a));
    let p = field.characteristic() as u32;
    let numerator = ring.mul(
        a.numerator(),
        &ring.pow(a.denominator(), p - 1, context)?,
        context,
    )?;
    let denominator = functions.polynomial(a.denominator().clone());
    let term = |(monomial, c): &(Monomial, Number)| {
        let root = structure::pth_root(ring.field(), c, context)?.ok_or_else(unsupported)?;
        let exponents = monomial.exponents().iter();
        let root = ring.term(Monomial::collect(exponents.clone().map(|e| e / p)), root);
        let root = functions.div(&functions.polynomial(root), &denominator)?;
        Ok((
            Monomial::collect(exponents.map(|e| e % p)),
            functions.number(root),
        ))
    };
    numerator.terms().iter().map(term).collect()
}

/// The radical, for an ideal whose square-free eliminants do not prove it radical: there are
/// nilpotents exactly while the Frobenius map has a kernel, and that is a linear condition.
pub(super) fn radical<F: Field>(mut basis: Basis<F>, context: &Context) -> Result<Basis<F>> {
    let ring = basis.ring().clone();
    let (field, any) = (ring.field(), ring.field().to_any());
    loop {
        let mut algebra = Algebra::new(&basis, context)?;
        let (mut columns, mut rows) = (FxHashMap::default(), Vec::new());
        for monomial in algebra.monomials().to_vec() {
            let power = ring.term(monomial.pow(field.characteristic() as u32)?, field.one());
            let mut row = Vec::new();
            for (place, entry) in algebra.vector(&power)?.into_iter().enumerate() {
                for (key, root) in frobenius_coordinates(&any, field.number(entry), context)? {
                    let next = columns.len();
                    let column = *columns.entry((place, key)).or_insert(next);
                    row.resize(columns.len(), field.zero());
                    row[column] = field.add(&row[column], &field.element(root));
                }
            }
            rows.push(row);
        }
        (rows.iter_mut()).for_each(|row| row.resize(columns.len(), field.zero()));
        let mut nilpotents = Span::new(field);
        for nilpotent in left_kernel(field, rows, context)? {
            algebra.adjoin(&mut nilpotents, nilpotent)?;
        }
        let smaller = (nilpotents.rank() > 0).then(|| algebra.preimage(nilpotents, ring.order()));
        drop(algebra);
        match smaller {
            Some(smaller) => basis = smaller?,
            None => return Ok(basis),
        }
    }
}

/// Whether the quotient by a radical ideal is purely inseparable over the field of this degree
/// that `element` generates. It is then a field, though no single element may generate it.
pub(crate) fn is_inseparable_over<F: Field>(
    basis: &Basis<F>,
    element: &Poly<F>,
    degree: usize,
    context: &Context,
) -> Result<bool> {
    let (ring, field) = (basis.ring(), basis.ring().field());
    let (p, index) = (field.characteristic(), basis.degree(context)? / degree);
    if p == 0 || structure::order(field).is_some() || p.pow((index as u64).ilog(p)) != index as u64
    {
        return Ok(false);
    }
    let (mut algebra, mut subfield) = (Algebra::new(basis, context)?, Span::new(field));
    for power in algebra.powers(element)?.vectors {
        subfield.extend(power, context)?;
    }
    for variable in 0..ring.variable_count() {
        let power = ring.pow(&ring.variable(variable), index as u32, context)?;
        if subfield.insert(algebra.vector(&power)?, context)?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}
