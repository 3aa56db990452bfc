//! The procedures under scripts/lib/, which are built in and parsed on first use; and the names
//! that Singular has and polysol does not.

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::base::error::Error;

macro_rules! libraries {
    ($($name:literal)*) => {
        &[$(($name, include_str!(concat!("../../scripts/lib/", $name, ".sol")))),*]
    };
}

/// Each library's name, without `.lib`, and its text.
pub(crate) const LIBRARIES: &[(&str, &str)] = libraries!(
    "standard" "general" "polylib" "matrix" "linalg" "ring" "inout" "random" "elim" "modstd" "primdec"
    "solve" "zeroset" "rootsur" "rootsmr" "tst"
);

/// The libraries whose procedures are built-ins, or stand under another name.
const OTHER_LIBRARIES: [&str; 3] = ["all", "poly", "triang"];

/// A line for each reason or library: its title, a colon, and the names.
const SINGULAR_NAMES: &str = include_str!("../../scripts/lib/unsupported.txt");

/// The text of one procedure.
pub(crate) struct Entry {
    pub name: &'static str,
    /// Its index in [`LIBRARIES`].
    pub library: usize,
    /// The definition, and any example after it.
    pub place: Range<usize>,
    /// Whether only library procedures see it.
    pub is_static: bool,
}

/// In the order of the files, where each definition starts a line.
pub(crate) fn entries() -> impl Iterator<Item = Entry> {
    LIBRARIES
        .iter()
        .enumerate()
        .flat_map(|(library, (_, text))| {
            let line_starts = text.match_indices('\n').map(|(at, _)| at + 1);
            let is_heading = |&at: &usize| {
                text[at..].starts_with("proc ") || text[at..].starts_with("static proc ")
            };
            let starts: Vec<_> = line_starts.filter(is_heading).chain([text.len()]).collect();
            let entry = |pair: &[usize]| {
                let heading = text[pair[0]..].split('(').next().unwrap_or_default();
                Entry {
                    name: heading.rsplit(' ').next().unwrap_or_default(),
                    library,
                    place: pair[0]..pair[1],
                    is_static: heading.starts_with("static "),
                }
            };
            starts.windows(2).map(entry).collect::<Vec<_>>()
        })
}

pub(crate) fn find(name: &str) -> Option<&'static Entry> {
    static INDEX: LazyLock<FxHashMap<&str, Entry>> =
        LazyLock::new(|| entries().map(|entry| (entry.name, entry)).collect());
    INDEX.get(name)
}

impl Entry {
    fn text(&self) -> &'static str {
        &LIBRARIES[self.library].1[self.place.clone()]
    }

    /// The name with the parameters.
    pub fn signature(&self) -> &'static str {
        self.heading().0.trim_start_matches("proc ").trim_end()
    }

    /// The first line, and the declaration in a comment at its end.
    fn heading(&self) -> (&'static str, &'static str) {
        let line = self.text().lines().next().unwrap_or_default();
        line.split_once("// qring: ").unwrap_or((line, "refused"))
    }

    /// The words that declare what it does in a quotient ring.
    pub fn in_quotient(&self) -> &'static str {
        self.heading().1
    }

    /// The help text on one line.
    pub fn summary(&self) -> String {
        let help = self
            .text()
            .split_once('"')
            .and_then(|(_, rest)| rest.split_once("\"\n"));
        let words = help.unwrap_or_default().0.split_whitespace();
        crate::language::syntax::ast::unescape(&crate::language::text::joined(words, " "))
    }

    /// The statements of the example, one to a line.
    pub fn example(&self) -> String {
        let block = self
            .text()
            .split_once("\nexample {")
            .and_then(|(_, rest)| rest.rsplit_once('}'));
        block.unwrap_or_default().0.trim().replace("; ", ";\n")
    }
}

/// The name, without `.lib`, of a library that is built in.
pub(crate) fn built_in(stem: &str) -> Option<&'static str> {
    let mut names = LIBRARIES
        .iter()
        .map(|library| library.0)
        .chain(OTHER_LIBRARIES);
    names.find(|name| *name == stem)
}

fn singular_names() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = SINGULAR_NAMES.lines().filter(|line| !line.starts_with('#'));
    lines.filter_map(|line| line.split_once(':'))
}

pub(crate) fn is_singular_library(name: &str) -> bool {
    singular_names().any(|(title, _)| title == name)
}

/// The error for a name that only Singular has.
pub(crate) fn unsupported(name: &str) -> Option<Error> {
    let (title, _) =
        singular_names().find(|(_, names)| names.split_whitespace().any(|known| known == name))?;
    let message = match title {
        "commands" => format!("Singular's `{name}` is not supported"),
        _ if title.ends_with(".lib") => {
            format!("`{name}` from Singular's {title} is not supported")
        }
        _ => format!("`{name}` is not supported: {title} are out of polysol's scope"),
    };
    Some(Error::new(message).note("docs/singular.md tells what polysol has of Singular's language"))
}
