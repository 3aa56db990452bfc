//! What the targets in fuzz/ run. It exists only in their build, where limits are small and files
//! are out of reach. Any panic is a finding.

use std::io;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use polysol_core::field::AnyField;
use polysol_core::ideal::Ideal;
use polysol_core::{Canceller, Context};

use crate::base::console::Console;
use crate::base::error::{ErrorKind, Result};
use crate::base::guard::guarded;
use crate::base::host::{Host, Shortage};
use crate::base::limits;
use crate::base::source::decode;
use crate::builtins::TABLE;
use crate::frontends::memory::{self, CountingAllocator};
use crate::language::formats::{Overrides, System, write_msolve};
use crate::language::interp::Interpreter;
use crate::language::syntax::lexer::Dialect;
use crate::language::{saved, syntax};

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

/// A host with no files, which shows what it is given to nobody.
struct Sandbox;

impl Host for Sandbox {
    fn print(&self, _: &str) -> io::Result<()> {
        Ok(())
    }

    fn complain(&self, _: &str) {}

    fn take_shortage(&self) -> Option<Shortage> {
        memory::settle()
    }
}

fn console() -> Console {
    Console::new(Arc::new(Sandbox), true)
}

const MEMORY_BYTES: usize = 256 << 20;

/// Runs `work` as polysol would: on a deep stack, and with symbols of its own.
fn on_deep_stack(work: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(limits::STACK_BYTES);
        thread.spawn_scoped(scope, work).unwrap();
    });
}

fn context(milliseconds: u64) -> Context {
    static CANCELLER: OnceLock<Canceller> = OnceLock::new();
    let canceller = CANCELLER.get_or_init(|| {
        let canceller = Canceller::default();
        memory::limit(Some(MEMORY_BYTES), canceller.clone());
        canceller
    });
    let deadline = Some(Instant::now() + Duration::from_millis(milliseconds));
    Context::new()
        .with_canceller(canceller.clone())
        .with_deadline(deadline)
}

/// Parses a script, and shows its errors.
pub fn syntax(input: &[u8]) {
    on_deep_stack(|| {
        let mut console = console();
        let source = console
            .sources
            .add("fuzz", decode(input.to_vec()), 0)
            .unwrap();
        syntax::is_complete(&source.text);
        for span in syntax::statements(&source) {
            if let Err(error) = syntax::parse_statement(&source, span, Dialect::default()) {
                console.report(&error);
            }
        }
    });
}

fn system(text: String) -> Result<Ideal<AnyField>> {
    let (mut console, context) = (console(), context(50));
    let source = console.sources.add("fuzz", text, 0)?;
    guarded(&Sandbox, &context, || {
        System::read(&source, &Overrides::default(), &context)?.ideal(&[""; 0], &context)
    })
    .inspect_err(|error| console.report(error))
}

/// Reads a system. Written as an msolve file, it must read back the same.
pub fn systems(input: &[u8]) {
    on_deep_stack(|| {
        let Ok(ideal) = system(decode(input.to_vec())) else {
            return;
        };
        let (ring, mut file) = (ideal.ring(), Vec::new());
        let polys = ideal.generators().iter().map(std::borrow::Cow::Borrowed);
        write_msolve(&mut file, ring, ring.names(), polys).unwrap();
        match system(decode(file)) {
            // Without any `sqrt(-1)`, the same polynomials are read over the prime field.
            Ok(again) if again.ring().field() != ring.field() => {}
            Ok(again) => assert_eq!(again.generators(), ideal.generators()),
            Err(error) => assert_ne!(error.kind, ErrorKind::Input, "{error:?}"),
        }
    });
}

/// Runs a script to its end or its timeout, and saves the session. Gives the last error too.
fn session(text: String) -> (Result<()>, Result<String>) {
    let mut interpreter = Interpreter::new(console(), context(50), &TABLE);
    let source = interpreter.console.sources.add("fuzz", text, 0).unwrap();
    let mut last = Ok(());
    let outcome = interpreter.run(&source, |console, error| {
        console.report(&error);
        last = Err(error);
        Ok(())
    });
    let context = context(50);
    interpreter.context = context.clone();
    (
        outcome.and(last),
        guarded(&Sandbox, &context, || saved::script(&interpreter)),
    )
}

/// Runs a script. Its session, saved and restored, must be saved as the same text.
pub fn interpreter(input: &[u8]) {
    on_deep_stack(|| {
        let (_, Ok(script)) = session(decode(input.to_vec())) else {
            return;
        };
        match session(decode(script.clone().into_bytes())) {
            (Err(error), _) => assert_ne!(error.kind, ErrorKind::Input, "{error:?}\n{script}"),
            (Ok(()), Ok(again)) => assert_eq!(again, script),
            (Ok(()), Err(_)) => {}
        }
    });
}
