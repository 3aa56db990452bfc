//! Dense matrices, and the algebra of those whose entries are polynomials.
//!
//! ```
//! use polysol_core::{Context, field::AnyField, matrix::Matrix, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let matrix = Matrix::new(2, 2, ring.parse_list("x, y, -y, x")?)?;
//! assert_eq!(ring.display(&matrix.determinant(&ring, context)?), "x^2+y^2");
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod arithmetic;
mod determinant;
mod echelon;
mod lu;
#[cfg(test)]
mod tests;

use std::ops::{Index, IndexMut};

pub use lu::Lu;

use crate::runtime::supervision::reserve_for;
use crate::{Error, Result};

/// The most entries that a matrix may have.
const MOST_ENTRIES: usize = 10_000_000;

/// A rectangle of entries, indexed by `(row, column)` from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
    rows: usize,
    columns: usize,
    entries: Vec<T>,
}

impl<T: Clone + Default> Matrix<T> {
    /// Fills the rows one after another. Missing entries are zero, and surplus ones are left out.
    pub fn new(rows: usize, columns: usize, entries: impl IntoIterator<Item = T>) -> Result<Self> {
        if rows.max(1).saturating_mul(columns.max(1)) > MOST_ENTRIES {
            return Err(Error::Limit(format!(
                "a {rows} x {columns} matrix is too large: the limit is {MOST_ENTRIES} entries"
            )));
        }
        reserve_for::<T>(rows * columns);
        let padded = entries
            .into_iter()
            .chain(std::iter::repeat_with(T::default));
        Ok(Self {
            rows,
            columns,
            entries: padded.take(rows * columns).collect(),
        })
    }

    /// The matrix with `entry(row, column)` in each place.
    pub fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> T) -> Result<Self> {
        let row = |i| std::iter::repeat(i).zip(0..columns);
        Self::new(
            rows,
            columns,
            (0..rows).flat_map(row).map(|(i, j)| entry(i, j)),
        )
    }

    /// The matrix with these rows, padded to the longest.
    pub fn from_rows(rows: &[Vec<T>]) -> Result<Self> {
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        Self::from_fn(rows.len(), columns, |i, j| {
            rows[i].get(j).cloned().unwrap_or_default()
        })
    }

    /// The same entries in the same places of a matrix of another size.
    pub fn resized(&self, rows: usize, columns: usize) -> Result<Self> {
        Self::from_fn(rows, columns, |i, j| {
            match i < self.rows && j < self.columns {
                true => self[(i, j)].clone(),
                false => T::default(),
            }
        })
    }

    /// The columns as rows.
    #[must_use]
    pub fn transpose(&self) -> Self {
        reserve_for::<T>(self.entries.len());
        let entries = (0..self.columns).flat_map(|j| self.column(j).cloned());
        Self {
            rows: self.columns,
            columns: self.rows,
            entries: entries.collect(),
        }
    }

    fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Result<Self> {
        Self::from_fn(rows.len(), columns.len(), |i, j| {
            self[(rows[i], columns[j])].clone()
        })
    }

    /// The product with `other`, where `dot` multiplies a row by a column.
    pub fn product(
        &self,
        other: &Self,
        mut dot: impl FnMut(&[T], &[T]) -> Result<T>,
    ) -> Result<Self> {
        if self.columns != other.rows {
            return Err(self.misfit(other, "multiplied"));
        }
        let (mut product, other) = (Self::new(self.rows, other.columns, [])?, other.transpose());
        for (at, entry) in product.entries.iter_mut().enumerate() {
            crate::heed();
            *entry = dot(self.row(at / other.rows), other.row(at % other.rows))?;
        }
        Ok(product)
    }

    /// Combines the entries in equal places of two matrices of one size.
    pub fn zip_with(&self, other: &Self, combine: impl Fn(&T, &T) -> T) -> Result<Self> {
        if (self.rows, self.columns) != (other.rows, other.columns) {
            return Err(self.misfit(other, "added or subtracted"));
        }
        Self::from_fn(self.rows, self.columns, |i, j| {
            combine(&self[(i, j)], &other[(i, j)])
        })
    }

    /// A matrix of this one's size with `value` on the diagonal and zeros elsewhere.
    #[must_use]
    pub fn diagonal_like(&self, value: &T) -> Self {
        let mut diagonal = self.map(|_| T::default());
        for i in 0..self.rows.min(self.columns) {
            diagonal[(i, i)] = value.clone();
        }
        diagonal
    }
}

impl<T> Matrix<T> {
    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// All entries, row by row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    /// The entries of a row.
    pub fn row(&self, index: usize) -> &[T] {
        &self.entries[index * self.columns..][..self.columns]
    }

    /// The entries of a column.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &T> {
        (0..self.rows).map(move |i| &self[(i, index)])
    }

    /// The image of each entry in its place.
    pub fn map<U>(&self, image: impl FnMut(&T) -> U) -> Matrix<U> {
        reserve_for::<U>(self.entries.len());
        Matrix {
            rows: self.rows,
            columns: self.columns,
            entries: self
                .entries
                .iter()
                .inspect(|_| crate::heed())
                .map(image)
                .collect(),
        }
    }

    /// Like [`Self::map`], up to the first failure.
    pub fn try_map<U, E>(
        &self,
        image: impl FnMut(&T) -> std::result::Result<U, E>,
    ) -> std::result::Result<Matrix<U>, E> {
        let entries: std::result::Result<_, E> = self
            .entries
            .iter()
            .inspect(|_| crate::heed())
            .map(image)
            .collect();
        Ok(Matrix {
            rows: self.rows,
            columns: self.columns,
            entries: entries?,
        })
    }

    fn swap_rows(&mut self, a: usize, b: usize) {
        for j in 0..self.columns {
            self.entries
                .swap(a * self.columns + j, b * self.columns + j);
        }
    }

    fn swap_columns(&mut self, a: usize, b: usize) {
        for i in 0..self.rows {
            self.entries
                .swap(i * self.columns + a, i * self.columns + b);
        }
    }

    /// The number of rows, if the columns are as many.
    fn side(&self) -> Result<usize> {
        if self.rows != self.columns {
            return Err(Error::Invalid(format!(
                "the matrix must be square, and this one is {} x {}",
                self.rows, self.columns
            )));
        }
        Ok(self.rows)
    }

    fn misfit(&self, other: &Self, operation: &str) -> Error {
        Error::Invalid(format!(
            "a {} x {} matrix and a {} x {} matrix cannot be {operation}",
            self.rows, self.columns, other.rows, other.columns
        ))
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.row(row)[column]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut T {
        &mut self.entries[row * self.columns..][..self.columns][column]
    }
}
