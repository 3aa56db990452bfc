//! polysol on a pseudo-terminal.

use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use crate::support::POLYSOL;

pub struct Terminal(pub PtySession);

impl Terminal {
    /// Without colour, and with no files in the home folder, unless `variables` say otherwise.
    pub fn start(arguments: &[&str], variables: &[(&str, &str)]) -> Terminal {
        let mut command = Command::new(POLYSOL);
        command
            .args(arguments)
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .envs([("TERM", "xterm"), ("NO_COLOR", "1")])
            .envs([("POLYSOL_HISTORY", ""), ("POLYSOL_LESSONS", "")])
            .envs(variables.iter().copied());
        Terminal(spawn_command(command, Some(60_000)).unwrap())
    }

    /// Waits for `text`, and returns what came before it.
    #[track_caller]
    pub fn expect(&mut self, text: &str) -> String {
        // The reader takes each byte for a character.
        let bytes: String = text.bytes().map(char::from).collect();
        self.0.exp_string(&bytes).unwrap()
    }

    /// Types on the line that is being edited.
    pub fn send(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Types once the line editor is listening, which it shows by turning bracketed paste on.
    #[track_caller]
    pub fn press(&mut self, keys: &str) {
        self.expect("\x1b[?2004h");
        self.send(keys);
    }

    #[track_caller]
    pub fn enter(&mut self, line: &str) {
        self.press(&format!("{line}\r"));
    }

    /// Presses Ctrl-D, and waits for the end.
    #[track_caller]
    pub fn leave(mut self) {
        self.press("\x04");
        self.0.exp_eof().unwrap();
    }
}
