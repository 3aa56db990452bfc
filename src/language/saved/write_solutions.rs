//! The result of `solve` in a saved session. It is stored whole, so that restoring solves nothing.

use std::fmt::Display;

use polysol_core::Certainty;
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::solve::{Coordinate, Point};

use super::write::Writer;
use super::write_value::{call, quoted};
use crate::base::big_numbers;
use crate::base::error::Result;
use crate::language::text::joined;
use crate::language::value::{Algebraic, InRing, Solutions};

/// `key(value)`, or nothing.
fn optional(key: &str, value: Option<impl Display>) -> String {
    value.map_or_else(String::new, |value| format!("{key}({value})"))
}

fn listed(parts: impl IntoIterator<Item = String>) -> String {
    joined(parts.into_iter().filter(|part| !part.is_empty()), ", ")
}

fn free(variables: &[usize]) -> String {
    call(
        "free",
        variables.iter().map(|index| (index + 1).to_string()),
    )
}

impl Writer<'_> {
    /// Writes the entries that a number still needs, and gives the number of its own.
    fn exact_number(&mut self, number: &AlgebraicNumber) -> usize {
        let (entries, place) = self.ledger.write(number);
        for (word, integers) in entries {
            let entry = call(word, integers.iter().map(big_numbers::text));
            self.statement(&format!("exact({entry});"));
        }
        self.format = 2;
        place
    }

    pub fn algebraic(&mut self, number: &Algebraic) -> String {
        match number {
            Algebraic::Listed(value) => call("coordinate", [self.coordinate(value)]),
            Algebraic::Calculated { value, digits, .. } => {
                format!("algebraic({}, {digits})", self.exact_number(value))
            }
        }
    }

    pub fn coordinate(&mut self, value: &Coordinate) -> String {
        let root = value.root.as_ref();
        let irrational = value.value().filter(|_| value.rational.is_none());
        listed([
            quoted(&value.re),
            quoted(&value.im),
            quoted(&value.radius),
            optional("fraction", value.rational.as_ref()),
            optional("exact", value.exact.as_deref().map(quoted)),
            optional(
                "root",
                root.map(|root| format!("{}, {}", root.number, joined(&root.polynomial, ", "))),
            ),
            optional("value", irrational.map(|number| self.exact_number(number))),
        ])
    }

    pub fn point(&mut self, point: &Point) -> String {
        let properties = [
            optional("multiplicity", Some(point.multiplicity)),
            optional("real", point.is_real.then_some("")),
            optional("class", point.class),
        ];
        let coordinates = point.coordinates.iter();
        listed(
            properties
                .into_iter()
                .chain(coordinates.map(|value| call("coordinate", [self.coordinate(value)]))),
        )
    }

    pub fn solutions(&mut self, found: &InRing<Solutions>) -> Result<String> {
        let notation = self.notation(&found.ring)?;
        let mut parts = vec![
            self.ring(&found.ring)?,
            optional("dimension", found.dimension),
            free(&found.free_variables),
            optional("degree", found.degree.as_ref()),
            optional("count", found.count.as_ref()),
            optional("real", found.real_count),
            optional(
                "generator",
                found.generator.as_ref().map(|value| self.coordinate(value)),
            ),
            optional(
                "probable",
                (found.certainty == Certainty::Probable).then_some(""),
            ),
        ];
        parts.extend(
            found
                .points
                .iter()
                .map(|one| call("\n    point", [self.point(one)])),
        );
        for class in &found.classes {
            let numbers = format!("{}, {}", class.size, class.multiplicity);
            parts.push(call(
                "\n    class",
                [numbers, notation.polys(&class.equations)?],
            ));
        }
        for family in &found.components {
            let (degree, equations) = (
                family.degree.to_string(),
                notation.polys(&family.equations)?,
            );
            parts.push(call(
                "\n    component",
                [degree, free(&family.free_variables), equations],
            ));
        }
        for value in &found.assumptions {
            parts.push(call("assuming", [notation.number(value)?]));
        }
        Ok(call("solutions", parts))
    }
}
