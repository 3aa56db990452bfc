//! `polysol learn`.

use std::io::{self, IsTerminal};
use std::sync::Arc;

use super::arguments::Learn;
use super::{PATIENCE, catch_interrupts, reported};
use crate::base::console::Console;
use crate::base::host::Host;
use crate::frontends::journal::Journal;
use crate::frontends::repl::Editor;
use crate::session::Session;
use crate::session::lessons::{Diary, Enrolment};
use crate::session::script::Failure;

fn diary() -> Option<Box<dyn Diary>> {
    Some(Box::new(Journal::named(
        "POLYSOL_LESSONS",
        ".polysol_lessons",
    )?))
}

pub(super) fn run(
    command: &Learn,
    session: &mut Session,
    host: Arc<dyn Host>,
) -> Result<(), Failure> {
    let Some(wanted) = &command.lesson else {
        return session.list_lessons(diary().as_deref());
    };
    let prompts = command.check.is_none() && io::stdin().is_terminal();
    catch_interrupts(session.canceller(), (!prompts).then_some(PATIENCE));
    if let Some(script) = &command.check {
        return session.mark(wanted, script);
    }
    let editor = reported(Editor::open(host.clone()), &Console::new(host, true))?;
    // A file is known by its whole path, from whichever folder it is opened.
    let path = std::fs::canonicalize(wanted).unwrap_or_else(|_| wanted.clone());
    let enrolment = Enrolment {
        student: Box::new(editor),
        // Answers from a pipe are not the student's progress.
        diary: diary().filter(|_| prompts),
        identity: path.to_string_lossy().into_owned(),
        restarts: command.restart,
    };
    session.teach(wanted, enrolment)
}
