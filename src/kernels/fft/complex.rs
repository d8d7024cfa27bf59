//! Planned transforms of complex data.

use super::plan::{Call, Plan, Recipe, require_rows};
use super::rows::{Gather, Scatter, Shape};
use super::{Direction, FftOptions};
use crate::{Complex, Real, Result};

/// A plan for complex transforms of one length.
#[derive(Debug)]
pub struct Fft<'a, T: Real>(pub(super) Plan<'a, T>);

impl<'a, T: Real> Fft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs.
    pub fn plan_bytes(options: &FftOptions) -> Result<usize> {
        Recipe::<T>::complex(options)?.plan_bytes()
    }

    /// Builds the plan in `memory`, which may have any alignment and contents.
    pub fn new_in(options: &FftOptions, memory: &'a mut [u8]) -> Result<Self> {
        Recipe::complex(options)?.plan_in(memory).map(Self)
    }

    /// Builds the plan on the heap.
    #[cfg(feature = "std")]
    pub fn new(options: &FftOptions) -> Result<Self> {
        Recipe::complex(options)?.plan().map(Self)
    }

    /// The points in one transform: the options' [`len`](FftOptions::len).
    pub fn points(&self) -> usize {
        self.0.len()
    }

    /// The bytes of scratch, of any alignment and contents, for up to `count` transforms in a call.
    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        self.0.scratch_bytes(count)
    }

    /// Transforms, in place, the `count` consecutive sequences at the start of `data`.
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
        let Call { level, engine, work, .. } = self.0.call(count, scratch)?;
        let shape = Shape { swapped: direction == Direction::Backward, ..Shape::whole(len) };
        for rows in data[..used].chunks_mut(len * level.lanes::<T>()) {
            let rows = bytemuck::cast_slice_mut(rows);
            level.run(Gather::<T, 2> { rows, shape, work });
            engine.forward(level, work);
            level.run(Scatter::<T, 2> { work, positions: engine.positions(), shape, rows });
        }
        Ok(())
    }
}
