//! Derivatives, and polynomials as differential operators.

use super::parts::variable;
use crate::base::error::Result;
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, Module, Poly, PolyMatrix, Ring, Value, check_length};
use polysol_core::field::Field;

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
                form!(|call, i: Ideal, j: Ideal| -> Matrix { act(call, i, j, true)? }),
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
                act(call, i, j, false)?
            })]),
        },
    ],
};

fn derivative(call: &Call, ring: &Ring, f: &Poly, x: &Poly) -> Result<Poly> {
    let (field, algebra) = (ring.field(), &ring.algebra);
    let Some(index) = parameter(ring, x).filter(|_| field.minimal_polynomial().is_none()) else {
        return Ok(algebra.derivative(f, variable(ring, x)?));
    };
    let letters = field.parameter_ring();
    let images: Vec<_> = ring
        .parameters
        .iter()
        .map(|p| Some(algebra.constant(p.1.clone())))
        .collect();
    let number = |g: &Poly| -> Result<_> {
        let image = algebra.map_with_parameters(&letters, g, &images, call.context())?;
        Ok(ring.constant_of(&image).unwrap_or_else(|| field.zero()))
    };
    let mut terms = Vec::new();
    for (monomial, c) in f.terms() {
        let [top, bottom] = field.fraction(c)?;
        let [rise, fall] = [&top, &bottom].map(|g| number(&letters.derivative(g, index)));
        let slope = field.div(&field.sub(&rise?, &field.mul(c, &fall?)), &number(&bottom)?)?;
        terms.push((monomial.clone(), slope));
    }
    Ok(algebra.sum_of_terms(terms))
}

/// The matrix of each operator applied to each polynomial, by differentiation or by contraction.
fn act(call: &Call, operators: &Ideal, polys: &Ideal, differentiates: bool) -> Result<Value> {
    let (ring, field) = (&polys.ring, polys.ring.field());
    let mut entries = Vec::new();
    for (operator, f) in operators
        .generators()
        .iter()
        .flat_map(|o| polys.generators().iter().map(move |f| (o, f)))
    {
        let mut terms = Vec::new();
        for (lower, a) in operator.terms() {
            for (monomial, b) in f.terms().iter().filter(|term| lower.divides(&term.0)) {
                let mut c = field.mul(a, b);
                let pairs = monomial.exponents().iter().zip(lower.exponents());
                for factor in pairs
                    .flat_map(|(&e, &by)| e - by + 1..=e)
                    .take_while(|_| differentiates)
                {
                    call.context().check()?;
                    c = field.mul(&c, &field.integer(factor.into()));
                }
                terms.push((monomial.without(lower), c));
            }
        }
        entries.push(ring.algebra.sum_of_terms(terms));
        check_length(entries.len())?;
    }
    Ok(ring.matrix(PolyMatrix::new(
        operators.generators().len(),
        polys.generators().len(),
        entries,
    )?))
}
