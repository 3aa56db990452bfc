//! How far a student has come. Each line of the file holds a lesson, a tab, and an event.

use crate::frontends::journal::Journal;

const RIGHT: &str = "right ";
const DONE: &str = "done";
const RESTART: &str = "restart";

/// The record of one lesson.
#[derive(Default)]
pub(crate) struct Record {
    journal: Option<Journal>,
    lesson: String,
    /// The questions that were answered since the lesson was last begun.
    pub(super) answered: Vec<String>,
    /// Whether all of them were ever answered.
    pub(super) is_done: bool,
}

impl Record {
    pub fn open(lesson: &str) -> Record {
        let mut record = Record {
            journal: Journal::named("POLYSOL_LESSONS", ".polysol_lessons"),
            lesson: lesson.to_string(),
            ..Record::default()
        };
        for entry in record.journal.iter().flat_map(Journal::entries) {
            let Some((_, event)) = entry.rsplit_once('\t').filter(|parts| parts.0 == lesson) else {
                continue;
            };
            match event.strip_prefix(RIGHT) {
                Some(name) => record.answered.push(name.to_string()),
                None => record.answered.clear(),
            }
            record.is_done |= event == DONE;
        }
        record
    }

    pub fn restart(&mut self) {
        self.answered.clear();
        self.note(RESTART);
    }

    pub(super) fn note_right(&self, question: &str) {
        self.note(&format!("{RIGHT}{question}"));
    }

    pub(super) fn note_done(&self) {
        self.note(DONE);
    }

    fn note(&self, event: &str) {
        if let Some(journal) = &self.journal {
            journal.append(&format!("{}\t{event}", self.lesson));
        }
    }
}
