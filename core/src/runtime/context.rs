//! What a long computation carries: cancellation, the seed, progress, and how certain it is.

use std::any::Any;
use std::hash::Hash;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU8, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use super::certainty::{Certainty, Doubts};
pub(crate) use super::seed::Random;
use crate::{Error, Result};

/// Where a computation stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Progress {
    /// F4 is reducing a matrix.
    Matrix {
        degree: u64,
        rows: usize,
        columns: usize,
    },
    /// A multi-modular computation has this many images.
    Primes { done: usize },
    /// This many roots have reached their accuracy.
    Roots { done: usize, total: usize },
}

/// Stops the computations of a [`Context`] from another thread or a signal handler.
#[derive(Clone, Debug, Default)]
pub struct Canceller(Arc<AtomicBool>);

impl Canceller {
    /// Makes running and later computations fail with [`Error::Interrupted`].
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Lets computations run again.
    pub fn reset(&self) {
        self.0.store(false, Relaxed);
    }
}

type MemoryListener = dyn Fn(usize) + Send + Sync;
type ProgressListener = dyn Fn(Progress) + Send + Sync;
type Watch = dyn Fn() -> Result<()> + Send + Sync;

/// Unlucky choices are so rare that this many wrong results in a row mean a fault.
const MOST_RESTARTS: u32 = 8;

/// The settings and signals that accompany a computation. Clones share their signals.
#[derive(Clone, Default)]
pub struct Context {
    canceller: Canceller,
    deadline: Option<Instant>,
    watch: Option<Arc<Watch>>,
    seed: u64,
    /// How many times the work has been begun again, after a result failed an exact check.
    restarts: u32,
    certify: bool,
    listener: Option<Arc<ProgressListener>>,
    /// Settings whose types belong to higher layers, at most one of each type.
    attachments: Vec<Arc<dyn Any + Send + Sync>>,
    /// The bits of the [`Doubts`] of all that was computed.
    doubts: Arc<AtomicU8>,
    /// The `doubts` of the one answer that this computation is a step of.
    whole_answer: Option<Arc<AtomicU8>>,
    memory_listener: Option<Arc<MemoryListener>>,
    budget: Option<Arc<AtomicU64>>,
}

impl Context {
    /// A context with no deadline and seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Varies the random choices, which otherwise depend on the input alone.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Asks for every result to be proved, whatever the cost.
    #[must_use]
    pub fn with_certify(self, certify: bool) -> Self {
        Self { certify, ..self }
    }

    /// Makes computations fail with [`Error::TimedOut`] after this instant.
    #[must_use]
    pub fn with_deadline(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }

    /// Calls `listener`, possibly from several threads, as computations advance.
    #[must_use]
    pub fn with_progress(self, listener: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self {
            listener: Some(Arc::new(listener)),
            ..self
        }
    }

    /// Has [`Self::check`] ask `watch` too, so that a host can stop computations by its own clock
    /// or count of memory. It is called often and from several threads, so it must be cheap.
    ///
    /// It should fail with [`Error::Interrupted`], [`Error::TimedOut`] or [`Error::Limit`]. Any
    /// other error becomes a limit, since algorithms recover from some.
    #[must_use]
    pub fn with_watch(self, watch: impl Fn() -> Result<()> + Send + Sync + 'static) -> Self {
        Self {
            watch: Some(Arc::new(watch)),
            ..self
        }
    }

    /// Heeds `canceller` instead of the one that it shares with its clones.
    #[must_use]
    pub fn with_canceller(self, canceller: Canceller) -> Self {
        Self { canceller, ..self }
    }

    /// Calls `listener` with the number of bytes before a large allocation. If it then cancels
    /// the context, the allocation is not made.
    #[must_use]
    pub fn with_memory_listener(self, listener: impl Fn(usize) + Send + Sync + 'static) -> Self {
        Self {
            memory_listener: Some(Arc::new(listener)),
            ..self
        }
    }

    /// A context that stops when this one does, and has none of its other settings.
    pub(crate) fn signals(&self) -> Self {
        Self {
            canceller: self.canceller(),
            deadline: self.deadline,
            watch: self.watch.clone(),
            memory_listener: self.memory_listener.clone(),
            ..Self::new()
        }
    }

    /// Its [signals](Self::signals), and its wish for proofs and record of doubts.
    pub(crate) fn for_small_steps(&self) -> Self {
        Self {
            certify: self.certify,
            doubts: self.doubts.clone(),
            ..self.signals()
        }
    }

    /// Carries `setting` in place of any other of its type.
    pub(crate) fn with_attachment<T: Any + Send + Sync>(mut self, setting: T) -> Self {
        self.attachments.retain(|other| !other.is::<T>());
        self.attachments.push(Arc::new(setting));
        self
    }

    #[inline]
    pub(crate) fn attachment<T: Any>(&self) -> Option<&T> {
        (self.attachments.iter()).find_map(|setting| setting.downcast_ref())
    }

    /// A handle that interrupts this context and its clones.
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// Whether every result must be proved.
    pub fn certify(&self) -> bool {
        self.certify
    }

    #[inline]
    pub(super) fn is_cancelled(&self) -> bool {
        self.canceller.0.load(Relaxed)
    }

    /// Fails if the computation should stop. It reads the clock only if there is a deadline.
    pub fn check(&self) -> Result<()> {
        if self.is_cancelled() {
            return Err(Error::Interrupted);
        }
        if (self.deadline).is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Error::TimedOut);
        }
        match self.watch.as_ref().map_or(Ok(()), |watch| watch()) {
            Err(error) if !error.is_stop() => Err(Error::Limit(error.to_string())),
            verdict => verdict,
        }
    }

    /// Like [`Self::check`], before so many bytes are allocated at once.
    pub(crate) fn reserve(&self, bytes: usize) -> Result<()> {
        if let Some(listener) = &self.memory_listener {
            listener(bytes);
        }
        self.check()
    }

    /// The least certainty of anything computed since the last call of this or of
    /// [`Self::take_doubts`].
    pub fn take_certainty(&self) -> Certainty {
        self.take_doubts().certainty()
    }

    /// Like [`Self::take_certainty`], with the reasons.
    #[inline]
    pub fn take_doubts(&self) -> Doubts {
        // An interpreter asks at every statement, and a load is far cheaper than a swap.
        match self.doubts.load(Relaxed) {
            0 => Doubts::NONE,
            _ => Doubts(self.doubts.swap(0, Relaxed)),
        }
    }

    /// Records that the running computation uses a result with these doubts.
    pub(crate) fn rely_on(&self, doubts: impl Into<Doubts>) {
        self.doubts.fetch_or(doubts.into().0, Relaxed);
    }

    /// Runs `work` and tells how certain it was, without recording that here: the caller may
    /// yet prove the result, or else passes the doubts on with [`Self::rely_on`].
    pub(crate) fn weigh<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<(T, Doubts)> {
        let inner = Self {
            doubts: Arc::default(),
            ..self.clone()
        };
        let value = work(&inner)?;
        Ok((value, inner.take_doubts()))
    }

    /// Runs `work` again with other random choices for as long as it gives `None`, which says
    /// that its result has failed an exact check.
    pub(crate) fn until_unrefuted<T>(
        &self,
        mut work: impl FnMut(&Self) -> Result<Option<T>>,
    ) -> Result<T> {
        for round in 0..MOST_RESTARTS {
            let redrawn = Self {
                // Restarts within restarts get numbers of their own.
                restarts: self.restarts.wrapping_mul(MOST_RESTARTS) + round,
                ..self.clone()
            };
            if let (Some(value), doubts) = redrawn.weigh(&mut work)? {
                self.rely_on(doubts);
                return Ok(value);
            }
        }
        Err(Error::UnluckyPrime)
    }

    /// What `find` gives, begun again until `check` does not refute it. It keeps its doubts only
    /// if the check takes more than `units` of work, to which certification sets no limit.
    pub(crate) fn checked<T>(
        &self,
        units: u64,
        find: impl Fn(&Self) -> Result<T>,
        check: impl Fn(&T, &Self) -> Result<bool>,
    ) -> Result<T> {
        let units = if self.certify { u64::MAX } else { units };
        self.until_unrefuted(|context| {
            let (value, doubts) = context.weigh(&find)?;
            if doubts.is_empty() {
                return Ok(Some(value));
            }
            let verdict = context.attempt(units, |context| check(&value, context))?;
            if verdict.is_none() {
                context.rely_on(doubts);
            }
            Ok(verdict.unwrap_or(true).then_some(value))
        })
    }

    /// For steps whose results are only as certain as all of them together.
    pub(crate) fn for_one_answer(&self) -> Self {
        let mut context = self.clone();
        (context.whole_answer).get_or_insert_with(|| self.doubts.clone());
        context
    }

    /// Whether an earlier step under [`Self::for_one_answer`] relied on chance.
    pub(crate) fn is_already_probable(&self) -> bool {
        (self.whole_answer.as_ref()).is_some_and(|doubts| doubts.load(Relaxed) != 0)
    }

    /// Runs `work`, and gives it up once it has charged more than `units`. Counting work
    /// instead of time keeps the outcome the same on every machine.
    pub(crate) fn attempt<T>(
        &self,
        units: u64,
        work: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        // One unit beyond an enclosing budget is enough to exhaust that.
        let units = (self.work_left()).map_or(units, |left| units.min(left.saturating_add(1)));
        let budget = Arc::new(AtomicU64::new(units));
        let limited = Self {
            budget: Some(budget.clone()),
            ..self.clone()
        };
        // Work that is given up casts no doubt on what is done instead.
        let outcome = limited.weigh(work).map(|(value, doubts)| {
            self.rely_on(doubts);
            value
        });
        self.charge(units - budget.load(Relaxed))?;
        match outcome {
            Err(Error::OverBudget) => Ok(None),
            other => other.map(Some),
        }
    }

    /// What remains of the budget, inside [`Self::attempt`].
    pub(crate) fn work_left(&self) -> Option<u64> {
        self.budget.as_ref().map(|budget| budget.load(Relaxed))
    }

    /// Like [`Self::check`], and counts `units` of work, each some tens of nanoseconds.
    pub(crate) fn charge(&self, units: u64) -> Result<()> {
        if let Some(budget) = &self.budget {
            let left =
                budget.fetch_update(Relaxed, Relaxed, |left| Some(left.saturating_sub(units)));
            if left.is_ok_and(|left| units > left) {
                return Err(Error::OverBudget);
            }
        }
        self.check()
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(listener) = &self.listener {
            listener(progress);
        }
    }

    /// The seed of all random choices.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// A generator determined by the seed and `input`. Where a wrong result could pass, `input`
    /// is all that the result depends on, so that no input can be unlucky by design.
    pub(crate) fn random(&self, input: &impl Hash) -> Random {
        super::seed::generator(&(self.seed, self.restarts, input))
    }

    /// A generator for linear forms. Each is checked before it is used, so an input that is made to
    /// fit them only costs more trials.
    pub(crate) fn random_forms(&self, input: &impl Hash) -> Random {
        super::seed::lasting_generator(&(self.seed, input))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cancelling_reaches_clones_until_reset() {
        let context = Context::new();
        let clone = context.clone().with_seed(3);
        context.canceller().cancel();
        assert_eq!(clone.check(), Err(Error::Interrupted));
        context.canceller().reset();
        assert_eq!(clone.check(), Ok(()));
    }

    #[test]
    fn a_watch_stops_checks_and_supervised_work() {
        let failing = |error: Error| Context::new().with_watch(move || Err(error.clone()));
        assert_eq!(Context::new().with_watch(|| Ok(())).check(), Ok(()));
        assert_eq!(failing(Error::TimedOut).charge(1), Err(Error::TimedOut));
        let endless = || std::iter::repeat_with(crate::heed).count();
        assert_eq!(
            failing(Error::DivisionByZero).supervise(endless),
            Err(Error::Limit("division by zero".into()))
        );
    }

    #[test]
    fn an_attempt_stops_at_its_budget() {
        let context = Context::new();
        assert_eq!(context.attempt(10, |c| c.charge(10)), Ok(Some(())));
        assert_eq!(context.attempt(10, |c| c.charge(11)), Ok(None));
    }

    #[test]
    fn a_check_proves_a_result_or_has_it_found_again() {
        use rand::Rng;
        let draw = |context: &Context| {
            context.rely_on(crate::Doubt::Lifted);
            Ok(context.random(&"input").random::<u64>())
        };
        let wrong = draw(&Context::new()).unwrap();
        let check = |found: &u64, context: &Context| context.charge(10).map(|()| *found != wrong);
        for (units, certify, is_proved) in [(10, false, true), (9, true, true), (9, false, false)] {
            let context = Context::new().with_certify(certify);
            let found = context.checked(units, draw, check).unwrap();
            assert_eq!(found != wrong, is_proved);
            assert_eq!(context.take_doubts().is_empty(), is_proved);
        }
    }

    #[test]
    fn work_that_is_given_up_or_refuted_leaves_no_doubt() {
        let context = Context::new();
        let costly = |context: &Context| {
            context.rely_on(crate::Doubt::Lifted);
            context.charge(11)
        };
        assert_eq!(context.attempt(10, costly), Ok(None));
        let first = context.random(&"input");
        let second = context.until_unrefuted(|context| match context.random(&"input") {
            same if same == first => costly(context).map(|()| None),
            other => Ok(Some(other)),
        });
        assert!(second.is_ok());
        assert_eq!(context.take_doubts(), Doubts::NONE);
        assert_eq!(context.attempt(11, costly), Ok(Some(())));
        assert_eq!(context.take_certainty(), Certainty::Probable);
    }
}
