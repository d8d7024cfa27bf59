//! Planned transforms of complex data.

use super::plan::{FftDesign, FftPlan, FftWorkspace, require_rows};
use super::rows::{Gather, RowLayout, Scatter};
use super::{Direction, FftOptions};
use crate::{Complex, Real, Result};

/// A plan for complex transforms of one length.
#[derive(Debug)]
pub struct Fft<'a, T: Real>(pub(crate) FftPlan<'a, T>);

impl<'a, T: Real> Fft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If the length is not from 1 to 2²⁴, or the processor lacks the instruction set.
    pub fn plan_bytes(options: &FftOptions) -> Result<usize> {
        FftDesign::<T>::complex(options)?.plan_bytes()
    }

    /// Builds the plan in `memory`, which holds [`Self::plan_bytes`] of any alignment and contents.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if `memory` is too short.
    pub fn new_in(options: &FftOptions, memory: &'a mut [u8]) -> Result<Self> {
        FftDesign::complex(options)?.plan_in(memory).map(Self)
    }

    /// Builds the plan on the heap.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if the system refuses the memory.
    #[cfg(feature = "std")]
    pub fn new(options: &FftOptions) -> Result<Self> {
        FftDesign::complex(options)?.plan().map(Self)
    }

    /// The points in one transform: the options' [`len`](FftOptions::len).
    pub fn points(&self) -> usize {
        self.0.len()
    }

    /// The transform of one sequence in each lane, for callers that fill the lanes themselves.
    #[cfg(feature = "waves")]
    pub(crate) fn engine(&self) -> super::LaneFft<'_, T> {
        self.0.engine()
    }

    /// The bytes of scratch, of any alignment and contents, for up to `count` transforms in a call.
    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        self.0.scratch_bytes(count)
    }

    /// Transforms `count` sequences of the plan's length n in place, without normalising.
    ///
    /// Element j of sequence s is `data[s * n + j]`. `scratch` holds [`Self::scratch_bytes`] for
    /// `count`.
    ///
    /// # Errors
    /// If a buffer is too short. Nothing has then been written.
    #[inline(never)]
    pub fn transform(
        &self,
        direction: Direction,
        count: usize,
        data: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.0.len();
        let used = require_rows("data", count, len, data.len())?;
        if let Some(single) = self.0.single(count) {
            return single.complex(direction, &mut data[..used], scratch);
        }
        let FftWorkspace { level, engine, work, .. } = self.0.call(count, scratch)?;
        let shape =
            RowLayout { swapped: direction == Direction::Backward, ..RowLayout::whole(len) };
        for rows in data[..used].chunks_mut(len * level.lanes::<T>()) {
            let rows = bytemuck::cast_slice_mut(rows);
            level.run(Gather::<T, 2> { rows, shape, work });
            engine.forward(level, work);
            level.run(Scatter::<T, 2> { work, positions: engine.positions(), shape, rows });
        }
        Ok(())
    }
}
