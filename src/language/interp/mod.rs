//! The interpreter: it walks the syntax tree and holds the state of a session.

#[macro_use]
pub(crate) mod table;

mod append;
mod assign;
pub(crate) mod certainty;
mod declare;
pub(crate) mod dispatch;
mod equations;
mod expression;
mod libraries;
mod maps;
mod names;
pub(crate) mod operators;
mod options;
pub(crate) mod posing;
mod procedure;
mod quotient_rings;
mod recovery;
mod ring_declaration;
mod scope;
mod statement;
mod sums;
pub(crate) mod vocabulary;

use std::any::Any;
use std::sync::Arc;
use std::time::Duration;

use polysol_core::Context;
use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;
use rustc_hash::FxHashSet;

use crate::base::console::Console;
use table::{Registry, Table};

use crate::base::error::{At, Error, Result};
use crate::base::source::{Source, Span};
use crate::language::syntax;
use crate::language::syntax::lexer::Dialect;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Ring, Value};
use libraries::Libraries;
use options::Options;
pub(crate) use scope::{Scope, Slot};
use statement::{Branching, Flow};

/// The current ring, and the name by which it was made so.
#[derive(Clone)]
pub(crate) struct Basering {
    pub ring: Arc<Ring>,
    pub name: Symbol,
    /// The level of that name.
    pub level: usize,
}

pub(crate) struct Interpreter {
    pub console: Console,
    pub context: Context,
    pub scope: Scope,
    pub basering: Option<Basering>,
    pub options: Options,
    pub libraries: Libraries,
    /// What built-ins keep between calls, one value of each type.
    kept: Vec<Box<dyn Any + Send>>,
    /// Whether the running procedure is built in. Its errors belong to its caller, and the user's
    /// procedures do not shadow what it calls.
    in_library: bool,
    /// `_`.
    pub last_shown: Value,
    ledger: certainty::Ledger,
    pub random: Xoshiro256PlusPlus,
    /// By the host's clock.
    pub started: Duration,
    /// Whether a person is reading along, so that long tables are shortened.
    pub interactive: bool,
    /// Set by `keepring`: the level of the call that hands its basering to its caller.
    pub keeps_ring_at: Option<usize>,
    pub builtins: Registry,
    /// `#`, the list of a procedure's remaining arguments.
    rest_name: Symbol,
    dialect: Dialect,
    /// The state of a top-level `if`, for an `else` that is typed later.
    branching: Branching,
    /// Each place warns once, however often it runs.
    warned: FxHashSet<(usize, String)>,
    pub warned_of_powers: bool,
    /// Procedure calls and included files in progress.
    depth: usize,
    stack_start: usize,
}

impl Interpreter {
    pub fn new(console: Console, context: Context, table: &'static Table) -> Interpreter {
        let mut interpreter = Interpreter {
            started: console.host.clock(),
            console,
            options: Options::new(context.certify()),
            random: Xoshiro256PlusPlus::seed_from_u64(context.seed()),
            context,
            scope: Scope::default(),
            basering: None,
            libraries: Libraries::default(),
            kept: Vec::new(),
            in_library: false,
            last_shown: Value::None,
            ledger: certainty::Ledger::default(),
            interactive: false,
            keeps_ring_at: None,
            builtins: Registry::new(table),
            rest_name: Symbol::new("#"),
            dialect: Dialect::default(),
            branching: Branching::default(),
            warned: FxHashSet::default(),
            warned_of_powers: false,
            depth: 0,
            stack_start: 0,
        };
        interpreter.mark_stack();
        interpreter
    }

    /// An interpreter with the same host, context and stack, and with names and options of its own.
    pub fn sibling(&self) -> Interpreter {
        Interpreter {
            stack_start: self.stack_start,
            ..Interpreter::new(
                self.console.fresh(),
                self.context.clone(),
                self.builtins.table,
            )
        }
    }

    /// The value of this type that built-ins keep between their calls.
    pub fn kept<T: Any + Send + Default>(&mut self) -> &mut T {
        if !self.kept.iter().any(|value| value.is::<T>()) {
            self.kept.push(Box::new(T::default()));
        }
        let mut values = self.kept.iter_mut();
        values
            .find_map(|value| value.downcast_mut())
            .expect("it was just added")
    }

    /// Runs a script. Each failed statement goes to `on_error`, which may let the script go on.
    pub fn run(
        &mut self,
        source: &Source,
        on_error: impl FnMut(&Console, Error) -> Result<()>,
    ) -> Result<()> {
        let outcome = self.run_statements(source, on_error);
        if self.depth == 0 {
            self.close_notes(source);
        }
        outcome
    }

    fn run_statements(
        &mut self,
        source: &Source,
        mut on_error: impl FnMut(&Console, Error) -> Result<()>,
    ) -> Result<()> {
        let mut echoed = 0;
        for span in syntax::statements(source) {
            let end = span.end() - source.offset;
            if end > echoed {
                let line_end = source.text[end..]
                    .find('\n')
                    .map_or(source.text.len(), |at| end + at);
                if self.options.echo >= self.voice() && !self.interactive {
                    let lines = &source.text[echoed..line_end];
                    self.console
                        .print(lines.strip_prefix('\n').unwrap_or(lines))?;
                }
                echoed = line_end;
            }
            let outcome = self.recovering(|this| this.run_statement(source, span));
            if self.depth == 0 {
                self.close_statement(span, outcome.is_err());
            }
            match outcome.at(span) {
                Ok(()) => {}
                Err(error) if error.kind.ends_only_its_statement() => {
                    on_error(&self.console, error)?;
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Runs a script from within a statement, and stops at its first error.
    pub fn run_nested(&mut self, source: &Source) -> Result<()> {
        // The text may have been made from a doubtful value.
        self.mark_path();
        self.nested(|interpreter| interpreter.run(source, |_, error| Err(error)))
    }

    fn run_statement(&mut self, source: &Source, span: Span) -> Result<()> {
        self.check_interrupt().map_err(|error| error.at(span))?;
        if (self.builtins.table.restore)(self, source, span)? {
            return Ok(());
        }
        // After an `if` that failed, its `else` is skipped rather than a second error.
        let mut branching = std::mem::replace(&mut self.branching, Branching::Taken);
        let statement = syntax::parse_statement(source, span, self.dialect)?;
        if matches!(statement.kind, syntax::ast::StmtKind::Else(..)) {
            self.resume_branching();
        }
        let flow = self.execute(&statement, &mut branching)?;
        self.branching = branching;
        match flow {
            Flow::Next => Ok(()),
            Flow::Return(_) => Err(Error::new("`return` outside a procedure").at(span)),
            Flow::Break | Flow::Continue => Err(statement::outside_loop().at(span)),
        }
    }

    /// 1 more than the number of procedure calls in progress.
    pub fn voice(&self) -> i64 {
        self.scope.level() as i64 + 1
    }

    pub fn current_ring(&self) -> Option<&Arc<Ring>> {
        self.basering.as_ref().map(|basering| &basering.ring)
    }

    /// The basering, for something that cannot do without one.
    pub fn ring(&self) -> Result<Arc<Ring>> {
        self.current_ring().cloned().ok_or_else(Ring::missing)
    }

    /// Forgets a ring's objects when `value` was its last name.
    pub fn discard(&mut self, value: Value) {
        if let Value::Ring(ring) = value
            && self.scope.release(&ring)
        {
            self.basering
                .take_if(|basering| Arc::ptr_eq(&basering.ring, &ring));
        }
    }

    pub fn warn(&mut self, message: impl Into<String>, span: Span) {
        let message = message.into();
        if !self.in_library && self.warned.insert((span.start(), message.clone())) {
            self.console.warn(&message, span);
        }
    }

    /// A note that each place gives once, however often it runs.
    pub fn note_once(&mut self, message: String, span: Span) {
        if !self.in_library && self.warned.insert((span.start(), message.clone())) {
            self.console.note(&message);
        }
    }

    pub fn check_interrupt(&self) -> Result<()> {
        Ok(self.context.check()?)
    }
}
