//! Solutions as CSV, one to a row. docs/formats.md describes the columns.

use polysol_core::solve::Point;

use crate::language::table::is_number;
use crate::language::value::Solutions;

/// The columns that describe a solution.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Columns {
    /// Whether each coordinate needs two, for its real and its imaginary part.
    pub are_complex: bool,
}

impl Columns {
    /// The first line, after the names of some columns of data.
    pub fn heading(self, data: &[String], variables: &[String]) -> String {
        let parts = |name: &String| match self.are_complex {
            true => vec![format!("{name}_re"), format!("{name}_im")],
            false => vec![name.clone()],
        };
        let mut own: Vec<_> = variables.iter().flat_map(parts).collect();
        own.push("multiplicity".into());
        own.extend(self.are_complex.then(|| "real".into()));
        let names = distinct(data.iter().chain(&own));
        line(names.iter().map(String::as_str))
    }

    /// A line for each listed point, each starting with `data`.
    pub fn rows(self, data: &[String], solutions: &Solutions) -> String {
        let row = |point: &Point| {
            let parts = (point.coordinates.iter()).flat_map(|value| {
                let parts = [&*value.re, &value.im].into_iter();
                parts.take(1 + usize::from(self.are_complex))
            });
            let multiplicity = point.multiplicity.to_string();
            let is_real = self
                .are_complex
                .then_some(if point.is_real { "1" } else { "0" });
            let cells = data.iter().map(String::as_str).chain(parts);
            let cells: Vec<_> = cells.chain([&*multiplicity]).chain(is_real).collect();
            line(cells.into_iter())
        };
        solutions.points.iter().map(row).collect()
    }
}

/// Programs find a column by its name, so one that is taken already gets a `_`.
pub(crate) fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut taken = Vec::new();
    for name in names {
        let mut name = name.clone();
        while taken.contains(&name) {
            name.push('_');
        }
        taken.push(name);
    }
    taken
}

/// What the rows cannot show of an answer, if anything.
pub(crate) fn omission(solutions: &Solutions) -> Option<&'static str> {
    if solutions.count.is_none() {
        Some("there are infinitely many solutions, of which CSV lists only isolated ones")
    } else if !solutions.classes.is_empty() {
        Some("there are solutions outside the field, which CSV does not list")
    } else {
        (solutions.points.is_empty()).then_some("there is no solution to list")
    }
}

fn line<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    // Writing to memory cannot fail.
    let _ = writer.write_record(cells.map(inert));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

/// Puts a `'` before whatever a spreadsheet would take for a formula. One that expects another
/// delimiter than the comma starts a cell after that too, whatever the quotes.
fn inert(cell: &str) -> String {
    let guarded = |piece: &str| {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_formula =
            start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_number(piece);
        format!("{}{piece}", if is_formula { "'" } else { "" })
    };
    cell.split_inclusive([';', '\t', '\n', '\r'])
        .map(guarded)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_become_a_formula() {
        let cells = [
            "=1+1",
            "-1.5e-3",
            "-A1",
            " @SUM(A1)",
            "a;+b",
            "say \"x\", y",
            "a-b",
        ];
        let expected = "'=1+1,-1.5e-3,'-A1,' @SUM(A1),a;'+b,\"say \"\"x\"\", y\",a-b\n";
        assert_eq!(line(cells.into_iter()), expected);
    }
}
