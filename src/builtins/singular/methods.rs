//! The arguments that only tune Singular's methods. polysol chooses its own, so they change
//! nothing; but each is checked, so that no argument with another meaning can pass for one.

use crate::base::error::{Error, Result, bail};
use crate::language::text::joined;
use crate::language::value::{OrderKind, Ring, Value};

/// The engines for Gröbner bases.
pub(crate) const ENGINES: &[&str] = &[
    "std", "slimgb", "groebner", "modstd", "sba", "ffmod", "nfmod", "default",
];

/// The routes that `groebner` takes, besides naming an engine.
const ROUTES: &[&str] = &["hilb", "fglm", "par2var", "HC"];

fn unknown(value: &Value, known: &[&str]) -> Error {
    let known = joined(known.iter().map(|word| format!("\"{word}\"")), ", ");
    let error = Error::new(match value {
        Value::String(word) => format!("\"{word}\" is not the name of a method"),
        Value::Int(n) => format!("the setting {n} has no meaning here"),
        _ => format!("{} has no meaning here", value.type_of().with_article()),
    });
    match value {
        Value::Poly(_) | Value::Ideal(_) => {
            error.note("several polynomials go into one ideal, as in `ideal(f, g)`")
        }
        _ if known.is_empty() => error,
        _ => error.note(format!("the methods are {known}")),
    }
}

/// Each value must be one of these words.
pub(crate) fn expect_methods(values: &[Value], known: &[&str]) -> Result<()> {
    let is_known =
        |value: &&Value| matches!(value, Value::String(word) if known.contains(&word.as_str()));
    match values.iter().find(|value| !is_known(value)) {
        Some(stray) => Err(unknown(stray, known)),
        None => Ok(()),
    }
}

pub(crate) fn expect_method(word: &str, known: &[&str]) -> Result<()> {
    expect_methods(&[word.into()], known)
}

/// The same, with at most one switch 0 or 1 among the words. Gives whether that is on.
pub(crate) fn switch_among(values: &[Value], known: &[&str]) -> Result<bool> {
    let mut words = values.to_vec();
    let switch = (words.iter()).position(|value| matches!(value, Value::Int(0 | 1)));
    let is_on = matches!(switch.map(|at| words.remove(at)), Some(Value::Int(1)));
    expect_methods(&words, known).map(|()| is_on)
}

/// The values before a last name of an engine.
pub(crate) fn before_engine(values: &[Value]) -> Result<&[Value]> {
    match values {
        [before @ .., Value::String(word)] => expect_method(word, ENGINES).map(|()| before),
        _ => Ok(values),
    }
}

/// The values before a last int, which for `groebner` is a number of seconds.
pub(crate) fn before_time_limit(values: &[Value]) -> &[Value] {
    match values {
        [before @ .., Value::Int(_)] => before,
        _ => values,
    }
}

/// Whether this could come from `hilb(I, 1)`. Weights and the numbers of variables could not,
/// being all positive.
pub(crate) fn is_hilbert_series(value: &Value) -> bool {
    matches!(value, Value::IntVec(entries) if entries.iter().any(|&n| n <= 0))
}

/// The generators among the further arguments of `std`. The others are names of methods, a
/// Hilbert series and its weights.
pub(crate) fn further_generators(values: &[Value], ring: &Ring) -> Result<Vec<Value>> {
    let (mut generators, mut series) = (Vec::new(), Vec::new());
    for value in values {
        match value {
            Value::String(word) => expect_method(word, &[ENGINES, ROUTES, &["certify"]].concat())?,
            Value::IntVec(_) => series.push(value),
            _ => generators.push(value.clone()),
        }
    }
    match series[..] {
        [] => {}
        [series] if is_hilbert_series(series) => {}
        [series, Value::IntVec(weights)]
            if is_hilbert_series(series) && weights.len() == ring.names().len() => {}
        _ => bail!(
            "intvecs here are a Hilbert series from `hilb(I, 1)`, and then a weight for each variable"
        ),
    }
    Ok(generators)
}

/// The order that `stdfglm` is to start from, as it would be declared.
pub(crate) fn expect_order(order: &str) -> Result<()> {
    let mut words = order.split(|c: char| !c.is_alphabetic());
    if words.any(|word| !word.is_empty() && OrderKind::named(word).is_none()) {
        return expect_method(order, ENGINES)
            .map_err(|_| Error::new(format!("\"{order}\" is not a global order")));
    }
    Ok(())
}

/// An int that chooses among methods numbered from 0.
pub(crate) fn expect_choice(choice: i64, last: i64) -> Result<()> {
    if !(0..=last).contains(&choice) {
        bail!("this setting must lie between 0 and {last}, and cannot be {choice}");
    }
    Ok(())
}
