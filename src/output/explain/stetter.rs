//! Auzinger and Stetter's method: the solutions as eigenvectors of a multiplication matrix.

use std::collections::VecDeque;

use polysol_core::poly::Monomial;
use polysol_core::steps::Event;

use super::back_substitution::NO_SOLUTION;
use super::{Board, Teller, fglm, is_unit, listed, roots};
use crate::language::value::{Poly, Value};

/// The rows of a matrix of at most this size are also written out as products.
const MOST_PRODUCTS: usize = 6;

#[derive(Default)]
pub(super) struct Stetter {
    standard: Vec<Monomial>,
    /// The polynomials whose matrices are on the board.
    multipliers: Vec<Poly>,
    /// The eigenspaces that are larger than a line: how many there were, and those that wait.
    large: usize,
    waiting: VecDeque<usize>,
    is_narrowing: bool,
    /// For each eigenvalue that waits, the equation of its root if it has one.
    relations: VecDeque<Option<Poly>>,
    points: Vec<String>,
}

impl Teller for Stetter {
    fn hear(&mut self, board: &mut Board, event: Event) {
        match event {
            Event::Basis(basis) => {
                board.present_basis(basis);
                if is_unit(&board.basis) {
                    board.say(NO_SOLUTION);
                }
            }
            Event::Standard(monomials) => {
                fglm::standard_monomials(board, &monomials);
                board.say(
                    "Multiplication by a polynomial is a linear map of the quotient ring. The values of the standard \
                     monomials at a solution form an eigenvector of its matrix, and the eigenvalue is the polynomial's \
                     value there. So we can read the solutions off the eigenvectors.",
                );
                self.standard = monomials;
            }
            Event::Matrix { of, rows, .. } => self.matrix(board, of, &rows),
            Event::Roots {
                polynomial,
                factors,
                ..
            } => {
                let written = board.poly(&polynomial);
                if self.is_narrowing {
                    board.say(format!(
                        "On that space its characteristic polynomial is ${written}$."
                    ));
                } else {
                    board.step();
                    board.say(format!("The eigenvalues are the roots of the matrix's minimal polynomial, ${written}$."));
                }
                let unknown = roots::system_variables(board).end;
                roots::solve(board, &polynomial, &factors, unknown);
                self.relations = factors
                    .iter()
                    .map(|factor| roots::relation(board, factor, unknown))
                    .collect();
            }
            Event::Eigenspace { value, vectors, .. } => self.eigenspace(board, &value, &vectors),
            Event::Point {
                coordinates,
                relations,
                ..
            } => {
                let point = board.aside(|board| {
                    roots::assignments(board, &coordinates) + &roots::conditions(board, &relations)
                });
                board.say(format!("So {point}."));
                self.points.push(point);
            }
            _ => {}
        }
    }

    fn close(&mut self, board: &mut Board, _: &Value) {
        if !self.points.is_empty() {
            board.say("The solutions are");
        }
        board.show_each(&self.points, |_, _, point| point.clone());
    }
}

impl Stetter {
    fn matrix(&mut self, board: &mut Board, of: Poly, rows: &[Vec<Poly>]) {
        board.step();
        let name = board.poly(&of);
        self.is_narrowing = !self.multipliers.is_empty();
        if let Some(space) = self.waiting.pop_front() {
            let space = board.label("E", space);
            board.say(format!(
                "The vectors of the solutions are eigenvectors for every polynomial, so look inside ${space}$ for those of \
                 ${name}$."
            ));
        }
        if self.multipliers.contains(&of) {
            return board.say("Its matrix stands above.");
        }
        if self.is_narrowing || rows.len() > MOST_PRODUCTS {
            board.say(format!(
                "Each row of the matrix of ${name}$ holds its product with one standard monomial:"
            ));
        } else {
            board.say(format!(
                "Multiply each standard monomial by ${name}$, and reduce by the basis:"
            ));
            for (monomial, row) in self.standard.iter().zip(rows) {
                let terms = self.standard.iter().zip(row);
                let terms =
                    terms.filter_map(|(m, c)| Some((m.clone(), c.leading_coefficient()?.clone())));
                let form = board.poly(&board.ring.sum_of_terms(terms));
                board.show(format!(
                    "${}*{} ≡ {form}$",
                    board.factor(&of),
                    board.monomial(monomial)
                ));
            }
            board.say("Their coefficients are the rows of the matrix:");
        }
        board.matrix(rows);
        self.multipliers.push(of);
    }

    fn eigenspace(&mut self, board: &mut Board, value: &Poly, vectors: &[Vec<Poly>]) {
        board.step();
        let eigenvalue = format!(
            "{} = {}",
            board.variable(roots::system_variables(board).end),
            board.poly(value)
        );
        let relation = self.relations.pop_front().flatten();
        let with =
            relation.map_or_else(String::new, |f| format!(" with ${} = 0$,", board.poly(&f)));
        if let [vector] = vectors {
            // The standard monomials have no exponents for the roots in this step's ring.
            let shift = roots::system_variables(board).start;
            let monomials = board.sequence(&self.standard, |m| {
                let exponents = std::iter::repeat_n(0, shift)
                    .chain(m.exponents().iter().copied())
                    .chain([0]);
                Monomial::new(exponents).map_or_else(|_| String::new(), |m| board.monomial(&m))
            });
            board.say(format!(
                "For ${eigenvalue}${with} the eigenvectors form a line. The one that starts with $1$ is"
            ));
            return board.show(format!("$({monomials}) = {}$", board.tuple(vector)));
        }
        let shown = &vectors[..board.allowed(vectors.len(), 4)];
        let spanning = shown
            .iter()
            .map(|vector| format!("${}$", board.tuple(vector)));
        let spanning = spanning.chain((shown.len() < vectors.len()).then(|| "more".to_string()));
        board.say(format!(
            "For ${eigenvalue}${with} the eigenvectors form a space ${}$ of dimension {}, spanned by {}. No solution can be read \
             off it yet.",
            board.label("E", self.large),
            vectors.len(),
            listed(spanning.collect(), "and"),
        ));
        self.waiting.push_back(self.large);
        self.large += 1;
    }
}
