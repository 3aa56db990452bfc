//! Telling Jupyter how to start the kernel.

use std::path::{Path, PathBuf};

use serde_json::json;

use crate::base::error::{Error, Result};

/// Where Jupyter looks for the files of this user.
fn data_folder() -> Option<PathBuf> {
    let variable = |name| {
        std::env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    variable("JUPYTER_DATA_DIR").or_else(|| {
        if cfg!(windows) {
            Some(variable("APPDATA")?.join("jupyter"))
        } else if cfg!(target_os = "macos") {
            Some(std::env::home_dir()?.join("Library/Jupyter"))
        } else {
            let shared = variable("XDG_DATA_HOME")
                .or_else(|| Some(std::env::home_dir()?.join(".local/share")));
            Some(shared?.join("jupyter"))
        }
    })
}

/// Registers this program for the user, or for the Python environment at `prefix`. Returns the
/// folder of the registration.
pub(crate) fn install(prefix: Option<&Path>) -> Result<PathBuf> {
    let folder = prefix
        .map(|prefix| prefix.join("share").join("jupyter"))
        .or_else(data_folder);
    let folder = folder.ok_or_else(|| {
        Error::new("cannot find your home folder").note("choose a place with --prefix")
    })?;
    let folder = folder.join("kernels").join("polysol");
    let program =
        std::env::current_exe().map_err(|error| Error::io("cannot find this program", &error))?;
    let program = program
        .to_str()
        .ok_or_else(|| Error::new("the path of this program is not Unicode"))?;
    let specification = json!({
        "argv": [program, "--color=never", "kernel", "run", "{connection_file}"],
        "display_name": "polysol",
        "language": "polysol",
        // Unlike a signal, this works on Windows too.
        "interrupt_mode": "message",
    });
    std::fs::create_dir_all(&folder)
        .map_err(|error| Error::io(&format!("cannot make {}", folder.display()), &error))?;
    crate::frontends::disk::replace(&folder.join("kernel.json"), |file| {
        writeln!(file, "{specification:#}")
    })?;
    Ok(folder)
}
