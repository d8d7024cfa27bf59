//! Allocating forms of the wave solvers.

mod green;
mod helmholtz;
mod scattering;
mod schrodinger;
mod symbol;
mod traveltime;
mod wave;

use crate::{Error, Result};

/// Turns a missed tolerance into success. A heap-free solver has by then written its best iterate
/// and its report, which an allocating form would drop if it returned the error.
#[inline]
fn keep_unconverged(outcome: Result<()>) -> Result<()> {
    match outcome {
        Err(Error::NotConverged) => Ok(()),
        other => other,
    }
}
