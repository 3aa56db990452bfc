//! What is told of each built-in and library procedure, and the reference pages made from that.

use std::sync::LazyLock;

use super::TOPICS;
use crate::language::interp::table::Builtin;
use crate::language::interp::table::InQuotient;
use crate::language::library_sources::{self, LIBRARIES};
use crate::language::text::joined;

/// A built-in or a library procedure, as the user sees it.
pub(crate) struct Entry {
    pub names: Vec<&'static str>,
    pub signatures: Vec<String>,
    pub description: String,
    pub example: String,
    pub topic: &'static str,
}

/// The built-ins, and then the library procedures.
pub(crate) fn entries() -> &'static [Entry] {
    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        let builtins = TOPICS.iter().flat_map(|topic| {
            topic.builtins.iter().map(|builtin| Entry {
                names: builtin.names.to_vec(),
                signatures: builtin.signatures(),
                description: builtin.description(),
                example: builtin.example.to_string(),
                topic: topic.title,
            })
        });
        let public = library_sources::entries().filter(|entry| !entry.is_static);
        let procedures = public.map(|entry| Entry {
            names: vec![entry.name],
            signatures: vec![entry.signature().to_string()],
            description: joined(
                [entry.summary()]
                    .into_iter()
                    .chain(InQuotient::declared_by(&entry).description()),
                " ",
            ),
            example: entry.example(),
            topic: LIBRARIES[entry.library].0,
        });
        builtins.chain(procedures).collect()
    });
    &ENTRIES
}

pub(crate) fn entry(name: &str) -> Option<&'static Entry> {
    entries().iter().find(|entry| entry.names.contains(&name))
}

impl Builtin {
    /// The summary, with what it does in a quotient ring and its other names.
    fn description(&self) -> String {
        let others = &self.names[1..];
        let others =
            (!others.is_empty()).then(|| format!("Also called `{}`.", others.join("`, `")));
        let parts = [
            Some(self.summary.into()),
            self.in_quotient.description(),
            others,
        ];
        joined(parts.into_iter().flatten(), " ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builtins::all;
    use crate::language::syntax::tokens::COMMANDS;

    fn page() -> String {
        let mut page = "# Built-ins\n\n\
            `help NAME;` shows an entry at the prompt, and `example NAME;` runs its example. An argument\n\
            converts by itself from int to bigint, number, poly and ideal, and from int to intvec. `def`\n\
            stands for any type and `…` for further arguments.\n\n\
            This page is generated from `src/builtins/` by `UPDATE_DOCS=1 cargo test --lib reference`.\n\n\
            | Topic | Built-ins |\n| --- | --- |\n"
            .to_string();
        for topic in TOPICS {
            let link = |builtin: &Builtin| {
                format!(
                    "[{}](#{})",
                    builtin.names[0],
                    builtin.names[0].to_lowercase()
                )
            };
            page += &format!(
                "| {} | {} |\n",
                topic.title,
                joined(topic.builtins.iter().map(link), ", ")
            );
        }
        for topic in TOPICS {
            page += &format!("\n## {}\n", topic.title);
            for builtin in topic.builtins {
                page += &format!(
                    "\n### {}\n\n{}\n\n{}\n\n```\n{}\n```\n",
                    builtin.names[0],
                    joined(
                        builtin
                            .signatures()
                            .iter()
                            .map(|line| format!("- `{line}`")),
                        "\n"
                    ),
                    builtin.description(),
                    builtin.example
                );
            }
        }
        page
    }

    fn library_page() -> String {
        let mut page = "# Library procedures\n\n\
            These are always there, with or without `LIB`, and a procedure of your own may take one of their\n\
            names. `#` stands for further arguments. Library procedures that are not here are\n\
            [built-ins](builtins.md), or [missing](singular.md). The third column is explained under\n\
            [Quotient rings](ideals.md#quotient-rings).\n\n\
            This page is generated from `scripts/lib/` by `UPDATE_DOCS=1 cargo test --lib reference`.\n".to_string();
        for (index, (library, _)) in LIBRARIES.iter().enumerate() {
            page += &format!(
                "\n## {library}.lib\n\n| Procedure | Result | In a quotient ring | Example |\n| --- | --- | --- | --- |\n"
            );
            for entry in library_sources::entries()
                .filter(|entry| entry.library == index && !entry.is_static)
            {
                let example = entry.example().replace('\n', " ");
                page += &format!(
                    "| `{}` | {} | {} | `{example}` |\n",
                    entry.signature(),
                    entry.summary(),
                    entry.in_quotient()
                );
            }
        }
        page
    }

    #[test]
    fn the_reference_pages_are_current() {
        for (name, page) in [("builtins", page()), ("libraries", library_page())] {
            let path = format!("{}/docs/{name}.md", env!("CARGO_MANIFEST_DIR"));
            if std::env::var_os("UPDATE_DOCS").is_some() {
                std::fs::write(&path, &page).unwrap();
            }
            let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
            assert!(
                written == page,
                "run `UPDATE_DOCS=1 cargo test --lib reference`"
            );
        }
    }

    #[test]
    fn each_name_is_declared_once_and_used_in_its_example() {
        let mut seen = std::collections::HashSet::new();
        for builtin in all() {
            assert!(
                builtin.example.contains(builtin.names[0]),
                "{}",
                builtin.names[0]
            );
            for name in builtin.names {
                assert!(seen.insert(name), "`{name}` is declared twice");
            }
        }
        assert!(COMMANDS.iter().all(|command| seen.contains(command)));
        let mut procedures = std::collections::HashSet::new();
        for entry in library_sources::entries() {
            let name = entry.name;
            assert!(
                !seen.contains(&name) && procedures.insert(name),
                "`{name}` is declared twice"
            );
            assert!(entry.is_static || entry.example().contains(name), "{name}");
        }
    }
}
