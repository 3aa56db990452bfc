//! Solving as a first course does it: Buchberger's algorithm under `lp`, then back-substitution.

use super::{Options, Solutions, trinks};
use crate::algebra::field::{Field, FieldKind, structure};
use crate::algebra::poly::MonomialOrder;
use crate::algebra::steps::{Algorithm, Event};
use crate::ideal::Ideal;
use crate::{Context, Result};

/// For more points, exact back-substitution can take far longer than the usual solver.
const MOST_POINTS: usize = 64;

/// `None` leaves the answer to the usual solver.
pub(super) fn solutions<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Option<Solutions<F>>> {
    let (ring, field) = (ideal.ring(), ideal.ring().field());
    context.tell_start(Algorithm::Solving, ring, ideal.generators());
    let lex = MonomialOrder::lex(ring.variable_count());
    if let Some(basis) = ideal.textbook_basis(&lex, context)? {
        context.tell_basis(Algorithm::Solving, &basis);
        if !basis.staircase().is_finite() || basis.staircase().is_unit() {
            return Ok(None);
        }
    }
    if ideal.any_basis(context)?.degree(context)? > MOST_POINTS {
        context.tell(Algorithm::Solving, ring, || Event::Abandoned);
        return Ok(None);
    }
    let context = &context.clone().with_textbook(Algorithm::Trinks);
    if field.kind() == FieldKind::Rationals || structure::order(field).is_some() {
        return trinks(ideal, options, context).map(Some);
    }
    // Over other fields the usual answer holds more: complex values, or what it assumes of parameters.
    trinks(ideal, &Options::default(), context)?;
    Ok(None)
}
