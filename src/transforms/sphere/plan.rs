//! The sphere plan and its four transforms.

use core::fmt;

use num_complex::Complex;

use super::ShtOptions;
use super::fourier_stage::{self, FourierStage, Weights};
use super::layout::Layout;
use super::legendre_stage::{self, LegendreStage};
use super::spectra::cell_len;
use super::tables::{Recipe, Tables};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::transforms::legendre::cut::Cut;
use crate::{Error, Method, Real, Result, SimdLevel};

/// A plan for spherical harmonic transforms on a Gauss grid, for f32 and f64 data alike.
///
/// Each transform takes a number of `fields`, which lie one after another in both buffers. A buffer
/// may be longer than needed. `scratch` holds at least [`Sht::scratch_bytes`], at any alignment and
/// with any contents. A transform fails only if a buffer is too short, and then writes nothing.
///
/// Threads may share a plan, each with its own scratch.
pub struct Sht<'a> {
    recipe: Recipe,
    memory: Memory<'a>,
    simd: SimdLevel,
    workers: Workers,
}

#[cfg(feature = "std")]
impl Sht<'static> {
    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`Sht::plan_bytes`], or if the system refuses memory or threads.
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let (recipe, simd) = check(options)?;
        let workers = Workers::start(options.threads)?;
        let memory = Memory::fill_new(recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, memory, simd, workers })
    }
}

impl<'a> Sht<'a> {
    /// The bytes that [`Sht::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, or the plan exceeds the memory budget.
    pub fn plan_bytes(options: &ShtOptions) -> Result<usize> {
        check(options)?.0.size().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Sht::plan_bytes`], or if `memory` is too short or more than one thread is asked for.
    pub fn new_in(options: &ShtOptions, memory: &'a mut [u8]) -> Result<Self> {
        let (recipe, simd) = check(options)?;
        let workers = Workers::caller_only(options.threads)?;
        let memory = Memory::fill_in(memory, recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, memory, simd, workers })
    }

    /// The highest degree.
    pub fn lmax(&self) -> usize {
        self.recipe.layout.lmax
    }

    /// The highest order.
    pub fn mmax(&self) -> usize {
        self.recipe.layout.mmax
    }

    /// The number of rings.
    pub fn nlat(&self) -> usize {
        self.recipe.layout.nlat
    }

    /// The number of longitudes.
    pub fn nlon(&self) -> usize {
        self.recipe.layout.nlon
    }

    /// The coefficients in one field.
    pub fn coefficient_count(&self) -> usize {
        self.recipe.layout.coefficient_count
    }

    /// The grid values in one field.
    pub fn grid_len(&self) -> usize {
        self.recipe.layout.grid_len
    }

    /// The instruction set in use.
    pub fn simd(&self) -> SimdLevel {
        self.simd
    }

    /// The bytes of the plan's tables.
    pub fn stored_bytes(&self) -> usize {
        self.memory.bytes().len()
    }

    /// The scratch that any of the transforms needs for this many `fields`, in either precision.
    ///
    /// # Errors
    /// If that many fields would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        let Recipe { layout, fft, cells, .. } = &self.recipe;
        (Size::of::<f64>(Size::new(layout.grid_len) * fields)).get()?;
        let spectra = Size::of::<f64>(Size::new(*cells) * cell_len::<f64>());
        let thread =
            legendre_stage::scratch_size(layout).max(fourier_stage::scratch_size(fft, self.simd));
        (spectra + thread * self.workers.count()).unaligned().get()
    }

    /// Evaluates the series on the grid. Imaginary parts at m = 0 are ignored.
    pub fn synthesis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_grid(Weights::Unit, fields, coeffs, grid, scratch)
    }

    /// Finds the coefficients by quadrature, a_lm = Σ w f conj(Y_lm). This inverts
    /// [`Sht::synthesis`].
    pub fn analysis<T: Real>(
        &self,
        fields: usize,
        grid: &[T],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_coefficients(Weights::Quadrature, fields, grid, coeffs, scratch)
    }

    /// Analysis without the weights, a_lm = Σ f conj(Y_lm). It is the adjoint of synthesis when
    /// coefficients with m > 0 count twice in the inner product, as they also stand for -m.
    pub fn adjoint_synthesis<T: Real>(
        &self,
        fields: usize,
        grid: &[T],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_coefficients(Weights::Unit, fields, grid, coeffs, scratch)
    }

    /// Synthesis times the weights: the adjoint of analysis, in the inner product of
    /// [`Sht::adjoint_synthesis`].
    pub fn adjoint_analysis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_grid(Weights::Quadrature, fields, coeffs, grid, scratch)
    }

    fn onto_grid<T: Real>(
        &self,
        weights: Weights,
        fields: usize,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (spectra, scratch) = self.check_buffers(fields, coeffs.len(), grid.len(), scratch)?;
        let tables = self.recipe.read(self.memory.bytes());
        let (legendre, fourier) = self.stages(&tables, weights);
        let coeffs = coeffs.chunks(self.coefficient_count());
        for (coeffs, grid) in coeffs.zip(grid.chunks_mut(self.grid_len())).take(fields) {
            legendre.synthesis(coeffs, spectra, scratch);
            fourier.synthesis(spectra, grid, scratch);
        }
        Ok(())
    }

    fn onto_coefficients<T: Real>(
        &self,
        weights: Weights,
        fields: usize,
        grid: &[T],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (spectra, scratch) = self.check_buffers(fields, coeffs.len(), grid.len(), scratch)?;
        let tables = self.recipe.read(self.memory.bytes());
        let (legendre, fourier) = self.stages(&tables, weights);
        let coeffs = coeffs.chunks_mut(self.coefficient_count());
        for (coeffs, grid) in coeffs.zip(grid.chunks(self.grid_len())).take(fields) {
            fourier.analysis(grid, spectra, scratch);
            legendre.analysis(spectra, coeffs, scratch);
        }
        Ok(())
    }

    /// Returns the spectra, and the scratch that is left for the threads.
    fn check_buffers<'s, T: Real>(
        &self,
        fields: usize,
        coeffs_len: usize,
        grid_len: usize,
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [T], &'s mut [u8])> {
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len("coeffs", (Size::new(self.coefficient_count()) * fields).get()?, coeffs_len)?;
        require_len("grid", (Size::new(self.grid_len()) * fields).get()?, grid_len)?;
        require_len("scratch", scratch_bytes, scratch.len())?;
        let mut arena = Arena::new(scratch);
        Ok((arena.take(self.recipe.cells * cell_len::<T>()), arena.rest()))
    }

    fn stages<'t, T: Real>(
        &'t self,
        tables: &'t Tables<'t, T>,
        weights: Weights,
    ) -> (LegendreStage<'t, T>, FourierStage<'t, T>) {
        let (simd, workers, work_len) = (self.simd, &self.workers, self.recipe.fft.work_len());
        (
            LegendreStage { tables, simd, workers },
            FourierStage { tables, simd, workers, work_len, weights },
        )
    }
}

impl fmt::Debug for Sht<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Sht");
        plan.field("layout", &self.recipe.layout).field("simd", &self.simd).finish_non_exhaustive()
    }
}

fn check(options: &ShtOptions) -> Result<(Recipe, SimdLevel)> {
    let layout = Layout::new(options)?;
    Workers::check(options.threads)?;
    if options.batch == 0 {
        return Err(Error::InvalidArgument("batch must be at least 1"));
    }
    if options.method == Method::Butterfly {
        return Err(Error::Unsupported("the butterfly method"));
    }
    let simd = SimdLevel::resolve(options.simd)?;
    let recipe = Recipe::new(layout, Cut::new(layout.lmax, options.tolerance)?)?;
    if recipe.size().get()? > options.memory_budget.unwrap_or(usize::MAX) {
        return Err(Error::BudgetExceeded);
    }
    Ok((recipe, simd))
}
