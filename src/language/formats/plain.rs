//! Plain files: relations as people write them, or a list as SymPy and Mathematica print it.

use super::outline::{FORMATS, Format, Input, Outline, span_of, tokens};
use super::split::{
    breaks_line, ends_operand, is_comparison, is_separator, nesting_change, starts_operand,
};
use super::{doubts, split};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax::lexer::{self, Token};
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

pub(super) fn outline(input: Input, body: Span) -> Result<Outline> {
    let source = input.source;
    let dialect = (input.survey(body, &[], Runs::InLines)).map_err(|error| error.note(FORMATS))?;
    let mut all = Vec::from_iter(tokens(source, body, dialect));
    mark_conjunctions(input, &mut all);
    let inside = split::unwrap_list(&all);
    let is_list = inside.len() < all.len();
    let text = source.slice(body);
    let is_packed = is_list && doubts::is_packed(text) && !text.contains(['=', '<', '>']);
    doubts::refuse_decimal_commas(source, inside.iter().copied(), is_packed)?;
    let relations = relations(source, inside, is_list)?;
    if !is_list {
        doubts::refuse_what_is_no_relation(input, inside, &relations)?;
    }
    Ok(Outline {
        relations,
        ..Outline::new(Format::Plain, dialect)
    })
}

pub(super) fn is_objective(word: &str) -> bool {
    let words = ["minimize", "maximize", "minimise", "maximise"];
    words.iter().any(|own| own.eq_ignore_ascii_case(word))
}

/// Reads the word `and` between two relations as `&&`.
fn mark_conjunctions(input: Input, tokens: &mut [Placed]) {
    for at in 1..tokens.len().saturating_sub(1) {
        let [before, (_, word, _), after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
        if word == Token::Word("and")
            && (ends_operand(before.1) || is_separator(before.1))
            && (starts_operand(after.1) || after.1 == Token::Minus)
            && !input.is_given(lexer::name("and"))
        {
            tokens[at].1 = Token::And;
        }
    }
}

/// Splits at commas and semicolons, and at line ends unless the file ends its lines with those
/// or is a list that has them.
fn relations(source: &Source, tokens: &[Placed], is_list: bool) -> Result<Vec<Span>> {
    let pieces = split::at_separators(tokens.iter().copied());
    let punctuated = tokens
        .windows(2)
        .any(|pair| is_separator(pair[0].1) && breaks_line(source, &pair[0], &pair[1]));
    let has_separators = tokens.iter().any(|placed| is_separator(placed.1));
    if punctuated || is_list && has_separators {
        return Ok(pieces);
    }
    let mut relations = Vec::new();
    for piece in pieces {
        split_lines(
            source,
            split::within(tokens, piece),
            has_separators,
            &mut relations,
        )?;
    }
    Ok(relations)
}

/// Splits at each line end where a relation can stop and another can start.
fn split_lines(
    source: &Source,
    tokens: &[Placed],
    has_separators: bool,
    relations: &mut Vec<Span>,
) -> Result<()> {
    let has_comparison = |line: &[Placed]| line.iter().any(|placed| is_comparison(placed.1));
    let (mut start, mut at, mut depth, mut has_sides) = (0, 0, 0, false);
    for line in tokens.chunk_by(|before, after| !breaks_line(source, before, after)) {
        if at > 0 && depth <= 0 && ends_operand(tokens[at - 1].1) {
            let alike = has_sides == has_comparison(line);
            let is_new = match line[0].1 {
                Token::Plus if has_sides || !alike => alike,
                // Beside separators, a line end may be only where a long polynomial was wrapped.
                Token::Minus if alike && (has_sides || !has_separators) => true,
                Token::Plus | Token::Minus => {
                    return Err(Error::new(
                        "this line may continue the equation above or start a new one",
                    )
                    .at(Span::new(line[0].0, line[0].2))
                    .note("end each equation with `,` or `;`"));
                }
                first => starts_operand(first),
            };
            if is_new {
                relations.extend(span_of(&tokens[start..at]));
                (start, has_sides) = (at, false);
            }
        }
        has_sides |= has_comparison(line);
        depth += line
            .iter()
            .map(|placed| nesting_change(placed.1))
            .sum::<isize>();
        at += line.len();
    }
    relations.extend(span_of(&tokens[start..]));
    Ok(())
}
