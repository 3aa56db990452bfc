//! Intersections, quotients and saturations of ideals.

use polysol_core::steps::Event;

use super::{Board, Teller, is_unit};
use crate::language::value::{Poly, Value};

/// Pairs of polynomials, from vectors that may lack their last zeros.
fn show_pairs(board: &mut Board, vectors: &[Vec<Poly>]) {
    board.show_each(vectors, |board, _, vector| {
        let pair = [0, 1].map(|at| vector.get(at).cloned().unwrap_or_default());
        format!("${}$", board.tuple(&pair))
    });
}

/// Shows the basis of a module of pairs, and gives the second entries of those that start with 0.
fn eliminate_first_entries(board: &mut Board, basis: &[Vec<Poly>]) -> Vec<Poly> {
    board.step();
    board.say(
        "Buchberger's theory works for pairs as for polynomials. Let every term of a first entry rank above those of the \
         second, as an eliminated variable would. The reduced Gröbner basis of the pairs is then",
    );
    show_pairs(board, basis);
    board.step();
    let kept = basis
        .iter()
        .filter(|vector| vector.first().is_none_or(Poly::is_zero));
    kept.filter_map(|vector| vector.get(1).cloned()).collect()
}

#[derive(Default)]
pub(super) struct Intersection {
    /// The bases heard so far: two for each intersection of two ideals.
    bases: usize,
    has_unit: bool,
}

impl Teller for Intersection {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => {
                self.bases += 1;
                if self.bases % 2 == 1 {
                    board.step();
                    board.say(match self.bases {
                        1 => format!(
                            "Under {}, the two ideals have the reduced Gröbner bases",
                            board.order()
                        ),
                        _ => "Go on with that result and the next ideal:".into(),
                    });
                    self.has_unit = false;
                }
                board.show(format!(
                    "${} = {}$",
                    ["B", "A"][self.bases % 2],
                    board.tuple(&basis)
                ));
                self.has_unit |= is_unit(&basis);
                if self.has_unit && self.bases.is_multiple_of(2) {
                    board.say("One of them is the whole ring, so the intersection is the other.");
                }
            }
            Event::Module {
                generators, basis, ..
            } => {
                board.step();
                board.say("Form a pair $(a, a)$ for each element $a$ of $A$, and a pair $(b, 0)$ for each $b$ of $B$:");
                show_pairs(board, &generators);
                board.say(
                    "Their combinations are the pairs $(a + b, a)$ with $a$ in $A$ and $b$ in $B$. The first entry is $0$ \
                     exactly if $a = -b$, and then $a$ lies in both ideals.",
                );
                let common = eliminate_first_entries(board, &basis);
                board.say("The pairs that start with $0$ give the intersection:");
                board.show(format!("$A ∩ B = {}$", board.tuple(&common)));
            }
            _ => {}
        }
    }
}

#[derive(Default)]
pub(super) struct Quotient {
    rounds: usize,
}

impl Teller for Quotient {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => {
                board.present_basis(basis);
                board.say(
                    "The quotient $I : J$ holds the polynomials that multiply all of $J$ into $I$. At first every multiple of \
                     $1$ is a candidate. Each generator of $J$ in turn keeps those that it multiplies into $I$.",
                );
            }
            Event::Start(divisor) => {
                board.step();
                board.say(format!(
                    "Modulo $I$ and up to a constant, the next generator that matters is $g = {}$. Form a pair $(c*g, c)$ for \
                     each candidate $c$, with the first entry reduced, and pairs $(b, 0)$ and $(0, b)$ for the basis of $I$:",
                    board.poly(&divisor[0])
                ));
                self.rounds += 1;
            }
            Event::Module {
                generators, basis, ..
            } => {
                show_pairs(board, &generators);
                board.say("A combination starts with $0$ exactly if $g$ multiplies its second entry into $I$.");
                let candidates = eliminate_first_entries(board, &basis);
                board.say("The pairs that start with $0$ give the candidates that are left:");
                board.show(format!("${}$", board.tuple(&candidates)));
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        board.say(match self.rounds {
            0 => "Every generator of $J$ lies in $I$, so the quotient is the whole ring.",
            _ => "No other generator of $J$ rules out any of these, so they generate $I : J$.",
        });
    }
}

#[derive(Default)]
pub(super) struct Saturation {
    /// The basis of the given ideal, and that of the latest quotient.
    given: Option<Vec<Poly>>,
    latest: Vec<Poly>,
    /// What the latest quotient was taken by.
    divisor: Poly,
    divisors: usize,
    quotients: usize,
    name: String,
}

impl Teller for Saturation {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) if self.given.is_none() => {
                board.present_basis(basis.clone());
                board.say(
                    "The quotient $I : g$ holds the polynomials that $g$ multiplies into $I$. Taking it again and again gives \
                     larger and larger ideals, until nothing changes. That is the saturation $I : g^∞$. It has lost the \
                     components on which $g$ vanishes.",
                );
                self.given = Some(basis);
            }
            Event::Basis(common) if self.divisors > 1 => {
                board.step();
                board.say("A component goes only if all of $J$ vanishes on it, so intersect the saturations so far:");
                board.show(format!("${}$", board.tuple(&common)));
            }
            Event::Start(_) => {
                self.divisors += 1;
                (self.latest, self.name) = (self.given.clone().unwrap_or_default(), "I".into());
            }
            Event::Split { by, mut parts, .. } => {
                self.quotient(board, &by, parts.pop().unwrap_or_default())
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, value: &Value) {
        if let Value::List(list) = value
            && let [Value::Ideal(saturation), Value::Int(exponent)] = &list[..]
        {
            board.ring = saturation.ring.algebra.clone();
            board.say("So the saturation is");
            board.show(format!(
                "$I : J^∞ = {}$",
                board.tuple(saturation.generators())
            ));
            let power = board.raised("J", exponent.unsigned_abs());
            board.say(match exponent {
                0 => "That is $I$ itself, so the exponent is $0$.".into(),
                _ => format!("The least power of $J$ that multiplies it into $I$ is ${power}$, so the exponent is ${exponent}$."),
            });
        }
    }
}

impl Saturation {
    fn quotient(&mut self, board: &mut Board, by: &Poly, basis: Vec<Poly>) {
        board.step();
        let is_plain = std::mem::replace(&mut self.divisor, by.clone()) == *by;
        let written = board.poly(by);
        board.say(match (self.name == "I", is_plain) {
            (true, _) => format!("Start from $I$, with the generator $g = {written}$ of $J$."),
            (false, true) => "Take the quotient again.".into(),
            (false, false) => format!(
                "A higher power of $g$ gets there sooner, so square the divisor and reduce it modulo ${}$.",
                self.name
            ),
        });
        let quotient = format!("{} : ({written})", self.name);
        if basis == self.latest {
            board.show(format!("${quotient} = {}$", self.name));
            return board.say(format!(
                "Nothing changes, so ${}$ is the saturation by $g$.",
                self.name
            ));
        }
        self.name = board.label("I", self.quotients);
        board.show(format!(
            "${} = {quotient} = {}$",
            self.name,
            board.tuple(&basis)
        ));
        self.quotients += 1;
        self.latest = basis;
    }
}
