//! Taking a lesson: with a student, or with a student's script to mark.

mod catalogue;
mod marking;
mod record;
mod tutor;

use std::path::Path;

use super::{Failure, Session};
use crate::base::error::Result;
use crate::builtins::teaching::classroom::{Audience, Classroom, Page};
use crate::language::interp::Interpreter;
use catalogue::Lesson;
use marking::Marker;
pub(crate) use record::Diary;
use record::Record;
use tutor::Tutor;
pub(crate) use tutor::{Student, Typed};

impl Session {
    /// Prints the course, with how far `diary` says that the student has come.
    pub(crate) fn list_lessons(&mut self, diary: Option<&dyn Diary>) -> Outcome {
        self.attempt(|interpreter| {
            let console = &interpreter.console;
            console.print(&catalogue::listing(Page::of(console), diary))
        })
    }

    /// Goes through a lesson with a student.
    pub(crate) fn teach(&mut self, wanted: &Path, enrolment: Enrolment) -> Outcome {
        let timeout = self.timeout.clone();
        self.attempt(|interpreter| {
            let lesson = Lesson::find(wanted, &interpreter.console)?;
            let name = match lesson.is_built_in() {
                true => lesson.name.clone(),
                false => enrolment.identity,
            };
            let mut record = Record::open(name, enrolment.diary);
            if enrolment.restarts {
                record.restart();
            }
            let tutor = Tutor::new(&lesson, enrolment.student, record, interpreter, timeout)?;
            give(lesson, Box::new(tutor), interpreter)
        })
    }

    /// Marks the answers in `script` to the questions of a lesson.
    pub(crate) fn mark(&mut self, wanted: &Path, script: &Path) -> Outcome {
        let timeout = self.timeout.clone();
        self.attempt(|interpreter| {
            super::start_afresh(interpreter, &timeout);
            let lesson = Lesson::find(wanted, &interpreter.console)?;
            let marker = Marker::of_script(script, interpreter)?;
            interpreter.console.is_muted = true;
            give(lesson, Box::new(marker), interpreter)
        })
    }
}

type Outcome = std::result::Result<(), Failure>;

/// Who takes a lesson, and where the progress is kept.
pub(crate) struct Enrolment {
    pub student: Box<dyn Student>,
    pub diary: Option<Box<dyn Diary>>,
    /// What the diary knows the lesson by, if it is a teacher's file.
    pub identity: String,
    /// Whether earlier answers are forgotten.
    pub restarts: bool,
}

fn give(lesson: Lesson, audience: Box<dyn Audience>, interpreter: &mut Interpreter) -> Result<()> {
    let source = (interpreter.console.sources).add(&lesson.name, lesson.text, 0)?;
    interpreter.kept::<Classroom>().audience = Some(audience);
    let outcome = interpreter.run(&source, |_, error| Err(error));
    interpreter.console.is_muted = false;
    match interpreter.kept::<Classroom>().audience.take() {
        Some(audience) => audience.conclude(outcome, interpreter),
        None => outcome,
    }
}
