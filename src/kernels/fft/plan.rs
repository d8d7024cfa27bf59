//! What the complex and the real plan share: tables, scratch and the choice of vector width.

use core::fmt;
use core::marker::PhantomData;

use super::lane::check_len;
use super::roots::root_for;
use super::single::{SingleDesign, SinglePlan, SingleRecipe};
use super::{FftOptions, LaneFft, LaneRecipe};
use crate::kernels::scalar::all_finite;
use crate::support::arena::{Arena, ReadTables, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::{MICROCONTROLLER, Processor};
use crate::{Complex, Real, Result, SimdLevel};

/// The choices that make a plan, without its tables.
#[derive(Clone, Copy)]
pub(crate) struct FftDesign<T> {
    len: usize,
    /// Whether the engine transforms pairs of real values, at half the length.
    paired: bool,
    engine: LaneRecipe,
    /// The widest instruction set that a call may use.
    widest: SimdLevel,
    /// Empty or `None` for a microcontroller, which has no vectors.
    single: [Option<SingleDesign<T>>; !MICROCONTROLLER as usize],
    precision: PhantomData<T>,
}

impl<T: Real> FftDesign<T> {
    pub fn complex(options: &FftOptions) -> Result<Self> {
        Self::new(Processor::THIS, options, false)
    }

    pub fn real(options: &FftOptions) -> Result<Self> {
        Self::new(Processor::THIS, options, true)
    }

    pub fn new(
        processor: Processor,
        &FftOptions { len, simd }: &FftOptions,
        is_real: bool,
    ) -> Result<Self> {
        check_len(len)?;
        let paired = is_real && len.is_multiple_of(2);
        let complex_len = if paired { len / 2 } else { len };
        let (engine, widest) =
            (LaneRecipe::for_processor(processor, complex_len)?, SimdLevel::resolve(simd)?);
        let mut design =
            Self { len, paired, engine, widest, single: [None; _], precision: PhantomData };
        if processor.is_microcontroller() {
            return Ok(design);
        }
        // A few short lengths can be cut into rows, though their halves cannot.
        let whole = || SingleRecipe::new(len, widest).filter(|_| paired && len <= 128);
        if let Some(recipe) = SingleRecipe::new(complex_len, widest).or_else(whole) {
            let starts = [engine.table_size::<T>().get()?, design.table_size().get()?];
            design.single.fill(Some(SingleDesign::new(
                recipe,
                starts,
                is_real && recipe.len == len,
            )?));
        }
        Ok(design)
    }

    #[inline(always)]
    fn single(&self) -> Option<&SingleDesign<T>> {
        self.single.first()?.as_ref()
    }

    /// The roots of unity that pairing needs; see [`super::hermitian`].
    fn root_count(&self) -> usize {
        if self.paired { self.len / 4 + 1 } else { 0 }
    }

    pub fn table_size(&self) -> Size {
        let single = self.single().map_or(0, |single| single.recipe.table_bytes);
        self.engine.table_size::<T>() + Size::of::<Complex<T>>(self.root_count()) + single
    }

    pub fn fill(&self, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        self.engine.fill::<T>(&mut arena);
        for (k, slot) in (0..).zip(arena.take::<Complex<T>>(self.root_count())) {
            *slot = root_for(self.engine.processor(), k, self.len as u64);
        }
        if let Some(single) = self.single() {
            single.recipe.fill(&mut arena);
        }
    }

    /// Finds the engine and the roots for pairing, as [`Self::fill`] wrote them.
    #[inline(always)]
    pub fn view<'a>(&self, reader: &mut impl ReadTables<'a>) -> (LaneFft<'a, T>, &'a [Complex<T>]) {
        (self.engine.view(reader), reader.take(self.root_count()))
    }

    pub fn plan_bytes(&self) -> Result<usize> {
        self.table_size().unaligned().get()
    }

    pub fn plan_in(self, memory: &mut [u8]) -> Result<FftPlan<'_, T>> {
        let tables = Memory::fill_in(memory, self.table_size(), |bytes| self.fill(bytes))?;
        Ok(FftPlan { recipe: self, memory: tables, start: 0 })
    }

    #[cfg(feature = "std")]
    pub fn plan<'a>(self) -> Result<FftPlan<'a, T>> {
        let tables = Memory::fill_new(self.table_size(), |bytes| self.fill(bytes))?;
        Ok(FftPlan { recipe: self, memory: tables, start: 0 })
    }

    /// The plan of a microcontroller's design, whose [`Self::table_size`] bytes lie in an `image`
    /// from `start` on. `None` unless those tables are sound.
    pub fn plan_on(self, image: Memory<'_>, start: usize) -> Option<FftPlan<'_, T>> {
        let plan = FftPlan { recipe: self, memory: image, start };
        let (engine, roots) = plan.tables();
        (self.single().is_none() && engine.is_sound() && all_finite(roots)).then_some(plan)
    }
}

/// A design with its tables: the engine's, the roots for pairing, and those of a single transform.
pub(crate) struct FftPlan<'a, T> {
    recipe: FftDesign<T>,
    /// The tables, or an image that holds them.
    memory: Memory<'a>,
    /// Where the tables start in an image; 0 if there is none.
    start: usize,
}

/// The instruction set, the tables and the scratch of one call.
pub(super) struct FftWorkspace<'a, T> {
    pub level: SimdLevel,
    pub engine: LaneFft<'a, T>,
    /// exp(−2πi k/n) for k ≤ n/4, if real values are paired.
    pub roots: &'a [Complex<T>],
    /// Aligned elements, each a vector of real parts and then one of imaginary parts.
    pub work: &'a mut [T],
}

impl<T: Real> FftPlan<'_, T> {
    pub fn len(&self) -> usize {
        self.recipe.len
    }

    pub fn options(&self) -> FftOptions {
        FftOptions { len: self.recipe.len, simd: Some(self.recipe.widest) }
    }

    pub fn image(&self) -> Option<&[u8]> {
        (self.start > 0).then(|| self.memory.saved())
    }

    /// The engine, and the roots for pairing.
    #[inline(always)]
    fn tables(&self) -> (LaneFft<'_, T>, &[Complex<T>]) {
        self.recipe.view(&mut Reader::new(&self.memory.bytes()[self.start..]))
    }

    /// The narrowest level that takes all `count` transforms at once, or else the widest allowed.
    fn level(&self, count: usize) -> SimdLevel {
        let widest = self.recipe.widest;
        let wanted = count.min(widest.lanes::<T>());
        SimdLevel::available().find(|level| level.lanes::<T>() >= wanted).unwrap_or(widest)
    }

    /// The reals in [`FftWorkspace::work`]. Paired transforms have one more element, for the
    /// Nyquist bin.
    fn work_size(&self, level: SimdLevel) -> Size {
        let elements = self.recipe.engine.work_len() + usize::from(self.recipe.paired);
        Size::new(elements) * (2 * level.lanes::<T>())
    }

    #[inline]
    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        let single = self.recipe.single().map_or(0, |single| single.scratch_bytes);
        if self.single(count).is_some() {
            return Ok(single);
        }
        Ok(self.lane_scratch_bytes(count)?.max(single))
    }

    /// The scratch for [`Self::call`].
    pub fn lane_scratch_bytes(&self, count: usize) -> Result<usize> {
        Size::of::<T>(self.work_size(self.level(count))).unaligned().get()
    }

    /// At least [`Self::lane_scratch_bytes`] on any processor whose widest level is `level`.
    pub fn lane_scratch_bytes_at(&self, level: SimdLevel, count: usize) -> Result<usize> {
        let level = if count > 1 { level } else { SimdLevel::Scalar };
        Size::of::<T>(self.work_size(level)).unaligned().get()
    }

    /// `None` unless so many transforms are best taken one at a time.
    #[inline(always)]
    pub(super) fn single(&self, count: usize) -> Option<SinglePlan<'_, T>> {
        let design = self.recipe.single().filter(|design| count <= design.most_count)?;
        #[allow(unsafe_code)]
        // SAFETY: `fill` has written the tables at the design's starts. A plan on an image has
        // no such design.
        Some(unsafe { SinglePlan::new(design, self.memory.bytes()) })
    }

    #[cfg(feature = "waves")]
    pub fn engine(&self) -> LaneFft<'_, T> {
        self.tables().0
    }

    /// Checks and carves the `scratch` for `count` transforms.
    pub(super) fn call<'c>(
        &'c self,
        count: usize,
        scratch: &'c mut [u8],
    ) -> Result<FftWorkspace<'c, T>> {
        let needed = self.lane_scratch_bytes(count)?.max(self.scratch_bytes(count)?);
        require_len("scratch", needed, scratch.len())?;
        let level = self.level(count);
        let (engine, roots) = self.tables();
        Ok(FftWorkspace {
            level,
            engine,
            roots,
            work: Arena::new(scratch).take(self.work_size(level).get()?),
        })
    }
}

impl<T: Real> fmt::Debug for FftPlan<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.options().fmt(f)
    }
}

/// The elements in `count` rows of `len`, once `buffer`, with `given` elements, is found to hold them.
#[inline]
pub(super) fn require_rows(
    buffer: &'static str,
    count: usize,
    len: usize,
    given: usize,
) -> Result<usize> {
    let needed = (Size::new(count) * len).get_for(&[("count", &count)])?;
    require_len(buffer, needed, given)?;
    Ok(needed)
}
