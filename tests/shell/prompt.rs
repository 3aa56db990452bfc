//! The prompt, through a pseudo-terminal.

use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use crate::command_line::scratch_file;
use crate::support::POLYSOL;

struct Terminal(PtySession);

impl Terminal {
    fn open(history: &str) -> Terminal {
        let mut command = Command::new(POLYSOL);
        command
            .env("TERM", "xterm")
            .env("NO_COLOR", "1")
            .env("POLYSOL_HISTORY", history);
        let mut terminal = Terminal(spawn_command(command, Some(60_000)).unwrap());
        terminal.expect("quit;");
        terminal
    }

    fn expect(&mut self, text: &str) {
        self.0.exp_string(text).unwrap();
    }

    /// Types once the line editor is listening, which it shows by turning bracketed paste on.
    fn press(&mut self, keys: &str) {
        self.expect("\x1b[?2004h");
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    fn enter(&mut self, line: &str) {
        self.press(&format!("{line}\r"));
    }
}

#[test]
fn statements_span_lines_and_errors_do_not_end_the_session() {
    let mut terminal = Terminal::open("");
    terminal.enter("int n = 1000 +");
    terminal.enter("234; nosuch;");
    terminal.expect("`nosuch` is undefined");
    terminal.enter("if (n < 0) { 0; }");
    terminal.enter("else { n; }");
    terminal.expect("1234");
    terminal.enter("quit");
    terminal.0.exp_eof().unwrap();
}

#[test]
fn ctrl_c_stops_a_computation_and_keeps_the_objects() {
    let mut terminal = Terminal::open("");
    terminal.enter("ring r = 0,x(1..12),dp; ideal I = cyclic(12);");
    for work in [
        "proc p() { ring s = 0,y,dp; while (1) {} } p();",
        "I = std(I);",
    ] {
        terminal.enter(&format!("if (1) {{ 111*111; {work} }}"));
        terminal.expect("12321");
        terminal.0.send_control('c').unwrap();
        terminal.expect("interrupted");
    }
    terminal.enter("unfinished(");
    terminal.press("\x03");
    terminal.enter("size(I), I[1][1];");
    terminal.expect("12 x(1)");
}

#[test]
fn history_outlives_the_session() {
    let history = scratch_file("history");
    for keys in ["111*111;", "\x1b[A"] {
        let mut terminal = Terminal::open(&history);
        terminal.enter(keys);
        terminal.expect("12321");
        terminal.press("\x04");
        terminal.0.exp_eof().unwrap();
    }
}
