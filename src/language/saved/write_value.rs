//! Values as they stand in a saved session.

use polysol_core::field::{AnyField, Field, Number};
use polysol_core::poly::{Notation::Long, write_terms};

use super::write::Writer;
use crate::base::big_numbers;
use crate::base::error::{Result, bail};
use crate::language::syntax::tokens::keyword;
use crate::language::text::joined;
use crate::language::value::{Poly, Ring, Value};

/// Lists deeper than this are declared apart, which keeps each statement within the nesting limit.
const DEEPEST: usize = 500;

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// A name as it is typed, or else in backticks.
pub(super) fn name(text: &str) -> String {
    let mut parts = text.split('(');
    let stem = parts.next().unwrap_or_default();
    let is_letter =
        |c: char| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c) || "_@".contains(c);
    let is_index = |part: &str| {
        let index = part.trim_end_matches(')').parse::<u16>();
        index.is_ok_and(|index| format!("{index})") == part)
    };
    let is_plain = stem.starts_with(is_letter)
        && stem.chars().all(|c| is_letter(c) || c.is_ascii_digit())
        && keyword(stem).is_none()
        // In a ring's declaration, `var(1)` is a variable of the basering.
        && stem != "var"
        && parts.all(is_index);
    match is_plain {
        true => text.to_string(),
        false => format!("`{}`", quoted(text)),
    }
}

/// The pieces of a string. Characters that reading a file would change stand as their codes.
fn pieces(text: &str) -> String {
    let piece = |piece: &str| match piece.strip_suffix(['\r', '\0']) {
        Some(plain) => format!("{}, {}", quoted(plain), piece.as_bytes()[plain.len()]),
        None => quoted(piece),
    };
    match text {
        "" => quoted(text),
        _ => joined(text.split_inclusive(['\r', '\0']).map(piece), ", "),
    }
}

/// How the polynomials of one ring are written: exactly, and with every `*` and `^`.
pub(super) struct Notation {
    field: AnyField,
    prime_field: AnyField,
    variables: Vec<String>,
    parameters: Vec<String>,
}

impl Notation {
    pub fn of(ring: &Ring) -> Notation {
        let names = |all: &[String]| all.iter().map(|text| name(text)).collect();
        Notation {
            field: ring.field().clone(),
            prime_field: ring.field().parameter_ring().field().clone(),
            variables: names(ring.names()),
            parameters: names(&ring.field().parameter_names()),
        }
    }

    pub fn in_parameters(&self, f: &Poly) -> String {
        let mut text = String::new();
        write_terms(&mut text, &self.parameters, f, Long, |text, term| {
            self.prime_field.write(text, &term.1)
        });
        text
    }

    pub fn number(&self, c: &Number) -> Result<String> {
        if let Some(fraction) = self
            .field
            .to_rational(c)
            .filter(|_| !self.parameters.is_empty())
        {
            return Ok(fraction.to_string());
        }
        let [top, bottom] = self.field.fraction(c)?.map(|f| self.in_parameters(&f));
        Ok(match bottom.as_str() {
            "1" if self.parameters.is_empty() => top,
            "1" => format!("({top})"),
            _ => format!("({top})/({bottom})"),
        })
    }

    pub fn polys(&self, polys: &[Poly]) -> Result<String> {
        let mut text = String::new();
        let failure = std::cell::Cell::new(None);
        for (index, f) in polys.iter().enumerate() {
            text.push_str(if index == 0 { "" } else { ", " });
            write_terms(&mut text, &self.variables, f, Long, |text, (_, c)| {
                if self.parameters.is_empty() {
                    return self.field.write(text, c);
                }
                match self.number(c) {
                    Ok(number) => text.push_str(&number),
                    Err(error) => failure.set(Some(error)),
                }
            });
        }
        failure.take().map_or(Ok(text), Err)
    }
}

/// `kind(arguments)`, without the arguments that are empty.
pub(super) fn call(kind: &str, arguments: impl IntoIterator<Item = String>) -> String {
    let arguments = arguments.into_iter().filter(|text| !text.is_empty());
    format!("{kind}({})", joined(arguments, ", "))
}

impl Writer<'_> {
    /// The type and the right side, for a value that an ordinary declaration gives in full.
    pub fn declared_form(&mut self, value: &Value) -> Result<Option<(&'static str, String)>> {
        let entries = match value {
            Value::Int(n) => n.to_string(),
            Value::BigInt(n) => big_numbers::text(n),
            Value::String(text) => pieces(text),
            Value::IntVec(entries) if !entries.is_empty() => joined(entries.iter(), ", "),
            Value::Number(c) => self.notation(&c.ring)?.number(c)?,
            Value::Poly(f) => self
                .notation(&f.ring)?
                .polys(std::slice::from_ref(&f.inner))?,
            Value::Ideal(ideal) if !ideal.is_standard => {
                self.notation(&ideal.ring)?.polys(ideal.generators())?
            }
            _ => return Ok(None),
        };
        Ok(Some((value.type_of().name(), entries)))
    }

    /// The value as an expression that stands `depth` lists deep.
    pub fn expression(&mut self, value: &Value, depth: usize) -> Result<String> {
        self.interpreter.check_interrupt()?;
        let kind = value.type_of().name();
        let shape = value
            .shape()
            .map(|(rows, columns)| format!("{rows}, {columns}"));
        let text = match value {
            Value::None => "none()".to_string(),
            Value::Int(n) => n.to_string(),
            Value::String(text) if !text.contains(['\r', '\0']) => quoted(text),
            Value::BigInt(_)
            | Value::String(_)
            | Value::IntVec(_)
            | Value::Number(_)
            | Value::Poly(_) => call(kind, self.declared_form(value)?.map(|form| form.1)),
            Value::Rational(q) => format!("fraction({})", big_numbers::fraction_text(q)),
            Value::Ideal(ideal) => call(
                kind,
                [self.notation(&ideal.ring)?.polys(ideal.generators())?],
            ),
            Value::Vector(v) => call(kind, [self.notation(&v.ring)?.polys(v.entries())?]),
            Value::Module(module) => {
                let mut arguments = vec![module.rank().to_string()];
                for v in module.generators() {
                    arguments.push(call(
                        "vector",
                        [self.notation(&module.ring)?.polys(v.entries())?],
                    ));
                }
                call(kind, arguments)
            }
            Value::Matrix(m) => {
                let entries = self.notation(&m.ring)?.polys(m.entries())?;
                call(kind, shape.into_iter().chain([entries]))
            }
            Value::IntMat(m) | Value::BigIntMat(m) => call(
                kind,
                shape
                    .into_iter()
                    .chain([joined(m.entries().iter().map(big_numbers::text), ", ")]),
            ),
            Value::Map(map) => {
                let images = self
                    .notation(&map.images.ring)?
                    .polys(map.images.generators())?;
                call(
                    kind,
                    [
                        self.ring(&map.source)?,
                        quoted(&map.source_name.text()),
                        images,
                    ],
                )
            }
            Value::List(list) if depth < DEEPEST => {
                let items = list.iter().map(|item| self.expression(item, depth + 1));
                call(kind, items.collect::<Result<Vec<_>>>()?)
            }
            Value::Ring(ring) => format!("same({})", self.ring(ring)?),
            Value::Proc(procedure) if procedure.is_built_in.get() => {
                format!("builtin({})", quoted(&procedure.name.text()))
            }
            Value::List(_) | Value::Proc(_) => format!("same({})", self.auxiliary(value)?),
            Value::Solutions(found) => self.solutions(found)?,
            Value::Point(point) => call(kind, [self.ring(&point.ring)?, self.point(point)]),
            Value::Coordinate(number) => self.algebraic(number),
            Value::Sequence(_) => bail!("an expression list cannot be saved"),
        };
        Ok(if value.is_standard() {
            call("standard", [text])
        } else {
            text
        })
    }
}
