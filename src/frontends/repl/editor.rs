//! The line editor, with its history, completion, colours and hints.

use std::borrow::Cow;
use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::sync::Arc;

use colored::Colorize;
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::history::MemHistory;
use rustyline::validate::Validator;
use rustyline::{ColorMode, CompletionType, Config, Context, Helper};

use crate::base::console::Console;
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::frontends::disk::Disk;
use crate::frontends::journal::Journal;
use crate::frontends::progress;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::syntax;
use crate::language::text::joined;
use crate::output::highlight;
use crate::session::lessons::{Diary, Student, Typed};
use crate::session::{completion, input};

const HISTORY_LENGTH: usize = 5_000;

/// The bytes of input beyond which nothing is coloured or hinted: each key redraws all of it.
const LONGEST_ASSISTED: usize = 4_000;

const MOST_SIGNATURES: usize = 4;

const SEMICOLON: &str = "a statement ends in `;`: type it to run this one, or go on with it";

pub(crate) struct Editor {
    lines: rustyline::Editor<Assistant, MemHistory>,
    history: Option<Journal>,
    console: Console,
}

fn failed(error: ReadlineError) -> Error {
    Error::new(format!("cannot use the terminal: {error}"))
}

fn is_not_utf8(error: &ReadlineError) -> bool {
    matches!(error, ReadlineError::Io(error) if error.kind() == io::ErrorKind::InvalidData)
}

impl Editor {
    pub fn open(host: Arc<dyn Host>) -> Result<Editor> {
        let colour = match colored::control::SHOULD_COLORIZE.should_colorize() {
            true => ColorMode::Enabled,
            false => ColorMode::Disabled,
        };
        let config = Config::builder()
            .max_history_size(HISTORY_LENGTH)
            .map_err(failed)?
            .completion_type(CompletionType::List)
            .completion_show_all_if_ambiguous(true)
            .color_mode(colour)
            .build();
        let memory = MemHistory::with_config(&config);
        let mut lines = rustyline::Editor::with_history(config, memory).map_err(failed)?;
        let history = Journal::named("POLYSOL_HISTORY", ".polysol_history")
            .filter(|_| io::stdin().is_terminal());
        for entry in history.iter().flat_map(Journal::entries) {
            lines.add_history_entry(entry).map_err(failed)?;
        }
        Ok(Editor {
            lines,
            history,
            console: Console::new(host, true),
        })
    }

    /// After a byte that is not UTF-8, the line editor has lost what came before it. What follows
    /// it is half a statement, and must not run.
    fn drop_rest(&mut self) -> Typed {
        self.console.report(
            &Error::new("this input holds a byte that is not UTF-8, so none of it runs").note(
                "the rest is dropped up to a `;` or an empty line; set the terminal to UTF-8",
            ),
        );
        // From a pipe, whole lines are read.
        while self.is_present() {
            match self.lines.readline("Enter to go on> ") {
                Ok(line) if !line.trim().is_empty() && !line.contains(';') => {}
                Err(error) if is_not_utf8(&error) => {}
                Ok(_) | Err(ReadlineError::Interrupted) => break,
                Err(_) => return Typed::End,
            }
        }
        Typed::Text(String::new())
    }

    fn remember(&mut self, entry: &str) {
        if self.lines.add_history_entry(entry).unwrap_or(false)
            && let Some(history) = &self.history
        {
            history.append(entry);
        }
    }
}

impl Student for Editor {
    fn is_present(&self) -> bool {
        io::stdin().is_terminal()
    }

    /// The lines are in the history before they run.
    fn read(
        &mut self,
        prompt: &str,
        vocabulary: Vocabulary,
        is_whole: fn(&str) -> bool,
    ) -> Result<Typed> {
        progress::clear();
        self.lines.set_helper(Some(Assistant {
            vocabulary,
            ..Assistant::default()
        }));
        let continuation = format!("{:>1$}", ". ", prompt.chars().count());
        let (mut text, mut lacks_semicolon) = (String::new(), false);
        loop {
            let is_first = text.is_empty();
            let prompt = if is_first { prompt } else { &continuation };
            let line = match self.lines.readline(&(prompt, prompt.bold().to_string())) {
                Ok(line) => input::cleaned(line),
                Err(ReadlineError::Interrupted) => return Ok(Typed::Interrupt),
                Err(ReadlineError::Eof) => return Ok(Typed::End),
                Err(error) if is_not_utf8(&error) => return Ok(self.drop_rest()),
                Err(error) => return Err(failed(error)),
            };
            let is_hopeless = lacks_semicolon && input::starts_anew(&text, &line);
            text += &line;
            if is_hopeless || is_whole(&text) {
                self.remember(text.trim());
                progress::start();
                return Ok(Typed::Text(text));
            }
            text.push('\n');
            lacks_semicolon = text.len() <= LONGEST_ASSISTED && input::lacks_only_semicolon(&text);
            if syntax::is_blank(&line) && lacks_semicolon {
                self.console.note(SEMICOLON);
            }
            if let Some(assistant) = self.lines.helper_mut() {
                assistant.earlier.clone_from(&text);
                assistant.reminds = lacks_semicolon && !syntax::is_blank(&line);
            }
        }
    }
}

#[derive(Default)]
struct Assistant {
    vocabulary: Vocabulary,
    /// The lines of the unfinished statement that came before this one.
    earlier: String,
    /// Whether they lack only a `;`.
    reminds: bool,
    /// Whether the line is drawn for the last time, when no bracket should stand out.
    is_entered: Cell<bool>,
}

impl Assistant {
    /// All of the input, unless it is too long to work on at every key.
    fn input(&self, line: &str) -> Option<String> {
        (self.earlier.len() + line.len() <= LONGEST_ASSISTED).then(|| self.earlier.clone() + line)
    }
}

impl Helper for Assistant {}

impl Validator for Assistant {}

impl Completer for Assistant {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        // Before any word, a tab indents.
        Ok(match line[..cursor].trim().is_empty() {
            true => (cursor, vec!["  ".to_string()]),
            false => {
                let found = completion::complete(&line[..cursor], &self.vocabulary, Some(&Disk));
                (found.start, found.candidates)
            }
        })
    }
}

/// Lines under the input, which no key inserts.
struct Remark(String);

impl Hint for Remark {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Remark;

    fn hint(&self, line: &str, cursor: usize, _: &Context) -> Option<Remark> {
        if self.reminds && line.is_empty() {
            return Some(Remark(format!("\n  {SEMICOLON}")));
        }
        let input = self.input(line)?;
        let signatures = (self.vocabulary).signatures(input.get(..self.earlier.len() + cursor)?);
        let shown = signatures.iter().take(MOST_SIGNATURES);
        let more = signatures.len() > MOST_SIGNATURES;
        let lines = shown.map(|line| format!("\n  {line}"));
        Some(Remark(joined(lines, "") + if more { "  …" } else { "" }))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        let start = self.earlier.len();
        let cursor = (!self.is_entered.get()).then_some(start + cursor);
        self.input(line).map_or(line.into(), |input| {
            highlight::highlighted(&input, start, cursor, &self.vocabulary).into()
        })
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        hint.dimmed().to_string().into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        self.is_entered.set(kind == CmdKind::ForcedRefresh);
        !self.is_entered.get() && self.earlier.len() + line.len() <= LONGEST_ASSISTED
    }
}
