//! `polysol solve --each`: one problem, solved for each row of a table.

mod job;
mod ordered;
mod report;

use std::path::Path;

use polysol_core::Context;

use super::arguments::Solve;
use super::output::try_write_to;
use super::systems::{announce, overrides};
use crate::base::console::Console;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::frontends::progress;
use crate::language::formats::System;
use crate::language::table::Table;
use job::Job;
use report::Report;

/// What a spreadsheet calls a row that sums up the others.
const SUMMARIES: [&str; 6] = ["total", "totals", "grand total", "sum", "average", "mean"];

/// `threads` rows are solved at once.
pub(super) fn run(
    command: &Solve,
    source: &Source,
    path: &Path,
    threads: usize,
    console: &mut Console,
    context: &Context,
) -> Result<()> {
    let data = console.load(path)?;
    let given: Vec<_> = command
        .system
        .set
        .iter()
        .map(|pair| pair.0.clone())
        .collect();
    let read = |names: &[String]| System::read(source, &overrides(&command.system, names), context);
    let table = Table::read(&data, |titles| {
        let mut names = given.clone();
        for title in titles {
            if !names.contains(title) {
                names.push(title.clone());
            }
        }
        let system = read(&names)?;
        let is_used =
            |title| (names.iter().position(|name| name == title)).is_some_and(|at| system.uses(at));
        Ok((0..titles.len())
            .filter(|&column| is_used(&titles[column]))
            .collect())
    })?;
    let titles = table
        .constants
        .iter()
        .map(|&column| table.columns[column].clone());
    let names: Vec<_> = given.iter().cloned().chain(titles).collect();
    let system = read(&names)?;
    announce(&system, source, &given, console)?;
    if let Some(title) = table.title {
        console.note(&format!("`{}` is read as a title", data.excerpt(title)));
    }
    note_near_misses(&table, system.variables(), console);
    note_summary(&table, console);

    let job = Job {
        command,
        source,
        table: &table,
        names,
        host: &*console.host,
    };
    let mut report = Report::new(&job, system.variables(), console);
    try_write_to(command.system.output.as_deref(), |out| {
        job.solve_all(&system, threads, context, |index, outcome| {
            let text = report.add(index, outcome)?;
            progress::clear();
            // A reader of a long run sees each row when it is done.
            (out.write_all(text.as_bytes()).and_then(|()| out.flush()))
                .map_err(|error| Error::io("cannot write the output", &error))
        })
    })?;
    report.conclude(context)
}

/// A column such as `Mass (kg)` was probably meant for the constant `mass`.
fn note_near_misses(table: &Table, unknowns: &[String], console: &Console) {
    for title in &table.columns {
        let word = title
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .find(|word| !word.is_empty());
        let is_meant =
            |name: &&String| word.is_some_and(|word| word.to_lowercase() == name.to_lowercase());
        if let Some(name) = unknowns.iter().find(is_meant) {
            console.note(&format!(
                "the column `{title}` is only passed through, and `{name}` is an unknown; to give it values, name the column `{name}`"
            ));
        }
    }
}

fn note_summary(table: &Table, console: &Console) {
    let mut cells = table.rows.last().into_iter().flat_map(|row| &row.cells);
    let is_summary =
        |cell: &&String| SUMMARIES.contains(&cell.to_lowercase().trim_end_matches(':'));
    if let Some(label) = cells.find(is_summary) {
        console.note(&format!(
            "the last row is labelled `{label}`, and is solved like any other"
        ));
    }
}
