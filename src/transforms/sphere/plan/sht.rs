//! The sphere plan and its four transforms.

use core::fmt;

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex;

use super::super::drivers::{Driver, MicrocontrollerDriver, TargetDriver};
use super::super::geometry::{Quadrature, Ring, RingPair, Weights};
use super::super::image::{Body, Storage};
use super::super::options::{Grid, ShtOptions};
use super::super::pipeline::Pipeline;
use super::super::resources::{PlanView, Resources};
use crate::butterfly::Summary;
#[cfg(feature = "std")]
use crate::structure::image::ImageWriter;
use crate::structure::image::{self, Arrays, Format};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::support::workers::Workers;
use crate::transforms::method::check_heap_free;
use crate::{Error, OpenOptions, PlanKind, Real, Result, SimdLevel};

/// A plan for spherical harmonic transforms on one grid, for f32 and f64 data alike.
///
/// Each transform takes a number of `fields`, which lie one after another in both buffers. `coeffs`
/// has [`Sht::coefficient_count`] complex numbers for each, by order and then by degree; `grid` has
/// [`Sht::grid_len`] reals for each, by ring and then by longitude. A buffer may be longer than needed.
/// `scratch` holds at least [`Sht::scratch_bytes`], at any alignment and
/// with any contents. A refused transform writes nothing.
///
/// Threads may share a plan, each with its own scratch.
pub struct Sht<'a> {
    pub(crate) driver: TargetDriver,
    pub(crate) resources: Resources<'a>,
}

impl Format for Sht<'_> {
    const KIND: PlanKind = PlanKind::Sphere;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        if let Some(described) = Body::take_before_tables(arrays)? {
            let driver = tables_driver(&described)?;
            driver.take_tables(&mut arrays.tables(driver.table_size().get()?)?);
        }
        Ok(())
    }
}

impl<'a> Sht<'a> {
    /// The bytes that [`Sht::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// method is the butterfly, which is built on the heap.
    pub fn plan_bytes(options: &ShtOptions) -> Result<usize> {
        heap_free_driver(options)?.0.table_size().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Sht::plan_bytes`], or if `memory` is too short or more than one thread is asked for.
    pub fn new_in(options: &ShtOptions, memory: &'a mut [u8]) -> Result<Self> {
        let (driver, simd) = heap_free_driver(options)?;
        let workers = Workers::caller_only(options.threads)?;
        let fill = |bytes: &mut [u8]| driver.fill_tables(options, bytes);
        let tables = Memory::fill_in(memory, driver.table_size(), fill)?;
        Ok(Self {
            driver,
            resources: Resources { tables, image: None, storage: None, simd, workers },
        })
    }

    /// The bytes of memory that [`Sht::from_image_in`] needs beside the `image`. A microcontroller
    /// needs none if the image holds its tables.
    ///
    /// # Errors
    /// If the image does not start as a sphere plan does. The rest is checked when it is opened.
    pub fn image_plan_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        options.check()?;
        PlanKind::require_usable_in_place()?;
        let driver = image_driver(&Body::options(image)?)?;
        if borrows_tables(image) { Ok(0) } else { driver.table_size().unaligned().get() }
    }

    /// Opens a saved plan without allocating. The `image`, aligned to 8 bytes, is used where it
    /// lies, and small tables are made in `memory`, unless this is a microcontroller and the image
    /// holds them.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version or of another kind; if `memory` is
    /// too short; if more than one thread is asked for; or on a big-endian processor, which must
    /// convert the image.
    pub fn from_image_in(
        image: &'a [u8],
        options: &OpenOptions,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let simd = options.check()?;
        let workers = Workers::caller_only(options.threads)?;
        let image = image::in_place::<Self>(image)?;
        let described = Body::options(image)?;
        let driver = image_driver(&described)?;
        let (storage, tables) = validate(image, &described, &driver)?;
        let fill = |bytes: &mut [u8]| driver.fill_tables(&described, bytes);
        let tables = match tables {
            Some(tables) if MICROCONTROLLER => Memory::Borrowed(tables),
            _ => Memory::fill_in(memory, driver.table_size(), fill)?,
        };
        let image = Some(Memory::Borrowed(image));
        Ok(Self { driver, resources: Resources { tables, image, storage, simd, workers } })
    }

    /// As [`Sht::from_image_in`], with the small tables on the heap and any number of threads.
    /// A big-endian processor converts the image there too.
    #[cfg(feature = "std")]
    pub fn from_image(image: &'a [u8], options: &OpenOptions) -> Result<Self> {
        Self::from_memory(image::borrow::<Self>(image)?, options)
    }

    /// Validates and opens an image whose envelope is known to be sound.
    #[cfg(feature = "std")]
    pub(crate) fn from_memory(image: Memory<'a>, options: &OpenOptions) -> Result<Self> {
        let simd = options.check()?;
        let workers = Workers::start(options.threads)?;
        let described = Body::options(image.bytes())?;
        let driver = image_driver(&described)?;
        let (storage, _) = validate(image.bytes(), &described, &driver)?;
        Self::assemble(driver, image, storage, simd, workers)
    }

    /// Makes the small tables on the heap, for an `image` that is known to be valid for this `driver`.
    #[cfg(feature = "std")]
    pub(crate) fn assemble(
        driver: TargetDriver,
        image: Memory<'a>,
        storage: Option<Storage>,
        simd: SimdLevel,
        workers: Workers,
    ) -> Result<Self> {
        let described = Body::options(image.bytes())?;
        let fill = |bytes: &mut [u8]| driver.fill_tables(&described, bytes);
        let tables = Memory::fill_new(driver.table_size(), fill)?;
        let image = Some(image);
        Ok(Self { driver, resources: Resources { tables, image, storage, simd, workers } })
    }

    /// The same plan, on one thread, with a microcontroller's tables in its [image](Sht::image).
    /// A microcontroller uses them where they lie, and a computer makes its own.
    ///
    /// # Errors
    /// If the plan has no image, a microcontroller does not support its grid or its `mres`, or the
    /// system refuses the memory.
    #[cfg(feature = "std")]
    pub fn for_microcontroller(&self) -> Result<Sht<'static>> {
        let image = self.resources.image().ok_or(Error::Unsupported("a plan without an image"))?;
        let described = Body::options(image)?;
        let driver = MicrocontrollerDriver::from_options(&described)?;
        let old_tables = if Body::has_tables(image) { driver.table_size().get()? } else { 0 };
        let mut writer = ImageWriter::new(PlanKind::Sphere, None)?;
        Body::copy_before_tables(&image[..image.len() - old_tables], &mut writer)?;
        writer.tables(driver.table_size(), |bytes| driver.fill_tables(&described, bytes))?;
        let (storage, workers) = (self.resources.storage, Workers::caller_only(1)?);
        Sht::assemble(self.driver, writer.finish::<Self>()?, storage, self.simd(), workers)
    }

    /// The plan image, to save or to open again. A plan from [`Sht::new_in`] has none.
    pub fn image(&self) -> Option<&[u8]> {
        self.resources.image.as_ref().map(Memory::saved)
    }

    /// The blocks of all stored orders, and the worst error measured among them.
    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        let orders = self.resources.stored_orders();
        for stored in (0..=self.mmax()).filter_map(|m| orders.get(m)) {
            stored.summarise(&mut summary);
        }
        summary
    }

    /// The highest degree.
    pub fn lmax(&self) -> usize {
        self.driver.layout().lmax
    }

    /// The highest order.
    pub fn mmax(&self) -> usize {
        self.driver.layout().mmax
    }

    /// The step from one order to the next.
    pub fn mres(&self) -> usize {
        self.driver.layout().mres
    }

    /// Whether a grid holds its rings from south to north.
    pub fn is_south_first(&self) -> bool {
        self.driver.layout().is_south_first
    }

    /// Where a_lm lies among a field's coefficients; `None` if the plan has no such degree and order.
    pub fn coefficient_index(&self, l: usize, m: usize) -> Option<usize> {
        self.driver.layout().coefficient_index(l, m)
    }

    /// The kind of grid.
    pub fn grid(&self) -> Grid {
        self.driver.layout().grid
    }

    /// The rings, in the order in which a field holds them.
    ///
    /// # Errors
    /// On a microcontroller, whose plans keep no such list.
    pub fn rings(&self) -> Result<impl Iterator<Item = Ring>> {
        let plan = self.view("on a microcontroller, the list of a grid's rings")?;
        Ok(RingPair::rings(plan.tables::<f64>().pairs, plan.layout().is_south_first))
    }

    /// Whether the grid has an exact rule of quadrature for these degrees and orders.
    pub fn is_exact(&self) -> bool {
        self.driver.layout().quadrature != Quadrature::Inexact
    }

    /// The number of rings.
    pub fn nlat(&self) -> usize {
        self.driver.layout().nlat
    }

    /// The points on the longest ring.
    pub fn nlon(&self) -> usize {
        self.driver.layout().nlon
    }

    /// The longitude of the first point on a ring, in radians, as the option `phi0` gave it.
    pub fn phi0(&self) -> f64 {
        self.driver.layout().phi0
    }

    /// The number of complex coefficients in one field.
    pub fn coefficient_count(&self) -> usize {
        self.driver.layout().coefficient_count
    }

    /// The number of grid values in one field.
    pub fn grid_len(&self) -> usize {
        self.driver.layout().grid_len
    }

    /// The instruction set in use.
    pub fn simd(&self) -> SimdLevel {
        self.resources.simd
    }

    /// The bytes of the plan's tables and image.
    pub fn stored_bytes(&self) -> usize {
        let image = self.resources.image().unwrap_or_default();
        image.len() + if borrows_tables(image) { 0 } else { self.resources.tables.bytes().len() }
    }

    /// The scratch that any of the transforms needs for this many `fields`, in either precision.
    ///
    /// # Errors
    /// If that many fields would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd(), fields)
    }

    /// [`Sht::scratch_bytes`] on a processor that runs at `level`, which this one need not have.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        Size::of::<f64>(Size::new(self.grid_len()) * fields).get_for(&[("fields", &fields)])?;
        self.driver.scratch_size(&self.resources, level, fields).unaligned().get()
    }

    /// For `plan emit`: the scratch that a microcontroller needs.
    #[doc(hidden)]
    pub fn microcontroller_scratch_bytes(&self) -> Result<usize> {
        let described = Body::options(self.resources.image().unwrap_or_default())?;
        MicrocontrollerDriver::from_options(&described)?.strip_scratch_size().unaligned().get()
    }

    /// Evaluates the series on the grid. Imaginary parts at m = 0 are ignored.
    ///
    /// # Errors
    /// If a buffer is too short.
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
        self.onto_coefficients(Weights::Area, fields, grid, coeffs, scratch)
    }

    /// Analysis without the weights, a_lm = Σ f conj(Y_lm). It is the adjoint of synthesis when
    /// coefficients with m > 0 count twice in the inner product, as they also stand for -m.
    ///
    /// # Errors
    /// If a buffer is too short.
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
    ///
    /// # Errors
    /// As [`Sht::analysis`].
    #[inline(never)]
    pub fn adjoint_analysis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.onto_grid(Weights::Area, fields, coeffs, grid, scratch)
    }

    fn onto_grid<T: Real>(
        &self,
        weights: Weights,
        fields: usize,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_call(weights, fields, coeffs.len(), grid.len())?;
        self.driver.synthesis(&self.resources, weights, fields, cast_slice(coeffs), grid, scratch)
    }

    fn onto_coefficients<T: Real>(
        &self,
        weights: Weights,
        fields: usize,
        grid: &[T],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_call(weights, fields, coeffs.len(), grid.len())?;
        self.driver.analysis(
            &self.resources,
            weights,
            fields,
            grid,
            cast_slice_mut(coeffs),
            scratch,
        )
    }

    /// Checks a call whose buffers have so many `coeffs` and `grid` values.
    fn check_call(
        &self,
        weights: Weights,
        fields: usize,
        coeffs: usize,
        grid: usize,
    ) -> Result<()> {
        if weights == Weights::Area && !self.is_exact() {
            return Err(Error::NoExactRule);
        }
        let blamed: &[(_, &dyn fmt::Debug)] = &[("fields", &fields)];
        let grid_len = Size::new(self.grid_len()) * fields;
        Size::of::<f64>(grid_len).get_for(blamed)?;
        require_len(
            "coeffs",
            (Size::new(self.coefficient_count()) * fields).get_for(blamed)?,
            coeffs,
        )?;
        require_len("grid", grid_len.get_for(blamed)?, grid)
    }

    /// The plan as the pipeline sees it. A microcontroller has none, and refuses `what` needs it.
    #[inline(always)]
    pub(super) fn view(&self, what: &'static str) -> Result<PlanView<'_>> {
        let parameters = self.driver.parameters().ok_or(Error::Unsupported(what))?;
        Ok(PlanView::new(parameters, &self.resources))
    }
}

impl fmt::Debug for Sht<'_> {
    /// Prints the dimensions, the instruction set, and the stages of one field's analysis.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = f.debug_struct("Sht");
        text.field("layout", self.driver.layout()).field("simd", &self.simd());
        if let Ok(plan) = self.view("stages") {
            text.field(
                "stages",
                &format_args!("{}", Pipeline::for_scalars(plan, 1, Weights::Area)),
            );
        }
        text.finish_non_exhaustive()
    }
}

/// Checks the options of a plan in the caller's memory. Returns its driver and instruction set.
fn heap_free_driver(options: &ShtOptions) -> Result<(TargetDriver, SimdLevel)> {
    let driver = TargetDriver::from_options(options)?;
    let simd = options.check_execution()?;
    check_heap_free(options.method, driver.table_size(), options.memory_budget)?;
    Ok((driver, simd))
}

/// The driver for the options that an image has `described`. If they are wrong, it is damaged.
fn image_driver(described: &ShtOptions) -> Result<TargetDriver> {
    TargetDriver::from_options(described).map_err(|error| match error {
        Error::SizeOverflow | Error::Unsupported(_) => error,
        _ => Error::PlanDamaged("the description of the transform"),
    })
}

/// The driver whose tables an image holds, given the options `described` there.
#[inline(always)]
fn tables_driver(described: &ShtOptions) -> Result<MicrocontrollerDriver> {
    MicrocontrollerDriver::from_options(described)
        .map_err(|_| Error::PlanDamaged("the description of the transform"))
}

/// Whether a plan that is opened here takes its tables from this `image`.
fn borrows_tables(image: &[u8]) -> bool {
    MICROCONTROLLER && Body::has_tables(image)
}

/// Checks the whole body of an `image`, given the options `described` there and their `driver`.
/// Returns what its stored orders need, and a microcontroller's tables.
fn validate<'a>(
    image: &'a [u8],
    described: &ShtOptions,
    driver: &TargetDriver,
) -> Result<(Option<Storage>, Option<&'a [u8]>)> {
    let (storage, tables) = Body::validate(image, driver.layout())?;
    if let Some(tables) = tables {
        tables_driver(described)?.validate(tables)?;
    }
    Ok((storage, tables))
}
