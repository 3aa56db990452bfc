//! The requests of the shell channel, answered one after another by the interpreter.

use std::rc::Rc;
use std::time::Duration;

use serde_json::{Value, json};

use super::message::{Channel, Request, kernel_info};
use super::output::CellOutput;
use super::sockets::Link;
use crate::builtins::language::help::describe;

use crate::base::error::{ErrorKind, Result};
use crate::base::source::decode;
use crate::frontends::progress;
use crate::frontends::repl::input::{lacks_only_semicolon, shorthand};
use crate::frontends::repl::start_afresh;
use crate::language::interp::Interpreter;
use crate::language::syntax;
use crate::language::syntax::lexer::{Dialect, Token, lex};
use crate::session::completion::Vocabulary;

struct Session {
    interpreter: Interpreter,
    link: Rc<Link>,
    timeout: Option<Duration>,
    execution_count: u64,
}

pub(super) fn run(mut interpreter: Interpreter, link: Link, timeout: Option<Duration>) {
    interpreter.interactive = true;
    // A line of progress would land in the terminal of the notebook's server.
    interpreter.context = interpreter.context.with_progress(|_| {});
    let link = Rc::new(link);
    let mut session = Session {
        interpreter,
        link: link.clone(),
        timeout,
        execution_count: 0,
    };
    for request in &link.requests {
        // The cells that were waiting behind a failed one do not run.
        for waiting in session.serve(&request, false) {
            session.serve(&waiting, true);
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

/// The statements that a cell stands for. Its last `;` may be left out.
fn statements(code: &str) -> String {
    let text = decode(code.into());
    match shorthand(&text) {
        Some(statement) => statement,
        None if lacks_only_semicolon(&text) => text + "\n;",
        None => text,
    }
}

impl Session {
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
            "is_complete_request" if shorthand(code).is_some() || syntax::is_complete(code) => {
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
                waiting.extend(self.link.requests.try_iter());
            }
            self.link.send(request.reply(Channel::Shell, content));
        }
        self.announce(request, "idle");
        waiting
    }

    fn announce(&self, request: &Request, state: &str) {
        self.link.send(request.respond(
            Channel::IoPub,
            "status",
            json!({"execution_state": state}),
        ));
    }

    fn execute(&mut self, request: &Request, code: &str) -> Value {
        if request.content["silent"] != true && request.content["store_history"] != false {
            self.execution_count += 1;
        }
        start_afresh(&mut self.interpreter, self.timeout);
        progress::clear();
        let output = Rc::new(CellOutput {
            link: self.link.clone(),
            request: request.clone(),
            context: self.interpreter.context.clone(),
            execution_count: self.execution_count,
            typeset: 0.into(),
        });
        self.interpreter.console.frontend = Some(output.clone());
        output.publish(
            "execute_input",
            json!({"code": code, "execution_count": self.execution_count}),
        );
        let mut reply = match self.run_cell(code) {
            Ok(()) => json!({"payload": [], "user_expressions": {}}),
            Err(error) if error.kind == ErrorKind::Quit => {
                json!({"payload": [{"source": "ask_exit", "keepkernel": false}], "user_expressions": {}})
            }
            Err(error) => {
                let report = self.interpreter.console.error_text(&error);
                let mut content = json!({
                    "ename": format!("{:?}", error.kind),
                    "evalue": error.message,
                    "traceback": report.lines().collect::<Vec<_>>(),
                });
                output.publish("error", content.clone());
                content["status"] = "error".into();
                content
            }
        };
        reply["execution_count"] = self.execution_count.into();
        reply
    }

    fn run_cell(&mut self, code: &str) -> Result<()> {
        let name = format!("cell {}", self.execution_count);
        let source = self
            .interpreter
            .console
            .sources
            .add(&name, statements(code), 0)?;
        self.interpreter.run(&source, |_, error| Err(error))
    }

    fn complete(&self, code: &str, cursor: usize) -> Value {
        let (start, matches) = Vocabulary::of(&self.interpreter).complete(code, cursor);
        let [start, end] =
            [start, cursor].map(|byte| code.char_indices().take_while(|c| c.0 < byte).count());
        json!({"matches": matches, "cursor_start": start, "cursor_end": end, "metadata": {}})
    }

    /// Help on the word at the cursor, or else on the call that the cursor is in.
    fn inspect(&self, code: &str, cursor: usize) -> Value {
        let touching = lex(code, 0, Dialect::default())
            .filter(|lexeme| (lexeme.start..=lexeme.end).contains(&cursor));
        let words = touching.filter_map(|lexeme| match lexeme.token {
            Ok(Token::Word(word)) => Some(word),
            _ => None,
        });
        let vocabulary = Vocabulary::of(&self.interpreter);
        let call = vocabulary.signatures(&code[..cursor]).first();
        let mut names = words.chain(call.and_then(|signature| signature.split(['(', ' ']).next()));
        match names.find_map(|name| describe(&self.interpreter, name)) {
            Some(help) => json!({"found": true, "data": {"text/plain": help}, "metadata": {}}),
            None => json!({"found": false, "data": {}, "metadata": {}}),
        }
    }
}
