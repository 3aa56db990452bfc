//! The prompt.

mod colours;
mod editor;
pub(crate) mod input;
mod label;

use std::time::Duration;

use crate::base::error::{ErrorKind, Result};
use crate::frontends::cli::deadline;
use crate::frontends::progress;
use crate::language::interp::Interpreter;
use crate::language::syntax;
pub(crate) use colours::coloured;
pub(crate) use editor::{Editor, Typed};
pub(crate) use input::shorthand;

/// Reads and runs statements until `quit;` or the end of the input.
pub(crate) fn run(
    interpreter: &mut Interpreter,
    greet: bool,
    timeout: Option<Duration>,
) -> Result<()> {
    let mut editor = Editor::open()?;
    if greet {
        let version = env!("CARGO_PKG_VERSION");
        interpreter.console.print(&format!(
            "polysol {version}. Type `help;` to begin and `quit;` to leave."
        ))?;
    }
    interpreter.interactive = true;
    let is_whole = |text: &str| syntax::is_complete(text) || shorthand(text).is_some();
    loop {
        let prompt = label::of(interpreter);
        match editor.read(interpreter, &prompt, is_whole)? {
            Typed::Text(text) => match execute(interpreter, text, timeout) {
                Err(error) if error.kind == ErrorKind::Quit => return Ok(()),
                outcome => outcome?,
            },
            Typed::Interrupt => {}
            Typed::End => return Ok(()),
        }
    }
}

/// Gives the next input a time of its own, and forgets an earlier Ctrl-C.
pub(crate) fn start_afresh(interpreter: &mut Interpreter, timeout: Option<Duration>) {
    interpreter.context.canceller().reset();
    interpreter.context = interpreter.context.clone().with_deadline(deadline(timeout));
    progress::start();
}

/// Runs what was typed and reports its errors. Only the wish to quit is passed on.
pub(crate) fn execute(
    interpreter: &mut Interpreter,
    text: String,
    timeout: Option<Duration>,
) -> Result<()> {
    start_afresh(interpreter, timeout);
    let text = shorthand(&text).unwrap_or(text);
    let source = interpreter.console.sources.add("input", text, 0)?;
    let outcome = interpreter.run(&source, |console, error| {
        console.report(&error);
        Ok(())
    });
    match outcome {
        Err(error) if error.kind != ErrorKind::Quit => {
            interpreter.console.report(&error);
            Ok(())
        }
        outcome => outcome,
    }
}
