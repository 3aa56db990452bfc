//! The ways in which a computation can fail.

/// The result of a computation that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// The largest exponent of a variable.
pub const MAX_EXPONENT: u32 = i32::MAX as u32;

/// Why a computation gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The context was cancelled.
    #[error("interrupted")]
    Interrupted,
    /// The context's deadline passed.
    #[error("the time limit was reached")]
    TimedOut,
    /// The input or the result is larger than the library handles.
    #[error("{0}")]
    Limit(String),
    /// An exponent grew beyond [`crate::poly::MAX_EXPONENT`].
    #[error("an exponent exceeds {MAX_EXPONENT}")]
    ExponentOverflow,
    /// A divisor is zero in the field.
    #[error("division by zero")]
    DivisionByZero,
    /// The algorithm needs finitely many solutions.
    #[error("the ideal has dimension {dimension}, and dimension 0 is needed")]
    NotZeroDimensional {
        /// The dimension that the ideal has.
        dimension: usize,
    },
    /// An argument makes no sense; the text says why.
    #[error("{0}")]
    Invalid(String),
    /// The arguments belong to different rings or free modules; the text says how they differ.
    #[error("{0}")]
    RingMismatch(String),
    /// An image store failed; the text says how.
    #[error("{0}")]
    Storage(String),
    /// An attempt used up its allowance of work. The library handles this itself.
    #[doc(hidden)]
    #[error("the allowance of work was used up")]
    OverBudget,
    /// A computation modulo a prime does not reflect that over Q. The library handles this itself.
    #[doc(hidden)]
    #[error("no lucky prime was found; try another seed")]
    UnluckyPrime,
}

impl Error {
    /// Whether the failure is a limit of size or time rather than a fault in the input.
    pub fn is_limit(&self) -> bool {
        matches!(
            self,
            Error::TimedOut | Error::Limit(_) | Error::ExponentOverflow
        )
    }

    /// Whether the failure ends all work, so that no algorithm may recover from it.
    pub(crate) fn is_stop(&self) -> bool {
        self.is_limit() || *self == Error::Interrupted
    }
}
