//! The default solver: every solution, with its multiplicity and only justified digits.

mod answer;
mod decimal;
mod exact;
#[cfg(test)]
mod exact_tests;
mod finite;
mod numeric;
mod piece;
mod stetter;
mod surds;
#[cfg(test)]
mod tests;
mod tower;
mod trinks;

pub use answer::{Class, Coordinate, Point, Root, Solutions};
pub use stetter::stetter;
pub use trinks::{kalkbrener, trinks};

use crate::field::{Field, FieldKind, structure};
use crate::ideal::Ideal;
use crate::zerodim::Variety;
use crate::{Context, Error, Result};

/// The most significant digits that can be asked for.
pub const MOST_DIGITS: usize = 100_000;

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
}

impl Default for Options {
    fn default() -> Self {
        Self {
            digits: 10,
            selection: Selection::All,
        }
    }
}

/// The zeros of an ideal over the algebraic closure of its field.
pub fn solve<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    answer_with(options, context, |context| {
        match ideal.ring().field().kind() {
            FieldKind::Rationals => match Variety::of(ideal, context)? {
                Variety::Finite(parametrization) => {
                    numeric::solutions(&parametrization, options, context)
                }
                Variety::Other(staircase) => Ok(Solutions::without_points(
                    staircase.independent_variables(context)?,
                    true,
                )),
            },
            _ if structure::order(ideal.ring().field()).is_some() => {
                finite::solutions(ideal, options, context)
            }
            _ => Err(Error::Invalid("solving needs Q or a finite field".into())),
        }
    })
}

/// Checks the options, runs a solver, and records in its answer how certain it was.
fn answer_with<F: Field>(
    options: &Options,
    context: &Context,
    solver: impl FnOnce(&Context) -> Result<Solutions<F>>,
) -> Result<Solutions<F>> {
    if !(1..=MOST_DIGITS).contains(&options.digits) {
        return Err(Error::Invalid(format!(
            "the number of digits must lie between 1 and {MOST_DIGITS}"
        )));
    }
    let (solutions, certainty) = context.weigh(solver)?;
    context.rely_on(certainty);
    Ok(Solutions {
        certainty,
        ..solutions
    })
}
