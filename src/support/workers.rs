//! Running independent tasks on a plan's threads.

use super::arena::ALIGN;
use super::error::require_at_most;
#[cfg(feature = "std")]
use super::pool::Pool;
use super::refusal::{explain, require};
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
    pub fn check(threads: usize) -> Result<()> {
        require!(threads > 0, "threads must be at least 1", threads)?;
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

    #[cfg(feature = "std")]
    pub fn start(threads: usize) -> Result<Self> {
        Self::check(threads)?;
        Ok(Self { pool: (threads > 1).then(|| Pool::start(threads - 1)).transpose()? })
    }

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
        let share = scratch.len() / self.count() / ALIGN * ALIGN;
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
        use std::sync::atomic::{AtomicBool, Ordering};
        use std::sync::{Mutex, PoisonError};

        use super::refusal::Explanation;

        let results = super::heap::collect((0..tasks).map(|_| Mutex::new(None)))?;
        let failed = AtomicBool::new(false);
        // The lowest index that failed. Its explanation must pass from its thread to the caller's.
        let first_failure = Mutex::new((tasks, None));
        self.run(tasks, &mut [], &|index, _| {
            if !failed.load(Ordering::Relaxed) {
                let result = task(index);
                if let Err(error) = result {
                    failed.store(true, Ordering::Relaxed);
                    let mut first = first_failure.lock().unwrap_or_else(PoisonError::into_inner);
                    if index < first.0 {
                        *first = (index, Explanation::of(error));
                    }
                }
                *results[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
            }
        });
        if let Ok((_, Some(explanation))) = first_failure.into_inner() {
            explanation.keep();
        }
        let mut values = super::heap::with_capacity(tasks)?;
        for result in results.into_iter().filter_map(|result| result.into_inner().ok()?) {
            values.push(result?);
        }
        Ok(values)
    }
}

#[cfg(feature = "waves")]
impl Workers {
    /// [`Self::run`], for tasks that each own an item, such as a piece of an output.
    pub fn share<I: ExactSizeIterator + Send>(
        &self,
        items: I,
        scratch: &mut [u8],
        task: impl Fn(I::Item, &mut [u8]) + Sync,
    ) {
        let (count, items) = (items.len(), std::sync::Mutex::new(items));
        self.run(count, scratch, &|_, scratch| {
            let item = items.lock().ok().and_then(|mut items| items.next());
            item.into_iter().for_each(|item| task(item, scratch));
        });
    }
}
