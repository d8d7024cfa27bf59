//! The FFT along a great circle through the poles, and the tables for resampling on it.

use core::f64::consts::TAU;

use super::super::geometry::GreatCircle;
use crate::kernels::fft::{LaneFft, LaneRecipe, root_f64};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Complex, Real};

/// An equiangular grid's great circle, and the FFT of its length.
#[derive(Clone, Copy)]
pub(crate) struct MeridianFft {
    pub circle: GreatCircle,
    pub fft: LaneRecipe,
}

/// The tables of one precision. Each has an entry for every point, or frequency, of the circle.
pub(crate) struct MeridianTables<'a, T> {
    /// The quadrature weights on each point, and halfway to the next.
    pub weights: [&'a [T]; 2],
    /// The factor that moves each frequency on by half a step, over the circle's length.
    pub shifts: &'a [Complex<T>],
    pub fft: LaneFft<'a, T>,
}

impl MeridianFft {
    /// The bytes of the tables in precision `T`.
    pub fn size<T: Real>(&self) -> Size {
        Size::of::<T>(self.circle.len) * 2
            + Size::of::<Complex<T>>(self.circle.len)
            + self.fft.table_size::<T>()
    }

    /// Writes the tables for rings of `nlon` points. `fft` and `work` are as for
    /// [`GreatCircle::weights`].
    pub fn fill<T: Real>(
        &self,
        nlon: usize,
        fft: &LaneFft<f64>,
        work: &mut [f64],
        arena: &mut Arena,
    ) {
        let len = self.circle.len;
        for halfway in [false, true] {
            let sines = self.circle.fine_sines(halfway, fft, work);
            for (point, weight) in arena.take(len).iter_mut().enumerate() {
                *weight = T::from_f64(sines(point) * TAU / (nlon as f64 * len as f64));
            }
        }
        for (k, shift) in arena.take(len).iter_mut().enumerate() {
            let root =
                root_f64((if 2 * k < len { 2 * len - k } else { len - k }) as u64, 2 * len as u64);
            // The Nyquist frequency vanishes halfway.
            let Complex { re, im } = root * f64::from(2 * k != len) / len as f64;
            *shift = Complex::new(T::from_f64(re), T::from_f64(im));
        }
        self.fft.fill::<T>(arena);
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn read<'a, T: Real>(&self, bytes: &'a [u8]) -> MeridianTables<'a, T> {
        let mut reader = Reader::new(bytes);
        MeridianTables {
            weights: [(); 2].map(|()| reader.take(self.circle.len)),
            shifts: reader.take(self.circle.len),
            fft: self.fft.view(&mut reader),
        }
    }
}
