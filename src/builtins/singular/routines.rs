//! Algorithms of the core under the names, and with the choices, of Singular's routines.

use std::cmp::Reverse;

use num_rational::BigRational;
use num_traits::Signed;
use polysol_core::field::{Field, Number};

use super::factors::factorize;
use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::variable_offset;
use crate::language::interp::dispatch::{Call, usage};
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, InRing, List, Poly, PolyMatrix, Ring, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Routines of Singular's",
    builtins: &[
        Builtin {
            names: &["ludecomp"],
            summary: "For a constant matrix `A`, a list of a permutation `P`, a lower triangular `L` and a row echelon form \
                      `U` with `P*A == L*U`. Each pivot is the first small integer, if there is one.",
            example: "ring r = 0,x,dp;\nprint(ludecomp(matrix(intmat(1..4, 2, 2)))[3]);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, m: Matrix| -> List {
                let is_small = |q: BigRational| q.is_integer() && q.numer().bits() < 64;
                let is_long = |_, c: &_| !m.ring.field().to_rational(c).is_some_and(is_small);
                List::new(eliminate(call, m, is_long)?[..3].to_vec())?
            })]),
        },
        Builtin {
            names: &["gaussred"],
            summary: "The list of `ludecomp`, and then the rank. Rows are exchanged only where a pivot would be zero.",
            example: "ring r = 0,x,dp;\nprint(gaussred(matrix(intmat(1..4, 2, 2)))[3]);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, m: Matrix| -> List {
                eliminate(call, m, |depth, c| {
                    (depth > 0, Reverse(magnitude(&m.ring, c)))
                })?
            })]),
        },
        Builtin {
            names: &["gaussred_pivot"],
            summary: "Like `gaussred`, with the pivot of largest absolute value in each column.",
            example: "ring r = 0,x,dp;\nprint(gaussred_pivot(matrix(intmat(1..4, 2, 2)))[3]);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, m: Matrix| -> List {
                eliminate(call, m, |_, c| Reverse(magnitude(&m.ring, c)))?
            })]),
        },
        Builtin {
            names: &["factmodd"],
            summary: "Hensel's lemma for `h` in K[x,y], monic in y: a list of two factors modulo `x^(d+1)`. Two coprime \
                      factors of `h(0,y)` may follow, and then the numbers of x and y, which are 1 and 2 by default.",
            example: "ring r = 0,(x,y),dp;\nfactmodd(y2-1-x, 2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, h: Poly, d: Int, more: Rest| -> List {
                series_factors(call, h, *d, more)?
            })]),
        },
        Builtin {
            names: &["sqfrNorm"],
            summary: "Trager's norm of a square-free polynomial `f` in one variable over Q(a): a list of a square-free \
                      multiple of the norm of `f(x - s*a)`, that polynomial, and the least `s` that serves.",
            example: "ring r = (0,a),x,lp;\nminpoly = a2-2;\nsqfrNorm(x2-3);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly| -> List {
                let (s, shifted, norm) = f.ring.algebra.squarefree_norm(f, call.context())?;
                let norm = f
                    .ring
                    .algebra
                    .scale(&norm, &resultant_scale(&f.ring, &shifted)?);
                List::new(vec![f.ring.poly(norm), f.ring.poly(shifted), s.into()])?
            })]),
        },
        Builtin {
            names: &["matmult"],
            summary: "The transpose of `multmatrix`, on the standard monomials in the sequence of an ideal such as `qbase` \
                      gives. That comes second, and the ideal of the equations third.",
            example: "ring r = 0,x,dp;\nideal I = std(x2-2);\nprint(matmult(x, qbase(I), I));",
            in_quotient: InQuotient::Itself("it adds the relations to the equations"),
            definition: Function(&[form!(|call,
                                          f: Poly,
                                          monomials: Ideal,
                                          i: Ideal|
             -> Matrix {
                let i = i.with_relations();
                on_monomials(
                    call,
                    &i,
                    monomials,
                    &i.multiplication_matrix(f, call.context())?,
                )?
            })]),
        },
        Builtin {
            names: &["matbil"],
            summary: "The matrix of Hermite's form, which takes `u` and `v` to the trace of multiplication by `h*u*v`. The \
                      arguments after `h` are those of `matmult`.",
            example: "ring r = 0,x,dp;\nideal I = std(x2-2);\nprint(matbil(1, qbase(I), I));",
            in_quotient: InQuotient::Itself("it adds the relations to the equations"),
            definition: Function(&[form!(|call,
                                          h: Poly,
                                          monomials: Ideal,
                                          i: Ideal|
             -> Matrix {
                let i = i.with_relations();
                on_monomials(call, &i, monomials, &i.trace_form(h, call.context())?)?
            })]),
        },
    ],
};

/// The absolute value of a rational number or a least residue.
fn magnitude(ring: &Ring, c: &Number) -> Option<BigRational> {
    ring.field().to_rational(c).map(|q| q.abs())
}

fn eliminate<K: Ord>(
    call: &Call,
    m: &InRing<PolyMatrix>,
    pivot_key: impl Fn(usize, &Number) -> K,
) -> Result<List> {
    let lu = m.lu(&m.ring.algebra, pivot_key, call.context())?;
    let parts = [lu.permutation, lu.lower, lu.upper].map(|part| m.ring.matrix(part));
    List::new([&parts[..], &[lu.rank.into()]].concat())
}

fn series_factors(call: &Call, h: &InRing<Poly>, degree: i64, more: &[Value]) -> Result<List> {
    let (ring, context) = (&h.ring, call.context());
    let (starts, numbers) = match more {
        [starts @ .., Value::Int(x), Value::Int(y)] => (starts, [*x, *y]),
        starts => (starts, [1, 2]),
    };
    let [x, y] = numbers.map(|number| variable_offset(ring, number));
    let (x, y) = (x?, y?);
    let starts = match starts {
        [] => {
            let inner = ring.algebra.substitute(h, x, &Poly::zero(), context)?;
            let found = factorize(
                call,
                &InRing {
                    ring: ring.clone(),
                    inner,
                },
            )?;
            let [(f, m), (g, n)] = &found.factors[..] else {
                bail!("h(0,y) must have exactly two distinct factors");
            };
            let power = |f, n| ring.algebra.pow(&ring.algebra.monic(f), n, context);
            vec![power(f, *m)?, power(g, *n)?]
        }
        [f, g] => vec![f.clone().into_poly(ring)?, g.clone().into_poly(ring)?],
        _ => return Err(usage("factmodd(h, d, f0, g0, int, int)")),
    };
    let degree = u32::try_from(degree).map_err(|_| Error::new("this degree is out of range"))?;
    let factors = (ring.algebra).hensel_lift(h, &starts, [x, y], degree, context)?;
    List::new(factors.into_iter().map(|f| ring.poly(f)).collect())
}

/// Singular's norm of `f` is its resultant with the minimal polynomial as that was given, which is
/// this multiple of the product of the conjugates.
fn resultant_scale(ring: &Ring, f: &Poly) -> Result<Number> {
    let (field, mut degree) = (ring.field(), 0);
    for (_, c) in f.terms() {
        degree = degree.max(field.fraction(c)?[0].degree().unwrap_or(0));
    }
    let minimal = ring.minpoly.clone().or_else(|| field.minimal_polynomial());
    let Some((lead, c)) = minimal.as_ref().and_then(|m| m.terms().first()) else {
        return Ok(field.one());
    };
    let c = field.parameter_ring().field().to_rational(c);
    let c = c.map_or_else(|| Ok(field.one()), |q| field.rational(&q))?;
    let signed = if lead.degree() % 2 == 1 {
        field.neg(&c)
    } else {
        c
    };
    Ok(field.pow(&signed, degree))
}

/// The transpose of a table on the standard monomials in increasing order, with those in the
/// sequence of `monomials` instead.
fn on_monomials(
    call: &Call,
    ideal: &Ideal,
    monomials: &Ideal,
    table: &[Vec<Number>],
) -> Result<Value> {
    let ring = &ideal.ring;
    if table.is_empty() {
        return Ok(ring.matrix(PolyMatrix::new(1, 1, [])?));
    }
    let standard = ideal.standard_monomials(None, call.context())?;
    let place = |f: &Poly| match f.terms() {
        [(monomial, c)] if ring.field().is_one(c) => {
            (standard.binary_search_by(|own| ring.algebra.order().compare(own, monomial))).ok()
        }
        _ => None,
    };
    let places = Vec::from_iter(monomials.generators().iter().map(place));
    let mut sorted = places.clone();
    sorted.sort_unstable();
    if !sorted.into_iter().eq((0..standard.len()).map(Some)) {
        bail!("the second argument must list the standard monomials, as `qbase` does");
    }
    let places = Vec::from_iter(places.into_iter().flatten());
    let entry = |i: usize, j: usize| ring.algebra.constant(table[places[j]][places[i]].clone());
    Ok(ring.matrix(PolyMatrix::from_fn(places.len(), places.len(), entry)?))
}
