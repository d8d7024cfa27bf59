//! Transforms down the columns of an array, whose neighbours already lie side by side as lanes do.

use pulp::{Simd, WithSimd};

use crate::kernels::fft::Direction;
use crate::kernels::fft::plan::FftWorkspace;
use crate::kernels::simd::{Element, LINE, MAX_LANES, Pack, prefetch_line, slots};
use crate::{Complex, Real};

/// Rows lie far apart, so the processor does not fetch them ahead by itself.
const PREFETCH_ROWS: usize = 16;

/// Transforms the first `width` columns of `data`, whose rows start `stride` apart.
pub(super) struct Columns<'a, T> {
    pub call: FftWorkspace<'a, T>,
    pub direction: Direction,
    pub width: usize,
    pub stride: usize,
    pub data: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for Columns<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { call: FftWorkspace { level, engine, work, .. }, direction, width, stride, data } =
            self;
        let (lanes, positions) = (Pack::<T, S>::LANES, engine.positions());
        // Exchanging real and imaginary parts reverses the direction.
        let turn = |x: Element<T, S>| match direction {
            Direction::Forward => x,
            Direction::Backward => Element { re: x.im, im: x.re },
        };
        for first in (0..width).step_by(lanes) {
            let (data, live) = (&mut data[first..], lanes.min(width - first));
            let mut padded = [Complex::default(); MAX_LANES];
            for (row, slot) in data.chunks(stride).zip(&slots::<T, S>(work)[..positions.len()]) {
                let ahead = row.as_ptr().wrapping_add(stride.wrapping_mul(PREFETCH_ROWS)).addr();
                if lanes > 1 {
                    (0..=size_of_val(slot) / LINE)
                        .for_each(|line| prefetch_line(ahead.wrapping_add(line * LINE)));
                }
                if live < lanes {
                    padded[..live].copy_from_slice(&row[..live]);
                }
                turn(Element::read(simd, if live < lanes { &padded } else { row })).store(slot);
            }
            engine.forward(level, work);
            let slots = slots::<T, S>(work);
            for (row, &position) in data.chunks_mut(stride).zip(positions) {
                let x = turn(Element::load(simd, &slots[position as usize]));
                x.write(if live < lanes { &mut padded } else { row });
                if live < lanes {
                    row[..live].copy_from_slice(&padded[..live]);
                }
            }
        }
    }
}
