//! Solving.

use std::rc::Rc;

use polysol_core::solve::{Options, Selection, solve};

use super::Definition::Function;
use super::{Builtin, Call, Topic};
use crate::error::{Error, Result};
use crate::value::{Ideal, InRing, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "Solving",
    builtins: &[
        Builtin {
            names: &["solve"],
            summary: "All solutions with their multiplicities, the real ones first. An int gives the significant \
                      digits (10 by default), and `\"real\"` or `\"rational\"` lists only those points. For the \
                      result `S`, `size(S)` counts the listed points, `S[k]` is a point and `S[k][j]` a coordinate.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(x2+y2-4, xy-1), 20, \"real\");\nS;\nS[1][2];",
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                solutions(call, i, settings)?
            })]),
        },
        Builtin {
            names: &["multiplicity"],
            summary: "The multiplicity of one solution.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(y-x2, y));\nmultiplicity(S[1]);",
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
            _ => {
                return Err(Error::new(
                    "after the ideal, `solve` takes a number of digits, \"real\" or \"rational\"",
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
    if call.interpreter.libraries.contains("solve") {
        call.warn("`solve` returns a `solutions` value: the ring with the list SOL that solve.lib returns is not supported");
    }
    let inner = solve(ideal, &options(settings)?, call.context())?;
    Ok(Value::Solutions(Rc::new(InRing {
        ring: ideal.ring.clone(),
        inner,
    })))
}
