//! Solutions in LaTeX: the lines of their table for the terminal, typeset.

use polysol_core::solve::{Coordinate, Point};

use super::{array, formula, name, text};
use crate::language::text::solutions as plain;
use crate::language::text::solutions::SHORT_FRACTION;
use crate::language::text::{algebraic, families, joined};
use crate::language::value::{PolyRing, Solutions};

/// Keeps a line clear of what is above it.
const STRUT: &str = r"\rule{0pt}{1.3em} ";

/// The closed form if there is one, and the digits if they add anything.
pub(super) fn coordinate(value: &Coordinate) -> String {
    let digits = plain::digits(value);
    let fraction = value.rational.as_ref().map(ToString::to_string);
    match fraction.as_ref().or(value.exact.as_ref()) {
        None => formula(&digits),
        Some(exact) if *exact == digits || exact.trim_start_matches('-') == "i" => formula(exact),
        Some(exact)
            if fraction.is_some() && (exact.len() <= SHORT_FRACTION || !exact.contains('/')) =>
        {
            formula(exact)
        }
        Some(exact) => format!(r"{} \approx {}", formula(exact), formula(&digits)),
    }
}

pub(super) fn point(point: &Point, names: &[String]) -> String {
    let equation = |(variable, value): (&String, &Coordinate)| {
        let is_exact = value.rational.is_some() || value.exact.is_some();
        let relation = if is_exact { "=" } else { r"\approx" };
        format!("{} {relation} {}", name(variable), coordinate(value))
    };
    joined(
        names.iter().zip(&point.coordinates).map(equation),
        r",\quad ",
    )
}

pub(super) fn table(solutions: &Solutions, ring: &PolyRing) -> String {
    let mut lines = vec![prose(&plain::headline(solutions, ring))];
    lines.extend(
        families::preface(solutions, ring)
            .iter()
            .map(|line| prose(line)),
    );
    let below_table = lines.len() + 1;
    if !solutions.points.is_empty() && !families::is_generic(ring.field()) {
        lines.push(rows(&solutions.points, ring.names()));
        let (_, notes) = algebraic::annotate(&solutions.points, ring.names(), 0);
        lines.extend(notes.iter().map(|line| prose(line)));
    }
    lines.extend(
        plain::classes(solutions, ring)
            .iter()
            .map(|line| prose(line)),
    );
    if let Some(line) = lines
        .get_mut(below_table)
        .filter(|_| !solutions.points.is_empty())
    {
        line.insert_str(0, STRUT);
    }
    array("l", &lines)
}

/// An equation, or words among which there may be polynomials.
fn prose(line: &str) -> String {
    if let Some((left, right)) = line.split_once(" = ") {
        return format!(r"\quad {} = {}", formula(left.trim_start()), formula(right));
    }
    let (mut latex, mut words) = (String::new(), String::new());
    let line = line.trim_start();
    let has_article = line.starts_with("a ") && line.contains(':');
    for (index, word) in line.split_inclusive(' ').enumerate() {
        let bare = word.trim_end_matches([' ', ',']);
        let is_letter = bare.len() == 1
            && !(has_article && index == 0)
            && bare.starts_with(char::is_alphabetic);
        if is_letter || (bare.contains(['^', '*', '+', '-']) && !bare.starts_with("--")) {
            latex.extend([text(&words), formula(bare)]);
            words = word[bare.len()..].to_string();
        } else {
            words += word;
        }
    }
    (latex + &text(&words)).replace(r"\text{}", "")
}

fn rows(points: &[Point], names: &[String]) -> String {
    let has_multiples = points.iter().any(|point| point.multiplicity > 1);
    let mut titles: Vec<_> = names.iter().map(|variable| name(variable)).collect();
    titles.extend(has_multiples.then(|| text("multiplicity")));
    let mut rows = vec![format!("& {}", titles.join(" & "))];
    for (point, number) in points.iter().zip(1..) {
        let cells = point.coordinates.iter().map(coordinate);
        let cells = cells.chain(has_multiples.then(|| point.multiplicity.to_string()));
        let rule = if number == 1 {
            format!(r"\hline {STRUT}")
        } else {
            String::new()
        };
        rows.push(format!("{rule}{number} & {}", joined(cells, " & ")));
    }
    array(&format!("r|{}", "c".repeat(titles.len())), &rows)
}
