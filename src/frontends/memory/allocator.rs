//! The system's allocator with a count. Each thread sums its changes privately and reports them in
//! batches, so an allocation costs one addition and threads share no cache line.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

const BATCH_BYTES: usize = 1 << 18;

/// What the system's allocator adds to a block, roughly.
const OVERHEAD_BYTES: isize = 16;

static REPORTED: AtomicIsize = AtomicIsize::new(0);

thread_local! {
    // Without a destructor or a lazy start, this neither allocates nor is ever out of reach.
    static UNREPORTED: Cell<isize> = const { Cell::new(0) };
}

pub(super) fn in_use() -> usize {
    REPORTED.load(Relaxed).max(0) as usize
}

/// Whether the program has installed the allocator.
pub(crate) fn is_counting() -> bool {
    let before = (UNREPORTED.get(), REPORTED.load(Relaxed));
    let _probe = std::hint::black_box(Box::new(0u8));
    before != (UNREPORTED.get(), REPORTED.load(Relaxed))
}

#[inline(always)]
fn count(change: isize) {
    let sum = UNREPORTED.get().saturating_add(change);
    UNREPORTED.set(sum);
    if sum.unsigned_abs() >= BATCH_BYTES {
        report();
    }
}

#[cold]
fn report() {
    let change = UNREPORTED.replace(0);
    let total = REPORTED.fetch_add(change, Relaxed).saturating_add(change);
    if change > 0 {
        super::admit(total.max(0) as usize);
    }
}

#[inline(always)]
fn granted(block: *mut u8, bytes: usize) -> *mut u8 {
    if block.is_null() {
        super::exhausted(bytes);
    }
    block
}

/// The allocator that the limit on memory needs. A program that calls [`run`](crate::run) makes it
/// its `#[global_allocator]`.
pub struct CountingAllocator;

// SAFETY: every call goes to `System` with its arguments unchanged, and nothing here unwinds.
unsafe impl GlobalAlloc for CountingAllocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count((layout.size() as isize).saturating_add(OVERHEAD_BYTES));
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count((layout.size() as isize).saturating_add(OVERHEAD_BYTES));
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        count(new_size as isize - layout.size() as isize);
        granted(unsafe { System.realloc(block, layout, new_size) }, new_size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize) - OVERHEAD_BYTES);
        unsafe { System.dealloc(block, layout) }
    }
}
