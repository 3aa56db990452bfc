//! The host of the command line: the standard streams, and the machine's files, clock and memory.

use std::io::{self, BufRead, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use polysol_core::Context;
use rustyline::DefaultEditor;

use super::disk::Disk;
use super::{memory, progress};
use crate::base::host::{Files, Host, Screen, Shortage};
use crate::base::limits;
use crate::base::source::decode;

pub(crate) struct Terminal {
    colour: bool,
    started: Instant,
    /// For questions with a prompt. It is kept, since it holds what was typed ahead.
    editor: Mutex<Option<DefaultEditor>>,
}

impl Terminal {
    pub fn new(colour: bool) -> Terminal {
        Terminal {
            colour,
            started: Instant::now(),
            editor: Mutex::default(),
        }
    }
}

impl Host for Terminal {
    fn print(&self, text: &str) -> io::Result<()> {
        progress::clear();
        writeln!(io::stdout().lock(), "{text}")
    }

    fn complain(&self, text: &str) {
        progress::clear();
        // With stderr gone there is nowhere left to complain.
        let _ = writeln!(io::stderr(), "{text}");
    }

    fn screen(&self) -> Screen {
        Screen {
            colours_results: self.colour && io::stdout().is_terminal(),
            colours_messages: self.colour,
            typesets: false,
        }
    }

    fn read_line(&self, prompt: &str, _: &Context) -> io::Result<Option<String>> {
        progress::clear();
        if prompt.is_empty() {
            let mut line = Vec::new();
            io::stdin().lock().read_until(b'\n', &mut line)?;
            return Ok((!line.is_empty()).then(|| decode(line)));
        }
        let mut editor = self.editor.lock().unwrap_or_else(PoisonError::into_inner);
        *editor = editor.take().or_else(|| DefaultEditor::new().ok());
        // Ctrl-C and Ctrl-D both say that there is no answer.
        Ok(editor
            .as_mut()
            .and_then(|editor| editor.readline(prompt).ok()))
    }

    fn files(&self) -> Option<&dyn Files> {
        Some(&Disk)
    }

    fn clock(&self) -> Duration {
        self.started.elapsed()
    }

    fn stack_size(&self) -> usize {
        limits::STACK_BYTES
    }

    fn take_shortage(&self) -> Option<Shortage> {
        memory::settle()
    }
}
