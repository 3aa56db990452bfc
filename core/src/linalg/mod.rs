//! Linear algebra over a field.

mod span;

pub(crate) use span::Span;
