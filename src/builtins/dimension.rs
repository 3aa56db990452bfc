//! Independent variables, degrees and Hilbert series.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::Definition::Function;
use super::{Builtin, Call, Topic};
use crate::error::{Result, bail};
use crate::value::{Ideal, List, Module, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "Dimension and degree",
    builtins: &[
        Builtin {
            names: &["indepSet"],
            summary: "A 1 for each of a largest set of variables that are independent modulo the leading ideal. A second \
                      argument 0 lists all such sets, and 1 all that cannot be enlarged.",
            example: "ring r = 0,(x,y,z),dp;\nindepSet(ideal(xy, xz));\nindepSet(ideal(xy, xz), 1);",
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
            definition: Function(&[
                form!(|call, i: Ideal| -> Int {
                    Value::integer(i.basis(call.context())?.multiplicity(call.context())?)
                }),
                form!(|call, m: Module| -> Int { Value::integer(module_degree(call, m)?.1) }),
            ]),
        },
        Builtin {
            names: &["degree"],
            summary: "The dimension and `mult` as text. A positive dimension is given as that of the projective variety, which is one less.",
            example: "ring r = 0,(x,y,z),dp;\ndegree(ideal(xz-y2));",
            definition: Function(&[
                form!(|call, i: Ideal| -> String { degree(call, i)? }),
                form!(|call, m: Module| -> String { describe(module_degree(call, m)?) }),
            ]),
        },
        Builtin {
            names: &["hilb"],
            summary: "Prints the numerator of the Hilbert series of the leading ideal over `(1-t)^n`, then that in lowest \
                      terms, then `degree`. A second argument 1 or 2 returns the coefficients of one of them, followed by \
                      a 0; a third gives the variables weights.",
            example: "ring r = 0,(x,y,z),dp;\nhilb(ideal(x2, xy));\nhilb(ideal(x2, xy), 1);",
            definition: Function(&[
                form!(|call, i: Ideal| -> None { print_series(call, i)? }),
                form!(|call, i: Ideal, which: Int| -> IntVec {
                    coefficients(call, i, *which, None)?
                }),
                form!(|call, i: Ideal, which: Int, weights: IntVec| -> IntVec {
                    coefficients(call, i, *which, Some(weights))?
                }),
            ]),
        },
    ],
};

/// Up to this many variables, listing every set to find Singular's first one costs little.
const LISTED_VARIABLES: usize = 16;

/// The largest first, and as in Singular those with earlier variables before the others.
fn independent_sets(call: &Call, ideal: &Ideal) -> Result<Vec<Vec<usize>>> {
    let mut sets = ideal.independent_sets(call.context())?;
    sets.iter_mut().for_each(|set| set.sort_unstable());
    sets.sort_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
    Ok(sets)
}

fn indicator(ideal: &Ideal, set: &[usize]) -> Value {
    let flags = (0..ideal.ring.names().len()).map(|v| i64::from(set.contains(&v)));
    flags.collect::<Vec<_>>().into()
}

fn degree(call: &Call, ideal: &Ideal) -> Result<String> {
    let degree = ideal.basis(call.context())?.multiplicity(call.context())?;
    Ok(describe((ideal.dimension(call.context())?, degree)))
}

/// The dimension of the quotient module, and the sum of the degrees of the positions that have it.
fn module_degree(call: &Call, module: &Module) -> Result<(Option<usize>, BigInt)> {
    let (mut largest, mut degree) = (None, BigInt::ZERO);
    for ideal in super::modules::leading_ideals(call, module)? {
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

fn describe((dimension, degree): (Option<usize>, BigInt)) -> String {
    match dimension {
        None | Some(0) => format!("// dimension (affine) = 0\n// degree (affine)  = {degree}"),
        Some(affine) => format!(
            "// dimension (proj.)  = {}\n// degree (proj.)   = {degree}",
            affine - 1
        ),
    }
}

fn series(call: &Call, ideal: &Ideal, which: i64, weights: Option<&[i64]>) -> Result<Vec<BigInt>> {
    let weights = match weights {
        Some(weights) => weights
            .iter()
            .map(|&w| u32::try_from(w).unwrap_or(0))
            .collect(),
        None => vec![1; ideal.ring.names().len()],
    };
    let basis = ideal.basis(call.context())?;
    Ok(match which {
        1 => basis.hilbert_numerator(&weights, call.context())?,
        2 => basis.reduced_hilbert_numerator(&weights, call.context())?,
        _ => bail!("the second argument is 1 for the first Hilbert series, or 2 for the second"),
    })
}

fn coefficients(
    call: &Call,
    ideal: &Ideal,
    which: i64,
    weights: Option<&[i64]>,
) -> Result<Vec<i64>> {
    let mut series = series(call, ideal, which, weights)?;
    series.resize(series.len().max(1) + 1, BigInt::ZERO);
    crate::value::check_length(series.len())?;
    let narrow = |n: &BigInt| n.to_i64().ok_or_else(Value::int_overflow);
    series.iter().map(narrow).collect()
}

fn print_series(call: &Call, ideal: &Ideal) -> Result<()> {
    let lines = |which| -> Result<String> {
        let terms = series(call, ideal, which, None)?.into_iter().enumerate();
        let terms = terms.filter(|(_, c)| !c.is_zero());
        Ok(terms
            .map(|(power, c)| format!("//  {c:8} t^{power}\n"))
            .collect())
    };
    call.print(&format!(
        "{}\n{}{}",
        lines(1)?,
        lines(2)?,
        degree(call, ideal)?
    ))
}
