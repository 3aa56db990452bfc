//! Matrices of polynomials and of integers. An intmat is a bigintmat whose entries fit an int.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use polysol_core::matrix::Matrix;

use super::{InRing, Poly, Ring, Type, Value};
use crate::base::error::{Error, Result, bail};

pub(crate) type PolyMatrix = Matrix<Poly>;
pub(crate) type IntMatrix = Matrix<BigInt>;

impl Ring {
    pub fn matrix(self: &Arc<Ring>, inner: PolyMatrix) -> Value {
        Value::Matrix(Arc::new(InRing {
            ring: self.clone(),
            inner,
        }))
    }
}

/// A number of rows or columns.
pub(crate) fn extent(count: i64) -> Result<usize> {
    usize::try_from(count)
        .map_err(|_| Error::new(format!("a matrix cannot have {count} rows or columns")))
}

/// The place of the entry `[row, column]`.
pub(super) fn place<T>(matrix: &Matrix<T>, row: i64, column: i64) -> Result<(usize, usize)> {
    let (rows, columns) = (matrix.rows(), matrix.columns());
    if !(1..=rows as i64).contains(&row) || !(1..=columns as i64).contains(&column) {
        bail!("index [{row},{column}] is out of range: this is a {rows} x {columns} matrix");
    }
    Ok((row as usize - 1, column as usize - 1))
}

impl Value {
    /// An intmat or a bigintmat.
    pub fn integer_matrix(kind: Type, matrix: IntMatrix) -> Result<Value> {
        if kind == Type::BigIntMat {
            return Ok(Value::BigIntMat(Arc::new(matrix)));
        }
        match matrix.entries().iter().all(|n| n.to_i64().is_some()) {
            true => Ok(Value::IntMat(Arc::new(matrix))),
            false => Err(Value::int_overflow()),
        }
    }

    /// The numbers of rows and columns of any kind of matrix.
    pub fn shape(&self) -> Option<(usize, usize)> {
        match self {
            Value::Matrix(m) => Some((m.rows(), m.columns())),
            Value::IntMat(m) | Value::BigIntMat(m) => Some((m.rows(), m.columns())),
            _ => None,
        }
    }

    /// What a matrix of this kind and shape holds after `= values`. One matrix brings its own
    /// shape, and anything else fills the rows one after another.
    pub fn fill(
        kind: Type,
        (rows, columns): (usize, usize),
        mut values: Vec<Value>,
        ring: Option<&Arc<Ring>>,
    ) -> Result<Value> {
        let keeps_shape = |value: &Value| match value {
            Value::IntVec(_) | Value::Module(_) => kind == Type::Matrix,
            _ => value.shape().is_some(),
        };
        if let [only] = &mut values[..]
            && keeps_shape(only)
        {
            return match std::mem::take(only) {
                Value::BigIntMat(m) if kind == Type::IntMat => {
                    Value::integer_matrix(kind, Arc::unwrap_or_clone(m))
                }
                only => only.convert(kind, ring),
            };
        }
        if kind == Type::Matrix {
            let ring = ring.ok_or_else(Ring::missing)?;
            let entries = Value::polys(values, ring)?;
            return Ok(ring.matrix(Matrix::new(rows, columns, entries)?));
        }
        let mut entries = Vec::with_capacity(values.len());
        for value in values {
            match value {
                Value::IntVec(more) => entries.extend(more.iter().map(|&n| BigInt::from(n))),
                Value::IntMat(m) | Value::BigIntMat(m) => entries.extend_from_slice(m.entries()),
                value => entries.push(value.narrow_to_integer(Type::Int)?),
            }
            super::check_length(entries.len())?;
        }
        Value::integer_matrix(kind, Matrix::new(rows, columns, entries)?)
    }
}
