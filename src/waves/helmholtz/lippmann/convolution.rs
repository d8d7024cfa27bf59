//! Products with the background's Green's function, by FFTs of twice the grid (equations 7 to 9).

use core::f64::consts::TAU;
use std::vec::Vec;

use crate::kernels::fft::{Direction, Lines, MultiFft, smooth_length};
use crate::kernels::hankel;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;
use crate::{Result, SimdLevel};

/// Euler's constant, and Duan and Rokhlin's weight that gives the trapezoidal rule fourth order.
const SINGULAR_WEIGHT: f64 = 0.577_215_664_901_532_9 - 1.310_532_925_911_51;

/// G = −(i/4) H₀⁽¹⁾(kr) at the offsets from 0 to below `extents`, with `wavenumber` kh.
pub(super) fn green(extents: [usize; 2], wavenumber: f64, level: SimdLevel) -> Result<Vec<C64>> {
    let offset = |at: usize| C64::new((at % extents[0]) as f64, (at / extents[0]) as f64);
    let mut values =
        heap::collect((0..extents[0] * extents[1]).map(|at| offset(at) * wavenumber / TAU))?;
    hankel::of_offsets(level, &mut values[1..]);
    values.iter_mut().for_each(|value| *value = value.conj() * C64::new(0.0, -0.25));
    values[0] = C64::new(((wavenumber / 2.0).ln() + SINGULAR_WEIGHT) / TAU, -0.25);
    Ok(values)
}

pub(super) struct Convolution {
    extents: [usize; 2],
    lengths: [usize; 2],
    fft: MultiFft,
    /// The kernel's transform, which is even: half a column for each of half the columns.
    symbol: Vec<C64>,
    fft_scratch: usize,
}

/// The distance of index `i` from zero, in a period of `len`.
fn folded(i: usize, len: usize) -> usize {
    i.min(len - i)
}

impl Convolution {
    pub fn new(extents: [usize; 2], wavenumber: f64, level: SimdLevel) -> Result<Self> {
        let lengths @ [width, height] = extents.map(|n| smooth_length(2 * n - 1));
        let fft = MultiFft::new(&lengths, level)?;
        let columns = fft.convolution_scratch(Lines::along(1, &[width, extents[1]]))?;
        let fft_scratch = columns.get()?.max(fft.axis(0).scratch_bytes(extents[1])?);
        let (kernel, scratch) =
            (green(extents, wavenumber, level)?, &mut heap::filled(0, fft_scratch)?);

        let mut rows = heap::collect((0..width * extents[1]).map(|at| {
            let i = folded(at % width, width);
            if i < extents[0] { kernel[i + at / width * extents[0]] } else { C64::ZERO }
        }))?;
        fft.axis(0).transform(Direction::Forward, extents[1], &mut rows, scratch)?;
        let mut symbol = heap::with_capacity((width / 2 + 1) * (height / 2 + 1))?;
        let mut column = heap::filled(C64::ZERO, height)?;
        for i in 0..=width / 2 {
            for (k, value) in column.iter_mut().enumerate() {
                *value = rows.get(i + width * folded(k, height)).copied().unwrap_or_default();
            }
            fft.axis(1).transform(Direction::Forward, 1, &mut column, scratch)?;
            symbol.extend(column[..=height / 2].iter().map(|z| z / (width as f64 * height as f64)));
        }
        Ok(Self { extents, lengths, fft, symbol, fft_scratch })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.symbol[..])
    }

    pub fn scratch_size(&self) -> Size {
        let rows = Size::of::<C64>(Size::new(self.lengths[0]) * self.extents[1]);
        (rows + self.fft_scratch).unaligned()
    }

    /// x ← G x. The rows of padding are zero going in and unwanted coming out, so are never held.
    pub fn apply(&self, x: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let (mut arena, [n0, n1], [width, height]) =
            (Arena::new(scratch), self.extents, self.lengths);
        let rows = arena.take::<C64>(width * n1);
        let scratch = arena.rest();
        for (row, given) in rows.chunks_exact_mut(width).zip(x.chunks_exact(n0)) {
            row[..n0].copy_from_slice(given);
            row[n0..].fill(C64::ZERO);
        }
        self.fft.axis(0).transform(Direction::Forward, n1, rows, scratch)?;
        self.fft.convolve(Lines::along(1, &[width, n1]), rows, scratch, &|i, column| {
            let symbol = &self.symbol[folded(i, width) * (height / 2 + 1)..];
            let (low, high) = column.split_at_mut(height / 2 + 1);
            low.iter_mut().zip(symbol).for_each(|(z, factor)| *z *= factor);
            high.iter_mut().rev().zip(&symbol[1..]).for_each(|(z, factor)| *z *= factor);
        })?;
        self.fft.axis(0).transform(Direction::Backward, n1, rows, scratch)?;
        for (row, found) in rows.chunks_exact(width).zip(x.chunks_exact_mut(n0)) {
            found.copy_from_slice(&row[..n0]);
        }
        Ok(())
    }
}
