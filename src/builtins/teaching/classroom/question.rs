//! A question, and what makes an answer to it right.

use std::sync::Arc;

use polysol_core::Context;

use super::answers::{self, Basering, adopted, shaped};
use crate::base::error::{Error, Result, bail};
use crate::base::source::Span;
use crate::language::interp::Interpreter;
use crate::language::syntax::ast::Procedure;
use crate::language::text;
use crate::language::value::{Ideal, Poly, Value};

pub(crate) struct Question {
    pub name: String,
    pub text: String,
    pub answer: Value,
    pub hint: String,
    rule: Rule,
    place: Span,
}

#[derive(Clone)]
enum Rule {
    /// The same mathematical object.
    Equal,
    /// A polynomial up to a constant factor.
    Multiple,
    /// A Gröbner basis of the ideal.
    Basis,
    /// An ideal with the same radical.
    Zeros,
    /// The same entries or generators, in any order.
    Set,
    Procedure(Arc<Procedure>),
}

pub(crate) enum Verdict {
    Right,
    /// With what is wrong, if something can be said that does not give the answer away.
    Wrong(String),
}

fn wrong(reason: impl Into<String>) -> Verdict {
    Verdict::Wrong(reason.into())
}

fn right_if(condition: bool, reason: &str) -> Verdict {
    if condition {
        Verdict::Right
    } else {
        wrong(reason)
    }
}

impl Question {
    pub fn new(
        [name, text, hint]: [&str; 3],
        answer: &Value,
        rule: Option<&Value>,
        place: Span,
    ) -> Result<Question> {
        if !name.starts_with(char::is_alphabetic) || name.contains(char::is_whitespace) {
            bail!("a question starts with a name for its answer, such as \"G\"");
        }
        let rule = match (rule, answer) {
            (Some(Value::Proc(procedure)), _) => Rule::Procedure(procedure.clone()),
            (None, Value::Solutions(_)) => Rule::Set,
            (None, _) => Rule::Equal,
            (Some(word), _) => match (text::string(word).as_str(), answer) {
                ("multiple", Value::Poly(_)) => Rule::Multiple,
                ("basis", Value::Ideal(_)) => Rule::Basis,
                ("zeros", Value::Ideal(_)) => Rule::Zeros,
                ("set", Value::Ideal(_) | Value::List(_) | Value::Solutions(_)) => Rule::Set,
                _ => {
                    let kind = answer.type_of().with_article();
                    return Err(Error::new(format!("this rule is not one for {kind}")).note(
                        "a poly takes \"multiple\", an ideal \"basis\", \"zeros\" or \"set\", a list \
                         \"set\", and any answer a procedure",
                    ));
                }
            },
        };
        Ok(Question {
            name: name.to_string(),
            text: text.to_string(),
            answer: answer.clone(),
            hint: hint.to_string(),
            rule,
            place,
        })
    }

    fn model(&self, ring: Basering) -> Result<Value> {
        shaped(&self.answer, self.answer.entries(), ring)
    }

    pub fn answer_text(&self, lesson: &Interpreter) -> Result<String> {
        let are_points = matches!(self.answer, Value::Solutions(_));
        Ok(answers::typed(
            &self.model(lesson.current_ring())?,
            are_points,
        ))
    }

    /// Refuses a question that would not accept its own answer.
    pub fn check_itself(&self, lesson: &mut Interpreter) -> Result<()> {
        match self.verdict(self.answer.entries(), lesson)? {
            Verdict::Right => Ok(()),
            Verdict::Wrong(_) => bail!("the answer to this question breaks its own rule"),
        }
    }

    /// A value that makes no sense as an answer is a wrong one.
    pub fn judge(&self, given: &[Value], lesson: &mut Interpreter) -> Result<Verdict> {
        match self.verdict(given, lesson) {
            Err(error) if error.kind.ends_only_its_statement() => {
                let mut letters = error.message.chars();
                let capital = letters.next().unwrap_or(' ').to_uppercase();
                Ok(wrong(format!("{capital}{}.", letters.as_str())))
            }
            verdict => verdict,
        }
    }

    fn verdict(&self, given: &[Value], lesson: &mut Interpreter) -> Result<Verdict> {
        let ring = lesson.current_ring();
        let given = given.iter().map(|value| adopted(value, ring));
        let given = shaped(&self.answer, &given.collect::<Result<Vec<_>>>()?, ring)?;
        let Rule::Procedure(procedure) = &self.rule else {
            return compare(
                &self.model(ring)?,
                &given,
                &self.rule,
                ring,
                &lesson.context,
            );
        };
        match lesson.call_procedure(procedure, vec![given], self.place)? {
            Value::Int(truth) => Ok(right_if(truth != 0, "")),
            Value::String(reason) => Ok(wrong(reason.as_str())),
            _ => bail!("`{}` must return 1, 0 or a string", procedure.name),
        }
    }
}

/// Both values are shaped.
fn compare(
    model: &Value,
    given: &Value,
    rule: &Rule,
    ring: Basering,
    context: &Context,
) -> Result<Verdict> {
    Ok(match (model, given) {
        (Value::Poly(f), Value::Poly(g)) => {
            let ring = &f.ring;
            let (f, g) = (ring.normal_form(f, context)?, ring.normal_form(g, context)?);
            match ring.algebra.monic(&f) == ring.algebra.monic(&g) {
                true if f == g || matches!(rule, Rule::Multiple) => Verdict::Right,
                true if !f.is_constant() => wrong("It is right up to a constant factor."),
                _ => wrong(""),
            }
        }
        (Value::Ideal(model), Value::Ideal(given)) => compare_ideals(model, given, rule, context)?,
        (Value::List(model), Value::List(given)) => {
            let matches = |model: &Value, given: &Value| -> Result<bool> {
                let own = shaped(model, model.entries(), ring)?;
                let Ok(given) = shaped(model, given.entries(), ring) else {
                    return Ok(false);
                };
                let verdict = compare(&own, &given, &Rule::Equal, ring, context)?;
                Ok(matches!(verdict, Verdict::Right))
            };
            compare_lists(model, given, matches!(rule, Rule::Set), matches)?
        }
        (Value::Matrix(model), Value::Matrix(given)) => {
            let mut rows = 0..model.rows();
            match rows.find(|&row| model.row(row) != given.row(row)) {
                Some(row) => wrong(format!("Row {} is the first with a mistake.", row + 1)),
                None => Verdict::Right,
            }
        }
        (Value::Module(_), _) => bail!("a module as an answer needs a procedure as its rule"),
        _ => right_if(text::string(model) == text::string(given), ""),
    })
}

fn compare_lists(
    model: &[Value],
    given: &[Value],
    in_any_order: bool,
    matches: impl Fn(&Value, &Value) -> Result<bool>,
) -> Result<Verdict> {
    let (mut missing, mut is_in_order) = (Vec::from_iter(model), true);
    for (entry, number) in given.iter().zip(1usize..) {
        let outcomes = missing.iter().map(|model| matches(model, entry));
        let outcomes = outcomes.collect::<Result<Vec<_>>>()?;
        let Some(at) = outcomes.iter().position(|&is_match| is_match) else {
            return Ok(wrong(format!(
                "Your entry {number} does not belong, or comes twice."
            )));
        };
        is_in_order &= at == 0;
        missing.remove(at);
    }
    Ok(match missing.len() {
        0 => right_if(
            is_in_order || in_any_order,
            "The entries are right, but not their order.",
        ),
        _ => wrong("What you give belongs there, but something is missing."),
    })
}

fn compare_ideals(model: &Ideal, given: &Ideal, rule: &Rule, context: &Context) -> Result<Verdict> {
    let ring = &model.ring;
    let (model, given) = (model.with_relations(), given.with_relations());
    // The first generator of `part` that `whole` does not account for.
    let stranger = |part: &Ideal, whole: &Ideal| -> Result<Option<Poly>> {
        for f in part.nonzero() {
            let is_multiple = |g: &Poly| ring.algebra.monic(g) == ring.algebra.monic(f);
            let belongs = match rule {
                Rule::Set => whole.nonzero().any(is_multiple),
                Rule::Zeros => whole.radical_contains(f, context)?,
                _ => whole.contains(f, context)?,
            };
            if !belongs {
                return Ok(Some(f.clone()));
            }
        }
        Ok(None)
    };
    let [too_much, too_little] = match rule {
        Rule::Set => [
            "does not belong",
            "What you give belongs there, but something is missing.",
        ],
        Rule::Zeros => [
            "does not vanish at all the points",
            "Your equations hold at all the points, but at others too.",
        ],
        _ => [
            "does not lie in the ideal",
            "What you give lies in the ideal, but generates only a part of it.",
        ],
    };
    if let Some(f) = stranger(&given, &model)? {
        return Ok(wrong(format!("`{}` {too_much}.", text::poly(ring, &f))));
    }
    if stranger(&model, &given)?.is_some() {
        return Ok(wrong(too_little));
    }
    Ok(right_if(
        !matches!(rule, Rule::Basis)
            || ring
                .algebra
                .is_groebner_basis(given.generators(), context)?,
        "That generates the right ideal, but is not a Gröbner basis under this order.",
    ))
}
