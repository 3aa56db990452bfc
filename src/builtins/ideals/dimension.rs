//! The size of a quotient: dimensions, standard monomials, degrees and Hilbert series.

use num_bigint::BigInt;
use polysol_core::field::AnyField;
use polysol_core::ideal::{CyclicSum, reduced_numerator};

use super::modules::{in_each_position, standard_basis};
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::builtins::singular::{degrees, sequences};
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, List, Module, Value, Vector};

pub(crate) const TOPIC: Topic = Topic {
    title: "Dimension and degree",
    builtins: &[
        Builtin {
            names: &["dim"],
            summary: "The dimension of the set of solutions: 0 if there are finitely many, and -1 if there are none. A second ideal adds its equations.",
            example: "ring r = 0,(x,y,z),dp;\ndim(ideal(xy, xz));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Int { dimension(call, &of_ideal(i))? }),
                form!(|call, m: Module| -> Int { dimension(call, &of_module(call, m)?)? }),
                form!(|call, m: Module, j: Ideal| -> Int {
                    let mut sum = in_each_position(j, m.rank());
                    sum.extend(m)?;
                    dimension(call, &of_module(call, &sum)?)?
                }),
            ]),
        },
        Builtin {
            names: &["vdim"],
            summary: "The dimension of the quotient ring as a vector space, which is the number of solutions with \
                      multiplicity; -1 if it is infinite.",
            example: "ring r = 0,(x,y),dp;\nvdim(ideal(x2+y2-4, xy-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Int { count(call, &of_ideal(i))? }),
                form!(|call, m: Module| -> Int { count(call, &of_module(call, m)?)? }),
            ]),
        },
        Builtin {
            names: &["kbase"],
            summary: "The monomials that no leading monomial of the ideal divides: all of them, or 0 if they are \
                      infinitely many. A second argument asks for those of one degree, unless it is negative.",
            example: "ring r = 0,(x,y),dp;\nkbase(ideal(x2-y, y2-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { monomials(call, i, -1)? }),
                form!(|call, i: Ideal, degree: Int| -> Ideal { monomials(call, i, *degree)? }),
                form!(|call, m: Module| -> Module {
                    m.with(standard_terms(call, &of_module(call, m)?, -1)?)
                }),
                form!(|call, m: Module, degree: Int| -> Module {
                    m.with(standard_terms(call, &of_module(call, m)?, *degree)?)
                }),
            ]),
        },
        Builtin {
            names: &["indepSet"],
            summary: "A 1 for each of a largest set of variables that are independent modulo the leading ideal. A second \
                      argument 0 lists all such sets, and 1 all that cannot be enlarged.",
            example: "ring r = 0,(x,y,z),dp;\nindepSet(ideal(xy, xz));\nindepSet(ideal(xy, xz), 1);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> IntVec {
                    indicator(i, &sequences::independent_set(call, i)?.unwrap_or_default())
                }),
                form!(|call, i: Ideal, mode: Int| -> List {
                    let mut sets = sequences::independent_sets(call, i)?;
                    let largest = sets.first().filter(|_| *mode == 0);
                    let least = largest.map_or(1, |set| set.len().max(1));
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
                    Value::integer(of_module(call, m)?.multiplicity(call.context())?)
                }),
            ]),
        },
        Builtin {
            names: &["degree"],
            summary: "The dimension and `mult` as text. A positive dimension is given as that of the projective variety, which is one less.",
            example: "ring r = 0,(x,y,z),dp;\ndegree(ideal(xz-y2));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> String { degrees::describe(call, &of_ideal(i))? }),
                form!(|call, m: Module| -> String {
                    degrees::describe(call, &of_module(call, m)?)?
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
                form!(|call, i: Ideal| -> None { degrees::print_series(call, &of_ideal(i))? }),
                form!(|call, i: Ideal, which: Int, weights: Rest| -> IntVec {
                    series(call, &of_ideal(i), *which, weights)?
                }),
                form!(|call, first: IntVec| -> IntVec {
                    let (last, first) = first.split_last().unwrap_or((&0, &[]));
                    let first = first.iter().map(|&c| c.into()).collect();
                    degrees::series_entries(reduced_numerator(first, call.context())?, *last)?
                }),
                form!(|call, m: Module| -> None {
                    degrees::print_series(call, &of_module(call, m)?)?
                }),
                form!(|call, m: Module, which: Int, weights: Rest| -> IntVec {
                    series(call, &of_module(call, m)?, *which, weights)?
                }),
            ]),
        },
    ],
};

type Quotient = CyclicSum<AnyField>;

fn of_ideal(ideal: &Ideal) -> Quotient {
    CyclicSum::from((**ideal).clone())
}

fn of_module(call: &Call, module: &Module) -> Result<Quotient> {
    let basis = match module.is_standard {
        true => module,
        false => &standard_basis(call, module)?,
    };
    Ok(CyclicSum::of_leading_terms(
        &basis.ambient(),
        basis.generators(),
    ))
}

fn dimension(call: &Call, quotient: &Quotient) -> Result<i64> {
    Ok((quotient.dimension(call.context())?).map_or(-1, |d| d as i64))
}

fn count(call: &Call, quotient: &Quotient) -> Result<Value> {
    let count = quotient.vector_space_dimension(call.context())?;
    Ok(Value::integer(count.unwrap_or(BigInt::from(-1))))
}

/// The standard monomials in their positions: those of one degree, or for a negative one all of
/// them if they are finitely many.
fn standard_terms(call: &Call, quotient: &Quotient, degree: i64) -> Result<Vec<Vector>> {
    let (degree, mut terms) = (u64::try_from(degree).ok(), Vec::new());
    if degree.is_some() || dimension(call, quotient)? == 0 {
        for (at, ideal) in quotient.ideals().iter().enumerate() {
            let monomials = sequences::standard_monomials(call, ideal, degree)?;
            terms.extend(monomials.into_iter().map(|f| Vector::single(at, f)));
        }
    }
    Ok(terms)
}

fn monomials(call: &Call, ideal: &Ideal, degree: i64) -> Result<Ideal> {
    let terms = standard_terms(call, &of_ideal(ideal), degree)?;
    Ok(ideal.ring.ideal(terms.iter().map(|term| term.entry(0))))
}

fn indicator(ideal: &Ideal, set: &[usize]) -> Value {
    let flags = (0..ideal.ring.names().len()).map(|v| i64::from(set.contains(&v)));
    flags.collect::<Vec<_>>().into()
}

fn series(call: &Call, quotient: &Quotient, which: i64, weights: &[Value]) -> Result<Vec<i64>> {
    if !(1..=2).contains(&which) {
        bail!("the second argument is 1 for the first Hilbert series, or 2 for the second");
    }
    let weights = match Value::integers(weights) {
        Some(none) if none.is_empty() => vec![1; call.ring()?.names().len()],
        Some(weights) => Vec::from_iter(weights.iter().map(|&w| u32::try_from(w).unwrap_or(0))),
        None => bail!("the weights must be an intvec"),
    };
    let mut numerator = quotient.hilbert_numerator(&weights, call.context())?;
    if which == 2 {
        numerator = reduced_numerator(numerator, call.context())?;
    }
    degrees::series_entries(numerator, 0)
}
