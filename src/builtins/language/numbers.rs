//! Integers, residues, random numbers and the parts of complex numbers.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::field::Field;
use polysol_core::integers::{chinese_remainder, farey, prime_at_most, prime_factors};
use polysol_core::poly::Monomial;
use rand::Rng;
use rustc_hash::FxHashMap;

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::solving::numbers::mapped;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{
    InRing, IntMatrix, List, Module, Poly, Ring, Type, Value, Vector, extent,
};

pub(crate) const TOPIC: Topic = Topic {
    title: "Numbers",
    builtins: &[
        Builtin {
            names: &["prime"],
            summary: "The largest prime up to a number, and 2 if there is none.",
            example: "prime(32010);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, n: Int| -> Int {
                u64::try_from(*n).ok().and_then(prime_at_most).unwrap_or(2) as i64
            })]),
        },
        Builtin {
            names: &["primefactors"],
            summary: "A list of the prime factors up to any bound, their exponents, and the cofactor that is left.",
            example: "primefactors(360);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call, n: Any| -> List { factors(call, n, None)? }),
                form!(|call, n: Any, bound: Int| -> List {
                    let Ok(bound) = u64::try_from(*bound) else {
                        bail!("the bound must not be negative, and 0 stands for none");
                    };
                    factors(call, n, Some(bound).filter(|&bound| bound > 0))?
                }),
            ]),
        },
        Builtin {
            names: &["chinrem"],
            summary: "Chinese remaindering: the least integer, or the polynomials with the least coefficients, that \
                      have the given residues. Residues and moduli come as lists or intvecs.",
            example: "chinrem(intvec(2,3), intvec(7,11));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, residues: Any, moduli: Any| -> Any {
                let moduli: Result<Vec<_>> = moduli
                    .items()
                    .iter()
                    .map(|m| m.narrow_to_integer(Type::BigInt))
                    .collect();
                combine(call, &residues.items(), &moduli?)?
            })]),
        },
        Builtin {
            names: &["farey"],
            summary: "The fraction of small numerator and denominator that has this residue, or the same for each \
                      coefficient. A residue without one stays as it is.",
            example: "ring r = 0,x,dp;\nfarey(34x+50, 101);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, residue: Any, modulus: BigInt| -> Any {
                fractions(&call.ring()?, residue, modulus)?
            })]),
        },
        Builtin {
            names: &["random"],
            summary: "A random integer between two bounds, or an intmat whose entries lie between a bound and its \
                      negative. Each run draws the same numbers, unless `--seed` differs.",
            example: "random(1, 6);\nrandom(9, 2, 3);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call, least: Int, most: Int| -> Int { draw(call, *least, *most)? }),
                form!(|call, bound: Int, rows: Int, columns: Int| -> IntMat {
                    let (zeros, most) = (
                        IntMatrix::new(extent(*rows)?, extent(*columns)?, [])?,
                        bound.saturating_abs(),
                    );
                    Value::integer_matrix(
                        Type::IntMat,
                        zeros.try_map(|_| draw(call, -most, most).map(BigInt::from))?,
                    )?
                }),
            ]),
        },
        Builtin {
            names: &["repart"],
            summary: "The real part of an algebraic number, or of a number of a complex ring; any other number itself.",
            example: "ring r = (complex,10,i),x,dp;\nrepart((1+2*i)^2);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call, c: Coordinate| -> Any {
                    mapped(call, &Value::Coordinate(c.clone()), AlgebraicNumber::re)?
                }),
                form!(|_, c: Number| -> Number { part(c, 0)? }),
            ]),
        },
        Builtin {
            names: &["impart"],
            summary: "The imaginary part of an algebraic number, or of a number of a complex ring, and 0 for any other.",
            example: "ring r = (complex,10,i),x,dp;\nimpart((1+2*i)^2);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call, c: Coordinate| -> Any {
                    mapped(call, &Value::Coordinate(c.clone()), AlgebraicNumber::im)?
                }),
                form!(|_, c: Number| -> Number { part(c, 1)? }),
            ]),
        },
        Builtin {
            names: &["pardeg"],
            summary: "The degree of a number's numerator in the parameters, and -1 for 0.",
            example: "ring r = (0,a,b),x,dp;\npardeg(a2*b+1);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, c: Number| -> Int {
                c.ring.field().fraction(c)?[0]
                    .degree()
                    .map_or(-1, |degree| degree as i64)
            })]),
        },
    ],
};

fn part(c: &InRing<polysol_core::field::Number>, index: usize) -> Result<Value> {
    let field = c.ring.field();
    Ok(c.ring.number(match (c.ring.precision, index) {
        (Some(_), _) => field.rational(&c.ring.field().complex_parts(c)[index])?,
        (None, 0) => c.inner.clone(),
        (None, _) => field.zero(),
    }))
}

/// An int if Singular's 32 bits hold it.
fn small_or_big(n: BigInt) -> Value {
    i32::try_from(&n).map_or_else(|_| n.into(), |n| Value::Int(n.into()))
}

fn factors(call: &Call, n: &Value, bound: Option<u64>) -> Result<List> {
    let (factors, rest) =
        prime_factors(&n.narrow_to_integer(Type::BigInt)?, bound, call.context())?;
    let (primes, exponents) = factors
        .into_iter()
        .map(|(p, e)| (small_or_big(p), Value::Int(e as i64)))
        .unzip();
    List::new(vec![
        List::new(primes)?.into(),
        List::new(exponents)?.into(),
        small_or_big(rest),
    ])
}

fn draw(call: &mut Call, least: i64, most: i64) -> Result<i64> {
    if least > most {
        bail!("the first bound must not exceed the second");
    }
    Ok(call.interpreter.random.random_range(least..=most))
}

fn integer(ring: &Ring, c: &polysol_core::field::Number) -> Result<BigInt> {
    let fraction = ring
        .field()
        .to_rational(c)
        .filter(|q| q.is_integer() && ring.characteristic() == 0);
    fraction
        .map(|q| q.to_integer())
        .ok_or_else(|| Error::new("residues must be integers, in characteristic 0"))
}

fn combine_polys(ring: &Ring, polys: &[Poly], moduli: &[BigInt]) -> Result<Poly> {
    let mut residues = FxHashMap::<&Monomial, Vec<BigInt>>::default();
    for (at, f) in polys.iter().enumerate() {
        for (monomial, c) in f.terms() {
            residues
                .entry(monomial)
                .or_insert_with(|| vec![BigInt::ZERO; polys.len()])[at] = integer(ring, c)?;
        }
    }
    let mut terms = Vec::new();
    for (monomial, residues) in residues {
        terms.push((
            monomial.clone(),
            ring.field()
                .big_integer(&chinese_remainder(&residues, moduli)?),
        ));
    }
    Ok(ring.algebra.sum_of_terms(terms))
}

fn combine(call: &Call, residues: &[Value], moduli: &[BigInt]) -> Result<Value> {
    let Some(first) = residues
        .iter()
        .find(|value| !value.type_of().converts_to(Type::Number))
    else {
        let integers: Result<Vec<_>> = residues
            .iter()
            .map(|n| n.narrow_to_integer(Type::BigInt))
            .collect();
        return Ok(chinese_remainder(&integers?, moduli)?.into());
    };
    if let Value::List(_) = first {
        let combined = residues
            .iter()
            .map(|list| combine(call, &list.items(), moduli));
        return Ok(List::new(combined.collect::<Result<_>>()?)?.into());
    }
    let ring = call.ring()?;
    let modules = residues
        .iter()
        .map(|value| Module::assemble(vec![value.clone()], &ring));
    let modules = modules.collect::<Result<Vec<_>>>()?;
    let most = |size: fn(&Module) -> usize| modules.iter().map(size).max().unwrap_or(0);
    let mut columns = Vec::new();
    for j in 0..most(|module| module.generators().len()) {
        let entries = |i| {
            Vec::from_iter(modules.iter().map(|m| {
                m.generators()
                    .get(j)
                    .map(|v| v.entry(i))
                    .unwrap_or_default()
            }))
        };
        let column = (0..most(Module::rank)).map(|i| combine_polys(&ring, &entries(i), moduli));
        columns.push(Vector::new(column.collect::<Result<_>>()?));
    }
    Module::new(&ring, most(Module::rank), columns).into_kind(first.type_of())
}

fn fractions(ring: &Arc<Ring>, value: &Value, modulus: &BigInt) -> Result<Value> {
    if let Value::List(list) = value {
        let each = list.iter().map(|item| fractions(ring, item, modulus));
        return Ok(List::new(each.collect::<Result<_>>()?)?.into());
    }
    let fraction = |c: &_| -> Result<_> {
        let residue = integer(ring, c)?;
        let fraction = farey(&residue, modulus).unwrap_or_else(|| BigRational::from(residue));
        Ok(ring.field().rational(&fraction)?)
    };
    if let Ok(Value::Number(c)) = value.clone().convert(Type::Number, Some(ring)) {
        return Ok(ring.number(fraction(&c)?));
    }
    value.map_polys(ring, &mut |f| {
        let terms = f
            .terms()
            .iter()
            .map(|(monomial, c)| Ok((monomial.clone(), fraction(c)?)));
        Ok(ring
            .algebra
            .sum_of_terms(terms.collect::<Result<Vec<_>>>()?))
    })
}
