//! The requests of the shell channel, answered one after another by the session.

use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use serde_json::{Value, json};

use super::host::Notebook;
use super::message::{Channel, Request, kernel_info};
use super::sockets::{Link, Outbox};
use crate::base::error::ErrorKind;
use crate::session::script::Script;
use crate::session::{Session, Settings};

struct Kernel {
    session: Session,
    host: Arc<Notebook>,
    requests: Receiver<Request>,
    outbox: Outbox,
    execution_count: u64,
}

pub(super) fn run(mut settings: Settings, link: Link, timeout: Option<Duration>) {
    // A line of progress would land in the terminal of the notebook's server.
    settings.context = settings.context.with_progress(|_| {});
    let host = Arc::new(Notebook::new(link.responses.clone(), link.answers));
    let mut session = Session::with_settings(host.clone(), settings);
    session.set_interactive(true);
    session.set_timeout(timeout);
    let mut kernel = Kernel {
        session,
        host,
        requests: link.requests,
        outbox: link.responses,
        execution_count: 0,
    };
    while let Ok(request) = kernel.requests.recv() {
        // The cells that were waiting behind a failed one do not run.
        for waiting in kernel.serve(&request, false) {
            kernel.serve(&waiting, true);
        }
    }
}

/// The code of a request, and the cursor in bytes. The protocol counts characters.
fn code_and_cursor(request: &Request) -> (&str, usize) {
    let code = request.content["code"].as_str().unwrap_or_default();
    let place = request.content["cursor_pos"]
        .as_u64()
        .and_then(|count| code.char_indices().nth(count as usize));
    (code, place.map_or(code.len(), |place| place.0))
}

impl Kernel {
    /// Answers a request. After a failure, it returns the requests that had arrived by then.
    fn serve(&mut self, request: &Request, skips_cells: bool) -> Vec<Request> {
        self.announce(request, "busy");
        let (code, cursor) = code_and_cursor(request);
        let content = match request.kind() {
            "execute_request" if skips_cells => {
                Some(json!({"status": "aborted", "execution_count": self.execution_count}))
            }
            "execute_request" => Some(self.execute(request, code)),
            "complete_request" => Some(self.complete(code, cursor)),
            "inspect_request" => Some(self.inspect(code, cursor)),
            "is_complete_request" if Session::is_complete(code) => {
                Some(json!({"status": "complete"}))
            }
            "is_complete_request" => Some(json!({"status": "incomplete", "indent": ""})),
            "kernel_info_request" => Some(kernel_info()),
            "comm_info_request" => Some(json!({"comms": {}})),
            "history_request" => Some(json!({"history": []})),
            _ => None,
        };
        let mut waiting = Vec::new();
        if let Some(content) = content {
            if content["status"] == "error"
                && request.content["stop_on_error"] != false
                && request.content["silent"] != true
            {
                waiting.extend(self.requests.try_iter());
            }
            self.outbox.send(request.reply(Channel::Shell, content));
        }
        self.announce(request, "idle");
        waiting
    }

    fn announce(&self, request: &Request, state: &str) {
        self.outbox.send(request.respond(
            Channel::IoPub,
            "status",
            json!({"execution_state": state}),
        ));
    }

    fn execute(&mut self, request: &Request, code: &str) -> Value {
        if request.content["silent"] != true && request.content["store_history"] != false {
            self.execution_count += 1;
        }
        self.host.begin_cell(request, self.execution_count);
        self.host.publish(
            "execute_input",
            json!({"code": code, "execution_count": self.execution_count}),
        );
        let cell = Script::typed(&format!("cell {}", self.execution_count), code);
        let mut reply = match self.session.run_script(cell, Err) {
            Ok(()) => json!({"payload": [], "user_expressions": {}}),
            Err(error) if error.kind == ErrorKind::Quit => {
                json!({"payload": [{"source": "ask_exit", "keepkernel": false}], "user_expressions": {}})
            }
            Err(error) => {
                let report = error.to_string();
                let mut content = json!({
                    "ename": format!("{:?}", error.kind),
                    "evalue": error.message,
                    "traceback": report.lines().collect::<Vec<_>>(),
                });
                self.host.publish("error", content.clone());
                content["status"] = "error".into();
                content
            }
        };
        reply["execution_count"] = self.execution_count.into();
        reply
    }

    fn complete(&mut self, code: &str, cursor: usize) -> Value {
        let found = self.session.complete(code, cursor);
        let [start, end] = [found.start, cursor]
            .map(|byte| code.char_indices().take_while(|c| c.0 < byte).count());
        json!({"matches": found.candidates, "cursor_start": start, "cursor_end": end, "metadata": {}})
    }

    fn inspect(&mut self, code: &str, cursor: usize) -> Value {
        match self.session.help_at(code, cursor) {
            Some(help) => json!({"found": true, "data": {"text/plain": help}, "metadata": {}}),
            None => json!({"found": false, "data": {}, "metadata": {}}),
        }
    }
}
