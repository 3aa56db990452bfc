//! Formatted output, strings and plain files.

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::{Function, Variable};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::text::{self, formatted};
use crate::language::value::{Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Text and files",
    builtins: &[
        Builtin {
            names: &["print"],
            summary: "The value as text for reading: a matrix or module in columns, an ideal with one generator to a \
                      line, and a table of solutions in full. A second argument is one conversion of `sprintf`.",
            example: "ring r = 0,(x,y),dp;\nprint(ideal(x2, y));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, value: Any| -> String { text::print(value, &call.label()) }),
                form!(|call, value: Any, conversion: String| -> String {
                    let unknown = || match conversion.as_str() {
                        "betti" | "%b" => Error::new("free resolutions are not supported"),
                        _ => Error::new("the conversions are %s, %2s, %l, %2l, %;, %t and %p"),
                    };
                    formatted::convert(value, conversion, &call.label()).ok_or_else(unknown)?
                }),
            ]),
        },
        Builtin {
            names: &["sprintf"],
            summary: "Puts values into a text: `%s` as `string` would, `%l` as input, `%;` as a statement would, `%t` \
                      as `type` and `%p` as `print`. `%2s` and `%2l` break the line after commas, and `%n` breaks it.",
            example: "sprintf(\"%s squared is %s\", 3, 9);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, format: String, values: Rest| -> String {
                formatted::fill(format, values)?
            })]),
        },
        Builtin {
            names: &["printf"],
            summary: "Prints the text that `sprintf` makes.",
            example: "printf(\"%s squared is %s\", 3, 9);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, format: String, values: Rest| -> None {
                call.print(&formatted::fill(format, values)?)?
            })]),
        },
        Builtin {
            names: &["dbprint"],
            summary: "Prints the values if an int before them is positive, or without one if `printlevel` is at least `voice`.",
            example: "dbprint(1, \"shown\");\ndbprint(0, \"not shown\");",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, values: Rest| -> None {
                debug_print(call, values)?
            })]),
        },
        Builtin {
            names: &["find"],
            summary: "Where one string first occurs in another, from the start or from a position; 0 if it does not.",
            example: "find(\"polynomial\", \"o\"), find(\"polynomial\", \"o\", 3);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|_, text: String, part: String| -> Int { find(text, part, 1)? }),
                form!(|_, text: String, part: String, start: Int| -> Int {
                    find(text, part, *start)?
                }),
            ]),
        },
        Builtin {
            names: &["read"],
            summary: "The text of a file. The empty name reads a line of standard input, after any prompt.",
            example: "if (0) { execute(read(\"ideal.txt\")); }\n\"nothing was read\";",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call, file: String| -> String { read(call, file)? }),
                form!(|call, file: String, prompt: String| -> String {
                    call.print(prompt)?;
                    read(call, file)?
                }),
            ]),
        },
        Builtin {
            names: &["write"],
            summary: "Appends each value to a file as a line. `\":w name\"` replaces the file instead, and the empty \
                      name is standard output.",
            example: "write(\"\", \"one\", 2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, file: String, values: Rest| -> None {
                write(call, file, values)?
            })]),
        },
        Builtin {
            names: &["fprintf"],
            summary: "Writes the text that `sprintf` makes to a file.",
            example: "fprintf(\"\", \"%s squared is %s\", 3, 9);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call,
                                          file: String,
                                          format: String,
                                          values: Rest|
             -> None {
                write(call, file, &[formatted::fill(format, values)?.into()])?
            })]),
        },
        Builtin {
            names: &["save"],
            summary: "Writes all rings, global objects, procedures and options as a script that restores them exactly: \
                      `< \"file.sol\";` runs it. An old file is replaced only by a complete new one.",
            example: "ring r = 0,(x,y),dp;\nideal I = x2-y, xy;\nif (0) { save(\"work.sol\"); }\n\"nothing was saved\";",
            in_quotient: InQuotient::Itself("it keeps the relations"),
            definition: Function(&[form!(|call, file: String| -> None { save(call, file)? })]),
        },
        Builtin {
            names: &["pagewidth"],
            summary: "The length of a line for `lprint` and `split`. It starts at 80.",
            example: "pagewidth;",
            in_quotient: InQuotient::Unaffected,
            definition: Variable {
                kind: Type::Int,
                get: |interpreter| Ok(interpreter.options.pagewidth.into()),
                set: Some(|interpreter, value| {
                    value
                        .narrow_to_int()
                        .map(|width| interpreter.options.pagewidth = width)
                }),
            },
        },
    ],
};

fn debug_print(call: &Call, values: &[Value]) -> Result<()> {
    let (is_wanted, values) = match values {
        [Value::Int(level), rest @ ..] if !rest.is_empty() => (*level > 0, rest),
        _ => (
            call.interpreter.options.printlevel >= call.interpreter.voice(),
            values,
        ),
    };
    let mut shown = values.iter().filter(|_| is_wanted);
    shown.try_for_each(|value| call.print(&text::print(value, "_")))
}

fn find(text: &str, part: &str, start: i64) -> Result<usize> {
    let skipped = usize::try_from(start.saturating_sub(1)).ok();
    let Some((from, _)) =
        skipped.and_then(|n| text.char_indices().chain([(text.len(), ' ')]).nth(n))
    else {
        bail!("the position {start} lies outside the string");
    };
    Ok(text[from..]
        .find(part)
        .map_or(0, |at| text[..from + at].chars().count() + 1))
}

/// The path in a description such as `:w name`, and whether writing replaces the file.
fn plain_file(description: &str) -> Result<(&str, bool)> {
    let description = description.trim_start();
    let description = description
        .strip_prefix("ASCII")
        .filter(|rest| rest.starts_with(':'))
        .unwrap_or(description);
    if [
        "ssi:", "DBM:", "pipe:", "|", "MPfile:", "MPtcp:", "//", "\\\\",
    ]
    .iter()
    .any(|kind| description.starts_with(kind))
    {
        return Err(Error::new("links are not supported")
            .note("`read` and `write` take the name of a plain file"));
    }
    let modes = [
        (":w ", true),
        (":a ", false),
        (":r ", false),
        (":", false),
        (">>", false),
        (">", true),
    ];
    let chosen = modes
        .iter()
        .find_map(|(mode, replaces)| Some((description.strip_prefix(mode)?, *replaces)));
    match chosen {
        Some((path, replaces)) if path.trim_start().starts_with(['/', '\\']) => {
            Ok((plain_file(path)?.0, replaces))
        }
        Some((path, replaces)) => Ok((path.trim(), replaces)),
        None => Ok((description.trim_end(), false)),
    }
}

fn read(call: &Call, description: &str) -> Result<String> {
    let (path, _) = plain_file(description)?;
    let console = &call.interpreter.console;
    if !path.is_empty() {
        return console.read_file(path.as_ref()).map(|(_, text)| text);
    }
    Ok(console.read_line("", call.context())?.unwrap_or_default())
}

pub(crate) fn write(call: &Call, description: &str, values: &[Value]) -> Result<()> {
    let (path, replaces) = plain_file(description)?;
    let text = text::joined(values.iter().map(text::string), "\n");
    if path.is_empty() {
        return call.print(&text);
    }
    let (console, lines) = (&call.interpreter.console, text + "\n");
    match replaces {
        true => console.replace_file(path.as_ref(), &lines),
        false => console.append_to_file(path.as_ref(), &lines),
    }
}

fn save(call: &Call, description: &str) -> Result<()> {
    let (path, _) = plain_file(description)?;
    if path.is_empty() {
        bail!("`save` needs the name of a file");
    }
    let script = crate::language::saved::script(call.interpreter)?;
    call.interpreter
        .console
        .replace_file(path.as_ref(), &script)
}
