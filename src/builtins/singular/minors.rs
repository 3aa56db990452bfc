//! `minor`, with the signs and the sequence that Singular is observed to give.

use polysol_core::field::Field;

use super::methods::expect_method;
use crate::base::error::{Result, bail};
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::value::{Ideal, InRing, Poly, PolyMatrix, Value};

pub(crate) fn minors(
    call: &Call,
    m: &InRing<PolyMatrix>,
    size: i64,
    mut settings: &[Value],
) -> Result<Ideal> {
    let ring = &m.ring.algebra;
    let mut divisors = m.ring.relations().to_vec();
    if let [Value::Ideal(ideal), rest @ ..] = settings {
        divisors.extend_from_slice(ideal.generators());
        settings = rest;
    }
    let count = match settings {
        [Value::Int(0), ..] => bail!("the number of minors must not be 0"),
        [Value::Int(count), rest @ ..] => {
            settings = rest;
            Some(*count)
        }
        _ => None,
    };
    let method = match settings {
        [] => None,
        [Value::String(word)] | [Value::String(word), Value::Int(_), Value::Int(_)] => {
            Some(word.to_lowercase())
        }
        _ => {
            return Err(usage("minor(matrix, int, ideal, int, string, int, int)")
                .note("all but the first two arguments may be left out"));
        }
    };
    match (&method, settings.len()) {
        (Some(word), 1) => expect_method(word, &["bareiss", "laplace", "cache"])?,
        (Some(word), _) => expect_method(word, &["cache"])?,
        (None, _) => {}
    }
    let table = m.minors(usize::try_from(size).unwrap_or(0), ring, call.context())?;
    let (variables, p) = (ring.variable_count(), m.ring.characteristic());
    let by_default = size <= 2 || variables <= 2 || (variables == 3 && (2..=32749).contains(&p));
    // Where Singular eliminates instead of expanding, it leaves a zero at the end for each minor that vanishes.
    let eliminates = count.is_none() && method.map_or(by_default, |word| word == "bareiss");
    let minors = match (size, eliminates) {
        (1, true) => table.entries().iter().rev().cloned().collect(),
        (2, true) => by_pivots(m, &table),
        _ => table.entries().to_vec(),
    };
    let (count, mut kept) = (count.unwrap_or(i64::MAX), Vec::new());
    for minor in &minors {
        let minor = ring.reduce(minor, &divisors, call.context())?;
        if (kept.len() as u64) < count.unsigned_abs() && (count < 0 || !minor.is_zero()) {
            kept.push(minor);
        }
    }
    if eliminates {
        kept.resize(table.entries().len(), Poly::zero());
    }
    Ok(m.ring.ideal(kept))
}

/// The 2 x 2 minors as an elimination meets them that takes the lightest row, and in it one
/// lightest entry after another. Each further entry of a row changes the sign.
fn by_pivots(m: &InRing<PolyMatrix>, table: &PolyMatrix) -> Vec<Poly> {
    let ring = &m.ring.algebra;
    let weight = |f: &Poly| match f.terms() {
        [(monomial, c)] if monomial.is_one() => ring.field().size(c),
        [(_, c)] => ring.field().size(c) + 2,
        terms => terms
            .iter()
            .map(|term| ring.field().size(&term.1) + 2)
            .sum(),
    };
    // The place of a pair among all pairs in lexicographic order.
    let place =
        |a: usize, b: usize, count: usize| a.min(b) * (2 * count - a.min(b) - 3) / 2 + a.max(b) - 1;
    let (mut rows, mut columns) = (Vec::from_iter(0..m.rows()), Vec::from_iter(0..m.columns()));
    let mut minors = Vec::new();
    while rows.len() > 1 {
        let row_weight = |&at: &usize| m.row(rows[at]).iter().map(weight).sum::<u64>();
        let lightest = (0..rows.len())
            .rev()
            .filter(|at| row_weight(at) > 0)
            .min_by_key(row_weight);
        let row = rows.swap_remove(lightest.unwrap_or(0));
        for last in (1..columns.len()).rev() {
            let entry_weight = |&at: &usize| weight(&m[(row, columns[at])]);
            let Some(pivot) = (0..=last)
                .rev()
                .filter(|at| entry_weight(at) > 0)
                .min_by_key(entry_weight)
            else {
                break;
            };
            columns.swap(pivot, last);
            let (column, is_odd_step) = (columns[last], (columns.len() - last) % 2 == 0);
            for (&i, &j) in rows
                .iter()
                .rev()
                .flat_map(|i| columns[..last].iter().rev().map(move |j| (i, j)))
            {
                let minor = &table[(place(i, row, m.rows()), place(j, column, m.columns()))];
                let is_negated = is_odd_step ^ (i > row) ^ (j > column);
                minors.push(if is_negated {
                    ring.neg(minor)
                } else {
                    minor.clone()
                });
            }
        }
    }
    minors
}
