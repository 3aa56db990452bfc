//! Which values a screen that typesets gets as formulas.

use super::latex;
use crate::base::error::Result;
use crate::base::host::Rich;
use crate::language::interp::Interpreter;
use crate::language::text::joined;
use crate::language::value::Value;

/// A browser takes too long to typeset longer text, more points, or more values of one input.
const LONGEST_TYPESET: usize = 6_000;
const MOST_POINTS: usize = 30;
const MOST_TYPESET: usize = 100;

/// The statements of the running input whose values were shown.
#[derive(Default)]
pub(crate) struct Shown(pub usize);

/// Shows the values of a statement, which a terminal would show as `text`.
pub(crate) fn show_values(
    interpreter: &mut Interpreter,
    values: &[&Value],
    text: &str,
) -> Result<()> {
    let is_plain =
        |value: &&Value| is_text(value) || matches!(value, Value::Int(_) | Value::BigInt(_));
    let is_line = values.iter().any(|value| is_text(value)) && values.iter().all(is_plain);
    let Shown(count) = interpreter.kept();
    if is_line || *count >= MOST_TYPESET {
        return interpreter.console.print(text);
    }
    *count += 1;
    let gains = text.len() <= LONGEST_TYPESET
        && !values.iter().all(is_plain)
        && !values.iter().any(|value| is_too_large(value));
    let formulas = gains.then(|| joined(values.iter().map(|value| latex::value(value)), r"\quad "));
    let latex = formulas.as_deref();
    interpreter.console.show(Rich::Values { text, latex })
}

/// Whether the value is words, which read better as they are.
fn is_text(value: &Value) -> bool {
    matches!(value, Value::String(_) | Value::Proc(_))
}

fn is_too_large(value: &Value) -> bool {
    match value {
        Value::Solutions(found) => found.points.len() > MOST_POINTS,
        Value::String(text) => text.contains('\n'),
        Value::List(list) => list.iter().any(is_too_large),
        _ => false,
    }
}
