//! Text that has a reading as equations, but was probably meant as something else. Since a product
//! needs no sign, almost any words have such a reading, and it would be another system.

use rustc_hash::FxHashMap;

use super::outline::{FORMATS, Input, place};
use super::plain::is_objective;
use super::split::{breaks_line, ends_operand, is_separator, starts_operand, within};
use crate::base::error::{Error, Result};
use crate::base::source::{Source, Span};
use crate::language::problems::disjunction;
use crate::language::syntax::lexer::{self, Token};
use crate::language::syntax::terms;
use crate::language::syntax::tokens::Placed;

/// Words that declare or introduce something, in English or in other programs.
const KEYWORDS: &[&str] = &[
    "assume",
    "const",
    "constant",
    "constants",
    "equation",
    "equations",
    "find",
    "for",
    "function",
    "given",
    "ideal",
    "if",
    "in",
    "let",
    "mod",
    "modulo",
    "not",
    "or",
    "over",
    "param",
    "parameter",
    "parameters",
    "params",
    "poly",
    "real",
    "solve",
    "subject",
    "such",
    "unknown",
    "unknowns",
    "var",
    "variable",
    "variable_group",
    "variables",
    "vars",
    "where",
    "with",
];

/// Whether a list is written as programs do, with no blank after any comma. Whoever writes decimal
/// commas sets the others apart from them.
pub(super) fn is_packed(list: &str) -> bool {
    let list = list.trim_end_matches(|c: char| c.is_whitespace() || ",;:]})".contains(c));
    !list.contains(';')
        && !(list.split(',').skip(1)).any(|rest| rest.starts_with(char::is_whitespace))
}

/// Whether a comma has digits on both sides, which is far quicker to see than the tokens.
pub(super) fn has_comma_in_digits(text: &str) -> bool {
    text.match_indices(',').any(|(at, _)| {
        text[..at].ends_with(|c: char| c.is_ascii_digit())
            && text[at + 1..].starts_with(|c: char| c.is_ascii_digit() || c == '.')
    })
}

/// Refuses `1,5`, which may be one number or the end of an equation and the start of the next.
/// In a packed list it is the latter, unless that leaves something that no program writes.
pub(super) fn refuse_decimal_commas<'s>(
    source: &Source,
    tokens: impl Iterator<Item = Placed<'s>>,
    is_packed: bool,
) -> Result<()> {
    use Token::*;
    let mut window = [(0, Semicolon, 0); 5];
    for placed in tokens.chain([(0, Semicolon, 0)]) {
        window = [window[1], window[2], window[3], window[4], placed];
        if let [
            (_, before, _),
            (start, Integer(whole), a),
            (b, Comma, c),
            (d, Integer(decimals) | Decimal(decimals), end),
            (_, after, _),
        ] = window
            && (a, c) == (b, d)
            && before != Caret
        {
            let has_idle_zero = whole == "0" && decimals != "0"
                || decimals.len() > 1 && decimals.starts_with('0') && !decimals.contains('.');
            let leaves_number =
                is_separator(before) && whole != "0" || is_separator(after) && decimals != "0";
            if is_packed && !has_idle_zero && !leaves_number {
                continue;
            }
            let span = Span::new(start, end);
            return Err(Error::new(format!(
                "`{}` looks like a decimal comma",
                source.excerpt(span)
            ))
            .at(span)
            .note(
                "write decimals with a point; between two equations, put a blank after the comma",
            ));
        }
    }
    Ok(())
}

/// Refuses headers, prose and the numbers of equations among the relations of a plain file.
pub(super) fn refuse_what_is_no_relation(
    input: Input,
    tokens: &[Placed],
    relations: &[Span],
) -> Result<()> {
    let pieces: Vec<_> = relations.iter().map(|&span| within(tokens, span)).collect();
    refuse_keywords(input, &pieces)?;
    if pieces.len() > 1 {
        refuse_names_alone(input.source, tokens)?;
        refuse_numbers_alone(&pieces)?;
        refuse_prose(input, tokens, &pieces)?;
        refuse_numbering(input.source, &pieces)?;
    }
    Ok(())
}

fn refuse_keywords(input: Input, pieces: &[&[Placed]]) -> Result<()> {
    for piece in pieces {
        for (at, pair) in piece.windows(2).enumerate() {
            let Token::Word(word) = pair[0].1 else {
                continue;
            };
            let is_objective = at == 0 && is_objective(word);
            let is_keyword = pair[0].2 < pair[1].0
                && starts_operand(pair[1].1)
                && KEYWORDS.iter().any(|own| own.eq_ignore_ascii_case(word));
            if !(is_objective || is_keyword) || input.is_given(lexer::name(word)) {
                continue;
            }
            let error = match word {
                _ if is_objective => {
                    Error::new("objectives are not supported: `solve` takes relations")
                }
                "or" => disjunction(),
                "mod" | "modulo" => Error::new(format!("`{word}` cannot stand in an equation"))
                    .note("--char gives the characteristic"),
                _ => Error::new(format!(
                    "`{word}` looks like a keyword, and not like a variable"
                ))
                .note(format!("if it is a factor, write `{word}*`"))
                .note(FORMATS),
            };
            return Err(error.at(place(&pair[0])));
        }
    }
    Ok(())
}

/// The first or last line may list the variables, as in an msolve file without its characteristic.
fn refuse_names_alone(source: &Source, tokens: &[Placed]) -> Result<()> {
    use Token::*;
    let mut lines = tokens.chunk_by(|before, after| !breaks_line(source, before, after));
    let (Some(first), Some(last)) = (lines.next(), lines.next_back()) else {
        return Ok(());
    };
    let names = |line: &[Placed]| {
        let mut outside = line.iter().filter(|placed| {
            !matches!(
                placed.1,
                OpenParen | CloseParen | OpenBracket | CloseBracket | Integer(_)
            )
        });
        let is_list = matches!(line[0].1, Word(_))
            && outside.all(|placed| matches!(placed.1, Word(_) | Comma | Semicolon));
        let words = line.iter().filter(|placed| matches!(placed.1, Word(_)));
        if is_list { words.count() } else { 0 }
    };
    let has_comma = |line: &[Placed]| {
        line[..line.len() - 1]
            .iter()
            .any(|placed| placed.1 == Comma)
    };
    let has_bracket = first.iter().any(|placed| placed.1 == OpenParen);
    let is_sole_variable = || {
        let mut words = tokens.iter().filter(|placed| matches!(placed.1, Word(_)));
        words.all(|placed| placed.1 == first[0].1)
    };
    let line = match names(first) {
        2.. if has_comma(first) || !has_bracket => first,
        1 if !has_bracket && is_sole_variable() => first,
        _ if names(last) > 1 && has_comma(last) => last,
        _ => return Ok(()),
    };
    Err(Error::new("this line may list the variables, or set them to zero")
        .at(place(&line[0]).to(place(&line[line.len() - 1])))
        .note("an msolve file starts with the variables, separated by commas, and a line with the characteristic; an equation needs `= 0` here")
        .note(FORMATS))
}

fn refuse_numbers_alone(pieces: &[&[Placed]]) -> Result<()> {
    for piece in pieces {
        if let [placed] | [(_, Token::Minus, _), placed] = piece
            && let Token::Integer(text) | Token::Decimal(text) = placed.1
            && text != "0"
        {
            return Err(Error::new("a number stands alone, where an equation should")
                .at(place(placed))
                .note("--char gives the characteristic; if the false equation is meant, add `= 0`")
                .note(FORMATS));
        }
    }
    Ok(())
}

/// Words without any operator, one of them long and used nowhere else.
fn refuse_prose(input: Input, tokens: &[Placed], pieces: &[&[Placed]]) -> Result<()> {
    use Token::*;
    let is_bare = |piece: &&&[Placed]| {
        piece
            .iter()
            .all(|placed| matches!(placed.1, Word(_) | Integer(_)))
    };
    let mut suspects = FxHashMap::default();
    for placed in pieces.iter().filter(is_bare).copied().flatten() {
        if let Word(word) = placed.1
            && word.chars().count() >= 3
            && word.chars().all(char::is_alphabetic)
            && !input.is_given(lexer::name(word))
        {
            suspects.entry(word).or_insert((place(placed), 0)).1 += 1;
        }
    }
    if suspects.is_empty() {
        return Ok(());
    }
    let mut letters = Vec::new();
    let mut meet = |word: &str| {
        if let Some(suspect) = suspects.get_mut(word) {
            suspect.1 -= 1;
        } else if let Ok(letter) = word.parse::<char>()
            && !letters.contains(&letter)
        {
            letters.push(letter);
        }
    };
    for placed in tokens {
        match placed.1 {
            Word(word) => meet(word),
            Terms(run) => terms::for_each_word(run, |word, _| meet(word)),
            _ => {}
        }
    }
    let strangers = (suspects.into_iter()).filter(|(word, (_, surplus))| {
        *surplus == 0 && !word.chars().all(|c| letters.contains(&c))
    });
    match strangers.min_by_key(|(_, (span, _))| span.start()) {
        Some((word, (span, _))) => Err(Error::new(format!(
            "`{word}` looks like text, and not like an equation"
        ))
        .at(span)
        .note("a comment starts with `#`; if an equation is meant, add `= 0`")),
        None => Ok(()),
    }
}

/// `2. x = y` is not `2x = y`, and `x = 3 (2)` is not `x = 6`.
fn refuse_numbering(source: &Source, pieces: &[&[Placed]]) -> Result<()> {
    use Token::*;
    let leading = |piece: &[Placed]| match *piece {
        [
            (start, OpenParen, _),
            (_, Integer(_), _),
            (_, CloseParen, end),
            next,
            ..,
        ] if end < next.0 => Some(Span::new(start, end)),
        [(start, Decimal(text), end), next, ..] if text.ends_with('.') && end < next.0 => {
            Some(Span::new(start, end))
        }
        _ => None,
    };
    let trailing = |piece: &[Placed]| match *piece {
        [
            ..,
            last,
            (start, OpenParen, _),
            (_, Integer(_) | Decimal(_), _),
            (_, CloseParen, end),
        ] if last.2 < start && ends_operand(last.1) => Some(Span::new(start, end)),
        _ => None,
    };
    let number = |span: Span| {
        source
            .slice(span)
            .trim_matches(['(', ')', '.'])
            .parse::<u64>()
            .ok()
    };
    let leads: Vec<Span> = pieces.iter().map_while(|piece| leading(piece)).collect();
    let counts_up = leads.len() > 1
        && (leads.windows(2))
            .all(|pair| number(pair[0]).and_then(|n| n.checked_add(1)) == number(pair[1]));
    let label = (leads.first().copied().filter(|_| counts_up))
        .or_else(|| pieces.iter().find_map(|piece| trailing(piece)));
    match label {
        Some(span) => Err(Error::new(format!(
            "`{}` may number the equation or be a factor",
            source.slice(span)
        ))
        .at(span)
        .note("leave the numbers out; write a factor with `*`")),
        None => Ok(()),
    }
}
