//! The board as text for a terminal, as Markdown, or as a LaTeX document.

use polysol_core::matrix::Matrix;

use super::Board;
use super::board::{Block, Content};
use crate::language::text::joined;
use crate::language::text::prose::{WIDTH, wrap};
use crate::output::latex;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    Markdown,
    Latex,
}

/// Stands for a `$` in the name of a variable, which must not end its formula.
pub(super) const DOLLAR: &str = "\u{E000}";

/// Stands for a blank at which no line breaks.
const GLUE: &str = "\u{E001}";

/// The width of a step's number with its full stop and blank.
const MARGIN: usize = 4;

/// What the tellers write in formulas besides the board's notation.
const SIGNS: &[(&str, &str)] = &[
    ("*", r" \cdot "),
    ("…", r"\dots "),
    ("≠", r"\neq "),
    ("≡", r"\equiv "),
    ("∩", r"\cap "),
    ("∞", r"\infty "),
    ("NF(", r"\mathrm{NF}("),
];

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\lineskip}{3pt}
\setlength{\lineskiplimit}{2pt}
\raggedright
% A paragraph at this depth, with a number in the margin; and a line that is set off.
\newcommand{\prose}[3]{{\leftskip=#1em\leavevmode\llap{\textbf{#2}\enspace}#3\par}}
\newcommand{\setoff}[2]{{\leftskip=#1em\hangindent=2em\leavevmode#2\par}}
% A formula that cannot break, shrunk if it is larger than the page.
\newcommand{\narrowed}[1]{\resizebox{\ifdim\width>.85\linewidth.85\linewidth\else\width\fi}{!}{$#1$}}
\newcommand{\fitted}[1]{\resizebox*{!}{\ifdim\totalheight>.9\textheight.9\textheight\else\totalheight\fi}{\narrowed{#1}}}
\begin{document}
";

impl Board {
    /// The pieces between which a reader may pause: each heading or step, with what belongs to it.
    pub fn pages(&self) -> Vec<String> {
        let (mut pages, mut previous) = (Vec::<String>::new(), None::<&Block>);
        for block in &self.blocks {
            let is_first = previous.is_none();
            let text = match self.format {
                Format::Text => plain(block, previous),
                Format::Markdown => markdown(block, is_first),
                Format::Latex => typeset(block, is_first),
            };
            let opens = block.number.is_some()
                || matches!(block.content, Content::Heading(_))
                || previous.is_some_and(|before| before.is_in_step && !block.is_in_step);
            let text = text.replace(DOLLAR, "$");
            match pages.last_mut().filter(|_| !opens) {
                Some(page) => page.extend(["\n", &text]),
                None => pages.push(text),
            }
            previous = Some(block);
        }
        pages
    }

    pub fn document(&self) -> String {
        let body = self.pages().join("\n");
        match self.format {
            Format::Latex => format!("{PREAMBLE}{body}\n\\end{{document}}"),
            _ => body,
        }
    }
}

/// Rewrites the prose and the formulas of a text, each in its own way.
fn rewritten(
    text: &str,
    prose: impl Fn(&str) -> String,
    formula: impl Fn(&str) -> String,
) -> String {
    let part = |(place, part)| {
        if place % 2 == 0 {
            prose(part)
        } else {
            formula(part)
        }
    };
    text.split('$').enumerate().map(part).collect()
}

/// A formula in which lines break between whole polynomials, or else before a sign.
fn glued(formula: &str, room: usize) -> String {
    let piece = |piece: &str| match piece.chars().count() <= room {
        true => piece.replace(' ', GLUE),
        false => (piece.replace(" + ", &format!(" +{GLUE}"))).replace(" - ", &format!(" -{GLUE}")),
    };
    let equation = |text: &str| match text.chars().count() <= room {
        true => piece(text),
        false => joined(text.split(" = ").map(piece), &format!(" ={GLUE}")),
    };
    match formula.chars().count() <= room {
        true => piece(formula),
        false => joined(formula.split(", ").map(equation), ", "),
    }
}

/// Wrapped text after `start`, with the later lines indented.
fn wrapped(text: &str, start: &str, indent: usize) -> String {
    let text = rewritten(text, str::to_string, |formula| {
        glued(formula, WIDTH * 3 / 4 - indent)
    });
    let lines = wrap(&text, &" ".repeat(indent));
    format!("{start}{}", lines.trim_start()).replace(GLUE, " ")
}

fn plain(block: &Block, previous: Option<&Block>) -> String {
    let margin = if block.is_in_step { MARGIN } else { 0 };
    let inset = " ".repeat(margin + 4);
    match &block.content {
        Content::Heading(title) => {
            let (gap, rule) = if previous.is_some() {
                ("\n", "-")
            } else {
                ("", "=")
            };
            format!("{gap}{title}\n{}", rule.repeat(title.chars().count()))
        }
        Content::Paragraph(text) => {
            let start = match block.number {
                Some(number) => format!("\n{number:2}. "),
                None if block.is_in_step => " ".repeat(margin),
                None if previous.is_some_and(|own| matches!(own.content, Content::Heading(_))) => {
                    String::new()
                }
                None => "\n".into(),
            };
            wrapped(text, &start, margin)
        }
        Content::Display(line) | Content::Typeset(line) => wrapped(line, &inset, margin + 8),
        Content::Matrix(rows) => {
            let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
            let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len))
                .filter_map(width)
                .collect();
            let line = |row: &Vec<String>| {
                let cells = row
                    .iter()
                    .zip(&widths)
                    .map(|(cell, &width)| format!("{cell:>width$}"));
                format!("{inset}[ {} ]", joined(cells, "   "))
            };
            joined(rows.iter().map(line), "\n")
        }
        Content::Tree(lines) => joined(
            (0..lines.len()).map(|at| format!("{inset}{}", branch(lines, at))),
            "\n",
        ),
    }
}

/// One line of a tree, after the strokes that join it to its parent.
fn branch(lines: &[(usize, String)], at: usize) -> String {
    let (depth, label) = &lines[at];
    let goes_on = |level: usize| {
        let mut later = lines[at + 1..].iter().map(|line| line.0);
        later.find(|&other| other <= level) == Some(level)
    };
    let stroke = |level: usize| match (level == *depth, goes_on(level)) {
        (true, true) => "├─ ",
        (true, false) => "└─ ",
        (false, true) => "│  ",
        (false, false) => "   ",
    };
    (1..=*depth).map(stroke).collect::<String>() + &label.replace('$', "")
}

fn with_commands(formula: &str) -> String {
    let replace = |text: String, (sign, command): &(&str, &str)| text.replace(sign, command);
    SIGNS
        .iter()
        .fold(formula.to_string(), replace)
        .trim()
        .into()
}

fn typeset_matrix(rows: &[Vec<String>]) -> String {
    let matrix = Matrix::from_rows(rows).map(|matrix| latex::matrix(&matrix));
    with_commands(&matrix.unwrap_or_default())
}

fn markdown(block: &Block, is_first: bool) -> String {
    let inline = |text: &str| {
        rewritten(text, str::to_string, |formula| {
            format!("${}$", with_commands(formula))
        })
    };
    let text = match &block.content {
        Content::Heading(title) => format!("{} {title}", if is_first { "#" } else { "##" }),
        Content::Paragraph(text) => match block.number {
            Some(number) => format!("**{number}.** {}", inline(text)),
            None => inline(text),
        },
        Content::Display(line) => format!("> {}", inline(line)),
        Content::Matrix(rows) => format!("$$\n{}\n$$", typeset_matrix(rows)),
        Content::Typeset(latex) => format!("$$\n{latex}\n$$"),
        Content::Tree(lines) => {
            let line = |(depth, label): &(usize, String)| {
                format!("{}- {}", "  ".repeat(*depth), inline(label))
            };
            joined(lines.iter().map(line), "\n")
        }
    };
    text + "\n"
}

fn typeset(block: &Block, is_first: bool) -> String {
    // The prose is the tellers' own, and holds no sign that is special to TeX.
    let code = |(place, part): (usize, &str)| match place % 2 {
        0 => part.to_string(),
        _ => format!(r"\texttt{{{part}}}"),
    };
    let prose = |text: &str| text.split('`').enumerate().map(code).collect();
    let inline = |text: &str| {
        rewritten(text, prose, |formula| {
            format!("${}$", with_commands(formula))
        })
    };
    let margin = if block.is_in_step { 2 } else { 0 };
    let set_off =
        |depth: usize, text: String| format!(r"\setoff{{{}}}{{{text}}}", margin + 2 + 2 * depth);
    match &block.content {
        Content::Heading(title) => {
            format!(r"\{}section*{{{title}}}", if is_first { "" } else { "sub" })
        }
        Content::Paragraph(text) => {
            let gap = if block.is_in_step && block.number.is_none() {
                ""
            } else {
                r"\smallskip"
            };
            let number = block
                .number
                .map(|number| format!("{number}."))
                .unwrap_or_default();
            format!(r"{gap}\prose{{{margin}}}{{{number}}}{{{}}}", inline(text))
        }
        Content::Display(line) => set_off(0, inline(line)),
        Content::Matrix(rows) => set_off(0, format!(r"\fitted{{{}}}", typeset_matrix(rows))),
        Content::Typeset(latex) => set_off(0, format!(r"\fitted{{{latex}}}")),
        Content::Tree(lines) => {
            let line = |(depth, label): &(usize, String)| {
                let arrow = if *depth > 0 {
                    r"\llap{$\hookrightarrow$\enspace}"
                } else {
                    ""
                };
                set_off(*depth, format!("{arrow}{}", inline(label)))
            };
            joined(lines.iter().map(line), "\n")
        }
    }
}
