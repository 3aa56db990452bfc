//! Who computes the images of a multi-modular computation, and where they are kept.
//!
//! An image is the list of residues of the wanted rational numbers modulo one prime. Images are
//! independent, so any thread or process may compute them, and any that survive a crash can be
//! used again. The result does not depend on which primes were used.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Primes;
use crate::arith::Modulus;
use crate::runtime::parallel;
use crate::{Context, Result};

/// Computes the image modulo a prime; `None` if the prime is unlucky.
pub type ImageFunction<'a> = dyn Fn(u32) -> Result<Option<Vec<u32>>> + Sync + 'a;

/// Keeps images beyond the life of a process. A key names one list of numbers.
pub trait ImageStore: Send + Sync {
    /// The intact images under this key, which have `length` residues, with their primes.
    fn load(&self, key: &[u8; 32], length: usize) -> Result<Vec<(u32, Vec<u32>)>>;

    /// Adds an image under a key that has been loaded.
    fn save(&self, key: &[u8; 32], prime: u32, image: &[u32]) -> Result<()>;
}

/// Gets the images of campaigns computed.
pub trait Executor: Send + Sync {
    /// Announces a campaign. Until it is over, images may be delivered to it at any time.
    fn begin(&self, _campaign: &Arc<Campaign>) {}

    /// Returns once the campaign has `count` waiting images.
    fn advance(&self, campaign: &Campaign, count: usize, compute: &ImageFunction) -> Result<()>;
}

/// The default executor: every thread of the current rayon pool takes primes as it is free.
#[derive(Clone, Copy, Debug)]
pub struct Threads;

impl Executor for Threads {
    fn advance(&self, campaign: &Campaign, count: usize, compute: &ImageFunction) -> Result<()> {
        let running = AtomicUsize::new(0);
        parallel::on_each_thread(|| {
            while running.fetch_add(1, Relaxed) + campaign.waiting() < count {
                let prime = campaign.next_prime();
                campaign.deliver(prime, compute(prime)?);
                running.fetch_sub(1, Relaxed);
            }
            running.fetch_sub(1, Relaxed);
            Ok(())
        })
    }
}

impl Context {
    /// Keeps the images of multi-modular computations in `store`, and uses those that are there.
    #[must_use]
    pub fn with_store(self, store: Arc<dyn ImageStore>) -> Self {
        self.with_attachment(store)
    }

    /// Has `executor` compute the images of multi-modular computations, instead of [`Threads`].
    #[must_use]
    pub fn with_executor(self, executor: Arc<dyn Executor>) -> Self {
        self.with_attachment(executor)
    }

    pub(super) fn image_store(&self) -> Option<&dyn ImageStore> {
        self.attachment::<Arc<dyn ImageStore>>().map(Arc::as_ref)
    }

    /// Work on a budget stays in this process, where it can be counted.
    pub(super) fn executor(&self) -> &dyn Executor {
        match self.attachment::<Arc<dyn Executor>>() {
            Some(executor) if self.work_left().is_none() => executor.as_ref(),
            _ => &Threads,
        }
    }
}

type Deliveries = Vec<(u32, Option<Vec<u32>>)>;

/// One multi-modular computation's demand for images.
pub struct Campaign {
    assignment: Option<Vec<u8>>,
    primes: Mutex<Primes>,
    inbox: Mutex<Deliveries>,
    is_over: AtomicBool,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Campaign {
    pub(crate) fn new(assignment: Option<Vec<u8>>, primes: Primes) -> Self {
        Self {
            assignment,
            primes: Mutex::new(primes),
            inbox: Mutex::default(),
            is_over: AtomicBool::new(false),
        }
    }

    /// What `serve` (of the feature `workers`) needs in another process of the same build; `None` if only this
    /// process can compute the images.
    pub fn assignment(&self) -> Option<&[u8]> {
        self.assignment.as_deref()
    }

    /// A prime that has not been handed out before. It need never be answered.
    pub fn next_prime(&self) -> u32 {
        lock(&self.primes).draw().prime()
    }

    /// Hands in the image modulo a prime, or `None` if the prime is unlucky.
    pub fn deliver(&self, prime: u32, image: Option<Vec<u32>>) {
        lock(&self.inbox).push((prime, image));
    }

    /// Whether no more images are wanted.
    pub fn is_over(&self) -> bool {
        self.is_over.load(Relaxed)
    }

    /// Keeps a prime whose image is known from being handed out.
    pub(crate) fn skip(&self, modulus: Modulus) {
        lock(&self.primes).skip_prime(modulus);
    }

    fn waiting(&self) -> usize {
        lock(&self.inbox).len()
    }

    pub(crate) fn take(&self) -> Deliveries {
        std::mem::take(&mut lock(&self.inbox))
    }

    pub(crate) fn end(&self) {
        self.is_over.store(true, Relaxed);
    }
}
