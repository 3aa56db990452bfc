//! Choosing, making and sorting terms.

use super::parts::{degree, order_weights};
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::operators::compare_vectors;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, Poly, Ring, Value, Vector, check_length};
use polysol_core::field::{AnyField, Field};
use polysol_core::poly::{Monomial, Term};
use std::rc::Rc;

pub(crate) const TOPIC: Topic = Topic {
    title: "Terms",
    builtins: &[
        Builtin {
            names: &["jet"],
            summary: "The terms up to a degree, which an intvec may weight. A non-zero number before the degree divides them.",
            example: "ring r = 0,(x,y),dp;\njet((1+x+y)^5, 1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Any, most: Int| -> Any { jet(call, f, *most, None)? }),
                form!(|call, f: Any, unit: Number, most: Int| -> Any {
                    let (ring, inverse) = (&unit.ring, unit.ring.field().inverse(unit)?);
                    jet(call, f, *most, None)?
                        .map_polys(ring, &mut |f| Ok(ring.algebra.scale(f, &inverse)))?
                }),
                form!(|call, f: Any, most: Int, weights: IntVec| -> Any {
                    jet(call, f, *most, Some(weights))?
                }),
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
                monomials_of_degree(&call.ring()?, *degree)?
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

fn occurring(ring: &Ring, polys: &[Poly]) -> Vec<usize> {
    let occurs = |&v: &usize| polys.iter().any(|f| f.degree_in(v) > 0);
    (0..ring.names().len()).filter(occurs).collect()
}

pub(crate) fn jet(call: &Call, value: &Value, most: i64, weights: Option<&[i64]>) -> Result<Value> {
    let ring = call.ring()?;
    let weights = weights
        .unwrap_or_default()
        .iter()
        .chain(std::iter::repeat(&1));
    let is_kept = |term: &&Term<AnyField>| {
        let products = term.0.exponents().iter().zip(weights.clone());
        products
            .map(|(&e, &w)| i128::from(e) * i128::from(w))
            .sum::<i128>()
            <= i128::from(most)
    };
    value.map_polys(&ring, &mut |f| {
        Ok(ring
            .algebra
            .sum_of_terms(f.terms().iter().filter(is_kept).cloned()))
    })
}

/// The coefficients stand in for those of one polynomial, to find its scale.
fn clear_denominators(ring: &Rc<Ring>, vector: &Vector) -> Result<Value> {
    if ring.characteristic() != 0 && ring.parameters.is_empty() {
        return Ok(ring.vector(vector.clone()));
    }
    let (terms, mut stand_in) = (ring.free_module(0).terms(vector), Vec::new());
    for (term, exponent) in terms.iter().rev().zip(0u32..) {
        stand_in.push((
            Monomial::new(vec![exponent; ring.names().len()])?,
            term.2.clone(),
        ));
    }
    let scaled = ring.algebra.normalize(&ring.algebra.sum_of_terms(stand_in));
    let factor = match scaled.leading_coefficient().zip(terms.first()) {
        Some((new, old)) => ring.field().div(new, old.2)?,
        None => ring.field().one(),
    };
    Ok(ring.vector(Vector::new(
        vector
            .entries()
            .iter()
            .map(|f| ring.algebra.scale(f, &factor))
            .collect(),
    )))
}

fn monomial(ring: &Rc<Ring>, entries: &[i64]) -> Result<Value> {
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

/// In Singular's order: the variables as they are declared, and higher degrees by rising exponents.
fn monomials_of_degree(ring: &Rc<Ring>, degree: i64) -> Result<Ideal> {
    let (count, degree) = (
        ring.names().len(),
        u32::try_from(degree.max(0)).unwrap_or(u32::MAX),
    );
    let mut total = 1usize;
    for k in 1..count {
        total = total.saturating_mul(degree as usize + k) / k;
        check_length(total.saturating_mul(count.div_ceil(8)))?;
    }
    let (mut exponents, mut monomials) = (vec![0; count], Vec::new());
    exponents[0] = degree;
    loop {
        monomials.push(ring.algebra.term(
            Monomial::new(exponents.iter().copied())?,
            ring.field().one(),
        ));

        let last = std::mem::take(&mut exponents[count - 1]);
        let Some(at) = exponents.iter().rposition(|&e| e > 0) else {
            break;
        };
        exponents[at] -= 1;
        exponents[at + 1] = last + 1;
    }
    if degree > 1 {
        monomials.reverse();
    }
    let mut ideal = ring.ideal(monomials);
    ideal.is_standard = ring.quotient.is_none();
    Ok(ideal)
}
