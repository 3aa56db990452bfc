//! The time that each input may take, by the host's clock.

use std::time::Duration;

use polysol_core::{Context, Error};

use crate::language::interp::Interpreter;

#[derive(Clone)]
pub(super) struct Timeout {
    limit: Option<Duration>,
    /// A context has one watch. This keeps the embedder's, for the clock's to ask first.
    untimed: Context,
}

impl Timeout {
    pub fn none(context: &Context) -> Timeout {
        Timeout {
            limit: None,
            untimed: context.clone().with_deadline(None),
        }
    }

    /// Changes the limit, and stops the clock until the next [`Self::start`].
    pub fn set(&mut self, limit: Option<Duration>, interpreter: &mut Interpreter) {
        self.limit = limit;
        let (context, untimed) = (interpreter.context.clone(), self.untimed.clone());
        interpreter.context = context
            .with_deadline(None)
            .with_watch(move || untimed.check());
    }

    pub fn start(&self, interpreter: &mut Interpreter) {
        let Some(limit) = self.limit else {
            return;
        };
        let (host, untimed) = (interpreter.console.host.clone(), self.untimed.clone());
        let end = host.clock().saturating_add(limit);
        interpreter.context =
            interpreter
                .context
                .clone()
                .with_watch(move || match host.clock() < end {
                    true => untimed.check(),
                    false => Err(Error::TimedOut),
                });
    }
}
