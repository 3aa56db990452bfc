//! A session: the language with its built-ins, on a host. Every front end is a user of it.

pub(crate) mod completion;
mod constants;
pub(crate) mod input;
mod label;
pub(crate) mod lessons;
pub(crate) mod script;
#[cfg(test)]
mod tests;
mod timeout;
pub(crate) mod transcript;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use polysol_core::{Canceller, Context};

use crate::base::console::Console;
use crate::base::error::{self, Error, ErrorKind};
use crate::base::host::Host;
use crate::base::limits;
use crate::builtins::{self, language::help::describe};
use crate::language::interp::Interpreter;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::syntax;
use crate::language::syntax::lexer::{Dialect, Token, lex};
use crate::language::syntax::symbol::Interner;
use crate::output::typeset::Shown;
use completion::Completion;
use script::{Failure, Script};
use timeout::Timeout;

/// The rings, objects, procedures and options of one user. Sessions share nothing, so a process
/// may hold any number of them, and move each between threads.
pub struct Session {
    interpreter: Interpreter,
    symbols: Interner,
    timeout: Timeout,
}

/// How a [`Session`] starts.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The seed, whether to certify, and who hears of progress.
    pub context: Context,
    /// Whether warnings are left out.
    pub hides_warnings: bool,
}

/// Makes the symbols and the stack of a session those of this thread, until it is dropped.
struct Visit<'a> {
    symbols: &'a mut Interner,
    outer_stack: usize,
}

impl<'a> Visit<'a> {
    fn new(symbols: &'a mut Interner, host: &dyn Host) -> Visit<'a> {
        let outer_stack = limits::fit_to_stack(host.stack_size());
        symbols.swap_with_current();
        Visit {
            symbols,
            outer_stack,
        }
    }
}

impl Drop for Visit<'_> {
    fn drop(&mut self) {
        self.symbols.swap_with_current();
        limits::fit_to_stack(self.outer_stack);
    }
}

impl Session {
    /// An empty session with the default [`Settings`].
    pub fn new(host: Arc<dyn Host>) -> Session {
        Session::with_settings(host, Settings::default())
    }

    /// An empty session.
    pub fn with_settings(host: Arc<dyn Host>, settings: Settings) -> Session {
        let mut symbols = Interner::default();
        let timeout = Timeout::none(&settings.context);
        let visit = Visit::new(&mut symbols, &*host);
        let console = Console::new(host, !settings.hides_warnings);
        let interpreter = Interpreter::new(console, settings.context, &builtins::TABLE);
        drop(visit);
        Session {
            interpreter,
            symbols,
            timeout,
        }
    }

    /// Gives each later script this long, by the host's clock, in place of any deadline of the
    /// context.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout.set(timeout, &mut self.interpreter);
    }

    /// Says whether a person is typing. Long tables are then shortened, and an interruption that
    /// comes between two scripts is forgotten.
    pub fn set_interactive(&mut self, interactive: bool) {
        self.interpreter.interactive = interactive;
    }

    /// A handle by which any thread can interrupt the running script. The objects stay.
    pub fn canceller(&self) -> Canceller {
        self.interpreter.context.canceller()
    }

    /// Runs statements up to the first that fails.
    pub fn run(&mut self, statements: &str) -> Result<(), Failure> {
        self.run_script(Script::new("input", statements), Err)
    }

    /// Runs a script. A statement that fails by itself goes to `on_failure`, which may let the
    /// script go on. An interruption, the timeout and `quit` always end it.
    pub fn run_script(
        &mut self,
        script: Script,
        mut on_failure: impl FnMut(Failure) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let (timeout, mut verdict) = (self.timeout.clone(), Ok(()));
        let outcome = self.attempt(|interpreter| {
            start_afresh(interpreter, &timeout);
            let sources = &mut interpreter.console.sources;
            let source = sources.add(&script.name, script.text, script.lines_before)?;
            interpreter.run(&source, |console, error| {
                verdict = on_failure(Failure::of(&error, console));
                if verdict.is_ok() { Ok(()) } else { Err(error) }
            })
        });
        verdict.and(outcome)
    }

    /// The script in one of the host's files.
    pub fn load(&self, path: &Path) -> Result<Script, Failure> {
        let console = &self.interpreter.console;
        match console.read_file(path) {
            Ok((name, text)) => Ok(Script {
                name,
                text,
                lines_before: 0,
            }),
            Err(error) => Err(Failure::of(&error, console)),
        }
    }

    /// Whether typed text is ready to run, or stops in the middle of a statement.
    pub fn is_complete(text: &str) -> bool {
        syntax::is_complete(text) || input::shorthand(text).is_some()
    }

    /// How the name or the path that ends at the byte `cursor` may go on.
    pub fn complete(&mut self, text: &str, cursor: usize) -> Completion {
        let (before, words) = (text.get(..cursor).unwrap_or(text), self.vocabulary());
        completion::complete(before, &words, self.interpreter.console.host.files())
    }

    /// The help on a built-in, a procedure, a statement, a library or an object.
    pub fn help(&mut self, name: &str) -> Option<String> {
        self.visit(|interpreter| describe(interpreter, name))
    }

    /// The help on the word at the byte `cursor`, or else on the call that the cursor is in.
    pub fn help_at(&mut self, text: &str, cursor: usize) -> Option<String> {
        let touching = lex(text, 0, Dialect::default())
            .filter(|lexeme| (lexeme.start..=lexeme.end).contains(&cursor));
        let words = touching.filter_map(|lexeme| match lexeme.token {
            Ok(Token::Word(word)) => Some(word),
            _ => None,
        });
        let vocabulary = self.vocabulary();
        let call = vocabulary.signatures(text.get(..cursor)?).first();
        let callee = call.and_then(|signature| signature.split(['(', ' ']).next());
        words.chain(callee).find_map(|name| self.help(name))
    }

    /// The text of a prompt, which names the basering, as in `r: Q[x,y] dp> `.
    pub fn prompt(&mut self) -> String {
        self.visit(|interpreter| label::of(interpreter))
    }

    /// For a line editor, which needs the names at every key.
    pub(crate) fn vocabulary(&mut self) -> Vocabulary {
        self.visit(|interpreter| Vocabulary::of(interpreter))
    }

    /// The one way to the interpreter.
    pub(crate) fn visit<T>(&mut self, work: impl FnOnce(&mut Interpreter) -> T) -> T {
        let _visit = Visit::new(&mut self.symbols, &*self.interpreter.console.host);
        self.interpreter.mark_stack();
        work(&mut self.interpreter)
    }

    fn attempt(
        &mut self,
        work: impl FnOnce(&mut Interpreter) -> error::Result<()>,
    ) -> Result<(), Failure> {
        self.visit(work).map_err(|error: Error| {
            if error.kind == ErrorKind::Interrupted {
                self.canceller().reset();
            }
            Failure::of(&error, &self.interpreter.console)
        })
    }
}

/// Gives the next input a time of its own, and forgets a Ctrl-C that a person typed before it.
fn start_afresh(interpreter: &mut Interpreter, timeout: &Timeout) {
    if interpreter.interactive {
        interpreter.context.canceller().reset();
    }
    *interpreter.kept() = Shown(0);
    timeout.start(interpreter);
}
