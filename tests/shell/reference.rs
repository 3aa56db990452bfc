//! The built-ins and library procedures, as the generated pages list them. A unit test keeps those
//! pages equal to the declarations, so a test that goes through these entries misses none.

use crate::support::read;

pub struct Entry {
    pub name: String,
    /// The signatures and the description.
    pub help: String,
    pub example: String,
    /// Whether it does anything with the relations of a quotient ring.
    pub heeds_relations: bool,
}

fn builtin(section: &str) -> Entry {
    let (name, rest) = section.split_once('\n').unwrap();
    let mut parts = rest.split("```");
    let help = parts.next().unwrap();
    Entry {
        name: name.into(),
        help: help.into(),
        example: parts.next().unwrap().into(),
        heeds_relations: help.contains("In a quotient ring ")
            && !help.contains("it takes polynomials as written"),
    }
}

fn procedure(row: &str) -> Option<Entry> {
    let (rest, example) = row.strip_suffix("` |")?.rsplit_once(" | `")?;
    let (help, in_quotient) = rest.strip_prefix("| `")?.rsplit_once(" | ")?;
    Some(Entry {
        name: help.split('(').next()?.into(),
        help: help.into(),
        example: example.into(),
        heeds_relations: !["unaffected", "as written"].contains(&in_quotient),
    })
}

pub fn entries() -> Vec<Entry> {
    let (builtins, libraries) = (read("docs/builtins.md"), read("docs/libraries.md"));
    let procedures = Vec::from_iter(libraries.lines().filter_map(procedure));
    assert_eq!(procedures.len(), libraries.matches("\n| `").count());
    let builtins = builtins.split("\n### ").skip(1).map(builtin);
    builtins.chain(procedures).collect()
}

/// Where `name` stands in a script as a whole word.
pub fn places_of(name: &str, script: &str) -> Vec<usize> {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_' || c == '"';
    let stands_alone = |&at: &usize| {
        !script[..at].ends_with(is_letter) && !script[at + name.len()..].starts_with(is_letter)
    };
    let places = script.match_indices(name).map(|found| found.0);
    places.filter(stands_alone).collect()
}
