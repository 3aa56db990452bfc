//! Buchberger's algorithm, and his test whether given polynomials are a Gröbner basis.

use polysol_core::poly::Monomial;
use polysol_core::steps::Event;

use super::division::{subtracted, subtraction};
use super::{Board, Teller, counted, listed};
use crate::language::value::{Poly, Value};

const CRITERION: &str = "The S-polynomial of two polynomials is the difference of the least multiples of them \
    that have the same leading term, which therefore cancels. A set is a Gröbner basis exactly if the \
    S-polynomial of each pair leaves the remainder $0$ on division by the set.";

const MOST_REDUCTIONS: usize = 8;
const MOST_CHAINS: usize = 6;
const MOST_LATEST: usize = 6;

/// The polynomials `g1`, `g2`, … and what has become of their pairs.
#[derive(Default)]
struct Pairs {
    elements: Vec<Poly>,
    /// The pair whose S-polynomial is the next dividend, with the terms that multiply its members.
    current: Option<([usize; 2], [Poly; 2])>,
    worked: usize,
    coprime: usize,
    chained: usize,
}

impl Pairs {
    fn lead(&self, element: usize) -> &Monomial {
        &self.elements[element].terms()[0].0
    }

    fn name(board: &Board, pair: [usize; 2]) -> String {
        format!(
            "$({}, {})$",
            board.label("g", pair[0]),
            board.label("g", pair[1])
        )
    }

    /// Tells the S-polynomial, if the dividend is one.
    fn s_polynomial(&mut self, board: &mut Board, dividend: &Poly) -> bool {
        let Some((pair @ [i, j], [s, t])) = self.current.take() else {
            return false;
        };
        self.worked += 1;
        let [m, n, lcm] = [self.lead(i), self.lead(j), &self.lead(i).lcm(self.lead(j))]
            .map(|m| board.monomial(m));
        let name = Self::name(board, pair);
        board.say(format!(
            "The pair {name} has the leading monomials ${m}$ and ${n}$, with lcm ${lcm}$."
        ));
        let sum = board.combination([
            (s, board.label("g", i)),
            (board.ring.neg(&t), board.label("g", j)),
        ]);
        board.show(format!("$S = {sum} = {}$", board.poly(dividend)));
        true
    }

    fn reductions(&self, board: &mut Board, dividend: &Poly, reductions: &[(usize, Poly)]) {
        if board.is_muted() {
            return;
        }
        let (mut rest, shown) = (
            dividend.clone(),
            board.allowed(reductions.len(), MOST_REDUCTIONS),
        );
        for (element, term) in &reductions[..shown] {
            rest = subtracted(&board.ring, &rest, term, &self.elements[*element]);
            let action = subtraction(board, term, &board.label("g", *element));
            board.show(format!("{action} to get ${}$", board.poly(&rest)));
        }
        if shown < reductions.len() {
            board.show(format!(
                "and so on, for {}",
                counted(reductions.len() - shown, "more reduction")
            ));
        }
    }

    /// Tells why these pairs need no work. Each has the link of its chain, or is coprime.
    fn discard(&mut self, board: &mut Board, pairs: &[([usize; 2], Option<usize>)]) {
        let coprime: Vec<_> = pairs
            .iter()
            .filter(|own| own.1.is_none())
            .map(|own| own.0)
            .collect();
        let chains: Vec<_> = pairs
            .iter()
            .filter_map(|own| Some((own.0, own.1?)))
            .collect();
        if board.is_muted() {
            self.coprime += coprime.len();
            self.chained += chains.len();
            return;
        }
        if !coprime.is_empty() {
            let shown = board.allowed(coprime.len(), 2 * MOST_CHAINS);
            let names = coprime[..shown].iter().map(|&pair| Self::name(board, pair));
            let more = (shown < coprime.len()).then(|| counted(coprime.len() - shown, "more pair"));
            let names = listed(names.chain(more).collect(), "and");
            let each = if coprime.len() > 1 { "in each, " } else { "" };
            let why = match self.coprime {
                0 => " The S-polynomial of such a pair always reduces to $0$.",
                _ => "",
            };
            board.say(format!("Skip {names} by the product criterion: {each}the leading monomials share no variable.{why}"));
            self.coprime += coprime.len();
        }
        let shown = board.allowed(chains.len(), MOST_CHAINS);
        for (place, &(pair @ [i, j], link)) in chains[..shown].iter().enumerate() {
            let [first, second] =
                [i, j].map(|end| Self::name(board, [end.min(link), end.max(link)]));
            let why = match self.chained + place {
                0 => format!(
                    " So its S-polynomial is a combination of those of {first} and {second}."
                ),
                _ => String::new(),
            };
            board.say(format!(
                "Skip {} by the chain criterion: the leading monomial ${}$ of ${}$ divides its lcm ${}$.{why}",
                Self::name(board, pair),
                board.monomial(self.lead(link)),
                board.label("g", link),
                board.monomial(&self.lead(i).lcm(self.lead(j))),
            ));
        }
        if shown < chains.len() {
            board.say(format!(
                "Skip {} for the same reason.",
                counted(chains.len() - shown, "more pair")
            ));
        }
        self.chained += chains.len();
    }
}

#[derive(Default)]
pub(super) struct Buchberger {
    pairs: Pairs,
    generators: Vec<Poly>,
    /// The pairs that the newest element has made needless, which are told together.
    discarded: Vec<([usize; 2], Option<usize>)>,
    zeros: usize,
}

impl Teller for Buchberger {
    fn hear(&mut self, board: &mut Board, event: Event) {
        if let Event::Discarded { pair, link, .. } = event {
            return self.discarded.push((pair, link));
        }
        self.pairs
            .discard(board, &std::mem::take(&mut self.discarded));
        match event {
            Event::Start(generators) => {
                board.say(format!(
                    "Over {} and under {}, the generators are",
                    board.field(),
                    board.order()
                ));
                board.list("f", &generators);
                board.say(format!(
                    "{CRITERION} So we take in the generators, the smallest first, and then go through the pairs, \
                     those of low degree first. Every remainder other than $0$ joins the basis and forms new pairs."
                ));
                self.generators = generators;
            }
            Event::Pair { pair, terms, .. } => self.pairs.current = Some((pair, terms)),
            Event::Division {
                dividend,
                reductions,
                remainder,
                ..
            } => self.division(board, &dividend, &reductions, &remainder),
            Event::Basis(basis) => self.finish(board, basis),
            Event::Abandoned => {
                self.end_steps(board);
                board.say(format!(
                    "{} There is still no end in sight, so the textbook method stops here. The usual, faster \
                     method takes over, and shows no steps.",
                    self.tally()
                ));
            }
            _ => {}
        }
    }
}

impl Buchberger {
    fn division(
        &mut self,
        board: &mut Board,
        dividend: &Poly,
        reductions: &[(usize, Poly)],
        remainder: &Poly,
    ) {
        board.step();
        let element = board.ring.normalize(remainder);
        let scaled = if element == *remainder {
            ""
        } else {
            ", after scaling by a constant"
        };
        let is_pair = self.pairs.s_polynomial(board, dividend);
        if !is_pair {
            let place = self
                .generators
                .iter()
                .position(|f| f == dividend)
                .unwrap_or(0);
            let name = board.label("f", place);
            // An equal generator that comes later has another name.
            self.generators[place] = Poly::zero();
            board.say(match reductions {
                [] => format!("The generator ${name}$ joins the basis{scaled}:"),
                _ => format!("Divide the generator ${name}$ by the basis so far:"),
            });
        }
        self.pairs.reductions(board, dividend, reductions);
        if remainder.is_zero() {
            self.zeros += usize::from(is_pair);
            return board.say(match (is_pair, reductions) {
                (false, _) => "The remainder is $0$, so this generator is not needed.",
                (true, []) => "Everything cancels, so this pair brings nothing new.",
                (true, _) => "The remainder is $0$, so this pair brings nothing new.",
            });
        }
        match reductions {
            [] if is_pair => board.say(format!(
                "No leading monomial divides a term of it, so it joins the basis{scaled}:"
            )),
            [] => {}
            _ => board.say(format!(
                "The remainder is not $0$, so it joins the basis{scaled}:"
            )),
        }
        board.show(format!(
            "${} = {}$",
            board.label("g", self.pairs.elements.len()),
            board.poly(&element)
        ));
        self.pairs.elements.push(element);
    }

    fn tally(&self) -> String {
        let pairs = &self.pairs;
        let mut parts = Vec::new();
        for (count, fate) in [
            (pairs.worked - self.zeros, "gave a new element"),
            (self.zeros, "reduced to $0$"),
            (pairs.coprime, "fell to the product criterion"),
            (pairs.chained, "fell to the chain criterion"),
        ] {
            parts.extend((count > 0).then(|| format!("{count} {fate}")));
        }
        match pairs.worked + pairs.coprime + pairs.chained {
            0 | 1 => String::new(),
            total => format!("Of {total} pairs, {}.", listed(parts, "and")),
        }
    }

    /// In place of steps that are left out, shows how the basis grew.
    fn end_steps(&self, board: &mut Board) {
        if board.end_steps() {
            let count = self.pairs.elements.len();
            let latest = Vec::from_iter(count - board.allowed(count, MOST_LATEST)..count);
            let leads = board.sequence(&latest, |&at| board.monomial(self.pairs.lead(at)));
            board.say(format!(
                "The basis grows to {}. The latest have the leading monomials ${leads}$.",
                counted(count, "element")
            ));
        }
    }

    fn finish(&mut self, board: &mut Board, basis: Vec<Poly>) {
        self.end_steps(board);
        let elements = &self.pairs.elements;
        if super::is_unit(&basis) {
            board.say("The basis holds a constant, so the ideal is the whole ring and the remaining pairs do not matter.");
        } else {
            board.say(format!(
                "No pair is left, so we have a Gröbner basis. {}",
                self.tally()
            ));
            let is_kept = |g: &Poly| {
                basis
                    .iter()
                    .any(|b| b.leading_monomial() == g.leading_monomial())
            };
            let places = |wanted: &dyn Fn(&Poly) -> bool| {
                let places: Vec<_> = (0..elements.len())
                    .filter(|&at| wanted(&elements[at]))
                    .collect();
                (
                    places.len(),
                    board.sequence(&places, |&at| board.label("g", at)),
                )
            };
            let (dropped, changed) = (
                places(&|g| !is_kept(g)),
                places(&|g| is_kept(g) && !basis.contains(g)),
            );
            let mut remarks = Vec::new();
            remarks.extend(match dropped {
                (0, _) => None,
                (1, name) => Some(format!(
                    "We can drop ${name}$, since another leading monomial divides its own."
                )),
                (_, names) => Some(format!(
                    "We can drop ${names}$, since other leading monomials divide theirs."
                )),
            });
            remarks
                .extend((changed.0 > 0).then(|| {
                    format!("Dividing by the other elements simplifies ${}$.", changed.1)
                }));
            if !remarks.is_empty() {
                board.say(remarks.join(" "));
            }
        }
        board.say("The reduced Gröbner basis is");
        board.list("b", &basis);
        board.basis = basis;
    }
}

#[derive(Default)]
pub(super) struct Test(Pairs);

impl Teller for Test {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Start(polys) => {
                board.say(format!("Under {}, the polynomials are", board.order()));
                board.list("g", &polys);
                board.say(CRITERION);
                self.0.elements = polys;
            }
            Event::Discarded { pair, link, .. } => {
                board.step();
                self.0.discard(board, &[(pair, link)]);
            }
            Event::Pair { pair, terms, .. } => self.0.current = Some((pair, terms)),
            Event::Division {
                dividend,
                reductions,
                remainder,
                ..
            } => {
                board.step();
                // The pair that fails is never left out.
                if board.is_muted() && !remainder.is_zero() {
                    board.end_steps();
                    board.say("In the last of these, a remainder is left.");
                }
                self.0.s_polynomial(board, &dividend);
                self.0.reductions(board, &dividend, &reductions);
                board.say(format!("The remainder is ${}$.", board.poly(&remainder)));
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, value: &Value) {
        board.say(match value {
            Value::Int(0) => {
                "That remainder lies in the ideal, but none of the leading monomials divides its own. So this is \
                 not a Gröbner basis."
            }
            _ => "No pair leaves a remainder, so this is a Gröbner basis.",
        });
    }
}
