//! The `kernel` command, as far as it needs no Jupyter. tests/jupyter/ has the rest.

use serde_json::{Value, json};

use crate::command_line::scratch_file;
use crate::support::{POLYSOL, polysol, read};

#[test]
fn installing_writes_a_specification_that_starts_this_program() {
    let prefix = scratch_file("kernel-install");
    for _ in 0..2 {
        polysol(&["kernel", "install", "--prefix", &prefix], "").output();
    }
    let text = read(prefix + "/share/jupyter/kernels/polysol/kernel.json");
    let specification: Value = serde_json::from_str(&text).unwrap();
    let words = specification["argv"].as_array().unwrap();
    let resolved = |path: &str| std::fs::canonicalize(path).unwrap();
    assert_eq!(resolved(words[0].as_str().unwrap()), resolved(POLYSOL));
    assert!(words.ends_with(&["kernel", "run", "{connection_file}"].map(Value::from)));
}

#[test]
fn a_connection_file_must_give_the_address_the_ports_and_a_key() {
    // The port is taken, so a kernel that overlooked a fault would still not start.
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port();
    let complete = json!({
        "ip": "127.0.0.1", "key": "secret", "transport": "tcp", "signature_scheme": "hmac-sha256",
        "shell_port": port, "control_port": port, "stdin_port": port, "iopub_port": port, "hb_port": port,
    });
    for (setting, value, message) in [
        ("key", json!(""), "no `key`"),
        ("ip", json!(null), "`ip` must be"),
        ("hb_port", json!(0), "`hb_port` must be"),
        ("stdin_port", json!(70_000), "`stdin_port` must be"),
        ("transport", json!("ipc"), "`transport` must be"),
        (
            "signature_scheme",
            json!("hmac-md5"),
            "`signature_scheme` must be",
        ),
        ("kernel_name", json!("polysol"), "cannot listen on port"),
    ] {
        let mut file = complete.clone();
        file[setting] = value;
        let run = polysol(&["kernel", "run", "-"], file.to_string());
        assert!(
            run.status == Some(1) && run.stderr.contains(message),
            "{run:?}"
        );
    }
    assert_eq!(polysol(&["kernel", "run", "-"], "[1").status, Some(1));
}
