//! Tells the three formats apart by their first lines.

use super::names::{leading_name, with_single_indices};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax::lexer::{Dialect, Token, lex};
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

/// How many lines of prose may stand above a system.
const TITLE_LINES: usize = 5;

pub(super) const DIALECT: Dialect = Dialect {
    equations: true,
    variable_e: [false; 2],
    runs: Runs::InLines,
};

pub(super) enum Format {
    Plain,
    Msolve {
        variables: Vec<Symbol>,
        characteristic: u64,
        characteristic_at: Span,
    },
    Phc {
        variable_count: usize,
        counts_at: Span,
    },
}

pub(super) struct Header {
    pub format: Format,
    /// The first line of the prose that was skipped.
    pub title: Option<Span>,
    /// The text of the equations.
    pub body: Span,
}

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

/// The tokens of a line, if it has nothing that a header cannot have.
fn header_tokens(source: &Source, line: Span) -> Option<Vec<Placed<'_>>> {
    use Token::*;
    let placed = lex(source.slice(line), line.start(), DIALECT).map(|lexeme| match lexeme.token {
        Ok(
            token @ (Word(_) | Integer(_) | Comma | OpenParen | CloseParen | OpenBracket
            | CloseBracket),
        ) => Some((lexeme.start, token, lexeme.end)),
        _ => None,
    });
    let placed: Vec<_> = placed.collect::<Option<_>>()?;
    Some(with_single_indices(placed.into_iter()).collect())
}

pub(super) fn recognise(source: &Source) -> Result<Header> {
    let lines = first_lines(source);
    let end = source.offset + source.text.len();
    let mut skipped = 0;
    while let Some(&line) = lines.get(skipped) {
        let title = (skipped > 0).then(|| lines[0]);
        if let Some(&second) = lines.get(skipped + 1)
            && let Some(format) = msolve(source, line, second)
        {
            return Ok(Header {
                format,
                title,
                body: Span::new(second.end(), end),
            });
        }
        if let Some((format, body)) = phc(source, line, Span::new(line.end(), end))? {
            return Ok(Header {
                format,
                title,
                body,
            });
        }
        if skipped + 1 == lines.len()
            || !is_title(source.slice(line), source.slice(Span::new(line.end(), end)))
        {
            if source
                .slice(line)
                .split_whitespace()
                .next()
                .is_some_and(|word| ["ring", "LIB"].contains(&word))
            {
                let note = format!("run it with `polysol {}`", source.name);
                return Err(Error::new("this is a script, not a system of equations")
                    .at(line)
                    .note(note));
            }
            return Ok(Header {
                format: Format::Plain,
                title,
                body: Span::new(line.start(), end),
            });
        }
        skipped += 1;
    }
    Ok(Header {
        format: Format::Plain,
        title: None,
        body: Span::new(end, end),
    })
}

/// A line of names, then a line with one integer.
fn msolve(source: &Source, first: Span, second: Span) -> Option<Format> {
    let [(start, Token::Integer(digits), end)] = header_tokens(source, second)?[..] else {
        return None;
    };
    let tokens = header_tokens(source, first)?;
    let names = tokens
        .split(|placed| placed.1 == Token::Comma)
        .filter(|name| !name.is_empty());
    let whole_name = |name: &[Placed]| {
        leading_name(name)
            .filter(|found| found.1 == name.len())
            .map(|found| found.0)
    };
    let variables: Vec<Symbol> = names.map(whole_name).collect::<Option<_>>()?;
    // One word above a count of equations is the title of a PHCpack file, unless it is used below.
    let below = source.slice(Span::new(end, source.offset + source.text.len()));
    if variables.len() == 1 && below.contains(';') && !below.contains(&*variables[0].text()) {
        return None;
    }
    let characteristic = digits.parse().unwrap_or(u64::MAX);
    Some(Format::Msolve {
        variables,
        characteristic,
        characteristic_at: Span::new(start, end),
    })
}

/// A line with the number of equations, and perhaps of variables; then that many `;`.
fn phc(source: &Source, counts_at: Span, rest: Span) -> Result<Option<(Format, Span)>> {
    let count = |placed: &Placed| match placed.1 {
        Token::Integer(digits) => digits.parse::<usize>().ok(),
        _ => None,
    };
    let counts = header_tokens(source, counts_at)
        .and_then(|tokens| tokens.iter().map(count).collect::<Option<Vec<_>>>());
    let (equation_count, variable_count) = match counts.as_deref() {
        Some(&[n]) if n > 0 => (n, n),
        Some(&[n, m]) if n > 0 => (n, m),
        _ => return Ok(None),
    };
    let ends = lex(source.slice(rest), rest.start(), DIALECT)
        .filter(|lexeme| lexeme.token == Ok(Token::Semicolon));
    let ends: Vec<usize> = ends.take(equation_count).map(|lexeme| lexeme.end).collect();
    match ends.last() {
        Some(&end) if ends.len() == equation_count => Ok(Some((
            Format::Phc {
                variable_count,
                counts_at,
            },
            Span::new(rest.start(), end),
        ))),
        None if crate::language::syntax::is_blank(source.slice(rest)) => Ok(None),
        _ => Err(Error::new(format!(
            "the file announces {equation_count} polynomials, but {} end in `;`",
            ends.len()
        ))
        .at(counts_at)
        .note("a first line with only a number starts a file in PHCpack's format")),
    }
}

/// Whether `line` is prose: no equation, and with a word that cannot be made of the variables below.
fn is_title(line: &str, below: &str) -> bool {
    let is_word = |text: &str| text.chars().count() >= 3 && text.chars().all(char::is_alphabetic);
    let is_foreign = |word: &str| {
        is_word(word) && !below.contains(word) && word.chars().any(|c| !below.contains(c))
    };
    let line = line.trim_end();
    if line.ends_with(':') && !line.contains('=') {
        return true;
    }
    let pieces: Vec<&str> = line.split_whitespace().collect();
    let has_phrase = pieces.windows(2).any(|pair| {
        pair.iter()
            .all(|piece| piece.chars().all(char::is_alphanumeric))
    });
    !line.contains(['=', '+', '*', '^', ';'])
        && !line.ends_with(',')
        && (has_phrase || !line.contains(['-', '−']))
        && line.split(|c: char| !c.is_alphabetic()).any(is_foreign)
}
