//! The limit on memory. The allocator counts what is in use. Beyond the limit it cancels the
//! running computation, which frees its memory and leaves the session as it was. Only far beyond
//! it, or if the system has no more to give, does the process end.

mod allocator;
mod machine;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use polysol_core::Canceller;

use super::ending;
use crate::base::host::Shortage;
use crate::base::memory_size::Size;
pub use allocator::CountingAllocator;
pub(crate) use allocator::is_counting;

static CANCELLER: OnceLock<Canceller> = OnceLock::new();
static LIMIT: AtomicUsize = AtomicUsize::new(usize::MAX);
/// Where computations are cancelled: at the limit, or higher while the objects alone exceed it.
static CANCEL_AT: AtomicUsize = AtomicUsize::new(usize::MAX);
static EXIT_AT: AtomicUsize = AtomicUsize::new(usize::MAX);
static HAS_CANCELLED: AtomicBool = AtomicBool::new(false);

/// Limits memory to `chosen` or to a share of the machine's, and to a share of the address space.
pub(crate) fn limit(chosen: Option<usize>, canceller: Canceller) {
    let physical = machine::physical_memory().unwrap_or(usize::MAX);
    // The rest of the address space is for stacks, and for a last vector that doubles.
    let addressable = machine::address_space().map_or(usize::MAX, |bytes| bytes / 2);
    let limit = chosen.unwrap_or(physical / 5 * 4).min(addressable);
    CANCELLER.get_or_init(|| canceller);
    LIMIT.store(limit, Relaxed);
    CANCEL_AT.store(limit, Relaxed);
    EXIT_AT.store(physical.max(limit).saturating_mul(2), Relaxed);
}

/// For a run that has no session to keep: it ends soon after the limit, even in a step that
/// cannot be cancelled.
pub(crate) fn enforce_strictly() {
    let limit = LIMIT.load(Relaxed);
    EXIT_AT.store(limit.saturating_add(limit / 4 + (16 << 20)), Relaxed);
}

/// The allocator calls this before the memory in use grows to `total`.
fn admit(total: usize) {
    if total > EXIT_AT.load(Relaxed) {
        let limit = LIMIT.load(Relaxed);
        exit(format_args!("{}", Shortage { limit, lasts: true }));
    }
    cancel_beyond_limit(total);
}

/// A computation calls this before it asks for many bytes at once, and does not if that cancels it.
pub(crate) fn expect(bytes: usize) {
    cancel_beyond_limit(allocator::in_use().saturating_add(bytes));
}

fn cancel_beyond_limit(total: usize) {
    if total > CANCEL_AT.load(Relaxed)
        && let Some(canceller) = CANCELLER.get()
    {
        HAS_CANCELLED.store(true, Relaxed);
        canceller.cancel();
    }
}

/// The allocator calls this if the system refuses it `bytes`.
fn exhausted(bytes: usize) -> ! {
    exit(format_args!(
        "out of memory: the system has no further {}",
        Size(bytes)
    ))
}

fn exit(message: std::fmt::Arguments) -> ! {
    EXIT_AT.store(usize::MAX, Relaxed);
    ending::abandon(3, message)
}

/// Tells whether the limit has cancelled the work that just ended, and lets further work run.
pub(crate) fn settle() -> Option<Shortage> {
    let (used, limit) = (allocator::in_use(), LIMIT.load(Relaxed));
    if used <= limit {
        CANCEL_AT.store(limit, Relaxed);
    }
    if !HAS_CANCELLED.swap(false, Relaxed) {
        return None;
    }
    if used > limit {
        // There must be room to look at the objects, and to save or kill them.
        CANCEL_AT.store(used.saturating_add(used / 2), Relaxed);
    }
    CANCELLER.get()?.reset();
    Some(Shortage {
        limit,
        lasts: used > limit,
    })
}
