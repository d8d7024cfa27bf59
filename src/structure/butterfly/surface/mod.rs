//! The butterfly that never switches, from a plane of sources into a volume, with an amplitude.
//!
//! Equivalent sources stay in the plane to the end, so the amplitude is met only in the last step.
//! There it may be a matrix between several *channels*, such as the components of a displacement,
//! which share every rotation on the way. The phase comes from tables, which are quick only for
//! many sources at once, so each step takes all boxes of sources together. This is section 4.2.6 of
//! Song (2022). Boxes, roots and vectors are those of [`chebyshev`](super::chebyshev).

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

/// `[axis][lane]`: the coordinates of one target in each lane.
pub(crate) type Targets = [[f64; MAX_LANES]; 3];

/// A kernel a(x, k) exp(2πi Φ(x, k)) between a vector of targets and a plane grid of sources, whose
/// first axis runs fastest.
pub(crate) trait Integrand: Sync {
    /// What the kernel computes once for a grid of sources, whatever the targets.
    type Sources: Sync;
    /// The buffers that one thread keeps between calls.
    type Work;

    /// The complex values at each source, and at each target.
    fn channels(&self) -> usize;
    /// Prepares the grid of sources that has these `coordinates` along its two axes.
    fn sources(&self, coordinates: [Vec<f64>; 2]) -> Result<Self::Sources>;
    /// Allocates one thread's buffers.
    fn work(&self) -> Result<Self::Work>;
    /// Writes Φ, in turns, from each of the `sources` to the targets `at`: a vector for each
    /// source.
    fn turns(
        &self,
        work: &mut Self::Work,
        at: &Targets,
        sources: &Self::Sources,
        turns: &mut [f64],
    );
    /// Sets `y`, a complex vector for each channel, to the sum of the whole kernel times `x`, which
    /// holds complex vectors as `[source][channel]`.
    fn sum(
        &self,
        work: &mut Self::Work,
        at: &Targets,
        sources: &Self::Sources,
        x: &[f64],
        y: &mut [f64],
    );
}

/// The sum of a `kernel` over a plane grid of `sources`, at a grid of `targets`. Its results are
/// laid out as `[target][channel]`.
pub(crate) struct Surface<'a, K> {
    pub kernel: &'a K,
    pub targets: [Axis<f64>; 3],
    pub sources: [Axis<f64>; 2],
    /// `[source][channel]`, with the first axis of the sources fastest.
    pub strengths: &'a [C64],
    pub level: SimdLevel,
    pub workers: &'a Workers,
}

impl<K: Integrand> Surface<'_, K> {
    /// The sum term by term at `count` targets, whose grid indices `target` gives.
    pub fn direct(&self, count: usize, target: impl Fn(usize) -> Index + Sync) -> Result<Vec<C64>> {
        let lanes = self.lanes();
        let channels = self.kernel.channels();
        let sources = self.given()?;
        let size = Size::of::<f64>(Size::new(self.strengths.len()) * 2 * lanes) + self.sums_size();
        self.on_threads(count, count.div_ceil(lanes), size, |groups, work, mut arena, results| {
            let x = arena.take(2 * lanes * self.strengths.len());
            let y = arena.take(2 * lanes * channels);
            self.broadcast(x);
            for first in groups.map(|group| group * lanes) {
                let at = self
                    .coordinates(|lane| target((first + lane).min(count - 1)).map(|i| i as f64));
                self.kernel.sum(work, &at, &sources, x, y);
                self.store_results(y, |lane| Some(first + lane).filter(|&at| at < count), results);
            }
        })
    }

    /// Runs `task` on each thread, with its share of the `groups` of lanes and aligned scratch of
    /// this `size`. Returns what the tasks stored for so many `results`.
    fn on_threads(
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
            let work = &mut self.kernel.work()?;
            let scratch = &mut heap::filled(0, size.unaligned().get()?)?;
            task(&mut (thread..groups).step_by(threads), work, Arena::new(scratch), &results);
            Ok(())
        })?;
        Ok(results.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    /// The targets along each axis.
    pub fn lens(&self) -> Index {
        self.targets.map(|axis| axis.len)
    }

    fn lanes(&self) -> usize {
        self.level.lanes::<f64>()
    }

    /// The bytes of one complex vector for each channel.
    fn sums_size(&self) -> Size {
        Size::of::<f64>(2 * self.lanes() * self.kernel.channels())
    }

    /// The caller's grid of sources, as the kernel prepares it.
    fn given(&self) -> Result<K::Sources> {
        let line = |axis: usize| {
            heap::collect((0..self.sources[axis].len).map(|i| self.sources[axis].at(i)))
        };
        self.kernel.sources(heap::try_array(line)?)
    }

    /// The targets at each lane's fractional grid `indices`. They are clamped to the grid, since
    /// the last roots reach past it, where the kernel is not known.
    fn coordinates(&self, indices: impl Fn(usize) -> [f64; 3]) -> Targets {
        let mut targets = [[0.0; MAX_LANES]; 3];
        for lane in 0..self.lanes() {
            for ((line, index), to) in self.targets.iter().zip(indices(lane)).zip(&mut targets) {
                to[lane] = line.start + line.step * index.min((line.len - 1) as f64);
            }
        }
        targets
    }

    /// Copies each strength to every lane of a complex vector.
    fn broadcast(&self, to: &mut [f64]) {
        for (to, from) in
            to.chunks_exact_mut(self.lanes()).zip(bytemuck::cast_slice(self.strengths))
        {
            to.fill(*from);
        }
    }

    /// Stores each lane of the `sums` among the `results`, at the target that `place` gives it, if
    /// any.
    fn store_results(
        &self,
        sums: &[f64],
        place: impl Fn(usize) -> Option<usize>,
        results: &Mutex<Vec<C64>>,
    ) {
        let lanes = self.lanes();
        let results = &mut results.lock().unwrap_or_else(PoisonError::into_inner);
        for (lane, place) in (0..lanes).filter_map(|lane| Some((lane, place(lane)?))) {
            let own = &mut results[place * self.kernel.channels()..];
            for (to, sum) in own.iter_mut().zip(sums.chunks_exact(2 * lanes)) {
                *to = C64::new(sum[lane], sum[lanes + lane]);
            }
        }
    }
}
