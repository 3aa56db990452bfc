//! From text to syntax trees: a logos lexer, a pass over its tokens, and a LALRPOP grammar.
//!
//! A script is parsed one top-level statement at a time, so that what precedes a syntax error
//! runs, and the prompt can tell when a statement is complete.

pub(crate) mod ast;
mod boundary;
mod generators;
pub(crate) mod lexer;
pub(crate) mod monomial;
pub(crate) mod symbol;
pub(crate) mod terms;
pub(crate) mod tokens;

use lalrpop_util::{ParseError, lalrpop_mod};

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::base::source::{Source, Span};
use ast::{Expr, Stmt};
use lexer::{Dialect, LexError, Lexeme, Token, lex};
use tokens::Placed;

lalrpop_mod!(
    #[allow(clippy::all, clippy::pedantic)]
    grammar,
    "/language.rs"
);

/// The length of the first complete statement of `text`.
pub(crate) fn statement_length(text: &str) -> Option<usize> {
    boundary::statement_end(lex(text, 0, Dialect::default()))
}

/// The places of the statements of a script. The last may be incomplete.
pub(crate) fn statements(source: &Source) -> impl Iterator<Item = Span> {
    statements_in(&source.text, source.offset)
}

/// The same for a text that begins at `offset`.
pub(crate) fn statements_in(text: &str, offset: usize) -> impl Iterator<Item = Span> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = lex(&text[end..], end, Dialect::default()).next()?.start;
        let rest = &text[start..];
        end = start + statement_length(rest).unwrap_or(rest.len());
        Some(Span::new(offset + start, offset + end))
    })
}

/// Whether `text` holds only blanks and comments.
pub(crate) fn is_blank(text: &str) -> bool {
    lex(text, 0, Dialect::default()).next().is_none()
}

/// Whether `text` does not stop in the middle of a statement.
pub(crate) fn is_complete(mut text: &str) -> bool {
    while let Some(length) = statement_length(text) {
        text = &text[length..];
    }
    is_blank(text)
}

/// Parses the one statement at `span`.
pub(crate) fn parse_statement(source: &Source, span: Span, dialect: Dialect) -> Result<Stmt> {
    let dialect = survey(source, span, dialect)?;
    let tokens = || tokens::Refined::new(placed_tokens(source, span, dialect));
    let parsed = grammar::StatementParser::new().parse(tokens().map(Ok));
    parsed.map_err(|error| explain(error, source, &Vec::from_iter(tokens())))
}

/// Parses the [`Token::Terms`] at `span` after all, as a sum that starts with 0.
pub(crate) fn parse_terms(source: &Source, span: Span) -> Result<Expr> {
    let zero = (span.start(), Token::Integer("0"), span.start());
    let tokens = || {
        let terms = placed_tokens(source, span, terms::SPELLED_OUT);
        tokens::Refined::new(std::iter::once(zero).chain(terms)).map(Ok)
    };
    parse_relation(source, tokens)
}

/// Parses an expression or a relation from tokens in which names and implied products are marked.
pub(crate) fn parse_relation<'s, I: Iterator<Item = Result<Placed<'s>>>>(
    source: &Source,
    tokens: impl Fn() -> I,
) -> Result<Expr> {
    let parsed = grammar::RelationParser::new().parse(tokens());
    parsed.map_err(|error| explain(error, source, &Vec::from_iter(tokens().flatten())))
}

/// Refuses unreadable text and blocks that are nested too deeply, and adapts the dialect to the
/// names that occur.
pub(crate) fn survey(source: &Source, span: Span, mut dialect: Dialect) -> Result<Dialect> {
    let mut depth = 0usize;
    for Lexeme { token, start, end } in lex(source.slice(span), span.start(), dialect) {
        let span = Span::new(start, end);
        match token.map_err(|error| unreadable(error, source, span))? {
            Token::Word(word) => dialect.notice(word),
            Token::Terms(run) if run.contains(['e', 'E']) => {
                terms::for_each_word(run, |word, _| dialect.notice(word))
            }
            Token::OpenBrace if depth == limits::nesting() => {
                return Err(Error::limit("these blocks are nested too deeply").at(span));
            }
            Token::OpenBrace => depth += 1,
            Token::CloseBrace => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(dialect)
}

/// The tokens of a text that has passed [`survey`].
pub(crate) fn placed_tokens(
    source: &Source,
    span: Span,
    dialect: Dialect,
) -> impl Iterator<Item = Placed<'_>> {
    let lexemes = lex(source.slice(span), span.start(), dialect);
    lexemes.filter_map(|lexeme| Some((lexeme.start, lexeme.token.ok()?, lexeme.end)))
}

fn unreadable(error: LexError, source: &Source, span: Span) -> Error {
    let first = source.slice(span).chars().next().unwrap_or(' ');
    let message = match error {
        LexError::OpenString => "this string has no closing `\"`".to_string(),
        LexError::OpenComment => "this comment has no closing `*/`".to_string(),
        LexError::StrayCharacter => format!("unexpected character `{}`", first.escape_debug()),
    };
    Error::new(message).at(Span::new(span.start(), span.start() + first.len_utf8()))
}

/// The innermost bracket that is still open after `tokens`.
fn open_bracket(tokens: &[Placed]) -> Option<Span> {
    let mut open = Vec::new();
    for &(start, token, end) in tokens {
        match token {
            Token::OpenParen | Token::OpenBracket | Token::OpenBrace => {
                open.push(Span::new(start, end))
            }
            Token::CloseParen | Token::CloseBracket | Token::CloseBrace => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

/// Names the likely cause of a syntax error.
fn explain(error: ParseError<usize, Token, Error>, source: &Source, tokens: &[Placed]) -> Error {
    let (found, expected) = match error {
        ParseError::User { error } => return error,
        ParseError::UnrecognizedToken { token, expected } => (Some(token), expected),
        ParseError::ExtraToken { token } => (Some(token), Vec::new()),
        ParseError::UnrecognizedEof { expected, .. } => (None, expected),
        ParseError::InvalidToken { .. } => (None, Vec::new()),
    };
    let expects = |terminal: &str| expected.iter().any(|e| e.trim_matches('"') == terminal);
    let read = &tokens[..tokens.partition_point(|t| found.is_none_or(|found| t.0 < found.0))];
    let last = read.last().map_or(Span::new(0, 0), |t| Span::new(t.0, t.2));
    let unclosed =
        |open: Span| Error::new(format!("this `{}` is never closed", source.slice(open))).at(open);
    let missing_semicolon =
        || Error::new(format!("missing `;` after `{}`", source.excerpt(last))).at(last);
    let Some((start, token, end)) = found else {
        return match open_bracket(read) {
            Some(open) => unclosed(open),
            None if expects(";") => missing_semicolon(),
            None => {
                Error::new(format!("something must follow `{}`", source.excerpt(last))).at(last)
            }
        };
    };
    let span = Span::new(start, end);
    let on_new_line = !read.is_empty() && source.slice(Span::new(last.end(), start)).contains('\n');
    let starts_operand = matches!(
        token,
        Token::Name(_) | Token::Integer(_) | Token::Decimal(_)
    );
    let unexpected = format!("unexpected `{}`", source.excerpt(span));
    match (token, open_bracket(read)) {
        (Token::Semicolon, Some(open)) if expects(")") || expects("]") => unclosed(open),
        (Token::CloseParen | Token::CloseBracket | Token::CloseBrace, None)
            if !expects("Integer") || read.is_empty() =>
        {
            Error::new(format!("this `{}` closes nothing", source.slice(span))).at(span)
        }
        (Token::Type(_) | Token::CloseBrace, _) if expects(";") => missing_semicolon(),
        _ if on_new_line && starts_operand && expects(",") => {
            let error = match expects(";") {
                true => missing_semicolon(),
                false => Error::new(unexpected).at(span),
            };
            error.note("if these lines are one list, a comma is missing between them")
        }
        _ if on_new_line && expects(";") => missing_semicolon(),
        (Token::Assign, _) if !expects("Integer") => Error::new(unexpected)
            .at(span)
            .note("compare with `==`; in an ideal, write the equation `a = b` as `a - b`"),
        _ if starts_operand && expects("*") => {
            let first_word = if read.len() == 1 {
                source.slice(last)
            } else {
                ""
            };
            let starters = tokens::TYPE_NAMES.iter().chain(tokens::COMMANDS);
            Error::new(unexpected)
                .at(span)
                .note("an operator, `,` or `;` is missing before it")
                .suggesting(first_word, starters.copied())
        }
        _ if expects("Integer") => {
            Error::new(format!("{unexpected}: expected an expression")).at(span)
        }
        _ if (1..=3).contains(&expected.len()) => {
            let names: Vec<String> = expected
                .iter()
                .map(|e| e.replace('"', "`").to_lowercase())
                .collect();
            Error::new(format!("{unexpected}: expected {}", names.join(" or "))).at(span)
        }
        _ => Error::new(unexpected).at(span),
    }
}
