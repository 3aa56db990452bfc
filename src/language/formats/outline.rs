//! What a file holds and where, whatever its format.

use super::names::with_single_indices;
use crate::base::error::Result;
use crate::base::source::{Source, Span};
use crate::language::syntax;
use crate::language::syntax::lexer::Dialect;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::syntax::tokens::Placed;

pub(super) const DIALECT: Dialect = Dialect {
    equations: true,
    variable_e: [false; 2],
    runs: Runs::InLines,
};

pub(super) const FORMATS: &str = "polysol reads plain equations, msolve's and PHCpack's files, \
     Bertini's input, Maple's `name := [...]:` and SymbolicData's INTPS XML";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Plain,
    Msolve,
    Phcpack,
    Bertini,
    Maple,
    SymbolicData,
}

/// What a file says about its variables.
pub(super) enum Variables {
    Unsaid,
    Listed(Vec<Symbol>),
    /// Their number, and where it stands.
    Counted(usize, Span),
}

pub(super) struct Outline {
    pub format: Format,
    pub variables: Variables,
    pub characteristic: Option<(u64, Span)>,
    /// Names for expressions. Each may use those before it.
    pub definitions: Vec<(Symbol, Span)>,
    pub relations: Vec<Span>,
    pub dialect: Dialect,
}

impl Outline {
    pub fn new(format: Format, dialect: Dialect) -> Outline {
        Outline {
            format,
            variables: Variables::Unsaid,
            characteristic: None,
            definitions: Vec::new(),
            relations: Vec::new(),
            dialect,
        }
    }

    /// The places of the definitions, and then of the relations.
    pub fn expressions(&self) -> impl Iterator<Item = Span> {
        let definitions = self.definitions.iter().map(|definition| definition.1);
        definitions.chain(self.relations.iter().copied())
    }
}

/// A file, with the names that the command line gives.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    pub source: &'a Source,
    pub variables: Option<&'a [Symbol]>,
    pub constants: &'a [Symbol],
}

impl<'a> Input<'a> {
    /// From `start` to the end of the file.
    pub fn rest(&self, start: usize) -> Span {
        Span::new(start, self.source.offset + self.source.text.len())
    }

    /// Refuses unreadable text in `body`, and gives the dialect for it.
    pub fn survey(&self, body: Span, listed: &[Symbol], runs: Runs) -> Result<Dialect> {
        let mut dialect = syntax::survey(self.source, body, DIALECT)?;
        for name in self.variables.unwrap_or(listed) {
            dialect.notice(&name.text());
        }
        Ok(Dialect { runs, ..dialect })
    }

    pub fn is_given(&self, name: Symbol) -> bool {
        self.constants.contains(&name) || self.variables.is_some_and(|all| all.contains(&name))
    }
}

/// Tokens are made again for each pass: kept, they would take far more memory than the result.
pub(super) fn tokens(
    source: &Source,
    span: Span,
    dialect: Dialect,
) -> impl Iterator<Item = Placed<'_>> {
    with_single_indices(syntax::placed_tokens(source, span, dialect))
}

pub(super) fn place(token: &Placed) -> Span {
    Span::new(token.0, token.2)
}

/// The place of tokens that follow one another, if there are any.
pub(super) fn span_of(tokens: &[Placed]) -> Option<Span> {
    Some(Span::new(tokens.first()?.0, tokens.last()?.2))
}
