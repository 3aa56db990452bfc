//! The polysol shell: Singular's language over [`polysol_core`], which holds the mathematics.
//!
//! A [`Session`] runs the language. It reaches the world only through its [`Host`], of which
//! [`Transcript`] is the simplest.
//!
//! ```
//! use std::sync::Arc;
//!
//! use polysol::{Session, Transcript};
//!
//! let host = Arc::new(Transcript::default());
//! let mut session = Session::new(host.clone());
//! session.run("ring r = 0,x,dp; gcd(x2-1, x3-1);")?;
//! assert_eq!(host.take_results(), "x-1\n");
//! assert_eq!(session.complete("vdi", 3).candidates, ["vdim"]);
//! # Ok::<(), polysol::Failure>(())
//! ```
//!
//! | Feature, on by default | Adds |
//! | --- | --- |
//! | `threads` | Computations on all cores |
//! | `cli` | `run`, which is the command `polysol` with its prompt and its lessons |
//! | `notebook` | The command's Jupyter kernel |
//!
//! Without them the crate needs no terminal, sockets or threads.

#![warn(missing_docs)]
// Files of equations and the dialogue of lessons have no other user than the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[macro_use]
mod language;

mod base;
mod builtins;
#[cfg(feature = "cli")]
mod frontends;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod output;
mod session;

pub use base::error::ErrorKind;
pub use base::host::{Files, Host, Rich, Screen, Shortage};
#[cfg(feature = "cli")]
pub use frontends::{cli::run, memory::CountingAllocator};
pub use polysol_core::{Canceller, Context};
pub use session::completion::Completion;
pub use session::script::{Failure, Script};
pub use session::transcript::Transcript;
pub use session::{Session, Settings};
