//! What is made of typed and pasted text before the parser sees it.

use super::label;
use crate::base::error::Error;
use crate::base::source::{Source, decode};
use crate::language::syntax;
use crate::language::syntax::lexer::Dialect;
use crate::language::text::joined;

/// The text without the prompts and the results of a session that it was copied from.
pub(crate) fn cleaned(text: String) -> String {
    let text = decode(text.into_bytes());
    if label::strip(text.trim_start()).is_none() {
        return text;
    }
    let lines = text.lines().map(str::trim_start);
    let typed = lines.filter_map(|line| label::strip(line).or_else(|| line.strip_prefix(". ")));
    joined(typed, "\n")
}

/// The statement for a request that needs no `;` or quotes: `quit`, `help real roots` or `?std`.
pub(crate) fn shorthand(text: &str) -> Option<String> {
    let line = text.trim();
    let request = line.strip_suffix(';').unwrap_or(line);
    let (command, words) = match request.strip_prefix('?') {
        Some(words) => ("help", words),
        None => request.split_once(' ').unwrap_or((request, "")),
    };
    let words = words.trim();
    let words = (words.strip_prefix('"').and_then(|w| w.strip_suffix('"'))).unwrap_or(words);
    let is_plain = |c: char| c.is_alphanumeric() || " _-.".contains(c);
    match (command, words) {
        ("quit" | "exit" | "help", "") => Some(format!("{command};")),
        ("help" | "example", _) if words.chars().all(is_plain) && !words.is_empty() => {
            let is_name = !words.contains([' ', '-', '.']) && command == "help";
            Some(match is_name {
                true => format!("{command} {words};"),
                false => format!("{command} \"{words}\";"),
            })
        }
        _ => None,
    }
}

/// The syntax error of the last statement, if a `;` is put after it.
fn error_when_ended(text: &str) -> Option<Error> {
    let source = Source {
        name: String::new(),
        text: format!("{text}\n;"),
        offset: 0,
        lines_before: 0,
    };
    let last = syntax::statements(&source).last()?;
    syntax::parse_statement(&source, last, Dialect::default()).err()
}

/// Whether a `;` would make a statement of what `text` leaves unfinished.
pub(crate) fn lacks_only_semicolon(text: &str) -> bool {
    // A list may end in a comma, but at the end of a line that promises more.
    let last_line = text.lines().next_back().unwrap_or_default();
    let goes_on = (last_line.split("//").next()).is_some_and(|code| code.trim_end().ends_with(','));
    !goes_on && !syntax::is_complete(text) && error_when_ended(text).is_none()
}

/// Whether `line` starts anew, after lines that lack only their `;`. Waiting for more would not
/// mend that.
pub(crate) fn starts_anew(earlier: &str, line: &str) -> bool {
    let place = error_when_ended(&format!("{earlier}{line}")).and_then(|error| error.span);
    place.is_some_and(|place| place.end() <= earlier.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_copied_sessions_lose_their_prompts() {
        let session = "> ring r;\nr: Z/32003[x,y,z] dp> x +\n    . y;\nx+y\n> 2> 1;\n1";
        assert_eq!(cleaned(session.into()), "ring r;\nx +\ny;\n2> 1;");
        for script in ["n> 1;", "v[1]> 1;", "2: v[1] > 1;", "1;\n> 2;"] {
            assert_eq!(cleaned(script.into()), script);
        }
    }

    #[test]
    fn a_semicolon_is_missed_only_after_a_whole_statement() {
        for text in ["std(I)", "1; poly f = x // note", "if (n) 1"] {
            assert!(lacks_only_semicolon(text), "{text}");
        }
        for text in ["", "1;", "ideal I = x,", "std(I", "proc p() { 1", "\"a"] {
            assert!(!lacks_only_semicolon(text), "{text}");
        }
    }
}
