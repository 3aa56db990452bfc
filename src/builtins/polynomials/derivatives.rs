//! Derivatives, and polynomials as differential operators.

use super::parts::variable;
use crate::base::error::Result;
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{
    Ideal, Module, Poly, PolyMatrix, PolyRing, Ring, Value, check_length,
};
use polysol_core::Context;

use super::parts::parameter;
pub(crate) const TOPIC: Topic = Topic {
    title: "Derivatives",
    builtins: &[
        Builtin {
            names: &["diff"],
            summary: "The partial derivative by a variable or a parameter. For two ideals, the matrix of each generator \
                      of the first applied as a differential operator to each of the second.",
            example: "ring r = 0,(x,y),dp;\ndiff(x3y+x, x);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Poly, x: Poly| -> Poly {
                    f.ring.poly(derivative(call, &f.ring, f, x)?)
                }),
                form!(|call, i: Ideal, x: Poly| -> Ideal {
                    i.map(|f| derivative(call, &i.ring, f, x))?
                }),
                form!(|call, m: Any, x: Poly| -> Any {
                    m.map_polys(&x.ring, &mut |f| derivative(call, &x.ring, f, x))?
                }),
                form!(|call, i: Ideal, j: Ideal| -> Matrix {
                    act(call, i, j, PolyRing::differentiate)?
                }),
            ]),
        },
        Builtin {
            names: &["jacob"],
            summary: "The partial derivatives: an ideal for a polynomial, and for an ideal a matrix with a row for \
                      each generator. For a module, the derivatives of its transpose stand side by side.",
            example: "ring r = 0,(x,y),dp;\nprint(jacob(ideal(x2y, x+y3)));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Ideal {
                    f.ring
                        .ideal((0..f.ring.names().len()).map(|v| f.ring.algebra.derivative(f, v)))
                }),
                form!(|_, i: Ideal| -> Matrix {
                    let (ring, generators) = (&i.ring.algebra, i.generators());
                    let entry = |row: usize, v| ring.derivative(&generators[row], v);
                    i.ring.matrix(PolyMatrix::from_fn(
                        generators.len(),
                        ring.variable_count(),
                        entry,
                    )?)
                }),
                form!(|_, m: Module| -> Module {
                    let (ring, generators, rank) = (&m.ring.algebra, m.generators(), m.rank());
                    let entry =
                        |row: usize, j| ring.derivative(&generators[row].entry(j % rank), j / rank);
                    Module::of_columns(
                        &m.ring,
                        &PolyMatrix::from_fn(
                            generators.len(),
                            rank * ring.variable_count(),
                            entry,
                        )?,
                    )
                }),
            ]),
        },
        Builtin {
            names: &["contract"],
            summary: "Like `diff` on two ideals, without the factors that derivatives bring: a monomial lowers the exponents.",
            example: "ring r = 0,(x,y),dp;\ncontract(x, x3+xy+y);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, i: Ideal, j: Ideal| -> Matrix {
                act(call, i, j, PolyRing::contract)?
            })]),
        },
    ],
};

fn derivative(call: &Call, ring: &Ring, f: &Poly, x: &Poly) -> Result<Poly> {
    Ok(match parameter(ring, x) {
        Some(index) => (ring.algebra).derivative_by_parameter(f, index, call.context())?,
        None => ring.algebra.derivative(f, variable(ring, x)?),
    })
}

type Action = fn(&PolyRing, &Poly, &Poly, &Context) -> polysol_core::Result<Poly>;

/// The matrix of each operator applied to each polynomial.
fn act(call: &Call, operators: &Ideal, polys: &Ideal, action: Action) -> Result<Value> {
    let (ring, operators, polys) = (&polys.ring, operators.generators(), polys.generators());
    check_length(operators.len().saturating_mul(polys.len()))?;
    let mut entries = Vec::new();
    for operator in operators {
        for f in polys {
            entries.push(action(&ring.algebra, operator, f, call.context())?);
        }
    }
    Ok(ring.matrix(PolyMatrix::new(operators.len(), polys.len(), entries)?))
}
