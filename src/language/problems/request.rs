//! What is asked of a problem, by flags or by the settings of a call.

use polysol_core::Context;
use polysol_core::field::Field;
use polysol_core::solve::{Answer, Options, Problem, Selection};

use crate::base::error::{Error, Result};
use crate::language::value::{Solutions, Value};

#[derive(Clone, Copy, Default)]
pub(crate) struct Request {
    pub digits: Option<usize>,
    pub real: bool,
    pub rational: bool,
    pub positive: bool,
    pub components: bool,
}

impl Request {
    /// Reads a number of digits, and those of the words that the built-in `name` takes.
    pub fn from_settings(name: &str, words: &[&str], settings: &[Value]) -> Result<Request> {
        let mut request = Request::default();
        for setting in settings {
            let word = match setting {
                Value::Int(_) if request.digits.is_some() => {
                    return Err(Error::new(format!("`{name}` takes one number of digits")));
                }
                Value::Int(digits) => {
                    request.digits = Some(usize::try_from(*digits).unwrap_or(0));
                    continue;
                }
                Value::String(word) if words.contains(&word.as_str()) => word.as_str(),
                _ => "",
            };
            *match word {
                "real" => &mut request.real,
                "rational" => &mut request.rational,
                "positive" => &mut request.positive,
                "components" => &mut request.components,
                _ => {
                    let words = words.join("\", \"");
                    return Err(Error::new(format!(
                        "after the equations, `{name}` takes a number of digits, or any of \"{words}\""
                    )));
                }
            } = true;
        }
        Ok(request)
    }

    /// Runs a solver with the options that this asks for.
    pub fn run<T>(
        &self,
        solver: impl FnOnce(&Options) -> polysol_core::Result<T>,
        solutions: impl FnOnce(&mut T) -> &mut Solutions,
    ) -> Result<T> {
        let mut options = Options::default();
        options.digits = self.digits.unwrap_or(options.digits);
        options.components = self.components;
        options.selection = match (self.rational, self.real) {
            (true, _) => Selection::Rational,
            (false, true) => Selection::Real,
            (false, false) => Selection::All,
        };
        let mut answer = solver(&options)?;
        if self.rational && self.real {
            let found = solutions(&mut answer);
            if found.count.is_some() && found.real_count.is_none() {
                return Err(Error::new("only a system over Q has real points"));
            }
            // A point in a field such as Q(i) need not be real.
            found.points.retain(|point| point.is_real);
        }
        Ok(answer)
    }

    pub fn solve(&self, problem: &mut Problem, context: &Context) -> Result<Answer> {
        if self.positive {
            problem.require_positive()?;
        }
        self.run(
            |options| problem.solve(options, context),
            |answer| &mut answer.solutions,
        )
    }
}

/// What to say of an answer to a problem that was written with decimals, if anything.
pub(crate) fn rounding_note(problem: &Problem, solutions: &Solutions) -> Option<&'static str> {
    let is_exact_field = problem.ring().field().characteristic() > 0;
    (solutions.dimension.is_none() && problem.is_overdetermined() && !is_exact_field).then_some(
        "decimals are read exactly, and there are more equations than unknowns: if these numbers are \
         measured or rounded, rounding may be why no point fits them all. Solve as many equations as \
         there are unknowns and check the others at the solutions, or solve for the least sum of squares",
    )
}

/// What to say of infinitely many solutions from which the problem takes points away.
pub(crate) fn closure_note(problem: &Problem, solutions: &Solutions) -> Option<&'static str> {
    (solutions.dimension > Some(0) && problem.has_exclusions()).then_some(
        "points of these components where a denominator vanishes or a `!=` fails are no solutions",
    )
}
