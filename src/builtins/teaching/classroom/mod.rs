//! What `say`, `demo`, `pause` and `ask` do. A session may give them an [`Audience`]. Without one,
//! a lesson prints as a handout with the answers.

mod answers;
mod page;
mod question;

use crate::base::error::{Result, bail};
use crate::language::interp::Interpreter;
use crate::language::interp::vocabulary::Vocabulary;
use crate::language::syntax;
use crate::language::syntax::symbol::Symbol;
pub(crate) use page::Page;
pub(crate) use question::{Question, Verdict};

/// What the lesson built-ins of a session share.
#[derive(Default)]
pub(crate) struct Classroom {
    pub audience: Option<Box<dyn Audience>>,
    /// The names of the questions so far.
    pub asked: Vec<String>,
    /// Whether `say` has run, which makes a script a lesson.
    has_begun: bool,
}

impl Classroom {
    pub fn is_open(&self) -> bool {
        self.has_begun || self.audience.is_some()
    }
}

/// Who answers the questions.
pub(crate) trait Audience: Send {
    /// Lets a reader catch up, and try things out.
    fn pause(&mut self, lesson: &mut Interpreter) -> Result<()>;

    /// Takes the answer to a question, which has been shown as `text`.
    fn ask(&mut self, question: &Question, text: &str, lesson: &mut Interpreter) -> Result<()>;

    /// Closes a lesson that has ended with `outcome`.
    fn conclude(&self, outcome: Result<()>, lesson: &mut Interpreter) -> Result<()>;
}

/// Prints paragraphs.
pub(crate) fn say(lesson: &mut Interpreter, text: &str) -> Result<()> {
    lesson.kept::<Classroom>().has_begun = true;
    lesson
        .console
        .print(&format!("\n{}", Page::of(&lesson.console).prose(text)))
}

/// Shows each line as if it were typed, and runs it.
pub(crate) fn demo(lesson: &mut Interpreter, statements: &str) -> Result<()> {
    lesson.console.print("")?;
    let (vocabulary, mut pending) = (Vocabulary::of(lesson), String::new());
    for line in statements.trim().lines().map(str::trim) {
        let prompt = if pending.is_empty() { ">" } else { ".  " };
        let shown = Page::of(&lesson.console).typed(prompt, line, &vocabulary);
        lesson.console.print(&shown)?;
        pending.extend([line, "\n"]);
        if syntax::is_complete(&pending) {
            lesson.execute_text(&std::mem::take(&mut pending))?;
        }
    }
    lesson.execute_text(&pending)
}

/// Lends out the audience, if there is one.
fn with_audience(
    lesson: &mut Interpreter,
    work: impl FnOnce(&mut dyn Audience, &mut Interpreter) -> Result<()>,
) -> Option<Result<()>> {
    let mut audience = lesson.kept::<Classroom>().audience.take()?;
    let outcome = work(&mut *audience, lesson);
    lesson.kept::<Classroom>().audience = Some(audience);
    Some(outcome)
}

/// Lets a student read, and try things out.
pub(crate) fn pause(lesson: &mut Interpreter) -> Result<()> {
    with_audience(lesson, |audience, lesson| audience.pause(lesson)).unwrap_or(Ok(()))
}

/// Puts a question to the audience, and then keeps the right answer under the question's name.
pub(crate) fn ask(lesson: &mut Interpreter, question: &Question) -> Result<()> {
    let name = &question.name;
    if lesson.kept::<Classroom>().asked.contains(name) {
        bail!("an earlier question is called `{name}` too");
    }
    question.check_itself(lesson)?;
    let asked = &mut lesson.kept::<Classroom>().asked;
    asked.push(name.clone());
    let number = asked.len();
    let text = Page::of(&lesson.console).question(number, &question.text);
    lesson.console.print(&text)?;
    match with_audience(lesson, |audience, lesson| {
        audience.ask(question, &text, lesson)
    }) {
        Some(outcome) => outcome?,
        None => {
            let answer = question.answer_text(lesson)?;
            lesson.console.print(&format!("{name} = {answer}"))?;
        }
    }
    let ring = lesson.current_ring().cloned();
    let (level, answer) = (
        lesson.scope.level(),
        (question.answer.clone(), lesson.doubts()),
    );
    (lesson.scope).declare_at(level, Symbol::new(name), answer, ring.as_ref());
    Ok(())
}
