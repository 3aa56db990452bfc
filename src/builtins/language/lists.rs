//! Lists, and the sizes of things.

use polysol_core::field::Field;

use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{List, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Lists and sizes",
    builtins: &[
        Builtin {
            names: &["size"],
            summary: "The number of non-zero generators of an ideal, terms of a polynomial, entries of a list or \
                      intvec, characters of a string, listed solutions, coordinates of a point, or \
                      elements of a ring's field. It is -1 for infinitely many.",
            example: "ring r = 0,(x,y),dp;\nsize(ideal(x, 0, y)), size(x+y+1), size(\"word\");",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, n: Int| -> Int { *n != 0 }),
                form!(|_, n: BigInt| -> Int { n.bits().div_ceil(64) as usize }),
                form!(|_, c: Number| -> Int { !c.ring.field().is_zero(c) }),
                form!(|_, f: Poly| -> Int { f.terms().len() }),
                form!(|_, i: Ideal| -> Int { i.size() }),
                form!(|_, v: Vector| -> Int {
                    v.entries().iter().map(|f| f.terms().len()).sum::<usize>()
                }),
                form!(|_, l: List| -> Int {
                    l.iter()
                        .rposition(|item| !matches!(item, Value::None))
                        .map_or(0, |last| last + 1)
                }),
                form!(|_, v: IntVec| -> Int { v.len() }),
                form!(|_, m: BigIntMat| -> Int { m.entries().len() }),
                form!(|_, m: Matrix| -> Int { m.entries().len() }),
                form!(|_, m: Module| -> Int { m.nonzero().count() }),
                form!(|_, s: Solutions| -> Int {
                    if s.count.is_some() {
                        s.points.len() as i64
                    } else {
                        -1
                    }
                }),
                form!(|_, p: Point| -> Int { p.coordinates.len() }),
                form!(|_, s: String| -> Int { s.chars().count() }),
                form!(|_, r: Ring| -> Int {
                    r.field().order().map_or(Value::Int(-1), Value::integer)
                }),
            ]),
        },
        Builtin {
            names: &["ncols"],
            summary: "The number of columns of a matrix, or of generators, zeros included.",
            example: "ring r = 0,(x,y),dp;\nncols(ideal(x, 0, y));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, i: Ideal| -> Int { i.generators().len() }),
                form!(|_, m: BigIntMat| -> Int { m.columns() }),
                form!(|_, m: Matrix| -> Int { m.columns() }),
                form!(|_, m: Module| -> Int { m.generators().len() }),
            ]),
        },
        Builtin {
            names: &["nrows"],
            summary: "The number of rows of a matrix, or of entries of an intvec.",
            example: "nrows(3..7);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, v: IntVec| -> Int { v.len() }),
                form!(|_, m: BigIntMat| -> Int { m.rows() }),
                form!(|_, v: Vector| -> Int { v.entries().len() }),
                form!(|_, m: Matrix| -> Int { m.rows() }),
                form!(|_, m: Module| -> Int { m.rank() }),
            ]),
        },
        Builtin {
            names: &["insert"],
            summary: "The list with a value put in front, or after the given number of entries.",
            example: "list L = 1, 3;\ninsert(L, 2, 1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, l: List, item: Any| -> List { insert(l, item, 0)? }),
                form!(|_, l: List, item: Any, after: Int| -> List { insert(l, item, *after)? }),
            ]),
        },
        Builtin {
            names: &["delete"],
            summary: "The list, intvec, ideal or module without the entries that have these numbers.",
            example: "list L = 1, 2, 3;\ndelete(L, 2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, l: List, numbers: IntVec| -> List { List::new(without(l, numbers)?)? }),
                form!(|_, v: IntVec, numbers: IntVec| -> IntVec { without(v, numbers)? }),
                form!(|_, i: Ideal, numbers: IntVec| -> Ideal {
                    i.ring.ideal(without(i.generators(), numbers)?)
                }),
                form!(|_, m: Module, numbers: IntVec| -> Module {
                    m.with(without(m.generators(), numbers)?)
                }),
            ]),
        },
    ],
};

fn without<T: Clone>(entries: &[T], numbers: &[i64]) -> Result<Vec<T>> {
    let mut kept: Vec<_> = entries.iter().map(Some).collect();
    for &number in numbers {
        if !(1..=entries.len() as i64).contains(&number) {
            bail!(
                "index {number} is out of range: the list has size {}",
                entries.len()
            );
        }
        kept[number as usize - 1] = None;
    }
    Ok(kept.into_iter().flatten().cloned().collect())
}

fn insert(list: &List, item: &Value, after: i64) -> Result<List> {
    let Ok(at) = usize::try_from(after) else {
        bail!("the position must not be negative");
    };
    let mut longer = list.clone();
    longer.insert(at, vec![item.clone()])?;
    Ok(longer)
}
