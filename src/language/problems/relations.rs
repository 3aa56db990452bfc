//! Equations, inequalities and chains of them.

use polysol_core::solve::Comparison;

use crate::base::error::{Error, Result};
use crate::language::syntax::ast::{Expr, ExprKind, Op};

/// Sides with comparisons between them, such as `0 < x <= 1`.
pub(crate) struct Relation<'e> {
    pub first: &'e Expr,
    pub links: Vec<(Comparison, &'e Expr)>,
}

const COMPARISONS: [(Op, &str, Comparison); 6] = [
    (Op::Equal, "Eq", Comparison::Equal),
    (Op::NotEqual, "Ne", Comparison::NotEqual),
    (Op::Less, "Lt", Comparison::Less),
    (Op::LessEqual, "Le", Comparison::LessOrEqual),
    (Op::Greater, "Gt", Comparison::Greater),
    (Op::GreaterEqual, "Ge", Comparison::GreaterOrEqual),
];

/// Whether SymPy writes a relation with this word, as in `Eq(a, b)`.
pub(crate) fn is_relation_name(word: &str) -> bool {
    COMPARISONS.iter().any(|entry| entry.1 == word)
}

/// The error for `a or b`.
pub(crate) fn disjunction() -> Error {
    Error::new("`or` cannot join relations")
        .note("solve each case by itself; `f = 0 or g = 0` is `f*g = 0`")
}

fn comparison(op: Op) -> Option<Comparison> {
    Some(COMPARISONS.iter().find(|entry| entry.0 == op)?.2)
}

/// The relation that a tree is, if it is one.
pub(crate) fn relation(tree: &Expr) -> Result<Option<Relation<'_>>> {
    let (mut sides, mut comparisons) = (Vec::new(), Vec::new());
    flatten(tree.ungrouped(), &mut sides, &mut comparisons);
    if comparisons.len() > 1 && comparisons.contains(&Comparison::NotEqual) {
        return Err(Error::new("`!=` cannot be part of a chain")
            .at(tree.span)
            .note("write a relation for each pair that must differ"));
    }
    Ok((!comparisons.is_empty()).then(|| Relation {
        first: sides[0],
        links: (comparisons.into_iter().zip(sides[1..].iter().copied())).collect(),
    }))
}

/// A script's `==` binds less tightly than its `<`. In a problem they are links of one chain.
fn flatten<'e>(tree: &'e Expr, sides: &mut Vec<&'e Expr>, comparisons: &mut Vec<Comparison>) {
    match &tree.kind {
        ExprKind::Chain(first, links) if links.iter().all(|link| comparison(link.0).is_some()) => {
            flatten(first, sides, comparisons);
            for (op, side) in links {
                comparisons.extend(comparison(*op));
                flatten(side, sides, comparisons);
            }
        }
        _ => sides.push(tree),
    }
}

impl Relation<'_> {
    /// SymPy's `Eq(a, b)` and its kin.
    pub fn of_call(tree: &Expr) -> Option<Relation<'_>> {
        let ExprKind::Call(head, arguments) = &tree.ungrouped().kind else {
            return None;
        };
        let (name, [first, second]) = (head.as_name()?.text(), &arguments[..]) else {
            return None;
        };
        let entry = COMPARISONS.iter().find(|entry| entry.1 == &*name)?;
        let links = vec![(entry.2, second)];
        Some(Relation { first, links })
    }
}
