//! Rings: their parts, and changing between them.

use std::sync::Arc;

use super::transfer::{Placement, transfer};
use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::language::interp::Basering;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function, Variable};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::text;
use crate::language::value::{Ring, Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Rings",
    builtins: &[
        Builtin {
            names: &["basering"],
            summary: "The current ring.",
            example: "ring r = 7,(x,y),lp;\nbasering;",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Ring,
                get: |interpreter| interpreter.ring().map(Value::Ring),
                set: None,
            },
        },
        Builtin {
            names: &["setring"],
            summary: "Makes a ring the basering, and its objects visible.",
            example: "ring r = 0,x,dp;\npoly f = x+1;\nring s = 0,y,dp;\nsetring r;\nf;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["setring ring;"],
                run: setring,
            },
        },
        Builtin {
            names: &["imap"],
            summary: "Copies an object of another ring into the basering, matching variables and parameters by \
                      name. A variable that the basering lacks becomes 0. Intvecs may follow as for `fetch`.",
            example: "ring r = 0,(x,y),dp;\npoly f = x+2y;\nring s = 0,(y,x),lp;\nimap(r, f);",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &["imap(ring, name) -> def"],
                run: |call, arguments| transfer(call, arguments, Placement::by_name),
            },
        },
        Builtin {
            names: &["fetch"],
            summary: "Copies an object of another ring into the basering, matching variables and parameters by position. \
                      Intvecs give the number of the image of each variable and parameter: negative for a parameter, and 0 for none.",
            example: "ring r = 0,(x,y),dp;\npoly f = x+2y;\nring s = 7,(a,b),lp;\nfetch(r, f);",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &[
                    "fetch(ring, name) -> def",
                    "fetch(ring, name, intvec) -> def",
                    "fetch(ring, name, intvec, intvec) -> def",
                ],
                run: |call, arguments| transfer(call, arguments, Placement::by_position),
            },
        },
        Builtin {
            names: &["var"],
            summary: "The variable with this number, or one for each of several numbers.",
            example: "ring r = 0,(x,y),dp;\nvar(2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, numbers: IntVec| -> Poly {
                let ring = call.ring()?;
                let variables = numbers
                    .iter()
                    .map(|&n| Ok(ring.variable(variable_offset(&ring, n)?)));
                Value::sequence(variables.collect::<Result<_>>()?)
            })]),
        },
        Builtin {
            names: &["rvar"],
            summary: "The number of the variable that a name, string or polynomial is, and 0 if it is none.",
            example: "ring r = 0,(x,y),dp;\nrvar(y), rvar(\"z\");",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &["rvar(name) -> int"],
                run: rvar,
            },
        },
        Builtin {
            names: &["ringlist", "ring_list"],
            summary: "A ring as a list of its field, variables, order and quotient ideal, for `ring` to build another from.",
            example: "ring r = 0,(x,y),dp;\nringlist(r);",
            in_quotient: InQuotient::Itself("it lists the relations last"),
            definition: Function(&[form!(|call, r: Ring| -> List {
                crate::builtins::singular::ring_lists::ringlist(call, r)?
            })]),
        },
        Builtin {
            names: &["ring"],
            summary: "The ring that a list from `ringlist` describes.",
            example: "ring r = 0,(x,y),dp;\nlist L = ringlist(r);\nL[2][3] = \"z\";\nring(L);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, l: List| -> Ring {
                Value::Ring(crate::builtins::singular::ring_lists::ring_from_list(
                    call, l,
                )?)
            })]),
        },
        Builtin {
            names: &["nvars"],
            summary: "The number of variables.",
            example: "ring r = 0,x(1..5),dp;\nnvars(r);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, r: Ring| -> Int { r.names().len() })]),
        },
        Builtin {
            names: &["char"],
            summary: "The characteristic of the field.",
            example: "ring r = 32003,x,dp;\nchar(r);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, r: Ring| -> Int {
                Value::integer(r.characteristic().into())
            })]),
        },
        Builtin {
            names: &["charstr"],
            summary: "The name of the field.",
            example: "ring r = 7,x,dp;\ncharstr(r);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, r: Ring| -> String { text::field_name(r) })]),
        },
        Builtin {
            names: &["varstr"],
            summary: "The names of the variables, or the name of one of them.",
            example: "ring r = 0,(x,y,z),dp;\nvarstr(r);\nvarstr(2);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|_, r: Ring| -> String { r.names().join(",") }),
                form!(|call, n: Int| -> String { variable_name(&*call.ring()?, *n)? }),
                form!(|_, r: Ring, n: Int| -> String { variable_name(r, *n)? }),
            ]),
        },
        Builtin {
            names: &["ordstr"],
            summary: "The monomial order, as it could be declared.",
            example: "ring r = 0,(x,y,z),(dp(2),lp);\nordstr(r);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, r: Ring| -> String { text::order_name(r) })]),
        },
        Builtin {
            names: &["short"],
            summary: "Whether the basering prints `x2y` rather than `x^2*y`. It can be 1 only if every variable is one letter.",
            example: "ring r = 0,(x,y),dp;\nshort = 0;\n2x2y;",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| {
                    Ok(interpreter
                        .current_ring()
                        .is_some_and(|ring| ring.is_short())
                        .into())
                },
                set: Some(|interpreter, value| {
                    if let Some(ring) = interpreter.current_ring() {
                        ring.set_short(value.narrow_to_int()? != 0);
                    }
                    Ok(())
                }),
            },
        },
    ],
};

/// The index of the variable with this number, counted from 1.
pub(crate) fn variable_offset(ring: &Ring, number: i64) -> Result<usize> {
    let count = ring.names().len();
    match usize::try_from(number) {
        Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
        _ => bail!("there is no variable number {number}: the ring has {count}"),
    }
}

fn rvar(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let ([argument], ring) = (arguments, call.ring()?) else {
        return Err(usage("rvar(name)"));
    };
    let interpreter = &mut *call.interpreter;
    let index = match interpreter.variable_names(argument)?.as_deref() {
        Some(&[name]) if interpreter.find(name).is_none() => ring.variable_index(name),
        _ => match interpreter.evaluate(argument)? {
            Value::String(name) => ring.variable_index(Symbol::new(&name)),
            Value::Poly(f) => ring.index_of_variable(&f),
            _ => None,
        },
    };
    Ok(index.map_or(0, |index| index + 1).into())
}

fn variable_name(ring: &Ring, number: i64) -> Result<String> {
    Ok(ring.names()[variable_offset(ring, number)?].clone())
}

fn ring_argument(call: &mut Call, argument: &Expr) -> Result<Arc<Ring>> {
    match call.interpreter.evaluate(argument)? {
        Value::Ring(ring) => Ok(ring),
        other => Err(Error::new(format!(
            "expected a ring, not {}",
            other.type_of().with_article()
        ))
        .at(argument.span)),
    }
}

/// The ring that an argument gives, with the name that it goes by.
pub(crate) fn named_ring(call: &mut Call, argument: &Expr) -> Result<Basering> {
    let ring = ring_argument(call, argument)?;
    let interpreter = &mut *call.interpreter;
    let name = interpreter
        .variable_names(argument)?
        .and_then(|names| names.first().copied());
    Ok(
        match (
            name.and_then(|name| interpreter.find(name)),
            &interpreter.basering,
        ) {
            (Some(slot), _) => Basering {
                ring,
                name: slot.name,
                level: interpreter.scope[slot].level,
            },
            (None, Some(current)) if Arc::ptr_eq(&current.ring, &ring) => current.clone(),
            (None, _) => Basering {
                ring,
                name: Symbol::new("_"),
                level: 0,
            },
        },
    )
}

fn setring(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [ring] = arguments else {
        return Err(usage("setring ring;"));
    };
    let basering = named_ring(call, ring)?;
    call.interpreter.set_basering(basering);
    Ok(Value::None)
}

/// The ring that `ring` gives, and the value that `object` has there.
pub(crate) fn object_of_ring(
    call: &mut Call,
    ring: &Expr,
    object: &Expr,
) -> Result<(Arc<Ring>, Value)> {
    let source = named_ring(call, ring)?;
    let ring = source.ring.clone();
    let current = call.interpreter.basering.replace(source);
    let value = call.interpreter.evaluate(object);
    call.interpreter.basering = current;
    Ok((ring, value?))
}
