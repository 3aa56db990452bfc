//! The Jupyter kernel. One thread serves the `sockets`, so that a heartbeat or an interrupt gets
//! through while the `session` computes on the other.

mod connection;
mod install;
mod message;
mod output;
mod session;
mod sockets;

use std::path::Path;
use std::time::Duration;

use crate::base::error::Result;
use crate::language::interp::Interpreter;
pub(crate) use install::install;

/// Serves the front end that wrote this connection file, until it asks for the end. `timeout`
/// applies to each cell.
pub(crate) fn serve(
    connection_file: &Path,
    interpreter: Interpreter,
    timeout: Option<Duration>,
) -> Result<()> {
    let connection = connection::Connection::open(connection_file)?;
    let (link, network) = sockets::start(connection, interpreter.context.canceller())?;
    session::run(interpreter, link, timeout);
    // The link is gone, so the thread sends what is left and ends.
    network
        .join()
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
