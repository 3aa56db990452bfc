//! Choosing the form of a built-in that fits the arguments, and what that form may use.

use std::rc::Rc;

use polysol_core::Context;

use super::{Builtin, Definition, Form};
use crate::error::{Error, Result};
use crate::interp::Interpreter;
use crate::render::joined;
use crate::source::Span;
use crate::syntax::ast::Expr;
use crate::value::{Ring, Type, Value};

/// A running built-in or operator.
pub(crate) struct Call<'a> {
    pub interpreter: &'a mut Interpreter,
    pub span: Span,
}

impl<'a> Call<'a> {
    pub fn new(interpreter: &'a mut Interpreter, span: Span) -> Call<'a> {
        Call { interpreter, span }
    }

    pub fn context(&self) -> &Context {
        &self.interpreter.context
    }

    /// The basering.
    pub fn ring(&self) -> Result<Rc<Ring>> {
        self.interpreter.ring()
    }

    /// Warns at this call, the first time that it runs.
    pub fn warn(&mut self, message: impl Into<String>) {
        self.interpreter.warn(message, self.span);
    }

    pub fn print(&self, text: &str) -> Result<()> {
        self.interpreter.console.print(text)
    }
}

impl Form {
    /// The type expected at each position.
    fn expected(&self) -> impl Iterator<Item = Type> {
        let rest = self.parameters.last().filter(|last| **last == Type::Rest);
        self.parameters
            .iter()
            .chain(rest.into_iter().cycle())
            .copied()
    }

    pub(super) fn fits(&self, arguments: &[Value]) -> bool {
        let count_fits = match self.parameters {
            [required @ .., Type::Rest] => arguments.len() >= required.len(),
            all => arguments.len() == all.len(),
        };
        count_fits
            && arguments
                .iter()
                .zip(self.expected())
                .all(|(value, kind)| value.type_of().converts_to(kind))
    }

    /// Converts the arguments, which fit, and runs the body.
    pub(super) fn call(&self, call: &mut Call, arguments: &mut [Value]) -> Result<Value> {
        for (argument, kind) in arguments.iter_mut().zip(self.expected()) {
            *argument = std::mem::take(argument).convert(kind, call.interpreter.current_ring())?;
        }
        (self.run)(call, arguments)
    }
}

pub(crate) fn invoke(call: &mut Call, builtin: &Builtin, arguments: &[Expr]) -> Result<Value> {
    let forms = match builtin.definition {
        Definition::Function(forms) => forms,
        Definition::Command { run, .. } => return run(call, arguments),
        Definition::Variable { .. } => &[],
    };
    let mut values = call.interpreter.evaluate_list(arguments)?;
    if let Some(form) = forms.iter().find(|form| form.fits(&values)) {
        return form.call(call, &mut values);
    }
    // A function of one argument applies to each entry of a range, as in `size(I[1..3])`.
    let unary = |value: &Value| {
        forms
            .iter()
            .find(|form| form.fits(std::slice::from_ref(value)))
    };
    let each: Option<Vec<&Form>> = values.iter().map(unary).collect();
    match each.filter(|_| arguments.len() == 1) {
        Some(each) => {
            let results = each
                .into_iter()
                .zip(values)
                .map(|(form, value)| form.call(call, &mut [value]));
            let results = results.collect::<Result<Vec<_>>>()?;
            Ok(Value::sequence(
                results.into_iter().flat_map(Value::into_entries).collect(),
            ))
        }
        None => {
            let types = joined(values.iter().take(8).map(Value::type_of), ", ");
            let error = Error::new(format!("`{}` cannot take ({types})", builtin.names[0]));
            Err(error.note(format!("it takes\n{}", builtin.signatures().join("\n"))))
        }
    }
}

/// The error for a command whose arguments have the wrong shape.
pub(super) fn usage(expected: &str) -> Error {
    Error::new(format!("expected `{expected}`"))
}
