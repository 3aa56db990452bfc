//! Fields with parameters: their names, minimal polynomials, and the parts of their numbers.

use std::sync::Arc;

use polysol_core::field::{Field, Number};

use super::transfer::{Placement, import};
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::table::Definition::{Function, Variable};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::interp::{Basering, Interpreter};
use crate::language::text;
use crate::language::value::{InRing, Ring, Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Fields",
    builtins: &[
        Builtin {
            names: &["minpoly"],
            summary: "Assigning an irreducible polynomial in the ring's one parameter makes the parameter a root of \
                      it. Reading it gives that polynomial as a string, or 0 if there is none.",
            example: "ring r = (0,a),x,dp;\nminpoly = a2-2;\n1/(a+1);\nfactorize(x2-2, 1);",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Number,
                get: |interpreter| {
                    let ring = interpreter.ring()?;
                    let zero = || ring.number(ring.field().zero());
                    Ok(text::minimal_polynomial(&ring).map_or_else(zero, Value::from))
                },
                set: Some(set_minimal_polynomial),
            },
        },
        Builtin {
            names: &["par"],
            summary: "The parameter with this number.",
            example: "ring r = (0,a,b),x,dp;\npar(2);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, n: Int| -> Number {
                let ring = call.ring()?;
                ring.number(ring.parameters[parameter_offset(&ring, *n)?].1.clone())
            })]),
        },
        Builtin {
            names: &["npars"],
            summary: "The number of parameters.",
            example: "ring r = (0,t(1..3)),x,dp;\nnpars(r);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, r: Ring| -> Int { r.parameters.len() })]),
        },
        Builtin {
            names: &["parstr"],
            summary: "The names of the parameters, or the name of one of them.",
            example: "ring r = (0,a,b),x,dp;\nparstr(r);\nparstr(2);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|_, r: Ring| -> String { r.field().parameter_names().join(",") }),
                form!(|call, n: Int| -> String { parameter_name(&*call.ring()?, *n)? }),
                form!(|_, r: Ring, n: Int| -> String { parameter_name(r, *n)? }),
            ]),
        },
        Builtin {
            names: &["numerator"],
            summary: "The numerator of a fraction or a rational function.",
            example: "ring r = (0,a),x,dp;\nnumerator(a/2+1/a);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, c: Number| -> Number { part(c, 0)? })]),
        },
        Builtin {
            names: &["denominator"],
            summary: "The denominator of a fraction or a rational function.",
            example: "ring r = (0,a),x,dp;\ndenominator(a/2+1/a);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, c: Number| -> Number { part(c, 1)? })]),
        },
    ],
};

fn part(c: &InRing<Number>, index: usize) -> Result<Value> {
    Ok(c.ring
        .number(c.ring.field().lowest_terms(c)?[index].clone()))
}

pub(crate) fn parameter_offset(ring: &Ring, number: i64) -> Result<usize> {
    let count = ring.parameters.len();
    match usize::try_from(number.saturating_sub(1)) {
        Ok(offset) if offset < count => Ok(offset),
        _ => bail!("there is no parameter number {number}: the ring has {count}"),
    }
}

fn parameter_name(ring: &Ring, number: i64) -> Result<String> {
    Ok(ring.parameters[parameter_offset(ring, number)?]
        .0
        .to_string())
}

/// Puts a ring over the new field in the basering's place, and carries its objects over.
fn set_minimal_polynomial(interpreter: &mut Interpreter, value: Value) -> Result<()> {
    let (Value::Number(minimal), Some(basering)) = (value, interpreter.basering.clone()) else {
        return Err(Ring::missing());
    };
    let (old, context) = (&basering.ring, &interpreter.context);
    if old.field().is_zero(&minimal) && old.field().minimal_polynomial().is_none() {
        return Ok(());
    }
    if old.quotient.is_some() {
        bail!("a minimal polynomial must be set before the quotient ring is made");
    }
    let ring = old.with_minpoly(&minimal, context)?;
    let placement = Placement::by_name(old, &ring);
    interpreter.scope.try_replace(|value| match value {
        Value::Ring(own) if Arc::ptr_eq(own, old) => Ok(Some(Value::Ring(ring.clone()))),
        _ if value.belongs_to(old) => import(value, old, &ring, &placement, context)
            .map(Some)
            .map_err(|error| {
                error.note("an object of the ring has no value under this minimal polynomial")
            }),
        _ => Ok(None),
    })?;
    if let Some(slot) = interpreter.find(basering.name) {
        interpreter.mark(slot);
    }
    interpreter.set_basering(Basering { ring, ..basering });
    Ok(())
}
