//! The division algorithm, one reduction at a time.

use polysol_core::Context;
use polysol_core::steps::Event;

use super::{Board, Teller, counted};
use crate::language::value::{Poly, PolyRing, Value};

/// `rest - term·divisor`: steps name only the term and the divisor.
pub(super) fn subtracted(ring: &PolyRing, rest: &Poly, term: &Poly, divisor: &Poly) -> Poly {
    ring.sub(rest, &product(ring, term, divisor))
}

/// The algorithm has formed this product already, so that it cannot fail.
fn product(ring: &PolyRing, f: &Poly, g: &Poly) -> Poly {
    ring.mul(f, g, &Context::new()).unwrap_or_default()
}

/// "subtract $x*g1$", or "add" for a negative term.
pub(super) fn subtraction(board: &Board, term: &Poly, divisor: &str) -> String {
    let (is_negative, size) = board.sign_and_size(term);
    let verb = if is_negative { "add" } else { "subtract" };
    format!("{verb} ${}$", board.multiple(&size, divisor))
}

/// Of more divisions in one call, the others are only counted.
const MOST_DIVISIONS: usize = 6;

#[derive(Default)]
pub(super) struct Division {
    divisors: Vec<Poly>,
    /// Whether the divisors are the Gröbner basis by which `division` goes on.
    by_basis: bool,
    has_begun: bool,
    /// The divisions heard so far.
    count: usize,
}

impl Teller for Division {
    fn hear(&mut self, board: &mut Board, event: Event) {
        let is_told = board.allowed(self.count + 1, MOST_DIVISIONS) > self.count;
        self.count += usize::from(matches!(event, Event::Division { .. }));
        match event {
            _ if !is_told => {}
            Event::Basis(basis) => {
                board.say(
                    "The divisors are not a Gröbner basis, and this remainder is not yet the normal form. So \
                     `division` goes on with their Gröbner basis, and afterwards rewrites the new quotients in \
                     terms of the divisors. With `\"textbook\"` as a third argument it would stop here.",
                );
                board.present_basis(basis.clone());
                (self.divisors, self.by_basis) = (basis, true);
            }
            Event::Start(divisors) if divisors != self.divisors || !self.has_begun => {
                board.say(format!("Under {}, the divisors are", board.order()));
                board.list("g", &divisors);
                (self.divisors, self.by_basis) = (divisors, false);
                if !std::mem::replace(&mut self.has_begun, true) {
                    board.say(
                        "Look at the largest term that is left. If the leading term of a divisor divides it, cancel \
                         it with a multiple of the first such divisor. If none does, it moves to the remainder.",
                    );
                }
            }
            Event::Division {
                dividend,
                reductions,
                remainder,
                ..
            } => {
                board.say(format!("Divide ${}$.", board.poly(&dividend)));
                self.reductions(board, &dividend, &reductions);
                board.end_steps();
                self.outcome(board, &dividend, reductions, &remainder);
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        match self.count - board.allowed(self.count, MOST_DIVISIONS) {
            0 => {}
            more => board.say(format!(
                "It goes on like this for {}.",
                counted(more, "more division")
            )),
        }
    }
}

impl Division {
    fn label(&self, board: &Board, place: usize) -> String {
        board.label(if self.by_basis { "b" } else { "g" }, place)
    }

    fn reductions(&self, board: &mut Board, dividend: &Poly, reductions: &[(usize, Poly)]) {
        let (ring, mut rest) = (board.ring.clone(), dividend.clone());
        for (place, term) in reductions {
            let (divisor, name) = (&self.divisors[*place], self.label(board, *place));
            let lead = ring.sum_of_terms(divisor.terms().first().cloned());
            let target = product(&ring, term, &lead);
            board.step();
            if board.is_muted() {
                continue;
            }
            let is_larger = |own: &&(_, _)| Some(&own.0) != target.leading_monomial();
            let passed = ring.sum_of_terms(rest.terms().iter().take_while(is_larger).cloned());
            if !passed.is_zero() {
                board.say(moved(board, &passed));
            }
            rest = subtracted(&ring, &ring.sub(&rest, &passed), term, divisor);
            board.say(format!(
                "The leading term ${}$ of ${name}$ divides ${}$, so {}. This leaves",
                board.poly(&lead),
                board.poly(&target),
                subtraction(board, term, &name),
            ));
            board.show(format!("${}$", board.poly(&rest)));
        }
        if rest.is_zero() || board.is_muted() {
            return;
        }
        board.step();
        let mut leads = self.divisors.iter().filter_map(Poly::leading_monomial);
        board.say(match leads.any(|lead| rest.terms().iter().any(|own| lead.divides(&own.0))) {
            true => "No leading term divides the largest term, and the call asks to stop at that point.".into(),
            false => moved(board, &rest),
        });
    }

    fn outcome(
        &self,
        board: &mut Board,
        dividend: &Poly,
        reductions: Vec<(usize, Poly)>,
        remainder: &Poly,
    ) {
        let mut quotients = vec![Vec::new(); self.divisors.len()];
        for (place, term) in reductions {
            quotients[place].extend(term.into_terms());
        }
        let summand = |(place, terms)| (board.ring.sum_of_terms(terms), self.label(board, place));
        let sum = board.combination(quotients.into_iter().enumerate().map(summand));
        let left = board.poly(dividend);
        if remainder.is_zero() {
            board.say("The remainder is $0$, so the polynomial lies in the ideal of the divisors:");
            return board.show(format!("${left} = {sum}$"));
        }
        board.say(format!("The remainder is ${}$.", board.poly(remainder)));
        if remainder != dividend {
            board.show(format!("${left} = {sum} + {}$", board.factor(remainder)));
        }
    }
}

fn moved(board: &Board, terms: &Poly) -> String {
    let written = board.poly(terms);
    match terms.terms().len() {
        1 => format!("No leading term divides ${written}$, so it moves to the remainder."),
        _ => format!(
            "No leading term divides a term of ${written}$, so these move to the remainder."
        ),
    }
}
