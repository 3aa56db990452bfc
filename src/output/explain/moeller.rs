//! Möller's splitting into triangular sets, by the leading coefficients of the basis.

use std::collections::BTreeMap;

use polysol_core::steps::Event;

use super::back_substitution::NO_SOLUTION;
use super::tree::Tree;
use super::{Board, Teller, counted, is_unit};
use crate::language::value::{Poly, Value};

pub(super) const TRIANGULAR: &str = "A set is triangular if it has one equation for each variable, which is led by a \
    power of that variable and free of the larger ones. Such a set can be solved one equation at a time.";

/// Ends the account of either method.
pub(super) fn conclude(board: &mut Board, tree: &Tree, sets: &[Vec<Poly>]) {
    if sets.len() > 1 {
        tree.draw(board, "The splittings form a tree:");
        board.say("Each solution satisfies exactly one of the triangular sets");
    } else if !sets.is_empty() {
        board.say("So one triangular set has all the solutions:");
    }
    board.show_each(sets, |board, place, set| {
        format!("${} = {}$", board.label("T", place), board.tuple(set))
    });
}

/// The ideals are named `A1`, `A2`, … by their nodes in the tree.
#[derive(Default)]
pub(super) struct Moeller {
    tree: Tree,
    variable_count: usize,
    /// The ideal that is being split in the ring with so many variables, and whether it has lost a part.
    current: BTreeMap<usize, (usize, bool)>,
    /// The saturations that wait, with their nodes.
    waiting: Vec<(usize, Vec<Poly>)>,
    /// The node of the leading coefficients, whose basis comes next.
    descent: Option<usize>,
    /// The sets as far as they go, and their nodes.
    sets: Vec<Vec<Poly>>,
    leaves: Vec<usize>,
    nodes: usize,
}

impl Teller for Moeller {
    fn hear(&mut self, board: &mut Board, event: Event) {
        let count = board.ring.variable_count();
        match event {
            Event::Basis(basis) => self.take_up(board, basis),
            Event::Start(coefficients) => {
                let first = board.variable(0);
                board.say(format!(
                    "With {} for {}, it is not triangular. The last element is led by a power of ${first}$. The others, as \
                     polynomials in ${first}$, have the leading coefficients",
                    counted(coefficients.len() + 1, "element"),
                    counted(count, "variable"),
                ));
                board.list("c", &coefficients);
                board.say(
                    "The solutions at which all these vanish come first, and then the others.",
                );
                let parent = self.current[&count].0;
                self.descent = Some(self.add(
                    board,
                    Some(parent),
                    "where all leading coefficients vanish".into(),
                ));
            }
            Event::Set(set) => self.append(board, set),
            Event::Split { by, mut parts, .. } => {
                self.split(board, &by, parts.pop().unwrap_or_default())
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, value: &Value) {
        // The last step may have been in fewer variables.
        if let Value::List(list) = value
            && let Some(Value::Ideal(ideal)) = list.first()
        {
            board.ring = ideal.ring.algebra.clone();
        }
        conclude(board, &self.tree, &self.sets);
    }
}

impl Moeller {
    fn add(&mut self, board: &Board, parent: Option<usize>, case: String) -> usize {
        let label = format!("${}$: {case}", board.label("A", self.nodes));
        self.nodes += 1;
        self.tree.add(parent, label)
    }

    fn name_if_complete(&mut self, board: &mut Board, place: usize) {
        if self.sets[place].len() == self.variable_count {
            let name = board.label("T", place);
            board.say(format!("This is the set ${name}$."));
            self.tree
                .extend_label(self.leaves[place], &format!(", giving ${name}$"));
        }
    }

    /// The first set that lacks just this ring's first variable has gained its equation.
    fn append(&mut self, board: &mut Board, set: Vec<Poly>) {
        let Some(place) = self.sets.iter().position(|own| own.len() + 1 == set.len()) else {
            return;
        };
        board.step();
        board.say(format!(
            "Back in ${}$: on the set from ${}$, only the last element says anything about ${}$. Append it, \
             reduced by the set, to get",
            board.label("A", self.current[&set.len()].0),
            board.label("A", self.leaves[place]),
            board.variable(0),
        ));
        board.list("", &set);
        self.sets[place] = set;
        self.name_if_complete(board, place);
    }

    fn take_up(&mut self, board: &mut Board, basis: Vec<Poly>) {
        let count = board.ring.variable_count();
        let node = if self.nodes == 0 {
            self.variable_count = count;
            board.present_basis(basis.clone());
            if is_unit(&basis) {
                return board.say(NO_SOLUTION);
            }
            board.say(TRIANGULAR);
            board.step();
            board.say(format!(
                "Start with this basis, and call its ideal ${}$.",
                board.label("A", 0)
            ));
            self.add(board, None, "all solutions".into())
        } else if let Some(node) = self.descent.take() {
            board.step();
            board.say(format!(
                "The leading coefficients generate an ideal ${}$ in one variable fewer. They are a Gröbner basis already, \
                 which reduces to",
                board.label("A", node)
            ));
            board.list("", &basis);
            node
        } else {
            let place = self.waiting.iter().position(|own| own.1 == basis);
            let node = place.map_or(0, |place| self.waiting.remove(place).0);
            board.step();
            board.say(format!("Now take up ${}$.", board.label("A", node)));
            node
        };
        self.current.insert(count, (node, false));
        if basis.len() == count {
            board.say("It has one element for each variable, so it is triangular.");
            self.sets.push(basis);
            self.leaves.push(node);
            self.name_if_complete(board, self.sets.len() - 1);
        }
    }

    fn split(&mut self, board: &mut Board, by: &Poly, saturation: Vec<Poly>) {
        let count = board.ring.variable_count();
        let (parent, has_split) = self.current[&count];
        self.current.insert(count, (parent, true));
        let coefficient = board.aside(|board| board.poly(by));
        let (name, power) = (board.label("A", parent), format!("({coefficient})^∞"));
        board.step();
        let (which, ideal) = match has_split {
            false => (format!("Back in ${name}$: take the solutions"), name),
            true => (
                format!(
                    "Add the coefficients tried so far to ${name}$, which gives ${name}'$. Of its solutions, take those"
                ),
                format!("{name}'"),
            ),
        };
        let start = format!("{which} at which the coefficient ${coefficient}$ does not vanish.");
        if is_unit(&saturation) {
            return board.say(format!(
                "{start} There are none: the saturation ${ideal} : {power}$ is $(1)$."
            ));
        }
        let case = format!(
            "where ${coefficient} ≠ 0${}",
            if has_split {
                " and those tried before vanish"
            } else {
                ""
            }
        );
        let node = self.add(board, Some(parent), case);
        board.say(format!(
            "{start} Their ideal is the saturation ${} = {ideal} : {power}$, with the basis",
            board.label("A", node)
        ));
        board.list("", &saturation);
        self.waiting.push((node, saturation));
    }
}
