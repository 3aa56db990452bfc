//! Built-ins that act on names rather than values.

use std::sync::Arc;

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::named_ring;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::Command;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::interp::{Interpreter, Slot};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::text;
use crate::language::value::Value;

pub(crate) const TOPIC: Topic = Topic {
    title: "Names",
    builtins: &[
        Builtin {
            names: &["listvar"],
            summary: "Lists the variables, the newest first: the visible ones, or those of all rings, of one ring or of one type.",
            example: "int n = 3;\nring r = 0,(x,y),dp;\nideal I = x, y;\nlistvar();",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &[
                    "listvar()",
                    "listvar(all)",
                    "listvar(type)",
                    "listvar(name)",
                ],
                run: crate::builtins::singular::listing::listvar,
            },
        },
        Builtin {
            names: &["type"],
            summary: "Shows a variable with its name and type.",
            example: "int n = 3;\ntype n;",
            in_quotient: InQuotient::AsWritten,
            definition: Command {
                usage: &["type name;"],
                run: show_type,
            },
        },
        Builtin {
            names: &["defined"],
            summary: "0 if the name means nothing here. For a variable it is 1 more than the depth of the call \
                      that owns it, and for a variable of the ring it is -1.",
            example: "int n;\ndefined(n), defined(m);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["defined(name) -> int"],
                run: defined,
            },
        },
        Builtin {
            names: &["nameof"],
            summary: "The name of a variable or of the basering, and the empty string for anything else.",
            example: "ring r = 0,x,dp;\nnameof(basering);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["nameof(name) -> string"],
                run: nameof,
            },
        },
        Builtin {
            names: &["names"],
            summary: "The names of the variables that belong to no ring, or to the given one, the newest first. An int \
                      keeps those of one depth of calls, where 0 is global.",
            example: "int m, n;\nnames();",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &[
                    "names() -> list",
                    "names(ring) -> list",
                    "names(int) -> list",
                ],
                run: names,
            },
        },
        Builtin {
            names: &["attrib"],
            summary: "Lists, reads or sets the attributes of a variable. `isSB` marks a standard basis, `rank` is that of a \
                      module, `probable` names the reasons why the value is not proved, and any other name \
                      holds a value of your own until the variable is assigned to.",
            example: "ring r = 0,(x,y),dp;\nideal I = x, y;\nattrib(I, \"isSB\", 1);\nattrib(I);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &[
                    "attrib(name) -> string",
                    "attrib(name, string) -> def",
                    "attrib(name, string, def)",
                ],
                run: super::attributes::attrib,
            },
        },
        Builtin {
            names: &["killattrib"],
            summary: "Removes one attribute of a variable, or all.",
            example: "ring r = 0,(x,y),dp;\nideal I = std(x);\nkillattrib(I, \"isSB\");\nattrib(I);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["killattrib(name)", "killattrib(name, string)"],
                run: super::attributes::killattrib,
            },
        },
        Builtin {
            names: &["kill"],
            summary: "Deletes variables. The objects of a ring go with its last name.",
            example: "int n;\nkill n;\ndefined(n);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["kill name, …;"],
                run: kill,
            },
        },
        Builtin {
            names: &["export"],
            summary: "Makes a procedure's variables global. An object of a ring stays with that ring.",
            example: "proc make() { ring s = 0,y,dp; poly f = y2; export f; return(s); }\ndef R = make();\nsetring R;\nf;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["export name, …;"],
                run: export,
            },
        },
        Builtin {
            names: &["exportto"],
            summary: "The same as `export`. There are no packages but `Top`, which is also `Current`.",
            example: "proc make() { int n = 3; exportto(Top, n); }\nmake();\nn;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["exportto(Top, name, …)"],
                run: |call, arguments| match without_package(arguments) {
                    names if names.len() < arguments.len() => export(call, names),
                    _ => Err(usage("exportto(Top, name)").note("other packages are not supported")),
                },
            },
        },
        Builtin {
            names: &["keepring"],
            summary: "Hands a procedure's ring, with its objects, to the caller as its basering.",
            example: "proc plane() { ring s = 0,(x,y),dp; keepring s; }\nplane();\nx+y;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["keepring ring;"],
                run: keepring,
            },
        },
    ],
};

/// Runs `action` on each variable that the arguments name.
fn for_each_variable(
    call: &mut Call,
    arguments: &[Expr],
    mut action: impl FnMut(&mut Interpreter, Slot) -> Result<()>,
) -> Result<Value> {
    let interpreter = &mut *call.interpreter;
    if arguments.is_empty() {
        bail!("expected the name of a variable");
    }
    for argument in arguments.iter().flat_map(Expr::entries) {
        for name in interpreter.declared_names(argument)? {
            let name = resolve_basering(interpreter, name);
            let missing = || Error::new(format!("there is no variable `{name}`")).at(argument.span);
            action(interpreter, interpreter.find(name).ok_or_else(missing)?)?;
        }
    }
    Ok(Value::None)
}

pub(crate) fn resolve_basering(interpreter: &Interpreter, name: Symbol) -> Symbol {
    match &interpreter.basering {
        Some(basering) if &*name.text() == "basering" => basering.name,
        _ => name,
    }
}

fn kill(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    for_each_variable(call, arguments, |interpreter, slot| {
        let binding = interpreter.scope.remove(slot);
        interpreter.discard(binding.value);
        Ok(())
    })
}

fn export(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    for_each_variable(call, arguments, |interpreter, slot| {
        let ring = interpreter.current_ring().cloned();
        interpreter.scope.lift(slot, 0, ring.as_ref());
        Ok(())
    })
}

fn keepring(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [ring] = arguments else {
        return Err(usage("keepring ring;"));
    };
    let mut basering = named_ring(call, ring)?;
    let interpreter = &mut *call.interpreter;
    let level = interpreter.scope.level();
    let Some(outer) = level.checked_sub(1) else {
        bail!("`keepring` outside a procedure");
    };
    for slot in interpreter.scope.slots() {
        // Lifting moves bindings, so each is looked up afresh.
        let Some(slot) = interpreter.scope.find(slot.name, Some(&basering.ring)) else {
            continue;
        };
        if slot.name == basering.name || interpreter.scope[slot].value.belongs_to(&basering.ring) {
            interpreter.scope.lift(slot, outer, Some(&basering.ring));
        }
    }
    basering.level = basering.level.min(outer);
    interpreter.set_basering(basering);
    interpreter.keeps_ring_at = Some(level);
    Ok(Value::None)
}

/// The name that the only argument spells, if it is one.
pub(crate) fn only_name(call: &mut Call, arguments: &[Expr]) -> Result<Option<Symbol>> {
    let [argument] = arguments else {
        bail!("expected one name");
    };
    Ok(call
        .interpreter
        .variable_names(argument.ungrouped())?
        .and_then(|names| names.first().copied()))
}

fn defined(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let Some(name) = only_name(call, arguments)? else {
        return Ok(Value::Int(-1));
    };
    let interpreter = &mut *call.interpreter;
    let name = resolve_basering(interpreter, name);
    Ok(match interpreter.find(name) {
        Some(slot) => (interpreter.scope[slot].level + 1).into(),
        None if interpreter.builtins.function(name).is_some()
            || interpreter.library_entry(name).is_some() =>
        {
            Value::Int(1)
        }
        None if matches!(interpreter.undeclared_value(name), Ok(Some(_))) => Value::Int(-1),
        None => Value::Int(0),
    })
}

fn nameof(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let name = only_name(call, arguments)?.map(|name| resolve_basering(call.interpreter, name));
    let name = match name {
        None => {
            let (value, scope) = (
                call.interpreter.evaluate(&arguments[0])?,
                &call.interpreter.scope,
            );
            let is_it = |slot: &Slot| matches!((&value, &scope[*slot].value), (Value::Ring(r), Value::Ring(s)) if Arc::ptr_eq(r, s));
            scope.slots().into_iter().rfind(is_it).map(|slot| slot.name)
        }
        name => name,
    };
    Ok(name.map(|name| name.to_string()).unwrap_or_default().into())
}

fn show_type(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    for argument in arguments.iter().flat_map(Expr::entries) {
        let name = call
            .interpreter
            .variable_names(argument)?
            .and_then(|names| names.first().copied());
        let label = name.map_or_else(
            || "_".into(),
            |name| resolve_basering(call.interpreter, name).text(),
        );
        for value in call.interpreter.evaluate(argument)?.entries() {
            call.print(&text::formatted::typed(value, &label))?;
        }
    }
    Ok(Value::None)
}

fn names(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let choice = call.interpreter.evaluate_list(without_package(arguments))?;
    if !matches!(choice[..], [] | [Value::Ring(_) | Value::Int(_)]) {
        return Err(usage("names(ring)"));
    }
    let scope = &call.interpreter.scope;
    let is_chosen = |slot: &Slot| match &choice[..] {
        [Value::Ring(ring)] => scope[*slot].value.belongs_to(ring),
        [Value::Int(level)] => {
            scope[*slot].level as i64 == *level && scope[*slot].value.ring().is_none()
        }
        _ => scope[*slot].value.ring().is_none(),
    };
    let names = scope
        .slots()
        .into_iter()
        .filter(is_chosen)
        .map(|slot| slot.name.to_string().into());
    Ok(crate::language::value::List::new(names.collect())?.into())
}

/// The arguments after a first `Top` or `Current`, which is the only package.
pub(crate) fn without_package(arguments: &[Expr]) -> &[Expr] {
    match arguments.first().and_then(Expr::as_name) {
        Some(name) if ["Top", "Current"].contains(&&*name.text()) => &arguments[1..],
        _ => arguments,
    }
}
