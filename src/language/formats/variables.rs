//! Finds the variables of a system, and decides where a word such as `xy` is a product.

use rustc_hash::{FxHashMap, FxHashSet};

use super::header::Format;
use super::names::leading_name;
use crate::base::console::Console;
use crate::base::error::{Error, Result, bail};
use crate::base::source::{Source, Span};
use crate::language::syntax::functions::is_function;
use crate::language::syntax::lexer::{Token, has_subscript};
use crate::language::syntax::monomial::short_factors;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms;
use crate::language::syntax::tokens::Placed;
use crate::language::text::joined;

/// Each word as a product of powers of variables, which are given by their indices.
pub(crate) type Words = FxHashMap<Symbol, Vec<(usize, u64)>>;

pub(super) struct Reading {
    pub variables: Vec<Symbol>,
    pub words: Words,
    /// Whether PHCpack's imaginary unit occurs. It has the index after the variables.
    pub is_complex: bool,
}

/// The distinct words in order, each with its first place, or else the first with a subscript.
pub(super) fn distinct_words<'s>(
    equations: impl Iterator<Item = Vec<Placed<'s>>>,
) -> Vec<(Symbol, Span)> {
    let mut seen = FxHashSet::default();
    let (mut words, mut subscripted) = (Vec::new(), FxHashMap::default());
    for equation in equations {
        for (index, placed) in equation.iter().enumerate() {
            if let Token::Terms(run) = placed.1 {
                let mut met = FxHashSet::default();
                terms::for_each_word(run, |word, at| {
                    let is_applied =
                        || word.split_once('(').is_some_and(|call| is_function(call.0));
                    if met.insert(word) && !is_applied() && seen.insert(Symbol::new(word)) {
                        let start = placed.0 + at;
                        words.push((Symbol::new(word), Span::new(start, start + word.len())));
                    }
                });
            } else if let Some((name, length)) = leading_name(&equation[index..]) {
                let span = Span::new(placed.0, equation[index + length - 1].2);
                words.extend(seen.insert(name).then_some((name, span)));
                if matches!(placed.1, Token::Word(word) if has_subscript(word)) {
                    subscripted.entry(name).or_insert(span);
                }
            }
        }
    }
    for (name, span) in &mut words {
        *span = subscripted.get(name).copied().unwrap_or(*span);
    }
    words
}

pub(super) fn read(
    source: &Source,
    mut found: Vec<(Symbol, Span)>,
    declared: Option<Vec<Symbol>>,
    format: &Format,
    console: &Console,
) -> Result<Reading> {
    // `sin(x)` has an error of its own, later.
    let is_applied = |span: Span| {
        source
            .slice(Span::new(span.end(), span.end() + 1))
            .starts_with(['(', '['])
    };
    found.retain(|&(name, span)| !(is_function(&name.text()) && is_applied(span)));
    let is_unit = |name: Symbol| {
        let is_declared = declared.as_ref().is_some_and(|names| names.contains(&name));
        ["i", "I"].contains(&&*name.text()) && !is_declared
    };
    let units: Vec<_> = match format {
        Format::Phc { variable_count, .. } if found.len() > *variable_count => {
            found.extract_if(.., |word| is_unit(word.0)).collect()
        }
        _ => Vec::new(),
    };
    let mut readings = Vec::new();
    let variables = match (declared, format) {
        (Some(declared), _) => declared,
        (
            None,
            Format::Phc {
                variable_count,
                counts_at,
            },
        ) => phc_variables(&found, *variable_count, *counts_at)?,
        (None, _) => {
            let variables = plain_variables(source, &found)?;
            let could_be_product = |name: &&Symbol| {
                let text = name.text();
                (2..=3).contains(&text.chars().count()) && text.chars().all(char::is_alphabetic)
            };
            readings.extend(
                variables
                    .iter()
                    .filter(could_be_product)
                    .map(|name| format!("`{name}` as one variable")),
            );
            let constants = variables
                .iter()
                .filter(|name| ["I", "π"].contains(&&*name.text()));
            readings.extend(constants.map(|name| format!("`{name}` as a variable")));
            variables
        }
    };
    if variables.is_empty() {
        bail!("{} has no variables", source.name);
    }
    let indices: FxHashMap<Symbol, usize> = variables.iter().copied().zip(0..).collect();
    let mut words = Words::default();
    for (word, span) in found {
        let factors = match indices.get(&word) {
            Some(&index) => vec![(index, 1)],
            None => {
                let factors = short_factors(&word.text(), |letter| {
                    indices.get(&Symbol::new(letter)).copied()
                });
                let unknown = || {
                    Error::new(format!(
                        "`{word}` is not one of the variables {}",
                        joined(variables.iter().take(20), ", ")
                    ))
                };
                let factors = factors.filter(|_| !has_subscript(source.slice(span)));
                let factors = factors.ok_or_else(|| unknown().at(span))?;
                let power = |&(index, n): &(usize, u64)| {
                    if n == 1 {
                        variables[index].to_string()
                    } else {
                        format!("{}^{n}", variables[index])
                    }
                };
                readings.push(format!(
                    "`{word}` as `{}`",
                    joined(factors.iter().map(power), "*")
                ));
                factors
            }
        };
        words.insert(word, factors);
    }
    if !readings.is_empty() {
        let more = if readings.len() > 3 {
            ", and so on"
        } else {
            ""
        };
        console.note(&format!(
            "read {}{more} (--vars names the variables)",
            joined(readings.iter().take(3), ", ")
        ));
    }
    words.extend(
        units
            .iter()
            .map(|unit| (unit.0, vec![(variables.len(), 1)])),
    );
    Ok(Reading {
        variables,
        words,
        is_complex: !units.is_empty(),
    })
}

/// The variables in order of first appearance. A word is a product if each of its letters also
/// stands alone.
fn plain_variables(source: &Source, found: &[(Symbol, Span)]) -> Result<Vec<Symbol>> {
    let words: FxHashSet<Symbol> = found.iter().map(|word| word.0).collect();
    let mut seen = FxHashSet::default();
    let mut variables = Vec::new();
    for &(word, span) in found {
        let text = word.text();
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
                .note("write a power with `^`, or name the variables with --vars"));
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
            .note("write a product with `*`, or name the variables with --vars"));
        }
        let lower = Symbol::new(&text.to_lowercase());
        if lower != word && words.contains(&lower) {
            return Err(Error::new(format!("both `{word}` and `{lower}` occur"))
                .at(span)
                .note(
                    "spell a variable one way; if these are two, name the variables with --vars",
                ));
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

fn phc_variables(
    found: &[(Symbol, Span)],
    announced: usize,
    counts_at: Span,
) -> Result<Vec<Symbol>> {
    if found.len() != announced {
        let names = joined(found.iter().take(20).map(|word| word.0), ", ");
        return Err(Error::new(format!(
            "the file announces {announced} variables, but has {}: {names}",
            found.len()
        ))
        .at(counts_at)
        .note("a second number on this line gives the number of variables"));
    }
    Ok(found.iter().map(|word| word.0).collect())
}
