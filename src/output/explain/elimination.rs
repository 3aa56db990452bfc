//! Questions that one Gröbner basis in a suitable ring answers.

use polysol_core::steps::Event;

use super::{Board, Teller, is_unit, listed};

#[derive(Default)]
pub(super) struct Elimination {
    /// The variables to eliminate, in words.
    names: String,
}

impl Teller for Elimination {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Start(variables) => {
                let names = variables.iter().map(|v| format!("${}$", board.poly(v)));
                self.names = listed(names.collect(), "and");
                if variables.is_empty() {
                    self.names = "no variable".into();
                }
                board.say(format!(
                    "We want the polynomials of $I$ that are free of {0}. Take an order that first compares the degree in {0}, \
                     and breaks ties as `dp` does. A polynomial whose leading monomial is free of {0} is then wholly so. \
                     Hence the elements of a Gröbner basis that are free of {0} generate all that we want.",
                    self.names
                ));
            }
            Event::Basis(basis) => {
                board.heading("The elimination ideal");
                if basis.is_empty() {
                    return board.say(format!(
                        "No element is free of {}, so only $0$ is left.",
                        self.names
                    ));
                }
                board.say(format!("The elements that are free of {} are", self.names));
                board.list("", &basis);
                board.say(
                    "Their zeros are the projection of the solutions to the other variables, with any gaps in it closed. The \
                     value is their reduced basis under the ring's own order.",
                );
            }
            _ => {}
        }
    }
}

#[derive(Default)]
pub(super) struct Rabinowitsch {
    candidate: String,
}

impl Teller for Rabinowitsch {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Start(polys) => {
                let (f, new) = (&polys[0], board.variable(board.ring.variable_count() - 1));
                self.candidate = board.poly(f);
                board.say(format!(
                    "Does ${0}$ vanish at every solution of $I$? Rabinowitsch's trick adds a variable ${new}$ and the \
                     equation ${1} - 1 = 0$, which can be solved for ${new}$ exactly where ${0} ≠ 0$. So the answer is yes \
                     exactly if the larger system has no solution, that is, if its reduced Gröbner basis is $1$.",
                    self.candidate,
                    board.multiple(f, &new),
                ));
            }
            Event::Basis(basis) => {
                board.heading("The answer");
                let f = &self.candidate;
                board.say(match is_unit(&basis) {
                    true => format!(
                        "The basis is $1$, so ${f}$ vanishes at every solution. By the Nullstellensatz a power of it lies in $I$."
                    ),
                    false => format!(
                        "The basis is not $1$, so ${f} ≠ 0$ at some solution, and no power of it lies in $I$."
                    ),
                });
            }
            _ => {}
        }
    }
}
