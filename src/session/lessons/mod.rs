//! Lessons: scripts that talk with `say`, `demo`, `pause` and `ask`. `polysol learn` gives them an
//! audience. Without one they print as a handout with the answers.

mod answers;
pub(crate) mod catalogue;
mod marking;
mod page;
mod question;
mod record;
mod tutor;

use crate::base::error::{Result, bail};
use crate::language::interp::Interpreter;
use crate::language::syntax;
use crate::language::syntax::symbol::Symbol;
use crate::session::completion::Vocabulary;
pub(crate) use marking::Marker;
pub(crate) use question::Question;
pub(crate) use record::Record;
pub(crate) use tutor::Tutor;

/// What the lesson built-ins of a session share.
#[derive(Default)]
pub(crate) struct Classroom {
    pub audience: Option<Audience>,
    /// The names of the questions so far.
    asked: Vec<String>,
    /// Whether `say` has run, which makes a script a lesson.
    has_begun: bool,
}

impl Classroom {
    pub fn is_open(&self) -> bool {
        self.has_begun || self.audience.is_some()
    }
}

/// Who answers the questions.
pub(crate) enum Audience {
    Student(Box<Tutor>),
    Script(Box<Marker>),
}

/// Prints paragraphs.
pub(crate) fn say(lesson: &mut Interpreter, text: &str) -> Result<()> {
    lesson.classroom.has_begun = true;
    lesson.console.print(&format!("\n{}", page::prose(text)))
}

/// Shows each line as if it were typed, and runs it.
pub(crate) fn demo(lesson: &mut Interpreter, statements: &str) -> Result<()> {
    lesson.console.print("")?;
    let (vocabulary, mut pending) = (Vocabulary::of(lesson), String::new());
    for line in statements.trim().lines().map(str::trim) {
        let prompt = if pending.is_empty() { ">" } else { ".  " };
        let shown = page::typed(prompt, line, &vocabulary);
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
    work: impl FnOnce(Option<&mut Audience>, &mut Interpreter) -> Result<()>,
) -> Result<()> {
    let mut audience = lesson.classroom.audience.take();
    let outcome = work(audience.as_mut(), lesson);
    lesson.classroom.audience = audience;
    outcome
}

/// Lets a student read, and try things out.
pub(crate) fn pause(lesson: &mut Interpreter) -> Result<()> {
    with_audience(lesson, |audience, lesson| match audience {
        Some(Audience::Student(tutor)) => tutor.pause(lesson),
        _ => Ok(()),
    })
}

/// Puts a question to the audience, and then keeps the right answer under the question's name.
pub(crate) fn ask(lesson: &mut Interpreter, question: &Question) -> Result<()> {
    let name = &question.name;
    if lesson.classroom.asked.contains(name) {
        bail!("an earlier question is called `{name}` too");
    }
    question.check_itself(lesson)?;
    lesson.classroom.asked.push(name.clone());
    let text = page::question(lesson.classroom.asked.len(), &question.text);
    lesson.console.print(&text)?;
    with_audience(lesson, |audience, lesson| match audience {
        Some(Audience::Student(tutor)) => tutor.ask(question, &text, lesson),
        Some(Audience::Script(marker)) => marker.mark(question, lesson),
        None => {
            let answer = question.answer_text(lesson)?;
            lesson.console.print(&format!("{name} = {answer}"))
        }
    })?;
    let ring = lesson.current_ring().cloned();
    (lesson.scope).declare(Symbol::new(name), question.answer.clone(), ring.as_ref());
    Ok(())
}
