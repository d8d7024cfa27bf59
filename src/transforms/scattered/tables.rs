//! A plan's design, which is its grids and its kernel, and the tables that follow from it.

use core::f64::consts::TAU;

use super::ScatteredOptions;
use super::grid::EquiangularGrid;
use super::meridians::GreatCircles;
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

/// All that the options decide about a plan. It is cheap to make, and sizes, fills and reads the
/// plan's tables: those for `f64`, and then those for `f32`.
#[derive(Clone, Copy)]
pub(super) struct ScatteredDesign {
    pub truncation: Truncation,
    /// The grid of the sphere transform.
    pub coarse: EquiangularGrid,
    /// The grid from which points are interpolated.
    pub fine: EquiangularGrid,
    /// The FFT along a great circle of the coarse grid.
    pub coarse_fft: LaneRecipe,
    /// The FFT along a great circle of the fine grid.
    pub fine_fft: LaneRecipe,
    /// The interpolation kernel that meets the tolerance in `f64`.
    kernel: SpreadingKernel,
}

/// A plan's tables for data of the precision `T`, borrowed from its bytes.
pub(super) struct ScatteredTables<'a, T> {
    /// The interpolation kernel, no wider than is of use in this precision.
    pub kernel: SpreadingKernel,
    /// The kernel's weights as polynomials in a point's offset, indexed by power and then by cell.
    pub polynomials: &'a [[T; MAX_WIDTH]],
    /// For each order m from 0 to mmax, the reciprocal of the kernel's spectrum along a ring.
    pub order_factors: &'a [T],
    /// For each wavenumber from 0 to lmax, the reciprocal of the kernel's spectrum along a great
    /// circle. It includes the FFTs' normalisation, and the phase shift from the first coarse ring
    /// to the first fine one.
    pub circle_factors: &'a [Complex<T>],
    pub coarse: GreatCircles<'a, T>,
    pub fine: GreatCircles<'a, T>,
}

impl ScatteredDesign {
    /// Checks the `options`. Returns the design, and the options of the sphere transform on its
    /// coarse grid.
    pub fn new(options: &ScatteredOptions) -> Result<(Self, ShtOptions<'static>)> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("scattered points need an equiangular grid"));
        }
        let &ScatteredOptions { lmax, mmax, tolerance, simd } = options;
        let truncation = Truncation::new(lmax, mmax.unwrap_or(lmax))?;
        if let Some(tolerance) = tolerance {
            // The sphere transform gets half the tolerance, which must not be below its rounding.
            require_tolerance(tolerance, LEAST_ERROR.max(2.0 * rounding_error(lmax)))?;
        }
        let kernel = SpreadingKernel::new(tolerance)?;
        let coarse = EquiangularGrid::coarse(truncation);
        let fine = coarse.refined();
        // The fine grid must fit the address space.
        Size::of::<f64>(fine.size()).get()?;
        let coarse_fft = LaneRecipe::new(coarse.circle_len())?;
        let fine_fft = LaneRecipe::new(fine.circle_len())?;

        let mut sht = ShtOptions::new(lmax);
        sht.grid = Grid::Fejer1;
        sht.nlat = Some(coarse.rings);
        sht.nlon = Some(coarse.columns);
        sht.mmax = mmax;
        sht.method = Method::Recurrence;
        sht.simd = simd;
        sht.tolerance = tolerance.map(|tolerance| 0.5 * tolerance);
        Ok((Self { truncation, coarse, fine, coarse_fft, fine_fft, kernel }, sht))
    }

    /// The bytes of the tables of both precisions.
    pub fn table_size(&self) -> Size {
        self.table_size_for::<f64>() + self.table_size_for::<f32>()
    }

    fn table_size_for<T: Real>(&self) -> Size {
        Size::of::<[T; MAX_WIDTH]>(self.kernel.for_precision::<T>().width)
            + Size::of::<T>(self.truncation.mmax + 1)
            + Size::of::<Complex<T>>(self.truncation.lmax + 1)
            + self.coarse_fft.table_size::<T>()
            + self.fine_fft.table_size::<T>()
    }

    /// Writes the tables of both precisions to [`Self::table_size`] aligned `bytes`.
    pub fn fill(&self, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        self.fill_for::<f64>(&mut arena);
        self.fill_for::<f32>(&mut arena);
    }

    fn fill_for<T: Real>(&self, arena: &mut Arena) {
        let kernel = self.kernel.for_precision::<T>();
        kernel.fill_polynomials::<T>(arena.take(kernel.width));
        let spectrum = kernel.spectrum();
        // For the wavenumber k, on a circle of so many cells.
        let inverse_spectrum =
            |k: usize, cells: usize| 1.0 / spectrum(TAU * k as f64 / cells as f64);
        for (m, factor) in arena.take::<T>(self.truncation.mmax + 1).iter_mut().enumerate() {
            *factor = T::from_f64(inverse_spectrum(m, self.fine.columns));
        }
        let cells = self.fine.circle_len();
        for (k, factor) in arena.take(self.truncation.lmax + 1).iter_mut().enumerate() {
            // The first fine ring lies half a fine cell north of the first coarse one.
            let shift = root_f64(k as u64, 2 * cells as u64);
            let Complex { re, im } =
                shift * (inverse_spectrum(k, cells) / self.coarse.circle_len() as f64);
            *factor = Complex::new(T::from_f64(re), T::from_f64(im));
        }
        self.coarse_fft.fill::<T>(arena);
        self.fine_fft.fill::<T>(arena);
    }

    /// Finds the tables of the precision `T` in the `bytes` that [`Self::fill`] wrote.
    pub fn read<'a, T: Real>(&self, bytes: &'a [u8]) -> ScatteredTables<'a, T> {
        let mut reader = Reader::new(bytes);
        if size_of::<T>() == size_of::<f32>() {
            // Skip the tables for `f64`, which come first.
            self.read_next::<f64>(&mut reader);
        }
        self.read_next(&mut reader)
    }

    /// Takes one precision's tables from the `reader`, in the order of [`Self::fill_for`].
    fn read_next<'a, T: Real>(&self, reader: &mut Reader<'a>) -> ScatteredTables<'a, T> {
        let kernel = self.kernel.for_precision::<T>();
        ScatteredTables {
            kernel,
            polynomials: reader.take(kernel.width),
            order_factors: reader.take(self.truncation.mmax + 1),
            circle_factors: reader.take(self.truncation.lmax + 1),
            coarse: GreatCircles { grid: self.coarse, fft: self.coarse_fft.view(reader) },
            fine: GreatCircles { grid: self.fine, fft: self.fine_fft.view(reader) },
        }
    }
}
