//! Statements and control flow.

use std::path::Path;

use super::Interpreter;
use crate::base::error::{At, Error, Result};
use crate::language::syntax::ast::{Expr, ExprKind, Loop, Stmt, StmtKind};
use crate::language::text;
use crate::language::value::Value;

/// Where to go after a statement.
pub(super) enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

/// What an `else` would find before it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Branching {
    #[default]
    NoIf,
    Taken,
    NotTaken,
}

pub(super) fn outside_loop() -> Error {
    Error::new("`break` and `continue` need a loop around them")
}

impl Interpreter {
    pub(super) fn execute_block(&mut self, block: &[Stmt]) -> Result<Flow> {
        let mut branching = Branching::NoIf;
        for statement in block {
            match self.execute(statement, &mut branching)? {
                Flow::Next => {}
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    pub(super) fn execute(&mut self, statement: &Stmt, branching: &mut Branching) -> Result<Flow> {
        self.apart(|this| this.execute_kind(statement, branching))
    }

    #[inline]
    fn execute_kind(&mut self, statement: &Stmt, branching: &mut Branching) -> Result<Flow> {
        let before = std::mem::take(branching);
        let done = match &statement.kind {
            StmtKind::Empty => Ok(()),
            StmtKind::Example(block) => {
                if let Some(procedure) = self.libraries.latest.take() {
                    procedure.example.get_or_init(|| *block);
                }
                Ok(())
            }
            StmtKind::Print(expressions) => self.print(expressions).map(|()| self.note_result()),
            StmtKind::Assign(targets, values) => self.assign(targets, values),
            StmtKind::Step(target, op) => self.step(target, *op),
            StmtKind::Declare(declaration) => self.declare_all(declaration),
            StmtKind::Proc(procedure) => {
                self.libraries.latest = Some(procedure.clone());
                self.declare(
                    procedure.name,
                    Value::Proc(procedure.clone()),
                    statement.span,
                );
                Ok(())
            }
            StmtKind::Include(file) => self.include(file),
            StmtKind::Block(block) => return self.execute_block(block),
            StmtKind::If(condition, body) => return self.branch(Some(condition), body, branching),
            StmtKind::Else(condition, body) => match before {
                Branching::NotTaken => return self.branch(condition.as_ref(), body, branching),
                Branching::Taken => {
                    self.mark_skipped(body);
                    *branching = if condition.is_some() {
                        before
                    } else {
                        Branching::NoIf
                    };
                    Ok(())
                }
                Branching::NoIf => Err(Error::new("`else` without `if`")
                    .note("nothing may stand between `}` and `else`, not even `;`")),
            },
            StmtKind::Loop(parts) => return self.repeat(parts).at(statement.span),
            StmtKind::Return(values) => return Ok(Flow::Return(self.evaluate_group(values)?)),
            StmtKind::Break => return Ok(Flow::Break),
            StmtKind::Continue => return Ok(Flow::Continue),
        };
        done.map(|()| Flow::Next).at(statement.span)
    }

    fn branch(
        &mut self,
        condition: Option<&Expr>,
        body: &[Stmt],
        state: &mut Branching,
    ) -> Result<Flow> {
        if let Some(condition) = condition {
            if !self.decides(condition)? {
                self.mark_skipped(body);
                *state = Branching::NotTaken;
                return Ok(Flow::Next);
            }
            *state = Branching::Taken;
        }
        self.execute_block(body)
    }

    /// Tests the condition of an `if` or a loop.
    fn decides(&mut self, condition: &Expr) -> Result<bool> {
        self.apart(|this| this.holds(condition).inspect(|_| this.mark_path()))
    }

    fn repeat(&mut self, parts: &Loop) -> Result<Flow> {
        if let Some(start) = &parts.start {
            self.execute(start, &mut Branching::NoIf)?;
        }
        while self.decides(&parts.condition)? {
            self.check_interrupt()?;
            let counter = self.counter(parts);
            match (self.execute_block(&parts.body)?, &parts.step) {
                (Flow::Next, Some(step)) => drop(self.execute(step, &mut Branching::NoIf)?),
                (Flow::Continue, Some(step))
                    if counter.is_some() && counter == self.counter(parts) =>
                {
                    let message = "`continue` skips this step, as in Singular, and the loop variable has not changed";
                    self.warn(message, step.span);
                }
                (Flow::Next | Flow::Continue, _) => {}
                (Flow::Break, _) => break,
                (flow @ Flow::Return(_), _) => return Ok(flow),
            }
        }
        self.mark_skipped(&parts.body);
        self.mark_skipped(parts.step.as_slice());
        Ok(Flow::Next)
    }

    /// The value of the integer that a `for` loop steps.
    fn counter(&self, parts: &Loop) -> Option<i64> {
        let target = match &parts.step.as_ref()?.kind {
            StmtKind::Step(target, _) => target,
            StmtKind::Assign(targets, _) => targets.first()?,
            _ => return None,
        };
        match self.scope[self.find(target.as_name()?)?].value {
            Value::Int(counter) => Some(counter),
            _ => None,
        }
    }

    fn print(&mut self, expressions: &[Expr]) -> Result<()> {
        let mut shown = Vec::new();
        for expression in expressions {
            self.show(expression, &mut shown)?;
        }
        if shown.is_empty() {
            return Ok(());
        }
        let mut text = String::new();
        for (index, (value, piece)) in shown.iter().enumerate() {
            text.push_str(piece);
            if index + 1 < shown.len() {
                text.push(if matches!(value, Value::List(_)) {
                    '\n'
                } else {
                    ' '
                });
            }
        }
        let printed = if self.console.screen.typesets {
            let values: Vec<_> = shown.iter().map(|entry| &entry.0).collect();
            (self.builtins.table.typeset)(self, &values, &text)
        } else {
            self.console.print(&text)
        };
        if let (Some((value, _)), false) = (shown.pop(), self.in_library) {
            self.set_last_shown(value);
        }
        printed
    }

    /// Adds the values of `expression` to `shown`, with their text. A bare name labels its lines.
    fn show(&mut self, expression: &Expr, shown: &mut Vec<(Value, String)>) -> Result<()> {
        if let ExprKind::Group(items) = &expression.kind {
            return items.iter().try_for_each(|item| self.show(item, shown));
        }
        let mut labelled = Vec::new();
        match self.variable_names(expression)? {
            Some(names) => {
                for name in names {
                    labelled.push((
                        name.text(),
                        self.value_of_word(name, expression.span)
                            .at(expression.span)?,
                    ));
                }
            }
            None => {
                let values = self.evaluate_list(std::slice::from_ref(expression))?;
                labelled.extend(values.into_iter().map(|value| ("_".into(), value)));
            }
        }
        for (label, value) in labelled {
            if !matches!(value, Value::None) {
                let value = self.normalized(value)?;
                let text = text::display(&value, &label, self.interactive);
                shown.push((value, text));
            }
        }
        Ok(())
    }

    fn include(&mut self, file: &Expr) -> Result<()> {
        let Value::String(path) = self.evaluate(file)? else {
            return Err(Error::new("`<` needs the name of a file, in quotes").at(file.span));
        };
        let source = self.console.load(Path::new(path.as_str())).at(file.span)?;
        self.run_nested(&source)
    }
}
