//! Gianni's radical: square-free parts and changes of coordinates, until shape position.

use polysol_core::Context;
use polysol_core::steps::Event;

use super::back_substitution::NO_SOLUTION;
use super::{Board, Teller, is_unit};
use crate::language::value::{Poly, Value};

#[derive(Default)]
pub(super) struct Gianni {
    /// What has been substituted for the last variable in all; `None` before the first basis.
    form: Option<Poly>,
}

fn last(board: &Board) -> usize {
    board.ring.variable_count() - 1
}

impl Teller for Gianni {
    fn hear(&mut self, board: &mut Board, event: Event) {
        let (ring, name) = (board.ring.clone(), board.variable(last(board)));
        match event {
            Event::Basis(basis) => {
                let basis: Vec<_> = basis.iter().map(|f| ring.monic(f)).collect();
                if self.form.is_some() {
                    board.list("", &basis);
                    return board.basis = basis;
                }
                board.present_basis(basis);
                self.form = Some(ring.variable(last(board)));
                board.say(format!(
                    "The aim is shape position: one polynomial in ${name}$ without repeated factors, and each other \
                     variable equal to a polynomial in ${name}$. Such an ideal is radical."
                ));
            }
            Event::Squarefree {
                polynomial, part, ..
            } => {
                board.step();
                board.say(format!(
                    "The element in ${name}$ alone has repeated factors:"
                ));
                let powers = ring
                    .squarefree(&polynomial, &Context::new())
                    .map(|all| all.factors);
                let powers: Vec<_> = powers
                    .iter()
                    .flatten()
                    .map(|(f, n)| (ring.monic(f), *n))
                    .collect();
                let product = board.product(powers.iter().map(|own| (&own.0, own.1)));
                board.show(format!("${} = {product}$", board.poly(&polynomial)));
                board.say(format!(
                    "Its square-free part ${}$ has the same roots, so adding it to the ideal loses no solution. The basis \
                     becomes",
                    board.poly(&part)
                ));
            }
            Event::Substitution {
                image, variable, ..
            } => {
                board.step();
                board.say(format!(
                    "The element in ${name}$ alone is square-free, but no element gives ${}$ as a polynomial in the later \
                     variables. So change coordinates, to tell the solutions apart by ${name}$: substitute ${}$ for \
                     ${name}$. The basis becomes",
                    board.variable(variable),
                    board.poly(&image),
                ));
                let change = ring.sub(&image, &ring.variable(last(board)));
                self.form = self.form.as_ref().map(|form| ring.add(form, &change));
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        if is_unit(&board.basis) {
            return board.say(NO_SOLUTION);
        }
        let (variable, name) = (
            board.ring.variable(last(board)),
            board.variable(last(board)),
        );
        board.say(match self.form.as_ref().filter(|&form| *form != variable) {
            Some(form) => format!(
                "This is shape position. It is the radical of $I$ with ${}$ substituted for ${name}$; `zeroRad` gives the \
                 radical in the old coordinates.",
                board.poly(form)
            ),
            None => "This is shape position, with no change of coordinates. So it is the radical of $I$.".into(),
        });
    }
}
