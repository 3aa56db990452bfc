//! `polysol kernel`.

use std::time::Duration;

use super::arguments::Kernel;
use super::catch_interrupts;
use crate::base::console::Console;
use crate::base::error::Result;
use crate::frontends::notebook;
use crate::session::Settings;

pub(super) fn run(
    command: &Kernel,
    settings: Settings,
    timeout: Option<Duration>,
    console: &Console,
) -> Result<()> {
    match command {
        Kernel::Install { prefix } => console.print(&format!(
            "The kernel is registered in {}. Choose \"polysol\" for a new notebook.",
            notebook::install(prefix.as_deref())?.display()
        )),
        Kernel::Run {
            connection_file, ..
        } => {
            catch_interrupts(settings.context.canceller(), None);
            notebook::serve(connection_file, settings, timeout)
        }
    }
}
