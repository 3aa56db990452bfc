//! Marks a student's script, whose objects bear the names of the questions.

use std::path::Path;

use crate::base::error::{Error, ErrorKind, Result};
use crate::builtins::teaching::classroom::{Audience, Question, Verdict};
use crate::language::interp::{Interpreter, Scope};

pub(super) struct Marker {
    /// What the script has left behind.
    objects: Scope,
    has_errors: bool,
    /// The name of each question so far, and the verdict.
    marks: Vec<(String, Verdict)>,
}

impl Marker {
    /// Runs the script in a session of its own, where it can neither see nor change the lesson.
    pub fn of_script(path: &Path, lesson: &Interpreter) -> Result<Marker> {
        let mut session = lesson.sibling();
        session.console.is_muted = true;
        let source = session.console.load(path)?;
        let mut has_errors = false;
        let outcome = session.run(&source, |console, error| {
            console.report(&error);
            has_errors = true;
            Ok(())
        });
        match outcome {
            Err(error) if error.kind != ErrorKind::Quit => {
                Err(Error::of_kind(error.kind, &error.message).note(format!("in {}", source.name)))
            }
            _ => Ok(Marker {
                objects: std::mem::take(&mut session.scope),
                has_errors,
                marks: Vec::new(),
            }),
        }
    }
}

impl Audience for Marker {
    fn pause(&mut self, _: &mut Interpreter) -> Result<()> {
        Ok(())
    }

    fn ask(&mut self, question: &Question, _: &str, lesson: &mut Interpreter) -> Result<()> {
        let slots = self.objects.slots();
        let verdict = match slots.iter().find(|slot| *slot.name.text() == question.name) {
            Some(&slot) => question.judge(self.objects[slot].value.entries(), lesson)?,
            None => Verdict::Wrong("The script has no object of this name.".to_string()),
        };
        self.marks.push((question.name.clone(), verdict));
        Ok(())
    }

    /// Prints the marks. It fails unless all are right and the script ran without an error.
    fn conclude(&self, outcome: Result<()>, lesson: &mut Interpreter) -> Result<()> {
        // A lesson that ends in `quit;` must not pass every script.
        if outcome
            .as_ref()
            .is_err_and(|error| error.kind != ErrorKind::Quit)
        {
            return outcome;
        }
        let mut right = 0;
        for (name, verdict) in &self.marks {
            right += usize::from(matches!(verdict, Verdict::Right));
            let line = match verdict {
                Verdict::Right => format!("{name}: right"),
                Verdict::Wrong(reason) => format!("{name}: wrong. {reason}"),
            };
            lesson.console.print(line.trim_end())?;
        }
        let total = self.marks.len();
        lesson.console.print(&format!("{right} of {total} right"))?;
        Err(Error::new(match total {
            0 => "the lesson asks no question",
            _ if right < total => "not every answer is right",
            _ if self.has_errors => "the script has errors",
            _ => return Ok(()),
        }))
    }
}
