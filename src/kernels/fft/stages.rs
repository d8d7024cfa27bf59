//! The Cooley-Tukey stages, in place and without reordering.
//!
//! Read the data as a polynomial. Once it is split into B blocks, the block that leads to the
//! frequencies k ≡ c (mod B) holds the remainder modulo z^(n/B) − exp(−2πi c/B). A stage of radix r
//! splits each block again: it multiplies leg j by exp(−2πi jc/(Br)), one factor for the whole leg,
//! and transforms across the legs (Fiduccia 1972, "Polynomial evaluation via the division algorithm").

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::ends::{InPlace, JoinedPass, Sink, Source, can_follow, can_start};
use super::pass::{Pass, Twiddle, max_unrolled};
use super::radices::Radices;
use super::roots::{fill_generator_powers, root_for};
use crate::kernels::scalar::all_finite;
use crate::kernels::simd::{Element, PrefetchQueue, slots};
use crate::support::arena::{Arena, ReadTables};
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// The stages finish this many bytes of data before moving on, which keeps them in the first cache.
const WINDOW_BYTES: usize = 16 << 10;

/// The stages that split `len` elements into `radices.product()` blocks, with their tables.
#[derive(Clone, Copy)]
pub(super) struct Stages<'a, T> {
    len: usize,
    radices: Radices,
    /// The stage that starts from B blocks has its factors from index B − 1 on.
    twiddles: &'a [Complex<T>],
    /// For each radix past [`max_unrolled`] in turn, its roots of unity other than 1.
    roots: &'a [Complex<T>],
    /// The exponent of each of the `roots`: the powers of a primitive root modulo the radix.
    exponents: &'a [u32],
}

/// How many roots of unity the butterfly of `radix`, one of the `radices`, has in the tables.
fn root_count(radices: &Radices, radix: usize) -> usize {
    if radix > max_unrolled(radices.processor) { radix - 1 } else { 0 }
}

/// The number of twiddle factors, and of roots.
fn table_lens(radices: &Radices) -> (usize, usize) {
    (radices.product() - 1, radices.iter().map(|radix| root_count(radices, radix)).sum())
}

impl<'a, T: Real> Stages<'a, T> {
    pub fn table_size(radices: &Radices) -> Size {
        let (twiddles, roots) = table_lens(radices);
        Size::of::<Complex<T>>(twiddles) + Size::of::<Complex<T>>(roots) + Size::of::<u32>(roots)
    }

    /// Writes the tables, which take [`Self::table_size`] of the `arena`.
    pub fn fill(len: usize, radices: Radices, arena: &mut Arena<'a>) -> Self {
        let (twiddles, count) = table_lens(&radices);
        let twiddles = arena.take::<Complex<T>>(twiddles);
        let roots = arena.take::<Complex<T>>(count);
        let exponents = arena.take::<u32>(count);
        let (mut blocks, mut start) = (1, 0);
        for radix in radices.iter() {
            for (residue, block) in (0..blocks).zip(radices.positions(blocks)) {
                let twiddles = &mut twiddles[blocks - 1 + block * (radix - 1)..][..radix - 1];
                for (leg, twiddle) in (1..).zip(twiddles) {
                    *twiddle =
                        root_for(radices.processor, leg * residue as u64, (blocks * radix) as u64);
                }
            }
            let exponents = &mut exponents[start..][..root_count(&radices, radix)];
            fill_generator_powers(exponents);
            for (slot, &exponent) in roots[start..].iter_mut().zip(&*exponents) {
                *slot = root_for(radices.processor, exponent.into(), radix as u64);
            }
            blocks *= radix;
            start += root_count(&radices, radix);
        }
        Self { len, radices, twiddles, roots, exponents }
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn view(len: usize, radices: Radices, reader: &mut impl ReadTables<'a>) -> Self {
        let (twiddles, count) = table_lens(&radices);
        let twiddles = reader.take(twiddles);
        Self { len, radices, twiddles, roots: reader.take(count), exponents: reader.take(count) }
    }

    /// Whether tables from an image are finite, and every exponent names a leg other than 0.
    pub fn is_sound(&self) -> bool {
        let mut exponents = self.exponents.iter();
        let names_legs = |radix| {
            let mut own = exponents.by_ref().take(root_count(&self.radices, radix));
            own.all(|&exponent| (1..radix).contains(&(exponent as usize)))
        };
        self.radices.iter().all(names_legs) && all_finite(self.twiddles) && all_finite(self.roots)
    }

    /// Leaves frequency k, or the block that leads to it, where [`Radices::positions`] says.
    pub fn forward(&self, level: SimdLevel, work: &mut [T], queue: &mut PrefetchQueue) {
        for window in self.windows(level) {
            self.split(level, &window, work, queue);
        }
    }

    /// [`Self::forward`] from a `source`. If it can, it hands the result to the `sink`, and tells whether.
    #[inline(always)]
    pub fn forward_between(
        &self,
        level: SimdLevel,
        (source, sink): (impl Source<T>, Option<impl Sink<T>>),
        work: &mut [T],
        queue: &mut PrefetchQueue,
    ) -> bool {
        let width = 2 * level.lanes::<T>();
        let (work, radices) = (&mut work[..self.len * width], self.radices.as_slice());
        let radix = radices
            .first()
            .map(|&radix| radix.into())
            .filter(|&radix| can_start(radix))
            .unwrap_or(1);
        let stride = self.len >> radix.ilog2();
        JoinedPass { source, sink: InPlace, stride, first: 0, twiddles: &[], blocks: work, queue }
            .start(level, radix);
        let rest = &radices[usize::from(radix > 1)..];
        let sink = sink.filter(|_| rest.last().is_some_and(|&radix| can_follow(radix.into())));

        // The blocks of the first stage go on in parts that fit the first cache.
        let parts = (size_of_val(work) / WINDOW_BYTES).next_power_of_two().min(radix);
        let part_len = self.len >> parts.ilog2();
        for part in 0..parts {
            let mut stage = Stage { radix, blocks: radix, stride, first_root: 0 };
            for (number, &radix) in rest.iter().enumerate() {
                (stage.radix, stage.stride) =
                    (radix.into(), (stage.stride as u32 / u32::from(radix)) as usize);
                let (Stage { radix, stride, .. }, count) = (stage, stage.blocks >> parts.ilog2());
                let twiddles = &self.twiddles[stage.blocks - 1 + part * count * (radix - 1)..];
                let (source, first) = (InPlace, part * part_len);
                let blocks = &mut work[first * width..][..part_len * width];
                match sink.filter(|_| number + 1 == rest.len()) {
                    Some(sink) => {
                        JoinedPass { source, sink, stride, first, twiddles, blocks, queue }
                            .finish(level, radix)
                    }
                    None if can_follow(radix) => {
                        JoinedPass {
                            source,
                            sink: InPlace,
                            stride,
                            first,
                            twiddles,
                            blocks,
                            queue,
                        }
                        .go_on(level, radix);
                    }
                    None => {
                        let blocks = part * count..(part + 1) * count;
                        self.pass(level, &stage, blocks, Twiddle::Before, work, queue);
                    }
                }
                stage.blocks *= radix;
                stage.first_root += root_count(&self.radices, radix);
            }
        }
        sink.is_some()
    }

    /// [`Self::forward`] of one sequence, where every radix is 2, in a few lines of code.
    pub fn forward_binary(&self, data: &mut [Complex<T>]) {
        let mut twiddles = self.twiddles.iter();
        let mut stride = self.len / 2;
        while stride > 0 {
            for (block, twiddle) in data.chunks_exact_mut(2 * stride).zip(&mut twiddles) {
                let (first, second) = block.split_at_mut(stride);
                for (a, b) in first.iter_mut().zip(second) {
                    let turned = *b * twiddle;
                    (*a, *b) = (*a + turned, *a - turned);
                }
            }
            stride /= 2;
        }
    }

    /// Transforms, multiplies by `spectrum` and transforms again, while the data is in the cache.
    ///
    /// The second transform is the transpose of the first, so it undoes the scrambling. `sum`, which
    /// is one element or empty, receives the sum of the input.
    pub fn filter(&self, level: SimdLevel, spectrum: &[Complex<T>], work: &mut [T], sum: &mut [T]) {
        let width = 2 * level.lanes::<T>();
        for window in self.windows(level) {
            self.split(level, &window, work, &mut PrefetchQueue::default());
            if window.start == 0 {
                sum.copy_from_slice(&work[..sum.len()]);
            }
            let data = &mut work[window.start * width..window.end * width];
            level.run(PointwiseProduct { data, factors: &spectrum[window.clone()] });
            self.merge(level, &window, work);
        }
    }

    /// Consecutive ranges of elements, of [`WINDOW_BYTES`] each.
    fn windows(&self, level: SimdLevel) -> impl Iterator<Item = Range<usize>> {
        let step = WINDOW_BYTES / (level.lanes::<T>() * size_of::<Complex<T>>());
        (0..self.len).step_by(step).map(move |start| start..self.len.min(start + step))
    }

    /// Splits every block that starts in `window`. Window by window, that is depth-first order.
    fn split(
        &self,
        level: SimdLevel,
        window: &Range<usize>,
        work: &mut [T],
        queue: &mut PrefetchQueue,
    ) {
        let mut stage = Stage { radix: 1, blocks: 1, stride: self.len, first_root: 0 };
        for radix in self.radices.iter() {
            let block_len = stage.stride;
            (stage.radix, stage.stride) = (radix, block_len / radix);
            let blocks = window.start.div_ceil(block_len)..window.end.div_ceil(block_len);
            self.pass(level, &stage, blocks, Twiddle::Before, work, queue);
            stage.blocks *= radix;
            stage.first_root += root_count(&self.radices, radix);
        }
    }

    /// The transpose of [`Self::split`], on every block that ends in `window`.
    fn merge(&self, level: SimdLevel, window: &Range<usize>, work: &mut [T]) {
        let mut stage =
            Stage { radix: 1, blocks: self.len, stride: 1, first_root: self.roots.len() };
        for radix in self.radices.iter().rev() {
            (stage.radix, stage.blocks) = (radix, stage.blocks / radix);
            stage.first_root -= root_count(&self.radices, radix);
            let block_len = stage.stride * radix;
            let blocks = window.start / block_len..window.end / block_len;
            self.pass(level, &stage, blocks, Twiddle::After, work, &mut PrefetchQueue::default());
            stage.stride = block_len;
        }
    }

    /// Runs one `stage` on a range of its `blocks`.
    fn pass(
        &self,
        level: SimdLevel,
        stage: &Stage,
        blocks: Range<usize>,
        twiddle: Twiddle,
        work: &mut [T],
        queue: &mut PrefetchQueue,
    ) {
        if blocks.is_empty() {
            return;
        }
        let &Stage { radix, stride, first_root, .. } = stage;
        let twiddles = &self.twiddles[stage.blocks - 1..];
        let block_width = radix * stride * 2 * level.lanes::<T>();
        let pass = Pass {
            radix,
            stride,
            // Every factor of the first block is 1.
            twiddle: if blocks.end == 1 { Twiddle::Never } else { twiddle },
            twiddles: &twiddles[blocks.start * (radix - 1)..blocks.end * (radix - 1)],
            roots: &self.roots[first_root..],
            exponents: &self.exponents[first_root..],
            blocks: &mut work[blocks.start * block_width..blocks.end * block_width],
            queue,
        };
        pass.run(level);
    }
}

/// One stage: it splits each of `blocks` blocks into `radix` legs of `stride` elements.
#[derive(Clone, Copy)]
struct Stage {
    radix: usize,
    blocks: usize,
    stride: usize,
    /// Where its radix's roots start in [`Stages::roots`].
    first_root: usize,
}

/// Multiplies each element of `data` by its factor, in every lane.
struct PointwiseProduct<'a, T> {
    data: &'a mut [T],
    factors: &'a [Complex<T>],
}

impl<T: Real> WithSimd for PointwiseProduct<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for (slot, &factor) in slots::<T, S>(self.data).iter().zip(self.factors) {
            Element::load(simd, slot).times(factor).store(slot);
        }
    }
}
