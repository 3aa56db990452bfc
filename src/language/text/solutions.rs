//! Solutions as a table for people to read.

use num_bigint::BigInt;
use num_traits::One;
use polysol_core::field::Field;
use polysol_core::solve::{Coordinate, Point};

use super::{algebraic, families, joined, write_poly};
use crate::language::value::{PolyRing, Solutions};

/// A wider table is split up, at worst into one paragraph for each point.
const WIDEST_TABLE: usize = 120;

/// The lines that a shortened table keeps.
const BRIEF_LINES: usize = 40;

/// A longer fraction is followed by its decimal value.
pub(crate) const SHORT_FRACTION: usize = 9;

/// A minimal polynomial up to this length stands in its cell.
const IN_A_CELL: usize = 20;

const GAP: &str = "   ";

/// A coordinate by itself: exact if it is rational, and else its digits.
pub(crate) fn coordinate(value: &Coordinate) -> String {
    (value.rational.as_ref()).map_or_else(|| digits(value), ToString::to_string)
}

pub(crate) fn digits(value: &Coordinate) -> String {
    complex(&value.re, &value.im)
}

/// The number with these decimal parts.
pub(crate) fn complex(re: &str, im: &str) -> String {
    match (re, im) {
        (re, "0") => re.to_string(),
        ("0", im) => format!("{im}i"),
        (re, im) => format!("{re}{}{im}i", if im.starts_with('-') { "" } else { "+" }),
    }
}

pub(crate) fn point(point: &Point, names: &[String]) -> String {
    let equation = |(name, value)| format!("{name} = {}", coordinate(value));
    joined(names.iter().zip(&point.coordinates).map(equation), ", ")
}

/// The headline and the table. `brief` leaves out all but the first rows.
pub(crate) fn table(solutions: &Solutions, ring: &PolyRing, brief: bool) -> String {
    let mut lines = vec![headline(solutions, ring)];
    lines.extend(families::preface(solutions, ring));
    if families::is_generic(ring.field()) {
        lines.extend(classes(solutions, ring));
        return lines.join("\n");
    }
    let listed = |count: usize| {
        let (points, notes) =
            algebraic::annotate(&solutions.points[..count], ring.names(), IN_A_CELL);
        [body(&points, ring.names()), notes].concat()
    };
    let mut count = solutions.points.len();
    if brief {
        count = count.min(BRIEF_LINES);
        while count > 1 && listed(count).len() > BRIEF_LINES {
            count -= 1;
        }
    }
    lines.extend(listed(count).iter().map(|line| line.trim_end().to_string()));
    if count < solutions.points.len() {
        lines.push(format!(
            "  … and {} more: `print(…)` shows them all",
            solutions.points.len() - count
        ));
    }
    lines.extend(classes(solutions, ring));
    lines.join("\n")
}

/// The points that are described by equations.
pub(crate) fn classes(solutions: &Solutions, ring: &PolyRing) -> Vec<String> {
    let mut lines = Vec::new();
    for class in &solutions.classes {
        if families::is_generic(ring.field()) {
            lines.extend(families::generic_class(class, ring));
            continue;
        }
        let (field, size) = (field_name(ring), class.size);
        let each = if class.multiplicity > 1 {
            format!(", each of multiplicity {},", class.multiplicity)
        } else {
            String::new()
        };
        lines.push(format!(
            "  {size} conjugate points outside {field}{each} where"
        ));
        for equation in &class.equations {
            let mut line = "      ".to_string();
            write_poly(&mut line, ring, equation, false);
            lines.push(line + " = 0");
        }
    }
    lines
}

fn field_name(ring: &PolyRing) -> String {
    match ring.field().parameter_names()[..] {
        [] => format!("Z/{}", ring.field().characteristic()),
        _ => "the field".to_string(),
    }
}

pub(crate) fn headline(solutions: &Solutions, ring: &PolyRing) -> String {
    let (Some(count), Some(degree)) = (&solutions.count, &solutions.degree) else {
        let free = &solutions.free_variables;
        let names = joined(free.iter().map(|&index| &ring.names()[index]), ", ");
        let plural = if free.len() == 1 { "" } else { "s" };
        return format!(
            "infinitely many solutions: dimension {}, free variable{plural} {names}",
            free.len()
        );
    };
    if solutions.dimension.is_none() {
        return "no solutions".to_string();
    }
    let mut text = format!("{count} solution{}", if count.is_one() { "" } else { "s" });
    if degree != count {
        text += &format!(" ({degree} with multiplicity)");
    }
    if families::is_generic(ring.field()) {
        return text;
    }
    let (part, kind) = match solutions.real_count {
        Some(real) => (real, "real".to_string()),
        None => (solutions.points.len(), format!("in {}", field_name(ring))),
    };
    let listed = solutions.points.len();
    text += &match part {
        0 => format!(", none {kind}"),
        1 if count.is_one() => format!(", {kind}"),
        _ if BigInt::from(part) == *count => format!(", all {kind}"),
        _ => format!(", {part} {kind}"),
    };
    // Only the selection of rational points lists fewer than the real ones.
    if listed < part {
        text += &format!(
            ", {} rational",
            if listed == 0 {
                "none".to_string()
            } else {
                listed.to_string()
            }
        );
    }
    text
}

fn width(text: &str) -> usize {
    text.chars().count()
}

/// One table if it fits. Otherwise the real points, which are half as wide, get their own.
fn body(points: &[Point], names: &[String]) -> Vec<String> {
    let fitting = |points: &[Point], first| {
        Some(rows(points, first, names))
            .filter(|rows| rows.iter().all(|row| width(row.trim_end()) <= WIDEST_TABLE))
    };
    fitting(points, 1).unwrap_or_else(|| {
        let (mut lines, mut first) = (Vec::new(), 1);
        for group in points.chunk_by(|a, b| a.is_real == b.is_real) {
            match fitting(group, first) {
                Some(rows) => lines.extend([String::new()].into_iter().chain(rows)),
                None => lines.extend(paragraphs(group, first, names)),
            }
            first += group.len();
        }
        lines
    })
}

/// A row for each point, numbered from `first`, under a row of titles.
fn rows(points: &[Point], first: usize, names: &[String]) -> Vec<String> {
    if points.is_empty() {
        return Vec::new();
    }
    let last = first + points.len() - 1;
    let digits = width(&last.to_string());
    let mut rows = vec![" ".repeat(2 + digits)];
    rows.extend((first..=last).map(|number| format!("  {number:digits$}")));
    let mut add_column = |title: &str, cells: Vec<String>| {
        let indent = cells
            .iter()
            .map(|cell| width(cell) - width(cell.trim_start()))
            .min()
            .unwrap_or(0);
        let cells: Vec<&str> = [title]
            .into_iter()
            .chain(cells.iter().map(|cell| cell[indent..].trim_end()))
            .collect();
        let widest = cells.iter().map(|cell| width(cell)).max().unwrap_or(0);
        for (row, cell) in rows.iter_mut().zip(cells) {
            row.extend([GAP, cell, &" ".repeat(widest - width(cell))]);
        }
    };
    for (index, name) in names.iter().enumerate() {
        add_column(
            name,
            aligned(points.iter().map(|point| &point.coordinates[index])),
        );
    }
    if points.iter().any(|point| point.multiplicity > 1) {
        add_column(
            "multiplicity",
            points
                .iter()
                .map(|point| point.multiplicity.to_string())
                .collect(),
        );
    }
    rows
}

fn paragraphs(points: &[Point], first: usize, names: &[String]) -> Vec<String> {
    let name_width = names.iter().map(|name| width(name)).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (point, number) in points.iter().zip(first..) {
        let mut title = format!(
            "  solution {number}{}",
            if point.is_real { ", real" } else { "" }
        );
        if point.multiplicity > 1 {
            title += &format!(", multiplicity {}", point.multiplicity);
        }
        lines.extend([String::new(), title]);
        let cells = aligned(point.coordinates.iter());
        lines.extend(
            names
                .iter()
                .zip(cells)
                .map(|(name, cell)| format!("    {name:name_width$} = {cell}")),
        );
    }
    lines
}

/// The pieces of a cell that line up with those above and below: the closed form, the real part
/// before and from its point, the sign of the imaginary part, and that before and from its point.
fn pieces(value: &Coordinate) -> [String; 6] {
    let split = |number: &str| {
        let (whole, rest) = number.split_at(number.find(['.', '/', 'e']).unwrap_or(number.len()));
        (whole.to_string(), rest.to_string())
    };
    let is_plain = |exact: &str| exact.len() <= SHORT_FRACTION || !exact.contains('/');
    let (exact, mut re) = match (
        value.rational.as_ref().map(ToString::to_string),
        &value.exact,
    ) {
        (Some(fraction), _) if is_plain(&fraction) => (String::new(), split(&fraction)),
        // An element of an extension field has no digits.
        (None, Some(exact)) if *exact == value.re => {
            (String::new(), (exact.clone(), String::new()))
        }
        (Some(ref exact), _) | (None, &Some(ref exact)) => {
            (format!("{exact} ≈ "), split(&value.re))
        }
        (None, None) => (String::new(), split(&value.re)),
    };
    let (sign, im) = match value.im.strip_prefix('-') {
        _ if value.im == "0" => ("", Default::default()),
        _ if value.re == "0" => {
            re = Default::default();
            (
                if value.im.starts_with('-') {
                    "  -"
                } else {
                    "   "
                },
                split(value.im.trim_start_matches('-')),
            )
        }
        Some(magnitude) => (" - ", split(magnitude)),
        None => (" + ", split(&value.im)),
    };
    [
        exact,
        re.0,
        re.1,
        sign.to_string(),
        im.0,
        im.1 + if sign.is_empty() { "" } else { "i" },
    ]
}

/// The values with their decimal points one under another.
fn aligned<'a>(values: impl Iterator<Item = &'a Coordinate>) -> Vec<String> {
    const FLUSH_RIGHT: [bool; 6] = [true, true, false, false, true, false];
    let cells: Vec<[String; 6]> = values.map(pieces).collect();
    let widths: [usize; 6] =
        std::array::from_fn(|k| cells.iter().map(|cell| width(&cell[k])).max().unwrap_or(0));
    let pad = |k: usize, piece: &String| {
        let padding = " ".repeat(widths[k] - width(piece));
        if FLUSH_RIGHT[k] {
            padding + piece
        } else {
            format!("{piece}{padding}")
        }
    };
    cells
        .iter()
        .map(|cell| {
            cell.iter()
                .enumerate()
                .map(|(k, piece)| pad(k, piece))
                .collect()
        })
        .collect()
}
