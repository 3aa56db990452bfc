//! Running scripts from files, from `-c` and from standard input.

use std::io::{self, BufRead, IsTerminal};
use std::path::Path;

use super::arguments::Arguments;
use super::{PATIENCE, catch_interrupts, exit_status, reported};
use crate::base::console::Console;
use crate::base::error::{Error, ErrorKind};
use crate::base::source::{decode, utf16_encoding};
use crate::frontends::{progress, repl};
use crate::language::syntax;
use crate::session::Session;
use crate::session::script::{Failure, Script};

type Outcome = Result<(), Failure>;

struct Runner {
    session: Session,
    console: Console,
    keep_going: bool,
    /// The exit status of the last error that the script went on from.
    status: u8,
}

pub(super) fn run(arguments: &Arguments, session: Session, console: Console) -> u8 {
    let (settings, host) = (&arguments.settings, console.host.clone());
    let has_work = arguments.has_scripts();
    let reads_stdin = arguments.interactive || !has_work;
    let prompts = reads_stdin && io::stdin().is_terminal();
    catch_interrupts(session.canceller(), (!prompts).then_some(PATIENCE));
    if !prompts {
        super::stopping::enforce_limits(settings);
    }
    let mut runner = Runner {
        session,
        console,
        keep_going: settings.keep_going,
        status: 0,
    };
    let mut outcome = runner.run_arguments(arguments);
    let has_quit = (outcome.as_ref()).is_err_and(|failure| failure.kind == ErrorKind::Quit);
    if prompts && !has_quit {
        exit_status(outcome, &*host);
        runner.status = 0;
        runner.session.set_timeout(settings.timeout);
        let greets = !settings.quiet && !has_work;
        outcome = reported(
            repl::run(&mut runner.session, host.clone(), greets),
            &runner.console,
        );
    } else if reads_stdin {
        outcome = outcome.and_then(|()| runner.run_stdin());
    }
    let status = exit_status(outcome, &*host).max(runner.status);
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(runner);
    status
}

/// Adds what has arrived on standard input to `pending`, and says how much that was. The stream
/// is locked only meanwhile, since the script may read from it too.
fn receive(pending: &mut Vec<u8>) -> io::Result<usize> {
    let mut stdin = io::stdin().lock();
    let chunk = stdin.fill_buf()?;
    let length = chunk.len();
    pending.extend_from_slice(chunk);
    stdin.consume(length);
    Ok(length)
}

impl Runner {
    fn run_arguments(&mut self, arguments: &Arguments) -> Outcome {
        self.session.set_constants(&arguments.set)?;
        for path in &arguments.scripts {
            if path == Path::new("-") {
                self.run_stdin()?;
            } else {
                self.run_script(self.session.load(path)?)?;
            }
        }
        for statements in &arguments.statements {
            let mut text = decode(statements.clone().into_bytes());
            if !syntax::is_complete(&text) && syntax::is_complete(&format!("{text};")) {
                text.push(';');
            }
            self.run_script(Script::new("-c", text))?;
        }
        Ok(())
    }

    fn run_script(&mut self, script: Script) -> Outcome {
        progress::start();
        let outcome = self.session.run_script(script, |failure| {
            if !self.keep_going {
                return Err(failure);
            }
            self.status = exit_status(Err(failure), &*self.console.host);
            Ok(())
        });
        progress::clear();
        outcome
    }

    /// Runs statements as they arrive, so that another program can hold a dialogue through pipes.
    fn run_stdin(&mut self) -> Outcome {
        let (mut pending, mut lines_before, mut next_check) = (Vec::new(), 0, 0);
        loop {
            let length =
                receive(&mut pending).map_err(|error| Error::io("cannot read stdin", &error));
            let length = reported(length, &self.console)?;
            let in_one_piece = utf16_encoding(&pending).is_some();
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
            let lines = text.matches('\n').count();
            (pending, next_check) = (Vec::new(), 0);
            self.run_script(Script::new("stdin", text).after_lines(lines_before))?;
            lines_before += lines;
            if length == 0 {
                return Ok(());
            }
        }
    }
}
