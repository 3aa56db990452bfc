//! Work that is shared among the threads of the current rayon pool. Without the feature `threads`
//! it runs in order on the calling thread, to the same results.

pub(crate) use implementation::{join, on_each_thread, thread_count, try_map};

#[cfg(feature = "threads")]
mod implementation {
    use rayon::prelude::*;
    pub(crate) use rayon::{current_num_threads as thread_count, join};

    use crate::Result;

    /// The image of each item, in order. A task takes at least `grain` items.
    pub(crate) fn try_map<T: Send, U: Send>(
        items: impl IntoIterator<Item = T>,
        grain: usize,
        image: impl Fn(T) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        let items = Vec::from_iter(items).into_par_iter();
        items.with_min_len(grain).map(image).collect()
    }

    /// Runs `work` once for each thread.
    pub(crate) fn on_each_thread(work: impl Fn() -> Result<()> + Send + Sync) -> Result<()> {
        let tasks = (0..thread_count()).into_par_iter().with_max_len(1);
        tasks.try_for_each(|_| work())
    }
}

#[cfg(not(feature = "threads"))]
mod implementation {
    use crate::Result;

    pub(crate) fn thread_count() -> usize {
        1
    }

    pub(crate) fn join<A, B>(first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
        (first(), second())
    }

    pub(crate) fn try_map<T, U>(
        items: impl IntoIterator<Item = T>,
        _grain: usize,
        image: impl Fn(T) -> Result<U>,
    ) -> Result<Vec<U>> {
        items.into_iter().map(image).collect()
    }

    pub(crate) fn on_each_thread(work: impl Fn() -> Result<()>) -> Result<()> {
        work()
    }
}
