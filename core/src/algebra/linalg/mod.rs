//! Linear algebra over a field.

mod kernel;
mod span;

pub(crate) use kernel::left_kernel;
pub(crate) use span::Span;
