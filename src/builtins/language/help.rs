//! `help` and `example`: looking up a name, and searching by words.

use crate::base::error::{Error, ErrorKind, Result, bail};
use crate::builtins::TOPICS;
use crate::builtins::reference::{self, Entry};
use crate::language::interp::Interpreter;
use crate::language::interp::dispatch::Call;
use crate::language::interp::vocabulary::{Vocabulary, signature};
use crate::language::library_sources::{self, LIBRARIES};
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::text::prose::{WIDTH, wrap};
use crate::language::text::{self, joined};
use crate::language::value::Value;

/// The matches of a search that get a summary. The others are only named.
const SUMMARISED: usize = 10;

/// The name after `help` or `example`, with or without quotes.
fn subject(arguments: &[Expr]) -> Result<Symbol> {
    match arguments.iter().map(|a| &a.kind).collect::<Vec<_>>()[..] {
        [ExprKind::String(text)] => Ok(Symbol::new(text)),
        [ExprKind::Name(name)] => Ok(*name),
        _ => bail!("expected a name, or words in quotes"),
    }
}

fn unknown(interpreter: &Interpreter, name: &str, message: String) -> Error {
    library_sources::unsupported(name).unwrap_or_else(|| {
        Error::new(message)
            .suggesting(name, Vocabulary::of(interpreter).names())
            .note("`help;` lists the built-ins")
    })
}

pub(crate) fn help(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    if arguments.is_empty() {
        return call.print(&overview()).map(Value::from);
    }
    let words = subject(arguments)?.text();
    let text = describe(call.interpreter, &words).or_else(|| search(&words));
    let message = format!("there is no help on `{words}`");
    let text = text.ok_or_else(|| unknown(call.interpreter, &words, message))?;
    call.print(&text).map(Value::from)
}

/// The help on a built-in, a procedure, a statement, a library or an object of the user's.
pub(crate) fn describe(interpreter: &Interpreter, name: &str) -> Option<String> {
    let slot = interpreter.find(Symbol::new(name));
    let own = slot.map(|slot| &interpreter.scope[slot].value);
    if let Some(Value::Proc(procedure)) = own {
        let untold = || format!("{} has no help text.", signature(name, procedure));
        return Some(procedure.help.clone().unwrap_or_else(untold));
    }
    let pages = [
        statement_help(name).map(String::from),
        reference::entry(name).map(page),
        library_help(name),
    ];
    let pages: Vec<_> = pages.into_iter().flatten().collect();
    if pages.is_empty() {
        return own.map(|value| format!("`{name}` is {}.", value.type_of().with_article()));
    }
    Some(pages.join("\n\n"))
}

fn page(entry: &Entry) -> String {
    format!(
        "{}\n\n{}\n\nExample (`example {};` runs it):\n{}",
        entry.signatures.join("\n"),
        wrap(&entry.description, ""),
        entry.names[0],
        joined(entry.example.lines().map(|line| format!("  {line}")), "\n")
    )
}

/// Help on the words of the language that start statements.
fn statement_help(word: &str) -> Option<&'static str> {
    Some(match word {
        "ring" => {
            "ring r = 0,(x,y,z),dp;          // Q[x,y,z], degree reverse lexicographic\n\
             ring s = 7,x(1..4),(dp(2),lp);  // Z/7, four variables, an order in blocks\n\
             ring t = (0,a),(x,y),lp;        // with a parameter, lexicographic\n\n\
             The characteristic is 0 or a prime below 2^63. The orders are lp, rp, dp, Dp,\n\
             wp(…), Wp(…), a(…) and M(…). The first variable is the largest."
        }
        "poly" => "poly f = x^2*y - 1/2;  // or x2y - 1/2",
        "ideal" => "ideal I = x^2 + y^2 - 4, x*y - 1;  // the system in which both are zero",
        "solutions" => "solutions S = solve(I);  // S[k] is a point, and S[k][j] a coordinate",
        "proc" | "return" => "proc square(poly f) { return(f^2); }",
        "if" | "else" => "if (n > 0) { \"positive\"; } else { \"not positive\"; }",
        "for" | "while" | "break" | "continue" => {
            "for (int i = 1; i <= 3; i++) { i^2; }\nwhile (n > 1) { n = n div 2; }"
        }
        "def" => "def G = std(I);  // takes the type of its value",
        _ => return None,
    })
}

fn library_help(name: &str) -> Option<String> {
    let stem = name.strip_suffix(".lib")?;
    let index = LIBRARIES.iter().position(|library| library.0 == stem)?;
    let public =
        library_sources::entries().filter(|entry| entry.library == index && !entry.is_static);
    Some(listing(name, public.map(|entry| entry.name)))
}

fn listing(title: &str, names: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    format!("{title}:\n{}", wrap(&joined(names, " "), "  "))
}

/// The first steps come last, where they stay on the screen.
fn overview() -> String {
    let topics = TOPICS.iter().map(|topic| {
        let names = topic.builtins.iter().flat_map(|builtin| builtin.names);
        listing(topic.title, names)
    });
    let libraries = LIBRARIES.iter().map(|library| format!("{}.lib", library.0));
    format!(
        "{}\n{}\n\n\
         Declare a ring, then an ideal, and solve it. Every statement ends in `;`.\n\n  \
         ring r = 0,(x,y),dp;\n  ideal I = x^2 + y^2 - 4, x*y - 1;\n  solve(I);\n\n\
         `help std;` describes a built-in, and `example std;` runs its example.\n\
         `help \"real roots\";` searches, and `help \"matrix.lib\";` lists a library.\n\
         For a course with exercises, leave with `quit;` and run `polysol learn`.",
        joined(topics, "\n"),
        listing("Libraries", libraries)
    )
}

/// Evens out case, accents and the spellings that differ between countries.
fn folded(text: &str) -> String {
    let text = text.to_lowercase().replace('ö', "o").replace('é', "e");
    text.replace("oe", "o").replace("iz", "is")
}

/// The word without an ending, so that "solving" finds "solve" and "roots" finds "root".
fn stem(word: &str) -> &str {
    let endings = [
        "ation", "ion", "ing", "ices", "es", "is", "ix", "ed", "e", "s",
    ];
    let mut stems = endings.iter().filter_map(|end| word.strip_suffix(end));
    stems.find(|stem| stem.len() >= 3).unwrap_or(word)
}

/// The entries that mention all the words, those that have them in their name first.
fn search(words: &str) -> Option<String> {
    let query = folded(words);
    let stems: Vec<_> = query.split_whitespace().map(stem).collect();
    let score = |entry: &'static Entry| {
        let names = folded(&entry.names.join(" "));
        let (topic, text) = (folded(entry.topic), folded(&entry.description));
        let starts_word = |text: &str, stem: &str| {
            let mut places = text.match_indices(stem);
            places.any(|(at, _)| !text[..at].ends_with(char::is_alphabetic))
        };
        let weight = |&stem: &&str| {
            let weight = 3 * usize::from(stem.len() > 2 && names.contains(stem))
                + 2 * usize::from(starts_word(&text, stem))
                + usize::from(starts_word(&topic, stem));
            (weight > 0).then_some(weight)
        };
        let total: usize = stems.iter().map(weight).sum::<Option<_>>()?;
        (total > 0).then_some((total, entry))
    };
    let mut found: Vec<_> = reference::entries().iter().filter_map(score).collect();
    found.sort_by_key(|entry| std::cmp::Reverse(entry.0));
    let best = found.first()?.1.names[0];
    let (first, rest) = found.split_at(found.len().min(SUMMARISED));
    let column = first.iter().map(|found| found.1.names[0].len()).max()?;
    let line = |&(_, entry): &(usize, &Entry)| {
        let line = format!("  {:column$}  {}", entry.names[0], entry.description);
        match line.char_indices().nth(WIDTH - 1) {
            Some((cut, _)) => format!("{}…", line[..cut].trim_end()),
            None => line,
        }
    };
    let mut lines: Vec<_> = first.iter().map(line).collect();
    if !rest.is_empty() {
        lines.push(listing("Also", rest.iter().map(|found| found.1.names[0])));
    }
    Some(format!(
        "On \"{words}\":\n{}\n`help {best};` tells more, and `example {best};` runs an example.",
        lines.join("\n")
    ))
}

pub(crate) fn example(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let name = subject(arguments)?;
    if let Some(slot) = call.interpreter.find(name)
        && let Value::Proc(procedure) = call.interpreter.scope[slot].value.clone()
    {
        return call.interpreter.run_example(&procedure).map(Value::from);
    }
    let Some(entry) = reference::entry(&name.text()) else {
        let message = format!("there is no built-in `{name}`");
        return Err(unknown(call.interpreter, &name.text(), message));
    };
    let script = entry.example.clone();
    call.print(&text::joined(
        script.lines().map(|line| format!("> {line}")),
        "\n",
    ))?;
    // A session of its own keeps the example and the user's names and options apart.
    let mut session = call.interpreter.sibling();
    session.console.is_muted = call.interpreter.console.is_muted;
    let source = session.console.sources.add("example", script, 0)?;
    match session.run_nested(&source) {
        Err(error) if error.kind != ErrorKind::Quit => {
            Err(Error::of_kind(error.kind, &error.message))
        }
        _ => Ok(Value::None),
    }
}
