//! Operators on intvecs, strings and lists.

use std::cmp::Ordering;

use super::Rule::{self, Binary, Order};
use crate::base::error::{Result, bail};
use crate::language::syntax::ast::Op::{Add, Div, Divide, Mod, Multiply, Range, Repeat, Subtract};
use crate::language::value::{Value, check_room};

pub(super) const RULES: &[Rule] = &[
    Binary(
        &[Range],
        form!(|_, first: Int, last: Int| -> IntVec { range(*first, *last)? }),
    ),
    Binary(
        &[Repeat],
        form!(|_, entry: Int, count: Int| -> IntVec {
            let Ok(count @ 1..) = usize::try_from(*count) else {
                bail!("the count after `:` must be positive");
            };
            check_room::<i64>(count)?;
            vec![*entry; count]
        }),
    ),
    Binary(
        &[Add],
        form!(|_, v: IntVec, n: Int| -> IntVec { each(v, *n, i64::checked_add)? }),
    ),
    Binary(
        &[Add],
        form!(|_, n: Int, v: IntVec| -> IntVec { each(v, *n, i64::checked_add)? }),
    ),
    Binary(
        &[Subtract],
        form!(|_, v: IntVec, n: Int| -> IntVec { each(v, *n, i64::checked_sub)? }),
    ),
    Binary(
        &[Multiply],
        form!(|_, v: IntVec, n: Int| -> IntVec { each(v, *n, i64::checked_mul)? }),
    ),
    Binary(
        &[Multiply],
        form!(|_, n: Int, v: IntVec| -> IntVec { each(v, *n, i64::checked_mul)? }),
    ),
    Binary(
        &[Divide, Div],
        form!(|_, v: IntVec, n: Int| -> IntVec { each(v, nonzero(*n)?, i64::checked_div_euclid)? }),
    ),
    Binary(
        &[Mod],
        form!(|_, v: IntVec, n: Int| -> IntVec { each(v, nonzero(*n)?, i64::checked_rem_euclid)? }),
    ),
    Binary(
        &[Add],
        form!(|_, v: IntVec, w: IntVec| -> IntVec { pairwise(v, w, i64::checked_add)? }),
    ),
    Binary(
        &[Subtract],
        form!(|_, v: IntVec, w: IntVec| -> IntVec { pairwise(v, w, i64::checked_sub)? }),
    ),
    Order(form!(|_, v: IntVec, n: Int| -> Int {
        first_difference(v.iter().map(|&entry| (entry, *n)))
    })),
    Order(form!(|_, v: IntVec, w: IntVec| -> Int {
        first_difference(padded(v, w))
    })),
    Binary(
        &[Add],
        form!(|_, s: String, t: String| -> String {
            concatenate(Value::String(s.clone()), Value::String(t.clone()))?
        }),
    ),
    Order(form!(|_, s: String, t: String| -> Int { s.cmp(t) as i64 })),
    Binary(
        &[Add],
        form!(|_, l: List, m: List| -> List {
            concatenate(Value::List(l.clone()), Value::List(m.clone()))?
        }),
    ),
];

type Checked = fn(i64, i64) -> Option<i64>;

fn range(first: i64, last: i64) -> Result<Vec<i64>> {
    check_room::<i64>(
        usize::try_from(first.abs_diff(last))
            .unwrap_or(usize::MAX)
            .saturating_add(1),
    )?;
    Ok(if first <= last {
        (first..=last).collect()
    } else {
        (last..=first).rev().collect()
    })
}

fn nonzero(divisor: i64) -> Result<i64> {
    if divisor == 0 {
        bail!("division by zero");
    }
    Ok(divisor)
}

fn each(entries: &[i64], n: i64, op: Checked) -> Result<Vec<i64>> {
    entries
        .iter()
        .map(|&entry| op(entry, n).ok_or_else(Value::int_overflow))
        .collect()
}

/// Pairs of entries, with zeros where one intvec is shorter.
fn padded(v: &[i64], w: &[i64]) -> impl Iterator<Item = (i64, i64)> {
    let entry = |side: &[i64], index: usize| side.get(index).copied().unwrap_or(0);
    (0..v.len().max(w.len())).map(move |index| (entry(v, index), entry(w, index)))
}

fn pairwise(v: &[i64], w: &[i64], op: Checked) -> Result<Vec<i64>> {
    padded(v, w)
        .map(|(a, b)| op(a, b).ok_or_else(Value::int_overflow))
        .collect()
}

fn first_difference(pairs: impl Iterator<Item = (i64, i64)>) -> i64 {
    pairs
        .map(|(a, b)| a.cmp(&b))
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal) as i64
}

fn concatenate(mut head: Value, tail: Value) -> Result<Value> {
    head.append(tail)?;
    Ok(head)
}
