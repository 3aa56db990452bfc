//! The switches of `option`, and other settings of a session.

use crate::language::value::{OrderKind, Ring};

/// Singular's options, in the order in which it prints them. Most steer algorithms that polysol
/// does not have, or ask for what it always does; they are remembered so that scripts run.
const NAMES: &[&str] = &[
    "prot",
    "redSB",
    "notBuckets",
    "notSugar",
    "interrupt",
    "sugarCrit",
    "teach",
    "notSyzMinim",
    "returnSB",
    "fastHC",
    "oldStd",
    "redTail",
    "redThrough",
    "intStrategy",
    "infRedTail",
    "notRegularity",
    "weightM",
    "mem",
    "yacc",
    "redefine",
    "reading",
    "loadLib",
    "debugLib",
    "loadProc",
    "defRes",
    "usage",
    "Imap",
    "prompt",
    "length",
    "notWarnSB",
    "contentSB",
    "cancelunit",
    "qringNF",
    "warn",
    "intersectSyz",
    "intersectElim",
    "certify",
];

/// The options that are on by default in some rings only.
const RING_DEPENDENT: [&str; 3] = ["redTail", "redThrough", "intStrategy"];

pub(crate) struct Options {
    /// One bit for each of [`NAMES`].
    pub bits: u64,
    pub printlevel: i64,
    pub echo: i64,
    pub pagewidth: i64,
}

fn bit(name: &str) -> Option<u64> {
    NAMES
        .iter()
        .position(|known| *known == name)
        .map(|index| 1 << index)
}

impl Options {
    pub fn new(certify: bool) -> Options {
        let defaults = ["redefine", "usage", "prompt"]
            .into_iter()
            .chain(certify.then_some("certify"));
        Options {
            bits: defaults.filter_map(bit).sum(),
            printlevel: 0,
            echo: 0,
            pagewidth: 80,
        }
    }

    pub fn is_set(&self, name: &str) -> bool {
        bit(name).is_some_and(|bit| self.bits & bit != 0)
    }

    /// Switches an option, and says whether there is one of that name.
    pub fn set(&mut self, name: &str, on: bool) -> bool {
        let Some(bit) = bit(name) else {
            return false;
        };
        self.bits = if on {
            self.bits | bit
        } else {
            self.bits & !bit
        };
        true
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        NAMES.iter().copied().filter(|name| self.is_set(name))
    }

    /// Takes the defaults that Singular has for `ring`.
    pub fn follow(&mut self, ring: &Ring) {
        let blocks = ring.variable_blocks().collect::<Vec<_>>();
        let is_graded = matches!(blocks[..], [block] if block.kind != OrderKind::Lex);
        let defaults = [is_graded, is_graded, ring.characteristic() == 0];
        for (name, on) in RING_DEPENDENT.into_iter().zip(defaults) {
            self.set(name, on);
        }
    }
}
