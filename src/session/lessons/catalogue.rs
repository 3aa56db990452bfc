//! The lessons under scripts/lessons/, which are built in, and a teacher's own.

use std::path::Path;

use super::record::{Diary, Standing};
use crate::base::console::Console;
use crate::base::error::{Error, Result};
use crate::base::source;
use crate::builtins::teaching::classroom::Page;
use crate::language::text::joined;

macro_rules! lessons {
    ($($file:literal)*) => {
        &[$(($file, include_str!(concat!("../../../scripts/lessons/", $file, ".sol")))),*]
    };
}

/// Each file's name, which starts with the lesson's number, and its text.
const BUILT_IN: &[(&str, &str)] = lessons!(
    "01-start" "02-orders" "03-division" "04-buchberger" "05-counting" "06-nullstellensatz"
    "07-resultants" "08-elimination" "09-operations" "10-fglm" "11-shape" "12-trinks"
    "13-eigenvalues" "14-radical" "15-triangular" "16-primary"
);

pub(super) struct Lesson {
    /// What `polysol learn` knows it by.
    pub name: String,
    pub text: String,
    /// Its place in the course, if it is built in.
    number: Option<usize>,
}

fn course() -> impl Iterator<Item = Lesson> {
    BUILT_IN
        .iter()
        .zip(1..)
        .map(|((file, text), number)| Lesson {
            name: file.split_once('-').unwrap_or_default().1.to_string(),
            text: source::decode(text.as_bytes().to_vec()),
            number: Some(number),
        })
}

impl Lesson {
    /// A built-in lesson by its number or name, or else a file.
    pub fn find(wanted: &Path, console: &Console) -> Result<Lesson> {
        let word = wanted.to_string_lossy();
        let is_wanted = |lesson: &Lesson| lesson.name == word || lesson.number == word.parse().ok();
        if let Some(lesson) = course().find(is_wanted) {
            return Ok(lesson);
        }
        let file = console.read_file(wanted);
        if file.is_err() && !console.is_file(wanted) {
            let names: Vec<_> = course().map(|lesson| lesson.name).collect();
            return Err(Error::new(format!(
                "there is no lesson `{word}`, neither built in nor as a file"
            ))
            .suggesting(&word, names.iter().map(String::as_str))
            .note("`polysol learn` lists the lessons"));
        }
        let (name, text) = file?;
        Ok(Lesson {
            name,
            text,
            number: None,
        })
    }

    /// The comment on the first line.
    fn title(&self) -> &str {
        let comment = self
            .text
            .lines()
            .next()
            .and_then(|line| line.strip_prefix("//"));
        comment.map_or(&self.name, str::trim)
    }

    pub(super) fn heading(&self, page: Page) -> String {
        page.title(&match self.number {
            Some(number) => format!("Lesson {number}: {}", self.title()),
            None => self.title().to_string(),
        })
    }

    pub fn is_built_in(&self) -> bool {
        self.number.is_some()
    }

    /// Points to the next lesson of the course.
    pub(super) fn outlook(&self) -> Option<String> {
        let number = self.number?;
        let next = course().nth(number)?;
        Some(format!(
            "Next is `polysol learn {}`: {}.",
            number + 1,
            next.title()
        ))
    }
}

/// What `polysol learn` prints.
pub(super) fn listing(page: Page, diary: Option<&dyn Diary>) -> String {
    let lessons: Vec<_> = course()
        .map(|lesson| (Standing::of(&lesson.name, diary), lesson))
        .collect();
    let line = |((record, lesson), number): (&(Standing, Lesson), usize)| {
        let state = match record.answered.len() {
            0 if record.is_done => "done",
            0 => "",
            _ => "begun",
        };
        let line = format!(
            "{number:4}  {:16} {:48} {state}",
            lesson.name,
            lesson.title()
        );
        line.trim_end().to_string()
    };
    let next = lessons.iter().position(|(record, _)| !record.is_done);
    let advice = format!(
        "Take one by its number or name, as in `polysol learn {}`. You may leave at any time, and \
         go on later. `polysol learn FILE` takes a lesson from your teacher.",
        next.unwrap_or(0) + 1
    );
    format!(
        "{}\n\n{}\n\n{}",
        page.title("A course on solving polynomial systems"),
        joined(lessons.iter().zip(1..).map(line), "\n"),
        page.prose(&advice)
    )
}
