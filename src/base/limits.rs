//! The sizes beyond which input is refused. docs/limits.md lists them for users.

use std::cell::Cell;

/// A fuzzer gets small limits, so that it reaches them quickly.
const fn scaled(limit: usize, for_fuzzing: usize) -> usize {
    if cfg!(fuzzing) { for_fuzzing } else { limit }
}

/// Levels of brackets and operators in an expression, of blocks, and of lists in lists.
const NESTING: usize = 2_000;

/// Procedure calls and included files that are in progress at once.
pub(crate) const RECURSION: usize = scaled(20_000, 100);

/// Entries of a list, ideal, intvec or range.
pub(crate) const LENGTH: usize = scaled(10_000_000, 2_000);

/// Bytes of a string.
pub(crate) const STRING_BYTES: usize = scaled(1 << 30, 1 << 16);

/// Bits of an integer that comes from a product or a power.
pub(crate) const INTEGER_BITS: u64 = scaled(1 << 26, 1 << 14) as u64;

/// Variables of a ring.
pub(crate) const VARIABLES: usize = scaled(32_767, 100);

/// The `n` of a decimal such as `1.5e-n`.
pub(crate) const DECIMAL_EXPONENT: u32 = scaled(100_000, 1_000) as u32;

/// The stack that allows all of `RECURSION` and `NESTING`. Only the part in use takes memory.
pub(crate) const STACK_BYTES: usize = 256 << 20;

/// The stack of a thread that needs all of `NESTING`, and calls no procedure.
pub(crate) const WORKER_STACK_BYTES: usize = 2 * NESTING * BYTES_PER_LEVEL;

/// The most that a level of nesting takes of the stack, in an unoptimised build too.
const BYTES_PER_LEVEL: usize = 16 << 10;

thread_local! {
    /// The stack of the session that runs on this thread. Trees and lists are built far from it.
    static STACK: Cell<usize> = const { Cell::new(STACK_BYTES) };
}

/// Fits the limits of this thread to a stack of `bytes`. Returns the size that held before.
pub(crate) fn fit_to_stack(bytes: usize) -> usize {
    STACK.replace(bytes)
}

/// The levels of `NESTING` that fit in three quarters of the stack.
pub(crate) fn nesting() -> usize {
    (STACK.get() / 4 * 3 / BYTES_PER_LEVEL).min(NESTING)
}

/// What calls in progress may take of the stack. The rest is for the deepest nesting and the core.
pub(crate) fn stack_for_calls() -> usize {
    STACK.get() - nesting() * BYTES_PER_LEVEL
}
