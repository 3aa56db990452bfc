//! The help texts and the reference page, made from the declarations.

use super::{Builtin, Definition, Form, TOPICS};
use crate::library::{self, LIBRARIES};
use crate::render::joined;
use crate::value::Type;

const WIDTH: usize = 78;

impl Builtin {
    /// One line for each way to call it.
    pub(super) fn signatures(&self) -> Vec<String> {
        let name = self.names[0];
        let signature = |form: &Form| {
            let call = format!("{name}({})", joined(form.parameters, ", "));
            if form.result == Type::None {
                call
            } else {
                format!("{call} -> {}", form.result)
            }
        };
        match self.definition {
            Definition::Function(forms) => forms.iter().map(signature).collect(),
            Definition::Command { usage, .. } => {
                usage.iter().map(|line| line.to_string()).collect()
            }
            Definition::Variable {
                kind, set: None, ..
            } => vec![format!("{name} -> {kind}")],
            Definition::Variable { kind, .. } => {
                vec![format!("{name} -> {kind}"), format!("{name} = {kind};")]
            }
        }
    }

    /// The summary, with the other names.
    fn description(&self) -> String {
        match &self.names[1..] {
            [] => self.summary.to_string(),
            others => format!("{} Also called `{}`.", self.summary, others.join("`, `")),
        }
    }

    pub(super) fn help(&self) -> String {
        help(&self.signatures(), &self.description(), self.example)
    }
}

pub(super) fn help(signatures: &[String], description: &str, example: &str) -> String {
    let example = joined(example.lines().map(|line| format!("  {line}")), "\n");
    format!(
        "{}\n\n{}\n\nExample:\n{example}",
        signatures.join("\n"),
        wrap(description, "")
    )
}

/// Breaks `text` into lines that start with `indent`.
fn wrap(text: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => {
                line.extend([" ", word])
            }
            _ => lines.push(format!("{indent}{word}")),
        }
    }
    lines.join("\n")
}

/// Help on the words of the language that are not built-ins.
pub(super) fn statement_help(word: &str) -> Option<String> {
    let text = match word {
        "ring" => {
            "ring r = 0,(x,y,z),dp;          // Q[x,y,z], degree reverse lexicographic\n\
             ring s = 7,x(1..4),(dp(2),lp);  // Z/7, four variables, an order in blocks\n\n\
             The characteristic is 0 or a prime below 2^31. The orders are lp, dp, Dp,\nwp(…) and Wp(…)."
        }
        "proc" | "return" => "proc square(poly f) { return(f^2); }",
        "if" | "else" => "if (n > 0) { \"positive\"; } else { \"not positive\"; }",
        "for" | "while" | "break" | "continue" => {
            "for (int i = 1; i <= 3; i++) { i^2; }\nwhile (n > 1) { n = n div 2; }"
        }
        "def" => "def G = std(I);  // takes the type of its value",
        _ => return None,
    };
    Some(text.to_string())
}

/// What `help;` prints.
pub(super) fn overview() -> String {
    let mut text =
        "Declare a ring, then an ideal, and solve it. Every statement ends in `;`.\n\n  \
                    ring r = 0,(x,y),dp;\n  ideal I = x^2 + y^2 - 4, x*y - 1;\n  solve(I);\n\n"
            .to_string();
    for topic in TOPICS {
        let names = joined(topic.builtins.iter().flat_map(|builtin| builtin.names), " ");
        text += &format!("{}:\n{}\n", topic.title, wrap(&names, "  "));
    }
    for (index, (library, _)) in LIBRARIES.iter().enumerate() {
        let public = library::entries().filter(|entry| entry.library == index && !entry.is_static);
        text += &format!(
            "{library}.lib:\n{}\n",
            wrap(&joined(public.map(|entry| entry.name), " "), "  ")
        );
    }
    text + "\n`help std;` describes a built-in, and `example std;` runs its example."
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builtins::all;
    use crate::syntax::tokens::COMMANDS;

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
            [built-ins](builtins.md), or [missing](singular.md).\n\n\
            This page is generated from `scripts/lib/` by `UPDATE_DOCS=1 cargo test --lib reference`.\n".to_string();
        for (index, (library, _)) in LIBRARIES.iter().enumerate() {
            page += &format!(
                "\n## {library}.lib\n\n| Procedure | Result | Example |\n| --- | --- | --- |\n"
            );
            for entry in
                library::entries().filter(|entry| entry.library == index && !entry.is_static)
            {
                let example = entry.example().replace('\n', " ");
                page += &format!(
                    "| `{}` | {} | `{example}` |\n",
                    entry.signature(),
                    entry.summary()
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
        for entry in library::entries() {
            let name = entry.name;
            assert!(
                !seen.contains(&name) && procedures.insert(name),
                "`{name}` is declared twice"
            );
            assert!(entry.is_static || entry.example().contains(name), "{name}");
        }
    }
}
