//! What has been written so far, and the limits that keep a long run readable.
//!
//! Text is prose with formulas between `$` signs and code between backticks.

use super::{Format, counted};
use crate::value::{Poly, PolyRing};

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

pub(crate) struct Board {
    pub(super) format: Format,
    /// The ring of the latest step.
    pub(super) ring: PolyRing,
    pub(super) blocks: Vec<Block>,
    /// The basis that the labels `b1`, `b2`, … stand for.
    pub(super) basis: Vec<Poly>,
    is_full: bool,
    most_steps: usize,
    /// The steps begun since the last heading, and how many of the latest were left out.
    steps: usize,
    omitted: usize,
    is_in_step: bool,
    owes_number: bool,
    has_shortened: std::cell::Cell<bool>,
}

impl Board {
    /// It tells so many steps under each heading. Without a limit it shortens nothing at all.
    pub fn new(ring: PolyRing, format: Format, most_steps: Option<usize>) -> Board {
        Board {
            format,
            ring,
            blocks: Vec::new(),
            basis: Vec::new(),
            is_full: most_steps.is_none(),
            most_steps: most_steps.unwrap_or(usize::MAX),
            steps: 0,
            omitted: 0,
            is_in_step: false,
            owes_number: false,
            has_shortened: false.into(),
        }
    }

    /// Whether the current step is left out. Tellers then only keep count.
    pub(super) fn is_muted(&self) -> bool {
        self.is_in_step && self.steps > self.most_steps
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
        if self.is_full || count <= most {
            return count;
        }
        self.has_shortened.set(true);
        most
    }

    pub(super) fn push(&mut self, content: Content) {
        if !self.is_muted() {
            let number = std::mem::take(&mut self.owes_number).then_some(self.steps);
            self.blocks.push(Block {
                content,
                is_in_step: self.is_in_step,
                number,
            });
        }
    }

    pub(super) fn heading(&mut self, title: &str) {
        self.end_steps();
        self.steps = 0;
        self.push(Content::Heading(title.into()));
    }

    /// What follows belongs to the next numbered step.
    pub(super) fn step(&mut self) {
        self.steps += 1;
        (self.is_in_step, self.owes_number) = (true, true);
        self.omitted += usize::from(self.is_muted());
    }

    /// What follows belongs to no step, and is never left out.
    pub(super) fn end_steps(&mut self) {
        (self.is_in_step, self.owes_number) = (false, false);
        match std::mem::take(&mut self.omitted) {
            0 => {}
            omitted => {
                self.has_shortened.set(true);
                self.say(format!(
                    "It goes on like this for {}.",
                    counted(omitted, "more step")
                ));
            }
        }
    }

    pub(crate) fn say(&mut self, text: impl Into<String>) {
        self.push(Content::Paragraph(text.into()));
    }

    pub(super) fn show(&mut self, line: String) {
        self.push(Content::Display(line));
    }

    /// One line for each polynomial, named by the letter and its place unless the letter is empty.
    pub(super) fn list(&mut self, letter: &str, polys: &[Poly]) {
        let shown = self.allowed(polys.len(), 12);
        for (place, f) in polys[..shown].iter().enumerate() {
            self.show(match letter {
                "" => format!("${}$", self.poly(f)),
                _ => format!("${} = {}$", self.label(letter, place), self.poly(f)),
            });
        }
        match polys.len() - shown {
            0 if polys.is_empty() => self.show("none: the ideal is $(0)$".into()),
            0 => {}
            more => self.show(format!("and {more} more")),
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
        if self.allowed(rows.len(), 12) < rows.len() {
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

    /// Ends a handout with the value of the call, as LaTeX.
    pub(crate) fn conclude(&mut self, latex: String) {
        self.heading("Result");
        self.push(Content::Typeset(latex));
    }
}
