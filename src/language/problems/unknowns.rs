//! The unknowns of a problem that does not declare them.

use rustc_hash::FxHashSet;

use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax::lexer::has_subscript;
use crate::language::syntax::monomial::short_factors;
use crate::language::syntax::symbol::Symbol;

/// Functions elsewhere that are also plausible as variables, and so doubtful only before a bracket.
const DOUBTFUL: &[&str] = &[
    "arg",
    "binomial",
    "ceil",
    "conj",
    "conjugate",
    "diff",
    "factorial",
    "floor",
    "im",
    "pow",
    "power",
    "rational",
    "re",
    "root",
    "round",
    "sec",
    "sgn",
    "sign",
    "sum",
    "surd",
];

/// Whether the writer of this name may have meant a product of its letters.
pub(crate) fn may_be_product(name: &str) -> bool {
    (2..=3).contains(&name.chars().count()) && name.chars().all(char::is_alphabetic)
}

/// Whether people write the imaginary unit with this name.
pub(crate) fn may_be_unit(name: &str) -> bool {
    ["i", "I", "j"].contains(&name)
}

/// Refuses `sign(x)` and `xsin(t)`, which would be a new variable times a bracket.
fn refuse_unknown_function(source: &Source, word: &str, span: Span) -> Result<()> {
    let is_applied = source.slice(Span::new(span.end(), span.end() + 1)) == "(";
    let Some(stem) = word
        .split_once('(')
        .map(|call| call.0)
        .or(is_applied.then_some(word))
    else {
        return Ok(());
    };
    let ends_in_function = ["sqrt", "sin", "cos", "tan", "abs", "exp", "log"]
        .iter()
        .any(|name| stem.ends_with(name) && (is_applied || *name == "sqrt"));
    if ends_in_function || is_applied && DOUBTFUL.iter().any(|name| name.eq_ignore_ascii_case(stem))
    {
        return Err(Error::new(format!("`{stem}` may be a function or a variable"))
            .at(span)
            .note("write a product with `*`; the functions are `sqrt`, `abs`, `sin`, `cos` and `tan`"));
    }
    Ok(())
}

/// The variables in order of first appearance. A word is a product if each of its letters also
/// stands alone or is a constant. `remedy` says how else to name the variables.
pub(crate) fn plain_variables(
    source: &Source,
    found: &[(Symbol, Span)],
    constants: &[Symbol],
    remedy: &str,
) -> Result<Vec<Symbol>> {
    let words = found.iter().map(|word| word.0);
    let words: FxHashSet<Symbol> = words.chain(constants.iter().copied()).collect();
    let mut seen: FxHashSet<Symbol> = constants.iter().copied().collect();
    let mut variables = Vec::new();
    for &(word, span) in found.iter().filter(|word| !constants.contains(&word.0)) {
        let text = word.text();
        refuse_unknown_function(source, &text, span)?;
        let stands_alone = |letter: &str| {
            Some(Symbol::new(letter))
                .filter(|letter| words.contains(letter))
                .map(Symbol::index)
        };
        let parts = match short_factors(&text, stands_alone) {
            _ if has_subscript(source.slice(span)) => vec![word],
            Some(factors) if factors.len() == 1 && text.chars().count() > 1 => {
                let letter = Symbol::from_index(factors[0].0);
                return Err(Error::new(format!(
                    "`{word}` may be a variable of its own or a power of `{letter}`"
                ))
                .at(span)
                .note(format!("write a power with `^`, or {remedy}")));
            }
            Some(factors) => factors
                .iter()
                .map(|factor| Symbol::from_index(factor.0))
                .collect(),
            None => vec![word],
        };
        let numbered = numbered_parts(&text);
        if numbered.len() > 1
            && numbered
                .iter()
                .all(|part| words.contains(&Symbol::new(part)))
        {
            return Err(Error::new(format!(
                "`{word}` may be a variable of its own or `{}`",
                numbered.join("*")
            ))
            .at(span)
            .note(format!("write a product with `*`, or {remedy}")));
        }
        let lower = Symbol::new(&text.to_lowercase());
        if lower != word && words.contains(&lower) && !constants.contains(&lower) {
            return Err(Error::new(format!("both `{word}` and `{lower}` occur"))
                .at(span)
                .note(format!(
                    "spell a variable one way; if these are two, {remedy}"
                )));
        }
        variables.extend(parts.into_iter().filter(|&part| seen.insert(part)));
    }
    Ok(variables)
}

/// A word cut after each number: `x1x2y` has `x1`, `x2` and `y`.
fn numbered_parts(word: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut rest = word;
    while !rest.is_empty() {
        let number = rest.trim_start_matches(|c: char| !c.is_ascii_digit());
        let after = number.trim_start_matches(|c: char| c.is_ascii_digit());
        parts.push(&rest[..rest.len() - after.len()]);
        rest = after;
    }
    parts
}
