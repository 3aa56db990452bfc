//! Output, help, options and the end of a session.

use super::help;
use crate::base::error::{Error, Result};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function, Variable};
use crate::language::interp::table::{Builtin, InQuotient};

use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::text;
use crate::language::value::{Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "The session",
    builtins: &[
        Builtin {
            names: &["newline"],
            summary: "The string that ends a line.",
            example: "\"one\" + newline + \"two\";",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::String,
                get: |_| Ok("\n".into()),
                set: None,
            },
        },
        Builtin {
            names: &["help"],
            summary: "Lists the built-ins, or describes a built-in, a procedure or a library. Other words are searched \
                      for in the names and the descriptions.",
            example: "help std;\nhelp \"real roots\";",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["help;", "help name;", "help \"words\";"],
                run: help::help,
            },
        },
        Builtin {
            names: &["example"],
            summary: "Runs the example of a built-in, or the example section of a procedure. Your variables stay as they are.",
            example: "example vdim;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["example name;"],
                run: help::example,
            },
        },
        Builtin {
            names: &["option"],
            summary: "Lists the options, or switches them: `no` before a name turns it off. `certify` proves every \
                      result, `noredefine` and `notWarnSB` silence warnings, `returnSB` and `qringNF` act as in Singular, and Singular's other options are \
                      accepted and change nothing.",
            example: "option(certify);\noption();",
            in_quotient: InQuotient::Unaffected,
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
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| {
                    let now = interpreter.console.host.clock();
                    Ok(Value::integer(
                        now.saturating_sub(interpreter.started).as_secs().into(),
                    ))
                },
                set: Some(|_, _| Ok(())),
            },
        },
        Builtin {
            names: &["printlevel"],
            summary: "A number for procedures to consult on how much to print. It starts at 0.",
            example: "printlevel = 1;\nif (printlevel > 0) { \"working\"; }",
            in_quotient: InQuotient::Unaffected,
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
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, name: String| -> None {
                call.interpreter.load_library(name, call.span)?
            })]),
        },
        Builtin {
            names: &["ERROR"],
            summary: "Stops the statement, and every procedure in progress, with this message.",
            example: "proc half(int n) {\n  if (n mod 2) { ERROR(\"odd\"); }\n  return(n div 2);\n}\nhalf(4);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, message: String| -> None {
                Err::<(), _>(Error::new(message.as_str()))?
            })]),
        },
        Builtin {
            names: &["quit", "exit"],
            summary: "Ends the session or the script.",
            example: "\"done\";\nquit;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["quit;"],
                run: |_, arguments| match arguments {
                    [] => Err(Error::quit()),
                    _ => Err(usage("quit;")),
                },
            },
        },
    ],
};

fn option(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let interpreter = &mut *call.interpreter;
    let word = |argument: &Expr| match &argument.kind {
        ExprKind::String(text) => text.as_str().into(),
        _ => argument.as_name().map(Symbol::text).unwrap_or_default(),
    };
    match (arguments, arguments.first().map(word).as_deref()) {
        ([], _) => {
            let names = text::joined(interpreter.options.names(), " ");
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
