//! Going through an explanation one step at a time.

use rustyline::DefaultEditor;

use crate::base::error::Result;
use crate::language::console::Console;

const FIRST_PROMPT: &str = "[Enter: next step, a: all the rest, q: skip to the result] ";
const PROMPT: &str = "[Enter, a, q] ";

/// Prints the pages, and waits for the reader at the terminal after each.
pub(crate) fn page(console: &Console, pages: &[String]) -> Result<()> {
    // Without a line editor there is nobody to wait for.
    let mut editor = DefaultEditor::new().ok();
    for (place, page) in pages.iter().enumerate() {
        if let Some(reader) = editor.as_mut().filter(|_| place > 0) {
            let answer = reader.readline(if place == 1 { FIRST_PROMPT } else { PROMPT });
            match answer.as_deref().map(str::trim) {
                Ok("a") => editor = None,
                Ok("q") | Err(_) => break,
                Ok(_) => {}
            }
        }
        console.print(page)?;
    }
    Ok(())
}
