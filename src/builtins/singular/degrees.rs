//! Singular's conventions on degrees: the weights that `homog` uses, and how it writes a degree
//! and a Hilbert series.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use polysol_core::field::AnyField;
use polysol_core::ideal::{CyclicSum, reduced_numerator};

use crate::base::error::Result;
use crate::builtins::polynomials::parts::order_weights;
use crate::language::interp::dispatch::Call;
use crate::language::value::{OrderKind, Ring, Value, check_length};

/// The weights of the order, as for `deg`; but all are 1 if the very first block is `lp`.
pub(crate) fn homogeneity_weights(ring: &Ring) -> Vec<i64> {
    match ring.blocks[0].kind {
        OrderKind::Lex => vec![1; ring.names().len()],
        _ => order_weights(ring),
    }
}

/// The text of `degree`.
pub(crate) fn describe(call: &Call, quotient: &CyclicSum<AnyField>) -> Result<String> {
    let degree = quotient.multiplicity(call.context())?;
    Ok(match quotient.dimension(call.context())? {
        None | Some(0) => format!("// dimension (affine) = 0\n// degree (affine)  = {degree}"),
        Some(affine) => format!(
            "// dimension (proj.)  = {}\n// degree (proj.)   = {degree}",
            affine - 1
        ),
    })
}

/// The coefficients as an intvec, with a last entry that is not one of them.
pub(crate) fn series_entries(mut series: Vec<BigInt>, last: i64) -> Result<Vec<i64>> {
    series.resize(series.len().max(1), BigInt::ZERO);
    check_length(series.len() + 1)?;
    let narrow = |n: &BigInt| n.to_i64().ok_or_else(Value::int_overflow);
    series.iter().map(narrow).chain([Ok(last)]).collect()
}

/// What `hilb` prints.
pub(crate) fn print_series(call: &Call, quotient: &CyclicSum<AnyField>) -> Result<()> {
    let lines = |series: &[BigInt]| {
        let terms = series.iter().enumerate().filter(|(_, c)| !c.is_zero());
        String::from_iter(terms.map(|(power, c)| format!("//  {c:8} t^{power}\n")))
    };
    let weights = vec![1; call.ring()?.names().len()];
    let first = quotient.hilbert_numerator(&weights, call.context())?;
    let above = lines(&first);
    let below = lines(&reduced_numerator(first, call.context())?);
    call.print(&format!("{above}\n{below}{}", describe(call, quotient)?))
}
