//! Certainty travels with a value, and the user is told of it.
//!
//! A statement gathers the doubts of all that it reads and computes, and of the conditions that
//! led to it. A variable that it assigns keeps them. So a mark is never lost, though a whole list
//! is marked for one entry.

use std::sync::Arc;

use polysol_core::{Certainty, Doubts};

use super::{Interpreter, Slot};
use crate::base::doubts;
use crate::base::source::{Source, Span};
use crate::language::syntax::ast::{Expr, ExprKind, Stmt, StmtKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::text::joined;
use crate::language::value::Value;

/// The attribute that holds the names of a variable's doubts.
pub(crate) const ATTRIBUTE: &str = "probable";

/// How many runs of lines the last note of a script lists.
const MOST_RUNS: usize = 8;

/// What something rests on that is not proved.
#[derive(Clone, Copy, Default)]
pub(super) struct Grounds {
    doubts: Doubts,
    /// A global variable that some of the doubts came from.
    variable: Option<Symbol>,
}

impl Grounds {
    #[inline]
    fn add(&mut self, other: Grounds) {
        self.doubts |= other.doubts;
        self.variable = self.variable.or(other.variable);
    }
}

impl From<Doubts> for Grounds {
    fn from(doubts: Doubts) -> Self {
        Grounds {
            doubts,
            variable: None,
        }
    }
}

/// The doubts that a procedure's caller gets back as they were.
#[derive(Clone, Copy, Default)]
pub(super) struct Setting {
    /// Of the conditions that were tested in this call or top-level statement.
    path: Grounds,
    /// Of the definition of the basering.
    ring: Grounds,
}

#[derive(Default)]
pub(super) struct Ledger {
    /// Of the innermost statement, condition or call of a built-in that is running.
    current: Grounds,
    pub setting: Setting,
    /// The `path` at the end of the last top-level statement, for an `else` that follows it.
    last_path: Grounds,
    /// Of `_`.
    last_shown: Grounds,
    /// What the top-level statement has computed, and what it has noted.
    computed: Doubts,
    noted: Doubts,
    notes: Notes,
}

/// What has been said about one script or input.
#[derive(Default)]
struct Notes {
    /// The doubts, whether they came from a variable, and whether proofs were asked for.
    given: Vec<(Doubts, bool, bool)>,
    /// How many notes were left out as repetitions: in all, and before this top-level statement.
    repeats: usize,
    earlier_repeats: usize,
    /// The first and the last top-level statement of each run that had such repetitions.
    runs: Vec<(Span, Span)>,
    is_run_open: bool,
}

impl Interpreter {
    /// The doubts of all that the running statement has read and computed so far.
    #[inline]
    pub fn doubts(&mut self) -> Doubts {
        let fresh = self.context.take_doubts();
        self.ledger.computed |= fresh;
        self.ledger.current.doubts |= fresh;
        self.ledger.current.doubts
    }

    /// Runs `work` without the doubts that its statement has so far, and adds its own to those.
    #[inline]
    pub(super) fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.doubts();
        let outer = std::mem::replace(&mut self.ledger.current, self.ledger.setting.path);
        let outcome = work(self);
        self.ledger.current.add(outer);
        outcome
    }

    /// Records that the running statement reads a variable.
    #[inline]
    pub(super) fn depend_on(&mut self, slot: Slot) {
        let binding = &self.scope[slot];
        if !binding.doubts.is_empty() {
            self.ledger.current.add(Grounds {
                doubts: binding.doubts,
                variable: (binding.level == 0).then_some(slot.name),
            });
        }
    }

    /// The same for a value that may owe something to the definition of the basering.
    #[inline]
    pub(super) fn depend_on_ring(&mut self, value: &Value) {
        let is_base = |ring| (self.current_ring()).is_some_and(|base| Arc::ptr_eq(base, ring));
        if !self.ledger.setting.ring.doubts.is_empty()
            && (value.ring().is_some() || matches!(value, Value::Ring(ring) if is_base(ring)))
        {
            self.ledger.current.add(self.ledger.setting.ring);
        }
    }

    /// Records that a variable keeps a part of its value, and gets the rest from this statement.
    pub fn mark(&mut self, slot: Slot) {
        let doubts = self.doubts();
        self.scope[slot].doubts |= doubts;
    }

    /// Makes what is computed in the basering as doubtful as its variable and this statement.
    pub(super) fn mark_basering(&mut self, name: Symbol) {
        self.doubts();
        if let Some(slot) = self.find(name) {
            self.depend_on(slot);
        }
        self.ledger.setting.ring = self.ledger.current;
    }

    /// Makes the rest of the call or top-level statement as doubtful as this statement.
    #[inline]
    pub(super) fn mark_path(&mut self) {
        if !self.doubts().is_empty() {
            self.ledger.setting.path.add(self.ledger.current);
        }
    }

    /// Marks the variables that are as they are because a doubtful condition skipped `block`.
    pub(super) fn mark_skipped(&mut self, block: &[Stmt]) {
        if self.ledger.setting.path.doubts.is_empty() {
            return;
        }
        for statement in block {
            match &statement.kind {
                StmtKind::Assign(targets, _) => targets.iter().for_each(|t| self.mark_target(t)),
                StmtKind::Step(target, _) => self.mark_target(target),
                StmtKind::Block(body) | StmtKind::If(_, body) | StmtKind::Else(_, body) => {
                    self.mark_skipped(body);
                }
                StmtKind::Loop(parts) => self.mark_skipped(&parts.body),
                _ => {}
            }
        }
    }

    fn mark_target(&mut self, target: &Expr) {
        match &target.kind {
            ExprKind::Index(base, _) => self.mark_target(base),
            ExprKind::Group(items) => items.iter().for_each(|item| self.mark_target(item)),
            _ => {
                if let Some(slot) = target.as_name().and_then(|name| self.find(name)) {
                    self.scope[slot].doubts |= self.ledger.setting.path.doubts;
                }
            }
        }
    }

    /// Solutions state their own certainty, which is no more than that of their equations.
    pub(super) fn grade(&mut self, value: &mut Value) {
        if let Value::Solutions(solutions) = value
            && !self.doubts().is_empty()
            && solutions.certainty == Certainty::Proved
        {
            Arc::make_mut(solutions).inner.certainty = Certainty::Probable;
        }
    }

    /// Leaves a procedure's frame, in which the basering may have been kept.
    pub(super) fn restore_setting(&mut self, callers: Setting, keeps_ring: bool) {
        let own = std::mem::replace(&mut self.ledger.setting, callers);
        if keeps_ring {
            self.ledger.setting.ring = own.ring;
        }
    }

    pub(super) fn resume_branching(&mut self) {
        self.ledger.setting.path.add(self.ledger.last_path);
    }

    pub(super) fn set_last_shown(&mut self, value: Value) {
        self.doubts();
        (self.last_shown, self.ledger.last_shown) = (value, self.ledger.current);
    }

    /// `_`.
    pub fn recall_last_shown(&mut self) -> Value {
        self.ledger.current.add(self.ledger.last_shown);
        self.last_shown.clone()
    }

    /// Follows what a statement has shown with its note, before anything can cut that off.
    pub(super) fn note_result(&mut self) {
        if !self.doubts().is_empty() && !self.in_library {
            self.note(self.ledger.current);
        }
    }

    fn note(&mut self, Grounds { doubts, variable }: Grounds) {
        self.ledger.noted |= doubts;
        let (notes, certify) = (&mut self.ledger.notes, self.context.certify());
        let kind = (doubts, variable.is_some(), certify);
        if notes.given.contains(&kind) {
            notes.repeats += 1;
        } else {
            notes.given.push(kind);
            let name = variable.map(Symbol::text);
            (self.console).note(&doubts::note(doubts, name.as_deref(), certify));
        }
    }

    /// Ends a top-level statement, however it went. What it computed or decided gets a note even
    /// if nothing was shown, and so does what its error may owe to a doubtful value.
    pub(super) fn close_statement(&mut self, span: Span, has_failed: bool) {
        self.doubts();
        let ledger = &mut self.ledger;
        ledger.last_path = std::mem::take(&mut ledger.setting.path);
        let (current, mut owed) = (std::mem::take(&mut ledger.current), ledger.last_path);
        owed.add(std::mem::take(&mut ledger.computed).into());
        if has_failed {
            owed.add(current);
        }
        owed.doubts = owed.doubts.without(ledger.noted);
        if !owed.doubts.is_empty() {
            owed.variable = owed.variable.or(current.variable);
            self.note(owed);
        }
        self.ledger.noted = Doubts::NONE;
        self.ledger.notes.close_statement(span);
    }

    /// Ends a script or an input, with one note for all that were left out.
    pub(super) fn close_notes(&mut self, source: &Source) {
        let Notes { repeats, runs, .. } = std::mem::take(&mut self.ledger.notes);
        if repeats == 0 {
            return;
        }
        let lines = |run: &(Span, Span)| match [run.0, run.1].map(|span| source.line_of(span)) {
            [first, last] if first == last => first.to_string(),
            [first, last] => format!("{first}-{last}"),
        };
        let mut lines = Vec::from_iter(runs.iter().take(MOST_RUNS).map(lines));
        lines.dedup();
        lines.extend((runs.len() > MOST_RUNS).then(|| "…".into()));
        let results = if repeats == 1 { "result" } else { "results" };
        let place = match &lines[..] {
            [only] if !only.contains('-') => "line",
            _ => "lines",
        };
        (self.console).note(&format!(
            "what is noted above holds for {repeats} more {results}, from {place} {}",
            joined(lines, ", ")
        ));
    }
}

impl Notes {
    fn close_statement(&mut self, span: Span) {
        let has_repeats = std::mem::replace(&mut self.earlier_repeats, self.repeats) < self.repeats;
        match self.runs.last_mut() {
            Some(run) if has_repeats && self.is_run_open => run.1 = span,
            _ => self.runs.extend(has_repeats.then_some((span, span))),
        }
        self.is_run_open = has_repeats;
    }
}
