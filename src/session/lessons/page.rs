//! How a lesson looks.

use std::io::{self, IsTerminal};

use colored::{ColoredString, Colorize};

use crate::frontends::repl::coloured;
use crate::language::text::joined;
use crate::language::text::prose::wrap;
use crate::session::completion::Vocabulary;

/// Lines that start like this are kept as they are.
const DISPLAY: &str = "    ";

fn has_colour() -> bool {
    io::stdout().is_terminal() && colored::control::SHOULD_COLORIZE.should_colorize()
}

/// `text` in its style, where the output takes colour.
pub(super) fn styled(text: ColoredString) -> ColoredString {
    if has_colour() { text } else { text.clear() }
}

/// Fills each paragraph, apart from indented ones, and colours what stands between backticks.
pub(super) fn prose(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(str::trim_end).collect();
    let paragraph = |lines: &[&str]| match lines.iter().all(|line| line.starts_with(DISPLAY)) {
        true => lines.join("\n"),
        false => wrap(&lines.join(" "), ""),
    };
    let paragraphs = lines.split(|line| line.is_empty());
    let filled = paragraphs.filter(|lines| !lines.is_empty()).map(paragraph);
    let text = joined(filled, "\n\n");
    if !has_colour() {
        return text;
    }
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.normal(),
        _ => piece.cyan(),
    };
    joined(text.split('`').enumerate().map(piece), "")
}

pub(super) fn title(text: &str) -> String {
    let rule = "=".repeat(text.chars().count());
    format!("{}\n{rule}", styled(text.bold()))
}

pub(super) fn question(number: usize, text: &str) -> String {
    let heading = format!("Question {number}");
    format!("\n{}\n{}", styled(heading.yellow().bold()), prose(text))
}

/// A line of statements after a prompt.
pub(super) fn typed(prompt: &str, line: &str, vocabulary: &Vocabulary) -> String {
    match has_colour() {
        true => format!("{} {}", prompt.bold(), coloured(line, vocabulary)),
        false => format!("{prompt} {line}"),
    }
}

/// Prose whose first words stand out.
pub(super) fn remark(opening: ColoredString, text: &str) -> String {
    let plain = opening.input.clone();
    prose(&format!("{plain} {text}")).replacen(&plain, &styled(opening).to_string(), 1)
}
