//! The narrator behind `explain`. It listens to the steps of an algorithm in the core, and has a
//! teller for each algorithm write them on a board, which is then laid out as text, Markdown or LaTeX.

mod back_substitution;
mod board;
mod buchberger;
mod division;
mod elimination;
mod fglm;
mod gianni;
mod layout;
mod lazard;
mod moeller;
mod notation;
mod pager;
mod quotients;
mod resultant;
mod roots;
mod stetter;
mod tree;

use polysol_core::steps::{Algorithm, Event, Step};

use crate::language::value::{Poly, Value};
pub(crate) use board::{Board, Extent};
pub(crate) use layout::Format;
pub(crate) use pager::page;

/// Puts the steps of one algorithm into words.
trait Teller: Send {
    fn hear(&mut self, board: &mut Board, event: Event);

    /// The call has returned this value.
    fn close(&mut self, _board: &mut Board, _value: &Value) {}
}

fn teller(algorithm: Algorithm) -> Option<(&'static str, Box<dyn Teller>)> {
    fn new<T: Teller + Default + 'static>() -> Box<dyn Teller> {
        Box::<T>::default()
    }
    use back_substitution::{BackSubstitution, Solving};
    Some(match algorithm {
        Algorithm::Division => ("The division algorithm", new::<division::Division>()),
        Algorithm::GroebnerTest => ("Buchberger's test", new::<buchberger::Test>()),
        Algorithm::Buchberger => ("Buchberger's algorithm", new::<buchberger::Buchberger>()),
        Algorithm::Fglm => ("Change of order by FGLM", new::<fglm::Fglm>()),
        Algorithm::Solving => ("Solving by the textbook method", new::<Solving>()),
        Algorithm::Trinks => ("Back-substitution after Trinks", new::<BackSubstitution>()),
        Algorithm::Kalkbrener => (
            "Back-substitution after Gianni and Kalkbrener",
            Box::new(BackSubstitution::without_gcds()),
        ),
        Algorithm::Stetter => ("Solving by eigenvectors", new::<stetter::Stetter>()),
        Algorithm::Gianni => ("Gianni's radical", new::<gianni::Gianni>()),
        Algorithm::Moeller => ("Möller's triangular sets", new::<moeller::Moeller>()),
        Algorithm::Lazard => ("Lazard's triangular sets", new::<lazard::Lazard>()),
        Algorithm::Resultant => ("The resultant", new::<resultant::Resultant>()),
        Algorithm::Elimination => ("Elimination", new::<elimination::Elimination>()),
        Algorithm::RadicalMembership => (
            "Membership in the radical",
            new::<elimination::Rabinowitsch>(),
        ),
        Algorithm::Intersection => ("Intersection", new::<quotients::Intersection>()),
        Algorithm::Quotient => ("The quotient of ideals", new::<quotients::Quotient>()),
        Algorithm::Saturation => ("Saturation", new::<quotients::Saturation>()),
        _ => return None,
    })
}

pub(crate) struct Narrator {
    board: Board,
    /// Those that have spoken, the one for the call itself first.
    tellers: Vec<(Algorithm, Box<dyn Teller>)>,
    /// What is said below the title, and the ideals among the arguments.
    preface: Vec<&'static str>,
    given: Vec<Vec<Poly>>,
}

impl Narrator {
    pub fn new(board: Board, preface: Vec<&'static str>, given: Vec<Vec<Poly>>) -> Narrator {
        Narrator {
            board,
            tellers: Vec::new(),
            preface,
            given,
        }
    }

    pub fn hear(&mut self, step: Step) {
        let known = self.tellers.iter().position(|own| own.0 == step.algorithm);
        let Some(place) = known.or_else(|| self.introduce(step.algorithm)) else {
            return;
        };
        self.board.ring = step.ring;
        self.tellers[place].1.hear(&mut self.board, step.event);
    }

    fn introduce(&mut self, algorithm: Algorithm) -> Option<usize> {
        let (title, teller) = teller(algorithm)?;
        let board = &mut self.board;
        board.heading(title);
        self.preface.drain(..).for_each(|remark| board.say(remark));
        if !self.given.is_empty() {
            board.say(format!("Over {}, we are given", board.field()));
        }
        for (place, generators) in std::mem::take(&mut self.given).iter().enumerate() {
            let name = ["I", "J"]
                .get(place)
                .map_or_else(|| board.label("J", place - 1), |&name| name.into());
            board.show(format!("${name} = {}$", board.tuple(generators)));
        }
        self.tellers.push((algorithm, teller));
        Some(self.tellers.len() - 1)
    }

    /// The board once the call has returned or failed; `None` if there was no step to tell.
    pub fn finish(&mut self, value: Option<&Value>) -> Option<&mut Board> {
        self.tellers.first()?;
        self.board.end_steps();
        match value {
            Some(value) => {
                for (_, teller) in self.tellers.iter_mut().rev() {
                    teller.close(&mut self.board, value);
                }
            }
            None => self.board.say("The computation stopped here."),
        }
        Some(&mut self.board)
    }
}

fn is_unit(basis: &[Poly]) -> bool {
    matches!(basis, [only] if only.is_constant() && !only.is_zero())
}

/// The largest variable under `lp`.
fn main_variable(f: &Poly) -> usize {
    let exponents = f.leading_monomial().map(|lead| lead.exponents());
    exponents
        .and_then(|all| all.iter().position(|&e| e > 0))
        .unwrap_or(0)
}

/// "1 pair" or "3 pairs".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b and c", or with another last word.
fn listed(mut items: Vec<String>, last_word: &str) -> String {
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {last_word} {last}", items.join(", ")),
        only => only.unwrap_or_default(),
    }
}
