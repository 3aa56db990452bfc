//! How far a student has come. Each line of the diary holds a lesson, a tab, and an event.

const RIGHT: &str = "right ";
const DONE: &str = "done";
const RESTART: &str = "restart";

/// Lines that are only ever appended, and outlive the session.
pub(crate) trait Diary: Send {
    /// The oldest first.
    fn entries(&self) -> Vec<String>;

    fn append(&self, entry: &str);
}

/// What a diary says about one lesson.
#[derive(Default)]
pub(super) struct Standing {
    /// The questions that were answered since the lesson was last begun.
    pub answered: Vec<String>,
    /// Whether all of them were ever answered.
    pub is_done: bool,
}

impl Standing {
    pub fn of(lesson: &str, diary: Option<&dyn Diary>) -> Standing {
        let mut standing = Standing::default();
        for entry in diary.into_iter().flat_map(Diary::entries) {
            let Some((_, event)) = entry.rsplit_once('\t').filter(|parts| parts.0 == lesson) else {
                continue;
            };
            match event.strip_prefix(RIGHT) {
                Some(name) => standing.answered.push(name.to_string()),
                None => standing.answered.clear(),
            }
            standing.is_done |= event == DONE;
        }
        standing
    }
}

/// The record of the lesson that is being taken.
pub(super) struct Record {
    diary: Option<Box<dyn Diary>>,
    lesson: String,
    /// The questions that need not be asked again.
    pub answered: Vec<String>,
}

impl Record {
    pub fn open(lesson: String, diary: Option<Box<dyn Diary>>) -> Record {
        let answered = Standing::of(&lesson, diary.as_deref()).answered;
        Record {
            diary,
            lesson,
            answered,
        }
    }

    pub fn restart(&mut self) {
        self.answered.clear();
        self.note(RESTART);
    }

    pub fn note_right(&self, question: &str) {
        self.note(&format!("{RIGHT}{question}"));
    }

    pub fn note_done(&self) {
        self.note(DONE);
    }

    fn note(&self, event: &str) {
        if let Some(diary) = &self.diary {
            diary.append(&format!("{}\t{event}", self.lesson));
        }
    }
}
