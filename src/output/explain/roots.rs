//! Exact roots, which back-substitution and the eigenvector method both meet.
//!
//! Their steps are in a ring with the adjoined roots first, then the system's variables, and last
//! the unknown for eigenvalues.

use std::ops::Range;

use polysol_core::Context;

use super::{Board, listed};
use crate::language::value::Poly;

/// An irreducible factor, its multiplicity, and a root of it.
pub(super) type Factor = (Poly, u32, Poly);

pub(super) fn system_variables(board: &Board) -> Range<usize> {
    board.ring.variable_count() / 2..board.ring.variable_count() - 1
}

/// "$x = 1$, $y = 0$" for values of the last variables.
pub(super) fn assignments(board: &Board, coordinates: &[Poly]) -> String {
    let first = system_variables(board).end - coordinates.len();
    let places: Vec<_> = (0..coordinates.len()).collect();
    let equation = |&at: &usize| {
        format!(
            "{} = {}",
            board.variable(first + at),
            board.poly(&coordinates[at])
        )
    };
    format!("${}$", board.sequence(&places, equation))
}

/// ", where $α^2 - 2 = 0$", or nothing.
pub(super) fn conditions(board: &Board, relations: &[Poly]) -> String {
    let equations = relations.iter().map(|f| format!("${} = 0$", board.poly(f)));
    match relations {
        [] => String::new(),
        _ => format!(", where {}", listed(equations.collect(), "and")),
    }
}

/// The equation that defines a new root; none for the root of a linear factor.
pub(super) fn relation(board: &Board, (factor, _, root): &Factor, unknown: usize) -> Option<Poly> {
    let relation = board
        .ring
        .substitute(factor, unknown, root, &Context::new());
    relation.ok().filter(|_| factor.degree_in(unknown) > 1)
}

/// Shows the factors if there are several, and tells the roots.
pub(super) fn solve(board: &mut Board, polynomial: &Poly, factors: &[Factor], unknown: usize) {
    if polynomial.terms().len() > 1 && !matches!(factors, [(_, 1, _)]) {
        let product = board.product(factors.iter().map(|own| (&own.0, own.1)));
        board.say(format!("In factors, the equation is ${product} = 0$."));
    }
    let name = board.variable(unknown);
    let (linear, others): (Vec<_>, Vec<_>) = factors
        .iter()
        .partition(|own| own.0.degree_in(unknown) == 1);
    if !linear.is_empty() {
        let shown = board.allowed(linear.len(), 12);
        let cases = linear[..shown]
            .iter()
            .map(|own| format!("${name} = {}$", board.poly(&own.2)));
        let more = (shown < linear.len()).then(|| "others".to_string());
        let start = if others.is_empty() {
            "So"
        } else {
            "This gives"
        };
        board.say(format!(
            "{start} {}.",
            listed(cases.chain(more).collect(), "or")
        ));
    }
    for (factor, _, root) in &others[..board.allowed(others.len(), 6)] {
        board.say(format!(
            "The polynomial ${}$ is irreducible. Write ${name} = {}$ for any one of its {} roots, and go on \
             exactly with that symbol.",
            board.poly(factor),
            board.poly(root),
            factor.degree_in(unknown),
        ));
    }
}
