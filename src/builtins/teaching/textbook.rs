//! The steps of Buchberger's theory, for following a textbook.

use crate::base::error::bail;
use crate::builtins::Topic;
use crate::builtins::ideals::division::{division, of_modules, truncated};
use crate::builtins::ideals::module_operations::interreduce;
use crate::builtins::ideals::modules::in_each_position;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, Type};

pub(crate) const TOPIC: Topic = Topic {
    title: "Gröbner bases step by step",
    builtins: &[
        Builtin {
            names: &["spoly"],
            summary: "The S-polynomial: each polynomial times the other's leading term, subtracted, and divided by the \
                      gcd of the leading monomials.",
            example: "ring r = 0,(x,y),dp;\nspoly(x2-1, xy-1);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, f: Poly, g: Poly| -> Poly {
                f.ring.poly(f.ring.algebra.s_polynomial(f, g)?)
            })]),
        },
        Builtin {
            names: &["division"],
            summary: "Division of `F` by `I` with quotients: a list of a matrix `T`, the ideal `R` of the normal forms, and \
                      a unit matrix, where `matrix(F) = matrix(I)*T + matrix(R)`. With `\"textbook\"` it runs the division \
                      algorithm on the generators in their order, and the remainders depend on that order. A \
                      degree, and then any weights, cut `T` and `R` as `jet` does.",
            example: "ring r = 0,(x,y),lp;\ndivision(x2y+y, ideal(x2-1, xy-1), \"textbook\");",
            in_quotient: InQuotient::Itself(
                "it divides modulo the relations, except that `\"textbook\"` divides as written",
            ),
            definition: Function(&[
                form!(|call, f: Ideal, i: Ideal| -> List { division(call, f, i, false)? }),
                form!(|call, f: Ideal, i: Ideal, mode: String| -> List {
                    if mode.as_str() != "textbook" {
                        bail!("the third argument can only be \"textbook\"");
                    }
                    division(call, f, i, true)?
                }),
                form!(|call, m: Module, n: Module| -> List {
                    of_modules(call, m, n, Type::Module)?
                }),
                form!(
                    |call, f: Ideal, i: Ideal, most: Int, weights: Rest| -> List {
                        truncated(call, &division(call, f, i, false)?, *most, weights)?
                    }
                ),
                form!(
                    |call, m: Module, n: Module, most: Int, weights: Rest| -> List {
                        truncated(call, &of_modules(call, m, n, Type::Module)?, *most, weights)?
                    }
                ),
            ]),
        },
        Builtin {
            names: &["isgroebner"],
            summary: "1 if the generators are a Gröbner basis, by reducing their S-polynomials, and else 0.",
            example: "ring r = 0,(x,y),dp;\nisgroebner(ideal(x2-1, xy-1)), isgroebner(ideal(x-y, y2-1));",
            in_quotient: InQuotient::Preimage,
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
            in_quotient: InQuotient::Modulo,
            definition: Function(&[form!(|call, i: Ideal| -> Ideal {
                Ideal::from_basis(&i.ring, i.buchberger(call.context())?)
            })]),
        },
        Builtin {
            names: &["interred"],
            summary: "Generators of the same ideal, each reduced by the others. They need not be a Gröbner basis.",
            example: "ring r = 0,(x,y,z),lp;\ninterred(ideal(x2-y, x2-z, y+z));",
            in_quotient: InQuotient::Itself("it reduces by the relations as well"),
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal {
                    match i.ring.quotient {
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
