//! The parts of a polynomial, and operations on one polynomial at a time.

use polysol_core::field::Field;

use super::Definition::Function;
use super::{Builtin, Call, Topic};
use crate::error::{Error, Result, bail};
use crate::value::{Poly, PolyRing, Ring, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "Polynomials",
    builtins: &[
        Builtin {
            names: &["lead"],
            summary: "The leading term under the ring's order, or that of each generator.",
            example: "ring r = 0,(x,y),dp;\nlead(3x2y+y2-1);",
            definition: Function(&[
                form!(|_, f: Poly| -> Poly { f.ring.poly(leading_term(&f.ring.algebra, f)) }),
                form!(|_, i: Ideal| -> Ideal { i.map(|f| Ok(leading_term(&i.ring.algebra, f)))? }),
            ]),
        },
        Builtin {
            names: &["leadcoef"],
            summary: "The coefficient of the leading term.",
            example: "ring r = 0,(x,y),dp;\nleadcoef(3x2y+y2-1);",
            definition: Function(&[form!(|_, f: Poly| -> Number {
                f.ring.number(
                    f.leading_coefficient()
                        .cloned()
                        .unwrap_or_else(|| f.ring.field().zero()),
                )
            })]),
        },
        Builtin {
            names: &["leadmonom"],
            summary: "The leading term without its coefficient.",
            example: "ring r = 0,(x,y),dp;\nleadmonom(3x2y+y2-1);",
            definition: Function(&[form!(|_, f: Poly| -> Poly {
                f.ring.poly(leading_monomial(&f.ring.algebra, f))
            })]),
        },
        Builtin {
            names: &["leadexp"],
            summary: "The exponents of the leading monomial.",
            example: "ring r = 0,(x,y),dp;\nleadexp(3x2y+y2-1);",
            definition: Function(&[form!(|_, f: Poly| -> IntVec {
                match f.leading_monomial() {
                    Some(monomial) => monomial.exponents().iter().map(|&e| i64::from(e)).collect(),
                    None => vec![0i64; f.ring.names().len()],
                }
            })]),
        },
        Builtin {
            names: &["deg"],
            summary: "The largest degree of a term, and -1 for 0. It is weighted by the second argument, or else by \
                      the weights of the ring's order.",
            example: "ring r = 0,(x,y),lp;\ndeg(x+y3);\ndeg(x+y3, intvec(5,1));",
            definition: Function(&[
                form!(|_, f: Poly| -> Int { degree([&f.inner], &order_weights(&f.ring))? }),
                form!(|_, i: Ideal| -> Int { degree(i.generators(), &order_weights(&i.ring))? }),
                form!(|_, f: Poly, weights: IntVec| -> Int { degree([&f.inner], weights)? }),
            ]),
        },
        Builtin {
            names: &["subst"],
            summary: "Puts a polynomial in place of a variable. Further pairs are substituted one after another.",
            example: "ring r = 0,(x,y),dp;\nsubst(x2+y, x, y+1);\nsubst(x2+y, x, 2, y, 1/2);",
            definition: Function(&[
                form!(|call, f: Poly, pairs: Rest| -> Poly {
                    f.ring.poly(substitute(call, f, pairs)?)
                }),
                form!(|call, i: Ideal, pairs: Rest| -> Ideal {
                    i.map(|f| substitute(call, f, pairs))?
                }),
                form!(|call, m: Matrix, pairs: Rest| -> Matrix {
                    m.ring.matrix(m.try_map(|f| substitute(call, f, pairs))?)
                }),
            ]),
        },
        Builtin {
            names: &["diff"],
            summary: "The partial derivative by a variable.",
            example: "ring r = 0,(x,y),dp;\ndiff(x3y+x, x);",
            definition: Function(&[
                form!(|_, f: Poly, x: Poly| -> Poly {
                    f.ring
                        .poly(f.ring.algebra.derivative(f, variable(&f.ring, x)?))
                }),
                form!(|_, i: Ideal, x: Poly| -> Ideal {
                    i.map(|f| Ok(i.ring.algebra.derivative(f, variable(&i.ring, x)?)))?
                }),
            ]),
        },
    ],
};

fn leading_term(ring: &PolyRing, f: &Poly) -> Poly {
    ring.sum_of_terms(f.terms().first().cloned())
}

pub(super) fn leading_monomial(ring: &PolyRing, f: &Poly) -> Poly {
    ring.sum_of_terms(
        f.leading_monomial()
            .map(|monomial| (monomial.clone(), ring.field().one())),
    )
}

/// The index of the variable that an argument must be.
pub(super) fn variable(ring: &Ring, x: &Poly) -> Result<usize> {
    let error = || {
        Error::new(format!(
            "expected a variable of the ring, not `{}`",
            crate::render::poly(ring, x)
        ))
    };
    ring.index_of_variable(x).ok_or_else(error)
}

fn order_weights(ring: &Ring) -> Vec<i64> {
    ring.algebra
        .order()
        .weights()
        .iter()
        .map(|&weight| i64::from(weight))
        .collect()
}

fn degree<'a>(polys: impl IntoIterator<Item = &'a Poly>, weights: &[i64]) -> Result<i64> {
    let weigh = |exponents: &[u32]| -> i128 {
        exponents
            .iter()
            .zip(weights)
            .map(|(&e, &w)| i128::from(e) * i128::from(w))
            .sum()
    };
    let largest = polys
        .into_iter()
        .flat_map(Poly::terms)
        .map(|term| weigh(term.0.exponents()))
        .max();
    largest
        .unwrap_or(-1)
        .try_into()
        .map_err(|_| Value::int_overflow())
}

fn substitute(call: &Call, f: &Poly, pairs: &[Value]) -> Result<Poly> {
    let (pairs @ [_, ..], []) = pairs.as_chunks() else {
        bail!("`subst` needs pairs of a variable and its value, as in `subst(f, x, 1)`");
    };
    let ring = call.ring()?;
    let mut result = f.clone();
    for [x, value] in pairs {
        let x = variable(&ring, &x.clone().into_poly(&ring)?)?;
        result = ring.algebra.substitute(
            &result,
            x,
            &value.clone().into_poly(&ring)?,
            call.context(),
        )?;
    }
    Ok(result)
}
