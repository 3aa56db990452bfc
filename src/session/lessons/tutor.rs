//! The dialogue with a student.

use colored::Colorize;

use super::catalogue::Lesson;
use super::record::Record;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::Span;
use crate::builtins::teaching::classroom::{Audience, Classroom, Page, Question, Verdict, say};
use crate::language::interp::Interpreter;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::syntax;
use crate::language::syntax::ast::StmtKind;
use crate::language::syntax::lexer::{Dialect, LexError, Token, lex};
use crate::language::value::Value;
use crate::session::input::shorthand;
use crate::session::start_afresh;
use crate::session::timeout::Timeout;

const GUIDE: &str = "At a question you can type

    `x + 1`       an answer, which has no semicolon
    `std(I);`     a statement, to experiment first
    `hint`        for a hint, or `again` for the question
    `skip`        to see an answer and go on
    `help std`    to look up a built-in
    `quit`        to leave, and go on another time";

/// Whoever types the answers.
pub(crate) trait Student: Send {
    /// Whether that is a person, who needs pauses, and not a pipe.
    fn is_present(&self) -> bool;

    /// Reads lines until `is_whole` accepts them.
    fn read(
        &mut self,
        prompt: &str,
        words: Vocabulary,
        is_whole: fn(&str) -> bool,
    ) -> Result<Typed>;
}

pub(crate) enum Typed {
    Text(String),
    /// Ctrl-C.
    Interrupt,
    /// Ctrl-D, or the end of the input.
    End,
}

pub(super) struct Tutor {
    student: Box<dyn Student>,
    page: Page,
    /// What to say about the next lesson.
    outlook: String,
    /// The student's own session. It gets copies of the lesson's objects, so that no experiment
    /// can spoil the lesson.
    desk: Interpreter,
    record: Record,
    timeout: Timeout,
    right: usize,
}

/// What the student wants, once any statements have run.
enum Move {
    Blank,
    Hint,
    Skip,
    Again,
    /// Only statements were typed.
    Experiment,
    /// Text without its `;`.
    Answer(String),
}

impl Tutor {
    /// Opens the lesson.
    pub fn new(
        course: &Lesson,
        student: Box<dyn Student>,
        record: Record,
        lesson: &mut Interpreter,
        timeout: Timeout,
    ) -> Result<Tutor> {
        let mut desk = lesson.sibling();
        desk.interactive = student.is_present();
        // How Singular reads `2x^2` is nothing to a student.
        desk.warned_of_powers = true;
        lesson.interactive = desk.interactive && record.answered.is_empty();
        let page = Page::of(&lesson.console);
        lesson.console.print(&course.heading(page))?;
        say(lesson, GUIDE)?;
        if !record.answered.is_empty() {
            say(
                lesson,
                "You go on where you left off. `--restart` would begin afresh.",
            )?;
        }
        Ok(Tutor {
            student,
            page,
            outlook: course.outlook().unwrap_or_default(),
            desk,
            record,
            timeout,
            right: 0,
        })
    }
}

impl Audience for Tutor {
    fn conclude(&self, outcome: Result<()>, lesson: &mut Interpreter) -> Result<()> {
        outcome?;
        let total = lesson.kept::<Classroom>().asked.len();
        let mut text = format!("End of the lesson: you answered {} of {total}.", self.right);
        match self.right == total {
            true => self.record.note_done(),
            false => text += " Open it again for those that you skipped.",
        }
        say(lesson, &format!("{text}\n\n{}", self.outlook))
    }

    /// Does not stop in a part that the student has been through, or when nobody is typing.
    fn pause(&mut self, lesson: &mut Interpreter) -> Result<()> {
        if !lesson.interactive {
            return Ok(());
        }
        self.share_objects(lesson);
        lesson.console.print("")?;
        loop {
            match self.next_move("Enter to go on> ", lesson)? {
                Move::Blank | Move::Skip => return Ok(()),
                Move::Hint | Move::Again => lesson.console.print("No question is open.")?,
                Move::Answer(text) => self.run(format!("{text}\n;"), lesson)?,
                Move::Experiment => {}
            }
        }
    }

    /// Goes on until the question, which looks like `text`, is answered or skipped.
    fn ask(&mut self, question: &Question, text: &str, lesson: &mut Interpreter) -> Result<()> {
        if self.record.answered.contains(&question.name) {
            self.record.answered.retain(|name| *name != question.name);
            lesson.interactive = self.desk.interactive && self.record.answered.is_empty();
            self.right += 1;
            let answer = format!("`{}`", question.answer_text(lesson)?);
            return (lesson.console).print(&self.page.remark("Answered before:".green(), &answer));
        }
        self.share_objects(lesson);
        let (mut misses, mut is_reminded) = (0, false);
        loop {
            let reply = match self.next_move("answer> ", lesson)? {
                Move::Blank => self
                    .page
                    .prose("Type an answer, or `hint`, `skip` or `quit`."),
                Move::Again => text.to_string(),
                Move::Hint => self.page.remark("Hint:".bold(), &question.hint),
                Move::Skip => {
                    let answer = format!("`{}`", question.answer_text(lesson)?);
                    return (lesson.console)
                        .print(&self.page.remark("An answer is".normal(), &answer));
                }
                // What `print` shows is only a string.
                Move::Experiment
                    if is_reminded
                        || matches!(self.desk.last_shown, Value::None | Value::String(_)) =>
                {
                    continue;
                }
                Move::Experiment => {
                    is_reminded = true;
                    self.page
                        .prose("(To give the last value as your answer, type `_`.)")
                }
                Move::Answer(text) => match self.judge(question, &text, lesson) {
                    Ok(Verdict::Right) => break,
                    Ok(Verdict::Wrong(reason)) => {
                        misses += 1;
                        let offer = if misses % 3 == 2 {
                            "You can ask for a `hint`, or `skip` this one."
                        } else {
                            ""
                        };
                        self.page
                            .remark("Not yet.".red().bold(), &format!("{reason} {offer}"))
                    }
                    Err(error) if error.kind == ErrorKind::Quit => return Err(error),
                    Err(error) => {
                        lesson.console.report(&error);
                        continue;
                    }
                },
            };
            lesson.console.print(&reply)?;
        }
        self.right += 1;
        self.record.note_right(&question.name);
        lesson
            .console
            .print(&self.page.remark("Right.".green().bold(), ""))
    }
}

impl Tutor {
    fn share_objects(&mut self, lesson: &Interpreter) {
        for slot in lesson.scope.slots().into_iter().rev() {
            let (value, doubts) = (&lesson.scope[slot].value, lesson.scope[slot].doubts);
            let ring = value.ring().or(lesson.current_ring());
            (self.desk.scope).declare_at(0, slot.name, (value.clone(), doubts), ring);
        }
        self.desk.basering.clone_from(&lesson.basering);
        self.desk.last_shown = Value::None;
    }

    /// Works at the desk with the lesson's console, which knows the text of shared procedures.
    fn at_desk<T>(
        &mut self,
        lesson: &mut Interpreter,
        work: impl FnOnce(&mut Interpreter) -> T,
    ) -> T {
        std::mem::swap(&mut self.desk.console, &mut lesson.console);
        let outcome = work(&mut self.desk);
        std::mem::swap(&mut self.desk.console, &mut lesson.console);
        outcome
    }

    /// Runs what was typed and reports its errors. Only the wish to quit is passed on.
    fn run(&mut self, statements: String, lesson: &mut Interpreter) -> Result<()> {
        start_afresh(&mut self.desk, &self.timeout);
        let text = shorthand(&statements).unwrap_or(statements);
        let outcome = self.at_desk(lesson, |desk| {
            let source = desk.console.sources.add("input", text, 0)?;
            desk.run(&source, |console, error| {
                console.report(&error);
                Ok(())
            })
        });
        // The lesson shares the canceller, and heeds it even while it words a reply.
        lesson.context.canceller().reset();
        outcome.or_else(|error| match error.kind {
            ErrorKind::Quit => Err(error),
            _ => {
                lesson.console.report(&error);
                Ok(())
            }
        })
    }

    fn next_move(&mut self, prompt: &str, lesson: &mut Interpreter) -> Result<Move> {
        // What the student interrupted is no reason to stop the lesson.
        lesson.context.canceller().reset();
        let text = match self
            .student
            .read(prompt, Vocabulary::of(&self.desk), |text| {
                !is_unfinished(text)
            })? {
            Typed::Text(text) => text,
            Typed::Interrupt => {
                lesson
                    .console
                    .print(&self.page.prose("To leave the lesson, type `quit`."))?;
                return Ok(Move::Experiment);
            }
            Typed::End => return Err(Error::quit()),
        };
        lesson.context.canceller().reset();
        if !self.desk.interactive {
            lesson.console.print(&format!("{prompt}{}", text.trim()))?;
        }
        Ok(
            match text.trim().trim_end_matches(';').to_lowercase().as_str() {
                "" => Move::Blank,
                "hint" => Move::Hint,
                "skip" => Move::Skip,
                "again" => Move::Again,
                "help" | "?" => {
                    lesson.console.print(&self.page.prose(GUIDE))?;
                    Move::Experiment
                }
                _ if shorthand(&text).is_some() => {
                    self.run(text, lesson)?;
                    Move::Experiment
                }
                _ => {
                    let mut rest = text.as_str();
                    while let Some(length) = syntax::statement_length(rest) {
                        rest = &rest[length..];
                    }
                    self.run(text[..text.len() - rest.len()].to_string(), lesson)?;
                    match syntax::is_blank(rest) {
                        true => Move::Experiment,
                        false => Move::Answer(rest.trim().to_string()),
                    }
                }
            },
        )
    }

    /// The time limit and Ctrl-C hold for the student's answer and for its check.
    fn judge(
        &mut self,
        question: &Question,
        text: &str,
        lesson: &mut Interpreter,
    ) -> Result<Verdict> {
        start_afresh(&mut self.desk, &self.timeout);
        let is_word = text.chars().all(char::is_alphabetic);
        let given = match question.answer {
            Value::String(_) if is_word => vec![text.into()],
            _ => self.at_desk(lesson, |desk| evaluate(desk, text))?,
        };
        let unlimited = std::mem::replace(&mut lesson.context, self.desk.context.clone());
        let verdict = question.judge(&given, lesson);
        lesson.context = unlimited;
        verdict
    }
}

/// The values of an expression list.
fn evaluate(desk: &mut Interpreter, text: &str) -> Result<Vec<Value>> {
    let source = desk
        .console
        .sources
        .add("answer", format!("{text}\n;"), 0)?;
    let span = Span::new(source.offset, source.offset + source.text.len());
    match syntax::parse_statement(&source, span, Dialect::default())?.kind {
        StmtKind::Print(expressions) => desk.evaluate_list(&expressions),
        _ => Err(
            Error::new("an answer is a value, or several with commas between them")
                .note("write an equation `a = b` as `a - b`, and end a statement with `;`"),
        ),
    }
}

/// Whether the text stops within brackets or after an operator.
fn is_unfinished(text: &str) -> bool {
    let (mut depth, mut last) = (0isize, None);
    for lexeme in lex(text, 0, Dialect::default()) {
        match lexeme.token {
            Ok(Token::OpenParen | Token::OpenBracket | Token::OpenBrace) => depth += 1,
            Ok(Token::CloseParen | Token::CloseBracket | Token::CloseBrace) => depth -= 1,
            _ => {}
        }
        last = Some(lexeme.token);
    }
    let awaits_more = matches!(
        last,
        Some(Ok(Token::Comma
            | Token::Plus
            | Token::Minus
            | Token::Star
            | Token::Assign))
            | Some(Err(LexError::OpenString | LexError::OpenComment))
    );
    // An empty line gives up, so that a forgotten bracket is reported.
    (depth > 0 || awaits_more) && !text.ends_with('\n')
}
