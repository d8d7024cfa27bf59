//! The scratch of the steps between a field's coefficients and the fine grid.

use super::tables::ScatteredDesign;
use crate::kernels::fft::LaneRecipe;
use crate::sphere::Sht;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// The buffers that one field passes through between its coefficients and the fine grid.
pub(super) struct GridWorkspace<'s, T> {
    /// One field's coefficients, divided by the kernel's spectrum. Only synthesis uses them.
    pub coeffs: &'s mut [Complex<T>],
    /// The field on the coarse grid, by ring and then by longitude.
    pub coarse_values: &'s mut [T],
    /// For the FFT of a great circle of the coarse grid: a complex number in each SIMD lane.
    pub coarse_fft_work: &'s mut [T],
    /// For the FFT of a great circle of the fine grid: a complex number in each SIMD lane.
    pub fine_fft_work: &'s mut [T],
    /// For the sphere transform of one field on the coarse grid.
    pub sht_scratch: &'s mut [u8],
}

impl<'s, T: Real> GridWorkspace<'s, T> {
    /// The bytes that [`Self::carve`] needs. `sht` is the transform on the coarse grid.
    pub fn size(design: &ScatteredDesign, sht: &Sht) -> Result<Size> {
        Ok(Size::of::<Complex<T>>(design.truncation.count)
            + Size::of::<T>(sht.grid_len())
            + Size::of::<T>(Self::fft_work_len(&design.coarse_fft, sht))
            + Size::of::<T>(Self::fft_work_len(&design.fine_fft, sht))
            + sht.scratch_bytes(1)?)
    }

    /// Lays the buffers out in `scratch`, which is aligned and holds at least [`Self::size`] bytes.
    pub fn carve(design: &ScatteredDesign, sht: &Sht, scratch: &'s mut [u8]) -> Self {
        let mut arena = Arena::new(scratch);
        Self {
            coeffs: arena.take(design.truncation.count),
            coarse_values: arena.take(sht.grid_len()),
            coarse_fft_work: arena.take(Self::fft_work_len(&design.coarse_fft, sht)),
            fine_fft_work: arena.take(Self::fft_work_len(&design.fine_fft, sht)),
            sht_scratch: arena.rest(),
        }
    }

    /// The reals that `fft` works on, with the instruction set of `sht`.
    fn fft_work_len(fft: &LaneRecipe, sht: &Sht) -> usize {
        fft.work_len() * 2 * sht.simd().lanes::<T>()
    }
}
