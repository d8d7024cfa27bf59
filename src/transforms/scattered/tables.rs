//! What follows from a plan's options: its meshes, its kernel, and their tables.

use core::f64::consts::TAU;

use super::ScatteredOptions;
use super::grid::Mesh;
use super::meridians::Circles;
use crate::kernels::fft::{LaneRecipe, root_f64};
use crate::kernels::semicircle::{LEAST_ERROR, MAX_WIDTH, SpreadingKernel};
use crate::sphere::{Grid, ShtOptions};
use crate::support::arena::{Arena, Reader};
use crate::support::refusal::require_tolerance;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::transforms::legendre::cut::rounding_error;
use crate::transforms::spectral::Truncation;
use crate::{Complex, Error, Method, Real, Result};

/// A plan without its tables.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub truncation: Truncation,
    pub coarse: Mesh,
    pub fine: Mesh,
    /// For the great circles of each mesh.
    pub ffts: [LaneRecipe; 2],
    kernel: SpreadingKernel,
}

/// The tables of one precision.
pub(super) struct Tables<'a, T> {
    pub kernel: SpreadingKernel,
    pub polynomials: &'a [[T; MAX_WIDTH]],
    /// For each order, the inverse of the kernel's spectrum.
    pub order_factors: &'a [T],
    /// The same for each wavenumber along a great circle, with the FFTs' scale, and the shift from
    /// the first coarse ring to the first fine one.
    pub circle_factors: &'a [Complex<T>],
    pub coarse: Circles<'a, T>,
    pub fine: Circles<'a, T>,
}

impl Recipe {
    /// Also describes the transform onto the coarse mesh.
    pub fn new(options: &ScatteredOptions) -> Result<(Self, ShtOptions<'static>)> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("scattered points need an equiangular grid"));
        }
        let &ScatteredOptions { lmax, mmax, tolerance, simd } = options;
        let truncation = Truncation::new(lmax, mmax.unwrap_or(lmax))?;
        if let Some(tolerance) = tolerance {
            // Half of it goes to the transform on the mesh.
            require_tolerance(tolerance, LEAST_ERROR.max(2.0 * rounding_error(lmax)))?;
        }
        let (coarse, kernel) = (Mesh::coarse(truncation), SpreadingKernel::new(tolerance)?);
        let fine = coarse.refined();
        Size::of::<f64>(fine.size()).get()?;
        let ffts = [LaneRecipe::new(coarse.circle())?, LaneRecipe::new(fine.circle())?];

        let mut sht = ShtOptions::new(lmax);
        (sht.grid, sht.nlat, sht.nlon) = (Grid::Fejer1, Some(coarse.rings), Some(coarse.columns));
        (sht.mmax, sht.method, sht.simd) = (mmax, Method::Recurrence, simd);
        sht.tolerance = tolerance.map(|tolerance| 0.5 * tolerance);
        Ok((Self { truncation, coarse, fine, ffts, kernel }, sht))
    }

    pub fn size(&self) -> Size {
        self.size_of::<f64>() + self.size_of::<f32>()
    }

    fn size_of<T: Real>(&self) -> Size {
        Size::of::<[T; MAX_WIDTH]>(self.kernel.for_precision::<T>().width)
            + Size::of::<T>(self.truncation.mmax + 1)
            + Size::of::<Complex<T>>(self.truncation.lmax + 1)
            + self.ffts[0].table_size::<T>()
            + self.ffts[1].table_size::<T>()
    }

    pub fn fill(&self, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        self.fill_for::<f64>(&mut arena);
        self.fill_for::<f32>(&mut arena);
    }

    fn fill_for<T: Real>(&self, arena: &mut Arena) {
        let kernel = self.kernel.for_precision::<T>();
        kernel.fill_polynomials::<T>(arena.take(kernel.width));
        let spectrum = kernel.spectrum();
        let inverse = |k: usize, cells: usize| 1.0 / spectrum(TAU * k as f64 / cells as f64);
        for (m, factor) in arena.take::<T>(self.truncation.mmax + 1).iter_mut().enumerate() {
            *factor = T::from_f64(inverse(m, self.fine.columns));
        }
        let cells = self.fine.circle();
        for (k, factor) in arena.take(self.truncation.lmax + 1).iter_mut().enumerate() {
            let shift = root_f64(k as u64, 2 * cells as u64);
            let Complex { re, im } = shift * (inverse(k, cells) / self.coarse.circle() as f64);
            *factor = Complex::new(T::from_f64(re), T::from_f64(im));
        }
        self.ffts.iter().for_each(|fft| fft.fill::<T>(arena));
    }

    pub fn read<'a, T: Real>(&self, bytes: &'a [u8]) -> Tables<'a, T> {
        let mut reader = Reader::new(bytes);
        if size_of::<T>() == size_of::<f32>() {
            self.read_next::<f64>(&mut reader);
        }
        self.read_next(&mut reader)
    }

    fn read_next<'a, T: Real>(&self, reader: &mut Reader<'a>) -> Tables<'a, T> {
        let kernel = self.kernel.for_precision::<T>();
        Tables {
            kernel,
            polynomials: reader.take(kernel.width),
            order_factors: reader.take(self.truncation.mmax + 1),
            circle_factors: reader.take(self.truncation.lmax + 1),
            coarse: Circles { mesh: self.coarse, fft: self.ffts[0].view(reader) },
            fine: Circles { mesh: self.fine, fft: self.ffts[1].view(reader) },
        }
    }
}
