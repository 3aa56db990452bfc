//! Solutions as JSON. docs/command-line.md describes the keys, which programs rely on.

use num_bigint::BigInt;
use polysol_core::Certainty;
use polysol_core::field::{AnyField, Field};
use polysol_core::solve::{Class, Coordinate, Point};
use serde_json::{Number, Value, json};

use crate::language::value::{PolyRing, Solutions};

const FORMAT: u32 = 1;

pub(crate) fn solutions(solutions: &Solutions, ring: &PolyRing) -> Value {
    let number = |n: &Option<BigInt>| {
        n.as_ref()
            .and_then(|n| n.to_string().parse::<Number>().ok())
    };
    let mut object = json!({
        "format": FORMAT,
        "variables": ring.names(),
        "characteristic": ring.field().characteristic(),
        "dimension": solutions.dimension.map_or(-1, |dimension| dimension as i64),
        "degree": number(&solutions.degree),
        "count": number(&solutions.count),
        "real_count": solutions.real_count,
        "certainty": if solutions.certainty == Certainty::Proved { "proved" } else { "probable" },
    });
    object["solutions"] = solutions.points.iter().map(point).collect();
    if !solutions.free_variables.is_empty() {
        object["free_variables"] = solutions
            .free_variables
            .iter()
            .map(|&index| &*ring.names()[index])
            .collect();
    }
    if !solutions.classes.is_empty() {
        object["classes"] = solutions
            .classes
            .iter()
            .map(|each| class(each, ring))
            .collect();
    }
    extend_json(&mut object, solutions, ring);
    object
}

fn point(point: &Point) -> Value {
    let mut object = json!({"multiplicity": point.multiplicity, "real": point.is_real});
    object["coordinates"] = point.coordinates.iter().map(coordinate).collect();
    if let Some(class) = point.class {
        object["class"] = class.into();
    }
    object
}

fn coordinate(value: &Coordinate) -> Value {
    let mut object = json!({"re": value.re, "im": value.im, "radius": value.radius});
    if let Some(exact) = &value.exact {
        object["exact"] = exact.as_str().into();
    }
    if let Some(root) = &value.root {
        object["minimal_polynomial"] = root.polynomial.iter().map(BigInt::to_string).collect();
        object["root"] = root.number.into();
    }
    object
}

fn class(class: &Class<AnyField>, ring: &PolyRing) -> Value {
    let text = |f| crate::language::text::families::text(ring, f);
    let equations: Vec<String> = class.equations.iter().map(text).collect();
    json!({"count": class.size, "multiplicity": class.multiplicity, "equations": equations})
}

/// Adds the keys for the components and the generator.
fn extend_json(object: &mut Value, solutions: &Solutions, ring: &PolyRing) {
    if solutions.count.is_none() {
        let families = solutions.components.iter().map(|family| {
            json!({
                "dimension": family.free_variables.len(),
                "degree": family.degree.to_string().parse::<serde_json::Number>().ok(),
                "free_variables": crate::language::text::families::names(ring, &family.free_variables),
                "equations": family.equations.iter().map(|f| crate::language::text::families::text(ring, f)).collect::<Vec<_>>(),
            })
        });
        object["components"] = Some(families.collect::<Vec<_>>())
            .filter(|all| !all.is_empty())
            .into();
    }
    if let Some(value) = &solutions.generator {
        object["generator"] = coordinate(value);
        object["generator"]["name"] = ring.field().parameter_names().concat().into();
    }
}
