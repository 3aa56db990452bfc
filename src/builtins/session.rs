//! Output, help, options and the end of a session.

use super::Definition::{Command, Function, Variable};
use super::dispatch::usage;
use super::{Builtin, Call, Topic, reference};
use crate::error::{Error, Result, bail};
use crate::interp::Interpreter;
use crate::render;
use crate::syntax::ast::{Expr, ExprKind};
use crate::syntax::symbol::Symbol;
use crate::value::{Type, Value};

pub(super) const TOPIC: Topic = Topic {
    title: "The session",
    builtins: &[
        Builtin {
            names: &["newline"],
            summary: "The string that ends a line.",
            example: "\"one\" + newline + \"two\";",
            definition: Variable {
                kind: Type::String,
                get: |_| Ok("\n".into()),
                set: None,
            },
        },
        Builtin {
            names: &["help"],
            summary: "Lists the built-ins, describes one of them, or shows the help text of a procedure.",
            example: "help std;",
            definition: Command {
                usage: &["help;", "help name;"],
                run: help,
            },
        },
        Builtin {
            names: &["example"],
            summary: "Runs the example of a built-in, or the example section of a procedure. Your variables stay as they are.",
            example: "example vdim;",
            definition: Command {
                usage: &["example name;"],
                run: example,
            },
        },
        Builtin {
            names: &["option"],
            summary: "Lists the options, or switches them: `no` before a name turns it off. `certify` proves every \
                      result, `noredefine` and `notWarnSB` silence warnings, and Singular's other options are \
                      accepted and change nothing.",
            example: "option(certify);\noption();",
            definition: Command {
                usage: &[
                    "option() -> string",
                    "option(name, …)",
                    "option(get) -> intvec",
                    "option(set, intvec)",
                    "option(none)",
                ],
                run: option,
            },
        },
        Builtin {
            names: &["timer", "rtimer"],
            summary: "The whole seconds since polysol started. Assigning to it has no effect.",
            example: "int start = timer;\ntimer - start;",
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| {
                    Ok(Value::integer(
                        interpreter.started.elapsed().as_secs().into(),
                    ))
                },
                set: Some(|_, _| Ok(())),
            },
        },
        Builtin {
            names: &["printlevel"],
            summary: "A number for procedures to consult on how much to print. It starts at 0.",
            example: "printlevel = 1;\nif (printlevel > 0) { \"working\"; }",
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| Ok(interpreter.options.printlevel.into()),
                set: Some(|interpreter, value| {
                    value
                        .narrow_to_int()
                        .map(|level| interpreter.options.printlevel = level)
                }),
            },
        },
        Builtin {
            names: &["LIB"],
            summary: "Loads the procedures of a library file of your own. What polysol has of Singular's libraries is \
                      always there, and naming one only changes `solve`, for solve.lib and all.lib.",
            example: "LIB \"polylib.lib\";\nring r = 0,(x,y),dp;\ncyclic(2);",
            definition: Function(&[form!(|call, name: String| -> None {
                call.interpreter.load_library(name, call.span)?
            })]),
        },
        Builtin {
            names: &["ERROR"],
            summary: "Stops the statement, and every procedure in progress, with this message.",
            example: "proc half(int n) {\n  if (n mod 2) { ERROR(\"odd\"); }\n  return(n div 2);\n}\nhalf(4);",
            definition: Function(&[form!(|_, message: String| -> None {
                Err::<(), _>(Error::new(message.as_str()))?
            })]),
        },
        Builtin {
            names: &["quit", "exit"],
            summary: "Ends the session or the script.",
            example: "\"done\";\nquit;",
            definition: Command {
                usage: &["quit;"],
                run: |_, _| Err(Error::quit()),
            },
        },
    ],
};

/// The name after `help` or `example`, with or without quotes.
fn subject(arguments: &[Expr]) -> Result<Symbol> {
    match arguments {
        [
            Expr {
                kind: ExprKind::String(text),
                ..
            },
        ] => Ok(Symbol::new(text)),
        [
            Expr {
                kind: ExprKind::Name(name),
                ..
            },
        ] => Ok(*name),
        _ => bail!("expected the name of a built-in"),
    }
}

fn builtin_named(call: &Call, name: Symbol) -> Result<&'static Builtin> {
    let unknown = || {
        crate::library::unsupported(&name.text()).unwrap_or_else(|| {
            Error::new(format!("there is no built-in `{name}`")).note("`help;` lists them")
        })
    };
    call.interpreter.builtins.get(name).ok_or_else(unknown)
}

fn help(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    if arguments.is_empty() {
        return Ok(reference::overview().into());
    }
    let name = subject(arguments)?;
    if let Some(Value::Proc(procedure)) = call
        .interpreter
        .find(name)
        .map(|slot| &call.interpreter.scope[slot].value)
    {
        return Ok(procedure
            .help
            .clone()
            .unwrap_or_else(|| format!("`{name}` is a procedure without a help text."))
            .into());
    }
    if let Some(entry) = call.interpreter.library_entry(name) {
        return Ok(reference::help(
            &[entry.signature().to_string()],
            &entry.summary(),
            &entry.example(),
        )
        .into());
    }
    Ok(reference::statement_help(&name.text())
        .map_or_else(|| builtin_named(call, name).map(Builtin::help), Ok)?
        .into())
}

fn example(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let name = subject(arguments)?;
    if let Some(slot) = call.interpreter.find(name)
        && let Value::Proc(procedure) = call.interpreter.scope[slot].value.clone()
    {
        return call.interpreter.run_example(&procedure).map(Value::from);
    }
    let script = match call.interpreter.library_entry(name) {
        Some(entry) => entry.example(),
        None => builtin_named(call, name)?.example.to_string(),
    };
    call.print(&render::joined(
        script.lines().map(|line| format!("> {line}")),
        "\n",
    ))?;
    // A session of its own keeps the example and the user's names and options apart.
    let mut session = Interpreter::new(call.interpreter.console.fresh(), call.context().clone());
    let source = session.console.sources.add("example", script, 0)?;
    match session.run_nested(&source) {
        Err(error) if error.exit_status() != 0 => Err(Error::of_kind(error.kind, &error.message)),
        _ => Ok(Value::None),
    }
}

fn option(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let interpreter = &mut *call.interpreter;
    let word = |argument: &Expr| match &argument.kind {
        ExprKind::String(text) => text.as_str().into(),
        _ => argument.as_name().map(Symbol::text).unwrap_or_default(),
    };
    match (arguments, arguments.first().map(word).as_deref()) {
        ([], _) => {
            let names = render::joined(interpreter.options.names(), " ");
            return Ok(format!(
                "//options: {}",
                if names.is_empty() { "none" } else { &names }
            )
            .into());
        }
        ([_], Some("get")) => return Ok(vec![interpreter.options.bits as i64, 0].into()),
        ([_, saved], Some("set")) => match interpreter.evaluate(saved)? {
            Value::IntVec(saved) if saved.len() == 2 => interpreter.options.bits = saved[0] as u64,
            _ => return Err(usage("option(set, v)").note("`v` is an intvec from `option(get)`")),
        },
        ([_], Some("none")) => interpreter.options.bits = 0,
        _ => {
            for argument in arguments {
                let (name, options) = (word(argument), &mut interpreter.options);
                if !options.set(&name, true)
                    && !name
                        .strip_prefix("no")
                        .is_some_and(|name| options.set(name, false))
                {
                    return Err(Error::new("there is no such option").at(argument.span));
                }
            }
        }
    }
    interpreter.context = interpreter
        .context
        .clone()
        .with_certify(interpreter.options.is_set("certify"));
    Ok(Value::None)
}
