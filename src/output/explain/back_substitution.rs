//! Solving from the last variable up: Trinks's algorithm, and the shortcut of Gianni and Kalkbrener.

use std::collections::VecDeque;

use polysol_core::steps::Event;

use super::roots::{self, Factor};
use super::tree::Tree;
use super::{Board, Teller, counted, is_unit, listed};
use crate::language::value::{Poly, Value};

pub(super) const NO_SOLUTION: &str =
    "The equation $1 = 0$ follows from the system, so there is no solution.";

/// What `solve` says between the two algorithms that it hands its work to.
#[derive(Default)]
pub(super) struct Solving;

impl Teller for Solving {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Start(_) => board.say(
                "`solve` usually takes a faster route, through a representation in one variable. To show its work, it \
                 uses the textbook method here: a lexicographic Gröbner basis, which eliminates one variable after \
                 another, and then back-substitution.",
            ),
            Event::Helpers { meanings, has_signs, .. } => {
                if !meanings.is_empty() {
                    board.say("The problem becomes polynomial with these helpers, each of which brings an equation of its own:");
                    board.show_each(&meanings, |board, index, meaning| {
                        format!("${} = {}$", board.variable(index), board.meaning(meaning))
                    });
                }
                if has_signs {
                    board.say(
                        "The steps find all complex points. Of those, the answer keeps the ones where the real unknowns \
                         are real, each inequality holds, and no root or absolute value is negative.",
                    );
                }
            }
            Event::Basis(basis) if is_unit(&basis) => board.say(NO_SOLUTION),
            Event::Basis(basis) => {
                let has_power = |&v: &usize| {
                    let mut leads = basis.iter().filter_map(Poly::leading_monomial);
                    leads.any(|lead| lead.degree() == u64::from(lead.exponents()[v]))
                };
                let unbounded = (0..board.ring.variable_count()).filter(|v| !has_power(v));
                let names: Vec<_> = unbounded.map(|v| format!("${}$", board.variable(v))).collect();
                board.say(match names.is_empty() {
                    true => "Each variable has a pure power among the leading monomials, so the solutions are finitely many.".into(),
                    false => format!(
                        "No leading monomial is a pure power of {}, so the solutions are infinitely many, and \
                         back-substitution cannot list them. `solve` describes them by their components instead.",
                        listed(names, "or")
                    ),
                });
            }
            Event::Abandoned => board.say(
                "The solutions are infinitely many, or too many for exact back-substitution. The usual solver takes \
                 over, and shows no steps.",
            ),
            _ => {}
        }
    }
}

#[derive(Default)]
pub(super) struct BackSubstitution {
    avoids_gcds: bool,
    tree: Tree,
    /// The partial solutions that wait, each as its node and the number of points that it stands for.
    waiting: VecDeque<(usize, usize)>,
    /// The variable to solve for, and whether it is the last.
    unknown: usize,
    is_first: bool,
    /// The specialised elements that are not 0.
    equations: usize,
    has_symbols: bool,
}

impl BackSubstitution {
    pub fn without_gcds() -> Self {
        Self {
            avoids_gcds: true,
            ..Self::default()
        }
    }

    fn begin(&mut self, board: &mut Board, basis: Vec<Poly>) {
        board.present_basis(basis);
        if is_unit(&board.basis) {
            return board.say(NO_SOLUTION);
        }
        let choice = match self.avoids_gcds {
            false => {
                "Their common roots, which are those of their gcd, are the values that it can take."
            }
            true => {
                "By the theorem of Gianni and Kalkbrener one of them is enough: the first whose leading coefficient does \
                 not vanish. The others then hold by themselves."
            }
        };
        board.say(format!(
            "We solve for the last variable first, and work upwards. The values found so far go into the elements whose \
             largest variable is the next one, which leaves polynomials in that variable alone. {choice}"
        ));
        self.waiting
            .push_back((self.tree.add(None, "all solutions".into()), 1));
    }

    fn leading(&self, board: &mut Board, element: usize, coefficient: &Poly, value: &Poly) {
        if self.is_first {
            return;
        }
        let (name, written) = (board.label("b", element), board.poly(coefficient));
        let verdict = match value.is_zero() {
            true => format!("which vanishes here. Pass over ${name}$."),
            false if coefficient.is_constant() => format!("which never vanishes. Choose ${name}$."),
            false => format!(
                "which is ${}$ here, and not $0$. Choose ${name}$.",
                board.poly(value)
            ),
        };
        let unknown = board.variable(self.unknown);
        board.say(format!("As a polynomial in ${unknown}$, ${name}$ has the leading coefficient ${written}$, {verdict}"));
    }

    fn branch(&mut self, board: &mut Board, polynomial: &Poly, factors: &[Factor]) {
        if self.equations > 1 {
            board.say(format!(
                "Their gcd is ${}$.",
                board.poly(&board.ring.monic(polynomial))
            ));
        }
        roots::solve(board, polynomial, factors, self.unknown);
        let Some((parent, points)) = self.waiting.pop_front() else {
            return;
        };
        for factor in factors {
            let relation = roots::relation(board, factor, self.unknown);
            self.has_symbols |= relation.is_some();
            let label = board.aside(|board| {
                let conditions = roots::conditions(board, relation.as_slice());
                format!(
                    "${} = {}${conditions}",
                    board.variable(self.unknown),
                    board.poly(&factor.2)
                )
            });
            let points = points * factor.0.degree_in(self.unknown) as usize;
            self.waiting
                .push_back((self.tree.add(Some(parent), label), points));
        }
    }
}

impl Teller for BackSubstitution {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => self.begin(board, basis),
            Event::Point {
                coordinates,
                relations,
                ..
            } => {
                board.step();
                self.unknown = roots::system_variables(board).end - 1 - coordinates.len();
                (self.is_first, self.equations) = (coordinates.is_empty(), 0);
                let unknown = board.variable(self.unknown);
                board.say(match self.is_first {
                    true => format!("Solve for ${unknown}$, by the one element in which no other variable occurs:"),
                    false => format!(
                        "Solve for ${unknown}$ at {}{}.",
                        roots::assignments(board, &coordinates),
                        roots::conditions(board, &relations)
                    ),
                });
            }
            Event::Leading {
                element,
                coefficient,
                value,
                ..
            } => self.leading(board, element, &coefficient, &value),
            Event::Specialized { element, value, .. } => {
                let (name, written) = (board.label("b", element), board.poly(&value));
                self.equations += usize::from(!value.is_zero());
                board.show(match (self.is_first, value.is_zero()) {
                    (true, _) => format!("${name} = {written}$"),
                    (false, true) => format!("${name}$ becomes $0$, which is no condition"),
                    (false, false) => format!("${name}$ becomes ${written}$"),
                });
            }
            Event::Roots {
                polynomial,
                factors,
                ..
            } => self.branch(board, &polynomial, &factors),
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        if self.waiting.is_empty() {
            return;
        }
        self.tree.draw(board, "The partial solutions form a tree:");
        let total = counted(
            self.waiting.iter().map(|leaf| leaf.1).sum(),
            "distinct solution",
        );
        board.say(match self.has_symbols {
            true => format!("Each path to a leaf gives a solution for each choice of its roots. That makes {total}."),
            false => format!("Each path to a leaf is a solution. That makes {total}."),
        });
    }
}
