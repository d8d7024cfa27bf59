//! Convolution with a product of even functions, one axis at a time.
//!
//! Only the axis in hand is padded to a circulant, so no array of 2^d times the grid is needed.

use std::vec::Vec;

use super::C64;
use crate::kernels::fft::{Direction, Lines, MultiFft, smooth_length};
use crate::support::heap;
use crate::support::size::Size;
use crate::{Result, SimdLevel};

pub(super) struct Convolution {
    fft: MultiFft,
    /// For each axis, its lines and the transform of the padded kernel, over the padded length.
    axes: Vec<(Lines, Vec<C64>)>,
}

impl Convolution {
    /// `kernel` takes a distance in points, and is nothing past `support` of them.
    pub fn new(
        extents: &[usize],
        support: usize,
        kernel: &dyn Fn(f64) -> C64,
        level: SimdLevel,
    ) -> Result<Self> {
        let furthest = |points: usize| support.min(points - 1);
        let lengths = heap::collect(extents.iter().map(|&n| smooth_length(n + furthest(n))))?;
        let fft = MultiFft::new(&lengths, level)?;
        let mut axes = heap::with_capacity(extents.len())?;
        for (axis, &len) in lengths.iter().enumerate() {
            let furthest = furthest(extents[axis]);
            let mut symbol = heap::collect((0..len).map(|i| i.min(len - i)).map(|distance| {
                if distance <= furthest { kernel(distance as f64) / len as f64 } else { C64::ZERO }
            }))?;
            let scratch = &mut heap::filled(0, fft.axis(axis).scratch_bytes(1)?)?;
            fft.axis(axis).transform(Direction::Forward, 1, &mut symbol, scratch)?;
            axes.push((Lines::along(axis, extents), symbol));
        }
        Ok(Self { fft, axes })
    }

    pub fn scratch_size(&self) -> Result<Size> {
        self.axes.iter().try_fold(Size::new(0), |most, &(lines, _)| {
            Ok(most.max(self.fft.convolution_scratch(lines)?))
        })
    }

    pub fn apply(&self, values: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.axes.iter().try_for_each(|(lines, symbol)| {
            self.fft.convolve(*lines, values, scratch, &|_, spectrum| {
                spectrum.iter_mut().zip(symbol).for_each(|(value, factor)| *value *= factor);
            })
        })
    }
}
