//! How a lesson looks.

use colored::{ColoredString, Colorize};

use crate::base::console::Console;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::text::joined;
use crate::language::text::prose::wrap;
use crate::output::highlight::coloured;

/// Lines that start like this are kept as they are.
const DISPLAY: &str = "    ";

#[derive(Clone, Copy)]
pub(crate) struct Page {
    has_colour: bool,
}

impl Page {
    pub fn of(console: &Console) -> Page {
        Page {
            has_colour: console.screen.colours_results,
        }
    }

    /// `text` in its style, where the output takes colour.
    pub fn styled(self, text: ColoredString) -> ColoredString {
        if self.has_colour { text } else { text.clear() }
    }

    /// Fills each paragraph, apart from indented ones, and colours what stands between backticks.
    pub fn prose(self, text: &str) -> String {
        let lines: Vec<_> = text.lines().map(str::trim_end).collect();
        let paragraph = |lines: &[&str]| match lines.iter().all(|line| line.starts_with(DISPLAY)) {
            true => lines.join("\n"),
            false => wrap(&lines.join(" "), ""),
        };
        let paragraphs = lines.split(|line| line.is_empty());
        let filled = paragraphs.filter(|lines| !lines.is_empty()).map(paragraph);
        let text = joined(filled, "\n\n");
        if !self.has_colour {
            return text;
        }
        let piece = |(index, piece): (usize, &str)| match index % 2 {
            0 => piece.normal(),
            _ => piece.cyan(),
        };
        joined(text.split('`').enumerate().map(piece), "")
    }

    pub fn title(self, text: &str) -> String {
        let rule = "=".repeat(text.chars().count());
        format!("{}\n{rule}", self.styled(text.bold()))
    }

    pub fn question(self, number: usize, text: &str) -> String {
        let heading = format!("Question {number}");
        format!(
            "\n{}\n{}",
            self.styled(heading.yellow().bold()),
            self.prose(text)
        )
    }

    /// A line of statements after a prompt.
    pub fn typed(self, prompt: &str, line: &str, vocabulary: &Vocabulary) -> String {
        match self.has_colour {
            true => format!("{} {}", prompt.bold(), coloured(line, vocabulary)),
            false => format!("{prompt} {line}"),
        }
    }

    /// Prose whose first words stand out.
    pub fn remark(self, opening: ColoredString, text: &str) -> String {
        let plain = opening.input.clone();
        self.prose(&format!("{plain} {text}")).replacen(
            &plain,
            &self.styled(opening).to_string(),
            1,
        )
    }
}
