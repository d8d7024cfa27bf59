//! A stream of jobs on several threads, with results in order and few jobs held at once.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::sync::{Mutex, PoisonError};
use std::thread;

use super::failure::{Result, refuse};

/// Enough that no thread waits while an earlier, longer job holds up the results.
const JOBS_A_THREAD: usize = 2;

/// Does `work` on each job, and hands the results to `take`. Each thread keeps a `State` between
/// its jobs. The failure that comes first in the stream ends it, whatever the threads.
pub fn run<Job: Send, Done: Send, State: Default>(
    threads: usize,
    jobs: impl Iterator<Item = Result<Job>>,
    work: impl Fn(&mut State, Job) -> Result<Done> + Sync,
    mut take: impl FnMut(Done) -> Result<()>,
) -> Result<()> {
    let (submit, queue) = mpsc::channel::<(Job, Sender<Result<Done>>)>();
    let (queue, stopped) = (Mutex::new(queue), AtomicBool::new(false));
    let worker = || {
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).recv().ok();
        let mut state = State::default();
        while let Some((job, reply)) = next().filter(|_| !stopped.load(Ordering::Relaxed)) {
            let _ = reply.send(work(&mut state, job));
        }
    };
    thread::scope(|scope| {
        let feed = || {
            // Moved in, so that the workers end when this does.
            let submit = submit;
            let mut pending = VecDeque::new();
            let mut take_from = |result: mpsc::Receiver<_>| match result.recv() {
                Ok(done) => take(done?),
                Err(_) => refuse!("a thread stopped unexpectedly"),
            };
            for (index, job) in jobs.enumerate() {
                let job = match job {
                    Ok(job) => job,
                    Err(failure) => {
                        return pending.into_iter().try_for_each(take_from).and(Err(failure));
                    }
                };
                if index < threads
                    && let Err(error) = thread::Builder::new().spawn_scoped(scope, worker)
                {
                    refuse!(
                        "the system refused thread {} of --threads {threads} ({error}); ask for \
                         fewer, or raise `ulimit -v` or `ulimit -u`",
                        index + 1
                    );
                }
                let (reply, result) = mpsc::channel();
                let _ = submit.send((job, reply));
                pending.push_back(result);
                if pending.len() == JOBS_A_THREAD * threads {
                    pending.pop_front().map_or(Ok(()), &mut take_from)?;
                }
            }
            pending.into_iter().try_for_each(take_from)
        };
        let result = feed();
        stopped.store(true, Ordering::Relaxed);
        result
    })
}
