//! Choosing the form of a built-in that fits the arguments, and what that form may use.

use std::sync::Arc;

use polysol_core::Context;

use super::table::{Builtin, Definition, Form};
use crate::base::error::{Error, Result};
use crate::base::source::Span;
use crate::language::interp::Interpreter;
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::text::joined;
use crate::language::value::{Ring, Type, Value};

/// A running built-in or operator.
pub(crate) struct Call<'a> {
    pub interpreter: &'a mut Interpreter,
    pub span: Span,
    /// The name that the first argument is, if it is one.
    subject: Option<Symbol>,
    /// The same for the third, which some built-ins fill.
    receiver: Option<Symbol>,
}

impl<'a> Call<'a> {
    pub fn new(interpreter: &'a mut Interpreter, span: Span) -> Call<'a> {
        Call {
            interpreter,
            span,
            subject: None,
            receiver: None,
        }
    }

    /// What to call the first argument in printed text.
    pub fn label(&self) -> Arc<str> {
        self.subject.map_or_else(|| "_".into(), Symbol::text)
    }

    /// Assigns to the variable that the third argument is.
    pub fn hand_back(&mut self, value: Value) -> Result<()> {
        let name = self
            .receiver
            .ok_or_else(|| Error::new("the third argument must be the name of a matrix"))?;
        self.interpreter
            .store_one(&Expr::new(ExprKind::Name(name), self.span), value)
    }

    pub fn context(&self) -> &Context {
        &self.interpreter.context
    }

    /// The basering.
    pub fn ring(&self) -> Result<Arc<Ring>> {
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
    pub(crate) fn expected(&self) -> impl Iterator<Item = Type> {
        let rest = self.parameters.last().filter(|last| **last == Type::Rest);
        self.parameters
            .iter()
            .chain(rest.into_iter().cycle())
            .copied()
    }

    pub(crate) fn fits(&self, arguments: &[Value]) -> bool {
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
    pub(crate) fn call(&self, call: &mut Call, arguments: &mut [Value]) -> Result<Value> {
        self.convert(call, arguments)?;
        (self.run)(call, arguments)
    }

    fn convert(&self, call: &Call, arguments: &mut [Value]) -> Result<()> {
        for (argument, kind) in arguments.iter_mut().zip(self.expected()) {
            *argument = std::mem::take(argument).convert(kind, call.interpreter.current_ring())?;
        }
        Ok(())
    }
}

impl Builtin {
    fn forms(&self) -> &[Form] {
        match self.definition {
            Definition::Function(forms) => forms,
            _ => &[],
        }
    }

    fn form_for(&self, arguments: &[Value]) -> Option<&Form> {
        let mut fitting = self.forms().iter().filter(|form| form.fits(arguments));
        // A matrix and a module convert to each other, so that neither is the narrower.
        let is_exact = |form: &&Form| {
            form.parameters.first().copied() == arguments.first().map(Value::type_of)
        };
        match arguments.first() {
            Some(Value::Matrix(_) | Value::Module(_)) => {
                fitting.clone().find(is_exact).or_else(|| fitting.next())
            }
            _ => fitting.next(),
        }
    }
}

/// Calls a built-in on arguments as they are written.
pub(crate) fn invoke(call: &mut Call, builtin: &Builtin, arguments: &[Expr]) -> Result<Value> {
    if let Definition::Command { run, .. } = builtin.definition {
        if call.interpreter.in_quotient_ring() {
            builtin.in_quotient.admit(builtin.names[0])?;
        }
        return run(call, arguments);
    }
    if let Definition::Problem { run, .. } = builtin.definition {
        let posed = call.interpreter.pose(arguments)?;
        return run(call, posed);
    }
    call.subject = arguments.first().and_then(Expr::as_name);
    call.receiver = arguments.get(2).and_then(Expr::as_name);
    let values = match builtin.names[0] {
        "ideal" => call.interpreter.evaluate_generators(arguments)?,
        _ => call.interpreter.evaluate_list(arguments)?,
    };
    if arguments.len() != 1 || values.len() == 1 || builtin.form_for(&values).is_some() {
        return apply(call, builtin, values);
    }
    // A function of one argument applies to each entry of a range, as in `size(I[1..3])`.
    let mut results = Vec::with_capacity(values.len());
    for value in values {
        results.extend(apply(call, builtin, vec![value])?.into_entries());
    }
    Ok(Value::sequence(results))
}

/// Calls a function on values.
pub(crate) fn apply(call: &mut Call, builtin: &Builtin, mut values: Vec<Value>) -> Result<Value> {
    if let Definition::Problem { run, .. } = builtin.definition {
        let posed = call.interpreter.pose_values(values)?;
        return run(call, posed);
    }
    let Some(form) = builtin.form_for(&values) else {
        let types = joined(values.iter().take(8).map(Value::type_of), ", ");
        let error = Error::new(format!("`{}` cannot take ({types})", builtin.names[0]));
        return Err(error.note(format!("it takes\n{}", builtin.signatures().join("\n"))));
    };
    if !call.interpreter.in_quotient_ring() {
        return form.call(call, &mut values);
    }
    builtin.in_quotient.admit(builtin.names[0])?;
    form.convert(call, &mut values)?;
    builtin.in_quotient.run(call, form, &mut values)
}

/// The error for a command whose arguments have the wrong shape.
pub(crate) fn usage(expected: &str) -> Error {
    Error::new(format!("expected `{expected}`"))
}
