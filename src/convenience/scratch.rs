//! Working memory that many calls share.

use core::fmt;
use core::ops::{Deref, DerefMut};
use std::vec::Vec;

use crate::Result;
use crate::support::heap;

/// Working memory for the heap-free calls, which grows on demand and never shrinks.
///
/// One scratch serves any plans of any families, one call at a time. It dereferences to its bytes,
/// so `&mut scratch` goes wherever a call takes `&mut [u8]`. Its contents never matter.
///
/// ```
/// use swallowtail::sphere::{Sht, ShtOptions};
/// use swallowtail::Scratch;
///
/// let plan = Sht::new(&ShtOptions::new(15))?;
/// let mut grid = plan.sample(|colatitude, _| colatitude.cos())?;
/// let mut coeffs = plan.analysis_alloc(&grid)?;
///
/// let fields = 1;
/// let mut scratch = Scratch::new();
/// scratch.at_least(plan.scratch_bytes(fields)?)?;
/// for _ in 0..10 {
///     plan.synthesis(fields, &coeffs, &mut grid, &mut scratch)?;
///     plan.analysis(fields, &grid, &mut coeffs, &mut scratch)?;
/// }
/// # Ok::<(), swallowtail::Error>(())
/// ```
#[derive(Default)]
pub struct Scratch {
    bytes: Vec<u8>,
}

impl Scratch {
    /// An empty scratch, which has allocated nothing.
    pub const fn new() -> Self {
        Self { bytes: Vec::new() }
    }

    /// Grows the scratch if it is shorter than so many `bytes`, and lends all of it.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory), which leaves the scratch as it was.
    pub fn at_least(&mut self, bytes: usize) -> Result<&mut [u8]> {
        if self.bytes.len() < bytes {
            // The old block is freed before the new one is touched, so the two are never resident
            // together.
            self.bytes = heap::with_capacity(bytes)?;
            self.bytes.resize(bytes, 0);
        }
        Ok(&mut self.bytes)
    }
}

impl Deref for Scratch {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes
    }
}

impl DerefMut for Scratch {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.bytes
    }
}

impl fmt::Debug for Scratch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scratch").field("len", &self.bytes.len()).finish()
    }
}
