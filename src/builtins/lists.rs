//! Lists, and the sizes of things.

use polysol_core::field::Field;

use super::Definition::Function;
use super::{Builtin, Topic};
use crate::error::{Result, bail};
use crate::value::{List, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "Lists and sizes",
    builtins: &[
        Builtin {
            names: &["size"],
            summary: "The number of non-zero generators of an ideal, terms of a polynomial, entries of a list or \
                      intvec, characters of a string, listed solutions, coordinates of a point, or \
                      elements of a ring's field. It is -1 for infinitely many.",
            example: "ring r = 0,(x,y),dp;\nsize(ideal(x, 0, y)), size(x+y+1), size(\"word\");",
            definition: Function(&[
                form!(|_, n: Int| -> Int { *n != 0 }),
                form!(|_, n: BigInt| -> Int { n.bits().div_ceil(64) as usize }),
                form!(|_, c: Number| -> Int { !c.ring.field().is_zero(c) }),
                form!(|_, f: Poly| -> Int { f.terms().len() }),
                form!(|_, i: Ideal| -> Int { i.nonzero().count() }),
                form!(|_, l: List| -> Int {
                    l.iter()
                        .rposition(|item| !matches!(item, Value::None))
                        .map_or(0, |last| last + 1)
                }),
                form!(|_, v: IntVec| -> Int { v.len() }),
                form!(|_, m: BigIntMat| -> Int { m.entries().len() }),
                form!(|_, m: Matrix| -> Int { m.entries().len() }),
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
            definition: Function(&[
                form!(|_, i: Ideal| -> Int { i.generators().len() }),
                form!(|_, m: BigIntMat| -> Int { m.columns() }),
                form!(|_, m: Matrix| -> Int { m.columns() }),
            ]),
        },
        Builtin {
            names: &["nrows"],
            summary: "The number of rows of a matrix, or of entries of an intvec.",
            example: "nrows(3..7);",
            definition: Function(&[
                form!(|_, v: IntVec| -> Int { v.len() }),
                form!(|_, m: BigIntMat| -> Int { m.rows() }),
                form!(|_, m: Matrix| -> Int { m.rows() }),
            ]),
        },
        Builtin {
            names: &["insert"],
            summary: "The list with a value put in front, or after the given number of entries.",
            example: "list L = 1, 3;\ninsert(L, 2, 1);",
            definition: Function(&[
                form!(|_, l: List, item: Any| -> List { insert(l, item, 0)? }),
                form!(|_, l: List, item: Any, after: Int| -> List { insert(l, item, *after)? }),
            ]),
        },
        Builtin {
            names: &["delete"],
            summary: "The list without one of its entries.",
            example: "list L = 1, 2, 3;\ndelete(L, 2);",
            definition: Function(&[form!(|_, l: List, index: Int| -> List {
                if !(1..=l.len() as i64).contains(index) {
                    bail!(
                        "index {index} is out of range: the list has size {}",
                        l.len()
                    );
                }
                let mut shorter = List::clone(l);
                shorter.remove(*index as usize - 1);
                shorter
            })]),
        },
    ],
};

fn insert(list: &List, item: &Value, after: i64) -> Result<List> {
    let Ok(at) = usize::try_from(after) else {
        bail!("the position must not be negative");
    };
    let mut longer = list.clone();
    longer.insert(at, vec![item.clone()])?;
    Ok(longer)
}
