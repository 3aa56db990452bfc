//! What can be said about unfinished input: how a name or a path may go on, and which call the
//! cursor is in. It serves any front end.

use std::collections::BTreeMap;
use std::path::is_separator;

use crate::builtins::reference;
use crate::language::interp::Interpreter;
use crate::language::syntax::ast::{Parameter, Procedure};
use crate::language::syntax::lexer::{Dialect, LexError, Lexeme, Token, lex};
use crate::language::syntax::tokens::{KEYWORDS, TYPE_NAMES};
use crate::language::text::joined;
use crate::language::value::{Type, Value};

/// What a name stands for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// A keyword or a type.
    Keyword,
    /// A built-in or a library procedure.
    BuiltIn,
    /// An object of the user's, or a variable or parameter of the basering.
    Own,
}

/// The names that have a meaning at one moment of a session.
#[derive(Default)]
pub(crate) struct Vocabulary(BTreeMap<String, Word>);

struct Word {
    role: Role,
    /// The ways to call it.
    signatures: Vec<String>,
}

impl Vocabulary {
    pub fn of(interpreter: &Interpreter) -> Vocabulary {
        let mut words = BTreeMap::new();
        let mut add = |name: &str, role, signatures| {
            words.insert(name.to_string(), Word { role, signatures });
        };
        let types = TYPE_NAMES.iter().filter(|name| Type::named(name).is_ok());
        let keywords = KEYWORDS.iter().map(|keyword| keyword.0);
        for name in keywords.chain(types.copied()) {
            add(name, Role::Keyword, Vec::new());
        }
        for entry in reference::entries() {
            for name in &entry.names {
                let role = match TYPE_NAMES.contains(name) {
                    true => Role::Keyword,
                    false => Role::BuiltIn,
                };
                let renamed = |line: &String| line.replacen(entry.names[0], name, 1);
                add(name, role, entry.signatures.iter().map(renamed).collect());
            }
        }
        let ring = interpreter.current_ring();
        if let Some(ring) = ring {
            for name in ring.names().iter().chain(&ring.field().parameter_names()) {
                add(name, Role::Own, Vec::new());
            }
        }
        for slot in interpreter.scope.slots() {
            match &interpreter.scope[slot].value {
                Value::Proc(procedure) => {
                    let name = slot.name.text();
                    add(&name, Role::Own, vec![signature(&name, procedure)]);
                }
                value if value.is_usable_in(ring) => add(&slot.name.text(), Role::Own, Vec::new()),
                _ => {}
            }
        }
        Vocabulary(words)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn role(&self, name: &str) -> Option<Role> {
        self.0.get(name).map(|word| word.role)
    }

    /// Where the word that ends at the byte `cursor` starts, and what may replace it, in order:
    /// paths within a string, and names elsewhere.
    pub fn complete(&self, text: &str, cursor: usize) -> (usize, Vec<String>) {
        let before = text.get(..cursor).unwrap_or(text);
        let last = lex(before, 0, Dialect::default()).last();
        match last.filter(|lexeme| lexeme.end == before.len()) {
            Some(Lexeme {
                token: Ok(Token::Word(word)),
                start,
                ..
            }) => {
                let names = self.names().filter(|name| name.starts_with(word));
                (start, names.map(String::from).collect())
            }
            Some(Lexeme {
                token: Err(LexError::OpenString),
                start,
                ..
            }) => {
                let mut inside = before[start..].chars();
                inside.next();
                let (folder, stem) = split_path(inside.as_str());
                (before.len() - stem.len(), files(folder, stem))
            }
            _ => (before.len(), Vec::new()),
        }
    }

    /// The ways to write the innermost call that is still open at the end of `text`.
    pub fn signatures(&self, text: &str) -> &[String] {
        let (mut open, mut previous) = (Vec::new(), None);
        for lexeme in lex(text, 0, Dialect::default()) {
            match lexeme.token {
                Ok(Token::OpenParen) => open.push(previous),
                Ok(Token::CloseParen) => drop(open.pop()),
                _ => {}
            }
            previous = match lexeme.token {
                Ok(Token::Word(name)) => self.0.get(name),
                _ => None,
            };
        }
        let mut calls = open.into_iter().flatten().map(|word| &word.signatures[..]);
        calls.rfind(|lines| !lines.is_empty()).unwrap_or_default()
    }
}

/// The heading of a user's procedure that goes by `name`.
pub(crate) fn signature(name: &str, procedure: &Procedure) -> String {
    let parameter = |parameter: &Parameter| match parameter.type_name {
        Some(kind) => format!("{kind} {}", parameter.name),
        None => parameter.name.to_string(),
    };
    match &procedure.parameters {
        Some(all) => format!("{name}({})", joined(all.iter().map(parameter), ", ")),
        None => format!("{name}(list #)"),
    }
}

/// The folder with its last separator, and the start of a name in it.
fn split_path(path: &str) -> (&str, &str) {
    path.split_at(path.rfind(is_separator).map_or(0, |at| at + 1))
}

fn files(folder: &str, stem: &str) -> Vec<String> {
    let entries = std::fs::read_dir(if folder.is_empty() { "." } else { folder });
    let candidate = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        let is_hidden = name.starts_with('.') && stem.is_empty();
        let fits = name.starts_with(stem) && !is_hidden && !name.contains(char::is_control);
        let name = name.replace('\\', "\\\\").replace('"', "\\\"");
        fits.then(|| name + if entry.path().is_dir() { "/" } else { "" })
    };
    let entries = entries.into_iter().flatten().flatten();
    let mut names: Vec<_> = entries.filter_map(candidate).collect();
    names.sort();
    names
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::console::Console;

    fn after(script: &str) -> Vocabulary {
        let mut interpreter = Interpreter::new(Console::new(false, true), Default::default());
        interpreter.execute_text(script).unwrap();
        Vocabulary::of(&interpreter)
    }

    #[test]
    fn completes_the_names_that_are_visible() {
        let words = after("ring r = 0,x,dp; poly zeta1; ring s = 0,zeta2,dp; int zeta3;");
        let expected = (4, vec!["zeta2".to_string(), "zeta3".to_string()]);
        assert_eq!(words.complete("1 + zet + 2", 7), expected);
        assert_eq!(words.complete("é*fibon", 8), (3, vec!["fibonacci".into()]));
        assert_eq!(words.complete("1; // zet", 9), (9, vec![]));
    }

    #[test]
    fn completes_paths_in_strings() {
        let text = format!("< \"{}/scripts/exam", env!("CARGO_MANIFEST_DIR"));
        let expected = (text.len() - 4, vec!["examples/".to_string()]);
        assert_eq!(after("").complete(&text, text.len()), expected);
    }

    #[test]
    fn finds_the_open_call() {
        let words = after("proc f(int n, list #) {}");
        assert_eq!(words.signatures("f(size(\"(\"), (1+"), ["f(int n, list #)"]);
        assert_eq!(
            words.signatures("f(groebner(")[0],
            "groebner(ideal) -> ideal"
        );
        assert!(words.signatures("f(1)").is_empty());
    }
}
