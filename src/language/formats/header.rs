//! Tells the formats apart by their first lines.

use super::outline::{DIALECT, FORMATS, Format, Input, Outline};
use super::{bertini, maple, msolve, phcpack, plain, symbolic_data};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::problems::is_function;
use crate::language::syntax::lexer::lex;

/// How many lines of prose may stand above a system.
const TITLE_LINES: usize = 5;

/// What gives away a file of a program whose language is not read.
const FOREIGN: &[(&str, &[&str])] = &[
    ("Magma or Sage", &["PolynomialRing(", ".<"]),
    (
        "Macaulay2, Sage or CoCoA",
        &["QQ[", "ZZ[", "ZZ/", "RR[", "CC[", "::="],
    ),
    ("Mathematica", &["Solve[", "Reduce[", "GroebnerBasis["]),
    ("Python", &["import sympy", "from sympy", "symbols("]),
    ("Julia", &["@var ", "@polyvar ", "polynomial_ring("]),
    ("SMT-LIB", &["(declare-", "(set-", "(assert"]),
    ("LaTeX", &["\\begin{", "\\documentclass"]),
    ("JSON", &["\":"]),
];

/// The first lines that hold more than blanks and comments.
fn first_lines(source: &Source) -> Vec<Span> {
    let mut lines = Vec::new();
    let mut at = 0;
    while lines.len() < TITLE_LINES + 2
        && let Some(first) = lex(&source.text[at..], at, DIALECT).next()
    {
        let rest = &source.text[first.start..];
        at = first.start + rest.find('\n').unwrap_or(rest.len());
        lines.push(Span::new(source.offset + first.start, source.offset + at));
    }
    lines
}

/// The outline of a file, and the lines of prose above it.
pub(super) fn recognise(input: Input) -> Result<(Outline, Vec<Span>)> {
    let source = input.source;
    if symbolic_data::is_xml(&source.text) {
        return Ok((symbolic_data::outline(input)?, Vec::new()));
    }
    let mut lines = first_lines(source);
    let Some(first) = lines.first() else {
        return Ok((Outline::new(Format::Plain, DIALECT), lines));
    };
    if let Some(outline) = msolve::outline_of_basis(input, first.start())? {
        return Ok((outline, Vec::new()));
    }
    let mut skipped = 0;
    let outline = loop {
        let (line, next) = (lines[skipped], lines.get(skipped + 1).copied());
        if let Some(outline) = with_header(input, line, next)? {
            break outline;
        }
        refuse_foreign(source, line)?;
        if next.is_none() || !is_title(source.slice(line), source.slice(input.rest(line.end()))) {
            break plain::outline(input, input.rest(line.start()))?;
        }
        skipped += 1;
    };
    lines.truncate(skipped);
    Ok((outline, lines))
}

/// The outline of a file in a format that announces itself at `line`.
fn with_header(input: Input, line: Span, next: Option<Span>) -> Result<Option<Outline>> {
    if let Some(next) = next
        && let Some(outline) = msolve::outline(input, line, next)?
    {
        return Ok(Some(outline));
    }
    for reader in [phcpack::outline, bertini::outline, maple::outline] {
        if let Some(outline) = reader(input, line)? {
            return Ok(Some(outline));
        }
    }
    Ok(None)
}

fn refuse_foreign(source: &Source, line: Span) -> Result<()> {
    let text = source.slice(line);
    if let Some("ring" | "LIB") = text.split_whitespace().next() {
        return Err(Error::new("this is a script, not a system of equations")
            .at(line)
            .note(format!("run it with `polysol {}`", source.name))
            .note(FORMATS));
    }
    // A line may hold a million terms.
    let start = text
        .char_indices()
        .nth(200)
        .map_or(text, |(end, _)| &text[..end]);
    let code = start.split(['#', '%']).next().unwrap_or(start);
    let code = code.split("//").next().unwrap_or(code);
    let is_there = |sign: &&str| {
        // In `x < 1.<y` the point belongs to a number.
        let mut before = code.match_indices(sign).map(|(at, _)| &code[..at]);
        before.any(|before| *sign != ".<" || before.ends_with(char::is_alphabetic))
    };
    match FOREIGN.iter().find(|entry| entry.1.iter().any(is_there)) {
        Some((program, _)) => Err(Error::new(format!(
            "this looks like {program}, which is not a format that polysol reads"
        ))
        .at(line)
        .note(FORMATS)),
        None => Ok(()),
    }
}

/// Whether `line` is prose: no relation, and with a word that cannot be made of the variables below.
fn is_title(line: &str, below: &str) -> bool {
    let is_word = |text: &str| text.chars().count() >= 3 && text.chars().all(char::is_alphabetic);
    let is_foreign = |word: &str| {
        is_word(word) && !below.contains(word) && word.chars().any(|c| !below.contains(c))
    };
    let line = line.trim_end();
    if line.ends_with(':') && !line.contains('=') {
        return true;
    }
    if line.contains(['=', '+', '*', '^', ';', '<', '>', '≤', '≥', '≠']) || line.ends_with(',')
    {
        return false;
    }
    let pieces: Vec<&str> = line.split_whitespace().collect();
    let has_phrase = pieces.windows(2).any(|pair| {
        pair.iter()
            .all(|piece| piece.chars().all(char::is_alphanumeric))
    });
    let mut words = line.split(|c: char| !c.is_alphabetic());
    (has_phrase || !line.contains(['-', '−']))
        && !pieces.first().is_some_and(|word| plain::is_objective(word))
        && words.any(|word| is_foreign(word) && !is_function(word))
}

/// Whether a title such as "characteristic 7" or "Over GF(7)" names a finite field.
pub(super) fn names_field(title: &str) -> bool {
    const FIELD_WORDS: &[&str] = &[
        "char",
        "characteristic",
        "field",
        "gf",
        "mod",
        "modulo",
        "modulus",
        "prime",
        "z",
        "zz",
    ];
    let title = title.to_lowercase();
    let words = title.split(|c: char| !c.is_alphanumeric());
    let words: Vec<&str> = words
        .filter(|word| !["", "is", "p"].contains(word))
        .collect();
    let is_order = |word: &str| word.starts_with(|c| ('1'..='9').contains(&c));
    (words.windows(2)).any(|pair| FIELD_WORDS.contains(&pair[0]) && is_order(pair[1]))
}
