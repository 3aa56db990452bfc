//! Stopping work that takes no [`Context`], such as one sum of rational functions.
//!
//! Such work cannot return an error, so under [`Context::supervise`] it unwinds to there. No
//! half-finished value reaches the algorithm around it.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::{Context, Error, Result};

thread_local! {
    static SUPERVISOR: RefCell<Option<Context>> = const { RefCell::new(None) };
}

struct Abandoned(Error);

impl Context {
    /// Runs `work` so that on this thread even single operations of a field heed the canceller
    /// and the deadline, and fail if the degree in a parameter outgrows its limit.
    ///
    /// They stop `work` by unwinding. If panics abort, it runs unsupervised.
    pub fn supervise<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        let outer = SUPERVISOR.replace(cfg!(panic = "unwind").then(|| self.signals()));
        let outcome = catch_unwind(AssertUnwindSafe(work));
        SUPERVISOR.set(outer);
        outcome.map_err(|payload| match payload.downcast::<Abandoned>() {
            Ok(abandoned) => abandoned.0,
            Err(panic) => resume_unwind(panic),
        })
    }
}

/// Runs a part of an operation that has no context of its own. Under supervision it does not
/// return from an interruption or a limit.
pub(crate) fn supervised<T>(work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
    SUPERVISOR.with_borrow(|supervisor| {
        let Some(context) = supervisor else {
            return work(&Context::new());
        };
        match work(context) {
            Err(error) if error.is_limit() || error == Error::Interrupted => {
                resume_unwind(Box::new(Abandoned(error)))
            }
            outcome => outcome,
        }
    })
}

/// Unwinds if the supervisor, if there is one, wants the work to stop.
pub(crate) fn heed_supervisor() {
    if SUPERVISOR.with_borrow(Option::is_some) {
        let _ = supervised(Context::check);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::{AnyField, Field};

    #[test]
    fn arithmetic_with_parameters_fails_instead_of_going_on() {
        let field = AnyField::rationals().with_parameters(vec!["a".into()]);
        let (field, context) = (field.unwrap(), Context::new());
        let a = &field.parameters()[0];
        let high = field.pow(a, 1 << 30);
        let square = |x| context.supervise(|| field.mul(x, x));
        assert_eq!(square(a), Ok(field.pow(a, 2)));
        assert_eq!(square(&high), Err(Error::ExponentOverflow));
        context.canceller().cancel();
        assert_eq!(square(a), Err(Error::Interrupted));
        assert_eq!(field.mul(a, a), field.pow(a, 2));
    }
}
