//! Values as text, in Singular's three forms: as a statement shows them, as `print` does, and as
//! `string` does.

pub(crate) mod algebraic;
pub(crate) mod families;
pub(crate) mod float;
pub(crate) mod formatted;
mod matrix;
mod poly;
pub(crate) mod prose;
mod ring;
pub(crate) mod solutions;
mod vector;

use std::fmt::{Display, Write};

use polysol_core::poly::{Notation, write_terms};

use crate::base::big_numbers;
use crate::language::value::{List, Poly, Ring, Value};
pub(crate) use poly::write_poly;
pub(crate) use ring::{field_name, minimal_polynomial, order_name};

pub(crate) fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        polysol_core::heed();
        // Writing to a `String` cannot fail.
        let _ = write!(text, "{}{item}", if index == 0 { "" } else { separator });
    }
    text
}

pub(crate) fn number(ring: &Ring, c: &polysol_core::field::Number) -> String {
    if let Some(precision) = ring.precision {
        return float::number(ring, precision, c);
    }
    let mut text = String::new();
    ring.field().write_with(&mut text, c, ring.is_short());
    text
}

pub(crate) fn poly(ring: &Ring, f: &Poly) -> String {
    let mut text = String::new();
    match ring.precision {
        Some(precision) => write_terms(
            &mut text,
            ring.names(),
            f,
            if ring.is_short() {
                Notation::ShortMonomials
            } else {
                Notation::Long
            },
            |text, (monomial, c)| {
                let write = if monomial.is_one() {
                    float::number
                } else {
                    float::coefficient
                };
                text.push_str(&write(ring, precision, c));
            },
        ),
        None => write_poly(&mut text, &ring.algebra, f, ring.is_short()),
    }
    text
}

/// The result of `string(value)`: one line, without labels.
pub(crate) fn string(value: &Value) -> String {
    match value {
        Value::None => String::new(),
        Value::Int(n) => n.to_string(),
        Value::BigInt(n) => big_numbers::text(n),
        Value::Rational(q) => big_numbers::fraction_text(q),
        Value::Number(c) => number(&c.ring, c),
        Value::Poly(f) => poly(&f.ring, f),
        Value::Ideal(ideal) => joined(ideal.generators().iter().map(|f| poly(&ideal.ring, f)), ","),
        Value::Matrix(m) => joined(m.entries().iter().map(|f| poly(&m.ring, f)), ","),
        Value::Vector(v) => vector::vector(&v.ring, v),
        Value::Module(m) => joined(
            m.generators().iter().map(|v| vector::vector(&m.ring, v)),
            ",",
        ),
        Value::Map(map) => string(&map.images.clone().into()),
        Value::IntMat(m) => matrix::integers(m, ","),
        Value::BigIntMat(m) => matrix::bracketed(m),
        Value::Ring(ring) => ring::summary(ring),
        Value::String(text) => text.to_string(),
        Value::List(list) => joined(list.iter().map(string).filter(|text| !text.is_empty()), ","),
        Value::IntVec(entries) => joined(entries.iter(), ","),
        Value::Proc(procedure) => format!("proc {}", procedure.name),
        Value::Solutions(found) => solutions::table(found, &found.ring.algebra, false),
        Value::Point(point) => joined(point.coordinates.iter().map(solutions::coordinate), ","),
        Value::Coordinate(number) => solutions::coordinate(number.written()),
        Value::Sequence(values) => joined(values.iter().map(string), ","),
    }
}

/// What the statement `value;` shows. `label` names the lines of an ideal, and `brief` lets a long
/// table be shortened.
pub(crate) fn display(value: &Value, label: &str, brief: bool) -> String {
    match value {
        Value::Ideal(ideal) => {
            let line = |(f, index)| format!("{label}[{index}]={}", poly(&ideal.ring, f));
            joined(ideal.generators().iter().zip(1usize..).map(line), "\n")
        }
        Value::Module(m) => {
            let line = |(v, index)| format!("{label}[{index}]={}", vector::vector(&m.ring, v));
            joined(m.generators().iter().zip(1usize..).map(line), "\n")
        }
        Value::Map(map) => display(&map.images.clone().into(), label, brief),
        Value::Matrix(m) => matrix::listing(&m.map(|f| poly(&m.ring, f)), label),
        Value::IntMat(m) => matrix::integers(m, ",\n"),
        Value::BigIntMat(m) => matrix::big_table(m),
        Value::Ring(ring) => ring::description(ring),
        Value::Solutions(found) => solutions::table(found, &found.ring.algebra, brief),
        Value::Point(point) => solutions::point(point, point.ring.names()),
        Value::List(list) => {
            let mut lines = Vec::new();
            list_lines(list, "", brief, &mut lines);
            lines.join("\n")
        }
        Value::Proc(procedure) => format!(
            "// libname  : \n// procname : {}\n// type     : singular",
            procedure.name
        ),
        _ => string(value),
    }
}

fn list_lines(list: &List, indent: &str, brief: bool, lines: &mut Vec<String>) {
    if list.is_empty() {
        lines.push(format!("{indent}empty list"));
    }
    let deeper = format!("{indent}   ");
    for (item, index) in list.iter().zip(1usize..) {
        if matches!(item, Value::None) {
            continue;
        }
        polysol_core::heed();
        lines.push(format!("{indent}[{index}]:"));
        match item {
            Value::List(inner) => list_lines(inner, &deeper, brief, lines),
            // Singular indents only the first line of these.
            // Singular does not indent these.
            Value::Number(_) | Value::BigIntMat(_) => lines.push(display(item, "_", brief)),
            Value::String(_) | Value::Ring(_) => {
                lines.push(format!("{deeper}{}", display(item, "_", brief)))
            }
            _ => lines.extend(
                display(item, "_", brief)
                    .lines()
                    .map(|line| format!("{deeper}{line}")),
            ),
        }
    }
}

/// What `print(value)` shows.
pub(crate) fn print(value: &Value, label: &str) -> String {
    match value {
        Value::Matrix(m) => matrix::table(&m.map(|f| poly(&m.ring, f)), label),
        Value::IntMat(m) => matrix::integer_table(m),
        Value::Vector(v) => vector::bracketed(&v.ring, v),
        Value::Module(m) => match m.to_matrix() {
            Ok(matrix) => print(&m.ring.matrix(matrix), label),
            Err(_) => display(value, label, false),
        },
        Value::Map(_) => display(value, label, false),
        Value::Ideal(ideal) => joined(
            ideal.generators().iter().map(|f| poly(&ideal.ring, f)),
            ",\n",
        ),
        Value::IntVec(entries) => joined(entries.iter(), ",\n") + " ",
        Value::Ring(ring) => format!(
            "polynomial ring, over a field, global ordering\n{}",
            ring::description(ring)
        ),
        _ => display(value, "_", false),
    }
}
