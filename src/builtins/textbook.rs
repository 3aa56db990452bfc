//! The steps of Buchberger's theory, for following a textbook.

use super::Definition::Function;
use super::module_operations::interreduce;
use super::modules::in_each_position;
use super::{Builtin, Call, Topic};
use crate::error::{Result, bail};
use crate::value::{Ideal, List, PolyMatrix, Type};

pub(super) const TOPIC: Topic = Topic {
    title: "Gröbner bases step by step",
    builtins: &[
        Builtin {
            names: &["spoly"],
            summary: "The S-polynomial: each polynomial times the other's leading term, subtracted, and divided by the \
                      gcd of the leading monomials.",
            example: "ring r = 0,(x,y),dp;\nspoly(x2-1, xy-1);",
            definition: Function(&[form!(|_, f: Poly, g: Poly| -> Poly {
                f.ring.poly(f.ring.algebra.s_polynomial(f, g)?)
            })]),
        },
        Builtin {
            names: &["division"],
            summary: "Division of `F` by `I` with quotients: a list of a matrix `T`, the ideal `R` of the normal forms, and \
                      a unit matrix, where `matrix(F) = matrix(I)*T + matrix(R)`. With `\"textbook\"` it runs the division \
                      algorithm on the generators in their order, and the remainders depend on that order.",
            example: "ring r = 0,(x,y),lp;\ndivision(x2y+y, ideal(x2-1, xy-1), \"textbook\");",
            definition: Function(&[
                form!(|call, f: Ideal, i: Ideal| -> List { division(call, f, i, false)? }),
                form!(|call, f: Ideal, i: Ideal, mode: String| -> List {
                    if mode.as_str() != "textbook" {
                        bail!("the third argument can only be \"textbook\"");
                    }
                    division(call, f, i, true)?
                }),
            ]),
        },
        Builtin {
            names: &["isgroebner"],
            summary: "1 if the generators are a Gröbner basis, by reducing their S-polynomials, and else 0.",
            example: "ring r = 0,(x,y),dp;\nisgroebner(ideal(x2-1, xy-1)), isgroebner(ideal(x-y, y2-1));",
            definition: Function(&[form!(|call, i: Ideal| -> Int {
                i.ring
                    .algebra
                    .is_groebner_basis(i.generators(), call.context())?
            })]),
        },
        Builtin {
            names: &["buchberger"],
            summary: "The reduced basis by Buchberger's algorithm, under the ring's order and in its field. `std` gives \
                      the same, and far sooner on large inputs.",
            example: "ring r = 0,(x,y),lp;\nbuchberger(ideal(x2-1, xy-1));",
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                Ideal::from_basis(&i.ring, i.buchberger(call.context())?)
            })]),
        },
        Builtin {
            names: &["interred"],
            summary: "Generators of the same ideal, each reduced by the others. They need not be a Gröbner basis.",
            example: "ring r = 0,(x,y,z),lp;\ninterred(ideal(x2-y, x2-z, y+z));",
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal {
                    match i.ring.relations {
                        Some(_) => {
                            interreduce(call, &in_each_position(i, 1))?.into_kind(Type::Ideal)?
                        }
                        None => i
                            .ring
                            .ideal(i.ring.algebra.interreduce(i.generators(), call.context())?)
                            .into(),
                    }
                }),
                form!(|call, m: Module| -> Module { interreduce(call, m)? }),
            ]),
        },
    ],
};

fn division(call: &Call, dividends: &Ideal, divisors: &Ideal, as_given: bool) -> Result<List> {
    let (ring, context) = (&divisors.ring, call.context());
    let divide = |f| match as_given {
        true => Ok(ring
            .algebra
            .divide_by_all(f, divisors.generators(), context)?),
        false => Ok(divisors.divide(f, context)?),
    };
    let results = dividends.generators().iter().map(divide);
    let (quotients, remainders): (Vec<_>, Vec<_>) = results.collect::<Result<_>>()?;
    let square = PolyMatrix::new(remainders.len(), remainders.len(), [])?;
    List::new(vec![
        ring.matrix(PolyMatrix::from_rows(&quotients)?.transpose()),
        ring.ideal(remainders).into(),
        ring.matrix(square.diagonal_like(&ring.algebra.one())),
    ])
}
