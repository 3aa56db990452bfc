//! Values as LaTeX for math mode. It needs `amsmath` and `amssymb`, and keeps to what MathJax and
//! KaTeX also understand.

mod formula;
mod ring;
mod solutions;
mod text;

use polysol_core::field::{AnyField, Field, Number};
use polysol_core::matrix::Matrix;
use polysol_core::poly::Monomial;

use crate::base::big_numbers;
use crate::language::text::{float, joined};
use crate::language::value::{Ideal, Map, Poly, PolyRing, Ring, Value, Vector};
use formula::Product;
pub(crate) use formula::formula;
pub(crate) use text::{name, text};

/// Entries that are wider than about this many characters together stand one under another.
const WIDEST_ROW: usize = 70;

/// `pmatrix` takes no more columns.
const MATRIX_COLUMNS: usize = 10;

pub(crate) fn value(shown: &Value) -> String {
    polysol_core::heed();
    match shown {
        Value::None => String::new(),
        Value::Int(_) | Value::BigInt(_) | Value::Rational(_) => {
            formula(&crate::language::text::string(shown))
        }
        Value::Number(c) => match c.ring.precision {
            Some(_) => formula(&crate::language::text::number(&c.ring, c)),
            None => number(c.ring.field(), c),
        },
        Value::Poly(f) => poly_in(&f.ring, f),
        Value::Ideal(ideal) => generated(generators(ideal)),
        Value::Vector(v) => column(&v.ring, v, v.entries().len()),
        Value::Module(m) => {
            let columns = m.generators().iter().map(|v| column(&m.ring, v, m.rank()));
            format!(r"\left\langle {} \right\rangle", joined(columns, ", "))
        }
        Value::Map(map) => assignments(map),
        Value::Matrix(m) => matrix(&m.map(|f| poly_in(&m.ring, f))),
        Value::IntMat(m) | Value::BigIntMat(m) => matrix(&m.map(big_numbers::text)),
        Value::IntVec(entries) => format!("({})", joined(entries.iter(), ", ")),
        Value::Ring(ring) => ring::ring(ring),
        Value::String(words) => match &words.lines().map(text).collect::<Vec<_>>()[..] {
            [] => text(""),
            [line] => line.clone(),
            lines => array("l", lines),
        },
        Value::List(list) => enclosed("[", list.iter().map(value).collect(), "]"),
        Value::Proc(_) => text(&crate::language::text::string(shown)),
        Value::Solutions(found) => solutions::table(found, &found.ring.algebra),
        Value::Point(point) => solutions::point(point, point.ring.names()),
        Value::Coordinate(number) => solutions::coordinate(number.written()),
        Value::Sequence(values) => joined(values.iter().map(value), r",\ "),
    }
}

fn coefficient(field: &AnyField, c: &Number) -> String {
    let mut plain = String::new();
    field.write(&mut plain, c);
    plain
}

pub(crate) fn number(field: &AnyField, c: &Number) -> String {
    formula(&coefficient(field, c))
}

pub(crate) fn poly(ring: &PolyRing, f: &Poly) -> String {
    terms(ring.names(), f, |c| coefficient(ring.field(), c))
}

/// Like [`poly`], but with decimals in a real or complex ring.
fn poly_in(ring: &Ring, f: &Poly) -> String {
    match ring.precision {
        Some(precision) => terms(ring.names(), f, |c| float::coefficient(ring, precision, c)),
        None => poly(&ring.algebra, f),
    }
}

fn terms(names: &[String], f: &Poly, plain: impl Fn(&Number) -> String) -> String {
    let term = |(monomial, c): &(Monomial, Number)| {
        polysol_core::heed();
        let powers = names.iter().zip(monomial.exponents());
        let powers = powers.filter(|power| *power.1 > 0);
        Product::parse(&plain(c)).times(powers.map(|(variable, exponent)| match exponent {
            1 => name(variable),
            _ => format!("{}^{{{exponent}}}", name(variable)),
        }))
    };
    formula::sum(f.terms().iter().map(term).collect())
}

/// A matrix of entries that are LaTeX already.
pub(crate) fn matrix(entries: &Matrix<String>) -> String {
    let rows = (0..entries.rows()).map(|i| entries.row(i).join(" & "));
    bracketed_rows(entries.columns(), &rows.collect::<Vec<_>>())
}

fn bracketed_rows(columns: usize, rows: &[String]) -> String {
    if columns > MATRIX_COLUMNS {
        return format!(r"\left({}\right)", array(&"c".repeat(columns), rows));
    }
    format!(r"\begin{{pmatrix}} {} \end{{pmatrix}}", stacked(rows))
}

fn column(ring: &Ring, vector: &Vector, rank: usize) -> String {
    let entries = (0..rank.max(1)).map(|position| poly_in(ring, &vector.entry(position)));
    bracketed_rows(1, &entries.collect::<Vec<_>>())
}

/// Rows one under another, with room between them if fractions or roots would touch.
fn stacked(rows: &[String]) -> String {
    let is_tall = |row: &String| {
        [r"\frac", r"\sqrt", r"\begin"]
            .iter()
            .any(|tall| row.contains(tall))
    };
    rows.join(if rows.iter().any(is_tall) {
        r" \\[4pt] "
    } else {
        r" \\ "
    })
}

fn array(columns: &str, rows: &[String]) -> String {
    format!(
        r"\begin{{array}}{{{columns}}} {} \end{{array}}",
        stacked(rows)
    )
}

/// Roughly how many characters wide `latex` is when typeset.
fn width(latex: &str) -> usize {
    let mut in_command = false;
    let is_visible = |c: &char| {
        in_command = *c == '\\' || (in_command && c.is_ascii_alphabetic());
        !in_command && !"{}^_ ".contains(*c)
    };
    latex.chars().filter(is_visible).count()
}

fn enclosed(open: &str, mut entries: Vec<String>, close: &str) -> String {
    let total: usize = entries.iter().map(|entry| width(entry) + 2).sum();
    let inner = match entries.split_last_mut() {
        Some((_, others)) if total > WIDEST_ROW && !others.is_empty() => {
            others.iter_mut().for_each(|entry| entry.push(','));
            array("l", &entries)
        }
        _ => entries.join(r",\ "),
    };
    format!(r"\left{open} {inner} \right{close}")
}

fn generated(generators: Vec<String>) -> String {
    enclosed(r"\langle", generators, r"\rangle")
}

fn generators(ideal: &Ideal) -> Vec<String> {
    let all = ideal.generators().iter();
    all.map(|f| poly_in(&ideal.ring, f)).collect()
}

fn assignments(map: &Map) -> String {
    let images = generators(&map.images).into_iter();
    let images = images.chain(std::iter::repeat_with(|| "0".to_string()));
    let assignment =
        |(variable, image): (&String, _)| format!(r"{} \mapsto {image}", name(variable));
    let all = map.source.names().iter().zip(images).map(assignment);
    enclosed(r"\{", all.collect(), r"\}")
}
