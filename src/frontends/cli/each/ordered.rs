//! Work on many items at once, whose results come in order.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;

use crate::base::error::{Error, Result};
use crate::base::limits;

/// Hands a worker its next item, and takes back the result.
pub(super) struct Queue<'a, T> {
    next: &'a AtomicUsize,
    end: usize,
    results: mpsc::Sender<(usize, T)>,
}

impl<T> Queue<'_, T> {
    /// Works on items until none is left or wanted.
    pub fn drain(&self, mut work: impl FnMut(usize) -> T) {
        loop {
            let item = self.next.fetch_add(1, Relaxed);
            if item >= self.end || self.results.send((item, work(item))).is_err() {
                return;
            }
        }
    }
}

/// Shares `threads` among workers on `items`. Each worker has a pool of its own, so that no item
/// is begun on the stack of another. `take` gets the results in order, until it fails.
pub(super) fn in_order<T: Send>(
    items: Range<usize>,
    threads: usize,
    worker: impl Fn(Queue<T>) -> Result<()> + Sync,
    mut take: impl FnMut(usize, T) -> Result<()>,
) -> Result<()> {
    let (next, workers) = (AtomicUsize::new(items.start), threads.min(items.len()));
    let cannot_start =
        |cause: String| Error::limit(format!("cannot start {threads} threads: {cause}"));
    std::thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        let mut handles = Vec::new();
        for _ in 0..workers {
            let queue = Queue {
                next: &next,
                end: items.end,
                results: sender.clone(),
            };
            let work = || {
                let pool = rayon::ThreadPoolBuilder::new().num_threads(threads / workers);
                let pool = pool.use_current_thread().build();
                pool.map_err(|error| cannot_start(error.to_string()))?
                    .install(|| worker(queue))
            };
            let thread = std::thread::Builder::new().stack_size(limits::WORKER_STACK_BYTES);
            handles.push(
                thread
                    .spawn_scoped(scope, work)
                    .map_err(|error| cannot_start(error.to_string()))?,
            );
        }
        drop(sender);
        let (mut early, mut due) = (BTreeMap::new(), items.start);
        for (item, result) in results {
            early.insert(item, result);
            while let Some(result) = early.remove(&due) {
                take(due, result)?;
                due += 1;
            }
        }
        let mut outcomes = handles.into_iter().map(|handle| handle.join());
        outcomes.try_for_each(|outcome| {
            outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_although_the_first_ends_last() {
        let (done, mut taken) = (AtomicUsize::new(0), Vec::new());
        let work = |item: usize| {
            while item == 3 && done.load(Relaxed) < 6 {
                std::thread::yield_now();
            }
            done.fetch_add(1, Relaxed);
            item * item
        };
        let worker = |queue: Queue<usize>| {
            queue.drain(work);
            Ok(())
        };
        let take = |item, square| {
            taken.push((item, square));
            Ok(())
        };
        in_order(3..10, 3, worker, take).unwrap();
        assert_eq!(
            taken,
            Vec::from_iter((3..10).map(|item| (item, item * item)))
        );
    }
}
