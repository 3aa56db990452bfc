//! Rings: their parts, changing between them, and carrying values across.

use std::rc::Rc;

use polysol_core::Context;

use super::Definition::{Command, Function, Variable};
use super::dispatch::usage;
use super::{Builtin, Call, Topic};
use crate::error::{At, Error, Result, bail};
use crate::interp::Basering;
use crate::render;
use crate::syntax::ast::Expr;
use crate::syntax::symbol::Symbol;
use crate::value::{List, Map, Poly, Ring, Type, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "Rings",
    builtins: &[
        Builtin {
            names: &["basering"],
            summary: "The current ring.",
            example: "ring r = 7,(x,y),lp;\nbasering;",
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
            definition: Command {
                usage: &["setring ring;"],
                run: setring,
            },
        },
        Builtin {
            names: &["imap"],
            summary: "Copies an object of another ring into the basering, matching variables and parameters by \
                      name. A variable that the basering lacks becomes 0.",
            example: "ring r = 0,(x,y),dp;\npoly f = x+2y;\nring s = 0,(y,x),lp;\nimap(r, f);",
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
            definition: Command {
                usage: &["rvar(name) -> int"],
                run: rvar,
            },
        },
        Builtin {
            names: &["ringlist", "ring_list"],
            summary: "A ring as a list of its field, variables, order and quotient ideal, for `ring` to build another from.",
            example: "ring r = 0,(x,y),dp;\nringlist(r);",
            definition: Function(&[form!(|call, r: Ring| -> List {
                super::ring_lists::ringlist(call, r)?
            })]),
        },
        Builtin {
            names: &["ring"],
            summary: "The ring that a list from `ringlist` describes.",
            example: "ring r = 0,(x,y),dp;\nlist L = ringlist(r);\nL[2][3] = \"z\";\nring(L);",
            definition: Function(&[form!(|call, l: List| -> Ring {
                Value::Ring(super::ring_from_list(call, l)?)
            })]),
        },
        Builtin {
            names: &["nvars"],
            summary: "The number of variables.",
            example: "ring r = 0,x(1..5),dp;\nnvars(r);",
            definition: Function(&[form!(|_, r: Ring| -> Int { r.names().len() })]),
        },
        Builtin {
            names: &["char"],
            summary: "The characteristic of the field.",
            example: "ring r = 32003,x,dp;\nchar(r);",
            definition: Function(&[form!(|_, r: Ring| -> Int {
                Value::integer(r.characteristic().into())
            })]),
        },
        Builtin {
            names: &["charstr"],
            summary: "The name of the field.",
            example: "ring r = 7,x,dp;\ncharstr(r);",
            definition: Function(&[form!(|_, r: Ring| -> String { render::field_name(r) })]),
        },
        Builtin {
            names: &["varstr"],
            summary: "The names of the variables, or the name of one of them.",
            example: "ring r = 0,(x,y,z),dp;\nvarstr(r);\nvarstr(2);",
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
            definition: Function(&[form!(|_, r: Ring| -> String { render::order_name(r) })]),
        },
        Builtin {
            names: &["short"],
            summary: "Whether the basering prints `x2y` rather than `x^2*y`. It can be 1 only if every variable is one letter.",
            example: "ring r = 0,(x,y),dp;\nshort = 0;\n2x2y;",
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
pub(super) fn variable_offset(ring: &Ring, number: i64) -> Result<usize> {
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

fn ring_argument(call: &mut Call, argument: &Expr) -> Result<Rc<Ring>> {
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
pub(super) fn named_ring(call: &mut Call, argument: &Expr) -> Result<Basering> {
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
            (None, Some(current)) if Rc::ptr_eq(&current.ring, &ring) => current.clone(),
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
pub(super) fn object_of_ring(
    call: &mut Call,
    ring: &Expr,
    object: &Expr,
) -> Result<(Rc<Ring>, Value)> {
    let source = named_ring(call, ring)?;
    let ring = source.ring.clone();
    let current = call.interpreter.basering.replace(source);
    let value = call.interpreter.evaluate(object);
    call.interpreter.basering = current;
    Ok((ring, value?))
}

/// For each variable and then each parameter of one ring, its [`Ring::letter_index`] in another.
pub(super) struct Placement(Vec<Option<usize>>);

impl Placement {
    pub(super) fn by_name(source: &Ring, target: &Ring) -> Placement {
        let variables = source.names().iter().map(|name| Symbol::new(name));
        let names = variables.chain(source.parameters.iter().map(|parameter| parameter.0));
        Placement(names.map(|name| target.letter_index(name)).collect())
    }

    pub(super) fn by_position(source: &Ring, target: &Ring) -> Placement {
        let count = target.names().len();
        let variables = (0..source.names().len()).map(|v| (v < count).then_some(v));
        let parameters = (0..source.parameters.len())
            .map(|p| (p < target.parameters.len()).then_some(count + p));
        Placement(variables.chain(parameters).collect())
    }

    fn apply(&self, f: &Poly, source: &Ring, target: &Ring, context: &Context) -> Result<Poly> {
        let ((variables, parameters), count) =
            (self.0.split_at(source.names().len()), target.names().len());
        let keeps_parameters = parameters.is_empty()
            || (source.field() == target.field()
                && parameters
                    .iter()
                    .zip(count..)
                    .all(|(p, own)| *p == Some(own)));
        if keeps_parameters && variables.iter().flatten().all(|&v| v < count) {
            return Ok(target.algebra.import(&source.algebra, f, variables)?);
        }
        let images: Vec<_> = self
            .0
            .iter()
            .map(|place| place.map(|index| target.letter(index)))
            .collect();
        Ok((target.algebra).map_with_parameters(&source.algebra, f, &images, context)?)
    }
}

fn transfer(
    call: &mut Call,
    arguments: &[Expr],
    place: fn(&Ring, &Ring) -> Placement,
) -> Result<Value> {
    let [ring, object, choices @ ..] = arguments else {
        bail!("expected a ring and the name of one of its objects, as in `imap(r, f)`");
    };
    let target = call.ring()?;
    let (source, value) = object_of_ring(call, ring, object)?;
    let mut places = place(&source, &target);
    let starts = [0, source.names().len()];
    for (choice, start) in call.interpreter.evaluate_list(choices)?.iter().zip(starts) {
        let Some(numbers) = Value::integers(std::slice::from_ref(choice)) else {
            return Err(usage("fetch(ring, name, intvec)"));
        };
        let end = if start == 0 {
            starts[1]
        } else {
            places.0.len()
        };
        let padded = numbers.into_iter().chain(std::iter::repeat(0));
        for (place, number) in places.0[start..end].iter_mut().zip(padded) {
            *place = match number {
                0 => None,
                1.. => Some(variable_offset(&target, number)?),
                _ => Some(
                    target.names().len()
                        + super::fields::parameter_offset(&target, number.saturating_neg())?,
                ),
            };
        }
    }
    import(&value, &source, &target, &places, call.context()).at(object.span)
}

pub(super) fn import(
    value: &Value,
    source: &Rc<Ring>,
    target: &Rc<Ring>,
    places: &Placement,
    context: &Context,
) -> Result<Value> {
    carry(value, source, target, &|f| {
        places.apply(f, source, target, context)
    })
}

/// `map(name)`: the image of an object of the map's source.
pub(crate) fn apply_map(call: &mut Call, map: &Map, arguments: &[Expr]) -> Result<Value> {
    let (target, interpreter) = (call.ring()?, &mut *call.interpreter);
    let slot = interpreter.find(map.source_name);
    let source = match slot.map(|slot| &interpreter.scope[slot].value) {
        Some(Value::Ring(ring)) => ring.clone(),
        _ => map.source.clone(),
    };
    let basering = Basering {
        ring: source.clone(),
        name: map.source_name,
        level: slot.map_or(0, |slot| interpreter.scope[slot].level),
    };
    let current = interpreter.basering.replace(basering);
    let objects = interpreter.evaluate_list(arguments);
    interpreter.basering = current;
    let variables = (0..source.names().len()).map(|v| map.images.generators().get(v).cloned());
    let parameters = source
        .parameters
        .iter()
        .map(|(name, _)| target.letter_index(*name).map(|index| target.letter(index)));
    let images: Vec<_> = variables.chain(parameters).collect();
    let image = |f: &Poly| {
        Ok(target
            .algebra
            .map_with_parameters(&source.algebra, f, &images, call.context())?)
    };
    carry(&Value::sequence(objects?), &source, &target, &image)
}

/// The value in `target` whose polynomials are the images of those of `value`.
fn carry(
    value: &Value,
    source: &Rc<Ring>,
    target: &Rc<Ring>,
    poly: &dyn Fn(&Poly) -> Result<Poly>,
) -> Result<Value> {
    if !value.is_usable_in(Some(source)) {
        bail!("this {} does not belong to that ring", value.type_of());
    }
    let each = |items: &[Value]| {
        items
            .iter()
            .map(|item| carry(item, source, target, poly))
            .collect::<Result<Vec<_>>>()
    };
    Ok(match value {
        Value::Number(number) => {
            let image = poly(&source.algebra.constant(number.inner.clone()))?;
            target
                .constant_of(&image)
                .map_or_else(|| target.poly(image), |number| target.number(number))
        }
        Value::List(list) => List::new(each(list)?)?.into(),
        Value::Sequence(values) => Value::sequence(each(values)?),
        _ if value.ring().is_none() => value.clone(),
        _ => value.map_polys(target, &mut |f| poly(f))?,
    })
}
