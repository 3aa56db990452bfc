//! The command line.

mod arguments;
mod checkpoint;
#[cfg(feature = "mpi")]
mod cluster;
mod installing;
mod learn;
mod output;
mod scripts;
mod stopping;
mod systems;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use clap::error::ErrorKind::ArgumentConflict;
use clap::{ColorChoice, CommandFactory, Parser};
use polysol_core::Context;

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::frontends::{memory, notebook, progress};
use crate::language::console::Console;
use crate::language::interp::Interpreter;
use crate::session::guard::{self, guarded};
use arguments::{Arguments, Command, Kernel, Settings};
use checkpoint::Checkpoint;
use stopping::{PATIENCE, catch_interrupts};

/// Runs polysol on the arguments of this process, and returns its exit status.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    if arguments.command.is_some() && (arguments.has_scripts() || arguments.interactive) {
        let message = "a command cannot be combined with scripts, `-c` or `-i`";
        Arguments::command().error(ArgumentConflict, message).exit();
    }
    guard::silence_panics();
    // Deep recursion in a script needs more stack than a main thread has.
    let worker = std::thread::Builder::new().stack_size(limits::STACK_BYTES);
    match worker
        .spawn(move || dispatch(&arguments))
        .map(|worker| worker.join())
    {
        Ok(Ok(status)) => ExitCode::from(status),
        Ok(Err(_)) => exit_status(Err(guard::bug()), &Console::new(false, true)).into(),
        Err(error) => {
            Console::new(false, true).report(&Error::io("cannot start", &error));
            ExitCode::from(3)
        }
    }
}

fn dispatch(arguments: &Arguments) -> u8 {
    let settings = &arguments.settings;
    let console = Console::new(use_colour(settings.color), !settings.no_warn);
    let context = Context::new()
        .with_seed(settings.seed)
        .with_certify(settings.certify)
        .with_deadline(deadline(settings.timeout));
    let context = progress::attach(context);
    memory::limit(settings.max_memory, context.canceller());
    if let Err(error) = start_threads(settings) {
        return exit_status(Err(error), &console);
    }
    #[cfg(feature = "mpi")]
    if let Some(rank) = cluster::launched_rank() {
        return cluster::run(rank, context, &console.fresh(), |context| {
            perform(arguments, console, context)
        });
    }
    perform(arguments, console, context)
}

fn perform(arguments: &Arguments, mut console: Console, mut context: Context) -> u8 {
    match arguments
        .settings
        .checkpoint
        .as_deref()
        .map(Checkpoint::open)
    {
        Some(Ok(checkpoint)) => context = context.with_store(checkpoint),
        Some(Err(error)) => return exit_status(Err(error), &console),
        None => {}
    }
    if matches!(arguments.command, Some(Command::Solve(_) | Command::Gb(_))) {
        stopping::enforce_limits(&arguments.settings);
    }
    let outcome = match &arguments.command {
        Some(Command::Solve(solve)) => {
            guarded(&context, || systems::solve(solve, &mut console, &context))
        }
        Some(Command::Gb(gb)) => guarded(&context, || systems::basis(gb, &mut console, &context)),
        Some(Command::Completions { shell }) => installing::completions(*shell),
        Some(Command::Man) => installing::manual_page(),
        Some(Command::Learn(learn)) => {
            let mut session = Interpreter::new(console, context);
            let outcome = learn::run(learn, &arguments.settings, &mut session);
            return exit_status(outcome, &session.console);
        }
        Some(Command::Kernel(Kernel::Install { prefix })) => notebook::install(prefix.as_deref())
            .and_then(|folder| {
                console.print(&format!(
                    "The kernel is registered in {}. Choose \"polysol\" for a new notebook.",
                    folder.display()
                ))
            }),
        Some(Command::Kernel(Kernel::Run {
            connection_file, ..
        })) => {
            catch_interrupts(&context, None);
            notebook::serve(
                connection_file,
                Interpreter::new(console.fresh(), context),
                arguments.settings.timeout,
            )
        }
        None => return scripts::run(arguments, Interpreter::new(console, context)),
    };
    exit_status(outcome, &console)
}

/// Reports a failure, and gives the status to exit with.
fn exit_status(outcome: Result<()>, console: &Console) -> u8 {
    progress::clear();
    outcome
        .inspect_err(|error| console.report(error))
        .map_or_else(|error| error.exit_status(), |()| 0)
}

/// The moment when `timeout` from now has passed.
pub(crate) fn deadline(timeout: Option<Duration>) -> Option<Instant> {
    Instant::now().checked_add(timeout?)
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
