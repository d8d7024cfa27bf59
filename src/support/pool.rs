//! The threads of one plan.
//!
//! `fork` copies a pool but not its threads. So a pool remembers its process, and a child that uses
//! the copy starts a successor of the same size, and never waits for the parent's threads.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread::{Builder, JoinHandle};
use std::vec::Vec;
use std::{mem, process};

use super::heap;
use super::refusal::explain;
use crate::{Error, Result};

/// More than rayon allocates to start a thread. It aborts if memory is refused, so room is checked
/// first.
const THREAD_BYTES: usize = 16 << 10;
/// More than rayon allocates for one block of its queue of jobs.
const QUEUE_BYTES: usize = 4 << 10;
/// More than rayon allocates for one job.
const JOB_BYTES: usize = 128;

/// The threads that work beside a plan's caller, and what is needed to notice a `fork`.
pub struct Pool {
    /// The threads, not counting the caller's.
    count: usize,
    /// The process in which the threads run.
    process: u32,
    /// `None` only while the pool is dropped.
    running: Option<LiveThreads>,
    /// Set by the one thread of a child process that starts the successor. Unlike a lock, it cannot
    /// make anyone wait for a thread that a further `fork` has left behind.
    is_succeeded: AtomicBool,
    /// At most one pool, in a vector because that can be allocated without aborting.
    successor: OnceLock<Vec<Pool>>,
}

/// A pool's threads, in the process that started them.
pub struct LiveThreads {
    // Fields drop in this order: rayon tells its threads to end, then they are awaited.
    threads: rayon::ThreadPool,
    _handles: JoinOnDrop,
}

/// A host may unload the library once its plans are destroyed, so no thread may outlive them.
struct JoinOnDrop(Vec<JoinHandle<()>>);

impl Drop for JoinOnDrop {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|handle| drop(handle.join()));
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        if self.process != process::id() {
            // The parent's threads may have held rayon's locks, so these few KiB are left alone.
            mem::forget(self.running.take());
        }
    }
}

impl Pool {
    /// Starts `count` threads, which work beside the caller's.
    pub fn start(count: usize) -> Result<Self> {
        let mut handles = JoinOnDrop(heap::with_capacity(count)?);
        heap::require_room(count * THREAD_BYTES)?;
        let started = rayon::ThreadPoolBuilder::new()
            .num_threads(count)
            .spawn_handler(|thread| {
                let builder = Builder::new().name("swallowtail".into());
                handles.0.push(builder.spawn(|| thread.run())?);
                Ok(())
            })
            .build();
        let threads = started.map_err(|_| {
            let wanted = count + 1;
            let had = handles.0.len() + 1;
            explain!(Error::ThreadsUnavailable, "threads is {wanted}, and only {had} could run")
        })?;
        Ok(Self {
            count,
            process: process::id(),
            running: Some(LiveThreads { threads, _handles: handles }),
            is_succeeded: AtomicBool::new(false),
            successor: OnceLock::new(),
        })
    }

    /// The number of threads, not counting the caller's.
    pub fn threads(&self) -> usize {
        self.count
    }

    /// The threads of this process, if there is memory to hand them jobs. If there are none, the
    /// caller works alone, with the same result.
    pub fn ready(&self) -> Option<&LiveThreads> {
        if let Some(successor) = self.successor.get() {
            return successor.first()?.ready();
        }
        if self.process == process::id() {
            let has_room = heap::require_room(QUEUE_BYTES + JOB_BYTES * self.count).is_ok();
            return self.running.as_ref().filter(|_| has_room);
        }
        if self.is_succeeded.swap(true, Ordering::Relaxed) {
            return None;
        }
        let successor = Self::start(self.count).and_then(heap::single).ok()?;
        self.successor.get_or_init(|| successor).first()?.ready()
    }
}

impl LiveThreads {
    /// Calls `task` with each index below `tasks`, and its thread's `share` of bytes of `scratch`.
    pub fn run(
        &self,
        tasks: usize,
        scratch: &mut [u8],
        share: usize,
        task: &(dyn Fn(usize, &mut [u8]) + Sync),
    ) {
        let next = AtomicUsize::new(0);
        let drain = |scratch: &mut [u8]| {
            let claims = core::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            claims.take_while(|&index| index < tasks).for_each(|index| task(index, scratch));
        };
        self.threads.in_place_scope(|scope| {
            let mut rest = scratch;
            for _ in 0..self.threads.current_num_threads().min(tasks - 1) {
                let own;
                (own, rest) = rest.split_at_mut(share);
                scope.spawn(|_| drain(own));
            }
            drain(&mut rest[..share]);
        });
    }
}
