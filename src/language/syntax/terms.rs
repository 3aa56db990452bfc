//! Runs of plain terms such as `-3/2*x^2*y(1)` or `+7x2y`. The tokens and the tree of a sum of a
//! million terms would take ten times the memory of its value, so the lexer leaves a long run as
//! text, and its terms are read from there.
//!
//! A run has a plain term before it and a sign after it. So it is a stretch of one sum whatever
//! surrounds it.

use std::ops::Range;

use super::lexer::Dialect;
use super::tokens::keyword;

/// How many terms a run has. The upper bound is for those that must be parsed after all.
const LENGTH: Range<usize> = if cfg!(fuzzing) { 2..6 } else { 32..1 << 16 };

/// Where the lexer looks for runs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Runs {
    #[default]
    Anywhere,
    /// Not across the start of a line that begins with a sign, which may be a new equation.
    InLines,
    Nowhere,
}

pub(crate) const SPELLED_OUT: Dialect = Dialect {
    equations: false,
    variable_e: [false; 2],
    runs: Runs::Nowhere,
};

pub(crate) enum Part<'s> {
    /// Starts a term, and tells whether it is negative.
    Sign(bool),
    Numerator(&'s str),
    Denominator(&'s str),
    Factor {
        word: &'s str,
        at: usize,
        exponent: Option<&'s str>,
        /// Whether it is written directly after the coefficient.
        is_suffix: bool,
    },
}

#[derive(Clone, Copy)]
struct Cursor<'s> {
    text: &'s str,
    at: usize,
}

impl<'s> Cursor<'s> {
    fn rest(&self) -> &'s [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'s str {
        let start = self.at;
        self.at += self.rest().iter().take_while(|&&b| wanted(b)).count();
        &self.text[start..self.at]
    }

    fn digits(&mut self) -> Option<&'s str> {
        Some(self.take_while(|b| b.is_ascii_digit())).filter(|digits| !digits.is_empty())
    }

    fn take(&mut self, sign: &[u8]) -> bool {
        let is_there = self.rest().starts_with(sign);
        self.at += if is_there { sign.len() } else { 0 };
        is_there
    }

    /// Takes `sign` with the blanks around it, or else nothing.
    fn operator(&mut self, sign: &[u8]) -> bool {
        let mut ahead = *self;
        ahead.take_while(|b| b == b' ');
        if !ahead.take(sign) {
            return false;
        }
        ahead.take_while(|b| b == b' ');
        *self = ahead;
        true
    }

    /// Takes the sign of a term, and tells whether it is a minus.
    fn sign(&mut self, runs: Runs) -> Option<bool> {
        self.take_while(|b| b == b' ' || b == b'\n' && runs == Runs::Anywhere);
        let is_negative = self.take(b"-");
        if !is_negative && !self.take(b"+") || self.take(b">") {
            return None;
        }
        self.take_while(|b| b == b' ' || b == b'\n');
        Some(is_negative)
    }

    /// A name, with its indices if they are written as in the name that they make.
    fn word(&mut self) -> Option<&'s str> {
        let start = self.at;
        self.rest().first().filter(|b| b.is_ascii_alphabetic())?;
        let stem = self.take_while(|b| b.is_ascii_alphanumeric() || b == b'_');
        if stem.len() > 1 && keyword(stem).is_some() {
            return None;
        }
        while self.take(b"(") {
            let index = self.digits()?;
            if index.len() > 9 || index.len() > 1 && index.starts_with('0') || !self.take(b")") {
                return None;
            }
        }
        Some(&self.text[start..self.at])
    }

    fn term(&mut self, runs: Runs, visit: &mut impl FnMut(Part<'s>)) -> Option<()> {
        visit(Part::Sign(self.sign(runs)?));
        let mut is_suffix = false;
        if let Some(numerator) = self.digits() {
            visit(Part::Numerator(numerator));
            if self.take(b"/") {
                visit(Part::Denominator(self.digits()?));
            }
            match self.rest().first() {
                // This may start the exponent of a decimal.
                Some(b'e' | b'E') => return None,
                Some(letter) if letter.is_ascii_alphabetic() => is_suffix = true,
                _ if self.operator(b"*") => {}
                _ => return Some(()),
            }
        }
        loop {
            let (at, word) = (self.at, self.word()?);
            let exponent = match self.operator(b"^") || self.operator(b"**") {
                true => Some(self.digits()?),
                false => None,
            };
            visit(Part::Factor {
                word,
                at,
                exponent,
                is_suffix,
            });
            is_suffix = false;
            if !self.operator(b"*") {
                return Some(());
            }
        }
    }
}

/// The run that follows the term whose sign is at `at`. If there is none, the range is empty and
/// tells how far it is useless to look again.
pub(super) fn run_after(text: &str, at: usize, runs: Runs) -> Range<usize> {
    let mut cursor = Cursor { text, at };
    let (mut count, mut run) = (0, at..at);
    while runs != Runs::Nowhere && count < LENGTH.end && cursor.term(runs, &mut drop).is_some() && {
        cursor
    }
    .sign(runs)
    .is_some()
    {
        run = if count == 0 { cursor.at } else { run.start }..cursor.at;
        count += 1;
    }
    if count > LENGTH.start {
        run
    } else {
        run.end..run.end
    }
}

/// Goes through the text of a run.
pub(crate) fn for_each_part<'s>(text: &'s str, mut visit: impl FnMut(Part<'s>)) {
    let mut cursor = Cursor { text, at: 0 };
    while cursor.term(Runs::Anywhere, &mut visit).is_some() {}
}

/// Gives each name in a run, with its offset there.
pub(crate) fn for_each_word<'s>(text: &'s str, mut visit: impl FnMut(&'s str, usize)) {
    for_each_part(text, |part| {
        if let Part::Factor { word, at, .. } = part {
            visit(word, at);
        }
    });
}
