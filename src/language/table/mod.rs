//! Tables of data, as spreadsheets save them: a row of names, and under it a row for each case.

mod numbers;

use csv::{ReaderBuilder, StringRecord, Trim};

use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use numbers::DecimalMark;
pub(crate) use numbers::is_number;

/// In the order of preference, where several would do.
const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// The rows that may be a title or the names of the columns.
const MOST_HEADINGS: usize = 20;

pub(crate) struct Table {
    pub columns: Vec<String>,
    /// The columns that give constants their values.
    pub constants: Vec<usize>,
    /// What stands above the names, if anything does.
    pub title: Option<Span>,
    pub rows: Vec<Row>,
    mark: DecimalMark,
}

pub(crate) struct Row {
    /// One for each column.
    pub cells: Vec<String>,
    pub span: Span,
    /// Whether it goes on beyond the last column.
    is_too_long: bool,
}

/// A way to read the top of a table.
struct Heading {
    delimiter: u8,
    /// The place of the names among the rows that are not empty.
    row: usize,
    constants: Vec<usize>,
}

impl Table {
    /// `constants_among` tells which of some names are constants. The row that has the most of them
    /// names the columns, so that neither a title nor the delimiter needs guessing.
    pub fn read(
        source: &Source,
        constants_among: impl Fn(&[String]) -> Result<Vec<usize>>,
    ) -> Result<Table> {
        let heading = find_heading(source, constants_among)?;
        let mut rows = records(source, heading.delimiter);
        let title = (rows.by_ref().take(heading.row))
            .map(|row| row.1)
            .reduce(Span::to);
        let (names, span) = rows.next().ok_or_else(|| no_columns(source))?;
        let columns = cells(&names);
        let mut rows: Vec<_> = rows.collect();
        if names.len() == 1 && heading.delimiter == b',' {
            // With one column a spreadsheet writes no delimiter, so a comma is a decimal one.
            rows = records(source, b';').skip(heading.row + 1).collect();
        }
        if rows.is_empty() {
            return Err(
                Error::new("the table has no rows under the names of its columns").at(span),
            );
        }
        let row = |(record, span): (StringRecord, Span)| {
            let mut cells = cells(&record);
            let is_too_long = cells.len() > columns.len();
            cells.resize(columns.len(), String::new());
            Row {
                cells,
                span,
                is_too_long,
            }
        };
        let rows: Vec<_> = rows.into_iter().map(row).collect();
        let values = rows
            .iter()
            .flat_map(|row| heading.constants.iter().map(|&at| &*row.cells[at]));
        let mark = DecimalMark::among(values, heading.delimiter);
        Ok(Table {
            columns,
            constants: heading.constants,
            title,
            rows,
            mark,
        })
    }

    /// The values of the constants in this row, as polysol writes numbers.
    pub fn values(&self, row: &Row) -> Result<Vec<String>> {
        if row.is_too_long {
            return Err(Error::new("it has more cells than there are columns")
                .note("a cell that holds the delimiter, as a decimal comma may be, needs quotes"));
        }
        let value = |&column: &usize| {
            let (name, cell) = (&self.columns[column], &row.cells[column]);
            let fault = |cause| Error::new(format!("`{name}` cannot be `{cell}`: {cause}"));
            self.mark.read(cell).map_err(fault)
        };
        self.constants.iter().map(value).collect()
    }
}

/// Without the empty ones at the end, which a spreadsheet pads its rows with.
fn cells(record: &StringRecord) -> Vec<String> {
    let mut cells: Vec<_> = record.iter().map(String::from).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

/// The rows that are not empty, with their places.
fn records(source: &Source, delimiter: u8) -> impl Iterator<Item = (StringRecord, Span)> {
    let skipped = declared_delimiter(source).map_or(0, |_| "sep=,".len());
    let text = &source.text[skipped..];
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All)
        .from_reader(text.as_bytes());
    let rows = std::iter::from_fn(move || {
        let (mut record, start) = (StringRecord::new(), reader.position().byte() as usize);
        // Text in memory, in rows of any length, has no error to give.
        reader.read_record(&mut record).ok().filter(|&more| more)?;
        let raw = &text[start..reader.position().byte() as usize];
        let start = source.offset + skipped + start + (raw.len() - raw.trim_start().len());
        Some((record, Span::new(start, start + raw.trim().len())))
    });
    rows.filter(|(record, _)| record.iter().any(|cell| !cell.is_empty()))
}

/// The delimiter in a first line such as `sep=;`, which Excel heeds.
fn declared_delimiter(source: &Source) -> Option<u8> {
    match source.text.lines().next()?.as_bytes() {
        &[b's', b'e', b'p', b'=', delimiter] => Some(delimiter),
        _ => None,
    }
}

fn find_heading(
    source: &Source,
    constants_among: impl Fn(&[String]) -> Result<Vec<usize>>,
) -> Result<Heading> {
    let delimiters = declared_delimiter(source).map_or(DELIMITERS.to_vec(), |only| vec![only]);
    let (mut best, mut first_error) = (None::<Heading>, None);
    for delimiter in delimiters {
        for (row, (record, _)) in records(source, delimiter).take(MOST_HEADINGS).enumerate() {
            if record.iter().all(|cell| cell.is_empty() || is_number(cell)) && best.is_some() {
                break;
            }
            let most = best.as_ref().map_or(0, |best| best.constants.len());
            match constants_among(&cells(&record)) {
                Ok(constants) if constants.len() > most => {
                    best = Some(Heading {
                        delimiter,
                        row,
                        constants,
                    })
                }
                Ok(_) => {}
                Err(error) if error.kind.ends_only_its_statement() => {
                    first_error = first_error.or(Some(error));
                }
                Err(error) => return Err(error),
            }
        }
    }
    best.ok_or_else(|| first_error.unwrap_or_else(|| no_columns(source)))
}

fn no_columns(source: &Source) -> Error {
    Error::new(format!(
        "no column of {} is named for a constant of the problem",
        source.name
    ))
    .note("the first row names the columns, as in `a,b,label`, with each constant spelled exactly as in the problem")
}
