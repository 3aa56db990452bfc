//! The command line's grammar.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, value_parser};
use polysol_core::solve::MOST_DIGITS;

use crate::base::memory_size::parse_size;

/// Solves systems of polynomial equations, in Singular's language.
///
/// Without arguments it starts the prompt, or runs standard input as a script if that is not a
/// terminal.
#[derive(Parser)]
#[command(
    version,
    subcommand_precedence_over_arg = true,
    disable_help_subcommand = true
)]
#[command(
    after_help = "Exit status: 0 done, 1 an error in the input, 2 wrong usage, 3 a limit reached, 70 a bug in polysol, 130 interrupted."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Scripts to run, one after another; `-` is standard input
    #[arg(value_name = "FILE")]
    pub scripts: Vec<PathBuf>,
    /// Statements to run, after any scripts
    #[arg(
        short = 'c',
        long = "execute",
        value_name = "STATEMENTS",
        allow_hyphen_values = true
    )]
    pub statements: Vec<String>,
    /// Give a constant its value before anything runs, such as n=5 or g=9.81; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    pub set: Vec<(String, String)>,
    /// Stay at the prompt afterwards
    #[arg(short, long)]
    pub interactive: bool,
    #[command(flatten)]
    pub settings: Settings,
}

impl Arguments {
    pub fn has_scripts(&self) -> bool {
        !self.scripts.is_empty() || !self.statements.is_empty()
    }
}

#[derive(Args)]
#[command(next_help_heading = "General options")]
pub(super) struct Settings {
    /// The number of threads [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// Varies the random choices; the same seed gives the same run
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Prove every result, whatever the cost
    #[arg(long, global = true)]
    pub certify: bool,
    /// Stop after this long; at the prompt it applies to each input
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Stop what would need more memory, such as 500M or 8G [default: 80% of the machine's]
    #[arg(long, global = true, value_name = "SIZE", value_parser = parse_size)]
    pub max_memory: Option<usize>,
    /// Keep the work of long computations over Q in this folder, and go on from what is there
    #[arg(long, global = true, value_name = "DIR")]
    pub checkpoint: Option<PathBuf>,
    /// Go on with a script after an error
    #[arg(long, global = true)]
    pub keep_going: bool,
    /// When to colour messages; NO_COLOR turns `auto` off
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    #[arg(num_args = 0..=1, default_missing_value = "always")]
    pub color: ColorChoice,
    /// Leave out the prompt's greeting
    #[arg(short, long, global = true)]
    pub quiet: bool,
    /// Leave out warnings
    #[arg(long, global = true)]
    pub no_warn: bool,
    /// Singular's flag, for commands written for it. There is no start-up file to skip
    #[arg(long, global = true, hide = true)]
    pub no_rc: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Find all solutions of equations, with any inequalities
    Solve(Solve),
    /// Write the reduced Gröbner basis of a system, as an msolve file
    Gb(Gb),
    /// List the lessons, or take one
    Learn(Learn),
    /// Write the script that completes polysol's arguments in a shell
    Completions { shell: clap_complete::Shell },
    /// Write the manual page, in roff
    Man,
    /// Use polysol in Jupyter notebooks
    #[cfg(feature = "notebook")]
    #[command(subcommand)]
    Kernel(Kernel),
}

#[cfg(feature = "notebook")]
#[derive(Subcommand)]
pub(super) enum Kernel {
    /// Register the kernel with Jupyter
    Install {
        /// Register it in this Python environment [default: for this user]
        #[arg(long, value_name = "DIR")]
        prefix: Option<PathBuf>,
    },
    /// Serve a notebook; Jupyter runs this itself
    Run {
        /// Where to listen, and the key that signs the messages
        connection_file: PathBuf,
        /// Some front ends pass their own arguments on
        #[arg(hide = true, trailing_var_arg = true, allow_hyphen_values = true)]
        ignored: Vec<String>,
    },
}

#[derive(Args)]
pub(super) struct Learn {
    /// The number or name of a lesson, or a teacher's file
    pub lesson: Option<PathBuf>,
    /// Begin afresh, and not where you left off
    #[arg(long, requires = "lesson")]
    pub restart: bool,
    /// Mark the answers in a student's script; the exit status is 0 if all are right
    #[arg(
        long,
        value_name = "SCRIPT",
        requires = "lesson",
        conflicts_with = "restart"
    )]
    pub check: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct SystemFile {
    /// Plain equations, or a file of msolve, PHCpack, Bertini, Maple or SymbolicData; `-` is standard input
    pub file: PathBuf,
    /// The variables, largest first [default: as in the file]
    #[arg(long = "vars", value_name = "X,Y,…", value_delimiter = ',', value_parser = variable)]
    pub variables: Option<Vec<String>>,
    /// The characteristic of the field: 0 or a prime below 2^63 [default: as in the file, or 0]
    #[arg(long = "char", value_name = "P")]
    pub characteristic: Option<u64>,
    /// Give a constant its value, such as g=9.81 or r=sqrt(2); may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    pub set: Vec<(String, String)>,
    /// Read this name as the imaginary unit
    #[arg(long, value_name = "NAME", value_parser = variable)]
    pub imaginary: Option<String>,
    /// Write the result to this file, which is replaced only on success
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Solve {
    #[command(flatten)]
    pub system: SystemFile,
    /// List only the real solutions
    #[arg(long)]
    pub real: bool,
    /// Require every unknown to be above 0
    #[arg(long)]
    pub positive: bool,
    /// List only the solutions whose coordinates lie in the field
    #[arg(long)]
    pub rational: bool,
    /// Split infinitely many solutions into their components, however long it takes
    #[arg(long)]
    pub components: bool,
    /// Significant digits of each coordinate
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = value_parser!(u32).range(1..=MOST_DIGITS as i64))]
    pub digits: u32,
    /// Write one JSON object instead of a table
    #[arg(long)]
    pub json: bool,
    /// Write one row of CSV for each solution
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Solve once for each row of this table, whose columns are named for constants
    #[arg(long, value_name = "TABLE.csv")]
    pub each: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Gb {
    #[command(flatten)]
    pub system: SystemFile,
    /// The monomial order
    #[arg(long, default_value = "dp")]
    pub order: Order,
    /// Keep only the polynomials that are free of the first K variables
    #[arg(long, value_name = "K", default_value_t = 0)]
    pub eliminate: usize,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Order {
    /// Degree reverse lexicographic
    Dp,
    /// Lexicographic
    Lp,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| *seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a positive number of seconds")
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let parts = text
        .split_once('=')
        .filter(|(name, _)| !name.trim().is_empty());
    let (name, value) = parts.ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_string(), value.to_string()))
}

fn variable(text: &str) -> Result<String, &'static str> {
    let name = text.trim();
    let is_name = name.starts_with(char::is_alphabetic)
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "_'@()".contains(c));
    is_name
        .then(|| name.to_string())
        .ok_or("expected names with commas between them")
}
