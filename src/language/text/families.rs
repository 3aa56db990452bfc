//! The parts of an answer that are equations: curves and surfaces, solutions in terms of
//! parameters, and what the answer takes the parameters to be.

use polysol_core::field::{AnyField, Field, Number};
use polysol_core::solve::Class;

use super::{joined, write_poly};
use crate::language::value::{Poly, PolyRing, Solutions};

pub(crate) fn text(ring: &PolyRing, f: &Poly) -> String {
    let mut text = String::new();
    write_poly(&mut text, ring, f, false);
    text
}

/// Without the brackets that a coefficient has.
fn bare(ring: &PolyRing, value: &Number) -> String {
    let text = text(ring, &ring.constant(value.clone()));
    let inner = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    inner
        .filter(|inner| !inner.contains('('))
        .unwrap_or(&text)
        .to_string()
}

pub(crate) fn names<'a>(ring: &'a PolyRing, variables: &[usize]) -> Vec<&'a str> {
    variables.iter().map(|&v| &*ring.names()[v]).collect()
}

/// Whether the field has parameters that stand for any values.
pub(crate) fn is_generic(field: &AnyField) -> bool {
    field.has_parameters() && field.minimal_polynomial().is_none()
}

/// The lines between the headline and the points.
pub(crate) fn preface(solutions: &Solutions, ring: &PolyRing) -> Vec<String> {
    let mut lines = Vec::new();
    let parameters = ring.field().parameter_names().join(", ");
    if let (Some(value), Some(minimal)) = (&solutions.generator, ring.field().minimal_polynomial())
    {
        let (field, digits) = (
            ring.field().parameter_ring(),
            super::solutions::coordinate(value),
        );
        let minimal = text(&field, &field.normalize(&minimal));
        lines.push(format!(
            "  {parameters} stands for the root {digits} of {minimal}"
        ));
    }
    if !solutions.assumptions.is_empty() {
        let condition = |value| format!("{} ≠ 0", bare(ring, value));
        lines.push(format!(
            "  assuming {}",
            joined(solutions.assumptions.iter().map(condition), ", ")
        ));
    } else if is_generic(ring.field()) {
        lines.push(format!("  for all values of {parameters}"));
    }
    for family in &solutions.components {
        let (free, degree) = (names(ring, &family.free_variables), &family.degree);
        let shape = match (free.len(), *degree == 1.into()) {
            _ if family.equations.is_empty() => "the whole space".to_string(),
            (1, true) => "a line".to_string(),
            (1, false) => "a curve".to_string(),
            (2, true) => "a plane".to_string(),
            (2, false) => "a surface".to_string(),
            _ => "a component".to_string(),
        };
        lines.push(format!(
            "  {shape}: dimension {}, degree {degree}, {} free",
            free.len(),
            free.join(", ")
        ));
        lines.extend(
            family
                .equations
                .iter()
                .map(|f| format!("      {} = 0", text(ring, f))),
        );
    }
    if solutions.count.is_none() && solutions.components.is_empty() {
        lines.push("  the components take longer: ask for them with --components or solve(I, \"components\")".into());
    } else if solutions.count.is_none() && !solutions.points.is_empty() && !is_generic(ring.field())
    {
        lines.push(match solutions.points.len() {
            1 => "  an isolated point:".into(),
            count => format!("  {count} isolated points:"),
        });
    }
    lines
}

/// Solutions in terms of parameters. An equation that is linear in its variable is solved for it.
pub(crate) fn generic_class(class: &Class<AnyField>, ring: &PolyRing) -> Vec<String> {
    let mut title = match class.size {
        1 => "  a point".to_string(),
        size => format!("  {size} conjugate points"),
    };
    if class.multiplicity > 1 {
        title += &format!(" of multiplicity {}", class.multiplicity);
    }
    let equation = |(f, variable): (&Poly, usize)| {
        let slope = ring.derivative(f, variable);
        let slope = slope
            .leading_coefficient()
            .filter(|_| f.degree_in(variable) == 1);
        let Some(inverse) = slope.and_then(|slope| ring.field().inverse(slope).ok()) else {
            return format!("      {} = 0", text(ring, f));
        };
        let value = ring.sub(&ring.variable(variable), &ring.scale(f, &inverse));
        let value = match value.terms() {
            [(monomial, c)] if monomial.is_one() => bare(ring, c),
            _ => text(ring, &value),
        };
        format!("      {} = {value}", ring.names()[variable])
    };
    let equations = class.equations.iter().zip((0..ring.variable_count()).rev());
    [title + ":"]
        .into_iter()
        .chain(equations.map(equation))
        .collect()
}
