//! Solving the rows, and writing each answer in the form that was asked for.

use polysol_core::Context;
use polysol_core::solve::{Answer, Series};
use serde_json::json;

use super::ordered::{Queue, in_order};
use crate::base::error::Result;
use crate::base::guard::guarded;
use crate::base::host::Host;
use crate::base::source::Source;
use crate::frontends::cli::arguments::Solve;
use crate::frontends::cli::systems::{csv_columns, overrides, remark, request};
use crate::language::formats::System;
use crate::language::table::{Row, Table};
use crate::language::text::{self, joined};
use crate::output::csv::{self, Columns};
use crate::output::json;

/// The first row leads, and then each row whose index is a power of this. A leader runs alone, and
/// later ones make up for a first row that is bad or special.
const LEADER_SPACING: usize = 16;

/// What all threads share.
pub(super) struct Job<'a> {
    pub command: &'a Solve,
    pub source: &'a Source,
    pub table: &'a Table,
    /// The constants of `--set`, and then those of the table.
    pub names: Vec<String>,
    pub host: &'a dyn Host,
}

/// The answer for one row.
pub(super) struct Solved {
    pub text: String,
    pub columns: Columns,
    pub remarks: Vec<&'static str>,
}

impl Job<'_> {
    pub fn solve_all(
        &self,
        system: &System,
        threads: usize,
        context: &Context,
        mut take: impl FnMut(usize, Result<Solved>) -> Result<()>,
    ) -> Result<()> {
        let (series, count) = (Series::default(), self.table.rows.len());
        let following = series.following(context);
        let mut leader = 0;
        while leader < count {
            take(leader, self.solve(system, leader, &series.leading(context)))?;
            let next = leader.max(1).saturating_mul(LEADER_SPACING);
            let mut followers = leader + 1..next.min(count);
            let worker = |queue: Queue<_>| {
                // Names are interned for each thread, so each reads the file for itself.
                let overrides = overrides(&self.command.system, &self.names);
                let system = System::read(self.source, &overrides, context)?;
                queue.drain(|index| self.solve(&system, index, &following));
                Ok(())
            };
            match threads {
                1 => followers
                    .try_for_each(|index| take(index, self.solve(system, index, &following)))?,
                _ => in_order(followers, threads, worker, &mut take)?,
            }
            leader = next;
        }
        Ok(())
    }

    fn solve(&self, system: &System, index: usize, context: &Context) -> Result<Solved> {
        let row = &self.table.rows[index];
        guarded(self.host, context, || {
            context.check()?;
            let own = self.table.values(row)?;
            let given = self.command.system.set.iter().map(|pair| &pair.1);
            let values: Vec<_> = given.chain(&own).collect();
            let mut problem = system.problem(&values, context)?;
            let Answer {
                ring, solutions, ..
            } = request(self.command).solve(&mut problem, context)?;
            let columns = csv_columns(self.command, &problem);
            let mut remarks =
                Vec::from_iter(remark(&problem, &solutions, system.has_decimals(&values)));
            let text = if self.command.csv {
                remarks.extend(csv::omission(&solutions));
                let mut cells = row.cells.clone();
                for (&column, value) in self.table.constants.iter().zip(&own) {
                    cells[column].clone_from(value);
                }
                cells.insert(0, (index + 1).to_string());
                columns.rows(&cells, &solutions)
            } else if self.command.json {
                self.json_line(index, json::solutions(&solutions, &ring))
            } else {
                let separator = if index == 0 { "" } else { "\n" };
                let answer = text::solutions::table(&solutions, &ring, false);
                format!(
                    "{separator}row {}: {}\n{answer}\n",
                    index + 1,
                    self.described(row)
                )
            };
            Ok(Solved {
                text,
                columns,
                remarks,
            })
        })
    }

    fn described(&self, row: &Row) -> String {
        let cells = self.table.columns.iter().zip(&row.cells);
        let filled = cells.filter(|(_, cell)| !cell.is_empty());
        let text = joined(filled.map(|(name, cell)| format!("{name} = {cell}")), ", ");
        text.replace(char::is_control, " ")
    }

    /// The number of a row and its cells, and then the keys of `answer`.
    pub fn json_line(&self, index: usize, answer: serde_json::Value) -> String {
        let names = csv::distinct(self.table.columns.iter());
        let cells = self.table.rows[index].cells.iter().map(String::as_str);
        let data: serde_json::Value = names.into_iter().zip(cells).collect();
        let mut line = json!({"row": index + 1, "data": data});
        if let (Some(line), serde_json::Value::Object(answer)) = (line.as_object_mut(), answer) {
            line.extend(answer);
        }
        format!("{line}\n")
    }
}
