//! The engine: one complex transform of any length in each SIMD lane.

use super::convolution::{Convolution, ConvolutionRecipe};
use super::ends::{InPlace, JoinedPass, Sink, Source};
use super::pass::MAX_UNROLLED;
use super::radices::{MAX_RADIX, Radices, radix_cost};
use super::stages::Stages;
use crate::kernels::simd::PrefetchQueue;
use crate::support::arena::{Arena, ReadTables};
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::Processor;
use crate::{Real, Result, SimdLevel};

/// The longest transform.
const MAX_LEN: usize = 1 << 24;

pub(super) fn check_len(len: usize) -> Result<()> {
    require!(len > 0, "the length of an FFT must be at least 1", len)?;
    require_at_most("the length of an FFT", len, MAX_LEN)
}

/// How a length is factorised. It depends on nothing but the length and the kind of processor, and
/// holds no tables.
#[derive(Clone, Copy)]
pub(crate) struct LaneRecipe {
    len: usize,
    radices: Radices,
    /// The last stage, if the radices leave a factor of the length.
    convolution: Option<ConvolutionRecipe>,
}

impl LaneRecipe {
    /// Factorises `len`, which is refused unless it is from 1 to 2²⁴.
    pub fn new(len: usize) -> Result<Self> {
        Self::for_processor(Processor::THIS, len)
    }

    /// [`Self::new`] as that `processor` has it. A computer can run a microcontroller's recipe.
    pub fn for_processor(processor: Processor, len: usize) -> Result<Self> {
        check_len(len)?;
        let radices = Radices::for_processor(processor, len, MAX_RADIX);
        let rest = len / radices.product();
        if rest > 1 {
            return Ok(Self {
                len,
                radices,
                convolution: Some(ConvolutionRecipe::new(processor, rest)),
            });
        }
        if let Some((radices, last)) = radices.split_last()
            && last > MAX_UNROLLED
            && !processor.is_microcontroller()
        {
            let convolution = ConvolutionRecipe::new(processor, last);
            if convolution.cost() < last as u64 * radix_cost(last) {
                return Ok(Self { len, radices, convolution: Some(convolution) });
            }
        }
        Ok(Self { len, radices, convolution: None })
    }

    /// Elements of work: the length, or at most 2.2 times that if it has a prime factor above 31.
    /// On a microcontroller it is at most 4 times that, for a prime factor above 97.
    pub fn work_len(&self) -> usize {
        self.convolution.map_or(self.len, |convolution| convolution.work_len(self.len))
    }

    /// Whom the recipe is for.
    pub fn processor(&self) -> Processor {
        self.radices.processor
    }

    /// The bytes that [`Self::fill`] takes.
    pub fn table_size<T: Real>(&self) -> Size {
        Stages::<T>::table_size(&self.radices)
            + self.convolution.map_or(Size::new(0), |recipe| recipe.table_size::<T>(self.len))
            + Size::of::<u32>(self.len)
    }

    /// Writes the tables, which serve every SIMD level.
    pub fn fill<T: Real>(&self, arena: &mut Arena) {
        Stages::<T>::fill(self.len, self.radices, arena);
        let convolution =
            self.convolution.map(|recipe| recipe.fill::<T>(self.len, &self.radices, arena));
        let positions = arena.take::<u32>(self.len);
        let blocks = self.radices.product();
        for (residue, start) in (0..blocks).zip(self.radices.positions(self.len)) {
            for offset in 0..self.len / blocks {
                let frequency = convolution.as_ref().map_or(0, |last| last.frequency(offset));
                positions[residue + blocks * frequency] = (start + offset) as u32;
            }
        }
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn view<'a, T: Real>(&self, reader: &mut impl ReadTables<'a>) -> LaneFft<'a, T> {
        LaneFft {
            stages: Stages::view(self.len, self.radices, reader),
            convolution: self.convolution.map(|recipe| recipe.view(self.len, reader)),
            positions: reader.take(self.len),
        }
    }
}

/// A [`LaneRecipe`] with its tables.
#[derive(Clone, Copy)]
pub(crate) struct LaneFft<'a, T> {
    stages: Stages<'a, T>,
    convolution: Option<Convolution<'a, T>>,
    positions: &'a [u32],
}

impl<'a, T: Real> LaneFft<'a, T> {
    /// Xₖ = Σⱼ xⱼ exp(−2πi jk/n), in place. Swap real and imaginary parts to go backward.
    ///
    /// `work` is 64-byte aligned and holds [`LaneRecipe::work_len`] elements, each a vector of real
    /// parts and then one of imaginary parts. xⱼ is element j, and Xₖ is left in element
    /// [`positions`](Self::positions)`[k]`. Elements from n on may hold anything.
    pub fn forward(&self, level: SimdLevel, work: &mut [T]) {
        self.forward_fetching(level, work, &mut PrefetchQueue::default());
    }

    /// [`Self::forward`], while prefetching the memory in `queue`.
    pub fn forward_fetching(&self, level: SimdLevel, work: &mut [T], queue: &mut PrefetchQueue) {
        self.stages.forward(level, work, queue);
        if let Some(convolution) = &self.convolution {
            convolution.forward(level, work);
        }
    }

    /// [`Self::forward_fetching`] of what the `source` gives, for the `sink`.
    pub fn forward_between(
        &self,
        level: SimdLevel,
        (source, sink): (impl Source<T>, impl Sink<T>),
        work: &mut [T],
        queue: &mut PrefetchQueue,
    ) {
        let after_stages = self.convolution.is_none().then_some(sink);
        if self.stages.forward_between(level, (source, after_stages), work, queue) {
            return;
        }
        if let Some(convolution) = &self.convolution {
            convolution.forward(level, work);
        }
        let stride = self.positions.len();
        let blocks = &mut work[..stride * 2 * level.lanes::<T>()];
        JoinedPass { source: InPlace, sink, stride, first: 0, twiddles: &[], blocks, queue }
            .move_data(level);
    }

    /// Whether tables from an image are finite, and hold no index that is out of bounds.
    pub fn is_sound(&self) -> bool {
        self.stages.is_sound()
            && self.convolution.as_ref().is_none_or(Convolution::is_sound)
            && self.positions.iter().all(|&position| (position as usize) < self.positions.len())
    }

    /// For each frequency k, the element of the work in which a transform leaves it.
    pub fn positions(&self) -> &'a [u32] {
        self.positions
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::Complex;
    use crate::support::arena::{Reader, align};

    #[test]
    fn each_lane_turns_its_own_tone_into_one_peak() {
        for len in (1..200).chain([602, 1023, 2047, 4096, 8191, 2 * 1019, 101 * 103]) {
            let recipe = LaneRecipe::new(len).unwrap();
            let mut tables = std::vec![0xff; recipe.table_size::<f64>().unaligned().get().unwrap()];
            recipe.fill::<f64>(&mut Arena::new(&mut tables));
            let fft = recipe.view::<f64>(&mut Reader::new(align(&mut tables)));
            for level in SimdLevel::available() {
                let lanes = level.lanes::<f64>();
                let tones: Vec<_> = (0..lanes).map(|lane| (37 * lane + 5) % len).collect();
                let mut bytes = std::vec![0xff; 16 * lanes * recipe.work_len() + 128];
                let work = Arena::new(&mut bytes).take::<f64>(2 * lanes * recipe.work_len());
                for (j, element) in work.chunks_mut(2 * lanes).take(len).enumerate() {
                    for (lane, tone) in tones.iter().enumerate() {
                        let angle = core::f64::consts::TAU * (j * tone % len) as f64 / len as f64;
                        (element[lanes + lane], element[lane]) = angle.sin_cos();
                    }
                }
                fft.forward(level, work);
                for (k, &position) in fft.positions().iter().enumerate() {
                    let element = &work[2 * lanes * position as usize..];
                    for (lane, &tone) in tones.iter().enumerate() {
                        let found = Complex::new(element[lane], element[lanes + lane]) / len as f64;
                        assert!((found - f64::from(k == tone)).norm() < 2e-15, "{len} on {level}");
                    }
                }
            }
        }
    }

    #[test]
    fn work_keeps_its_bound() {
        for len in (1..20_000).chain(MAX_LEN - 200..=MAX_LEN).chain([2 * 3usize.pow(14)]) {
            let work = LaneRecipe::new(len).unwrap().work_len();
            let smooth = Radices::of(len, 31).product() == len;
            assert!(if smooth { work == len } else { 5 * work <= 11 * len }, "{len}: {work}");
        }
    }
}
