//! A share of a plan's threads, which nested tasks divide among themselves.

use std::sync::{Mutex, PoisonError};

use super::workers::Workers;
use crate::Result;

/// So many threads of a plan's [`Workers`], the caller's among them.
#[derive(Clone, Copy)]
pub(crate) struct Team<'a> {
    workers: Option<&'a Workers>,
    count: usize,
}

impl<'a> Team<'a> {
    /// The calling thread by itself.
    pub const ALONE: Self = Self { workers: None, count: 1 };

    pub fn new(workers: &'a Workers) -> Self {
        Self { workers: Some(workers), count: workers.count() }
    }

    pub fn count(self) -> usize {
        self.count
    }

    /// Calls `task` with each of the `items`, a part of the team, and as great a part of the
    /// `scratch`. While there are enough items each takes one thread, and the last few divide the
    /// team. After an error, items may be left out.
    pub fn try_each<I: ExactSizeIterator + Send>(
        self,
        mut items: I,
        scratch: &mut [u8],
        task: impl Fn(I::Item, Team, &mut [u8]) -> Result<()> + Sync,
    ) -> Result<()> {
        let last = items.len() % self.count;
        for len in [items.len() - last, last] {
            let items = Mutex::new(items.by_ref().take(len));
            self.divide(len, scratch, &|team, scratch| {
                let next = || items.lock().unwrap_or_else(PoisonError::into_inner).next();
                core::iter::from_fn(next).try_for_each(|item| task(item, team, scratch))
            })?;
        }
        Ok(())
    }

    /// [`Self::try_each`], for a `task` that cannot fail.
    pub fn each<I: ExactSizeIterator + Send>(
        self,
        items: I,
        scratch: &mut [u8],
        task: impl Fn(I::Item, Team, &mut [u8]) + Sync,
    ) {
        let _ = self.try_each(items, scratch, |item, team, scratch| {
            task(item, team, scratch);
            Ok(())
        });
    }

    /// Runs `work` at once on each of at most so many `parts` of the team and of the `scratch`.
    fn divide(
        self,
        parts: usize,
        scratch: &mut [u8],
        work: &(dyn Fn(Team, &mut [u8]) -> Result<()> + Sync),
    ) -> Result<()> {
        let parts = parts.min(self.count);
        let Some(workers) = self.workers.filter(|_| parts > 1) else { return work(self, scratch) };
        let (team, share) = (Self { count: self.count / parts, ..self }, scratch.len() / parts);
        let rest = Mutex::new(scratch);
        workers.try_run(parts, &|_| {
            let own = rest.lock().unwrap_or_else(PoisonError::into_inner).split_off_mut(..share);
            work(team, own.unwrap_or_default())
        })
    }
}
