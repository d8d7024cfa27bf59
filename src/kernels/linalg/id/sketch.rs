//! Sparse random combinations of a matrix's rows (Kane and Nelson 2014).
//!
//! The sketch's rows form [`COPIES`] groups, and each row of the matrix is added to one row of
//! every group, with a random sign. So the cost does not grow with the size of the sketch.

use num_traits::{Float, Zero};
use pulp::{Simd, WithSimd};

use super::panel::{self, LoadedRow, MAX_WIDTH, Row};
use super::probe::PROBES;
use super::reader::EntryReader;
use crate::kernels::magnitude::{largest_part, times, unit_scale};
use crate::kernels::random::Random;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Result, Scalar};

/// The rows of a sketch that each row of the matrix is added to, as Tropp, Yurtsever, Udell and
/// Cevher (2019) recommend.
pub(super) const COPIES: usize = 8;

/// Where one row goes, in the sketch and then in the probe: twice the target, plus 1 to subtract.
type Targets = [u32; 2 * COPIES];

/// The scratch of a [`Sketch`] of at most `count` rows, for a matrix of `rows` × `cols`.
pub(super) fn scratch<T: Scalar>(rows: usize, cols: usize, count: usize) -> Size {
    let strip = |rows: Size| Size::of::<T>(rows * MAX_WIDTH);
    Size::of::<Targets>(rows)
        + Size::of::<T::Real>(cols)
        + strip(rows.into()) * 2
        + strip(Size::new(count) + PROBES)
}

/// Draws two independent sketches in one pass. Both carry one unknown positive factor.
pub(super) struct Sketch<'a, 'b, T> {
    pub reader: &'a mut EntryReader<'b, T>,
    /// The matrix's rows and columns.
    pub shape: [usize; 2],
    pub choices: &'a mut Random,
    /// Column-major, with a multiple of [`COPIES`] rows.
    pub sketch: &'a mut [T],
    /// Column-major, with [`PROBES`] rows.
    pub probe: &'a mut [T],
    pub scratch: &'a mut [u8],
}

impl<T: Scalar> WithSimd for Sketch<'_, '_, T> {
    type Output = Result<()>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Result<()> {
        let [rows, cols] = self.shape;
        let width = panel::width::<T, S>();
        let count = self.sketch.len() / cols;
        let mut arena = Arena::new(self.scratch);
        let targets = arena.take(rows);
        let scales: &mut [T::Real] = arena.take(cols.div_ceil(width));
        let strip: &mut [T] = arena.take(rows * width);
        let source: &mut [Row<T, S>] = arena.take(rows);
        let sums: &mut [Row<T, S>] = arena.take(count + PROBES);
        choose_targets(self.choices, count, targets);
        self.reader.select_all(rows);

        for (first, scale) in (0..cols).step_by(width).zip(scales.iter_mut()) {
            let present = width.min(cols - first);
            let strip = &mut strip[..rows * present];
            self.reader.read(first, strip)?;
            *scale = unit_scale(largest_part(strip));
            panel::gather(simd, strip, source);
            let signs = [*scale, -*scale].map(|sign| T::from_parts(sign, T::Real::zero()));
            sums.fill(LoadedRow::<T, S>::zero(simd).row());
            for (&row, targets) in source.iter().zip(targets.iter()) {
                for &target in targets {
                    let sum = &mut sums[target as usize / 2];
                    let sign = signs[target as usize % 2];
                    panel::update(sum, sign, LoadedRow::load(simd, row));
                }
            }
            let (sketch, probe) = sums.split_at(count);
            for lane in 0..present {
                panel::extract::<T, S>(sketch, lane, &mut self.sketch[(first + lane) * count..]);
                panel::extract::<T, S>(probe, lane, &mut self.probe[(first + lane) * PROBES..]);
            }
        }

        // Only now is the largest entry known, and with it the scale that suits every strip.
        let common = scales.iter().copied().fold(T::Real::infinity(), Float::min);
        for (matrix, height) in [(self.sketch, count), (self.probe, PROBES)] {
            for (strip, &scale) in matrix.chunks_mut(height * width).zip(scales.iter()) {
                let factor = common / scale;
                strip.iter_mut().for_each(|entry| *entry = times(*entry, factor));
            }
        }
        Ok(())
    }
}

/// Draws the [`Targets`] of each row of the matrix, for a sketch of `count` rows.
fn choose_targets(choices: &mut Random, count: usize, targets: &mut [Targets]) {
    for row in targets {
        for (half, (first, height)) in row.chunks_mut(COPIES).zip([(0, count), (count, PROBES)]) {
            let group = 2 * height / COPIES;
            for (copy, target) in half.iter_mut().enumerate() {
                *target = (2 * first + copy * group + choices.within(0..group)) as u32;
            }
        }
    }
}
