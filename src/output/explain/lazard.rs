//! Lazard's triangular sets: arithmetic modulo a set, which splits where an inverse is missing.

use polysol_core::steps::Event;

use super::back_substitution::NO_SOLUTION;
use super::moeller::{TRIANGULAR, conclude};
use super::tree::Tree;
use super::{Board, Teller, is_unit, main_variable};
use crate::language::value::{Poly, Value};

#[derive(Default)]
pub(super) struct Lazard {
    tree: Tree,
    /// The set that is being extended, and its node.
    set: Vec<Poly>,
    node: usize,
    /// The branches that wait, the next one last.
    waiting: Vec<usize>,
    /// Whether the next set is this one with one more equation.
    is_growing: bool,
    /// The element whose leading coefficient is being inverted, and whether that is a constant.
    chosen: (String, bool),
    sets: Vec<Vec<Poly>>,
}

impl Teller for Lazard {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => self.begin(board, basis),
            Event::Set(set) => self.take_up(board, set),
            Event::Leading {
                element,
                coefficient,
                value,
                ..
            } => {
                let (name, written) = (board.label("b", element), board.poly(&coefficient));
                let verdict = match value.is_zero() {
                    true => format!(", which is $0$ modulo the set. Pass over ${name}$"),
                    false if value == coefficient => String::new(),
                    false => format!(", which is ${}$ modulo the set", board.poly(&value)),
                };
                board.say(format!(
                    "The element ${name}$ has the leading coefficient ${written}${verdict}."
                ));
                self.chosen = (name, value == board.ring.one());
            }
            Event::Inverse(inverse) => {
                let (name, reduced) = (
                    &self.chosen.0,
                    if self.set.is_empty() {
                        ""
                    } else {
                        ", reduced by the set"
                    },
                );
                board.say(match self.chosen.1 {
                    true => format!("So the next equation is ${name}${reduced}:"),
                    false => format!(
                        "That has the inverse ${}$, so the next equation is ${}${reduced}:",
                        board.poly(&inverse),
                        board.multiple(&inverse, name)
                    ),
                });
                self.is_growing = true;
            }
            Event::Split { by, parts, .. } => self.split(board, &by, &parts),
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        conclude(board, &self.tree, &self.sets);
    }
}

impl Lazard {
    fn begin(&mut self, board: &mut Board, basis: Vec<Poly>) {
        board.present_basis(basis.clone());
        if is_unit(&basis) {
            return board.say(NO_SOLUTION);
        }
        board.say(TRIANGULAR);
        if basis.len() == board.ring.variable_count() {
            board.say("This basis is triangular already.");
            return self.sets.push(basis);
        }
        board.say(
            "We build a set from the last variable up, and compute modulo its equations as if that gave a field. The next \
             equation is the first element whose leading coefficient is not $0$, divided by that coefficient. If the \
             coefficient has no inverse, it vanishes at some solutions only, and the set splits.",
        );
        self.waiting
            .push(self.tree.add(None, "all solutions".into()));
    }

    fn take_up(&mut self, board: &mut Board, set: Vec<Poly>) {
        if let Some(equation) = set.last().filter(|_| std::mem::take(&mut self.is_growing)) {
            let line = board.aside(|board| format!("${} = 0$", board.poly(equation)));
            board.show(line.clone());
            self.node = self.tree.add(Some(self.node), line);
        } else {
            self.node = self.waiting.pop().unwrap_or(0);
        }
        let Some(variable) = (board.ring.variable_count() - 1).checked_sub(set.len()) else {
            let name = board.label("T", self.sets.len());
            board.say(format!("This completes the set ${name}$."));
            self.tree
                .extend_label(self.node, &format!(", giving ${name}$"));
            return self.sets.push(set);
        };
        board.step();
        let name = board.variable(variable);
        board.say(match set.is_empty() {
            true => format!("Find the equation for ${name}$."),
            false => format!(
                "Find the equation for ${name}$, modulo the set ${}$.",
                board.tuple(&set)
            ),
        });
        self.set = set;
    }

    fn split(&mut self, board: &mut Board, factor: &Poly, parts: &[Vec<Poly>]) {
        let place = board.ring.variable_count() - 1 - main_variable(factor);
        let outcome = match parts.len() {
            1 => "The rest of that equation has no other roots, so the factor replaces it:",
            _ => "So the set splits in two, where this factor vanishes and where it does not:",
        };
        board.say(format!(
            "The search for its inverse, by Euclid's algorithm, finds a factor ${}$ of the equation ${}$ instead. {outcome}",
            board.poly(factor),
            board.poly(&self.set[place]),
        ));
        for part in parts {
            board.show(format!("${}$", board.tuple(part)));
        }
        // The last part is taken up first.
        let mut nodes = Vec::new();
        for part in parts.iter().rev() {
            let label = board.aside(|board| format!("case ${} = 0$", board.poly(&part[place])));
            nodes.push(self.tree.add(Some(self.node), label));
        }
        self.waiting.extend(nodes.into_iter().rev());
    }
}
