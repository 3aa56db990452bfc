//! What a running cell shows, and asks.

use std::io;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use polysol_core::Context;
use serde_json::{Value, json};

use super::message::{Channel, Request};
use super::sockets::Outbox;
use crate::base::host::{Files, Host, Rich, Screen, Shortage};
use crate::frontends::terminal::Terminal;

/// How often a cell that waits for an answer looks for an interrupt.
const PATIENCE: Duration = Duration::from_millis(50);

pub(super) struct Notebook {
    /// All but output and input is as on the command line.
    machine: Terminal,
    outbox: Outbox,
    cell: Mutex<Cell>,
}

/// The cell that runs.
struct Cell {
    request: Request,
    execution_count: u64,
    answers: Receiver<Request>,
}

impl Notebook {
    pub fn new(outbox: Outbox, answers: Receiver<Request>) -> Notebook {
        let cell = Cell {
            request: Request::default(),
            execution_count: 0,
            answers,
        };
        Notebook {
            machine: Terminal::new(colored::control::SHOULD_COLORIZE.should_colorize()),
            outbox,
            cell: Mutex::new(cell),
        }
    }

    fn cell(&self) -> MutexGuard<'_, Cell> {
        self.cell.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes what follows the output of this request.
    pub fn begin_cell(&self, request: &Request, execution_count: u64) {
        let mut cell = self.cell();
        (cell.request, cell.execution_count) = (request.clone(), execution_count);
    }

    pub fn publish(&self, kind: &str, content: Value) {
        let request = &self.cell().request;
        if request.content["silent"] != true {
            self.outbox
                .send(request.respond(Channel::IoPub, kind, content));
        }
    }

    fn stream(&self, name: &str, text: &str) {
        self.publish("stream", json!({"name": name, "text": format!("{text}\n")}));
    }
}

impl Host for Notebook {
    fn print(&self, text: &str) -> io::Result<()> {
        self.stream("stdout", text);
        Ok(())
    }

    fn complain(&self, text: &str) {
        self.stream("stderr", text);
    }

    fn screen(&self) -> Screen {
        Screen {
            typesets: true,
            colours_results: false,
            ..self.machine.screen()
        }
    }

    fn show(&self, result: Rich) -> io::Result<()> {
        let display = |data| ("display_data", json!({"data": data, "metadata": {}}));
        let (kind, content) = match result {
            Rich::Values { text, latex } => {
                let mut data = json!({"text/plain": text});
                if let Some(formulas) = latex {
                    data["text/latex"] = format!(r"$\displaystyle {formulas}$").into();
                }
                let count = self.cell().execution_count;
                (
                    "execute_result",
                    json!({"execution_count": count, "data": data, "metadata": {}}),
                )
            }
            Rich::Markdown(document) => {
                display(json!({"text/markdown": document, "text/plain": document}))
            }
            Rich::Picture { text, svg } => {
                display(json!({"image/svg+xml": svg, "text/plain": text}))
            }
        };
        self.publish(kind, content);
        Ok(())
    }

    fn read_line(&self, prompt: &str, context: &Context) -> io::Result<Option<String>> {
        let Cell {
            request, answers, ..
        } = &*self.cell();
        if request.content["allow_stdin"] != true {
            return Ok(None);
        }
        // A question that was interrupted may have been answered since.
        answers.try_iter().for_each(drop);
        let question = json!({"prompt": prompt, "password": false});
        self.outbox
            .send(request.respond(Channel::Stdin, "input_request", question));
        loop {
            match answers.recv_timeout(PATIENCE) {
                Ok(answer) => {
                    let line = answer.content["value"].as_str().unwrap_or_default();
                    return Ok(Some(format!("{line}\n")));
                }
                Err(RecvTimeoutError::Timeout) if context.check().is_ok() => {}
                Err(_) => return Ok(None),
            }
        }
    }

    fn files(&self) -> Option<&dyn Files> {
        self.machine.files()
    }

    fn clock(&self) -> Duration {
        self.machine.clock()
    }

    fn stack_size(&self) -> usize {
        self.machine.stack_size()
    }

    fn take_shortage(&self) -> Option<Shortage> {
        self.machine.take_shortage()
    }
}
