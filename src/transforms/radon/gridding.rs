//! The design and the tables of the [gridded sum](super::gridded_sum).

use core::f64::consts::TAU;

use super::curves::{Curves, max_lags};
use super::nyquist_edge::NyquistEdge;
use super::window::Window;
use super::{RadonMethod, RadonOptions};
use crate::fft::{LaneFft, LaneRecipe, smooth_length};
use crate::kernels::semicircle::{MAX_WIDTH, SpreadingKernel};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Complex, Real, Result};

/// With fewer slownesses, or fewer traces, the plain sum is about as fast. Empirical.
const LEAST_SLOWNESSES: usize = 32;
const LEAST_TRACES: usize = 12;

/// The most bytes of tables. Larger plans sum without any.
const MAX_TABLE_BYTES: usize = 1 << 26;

/// The share of the tolerance for the spreading kernel.
const KERNEL_SHARE: f64 = 0.5;

/// The sizes of a gridded sum.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gridding {
    /// The cells of the grid: at least twice the slownesses.
    pub cells: usize,
    /// The cells on which one trace is spread, for all the frequencies of a vector together.
    pub span: usize,
    kernel: SpreadingKernel,
    lanes: usize,
    /// The *stencils*: one for each apex, vector of bins and trace, in that order.
    stencils: usize,
}

/// The tables of a gridded sum, where they lie in the plan's memory.
pub(super) struct GriddingTables<'a, T> {
    /// The FFT of the window's period, and that of the grid.
    pub ffts: [LaneFft<'a, T>; 2],
    /// The matrix of the [`NyquistEdge`].
    pub edge: &'a [T],
    /// For each slowness, the inverse of the kernel's spectrum.
    pub corrections: &'a [T],
    /// Each stencil's first cell.
    pub firsts: &'a [u32],
    /// `[stencil][2 + span][lane]`: the complex factor of the middle slowness, then the weights.
    pub weights: &'a [T],
}

impl Gridding {
    /// `None` unless the curves allow gridding, and it pays.
    pub fn new<T: Real>(
        options: &RadonOptions,
        curves: &Curves<f64>,
        window: &Window,
        tolerance: f64,
        lanes: usize,
    ) -> Option<Self> {
        if MICROCONTROLLER
            || curves.hyperbolic
            || !window.is_whole
            || options.method == RadonMethod::Butterfly
            || options.depth_and_order.is_some()
            || options.slownesses < LEAST_SLOWNESSES
            || options.offsets.len() < LEAST_TRACES
        {
            return None;
        }
        let kernel = SpreadingKernel::new(Some(KERNEL_SHARE * tolerance)).ok()?;
        let cells = smooth_length(2 * options.slownesses);
        let [least, greatest] = curves.max_lag_bounds;
        let per_bin = Self::cells_per_bin(cells, curves, window, greatest.max(-least));
        let span = kernel.width + libm::ceil(per_bin.abs() * (lanes - 1) as f64) as usize;
        let vectors = window.bins().len().div_ceil(lanes);
        let stencils =
            (Size::new(options.panels()) * vectors * options.offsets.len()).get().ok()?;
        let gridding = Self { cells, span, kernel, lanes, stencils };
        let bytes = gridding.size::<T>(window, options.slownesses).and_then(Size::get).ok()?;
        (span <= cells && bytes <= MAX_TABLE_BYTES).then_some(gridding)
    }

    /// How far a trace with this `max_lag` moves along the grid from one bin to the next.
    fn cells_per_bin(cells: usize, curves: &Curves<f64>, window: &Window, max_lag: f64) -> f64 {
        -curves.slownesses.step * max_lag * cells as f64 / window.period as f64
    }

    fn recipes(&self, window: &Window) -> Result<[LaneRecipe; 2]> {
        Ok([LaneRecipe::new(window.period)?, LaneRecipe::new(self.cells)?])
    }

    /// The reals of one stencil.
    pub fn stencil_len(&self) -> usize {
        (2 + self.span) * self.lanes
    }

    /// The aligned bytes of the tables, and of the room for making them, which follows.
    pub fn size<T: Real>(&self, window: &Window, slownesses: usize) -> Result<Size> {
        let [in_time, on_grid] = self.recipes(window)?;
        let edge = NyquistEdge::new(window);
        Ok(in_time.table_size::<T>()
            + on_grid.table_size::<T>()
            + Size::of::<T>(edge.len())
            + Size::of::<T>(slownesses)
            + Size::of::<u32>(self.stencils)
            + Size::of::<T>(Size::new(self.stencils) * self.stencil_len())
            + Size::of::<T>(edge.bins.len()))
    }

    /// Writes the tables.
    #[inline(never)]
    pub fn fill<T: Real>(
        &self,
        options: &RadonOptions,
        curves: &Curves<f64>,
        window: &Window,
        arena: &mut Arena,
    ) -> Result<()> {
        self.recipes(window)?.iter().for_each(|recipe| recipe.fill::<T>(arena));
        let edge = NyquistEdge::new(window);
        let matrix = arena.take::<T>(edge.len().get()?);
        let spectrum = self.kernel.spectrum();
        let middle = options.slownesses / 2;
        for (row, correction) in arena.take::<T>(options.slownesses).iter_mut().enumerate() {
            let wavenumber = TAU * row.abs_diff(middle) as f64 / self.cells as f64;
            *correction = T::from_f64(spectrum(wavenumber).recip());
        }
        let firsts = arena.take::<u32>(self.stencils);
        let weights = arena.take::<T>(self.stencils * self.stencil_len());
        edge.fill(window, matrix, arena.take(edge.bins.len()));

        let mut polynomials = [[T::zero(); MAX_WIDTH]; MAX_WIDTH];
        let polynomials = &mut polynomials[..self.kernel.width];
        self.kernel.fill_polynomials(polynomials);
        let (bins, traces) = (window.bins(), options.offsets.len());
        let vectors = bins.len().div_ceil(self.lanes);
        weights.fill(T::zero());
        for (index, max_lag) in max_lags(options).enumerate() {
            let per_bin = Self::cells_per_bin(self.cells, curves, window, max_lag);
            let turns = curves.slownesses.at(middle) * max_lag / window.period as f64;
            let step = rotation(turns);
            for (vector, first) in bins.clone().step_by(self.lanes).enumerate() {
                let stencil = (index / traces * vectors + vector) * traces + index % traces;
                let own = &mut weights[stencil * self.stencil_len()..][..self.stencil_len()];
                let bins = first..bins.end.min(first + self.lanes);
                // A term is 2 / period times its bin, and the spectra on both sides are doubled.
                let mut factor = rotation(turns * first as f64) * (0.5 / window.period as f64);
                for (lane, bin) in bins.clone().enumerate() {
                    let share = if bin == 0 { 0.5 } else { 1.0 };
                    own[lane] = T::from_f64(share * factor.re);
                    own[self.lanes + lane] = T::from_f64(share * factor.im);
                    factor *= step;
                }
                let places = [per_bin * first as f64, per_bin];
                firsts[stencil] =
                    self.spread(polynomials, places, bins.len(), &mut own[2 * self.lanes..]);
            }
        }
        Ok(())
    }

    /// Writes the `weights`, `[cell][lane]`, of `count` places on the grid that are a `step` apart.
    /// Returns their first cell.
    fn spread<T: Real>(
        &self,
        polynomials: &[[T; MAX_WIDTH]],
        [place, step]: [f64; 2],
        count: usize,
        weights: &mut [T],
    ) -> u32 {
        let start = place - self.kernel.radius();
        let first = libm::floor(start + (step * (count - 1) as f64).min(0.0) + 0.5);
        for lane in 0..count {
            let own = start - first + step * lane as f64;
            let cell = ((own + 0.5) as usize).min(self.span - self.kernel.width);
            let offset = T::from_f64(own - cell as f64);
            let mut values = [T::zero(); MAX_WIDTH];
            for row in polynomials.iter().rev() {
                values = core::array::from_fn(|i| values[i] * offset + row[i]);
            }
            for (index, &value) in values[..self.kernel.width].iter().enumerate() {
                weights[(cell + index) * self.lanes + lane] = value;
            }
        }
        (first as i64).rem_euclid(self.cells as i64) as u32
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn view<'a, T: Real>(
        &self,
        window: &Window,
        slownesses: usize,
        reader: &mut Reader<'a>,
    ) -> Result<GriddingTables<'a, T>> {
        Ok(GriddingTables {
            ffts: self.recipes(window)?.map(|recipe| recipe.view(reader)),
            edge: reader.take(NyquistEdge::new(window).len().get()?),
            corrections: reader.take(slownesses),
            firsts: reader.take(self.stencils),
            weights: reader.take(self.stencils * self.stencil_len()),
        })
    }
}

/// exp(2πi `turns`).
fn rotation(turns: f64) -> Complex<f64> {
    let (sine, cosine) = libm::sincos(TAU * (turns - libm::round(turns)));
    Complex::new(cosine, sine)
}
