//! The prompt.

mod editor;

use std::sync::Arc;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::host::Host;
use crate::session::Session;
use crate::session::input::shorthand;
use crate::session::lessons::{Student, Typed};
use crate::session::script::Script;
pub(crate) use editor::Editor;

/// Reads and runs statements until `quit;` or the end of the input.
pub(crate) fn run(session: &mut Session, host: Arc<dyn Host>, greet: bool) -> Result<()> {
    let mut editor = Editor::open(host.clone())?;
    if greet {
        let version = env!("CARGO_PKG_VERSION");
        let greeting = format!("polysol {version}. Type `help;` to begin and `quit;` to leave.");
        (host.print(&greeting)).map_err(|error| Error::io("cannot write the output", &error))?;
    }
    session.set_interactive(true);
    loop {
        let text = match editor.read(
            &session.prompt(),
            session.vocabulary(),
            Session::is_complete,
        )? {
            Typed::Text(text) => shorthand(&text).unwrap_or(text),
            Typed::Interrupt => continue,
            Typed::End => return Ok(()),
        };
        let outcome = session.run_script(Script::new("input", text), |failure| {
            host.complain(&failure.to_string());
            Ok(())
        });
        match outcome {
            Err(failure) if failure.kind == ErrorKind::Quit => return Ok(()),
            Err(failure) => host.complain(&failure.to_string()),
            Ok(()) => {}
        }
    }
}
