//! Solutions and other values as JSON. docs/formats.md describes the keys, which programs rely on.

use num_bigint::BigInt;
use polysol_core::field::{AnyField, Field};
use polysol_core::matrix::Matrix;
use polysol_core::solve::Options;
use polysol_core::solve::{Class, Coordinate, Point};
use polysol_core::{Certainty, Context};
use serde_json::{Number, Value, json};

use crate::base::error::{Result, bail};
use crate::language::text;
use crate::language::value::{self, Poly, PolyRing, Ring, Solutions};

const FORMAT: u32 = 1;

/// What `json` gives. A fraction has the form of a coordinate, so that all coordinates look alike.
pub(crate) fn value(shown: &value::Value, context: &Context) -> Result<Value> {
    use value::Value::*;
    let poly = |ring: &self::Ring, f: &self::Poly| match ring.precision {
        Some(_) => Value::from(text::poly(ring, f)),
        Option::None => text::families::text(&ring.algebra, f).into(),
    };
    let polys =
        |ring: &self::Ring, all: &[self::Poly]| Value::from_iter(all.iter().map(|f| poly(ring, f)));
    let each = |items: &[value::Value]| items.iter().map(|item| value(item, context)).collect();
    Ok(match shown {
        None => Value::Null,
        Int(n) => (*n).into(),
        BigInt(n) => integer(n),
        Number(c)
            if c.ring.characteristic() != 0
                || shown.to_rational().is_none()
                || c.ring.precision.is_some() =>
        {
            poly(&c.ring, &c.ring.algebra.constant(c.inner.clone()))
        }
        Rational(_) | Number(_) => {
            let (exact, digits) = (shown.to_algebraic(context)?, Options::default().digits);
            coordinate(&self::Coordinate::of(&exact, digits, context)?)
        }
        Coordinate(number) => coordinate(number.written()),
        Poly(f) => poly(&f.ring, f),
        Ideal(ideal) => polys(&ideal.ring, ideal.generators()),
        Map(map) => polys(&map.images.ring, map.images.generators()),
        Vector(v) => polys(&v.ring, v.entries()),
        Module(m) => {
            let column = |v: &value::Vector| {
                polys(
                    &m.ring,
                    &Vec::from_iter((0..m.rank()).map(|at| v.entry(at))),
                )
            };
            m.generators().iter().map(column).collect()
        }
        Matrix(m) => rows(&m.map(|f| poly(&m.ring, f))),
        IntMat(m) | BigIntMat(m) => rows(&m.map(integer)),
        IntVec(entries) => entries.iter().copied().collect(),
        String(text) => text.as_str().into(),
        List(list) => return each(list),
        Sequence(values) => return each(values),
        Solutions(found) => solutions(found, &found.ring.algebra),
        Point(found) => point(found),
        Ring(ring) => json!({
            "variables": ring.names(),
            "characteristic": ring.characteristic(),
            "parameters": ring.field().parameter_names(),
            "minpoly": text::minimal_polynomial(ring),
            "order": text::order_name(ring),
            "relations": polys(ring, ring.relations()),
        }),
        Proc(_) => bail!("a procedure has no form in JSON"),
    })
}

fn integer(n: &BigInt) -> Value {
    let text = crate::base::big_numbers::text(n);
    text.parse::<Number>().ok().into()
}

fn rows(matrix: &Matrix<Value>) -> Value {
    (0..matrix.rows())
        .map(|row| Value::from(matrix.row(row)))
        .collect()
}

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
