//! The names that have a meaning at one moment, for suggestions, completion and colours.

use std::collections::BTreeMap;

use super::Interpreter;
use crate::language::library_sources;
use crate::language::syntax::ast::{Parameter, Procedure};
use crate::language::syntax::lexer::{Dialect, Token, lex};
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
        for builtin in interpreter.builtins.all() {
            let signatures = builtin.signatures();
            for name in builtin.names {
                let role = match TYPE_NAMES.contains(name) {
                    true => Role::Keyword,
                    false => Role::BuiltIn,
                };
                let renamed = |line: &String| line.replacen(builtin.names[0], name, 1);
                add(name, role, signatures.iter().map(renamed).collect());
            }
        }
        for entry in library_sources::entries().filter(|entry| !entry.is_static) {
            add(
                entry.name,
                Role::BuiltIn,
                vec![entry.signature().to_string()],
            );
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
