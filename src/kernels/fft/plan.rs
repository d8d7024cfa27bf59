//! What the complex and the real plan share: tables, scratch and the choice of vector width.

use core::fmt;
use core::marker::PhantomData;

use super::lane::check_len;
use super::roots::root;
use super::{FftOptions, LaneFft, LaneRecipe};
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The choices that make a plan, without its tables.
#[derive(Clone, Copy)]
pub(super) struct FftDesign<T> {
    len: usize,
    /// Whether the engine transforms pairs of real values, at half the length.
    paired: bool,
    engine: LaneRecipe,
    /// The widest instruction set that a call may use.
    widest: SimdLevel,
    precision: PhantomData<T>,
}

impl<T: Real> FftDesign<T> {
    pub fn complex(options: &FftOptions) -> Result<Self> {
        Self::new(options, false)
    }

    pub fn real(options: &FftOptions) -> Result<Self> {
        Self::new(options, options.len.is_multiple_of(2))
    }

    fn new(&FftOptions { len, simd }: &FftOptions, paired: bool) -> Result<Self> {
        check_len(len)?;
        let engine = LaneRecipe::new(if paired { len / 2 } else { len })?;
        Ok(Self { len, paired, engine, widest: SimdLevel::resolve(simd)?, precision: PhantomData })
    }

    /// The roots of unity that pairing needs; see [`super::hermitian`].
    fn root_count(&self) -> usize {
        if self.paired { self.len / 4 + 1 } else { 0 }
    }

    fn table_size(&self) -> Size {
        self.engine.table_size::<T>() + Size::of::<Complex<T>>(self.root_count())
    }

    fn fill(&self, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        self.engine.fill::<T>(&mut arena);
        for (k, slot) in (0..).zip(arena.take::<Complex<T>>(self.root_count())) {
            *slot = root(k, self.len as u64);
        }
    }

    pub fn plan_bytes(&self) -> Result<usize> {
        self.table_size().unaligned().get()
    }

    pub fn plan_in(self, memory: &mut [u8]) -> Result<FftPlan<'_, T>> {
        let tables = Memory::fill_in(memory, self.table_size(), |bytes| self.fill(bytes))?;
        Ok(FftPlan { recipe: self, tables })
    }

    #[cfg(feature = "std")]
    pub fn plan<'a>(self) -> Result<FftPlan<'a, T>> {
        let tables = Memory::fill_new(self.table_size(), |bytes| self.fill(bytes))?;
        Ok(FftPlan { recipe: self, tables })
    }
}

/// A design with its tables: the engine's, then the roots for pairing.
pub(super) struct FftPlan<'a, T> {
    recipe: FftDesign<T>,
    tables: Memory<'a>,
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

    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        Size::of::<T>(self.work_size(self.level(count))).unaligned().get()
    }

    #[cfg(feature = "waves")]
    pub fn engine(&self) -> LaneFft<'_, T> {
        self.recipe.engine.view(&mut Reader::new(self.tables.bytes()))
    }

    /// Checks and carves the `scratch` for `count` transforms.
    pub fn call<'c>(&'c self, count: usize, scratch: &'c mut [u8]) -> Result<FftWorkspace<'c, T>> {
        require_len("scratch", self.scratch_bytes(count)?, scratch.len())?;
        let level = self.level(count);
        let mut reader = Reader::new(self.tables.bytes());
        Ok(FftWorkspace {
            level,
            engine: self.recipe.engine.view(&mut reader),
            roots: reader.take(self.recipe.root_count()),
            work: Arena::new(scratch).take(self.work_size(level).get()?),
        })
    }
}

impl<T> fmt::Debug for FftPlan<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        FftOptions { len: self.recipe.len, simd: Some(self.recipe.widest) }.fmt(f)
    }
}

/// The elements in `count` rows of `len`, once `buffer`, with `given` elements, is found to hold them.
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
