//! Solving.

use std::rc::Rc;

use polysol_core::solve::{Options, Selection, kalkbrener, solve, stetter, trinks};

use crate::base::error::{Error, Result};
use crate::builtins::Topic;
use crate::builtins::singular::solve_library;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, InRing, Solutions, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Solving",
    builtins: &[
        Builtin {
            names: &["solve"],
            summary: "All solutions with their multiplicities, the real ones first. An int gives the significant \
                      digits (10 by default), and `\"real\"` or `\"rational\"` lists only those points. Infinitely many \
                      are split into components if that is quick, or `\"components\"` asks for it. For the \
                      result `S`, `size(S)` counts the listed points, `S[k]` is a point and `S[k][j]` a coordinate. \
                      After `LIB \"solve.lib\"` it follows Singular instead, and returns a complex ring with the list `SOL`.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(x2+y2-4, xy-1), 20, \"real\");\nS;\nS[1][2];",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                solutions(call, i, settings)?
            })]),
        },
        Builtin {
            names: &["trinks"],
            summary: "Finitely many solutions by Trinks's algorithm: back-substitution through the `lp` basis in exact \
                      algebraic numbers, with a gcd for each coordinate. It takes the settings of `solve`.",
            example: "ring r = 0,(x,y),dp;\ntrinks(ideal(x2-2y-5, y2-6));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                value(i, trinks(i, &options(settings)?, call.context())?)
            })]),
        },
        Builtin {
            names: &["kalkbrener"],
            summary: "As `trinks`, with Gianni and Kalkbrener's choice in place of each gcd: the least basis element \
                      whose leading coefficient does not vanish.",
            example: "ring r = 0,(x,y),dp;\nkalkbrener(ideal(x2-x, xy, y2-y));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                value(i, kalkbrener(i, &options(settings)?, call.context())?)
            })]),
        },
        Builtin {
            names: &["stetter"],
            summary: "Finitely many solutions by Auzinger and Stetter's method: from the exact eigenvectors of \
                      multiplication by a polynomial, or else by a separating form. The matrices of the variables narrow \
                      down an eigenspace that is larger than a line. The settings of `solve` may follow.",
            example: "ring r = 0,(x,y),dp;\nstetter(ideal(x2-x, xy, y2-y), x+2y);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, more: Rest| -> Solutions {
                let (f, settings) = match more {
                    [Value::Poly(f), settings @ ..] if more[0].belongs_to(&i.ring) => {
                        (Some(&f.inner), settings)
                    }
                    settings => (None, settings),
                };
                value(i, stetter(i, f, &options(settings)?, call.context())?)
            })]),
        },
        Builtin {
            names: &["multiplicity"],
            summary: "The multiplicity of one solution.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(y-x2, y));\nmultiplicity(S[1]);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, point: Point| -> Int {
                Value::integer(point.multiplicity.into())
            })]),
        },
    ],
};

fn options(settings: &[Value]) -> Result<Options> {
    let mut options = Options::default();
    for setting in settings {
        match setting {
            Value::Int(digits) => options.digits = usize::try_from(*digits).unwrap_or(0),
            Value::String(word) if word.as_str() == "real" => options.selection = Selection::Real,
            Value::String(word) if word.as_str() == "rational" => {
                options.selection = Selection::Rational
            }
            Value::String(word) if word.as_str() == "components" => options.components = true,
            _ => {
                return Err(Error::new(
                    "after the ideal, `solve` takes a number of digits, \"real\", \"rational\" or \"components\"",
                )
                .note("several equations go into one ideal, as in `solve(ideal(f, g))`"));
            }
        }
    }
    if settings
        .iter()
        .filter(|setting| matches!(setting, Value::Int(_)))
        .count()
        > 1
    {
        return Err(Error::new("`solve` takes one number of digits"));
    }
    Ok(options)
}

fn solutions(call: &mut Call, ideal: &Ideal, settings: &[Value]) -> Result<Value> {
    if call.interpreter.follows_library("solve") {
        return solve_library::solve_into_ring(call, ideal, settings);
    }
    Ok(value(
        ideal,
        solve(ideal, &options(settings)?, call.context())?,
    ))
}

fn value(ideal: &Ideal, inner: Solutions) -> Value {
    let ring = ideal.ring.clone();
    Value::Solutions(Rc::new(InRing { ring, inner }))
}
