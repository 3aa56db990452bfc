//! The value of a run of plain terms, straight from its text.

use polysol_core::Context;
use polysol_core::field::{AnyField, Field, Number};
use polysol_core::poly::{MAX_EXPONENT, Monomial, Term};
use rustc_hash::FxHashMap;

use super::PolyRing;
use crate::base::big_numbers::parse_digits;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::{Part, for_each_part};

/// A word as powers of variables, by index, and of parameters, which are counted on from them.
type Factors = Vec<(usize, u64)>;

/// How a word stands in its term.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub is_suffix: bool,
    pub is_raised: bool,
}

/// The terms of a run, or nothing if one of them has a word without `meaning` or is an error.
/// The caller then takes the ordinary way, which has the messages.
pub(crate) fn read_run(
    text: &str,
    (ring, parameters): (&PolyRing, &[(Symbol, Number)]),
    meaning: impl Fn(&str, Position) -> Option<Factors>,
    context: &Context,
) -> Option<Vec<Term<AnyField>>> {
    let field = ring.field();
    let integer = |digits: &str| match digits.parse() {
        Ok(small) => field.integer(small),
        Err(_) => field.big_integer(&parse_digits(digits)),
    };
    let mut meanings = FxHashMap::default();
    let mut terms = Vec::new();
    let (mut exponents, mut coefficient) = (vec![0u32; ring.variable_count()], field.zero());
    let mut is_negative = None;
    let mut read = |part| {
        match part {
            Part::Sign(next) => {
                let mut done = std::mem::replace(&mut coefficient, field.one());
                if let Some(is_negative) = is_negative.replace(next) {
                    if is_negative {
                        done = field.neg(&done);
                    }
                    terms.push((Monomial::new(exponents.iter().copied()).ok()?, done));
                    exponents.fill(0);
                }
            }
            Part::Numerator(digits) => coefficient = integer(digits),
            Part::Denominator(digits) => {
                coefficient = field.div(&coefficient, &integer(digits)).ok()?
            }
            Part::Factor {
                word,
                exponent,
                is_suffix,
                ..
            } => {
                let position = Position {
                    is_suffix,
                    is_raised: exponent.is_some(),
                };
                let factors = meanings.entry((word, position));
                let factors = factors
                    .or_insert_with(|| meaning(word, position))
                    .as_ref()?;
                // In `xy^2` the power binds to the last letter.
                let mut outer: u64 =
                    exponent.map_or(Some(1), |digits: &str| digits.parse().ok())?;
                for &(index, inner) in factors.iter().rev() {
                    let power = inner.saturating_mul(std::mem::replace(&mut outer, 1));
                    let power = u32::try_from(power).ok().filter(|&n| n <= MAX_EXPONENT)?;
                    if let Some(sum) = exponents.get_mut(index) {
                        *sum = sum.saturating_add(power);
                    } else {
                        let parameter = &parameters[index - exponents.len()].1;
                        let power = field.power(parameter, power.into(), context).ok()?;
                        coefficient = field.mul(&coefficient, &power);
                    }
                }
            }
        }
        Some(())
    };
    let mut is_plain = true;
    for_each_part(text, |part| is_plain = is_plain && read(part).is_some());
    // The sign of a further term completes the last one.
    (is_plain && read(Part::Sign(false)).is_some()).then_some(terms)
}
