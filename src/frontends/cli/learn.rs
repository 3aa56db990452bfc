//! `polysol learn`.

use std::io::{self, IsTerminal};

use super::arguments::{Learn, Settings};
use super::{PATIENCE, catch_interrupts};
use crate::base::error::{ErrorKind, Result};
use crate::language::interp::Interpreter;
use crate::session::lessons::catalogue::{self, Lesson};
use crate::session::lessons::{Audience, Marker, Record, Tutor};

pub(super) fn run(command: &Learn, settings: &Settings, session: &mut Interpreter) -> Result<()> {
    let Some(wanted) = &command.lesson else {
        return session.console.print(&catalogue::listing());
    };
    let lesson = Lesson::find(wanted)?;
    let prompts = command.check.is_none() && io::stdin().is_terminal();
    catch_interrupts(&session.context, (!prompts).then_some(PATIENCE));
    let audience = match &command.check {
        Some(script) => Audience::Script(Box::new(Marker::of_script(script, session)?)),
        None => {
            // Answers from a pipe are not the student's progress.
            let mut record = if prompts {
                lesson.record()
            } else {
                Record::default()
            };
            if command.restart {
                record.restart();
            }
            // The time limit is for each input, not for thinking.
            session.context = session.context.clone().with_deadline(None);
            Audience::Student(Box::new(Tutor::new(
                &lesson,
                record,
                session,
                settings.timeout,
            )?))
        }
    };
    session.classroom.audience = Some(audience);
    session.console.is_muted = command.check.is_some();
    let source = (session.console.sources).add(&lesson.name, lesson.text.clone(), 0)?;
    let outcome = session.run(&source, |_, error| Err(error));
    session.console.is_muted = false;
    match (session.classroom.audience.take(), outcome) {
        // A lesson that ends in `quit;` must not pass every script.
        (Some(Audience::Script(marker)), Err(error)) if error.kind == ErrorKind::Quit => {
            marker.conclude(session)
        }
        (Some(Audience::Script(marker)), Ok(())) => marker.conclude(session),
        (Some(Audience::Student(tutor)), Ok(())) => tutor.conclude(&lesson, session),
        (_, outcome) => outcome,
    }
}
