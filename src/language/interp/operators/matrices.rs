//! Operators on matrices. In a sum, a scalar stands for its multiple of the identity.

use num_bigint::BigInt;
use num_traits::Zero;

use polysol_core::integers::divide;

use super::Call;
use super::Rule::{self, Binary, Difference};
use super::integers::{check_bits, nonzero};
use crate::base::big_numbers;
use crate::base::error::{Result, bail};
use crate::language::syntax::ast::Op::{Add, Div, Divide, Mod, Multiply, Power, Subtract};
use crate::language::value::{InRing, IntMatrix, Poly, PolyMatrix, PolyRing, Type, Value};

/// The rules that an intmat and a bigintmat share, after those given.
macro_rules! integer_rules {
    ($kind:ident, $($first:expr),*) => {
        &[
            $($first,)*
            Binary(&[Add], form!(|_, m: $kind, n: BigInt| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(&m.diagonal_like(n), |a, b| a + b)?)?
            })),
            Binary(&[Add], form!(|_, n: BigInt, m: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(&m.diagonal_like(n), |a, b| a + b)?)?
            })),
            Binary(&[Subtract], form!(|_, m: $kind, n: BigInt| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(&m.diagonal_like(n), |a, b| a - b)?)?
            })),
            Binary(&[Subtract], form!(|_, n: BigInt, m: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(&m.diagonal_like(n), |a, b| b - a)?)?
            })),
            Binary(&[Multiply], form!(|_, m: $kind, n: BigInt| -> $kind {
                Value::integer_matrix(Type::$kind, m.map(|a| big_numbers::product(a, n)))?
            })),
            Binary(&[Multiply], form!(|_, n: BigInt, m: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, m.map(|a| big_numbers::product(a, n)))?
            })),
            Binary(&[Divide, Div], form!(|_, m: $kind, n: BigInt| -> $kind {
                let n = nonzero(&**n)?;
                Value::integer_matrix(Type::$kind, m.try_map(|a| divide(a, n).map(|parts| parts.0))?)?
            })),
            Binary(&[Mod], form!(|_, m: $kind, n: BigInt| -> $kind {
                let n = nonzero(&**n)?;
                Value::integer_matrix(Type::$kind, m.try_map(|a| divide(a, n).map(|parts| parts.1))?)?
            })),
            Binary(&[Add], form!(|_, m: $kind, n: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(n, |a, b| a + b)?)?
            })),
            Binary(&[Subtract], form!(|_, m: $kind, n: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, m.zip_with(n, |a, b| a - b)?)?
            })),
            Binary(&[Multiply], form!(|call, m: $kind, n: $kind| -> $kind {
                Value::integer_matrix(Type::$kind, integer_product(call, m, n)?)?
            })),
            Difference(form!(|_, m: $kind, n: Int| -> Int {
                m.entries().iter().any(|a| *a != BigInt::from(*n))
            })),
            Difference(form!(|_, m: $kind, n: $kind| -> Int { m != n })),
        ]
    };
}

pub(super) const INTMAT_RULES: &[Rule] = integer_rules!(
    IntMat,
    Binary(
        &[Multiply],
        form!(|call, m: IntMat, v: IntVec| -> IntVec {
            let column = IntMatrix::new(v.len(), 1, v.iter().map(|&n| n.into()))?;
            match v[..] {
                [n] => Value::integer_matrix(Type::IntMat, m.map(|a| a * n))?,
                _ => {
                    let product =
                        Value::integer_matrix(Type::IntMat, integer_product(call, m, &column)?)?;
                    Value::assemble(Type::IntVec, vec![product], None)?
                }
            }
        }),
    )
);

pub(super) const BIGINTMAT_RULES: &[Rule] = integer_rules!(BigIntMat,);

pub(super) const RULES: &[Rule] = &[
    Binary(
        &[Add],
        form!(|_, m: Matrix, f: Poly| -> Matrix {
            combine(m, &m.diagonal_like(f), PolyRing::add)?
        }),
    ),
    Binary(
        &[Add],
        form!(|_, f: Poly, m: Matrix| -> Matrix {
            combine(m, &m.diagonal_like(f), PolyRing::add)?
        }),
    ),
    Binary(
        &[Add],
        form!(|_, m: Matrix, n: Matrix| -> Matrix { combine(m, n, PolyRing::add)? }),
    ),
    Binary(
        &[Subtract],
        form!(|_, m: Matrix, f: Poly| -> Matrix {
            combine(m, &m.diagonal_like(f), PolyRing::sub)?
        }),
    ),
    Binary(
        &[Subtract],
        form!(|_, f: Poly, m: Matrix| -> Matrix {
            combine(m, &m.diagonal_like(f), |ring, a, b| ring.sub(b, a))?
        }),
    ),
    Binary(
        &[Subtract],
        form!(|_, m: Matrix, n: Matrix| -> Matrix { combine(m, n, PolyRing::sub)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, m: Matrix, f: Poly| -> Matrix { scale(call, m, f)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, f: Poly, m: Matrix| -> Matrix { scale(call, m, f)? }),
    ),
    Binary(
        &[Multiply],
        form!(|call, m: Matrix, n: Matrix| -> Matrix {
            m.ring.matrix(m.mul(n, &m.ring.algebra, call.context())?)
        }),
    ),
    Binary(
        &[Divide],
        form!(|call, m: Matrix, f: Poly| -> Matrix {
            m.ring
                .matrix(m.try_map(|g| super::algebra::quotient(call, &m.ring, g, f))?)
        }),
    ),
    Binary(
        &[Power],
        form!(|call, m: Matrix, n: Int| -> Matrix {
            let Ok(exponent) = u64::try_from(*n) else {
                bail!("the exponent of a matrix must not be negative");
            };
            m.ring
                .matrix(m.pow(exponent, &m.ring.algebra, call.context())?)
        }),
    ),
    Difference(form!(|_, m: Matrix, n: Matrix| -> Int {
        m.inner != n.inner
    })),
];

fn combine(
    left: &InRing<PolyMatrix>,
    right: &PolyMatrix,
    operation: fn(&PolyRing, &Poly, &Poly) -> Poly,
) -> Result<Value> {
    let ring = &left.ring;
    Ok(ring.matrix(left.zip_with(right, |f, g| operation(&ring.algebra, f, g))?))
}

fn scale(call: &Call, matrix: &InRing<PolyMatrix>, factor: &Poly) -> Result<Value> {
    let ring = &matrix.ring;
    Ok(ring.matrix(matrix.try_map(|f| ring.algebra.mul(f, factor, call.context()))?))
}

fn integer_product(call: &Call, left: &IntMatrix, right: &IntMatrix) -> Result<IntMatrix> {
    let bits = |m: &IntMatrix| m.entries().iter().map(BigInt::bits).max().unwrap_or(0);
    check_bits(bits(left) + bits(right))?;
    Ok(left.product(right, |row, column| {
        call.context().check()?;
        Ok(row.iter().zip(column).fold(BigInt::zero(), |sum, (a, b)| {
            sum + big_numbers::product(a, b)
        }))
    })?)
}
