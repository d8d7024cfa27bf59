//! The Legendre plan and its two transforms.

use core::fmt;

use super::computer::ComputerDriver;
use super::driver::{Driver, Resources};
use super::image::Body;
use super::microcontroller::MicrocontrollerDriver;
use super::options::LegendreOptions;
use crate::butterfly::Summary;
use crate::structure::image::{self, Arrays, Format};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::ByTarget;
use crate::support::workers::Workers;
use crate::transforms::method::check_heap_free;
use crate::{OpenOptions, PlanKind, Real, Result, SimdLevel};

type TargetDriver = ByTarget<MicrocontrollerDriver, ComputerDriver>;

/// A plan for the Legendre transform of one order, for f32 and f64 data alike.
///
/// It maps the real coefficients of λ_lm, for l from m to lmax, to values on the lmax + 1 Gauss
/// nodes, north first, and back. Buffers follow the rules of [`Sht`](crate::sphere::Sht).
pub struct Legendre<'a> {
    driver: TargetDriver,
    tables: Memory<'a>,
    image: Option<Memory<'a>>,
    simd: SimdLevel,
}

impl Format for Legendre<'_> {
    const KIND: PlanKind = PlanKind::Legendre;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        Body::take(arrays)
    }
}

impl<'a> Legendre<'a> {
    /// The bytes that [`Legendre::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// method is the butterfly, which is built on the heap.
    pub fn plan_bytes(options: &LegendreOptions) -> Result<usize> {
        heap_free_driver(options)?.0.table_size().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Legendre::plan_bytes`], or if `memory` is too short.
    pub fn new_in(options: &LegendreOptions, memory: &'a mut [u8]) -> Result<Self> {
        let (driver, simd) = heap_free_driver(options)?;
        let tables =
            Memory::fill_in(memory, driver.table_size(), |bytes| driver.fill_tables(bytes))?;
        Ok(Self { driver, tables, image: None, simd })
    }

    /// The bytes of memory that [`Legendre::from_image_in`] needs beside the `image`.
    ///
    /// # Errors
    /// If the image does not start as a Legendre plan does. The rest is checked when it is opened.
    pub fn image_plan_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        options.check()?;
        PlanKind::require_usable_in_place()?;
        Body::driver::<TargetDriver>(image)?.table_size().unaligned().get()
    }

    /// Opens a saved plan without allocating. The `image`, aligned to 8 bytes, is used where it
    /// lies, and small tables are made in `memory`.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version or of another kind; if `memory`
    /// is too short; or on a big-endian processor, which must convert the image.
    pub fn from_image_in(
        image: &'a [u8],
        options: &OpenOptions,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let simd = options.check()?;
        let image = image::in_place::<Self>(image)?;
        let driver: TargetDriver = Body::validate(image)?;
        let tables =
            Memory::fill_in(memory, driver.table_size(), |bytes| driver.fill_tables(bytes))?;
        Ok(Self { driver, tables, image: Some(Memory::Borrowed(image)), simd })
    }

    /// As [`Legendre::from_image_in`], with the small tables on the heap. A big-endian processor
    /// converts the image there too.
    #[cfg(feature = "std")]
    pub fn from_image(image: &'a [u8], options: &OpenOptions) -> Result<Self> {
        Self::from_memory(image::borrow::<Self>(image)?, options)
    }

    /// Validates and opens an image whose envelope is known to be sound.
    #[cfg(feature = "std")]
    pub(crate) fn from_memory(image: Memory<'a>, options: &OpenOptions) -> Result<Self> {
        let simd = options.check()?;
        let driver: TargetDriver = Body::validate(image.bytes())?;
        let tables = Memory::fill_new(driver.table_size(), |bytes| driver.fill_tables(bytes))?;
        Ok(Self { driver, tables, image: Some(image), simd })
    }

    /// The plan image, to save or to open again. A plan from [`Legendre::new_in`] has none.
    pub fn image(&self) -> Option<&[u8]> {
        self.image.as_ref().map(Memory::saved)
    }

    /// The image in this processor's byte order.
    fn native_image(&self) -> Option<&[u8]> {
        self.image.as_ref().map(Memory::bytes)
    }

    /// The stored matrix's blocks, ranks and errors.
    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        if let Some(matrix) = self.native_image().and_then(Body::matrix) {
            matrix.summarise(&mut summary);
        }
        summary
    }

    /// The highest degree.
    pub fn lmax(&self) -> usize {
        self.driver.degrees().lmax
    }

    /// The order.
    pub fn m(&self) -> usize {
        self.driver.degrees().m
    }

    /// The coefficients in one field: lmax - m + 1.
    pub fn coefficient_count(&self) -> usize {
        self.driver.degrees().count()
    }

    /// The values in one field: lmax + 1.
    pub fn node_count(&self) -> usize {
        self.driver.degrees().nodes()
    }

    /// The bytes of the plan's tables and image.
    pub fn stored_bytes(&self) -> usize {
        self.tables.bytes().len() + self.image().map_or(0, <[u8]>::len)
    }

    /// The scratch that either transform needs for this many `fields`, in either precision.
    ///
    /// # Errors
    /// If that many fields would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd, fields)
    }

    /// [`Legendre::scratch_bytes`] on a processor that runs at `level`, which this one need not have.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        Size::of::<f64>(Size::new(self.node_count()) * fields).get_for(&[("fields", &fields)])?;
        let resources = Resources { simd: level, ..self.resources() };
        self.driver.scratch_size(resources, fields).unaligned().get()
    }

    /// For `plan emit`: the memory and the scratch that a microcontroller needs.
    #[doc(hidden)]
    pub fn microcontroller_bytes(&self) -> Result<[usize; 2]> {
        let tables = MicrocontrollerDriver(self.driver.degrees()).table_size();
        Ok([tables.unaligned().get()?, Size::new(0).unaligned().get()?])
    }

    /// Evaluates f_i = Σ_l a_l λ_lm(θ_i) for each of the `fields`. `coeffs` has
    /// [`Legendre::coefficient_count`] numbers for each, and `values` [`Legendre::node_count`].
    ///
    /// # Errors
    /// If a buffer is too short.
    #[inline(never)]
    pub fn synthesis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[T],
        values: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_buffers(fields, coeffs.len(), values.len(), scratch.len())?;
        let coeffs = &coeffs[..fields * self.coefficient_count()];
        let values = &mut values[..fields * self.node_count()];
        self.driver.synthesis(self.resources(), coeffs, values, scratch);
        Ok(())
    }

    /// Finds a_l = 2π Σ_i w_i f_i λ_lm(θ_i), with the Gauss weights w. This inverts
    /// [`Legendre::synthesis`], and takes the same buffers.
    ///
    /// # Errors
    /// If a buffer is too short.
    #[inline(never)]
    pub fn analysis<T: Real>(
        &self,
        fields: usize,
        values: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_buffers(fields, coeffs.len(), values.len(), scratch.len())?;
        let coeffs = &mut coeffs[..fields * self.coefficient_count()];
        let values = &values[..fields * self.node_count()];
        self.driver.analysis(self.resources(), values, coeffs, scratch);
        Ok(())
    }

    /// Refuses buffers of these lengths if one is too short.
    fn check_buffers(
        &self,
        fields: usize,
        coeffs: usize,
        values: usize,
        scratch: usize,
    ) -> Result<()> {
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len("coeffs", self.coefficient_count() * fields, coeffs)?;
        require_len("values", self.node_count() * fields, values)?;
        require_len("scratch", scratch_bytes, scratch)
    }

    #[inline(always)]
    fn resources(&self) -> Resources<'_> {
        Resources { tables: self.tables.bytes(), image: self.native_image(), simd: self.simd }
    }
}

impl fmt::Debug for Legendre<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Legendre");
        plan.field("degrees", &self.driver.degrees())
            .field("simd", &self.simd)
            .finish_non_exhaustive()
    }
}

/// Checks the options of a plan in the caller's memory. Returns its driver and instruction set.
fn heap_free_driver(options: &LegendreOptions) -> Result<(TargetDriver, SimdLevel)> {
    let driver = TargetDriver::new(options, false)?;
    Workers::check(options.threads)?;
    check_heap_free(options.method, driver.table_size(), options.memory_budget)?;
    Ok((driver, SimdLevel::resolve(options.simd)?))
}
