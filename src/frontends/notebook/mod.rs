//! The Jupyter kernel. One thread serves the `sockets`, so that a heartbeat or an interrupt gets
//! through while the session answers `requests` on the other.

mod connection;
mod host;
mod install;
mod message;
mod requests;
mod sockets;

use std::path::Path;
use std::time::Duration;

use crate::base::error::Result;
use crate::session::Settings;
pub(crate) use install::install;

/// Serves the front end that wrote this connection file, until it asks for the end. `timeout`
/// applies to each cell.
pub(crate) fn serve(
    connection_file: &Path,
    settings: Settings,
    timeout: Option<Duration>,
) -> Result<()> {
    let connection = connection::Connection::open(connection_file)?;
    let (link, network) = sockets::start(connection, settings.context.canceller())?;
    requests::run(settings, link, timeout);
    // The link is gone, so the thread sends what is left and ends.
    network
        .join()
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
