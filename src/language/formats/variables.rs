//! Finds the variables of a system, and decides where a word such as `xy` is a product.

use rustc_hash::{FxHashMap, FxHashSet};

use super::names::leading_name;
use super::outline::{Format, Input, Outline, Variables, tokens};
use super::split::is_call;
use crate::base::error::{Error, Result, bail};
use crate::base::source::{Source, Span};
use crate::language::problems::unknowns::{may_be_product, may_be_unit, plain_variables};
use crate::language::problems::{Function, is_function, is_pi};
use crate::language::syntax::lexer::{Token, has_subscript};
use crate::language::syntax::monomial::short_factors;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms;
use crate::language::syntax::tokens::Placed;
use crate::language::text::joined;

/// Each word as a product of powers of letters, by index: the variables, and then the constants.
pub(crate) type Words = FxHashMap<Symbol, Vec<(usize, u64)>>;

/// What a first pass over the expressions of a file finds.
#[derive(Default)]
pub(super) struct Census {
    /// The distinct words in order, each with its first place, or else the first with a subscript.
    pub words: Vec<(Symbol, Span)>,
    pub has_decimals: bool,
    pub has_angles: bool,
    /// Whether `sqrt(-1)` occurs.
    pub has_unit: bool,
}

/// Visits each name that is not called. Of a long sum, it visits the first place of each.
pub(super) fn for_each_name(tokens: &[Placed], mut visit: impl FnMut(Symbol, Span)) {
    for (index, placed) in tokens.iter().enumerate() {
        if let Token::Terms(run) = placed.1 {
            let mut met = FxHashSet::default();
            terms::for_each_word(run, |word, at| {
                let is_applied = || word.split_once('(').is_some_and(|call| is_function(call.0));
                if met.insert(word) && !is_applied() {
                    let start = placed.0 + at;
                    visit(Symbol::new(word), Span::new(start, start + word.len()));
                }
            });
        } else if let Some((name, length)) = leading_name(&tokens[index..])
            && (length > 1
                || !(tokens.get(index + 1)).is_some_and(|next| is_call(placed.1, next.1)))
        {
            visit(name, Span::new(placed.0, tokens[index + length - 1].2));
        }
    }
}

impl Census {
    pub fn of(source: &Source, outline: &Outline) -> Census {
        use Token::*;
        let (mut census, mut places) = (Census::default(), FxHashMap::default());
        for span in outline.expressions() {
            let tokens = Vec::from_iter(tokens(source, span, outline.dialect));
            for_each_name(&tokens, |name, span| {
                let words = &mut census.words;
                let at = *places.entry(name).or_insert_with(|| {
                    words.push((name, span));
                    words.len() - 1
                });
                if has_subscript(source.slice(span)) && !has_subscript(source.slice(words[at].1)) {
                    words[at].1 = span;
                }
            });
            for (at, placed) in tokens.iter().enumerate() {
                match (placed.1, &tokens[at + 1..]) {
                    (Decimal(_), _) => census.has_decimals = true,
                    (Word(word), [(_, OpenParen | OpenBracket, _), rest @ ..]) => {
                        let function = Function::named(word);
                        census.has_angles |= function.is_some_and(Function::takes_angle);
                        census.has_unit |= function == Some(Function::Sqrt)
                            && matches!(
                                rest,
                                [
                                    (_, Minus, _),
                                    (_, Integer("1"), _),
                                    (_, CloseParen | CloseBracket, _),
                                    ..
                                ]
                            );
                    }
                    _ => {}
                }
            }
        }
        census
    }
}

pub(super) struct Reading {
    pub variables: Vec<Symbol>,
    /// The names of the imaginary unit. They are the first constants.
    pub units: Vec<Symbol>,
    pub words: Words,
    pub notes: Vec<String>,
}

/// Sorts the words of a file. After the `units`, its constants are those `named`.
pub(super) fn read(
    input: Input,
    outline: &Outline,
    census: &Census,
    imaginary: Option<Symbol>,
    named: &[Symbol],
) -> Result<Reading> {
    let source = input.source;
    let declared = match &outline.variables {
        Variables::Listed(names) => input.variables.or(Some(names)),
        _ => input.variables,
    };
    let is_taken =
        |name| named.contains(&name) || declared.is_some_and(|names| names.contains(&name));
    let knows_pi = census.has_angles || outline.format == Format::Bertini;
    let mut found = census.words.clone();
    found.retain(|word| !(knows_pi && is_pi(&word.0.text())) || is_taken(word.0));

    let open_count = found
        .iter()
        .filter(|word| !named.contains(&word.0) && Some(word.0) != imaginary)
        .count();
    let customary: &[&str] = match (outline.format, &outline.variables) {
        (_, Variables::Counted(count, _)) if open_count > *count => &["i", "I"],
        (Format::Bertini | Format::Maple, Variables::Listed(_)) => &["I"],
        _ => &[],
    };
    let is_unit = |name: Symbol| {
        Some(name) != imaginary && customary.contains(&&*name.text()) && !is_taken(name)
    };
    let units = found
        .iter()
        .map(|word| word.0)
        .filter(|&name| is_unit(name));
    let units: Vec<Symbol> = imaginary.into_iter().chain(units).collect();
    let constants = [&units, named].concat();

    let mut readings = Vec::new();
    let mut variables = match (declared, &outline.variables) {
        (Some(declared), _) => declared.to_vec(),
        (None, &Variables::Counted(count, at)) => counted_variables(&found, &constants, count, at)?,
        (None, _) => {
            let variables =
                plain_variables(source, &found, &constants, "name the variables with --vars")?;
            let doubtful = variables
                .iter()
                .filter(|name| may_be_product(&name.text()) || is_pi(&name.text()));
            readings.extend(doubtful.map(|name| format!("`{name}` as one variable")));
            variables
        }
    };
    let is_constant: FxHashSet<_> = constants.iter().collect();
    variables.retain(|name| !is_constant.contains(name));
    if variables.is_empty() {
        bail!("{} has no variables", source.name);
    }
    // A file that a program reads has no short products, so there such a word is a slip.
    let has_products = declared.is_none()
        || matches!(
            outline.format,
            Format::Plain | Format::Msolve | Format::Phcpack
        );
    let letters = [&variables[..], &constants].concat();
    let indices: FxHashMap<Symbol, usize> = letters.iter().copied().zip(0..).collect();
    let mut words = Words::default();
    for (word, span) in found {
        if let Some(&index) = indices.get(&word) {
            words.insert(word, vec![(index, 1)]);
            continue;
        }
        let factors = short_factors(&word.text(), |letter| {
            indices.get(&Symbol::new(letter)).copied()
        });
        let Some(factors) = factors.filter(|_| has_products && !has_subscript(source.slice(span)))
        else {
            return Err(not_a_variable(word, &variables).at(span));
        };
        let power = |&(index, n): &(usize, u64)| match n {
            1 => letters[index].to_string(),
            _ => format!("{}^{n}", letters[index]),
        };
        readings.push(format!(
            "`{word}` as `{}`",
            joined(factors.iter().map(power), "*")
        ));
        words.insert(word, factors);
    }
    Ok(Reading {
        notes: notes(&readings, &variables, imaginary.is_none()),
        variables,
        units,
        words,
    })
}

fn notes(readings: &[String], variables: &[Symbol], may_lack_unit: bool) -> Vec<String> {
    let mut notes = Vec::new();
    if !readings.is_empty() {
        let more = if readings.len() > 3 {
            ", and so on"
        } else {
            ""
        };
        let readings = joined(readings.iter().take(3), ", ");
        notes.push(format!(
            "read {readings}{more} (--vars names the variables)"
        ));
    }
    let unit = variables
        .iter()
        .find(|name| may_lack_unit && may_be_unit(&name.text()));
    notes.extend(unit.map(|name| {
        format!("read `{name}` as a variable; if it is the imaginary unit, add --imaginary {name}")
    }));
    notes
}

fn not_a_variable(word: Symbol, variables: &[Symbol]) -> Error {
    let names = joined(variables.iter().take(20), ", ");
    Error::new(format!("`{word}` is not one of the variables {names}")).note(
        match may_be_unit(&word.text()) {
            true => format!("if it is the imaginary unit, add --imaginary {word}"),
            false => format!("if it is a constant, give its value with --set {word}=…"),
        },
    )
}

/// The count may include the constants that the command line gives.
fn counted_variables(
    found: &[(Symbol, Span)],
    constants: &[Symbol],
    announced: usize,
    counts_at: Span,
) -> Result<Vec<Symbol>> {
    let names = found.iter().map(|word| word.0);
    let names: Vec<_> = names.filter(|name| !constants.contains(name)).collect();
    if !(names.len()..=found.len()).contains(&announced) {
        return Err(Error::new(format!(
            "the file announces {announced} variables, but has {}: {}",
            names.len(),
            joined(names.iter().take(20), ", ")
        ))
        .at(counts_at)
        .note("a second number on this line gives the number of variables"));
    }
    Ok(names)
}
