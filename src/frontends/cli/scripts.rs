//! Running scripts from files, from `-c` and from standard input.

use std::io::{self, BufRead, IsTerminal};
use std::path::Path;

use super::arguments::Arguments;
use super::{PATIENCE, catch_interrupts, exit_status};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::{Source, decode, utf16_encoding};
use crate::frontends::{progress, repl};
use crate::language::interp::Interpreter;
use crate::language::syntax;

struct Runner {
    interpreter: Interpreter,
    keep_going: bool,
    /// The exit status of the last error that the script went on from.
    status: u8,
}

pub(super) fn run(arguments: &Arguments, interpreter: Interpreter) -> u8 {
    let settings = &arguments.settings;
    let has_work = arguments.has_scripts();
    let reads_stdin = arguments.interactive || !has_work;
    let prompts = reads_stdin && io::stdin().is_terminal();
    catch_interrupts(&interpreter.context, (!prompts).then_some(PATIENCE));

    if !prompts {
        super::stopping::enforce_limits(settings);
    }

    let mut runner = Runner {
        interpreter,
        keep_going: settings.keep_going,
        status: 0,
    };
    let mut outcome = runner.run_arguments(arguments);
    if prompts
        && !outcome
            .as_ref()
            .is_err_and(|error| error.kind == ErrorKind::Quit)
    {
        exit_status(outcome, &runner.interpreter.console);
        runner.status = 0;
        outcome = repl::run(
            &mut runner.interpreter,
            !settings.quiet && !has_work,
            settings.timeout,
        );
    } else if reads_stdin {
        outcome = outcome.and_then(|()| runner.run_stdin());
    }
    let status = exit_status(outcome, &runner.interpreter.console).max(runner.status);
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(runner);
    status
}

impl Runner {
    fn run_arguments(&mut self, arguments: &Arguments) -> Result<()> {
        for path in &arguments.scripts {
            if path == Path::new("-") {
                self.run_stdin()?;
            } else {
                let source = self.interpreter.console.sources.load(path)?;
                self.run_source(&source)?;
            }
        }
        for statements in &arguments.statements {
            let mut text = decode(statements.clone().into_bytes());
            if !syntax::is_complete(&text) && syntax::is_complete(&format!("{text};")) {
                text.push(';');
            }
            let source = self.interpreter.console.sources.add("-c", text, 0)?;
            self.run_source(&source)?;
        }
        Ok(())
    }

    fn run_source(&mut self, source: &Source) -> Result<()> {
        progress::start();
        let outcome = self.interpreter.run(source, |console, error| {
            if !self.keep_going {
                return Err(error);
            }
            self.status = exit_status(Err(error), console);
            Ok(())
        });
        progress::clear();
        outcome
    }

    /// Runs statements as they arrive, so that another program can hold a dialogue through pipes.
    fn run_stdin(&mut self) -> Result<()> {
        let failed = |error| Error::io("cannot read stdin", &error);
        let mut stdin = io::stdin().lock();
        let in_one_piece = utf16_encoding(stdin.fill_buf().map_err(failed)?).is_some();
        let (mut pending, mut lines_before, mut next_check) = (Vec::new(), 0, 0);
        loop {
            let chunk = stdin.fill_buf().map_err(failed)?;
            let length = chunk.len();
            pending.extend_from_slice(chunk);
            stdin.consume(length);
            // A full buffer means that more is waiting. Looking for the end of a huge statement
            // after each one would take quadratic time.
            let may_wait = length < 4096 || pending.len() >= next_check;
            if length > 0 && (in_one_piece || !may_wait || !pending.ends_with(b"\n")) {
                continue;
            }
            next_check = 2 * pending.len();
            let text = decode(pending.clone());
            if length > 0 && !syntax::is_complete(&text) {
                continue;
            }
            let source = self
                .interpreter
                .console
                .sources
                .add("stdin", text, lines_before)?;
            lines_before += source.text.matches('\n').count();
            (pending, next_check) = (Vec::new(), 0);
            self.run_source(&source)?;
            if length == 0 {
                return Ok(());
            }
        }
    }
}
