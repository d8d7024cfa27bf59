//! The sphere plan and its four transforms.

use core::fmt;

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex;

#[cfg(feature = "std")]
use super::deal::Deal;
use super::fourier_stage::Weights;
use super::geometry::{Geometry, Row, Rule};
use super::image::{Body, Orders, Storage};
use super::pipeline::Job;
use super::schedule::Schedule;
use super::tables::{Recipe, Tables};
use super::{Grid, Ring, ShtOptions};
use crate::butterfly::Summary;
use crate::structure::image;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::support::workers::Workers;
use crate::transforms::method::check_heap_free;
use crate::{Error, OpenOptions, PlanKind, Real, Result, SimdLevel};

/// A plan for spherical harmonic transforms on one grid, for f32 and f64 data alike.
///
/// Each transform takes a number of `fields`, which lie one after another in both buffers. A buffer
/// may be longer than needed. `scratch` holds at least [`Sht::scratch_bytes`], at any alignment and
/// with any contents. A refused transform writes nothing.
///
/// Threads may share a plan, each with its own scratch.
pub struct Sht<'a> {
    pub(super) recipe: Recipe,
    tables: Memory<'a>,
    image: Option<Memory<'a>>,
    pub(super) stored: Option<Storage>,
    simd: SimdLevel,
    pub(super) workers: Workers,
}

impl<'a> Sht<'a> {
    /// The bytes that [`Sht::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// method is the butterfly, which is built on the heap.
    pub fn plan_bytes(options: &ShtOptions) -> Result<usize> {
        heap_free_recipe(options)?.0.size().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Sht::plan_bytes`], or if `memory` is too short or more than one thread is asked for.
    pub fn new_in(options: &ShtOptions, memory: &'a mut [u8]) -> Result<Self> {
        let (recipe, simd) = heap_free_recipe(options)?;
        let workers = Workers::caller_only(options.threads)?;
        let geometry = Geometry::of(options, &recipe.layout);
        let tables = Memory::fill_in(memory, recipe.size(), |bytes| recipe.fill(&geometry, bytes))?;
        Ok(Self { recipe, tables, image: None, stored: None, simd, workers })
    }

    /// The bytes of memory that [`Sht::from_image_in`] needs beside the `image`.
    ///
    /// # Errors
    /// If the image does not start as a sphere plan does. The rest is checked when it is opened.
    pub fn image_plan_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        options.check()?;
        Body::recipe(image)?.size().unaligned().get()
    }

    /// Opens a saved plan without allocating. The `image`, aligned to 8 bytes, is used where it
    /// lies, and small tables are made in `memory`.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version or of another kind; if `memory` is
    /// too short; or if more than one thread is asked for.
    pub fn from_image_in(
        image: &'a [u8],
        options: &OpenOptions,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let (simd, workers) = (options.check()?, Workers::caller_only(options.threads)?);
        let image = image::open(image, PlanKind::Sphere)?;
        let (recipe, stored) = Body::validate(image)?;
        let described = Body::options(image)?;
        let geometry = Geometry::of(&described, &recipe.layout);
        let tables = Memory::fill_in(memory, recipe.size(), |bytes| recipe.fill(&geometry, bytes))?;
        Ok(Self { recipe, tables, image: Some(Memory::Borrowed(image)), stored, simd, workers })
    }

    /// As [`Sht::from_image_in`], with the small tables on the heap and any number of threads.
    #[cfg(feature = "std")]
    pub fn from_image(image: &'a [u8], options: &OpenOptions) -> Result<Self> {
        Self::from_memory(Memory::Borrowed(image::open(image, PlanKind::Sphere)?), options)
    }

    /// Validates and opens an image whose envelope is known to be sound.
    #[cfg(feature = "std")]
    pub(crate) fn from_memory(image: Memory<'a>, options: &OpenOptions) -> Result<Self> {
        Self::from_memory_dealt(image, options, None)
    }

    /// The same for one rank of a `deal`, if there is one.
    #[cfg(feature = "std")]
    pub(crate) fn from_memory_dealt(
        image: Memory<'a>,
        options: &OpenOptions,
        deal: Option<Deal>,
    ) -> Result<Self> {
        let (simd, workers) = (options.check()?, Workers::start(options.threads)?);
        let (recipe, stored) = Body::validate(image.bytes())?;
        let described = Body::options(image.bytes())?;
        let geometry = Geometry::new(&described, recipe.layout.mmax)?;
        let recipe = recipe.dealt(deal, &geometry);
        let tables = Memory::fill_new(recipe.size(), |bytes| recipe.fill(&geometry, bytes))?;
        Ok(Self { recipe, tables, image: Some(image), stored, simd, workers })
    }

    /// The plan image, to save or to open again. A plan from [`Sht::new_in`] has none.
    pub fn image(&self) -> Option<&[u8]> {
        self.image.as_ref().map(Memory::bytes)
    }

    /// The blocks of all stored orders, and the worst error measured among them.
    pub fn summary(&self) -> Summary {
        let (mut summary, orders) = (Summary::default(), self.orders());
        for stored in (0..=self.mmax()).filter_map(|m| orders.get(m)) {
            stored.summarise(&mut summary);
        }
        summary
    }

    /// The highest degree.
    pub fn lmax(&self) -> usize {
        self.recipe.layout.lmax
    }

    /// The highest order.
    pub fn mmax(&self) -> usize {
        self.recipe.layout.mmax
    }

    /// The kind of grid.
    pub fn grid(&self) -> Grid {
        self.recipe.layout.grid
    }

    /// The rings, in the order in which a field holds them.
    ///
    /// # Errors
    /// On a microcontroller, whose plans keep no such list.
    pub fn rings(&self) -> Result<impl Iterator<Item = Ring>> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("on a microcontroller, the list of a grid's rings"));
        }
        Ok(Row::rings(self.tables::<f64>().rows, self.recipe.layout.is_south_first))
    }

    /// Whether the grid has an exact rule of quadrature for these degrees and orders.
    pub fn is_exact(&self) -> bool {
        MICROCONTROLLER || self.recipe.layout.rule != Rule::Inexact
    }

    /// The number of rings.
    pub fn nlat(&self) -> usize {
        self.recipe.layout.nlat
    }

    /// The points on the longest ring.
    pub fn nlon(&self) -> usize {
        self.recipe.layout.nlon
    }

    /// The option `phi0`, in radians.
    pub fn phi0(&self) -> f64 {
        self.recipe.layout.phi0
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

    /// The bytes of the plan's tables and image.
    pub fn stored_bytes(&self) -> usize {
        self.tables.bytes().len() + self.image().map_or(0, <[u8]>::len)
    }

    /// The scratch that any of the transforms needs for this many `fields`, in either precision.
    ///
    /// # Errors
    /// If that many fields would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd, fields)
    }

    /// [`Sht::scratch_bytes`] on a processor that runs at `level`, which this one need not have.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        Size::of::<f64>(Size::new(self.grid_len()) * fields).get_for(&[("fields", &fields)])?;
        Job::scalars(self, fields, Weights::Unit).scratch_size(level).unaligned().get()
    }

    /// For `plan emit`: at least the memory and the scratch that a microcontroller needs.
    #[doc(hidden)]
    pub fn microcontroller_bytes(&self) -> Result<[usize; 2]> {
        let [tables, scratch] = self.recipe.microcontroller_bounds();
        Ok([tables.unaligned().get()?, scratch.unaligned().get()?])
    }

    /// Evaluates the series on the grid. Imaginary parts at m = 0 are ignored.
    #[inline(never)]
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
    ///
    /// # Errors
    /// If a buffer is too short, or the grid [is not exact](Sht::is_exact). For such grids
    /// [`Sht::with_fields`] has an analysis that iterates, and reports its residual.
    #[inline(never)]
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
    #[inline(never)]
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
    #[inline(never)]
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
        self.job(weights, fields, [coeffs.len(), grid.len(), scratch.len()])?.onto_grid(
            cast_slice(coeffs),
            grid,
            scratch,
        );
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
        self.job(weights, fields, [coeffs.len(), grid.len(), scratch.len()])?.onto_coefficients(
            grid,
            cast_slice_mut(coeffs),
            scratch,
        );
        Ok(())
    }

    /// Checks a call with buffers of these lengths.
    fn job(
        &self,
        weights: Weights,
        fields: usize,
        [coeffs, grid, scratch]: [usize; 3],
    ) -> Result<Job<'_>> {
        if weights == Weights::Quadrature && !self.is_exact() {
            return Err(Error::NoExactRule);
        }
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len(
            "coeffs",
            (Size::new(self.coefficient_count()) * fields).get_for(&[("fields", &fields)])?,
            coeffs,
        )?;
        require_len(
            "grid",
            (Size::new(self.grid_len()) * fields).get_for(&[("fields", &fields)])?,
            grid,
        )?;
        require_len("scratch", scratch_bytes, scratch)?;
        Ok(Job::scalars(self, fields, weights))
    }

    pub(super) fn schedule(&self, level: SimdLevel) -> Schedule {
        let stored_from = self.stored.map(|stored| stored.least_fields);
        Schedule::new(&self.recipe.layout, self.recipe.tolerance, level, stored_from)
    }

    pub(super) fn tables<T: Real>(&self) -> Tables<'_, T> {
        self.recipe.read(self.tables.bytes())
    }

    pub(super) fn orders(&self) -> Orders<'_> {
        self.image().and_then(|image| Orders::read(image).ok()).unwrap_or_default()
    }
}

impl fmt::Debug for Sht<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Sht");
        plan.field("layout", &self.recipe.layout).field("simd", &self.simd).finish_non_exhaustive()
    }
}

fn heap_free_recipe(options: &ShtOptions) -> Result<(Recipe, SimdLevel)> {
    let (recipe, simd) = (Recipe::new(options)?, options.check_execution()?);
    check_heap_free(options.method, recipe.size(), options.memory_budget)?;
    Ok((recipe, simd))
}
