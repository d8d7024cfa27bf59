//! Running independent tasks on a plan's threads.

#[cfg(feature = "std")]
use std::sync::{Mutex, PoisonError, atomic::AtomicBool, atomic::Ordering};

use super::checks::require_at_least_one;
use super::error::require_at_most;
use super::refusal::explain;
use super::target::LINE;
#[cfg(feature = "std")]
use super::{heap, pool::Pool, refusal::Explanation};
use crate::{Error, Result};

/// The most threads that one plan may use.
pub(crate) const MAX_THREADS: usize = 1024;

/// The calling thread, and with `std` perhaps a pool of others.
///
/// Each plan has its own pool, so the library keeps no global state and leaves no thread behind.
pub(crate) struct Workers {
    #[cfg(feature = "std")]
    pool: Option<Pool>,
}

impl Workers {
    /// Refuses a number of `threads` outside 1 to [`MAX_THREADS`].
    pub fn check(threads: usize) -> Result<()> {
        require_at_least_one!(threads)?;
        require_at_most("threads", threads, MAX_THREADS)
    }

    /// The calling thread alone, which is all that a plan without a heap can have.
    pub fn caller_only(threads: usize) -> Result<Self> {
        if threads != 1 {
            let error = Error::Unsupported("a plan in the caller's memory runs on one thread");
            return Err(explain!(error, "threads is {threads}"));
        }
        Ok(Self {
            #[cfg(feature = "std")]
            pool: None,
        })
    }

    /// Checks the number of `threads`, which includes the caller's, and starts the others.
    #[cfg(feature = "std")]
    pub fn start(threads: usize) -> Result<Self> {
        Self::check(threads)?;
        Ok(Self { pool: (threads > 1).then(|| Pool::start(threads - 1)).transpose()? })
    }

    /// The number of threads, including the caller's.
    pub fn count(&self) -> usize {
        #[cfg(feature = "std")]
        if let Some(pool) = &self.pool {
            return pool.threads() + 1;
        }
        1
    }

    /// Calls `task` once with each index below `tasks`, in rising order of start, lending it one
    /// thread's equal share of the aligned `scratch`.
    pub fn run(&self, tasks: usize, scratch: &mut [u8], task: &(dyn Fn(usize, &mut [u8]) + Sync)) {
        let share = scratch.len() / self.count() / LINE * LINE;
        #[cfg(feature = "std")]
        if let Some(pool) = self.pool.as_ref().filter(|_| tasks > 1).and_then(Pool::ready) {
            return pool.run(tasks, scratch, share, task);
        }
        (0..tasks).for_each(|index| task(index, &mut scratch[..share]));
    }
}

#[cfg(feature = "std")]
impl Workers {
    /// The results of `task` for each index below `tasks`, in order. After a failure no task is
    /// started, and the error with the lowest index is returned.
    pub fn map<R: Send>(
        &self,
        tasks: usize,
        task: impl Fn(usize) -> Result<R> + Sync,
    ) -> Result<std::vec::Vec<R>> {
        self.map_dyn(tasks, &task)
    }

    /// The body of [`Self::map`], which is compiled once for each type of result.
    #[inline(never)]
    fn map_dyn<R: Send>(
        &self,
        tasks: usize,
        task: &(dyn Fn(usize) -> Result<R> + Sync),
    ) -> Result<std::vec::Vec<R>> {
        let results = heap::collect((0..tasks).map(|_| Mutex::new(None)))?;
        self.try_run(tasks, &|index| {
            let result = task(index)?;
            *results[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
            Ok(())
        })?;
        let mut values = heap::with_capacity(tasks)?;
        values.extend(results.into_iter().filter_map(|result| result.into_inner().ok()?));
        Ok(values)
    }

    /// Calls `task` with each index below `tasks` until one fails, and returns the error of the
    /// lowest index that did.
    pub(super) fn try_run(
        &self,
        tasks: usize,
        task: &(dyn Fn(usize) -> Result<()> + Sync),
    ) -> Result<()> {
        let failed = AtomicBool::new(false);
        // The explanation is thread-local, so it must be carried to the caller's thread.
        let first_failure = Mutex::new(None::<(usize, Error, Option<Explanation>)>);
        self.run(tasks, &mut [], &|index, _| {
            if !failed.load(Ordering::Relaxed)
                && let Err(error) = task(index)
            {
                failed.store(true, Ordering::Relaxed);
                let mut first = first_failure.lock().unwrap_or_else(PoisonError::into_inner);
                if first.is_none_or(|(lowest, ..)| index < lowest) {
                    *first = Some((index, error, Explanation::of(error)));
                }
            }
        });
        let first = first_failure.into_inner().unwrap_or_else(PoisonError::into_inner);
        let Some((_, error, explanation)) = first else { return Ok(()) };
        if let Some(explanation) = explanation {
            explanation.keep();
        }
        Err(error)
    }
}

#[cfg(feature = "std")]
impl Workers {
    /// [`Self::run`], for tasks that each own an item, such as a piece of an output.
    pub fn share<I: ExactSizeIterator + Send>(
        &self,
        items: I,
        scratch: &mut [u8],
        task: impl Fn(I::Item, &mut [u8]) + Sync,
    ) {
        let count = items.len();
        let items = Mutex::new(items);
        self.run(count, scratch, &|_, scratch| {
            let item = items.lock().ok().and_then(|mut items| items.next());
            item.into_iter().for_each(|item| task(item, scratch));
        });
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;

    use super::*;

    #[test]
    fn results_keep_their_order_and_a_failure_keeps_its_text() {
        for threads in [1, 3] {
            let workers = Workers::start(threads).unwrap();
            assert!(workers.map(50, |i| Ok(i * i)).unwrap().into_iter().eq((0..50).map(|i| i * i)));
            let task = |i| if i == 7 { Err(explain!(Error::NotFinite, "task {i}")) } else { Ok(i) };
            assert!(format!("{:#}", workers.map(50, task).unwrap_err()).ends_with("; task 7"));
        }
    }
}
