//! Maple's assignments: one list of relations, perhaps a list of the unknowns, and names for
//! expressions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::doubts;
use super::names::{leading_name, name_list};
use super::outline::{DIALECT, FORMATS, Format, Input, Outline, Variables, span_of, tokens};
use super::split::{at_separators, is_comparison, nesting_change, unwrap_list, within};
use super::variables::for_each_name;
use crate::base::error::{Error, Result};
use crate::base::source::Span;
use crate::language::syntax::lexer::{Dialect, Token};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

struct Assignment<'t, 's> {
    name: Symbol,
    /// The place of the name.
    span: Span,
    value: &'t [Placed<'s>],
}

type Values<'t, 's> = FxHashMap<Symbol, &'t [Placed<'s>]>;

/// The name that `tokens` assign to, and how many of them come before the value.
fn target(tokens: &[Placed]) -> Option<(Symbol, usize)> {
    let (name, length) = leading_name(tokens)?;
    matches!(
        tokens[length..],
        [(_, Token::Colon, _), (_, Token::Assign, _), ..]
    )
    .then_some((name, length + 2))
}

/// Whether a statement only prepares a session.
fn is_preamble(tokens: &[Placed]) -> bool {
    use Token::*;
    matches!(
        tokens,
        [(_, Word("restart"), _)]
            | [(_, Word("restart"), _), (_, Colon | Semicolon, _), ..]
            | [(_, Word("with"), _), (_, OpenParen, _), ..]
    )
}

pub(super) fn outline(input: Input, line: Span) -> Result<Option<Outline>> {
    let (source, body) = (input.source, input.rest(line.start()));
    let spelled_out = Dialect {
        runs: Runs::Nowhere,
        ..DIALECT
    };
    let start = Vec::from_iter(tokens(source, body, spelled_out).take(16));
    let is_magma = || source.slice(body).contains("PolynomialRing(");
    if target(&start).is_none() && !is_preamble(&start) || is_magma() {
        return Ok(None);
    }
    let dialect = input.survey(body, &[], Runs::Anywhere)?;
    let all = Vec::from_iter(tokens(source, body, dialect));
    let (mut singles, mut lists) = (Vec::new(), Vec::new());
    for mut assignment in assignments(&all)? {
        let inside = unwrap_list(assignment.value);
        if inside.len() < assignment.value.len() || at_separators(inside.iter().copied()).len() > 1
        {
            doubts::refuse_decimal_commas(source, inside.iter().copied(), true)?;
            assignment.value = inside;
            lists.push(assignment);
        } else {
            singles.push(assignment);
        }
    }
    let defined: Values = singles
        .iter()
        .map(|single| (single.name, single.value))
        .collect();
    let mut outline = Outline::new(Format::Maple, dialect);
    let Some(system) = sort_lists(&lists, &defined, &mut outline.variables)? else {
        return Err(
            Error::new("this looks like Maple, but has no list of equations")
                .at(line)
                .note("add one, such as `eqs := [f, g]:`"),
        );
    };
    let mut uses = FxHashMap::<Symbol, usize>::default();
    for_each_name(&all, |name, _| *uses.entry(name).or_default() += 1);
    refuse_unused(input, &singles, &uses)?;
    for member in at_separators(system.iter().copied()) {
        // `eq1 := x = y` names a relation, which the list then holds.
        let name = name_list(within(system, member)).map(|names| names[0]);
        match name.and_then(|name| defined.get_key_value(&name)) {
            Some((name, value)) if is_relation(value) => {
                uses.entry(*name).and_modify(|count| *count -= 1);
                outline.relations.extend(span_of(value));
            }
            _ => outline.relations.push(member),
        }
    }
    for Assignment { name, span, value } in singles {
        if !is_relation(value) {
            outline
                .definitions
                .extend(span_of(value).map(|value| (name, value)));
        } else if uses.get(&name) > Some(&1) {
            let message = format!("`{name}` is a relation, which can only be a member of the list");
            return Err(Error::new(message).at(span));
        }
    }
    Ok(Some(outline))
}

/// Finds the list of the unknowns, and returns that of the relations.
fn sort_lists<'t, 's>(
    lists: &[Assignment<'t, 's>],
    defined: &Values,
    variables: &mut Variables,
) -> Result<Option<&'t [Placed<'s>]>> {
    let mut system = None;
    for list in lists {
        let names = name_list(list.value)
            .filter(|names| !names.iter().any(|name| defined.contains_key(name)));
        let repeated = match names.filter(|_| lists.len() > 1) {
            // Their values must come from the command line, or they are reported as unknown.
            Some(_) if list.name.text().to_lowercase().starts_with("par") => None,
            Some(names) => match std::mem::replace(variables, Variables::Listed(names)) {
                Variables::Unsaid => None,
                _ => Some("names"),
            },
            None => system.replace(list.value).map(|_| "equations"),
        };
        if let Some(kind) = repeated {
            return Err(
                Error::new(format!("`{}` is a second list of {kind}", list.name))
                    .at(list.span)
                    .note("a Maple file holds one list of equations, and at most one of unknowns"),
            );
        }
    }
    Ok(system)
}

fn is_relation(tokens: &[Placed]) -> bool {
    tokens.iter().any(|placed| is_comparison(placed.1))
}

fn assignments<'t, 's>(tokens: &'t [Placed<'s>]) -> Result<Vec<Assignment<'t, 's>>> {
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0);
    for at in 0..=tokens.len() {
        let token = tokens.get(at).map(|placed| placed.1);
        depth += token.map_or(0, nesting_change);
        let is_end = match token {
            Some(Token::Colon) => {
                depth <= 0
                    && tokens
                        .get(at + 1)
                        .is_none_or(|next| next.1 != Token::Assign)
            }
            Some(Token::Semicolon) => depth <= 0,
            other => other.is_none(),
        };
        if !is_end {
            continue;
        }
        let statement = &tokens[std::mem::replace(&mut start, at + 1)..at];
        let Some(whole) = span_of(statement).filter(|_| !is_preamble(statement)) else {
            continue;
        };
        let Some((name, length)) = target(statement).filter(|found| found.1 < statement.len())
        else {
            return Err(
                Error::new("of Maple's statements, only `name := value` is read")
                    .at(whole)
                    .note(FORMATS),
            );
        };
        found.push(Assignment {
            name,
            span: Span::new(whole.start(), statement[length - 3].2),
            value: &statement[length..],
        });
    }
    Ok(found)
}

/// An assignment such as `p := 7` may say something about the system that would otherwise be lost.
fn refuse_unused(
    input: Input,
    singles: &[Assignment],
    uses: &FxHashMap<Symbol, usize>,
) -> Result<()> {
    let mut seen = FxHashSet::default();
    for single in singles {
        let name = single.name;
        if !seen.insert(name) {
            return Err(Error::new(format!("`{name}` is defined twice")).at(single.span));
        }
        if uses.get(&name) == Some(&1) && !input.is_given(name) {
            return Err(Error::new(format!(
                "`{name}` is defined, but the equations do not use it"
            ))
            .at(single.span)
            .note("remove it, or put it in the list; --char gives the characteristic"));
        }
    }
    Ok(())
}
