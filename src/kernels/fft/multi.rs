//! Convolutions along the axes of an array of any dimension.
//!
//! The first axis runs fastest. A *line* is the points that differ only along one axis, and lines
//! are numbered in the order of their first points. Nothing is normalised.

use std::vec::Vec;

use super::{Direction, Fft, FftOptions};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::{Complex, Result, SimdLevel};

type C64 = Complex<f64>;

/// The lines that a convolution transforms together: one for each lane of the widest vector.
const BATCH: usize = 8;

/// One plan for each axis of an array.
pub(crate) struct MultiFft(Vec<Fft<'static, f64>>);

/// Where the lines along one axis lie in an array that is not padded.
#[derive(Clone, Copy)]
pub(crate) struct Lines {
    /// The number of the axis, which picks the plan.
    pub axis: usize,
    /// The points in a line: at most the length of that plan.
    pub points: usize,
    /// The elements from one point of a line to the next: the product of the earlier extents.
    pub stride: usize,
    /// The number of lines: the product of all other extents.
    pub count: usize,
}

impl Lines {
    /// The lines along `axis` of an array with these `extents`.
    pub fn along(axis: usize, extents: &[usize]) -> Self {
        let stride: usize = extents[..axis].iter().product();
        let count = stride * extents[axis + 1..].iter().product::<usize>();
        Self { axis, points: extents[axis], stride, count }
    }

    /// The index in the array of a `line`'s first point.
    fn start(&self, line: usize) -> usize {
        line % self.stride + line / self.stride * self.stride * self.points
    }
}

impl MultiFft {
    /// Plans transforms of `lengths[axis]` points along each axis.
    pub fn new(lengths: &[usize], level: SimdLevel) -> Result<Self> {
        let mut plans = heap::with_capacity(lengths.len())?;
        for &len in lengths {
            plans.push(Fft::new(&FftOptions { simd: Some(level), ..FftOptions::new(len) })?);
        }
        Ok(Self(plans))
    }

    /// The plan of one `axis`, for lines that the caller has laid end to end.
    pub fn axis(&self, axis: usize) -> &Fft<'static, f64> {
        &self.0[axis]
    }

    /// The scratch, with room to align it, for [`Self::convolve`] on these `lines`.
    pub fn convolution_scratch(&self, lines: Lines) -> Result<Size> {
        let fft = self.axis(lines.axis);
        let batch = BATCH.min(lines.count);
        Ok((Size::of::<C64>(batch * fft.0.len()) + fft.scratch_bytes(batch)?).unaligned())
    }

    /// Convolves each of the `lines` of `data` in place. A line is padded with zeros to the plan's
    /// length and transformed, `multiply(line, spectrum)` scales its spectrum, and the start of the
    /// backward transform replaces it. Only a few padded lines exist at a time.
    pub fn convolve(
        &self,
        lines: Lines,
        data: &mut [C64],
        scratch: &mut [u8],
        multiply: &dyn Fn(usize, &mut [C64]),
    ) -> Result<()> {
        let Lines { axis, points, stride, count } = lines;
        let fft = self.axis(axis);
        let len = fft.0.len();
        let mut arena = Arena::new(scratch);
        let padded = arena.take::<C64>(BATCH.min(count) * len);
        let scratch = arena.rest();
        for first in (0..count).step_by(BATCH) {
            let batch = BATCH.min(count - first);
            let padded = &mut padded[..batch * len];
            let start = lines.start(first);
            // A whole batch of neighbours is moved point by point, so each cache line is met once.
            let are_neighbours = first % stride + BATCH <= stride;
            if are_neighbours {
                for (k, row) in data[start..].chunks(stride).take(points).enumerate() {
                    (0..BATCH).for_each(|i| padded[i * len + k] = row[i]);
                }
            }
            for (line, padded) in (first..).zip(padded.chunks_exact_mut(len)) {
                if !are_neighbours {
                    let values = data[lines.start(line)..].iter().step_by(stride);
                    padded[..points].iter_mut().zip(values).for_each(|(to, &from)| *to = from);
                }
                padded[points..].fill(C64::ZERO);
            }

            fft.transform(Direction::Forward, batch, padded, scratch)?;
            for (line, spectrum) in (first..).zip(padded.chunks_exact_mut(len)) {
                multiply(line, spectrum);
            }
            fft.transform(Direction::Backward, batch, padded, scratch)?;

            if are_neighbours {
                for (k, row) in data[start..].chunks_mut(stride).take(points).enumerate() {
                    (0..BATCH).for_each(|i| row[i] = padded[i * len + k]);
                }
            } else {
                for (line, padded) in (first..).zip(padded.chunks_exact(len)) {
                    let values = data[lines.start(line)..].iter_mut().step_by(stride);
                    padded[..points].iter().zip(values).for_each(|(&from, to)| *to = from);
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use core::f64::consts::TAU;
    use std::vec;

    use super::*;

    const SHAPES: [&[usize]; 6] = [&[7], &[6, 1], &[1, 5], &[16, 3], &[11, 6, 3], &[3, 4, 5]];

    fn random(len: usize) -> Vec<C64> {
        let mut rng = fastrand::Rng::with_seed(len as u64);
        (0..len).map(|_| C64::new(rng.f64() - 0.5, rng.f64() - 0.5)).collect()
    }

    fn coordinate(index: usize, axis: usize, extents: &[usize]) -> usize {
        index / extents[..axis].iter().product::<usize>() % extents[axis]
    }

    #[test]
    fn a_convolution_delays_each_line_and_does_not_wrap() {
        for extents in SHAPES {
            let given = random(extents.iter().product());
            let lengths: Vec<_> = extents.iter().map(|n| n + 2).collect();
            let fft = MultiFft::new(&lengths, SimdLevel::best()).unwrap();
            for axis in 0..extents.len() {
                let lines = Lines::along(axis, extents);
                let len = lengths[axis] as f64;
                // A delay of one point, and a factor that tells the lines apart.
                let multiply = |line: usize, spectrum: &mut [C64]| {
                    for (k, value) in spectrum.iter_mut().enumerate() {
                        *value *= C64::from_polar((line + 1) as f64 / len, -TAU * k as f64 / len);
                    }
                };
                let mut data = given.clone();
                let bytes = fft.convolution_scratch(lines).unwrap().get().unwrap();
                fft.convolve(lines, &mut data, &mut vec![0xff; bytes], &multiply).unwrap();
                let starts = (0..given.len()).filter(|&at| coordinate(at, axis, extents) == 0);
                for (line, start) in starts.enumerate() {
                    let mut expected = C64::ZERO;
                    for at in (start..).step_by(lines.stride).take(extents[axis]) {
                        assert!((data[at] - expected).norm() < 1e-12, "{extents:?} {axis}");
                        expected = given[at] * (line + 1) as f64;
                    }
                }
            }
        }
    }
}
