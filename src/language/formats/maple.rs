//! Maple's assignments: one list of relations, perhaps a list of the unknowns, and names for
//! expressions.

use rustc_hash::FxHashMap;

use super::names::{leading_name, name_list};
use super::outline::{DIALECT, FORMATS, Format, Input, Outline, Variables, span_of, tokens};
use super::split::{is_comparison, nesting_change, unwrap_list, within};
use super::{doubts, plain};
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
    let start = Vec::from_iter(
        tokens(
            source,
            body,
            Dialect {
                runs: Runs::Nowhere,
                ..DIALECT
            },
        )
        .take(16),
    );
    if target(&start).is_none() && !is_preamble(&start)
        || source.slice(body).contains("PolynomialRing(")
    {
        return Ok(None);
    }
    let dialect = input.survey(body, &[], Runs::InLines)?;
    let all = Vec::from_iter(tokens(source, body, dialect));
    let mut outline = Outline::new(Format::Maple, dialect);
    let (mut singles, mut lists) = (Vec::new(), Vec::new());
    for assignment in assignments(&all)? {
        let inside = unwrap_list(assignment.value);
        if inside.len() < assignment.value.len()
            || plain::relations(source, inside).is_ok_and(|all| all.len() > 1 && has_comma(inside))
        {
            doubts::refuse_decimal_commas(source, inside.iter().copied(), true)?;
            lists.push(Assignment {
                value: inside,
                ..assignment
            });
        } else {
            singles.push(assignment);
        }
    }
    let defined: FxHashMap<_, _> = singles
        .iter()
        .map(|single| (single.name, single.value))
        .collect();
    let mut system = None;
    for list in &lists {
        let names = name_list(list.value)
            .filter(|names| !names.iter().any(|name| defined.contains_key(name)));
        let earlier = match names.filter(|_| lists.len() > 1) {
            // Their values must come from the command line, or they are reported as unknown.
            Some(_) if list.name.text().to_lowercase().starts_with("par") => None,
            Some(names) => {
                match std::mem::replace(&mut outline.variables, Variables::Listed(names)) {
                    Variables::Unsaid => None,
                    _ => Some("names"),
                }
            }
            None => system.replace(list).map(|_| "equations"),
        };
        if let Some(kind) = earlier {
            return Err(
                Error::new(format!("`{}` is a second list of {kind}", list.name))
                    .at(list.span)
                    .note("a Maple file holds one list of equations, and at most one of unknowns"),
            );
        }
    }
    let Some(system) = system else {
        return Err(
            Error::new("this looks like Maple, but has no list of equations")
                .at(line)
                .note("add one, such as `eqs := [f, g]:`"),
        );
    };
    for relation in plain::relations(source, system.value)? {
        // `eq1 := x = y` names a relation, which only the list can use.
        let named =
            name_list(within(system.value, relation)).and_then(|names| defined.get(&names[0]));
        let named = named
            .filter(|value| is_relation(value))
            .and_then(|value| span_of(value));
        outline.relations.push(named.unwrap_or(relation));
    }
    refuse_unused(input, &singles, &all)?;
    let expressions = singles.iter().filter(|single| !is_relation(single.value));
    (outline.definitions)
        .extend(expressions.filter_map(|single| Some((single.name, span_of(single.value)?))));
    Ok(Some(outline))
}

fn has_comma(tokens: &[Placed]) -> bool {
    tokens.iter().any(|placed| placed.1 == Token::Comma)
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
fn refuse_unused(input: Input, singles: &[Assignment], tokens: &[Placed]) -> Result<()> {
    let mut uses = FxHashMap::<Symbol, usize>::default();
    super::variables::for_each_name(tokens, |name, _| *uses.entry(name).or_default() += 1);
    let mut seen = rustc_hash::FxHashSet::default();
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
