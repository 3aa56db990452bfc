//! The parts of a polynomial, and operations on one polynomial at a time.

use std::sync::Arc;

use polysol_core::field::Field;

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::ideals::modules;
use crate::builtins::solving::evaluation::with_numbers;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Poly, PolyRing, Ring, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Polynomials",
    builtins: &[
        Builtin {
            names: &["lead", "IN"],
            summary: "The leading term under the ring's order, or that of each generator.",
            example: "ring r = 0,(x,y),dp;\nlead(3x2y+y2-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Poly { f.ring.poly(leading_term(&f.ring.algebra, f)) }),
                form!(|_, i: Ideal| -> Ideal { i.map(|f| Ok(leading_term(&i.ring.algebra, f)))? }),
                form!(|_, v: Vector| -> Vector { v.ring.vector(modules::lead(&v.ring, v)) }),
                form!(|_, m: Module| -> Module {
                    m.with(
                        m.generators()
                            .iter()
                            .map(|v| modules::lead(&m.ring, v))
                            .collect(),
                    )
                }),
            ]),
        },
        Builtin {
            names: &["leadcoef"],
            summary: "The coefficient of the leading term.",
            example: "ring r = 0,(x,y),dp;\nleadcoef(3x2y+y2-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Number { leading_coefficient(&f.ring, f) }),
                form!(|_, v: Vector| -> Number {
                    leading_coefficient(&v.ring, &v.ring.leading_term(v).unwrap_or_default().1)
                }),
            ]),
        },
        Builtin {
            names: &["leadmonom"],
            summary: "The leading term without its coefficient.",
            example: "ring r = 0,(x,y),dp;\nleadmonom(3x2y+y2-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Poly { f.ring.poly(leading_monomial(&f.ring.algebra, f)) }),
                form!(|_, v: Vector| -> Vector {
                    v.ring
                        .vector(v.ring.monic_vector(&modules::lead(&v.ring, v)))
                }),
            ]),
        },
        Builtin {
            names: &["leadexp"],
            summary: "The exponents of the leading monomial, and for a vector then its position.",
            example: "ring r = 0,(x,y),dp;\nleadexp(3x2y+y2-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> IntVec { leading_exponents(&f.ring, f) }),
                form!(|_, v: Vector| -> IntVec {
                    let (number, term) = v
                        .ring
                        .leading_term(v)
                        .map_or_else(Default::default, |(at, term)| (at as i64 + 1, term));
                    [leading_exponents(&v.ring, &term), vec![number]].concat()
                }),
            ]),
        },
        Builtin {
            names: &["deg"],
            summary: "The largest degree of a term, and -1 for 0. It is weighted by the second argument, or else by \
                      the weights of the ring's order.",
            example: "ring r = 0,(x,y),lp;\ndeg(x+y3);\ndeg(x+y3, intvec(5,1));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Int { degree([&f.inner], &order_weights(&f.ring))? }),
                form!(|_, i: Ideal| -> Int { degree(i.generators(), &order_weights(&i.ring))? }),
                form!(|_, f: Poly, weights: IntVec| -> Int { degree([&f.inner], weights)? }),
                form!(|_, m: Matrix| -> Int { degree(m.entries(), &order_weights(&m.ring))? }),
                form!(|_, m: Matrix, weights: IntVec| -> Int { degree(m.entries(), weights)? }),
            ]),
        },
        Builtin {
            names: &["subst"],
            summary: "Puts a polynomial in place of a variable or a parameter. Further pairs are substituted one after another. With algebraic numbers for all the variables, the result may be such a number.",
            example: "ring r = 0,(x,y),dp;\nsubst(x2+y, x, y+1);\nsubst(x2+y, x, 2, y, 1/2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, a: Coordinate, pairs: Rest| -> Coordinate {
                    substitute(call, &Poly::zero(), pairs)?;
                    Value::Coordinate(a.clone())
                }),
                form!(|call, f: Poly, pairs: Rest| -> Poly { substituted(call, f, pairs)? }),
                form!(|call, i: Ideal, pairs: Rest| -> Ideal {
                    i.map(|f| substitute(call, f, pairs))?
                }),
                form!(|call, m: Any, pairs: Rest| -> Any {
                    m.map_polys(&call.ring()?, &mut |f| substitute(call, f, pairs))?
                }),
            ]),
        },
    ],
};

fn leading_coefficient(ring: &Arc<Ring>, f: &Poly) -> Value {
    ring.number(
        f.leading_coefficient()
            .cloned()
            .unwrap_or_else(|| ring.field().zero()),
    )
}

fn leading_exponents(ring: &Ring, f: &Poly) -> Vec<i64> {
    match f.leading_monomial() {
        Some(monomial) => monomial.exponents().iter().map(|&e| i64::from(e)).collect(),
        None => vec![0; ring.names().len()],
    }
}

/// The index of the parameter that `x` is.
pub(crate) fn parameter(ring: &Ring, x: &Poly) -> Option<usize> {
    let number = ring.constant_of(x)?;
    ring.parameters
        .iter()
        .position(|parameter| parameter.1 == number)
}

/// `f` with the ring's parameter number `index` replaced, also in denominators.
fn with_parameter(call: &Call, ring: &Ring, f: &Poly, index: usize, value: Poly) -> Result<Poly> {
    let count = ring.names().len();
    let mut images: Vec<_> = (0..count + ring.parameters.len())
        .map(|at| Some(ring.letter(at)))
        .collect();
    images[count + index] = Some(value);
    Ok(ring
        .algebra
        .map_with_parameters(&ring.algebra, f, &images, call.context())?)
}

fn leading_term(ring: &PolyRing, f: &Poly) -> Poly {
    ring.sum_of_terms(f.terms().first().cloned())
}

pub(crate) fn leading_monomial(ring: &PolyRing, f: &Poly) -> Poly {
    ring.sum_of_terms(
        f.leading_monomial()
            .map(|monomial| (monomial.clone(), ring.field().one())),
    )
}

/// The index of the variable that an argument must be.
pub(crate) fn variable(ring: &Ring, x: &Poly) -> Result<usize> {
    let error = || {
        Error::new(format!(
            "expected a variable of the ring, not `{}`",
            crate::language::text::poly(ring, x)
        ))
    };
    ring.index_of_variable(x).ok_or_else(error)
}

pub(crate) fn order_weights(ring: &Ring) -> Vec<i64> {
    ring.algebra
        .order()
        .weights()
        .iter()
        .map(|&weight| i64::from(weight))
        .collect()
}

pub(crate) fn degree<'a>(
    polys: impl IntoIterator<Item = &'a Poly>,
    weights: &[i64],
) -> Result<i64> {
    let largest = polys
        .into_iter()
        .filter_map(|f| f.degree_under(weights))
        .max();
    largest
        .unwrap_or(-1)
        .try_into()
        .map_err(|_| Value::int_overflow())
}

fn substitute(call: &Call, f: &Poly, pairs: &[Value]) -> Result<Poly> {
    substituted(call, f, pairs)?.into_poly(&call.ring()?)
}

/// Algebraic numbers go in last and all at once, since no ring holds what lies between.
fn substituted(call: &Call, f: &Poly, pairs: &[Value]) -> Result<Value> {
    let (pairs @ [_, ..], []) = pairs.as_chunks() else {
        bail!("`subst` needs pairs of a variable and its value, as in `subst(f, x, 1)`");
    };
    let ring = call.ring()?;
    let (mut result, mut numbers) = (f.clone(), Vec::new());
    for [x, value] in pairs {
        let x = x.clone().into_poly(&ring)?;
        if let Value::Coordinate(_) = value {
            numbers.push((variable(&ring, &x)?, value.clone()));
            continue;
        }
        let value = value.clone().into_poly(&ring)?;
        if numbers
            .iter()
            .any(|&(v, _)| x.degree_in(v) > 0 || value.degree_in(v) > 0)
        {
            bail!("a variable that has got an algebraic number cannot come up in a later pair");
        }
        let with = |f: &Poly| match parameter(&ring, &x) {
            Some(index) => with_parameter(call, &ring, f, index, value.clone()),
            None => Ok(ring
                .algebra
                .substitute(f, variable(&ring, &x)?, &value, call.context())?),
        };
        result = ring.map_terms(&result, with)?;
    }
    match numbers.is_empty() {
        true => Ok(ring.poly(result)),
        false => with_numbers(&ring, &result, &numbers, call.context()),
    }
}
