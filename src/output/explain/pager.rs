//! Going through an explanation one step at a time.

use polysol_core::Context;

use crate::base::console::Console;
use crate::base::error::Result;

const FIRST_PROMPT: &str = "[Enter: next step, a: all the rest, q: skip to the result] ";
const PROMPT: &str = "[Enter, a, q] ";

/// Prints the pages, and waits for the reader after each.
pub(crate) fn page(console: &Console, pages: &[String], context: &Context) -> Result<()> {
    let mut waits = true;
    for (place, page) in pages.iter().enumerate() {
        if waits && place > 0 {
            let prompt = if place == 1 { FIRST_PROMPT } else { PROMPT };
            match console
                .read_line(prompt, context)?
                .as_deref()
                .map(str::trim)
            {
                Some("a") => waits = false,
                Some("q") | None => break,
                Some(_) => {}
            }
        }
        console.print(page)?;
    }
    Ok(())
}
