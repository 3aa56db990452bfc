//! The change of order of Faugère, Gianni, Lazard and Mora.

use polysol_core::poly::Monomial;
use polysol_core::steps::Event;

use super::{Board, Teller, counted, is_unit};
use crate::language::value::{Poly, PolyRing, Value};

#[derive(Default)]
pub(super) struct Fglm {
    /// The ring under the old order, and the standard monomials there.
    source: Option<(PolyRing, Vec<Monomial>)>,
    has_begun: bool,
    found: Vec<Poly>,
    kept: Vec<Monomial>,
}

/// Names the basis of the quotient ring.
pub(super) fn standard_monomials(board: &mut Board, monomials: &[Monomial]) {
    board.say(format!(
        "The quotient ring has dimension {}. Its basis is the standard monomials, those that no leading monomial divides:",
        monomials.len()
    ));
    board.show(format!(
        "${}$",
        board.sequence(monomials, |m| board.monomial(m))
    ));
}

impl Teller for Fglm {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => board.present_basis(basis),
            Event::Standard(monomials) => {
                if !is_unit(&board.basis) {
                    standard_monomials(board, &monomials);
                }
                self.source = Some((board.ring.clone(), monomials));
            }
            Event::Visit {
                monomial,
                form,
                relation,
                ..
            } => {
                if !std::mem::replace(&mut self.has_begun, true) {
                    board.say(format!(
                        "Write $NF(m)$ for the normal form of $m$, its remainder on division by that basis. We go through \
                         the monomials from the smallest up, under {}. Each linear dependency among their normal forms \
                         is a polynomial of the ideal, and these make up the new basis.",
                        board.order()
                    ));
                }
                board.step();
                let name = board.monomial(&monomial);
                let (Some(form), Some((source, standard))) = (form, &self.source) else {
                    return self.skip(board, &monomial);
                };
                let target = std::mem::replace(&mut board.ring, source.clone());
                let form = board.poly(&source.sum_of_terms(standard.iter().cloned().zip(form)));
                board.ring = target;
                match relation {
                    Some(relation) => {
                        self.dependency(board, &format!("NF({name}) = {form}"), relation)
                    }
                    None => {
                        board.say(match self.kept.is_empty() {
                            true => format!("$NF({name}) = {form}$. Keep ${name}$."),
                            false => format!("$NF({name}) = {form}$ is independent of those so far. Keep ${name}$."),
                        });
                        self.kept.push(monomial);
                    }
                }
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        board.say(format!(
            "Every other monomial is a multiple of a new leading monomial, so we are done. We kept {}, as many as the \
             dimension. The new basis is",
            counted(self.kept.len(), "monomial")
        ));
        board.list("h", &self.found);
    }
}

impl Fglm {
    fn skip(&self, board: &mut Board, monomial: &Monomial) {
        let divides = |h: &Poly| {
            h.leading_monomial()
                .is_some_and(|lead| lead.divides(monomial))
        };
        let divisor = board.label("h", self.found.iter().position(divides).unwrap_or(0));
        board.say(format!(
            "Skip ${}$, a multiple of the leading monomial of ${divisor}$.",
            board.monomial(monomial)
        ));
    }

    fn dependency(&mut self, board: &mut Board, equation: &str, relation: Poly) {
        let summand = |(m, c): &(Monomial, _)| {
            (
                board.ring.neg(&board.ring.constant(Clone::clone(c))),
                format!("NF({})", board.monomial(m)),
            )
        };
        match &relation.terms()[1..] {
            [] => board.say(format!(
                "${equation}$, so the monomial itself lies in the ideal:"
            )),
            tail => {
                let sum = board.combination(tail.iter().map(summand));
                board.say(format!(
                    "${equation}$ depends on those so far: it is ${sum}$. So the ideal holds"
                ));
            }
        }
        board.show(format!(
            "${} = {}$",
            board.label("h", self.found.len()),
            board.poly(&relation)
        ));
        self.found.push(relation);
    }
}
