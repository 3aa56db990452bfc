//! "Did you mean": the known names that an unknown one may be a slip for.

use crate::base::error::Error;

const MOST_SUGGESTIONS: usize = 3;

/// What other systems call polysol's built-ins, in lower case and without underscores.
const FOREIGN_NAMES: [(&str, &str); 16] = [
    ("basis", "std"),
    ("coefficient", "coef"),
    ("derivative", "diff"),
    ("determinant", "det"),
    ("dimension", "dim"),
    ("factor", "factorize"),
    ("gb", "std"),
    ("groebnerbasis", "std"),
    ("jacobian", "jacob"),
    ("len", "size"),
    ("length", "size"),
    ("normalform", "reduce"),
    ("nsolve", "solve"),
    ("primarydecomposition", "primdecGTZ"),
    ("saturate", "sat"),
    ("subs", "subst"),
];

/// The likeliest names, if any is likely. Case is free, and a longer word may hold more slips.
fn similar<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let lower = word.to_lowercase();
    let allowed = match lower.chars().count() {
        0..=2 => 0,
        3..=6 => 1,
        _ => 2,
    };
    let plain = lower.replace('_', "");
    let foreign = FOREIGN_NAMES.iter().find(|names| names.0 == plain);
    let score = |name: &'a str| {
        let slips = match foreign {
            Some(&(_, own)) if own == name => 0,
            _ if name.len().abs_diff(word.len()) > 4 => return None,
            _ => strsim::osa_distance(&lower, &name.to_lowercase()),
        };
        (slips <= allowed && name != word).then_some((slips, name))
    };
    let scored: Vec<_> = known.into_iter().filter_map(score).collect();
    let least = scored.iter().map(|entry| entry.0).min();
    let best = scored.into_iter().filter(|entry| Some(entry.0) == least);
    best.map(|entry| entry.1).take(MOST_SUGGESTIONS).collect()
}

impl Error {
    /// Adds the names among `known` that the user may have meant by `word`.
    pub fn suggesting<'a>(self, word: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
        match &similar(word, known)[..] {
            [] => self,
            names => self.note(format!("did you mean `{}`?", names.join("` or `"))),
        }
    }
}
