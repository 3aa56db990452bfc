//! Division with quotients, of polynomials and of vectors.

use std::sync::Arc;

use super::{module_operations, modules};
use crate::base::error::{Error, Result};
use crate::builtins::singular::cofactors::preferred_divisors;
use crate::language::interp::dispatch::Call;
use crate::language::value::{Ideal, List, Module, Poly, PolyMatrix, Ring, Type, Value, Vector};

pub(crate) fn identity(ring: &Arc<Ring>, size: usize) -> Result<Value> {
    Ok(ring.matrix(PolyMatrix::new(size, size, [])?.diagonal_like(&ring.algebra.one())))
}

/// The matrix of the quotients, and the remainders.
fn divide_each(
    dividends: &Ideal,
    divide: impl Fn(&Poly) -> polysol_core::Result<(Vec<Poly>, Poly)>,
) -> Result<(Value, Ideal)> {
    let results = dividends.generators().iter().map(divide);
    let (quotients, remainders): (Vec<_>, Vec<_>) = results.collect::<polysol_core::Result<_>>()?;
    let ring = &dividends.ring;
    Ok((
        ring.matrix(PolyMatrix::from_rows(&quotients)?.transpose()),
        ring.ideal(remainders),
    ))
}

/// The division algorithm with Singular's choice of a divisor.
fn by_shortest(call: &Call, dividends: &Ideal, divisors: &Ideal) -> Result<(Value, Ideal)> {
    let (ring, given) = (&divisors.ring.algebra, divisors.generators());
    let places = preferred_divisors(divisors);
    let sorted = Vec::from_iter(places.iter().map(|&at| given[at].clone()));
    divide_each(dividends, |f| {
        let (found, remainder) = ring.divide_by_all(f, &sorted, call.context())?;
        let mut quotients = vec![Poly::zero(); given.len()];
        for (&at, quotient) in places.iter().zip(found) {
            quotients[at] = quotient;
        }
        Ok((quotients, remainder))
    })
}

/// The matrix of the quotients, if the division algorithm leaves no remainder.
pub(crate) fn exact_quotients(
    call: &Call,
    dividends: &Ideal,
    divisors: &Ideal,
) -> Result<Option<Value>> {
    let (quotients, remainders) = by_shortest(call, dividends, divisors)?;
    Ok((remainders.size() == 0).then_some(quotients))
}

pub(crate) fn division(
    call: &Call,
    dividends: &Ideal,
    divisors: &Ideal,
    as_given: bool,
) -> Result<List> {
    let (ring, context) = (&divisors.ring, call.context());
    let (quotients, remainders) = if as_given {
        divide_each(dividends, |f| {
            ring.algebra
                .divide_by_all(f, divisors.generators(), context)
        })?
    } else if ring.quotient.is_some() {
        let [top, bottom] =
            [dividends, divisors].map(|i| Module::assemble(vec![i.clone().into()], ring));
        return of_modules(call, &top?, &bottom?, Type::Ideal);
    } else if divisors.is_standard {
        by_shortest(call, dividends, divisors)?
    } else {
        divide_each(dividends, |f| divisors.divide(f, context))?
    };
    let units = identity(ring, dividends.generators().len())?;
    List::new(vec![quotients, remainders.into(), units])
}

/// The remainders come as a value of type `kind`.
pub(crate) fn of_modules(
    call: &Call,
    dividends: &Module,
    divisors: &Module,
    kind: Type,
) -> Result<List> {
    let (ring, vectors) = (&dividends.ring, dividends.generators());
    let basis = modules::standard_basis(call, divisors)?;
    let remainders = dividends
        .ambient()
        .reduce(vectors, basis.generators(), call.context())?;
    let difference = |(v, rest): (&Vector, &Vector)| {
        let negated = rest.entries().iter().map(|f| ring.algebra.neg(f));
        v.add(&Vector::new(negated.collect()), &ring.algebra)
    };
    let members = dividends.with(vectors.iter().zip(&remainders).map(difference).collect());
    List::new(vec![
        module_operations::lift(call, divisors, &members)?,
        dividends.with(remainders).into_kind(kind)?,
        identity(ring, vectors.len())?,
    ])
}

/// The quotients and remainders of a division, up to a degree.
pub(crate) fn truncated(
    call: &Call,
    division: &List,
    most: i64,
    weights: &[Value],
) -> Result<List> {
    let weights =
        Value::integers(weights).ok_or_else(|| Error::new("the weights must be an intvec"))?;
    let cut = |part| crate::builtins::polynomials::terms::jet(call, part, most, &weights);
    List::new(division[..2].iter().map(cut).collect::<Result<_>>()?)
}
