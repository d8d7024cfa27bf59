//! Complex and real transforms with a plan's tables, one after another.

#![allow(unsafe_code)]

use core::slice;

use super::{Pairs, SingleRecipe};
use crate::kernels::fft::Direction;
use crate::support::arena::misalignment;
use crate::support::error::require_len;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// A load waits for a recent store whose address agrees with its own within a page. So from this many
/// bytes on, the work is kept at least a quarter of a page from the data, by a shift of half a page.
const SHIFT_FROM: usize = 32 << 10;
const PAGE: usize = 4096;

/// A recipe, with the sizes that each call would otherwise work out.
#[derive(Clone, Copy)]
pub(in crate::kernels::fft) struct SingleDesign<T> {
    pub recipe: SingleRecipe<T>,
    /// Where in the plan's tables the roots for pairing start, and where the recipe's own do.
    starts: [usize; 2],
    /// Whether a real transform is that of as many complex values, which follow the work.
    is_unpaired: bool,
    /// Half a page, or 0.
    shift: usize,
    pub scratch_bytes: usize,
    /// More transforms than this are faster with one in each lane.
    pub most_count: usize,
}

impl<T: Real> SingleDesign<T> {
    pub fn new(recipe: SingleRecipe<T>, starts: [usize; 2], is_unpaired: bool) -> Result<Self> {
        let whole = Size::of::<Complex<T>>(if is_unpaired { recipe.len } else { 0 });
        let shift = if recipe.work_len * size_of::<T>() >= SHIFT_FROM { PAGE / 2 } else { 0 };
        let scratch_bytes = (Size::of::<T>(recipe.work_len) + whole + shift).unaligned().get()?;
        Ok(Self {
            recipe,
            starts,
            is_unpaired,
            shift,
            scratch_bytes,
            most_count: recipe.most_count(),
        })
    }
}

#[derive(Clone, Copy)]
pub(in crate::kernels::fft) struct SinglePlan<'a, T> {
    design: &'a SingleDesign<T>,
    tables: &'a [u8],
}

impl<'a, T: Real> SinglePlan<'a, T> {
    /// # Safety
    /// The `tables` are aligned, and filled at the design's starts.
    #[inline(always)]
    pub unsafe fn new(design: &'a SingleDesign<T>, tables: &'a [u8]) -> Self {
        Self { design, tables }
    }

    /// Transforms each whole sequence of the `data` in place.
    #[inline(always)]
    pub fn complex(
        self,
        direction: Direction,
        mut data: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let work = self.work(scratch, data.as_ptr().addr())?;
        while let Some(row) = data.split_off_mut(..self.design.recipe.len) {
            // SAFETY: the row has the recipe's length.
            unsafe { self.transform(direction, None, row, work) };
        }
        Ok(())
    }

    /// From each of the real `signals` to one of the `spectra`.
    #[inline(always)]
    pub fn forward(
        self,
        mut signals: &[T],
        mut spectra: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (work, len) = (self.work(scratch, signals.as_ptr().addr())?, self.real_len());
        let half = len / 2;
        while let (Some(signal), Some(spectrum)) =
            (signals.split_off(..len), spectra.split_off_mut(..=half))
        {
            // SAFETY: the pairs, or else the whole, have the recipe's length.
            unsafe {
                if self.design.is_unpaired {
                    self.forward_unpaired(signal, spectrum, work);
                    continue;
                }
                self.transform(Direction::Forward, Some(signal.as_ptr().cast()), spectrum, work);
                self.combine(Direction::Forward, None, &mut spectrum[..half]);
            }
            let Complex { re, im } = spectrum[0];
            (spectrum[0], spectrum[half]) = ((re + im).into(), (re - im).into());
        }
        Ok(())
    }

    /// From each of the `spectra` to one of the real `signals`.
    #[inline(always)]
    pub fn backward(
        self,
        mut spectra: &[Complex<T>],
        mut signals: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (work, len) = (self.work(scratch, signals.as_ptr().addr())?, self.real_len());
        let half = len / 2;
        while let (Some(spectrum), Some(signal)) =
            (spectra.split_off(..=half), signals.split_off_mut(..len))
        {
            // SAFETY: as in `forward`.
            unsafe {
                if self.design.is_unpaired {
                    self.backward_unpaired(spectrum, signal, work);
                    continue;
                }
                let (pairs, [first, last]) =
                    (bytemuck::cast_slice_mut(signal), [spectrum[0].re, spectrum[half].re]);
                pairs[0] = Complex::new(first + last, first - last);
                self.combine(Direction::Backward, Some(spectrum), pairs);
                self.transform(Direction::Forward, None, pairs, work);
            }
        }
        Ok(())
    }

    #[inline(never)]
    unsafe fn forward_unpaired(self, signal: &[T], spectrum: &mut [Complex<T>], work: *mut T) {
        // SAFETY: the scratch has room for the whole after the work.
        let whole = unsafe { self.whole(work) };
        whole.iter_mut().zip(signal).for_each(|(to, &from)| *to = from.into());
        // SAFETY: the whole has the recipe's length.
        unsafe { self.transform(Direction::Forward, None, whole, work) };
        spectrum.copy_from_slice(&whole[..spectrum.len()]);
        spectrum[0].im = T::zero();
        if signal.len().is_multiple_of(2) {
            spectrum[signal.len() / 2].im = T::zero();
        }
    }

    /// Twice the real part of the sum over half of the bins.
    #[inline(never)]
    unsafe fn backward_unpaired(self, spectrum: &[Complex<T>], signal: &mut [T], work: *mut T) {
        // SAFETY: as in `forward_unpaired`.
        let whole = unsafe { self.whole(work) };
        whole[..spectrum.len()].copy_from_slice(spectrum);
        whole[spectrum.len()..].fill(Complex::default());
        let nyquist = if signal.len().is_multiple_of(2) { signal.len() / 2 } else { 0 };
        for bin in [0, nyquist] {
            whole[bin] = (spectrum[bin].re * T::from_f64(0.5)).into();
        }
        // SAFETY: the same.
        unsafe { self.transform(Direction::Backward, None, whole, work) };
        signal.iter_mut().zip(whole).for_each(|(to, from)| *to = from.re + from.re);
    }

    #[inline(always)]
    fn real_len(self) -> usize {
        self.design.recipe.len << u8::from(!self.design.is_unpaired)
    }

    /// An aligned start in a `scratch` that is long enough, for data at this `address`.
    #[inline(always)]
    fn work(self, scratch: &mut [u8], address: usize) -> Result<*mut T> {
        require_len("scratch", self.design.scratch_bytes, scratch.len())?;
        let is_near = (scratch.as_ptr().addr() + PAGE / 4).wrapping_sub(address) % PAGE < PAGE / 2;
        let skipped = misalignment(scratch) + if is_near { self.design.shift } else { 0 };
        Ok(scratch.as_mut_ptr().wrapping_add(skipped).cast())
    }

    /// # Safety
    /// The design is unpaired, and `work` is from [`Self::work`].
    unsafe fn whole<'w>(self, work: *mut T) -> &'w mut [Complex<T>] {
        let SingleRecipe { work_len, len, .. } = self.design.recipe;
        // SAFETY: the caller's promise.
        unsafe { slice::from_raw_parts_mut(work.add(work_len).cast(), len) }
    }

    /// # Safety
    /// The `output` has the recipe's length, and so has the `input`, without which this works in
    /// place. `work` is from [`Self::work`].
    #[inline(always)]
    unsafe fn transform(
        self,
        direction: Direction,
        input: Option<*const Complex<T>>,
        output: &mut [Complex<T>],
        work: *mut T,
    ) {
        let (output, tables) =
            (output.as_mut_ptr(), self.tables.as_ptr().wrapping_add(self.design.starts[1]));
        // SAFETY: the caller's promise, and that of `new`.
        unsafe {
            self.design.recipe.transform(direction, (input.unwrap_or(output), output), tables, work)
        }
    }

    /// Converts all bins but the first between the spectrum of real values and that of their pairs.
    #[inline(always)]
    fn combine(
        self,
        direction: Direction,
        input: Option<&[Complex<T>]>,
        output: &mut [Complex<T>],
    ) {
        let [start, end] = self.design.starts;
        let roots = &bytemuck::cast_slice(&self.tables[start..end])[1..];
        self.design.recipe.level.run(Pairs { direction, input, output, roots });
    }
}
