//! Constants that a script is given from outside.

use polysol_core::Context;
use polysol_core::solve::Coordinate;

use super::Session;
use super::script::Failure;
use crate::base::error::{Error, Result, bail};
use crate::base::guard::guarded;
use crate::base::source::Source;
use crate::language::formats::{Overrides, System, spelled_name};
use crate::language::problems::Request;
use crate::language::value::{Algebraic, Value};

impl Session {
    /// Declares each name with the value of its text, which is read as in a file of equations and
    /// may use the names before it.
    pub(crate) fn set_constants(
        &mut self,
        assignments: &[(String, String)],
    ) -> std::result::Result<(), Failure> {
        let (names, texts): (Vec<_>, Vec<_>) = assignments.iter().cloned().unzip();
        self.attempt(|interpreter| {
            let (host, context) = (
                interpreter.console.host.clone(),
                interpreter.context.clone(),
            );
            for (index, name) in names.iter().enumerate() {
                let symbol =
                    spelled_name(name).filter(|&symbol| interpreter.builtins.get(symbol).is_none());
                let symbol =
                    symbol.ok_or_else(|| Error::new(format!("`{name}` cannot name a constant")))?;
                let found = guarded(&*host, &context, || {
                    last_of(&names[..=index], &texts[..=index], &context)
                })?;
                let value = match &found.rational {
                    Some(fraction) if fraction.is_integer() => {
                        Value::integer(fraction.to_integer())
                    }
                    Some(fraction) => fraction.clone().into(),
                    None => Algebraic::Listed(found).into(),
                };
                interpreter.scope.declare(symbol, value, None);
            }
            Ok(())
        })
    }
}

/// The value of the last constant, as the solution of an equation that says so.
fn last_of(names: &[String], texts: &[String], context: &Context) -> Result<Coordinate> {
    let unknown = ["u".repeat(1 + names.iter().map(String::len).max().unwrap_or(0))];
    let (last, earlier) = (&names[names.len() - 1], &names[..names.len() - 1]);
    // A constant that an equation does not use gets no value.
    let uses: String = earlier.iter().map(|name| format!(" + 0*{name}")).collect();
    let source = Source {
        name: "--set".into(),
        text: format!("{} = {last}{uses}", unknown[0]),
        offset: 0,
        lines_before: 0,
    };
    let overrides = Overrides {
        variables: Some(&unknown),
        constants: names,
        ..Overrides::default()
    };
    let answer = System::read(&source, &overrides, context)
        .and_then(|system| system.problem(texts, context))
        .and_then(|mut problem| Request::default().solve(&mut problem, context));
    // Their places are in a text that the user has not written.
    let answer = answer
        .map_err(|error| Error::of_kind(error.kind, format!("--set {last}: {}", error.message)))?;
    let mut coordinates = answer
        .solutions
        .points
        .into_iter()
        .flat_map(|point| point.coordinates);
    match coordinates.next() {
        Some(value) => Ok(value),
        None => bail!("--set {last}: `{}` has no value", texts[earlier.len()]),
    }
}
