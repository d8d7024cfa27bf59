//! Reporting on a long build, and stopping it.

use core::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use crate::{Error, Result};

/// The share of the progress that the first build of a plan reports. The rest is left for measuring
/// it, and for further builds.
pub(crate) const FIRST_BUILD_PROGRESS: f64 = 0.8;

/// The share of the progress of build `number`, counted from zero. Later builds are rare, and each
/// gets an eighth of the one before.
pub(crate) fn share_of_build(number: usize) -> f64 {
    FIRST_BUILD_PROGRESS / (1 << (3 * number)) as f64
}

/// Hears how much of a build is done, from 0 to 1, and may break to cancel it. Calls come one at a
/// time, from any of the build's threads.
pub type Progress<'a> = &'a mut (dyn FnMut(f64) -> ControlFlow<()> + Send);

/// Adds up the work of a build's threads for its [`Progress`].
pub(crate) struct Monitor<'a>(Option<Mutex<ProgressState<'a>>>);

struct ProgressState<'a> {
    listener: Progress<'a>,
    done: f64,
    cancelled: bool,
}

impl<'a> Monitor<'a> {
    pub fn new(listener: Option<Progress<'a>>) -> Self {
        Self(
            listener.map(|listener| {
                Mutex::new(ProgressState { listener, done: 0.0, cancelled: false })
            }),
        )
    }

    /// Records another `fraction` of the whole build. Once cancelled, every call fails.
    pub fn advance(&self, fraction: f64) -> Result<()> {
        let Some(state) = &self.0 else { return Ok(()) };
        let state = &mut *state.lock().unwrap_or_else(PoisonError::into_inner);
        state.done = (state.done + fraction).min(1.0);
        state.cancelled = state.cancelled || (state.listener)(state.done).is_break();
        if state.cancelled { Err(Error::Cancelled) } else { Ok(()) }
    }

    pub fn finish(&self) -> Result<()> {
        self.advance(1.0)
    }
}
