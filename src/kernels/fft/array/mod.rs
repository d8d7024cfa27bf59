//! Transforms of strided arrays of up to three axes, one axis after another.

mod columns;
mod lines;
mod options;
mod real;

use self::lines::Lines;
pub use self::options::ArrayFftOptions;
use self::options::Layout;
pub use self::real::RealArrayFft;
use super::{Direction, Fft, FftOptions};
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// A plan for complex transforms of arrays of one shape and layout, in place.
///
/// ```
/// use swallowtail::Complex;
/// use swallowtail::fft::{ArrayFft, ArrayFftOptions, Direction};
///
/// let mut memory = [0; 4096];
/// let fft = ArrayFft::<f32>::new_in(&ArrayFftOptions::new([4, 3, 1]), &mut memory)?;
/// let mut data = [Complex::new(1.0, 0.0); 12];
/// fft.transform(Direction::Forward, &mut data, &mut vec![0; fft.scratch_bytes()])?;
/// assert_eq!(data[0].re, 12.0);
/// # Ok::<(), swallowtail::Error>(())
/// ```
#[derive(Debug)]
pub struct ArrayFft<'a, T: Real> {
    layout: Layout,
    /// `None` for an axis that is not transformed, or has one point.
    plans: [Option<Fft<'a, T>>; 3],
    scratch_bytes: usize,
}

impl<'a, T: Real> ArrayFft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an extent is 0 or too long, two points share an element, or the processor lacks the
    /// instruction set.
    pub fn plan_bytes(options: &ArrayFftOptions) -> Result<usize> {
        Self::layout(options)?;
        Self::table_size(options)?.get()
    }

    /// Builds the plan in `memory`, which holds [`Self::plan_bytes`] of any alignment and contents.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if `memory` is too short.
    pub fn new_in(options: &ArrayFftOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        Self::build_in(options, Self::layout(options)?, memory)
    }

    /// Builds the plan on the heap.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if the system refuses the memory.
    #[cfg(feature = "std")]
    pub fn new(options: &ArrayFftOptions) -> Result<Self> {
        Self::plan_bytes(options)?;
        Self::build(options, Self::layout(options)?, Fft::new)
    }

    /// The elements of a buffer from the first point to the last.
    pub fn data_len(&self) -> usize {
        self.layout.len
    }

    /// The bytes of scratch, of any alignment and contents, for a transform.
    pub fn scratch_bytes(&self) -> usize {
        self.scratch_bytes
    }

    /// Transforms the `data` in place, without normalising. Elements between the points are untouched.
    ///
    /// # Errors
    /// If `data` is shorter than [`Self::data_len`], or `scratch` than [`Self::scratch_bytes`].
    /// Nothing has then been written.
    #[inline(never)]
    pub fn transform(
        &self,
        direction: Direction,
        data: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        require_len("data", self.layout.len, data.len())?;
        require_len("scratch", self.scratch_bytes, scratch.len())?;
        self.passes().try_for_each(|(fft, lines)| lines.transform(fft, direction, data, scratch))
    }

    fn layout(options: &ArrayFftOptions) -> Result<Layout> {
        let rule = "spectrum strides are for real data; a complex transform is in place";
        require!(options.spectrum_strides.is_none(), rule; "leave them unset")?;
        options.layout()
    }

    /// The options of each axis that needs a transform.
    fn of_axes(options: &ArrayFftOptions) -> [Option<FftOptions>; 3] {
        core::array::from_fn(|axis| {
            let len = options.extents[axis];
            (options.axes[axis] && len > 1).then_some(FftOptions { len, simd: options.simd })
        })
    }

    fn table_size(options: &ArrayFftOptions) -> Result<Size> {
        SimdLevel::resolve(options.simd)?;
        let add = |size, axis: &FftOptions| Ok(size + Fft::<T>::plan_bytes(axis)?);
        Self::of_axes(options).iter().flatten().try_fold(Size::new(0), add)
    }

    /// The `memory` holds [`Self::table_size`].
    fn build_in(
        options: &ArrayFftOptions,
        layout: Layout,
        mut memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::build(options, layout, |axis| {
            Fft::new_in(
                axis,
                memory.split_off_mut(..Fft::<T>::plan_bytes(axis)?).unwrap_or_default(),
            )
        })
    }

    fn build(
        options: &ArrayFftOptions,
        layout: Layout,
        mut plan: impl FnMut(&FftOptions) -> Result<Fft<'a, T>>,
    ) -> Result<Self> {
        let mut built = Self { layout, plans: [None, None, None], scratch_bytes: 0 };
        for (slot, axis) in built.plans.iter_mut().zip(Self::of_axes(options)) {
            *slot = axis.as_ref().map(&mut plan).transpose()?;
        }
        let widen = |most: usize, (fft, lines): (_, Lines<1>)| -> Result<usize> {
            Ok(lines.scratch(fft)?.unaligned().get()?.max(most))
        };
        let scratch_bytes = built.passes().try_fold(0, widen)?;
        Ok(Self { scratch_bytes, ..built })
    }

    fn passes(&self) -> impl Iterator<Item = (&Fft<'a, T>, Lines<1>)> {
        let axes = self.plans.iter().enumerate();
        axes.filter_map(|(axis, fft)| Some((fft.as_ref()?, Lines::along(axis, [&self.layout]))))
    }
}
