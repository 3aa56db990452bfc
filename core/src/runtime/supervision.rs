//! Stopping work that takes no [`Context`], such as one sum of rational functions.
//!
//! Such work cannot return an error, so under [`Context::supervise`] it unwinds to there. No
//! half-finished value reaches the algorithm around it.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use crate::{Context, Error, Result};

thread_local! {
    static SUPERVISOR: RefCell<Option<Rc<Context>>> = const { RefCell::new(None) };
    /// What has been announced since the last look at the clock.
    static ANNOUNCED_BYTES: Cell<usize> = const { Cell::new(0) };
}

/// So much is allocated between two looks at the clock. It takes well under a millisecond.
const BYTES_PER_LOOK: usize = 1 << 18;

/// A round of a loop counts as much as an allocation of this size.
const BYTES_PER_ROUND: usize = 1 << 10;

struct Abandoned(Error);

impl Context {
    /// Runs `work` so that on this thread even single operations of a field heed
    /// [`Self::check`], and fail if the degree in a parameter outgrows its limit.
    ///
    /// They stop `work` by unwinding. If panics abort, it runs unsupervised.
    pub fn supervise<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        let outer =
            SUPERVISOR.replace(cfg!(panic = "unwind").then(|| Rc::new(self.for_small_steps())));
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
pub fn supervised<T>(work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
    let Some(context) = SUPERVISOR.with_borrow(Option::clone) else {
        return work(&Context::new());
    };
    match work(&context) {
        Err(error) if error.is_stop() => resume_unwind(Box::new(Abandoned(error))),
        outcome => outcome,
    }
}

/// Unwinds if the supervisor, if there is one, wants the work to stop.
pub(crate) fn heed_supervisor() {
    if SUPERVISOR.with_borrow(Option::is_some) {
        let _ = supervised(Context::check);
    }
}

/// For each round of a long loop of short steps: under [`Context::supervise`], it now and then
/// looks whether the work should stop, and if so unwinds to there.
#[inline]
pub fn heed() {
    reserve(BYTES_PER_ROUND);
}

/// Like [`heed`], before so many bytes are allocated. A large allocation is first put to the
/// listener of [`Context::with_memory_listener`].
#[inline]
pub fn reserve(bytes: usize) {
    #[cold]
    fn look(bytes: usize) {
        ANNOUNCED_BYTES.set(0);
        if SUPERVISOR.with_borrow(Option::is_some) {
            let _ = supervised(|context| context.reserve(bytes));
        }
    }
    let announced = ANNOUNCED_BYTES.get().saturating_add(bytes);
    ANNOUNCED_BYTES.set(announced);
    // Long coefficients take far more than is announced, so a cancellation is looked for always.
    let is_cancelled = |supervisor: &Option<Rc<Context>>| {
        (supervisor.as_ref()).is_some_and(|context| context.is_cancelled())
    };
    if announced >= BYTES_PER_LOOK || SUPERVISOR.with_borrow(is_cancelled) {
        look(bytes);
    }
}

/// [`reserve`] for so many values of a type.
#[inline]
pub(crate) fn reserve_for<T>(count: usize) {
    reserve(count.saturating_mul(size_of::<T>()));
}

/// A stable sort, which a supervisor can stop if it is long.
#[inline]
pub(crate) fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    const LONG: usize = 1 << 16;
    let is_long = items.len() >= LONG;
    items.sort_by(|a, b| {
        if is_long {
            heed();
        }
        compare(a, b)
    });
}

/// `count` copies of a value, where the count comes from the input and may be huge.
#[inline]
pub(crate) fn filled<T: Clone>(value: T, count: usize) -> Vec<T> {
    reserve_for::<T>(count);
    vec![value; count]
}

/// Runs one long operation that has no place to look at the clock. Under supervision it gets a
/// thread, which after an interruption is left to finish by itself.
#[cfg(feature = "threads")]
pub(crate) fn abandonable<T: Send + 'static>(work: impl Fn() -> T + Send + Sync + 'static) -> T {
    use std::sync::{Arc, mpsc};
    use std::time::Duration;

    const PATIENCE: Duration = Duration::from_millis(20);
    if SUPERVISOR.with_borrow(Option::is_none) {
        return work();
    }
    heed_supervisor();
    let (work, (sender, outcome)) = (Arc::new(work), mpsc::channel());
    let shared = work.clone();
    let run = move || drop(sender.send(catch_unwind(AssertUnwindSafe(&*shared))));
    if std::thread::Builder::new().spawn(run).is_err() {
        return work();
    }
    loop {
        match outcome.recv_timeout(PATIENCE) {
            Ok(result) => return result.unwrap_or_else(|panic| resume_unwind(panic)),
            Err(mpsc::RecvTimeoutError::Timeout) => heed_supervisor(),
            Err(mpsc::RecvTimeoutError::Disconnected) => return work(),
        }
    }
}

/// Without threads, the operation can only be refused before it starts.
#[cfg(not(feature = "threads"))]
pub(crate) fn abandonable<T>(work: impl Fn() -> T) -> T {
    heed_supervisor();
    work()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::field::{AnyField, Field};

    #[test]
    #[cfg(feature = "threads")]
    fn an_operation_that_never_looks_up_is_left_behind() {
        use std::sync::{Arc, Barrier};
        let context = Context::new();
        assert_eq!(context.supervise(|| abandonable(|| 6 * 7)), Ok(42));
        let (canceller, release) = (context.canceller(), Arc::new(Barrier::new(2)));
        let released = release.clone();
        let blocked = move || {
            canceller.cancel();
            released.wait();
        };
        assert_eq!(
            context.supervise(|| abandonable(blocked)),
            Err(Error::Interrupted)
        );
        release.wait();
    }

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
