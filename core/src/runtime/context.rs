//! What a long computation carries: cancellation, the seed, progress, and how certain it is.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use rand::SeedableRng;

use crate::{Error, Result};

/// The generator behind every random choice. Its stream is the same on all platforms.
pub(crate) type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// How far a result can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// Computed exactly, or verified exactly.
    Proved,
    /// Relies on random choices, and was confirmed by further ones.
    Probable,
}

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

type ProgressListener = dyn Fn(Progress) + Send + Sync;
type Watch = dyn Fn() -> Result<()> + Send + Sync;

/// The settings and signals that accompany a computation. Clones share their signals.
#[derive(Clone, Default)]
pub struct Context {
    canceller: Canceller,
    deadline: Option<Instant>,
    watch: Option<Arc<Watch>>,
    seed: u64,
    certify: bool,
    listener: Option<Arc<ProgressListener>>,
    /// Settings whose types belong to higher layers, at most one of each type.
    attachments: Vec<Arc<dyn Any + Send + Sync>>,
    relied_on_chance: Arc<AtomicBool>,
    /// The `relied_on_chance` of the one answer that this computation is a step of.
    whole_answer: Option<Arc<AtomicBool>>,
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

    /// A context that stops when this one does, and has none of its other settings.
    pub(crate) fn signals(&self) -> Self {
        Self {
            canceller: self.canceller(),
            deadline: self.deadline,
            watch: self.watch.clone(),
            ..Self::new()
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

    /// Fails if the computation should stop. It reads the clock only if there is a deadline.
    pub fn check(&self) -> Result<()> {
        if self.canceller.0.load(Relaxed) {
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

    /// The least certainty of anything computed since the last call.
    pub fn take_certainty(&self) -> Certainty {
        if self.relied_on_chance.swap(false, Relaxed) {
            Certainty::Probable
        } else {
            Certainty::Proved
        }
    }

    /// Records that the running computation uses a result of this certainty.
    pub(crate) fn rely_on(&self, certainty: Certainty) {
        if certainty == Certainty::Probable {
            self.relied_on_chance.store(true, Relaxed);
        }
    }

    /// Runs `work` and tells how certain it was, without recording that here: the caller may
    /// yet prove the result, or else passes the certainty on with [`Self::rely_on`].
    pub(crate) fn weigh<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<(T, Certainty)> {
        let inner = Self {
            relied_on_chance: Arc::default(),
            ..self.clone()
        };
        let value = work(&inner)?;
        Ok((value, inner.take_certainty()))
    }

    /// For steps whose results are only as certain as all of them together.
    pub(crate) fn for_one_answer(&self) -> Self {
        let mut context = self.clone();
        (context.whole_answer).get_or_insert_with(|| self.relied_on_chance.clone());
        context
    }

    /// Whether an earlier step under [`Self::for_one_answer`] relied on chance.
    pub(crate) fn is_already_probable(&self) -> bool {
        self.whole_answer
            .as_ref()
            .is_some_and(|flag| flag.load(Relaxed))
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
        let outcome = work(&Self {
            budget: Some(budget.clone()),
            ..self.clone()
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

    /// A generator determined by the seed and `input`, so that no fixed input can be unlucky
    /// by design.
    pub(crate) fn random(&self, input: &impl Hash) -> Random {
        let mut hasher = rustc_hash::FxHasher::default();
        (self.seed, input).hash(&mut hasher);
        Random::seed_from_u64(hasher.finish())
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
}
