//! Choosing, making and sorting terms.

use super::parts::{degree, order_weights, variable};
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::builtins::singular::degrees::homogeneity_weights;
use crate::builtins::singular::sequences;
use crate::language::interp::dispatch::Call;
use crate::language::interp::operators::compare_vectors;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, InRing, Module, Poly, Ring, Value, Vector};
use polysol_core::field::Field;
use polysol_core::poly::Monomial;
use std::sync::Arc;

pub(crate) const TOPIC: Topic = Topic {
    title: "Terms",
    builtins: &[
        Builtin {
            names: &["jet"],
            summary: "The terms up to a degree, which an intvec may weight. A non-zero number before the degree divides them.",
            example: "ring r = 0,(x,y),dp;\njet((1+x+y)^5, 1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Any, most: Int| -> Any { jet(call, f, *most, &[])? }),
                form!(|call, f: Any, unit: Number, most: Int| -> Any {
                    let (ring, inverse) = (&unit.ring, unit.ring.field().inverse(unit)?);
                    jet(call, f, *most, &[])?
                        .map_polys(ring, &mut |f| Ok(ring.algebra.scale(f, &inverse)))?
                }),
                form!(|call, f: Any, most: Int, weights: IntVec| -> Any {
                    jet(call, f, *most, weights)?
                }),
            ]),
        },
        Builtin {
            names: &["homog"],
            summary: "1 if the polynomial or all generators are homogeneous, under any weights given, and else 0. With a variable of weight 1, each \
                      made homogeneous by its powers; for the projective closure, start from a basis under `dp`. The weights are \
                      otherwise those of `deg`, but as in Singular they are 1 if the order starts with `lp`.",
            example: "ring r = 0,(x,y,h),dp;\nhomog(x+y2);\nhomog(ideal(x+y2, x3-1), h);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, i: Ideal| -> Int { is_homogeneous(i, &homogeneity_weights(&i.ring)) }),
                form!(|_, f: Poly, by: Poly| -> Poly { homogenize(&Value::Poly(f.clone()), by)? }),
                form!(|_, i: Ideal, by: Poly| -> Ideal {
                    homogenize(&Value::Ideal(i.clone()), by)?
                }),
                form!(|_, i: Ideal, weights: IntVec| -> Int { is_homogeneous(i, weights) }),
                form!(|_, m: Module| -> Int {
                    (m.ambient()).are_homogeneous(m.generators(), &homogeneity_weights(&m.ring))?
                }),
                form!(|_, m: Any, by: Poly| -> Any { homogenize(m, by)? }),
            ]),
        },
        Builtin {
            names: &["ord"],
            summary: "The degree of the leading monomial, and -1 for 0.",
            example: "ring r = 0,(x,y),lp;\nord(x+y3);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, v: Vector| -> Int {
                degree(
                    [&v.ring.leading_term(v).unwrap_or_default().1],
                    &order_weights(&v.ring),
                )?
            })]),
        },
        Builtin {
            names: &["cleardenom"],
            summary: "The multiple without denominators and content, whose leading coefficient is positive; over Z/p, the polynomial itself.",
            example: "ring r = 0,(x,y),dp;\ncleardenom(2/3x-4y);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly| -> Poly {
                    clear_denominators(&f.ring, &Vector::single(0, f.inner.clone()))?
                        .index(&[Value::Int(1)])?
                }),
                form!(|_, v: Vector| -> Vector { clear_denominators(&v.ring, v)? }),
            ]),
        },
        Builtin {
            names: &["monomial"],
            summary: "The monomial with these exponents. One entry more gives its position in a vector.",
            example: "ring r = 0,(x,y),dp;\nmonomial(intvec(2,3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, exponents: IntVec| -> Poly {
                monomial(&call.ring()?, exponents)?
            })]),
        },
        Builtin {
            names: &["maxideal"],
            summary: "The monomials of one degree.",
            example: "ring r = 0,(x,y),dp;\nmaxideal(2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, degree: Int| -> Ideal {
                sequences::monomials_of_degree(&call.ring()?, *degree)?
            })]),
        },
        Builtin {
            names: &["variables"],
            summary: "The variables that occur.",
            example: "ring r = 0,(x,y,z),dp;\nvariables(ideal(x2, z+1));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, m: Matrix| -> Ideal {
                m.ring.ideal(
                    occurring(&m.ring, m.entries())
                        .into_iter()
                        .map(|v| m.ring.algebra.variable(v)),
                )
            })]),
        },
        Builtin {
            names: &["univariate"],
            summary: "The number of the only variable that occurs; -1 if there is none, and 0 if there are several.",
            example: "ring r = 0,(x,y),dp;\nunivariate(y2+1), univariate(xy);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, f: Poly| -> Int {
                match occurring(&f.ring, std::slice::from_ref(f))[..] {
                    [] => -1,
                    [only] => only as i64 + 1,
                    _ => 0,
                }
            })]),
        },
        Builtin {
            names: &["sortvec"],
            summary: "The numbers of the non-zero generators by increasing leading term, and then a 0 for each zero.",
            example: "ring r = 0,(x,y),dp;\nsortvec(ideal(x2, 1, y));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, m: Module| -> IntVec {
                let mut numbered: Vec<_> = m
                    .generators()
                    .iter()
                    .zip(1i64..)
                    .filter(|pair| !pair.0.is_zero())
                    .collect();
                numbered.sort_by(|a, b| compare_vectors(&m.ring, a.0, b.0));
                let numbers = numbered
                    .into_iter()
                    .map(|pair| pair.1)
                    .chain(std::iter::repeat(0));
                numbers.take(m.generators().len()).collect::<Vec<_>>()
            })]),
        },
    ],
};

fn is_homogeneous(ideal: &Ideal, weights: &[i64]) -> bool {
    ideal.nonzero().all(|f| f.is_homogeneous_under(weights))
}

/// Raises all terms of each generator or column to the degree of its highest.
fn homogenize(value: &Value, by: &InRing<Poly>) -> Result<Value> {
    let (ring, module) = (&by.ring, Module::assemble(vec![value.clone()], &by.ring)?);
    let (by, weights) = (variable(ring, by)?, homogeneity_weights(ring));
    let raise = |column: &Vector| {
        let entries = ring
            .algebra
            .homogenize_together(column.entries(), by, &weights)?;
        Ok(Vector::new(entries))
    };
    let columns = module.generators().iter().map(raise);
    (module.with(columns.collect::<Result<_>>()?)).into_kind(value.type_of())
}

fn occurring(ring: &Ring, polys: &[Poly]) -> Vec<usize> {
    let occurs = |&v: &usize| polys.iter().any(|f| f.degree_in(v) > 0);
    (0..ring.names().len()).filter(occurs).collect()
}

/// A variable beyond the end of the weights has weight 1.
pub(crate) fn jet(call: &Call, value: &Value, most: i64, weights: &[i64]) -> Result<Value> {
    let (ring, mut weights) = (call.ring()?, weights.to_vec());
    weights.resize(ring.names().len(), 1);
    value.map_polys(&ring, &mut |f| Ok(ring.algebra.jet(f, most, &weights)))
}

fn clear_denominators(ring: &Arc<Ring>, vector: &Vector) -> Result<Value> {
    if ring.characteristic() != 0 && ring.parameters.is_empty() {
        return Ok(ring.vector(vector.clone()));
    }
    Ok(ring.vector(ring.free_module(0).normalize(vector)))
}

fn monomial(ring: &Arc<Ring>, entries: &[i64]) -> Result<Value> {
    let count = ring.names().len();
    if entries.len() > count + 1 || entries.iter().any(|&e| e < 0) {
        bail!("expected at most {count} exponents and a position, none of them negative");
    }
    let exponent = |v| {
        entries
            .get(v)
            .map_or(0, |&e: &i64| e.try_into().unwrap_or(u32::MAX))
    };
    let f = ring
        .algebra
        .term(Monomial::new((0..count).map(exponent))?, ring.field().one());
    Ok(match entries.get(count) {
        None | Some(0) => ring.poly(f),
        Some(&number) => ring.vector(Vector::single(
            crate::builtins::ideals::modules::position(number)?,
            f,
        )),
    })
}
