//! Gcds, factors, resultants, and real roots by Sturm's theorem.

use num_rational::BigRational;
use polysol_core::field::Field;
use polysol_core::integers;

use super::parts::variable;
use crate::base::error::{Error, Result};
use crate::builtins::Topic;
use crate::builtins::singular::factors::{factorize, present, squarefree};
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{InRing, List, Poly, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Factors and resultants",
    builtins: &[
        Builtin {
            names: &["factorize"],
            summary: "The irreducible factors over the ring's field: a list of an ideal, which starts with a constant, \
                      and the multiplicities. Mode 1 gives only the factors, mode 2 leaves out the constant, and \
                      mode 3 gives the product of the distinct factors.",
            example: "ring r = 0,(x,y),dp;\nfactorize(2x3y-2xy3);\nfactorize(x6-1, 1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Poly| -> List { present(call, f, factorize, 0)? }),
                form!(|call, f: Poly, mode: Int| -> Any { present(call, f, factorize, *mode)? }),
            ]),
        },
        Builtin {
            names: &["sqrfree"],
            summary: "For each multiplicity, the product of the factors that have it. The result and the modes are \
                      those of `factorize`.",
            example: "ring r = 0,(x,y),dp;\nsqrfree((x2-1)*(x+y)^3);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Poly| -> List { present(call, f, squarefree, 0)? }),
                form!(|call, f: Poly, mode: Int| -> Any { present(call, f, squarefree, *mode)? }),
            ]),
        },
        Builtin {
            names: &["gcd"],
            summary: "The greatest common divisor. That of polynomials has coprime integer coefficients over Q, and \
                      is monic over a finite field.",
            example: "gcd(12, 18);\nring r = 0,(x,y),dp;\ngcd(x2-y2, 2x2+2xy);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, a: Int, b: Int| -> Int {
                    Value::integer(integers::gcd(&(*a).into(), &(*b).into()))
                }),
                form!(|_, a: BigInt, b: BigInt| -> BigInt { integers::gcd(a, b) }),
                form!(|call, a: Number, b: Number| -> Number {
                    a.ring.number(a.ring.field().gcd(a, b, call.context())?)
                }),
                form!(|call, f: Poly, g: Poly| -> Poly {
                    f.ring.poly(f.ring.algebra.gcd(f, g, call.context())?)
                }),
            ]),
        },
        Builtin {
            names: &["extgcd"],
            summary: "A list of the gcd `d` of two integers, or the monic one of two polynomials in one variable, \
                      and `u` and `v` with `d = u*f + v*g`.",
            example: "extgcd(12, 18);\nring r = 0,x,dp;\nextgcd(x3-1, x2-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, a: Int, b: Int| -> List {
                    let found = match (*a, *b) {
                        // As in Singular, which has three zeros for bigints.
                        (0, 0) => [0, 1, 0].map(Into::into),
                        (a, b) => integers::extended_gcd(&a.into(), &b.into()),
                    };
                    List::new(found.map(Value::integer).into())?
                }),
                form!(|_, a: BigInt, b: BigInt| -> List {
                    List::new(integers::extended_gcd(a, b).map(Value::from).into())?
                }),
                form!(|call, f: Poly, g: Poly| -> List {
                    polys(f, f.ring.algebra.extended_gcd(f, g, call.context())?)?
                }),
            ]),
        },
        Builtin {
            names: &["resultant"],
            summary: "The resultant with respect to a variable: the determinant of the Sylvester matrix. It is 0 \
                      exactly if the polynomials have a common factor in that variable, or one of them is 0.",
            example: "ring r = 0,(x,y),dp;\nresultant(x2+y2-1, xy-2, x);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly, g: Poly, x: Poly| -> Poly {
                let x = variable(&f.ring, x)?;
                f.ring
                    .poly(f.ring.algebra.resultant(f, g, x, call.context())?)
            })]),
        },
        Builtin {
            names: &["bezout"],
            summary: "A list of the resultant `r` with respect to a variable, and `u` and `v` with `r = u*f + v*g`, \
                      whose degrees in the variable are below those of `g` and `f`.",
            example: "ring r = 0,(x,y),dp;\nbezout(x2+y2-1, xy-2, x);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly, g: Poly, x: Poly| -> List {
                polys(
                    f,
                    f.ring
                        .algebra
                        .bezout(f, g, variable(&f.ring, x)?, call.context())?,
                )?
            })]),
        },
        Builtin {
            names: &["sturmseq"],
            summary: "The Sturm sequence of a polynomial in one variable over Q: it, its derivative and the negated \
                      remainders, divided by their gcd and scaled to the leading coefficient 1 or -1.",
            example: "ring r = 0,x,dp;\nsturmseq(x3-3x+1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly| -> List {
                polys(f, f.ring.algebra.sturm_sequence(f, call.context())?)?
            })]),
        },
        Builtin {
            names: &["sturm"],
            summary: "The number of distinct real roots above the first bound and at most the second, by Sturm's theorem.",
            example: "ring r = 0,x,dp;\nsturm(x3-3x+1, 0, 2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly, low: Poly, high: Poly| -> Int {
                let (low, high) = (bound(low)?, bound(high)?);
                (f.ring.algebra).count_real_roots(f, Some(&low), Some(&high), call.context())?
            })]),
        },
        Builtin {
            names: &["nrroots"],
            summary: "The number of distinct real roots of a polynomial in one variable over Q, by Sturm's theorem.",
            example: "ring r = 0,x,dp;\nnrroots(x5-4x+2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly| -> Int {
                f.ring
                    .algebra
                    .count_real_roots(f, None, None, call.context())?
            })]),
        },
    ],
};

fn polys(like: &InRing<Poly>, all: impl IntoIterator<Item = Poly>) -> Result<List> {
    List::new(all.into_iter().map(|f| like.ring.poly(f)).collect())
}

fn bound(end: &InRing<Poly>) -> Result<BigRational> {
    let value = end
        .ring
        .constant_of(end)
        .and_then(|c| end.ring.field().to_rational(&c));
    value.ok_or_else(|| Error::new("the ends of the interval must be rational numbers"))
}
