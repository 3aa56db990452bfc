//! Calculating with the coordinates of solutions, and with other algebraic numbers.

use std::sync::Arc;

use num_rational::BigRational;
use polysol_core::Context;
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::field::Field;
use polysol_core::poly::Monomial;
use polysol_core::solve::{Coordinate, Options, Point};

use super::evaluation::evaluate;
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::operators::principal_power;
use crate::language::interp::table::Definition::{Command, Function};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::text;
use crate::language::value::algebraic::{exact_value, only_digits};
use crate::language::value::{InRing, List, Ring, Type, Value};
use crate::output::json;

pub(crate) const TOPIC: Topic = Topic {
    title: "Algebraic numbers",
    builtins: &[
        Builtin {
            names: &["sqrt"],
            summary: "The principal square root of a number, exactly. `a^(1/n)` gives the other principal roots.",
            example: "sqrt(2);\nsqrt(2) * sqrt(3) == sqrt(6);\nsqrt(-4);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, a: Any| -> Any {
                principal_power(call, a, &BigRational::new(1.into(), 2.into()).into())?
            })]),
        },
        Builtin {
            names: &["abs"],
            summary: "The absolute value of a real or complex number, exactly.",
            example: "abs(1 - sqrt(2));\nabs(3 + sqrt(-16));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, a: Any| -> Any {
                mapped(call, a, AlgebraicNumber::abs)?
            })]),
        },
        Builtin {
            names: &["conjugate"],
            summary: "The complex conjugate of a number.",
            example: "conjugate(1 + sqrt(-2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, a: Any| -> Any {
                mapped(call, a, |a, _| Ok(a.conjugate()))?
            })]),
        },
        Builtin {
            names: &["evaluate"],
            summary: "The exact value of a polynomial at a point, or a list of those of an ideal's generators. \
                      The point is a solution, whose coordinates are matched by name, or a list with a number for each variable.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(x^2 = 2, y = 1);\nevaluate(x^3*y, S[2]);\nevaluate(x+y, list(1, sqrt(2)));",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &[
                    "evaluate(poly, point) -> def",
                    "evaluate(ideal, point) -> list",
                ],
                run: evaluate,
            },
        },
        Builtin {
            names: &["approx"],
            summary: "A number as a string with this many significant digits (10 by default), correctly rounded. \
                      A point or solutions are given back with so many digits, without being solved again.",
            example: "approx(sqrt(2), 30);\nring r = 0,(x,y),dp;\napprox(solve(x^2 = 2, y = 1), 4);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, a: Any| -> Any {
                    approximate(a, Options::default().digits, call.context())?
                }),
                form!(|call, a: Any, digits: Int| -> Any {
                    approximate(a, usize::try_from(*digits).unwrap_or(0), call.context())?
                }),
            ]),
        },
        Builtin {
            names: &["minimalPolynomial"],
            summary: "The minimal polynomial of an algebraic number over Q, with coprime integer coefficients, in the given variable or else the first.",
            example: "ring r = 0,x,dp;\nminimalPolynomial(sqrt(2) + sqrt(3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, a: Any| -> Poly {
                    minimal_polynomial(a, &call.ring()?, 0, call.context())?
                }),
                form!(|call, a: Any, x: Poly| -> Poly {
                    let Some(variable) = x.ring.index_of_variable(x) else {
                        bail!("the second argument must be a variable of the ring");
                    };
                    minimal_polynomial(a, &x.ring, variable, call.context())?
                }),
            ]),
        },
        Builtin {
            names: &["json"],
            summary: "A value as JSON, in a string. Solutions are written as by `polysol solve --json`.",
            example: "ring r = 0,(x,y),dp;\njson(solve(x^2 = 2, y = 1)[2]);\njson(list(1, \"two\", x3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, value: Any| -> String {
                json::value(value, call.context())?.to_string()
            })]),
        },
    ],
};

/// A function of a complex number. The result has the type of the argument, if it can.
pub(crate) fn mapped(
    call: &Call,
    a: &Value,
    function: fn(&AlgebraicNumber, &Context) -> polysol_core::Result<AlgebraicNumber>,
) -> Result<Value> {
    let context = call.context();
    let image = function(&a.to_algebraic(context)?, context)?;
    let image = Value::algebraic(image, std::slice::from_ref(a), context)?;
    match a.type_of() {
        Type::Int | Type::BigInt => Ok(Value::integer(image.narrow_to_integer(Type::BigInt)?)),
        Type::Number | Type::Poly => Value::assemble(Type::Number, vec![image], a.ring()),
        _ => Ok(image),
    }
}

fn approximate(value: &Value, digits: usize, context: &Context) -> Result<Value> {
    let refine = |coordinate: &mut Coordinate| -> Result<()> {
        let exact = exact_value(coordinate, context)?.ok_or_else(only_digits)?;
        *coordinate = coordinate
            .clone()
            .with_value(exact)
            .with_digits(digits, context)?;
        Ok(())
    };
    let refine_point = |point: &mut Point| point.coordinates.iter_mut().try_for_each(refine);
    let require_complex = |ring: &Ring| match ring.characteristic() {
        0 => Ok(()),
        _ => bail!("the points over a finite field have no digits"),
    };
    Ok(match value {
        Value::Solutions(found) => {
            require_complex(&found.ring)?;
            let mut found = InRing::clone(found);
            found.inner.points.iter_mut().try_for_each(refine_point)?;
            found.inner.generator.iter_mut().try_for_each(refine)?;
            Value::Solutions(Arc::new(found))
        }
        Value::Point(point) => {
            require_complex(&point.ring)?;
            let mut point = InRing::clone(point);
            refine_point(&mut point.inner)?;
            Value::Point(Arc::new(point))
        }
        Value::List(list) => {
            let items = list.iter().map(|item| approximate(item, digits, context));
            List::new(items.collect::<Result<_>>()?)?.into()
        }
        _ => {
            let [re, im] = value.to_algebraic(context)?.decimal(digits, context)?;
            text::solutions::complex(&re, &im).into()
        }
    })
}

fn minimal_polynomial(
    a: &Value,
    ring: &Arc<Ring>,
    variable: usize,
    context: &Context,
) -> Result<Value> {
    if ring.characteristic() != 0 {
        bail!("a minimal polynomial over Q needs a ring of characteristic 0");
    }
    let mut terms = Vec::new();
    for (c, power) in a
        .to_algebraic(context)?
        .minimal_polynomial(context)?
        .iter()
        .zip(0..)
    {
        let exponents = (0..ring.names().len()).map(|v| if v == variable { power } else { 0 });
        terms.push((Monomial::new(exponents)?, ring.field().big_integer(c)));
    }
    Ok(ring.poly(ring.algebra.sum_of_terms(terms)))
}
