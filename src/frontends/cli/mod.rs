//! The command line.

mod arguments;
mod checkpoint;
#[cfg(feature = "mpi")]
mod cluster;
mod each;
mod installing;
#[cfg(feature = "notebook")]
mod kernel;
mod learn;
mod output;
mod scripts;
mod stopping;
mod systems;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Instant;

use clap::error::ErrorKind::ArgumentConflict;
use clap::{ColorChoice, CommandFactory, Parser};
use polysol_core::Context;

use super::terminal::Terminal;
use super::{memory, progress};
use crate::base::console::Console;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::guard::{self, guarded};
use crate::base::host::Host;
use crate::base::limits;
use crate::session::script::Failure;
use crate::session::{self, Session};
use arguments::{Arguments, Command, Settings};
use checkpoint::Checkpoint;
use stopping::{PATIENCE, catch_interrupts};

/// Runs polysol on the arguments of this process, and returns its exit status.
///
/// It takes over the process's signals and its panic hook. The limit on memory holds only with the
/// [`CountingAllocator`](crate::CountingAllocator).
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    if arguments.command.is_some() && (arguments.has_scripts() || arguments.interactive) {
        let message = "a command cannot be combined with scripts, `-c` or `-i`";
        Arguments::command().error(ArgumentConflict, message).exit();
    }
    if arguments.command.is_some() && !arguments.set.is_empty() {
        let message = "`--set` goes after `solve` or `gb`, and no other command takes it";
        Arguments::command().error(ArgumentConflict, message).exit();
    }
    guard::silence_panics();
    // Deep recursion in a script needs more stack than a main thread has.
    let worker = std::thread::Builder::new().stack_size(limits::STACK_BYTES);
    let outcome = match worker
        .spawn(move || dispatch(&arguments))
        .map(|worker| worker.join())
    {
        Ok(Ok(status)) => return ExitCode::from(status),
        Ok(Err(panic)) => guard::bug(&*panic),
        Err(error) => Error::limit(&Error::io("cannot start", &error).message),
    };
    let console = Console::new(Arc::new(Terminal::new(false)), true);
    exit_status(reported(Err(outcome), &console), &*console.host).into()
}

fn dispatch(arguments: &Arguments) -> u8 {
    let settings = &arguments.settings;
    let host = Arc::new(Terminal::new(use_colour(settings.color)));
    let console = Console::new(host.clone(), !settings.no_warn);
    let deadline = (settings.timeout).and_then(|timeout| Instant::now().checked_add(timeout));
    let context = Context::new()
        .with_seed(settings.seed)
        .with_certify(settings.certify)
        .with_memory_listener(memory::expect)
        .with_deadline(deadline);
    let context = progress::attach(context);
    memory::limit(settings.max_memory, context.canceller());
    if settings.max_memory.is_some() && !memory::is_counting() {
        console.note("--max-memory has no effect: this program does not use polysol's allocator");
    }
    if let Err(error) = start_threads(settings) {
        return exit_status(reported(Err(error), &console), &*host);
    }
    let work = |context| perform(arguments, console.fresh(), context);
    #[cfg(feature = "mpi")]
    if let Some(rank) = cluster::launched_rank() {
        return cluster::run(rank, context, &console, work);
    }
    work(context)
}

fn perform(arguments: &Arguments, mut console: Console, mut context: Context) -> u8 {
    let (settings, host) = (&arguments.settings, console.host.clone());
    match settings.checkpoint.as_deref().map(Checkpoint::open) {
        Some(Ok(checkpoint)) => context = context.with_store(checkpoint),
        Some(Err(error)) => return exit_status(reported(Err(error), &console), &*host),
        None => {}
    }
    if matches!(arguments.command, Some(Command::Solve(_) | Command::Gb(_))) {
        stopping::enforce_limits(settings);
    }
    let for_session = session::Settings {
        context: context.clone(),
        hides_warnings: settings.no_warn,
    };
    let outcome = match &arguments.command {
        Some(Command::Solve(solve)) => guarded(&*host, &context, || {
            systems::solve(solve, rows_at_once(settings), &mut console, &context)
        }),
        Some(Command::Gb(gb)) => guarded(&*host, &context, || {
            systems::basis(gb, &mut console, &context)
        }),
        Some(Command::Completions { shell }) => installing::completions(*shell),
        Some(Command::Man) => installing::manual_page(),
        Some(Command::Learn(learn)) => {
            let mut session = Session::with_settings(host.clone(), for_session);
            // The time limit is for each input, not for thinking.
            session.set_timeout(settings.timeout);
            return exit_status(learn::run(learn, &mut session, host.clone()), &*host);
        }
        #[cfg(feature = "notebook")]
        Some(Command::Kernel(command)) => {
            kernel::run(command, for_session, settings.timeout, &console)
        }
        None => {
            let session = Session::with_settings(host.clone(), for_session);
            return scripts::run(arguments, session, console);
        }
    };
    exit_status(reported(outcome, &console), &*host)
}

/// An outcome from outside a session, with its error written out as a session would.
fn reported<T>(outcome: Result<T>, console: &Console) -> std::result::Result<T, Failure> {
    outcome.map_err(|error| Failure::of(&error, console))
}

/// Shows a failure, and gives the status to exit with.
fn exit_status(outcome: std::result::Result<(), Failure>, host: &dyn Host) -> u8 {
    progress::clear();
    match outcome {
        Err(failure) if failure.kind != ErrorKind::Quit => {
            host.complain(&failure.to_string());
            failure.kind.exit_status()
        }
        _ => 0,
    }
}

/// A checkpoint and the ranks of a cluster serve one computation at a time.
fn rows_at_once(settings: &Settings) -> usize {
    #[cfg(feature = "mpi")]
    if cluster::launched_rank().is_some() {
        return 1;
    }
    match (&settings.checkpoint, settings.threads) {
        (Some(_), _) => 1,
        (None, Some(count)) => count.into(),
        (None, None) => std::thread::available_parallelism().map_or(1, usize::from),
    }
}

fn use_colour(choice: ColorChoice) -> bool {
    let colour = match choice {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto => {
            io::stderr().is_terminal()
                && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        }
    };
    colored::control::set_override(colour);
    colour
}

/// Without `--threads`, rayon starts its pool when a computation first needs it.
fn start_threads(settings: &Settings) -> Result<()> {
    let Some(count) = settings.threads else {
        return Ok(());
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count.into());
    // A serving rank's own thread only waits, so as one of the pool it would never take up work.
    #[cfg(feature = "mpi")]
    let computes = cluster::launched_rank().is_none_or(|rank| rank == 0);
    #[cfg(not(feature = "mpi"))]
    let computes = true;
    let pool = if computes {
        pool.use_current_thread()
    } else {
        pool
    };
    pool.build_global()
        .map_err(|error| Error::limit(format!("cannot start {count} threads: {error}")))
}
