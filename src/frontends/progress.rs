//! The line on a terminal that tells how a computation stands, once it has been silent for a
//! second. Whatever prints or waits for input calls [`clear`] first.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use polysol_core::{Context, Progress};

const DELAY: Duration = Duration::from_secs(1);
const REDRAW: Duration = Duration::from_millis(200);

/// There is one, as there is one terminal.
static LINE: Mutex<Line> = Mutex::new(Line::IDLE);

struct Line {
    busy_since: Option<Instant>,
    latest: Option<Progress>,
    /// The columns that have been written on.
    width: usize,
}

impl Line {
    const IDLE: Line = Line {
        busy_since: None,
        latest: None,
        width: 0,
    };

    fn get() -> MutexGuard<'static, Line> {
        LINE.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn draw(&mut self) {
        let elapsed = self.busy_since.map(|since| since.elapsed());
        if let Some(elapsed) = elapsed.filter(|elapsed| *elapsed >= DELAY) {
            let text = format!("{}  {}", clock(elapsed), stage(self.latest));
            self.width = self.width.max(text.chars().count());
            write(&format!("\r{text:0$}", self.width));
        }
    }
}

/// Lets the computations of `context` draw the line, if stderr is a terminal.
pub(crate) fn attach(context: Context) -> Context {
    if !io::stderr().is_terminal() || std::env::var_os("TERM").is_some_and(|name| name == "dumb") {
        return context;
    }
    // Without the thread there is no line, and nothing else is lost.
    let _ = std::thread::Builder::new().spawn(|| {
        loop {
            std::thread::sleep(REDRAW);
            Line::get().draw();
        }
    });
    context.with_progress(|progress| {
        let mut line = Line::get();
        line.busy_since.get_or_insert_with(Instant::now);
        line.latest = Some(progress);
    })
}

/// Starts the clock for work that may not report on itself.
pub(crate) fn start() {
    Line::get().busy_since = Some(Instant::now());
}

/// Takes the line away, until work has gone on for another second.
pub(crate) fn clear() {
    let mut line = Line::get();
    if line.width > 0 {
        // Two more for the `^C` that a terminal may have echoed.
        write(&format!("\r{}\r", " ".repeat(line.width + 2)));
    }
    *line = Line::IDLE;
}

fn write(text: &str) {
    // With stderr gone there is nobody to tell.
    let _ = io::stderr().write_all(text.as_bytes());
}

fn clock(elapsed: Duration) -> String {
    match elapsed.as_secs() {
        seconds @ ..60 => format!("{seconds} s"),
        seconds @ ..3600 => format!("{} min {:02} s", seconds / 60, seconds % 60),
        seconds => format!("{} h {:02} min", seconds / 3600, seconds / 60 % 60),
    }
}

fn stage(progress: Option<Progress>) -> String {
    match progress {
        Some(Progress::Matrix {
            degree,
            rows,
            columns,
        }) => format!("degree {degree}, matrix {rows} × {columns}"),
        Some(Progress::Primes { done }) => format!("primes done: {done}"),
        Some(Progress::Roots { done, total }) => format!("roots found: {done} of {total}"),
        _ => "working (Ctrl-C stops it)".to_string(),
    }
}
