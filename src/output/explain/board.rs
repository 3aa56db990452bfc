//! What has been written so far, and the limits that keep a long run readable.
//!
//! Text is prose with formulas between `$` signs and code between backticks.

use super::{Format, counted};
use crate::language::value::{Poly, PolyRing, Value};
use crate::output::latex;

pub(super) enum Content {
    Heading(String),
    Paragraph(String),
    /// A line that is set off from the prose.
    Display(String),
    Matrix(Vec<Vec<String>>),
    /// Lines with their depths, each below its parent.
    Tree(Vec<(usize, String)>),
    /// LaTeX for display math, which is complete already.
    Typeset(String),
}

pub(super) struct Block {
    pub content: Content,
    pub is_in_step: bool,
    /// The number of the step that it opens.
    pub number: Option<usize>,
}

/// A longer list or matrix is cut short.
const MOST_LINES: usize = 12;

/// In characters of LaTeX. TeX refuses a formula that is many pages wide.
const LONGEST_RESULT: usize = 4000;

/// How much of a run is told.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Summary,
    /// For a reader who asks for each step, and can stop.
    Paused,
    Full,
}

/// An amount of numbered steps, and of the characters in them.
#[derive(Clone, Copy, Default)]
struct Length {
    steps: usize,
    characters: usize,
}

impl Length {
    fn exceeds(self, limit: Length) -> bool {
        self.steps > limit.steps || self.characters > limit.characters
    }
}

/// A run up to this length is told to its end.
const WHOLE: Length = Length {
    steps: 40,
    characters: 12_000,
};
const PAUSED: Length = Length {
    steps: 1000,
    characters: 1_000_000,
};

/// Of a longer run, a summary keeps this much.
const OPENING: Length = Length {
    steps: 10,
    characters: 2500,
};

/// The steps that follow one another without a break.
#[derive(Default)]
struct Run {
    length: Length,
    /// Where its opening ends: at which block, and after how many steps.
    opening: Option<(usize, usize)>,
    /// How many steps stay on the board, once it has grown too long.
    kept: Option<usize>,
}

pub(crate) struct Board {
    pub(super) format: Format,
    /// The ring of the latest step.
    pub(super) ring: PolyRing,
    pub(super) blocks: Vec<Block>,
    /// The basis that the labels `b1`, `b2`, … stand for.
    pub(super) basis: Vec<Poly>,
    extent: Extent,
    run: Run,
    is_in_step: bool,
    owes_number: bool,
    has_shortened: std::cell::Cell<bool>,
}

impl Board {
    pub fn new(ring: PolyRing, format: Format, extent: Extent) -> Board {
        Board {
            format,
            ring,
            blocks: Vec::new(),
            basis: Vec::new(),
            extent,
            run: Run::default(),
            is_in_step: false,
            owes_number: false,
            has_shortened: false.into(),
        }
    }

    /// Whether the current step is left out. Tellers then only keep count.
    pub(super) fn is_muted(&self) -> bool {
        self.is_in_step && self.run.kept.is_some()
    }

    /// Writes something that is needed later, even if the current step is left out.
    pub(super) fn aside(&mut self, write: impl FnOnce(&Board) -> String) -> String {
        let is_in_step = std::mem::take(&mut self.is_in_step);
        let text = write(self);
        self.is_in_step = is_in_step;
        text
    }

    /// How many of `count` things to show, if a reader can take in `most`.
    pub(super) fn allowed(&self, count: usize, most: usize) -> usize {
        if self.extent == Extent::Full || count <= most {
            return count;
        }
        self.has_shortened.set(true);
        most
    }

    pub(super) fn push(&mut self, content: Content) {
        if self.is_muted() {
            return;
        }
        if let (Content::Paragraph(text) | Content::Display(text), true) =
            (&content, self.is_in_step)
        {
            self.run.length.characters += text.len();
        }
        let number = std::mem::take(&mut self.owes_number).then_some(self.run.length.steps);
        self.blocks.push(Block {
            content,
            is_in_step: self.is_in_step,
            number,
        });
    }

    pub(super) fn heading(&mut self, title: &str) {
        self.end_steps();
        self.push(Content::Heading(title.into()));
    }

    /// What follows belongs to the next numbered step.
    pub(super) fn step(&mut self) {
        let here = (self.blocks.len(), self.run.length.steps);
        let run = &mut self.run;
        run.length.steps += 1;
        (self.is_in_step, self.owes_number) = (true, true);
        if run.length.exceeds(OPENING) {
            run.opening.get_or_insert(here);
        }
        let end = match self.extent {
            Extent::Summary if run.length.exceeds(WHOLE) => run.opening,
            Extent::Paused if run.length.exceeds(PAUSED) => Some(here),
            _ => None,
        };
        if let (Some((blocks, steps)), None) = (end, run.kept) {
            self.blocks.truncate(blocks);
            run.kept = Some(steps);
        }
    }

    /// What follows belongs to no step, and is never left out. Tells whether steps were.
    pub(super) fn end_steps(&mut self) -> bool {
        (self.is_in_step, self.owes_number) = (false, false);
        let run = std::mem::take(&mut self.run);
        if let Some(kept) = run.kept {
            self.has_shortened.set(true);
            self.say(format!(
                "It goes on like this for {}.",
                counted(run.length.steps - kept, "more step")
            ));
        }
        run.kept.is_some()
    }

    pub(crate) fn say(&mut self, text: impl Into<String>) {
        self.push(Content::Paragraph(text.into()));
    }

    pub(super) fn show(&mut self, line: String) {
        self.push(Content::Display(line));
    }

    /// One line for each item, from the item and its place.
    pub(super) fn show_each<T>(&mut self, items: &[T], line: impl Fn(&Board, usize, &T) -> String) {
        let shown = self.allowed(items.len(), MOST_LINES);
        for (place, item) in items[..shown].iter().enumerate() {
            self.show(line(self, place, item));
        }
        if shown < items.len() {
            self.show(format!("and {} more", items.len() - shown));
        }
    }

    /// One line for each polynomial, named by the letter and its place unless the letter is empty.
    pub(super) fn list(&mut self, letter: &str, polys: &[Poly]) {
        self.show_each(polys, |board, place, f| match letter {
            "" => format!("${}$", board.poly(f)),
            _ => format!("${} = {}$", board.label(letter, place), board.poly(f)),
        });
        if polys.is_empty() {
            self.show("empty, as the ideal is $(0)$".into());
        }
    }

    /// Lists the basis that the algorithm works with, unless it is on the board already.
    pub(super) fn present_basis(&mut self, basis: Vec<Poly>) {
        if basis.is_empty() || basis != self.basis {
            self.say(format!(
                "Under {}, the reduced Gröbner basis is",
                self.order()
            ));
            self.list("b", &basis);
            self.basis = basis;
        }
    }

    pub(super) fn matrix(&mut self, rows: &[Vec<Poly>]) {
        if self.allowed(rows.len(), MOST_LINES) < rows.len() {
            return self.show(format!(
                "a matrix of {} rows, too large to show",
                rows.len()
            ));
        }
        let row = |row: &Vec<Poly>| row.iter().map(|f| self.poly(f)).collect();
        self.push(Content::Matrix(rows.iter().map(row).collect()));
    }

    /// Tells how to see what was left out.
    pub(crate) fn mention_omissions(&mut self) {
        if self.has_shortened.get() {
            self.say("This account is shortened. `explain(CALL, \"full\")` leaves nothing out.");
        }
    }

    /// Ends a handout with the value of the call.
    pub(crate) fn conclude(&mut self, value: &Value) {
        self.heading("Result");
        // Polynomials are the board's own to write, so that long ones break across lines.
        let (ring, polys) = match value {
            Value::Ideal(ideal) => (&ideal.ring, ideal.generators()),
            Value::Poly(f) => (&f.ring, std::slice::from_ref(&f.inner)),
            _ => {
                let latex = latex::value(value);
                return match latex.len() <= LONGEST_RESULT {
                    true => self.push(Content::Typeset(latex)),
                    false => self.say("The value is too large for a page."),
                };
            }
        };
        self.ring = ring.algebra.clone();
        self.list("", polys);
    }
}
