//! The prompt.

use std::path::PathBuf;
use std::time::Duration;

use rustyline::error::ReadlineError;
use rustyline::{Config, DefaultEditor};

use crate::cli::deadline;
use crate::error::{Error, ErrorKind, Result};
use crate::interp::Interpreter;
use crate::source::decode;
use crate::syntax;

const HISTORY_LENGTH: usize = 5_000;

/// Reads and runs statements until `quit;` or the end of the input.
pub(crate) fn run(
    interpreter: &mut Interpreter,
    greet: bool,
    timeout: Option<Duration>,
) -> Result<()> {
    let failed = |error: ReadlineError| Error::new(format!("cannot use the terminal: {error}"));
    let config = Config::builder()
        .max_history_size(HISTORY_LENGTH)
        .map_err(failed)?
        .build();
    let mut editor = DefaultEditor::with_config(config).map_err(failed)?;
    // A history that cannot be read or written is no reason to refuse work.
    let history = history_file();
    if let Some(path) = &history {
        let _ = editor.load_history(path);
    }
    if greet {
        let version = env!("CARGO_PKG_VERSION");
        interpreter.console.print(&format!(
            "polysol {version}. Type `help;` to begin and `quit;` to leave."
        ))?;
    }
    interpreter.interactive = true;
    let mut pending = String::new();
    loop {
        match editor.readline(if pending.is_empty() { "> " } else { ". " }) {
            Ok(line) => pending += &decode(line.into_bytes()),
            Err(ReadlineError::Interrupted) => {
                pending.clear();
                continue;
            }
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(failed(error)),
        }
        if matches!(
            pending.split_whitespace().collect::<Vec<_>>()[..],
            ["quit" | "exit" | "help"] | ["help" | "example", _]
        ) && !pending.contains(';')
        {
            pending.push(';');
        }
        if !syntax::is_complete(&pending) {
            pending.push('\n');
            continue;
        }
        let input = std::mem::take(&mut pending);
        if editor.add_history_entry(input.trim()).unwrap_or(false)
            && let Some(path) = &history
        {
            let _ = editor.append_history(path);
        }
        interpreter.context.canceller().reset();
        interpreter.context = interpreter.context.clone().with_deadline(deadline(timeout));
        let source = interpreter.console.sources.add("input", input, 0)?;
        let outcome = interpreter.run(&source, |console, error| {
            console.report(&error);
            Ok(())
        });
        match outcome {
            Err(error) if error.kind == ErrorKind::Quit => return Ok(()),
            Err(error) => interpreter.console.report(&error),
            Ok(()) => {}
        }
    }
}

fn history_file() -> Option<PathBuf> {
    match std::env::var_os("POLYSOL_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => Some(std::env::home_dir()?.join(".polysol_history")),
    }
}
