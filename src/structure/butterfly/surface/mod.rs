//! The butterfly that never switches, from a plane of sources into a volume, with an amplitude.
//!
//! Equivalent sources stay in the plane to the end, so the amplitude is met only in the last step.
//! There it may be a matrix between several *channels*, which share every rotation on the way. The
//! phase comes from tables, which are quick only for many sources at once, so each step takes all
//! boxes of sources together. This is section 4.2.6 of Song (2022).

mod walk;

use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use crate::kernels::simd::MAX_LANES;
use crate::structure::grid::{Axis, Index};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Complex, Result, SimdLevel};

type C64 = Complex<f64>;

/// One target in each lane.
pub(crate) type Targets = [[f64; MAX_LANES]; 3];

/// A kernel a(x, k) exp(2πi Φ(x, k)). Its arrays hold vectors, for a grid of sources whose first
/// axis runs fastest, and within each source for each channel.
pub(crate) trait Integrand: Sync {
    /// What is known of a grid of sources beforehand.
    type Sources: Sync;
    /// What one thread keeps between calls.
    type Work;

    fn channels(&self) -> usize;
    fn sources(&self, coordinates: [Vec<f64>; 2]) -> Result<Self::Sources>;
    fn work(&self) -> Result<Self::Work>;
    /// Writes Φ.
    fn turns(
        &self,
        work: &mut Self::Work,
        at: &Targets,
        sources: &Self::Sources,
        turns: &mut [f64],
    );
    /// Sets `y` to the sum of the whole kernel times `x`.
    fn sum(
        &self,
        work: &mut Self::Work,
        at: &Targets,
        sources: &Self::Sources,
        x: &[f64],
        y: &mut [f64],
    );
}

/// A sum to compute. Results lie as the strengths do.
pub(crate) struct Surface<'a, K> {
    pub kernel: &'a K,
    pub targets: [Axis<f64>; 3],
    pub sources: [Axis<f64>; 2],
    pub strengths: &'a [C64],
    pub level: SimdLevel,
    pub workers: &'a Workers,
}

impl<K: Integrand> Surface<'_, K> {
    /// Term by term, at so many targets.
    pub fn direct(&self, count: usize, target: impl Fn(usize) -> Index + Sync) -> Result<Vec<C64>> {
        let (lanes, channels, sources) = (self.lanes(), self.kernel.channels(), self.given()?);
        let size = Size::of::<f64>(Size::new(self.strengths.len()) * 2 * lanes) + self.sums_size();
        self.share(count, count.div_ceil(lanes), size, |groups, work, mut arena, results| {
            let (x, y) =
                (arena.take(2 * lanes * self.strengths.len()), arena.take(2 * lanes * channels));
            self.broadcast(x);
            for first in groups.map(|group| group * lanes) {
                let at = self
                    .coordinates(|lane| target((first + lane).min(count - 1)).map(|i| i as f64));
                self.kernel.sum(work, &at, &sources, x, y);
                self.deliver(y, |lane| Some(first + lane).filter(|&at| at < count), results);
            }
        })
    }

    /// Deals `groups` of lanes to the threads, each with aligned scratch of this `size`.
    fn share(
        &self,
        results: usize,
        groups: usize,
        size: Size,
        task: impl Fn(&mut dyn Iterator<Item = usize>, &mut K::Work, Arena, &Mutex<Vec<C64>>) + Sync,
    ) -> Result<Vec<C64>> {
        let results = Mutex::new(heap::filled(
            C64::ZERO,
            (Size::new(results) * self.kernel.channels()).get()?,
        )?);
        let threads = self.workers.count().min(groups);
        self.workers.map(threads, |thread| {
            let (work, scratch) =
                (&mut self.kernel.work()?, &mut heap::filled(0, size.unaligned().get()?)?);
            task(&mut (thread..groups).step_by(threads), work, Arena::new(scratch), &results);
            Ok(())
        })?;
        Ok(results.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    pub fn lens(&self) -> Index {
        self.targets.map(|axis| axis.len)
    }

    fn lanes(&self) -> usize {
        self.level.lanes::<f64>()
    }

    fn sums_size(&self) -> Size {
        Size::of::<f64>(2 * self.lanes() * self.kernel.channels())
    }

    fn given(&self) -> Result<K::Sources> {
        let line = |axis: usize| {
            heap::collect((0..self.sources[axis].len).map(|i| self.sources[axis].at(i)))
        };
        self.kernel.sources(heap::try_array(line)?)
    }

    /// The last roots reach past the targets, where the kernel is not known.
    fn coordinates(&self, indices: impl Fn(usize) -> [f64; 3]) -> Targets {
        let mut targets = [[0.0; MAX_LANES]; 3];
        for lane in 0..self.lanes() {
            for ((line, index), to) in self.targets.iter().zip(indices(lane)).zip(&mut targets) {
                to[lane] = line.start + line.step * index.min((line.len - 1) as f64);
            }
        }
        targets
    }

    fn broadcast(&self, to: &mut [f64]) {
        for (to, from) in
            to.chunks_exact_mut(self.lanes()).zip(bytemuck::cast_slice(self.strengths))
        {
            to.fill(*from);
        }
    }

    fn deliver(
        &self,
        sums: &[f64],
        place: impl Fn(usize) -> Option<usize>,
        results: &Mutex<Vec<C64>>,
    ) {
        let (lanes, results) =
            (self.lanes(), &mut results.lock().unwrap_or_else(PoisonError::into_inner));
        for (lane, place) in (0..lanes).filter_map(|lane| Some((lane, place(lane)?))) {
            let own = &mut results[place * self.kernel.channels()..];
            for (to, sum) in own.iter_mut().zip(sums.chunks_exact(2 * lanes)) {
                *to = C64::new(sum[lane], sum[lanes + lane]);
            }
        }
    }
}
