//! Matrices: making them, and their determinants, minors and ranks.

use num_bigint::BigInt;
use polysol_core::field::{AnyField, Field};
use polysol_core::poly::MonomialOrder;

use super::parts::variable;
use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::singular::methods;
use crate::builtins::singular::minors::minors;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{
    InRing, IntMatrix, List, Module, PolyMatrix, PolyRing, Type, Value, extent,
};

pub(crate) const TOPIC: Topic = Topic {
    title: "Matrices",
    builtins: &[
        Builtin {
            names: &["matrix"],
            summary: "An ideal as a row, or a module as its columns. With numbers of rows and columns, an ideal \
                      fills the rows one after another, and a matrix is cut or padded with zeros.",
            example: "ring r = 0,(x,y),dp;\nprint(matrix(ideal(x, y, 1), 2, 2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, m: Matrix| -> Matrix { Value::Matrix(m.clone()) }),
                form!(|_, i: Ideal, rows: Int, columns: Int| -> Matrix {
                    let entries = i.generators().iter().cloned();
                    i.ring
                        .matrix(PolyMatrix::new(extent(*rows)?, extent(*columns)?, entries)?)
                }),
                form!(|_, m: Matrix, rows: Int, columns: Int| -> Matrix {
                    m.ring.matrix(m.resized(extent(*rows)?, extent(*columns)?)?)
                }),
            ]),
        },
        Builtin {
            names: &["intmat"],
            summary: "An intvec as a column, or its entries in the given numbers of rows and columns.",
            example: "intmat(1..6, 2, 3);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|_, m: BigIntMat| -> IntMat {
                    Value::integer_matrix(Type::IntMat, IntMatrix::clone(m))?
                }),
                form!(|_, m: BigIntMat, rows: Int, columns: Int| -> IntMat {
                    reshape(Type::IntMat, m, *rows, *columns)?
                }),
            ]),
        },
        Builtin {
            names: &["bigintmat"],
            summary: "Like `intmat`, for entries of any size.",
            example: "bigintmat(1..4, 2, 2) * bigint(10)^20;",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|_, m: BigIntMat| -> BigIntMat { Value::BigIntMat(m.clone()) }),
                form!(|_, m: BigIntMat, rows: Int, columns: Int| -> BigIntMat {
                    reshape(Type::BigIntMat, m, *rows, *columns)?
                }),
            ]),
        },
        Builtin {
            names: &["transpose"],
            summary: "The matrix whose rows are the columns.",
            example: "transpose(intmat(1..6, 2, 3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, m: IntMat| -> IntMat {
                    Value::integer_matrix(Type::IntMat, m.transpose())?
                }),
                form!(|_, m: BigIntMat| -> BigIntMat {
                    Value::integer_matrix(Type::BigIntMat, m.transpose())?
                }),
                form!(|_, m: Matrix| -> Matrix { m.ring.matrix(m.transpose()) }),
                form!(|_, m: Module| -> Module {
                    Module::of_columns(&m.ring, &m.to_matrix()?.transpose())
                }),
            ]),
        },
        Builtin {
            names: &["det"],
            summary: "The determinant of a square matrix. Singular's second argument, the name of a method, is accepted and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x, 1, y, x;\ndet(m);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, m: IntMat| -> Int { Value::integer(integer_determinant(call, m)?) }),
                form!(|call, m: BigIntMat| -> BigInt { integer_determinant(call, m)? }),
                form!(|call, m: Matrix| -> Poly { determinant(call, m)? }),
                form!(|call, m: Matrix, method: String| -> Poly {
                    methods::expect_method(method, &["Bareiss", "SBareiss", "Mu", "Factory"])?;
                    determinant(call, m)?
                }),
            ]),
        },
        Builtin {
            names: &["trace"],
            summary: "The sum of the diagonal.",
            example: "trace(intmat(1..4, 2, 2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, m: BigIntMat| -> Int {
                    Value::integer((0..m.rows().min(m.columns())).map(|i| &m[(i, i)]).sum())
                }),
                form!(|_, m: Matrix| -> Poly { m.ring.poly(m.trace(&m.ring.algebra)) }),
            ]),
        },
        Builtin {
            names: &["rank"],
            summary: "The rank of a matrix over the field of rational functions. Singular's choice of a method, 0 or 1, is \
                      accepted and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x, y, x2, xy;\nrank(m);",
            in_quotient: InQuotient::Itself(
                "it gives the largest size of a minor that is not zero modulo the relations",
            ),
            definition: Function(&[
                form!(|call, m: Matrix| -> Int { rank(call, m)? }),
                form!(|call, m: Matrix, method: Int| -> Int {
                    methods::expect_choice(*method, 1)?;
                    rank(call, m)?
                }),
            ]),
        },
        Builtin {
            names: &["minor"],
            summary: "The minors of one size, with any zeros last or left out. An ideal that is a standard basis reduces them. A number k keeps the \
                      first k non-zero ones, and -k the first k. Singular's settings for its methods are accepted, and change only the sequence and signs.",
            example: "ring r = 0,(x,y,z),dp;\nmatrix m[2][3] = x, y, z, 1, 2, 3;\nminor(m, 2);",
            in_quotient: InQuotient::Itself("it reduces the minors by the relations"),
            definition: Function(&[form!(|call,
                                          m: Matrix,
                                          size: Int,
                                          settings: Rest|
             -> Ideal {
                minors(call, m, *size, settings)?
            })]),
        },
        Builtin {
            names: &["wedge"],
            summary: "An exterior power of a matrix: its minors of one size, with alternating signs.",
            example: "ring r = 0,(x,y,z),dp;\nmatrix m[2][3] = x, y, z, 1, 2, 3;\nprint(wedge(m, 2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, m: Matrix, size: Int| -> Matrix {
                let ring = &m.ring.algebra;
                let minors = m.minors(extent(*size)?, ring, call.context())?;
                let signed = |i: usize, j: usize| {
                    if (i + j) % 2 == 1 {
                        ring.neg(&minors[(i, j)])
                    } else {
                        minors[(i, j)].clone()
                    }
                };
                m.ring.matrix(PolyMatrix::from_fn(
                    minors.rows(),
                    minors.columns(),
                    signed,
                )?)
            })]),
        },
        Builtin {
            names: &["bareiss"],
            summary: "A lower triangular form of the columns by elimination without fractions, and where each of its rows came from.",
            example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x, y, 1, x;\nprint(bareiss(m)[1]);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, m: Matrix| -> List {
                let (echelon, order) = m.transpose().bareiss(&m.ring.algebra, call.context())?;
                let columns = Module::of_columns(&m.ring, &echelon.transpose());
                let order: Vec<_> = order.into_iter().map(|row| row as i64 + 1).collect();
                List::new(vec![
                    columns.with(columns.nonzero().cloned().collect()).into(),
                    order.into(),
                ])?
            })]),
        },
        Builtin {
            names: &["charpoly"],
            summary: "The characteristic polynomial det(x - A), where x is the last variable or the one given.",
            example: "ring r = 0,(x,t),dp;\nmatrix m[2][2] = 1, 2, 3, x;\ncharpoly(m);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, m: Matrix| -> Poly {
                    characteristic(call, m, m.ring.names().len() - 1)?
                }),
                form!(|call, m: Matrix, x: Poly| -> Poly {
                    characteristic(call, m, variable(&m.ring, x)?)?
                }),
                form!(|call, m: Matrix, name: String| -> Poly {
                    let Some(x) = m.ring.variable_index(Symbol::new(name)) else {
                        bail!("`{name}` is not a variable of the ring");
                    };
                    characteristic(call, m, x)?
                }),
            ]),
        },
        Builtin {
            names: &["sylvester"],
            summary: "The Sylvester matrix of two polynomials in a variable. Its determinant is their resultant.",
            example: "ring r = 0,(x,y),dp;\nprint(sylvester(x2+y, xy-1, x));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, f: Poly, g: Poly, x: Poly| -> Matrix {
                let rows = f.ring.algebra.sylvester(f, g, variable(&f.ring, x)?)?;
                f.ring.matrix(PolyMatrix::from_rows(&rows)?)
            })]),
        },
    ],
};

fn reshape(kind: Type, matrix: &IntMatrix, rows: i64, columns: i64) -> Result<Value> {
    let entries = matrix.entries().iter().cloned();
    Value::integer_matrix(
        kind,
        IntMatrix::new(extent(rows)?, extent(columns)?, entries)?,
    )
}

fn determinant(call: &Call, m: &InRing<PolyMatrix>) -> Result<Value> {
    Ok(m.ring.poly(m.determinant(&m.ring.algebra, call.context())?))
}

fn rank(call: &Call, m: &InRing<PolyMatrix>) -> Result<usize> {
    Ok(match &m.ring.quotient {
        Some(quotient) => quotient.rank(m, call.context())?,
        None => m.rank(&m.ring.algebra, call.context())?,
    })
}

fn characteristic(call: &Call, m: &InRing<PolyMatrix>, x: usize) -> Result<Value> {
    Ok(m.ring
        .poly(m.characteristic_polynomial(x, &m.ring.algebra, call.context())?))
}

fn integer_determinant(call: &Call, matrix: &IntMatrix) -> Result<BigInt> {
    let field = AnyField::rationals();
    let ring = PolyRing::new(field.clone(), vec!["x".into()], MonomialOrder::lex(1))?;
    let constants = matrix.map(|n| ring.constant(field.big_integer(n)));
    let determinant = constants
        .determinant(&ring, call.context())
        .map_err(Error::from)?;
    let value = determinant
        .leading_coefficient()
        .and_then(|c| field.to_rational(c));
    Ok(value.unwrap_or_default().to_integer())
}
