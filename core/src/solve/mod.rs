//! The default solver: every solution, with its multiplicity and only justified digits.
//!
//! ```
//! use polysol_core::solve::{Options, solve};
//! use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! // A line touches a cubic at (1, 1), and crosses it at (-2, -8).
//! let ideal = Ideal::parse(&ring, "y - x^3, y - 3x + 2")?;
//! let solutions = solve(&ideal, &Options::default(), context)?;
//! let [crossing, touching] = &solutions.points[..] else { panic!() };
//! assert_eq!((crossing.multiplicity, touching.multiplicity), (1, 2));
//! assert_eq!(crossing.coordinates[1].exact.as_deref(), Some("-8"));
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod answer;
mod board;
mod coordinate;
#[cfg(test)]
mod exact_tests;
mod families;
mod finite;
mod number_field;
mod numeric;
mod parameters;
mod partition;
mod piece;
mod problem;
mod stetter;
#[cfg(test)]
mod tests;
mod textbook;
mod tower;
mod trinks;

pub use crate::algebra::algebraic::MOST_DIGITS;
pub use crate::zerodim::series::Series;
pub(crate) use answer::sort_points;
pub use answer::{Class, Point, Solutions};
pub use coordinate::{Coordinate, Root};
pub use families::Family;
pub use problem::{Answer, Comparison, Expression, Problem};
pub use stetter::stetter;
pub use trinks::{kalkbrener, trinks};

use crate::algebra::algebraic::Decimal;
use crate::algebra::field::structure::{self, Structure};
use crate::algebra::field::{Field, FieldKind};
use crate::algebra::steps::Algorithm;
use crate::ideal::Ideal;
use crate::zerodim::Variety;
use crate::{Context, Error, Result};

/// Which points to list. The counts always describe all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selection {
    /// All complex points, or over a finite field all points in it.
    #[default]
    All,
    /// The real points.
    Real,
    /// The points with coordinates in the coefficient field.
    Rational,
}

/// How [`solve`] reports the points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Significant digits of each coordinate, from 1 to [`MOST_DIGITS`].
    pub digits: usize,
    /// Which points to list.
    pub selection: Selection,
    /// Whether infinitely many solutions are split into their components whatever it costs.
    pub components: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            digits: 10,
            selection: Selection::All,
            components: false,
        }
    }
}

/// The zeros of an ideal over the algebraic closure of its field.
pub fn solve<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    ideal.check()?;
    answer_with(options, context, |context| {
        if context.wants_textbook(Algorithm::Solving)
            && let Some(answer) = textbook::solutions(ideal, options, context)?
        {
            return Ok(answer);
        }
        let mut answer = points_of(ideal, options, context)?;
        if answer.dimension > Some(0) {
            let points_of = |ideal: &Ideal<F>| points_of(ideal, options, context);
            answer = families::complete(answer, ideal, points_of, options, context)?;
        }
        parameters::qualify(&mut answer, ideal, options, context)?;
        Ok(answer)
    })
}

/// Finitely many solutions in full, and of infinitely many only the dimension.
fn points_of<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    match ideal.ring().field().kind() {
        FieldKind::Rationals => {
            let parts = match partition::parts(ideal, context)? {
                Some(parts) => parts,
                None => match Variety::of(ideal, context)? {
                    Variety::Finite(whole) => vec![whole],
                    Variety::Other(staircase) => {
                        let free = staircase.independent_variables(context)?;
                        return Ok(Solutions::without_points(free, true));
                    }
                },
            };
            numeric::solutions(&parts, options, context)
        }
        _ if structure::order(ideal.ring().field()).is_some() => {
            finite::solutions(ideal, options, context)
        }
        _ => match ideal.ring().field().to_any().structure() {
            Structure::Algebraic(top) if top.base().kind() == FieldKind::Rationals => {
                number_field::solutions(ideal, top, options, context)
            }
            Structure::Functions(_) => parameters::solutions(ideal, options, context),
            _ => Err(Error::Invalid(
                "solving over a tower of extensions is not supported".into(),
            )),
        },
    }
}

/// Checks the options, runs a solver, and records in its answer how certain it was.
fn answer_with<F: Field>(
    options: &Options,
    context: &Context,
    solver: impl FnOnce(&Context) -> Result<Solutions<F>>,
) -> Result<Solutions<F>> {
    Decimal::check_digits(options.digits)?;
    let (solutions, doubts) = context.weigh(solver)?;
    context.rely_on(doubts);
    Ok(Solutions {
        certainty: doubts.certainty(),
        ..solutions
    })
}
