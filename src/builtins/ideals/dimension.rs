//! Independent variables, degrees and Hilbert series.

use std::slice::from_ref;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::modules::leading_ideals;
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, List, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Dimension and degree",
    builtins: &[
        Builtin {
            names: &["indepSet"],
            summary: "A 1 for each of a largest set of variables that are independent modulo the leading ideal. A second \
                      argument 0 lists all such sets, and 1 all that cannot be enlarged.",
            example: "ring r = 0,(x,y,z),dp;\nindepSet(ideal(xy, xz));\nindepSet(ideal(xy, xz), 1);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> IntVec {
                    let free = match i.ring.names().len() {
                        ..=LISTED_VARIABLES => independent_sets(call, i)?.into_iter().next(),
                        _ => i
                            .basis(call.context())?
                            .independent_variables(call.context())?,
                    };
                    indicator(i, &free.unwrap_or_default())
                }),
                form!(|call, i: Ideal, mode: Int| -> List {
                    let mut sets = independent_sets(call, i)?;
                    let least = sets
                        .first()
                        .filter(|_| *mode == 0)
                        .map_or(1, |set| set.len().max(1));
                    sets.retain(|set| set.len() >= least);
                    List::new(sets.iter().map(|set| indicator(i, set)).collect())?
                }),
            ]),
        },
        Builtin {
            names: &["mult"],
            summary: "The degree of the leading ideal. Under `dp` or `Dp`, or for a homogeneous ideal, it is the number of \
                      solutions, with multiplicity, on a general linear space that leaves finitely many.",
            example: "ring r = 0,(x,y,z),dp;\nmult(ideal(y-x2, z-x3));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Int {
                    Value::integer(i.basis(call.context())?.multiplicity(call.context())?)
                }),
                form!(|call, m: Module| -> Int {
                    Value::integer(degree(call, &leading_ideals(call, m)?)?.1)
                }),
            ]),
        },
        Builtin {
            names: &["degree"],
            summary: "The dimension and `mult` as text. A positive dimension is given as that of the projective variety, which is one less.",
            example: "ring r = 0,(x,y,z),dp;\ndegree(ideal(xz-y2));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> String { describe(degree(call, from_ref(i))?) }),
                form!(|call, m: Module| -> String {
                    describe(degree(call, &leading_ideals(call, m)?)?)
                }),
            ]),
        },
        Builtin {
            names: &["hilb"],
            summary: "Prints the numerator of the Hilbert series of the leading ideal over `(1-t)^n`, then that in lowest \
                      terms, then `degree`. A second argument 1 or 2 returns the coefficients of one of them, followed by \
                      a 0; a third gives the variables weights. The coefficients of the first series give those of the second.",
            example: "ring r = 0,(x,y,z),dp;\nhilb(ideal(x2, xy));\nhilb(ideal(x2, xy), 1);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> None { print_series(call, from_ref(i))? }),
                form!(|call, i: Ideal, which: Int, weights: Rest| -> IntVec {
                    coefficients(call, from_ref(i), *which, weights)?
                }),
                form!(|call, first: IntVec| -> IntVec {
                    let (last, first) = first.split_last().unwrap_or((&0, &[]));
                    narrowed(
                        lowest_terms(call, first.iter().map(|&c| c.into()).collect())?,
                        *last,
                    )?
                }),
                form!(|call, m: Module| -> None { print_series(call, &leading_ideals(call, m)?)? }),
                form!(|call, m: Module, which: Int, weights: Rest| -> IntVec {
                    coefficients(call, &leading_ideals(call, m)?, *which, weights)?
                }),
            ]),
        },
    ],
};

/// Up to this many variables, listing every set to find Singular's first one costs little.
const LISTED_VARIABLES: usize = 16;

/// The largest first, and as in Singular those with later variables after the others.
fn independent_sets(call: &Call, ideal: &Ideal) -> Result<Vec<Vec<usize>>> {
    let mut sets = ideal.independent_sets(call.context())?;
    sets.iter_mut().for_each(|set| set.sort_unstable());
    sets.sort_by(|a, b| {
        b.len()
            .cmp(&a.len())
            .then_with(|| a.iter().rev().cmp(b.iter().rev()))
    });
    Ok(sets)
}

fn indicator(ideal: &Ideal, set: &[usize]) -> Value {
    let flags = (0..ideal.ring.names().len()).map(|v| i64::from(set.contains(&v)));
    flags.collect::<Vec<_>>().into()
}

fn describe((dimension, degree): (Option<usize>, BigInt)) -> String {
    match dimension {
        None | Some(0) => format!("// dimension (affine) = 0\n// degree (affine)  = {degree}"),
        Some(affine) => format!(
            "// dimension (proj.)  = {}\n// degree (proj.)   = {degree}",
            affine - 1
        ),
    }
}

/// The dimension of a direct sum of quotients, and the sum of the degrees of those that have it.
fn degree(call: &Call, parts: &[Ideal]) -> Result<(Option<usize>, BigInt)> {
    let (mut largest, mut degree) = (None, BigInt::ZERO);
    for ideal in parts {
        let dimension = ideal.dimension(call.context())?;
        if dimension > largest {
            (largest, degree) = (dimension, BigInt::ZERO);
        }
        if dimension == largest {
            degree += ideal.basis(call.context())?.multiplicity(call.context())?;
        }
    }
    Ok((largest, degree))
}

/// The numerator of the Hilbert series of a direct sum of quotients.
fn first_series(call: &Call, parts: &[Ideal], weights: &[Value]) -> Result<Vec<BigInt>> {
    let weights = match Value::integers(weights) {
        Some(none) if none.is_empty() => vec![1; call.ring()?.names().len()],
        Some(weights) => weights
            .iter()
            .map(|&w| u32::try_from(w).unwrap_or(0))
            .collect(),
        None => bail!("the weights must be an intvec"),
    };
    let mut total = Vec::new();
    for ideal in parts {
        let series = ideal
            .basis(call.context())?
            .hilbert_numerator(&weights, call.context())?;
        total.resize(total.len().max(series.len()), BigInt::ZERO);
        total.iter_mut().zip(series).for_each(|(sum, c)| *sum += c);
    }
    while total.pop_if(|c| c.is_zero()).is_some() {}
    Ok(total)
}

/// A numerator without its factors `1 - t`.
fn lowest_terms(call: &Call, mut series: Vec<BigInt>) -> Result<Vec<BigInt>> {
    while !series.is_empty() && series.iter().sum::<BigInt>().is_zero() {
        call.context().check()?;
        series.pop();
        for at in 1..series.len() {
            series[at] = &series[at] + &series[at - 1];
        }
    }
    Ok(series)
}

/// The coefficients as an intvec, with a last entry that is not one of them.
fn narrowed(mut series: Vec<BigInt>, last: i64) -> Result<Vec<i64>> {
    series.resize(series.len().max(1), BigInt::ZERO);
    crate::language::value::check_length(series.len() + 1)?;
    let narrow = |n: &BigInt| n.to_i64().ok_or_else(Value::int_overflow);
    series.iter().map(narrow).chain([Ok(last)]).collect()
}

fn coefficients(call: &Call, parts: &[Ideal], which: i64, weights: &[Value]) -> Result<Vec<i64>> {
    match which {
        1 => narrowed(first_series(call, parts, weights)?, 0),
        2 => narrowed(lowest_terms(call, first_series(call, parts, weights)?)?, 0),
        _ => bail!("the second argument is 1 for the first Hilbert series, or 2 for the second"),
    }
}

fn print_series(call: &Call, parts: &[Ideal]) -> Result<()> {
    let lines = |series: &[BigInt]| {
        let terms = series.iter().enumerate().filter(|(_, c)| !c.is_zero());
        String::from_iter(terms.map(|(power, c)| format!("//  {c:8} t^{power}\n")))
    };
    let first = first_series(call, parts, &[])?;
    let (above, below) = (lines(&first), lines(&lowest_terms(call, first)?));
    call.print(&format!(
        "{above}\n{below}{}",
        describe(degree(call, parts)?)
    ))
}
