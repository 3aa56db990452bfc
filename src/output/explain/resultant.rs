//! The resultant: Sylvester's matrix, and the remainders that give its determinant.

use polysol_core::steps::Event;

use super::{Board, Teller, counted, main_variable};
use crate::language::value::{Poly, Value};

#[derive(Default)]
pub(super) struct Resultant {
    variable: usize,
    /// The two polynomials, the one of higher degree first, and the remainders.
    sequence: Vec<Poly>,
    degrees: [u32; 2],
    is_swapped: bool,
}

impl Resultant {
    /// `f1` and `f2` are the arguments, and `r1`, `r2`, … the remainders.
    fn label(&self, board: &Board, place: usize) -> String {
        match place.checked_sub(2) {
            None => board.label("f", place ^ usize::from(self.is_swapped)),
            Some(place) => board.label("r", place),
        }
    }
}

impl Teller for Resultant {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Start(mut polys) => {
                self.variable = polys.pop().as_ref().map_or(0, main_variable);
                let name = board.variable(self.variable);
                self.degrees = [0, 1].map(|at| polys[at].degree_in(self.variable));
                board.say(format!(
                    "Over {}, we eliminate ${name}$ from",
                    board.field()
                ));
                board.list("f", &polys);
                board.say(format!(
                    "As polynomials in ${name}$ they have the degrees {} and {}. Their resultant is the determinant of \
                     Sylvester's matrix.",
                    self.degrees[0], self.degrees[1]
                ));
                self.is_swapped = self.degrees[0] < self.degrees[1];
                polys.rotate_left(self.is_swapped.into());
                self.sequence = polys;
            }
            Event::Matrix { rows, .. } if !rows.is_empty() => {
                let [m, n] = self.degrees.map(|degree| counted(degree as usize, "row"));
                board.say(format!(
                    "It has {n} with the coefficients of ${}$ and {m} with those of ${}$, each shifted one place further:",
                    board.label("f", 0),
                    board.label("f", 1)
                ));
                board.matrix(&rows);
            }
            Event::Subresultant {
                leading,
                power,
                divisor,
                next,
                ..
            } => {
                let count = self.sequence.len();
                if count == 2 {
                    board.say(
                        "Rather than expand the determinant, we divide with remainder as in Euclid's algorithm, which amounts \
                         to row operations. To avoid fractions, each dividend is first multiplied by a power of the divisor's \
                         leading coefficient.",
                    );
                }
                board.step();
                let [a, b, r] = [count - 2, count - 1, count].map(|place| self.label(board, place));
                let one = board.ring.one();
                let dividend = match leading == one {
                    true => a,
                    false => format!("{}*{a}", board.power(&leading, power)),
                };
                board.say(match divisor == one || next.is_zero() {
                    true => format!("Divide ${dividend}$ by ${b}$. The remainder is"),
                    false => format!(
                        "Divide ${dividend}$ by ${b}$. The remainder has the factor ${}$, which comes from the earlier \
                         multiplications. Without it, it is",
                        board.poly(&divisor)
                    ),
                });
                board.show(format!("${r} = {}$", board.poly(&next)));
                self.sequence.push(next);
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, value: &Value) {
        let first = match value {
            Value::List(list) => list.first().unwrap_or(value),
            _ => value,
        };
        let (Value::Poly(resultant), Some(last)) = (first, self.sequence.last()) else {
            return;
        };
        let (name, variable) = (
            self.label(board, self.sequence.len() - 1),
            board.variable(self.variable),
        );
        if self.degrees == [0, 0] {
            return board.say("That matrix is empty, so by convention the resultant is $1$.");
        }
        if resultant.is_zero() {
            let common = self.label(board, self.sequence.len() - 2);
            return board.say(format!(
                "The remainder is $0$, so the two polynomials share a factor in ${variable}$, which ${common}$ shows. The \
                 resultant is $0$."
            ));
        }
        let relation = match &resultant.inner {
            same if same == last => "It is the resultant:",
            _ if self.sequence.len() == 2 => {
                "So the matrix is diagonal, and the resultant is a power of it:"
            }
            negated if *negated == board.ring.neg(last) => {
                "With the sign that the order of the rows gives, the resultant is"
            }
            _ => {
                "The determinant is a power of it, up to sign and without the factors that the multiplications brought in:"
            }
        };
        board.say(format!("Now ${name}$ is free of ${variable}$. {relation}"));
        board.show(format!("${}$", board.poly(resultant)));
        board.say(match resultant.is_constant() {
            true => "This is not $0$, so the two polynomials have no common zero.".into(),
            false => format!(
                "It vanishes exactly where the two polynomials have a common root ${variable}$, or both their leading \
                 coefficients in ${variable}$ vanish."
            ),
        });
    }
}
