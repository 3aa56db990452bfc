//! Matrices as text.

use polysol_core::matrix::Matrix;

use super::joined;
use crate::base::big_numbers;
use crate::language::value::IntMatrix;

/// The width of a line that a table is fitted into.
const LINE: usize = 80;

fn rows<T>(matrix: &Matrix<T>) -> impl Iterator<Item = &[T]> {
    (0..matrix.rows()).map(|i| matrix.row(i))
}

fn column_widths(cells: &Matrix<String>) -> Vec<usize> {
    let width = |j| cells.column(j).map(|cell| cell.chars().count()).max();
    (0..cells.columns())
        .map(|j| width(j).unwrap_or(0))
        .collect()
}

/// A line for each entry.
pub(super) fn listing(entries: &Matrix<String>, label: &str) -> String {
    let lines = rows(entries).zip(1..).flat_map(|(row, i): (_, usize)| {
        let line = move |(entry, j): (_, usize)| format!("{label}[{i},{j}]={entry}");
        row.iter().zip(1..).map(line)
    });
    joined(lines, "\n")
}

/// The entries in columns. As in Singular, one that does not fit the line gives way to its name.
pub(super) fn table(entries: &Matrix<String>, label: &str) -> String {
    let (height, width) = (entries.rows(), entries.columns());
    let cells = |longest: usize| {
        let mut cells = entries.map(String::clone);
        for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
            polysol_core::heed();
            let comma = if (i + 1, j + 1) == (height, width) {
                ""
            } else {
                ","
            };
            let cell = &mut cells[(i, j)];
            if cell.chars().count() + comma.len() > longest {
                *cell = format!("{label}[{},{}]", i + 1, j + 1);
            }
            cell.push_str(comma);
        }
        let widths = column_widths(&cells);
        (cells, widths)
    };
    let (cells, widths) = match cells(LINE) {
        (_, widths) if widths.iter().sum::<usize>() > LINE => cells((LINE / width).max(8)),
        fitting => fitting,
    };
    let line = |row: &[String]| {
        let (mut text, mut position) = (String::new(), 0);
        for (cell, &width) in row.iter().zip(&widths) {
            if position + width > LINE {
                text += "\n  ";
                position = 2;
            }
            text += cell;
            text.extend(std::iter::repeat_n(' ', width - cell.chars().count()));
            position += width;
        }
        text
    };
    joined(rows(&cells).map(line), "\n")
}

/// An intmat with commas, and `separator` between its rows.
pub(super) fn integers(matrix: &IntMatrix, separator: &str) -> String {
    match matrix.columns() {
        1 => joined(matrix.entries(), ","),
        _ => joined(rows(matrix).map(|row| joined(row, ",")), separator) + " ",
    }
}

/// An intmat in columns of six characters.
pub(super) fn integer_table(matrix: &IntMatrix) -> String {
    let line = |row: &[_]| joined(row.iter().map(|n| format!(" {n:5}")), "");
    joined(rows(matrix).map(line), "\n")
}

/// A bigintmat, with its columns aligned on the right.
pub(super) fn big_table(matrix: &IntMatrix) -> String {
    let cells = matrix.map(big_numbers::text);
    let widths = column_widths(&cells);
    let padded = |(cell, width): (&String, &usize)| " ".repeat(width - cell.len()) + cell;
    let line = |row: &[String]| joined(row.iter().zip(&widths).map(padded), ",");
    joined(rows(&cells).map(line), ",\n")
}

/// A bigintmat on one line.
pub(super) fn bracketed(matrix: &IntMatrix) -> String {
    let line = |row: &[_]| format!("[ {} ]", joined(row.iter().map(big_numbers::text), ", "));
    format!("[ {} ] ", joined(rows(matrix).map(line), ", "))
}
