//! The sizes beyond which input is refused. docs/limits.md lists them for users.

/// A fuzzer gets small limits, so that it reaches them quickly.
const fn scaled(limit: usize, for_fuzzing: usize) -> usize {
    if cfg!(fuzzing) { for_fuzzing } else { limit }
}

/// Levels of brackets and operators in an expression, of blocks, and of lists in lists.
pub(crate) const NESTING: usize = 2_000;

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

/// The interpreter's stack. Only the part in use takes memory.
pub(crate) const STACK_BYTES: usize = 256 << 20;

/// The stack that must be free at a procedure call: enough for `NESTING` levels and the core.
pub(crate) const STACK_RESERVE: usize = 32 << 20;
