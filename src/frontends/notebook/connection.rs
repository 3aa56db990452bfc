//! The connection file, in which a front end says where to listen and how messages are signed.

use std::net::{IpAddr, Ipv4Addr, TcpListener};
use std::path::Path;

use serde_json::Value;

use crate::base::error::{Error, Result};
use crate::base::source;
use crate::frontends::disk::Disk;

pub(super) struct Connection {
    pub key: String,
    pub shell: TcpListener,
    pub control: TcpListener,
    pub stdin: TcpListener,
    pub iopub: TcpListener,
    pub heartbeat: TcpListener,
}

impl Connection {
    /// Binds the ports once the whole file has been found good. No address or port has a default.
    pub fn open(path: &Path) -> Result<Connection> {
        let (name, text) = source::read(&Disk, path)?;
        let fault =
            |cause: &str| Error::new(format!("cannot use the connection file {name}: {cause}"));
        let file: Value = serde_json::from_str(&text).map_err(|error| fault(&error.to_string()))?;
        for (setting, supported) in [("transport", "tcp"), ("signature_scheme", "hmac-sha256")] {
            if file.get(setting).is_some_and(|given| given != supported) {
                return Err(fault(&format!("`{setting}` must be \"{supported}\"")));
            }
        }
        let key = file["key"]
            .as_str()
            .filter(|key| !key.is_empty())
            .ok_or_else(|| {
                fault("it has no `key`")
                    .note("without one, anybody who reaches the ports could run statements")
            })?;
        let address: Option<IpAddr> = match file["ip"].as_str() {
            Some("localhost") => Some(Ipv4Addr::LOCALHOST.into()),
            ip => ip.and_then(|ip| ip.parse().ok()),
        };
        let address =
            address.ok_or_else(|| fault("`ip` must be an address, such as \"127.0.0.1\""))?;
        let port = |channel: &str| {
            let number = file[format!("{channel}_port")]
                .as_u64()
                .and_then(|n| u16::try_from(n).ok());
            (number.filter(|&n| n > 0)).ok_or_else(|| {
                fault(&format!(
                    "`{channel}_port` must be a number from 1 to 65535"
                ))
            })
        };
        let [shell, control, stdin, iopub, heartbeat] = [
            port("shell")?,
            port("control")?,
            port("stdin")?,
            port("iopub")?,
            port("hb")?,
        ];
        let listen = |port: u16| {
            TcpListener::bind((address, port)).map_err(|error| {
                Error::io(
                    &format!("cannot listen on port {port} of {address}"),
                    &error,
                )
            })
        };
        Ok(Connection {
            key: key.to_string(),
            shell: listen(shell)?,
            control: listen(control)?,
            stdin: listen(stdin)?,
            iopub: listen(iopub)?,
            heartbeat: listen(heartbeat)?,
        })
    }
}
