//! `explain`: a call with a listener on its algorithm.

use std::sync::{Arc, Mutex, PoisonError};

use polysol_core::steps::Algorithm;

use crate::base::error::{At, Error, Result};
use crate::base::host::Rich;
use crate::builtins::Topic;
use crate::builtins::language::text;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Problem};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::text::joined;
use crate::language::value::{Poly, Ring, Type, Value};
use crate::output::explain::{Board, Extent, Format, Narrator, page};

pub(crate) const TOPIC: Topic = Topic {
    title: "Showing the working",
    builtins: &[Builtin {
        names: &["explain"],
        summary: "Tells the steps of a call such as `std(I)`, `solve(I)` or `reduce(f, G)`, and returns its value. Words may \
                  follow: `\"step\"` pauses after each step, `\"full\"` leaves nothing out, `\"markdown\"` and `\"latex\"` \
                  print a handout, and a name that ends in `.md`, `.tex` or `.txt` writes it to that file.",
        example: "ring r = 0,(x,y),lp;\nexplain(std(ideal(x2-1, xy-1)));",
        in_quotient: InQuotient::Itself("it does what the call does"),
        definition: Command {
            usage: &["explain(call) -> def", "explain(call, string, …) -> def"],
            run: explain,
        },
    }],
};

/// The built-ins that have a narration, by their first names.
const NARRATED: &[(&str, Algorithm)] = &[
    ("reduce", Algorithm::Division),
    ("division", Algorithm::Division),
    ("isgroebner", Algorithm::GroebnerTest),
    ("std", Algorithm::Buchberger),
    ("groebner", Algorithm::Buchberger),
    ("buchberger", Algorithm::Buchberger),
    ("fglm", Algorithm::Fglm),
    ("stdfglm", Algorithm::Fglm),
    ("solve", Algorithm::Solving),
    ("trinks", Algorithm::Trinks),
    ("kalkbrener", Algorithm::Kalkbrener),
    ("stetter", Algorithm::Stetter),
    ("gianni", Algorithm::Gianni),
    ("triangM", Algorithm::Moeller),
    ("triangL", Algorithm::Lazard),
    ("triangLfak", Algorithm::Lazard),
    ("resultant", Algorithm::Resultant),
    ("bezout", Algorithm::Resultant),
    ("eliminate", Algorithm::Elimination),
    ("intersect", Algorithm::Intersection),
    ("quotient", Algorithm::Quotient),
    ("sat", Algorithm::Saturation),
    ("inradical", Algorithm::RadicalMembership),
];

struct Settings {
    format: Format,
    file: Option<String>,
    pauses: bool,
    is_full: bool,
}

impl Settings {
    fn read(call: &mut Call, words: &[Expr]) -> Result<Settings> {
        let in_notebook = call.interpreter.console.screen.typesets;
        let mut settings = Settings {
            format: if in_notebook {
                Format::Markdown
            } else {
                Format::Text
            },
            file: None,
            pauses: false,
            is_full: false,
        };
        let mut formats = Vec::new();
        for expression in words {
            let value = call.interpreter.evaluate(expression)?;
            let word = if let Value::String(word) = &value {
                word.as_str()
            } else {
                ""
            };
            match (word, word.rsplit_once('.').map(|parts| parts.1)) {
                ("step", _) => settings.pauses = true,
                ("full", _) => settings.is_full = true,
                ("text", _) => formats.push(Format::Text),
                ("markdown", _) => formats.push(Format::Markdown),
                ("latex", _) => formats.push(Format::Latex),
                (_, Some(extension @ ("txt" | "md" | "tex"))) if settings.file.is_none() => {
                    settings.file = Some(word.into());
                    formats.push(match extension {
                        "md" => Format::Markdown,
                        "tex" => Format::Latex,
                        _ => Format::Text,
                    });
                }
                _ => {
                    return Err(Error::new("this is not a setting of `explain`").at(expression.span).note(
                        "after the call come \"step\", \"full\", \"text\", \"markdown\", \"latex\", or the name of one file \
                         that ends in .txt, .md or .tex",
                    ));
                }
            }
        }
        formats.dedup();
        settings.format = match formats[..] {
            [] => settings.format,
            [format] => format,
            _ => {
                return Err(Error::new(
                    "`explain` writes one format, and the name of a file chooses one too",
                ));
            }
        };
        settings.pauses &= call.interpreter.interactive
            && !in_notebook
            && settings.file.is_none()
            && settings.format == Format::Text;
        Ok(settings)
    }

    fn extent(&self) -> Extent {
        match (self.is_full, self.pauses) {
            (true, _) => Extent::Full,
            (false, true) => Extent::Paused,
            (false, false) => Extent::Summary,
        }
    }
}

/// The built-in that the expression calls, with its algorithm and its arguments.
fn narrated<'a>(
    call: &Call,
    expression: &'a Expr,
) -> Option<(&'static Builtin, Algorithm, &'a [Expr])> {
    let (callee, arguments) = match &expression.kind {
        ExprKind::Call(callee, arguments) => (callee, arguments),
        ExprKind::Group(items) if items.len() == 1 => return narrated(call, &items[0]),
        _ => return None,
    };
    let name = callee
        .as_name()
        .filter(|&name| !call.interpreter.is_procedure(name))?;
    let builtin = call.interpreter.builtins.function(name)?;
    let entry = NARRATED.iter().find(|entry| entry.0 == builtin.names[0])?;
    Some((builtin, entry.1, arguments))
}

fn explain(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [subject, words @ ..] = arguments else {
        return Err(usage("explain(std(I))"));
    };
    let settings = Settings::read(call, words)?;
    let narrated = narrated(call, subject);
    // The arguments are computed before anybody listens.
    let posed = match narrated.map(|(builtin, _, arguments)| (&builtin.definition, arguments)) {
        Some((Problem { run, .. }, arguments)) => {
            Some((run, call.interpreter.pose(arguments).at(subject.span)?))
        }
        _ => None,
    };
    let ring = (posed.as_ref()).map_or_else(|| call.ring(), |(_, posed)| Ok(posed.ring.clone()));
    let (Some((builtin, algorithm, arguments)), Ok(ring)) = (narrated, ring) else {
        let value = call.interpreter.evaluate(subject)?;
        let names = joined(NARRATED.iter().map(|entry| entry.0), ", ");
        call.interpreter.console.note(&format!(
            "`explain` has no steps to show for this, so here is just its value. It explains a call of one of: {names}"
        ));
        return Ok(value);
    };
    let values = match builtin.definition {
        Command { .. } | Problem { .. } => None,
        _ => Some(call.interpreter.evaluate_list(arguments)?),
    };
    let (name, known) = (builtin.names[0], values.as_deref().unwrap_or_default());
    let has_vectors = (known.iter().map(Value::type_of))
        .any(|kind| matches!(kind, Type::Vector | Type::Module | Type::Matrix));
    let factorises =
        name == "triangLfak" || (name == "triangM" && matches!(known, [_, Value::Int(2)]));
    let board = Board::new(ring.algebra.clone(), settings.format, settings.extent());
    let narrator = Narrator::new(
        board,
        preface(name, known, &ring),
        given_ideals(call, algorithm, known),
    );
    let narrator = Arc::new(Mutex::new(narrator));

    let quiet = call.interpreter.context.clone();
    if !has_vectors {
        let narrator = narrator.clone();
        let listener = move |step| {
            narrator
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .hear(step)
        };
        call.interpreter.context = quiet
            .clone()
            .with_textbook(algorithm)
            .with_listener(listener);
    }
    let inner = &mut Call::new(call.interpreter, subject.span);
    let outcome = match (posed, values) {
        (Some((run, posed)), _) => run(inner, posed),
        (None, Some(values)) => crate::language::interp::dispatch::apply(inner, builtin, values),
        (None, None) => crate::language::interp::dispatch::invoke(inner, builtin, arguments),
    };
    call.interpreter.context = quiet;

    let mut narrator = narrator.lock().unwrap_or_else(PoisonError::into_inner);
    match (narrator.finish(outcome.as_ref().ok()), &outcome) {
        (Some(board), Ok(value)) => {
            if factorises {
                board.say("The value goes one step further: it splits these sets into prime ideals, by factorising.");
            }
            present(call, board, value, &settings)?;
        }
        // What was done before an interruption may be all that the reader wanted.
        (Some(board), Err(_)) if settings.file.is_none() => print(call, board, settings.format)?,
        (_, Err(_)) => {}
        (None, Ok(_)) => call.interpreter.console.note(match has_vectors {
            true => {
                "`explain` shows steps for polynomials and ideals only, so here is just the value"
            }
            false => "this call took no step that `explain` can show, so here is just its value",
        }),
    }
    outcome.at(subject.span)
}

/// What a reader should know of this call before its first step.
fn preface(name: &str, arguments: &[Value], ring: &Ring) -> Vec<&'static str> {
    let field = ring.field();
    let remarks = [
        (
            name == "std" || name == "groebner",
            "`std` usually takes a faster route, by the F4 algorithm. To show its work, it uses the textbook method \
             here. The reduced basis is the same.",
        ),
        (
            name == "stetter" && !matches!(arguments.get(1), Some(Value::Poly(_))),
            "The call names no polynomial to multiply by, so `stetter` looks for a linear form that has a different \
             value at each solution.",
        ),
        (
            ring.quotient.is_some() && !["division", "resultant", "bezout"].contains(&name),
            "In a quotient ring, the relations of the ring count among the generators.",
        ),
        (
            ring.characteristic() > 0 && !field.has_parameters(),
            "All coefficients are residues modulo the characteristic, and are written as close to $0$ as possible.",
        ),
        (
            field.has_parameters() && field.minimal_polynomial().is_none(),
            "Parameters count as numbers, and we divide freely by expressions in them. At values where one of these \
             vanishes, the answer may differ.",
        ),
    ];
    remarks
        .into_iter()
        .filter_map(|(applies, remark)| applies.then_some(remark))
        .collect()
}

/// The generators of the ideals among the arguments, unless the algorithm lists them itself.
fn given_ideals(call: &Call, algorithm: Algorithm, values: &[Value]) -> Vec<Vec<Poly>> {
    use Algorithm::*;
    let ideals = match algorithm {
        Division | GroebnerTest | Buchberger | Solving | Resultant => &[],
        Intersection | Quotient | Saturation => values,
        RadicalMembership => values.get(1..).unwrap_or_default(),
        _ => values.get(..1).unwrap_or_default(),
    };
    let generators = |value: &Value| match value
        .clone()
        .convert(Type::Ideal, call.interpreter.current_ring())
    {
        Ok(Value::Ideal(ideal)) => Some(ideal.generators().to_vec()),
        _ => None,
    };
    ideals.iter().filter_map(generators).collect()
}

fn present(call: &Call, board: &mut Board, value: &Value, settings: &Settings) -> Result<()> {
    let console = &call.interpreter.console;
    // A notebook typesets the value itself.
    let is_a_cell =
        console.screen.typesets && settings.file.is_none() && settings.format == Format::Markdown;
    if settings.format != Format::Text && !is_a_cell {
        board.conclude(value);
    }
    board.mention_omissions();
    match &settings.file {
        Some(path) => text::write(call, &format!(":w {path}"), &[board.document().into()]),
        None if settings.pauses => {
            page(console, &board.pages(), call.context()).and_then(|()| call.print(""))
        }
        None => print(call, board, settings.format),
    }
}

fn print(call: &Call, board: &Board, format: Format) -> Result<()> {
    let (console, document) = (&call.interpreter.console, board.document() + "\n");
    match format {
        Format::Markdown if console.screen.typesets => console.show(Rich::Markdown(&document)),
        _ => console.print(&document),
    }
}
