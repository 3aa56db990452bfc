//! What is written and said of the rows, as their outcomes arrive.

use polysol_core::Context;
use serde_json::json;

use super::job::{Job, Solved};
use crate::base::console::Console;
use crate::base::error::{Error, ErrorKind, Result};
use crate::language::text::joined;
use crate::output::csv::Columns;

/// The rows that a note names.
const MOST_NAMED: usize = 10;

pub(super) struct Report<'a> {
    job: &'a Job<'a>,
    unknowns: &'a [String],
    console: &'a Console,
    /// Those of the CSV heading, once that is written.
    columns: Option<Columns>,
    /// Each remark once, with the numbers of its rows.
    remarks: Vec<(&'static str, Vec<usize>)>,
    failed: Vec<usize>,
    worst: ErrorKind,
}

impl<'a> Report<'a> {
    pub fn new(job: &'a Job, unknowns: &'a [String], console: &'a Console) -> Report<'a> {
        Report {
            job,
            unknowns,
            console,
            columns: None,
            remarks: Vec::new(),
            failed: Vec::new(),
            worst: ErrorKind::Input,
        }
    }

    /// The text to write for a row. It fails only for what ends the whole run.
    pub fn add(&mut self, index: usize, outcome: Result<Solved>) -> Result<String> {
        let Solved {
            mut text,
            columns,
            remarks,
        } = match outcome {
            Ok(solved) => solved,
            Err(error) if matches!(error.kind, ErrorKind::Interrupted | ErrorKind::Timeout) => {
                return Err(error);
            }
            Err(error) => return Ok(self.fail(index, &error)),
        };
        if self.job.command.csv {
            if self.columns.is_some_and(|first| first != columns) {
                let error = Error::new(
                    "its unknowns are not real, or not complex, as those of the rows before it are",
                );
                return Ok(self.fail(index, &error));
            }
            if self.columns.replace(columns).is_none() {
                let data = [&["row".to_string()], &self.job.table.columns[..]].concat();
                text.insert_str(0, &columns.heading(&data, self.unknowns));
            }
        }
        for remark in remarks {
            match self.remarks.iter_mut().find(|entry| entry.0 == remark) {
                Some((_, rows)) => rows.push(index + 1),
                None => self.remarks.push((remark, vec![index + 1])),
            }
        }
        Ok(text)
    }

    fn fail(&mut self, index: usize, error: &Error) -> String {
        let placed = Error::of_kind(error.kind, format!("row {}: {}", index + 1, error.message));
        let placed = error.notes.iter().fold(placed, Error::note);
        self.console
            .report(&placed.at(self.job.table.rows[index].span));
        self.failed.push(index + 1);
        self.worst = std::cmp::max_by_key(self.worst, error.kind, |kind| kind.exit_status());
        match self.job.command.json {
            true => self.job.json_line(index, json!({"error": error.message})),
            false => String::new(),
        }
    }

    pub fn conclude(self, context: &Context) -> Result<()> {
        for (remark, rows) in &self.remarks {
            self.console.note(&format!("{}: {remark}", named(rows)));
        }
        self.console.note_doubts(context);
        match self.failed.len() {
            0 => Ok(()),
            count => {
                let total = self.job.table.rows.len();
                let message = format!(
                    "{count} of {total} rows could not be solved: {}",
                    named(&self.failed)
                );
                Err(Error::of_kind(self.worst, message))
            }
        }
    }
}

/// Such as "row 3", or "rows 3, 4 and 12 more".
fn named(rows: &[usize]) -> String {
    let (shown, rest) = rows.split_at(rows.len().min(MOST_NAMED));
    let (plural, shown) = (if rows.len() > 1 { "s" } else { "" }, joined(shown, ", "));
    match rest.len() {
        0 => format!("row{plural} {shown}"),
        more => format!("rows {shown} and {more} more"),
    }
}
