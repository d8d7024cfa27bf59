//! The lines of points along one axis, in evenly spaced runs, and their transforms.

use bytemuck::Pod;

use super::columns::Columns;
use super::options::{Layout, ordered};
use crate::kernels::fft::{Direction, Fft, RealFft};
use crate::kernels::simd::MAX_LANES;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Complex, Real, Result};

/// The lines that are copied together where they lie neither end to end nor side by side.
const BATCH: usize = if MICROCONTROLLER { 1 } else { MAX_LANES };

/// The lines of one run, in one buffer.
#[derive(Clone, Copy)]
struct Run {
    points: usize,
    /// The elements from a point to the next, and from a line to the next.
    stride: usize,
    step: usize,
}

/// The lines along an axis of `N` layouts that agree in their other extents.
pub(super) struct Lines<const N: usize> {
    runs: [Run; N],
    /// The lines in a run.
    count: usize,
    /// The extent and the strides of each axis that counts runs.
    outer: [(usize, [usize; N]); 3],
}

impl<const N: usize> Lines<N> {
    pub fn along(axis: usize, layouts: [&Layout; N]) -> Self {
        let (mut count, mut steps, mut outer) = (1, [0; N], [(1, [0; N]); 3]);
        let others = ordered(&layouts[0].strides).into_iter().filter(|&other| other != axis);
        for (other, outer) in others.zip(&mut outer) {
            let (extent, strides) =
                (layouts[0].extents[other], layouts.map(|layout| layout.strides[other]));
            if count == 1 {
                (count, steps) = (extent, strides);
            } else if (0..N).all(|n| steps[n].checked_mul(count) == Some(strides[n])) {
                count *= extent;
            } else {
                *outer = (extent, strides);
            }
        }
        let run = |n: usize| {
            let points = layouts[n].extents[axis];
            let stride = if points == 1 { 1 } else { layouts[n].strides[axis] };
            Run { points, stride, step: if count == 1 { points } else { steps[n] } }
        };
        Self { runs: core::array::from_fn(run), count, outer }
    }

    /// Where each run starts in each buffer.
    fn starts(&self) -> impl Iterator<Item = [usize; N]> {
        (0..self.outer.iter().map(|axis| axis.0).product()).map(|mut run: usize| {
            let mut starts = [0; N];
            for (extent, strides) in self.outer {
                (0..N).for_each(|n| starts[n] += run % extent * strides[n]);
                run /= extent;
            }
            starts
        })
    }

    /// The first line and the number of lines of each batch of a run.
    fn batches(&self) -> impl Iterator<Item = (usize, usize)> {
        let size = if self.runs.iter().all(Run::is_packed) { self.count } else { BATCH };
        (0..self.count).step_by(size).map(move |first| (first, size.min(self.count - first)))
    }
}

impl Run {
    fn is_packed(&self) -> bool {
        self.stride == 1 && self.step == self.points
    }

    /// The elements for a copy of a batch of a run of `count` lines, if one is needed.
    fn copy_len(&self, count: usize) -> usize {
        if self.is_packed() { 0 } else { BATCH.min(count) * self.points }
    }

    fn gather<V: Pod>(&self, from: &[V], lines: usize, copy: &mut [V]) {
        for (line, to) in copy.chunks_exact_mut(self.points).take(lines).enumerate() {
            let from = &from[line * self.step..];
            match self.stride {
                1 => to.copy_from_slice(&from[..self.points]),
                _ => to
                    .iter_mut()
                    .zip(from.iter().step_by(self.stride))
                    .for_each(|(to, from)| *to = *from),
            }
        }
    }

    fn scatter<V: Pod>(&self, copy: &[V], lines: usize, to: &mut [V]) {
        for (line, from) in copy.chunks_exact(self.points).take(lines).enumerate() {
            let to = &mut to[line * self.step..];
            match self.stride {
                1 => to[..self.points].copy_from_slice(from),
                _ => {
                    to.iter_mut().step_by(self.stride).zip(from).for_each(|(to, from)| *to = *from)
                }
            }
        }
    }
}

impl Lines<1> {
    fn are_side_by_side(&self) -> bool {
        self.count > 1 && self.runs[0].step == 1
    }

    pub fn scratch<T: Real>(&self, fft: &Fft<T>) -> Result<Size> {
        if self.are_side_by_side() {
            return Ok(Size::new(
                fft.0.lane_scratch_bytes(self.count)?.max(fft.scratch_bytes(self.count)?),
            ));
        }
        Ok(Size::of::<Complex<T>>(self.runs[0].copy_len(self.count))
            + fft.scratch_bytes(self.count)?)
    }

    pub fn transform<T: Real>(
        &self,
        fft: &Fft<T>,
        direction: Direction,
        data: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let ([run], mut arena) = (self.runs, Arena::new(scratch));
        let copy = arena.take(if self.are_side_by_side() { 0 } else { run.copy_len(self.count) });
        let scratch = arena.rest();
        for [start] in self.starts() {
            if self.are_side_by_side() {
                let (call, data) = (fft.0.call(self.count, scratch)?, &mut data[start..]);
                call.level.run(Columns {
                    call,
                    direction,
                    width: self.count,
                    stride: run.stride,
                    data,
                });
                continue;
            }
            for (first, lines) in self.batches() {
                let data = &mut data[start + first * run.step..];
                if run.is_packed() {
                    fft.transform(direction, lines, data, scratch)?;
                } else {
                    run.gather(data, lines, copy);
                    fft.transform(direction, lines, copy, scratch)?;
                    run.scatter(copy, lines, data);
                }
            }
        }
        Ok(())
    }
}

impl Lines<2> {
    /// With the buffers exchanged.
    pub fn reversed(mut self) -> Self {
        self.runs.reverse();
        self.outer.iter_mut().for_each(|(_, strides)| strides.reverse());
        self
    }

    /// For lines from a real signal to its spectrum, or for those [`reversed`](Self::reversed).
    pub fn real_scratch<T: Real>(&self, fft: &RealFft<T>) -> Result<Size> {
        let [signal, spectrum] = self.runs.map(|run| run.copy_len(self.count));
        Ok(Size::of::<T>(signal)
            + Size::of::<Complex<T>>(spectrum)
            + fft.scratch_bytes(self.count)?)
    }

    /// Has `transform` take so many packed lines of the `input` to the `output`.
    pub fn map<I: Pod, O: Pod>(
        &self,
        (input, output): (&[I], &mut [O]),
        scratch: &mut [u8],
        transform: impl Fn(usize, &[I], &mut [O], &mut [u8]) -> Result<()>,
    ) -> Result<()> {
        let ([from, to], mut arena) = (self.runs, Arena::new(scratch));
        let copies = (arena.take(from.copy_len(self.count)), arena.take(to.copy_len(self.count)));
        let scratch = arena.rest();
        for starts in self.starts() {
            for (first, lines) in self.batches() {
                let mut input = &input[starts[0] + first * from.step..];
                let output = &mut output[starts[1] + first * to.step..];
                if !from.is_packed() {
                    from.gather(input, lines, copies.0);
                    input = copies.0;
                }
                if to.is_packed() {
                    transform(lines, input, output, scratch)?;
                } else {
                    transform(lines, input, copies.1, scratch)?;
                    to.scatter(copies.1, lines, output);
                }
            }
        }
        Ok(())
    }
}
