//! Built-ins that run code, or that ask about the code that is running.

use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function, Variable};

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Running code",
    builtins: &[
        Builtin {
            names: &["execute"],
            summary: "Runs the statements in a string.",
            example: "execute(\"ring r = 0,(x,y),dp;\");\nexecute(\"(x+y)^\" + string(2));",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, text: String| -> None {
                call.interpreter.execute_text(text)?
            })]),
        },
        Builtin {
            names: &["apply"],
            summary: "The values of a built-in or procedure on each entry of a list, intvec or intmat.",
            example: "proc square(int n) { return(n^2); }\napply(1..3, square);",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["apply(def, name) -> expression list"],
                run: apply,
            },
        },
        Builtin {
            names: &["ASSUME"],
            summary: "An error if the condition fails. It is tested only if the level is at most the variable \
                      `assumeLevel`, or 0 if there is none.",
            example: "int n = 3;\nASSUME(0, n > 0);\nn;",
            in_quotient: InQuotient::Unaffected,
            definition: Command {
                usage: &["ASSUME(int, condition)"],
                run: assume,
            },
        },
        Builtin {
            names: &["voice"],
            summary: "1 more than the number of procedure calls in progress.",
            example: "proc depth() { return(voice); }\nvoice, depth();",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| Ok(interpreter.voice().into()),
                set: None,
            },
        },
        Builtin {
            names: &["echo"],
            summary: "If it is at least `voice`, the lines of a script are shown as they run.",
            example: "echo = 1;\n2+3;",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| Ok(interpreter.options.echo.into()),
                set: Some(|interpreter, value| {
                    value
                        .narrow_to_int()
                        .map(|level| interpreter.options.echo = level)
                }),
            },
        },
        Builtin {
            names: &["_"],
            summary: "The value that was shown last.",
            example: "2+3;\n_ * 2;",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Any,
                get: |interpreter| {
                    interpreter
                        .recall_last_shown()
                        .convert(Type::Any, interpreter.current_ring())
                },
                set: None,
            },
        },
    ],
};

fn apply(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [collection, function] = arguments else {
        return Err(usage("apply(list, name)"));
    };
    let entries = call.interpreter.evaluate(collection)?.items();
    let name = function
        .as_name()
        .filter(|&name| call.interpreter.find(name).is_none());
    let builtin = name.and_then(|name| call.interpreter.builtins.function(name));
    let mut results = Vec::new();
    for entry in entries {
        let result = match builtin {
            Some(builtin) => crate::language::interp::dispatch::apply(call, builtin, vec![entry])?,
            None => match call.interpreter.evaluate(function)? {
                Value::Proc(procedure) => {
                    call.interpreter
                        .call_procedure(&procedure, vec![entry], call.span)?
                }
                other => bail!(
                    "expected a procedure, not {}",
                    other.type_of().with_article()
                ),
            },
        };
        results.extend(result.into_entries());
    }
    Ok(Value::sequence(results))
}

fn assume(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [level, condition] = arguments else {
        return Err(usage("ASSUME(level, condition)"));
    };
    let interpreter = &mut *call.interpreter;
    let chosen = interpreter.find(Symbol::new("assumeLevel"));
    let chosen = chosen.map_or(Ok(0), |slot| interpreter.scope[slot].value.narrow_to_int())?;
    if interpreter.evaluate(level)?.narrow_to_int()? <= chosen && !interpreter.holds(condition)? {
        return Err(Error::new("this assumption fails").at(condition.span));
    }
    Ok(Value::None)
}
