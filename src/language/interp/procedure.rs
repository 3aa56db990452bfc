//! Calls of user procedures.

use super::Interpreter;
use super::statement::{Flow, outside_loop};
use super::table::InQuotient;
use crate::base::error::{Error, ErrorKind, Result, bail};
use crate::base::limits;
use crate::base::source::Span;
use crate::language::syntax::ast::{Parameter, Procedure};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value};

/// The calls named under an error. A deep recursion would fill the screen.
const TRACE_LENGTH: usize = 6;

/// An address near the top of the stack.
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

impl Interpreter {
    /// Measures the use of the stack from here on.
    pub fn mark_stack(&mut self) {
        self.stack_start = stack_position();
    }

    /// Runs `work` one level deeper, unless that might overflow the stack.
    pub(super) fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let stack_used = self.stack_start.abs_diff(stack_position());
        if self.depth >= limits::RECURSION || stack_used > limits::stack_for_calls() {
            let message = format!(
                "the recursion is too deep: {} calls are in progress",
                self.depth
            );
            return Err(Error::limit(message));
        }
        self.check_interrupt()?;
        self.depth += 1;
        let outcome = work(self);
        self.depth -= 1;
        outcome
    }

    /// Runs `work` with names of its own, and then restores the basering.
    pub(super) fn in_frame<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.nested(|this| {
            let (callers_ring, setting) = (this.basering.clone(), this.ledger.setting);
            this.scope.enter();
            let outcome = work(this);
            let level = this.scope.level();
            let keeps_ring = this.keeps_ring_at.take_if(|at| *at == level).is_some();
            if !keeps_ring {
                this.basering = callers_ring;
            }
            this.restore_setting(setting, keeps_ring);
            this.scope.leave();
            outcome
        })
    }

    pub fn call_procedure(
        &mut self,
        procedure: &Procedure,
        arguments: Vec<Value>,
        span: Span,
    ) -> Result<Value> {
        if procedure.is_built_in.get()
            && self.in_quotient_ring()
            && let Some(entry) = self
                .library_entry(procedure.name)
                .filter(|entry| !entry.is_static)
        {
            InQuotient::declared_by(entry).admit(entry.name)?;
        }
        let caller_is_built_in =
            std::mem::replace(&mut self.in_library, procedure.is_built_in.get());
        let result = self.in_frame(|this| {
            this.bind_parameters(procedure, arguments, span)?;
            match this.execute_block(&procedure.body) {
                Ok(Flow::Return(value)) => Ok(value),
                Ok(Flow::Next) => Ok(Value::None),
                Ok(Flow::Break | Flow::Continue) => Err(outside_loop().at(procedure.span)),
                Err(error) if this.in_library => Err(error),
                Err(error) => Err(this.traced(error, procedure.name, span)),
            }
        });
        let is_built_in = std::mem::replace(&mut self.in_library, caller_is_built_in);
        let result = result.map_err(|error| match self.library_entry(procedure.name) {
            Some(entry) if is_built_in && !caller_is_built_in => error
                .moved_to(span)
                .note(format!("in `{}`", entry.signature())),
            _ => error,
        })?;
        if result
            .entries()
            .iter()
            .any(|value| !value.is_usable_in(self.current_ring()))
        {
            let message = format!(
                "`{}` returns a value from another ring than its caller's",
                procedure.name
            );
            return Err(Error::new(message)
                .note("`export` the value and return the ring, or use `keepring`"));
        }
        Ok(result)
    }

    #[cold]
    fn traced(&self, error: Error, name: Symbol, call: Span) -> Error {
        match self.console.sources.containing(call) {
            Some(source) if error.notes.len() < TRACE_LENGTH && error.kind != ErrorKind::Quit => {
                let note = format!(
                    "in `{name}`, called at {}:{}",
                    source.name,
                    source.line_of(call)
                );
                if error.notes.last() == Some(&note) {
                    error
                } else {
                    error.note(note)
                }
            }
            _ => error,
        }
    }

    #[inline(never)]
    fn bind_parameters(
        &mut self,
        procedure: &Procedure,
        arguments: Vec<Value>,
        span: Span,
    ) -> Result<()> {
        let rest = self.rest_name;
        let only_rest = [Parameter {
            type_name: None,
            name: rest,
        }];
        let parameters = procedure.parameters.as_deref().unwrap_or(&only_rest);
        let (mut arguments, level) = (arguments.into_iter(), self.scope.level());
        let doubts = self.doubts();
        for &Parameter { type_name, name } in parameters {
            let ring = self.basering.as_ref().map(|basering| &basering.ring);
            let value = if name == rest {
                Value::assemble(Type::List, arguments.by_ref().collect(), ring)?
            } else {
                let Some(argument) = arguments.next() else {
                    bail!(
                        "`{}` needs an argument for its parameter `{name}`",
                        procedure.name
                    );
                };
                let kind = type_name.map_or(Ok(Type::Any), |name| Type::named(&name.text()))?;
                if argument.type_of() == kind {
                    argument
                } else if kind == Type::Matrix && self.in_library {
                    argument.convert(kind, ring)?
                } else {
                    let context =
                        || format!("in the argument for `{name}` of `{}`", procedure.name);
                    Value::assemble(kind, vec![argument], ring)
                        .map_err(|error| error.note(context()))?
                }
            };
            self.scope.declare_at(level, name, (value, doubts), ring);
        }
        if arguments.len() > 0 && self.in_library {
            bail!("too many arguments for `{}`", procedure.name);
        }
        if arguments.next().is_some() {
            self.warn(format!("too many arguments for `{}`", procedure.name), span);
        }
        Ok(())
    }
}
