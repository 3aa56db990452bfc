//! What a running cell shows, and asks.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

use polysol_core::Context;
use serde_json::{Value as Json, json};

use super::message::{Channel, Request};
use super::sockets::Link;
use crate::base::error::Result;
use crate::language::console::Frontend;
use crate::language::text::joined;
use crate::language::value::Value;
use crate::output::latex;
use crate::output::plot::Figure;

/// A browser takes too long to typeset longer text, more points, or more values of one cell.
const LONGEST_TYPESET: usize = 6_000;
const MOST_POINTS: usize = 30;
const MOST_TYPESET: usize = 100;

/// How often a cell that waits for an answer looks for an interrupt.
const PATIENCE: Duration = Duration::from_millis(50);

pub(super) struct CellOutput {
    pub link: Rc<Link>,
    pub request: Request,
    pub context: Context,
    pub execution_count: u64,
    pub typeset: Cell<usize>,
}

impl CellOutput {
    pub fn publish(&self, kind: &str, content: Json) {
        if self.request.content["silent"] != true {
            self.link
                .send(self.request.respond(Channel::IoPub, kind, content));
        }
    }

    fn stream(&self, name: &str, text: &str) {
        self.publish("stream", json!({"name": name, "text": format!("{text}\n")}));
    }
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

impl Frontend for CellOutput {
    fn print(&self, text: &str) {
        self.stream("stdout", text);
    }

    fn complain(&self, text: &str) {
        self.stream("stderr", text);
    }

    fn show_values(&self, values: &[&Value], text: &str) {
        let is_plain =
            |value: &&Value| is_text(value) || matches!(value, Value::Int(_) | Value::BigInt(_));
        let is_line = values.iter().any(|value| is_text(value)) && values.iter().all(is_plain);
        if is_line || self.typeset.replace(self.typeset.get() + 1) >= MOST_TYPESET {
            return self.print(text);
        }
        let mut data = json!({"text/plain": text});
        if text.len() <= LONGEST_TYPESET
            && !values.iter().all(is_plain)
            && !values.iter().any(|value| is_too_large(value))
        {
            let formulas = joined(values.iter().map(|value| latex::value(value)), r"\quad ");
            data["text/latex"] = format!(r"$\displaystyle {formulas}$").into();
        }
        let content =
            json!({"execution_count": self.execution_count, "data": data, "metadata": {}});
        self.publish("execute_result", content);
    }

    fn show_markdown(&self, document: &str) {
        let data = json!({"text/markdown": document, "text/plain": document});
        self.publish("display_data", json!({"data": data, "metadata": {}}));
    }

    fn draw(&self, figure: &Figure) {
        let data = json!({"image/svg+xml": figure.svg(), "text/plain": figure.text(false)});
        self.publish("display_data", json!({"data": data, "metadata": {}}));
    }

    fn read_line(&self) -> Result<String> {
        if self.request.content["allow_stdin"] != true {
            return Ok(String::new());
        }
        // A question that was interrupted may have been answered since.
        self.link.answers.try_iter().for_each(drop);
        let question = json!({"prompt": "", "password": false});
        self.link.send(
            self.request
                .respond(Channel::Stdin, "input_request", question),
        );
        loop {
            match self.link.answers.recv_timeout(PATIENCE) {
                Ok(answer) => {
                    return Ok(format!(
                        "{}\n",
                        answer.content["value"].as_str().unwrap_or_default()
                    ));
                }
                Err(RecvTimeoutError::Timeout) => self.context.check()?,
                Err(RecvTimeoutError::Disconnected) => return Ok(String::new()),
            }
        }
    }
}
